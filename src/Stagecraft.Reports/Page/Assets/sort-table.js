/** Sorts the table that it holds by any column. A long one can be searched, and shows only its first rows. */
class SortTable extends HTMLElement {
  static FIRST_ROWS = 40;
  static #collator = new Intl.Collator("en", { numeric: true });

  #search = Object.assign(document.createElement("input"), { type: "search", ariaLabel: "Find rows" });
  #count = Object.assign(document.createElement("span"), { className: "note", role: "status" });
  #more = Object.assign(document.createElement("button"), { type: "button", textContent: "Show all" });
  #showsAll = false;

  get #body() {
    return /** @type {HTMLTableSectionElement} */ (this.querySelector("tbody"));
  }

  connectedCallback() {
    for (const heading of this.querySelectorAll("th:not(.cycle)")) {
      const button = Object.assign(document.createElement("button"), { type: "button" });
      button.append(...heading.childNodes);
      button.onclick = () => this.#sort(/** @type {HTMLTableCellElement} */ (heading));
      heading.append(button);
    }
    if (this.#body.rows.length > SortTable.FIRST_ROWS) {
      this.#addSearch();
    }
  }

  #addSearch() {
    const [above, below] = [document.createElement("div"), document.createElement("p")];
    above.className = "controls";
    above.append(this.#search);
    below.append(this.#count, " ", this.#more);
    this.prepend(above);
    this.append(below);
    this.#search.placeholder = "Find rows";
    this.#more.className = "screen";
    this.#search.oninput = () => this.#filter();
    this.#more.onclick = () => {
      this.#showsAll = true;
      this.#filter();
    };
    this.#filter();
  }

  /**
   * Figures go largest first, and words from A. A second click turns the order round.
   * @param {HTMLTableCellElement} heading
   */
  #sort(heading) {
    const isNumeric = heading.classList.contains("n");
    const descends = heading.ariaSort ? heading.ariaSort === "ascending" : isNumeric;
    this.querySelectorAll("th").forEach((each) => (each.ariaSort = null));
    heading.ariaSort = descends ? "descending" : "ascending";

    const keyed = [...this.#body.rows].map((row) => {
      const text = row.cells[heading.cellIndex]?.textContent.split(" → ").at(-1)?.trim() ?? "";
      const number = parseFloat(text.replaceAll(",", ""));
      return { row, text, number: Number.isNaN(number) ? -Number.MAX_VALUE : number };
    });
    const sign = descends ? -1 : 1;
    keyed.sort((a, b) => sign * (isNumeric ? a.number - b.number : SortTable.#collator.compare(a.text, b.text)));
    this.#body.replaceChildren(...keyed.map((each) => each.row));
    this.#filter();
  }

  #filter() {
    const wanted = this.#search.value.trim().toLowerCase();
    let found = 0;
    for (const row of [...this.#body.rows]) {
      const matches = row.textContent.toLowerCase().includes(wanted);
      found += matches ? 1 : 0;
      row.hidden = !matches || (found > SortTable.FIRST_ROWS && !this.#showsAll);
    }
    const shown = this.#showsAll ? found : Math.min(found, SortTable.FIRST_ROWS);
    this.#count.textContent = `${shown} of ${this.#body.rows.length} rows are shown.`;
    this.#more.hidden = shown === found;
  }
}

customElements.define("sort-table", SortTable);
