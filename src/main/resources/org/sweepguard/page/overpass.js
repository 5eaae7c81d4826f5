// The map and the ground from OpenStreetMap. The browser asks Overpass, and `serve` reads the answer as it would a file.

import { MAP_ROLES, readMap } from "./files.js";
import { grown } from "./geojson.js";
import { asProblem, Problem } from "./problems.js";
import { reachOf } from "./question.js";

const OVERPASS_SOURCE = "OpenStreetMap";

const MARGIN_METRES = 200;

/** How far a way may go beyond an open edge; see GroundRequest.java. */
const DETOUR_METRES = 500;
const SECONDS = 90;

/** All the tags that OsmLayer.java takes for buildings, water, land cover and scenery, and a few more. */
const TAGS = ["[building]", "[highway]", "[natural]", "[landuse]", "[waterway]", "[leisure]"];

/** @type {Record<number, string>} */
const REFUSALS = { 429: "it has had too many requests from here", 504: "it is too busy" };

/** @param {import("./geojson.js").Extent} extent */
function queryFor([west, south, east, north]) {
  const [from, to] = [L.latLng(south, west).wrap(), L.latLng(north, east).wrap()];
  const box = [from.lat, from.lng, to.lat, to.lng].map((degrees) => degrees.toFixed(6)).join();
  const wanted = TAGS.map((tag) => `way${tag}(${box});relation[type=multipolygon]${tag}(${box});`).join("");
  return `[out:xml][timeout:${SECONDS}];(${wanted}node[name](${box}););(._;>;);out;`;
}

/**
 * @param {import("./server.js").Server} server
 * @param {import("./search.js").Search} search
 * @param {string} address
 * @returns {Promise<import("./search.js").Source[]>}
 */
export async function fetchMap(server, search, address) {
  const area = reachOf(search);
  if (!area) throw new Problem("", "draw the search area first.");
  const covers = grown(area, MARGIN_METRES);
  /** @param {string} cause */
  const failed = (cause) => new Problem("", `nothing was fetched from ${new URL(address).host}: ${cause}`);
  const body = new URLSearchParams({
    data: queryFor(grown(covers, search.values.edge === "open" ? DETOUR_METRES : 0)),
  });
  const response = await fetch(address, { method: "POST", body, signal: AbortSignal.timeout(2000 * SECONDS) }).catch(
    () => {
      throw failed("it does not answer, or refuses without saying why. Check the network, and try again.");
    },
  );
  if (!response.ok) throw failed(`${REFUSALS[response.status] ?? "it refused"} (status ${response.status}).`);
  const text = await response.text().catch(() => "");
  if (!/<\/osm>\s*$/.test(text)) throw failed("its answer is cut short, or is no map.");
  // A query that runs out of time or memory still gets status 200, with a remark and some or none of the data.
  const remark = /<remark>\s*(runtime error[^<]*)/.exec(text)?.[1].trim();
  const earlier = search.sources.some(({ name }) => name === OVERPASS_SOURCE);
  if (remark && (earlier || !text.includes("<way"))) {
    const kept = earlier ? " What was fetched before is kept." : "";
    throw failed(`it did not finish (${remark}). Try again later, or with a smaller area.${kept}`);
  }
  const sources = await readMap(server, search, new File([text], OVERPASS_SOURCE), MAP_ROLES).catch((failure) => {
    throw failed(asProblem(failure).message);
  });
  return sources.map((source) => Object.assign(source, { covers }));
}
