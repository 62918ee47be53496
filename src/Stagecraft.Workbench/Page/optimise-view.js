// Starts a search from the current plan.
import { act, redraw } from "./api.js";
import { element } from "./dom.js";
import { WHOLE_SECONDS } from "./numbers.js";
import { button, controls, grid, labelled, menu, note, numberField, checkbox } from "./widgets.js";

/** @typedef {{id: string, name: string, locked?: boolean}} Choice */

/** @type {Choice[]} */
const VARIES = [
  { id: "offsets", name: "Offsets" }, { id: "splits", name: "Splits" }, { id: "cycle", name: "Cycle" },
  { id: "order", name: "Order of stages" }, { id: "stages", name: "Which stages run" },
];

/**
 * The form's settings, which outlast a reload.
 * @type {{
 *   selected: string[], locked: string[], vary: string[], forbidden: string[],
 *   shortest: ?number, longest: ?number, effort: number,
 * }}
 */
const settings = {
  selected: [], locked: [], vary: VARIES.map(({ id }) => id), forbidden: [], shortest: null, longest: null, effort: 1,
  ...JSON.parse(sessionStorage.search ?? "{}"),
};

/** @param {{controllers: Choice[], liberties: Choice[]}} view */
export function optimise({ controllers, liberties }) {
  const ids = controllers.map(({ id }) => id);
  const search = (/** @type {string[]} */ chosen) => act("search", {
    ...settings, locked: ids.filter((id) => settings.locked.includes(id) || !chosen.includes(id)),
  });
  const rows = controllers.map((each) => [
    each.name,
    listCheckbox("selected", each.id, "", { "aria-label": `Select ${each.name}`, disabled: each.locked }),
    listCheckbox("locked", each.id, "", {
      "aria-label": `Lock ${each.name}`, ...(each.locked && { disabled: true, checked: true }),
    }),
  ]);
  return [
    controls(
      button("Optimise everything", () => search(ids), { class: "primary" }),
      button("Optimise the selection", () => search(settings.selected)),
    ),
    note("The search starts from the plan in hand, with the traffic as counted, and keeps that plan unless it finds "
      + "a better one. Locked controllers stay as they are. Stopping keeps the best plan so far."),
    element(
      "div", { class: "columns" },
      element("div", {}, group("May change", "vary", VARIES), limits()),
      group("Forbid, unless the plan in hand has them", "forbidden", liberties),
      grid(["Controller", "Select", "Lock"], rows),
    ),
  ];
}

const limits = () => element(
  "fieldset", {}, element("legend", {}, "Limits"),
  labelled("Shortest cycle (s)", numberField(settings.shortest, WHOLE_SECONDS, (shortest) => set({ shortest }))),
  labelled("Longest cycle (s)", numberField(settings.longest, WHOLE_SECONDS, (longest) => set({ longest }))),
  labelled("Effort", menu(
    [["0.1", "quick"], ["1", "normal"], ["10", "thorough"], ["1000", "overnight"]],
    String(settings.effort),
    (effort) => set({ effort: Number(effort) }),
  )),
);

/**
 * @param {string} legend
 * @param {"vary" | "forbidden"} list
 * @param {Choice[]} choices
 */
const group = (legend, list, choices) => element(
  "fieldset", {}, element("legend", {}, legend), ...choices.map(({ id, name }) => listCheckbox(list, id, name)),
);

/**
 * A box that puts something into one of the settings' lists.
 * @param {"selected" | "locked" | "vary" | "forbidden"} list
 * @param {string} id
 * @param {string} label
 * @param {import("./widgets.js").Attributes} [attributes]
 */
const listCheckbox = (list, id, label, attributes) => checkbox(
  label,
  settings[list].includes(id),
  (isIn) => set({ [list]: settings[list].filter((other) => other !== id).concat(isIn ? [id] : []) }),
  attributes,
);

/** @param {Partial<typeof settings>} change */
function set(change) {
  sessionStorage.search = JSON.stringify(Object.assign(settings, change));
  redraw();
}
