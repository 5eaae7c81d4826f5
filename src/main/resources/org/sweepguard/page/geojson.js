// The little that the page must know of GeoJSON: its parts, its extent, and how to hand it to plan.js.

import { Problem } from "./problems.js";

/**
 * @typedef {GeoJSON.FeatureCollection} Collection
 * @typedef {[west: number, south: number, east: number, north: number]} Extent
 * @typedef {[dimension: number, rings: GeoJSON.Position[][]]} Part
 */

/**
 * @param {GeoJSON.Geometry | null} geometry
 * @returns {Part[]}
 */
function partsOf(geometry) {
  switch (geometry?.type) {
    case undefined:
      return [];
    case "Point":
      return [[0, [[geometry.coordinates]]]];
    case "MultiPoint":
      return geometry.coordinates.map((point) => [0, [[point]]]);
    case "LineString":
      return [[1, [geometry.coordinates]]];
    case "MultiLineString":
      return geometry.coordinates.map((line) => [1, [line]]);
    case "Polygon":
      return [[2, geometry.coordinates]];
    case "MultiPolygon":
      return geometry.coordinates.map((rings) => [2, rings]);
    case "GeometryCollection":
      return geometry.geometries.flatMap(partsOf);
    default:
      throw new TypeError("not a GeoJSON geometry");
  }
}

/** @param {Collection} collection */
const partsIn = ({ features }) =>
  features.flatMap(({ geometry }) => partsOf(geometry)).filter(([, rings]) => rings[0]?.[0]?.length);

/**
 * Null if there is nothing. Longitudes stay near the first, so that an extent crosses the antimeridian whole.
 * @param {Collection[]} collections
 * @returns {Extent | null}
 */
export function extentOf(collections) {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [lon, lat] of collections.flatMap(partsIn).flatMap(([, rings]) => rings.flat())) {
    if (!(Number.isFinite(lon) && Number.isFinite(lat))) throw new TypeError("not a position");
    if (Math.abs(lon) > 360 || Math.abs(lat) > 90) {
      throw new Problem("inputCrs", `the position ${lon} ${lat} is no longitude and latitude.`);
    }
    const near = west === Infinity ? lon : lon - 360 * Math.round((lon - west) / 360);
    [west, south, east, north] = [
      Math.min(west, near),
      Math.min(south, lat),
      Math.max(east, near),
      Math.max(north, lat),
    ];
  }
  return west === Infinity ? null : [west, south, east, north];
}

/**
 * @param {Extent} extent
 * @param {number} metres
 * @returns {Extent}
 */
export function grown([west, south, east, north], metres) {
  const up = metres / 111_000;
  const across = up / Math.max(0.01, Math.cos((Math.max(-south, north) * Math.PI) / 180));
  return [west - across, Math.max(-90, south - up), east + across, Math.min(90, north + up)];
}

/** @type {(outer: Extent, inner: Extent) => boolean} */
export function covers([west, south, east, north], inner) {
  const turns = 360 * Math.round((inner[0] - west) / 360);
  return west <= inner[0] - turns && south <= inner[1] && east >= inner[2] - turns && north >= inner[3];
}

/** The attributes that decide how an input is drawn. */
const FIELDS = ["kind", "name"];

/** @type {WeakMap<Collection, unknown[]>} */
const encoded = new WeakMap();

/**
 * Layers in the form that PageData.java writes, so that one reader and one pen serve inputs and results.
 * @param {Collection[]} collections
 */
export function asLayer(collections) {
  /** @type {(point: GeoJSON.Position | undefined, axis: number) => number} */
  const units = (point, axis) => Math.round((point?.[axis] ?? 0) * 1e7);
  /** @param {GeoJSON.Position[]} ring */
  const steps = (ring) =>
    ring.flatMap((point, i) => [0, 1].map((axis) => units(point, axis) - units(ring[i - 1], axis)));
  const shapes = collections.flatMap((collection) => {
    const own =
      encoded.get(collection) ??
      collection.features.flatMap((feature) => {
        const values = FIELDS.map((field) => String(feature.properties?.[field] ?? ""));
        return partsIn(collect([feature])).map(([dimension, rings]) => [dimension, values, rings.map(steps)]);
      });
    encoded.set(collection, own);
    return own;
  });
  return { fields: FIELDS, shapes };
}

/** @type {(features: GeoJSON.Feature[]) => Collection} */
export const collect = (features) => ({ type: "FeatureCollection", features });

/**
 * Reads a file where there is no server to read it, into what GeoServer takes whole: a collection in lon/lat, without
 * links, whose values are text, since there the first value fixes the type of its column.
 * @param {string} name
 * @param {string} text
 * @returns {{collection: Collection, notes: string[]}}
 */
export function readGeoJson(name, text) {
  try {
    const json = JSON.parse(text);
    if (json.crs && !/(CRS84|:4326)"/.test(JSON.stringify(json.crs))) throw new Problem("", "it has another CRS.");
    /** @type {GeoJSON.Feature[]} */
    const given =
      json.type === "FeatureCollection" ? json.features : [json.type === "Feature" ? json : { geometry: json }];
    const features = given.filter(({ geometry }) => geometry?.type);
    const collection = collect(features.map(plainFeature));
    if (!extentOf([collection])) throw new TypeError("no geometry");
    const blank = given.filter(({ geometry, properties }) => !geometry?.type && properties?.class !== "Folder").length;
    const cutShort =
      json.exceededTransferLimit ||
      json.properties?.exceededTransferLimit ||
      Math.max(json.numberMatched || 0, json.totalFeatures || 0) > given.length ||
      json.links?.some((/** @type {{rel: string}} */ link) => link.rel === "next");
    const notes = [
      blank ? `${name} has ${counted(blank, "feature")} with no geometry, left out.` : "",
      cutShort ? `${name} says that it is only a part of its layer.` : "",
    ];
    return { collection, notes: notes.filter(Boolean) };
  } catch (failure) {
    const cause =
      failure instanceof Problem ? `is not in longitude and latitude: ${failure.message}` : "holds no GeoJSON shapes.";
    throw new Problem("", `${name} ${cause} Here, other files must first be published in GeoServer.`);
  }
}

/** @type {WeakMap<Collection, Collection>} */
const timed = new WeakMap();

/**
 * A log for GeoServer, which drops the fourth number of a position but keeps any text.
 * @param {Collection} collection
 */
export function withTimesAsText(collection) {
  const result = timed.get(collection) ?? collect(collection.features.map(withTimeList));
  timed.set(collection, result);
  return result;
}

/**
 * @param {GeoJSON.Feature} feature
 * @returns {GeoJSON.Feature}
 */
function withTimeList(feature) {
  const positions = partsOf(feature.geometry).flatMap(([, rings]) => rings.flat());
  // A number from before 1990 in any unit is some other measure.
  const times = positions.map((position) =>
    position.slice(2).find((value) => typeof value === "string" || value >= 6.3e8),
  );
  if (times.every((time) => time === undefined)) return feature;
  const key = feature.geometry.type === "Point" ? "gps time" : "coordTimes";
  const flat = JSON.stringify(feature.geometry, (_, value) =>
    Array.isArray(value) && typeof value[0] === "number" ? value.slice(0, 2) : value,
  );
  return { type: "Feature", geometry: JSON.parse(flat), properties: { [key]: times.join(), ...feature.properties } };
}

/**
 * @param {GeoJSON.Feature} feature
 * @returns {GeoJSON.Feature}
 */
function plainFeature({ geometry, properties }) {
  const values = Object.entries(properties ?? {}).filter(([, value]) => typeof value !== "object");
  const { coordTimes, coordinateProperties, times, timestamps } = properties ?? {};
  const list = [coordTimes, coordinateProperties?.times, times, timestamps].find(Array.isArray);
  if (list) values.push(["coordTimes", list.flat().join()]);
  return {
    type: "Feature",
    geometry,
    properties: Object.fromEntries(values.map(([key, value]) => [key, String(value)])),
  };
}
