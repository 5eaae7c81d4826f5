// Reading the user's files: any format through `serve`, and only GeoJSON without it.

import { answerOf, find, findAll, make, part } from "./dom.js";
import { extentOf, grown, readGeoJson } from "./geojson.js";
import { asProblem, Problem, showAt } from "./problems.js";
import { reachOf } from "./question.js";

/**
 * @typedef {import("./search.js").Source} Source
 * @typedef {import("./search.js").Role} Role
 * @typedef {import("./search.js").Search} Search
 * @typedef {import("./server.js").Server} Server
 * @typedef {import("./wps.js").Input} Input
 * @typedef {{layer: string[], where: string, inputCrs: string, encoding: string}} Options
 * @typedef {{files: File[], options: Options, names: string[]}} Upload the first file is read, the others with it
 * @typedef {{names: string[], notes: string[], layers?: (import("./search.js").Layer & {nearOnly: boolean})[]}} Read
 */

/** All that an OpenStreetMap file gives a search. @type {Role[]} */
export const MAP_ROLES = ["scenery", "obstacles", "zones"];

const COMPANION = /\.(shx|dbf|prj|qpj|cpg|sbn|sbx|qix|qmd)$/i;
const TEXT_OPTIONS = /** @type {const} */ (["where", "inputCrs", "encoding"]);

/** Half of what the reader takes round the area from a region, which leaves the other half for a clearance. */
const LEEWAY_METRES = 500;

/** How each source was read, while its file is still at hand. @type {WeakMap<Source, Upload>} */
export const uploads = new WeakMap();

/**
 * Puts a shapefile's other parts with it.
 * @param {File[]} files
 * @returns {Upload[]}
 */
export function uploadsOf(files) {
  /** @param {File} file */
  const stem = (file) => file.name.replace(/\.[^.]*$/, "").toLowerCase();
  const main = files.filter((file) => !COMPANION.test(file.name));
  const orphans = files.filter((file) => !main.some((other) => stem(other) === stem(file)));
  return [...main, ...orphans].map((file) => ({
    files: [
      file,
      ...files.filter((other) => other !== file && COMPANION.test(other.name) && stem(other) === stem(file)),
    ],
    options: { layer: [], where: "", inputCrs: "", encoding: "" },
    names: [],
  }));
}

/**
 * @param {File} file
 * @returns {Promise<string>}
 */
function encoded(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^data:(.*,)?/, ""));
    reader.onerror = () => reject(new Problem("", `${file.name} cannot be read; if it is a folder, zip it.`));
    reader.readAsDataURL(file);
  });
}

/**
 * Null if the user must first choose among the file's layers.
 * @param {Server} server
 * @param {Search} search
 * @param {Role} role
 * @param {Upload} upload gets the names of the layers
 * @returns {Promise<Source | null>}
 */
export async function readUpload({ settings, wps }, search, role, upload) {
  const { files, options } = upload;
  const { name } = files[0];
  const room = ((settings.serve?.requestBytes ?? Infinity) * 3) / 4;
  if (files.reduce((sum, file) => sum + file.size, 0) > room) {
    const limit = `${figure(room / 2 ** 20, 1)} MB`;
    throw new Problem("", `${name} is over ${limit}; cut it down, or start the server with a larger --max-request-mb.`);
  }
  if (role === "elevation" || (role === "likelihood" && /\.tiff?$/i.test(name))) {
    if (files.length > 1) throw new Problem("", `zip ${name} together with ${files[1].name}.`);
    return { role, name, notes: [], layers: [], raster: await encoded(files[0]) };
  }
  if (!settings.serve) {
    const { collection, notes } = readGeoJson(name, await files[0].text());
    return { role, name, notes, layers: [{ lonLat: collection, lonLatWarnings: [] }] };
  }
  const area = MAP_ROLES.includes(role) ? reachOf(search) : null;
  const [w, s, e, n] = area ?? [];
  /** @type {Input[]} */
  const inputs = [
    ["input", role],
    ["areaWkt", area ? `SRID=4326;POLYGON((${w} ${s},${e} ${s},${e} ${n},${w} ${n},${w} ${s}))` : ""],
  ];
  for (const file of files) inputs.push([file === files[0] ? "file" : "beside", `${file.name}/${await encoded(file)}`]);
  for (const layer of options.layer) inputs.push(["layer", layer]);
  for (const key of TEXT_OPTIONS) inputs.push([key, options[key]]);
  /** @type {Read} */
  const { names, notes, layers } = JSON.parse(await wps.execute("page:Read", inputs));
  upload.names = names;
  if (!layers) return null;
  extentOf(layers.map((layer) => layer.lonLat));
  const osm = /\.(osm|pbf)(\.gz)?$/i.test(name) || layers.some((layer) => layer.nearOnly);
  return {
    role,
    name,
    notes,
    layers: layers.map(({ lonLat, own, lonLatWarnings }) => ({ lonLat, own, lonLatWarnings })),
    ...(osm && { credit: OSM_CREDIT }),
    ...(osm && area && { covers: grown(area, LEEWAY_METRES) }),
  };
}

/**
 * Reads an OpenStreetMap file for several roles.
 * @param {Server} server
 * @param {Search} search
 * @param {File} file
 * @param {Role[]} roles
 */
export async function readMap(server, search, file, roles) {
  const sources = [];
  for (const role of roles) {
    const [upload] = uploadsOf([file]);
    upload.options.layer = role === "obstacles" ? ["buildings", "water"] : [];
    const source = await readUpload(server, search, role, upload);
    // The obstacles stay even if there are none, since they carry the reader's warnings.
    if (!source || (role !== "obstacles" && source.layers.length === 0)) continue;
    // That a field has no pond is no news.
    const notes = role === "scenery" ? [] : source.notes.filter((note) => !note.includes("has no features"));
    const read = { ...source, notes, credit: OSM_CREDIT };
    if (role === "obstacles") uploads.set(read, upload);
    sources.push(read);
  }
  return sources;
}

/**
 * Lets the user change how a file is read, and tells whether to read it so.
 * @param {Upload} upload
 * @param {Problem | null} problem
 */
export async function askOptions(upload, problem) {
  const { files, options, names } = upload;
  /** @param {string} key */
  const field = (key) => find(`#option-${key}`, HTMLInputElement);
  part("#options-title").textContent = files[0].name;
  part("#options-layers").hidden = names.length < 2;
  part("#options-names").replaceChildren(
    ...names.map((value) => {
      const box = make("input", { type: "checkbox", value, checked: options.layer.includes(value) });
      return make("label", { className: "layer" }, box, value);
    }),
  );
  for (const key of TEXT_OPTIONS) field(key).value = options[key];
  showAt("options", problem);
  if (!(await answerOf(find("#options", HTMLDialogElement)))) return false;
  upload.options = { ...options, layer: findAll("#options-names :checked", HTMLInputElement).map((box) => box.value) };
  for (const key of TEXT_OPTIONS) upload.options[key] = field(key).value;
  return true;
}

/**
 * Reads a file, and asks for whatever that takes. Null if the user gives up.
 * @param {Server} server
 * @param {Search} search
 * @param {Role} role
 * @param {Upload} upload
 */
export async function readAsking(server, search, role, upload) {
  for (;;) {
    let problem = new Problem("", "this file has several layers. Tick those to use.");
    try {
      const source = await readUpload(server, search, role, upload);
      if (source) {
        uploads.set(source, upload);
        return source;
      }
    } catch (failure) {
      problem = asProblem(failure);
      if (![`${role}Layer`, `${role}Where`, ...TEXT_OPTIONS].includes(problem.input)) throw problem;
    }
    if (!(await askOptions(upload, problem))) return null;
  }
}
