// A search: all that the user has typed, drawn and dropped. It is never changed in place, and is saved as it is.

import { collect, extentOf } from "./geojson.js";
import { Problem } from "./problems.js";

/**
 * @typedef {import("./geojson.js").Collection} Collection
 * @typedef {import("./geojson.js").Extent} Extent
 * @typedef {"area" | "obstacles" | "fronts" | "walked" | "scenery" | "zones" | "elevation" | "likelihood"} Role
 * @typedef {{role: Role, closed: boolean, points: [lon: number, lat: number][], kind?: string, poa?: string}} Drawn
 * @typedef {object} Layer
 * @property {Collection} lonLat
 * @property {Collection} [own] the same in its file's CRS, if that is another
 * @property {string[]} lonLatWarnings that hold if `lonLat` is planned with instead
 * @typedef {object} Source a file, an answer of Overpass, or a published layer
 * @property {Role} role
 * @property {string} name
 * @property {Layer[]} layers
 * @property {string[]} notes the reader's warnings
 * @property {Extent} [covers] the ground for which it was read, if it is part of something larger
 * @property {string} [credit]
 * @property {string} [raster] the whole file, in base64
 * @property {import("./wps.js").Published} [published]
 * @typedef {object} Search
 * @property {Record<string, string>} values by the name of their field
 * @property {Drawn[]} drawn
 * @property {Source[]} sources
 */

const FORMAT = "sweepguard-search";

/** Version 2 only adds to version 1, which is read as it is. */
const VERSION = 2;

/** @type {Role[]} */
export const ROLES = ["area", "obstacles", "fronts", "walked", "scenery", "zones", "elevation", "likelihood"];

/** A saved search without these values has the processes' defaults, and so keeps its meaning. @type {Search} */
export const EMPTY = { values: { edge: "open", unreachable: "skip" }, drawn: [], sources: [] };

/** @param {Search} search */
export const writeSearch = ({ values, drawn, sources }) =>
  JSON.stringify({ format: FORMAT, version: VERSION, values, drawn, sources });

/** @param {string} start the first characters of a file */
export const looksLikeSearch = (start) => start.includes(`"${FORMAT}"`);

/**
 * @param {string} name for messages
 * @param {string} text
 * @returns {Search}
 */
export function readSearch(name, text) {
  const damaged = new Problem("", `${name} is ${looksLikeSearch(text) ? "damaged" : "not a saved search"}.`);
  try {
    const { format, version, values, drawn, sources } = JSON.parse(text);
    if (format === FORMAT && version > VERSION) {
      throw new Problem("version", `${name} was saved by a later SweepGuard (version ${version} of the file).`);
    }
    const sound = format === FORMAT && [1, VERSION].includes(version) && isTexts(Object.values(values));
    if (sound && drawn.every(isDrawn) && sources.every(isSource)) return { values, drawn, sources };
  } catch (failure) {
    if (failure instanceof Problem && failure.input === "version") throw failure;
  }
  throw damaged;
}

/** @param {unknown[]} items */
const isTexts = (items) => items.every((item) => typeof item === "string");

/** @param {Drawn} shape */
const isDrawn = (shape) =>
  ROLES.includes(shape.role) &&
  isTexts([shape.kind ?? "", shape.poa ?? ""]) &&
  extentOf([collectionOf([shape])]) !== null;

/** @param {Source} source */
function isSource({ role, name, layers, notes, covers, credit = "", raster = "", published }) {
  extentOf(layers.map((layer) => layer.lonLat));
  return (
    ROLES.includes(role) &&
    isTexts([name, credit, ...notes, ...layers.flatMap((layer) => layer.lonLatWarnings)]) &&
    typeof raster === "string" &&
    !/[^\w+/=]/.test(raster) &&
    (!published || isTexts([published.name, published.namespace])) &&
    (!covers || (covers.length === 4 && covers.every(Number.isFinite)))
  );
}

/** @param {Drawn[]} shapes */
export const collectionOf = (shapes) =>
  collect(
    shapes.map(({ closed, points, kind, poa }) => ({
      type: "Feature",
      properties: { kind, poa },
      geometry: closed
        ? { type: "Polygon", coordinates: [[...points, points[0]]] }
        : { type: "LineString", coordinates: points },
    })),
  );

/**
 * All that was drawn and dropped in one role, in longitude and latitude.
 * @param {Search} search
 * @param {Role} role
 */
export function groundOf({ drawn, sources }, role) {
  const shapes = drawn.filter((shape) => shape.role === role);
  const layers = sources.filter((source) => source.role === role).flatMap((source) => source.layers);
  return [...layers.map((layer) => layer.lonLat), ...(shapes.length ? [collectionOf(shapes)] : [])];
}

/** @type {(search: Search, role: Role) => boolean} */
export const has = ({ drawn, sources }, role) => [...drawn, ...sources].some((item) => item.role === role);

/** @param {Search} search */
export const creditOf = ({ sources }) => [...new Set(sources.flatMap((source) => source.credit ?? []))].join(" ");
