// The layers that GeoServer publishes. They are sent by name, so the page never holds their features.

import { answerOf, find } from "./dom.js";
import { Problem } from "./problems.js";
import { allOf, fetchXml, textOf } from "./wps.js";

/**
 * Lets the user choose one. Null if they do not.
 * @param {string} wfs
 * @param {import("./search.js").Role} role
 * @returns {Promise<import("./search.js").Source | null>}
 */
export async function choosePublished(wfs, role) {
  const types = allOf(await fetchXml(`${wfs}?service=WFS&version=1.1.0&request=GetCapabilities`), "FeatureType");
  if (types.length === 0) throw new Problem("", "this GeoServer publishes no layer over WFS that you may see.");
  const list = find("#published-list", HTMLSelectElement);
  list.replaceChildren(...types.map((type) => new Option(`${textOf(type, "Title")} (${textOf(type, "Name")})`)));
  if (!(await answerOf(find("#published", HTMLDialogElement)))) return null;
  const type = types[list.selectedIndex];
  const name = textOf(type, "Name");
  const namespace = type.lookupNamespaceURI(name.split(":")[0]) ?? "";
  return { role, name, layers: [], notes: [], published: { name, namespace } };
}
