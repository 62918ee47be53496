// Splits what was copied from a spreadsheet, or from a file of one, into cells.

/**
 * The rows of cells, without a row of headings at the top or the empty rows and columns that pad the block.
 * @param {string} text
 * @param {string[]} headings Those of the columns, from the first that is pasted into.
 */
export function cellsIn(text, headings) {
  // A comma never separates cells, since it may be a decimal one.
  const separator = text.includes("\t") || !/\d\s*;/.test(text) ? "\t" : ";";
  const lines = text.split(/\r\n|\r|\n/).map((line) => line.split(separator).map((cell) => cell.trim()));
  const width = Math.max(...lines.map((cells) => cells.findLastIndex(Boolean) + 1));

  // In a single column, a blank line is an empty cell.
  const rows = lines.slice(0, lines.findLastIndex((cells) => cells.some(Boolean)) + 1)
    .filter((cells) => width === 1 || cells.length > 1 || cells[0] !== "")
    .map((cells) => cells.slice(0, width));
  const isHeading = (/** @type {string} */ cell, /** @type {number} */ place) =>
    firstWord(cell) === firstWord(headings[place] ?? "");
  return rows.length > 1 && rows[0]?.every(isHeading) ? rows.slice(1) : rows;
}

/** @param {string} text */
const firstWord = (text) => text.toLowerCase().split(" ")[0];
