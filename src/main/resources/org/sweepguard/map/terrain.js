// How zones and contours look, on the maps and the sheets alike.

/**
 * @typedef {Scenery & {widthFactor?: number, speedFactor?: number}} Zone
 * @typedef {Scenery & {height: number}} Contour
 */

/** The colours that topographic maps have taught. @type {Record<string, string>} */
const COVER = {
  wood: "#2f8a3b",
  scrub: "#94a81f",
  wetland: "#1f9aa8",
  rock: "#7a6f66",
  farmland: "#e0b93a",
  grass: "#8fd16a",
  heath: "#a879b8",
  orchard: "#4fc48a",
  sand: "#f2a65a",
  glacier: "#8fd0f0",
  "built-up": "#d9706a",
};
const OTHER_COVER = ["#b5651d", "#8e5bb5", "#c2527a", "#4a6fc2"];

/** See-through. @param {string} kind */
function coverOf(kind) {
  const sum = [...kind].reduce((total, sign) => total + sign.charCodeAt(0), 0);
  return `${Object.hasOwn(COVER, kind) ? COVER[kind] : OTHER_COVER[sum % OTHER_COVER.length]}44`;
}

/**
 * Gives names to the zones and to every fifth contour, so that they are lettered as the scenery is.
 * @param {{zones: Zone[], contours: Contour[]}} layers
 */
function nameTerrain({ zones, contours }) {
  for (const zone of zones) {
    zone.kind ||= `width \u00d7 ${zone.widthFactor ?? 1}`;
    zone.name = zone.kind;
  }
  const levels = [...new Set(contours.map(({ height }) => height))].sort((a, b) => a - b);
  const interval = Math.min(...levels.slice(1).map((level, i) => level - levels[i]));
  for (const contour of contours) {
    contour.kind = "contour";
    contour.name = levels.length < 6 || contour.height % (5 * interval) === 0 ? String(contour.height) : null;
  }
}

/**
 * The kind of ground at a place; nothing in the open.
 * @param {Zone[]} zones
 * @param {Place} place
 */
const kindAt = (zones, { x, y }) =>
  zones.find(
    (zone) => x >= zone.left && x <= zone.right && y >= zone.top && y <= zone.bottom && encloses(zone.rings, x, y),
  )?.kind ?? "";

/** The metres that some legs go up; 0 without heights. @param {Leg[]} legs */
const climbOf = (legs) => legs.reduce((sum, leg) => sum + (leg.climb_m ?? 0), 0);
