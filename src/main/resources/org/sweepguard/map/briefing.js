// The briefing sheets: a printed page for each crew. They exist only while the page is being printed.

/** @typedef {{number: number, robots: Robot[], legs: Leg[], ground: Ground[], marks: Mark[]}} Crew */

/**
 * @param {Plan} plan
 * @returns {Crew[]}
 */
function crewsOf(plan) {
  return [...grouped(plan.robots, (robot) => crewOf(robot.legs[0]))].map(([number, robots]) => ({
    number,
    robots,
    legs: robots.flatMap((robot) => robot.legs),
    ground: plan.layers.assignments.filter((ground) => ground.crew === number),
    marks: plan.marks.filter((mark) => robots.some((robot) => robot.number === mark.robot)),
  }));
}

/** @param {Mark} mark */
function degreesOf({ lat, lon }) {
  const east = lon - 360 * Math.round(lon / 360);
  return `${Math.abs(lat).toFixed(5)} ${lat < 0 ? "S" : "N"}, ${Math.abs(east).toFixed(5)} ${east < 0 ? "W" : "E"}`;
}

/**
 * @param {Plan} plan
 * @param {Crew} crew
 * @param {Sketch} sketch
 * @returns {Row[]}
 */
function crewFigures(plan, { robots, legs, ground }, sketch) {
  const steps = searchSteps(legs);
  const bearing = plan.polar ? null : laneBearing(steps);
  // Only what the sketch shows is looked at, so its frame ends the sight too.
  const walls = [...plan.layers.obstacles, ...plan.layers.area, ...plan.layers.unswept]
    .filter((shape) => sketch.sees(shape))
    .flatMap(({ rings }) => rings)
    .concat(sketch.frame())
    .flatMap(stepsAlong);
  const spacing = laneSpacing(steps, searchSteps(plan.layers.tracks.filter((leg) => sketch.sees(leg))), walls);
  /** @param {number} degrees */
  const compass = (degrees) => `${String(degrees % 360).padStart(3, "0")}\u00b0`;
  const back = bearing !== null && plan.summary.sorties ? ` and ${compass(bearing + 180)}` : "";
  /** @type {Row[]} */
  const rows = [
    ["Bearing of lanes", bearing === null ? "varies" : `${compass(bearing)}${back} true`],
    ["Usual spacing", spacing === null ? "varies: follow the tracks" : `${figure(spacing, spacing < 10 ? 1 : 0)} m`],
    [robots.length > 1 ? "Distance, longest" : "Distance", distance(Math.max(...robots.map((r) => lengthOf(r.legs))))],
    ["Starts", moment(plan, Math.min(...robots.map((robot) => robot.legs[0].times[0])))],
    ["Finishes", moment(plan, Math.max(...robots.map((robot) => endOf(robot.legs[robot.legs.length - 1]))))],
  ];
  return ground.length ? [...rows, ["Ground", surface(ground[0].area_m2)]] : rows;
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
      const name = `R${start.robot} ${start.label}${start.stage && ` (${start.stage})`}`;
      const key = element("b", { style: `color: ${colourOf(start.robot)}` }, `\u25a0 ${name}`);
      return [key, degreesOf(start), start.utm, distance(lengthOf(during)), ...times];
    });
  /** @type {(tag: string, cells: (string | Node)[]) => Node} */
  const row = (tag, cells) => element("tr", {}, ...cells.map((cell) => element(tag, {}, cell)));
  const head = row("th", ["Robot", "WGS 84", "UTM", "Distance", "From", "To"]);
  return element("table", {}, element("thead", {}, head), ...rows.map((cells) => row("td", cells)));
}

/**
 * @param {Plan} plan
 * @param {Crew} crew
 */
function notesFor(plan, { robots, marks }) {
  const waits = marks
    .filter((mark) => mark.kind === "WAIT" && mark.robot === robots[0].number)
    .map((mark) => `${mark.label.replace("wait ", "W")}\u00a0until\u00a0${moment(plan, mark.until)}`);
  return [
    waits.length ? `Robot ${robots[0].number} waits at ${waits.join(", ")}.` : "",
    plan.start === undefined ? "Times are hours, minutes and seconds from the start of the search." : "",
    ...(plan.summary.warnings ?? []).map((warning) => `Warning: ${warning}`),
    plan.credit ?? "",
  ].filter(Boolean);
}

/**
 * @param {Plan} plan
 * @param {Crew} crew
 */
function sheetFor(plan, crew) {
  const { sorties, probability } = plan.summary;
  const members = crew.robots.map((robot) => robot.number);
  const title = sorties
    ? `Crew ${crew.number}: robot${members.length > 1 ? "s" : ""} ${members.join(", ")}`
    : `Robot ${crew.number} of ${plan.robots.length}`;
  const condition = sorties ? "every track is followed" : "the robots keep abreast";
  const [table, notes] = [stageTable(plan, crew), notesFor(plan, crew)];
  // The map gives way to a long table, so that a sheet is one page if it can be.
  const lines = notes.reduce((sum, note) => sum + Math.ceil(note.length / 115), 0);
  const sketch = sketchOf(plan, crew, Math.max(380, 735 - 21 * table.children.length - 18 * lines));
  const figures = element("dl", {});
  fillRows(figures, crewFigures(plan, crew, sketch));
  const key =
    "Solid: search. Dotted: transit. Red dashes: transfer, with no way on the map. Thin grey: the others. " +
    "Grey ground: obstacles. Red ground: not searched. Open circle: start. Filled circle: end.";
  return element(
    "article",
    {},
    element("h1", {}, title),
    element("p", {}, `At least ${percent(probability)} probability of detection at every point, if ${condition}.`),
    figures,
    sketch.root,
    element("p", { className: "note" }, key),
    table,
    ...notes.map((note) => element("p", { className: "note" }, note)),
  );
}

/**
 * Printing gives the sheet of the selected robot or assignment, or else all of them, after the map as it is shown.
 * @param {{plan: Plan, selected: Partial<Robot & Ground> | null}} scene
 */
function addBriefing(scene) {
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
