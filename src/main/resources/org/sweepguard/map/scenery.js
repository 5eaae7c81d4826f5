// The map under the plan, which needs no network: roads, paths, streams, woods and their names.

/**
 * @typedef {Shape & {kind: string, name: string | null}} Scenery
 * @typedef {{x: number, y: number, halfWidth: number, halfHeight: number}} Room what a text takes up, in pixels
 * @typedef {Room & {text: string, kind: string, angle: number}} Label
 * @typedef {(x: number, y: number) => [number, number]} ToPixel
 */

const OSM_CREDIT = "Map data \u00a9 OpenStreetMap contributors (ODbL).";

/** Where two names want one spot, the earlier kind has it, and the kinds of zones come last. */
const LABEL_ORDER = ["place", "spot", "water", "stream", "road", "path", "wood", "contour"];

/** A name is not written twice within so many pixels. */
const REPEAT = 260;

/** The pixels from a point up to its name. */
const ABOVE = 10;

/** @type {(one: Room, other: Room) => boolean} */
const overlap = (one, other) =>
  Math.abs(one.x - other.x) < one.halfWidth + other.halfWidth &&
  Math.abs(one.y - other.y) < one.halfHeight + other.halfHeight;

/**
 * Where a shape's name goes: over a point, amid an area, and along a line in the middle of what is in view. Null if
 * the shape is too small for it.
 * @param {Shape} shape
 * @param {number} length of the text
 * @param {ToPixel} pixel
 * @param {L.Bounds} view
 */
function anchorOf(shape, length, pixel, view) {
  const [[left, top], [right, bottom]] = [pixel(shape.left, shape.top), pixel(shape.right, shape.bottom)];
  if (!view.intersects(L.bounds([left, top], [right, bottom]))) return null;
  if (shape.dimension === 0) return { x: left, y: top - ABOVE, angle: 0 };
  if (Math.hypot(right - left, bottom - top) < length) return null;
  if (shape.dimension === 2) {
    const inside = encloses(shape.rings, (shape.left + shape.right) / 2, (shape.top + shape.bottom) / 2);
    return inside ? { x: (left + right) / 2, y: (top + bottom) / 2, angle: 0 } : null;
  }
  const seen = stepsAlong(shape.rings[0]).filter(({ x, y, dx, dy }) => view.contains(pixel(x + dx / 2, y + dy / 2)));
  const step = seen[seen.length >> 1];
  if (!step) return null;
  const [x, y] = pixel(step.x + step.dx / 2, step.y + step.dy / 2);
  return { x, y, angle: Math.atan(step.dy / step.dx) };
}

/**
 * The names that there is room for.
 * @param {Scenery[]} shapes
 * @param {ToPixel} pixel
 * @param {L.Bounds} view
 * @param {Room[]} taken
 */
function labelsOf(shapes, pixel, view, taken) {
  /** @type {Label[]} */
  const labels = [];
  /** @param {Scenery} shape */
  const rank = ({ kind }) => [...LABEL_ORDER, kind].indexOf(kind);
  const named = shapes.filter((shape) => shape.name);
  for (const shape of named.sort((a, b) => rank(a) - rank(b))) {
    const text = String(shape.name);
    const anchor = anchorOf(shape, 6 * text.length, pixel, view);
    if (!anchor || !view.contains([anchor.x, anchor.y])) continue;
    const halfWidth = 3 * text.length * Math.cos(anchor.angle) + 7;
    const halfHeight = 3 * text.length * Math.abs(Math.sin(anchor.angle)) + 7;
    const label = { ...anchor, halfWidth, halfHeight, text, kind: shape.kind };
    /** @param {Label} other */
    const clashes = (other) =>
      overlap(label, other) || (other.text === text && Math.hypot(other.x - label.x, other.y - label.y) < REPEAT);
    if (!labels.some(clashes) && !taken.some((other) => overlap(label, other))) labels.push(label);
  }
  return labels;
}

/**
 * @param {{context: CanvasRenderingContext2D, min: Place, max: Place, x(place: number): number,
 *   y(place: number): number}} pen
 * @param {Scenery[]} shapes
 */
function paintLabels(pen, shapes) {
  const { context, min, max } = pen;
  /** @type {ToPixel} */
  const pixel = (x, y) => [pen.x(x), pen.y(y)];
  const view = L.bounds(pixel(min.x, min.y), pixel(max.x, max.y));
  for (const { x, y, angle, text, kind } of labelsOf(shapes, pixel, view, [])) {
    context.save();
    Object.assign(context, {
      font: `${kind === "place" ? "600 13px" : "11px"} system-ui, sans-serif`,
      textAlign: "center",
      textBaseline: "middle",
      lineWidth: 3,
      strokeStyle: "#fff",
      fillStyle: kind === "contour" ? "#96602e" : "#3e4c59",
    });
    context.translate(x, y);
    context.rotate(angle);
    context.strokeText(text, 0, 0);
    context.fillText(text, 0, 0);
    if (kind === "place" || kind === "spot") context.fillRect(-1.5, ABOVE - 1.5, 3, 3);
    context.restore();
  }
}
