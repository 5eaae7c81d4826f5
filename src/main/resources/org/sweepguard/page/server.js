// What the server that the page came from offers. `serve` writes server.json itself; GeoServer has it as a file.

import { Problem } from "./problems.js";
import { Wps } from "./wps.js";

/**
 * @typedef {{maxZoom: number, credit: string}} TileFile
 * @typedef {object} Settings
 * @property {string} wps
 * @property {string} [wfs] where published layers are listed
 * @property {string} tiles
 * @property {{overpass: string, requestBytes: number, tileFile?: TileFile}} [serve] only from `sweep serve`
 * @typedef {"View" | "Assess" | "FleetCurve"} Described
 * @typedef {{settings: Settings, wps: Wps, parameters: Record<Described, import("./wps.js").Parameter[]>}} Server
 */

/** @param {string} name one of the page's own files */
export async function fetchOwn(name) {
  const response = await fetch(name).catch(() => null);
  if (!response?.ok) throw new Problem("", `the server does not give ${name}. Your search is kept in this browser.`);
  return response;
}

/** @returns {Promise<Server>} */
export async function connect() {
  /** @type {Settings} */
  const settings = await (await fetchOwn("server.json")).json();
  const wps = new Wps(settings.wps);
  const [View, Assess, FleetCurve] = await Promise.all(
    ["View", "Assess", "FleetCurve"].map((name) => wps.describe(`sweep:${name}`)),
  );
  return { settings, wps, parameters: { View, Assess, FleetCurve } };
}
