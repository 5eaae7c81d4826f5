// The duration, or the chance of a find in time, against the size of the team. It is worked out only while its section is open.

import { find, make, part } from "./dom.js";
import { asProblem, showAt } from "./problems.js";
import { hours } from "./status.js";

/**
 * @typedef {import("./planning.js").Planned} Planned
 * @typedef {import("./wps.js").Input} Input
 * @typedef {{robots: number, probability: number, durationS: number, successProbability?: number}} Point
 */

const SIZES = 12;

/**
 * The sizes round the present team, at the plan's probability. A line abreast has no team, so they start at one.
 * @param {Planned} planned
 * @param {import("./wps.js").Parameter[]} parameters of sweep:FleetCurve
 * @returns {Input[]}
 */
function curveInputs({ question, summary }, parameters) {
  const crew = Number(question.inputs.find(([key]) => key === "crew")?.[1] ?? 1);
  const crews = "sorties" in summary ? Math.round((summary.robots ?? 0) / crew) : 1;
  const first = Math.max(1, crews - SIZES / 2 + 1);
  const own = {
    minRobots: first * crew,
    team: (first + SIZES - 1) * crew,
    probability: summary.probability,
    redeploy: false,
  };
  const kept = question.forTeams.filter(([key]) => !(key in own) && parameters.some((each) => each.key === key));
  return [...kept, ...Object.entries(own).map(([key, value]) => /** @type {Input} */ ([key, String(value)]))];
}

/**
 * Returns what takes each new plan.
 * @param {import("./store.js").Store} store
 * @param {import("./server.js").Server} server
 */
export function addCurve(store, server) {
  const section = find("#curve", HTMLDetailsElement);
  const [rows, busy] = [part("#curve-rows"), part("#curve .busy")];
  /** @type {Planned | null} */
  let pending = null;

  /**
   * Sets aside what else would decide the team or the promise, so that the plan is the one that the row tells of.
   * @param {Point} point
   */
  function take({ robots, probability, successProbability }) {
    if (successProbability !== undefined) {
      store.set({ team: String(robots), probability: String(probability) });
      return;
    }
    const { values } = store.search;
    const found = values.robots || (values.team && values.timeLimit);
    store.set({
      team: String(robots),
      robots: "",
      redeploy: "",
      timeLimit: "",
      ...(found && { probability: String(probability) }),
    });
  }

  /** @type {(point: Point, part: number, text: string) => HTMLElement} */
  function row(point, part, text) {
    const bar = make("span", { className: "bar" });
    bar.style.width = `${100 * part}%`;
    const properties = {
      ariaLabel: `Team of ${point.robots}: ${text}`,
      ariaPressed: String(String(point.robots) === store.search.values.team),
      onclick: () => take(point),
    };
    return make("button", properties, make("b", {}, String(point.robots)), make("span", {}, bar), text);
  }

  async function draw() {
    if (!pending || !section.open || section.hidden) return;
    const planned = pending;
    pending = null;
    showAt("curve", null);
    /** @type {(task: string, percent: number) => void} */
    const onProgress = (_, percent) => busy.replaceChildren(`Working it out\u2026 ${percent} %`);
    try {
      const inputs = curveInputs(planned, server.parameters.FleetCurve);
      const answer = await server.wps.execute("sweep:FleetCurve", inputs, { signal: planned.signal, onProgress });
      /** @type {Point[]} */
      const points = JSON.parse(answer).points;
      const longest = Math.max(...points.map((point) => point.durationS));
      const hadFocus = rows.contains(document.activeElement);
      rows.replaceChildren(
        ...points.map((point) => {
          if (point.successProbability === undefined)
            return row(point, point.durationS / longest, hours(point.durationS));
          const chance = ofThisShift(planned.summary, point.successProbability);
          return row(point, chance, `${wholePercent(chance)} chance`);
        }),
      );
      if (hadFocus) find("#curve [aria-pressed=true], #curve summary", HTMLElement).focus();
      rows.classList.remove("outdated");
    } catch (failure) {
      if (planned.signal.aborted) return;
      rows.replaceChildren();
      showAt("curve", asProblem(failure));
    }
    busy.replaceChildren();
  }

  section.ontoggle = draw;
  return (/** @type {Planned} */ planned) => {
    pending = planned;
    section.hidden = planned.question.show === "covered";
    planned.signal.addEventListener("abort", () => rows.classList.add("outdated"));
    draw();
  };
}
