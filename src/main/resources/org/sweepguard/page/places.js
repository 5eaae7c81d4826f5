// Typed and clicked positions: where to go, the base, the point last seen, and the middle of a circle.

import { find, make, part } from "./dom.js";
import { enter } from "./fields.js";
import { offerNames, placeNamed } from "./gazetteer.js";
import { recall, remember } from "./memo.js";
import { circleRound } from "./outlines.js";
import { asProblem, attempt, Problem, showAt } from "./problems.js";
import { degreesIn, spelt } from "./question.js";
import { addRings, metresIn } from "./rings.js";
import { has } from "./search.js";

/** @typedef {import("./server.js").Server} Server */

const POINTS = { base: "Base", center: "Last seen" };

/**
 * @param {Server} server
 * @param {import("./search.js").Search} search
 * @param {string} text
 */
async function locate({ settings, wps }, search, text) {
  const plain = degreesIn(text) ?? placeNamed(search, text);
  if (plain) return plain;
  if (!settings.serve || !text.trim()) throw new Problem("", "give a latitude and longitude, such as 47.304, 11.505.");
  const { lat, lon } = JSON.parse(await wps.execute("page:Locate", [["position", text]]));
  return L.latLng(lat, lon);
}

/** @type {(key: string, label: string) => L.DivIcon} */
const pin = (key, label) => L.divIcon({ html: make("span", {}, label), className: `pin pin-${key}`, iconSize: [0, 0] });

/**
 * Returns what takes the map to a typed position that it has not been to, and tells whether that left it in the right
 * place. Whatever is drawn before that would be drawn wherever the map happens to be.
 * @param {import("./store.js").Store} store
 * @param {Server} server
 * @param {import("./chart.js").Chart} chart
 */
function addGoTo(store, server, chart) {
  const field = find("#field-position", HTMLInputElement);
  const marker = L.marker([0, 0], { icon: pin("position", "Position"), interactive: false, keyboard: false });
  let reached = /** @type {{text: string, place: L.LatLngLiteral} | null} */ (recall("position"));

  function mark() {
    if (reached?.text === field.value) marker.setLatLng(chart.near(L.latLng(reached.place))).addTo(chart.map);
    else marker.remove();
  }

  /** @param {boolean} again even if the map has been there */
  async function go(again) {
    const text = field.value;
    const isDue = () => again || (text.trim() !== "" && reached?.text !== text);
    await attempt("position", async () => {
      const place = isDue() && (await locate(server, store.search, text));
      if (!place || !isDue() || text !== field.value) return;
      chart.goTo(place);
      reached = { text, place };
      remember("position", reached);
      mark();
    });
    return !text.trim() || reached?.text === text;
  }

  part("#go").onsubmit = (event) => {
    event.preventDefault();
    go(true);
  };
  field.addEventListener("change", () => go(false));
  // Not only on leaving the field, which would move the buttons from under a click that has begun.
  field.addEventListener("input", () => showAt("position", null));
  store.follow(mark);
  return async () => {
    const arrived = await go(false);
    if (!arrived) field.focus();
    return arrived;
  };
}

/**
 * A circle goes round the point last seen, or else the typed position, or else the middle of the map.
 * @param {import("./store.js").Store} store
 * @param {Server} server
 * @param {import("./chart.js").Chart} chart
 * @param {number} metres
 * @param {number[]} [others] the radii of circles round the same point that it replaces
 */
async function addCircle(store, server, chart, metres, others = []) {
  const { center, position } = store.search.values;
  if (!(metres >= 10 && metres <= 5e4)) throw new Problem("", "give a radius from 10 m to 50 km, as 500 or 1.5km.");
  const text = center?.trim() || position?.trim();
  const middle = text ? await locate(server, store.search, text) : chart.map.getCenter();
  if (Math.abs(middle.lat) > 83) throw new Problem("", "so near a pole, an area must come from a file.");
  const points = circleRound(middle, metres);
  const replaced = others.map((radius) => String(circleRound(middle, radius)));
  const kept = store.search.drawn.filter((shape) => !replaced.includes(String(shape.points)));
  store.change({ drawn: [...kept, { role: "area", closed: true, points }] });
  chart.frame(true);
}

/**
 * Returns what must come before an area is drawn; see addGoTo.
 * @param {import("./store.js").Store} store
 * @param {Server} server
 * @param {import("./chart.js").Chart} chart
 * @param {import("./tools.js").Tools} tools
 */
export function addPlaces(store, server, chart, tools) {
  const arrive = addGoTo(store, server, chart);
  offerNames(store);
  /** @type {(metres: number, others?: number[]) => Promise<void>} */
  const circle = (metres, others) => attempt("area-file", () => addCircle(store, server, chart, metres, others));
  part("#circle").onclick = () => circle(metresIn(store.search.values.radius ?? "500"));
  addRings(store, circle);
  for (const [key, label] of Object.entries(POINTS)) {
    const marker = L.marker([0, 0], { icon: pin(key, label), draggable: true, keyboard: false });
    /** @param {L.LatLng} place */
    const take = (place) => enter(store, key, spelt(place));
    marker.on("dragend", () => take(marker.getLatLng()));
    const field = find(`#field-${key}`, HTMLInputElement);
    field.addEventListener("change", () => {
      try {
        const named = placeNamed(store.search, field.value);
        if (named) take(named);
      } catch (failure) {
        showAt("search", asProblem(failure));
      }
    });
    part(`#pick-${key}`).onclick = async () => {
      if (has(store.search, "area") || (await arrive()))
        tools.pick(`the ${key === "base" ? "base" : "point last seen"}`, take);
    };
    store.follow(async ({ values }, before) => {
      if (values[key] === before.values[key]) return;
      // The plan says what is wrong with a position, and takes more forms than can be read without its area.
      const place = values[key] ? await locate(server, store.search, values[key]).catch(() => null) : null;
      if (values[key] !== store.search.values[key]) return;
      if (place) marker.setLatLng(chart.near(place)).addTo(chart.map);
      else marker.remove();
    });
  }
  return arrive;
}
