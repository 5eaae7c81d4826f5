// What a team plan adds to the map: the base, the crews' names and the sorties.

/**
 * @typedef {{x: number, y: number}} Place
 * @typedef {{left: number, top: number, right: number, bottom: number}} Box
 * @typedef {Box & {dimension: number, rings: Float64Array[]}} Shape
 * @typedef {Shape & {crew: number, area_m2: number, poa: number | null, priority: number | null}} Ground
 * @typedef {Shape & {robot: number, crew: number | null, sortie: number | null, kind: string, length_m: number,
 *   climb_m?: number | null, times: Float64Array}} Leg
 * @typedef {{number: number, legs: Leg[]}} Robot
 * @typedef {Place & {robot: number, kind: "START" | "WAIT" | "END", label: string, stage: string, lon: number,
 *   lat: number, from: number, until: number, utm: string}} Mark
 * @typedef {object} Plan
 * @property {{probability: number, sorties?: number, warnings?: string[], outlook?: string,
 *   successCurve?: Moment[]}} summary
 * @property {number | undefined} start
 * @property {boolean} polar
 * @property {string} [credit] that the ground's source asks for
 * @property {{area: Shape[], obstacles: Shape[], unswept: (Shape & {reason: string})[], tracks: Leg[], assignments: Ground[],
 *   scenery: Scenery[], zones: Zone[], contours: Contour[], gaps: Shape[], walked: Shape[]}} layers
 * @property {{noun: string, robots: string[], crews: string[]}} roster the names of the first ones
 * @property {Place | null} lastSeen
 * @property {Robot[]} robots
 * @property {Ground[]} labels
 * @property {Mark[]} marks
 * @property {Place | null} base
 * @typedef {[string, string]} Row
 */

/** A robot's card lists no more legs or sorties than this. */
const MOST_STEPS = 6;

/** @param {Leg} leg */
const crewOf = (leg) => leg.crew ?? leg.robot;

/** @type {(plan: Plan, robot: number) => string} */
const robotName = ({ roster }, robot) => roster.robots[robot - 1] ?? `${roster.noun} ${robot}`;

/** As the waypoints of its GPX file have it. @type {(plan: Plan, robot: number) => string} */
const codeOf = ({ roster }, robot) => roster.noun[0] + robot;

/**
 * One who goes alone is no crew.
 * @param {Plan} plan
 * @param {number} crew
 */
function crewName(plan, crew) {
  const members = plan.robots.filter((robot) => crewOf(robot.legs[0]) === crew);
  return plan.roster.crews[crew - 1] ?? (members.length === 1 ? robotName(plan, members[0].number) : `Crew ${crew}`);
}

/**
 * A text that speaks of robots, in the word for those who search. The parameter robots and file names stay.
 * @param {string} text
 * @param {string} noun with a capital
 */
const spoken = (text, noun) =>
  text.replace(/(?<![-/]|given with )\b([Rr])obot(?=s?\b(?![-_:]|\.\w))/g, (_, r) =>
    r === "R" ? noun : noun.toLowerCase(),
  );

/** @param {Leg} leg */
const endOf = (leg) => leg.times[leg.times.length - 1];

/** @param {Leg[]} legs */
const lengthOf = (legs) => legs.reduce((sum, leg) => sum + leg.length_m, 0);

/**
 * @template T, K
 * @param {T[]} items
 * @param {(item: T) => K} keyOf
 */
function grouped(items, keyOf) {
  /** @type {Map<K, T[]>} */
  const groups = new Map();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/**
 * @param {Omit<Mark, "x" | "y">[]} marks
 * @param {(lon: number, lat: number, into: number[], at: number) => void} project
 * @returns {Mark[]}
 */
function placeMarks(marks, project) {
  const place = [0, 0];
  return marks.map((mark) => {
    project(mark.lon, mark.lat, place, 0);
    return { ...mark, x: place[0], y: place[1] };
  });
}

/**
 * The place where every robot starts and ends, if there is one.
 * @param {Robot[]} robots
 * @returns {Place | null}
 */
function baseOf(robots) {
  const ends = robots.flatMap(({ legs }) => [legs[0].rings[0], legs[legs.length - 1].rings[0].subarray(-2)]);
  const shared = ends.length > 0 && ends.every(([x, y]) => x === ends[0][0] && y === ends[0][1]);
  return shared ? { x: ends[0][0], y: ends[0][1] } : null;
}

/**
 * Names the base, the point last seen, and each assignment whose name covers no other.
 * @param {{context: CanvasRenderingContext2D, x(place: number): number, y(place: number): number}} pen
 * @param {Plan} plan
 * @param {boolean} withCrews
 */
function paintNames(pen, plan, withCrews) {
  const { base, lastSeen, labels } = plan;
  const { context } = pen;
  /** @type {Room[]} */
  const taken = [];
  /** @type {(text: string, x: number, y: number, colour: string) => void} */
  const badge = (text, x, y, colour) => {
    const width = context.measureText(text).width + 12;
    const room = { x, y, halfWidth: width / 2, halfHeight: 11 };
    if (taken.some((other) => overlap(room, other))) return;
    taken.push(room);
    context.fillStyle = colour;
    context.fillRect(x - width / 2, y - 10, width, 20);
    context.fillStyle = "#fff";
    context.fillText(text, x, y);
  };
  context.save();
  Object.assign(context, { font: "600 12px system-ui, sans-serif", textAlign: "center", textBaseline: "middle" });
  /** @type {(place: Place, text: string, colour: string) => void} */
  const pin = (place, text, colour) => {
    const [x, y] = [pen.x(place.x), pen.y(place.y)];
    badge(text, x, y - 24, colour);
    context.fillStyle = colour;
    context.fill(new Path2D(`M${x} ${y}l-5 -15h10z`));
  };
  if (base) pin(base, "Base", "#1f2933");
  if (lastSeen) pin(lastSeen, "Last seen", "#c0103a");
  for (const { crew, left, top } of withCrews ? labels : []) {
    const underBase = base && Math.hypot(pen.x(base.x) - pen.x(left), pen.y(base.y) - pen.y(top)) < 80;
    badge(crewName(plan, crew), pen.x(left), underBase ? pen.y(base.y) + 22 : pen.y(top), colourOf(crew));
  }
  context.restore();
}

/**
 * @param {Plan} plan
 * @param {Leg[]} legs of one robot
 * @returns {Row[]}
 */
function teamRows(plan, legs) {
  const transfers = legs.filter((leg) => leg.kind === "transfer").length;
  const crew = crewName(plan, crewOf(legs[0]));
  /** @type {Row[]} */
  const rows = crew === robotName(plan, legs[0].robot) ? [] : [["Crew", crew]];
  return transfers ? [...rows, ["Transfers", figure(transfers)]] : rows;
}

/**
 * @param {Plan} plan
 * @param {Leg[]} legs of one robot
 * @returns {Row[]}
 */
function sortieRows(plan, legs) {
  const sorties = [...grouped(legs, (leg) => leg.sortie)];
  if (sorties.length > MOST_STEPS) return [["Sorties", figure(sorties.length)]];
  return sorties.map(([sortie, own]) => [
    `Sortie ${sortie}, ${distance(lengthOf(own))}`,
    `from ${moment(plan, own[0].times[0])}`,
  ]);
}
