/** Shows one of the maps that it holds at a time, and lets the reader pan and zoom them together. */
class ZoomMap extends HTMLElement {
  static MOST_ZOOM = 32;

  /** The middle of the view, as shares of the map's width and height. */
  #middle = { x: 0.5, y: 0.5 };
  #zoom = 1;
  #shown = 0;
  #dragged = 0;

  get #figures() {
    return [...this.querySelectorAll("figure")];
  }

  get #world() {
    return /** @type {SVGSVGElement} */ (this.#figures[this.#shown]?.querySelector(".world"));
  }

  connectedCallback() {
    const controls = Object.assign(document.createElement("div"), { className: "controls" });
    const titles = this.#figures.map((figure) => figure.querySelector("figcaption")?.firstChild?.textContent ?? "");
    controls.append(
      ...titles.map((title, place) => ZoomMap.#button(title.trim(), () => this.#show(place), "shading")),
      ZoomMap.#button("Zoom in", () => this.#zoomBy(2)),
      ZoomMap.#button("Zoom out", () => this.#zoomBy(0.5)),
      ZoomMap.#button("Fit", () => this.#zoomBy(0)),
    );
    this.prepend(controls);
    this.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    this.addEventListener("pointerdown", () => (this.#dragged = 0));
    this.addEventListener("pointermove", (event) => this.#drag(event));
    this.addEventListener("dragstart", (event) => event.preventDefault());
    this.addEventListener("keydown", (event) => this.#key(event));
    this.addEventListener("click", (event) => this.#dragged > 4 && event.detail > 0 && event.preventDefault(), true);
    this.#show(0);
  }

  /** @param {number} place */
  #show(place) {
    this.#shown = place;
    this.#figures.forEach((figure, own) => (figure.hidden = own !== place));
    this.querySelectorAll(".shading").forEach((button, own) => (button.ariaPressed = String(own === place)));
    this.#world.parentElement?.setAttribute("tabindex", "0");
    this.#rescale();
  }

  /**
   * @param {string} label
   * @param {() => void} act
   */
  static #button(label, act, className = "") {
    const properties = { type: "button", textContent: label, onclick: act, className };
    return Object.assign(document.createElement("button"), properties);
  }

  /**
   * @param {number} factor
   * @param {{x: number, y: number}} still The place that stays put, as shares of the view from its middle.
   */
  #zoomBy(factor, still = { x: 0, y: 0 }) {
    const zoom = Math.min(Math.max(this.#zoom * factor, 1), ZoomMap.MOST_ZOOM);
    const shift = 1 / this.#zoom - 1 / zoom;
    this.#middle = { x: this.#middle.x + still.x * shift, y: this.#middle.y + still.y * shift };
    this.#zoom = zoom;
    this.#rescale();
  }

  /** Markers and names keep their size, and more names appear as there is room for them. */
  #rescale() {
    const [world, zoom] = [this.#world, this.#zoom];
    world.style.setProperty("--shrink", String(1 / zoom));
    world.parentElement?.classList.toggle("zoomed", zoom > 1);
    for (const streets of /** @type {NodeListOf<SVGElement>} */ (world.querySelectorAll("g.streets"))) {
      streets.style.strokeWidth = String(Number(streets.getAttribute("stroke-width") ?? 1) / Math.sqrt(zoom));
    }
    for (const name of world.querySelectorAll("[data-zoom]")) {
      name.setAttribute("display", zoom >= Number(name.getAttribute("data-zoom")) ? "inline" : "none");
    }
    for (const scale of world.parentElement?.querySelectorAll("[data-length]") ?? []) {
      const length = Number(scale.getAttribute("data-length")) / zoom;
      const digits = length.toLocaleString("en-GB", { maximumSignificantDigits: 3 });
      scale.textContent = `${digits} ${scale.getAttribute("data-unit")}`;
    }
    this.#panBy(0, 0);
  }

  /**
   * @param {number} right A share of the view's width.
   * @param {number} down A share of its height.
   */
  #panBy(right, down) {
    const half = 0.5 / this.#zoom;
    const within = (/** @type {number} */ share) => Math.min(Math.max(share, half), 1 - half);
    const { x, y } = (this.#middle = {
      x: within(this.#middle.x + right / this.#zoom),
      y: within(this.#middle.y + down / this.#zoom),
    });
    const [width, height] = [this.#world.width.baseVal.value, this.#world.height.baseVal.value];
    const box = [(x - half) * width, (y - half) * height, 2 * half * width, 2 * half * height];
    this.#world.setAttribute("viewBox", box.join(" "));
  }

  /** Where the view lies on the screen. The key below it is not part of it. */
  get #frame() {
    const { left, top, width } = /** @type {Element} */ (this.#world.parentElement).getBoundingClientRect();
    return { left, top, width, height: (width * this.#world.height.baseVal.value) / this.#world.width.baseVal.value };
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      const { left, top, width, height } = this.#frame;
      const still = { x: (event.clientX - left) / width - 0.5, y: (event.clientY - top) / height - 0.5 };
      this.#zoomBy(2 ** (-Math.sign(event.deltaY) / 2), still);
    }
  }

  /** @param {PointerEvent} event */
  #drag(event) {
    if (event.buttons === 1) {
      this.#dragged += Math.hypot(event.movementX, event.movementY);
      this.#panBy(-event.movementX / this.#frame.width, -event.movementY / this.#frame.height);
    }
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const act = {
      ArrowLeft: () => this.#panBy(-0.2, 0),
      ArrowRight: () => this.#panBy(0.2, 0),
      ArrowUp: () => this.#panBy(0, -0.2),
      ArrowDown: () => this.#panBy(0, 0.2),
      "+": () => this.#zoomBy(2),
      "-": () => this.#zoomBy(0.5),
    }[event.key];
    if (act && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      act();
    }
  }
}

customElements.define("zoom-map", ZoomMap);
