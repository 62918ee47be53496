// One junction that is being built: its arms, its streets to others, and its conflicts.
import { act, redraw, say } from "./desk.js";
import { element } from "./dom.js";
import { button, controls, figure, grid, labelled, menu, note, numberField, textField } from "./parts.js";

/**
 * @typedef {{side: string, joinedTo: ?string, [field: string]: string | number | null}} ArmDesign
 * @typedef {{design: ArmDesign, turns: string[], canHaveBay: boolean}} Arm
 * @typedef {{ending: string, starting: string, intergreen: number, permitted: boolean}} Conflict
 * @typedef {{
 *   id: string, name: ?string, position: import("./build.js").Point, isConfirmed: boolean, arms: Arm[],
 *   groups: {id: string, serves: string}[], conflicts: Conflict[], proposed: Conflict[], stages: string,
 * }} Junction
 */

/** The columns of the table of arms, each with its field and its heading. @type {[string, string][]} */
const COLUMNS = [
  ["left", "Left"], ["through", "Through"], ["right", "Right"], ["lanes", "Lanes"], ["bay", "Bay (m)"],
  ["speed", "Speed (km/h)"], ["crossing", "People crossing"], ["street", "Street"], ["baySignal", "The bay goes"],
];

/** @type {[string, string][]} */
const BAY_SIGNALS = [["gaps", "in gaps"], ["arrow", "on an arrow"], ["both", "on both"]];

/** The junction as the server last showed it. A change is made to that, so quick ones do not undo each other. */
const shown = /** @type {Map<string, Junction>} */ (new Map());

let neighbour = "";

/**
 * @param {Junction} junction
 * @param {string[]} ids Those of all junctions.
 */
export function junctionForm(junction, ids) {
  const { id, name, position, arms } = junction;
  shown.set(id, junction);
  const rows = arms.map((arm) => [arm.design.side, ...COLUMNS.map((column) => armField(id, arm, column))]);
  const move = (/** @type {"x" | "y"} */ axis) => (/** @type {?number} */ metres) =>
    change(id, (design) => (design.position[axis] = metres ?? 0));
  return element(
    "div", { id: `junction-${id}` },
    element("h2", {}, `Junction ${id}`),
    controls(
      labelled("Junction name", textField(name, (text) => change(id, (design) => (design.name = text || null)))),
      labelled("East (m)", numberField(position.x, move("x"))),
      labelled("North (m)", numberField(position.y, move("y"))),
      button("Remove the junction", () => act("remove", { name: id })),
    ),
    streets(junction, ids),
    element("h3", {}, "Arms"),
    note("Flows are PCU an hour that come in by the arm. Paste a block from a spreadsheet into any cell. "
      + "An arm has no crossing while its people are left empty."),
    grid(["From the", ...COLUMNS.map(([, heading]) => heading)], rows, { onpaste: (event) => paste(event, junction) }),
    conflicts(junction),
    figure({ title: "Stages of the plan in hand", markup: junction.stages }),
  );
}

/**
 * @param {string} id
 * @param {Arm} arm
 * @param {[string, string]} column
 */
function armField(id, arm, [field, heading]) {
  const { side, [field]: value = null } = arm.design;
  const set = (/** @type {string | number | null} */ typed) => change(id, (design) => put(design, side, field, typed));
  const attributes = { "aria-label": `${heading}, from the ${side}`, "data-field": field, "data-side": side };
  if (field === "street") {
    return textField(value === null ? "" : String(value), set, attributes);
  }

  const disabled = !applies(arm, field);
  return field === "baySignal"
    ? menu(BAY_SIGNALS, String(value), set, { ...attributes, disabled })
    : numberField(disabled || value === null ? null : Number(value), set, { ...attributes, disabled, min: 0 });
}

/**
 * Whether an arm has the turn or the bay that a field is about.
 * @param {Arm} arm
 * @param {string} field
 */
const applies = ({ turns, canHaveBay }, field) =>
  ["left", "through", "right"].includes(field) ? turns.includes(field) : canHaveBay || !field.startsWith("bay");

/**
 * @param {{arms: ArmDesign[]}} design
 * @param {string} side
 * @param {string} field
 * @param {string | number | null} value Nothing is 0, but for a street's name and a crossing.
 */
function put({ arms }, side, field, value) {
  const nothing = field === "street" || field === "crossing" ? null : 0;
  const arm = /** @type {ArmDesign} */ (arms.find((each) => each.side === side));
  arm[field] = value === null || value === "" ? nothing : value;
}

/**
 * @param {string} id
 * @param {(design: Pick<Junction, "name" | "position"> & {arms: ArmDesign[]}) => unknown} edit
 */
const change = (id, edit) => act("design", () => {
  const { name, position, arms } = structuredClone(/** @type {Junction} */ (shown.get(id)));
  const design = { id, name, position, arms: arms.map((arm) => arm.design) };
  edit(design);
  return design;
});

/**
 * Spreads rows of cells from the one that has the focus, to the right and downwards.
 * @param {ClipboardEvent & {target: HTMLElement}} event
 * @param {Junction} junction
 */
function paste(event, { id, arms }) {
  const text = event.clipboardData?.getData("text") ?? "";
  if (event.target.dataset.field === "street" && !/[\t\n]/.test(text.trim())) {
    return;
  }

  event.preventDefault();
  const top = arms.findIndex((arm) => arm.design.side === event.target.dataset.side);
  const left = COLUMNS.findIndex(([field]) => field === event.target.dataset.field);
  const lines = text.replace(/[\r\n]+$/, "").split(/\r?\n/);
  const cells = lines.flatMap((line, down) => line.split("\t").map((cell, across) =>
    ({ arm: arms[top + down], field: COLUMNS[left + across]?.[0] ?? "", text: cell.trim() })));
  const fault = cells.map(faultOf).find(Boolean);
  if (fault) {
    say({ message: `${fault} Nothing was pasted.` });
    return;
  }

  delete event.target.dataset.typing;
  change(id, (design) => cells.forEach(({ arm, field, text }) => arm && applies(arm, field)
    && put(design, arm.design.side, field, field === "street" || text === "" ? text : Number(text))));
}

/** @param {{arm?: Arm, field: string, text: string}} cell */
function faultOf({ arm, field, text }) {
  if (!arm || field === "" || field === "baySignal") {
    return "The block does not fit the table from this cell.";
  }
  if (!applies(arm, field)) {
    return Number(text) > 0 && `The arm from the ${arm.design.side} has no place for the ${text} under '${field}'.`;
  }
  return field !== "street" && !/^(\d+(\.\d+)?)?$/.test(text)
    && `'${text}' is not a number of 0 or more. Use a decimal point, and tabs between cells.`;
}

/**
 * @param {Junction} junction
 * @param {string[]} ids
 */
function streets({ id, arms }, ids) {
  const joined = arms.flatMap(({ design }) => design.joinedTo ?? []);
  const free = ids.filter((other) => other !== id && !joined.includes(other));
  const chosen = () => (free.includes(neighbour) ? neighbour : (free.at(-1) ?? ""));
  const choose = (/** @type {string} */ other) => {
    neighbour = other;
    redraw();
  };
  return controls(
    free.length > 0 && labelled("Join it to", menu(free.map((other) => [other, other]), chosen(), choose)),
    free.length > 0 && button("Join", () => act("join", { one: id, other: chosen() })),
    ...joined.map((other) => button(`Remove the street to ${other}`, () => act("part", { one: id, other }))),
  );
}

/** @param {Junction} junction */
function conflicts({ id, groups, conflicts: all, proposed, isConfirmed }) {
  const rows = groups.map((from) => [
    element("span", {}, element("b", { class: "part" }, from.id), element("span", { class: "note" }, from.serves)),
    ...groups.map((to) => {
      const [conflict, proposal] = [all, proposed]
        .map((list) => list.find(({ ending, starting }) => ending === from.id && starting === to.id));
      const typed = proposal?.intergreen !== conflict?.intergreen && ` not ${proposal?.intergreen}`;
      return conflict && element("span", { class: "intergreen" }, numberField(
        conflict.intergreen,
        (seconds) => act("intergreen", { id, from: from.id, to: to.id, seconds: seconds ?? 0 }),
        { "aria-label": `Intergreen from ${from.id} to ${to.id}` },
      ), conflict.permitted && "*", typed && element("b", {}, typed));
    }),
  ]);
  return element(
    "div", {},
    element("h3", {}, isConfirmed ? "Conflicts and intergreens: confirmed" : "Conflicts and intergreens: proposed"),
    note("Seconds from the end of the row's green to the start of the column's, with the yellow. Groups with a star "
      + "may have green together, because turns give way. The proposal is for a square junction with lanes of 3.5 m, "
      + "so check it against the site and your own rules."),
    grid(["From", ...groups.map((group) => `to ${group.id}`)], rows),
    controls(button("Confirm the conflicts", () => act("confirm", { name: id }), {
      class: !isConfirmed && "chief", "aria-disabled": String(isConfirmed),
    })),
  );
}
