/**
 * Saves the picture that a button stands above, as it is shown.
 * @param {HTMLElement} button
 */
function savePicture(button) {
  const picture = /** @type {SVGElement} */ (button.closest("figure")?.querySelector("svg")?.cloneNode(true));
  for (const world of picture.querySelectorAll("svg")) {
    const shrink = world.style.getPropertyValue("--shrink") || "1";
    world.querySelectorAll(".pin").forEach((pin) => pin.setAttribute("transform", `scale(${shrink})`));
  }
  const file = new Blob([new XMLSerializer().serializeToString(picture)], { type: "image/svg+xml" });
  const link = { href: URL.createObjectURL(file), download: button.dataset.file };
  Object.assign(document.createElement("a"), link).click();
}

document.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLElement && target.dataset.file) {
    savePicture(target);
  }
});

// Paper has nothing to click on, and an engineer must see all that there is to approve.
addEventListener("beforeprint", () => {
  document.querySelectorAll(".approval").forEach((details) => details.setAttribute("open", ""));
});
