// Lets the marks of a drawing be dragged sideways, in whole seconds.
import { drawing, element } from "./dom.js";

/**
 * @typedef {(seconds: number, drag: string) => Promise<unknown>} Move Asks for the mark to lie so much later.
 * @typedef {{move: Move, id: string, x: number, second: number, wanted: number, sent: number, isBusy: boolean}} Drag
 */

/** The drawing is replaced at every step, so the drag is kept apart from it. @type {?Drag} */
let current = null;

/**
 * @param {string} markup A drawing that notes how many pixels a second takes.
 * @param {string} marks Selects what can be dragged in it.
 * @param {(mark: SVGElement) => Move | undefined} grab Says what dragging a mark does, if anything.
 */
export function draggable(markup, marks, grab) {
  const picture = drawing(markup);
  picture.querySelectorAll(marks).forEach(addGrip);
  return element("figure", { class: "picture", onpointerdown, onpointermove, onlostpointercapture }, picture);

  /** @param {PointerEvent & {target: Element, currentTarget: Element}} event */
  function onpointerdown(event) {
    const [mark, shown] = [event.target.closest(".grip"), event.currentTarget.querySelector("svg")];
    const move = mark instanceof SVGElement && event.button === 0 && grab(mark);
    if (move && shown) {
      const second = Number(shown.dataset.second) * (shown.getScreenCTM()?.a ?? 1);
      current = { move, id: crypto.randomUUID(), x: event.clientX, second, wanted: 0, sent: 0, isBusy: false };
      event.currentTarget.setPointerCapture(event.pointerId);
      event.preventDefault();
    }
  }
}

/** @param {PointerEvent} event */
function onpointermove(event) {
  if (current) {
    current.wanted = Math.round((event.clientX - current.x) / current.second);
    follow(current);
  }
}

function onlostpointercapture() {
  current = null;
}

/**
 * Sends only the pointer's latest position, once the previous request has been answered.
 * @param {Drag} drag
 */
async function follow(drag) {
  while (!drag.isBusy && drag.sent !== drag.wanted) {
    [drag.isBusy, drag.sent] = [true, drag.wanted];
    await drag.move(drag.sent, drag.id);
    drag.isBusy = false;
  }
}

/**
 * Makes a mark easier to hit, with a wider, transparent copy of its first line.
 * @param {Element} mark
 */
function addGrip(mark) {
  const grip = /** @type {SVGElement} */ ((mark.firstElementChild ?? mark).cloneNode());
  Object.assign(grip.dataset, /** @type {SVGElement} */ (mark).dataset);
  grip.classList.add("grip");
  /** @type {SVGElement} */ (mark).ownerSVGElement?.append(grip);
}
