// The views that adjust the current plan: a corridor's offsets, and one controller's stages or phases.
import { act, redraw } from "./api.js";
import { element } from "./dom.js";
import { draggable } from "./drag.js";
import { showMessage } from "./message.js";
import { OFFSET, SECONDS } from "./numbers.js";
import { button, chooser, controls, grid, labelled, note, numberField, table } from "./widgets.js";

/**
 * @typedef {{
 *   id: string, tag: string, name: string, number: number, cycle: number, offset: number, locked: boolean,
 * }} CycleAndOffset
 * @typedef {{place: number, name: string, holds: string, length: number, canSwap: boolean, hasTwins: boolean}} Part
 * @typedef {import("./widgets.js").Table} Table
 */

/** @param {?{choices: string[], item: number, diagram: string, clocks: CycleAndOffset[]}} view */
export function corridors(view) {
  if (!view) {
    return [note("No street with traffic runs straight through two controllers, so there is no corridor.")];
  }

  const diagram = draggable(view.diagram, ".signal", (mark) => {
    const clock = view.clocks.find(({ id }) => id === mark.dataset.controller);
    return clock && ((later, drag) =>
      act("offset", { controller: clock.id, seconds: (clock.offset + later) % clock.cycle, drag }));
  });
  const rows = view.clocks.map((clock) => [
    element("a", { href: `#controllers/${clock.number}` }, clock.name), offsetField(clock), cycleField(clock),
  ]);
  const common = seconds("cycle", { controller: null }, null, { "aria-label": "Cycle of all controllers" });
  return [
    controls(chooser("Corridor", "corridors", view)),
    note("Drag a signal's bar sideways to change its offset, or type it."),
    element("div", { class: "beside" }, diagram, element(
      "div", {},
      grid(["Controller", "Offset (s)", "Cycle (s)"], rows),
      controls(labelled("One cycle for the network (s)", common)),
    )),
  ];
}

/**
 * @param {?{
 *   choices: string[], item: number, clock: CycleAndOffset, coordination: string, diagram: string, chart: string,
 *   parts: Part[], lanes: ?Table, greens: ?Table, intergreens: ?Table,
 * }} view
 */
export function controllers(view) {
  if (!view) {
    return [note("The network has no controllers.")];
  }

  const { clock, parts } = view;
  const rows = parts.map((part) => partRow(clock, part));
  const pictures = [view.diagram, view.chart].map((markup) => draggable(markup, "[data-ends]", (mark) => {
    const part = parts.find(({ place }) => place === Number(mark.dataset.ends));
    return part && ((later, drag) => setLength({ controller: clock.id, part: part.place, drag }, part.length + later));
  }));
  return [
    controls(
      chooser("Controller", "controllers", view),
      labelled("Cycle (s)", cycleField(clock)),
      labelled("Offset (s)", offsetField(clock)),
    ),
    note(view.coordination, clock.locked
      ? " The input locks this controller."
      : " Drag the line between two stages or phases, or type a length. What one gains, the next gives up."),
    element(
      "div", { class: "beside" },
      element("div", {}, ...pictures, table(view.lanes), table(view.greens)),
      element("div", {}, grid(["Part", "Length (s)", "Order"], rows), table(view.intergreens)),
    ),
  ];
}

/**
 * Drags the end of a stage or a phase, as far as is safe.
 * @param {object} target
 * @param {number} length
 */
async function setLength(target, length) {
  const refusal = await act("length", { ...target, seconds: length });
  if (refusal?.limit) {
    await act("length", { ...target, seconds: refusal.limit });
    showMessage(refusal);
  } else if (!refusal) {
    showMessage(null);
  }
}

/**
 * @param {CycleAndOffset} clock
 * @param {Part} part
 */
function partRow({ id, locked }, { place, name, holds, length, canSwap, hasTwins }) {
  const target = { controller: id, part: place };
  return [
    element("span", {}, element("b", { class: "part" }, name), element("span", { class: "note" }, holds)),
    seconds("length", target, length, { "aria-label": `Length of ${name}`, disabled: locked }),
    canSwap && !locked && controls(
      button("Later", () => act("swap", target), { "aria-label": `Run ${name} later` }),
      hasTwins && button("All rings", () => act("swap-all", target), { "aria-label": `All rings: ${name} later` }),
    ),
  ];
}

/** @param {CycleAndOffset} clock */
const offsetField = ({ id, tag, offset, locked }) =>
  seconds("offset", { controller: id }, offset, { "aria-label": `Offset of ${tag}`, disabled: locked });

/** @param {CycleAndOffset} clock */
const cycleField = ({ id, tag, cycle, locked }) =>
  seconds("cycle", { controller: id }, cycle, { "aria-label": `Cycle of ${tag}`, disabled: locked });

/**
 * A field whose new value is sent as an edit.
 * @param {string} action
 * @param {object} target
 * @param {?number} value
 * @param {import("./widgets.js").Attributes} attributes
 */
const seconds = (action, target, value, attributes) => numberField(
  value,
  action === "offset" ? OFFSET : SECONDS,
  (typed) => (typed === null ? redraw() : act(action, { ...target, seconds: typed })),
  attributes,
);
