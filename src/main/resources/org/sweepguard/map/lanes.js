// The bearing and spacing of lanes, measured on the tracks, since a plan may turn and space them as the ground needs.

/** @typedef {Place & {dx: number, dy: number, length: number, bearing: number}} Step */

/** Steps within so many degrees of each other are parallel. */
const PARALLEL = 5;

/** Curved lanes are chords, and a neighbour's may point so many degrees away. */
const ALONGSIDE = 30;

/** A spacing is usual if half of the way has a neighbour at that distance, to within this fraction. */
const USUAL = 0.2;

const SAMPLES = 100;

/** A kind of ground with less of the way than this gets no spacing of its own. */
const FAIR_PART = 0.05;

/** A lane is straight to within so many metres, and long from so many. */
const STRAIGHT = 3;
const LONG = 50;

/** A sheet lists no more lanes than this. */
const MOST_LANES = 60;

/** @param {Place} place */
function metresPerUnit({ x, y }) {
  const latitude = L.CRS.EPSG3857.pointToLatLng(L.point(x, y), 0).lat;
  return (40075017 / 256) * Math.cos((latitude * Math.PI) / 180);
}

/** @type {(from: Place, dx: number, dy: number) => Step} */
const stepFrom = ({ x, y }, dx, dy) => ({
  x,
  y,
  dx,
  dy,
  length: Math.hypot(dx, dy),
  bearing: (Math.atan2(dx, -dy) * (180 / Math.PI) + 360) % 360,
});

/**
 * A step's bearing and length on the ellipsoid. Web Mercator takes the earth for a sphere.
 * @param {Step} step
 */
function measured({ x, y, dx, dy }) {
  const squaredEccentricity = 0.00669438;
  const middle = { x, y: y + dy / 2 };
  const w = 1 - squaredEccentricity * Math.tanh((1 - middle.y / 128) * Math.PI) ** 2;
  const metres = metresPerUnit(middle) / Math.sqrt(w);
  return stepFrom({ x, y }, dx * metres, (dy * metres * (1 - squaredEccentricity)) / w);
}

/**
 * @param {Float64Array} line
 * @returns {Step[]}
 */
function stepsAlong(line) {
  const steps = [];
  for (let i = 2; i < line.length; i += 2) {
    const step = stepFrom({ x: line[i - 2], y: line[i - 1] }, line[i] - line[i - 2], line[i + 1] - line[i - 1]);
    if (step.length) steps.push(step);
  }
  return steps;
}

/** @param {Leg[]} legs */
const searchSteps = (legs) => legs.filter((leg) => leg.kind === "sweep").flatMap((leg) => stepsAlong(leg.rings[0]));

/** @type {(one: number, other: number, degrees?: number) => boolean} */
const parallel = (one, other, degrees = PARALLEL) =>
  Math.abs(Math.sin(((one - other) * Math.PI) / 180)) < Math.sin((degrees * Math.PI) / 180);

/** @param {Step[]} steps */
const totalOf = (steps) => steps.reduce((sum, step) => sum + step.length, 0);

/**
 * The bearing that most of the steps follow, either way, as it is first walked; null if the lanes have none.
 * @param {Step[]} steps
 */
function laneBearing(steps) {
  const byDegree = [...grouped(steps, (step) => Math.round(step.bearing) % 180)];
  const [axis, along] = byDegree.sort(([, a], [, b]) => totalOf(b) - totalOf(a))[0] ?? [0, []];
  if (totalOf(steps.filter((step) => parallel(step.bearing, axis))) <= totalOf(steps) / 3) return null;
  return measured(along[0]).bearing;
}

/**
 * The usual metres to the next lane in each kind of ground that has a fair part of the way, the commonest first.
 * @param {Step[]} own
 * @param {Step[]} all
 * @param {Step[]} walls
 * @param {Zone[]} zones
 */
function laneSpacings(own, all, walls, zones) {
  /** @type {{kind: string, sides: number[]}[]} */
  const samples = [];
  const stride = totalOf(own) / (zones.length ? 4 * SAMPLES : SAMPLES);
  let ahead = stride / 2;
  for (const step of own) {
    for (; ahead < step.length; ahead += stride) {
      const sight = nearestBeside(step, ahead, walls);
      // The nearest track of any direction ends the look: a parallel one beyond it is no neighbour.
      const lanes = nearestBeside(step, ahead, all).filter(
        ({ metres, bearing }, side) => metres < sight[side].metres + 0.1 && parallel(step.bearing, bearing, ALONGSIDE),
      );
      const part = ahead / step.length;
      const kind = kindAt(zones, { x: step.x + part * step.dx, y: step.y + part * step.dy });
      samples.push({ kind, sides: lanes.map((lane) => lane.metres) });
    }
    ahead -= step.length;
  }
  return [...grouped(samples, ({ kind }) => kind)]
    .sort(([, a], [, b]) => b.length - a.length)
    .filter(([, some], i) => i === 0 || some.length >= FAIR_PART * samples.length)
    .map(([kind, some]) => ({ kind, metres: usualOf(some.map(({ sides }) => sides)) }));
}

/**
 * The median; null if less than half of the way keeps to that.
 * @param {number[][]} samples the metres to the neighbours of each
 */
function usualOf(samples) {
  const sorted = samples.flat().sort((a, b) => a - b);
  const median = sorted[(sorted.length - 1) >> 1];
  const keeping = samples.filter((sides) => sides.some((metres) => Math.abs(metres - median) <= USUAL * median));
  return keeping.length >= samples.length / 2 ? median : null;
}

/**
 * The nearest of some others on the left and on the right, square to a step.
 * @param {Step} step
 * @param {number} ahead how far along it to look
 * @param {Step[]} others
 */
function nearestBeside(step, ahead, others) {
  const [east, south] = [step.dx / step.length, step.dy / step.length];
  const scale = metresPerUnit(step);
  const sides = [0, 1].map(() => ({ metres: Infinity, bearing: Number.NaN }));
  for (const other of others) {
    const [x, y] = [other.x - step.x, other.y - step.y];
    const part = (ahead - x * east - y * south) / (other.dx * east + other.dy * south);
    const aside = scale * ((y + part * other.dy) * east - (x + part * other.dx) * south);
    const [side, metres] = [aside < 0 ? 0 : 1, Math.abs(aside)];
    // A lane that is walked twice is not its own neighbour.
    if (part >= 0 && part <= 1 && metres > 0.1 && metres < sides[side].metres) {
      sides[side] = { metres, bearing: other.bearing };
    }
  }
  return sides;
}

/**
 * The long straight stretches of one robot's search, in its order; of very many, the longest.
 * @param {Leg[]} legs
 */
function longLanes(legs) {
  /** @type {Step[]} */
  const lanes = [];
  for (const steps of legs.map((leg) => searchSteps([leg]))) {
    for (let from = 0, to = 1; from < steps.length; from = to++) {
      let lane = steps[from];
      for (; to < steps.length && goesOn(lane, steps[to]); to++) {
        const longer = stepFrom(lane, lane.dx + steps[to].dx, lane.dy + steps[to].dy);
        if (steps.slice(from + 1, to + 1).some((corner) => metresAside(longer, corner) > STRAIGHT)) break;
        lane = longer;
      }
      if (measured(lane).length >= LONG) lanes.push(lane);
    }
  }
  const longest = new Set([...lanes].sort((a, b) => b.length - a.length).slice(0, MOST_LANES));
  return lanes.filter((lane) => longest.has(lane));
}

/** @type {(lane: Step, next: Step) => boolean} */
const goesOn = (lane, next) => lane.dx * next.dx + lane.dy * next.dy > 0.7 * lane.length * next.length;

/** @type {(step: Step, place: Place) => number} */
const metresAside = (step, { x, y }) =>
  (metresPerUnit(step) * Math.abs((x - step.x) * step.dy - (y - step.y) * step.dx)) / step.length;
