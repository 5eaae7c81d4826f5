// Figures as a coordinator reads them. A row is a [label, text] pair.

const figure = (value, decimals = 0) => value.toLocaleString("en", { maximumFractionDigits: decimals });
const counted = (count, noun) => `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
const distance = (metres) => (metres < 1000 ? `${figure(metres)} m` : `${figure(metres / 1000, metres < 1e4 ? 2 : 1)} km`);
const surface = (m2) => (m2 < 1e5 ? `${figure(m2)} m\u00b2` : `${figure(m2 / 1e6, 2)} km\u00b2`);

/** Rounded down: a promise is never overstated. */
const percent = (probability) => `${figure(Math.floor(probability * 1e4 + 1e-7) / 100, 2)}\u00a0%`;

const range = (band) => `${percent(band.pod_min)} to ${percent(band.pod_max)}`;

function elapsed(seconds) {
  const whole = Math.round(seconds);
  const two = (part) => String(Math.floor(part) % 60).padStart(2, "0");
  return `${Math.floor(whole / 3600)}:${two(whole / 60)}:${two(whole)}`;
}

const WALL_CLOCK = new Intl.DateTimeFormat("en-GB", {
  day: "numeric", month: "short", hour: "2-digit", minute: "2-digit", second: "2-digit", timeZoneName: "short",
});

/** The time of day in the viewer's zone if the plan has a start time, else the time since the start. */
function moment(plan, seconds) {
  return plan.start === undefined ? elapsed(seconds) : WALL_CLOCK.format(plan.start + 1000 * Math.round(seconds));
}

/** The page's heading, the line under it, and its title. */
function headings({ robots, probability, meanProbability, gaps, gapAreaM2, outlook }, noun) {
  const promise = percent(probability);
  if (gaps === undefined) {
    const fleet = counted(robots, noun.toLowerCase());
    return [fleet, outlook ?? `At least ${promise} probability of detection at every point searched.`, `${fleet}, ${promise}`];
  }
  const mean = `Mean ${percent(meanProbability)}`;
  const short = gaps ? `${surface(gapAreaM2)} in ${counted(gaps, "gap")}` : "No ground";
  return [mean, `${short} has less than ${promise} probability of detection. ${outlook ?? ""}`.trim(), mean];
}

function headlineRows(plan) {
  const { summary } = plan;
  return [
    ["Promised POD", summary.successCurve && summary.probability, percent],
    ["Average detection (POD)", summary.meanProbability, percent],
    [summary.tracks || summary.outlook ? "Free ground" : "Ground searched", summary.freeAreaM2, surface],
    ["Ground in gaps", summary.gapAreaM2, surface],
    ["Ground left out", summary.unsweptAreaM2 || null, surface],
    ["Start", plan.start, () => moment(plan, 0)],
    ["Duration (h:mm:ss)", summary.durationS, elapsed],
    ["Tracks", summary.tracks, figure],
    ["Distance, in all", summary.trackLengthM, distance],
    ["Climb, in all", summary.climbM, (metres) => `${figure(metres)} m`],
    ["Sorties", summary.sorties > summary.robots ? summary.sorties : null, figure],
    ["Heading", summary.heading, (degrees) => `${figure(degrees, 1)}\u00b0`],
  ].filter(([, value]) => Number.isFinite(value)).map(([label, value, spell]) => [label, spell(value)]);
}

function redeployAdvice({ robots, robotsWithRedeploy: fewer, robotsWithoutRedeploy: more, sorties }, zoned) {
  // A line knows no zones, and so would be too thin for a wood.
  if (sorties) return zoned ? "" : `All abreast, this search would take ${counted(fewer, "robot")}.`;
  if (!(fewer > 0 && fewer < more)) return "";
  return robots < more
    ? `Robots are redeployed. Without that, this sweep takes ${figure(more)}.`
    : `With redeployment, ${counted(fewer, "robot")} would do, usually in a longer search.`;
}

function summaryRows(summary) {
  return Object.entries(summary)
    .filter(([name, value]) => name !== "warnings" && name !== "successCurve" && value !== null)
    .map(([name, value]) => [name, typeof value === "object" ? JSON.stringify(value) : String(value)]);
}

const DOING = { sweep: "Search", transit: "Transit", transfer: "Transfer" };

function robotRows(plan, { legs }) {
  const length = (some) => distance(some.reduce((sum, leg) => sum + leg.length_m, 0));
  const [first, last] = [legs[0].times[0], legs.at(-1).times.at(-1)];
  const rows = [
    ["Distance", length(legs)],
    ...(climbOf(legs) ? [["Climb", `${figure(climbOf(legs))} m`]] : []),
    ["Starts", moment(plan, first)],
    ["Finishes", moment(plan, last)],
    ["Duration", elapsed(last - first)],
  ];
  if (legs.length === 1) return rows;
  const transit = legs.filter((leg) => leg.kind !== "sweep");
  const legRow = (leg) => [`${leg.leg}. ${DOING[leg.kind]} ${length([leg])}`, `from ${moment(plan, leg.times[0])}`];
  const steps = legs.at(-1).sortie > 1 ? sortieRows(plan, legs) : legs.length <= MOST_STEPS ? legs.map(legRow) : [];
  return [...rows, ["In transit", length(transit)], ...teamRows(plan, legs), ...steps];
}

/** The title and rows for a shape of each layer that answers a click. */
const DESCRIBE = {
  frontiers: (stretch) => [`Frontier ${stretch.frontier}`, [
    ["Length of this stretch", distance(stretch.length_m)],
    ["Robots on it", figure(stretch.robots)],
    ["Detection at its worst point", percent(stretch.min_prob)],
  ]],
  assignments: (ground, plan) => [crewName(plan, ground.crew), [
    ...priorityRows(plan, ground),
    ["Ground", surface(ground.area_m2)],
    ["Distance", distance(ground.length_m)],
    ["Done after", elapsed(ground.end_s)],
  ]],
  coverage: (band) => ["Detection", [["Probability", range(band)], ["Area", surface(band.area_m2)]]],
  likelihood: (band) => ["Ground this likely", [["Subject here (POA)", wholePercent(band.poa)], ["Area", surface(band.area_m2)]]],
  gaps: (gap) => ["Gap", [["Area", surface(gap.area_m2)]]],
  searched: (line) => [`Track ${line.track}`, [["Length of this part", distance(line.length_m)]]],
  unswept: (ground) => ["Not searched", [["Left out by", ground.reason], ["Area", surface(ground.area_m2)]]],
  cells: (cell) => [`${cell.bottleneck ? "Bottleneck cell" : "Cell"} ${cell.cell}`, [
    ["Longest stretch", distance(cell.max_len_m)],
    ["Robots needed", figure(cell.demand)],
    ["Robots allocated", figure(cell.robots)],
  ]],
};
