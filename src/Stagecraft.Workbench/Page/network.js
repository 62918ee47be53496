// The views that only show: the map and the measures.
import { element, whole } from "./dom.js";
import { figure, list, note, table } from "./parts.js";

/** @param {{maps: import("./parts.js").Picture[]}} view */
export const map = ({ maps }) => [
  note("Drag to pan, and zoom with the buttons or with Ctrl and the wheel. A marker leads to its controller."),
  whole(element("zoom-map", {}, ...maps.map(figure)), maps),
];

/**
 * @param {object} view
 * @param {string} view.capacity
 * @param {{title: string, items: string[]}[]} view.approvals
 * @param {string[]} view.warnings
 * @param {import("./parts.js").Table[]} view.tables
 */
export const measures = ({ capacity, approvals, warnings, tables }) => [
  note("An arrow leads from today's value to that of the plan in hand."),
  element("p", {}, capacity),
  ...tables.map((each) => table(each, true)),
  element("h2", {}, "For an engineer to approve"),
  approvals.length === 0 && element("p", {}, "No change needs special approval."),
  ...approvals.flatMap(({ title, items }) => [element("h3", {}, title), list(items)]),
  warnings.length > 0 && element("h2", {}, "Warnings"),
  warnings.length > 0 && list(warnings),
];
