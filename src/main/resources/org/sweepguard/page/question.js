// From a search to the inputs of a process.

import { collect, covers, extentOf, withTimesAsText } from "./geojson.js";
import { Problem } from "./problems.js";
import { collectionOf, groundOf, has, ROLES } from "./search.js";
import { searcherOf } from "./searchers.js";

/**
 * @typedef {import("./search.js").Search} Search
 * @typedef {import("./search.js").Role} Role
 * @typedef {import("./wps.js").Input} Input
 * @typedef {import("./wps.js").LayerInput} LayerInput
 * @typedef {"plan" | "covered" | "rest"} Show
 * @typedef {{show: Show, inputs: Input[], forTeams: Input[], notes: string[]}} Question forTeams are the inputs
 *   before a line plan has left any out
 */

/** Each layer has its own CRS here, the area is never text, and the resource follows from who searches. */
export const NOT_OFFERED = ["areaWkt", "inputCrs", "resource"];

/** Those that a line plan refuses: the files first. */
const TEAM_LAYERS = ["zones", "elevation", "likelihood", "likelihoodGrid"];
const OF_TEAMS = [...TEAM_LAYERS, "edge", "unreachable", "zoneTable", "travel", "maxSlope", "distances"];

/** The inputs that take the rasters of a role. @type {Record<string, Role>} */
const RASTERS = { elevation: "elevation", likelihoodGrid: "likelihood" };

/** @type {(search: Search) => Show} */
export function showOf(search) {
  const { show } = search.values;
  return has(search, "walked") && (show === "covered" || show === "rest") ? show : "plan";
}

/**
 * What the user must do before there is anything to ask; nothing if there is.
 * @param {Search} search
 */
export function nextStep(search) {
  /** @param {string[]} keys */
  const lacks = (...keys) => keys.every((key) => !search.values[key]?.trim());
  if (!has(search, "area")) return "Draw the search area, drop a file, or try the sample.";
  if (lacks("sweepWidth", "decay", "sensorTable")) {
    return search.values.who ? "Enter the sweep width." : "Choose who searches.";
  }
  if (search.drawn.some(({ poa }) => poa === "")) return "Enter the POA of the segment that you have drawn.";
  return showOf(search) === "rest" && lacks("team", "timeLimit") ? "Enter the team that searches the rest." : "";
}

/**
 * Decimal degrees, with latitude first, as people say them and as a click writes them.
 * @param {string} text
 */
export function degreesIn(text) {
  const parts = /^\s*(-?\d+(?:\.\d+)?)\s*°?\s*([NS]?)[\s,;]+(-?\d+(?:\.\d+)?)\s*°?\s*([EW]?)\s*$/i.exec(text);
  if (!parts || (parts[2] && parts[1].startsWith("-")) || (parts[4] && parts[3].startsWith("-"))) return null;
  const [lat, lon] = [
    (/s/i.test(parts[2]) ? -1 : 1) * Number(parts[1]),
    (/w/i.test(parts[4]) ? -1 : 1) * Number(parts[3]),
  ];
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? L.latLng(lat, lon) : null;
}

/** @param {L.LatLng} place */
export function spelt(place, decimals = 6) {
  const { lat, lng } = place.wrap();
  return `${Math.abs(lat).toFixed(decimals)}${lat < 0 ? "S" : "N"} ${Math.abs(lng).toFixed(decimals)}${lng < 0 ? "W" : "E"}`;
}

/**
 * The processes take a bare pair as x and y, but a pair of degrees as latitude and longitude.
 * @param {string} key
 * @param {string} text
 */
function literal(key, text) {
  const place = (key === "base" || key === "center") && !/[NSEW]/i.test(text) && degreesIn(text);
  return place ? `${place.lat.toFixed(9)}\u00b0 ${place.lng.toFixed(9)}\u00b0` : text;
}

/**
 * @param {Search} search
 * @param {Role} role
 * @param {boolean} ownCrs whether the server reads a CRS and times in GeoJSON, as `serve` does
 * @param {string[]} notes takes the warnings that hold for what is sent
 * @returns {LayerInput[]}
 */
function layersOf(search, role, ownCrs, notes) {
  const sources = search.sources.filter((source) => source.role === role);
  const drawn = search.drawn.filter((shape) => shape.role === role);
  const layers = sources.flatMap(({ name, layers }) => layers.map((layer) => ({ ...layer, title: name })));
  if (drawn.length) layers.push({ title: "the drawing", lonLat: collectionOf(drawn), lonLatWarnings: [] });
  const published = sources.flatMap((source) => (source.published ? [{ published: source.published }] : []));
  const merged = (role === "area" || role === "fronts") && layers.length + published.length > 1;
  if (merged && published.length) throw new Problem(role, "a published layer must be the only one here.");
  notes.push(...sources.flatMap((source) => source.notes));
  if (merged || !ownCrs) notes.push(...layers.flatMap((layer) => layer.lonLatWarnings));
  if (merged) return [{ title: `the ${role}`, data: collect(layers.flatMap((layer) => layer.lonLat.features)) }];
  if (role === "walked" && !ownCrs) {
    return [...layers.map(({ title, lonLat }) => ({ title, data: withTimesAsText(lonLat) })), ...published];
  }
  return [...layers.map(({ title, own, lonLat }) => ({ title, data: (ownCrs && own) || lonLat })), ...published];
}

/** @type {(search: Search, key: string) => Input[]} */
const rastersOf = ({ sources }, key) =>
  sources.flatMap(({ role, name, raster }) =>
    role === RASTERS[key] && raster !== undefined ? [/** @type {Input} */ ([key, { title: name, raster }])] : [],
  );

/**
 * A line abreast knows nothing of the ground, and spreads out from the point last seen.
 * @param {Input[]} inputs
 * @param {string[]} notes
 * @returns {Input[]}
 */
function forLine(inputs, notes) {
  /** @param {string[]} keys */
  const hasAny = (...keys) => inputs.some(([key]) => keys.includes(key));
  if (hasAny(...TEAM_LAYERS)) {
    notes.push("team: a line abreast takes no account of zones, heights or segments; enter the team, or a time limit.");
  }
  const kept = inputs.filter(([key]) => !OF_TEAMS.includes(key));
  return hasAny("distances") && !hasAny("sweep", "fronts") ? [...kept, ["sweep", "circular"]] : kept;
}

/**
 * The box that obstacles must be known for: the area and, over an open edge, a base that is given in degrees.
 * @param {Search} search
 */
export function reachOf(search) {
  const area = groundOf(search, "area");
  const base = search.values.edge === "open" && degreesIn(search.values.base ?? "");
  const way = base ? [collectionOf([{ role: "area", closed: false, points: [[base.lng, base.lat]] }])] : [];
  return extentOf(area) && extentOf([...area, ...way]);
}

/**
 * The page's own warnings about the ground.
 * @param {Search} search
 */
function groundNotes(search) {
  const area = reachOf(search);
  if (!area) return [];
  const outgrown = search.sources.filter((source) => source.covers && !covers(source.covers, area));
  return [
    ...outgrown.map(
      ({ name }) => `obstacles: ${name} was read for another area, so some may be missing; get it again.`,
    ),
    ...(covers([-1, -1, 1, 1], area)
      ? ["area: it lies at sea by 0N 0E, where the map starts; go to your position first."]
      : []),
  ];
}

/**
 * @param {Search} search
 * @param {import("./server.js").Server} server
 * @returns {Question}
 */
export function questionOf(search, { settings, parameters }) {
  const show = showOf(search);
  const keys = parameters[show === "covered" ? "Assess" : "View"]
    .map((parameter) => parameter.key)
    .filter((key) => !NOT_OFFERED.includes(key) && key !== "outputCrs" && !(key === "walked" && show === "plan"));
  const notes = groundNotes(search);
  const inputs = keys.flatMap((key) => {
    if (key in RASTERS) return rastersOf(search, key);
    if (key === "distances" && !search.values.center?.trim()) return [];
    const role = ROLES.find((each) => each === key);
    const text = search.values[key]?.trim();
    const values = role ? layersOf(search, role, Boolean(settings.serve), notes) : text ? [literal(key, text)] : [];
    return values.map((value) => /** @type {Input} */ ([key, value]));
  });
  const { resource, travel } = searcherOf(search) ?? {};
  if (travel && !search.values.travel && has(search, "elevation") && keys.includes("travel"))
    inputs.push(["travel", travel]);
  if (resource && show !== "covered") inputs.push(["resource", resource]);
  if (show !== "plan" && !inputs.some(([key]) => key === "walked"))
    throw new Problem("walked", "the logs hold no track.");
  const abreast = show === "plan" && !inputs.some(([key]) => key === "team" || key === "timeLimit");
  const asked = abreast ? forLine(inputs, notes) : inputs;
  return { show, inputs: asked, forTeams: inputs, notes: [...new Set(notes)] };
}
