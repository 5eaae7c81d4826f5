// The buttons that act on the whole search: new, sample, open, save and undo.

import { find, part, saveFile } from "./dom.js";
import { fieldNames } from "./fields.js";
import { readUpload, uploadsOf } from "./files.js";
import { attempt, Problem } from "./problems.js";
import { EMPTY, readSearch, writeSearch } from "./search.js";
import { SEARCHERS } from "./searchers.js";
import { fetchOwn } from "./server.js";

/**
 * @typedef {import("./search.js").Search} Search
 * @typedef {import("./server.js").Server} Server
 * @typedef {import("./store.js").Store} Store
 */

/** The search that a file holds as it is, which can be replaced without asking. @type {Search | null} */
let saved = null;

/**
 * Saving needs no server, so it is offered before one has answered.
 * @param {Store} store
 */
export function addSave(store) {
  part("#undo").onclick = () => store.undo();
  part("#save").onclick = () => {
    saveFile("search.sweepguard.json", writeSearch(store.search), "application/json");
    saved = store.search;
  };
}

/**
 * @param {Server} server
 * @returns {Promise<Search>}
 */
async function sample(server) {
  const sources = [];
  for (const role of /** @type {const} */ (["area", "obstacles"])) {
    const content = await (await fetchOwn(`village/${role}.geojson`)).blob();
    const [upload] = uploadsOf([new File([content], `Sample ${role}`)]);
    sources.push(await readUpload(server, EMPTY, role, upload));
  }
  const { id, sweepWidth, speed } = SEARCHERS[0];
  return {
    values: { ...EMPTY.values, who: id, sweepWidth, speed, team: "3" },
    drawn: [],
    sources: sources.flatMap((source) => source ?? []),
  };
}

/**
 * Returns the way to open a saved search.
 * @param {Store} store
 * @param {Server} server
 */
export function addOpen(store, server) {
  /** @param {() => Promise<Search>} get */
  const replace = (get) =>
    attempt("search", async () => {
      const search = await get();
      const { drawn, sources } = store.search;
      const unsaved = store.search !== saved && drawn.length + sources.length > 0;
      if (unsaved && !window.confirm("Replace this search? It has not been saved to a file.")) return;
      store.change(search);
      saved = store.search;
    });
  /** @param {File} file */
  const open = (file) =>
    replace(async () => {
      const search = readSearch(file.name, await file.text());
      const unknown = Object.keys(search.values).filter((name) => !fieldNames().includes(name));
      if (unknown.length) throw new Problem("", `${file.name} sets ${unknown.join(", ")}, which this server lacks.`);
      return search;
    });
  const picker = find("#open-file", HTMLInputElement);
  picker.onchange = () => {
    for (const file of picker.files ?? []) open(file);
    picker.value = "";
  };
  part("#open").onclick = () => picker.click();
  part("#new").onclick = () => replace(async () => EMPTY);
  part("#sample").onclick = () => replace(() => sample(server));
  return open;
}
