// The message at the foot of the page, which mostly says why something was not done.

/** @typedef {{message: string, rule?: ?string}} Reason */

/** How many keys, clicks and inputs there have been, and at which of them the message arose. */
let gestures = 0, shownAt = 0;

for (const type of ["pointerdown", "keydown", "input"]) {
  addEventListener(type, () => gestures++, true);
}

/** Marks the key or click that is being handled. */
export const currentGesture = () => gestures;

/**
 * @param {?Reason} reason
 * @param {number} gesture The one that led to it.
 */
export function showMessage(reason, gesture = gestures) {
  const words = reason?.rule ? `Stopped by the rule of ${reason.rule}. ${reason.message}` : reason?.message;
  /** @type {HTMLElement} */ (document.querySelector("#refusal")).textContent = words ?? "";
  shownAt = gesture;
}

/**
 * Says something more, without hiding what the same key or click has led to.
 * @param {string} words
 */
export function appendMessage(words) {
  clearOlderThan(gestures);
  showMessage({ message: `${document.querySelector("#refusal")?.textContent} ${words}`.trim() });
}

/**
 * Clears a message from before a gesture. One click may leave a field whose text is refused and also press a button,
 * and the button's success must not hide that refusal.
 * @param {number} gesture
 */
export function clearOlderThan(gesture) {
  if (shownAt < gesture) {
    showMessage(null, gesture);
  }
}
