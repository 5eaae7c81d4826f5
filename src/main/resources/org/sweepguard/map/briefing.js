// The briefing sheets: a printed sheet for each crew. They exist only while the page is being printed.

/**
 * @typedef {object} Crew
 * @property {number} number
 * @property {Robot[]} robots
 * @property {Leg[]} legs
 * @property {Ground[]} ground
 * @property {Mark[]} marks
 * @property {Step[]} lanes the long ones of its first robot
 * @property {Utm | null} utm in the zone where it starts; none near a pole
 */

/** The height of a map that has a page to itself. */
const LARGE_MAP = 690;

const KEY =
  "Solid: search. Dotted: transit. Red dashes: transfer, with no way on the map. Thin grey: the others. " +
  "Grey ground: obstacles. Red ground: not searched. Open circle: start. Filled circle: end.";

/**
 * @param {Plan} plan
 * @returns {Crew[]}
 */
function crewsOf(plan) {
  return [...grouped(plan.robots, (robot) => crewOf(robot.legs[0]))].map(([number, robots]) => {
    const marks = plan.marks.filter((mark) => robots.some((robot) => robot.number === mark.robot));
    return {
      number,
      robots,
      legs: robots.flatMap((robot) => robot.legs),
      ground: plan.layers.assignments.filter((ground) => ground.crew === number),
      marks,
      lanes: plan.polar ? [] : longLanes(robots[0].legs),
      utm: marks[0]?.utm && !plan.polar ? new Utm(marks[0].utm.split(" ")[0]) : null,
    };
  });
}

/** @param {Mark} mark */
function degreesOf({ lat, lon }) {
  const east = lon - 360 * Math.round(lon / 360);
  return `${Math.abs(lat).toFixed(5)} ${lat < 0 ? "S" : "N"}, ${Math.abs(east).toFixed(5)} ${east < 0 ? "W" : "E"}`;
}

/**
 * @param {Plan} plan
 * @param {Crew} crew
 * @param {Sketch} sketch only what it shows is looked at, so its frame ends the sight too
 */
function spacingsOf({ layers }, { legs }, sketch) {
  const walls = [...layers.obstacles, ...layers.area, ...layers.unswept]
    .filter((shape) => sketch.sees(shape))
    .flatMap(({ rings }) => rings)
    .concat(sketch.frame())
    .flatMap(stepsAlong);
  return laneSpacings(
    searchSteps(legs),
    searchSteps(layers.tracks.filter((leg) => sketch.sees(leg))),
    walls,
    layers.zones,
  );
}

/**
 * @param {Plan} plan
 * @param {Crew} crew
 * @param {{kind: string, metres: number | null}[]} spacings
 * @returns {Row[]}
 */
function crewFigures(plan, { robots, legs, ground }, spacings) {
  const bearing = plan.polar ? null : laneBearing(searchSteps(legs));
  const east = declination();
  /** @param {number} degrees */
  const ways = (degrees) => compass(degrees) + (plan.summary.sorties ? ` and ${compass(degrees + 180)}` : "");
  const magnetic = bearing === null || east === null ? "" : `\n${ways(bearing - east)} magnetic`;
  const spaced = spacings.map(({ kind, metres }) => {
    const text = metres === null ? "varies: follow the tracks" : `${figure(metres, metres < 10 ? 1 : 0)} m`;
    return kind || spacings.length > 1 ? `${kind || "open"}: ${text.split(":")[0]}` : text;
  });
  const climb = Math.max(...robots.map((robot) => climbOf(robot.legs)));
  /** @type {Row[]} */
  const rows = [
    ["Bearing of lanes", bearing === null ? "varies" : `${ways(bearing)} true${magnetic}`],
    ["Usual spacing", spaced.join("\n")],
    [robots.length > 1 ? "Distance, longest" : "Distance", distance(Math.max(...robots.map((r) => lengthOf(r.legs))))],
    ["Starts", moment(plan, Math.min(...robots.map((robot) => robot.legs[0].times[0])))],
    ["Finishes", moment(plan, Math.max(...robots.map((robot) => endOf(robot.legs[robot.legs.length - 1]))))],
  ];
  if (ground.length) rows.push(["Ground", surface(ground[0].area_m2)], ...priorityRows(plan, ground[0]));
  if (climb) rows.push([robots.length > 1 ? "Climb, most" : "Climb", `${figure(climb)} m`]);
  return rows;
}

/**
 * @param {string} className
 * @param {string[]} head
 * @param {(string | Node)[][]} rows
 */
function tableOf(className, head, rows) {
  /** @type {(tag: string, cells: (string | Node)[]) => Node} */
  const row = (tag, cells) => element("tr", {}, ...cells.map((cell) => element(tag, {}, cell)));
  return element(
    "table",
    { className },
    element("thead", {}, row("th", head)),
    ...rows.map((cells) => row("td", cells)),
  );
}

/**
 * The long lanes, in two tables side by side.
 * @param {Crew} crew
 */
function laneTables({ lanes, utm }) {
  const east = declination();
  const head = ["Lane", `From (UTM ${utm?.zone ?? ""})`, "True", ...(east === null ? [] : ["Magnetic"]), "Length"];
  const rows = lanes.map((lane, i) => {
    const { bearing, length } = measured(lane);
    const magnetic = east === null ? [] : [compass(bearing - east)];
    return [`L${i + 1}`, utm?.text(lane) ?? "", compass(bearing), ...magnetic, `${figure(length)} m`];
  });
  const half = Math.ceil(rows.length / 2);
  const halves = [rows.slice(0, half), rows.slice(half)].filter((some) => some.length);
  return element("div", { className: "halves" }, ...halves.map((some) => tableOf("lanes", head, some)));
}

/**
 * A row for each stage: a sortie, or the part of one between transfers.
 * @param {Plan} plan
 * @param {Crew} crew
 */
function stageTable(plan, { legs, marks }) {
  const ends = marks.filter((mark) => mark.kind === "END");
  const rows = marks
    .filter((mark) => mark.kind === "START")
    .map((start, i) => {
      const during = legs.filter(
        (leg) =>
          leg.robot === start.robot &&
          leg.kind !== "transfer" &&
          leg.times[0] > start.from - 0.01 &&
          endOf(leg) < ends[i].from + 0.01,
      );
      const times = [start, ends[i]].map((mark) => moment(plan, mark.from));
      const name = `${codeOf(plan, start.robot)} ${start.label}${start.stage && ` (${start.stage})`}`;
      const key = element("b", { style: `color: ${colourOf(start.robot)}` }, `\u25a0 ${name}`);
      return [key, degreesOf(start), start.utm, distance(lengthOf(during)), ...times];
    });
  return tableOf("stages", [plan.roster.noun, "WGS 84", "UTM", "Distance", "From", "To"], rows);
}

/**
 * @param {Plan} plan
 * @param {Crew} crew
 */
function notesFor(plan, { robots, marks, lanes }) {
  const waits = marks
    .filter((mark) => mark.kind === "WAIT" && mark.robot === robots[0].number)
    .map((mark) => `${mark.label.replace("wait ", "W")}\u00a0until\u00a0${moment(plan, mark.until)}`);
  const [first, east] = [robotName(plan, robots[0].number), declination()];
  return [
    robots.length > 1 && plan.roster.robots.length
      ? `${robots.map(({ number }) => `${codeOf(plan, number)} is ${robotName(plan, number)}`).join(", ")}.`
      : "",
    lanes.length ? `The lanes listed are the long ones of ${first}. Follow the map between them.` : "",
    east === null ? "" : `Magnetic north is taken to be ${Math.abs(east)}\u00b0 ${east < 0 ? "west" : "east"} of true.`,
    waits.length ? `${first} waits at ${waits.join(", ")}.` : "",
    plan.summary.outlook ? `All crews together: ${plan.summary.outlook}` : "",
    plan.start === undefined ? "Times are hours, minutes and seconds from the start of the search." : "",
    ...(plan.summary.warnings ?? []).map((warning) => `Warning: ${spoken(warning, plan.roster.noun)}`),
    plan.credit ?? "",
  ].filter(Boolean);
}

/**
 * @param {Plan} plan
 * @param {Crew} crew
 */
function sheetFor(plan, crew) {
  const { sorties, probability } = plan.summary;
  const condition = sorties ? "every track is followed" : "all keep abreast";
  const ours = plan.summary.outlook ? " of this ground" : "";
  // A long way from the base would leave the ground small, and the map points to a base that is out of view.
  const searched = [...crew.legs.filter((leg) => leg.kind === "sweep"), ...crew.ground];
  const box = boxOf(searched.length ? searched : crew.legs);
  const [stages, notes] = [stageTable(plan, crew), notesFor(plan, crew)];
  const large = new Sketch(box, LARGE_MAP);
  const spacings = spacingsOf(plan, crew, large);
  const average = laneWidth(plan) * metresPerUnit(large.centre);
  const insets = insetsFor(plan, crew, large, Math.min(...spacings.map(({ metres }) => metres ?? average)));
  // The tables share the map's page if its scale is still large, and else go on the next.
  const rows = stages.children.length + Math.ceil(crew.lanes.length / 2) + spacings.length;
  const full = LARGE_MAP - 19 * Math.max(0, spacings.length - (ours ? 1 : 2));
  const room = LARGE_MAP - 21 * rows - 18 * notes.reduce((sum, note) => sum + Math.ceil(note.length / 115), 0);
  const onePage =
    !insets.length && room >= 380 && new Sketch(box, room).denominator <= Math.max(2500, large.denominator);
  const sketch = sketchOf(plan, crew, box, onePage ? room : full);
  const details = insets.map((inset, i) => {
    const letter = String.fromCharCode(65 + i);
    sketch.outline(inset.box, letter);
    const caption = element("figcaption", {}, `${crewName(plan, crew.number)}, part ${letter}`);
    return element("figure", {}, caption, sketchOf(plan, crew, inset.box, inset.height).root);
  });
  const figures = element("dl", {});
  fillRows(figures, crewFigures(plan, crew, spacings));
  const key = [
    KEY,
    plan.layers.scenery.length ? "Brown: roads and, dashed, paths. Pale blue: water." : "",
    plan.layers.unswept.some(({ reason }) => reason === "time") ? "Faintly grey: left for the next shift." : "",
    plan.layers.gaps.length ? "Orange ground: the gaps that this search is for." : "",
    plan.layers.walked.length ? "Thin violet: walked before." : "",
    crew.utm ? `Grid: UTM ${crew.utm.zone}, WGS 84.` : "",
  ];
  return element(
    "article",
    {},
    ...headOf(plan, crew),
    figures,
    element(
      "p",
      {},
      `At least ${percent(probability)} probability of detection at every point${ours}, if ${condition}.`,
    ),
    sketch.root,
    element("p", { className: "note" }, key.join(" ")),
    onePage ? "" : element("h2", {}, `${crewName(plan, crew.number)}, continued`),
    stages,
    laneTables(crew),
    ...notes.map((note) => element("p", { className: "note" }, note)),
    ...details,
  );
}

/**
 * Printing gives the sheet of the selected robot or assignment, or else all of them, after the map as it is shown.
 * @param {{plan: Plan, selected: Partial<Robot & Ground> | null}} scene
 */
function addBriefing(scene) {
  addHeadFields();
  $("#print").onclick = () => window.print();
  window.addEventListener("beforeprint", () => {
    const { plan, selected } = scene;
    if (plan.marks.length === 0) return;
    const { offsetWidth: width, offsetHeight: height, style } = $("#map");
    style.setProperty("--width", `${width}px`);
    style.setProperty("--height", `${height}px`);
    style.setProperty("--zoom", Math.min(700 / width, 560 / height));
    const legs = selected?.legs;
    const only = legs ? crewOf(legs[0]) : selected?.crew;
    const crews = crewsOf(plan).filter((crew) => !only || crew.number === only);
    $("#sheets").replaceChildren(...crews.map((crew) => sheetFor(plan, crew)));
  });
  window.addEventListener("afterprint", () => $("#sheets").replaceChildren());
}
