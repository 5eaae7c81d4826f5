// Finding a place by a name on the search's own map.

import { part } from "./dom.js";
import { collect, extentOf } from "./geojson.js";
import { Problem } from "./problems.js";
import { spelt } from "./question.js";
import { groundOf } from "./search.js";

/** Things of one name that are farther apart than this are different places. */
const APART_METRES = 3000;

/** Neither case nor accents count. @param {string} name */
const plain = (name) => name.normalize("NFD").replace(/\p{M}/gu, "").trim().toLowerCase();

/** @param {import("./search.js").Search} search */
const namedIn = (search) =>
  groundOf(search, "scenery")
    .flatMap(({ features }) => features)
    .filter(({ properties }) => properties?.name);

/** @param {GeoJSON.Feature} feature */
function middleOf(feature) {
  const { geometry } = feature;
  const [west, south, east, north] = extentOf([collect([feature])]) ?? [0, 0, 0, 0];
  const [lon, lat] =
    geometry.type === "LineString"
      ? geometry.coordinates[geometry.coordinates.length >> 1]
      : [(west + east) / 2, (south + north) / 2];
  return L.latLng(lat, lon);
}

/**
 * Null if the map has no such name. A name that is not of one place is refused, and never guessed.
 * @param {import("./search.js").Search} search
 * @param {string} name
 */
export function placeNamed(search, name) {
  const all = namedIn(search).filter(({ properties }) => plain(String(properties?.name)) === plain(name));
  const kind = LABEL_ORDER.find((each) => all.some(({ properties }) => properties?.kind === each));
  const places = all.filter(({ properties }) => properties?.kind === kind).map(middleOf);
  const other = places.find((place) => place.distanceTo(places[0]) > APART_METRES);
  if (other) {
    throw new Problem("", `the map has ${name} at ${spelt(places[0], 4)} and at ${spelt(other, 4)}; give a position.`);
  }
  return places[0] ?? null;
}

/**
 * Keeps the list of names that the fields of positions offer.
 * @param {import("./store.js").Store} store
 */
export function offerNames(store) {
  store.follow((search, before) => {
    if (search.sources === before.sources) return;
    const names = new Set(namedIn(search).map(({ properties }) => String(properties?.name)));
    part("#places").replaceChildren(...[...names].sort().map((name) => new Option(name)));
  });
}
