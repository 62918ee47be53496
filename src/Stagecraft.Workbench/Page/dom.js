// Builds elements from text alone, and updates the page to match them without disturbing a field that has the focus.

/** @typedef {Node | string | null | undefined | false} Child */

/** What each element that is replaced only as a whole was made from. @type {WeakMap<Node, string>} */
const sources = new WeakMap();

/** Attributes that tell what the user is doing, and that no view sets. */
const USER_STATE_ATTRIBUTES = ["data-typing", "open"];

const HANDLERS = /** @type {const} */ ([
  "onclick", "onchange", "onkeydown", "onsubmit", "onpaste", "onpointerdown", "onpointermove", "onlostpointercapture",
]);

/**
 * @param {string} tag
 * @param {Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>} attributes
 * @param {...Child} children Strings become text, and never markup.
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      Object.assign(made, { [name]: value });
    } else if (value !== false && value !== null && value !== undefined) {
      made.setAttribute(name, value === true ? "" : String(value));
    }
  }
  made.append(...present(children));
  return made;
}

/**
 * One of the server's drawings, in which it has escaped all text.
 * @param {string} markup
 */
export function drawing(markup) {
  const picture = new DOMParser().parseFromString(markup, "image/svg+xml").documentElement;
  return replacedAsWhole(document.adoptNode(picture), markup);
}

/**
 * Marks an element that keeps a state of its own, so that it stays until what it was made from changes.
 * @template {Node} T
 * @param {T} node
 * @param {unknown} source
 */
export function replacedAsWhole(node, source) {
  sources.set(node, typeof source === "string" ? source : JSON.stringify(source));
  return node;
}

/**
 * Makes an element's children like these, and keeps those that it can.
 * @param {Element} parent
 * @param {Child[]} children
 */
export function patch(parent, children) {
  const wanted = present(children).map((child) => (typeof child === "string" ? new Text(child) : child));
  const shown = [...parent.childNodes];
  wanted.forEach((node, place) => {
    const old = shown[place];
    if (!old) {
      parent.append(node);
    } else if (old.nodeName !== node.nodeName || sources.get(old) !== sources.get(node) || idOf(old) !== idOf(node)) {
      old.replaceWith(node);
    } else if (!sources.has(old)) {
      update(old, node);
    }
  });
  shown.slice(wanted.length).forEach((node) => node.remove());
}

/**
 * @param {Node} old
 * @param {Node} wanted
 */
function update(old, wanted) {
  if (!(old instanceof HTMLElement && wanted instanceof HTMLElement)) {
    old.nodeValue = wanted.nodeValue;
    return;
  }

  const [hasFocus, former] = [old === document.activeElement, Reflect.get(old, "value")];
  const [value, checked] = [Reflect.get(wanted, "value"), Reflect.get(wanted, "checked")];
  old.getAttributeNames().filter((name) => !wanted.hasAttribute(name) && !USER_STATE_ATTRIBUTES.includes(name))
    .forEach((name) => old.removeAttribute(name));
  [...wanted.attributes].filter(({ name, value }) => old.getAttribute(name) !== value)
    .forEach(({ name, value }) => old.setAttribute(name, value));
  HANDLERS.forEach((handler) => Object.assign(old, { [handler]: wanted[handler] }));
  patch(old, [...wanted.childNodes]);
  if (old.matches("input, select") && !(hasFocus && old.dataset.typing !== undefined)) {
    Object.assign(old, Reflect.get(old, "value") === value ? { checked } : { value, checked });
    if (hasFocus && former !== value && old instanceof HTMLInputElement) {
      // After tabbing into a field, the user expects the next key to replace its value.
      old.select();
    }
  }
}

/** @param {Child[]} children */
const present = (children) => /** @type {(Node | string)[]} */ (children.filter(Boolean));

/** @param {Node} node */
const idOf = (node) => (node instanceof Element ? node.id : "");

// A field is being typed in from its first keystroke until its change is sent.
addEventListener("input", ({ target }) => target instanceof HTMLInputElement && (target.dataset.typing = ""), true);
addEventListener("change", ({ target }) => target instanceof HTMLElement && delete target.dataset.typing, true);
