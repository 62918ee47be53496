// Keeps plans under names, and shows them side by side.
import { act, redraw } from "./api.js";
import { element } from "./dom.js";
import { button, chooser, controls, figure, grid, labelled, note, table, textField } from "./widgets.js";

let newName = "";

/**
 * @param {{
 *   kept: string[], hasToday: boolean, measures: import("./widgets.js").Table, timings: ?import("./widgets.js").Table,
 *   choices: string[], item: number, pictures: import("./widgets.js").Picture[], remarks: string[],
 * }} view
 */
export function compare(view) {
  const rows = view.kept.map((name) => [
    name,
    button("Take up", () => act("use", { name }), { "aria-label": `Take up ${name}` }),
    button("Remove", () => act("drop", { name }), { "aria-label": `Remove ${name}` }),
  ]);
  if (view.hasToday) {
    const takeUp = button("Take up", () => act("use", { name: "" }), { "aria-label": "Take up today's timing" });
    rows.unshift(["Today", takeUp, ""]);
  }
  return [
    element(
      "form", { class: "controls", onsubmit: keep },
      labelled("Keep the plan in hand as", textField(newName, (name) => (newName = name), { maxlength: 24 })),
      element("button", {}, "Keep"),
    ),
    ...view.remarks.map((remark) => element("p", { class: "remark" }, remark)),
    note("Change the traffic, at the top, to see how each plan holds with more or less."),
    element(
      "div", { class: "columns" }, table(view.measures), rows.length > 0 && grid(["Plan", "Use", "Remove"], rows),
    ),
    controls(chooser("Picture", "compare", view)),
    element("div", { class: "gallery" }, ...view.pictures.map(figure)),
    table(view.timings, true),
  ];
}

/** @param {SubmitEvent} event */
async function keep(event) {
  event.preventDefault();
  if (!(await act("keep", { name: newName }))) {
    newName = "";
    redraw();
  }
}
