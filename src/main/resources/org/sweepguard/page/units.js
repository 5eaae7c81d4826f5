// Numbers as people type them. The search holds them as the processes take them, so a bare one there means what it
// means everywhere else, and only a field reads it in the unit of its label.

/** A field's unit, and that of a bare number in the processes. @type {Record<string, [own: string, bare: string]>} */
const UNITS = {
  speed: ["km/h", "m/s"],
  maxSpeed: ["km/h", "m/s"],
  timeLimit: ["h", "s"],
  endurance: ["min", "s"],
  turnaround: ["min", "s"],
  probability: ["%", ""],
};

const BARE = /^(\d+\.?\d*|\.\d+)$/;

/**
 * A label of the processes, with the unit that the page's field has.
 * @param {string} key
 * @param {string} title
 */
export const inOwnUnit = (key, title) =>
  title.replace(" (robots)", "").replace(/\(.*\)$/, (unit) => (key in UNITS ? `(${UNITS[key][0]})` : unit));

/**
 * With a decimal point for a comma. A number such as 1,500 stays, for the server to ask which is meant.
 * @param {string} text
 */
export const withPoint = (text) => text.trim().replace(/^(-?0|-?\d+(?!,\d{3}(?!\d))),(\d+[^,]*)$/, "$1.$2");

/**
 * What a field of a number has in it, as the processes take it.
 * @param {string} key
 * @param {string} typed
 */
export function valueFrom(key, typed) {
  const text = withPoint(typed);
  const [own, bare] = UNITS[key] ?? [];
  if (!own) return text;
  // Nobody asks for less than one per cent.
  if (BARE.test(text)) return own === "%" && Number(text) < 1 ? text : text + own;
  return bare === "s" ? text.replace(/^(\d+)(?::|\s*h\s*)([0-5]\d)$/i, "$1h $2min") : text;
}

/**
 * The reverse.
 * @param {string} key
 * @param {string} value
 */
export function textFor(key, value) {
  const [own, bare] = UNITS[key] ?? [];
  if (!own || value === "0") return value;
  if (BARE.test(value.trim()) && bare) return value.trim() + bare;
  const full = BARE.test(value.trim()) ? `${Number((100 * Number(value)).toPrecision(12))}%` : value;
  const short = full.slice(0, -own.length);
  return valueFrom(key, short) === full ? short : full;
}
