// The views that only show: the map and the measures.
import { element, replacedAsWhole } from "./dom.js";
import { figure, list, note, table } from "./widgets.js";

/** @param {{maps: import("./widgets.js").Picture[]}} view */
export const map = ({ maps }) => [
  note("Drag to pan, and zoom with the buttons or with Ctrl and the wheel. A marker leads to its controller."),
  replacedAsWhole(element("zoom-map", {}, ...maps.map(figure)), maps),
];

/**
 * @param {object} view
 * @param {string} view.capacity
 * @param {string[]} view.differences
 * @param {{title: string, items: string[]}[]} view.approvals
 * @param {string[]} view.breaches
 * @param {string[]} view.flaws
 * @param {string[]} view.warnings
 * @param {string[]} view.notes
 * @param {import("./widgets.js").Table[]} view.tables
 */
export const measures = ({ capacity, differences, approvals, breaches, flaws, warnings, notes, tables }) => [
  element("h2", {}, "For an engineer to approve"),
  breaches.length > 0 && folded("Not safe", breaches),
  approvals.length === 0 && element("p", {}, "No change needs special approval."),
  ...approvals.map(({ title, items }) => folded(title, items)),
  flaws.length > 0 && folded("Flaws in today's timing that remain", flaws),
  warnings.length > 0 && folded("Warnings about the input", warnings),
  notes.length > 0 && folded("Notes on the input", notes),
  element("h2", {}, "Junctions and lane groups"),
  note("An arrow leads from today's value to that of the plan in hand."),
  element("p", {}, capacity),
  differences.length > 0 && folded("Where another model differs by more than a third", differences),
  ...tables.map((each) => table(each, true)),
];

/**
 * @param {string} title
 * @param {string[]} items
 */
const folded = (title, items) =>
  element("details", {}, element("summary", {}, `${title} (${items.length})`), list(items));
