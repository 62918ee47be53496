// Reads a number as a person types or pastes it. The browser's locale plays no part.

/**
 * What a field holds.
 * @typedef {object} Quantity
 * @property {string} unit As messages name it.
 * @property {[RegExp, number][]} units Each way to write a unit, and how many of the field's own unit that is.
 * @property {number} [most] No value is larger. This settles whether 33.333 has decimals or thousands.
 * @property {boolean} [isWhole]
 * @property {boolean} [isSigned] Whether it may be below 0.
 *
 * @typedef {{value: ?number, fault?: undefined} | {value?: undefined, fault: string}} Reading
 */

/** @type {Quantity} */
export const FLOW = {
  unit: "PCU/h", units: [[/^(vph|(pcus?|veh|vehicles)|(pcus?|veh|vehicles)?(\/|per|an)(h|hr|hour))$/, 1]],
};

/** @type {Quantity} */
export const PEOPLE = {
  unit: "people/h", units: [[/^(pph|(peds?|people)|(p|peds?|people)?(\/|per|an)(h|hr|hour))$/, 1]],
};

/** @type {Quantity} */
export const LANES = { unit: "lanes", units: [[/^lanes?$/, 1]], isWhole: true };

/** @type {Quantity} */
export const LENGTH = {
  unit: "m, km or ft", units: [[/^(m|metres?|meters?)$/, 1], [/^km$/, 1000], [/^(ft|feet)$/, 0.3048]],
};

/** @type {Quantity} */
export const POSITION = { ...LENGTH, isSigned: true };

/** @type {Quantity} */
export const SPEED = {
  unit: "km/h, mph or m/s", units: [[/^(km\/hr?|kmh|kph)$/, 1], [/^(mph|mi\/h)$/, 1.609344], [/^m\/s$/, 3.6]],
  most: 100,
};

/** @type {Quantity} */
export const SECONDS = { unit: "s", units: [[/^(s|secs?|seconds?)$/, 1]], most: 3600 };

/** @type {Quantity} */
export const WHOLE_SECONDS = { ...SECONDS, isWhole: true };

/** @type {Quantity} */
export const OFFSET = { ...SECONDS, isSigned: true };

/** A sign, digits with their separators, an exponent and a unit. */
const PARTS = /^([-+]?) ?([\d.,' ]*\d[.,]?)(e[-+]?\d+)? ?([a-z/][a-z/. ]*)?$/;

/** Digits alone, or in thousands with one separator throughout. */
const WHOLE_PART = /^(\d*|[1-9]\d{0,2}([.,' ])\d{3}(\2\d{3})*)$/;

/**
 * @param {string} text
 * @param {Quantity} quantity
 * @returns {Reading} A value of null if the text is empty.
 */
export function readNumber(text, quantity) {
  const plain = normalised(text);
  if (plain === "") {
    return { value: null };
  }

  const quoted = `'${text.trim()}'`;
  const [, sign = "", digits = "", exponent = "", unit] = PARTS.exec(plain) ?? [];
  const meanings = [".", ","].flatMap((mark) => withDecimalMark(digits, mark) ?? []);
  const sizes = [...new Set(meanings.map((meaning) => Number(meaning + exponent)))].filter(Number.isFinite);
  if (sizes.length === 0) {
    return { fault: `${quoted} is not a number. Write one such as ${quantity.isWhole ? "2" : "12.5 or 12,5"}.` };
  }

  const factor = unit ? quantity.units.find(([name]) => name.test(unit.replace(/[ .]/g, "")))?.[1] : 1;
  if (!factor) {
    return { fault: `${quoted} has a unit that does not fit here. Use ${quantity.unit}, or none.` };
  }

  const [least, greatest] = [Math.min(...sizes), Math.max(...sizes)];
  if (least !== greatest && greatest * factor <= (quantity.most ?? Infinity)) {
    const decimal = String(least).length === digits.length ? `${least}0` : least;
    return { fault: `${quoted} may mean ${greatest} or ${least}. Write ${sign}${greatest} or ${sign}${decimal}.` };
  }

  // Twelve digits leave out what only binary arithmetic adds to a converted value.
  const size = factor === 1 ? least : Number((least * factor).toPrecision(12));
  if (sign === "-" && size > 0 && !quantity.isSigned) {
    return { fault: `${quoted} is below 0. Write a number of 0 or more.` };
  }
  return quantity.isWhole && !Number.isInteger(size)
    ? { fault: `${quoted} is not a whole number.` }
    : { value: sign === "-" ? -size : size };
}

/**
 * In lower case, with the ASCII forms of the digits, spaces and signs that other keyboards and spreadsheets give.
 * @param {string} text
 */
const normalised = (text) => text.normalize("NFKC").toLowerCase()
  .replace(/[\u200B-\u200F\u061C]/g, "").replace(/\s+/g, " ").trim()
  .replace(/[\u2212\u2013]/g, "-").replace(/[\u2019\u066C]/g, "'").replace(/\u066B/g, ".")
  .replace(/[\u0660-\u0669\u06F0-\u06F9]/g, (digit) => String(digit.charCodeAt(0) % 16));

/**
 * The digits as JavaScript writes them, or null if they make no sense with this decimal mark.
 * @param {string} digits
 * @param {string} mark
 */
function withDecimalMark(digits, mark) {
  const [whole = "", fraction = "", ...more] = digits.split(mark);
  const isSound = digits !== "" && more.length === 0 && WHOLE_PART.test(whole) && /^\d*$/.test(fraction);
  return isSound ? `0${whole.replace(/\D/g, "")}.${fraction}0` : null;
}
