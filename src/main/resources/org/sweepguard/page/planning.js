// Keeps the plan up with the search. A change cancels the work that it outdates.

import { wait } from "./dom.js";
import { asProblem } from "./problems.js";
import { nextStep, questionOf, showOf } from "./question.js";
import { inUsersWords } from "./status.js";

/**
 * @typedef {import("./search.js").Search} Search
 * @typedef {object} Planned
 * @property {import("./question.js").Question} question
 * @property {import("./status.js").Summary} summary
 * @property {AbortSignal} signal aborted once the plan is out of date
 */

/** A value that is half typed is often no value yet. */
const GRACE_MS = 500;

/**
 * @param {import("./store.js").Store} store
 * @param {import("./server.js").Server} server
 * @param {import("./chart.js").Chart} chart
 * @param {import("./status.js").Status} status
 * @param {(planned: Planned) => void} onPlan
 */
export function keepPlanning(store, server, chart, status, onPlan) {
  let current = new AbortController();
  let last = Promise.resolve();

  /**
   * @param {Search} search
   * @param {AbortSignal} signal
   */
  async function plan(search, signal) {
    if (signal.aborted) return;
    try {
      const question = questionOf(search, server);
      const watch = { signal, onProgress: status.working.bind(status) };
      const view = JSON.parse(await server.wps.execute("sweep:View", question.inputs, watch));
      const shown = chart.showPlan(view, search, question.show === "rest" ? ["fronts", "walked"] : ["fronts"]);
      shown.summary.warnings = [...question.notes, ...(shown.summary.warnings ?? [])].map(inUsersWords);
      status.planned(shown.summary, shown.roster.noun, question.show);
      onPlan({ question, summary: shown.summary, signal });
    } catch (failure) {
      await wait(GRACE_MS, signal);
      if (signal.aborted) return;
      chart.showGround(search);
      status.failed(asProblem(failure), restart);
    }
  }

  function restart() {
    current.abort();
    current = new AbortController();
    const [{ search }, { signal }] = [store, current];
    const step = nextStep(search);
    if (step) {
      chart.showGround(search);
      status.waiting(step);
      return;
    }
    status.working("Sending", 0);
    // One request at a time, so that a burst of keys sends the layers twice and not once for each.
    last = last.then(() => plan(search, signal));
  }

  /** @param {Search} search */
  const asked = (search) => {
    const keys = ["who", ...server.parameters.View.map((parameter) => parameter.key)];
    return JSON.stringify([showOf(search), keys.map((key) => search.values[key]?.trim() ?? "")]);
  };
  let first = true;
  store.follow((search, before) => {
    const same = search.drawn === before.drawn && search.sources === before.sources && asked(search) === asked(before);
    if (first || !same) restart();
    first = false;
  });
}
