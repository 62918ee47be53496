// The fields, buttons, tables and pictures that views are made of.
import { drawing, element, replacedAsWhole } from "./dom.js";
import { clearOlderThan, currentGesture, showMessage } from "./message.js";
import { readNumber } from "./numbers.js";

/**
 * @typedef {{text: string, kind: ?string, link: ?string}} Cell
 * @typedef {{cells: Cell[], picture: ?string}} Row
 * @typedef {{title: string, columns: {heading: string, numeric: boolean}[], rows: Row[]}} Table
 * @typedef {{title: string, markup: string}} Picture
 * @typedef {import("./dom.js").Child} Child
 * @typedef {Parameters<typeof element>[1]} Attributes
 */

/** @param {...Child} children */
export const note = (...children) => element("p", { class: "note" }, ...children);

/** @param {...Child} children */
export const controls = (...children) => element("div", { class: "controls" }, ...children);

/** @param {string[]} items */
export const list = (items) => element("ul", {}, ...items.map((item) => element("li", {}, item)));

/**
 * @param {string} text
 * @param {...Child} children
 */
export const labelled = (text, ...children) => element("label", {}, `${text} `, ...children);

/**
 * @param {string} label
 * @param {() => unknown} onclick
 * @param {Attributes} attributes
 */
export const button = (label, onclick, attributes = {}) =>
  element("button", { type: "button", onclick, ...attributes }, label);

/**
 * A field of text, since a browser's own field for numbers drops what it cannot read and reads by its locale.
 * @param {?number} value
 * @param {import("./numbers.js").Quantity} quantity
 * @param {(value: ?number) => unknown} changed Gets null if the field is empty.
 * @param {Attributes} attributes
 */
export function numberField(value, quantity, changed, attributes = {}) {
  return element("input", {
    class: "number", role: "spinbutton", "aria-valuenow": value, autocomplete: "off", spellcheck: "false",
    value: value ?? "", ...attributes, onchange, onkeydown,
  });

  /** @param {{target: HTMLInputElement}} event */
  function onchange({ target }) {
    const reading = readNumber(target.value, quantity);
    if (reading.fault === undefined) {
      clearOlderThan(currentGesture());
      changed(reading.value);
    } else {
      const name = target.ariaLabel ?? target.labels?.[0]?.textContent?.trim();
      target.value = String(value ?? "");
      showMessage({ message: `${name}: ${reading.fault} It stays ${value ?? "empty"}.` });
    }
  }

  /** @param {KeyboardEvent & {target: HTMLInputElement}} event */
  function onkeydown(event) {
    const [step, shown] = [{ ArrowUp: 1, ArrowDown: -1 }[event.key], readNumber(event.target.value, quantity)];
    if (step && shown.fault === undefined) {
      event.preventDefault();
      event.target.value = String(Number(((shown.value ?? 0) + step).toPrecision(12)));
      event.target.dispatchEvent(new Event("change"));
    }
  }
}

/**
 * @param {?string} value
 * @param {(value: string) => unknown} changed
 * @param {Attributes} attributes
 */
export const textField = (value, changed, attributes = {}) =>
  element("input", { value: value ?? "", onchange: ({ target }) => changed(target.value.trim()), ...attributes });

/**
 * @param {string} label
 * @param {boolean} checked
 * @param {(checked: boolean) => unknown} changed
 * @param {Attributes} attributes
 */
export const checkbox = (label, checked, changed, attributes = {}) => element(
  "label", { class: "tick" },
  element("input", { type: "checkbox", checked, onchange: ({ target }) => changed(target.checked), ...attributes }),
  label && ` ${label}`,
);

/**
 * @param {[string, string][]} options Each one's value and label.
 * @param {string} chosen
 * @param {(value: string) => unknown} changed
 * @param {Attributes} attributes
 */
export const menu = (options, chosen, changed, attributes = {}) => element(
  "select", { onchange: ({ target }) => changed(target.value), ...attributes },
  ...options.map(([value, label]) => element("option", { value, selected: value === chosen }, label)),
);

/**
 * A menu of the things that a view can show.
 * @param {string} label
 * @param {string} view
 * @param {{choices: string[], item: number}} shown
 */
export const chooser = (label, view, { choices, item }) => labelled(label, menu(
  choices.map((choice, place) => [String(place + 1), choice]),
  String(item),
  (value) => (location.hash = `${view}/${value}`),
));

/** @param {Picture} picture */
export const figure = ({ title, markup }) =>
  element("figure", { class: "picture" }, element("figcaption", {}, title), drawing(markup));

/**
 * A table whose cells may hold fields.
 * @param {string[]} headings
 * @param {Child[][]} rows The first cell of each names it.
 * @param {Attributes} attributes
 */
export const grid = (headings, rows, attributes = {}) => element("div", { class: "scroll" }, element(
  "table", { class: "fields", ...attributes },
  element("thead", {}, element("tr", {}, ...headings.map((heading) => element("th", {}, heading)))),
  element("tbody", {}, ...rows.map((cells) => element("tr", {}, ...cells.map((cell) => element("td", {}, cell))))),
));

/**
 * One of the server's tables.
 * @param {?Table} shown
 */
export function table(shown, sorts = false) {
  if (!shown) {
    return null;
  }

  const headings = shown.columns.map(({ heading, numeric }) => element("th", { class: numeric && "n" }, heading));
  if (shown.rows[0]?.picture) {
    headings.push(element("th", { class: "cycle" }, "Arrivals and departures, and the queue"));
  }
  const content = element("div", { class: "scroll", tabindex: 0 }, element(
    "table", {}, element("thead", {}, element("tr", {}, ...headings)), element("tbody", {}, ...shown.rows.map(row)),
  ));
  return element(
    "figure", { class: "table" },
    element("figcaption", {}, shown.title),
    sorts ? replacedAsWhole(element("sort-table", {}, content), shown) : content,
  );
}

/** @param {Row} shown */
const row = ({ cells, picture }) => element(
  "tr", {},
  ...cells.map(({ text, kind, link }) =>
    element("td", { class: kind }, link ? element("a", { href: link }, text) : text)),
  picture && element("td", { class: "cycle" }, drawing(picture)),
);
