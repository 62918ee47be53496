// Places junctions from templates. Each one's lanes, flows and conflicts are edited in junction-form.js.
import { act, redraw } from "./api.js";
import { drawing, element } from "./dom.js";
import { junctionForm } from "./junction-form.js";
import { POSITION } from "./numbers.js";
import { button, controls, labelled, menu, note, numberField, textField, checkbox } from "./widgets.js";

/**
 * @typedef {{x: number, y: number}} Point
 * @typedef {{id: string, isConfirmed: boolean, position: Point}} PlacedJunction
 */

/** Metres to the next junction that is suggested, and between the places that a click can choose. */
const SPACING = 300, SNAP = 10;

/** @type {[string, string][]} */
const SHAPES = [
  ["", "crossroads"], ["south", "T, stem to the south"], ["north", "T, stem to the north"],
  ["east", "T, stem to the east"], ["west", "T, stem to the west"],
];

/** @type {{stem: ?string, bays: boolean, crossings: boolean}} */
const template = { stem: null, bays: false, crossings: false };

/** What has been typed for the next junction's place. @type {Partial<Point>} */
let typed = {};

/** As the server last showed them. A change is made to these, so quick ones do not undo each other. */
let shown = { name: /** @type {?string} */ (null), leftHand: false };

/**
 * @param {?{
 *   name: ?string, leftHand: boolean, map: string, junctions: PlacedJunction[],
 *   junction: ?import("./junction-form.js").Junction,
 * }} view
 */
export function build(view) {
  if (!view) {
    return [note("Only a network that was built here can be changed here.")];
  }

  const { name, leftHand, junctions, junction } = view;
  shown = { name, leftHand };
  const links = junctions.map(({ id, isConfirmed }, place) => element(
    "a", { href: `#build/${place + 1}`, "aria-current": id === junction?.id && "true" },
    isConfirmed ? id : `${id} (to confirm)`,
  ));
  const settings = element(
    "fieldset", {}, element("legend", {}, "Network"),
    labelled("Name", textField(name, (text) => act("network", () => ({ ...shown, name: text || null })))),
    checkbox("Traffic keeps left", leftHand, (keepsLeft) => act("network", () => ({ ...shown, leftHand: keepsLeft }))),
  );
  const onclick = (/** @type {MouseEvent} */ event) => placeByClick(event, junctions.length);
  return [
    note(junctions.length === 0
      ? "The network is empty. Choose a shape for its first junction, and place it."
      : "Place more junctions, or choose one below the map to give it lanes and flows."),
    element(
      "div", { class: "beside" },
      element("figure", { class: "picture site", onclick }, drawing(view.map)),
      element("div", {}, templateForm(junctions), settings),
    ),
    links.length > 0 && element("nav", { "aria-label": "Junctions" }, ...links),
    junction && junctionForm(junction, junctions.map(({ id }) => id)),
  ];
}

/** @param {PlacedJunction[]} junctions */
function templateForm(junctions) {
  const last = junctions.at(-1)?.position ?? { x: -SPACING, y: 0 };
  const next = () => ({ x: typed.x ?? last.x + SPACING, y: typed.y ?? last.y });
  const coordinate = (/** @type {"x" | "y"} */ axis) => numberField(next()[axis], POSITION, (metres) => {
    typed[axis] = metres ?? undefined;
    redraw();
  });
  return element(
    "fieldset", {}, element("legend", {}, "New junction"),
    labelled("Shape", menu(SHAPES, template.stem ?? "", (stem) => (template.stem = stem || null))),
    checkbox("Turning bays", template.bays, (bays) => (template.bays = bays)),
    checkbox("Crossings", template.crossings, (crossings) => (template.crossings = crossings)),
    labelled("Metres east", coordinate("x")),
    labelled("Metres north", coordinate("y")),
    controls(button("Place it", () => place(next(), junctions.length), { class: "primary" })),
    note("Or click on the map."),
  );
}

/**
 * @param {MouseEvent} event
 * @param {number} count
 */
function placeByClick({ target, clientX, clientY }, count) {
  const world = target instanceof Element && !target.closest("a") && target.closest(".world");
  const map = world && /** @type {SVGSVGElement} */ (world).ownerSVGElement;
  if (map) {
    const pixel = new DOMPoint(clientX, clientY).matrixTransform(map.getScreenCTM()?.inverse());
    const [left = 0, top = 0] = (map.dataset.origin ?? "").split(" ").map(Number);
    const metres = (/** @type {number} */ pixels) => SNAP * Math.round(pixels / Number(map.dataset.metre) / SNAP);
    place(count > 0 ? { x: metres(pixel.x - left), y: metres(top - pixel.y) } : { x: 0, y: 0 }, count);
  }
}

/**
 * @param {Point} position
 * @param {number} count How many junctions there are so far.
 */
async function place(position, count) {
  if (!(await act("place", { template, position }))) {
    typed = {};
    location.hash = `build/${count + 1}`;
    redraw();
  }
}
