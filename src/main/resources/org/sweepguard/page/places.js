// Typed and clicked positions: where to go, the base, and the point last seen.

import { find, make, part } from "./dom.js";
import { enter } from "./fields.js";
import { attempt, Problem } from "./problems.js";
import { degreesIn, spelt } from "./question.js";

/** @typedef {import("./server.js").Server} Server */

const POINTS = { base: "Base", center: "Last seen" };

/**
 * @param {Server} server
 * @param {string} text
 */
async function locate({ settings, wps }, text) {
  const plain = degreesIn(text);
  if (plain) return plain;
  if (!settings.serve || !text.trim()) throw new Problem("", "give a latitude and longitude, such as 47.304, 11.505.");
  const { lat, lon } = JSON.parse(await wps.execute("page:Locate", [["position", text]]));
  return L.latLng(lat, lon);
}

/**
 * @param {import("./store.js").Store} store
 * @param {Server} server
 * @param {import("./chart.js").Chart} chart
 * @param {import("./tools.js").Tools} tools
 */
export function addPlaces(store, server, chart, tools) {
  part("#go").onsubmit = (event) => {
    event.preventDefault();
    attempt("position", async () => chart.goTo(await locate(server, find("#field-position", HTMLInputElement).value)));
  };
  for (const [key, label] of Object.entries(POINTS)) {
    const icon = L.divIcon({ html: make("span", {}, label), className: `pin pin-${key}`, iconSize: [0, 0] });
    const marker = L.marker([0, 0], { icon, draggable: true, keyboard: false });
    /** @param {L.LatLng} place */
    const take = (place) => enter(store, key, spelt(place));
    marker.on("dragend", () => take(marker.getLatLng()));
    part(`#pick-${key}`).onclick = () => tools.pick(`the ${key === "base" ? "base" : "point last seen"}`, take);
    store.follow(async ({ values }, before) => {
      if (values[key] === before.values[key]) return;
      // The plan says what is wrong with a position, and takes more forms than can be read without its area.
      const place = values[key] ? await locate(server, values[key]).catch(() => null) : null;
      if (values[key] !== store.search.values[key]) return;
      if (place) marker.setLatLng(chart.near(place)).addTo(chart.map);
      else marker.remove();
    });
  }
}
