// Talks to the server, which holds all the work. Calls go one at a time, and each answer is the whole view.
import { clearOlderThan, currentGesture, showMessage } from "./message.js";

/**
 * @typedef {object} Answer
 * @property {string} title
 * @property {{name: string, value: string, margin: string, today: ?string, isProvisional: boolean}[]} figures
 * @property {string} model What gave delay and stops, such as "the flow model".
 * @property {boolean} awaitsSimulation Whether a simulation can give better figures than these.
 * @property {boolean} canUndo
 * @property {boolean} canRedo
 * @property {boolean} canBuild
 * @property {boolean} isSaved
 * @property {number} revision It grows with every change of the work.
 * @property {string[]} news Messages for the user.
 * @property {?string} autosaveFailure
 * @property {{file: string, words: string}[]} offers Earlier work that can be resumed.
 * @property {?{done: number, words: string}} headway The progress of a search that is running.
 * @property {string} name The view's.
 * @property {any} view What that view shows, as its own module describes it.
 *
 * @typedef {{status: number, message: string, rule?: ?string, limit?: ?number}} Refusal
 */

/** The status of a refusal because another tab has changed the work since this one last saw it. */
export const OUT_OF_DATE = 412;

const token = new URLSearchParams(location.hash.slice(1)).get("token");
if (token) {
  sessionStorage.token = token;
  history.replaceState(null, "", location.pathname);
}

/** @type {Promise<unknown>} */
let lastCall = Promise.resolve();

/** @type {?Answer} */
let lastAnswer = null;

/** The latest key or click that was aimed at a page which then proved to be out of date. */
let lastStaleGesture = -1;

let isSimulating = false;

/** @type {(answer: Answer) => void} */
let show = () => {};

/** Per cent of the counted traffic that the figures are for. */
export const traffic = () => Number(sessionStorage.traffic ?? 100);

/** @param {(answer: Answer) => void} draw Shows each answer from now on. */
export function start(draw) {
  show = draw;
  addEventListener("hashchange", () => (location.hash.startsWith("#token=") ? location.reload() : refresh()));
  document.addEventListener("visibilitychange", () => document.hidden || refresh());
  return refresh();
}

/** Shows the view that the address names. */
export const refresh = () => call("view");

/** Shows the last answer again, after the page's own settings have changed. */
export const redraw = () => lastAnswer && show(lastAnswer);

/**
 * Asks the server to do something. If that is refused, the page says why.
 * @param {string} action
 * @param {object | (() => object)} body A function is called only once all earlier calls are answered.
 * @returns {Promise<?Refusal>}
 */
export const act = (action, body = {}) => call(action, body);

/**
 * Repeats what was refused as out of date, for a caller that has checked it against the new view.
 * @param {string} action
 * @param {() => object} body
 */
export const retry = (action, body) => call(action, body, true);

/** Has the server simulate what the view shows, and then shows that. Other calls do not wait for it. */
export async function simulate() {
  if (!isSimulating) {
    isSimulating = true;
    const response = await fetch(`api/simulation?${viewQuery()}`, { headers: authorisation() }).catch(() => null);
    isSimulating = false;
    if (response?.ok) {
      await refresh();
    } else if (response) {
      showMessage(await response.json());
    }
  }
}

const authorisation = () => ({ Authorization: `Bearer ${sessionStorage.token}` });

function viewQuery() {
  const [view = "", item = ""] = location.hash.slice(1).split("/");
  return new URLSearchParams({ view, item, traffic: String(traffic()) });
}

/**
 * @param {string} action
 * @param {object | (() => object)} [body]
 */
function call(action, body, isRetry = false) {
  const gesture = currentGesture();
  const outcome = lastCall.then(async () => {
    document.body.classList.add("waiting");
    const revision = isRetry || gesture > lastStaleGesture ? lastAnswer?.revision : -1;
    const refusal = await send(action, typeof body === "function" ? body() : body, revision);
    if (refusal?.status === OUT_OF_DATE) {
      lastStaleGesture = revision === -1 ? lastStaleGesture : currentGesture();
      await send("view");
    }
    document.body.classList.remove("waiting");
    if (refusal) {
      showMessage(refusal, gesture);
    } else if (body) {
      clearOlderThan(gesture);
    }
    // After a refusal, this puts back what was typed.
    redraw();
    return refusal;
  });
  lastCall = outcome.catch(reportError);
  return outcome;
}

/**
 * @param {string} action
 * @param {object} [body]
 * @param {number} [revision] That of the work as the user saw it.
 * @returns {Promise<?Refusal>}
 */
async function send(action, body, revision) {
  const query = viewQuery();
  if (body && revision !== undefined) {
    query.set("revision", String(revision));
  }
  const headers = authorisation();
  const request = body ? { method: "POST", headers, body: JSON.stringify(body) } : { headers };
  try {
    const response = await fetch(`api/${action}?${query}`, request);
    const content = await response.json();
    lastAnswer = response.ok ? content : lastAnswer;
    return response.ok ? null : { status: response.status, ...content };
  } catch {
    return { status: 0, message: "The workbench does not answer. Is 'stagecraft open' still running?" };
  }
}
