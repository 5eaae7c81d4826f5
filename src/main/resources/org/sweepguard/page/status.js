// The headline over the map, and the warnings: what the plan promises, or why there is none.

import { placeIn } from "./chart.js";
import { button, find, make, part } from "./dom.js";
import { reveal } from "./panes.js";
import { problemOf, sentenceOf, showBesideField } from "./problems.js";

/**
 * @typedef {import("./problems.js").Problem} Problem
 * @typedef {{robots?: number, durationS?: number, probability: number, warnings?: string[], outlook?: string,
 *   successCurve?: Moment[]}} Summary
 */

/** @param {number} seconds */
export function hours(seconds) {
  const minutes = Math.round(seconds / 60);
  if (seconds < 120) return `${Math.round(seconds)} s`;
  return minutes < 60 ? `${minutes} min` : `${figure(Math.floor(minutes / 60))} h ${minutes % 60} min`;
}

export class Status {
  /** @param {import("./chart.js").Chart} chart */
  constructor(chart) {
    this.chart = chart;
    part("#to-warnings").onclick = () => reveal(part("#warnings"));
  }

  /**
   * @param {"waiting" | "failed" | "planned"} state
   * @param {string} heading
   * @param {string} line
   */
  #say(state, heading, line) {
    document.body.dataset.state = state;
    part("#fleet").textContent = heading;
    part("#promise").textContent = line;
    for (const id of ["#working", "#to-warnings", "#to-field", "#retry"]) part(id).hidden = true;
    showBesideField(null);
  }

  /** @param {string} step what the user must do next */
  waiting(step) {
    this.#say("waiting", "No plan yet", step);
  }

  /**
   * What is on show is out of date from now on.
   * @param {string} task
   * @param {number} percent
   */
  working(task, percent) {
    const { dataset } = document.body;
    if (dataset.state === "planned") dataset.state = "outdated";
    else if (dataset.state !== "outdated") this.#say("waiting", "Planning\u2026", "");
    part("#working").hidden = false;
    part("#task").textContent = task;
    find("#progress", HTMLProgressElement).value = percent;
  }

  /**
   * @param {Problem} problem
   * @param {() => void} retry
   */
  failed(problem, retry) {
    this.#say("failed", "No plan", sentenceOf(problem));
    showBesideField(problem);
    const field =
      document.getElementById(`field-${problem.input}`) ??
      document.querySelector(`[data-role="${CSS.escape(problem.input)}"] button`);
    part(field ? "#to-field" : "#retry").hidden = false;
    part("#to-field").onclick = () => field instanceof HTMLElement && reveal(field);
    part("#retry").onclick = retry;
    const place = placeIn(problem.message);
    if (place) this.chart.flag(place, sentenceOf(problem));
  }

  /**
   * @param {Summary} summary
   * @param {string} noun
   * @param {import("./question.js").Show} show
   */
  planned(summary, noun, show) {
    const { robots = 0, durationS = 0, warnings = [] } = summary;
    const [mean, promise] = headings(
      /** @type {Parameters<typeof headings>[0]} */ (/** @type {unknown} */ (summary)),
      noun,
    );
    const team = counted(robots, noun.toLowerCase()) + ("sorties" in summary ? "" : " abreast");
    const heading =
      show === "covered" ? `${mean} so far` : `${show === "rest" ? "The rest: " : ""}${team}, ${hours(durationS)}`;
    this.#say("planned", heading, promise);
    part("#warnings").hidden = part("#to-warnings").hidden = warnings.length === 0;
    part("#warnings h2").textContent = part("#to-warnings").textContent = counted(warnings.length, "warning");
    part("#warnings ul").replaceChildren(
      ...warnings.map((warning) => {
        const place = placeIn(warning);
        const show = place && button("Show", "the place on the map", () => this.chart.flag(place, warning));
        return make("li", {}, warning, " ", show ?? "");
      }),
    );
  }
}

/** @param {string} warning as the server words it */
export const inUsersWords = (warning) => sentenceOf(problemOf(warning));
