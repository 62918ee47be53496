// The frame around every view: the tabs, the figures, undo and saving.
import { build } from "./build-view.js";
import { compare } from "./compare-view.js";
import { controllers, corridors } from "./timing-views.js";
import { act, refresh, redraw, simulate, start, traffic } from "./api.js";
import { element, patch } from "./dom.js";
import { files, save } from "./files-view.js";
import { clearOlderThan, currentGesture, showMessage, appendMessage } from "./message.js";
import { map, measures } from "./network-views.js";
import { optimise } from "./optimise-view.js";
import { button, controls, labelled, menu, note } from "./widgets.js";

/** @typedef {import("./api.js").Answer} Answer */

/** @type {Record<string, (view: any, answer: Answer) => import("./dom.js").Child[]>} */
const VIEWS = { build, map, corridors, controllers, measures, optimise, compare, files };

/** What keys do with Ctrl. @type {Record<string, () => unknown>} */
const SHORTCUTS = { z: () => act("undo"), y: () => act("redo"), "shift+z": () => act("redo"), s: () => save("work") };

const TRAFFIC = [50, 70, 80, 90, 95, 100, 105, 110, 120, 130, 150];

/** Milliseconds between requests for a search's progress. */
const POLL_INTERVAL = 300;

/** Milliseconds without an edit after which the plan is simulated. The steps of a drag follow one another sooner. */
const SIMULATION_DELAY = 250;

let pollTimer = 0, simulationTimer = 0;

let lastMessages = "";

/** The files of earlier work for which the user chose "Not now". @type {Set<string>} */
const declined = new Set();

/** @param {Answer} answer */
function draw(answer) {
  document.title = `${answer.title} – Stagecraft`;
  patch(/** @type {Element} */ (document.querySelector("header")), [bar(answer), figures(answer)]);
  const content = VIEWS[answer.name]?.(answer.view, answer) ?? [note("There is no such view.")];
  const view = element("section", { id: `${answer.name}-view` }, ...content);
  patch(/** @type {Element} */ (document.querySelector("main")), [status(answer), notices(answer), view]);
  repeatIfOutOfSight([answer.autosaveFailure ?? "", ...answer.news].join(" ").trim());

  clearTimeout(pollTimer);
  if (answer.headway) {
    pollTimer = setTimeout(refresh, POLL_INTERVAL);
  }

  clearTimeout(simulationTimer);
  if (answer.awaitsSimulation) {
    simulationTimer = setTimeout(simulate, SIMULATION_DELAY);
  }
}

/**
 * Messages are shown at the top of the page. If it is scrolled down, they are repeated at its foot.
 * @param {string} text
 */
function repeatIfOutOfSight(text) {
  if (text !== "" && text !== lastMessages && scrollY > 0) {
    appendMessage(text);
  }
  lastMessages = text;
}

/** @param {Answer} answer */
function bar({ title, name, canBuild, canUndo, canRedo, isSaved }) {
  const tabs = Object.keys(VIEWS).filter((view) => view !== "build" || canBuild).map((view) => element(
    "a", { href: `#${view}`, "aria-current": view === name && "page" }, view.charAt(0).toUpperCase() + view.slice(1),
  ));
  return element(
    "div", { class: "bar" },
    element("h1", {}, title),
    element("nav", { "aria-label": "Views" }, ...tabs),
    controls(
      // A button that is disabled would drop the keyboard's focus.
      button("Undo", () => act("undo"), { "aria-disabled": String(!canUndo) }),
      button("Redo", () => act("redo"), { "aria-disabled": String(!canRedo) }),
      button("Save", () => save("work")),
      element("span", { class: "note", id: "saved" }, isSaved ? "Nothing to save" : "Not saved"),
    ),
  );
}

/** @param {Answer} answer */
function figures(answer) {
  const shown = answer.figures.map(({ name, value, margin, today, isProvisional }) => element(
    "div", { class: isProvisional && "provisional" }, element("dt", {}, name),
    element("dd", {}, element("b", {}, value), margin, today && element("span", { class: "note" }, ` today ${today}`)),
  ));
  const source = answer.awaitsSimulation
    ? `Delay and stops are estimates by ${answer.model}, until the simulation is ready.`
    : `Delay and stops are by ${answer.model}.`;
  const demand = menu(
    TRAFFIC.map((share) => [String(share), share === 100 ? "as counted" : `${share}%`]),
    String(traffic()),
    (share) => {
      sessionStorage.traffic = share;
      refresh();
    },
  );
  return element(
    "div", { class: traffic() === 100 ? "figures" : "figures assumed" },
    element("dl", {}, ...shown),
    labelled("Traffic", demand),
    element("p", { class: "note", id: "source" }, `${source} Capacity and queues are by the HCM.`),
  );
}

/** @param {Answer} answer */
const status = ({ headway: progress, news: messages }) => element(
  "div", { id: "messages", role: "status" },
  progress && controls(
    element("progress", { value: progress.done, "aria-label": "Search" }),
    button("Stop", () => act("stop")),
    element("span", { "aria-live": "off" }, progress.words),
  ),
  ...messages.map((line) => element("p", {}, line)),
);

/** @param {Answer} answer */
const notices = ({ autosaveFailure, offers }) => element(
  "div", { id: "notices", role: "status" },
  autosaveFailure && element("p", {}, autosaveFailure),
  ...offers.filter(({ file }) => !declined.has(file)).map(({ file, words }) => controls(
    element("span", {}, words),
    button("Take it up", () => act("take-up", { file }), { class: "primary" }),
    button("Not now", () => declined.add(file) && redraw()),
  )),
);

addEventListener("keydown", (event) => {
  const key = (event.shiftKey ? "shift+" : "") + event.key.toLowerCase();
  const command = SHORTCUTS[key];
  const isTyping = event.target instanceof HTMLElement && event.target.dataset.typing !== undefined;
  if (event.key === "Escape") {
    showMessage(null);
  } else if (command && (event.ctrlKey || event.metaKey) && (key === "s" || !isTyping)) {
    event.preventDefault();
    if (isTyping) {
      event.target?.dispatchEvent(new Event("change"));
    }
    command();
  }
});

// Text that is still being typed has not reached the server, so the browser asks before it leaves.
addEventListener("beforeunload", (event) => {
  const field = document.activeElement;
  if (field instanceof HTMLInputElement && field.dataset.typing !== undefined && field.value !== field.defaultValue) {
    event.preventDefault();
  }
});

addEventListener("hashchange", () => clearOlderThan(currentGesture()));
start(draw);
