// One junction that is being built: its arms, its streets to others, and its conflicts.
import { act, OUT_OF_DATE, redraw, retry } from "./api.js";
import { element } from "./dom.js";
import { showMessage } from "./message.js";
import { FLOW, LANES, LENGTH, PEOPLE, POSITION, readNumber, SECONDS, SPEED } from "./numbers.js";
import { button, controls, figure, grid, labelled, menu, note, numberField, textField } from "./widgets.js";
import { cellsIn } from "./paste.js";

/**
 * @typedef {{side: string, joinedTo: ?string, [field: string]: string | number | null}} ArmDesign
 * @typedef {{design: ArmDesign, turns: string[], canHaveBay: boolean}} Arm
 * @typedef {{ending: string, starting: string, intergreen: number, permitted: boolean}} Conflict
 * @typedef {{
 *   id: string, name: ?string, position: import("./build-view.js").Point, isConfirmed: boolean, arms: Arm[],
 *   groups: {id: string, serves: string}[], conflicts: Conflict[], proposed: Conflict[], stages: string,
 * }} Junction
 * @typedef {Pick<Junction, "id" | "name" | "position"> & {arms: ArmDesign[]}} Design
 * @typedef {[field: string, heading: string, quantity?: import("./numbers.js").Quantity]} Column
 * @typedef {{owner: (design: Design) => any, field: string, value: string | number | null}} Edit
 */

/** Those of the table of arms. @type {Column[]} */
const COLUMNS = [
  ["left", "Left", FLOW], ["through", "Through", FLOW], ["right", "Right", FLOW], ["lanes", "Lanes", LANES],
  ["bay", "Bay (m)", LENGTH], ["speed", "Speed (km/h)", SPEED], ["crossing", "People crossing", PEOPLE],
  ["street", "Street"], ["baySignal", "The bay goes"],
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
    (metres === null ? redraw() : change(id, [{ owner: (design) => design.position, field: axis, value: metres }]));
  const rename = (/** @type {string} */ text) =>
    change(id, [{ owner: (design) => design, field: "name", value: text || null }]);
  return element(
    "div", { id: `junction-${id}` },
    element("h2", {}, `Junction ${id}`),
    controls(
      labelled("Junction name", textField(name, rename)),
      labelled("East (m)", numberField(position.x, POSITION, move("x"))),
      labelled("North (m)", numberField(position.y, POSITION, move("y"))),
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
 * @param {Column} column
 */
function armField(id, arm, [field, heading, quantity]) {
  const { side, [field]: value = null } = arm.design;
  const set = (/** @type {string | number | null} */ typed) => change(id, [armEdit(side, field, typed)]);
  const disabled = !applies(arm, field);
  const attributes = { "aria-label": `${heading}, from the ${side}`, "data-field": field, "data-side": side, disabled };
  if (quantity) {
    return numberField(disabled || value === null ? null : Number(value), quantity, set, attributes);
  }

  return field === "baySignal"
    ? menu(BAY_SIGNALS, String(value), set, attributes)
    : textField(value === null ? "" : String(value), set, attributes);
}

/**
 * Whether an arm has the turn or the bay that a field is about.
 * @param {Arm} arm
 * @param {string} field
 */
const applies = ({ turns, canHaveBay }, field) =>
  ["left", "through", "right"].includes(field) ? turns.includes(field) : canHaveBay || !field.startsWith("bay");

/**
 * @param {string} side
 * @param {string} field
 * @param {string | number | null} value An empty value becomes 0, or null for a street's name and a crossing.
 * @returns {Edit}
 */
function armEdit(side, field, value) {
  const nothing = field === "street" || field === "crossing" ? null : 0;
  const owner = (/** @type {Design} */ { arms }) => arms.find((arm) => arm.side === side) ?? {};
  return { owner, field, value: value === null || value === "" ? nothing : value };
}

/**
 * Sets fields of a junction. If another tab has changed only others meanwhile, both changes stand.
 * @param {string} id
 * @param {Edit[]} edits
 */
async function change(id, edits) {
  const current = () => {
    const { name, position, arms } = structuredClone(/** @type {Junction} */ (shown.get(id)));
    return { id, name, position, arms: arms.map((arm) => arm.design) };
  };
  const values = () => JSON.stringify(edits.map(({ owner, field }) => owner(current())[field]));
  const edited = () => {
    const design = current();
    edits.forEach(({ owner, field, value }) => (owner(design)[field] = value));
    return design;
  };

  const seen = values();
  const refusal = await act("design", edited);
  if (refusal?.status === OUT_OF_DATE && document.getElementById(`junction-${id}`) && values() === seen) {
    showMessage(null);
    await retry("design", edited);
  }
}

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
  const columns = COLUMNS.slice(COLUMNS.findIndex(([field]) => field === event.target.dataset.field));
  const cells = cellsIn(text, columns.map(([, heading]) => heading))
    .flatMap((row, down) => row.map((cell, across) => readCell(cell, arms[top + down], columns[across])));
  const fault = cells.length === 0 ? "The clipboard holds no numbers." : cells.find((cell) => cell.fault)?.fault;
  if (fault) {
    showMessage({ message: `${fault} Nothing was pasted.` });
    return;
  }

  delete event.target.dataset.typing;
  change(id, cells.flatMap((cell) => cell.edit ?? []));
}

/**
 * @param {string} text
 * @param {Arm} [arm]
 * @param {Column} [column]
 * @returns {{edit?: Edit, fault?: string}}
 */
function readCell(text, arm, [field, heading, quantity] = ["", ""]) {
  if (!arm || field === "" || field === "baySignal") {
    return { fault: "The block does not fit the table from this cell." };
  }

  const { side } = arm.design;
  const { value = null, fault } = quantity ? readNumber(text, quantity) : { value: text, fault: undefined };
  if (!applies(arm, field)) {
    const isBlank = /^[-–—]$/.test(text) || (!fault && !value);
    return isBlank ? {} : { fault: `The arm from the ${side} has no place for the ${text} under '${heading}'.` };
  }
  return fault ? { fault: `${heading}, from the ${side}: ${fault}` } : { edit: armEdit(side, field, value) };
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
        SECONDS,
        (seconds) => (seconds === null ? redraw() : act("intergreen", { id, from: from.id, to: to.id, seconds })),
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
      class: !isConfirmed && "primary", "aria-disabled": String(isConfirmed),
    })),
  );
}
