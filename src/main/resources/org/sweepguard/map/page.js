// The controls of a plan, in map.html and on the planning page. Text from the plan is only ever appended as a text node, never parsed as markup.

const $ = (selector) => document.querySelector(selector);

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function fillRows(list, rows) {
  list.replaceChildren(...rows.flatMap(([label, text]) => [element("dt", {}, label), element("dd", {}, text)]));
}

function showFigures(plan) {
  fillRows($("#figures"), headlineRows(plan));
  plotChance(plan);
  fillRows($("#summary"), summaryRows(plan.summary));
  $("#advice").textContent = spoken([redeployAdvice(plan.summary, plan.layers.zones.length > 0), plan.summary.advice ?? ""].join(" ").trim(), plan.roster.noun);
  $("#advice").hidden = !$("#advice").textContent;
}

function showSummary(plan) {
  const { warnings = [] } = plan.summary;
  const [heading, promise, title] = headings(plan.summary, plan.roster.noun);
  $("#fleet").textContent = heading;
  $("#promise").textContent = promise;
  document.title = `SweepGuard: ${title}`;
  $("#warnings").hidden = warnings.length === 0;
  $("#warnings h2").textContent = counted(warnings.length, "warning");
  $("#warnings ul").append(...warnings.map((warning) => element("li", {}, spoken(warning, plan.roster.noun))));
  $("#more").classList.toggle("warned", warnings.length > 0);
  $("#more").onclick = () => showDetails(!document.body.classList.contains("details"));
  showDetails(false);
}

/** On a phone, swaps the map and the panel. The button names the warnings, so that they are never out of sight. */
function showDetails(open) {
  document.body.classList.toggle("details", open);
  $("#more").setAttribute("aria-expanded", open);
  $("#more").textContent = open ? "Map" : $("#warnings").hidden ? "Details" : $("#warnings h2").textContent;
}

function createMap(plan) {
  const map = L.map("map", { zoomSnap: 0, maxZoom: 24, attributionControl: false });
  L.control.attribution({ prefix: "SweepGuard, Leaflet" }).addTo(map);
  L.control.scale({ maxWidth: 140 }).addTo(map);
  const framing = FRAMING_LAYERS.map((name) => plan.layers[name]).find((shapes) => shapes.length);
  if (framing) map.fitBounds(boundsOf(framing), { padding: [20, 20] });
  else map.setView([0, 0], 2);
  $("#empty").hidden = Boolean(framing);
  return map;
}

function addLayerSwitches(scene) {
  $("#layers").replaceChildren();
  function add(id, label, symbol, checked, set) {
    const box = element("input", { id: `show-${id}`, type: "checkbox", checked });
    box.onchange = () => {
      set(box.checked);
      scene.redraw();
    };
    $("#layers").append(element("label", { className: "layer" }, box, symbol, label));
  }
  const stateSwatch = (state) => swatch((pen) => pen.robot(1, { x: 13, y: 8, state }, 6));
  if (scene.plan.robots.length) {
    add("robots", `${scene.plan.roster.noun}s, searching`, stateSwatch("searching"), scene.showRobots, (on) => (scene.showRobots = on));
    const redeployed = scene.plan.layers.tracks.some((leg) => leg.kind !== "sweep");
    for (const state of ["holding", ...(redeployed ? ["transit"] : []), "waiting", "finished"]) {
      $("#layers").append(element("div", { className: "layer key" }, stateSwatch(state), STATES[state].label));
    }
  }
  for (const theme of scene.themes.filter((each) => each.shapes.length).reverse()) {
    add(theme.id, theme.label, themeSwatch(theme), Boolean(theme.on), (on) => (theme.on = on));
    const bands = theme.byBand ? new Map(theme.shapes.map((band) => [band.pod_min, band])).values() : [];
    for (const band of [...bands].sort((a, b) => b.pod_min - a.pod_min)) {
      const symbol = themeSwatch({ ...theme, least: band.pod_min, stroke: "#9aa5b1" });
      $("#layers").append(element("div", { className: "layer key" }, symbol, range(band)));
    }
    for (const kind of new Set(theme.byKind ? theme.shapes.map((zone) => zone.kind) : [])) {
      $("#layers").append(element("div", { className: "layer key" }, themeSwatch({ ...theme, kind }), kind));
    }
  }
}

function addBaseMap(scene) {
  let tiles;
  $("#show-base").onchange = $("#tiles").onchange = () => {
    tiles?.remove();
    $("#no-tiles").hidden = true;
    $("#blocked-tiles")?.toggleAttribute("hidden", true);
    scene.overTiles = $("#show-base").checked;
    scene.redraw();
    if (!scene.overTiles) return;
    const address = $("#tiles").value;
    const fromOsm = address.includes("openstreetmap");
    const credit = '<a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noopener">OpenStreetMap</a>';
    const attribution = fromOsm ? `\u00a9 ${credit} contributors` : "";
    // Its refusal is a tile like any other, so it can only be foretold.
    $("#blocked-tiles")?.toggleAttribute("hidden", !(fromOsm && location.protocol === "file:"));
    tiles = L.tileLayer(address, { maxNativeZoom: Number($("#tiles").dataset.maxZoom ?? 19), maxZoom: 24, attribution });
    tiles.on("tileerror", () => ($("#no-tiles").hidden = false)).addTo(scene.map);
  };
}

function addSelection(scene) {
  const { map } = scene;
  function select(picked) {
    scene.selected = picked?.robot ?? picked?.shape ?? null;
    $("#card").hidden = !picked;
    if (picked) {
      const { robot, shape, layer } = picked;
      const [title, rows] = robot ? [robotName(scene.plan, robot.number), robotRows(scene.plan, robot)] : DESCRIBE[layer](shape, scene.plan);
      $("#card h2").textContent = title;
      fillRows($("#card dl"), rows.map(([label, text]) => [spoken(label, scene.plan.roster.noun), text]));
    }
    scene.redraw();
  }
  map.on("click", (event) => scene.locked || select(pick(scene, event.latlng)));
  $("#close").onclick = () => select(null);
  document.addEventListener("keydown", (event) => event.key === "Escape" && select(null));
  $("#find").onsubmit = (event) => {
    event.preventDefault();
    const robot = scene.plan.robots.find((each) => each.number === $("#number").valueAsNumber);
    if (!robot) return;
    if (document.body.classList.contains("details")) showDetails(false);
    select({ robot });
    // Keep the track clear of the card, which is below the map's middle on a phone and at its right otherwise.
    const card = $("#card");
    const covered = card.offsetLeft < 20 ? [0, card.offsetHeight + 20] : [card.offsetWidth, 0];
    const padding = { paddingTopLeft: [50, 40], paddingBottomRight: L.point(50, 40).add(covered) };
    map.fitBounds(boundsOf(robot.legs), { ...padding, maxZoom: 19, animate: false });
  };
}

function addPlayer(scene) {
  const { plan } = scene;
  let frame = null;
  scene.pause = pause;
  function setTime(time) {
    scene.time = $("#time").value = Math.min(time, plan.duration);
    scene.redrawForTime();
    const states = plan.robots.map((robot) => whereIs(robot, scene.time).state);
    const tally = (state) => states.filter((each) => each === state).length;
    const others = [["holding", "holding"], ["transit", "in transit"]].filter(([state]) => tally(state));
    $("#clock").textContent = moment(plan, scene.time) + (plan.start === undefined ? ` of ${elapsed(plan.duration)}` : "");
    $("#time").setAttribute("aria-valuetext", $("#clock").textContent);
    $("#busy").textContent = [["searching", "searching"], ...others].map(([state, words]) => `${tally(state)} ${words}`).join(", ");
  }
  function pause() {
    cancelAnimationFrame(frame);
    frame = null;
    $("#play").textContent = "Play";
  }
  function play() {
    if (scene.time >= plan.duration) setTime(0);
    $("#play").textContent = "Pause";
    let before;
    frame = requestAnimationFrame(function step(now) {
      // No frames come while the page is hidden; the clock must not leap when it is shown again.
      setTime(scene.time + (Math.min(now - (before ?? now), 500) / 1000) * $("#rate").value);
      before = now;
      if (scene.time < plan.duration) frame = requestAnimationFrame(step);
      else pause();
    });
  }
  // The first speed on offer that plays the whole search within a minute is preselected.
  const rates = [1, 3, 10, 30, 100, 300, 1000, 3000, 10000];
  const fitting = rates.find((rate) => plan.duration / rate <= 60) ?? rates.at(-1);
  $("#rate").replaceChildren(...rates.map((rate) => new Option(`${figure(rate)}\u00d7`, rate, false, rate === fitting)));
  $("#time").max = plan.duration;
  // The slider holds fewer digits than the clock, so its end is snapped to the plan's.
  $("#time").oninput = ({ target }) => setTime(plan.duration - target.valueAsNumber < 1e-3 ? Infinity : target.valueAsNumber);
  $("#play").onclick = () => (frame === null ? play() : pause());
  setTime(0);
}

/** Sets the controls for the plan that the scene now has. */
function showControls(scene) {
  const { plan } = scene;
  scene.pause?.();
  showFigures(plan);
  addLayerSwitches(scene);
  $("#card").hidden = true;
  $("#base").hidden = plan.polar;
  $("#print").hidden = plan.marks.length === 0;
  $("#player").hidden = $("#find").hidden = plan.robots.length === 0;
  $("#find label").textContent = spoken("Show robot", plan.roster.noun);
  $("#credit").textContent = plan.credit;
  $("#number").max = plan.robots.at(-1)?.number ?? 1;
  $("#number").placeholder = `1 to ${$("#number").max}`;
  if (plan.robots.length) addPlayer(scene);
}

function createScene(plan) {
  $("#player").hidden = plan.robots.length === 0;
  const scene = new Scene(createMap(plan), plan);
  addBaseMap(scene);
  addSelection(scene);
  addBriefing(scene);
  showControls(scene);
  new ResizeObserver(() => scene.map.invalidateSize()).observe($("#map"));
  return scene;
}

function openPage() {
  const plan = readPlan(JSON.parse($("#plan").textContent));
  showSummary(plan);
  return createScene(plan);
}
