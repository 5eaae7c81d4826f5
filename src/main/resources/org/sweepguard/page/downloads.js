// The exports. Each asks again for the plan on show, which is the same for the same inputs.

import { answerOf, find, findAll, make, part, saveFile } from "./dom.js";
import { asProblem, Problem, showAt, withLabels } from "./problems.js";
import { groundOf } from "./search.js";
import { inUsersWords } from "./status.js";

/**
 * @typedef {import("./planning.js").Planned} Planned
 * @typedef {import("./wps.js").Input} Input
 * @typedef {import("./wps.js").Watch} Watch
 */

/** Those of sweep:Export. @type {Record<string, [ending: string, type: string]>} */
const TEXTS = {
  gpx: ["gpx", "application/gpx+xml"],
  kml: ["kml", "application/vnd.google-earth.kml+xml"],
  caltopo: ["caltopo.json", "application/json"],
};

/**
 * Returns what takes each new plan.
 * @param {import("./store.js").Store} store
 * @param {import("./server.js").Server} server
 */
export function addDownloads(store, { wps }) {
  const [busy, told] = [part("#downloads .busy"), part("#told")];
  const ofMissions = findAll("#missions .kept", HTMLElement).map((field) => field.id.replace("field-", ""));
  let missed = false;

  /**
   * @param {Planned} planned
   * @param {string} formats
   * @param {string} name
   * @param {Watch} watch
   */
  async function folder({ question, summary }, formats, name, watch) {
    const missions = formats === "qgc" || formats === "dji";
    const { values } = store.search;
    if (missions && !values.altitude?.trim())
      throw new Problem("altitude", "enter the metres above the take-off point.");
    /** @type {Input[]} */
    const inputs = [...question.inputs, ["format", formats]];
    for (const key of missions ? ofMissions : []) {
      if (values[key] && (key !== "autopilot" || formats === "qgc")) inputs.push([key, values[key]]);
    }
    for (const note of question.notes) inputs.push(["warning", note]);
    for (const data of groundOf(store.search, "scenery")) inputs.push(["scenery", { title: "the map", data }]);
    /** @type {{zip: string, told: string[], summary: {warnings: string[]}}} */
    const result = JSON.parse(await wps.execute("page:Folder", inputs, watch));
    const warnings = result.summary.warnings
      .map(inUsersWords)
      .filter((each) => missions || !summary.warnings?.includes(each));
    const notes = [
      ...result.told.map((line) => make("p", { className: "hint" }, withLabels(line))),
      ...warnings.map((warning) => make("p", { className: "caution" }, warning)),
    ];
    // A pilot must see what is said of the missions, and not only find it in the zip.
    if (missions) part("#pilot-notes").replaceChildren(...notes);
    if (missions && !(await answerOf(find("#pilot", HTMLDialogElement)))) return;
    watch.signal?.throwIfAborted();
    const bytes = Uint8Array.from(atob(result.zip), (sign) => sign.charCodeAt(0));
    saveFile(`${name}${missions ? `-${formats}` : ""}.zip`, bytes, "application/zip");
    told.replaceChildren(...notes);
  }

  /**
   * @param {Planned} planned
   * @param {string} format
   */
  async function download(planned, format) {
    const { question, signal } = planned;
    const name = question.show === "covered" ? "assessment" : "plan";
    /** @type {Watch} */
    const watch = { signal, onProgress: (task) => busy.replaceChildren(`${task}\u2026`) };
    for (const place of ["download", ...ofMissions]) showAt(place, null);
    told.replaceChildren();
    // At once, and not when the request ends: by then the next plan may be on show.
    const miss = () => {
      missed = true;
      showAt("download", new Problem("", "the plan changed, so nothing was downloaded."));
    };
    signal.addEventListener("abort", miss);
    try {
      if (format in TEXTS) {
        const [ending, type] = TEXTS[format];
        const warning = question.notes.map((note) => note.replace(/\.?$/, ".")).join(" ");
        /** @type {Input[]} */
        const inputs = [...question.inputs, ["format", format]];
        if (warning) inputs.push(["warning", warning]);
        saveFile(`${name}.${ending}`, await wps.execute("sweep:Export", inputs, watch), type);
      } else await folder(planned, format, name, watch);
    } catch (failure) {
      const problem = asProblem(failure);
      if (!signal.aborted) showAt(ofMissions.includes(problem.input) ? problem.input : "download", problem);
    }
    signal.removeEventListener("abort", miss);
    busy.replaceChildren();
  }

  return (/** @type {Planned} */ planned) => {
    showAt("download", null);
    told.replaceChildren(missed ? make("p", { className: "hint" }, "The new plan is ready: download it now.") : "");
    missed = false;
    part("#missions").hidden = planned.question.show === "covered";
    for (const button of findAll("#downloads button", HTMLButtonElement)) {
      const { format } = button.dataset;
      if (format) button.onclick = () => download(planned, format);
      button.disabled = false;
      planned.signal.addEventListener("abort", () => button.toggleAttribute("disabled", true));
    }
  };
}
