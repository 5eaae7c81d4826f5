// Canvas drawing. A Leaflet object for each shape would not scale to a million vertices.

/** Neighbouring robots get colours far apart; the exports use the same ones. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#aa3377", "#b8860b", "#332288", "#cc3311"];
const colourOf = (robot) => COLOURS[(robot - 1) % COLOURS.length];

/** For the bands of detection that start at each tenth: the more, the deeper. */
const SHADES = ["#ffffff", "#eff5fb", "#deebf5", "#d2e3f2", "#c6dbef", "#b2d2e8", "#9ecae1", "#84bcdb", "#6baed6", "#4292c6"];
const shadeOf = (band) => SHADES[Math.min(9, Math.floor(10 * band.pod_min + 1e-6))];

const ofKind = (kind) => ({ from: "scenery", on: true, only: (shape) => shape.kind === kind });

/** What can be switched on and off, from the bottom up. `from` names the plan's layer. */
const THEMES = [
  { id: "area", label: "Search area", from: "area", on: true, fill: "#fffef9", stroke: "#12344d", width: 1.5 },
  { id: "woods", label: "Woods", ...ofKind("wood"), fill: "#dcecd0" },
  { id: "water", label: "Water", ...ofKind("water"), fill: "#c5e1f2" },
  { id: "likelihood", label: "Likelihood (darker is likelier)", from: "likelihood", on: true, fill: "#7b32be38" },
  { id: "segments", label: "Segments", from: "segments", on: true, stroke: "#7b32be", width: 1 },
  { id: "coverage", label: "Detection", from: "coverage", on: true, fill: SHADES[8], byBand: true },
  { id: "zones", label: "Zones", from: "zones", on: true, fill: "#2f8a3b44", byKind: true },
  { id: "cover", label: "Outlines of zones", from: "cover", on: true, stroke: "#5b8a7299", width: 0.7 },
  { id: "contours", label: "Contours", from: "contours", on: true, stroke: "#a39382", width: 0.5, lettering: true },
  { id: "gaps", label: "Gaps", from: "gaps", on: true, fill: "#f5820055", stroke: "#d55e00", width: 1.2 },
  { id: "cells", label: "Cells", from: "cells", fill: "#0072b212", stroke: "#7b93a6", width: 0.6 },
  { id: "bottleneck", label: "Bottleneck (sets the fleet)", from: "cells", on: true,
    only: (cell) => cell.bottleneck, fill: "#ffd43b80", stroke: "#f5b800", width: 1.5 },
  { id: "assignments", label: "Assignments", from: "assignments", on: true, fill: COLOURS[0], stroke: "#12344d66",
    byCrew: true, width: 1 },
  { id: "streams", label: "Streams", ...ofKind("stream"), stroke: "#7dbbe0", width: 2 },
  { id: "roads", label: "Roads", ...ofKind("road"), stroke: "#d9bf94", width: 3.5 },
  { id: "paths", label: "Paths", ...ofKind("path"), stroke: "#a5825a", width: 1.3, dash: [5, 4] },
  { id: "names", label: "Names", from: "scenery", on: true, only: (shape) => shape.name, lettering: true },
  { id: "obstacles", label: "Obstacles", from: "obstacles", on: true, fill: "#8793a0", stroke: "#616e7c", width: 0.6 },
  { id: "unswept", label: "Not searched", from: "unswept", on: true,
    only: (ground) => ground.reason !== "time", fill: "#e1204c80", stroke: "#c0103a", width: 1 },
  { id: "later", label: "Left for the next shift", from: "unswept", on: true,
    only: (ground) => ground.reason === "time", fill: "#52606d33", stroke: "#52606d", width: 0.8, dash: [4, 3] },
  { id: "walked", label: "GPS logs", from: "walked", on: true, stroke: "#1f293377", width: 0.8 },
  { id: "fronts", label: "Drawn fronts", from: "fronts", on: true, stroke: "#aa3377", width: 2 },
  { id: "searched", label: "Tracks that count", from: "searched", on: true, stroke: "#1f2933", width: 0.8 },
  { id: "transit", label: "Transit", from: "tracks", on: true,
    only: (leg) => leg.kind === "transit", stroke: "#3e4c59", width: 0.9, dash: [2, 3] },
  { id: "transfer", label: "Transfer (no way on the map)", from: "tracks", on: true,
    only: (leg) => leg.kind === "transfer", stroke: "#c0103a", width: 1, dash: [7, 4, 1, 4] },
  { id: "tracks", label: "Tracks", from: "tracks", on: true,
    only: (leg) => leg.kind === "sweep", stroke: COLOURS[0], byRobot: true, width: 1.1 },
  { id: "frontiers", label: "Frontiers", from: "frontiers", on: true, stroke: "#1f293399", width: 1, dash: [5, 3] },
  { id: "positions", label: "Positions on the frontiers", from: "positions", fill: "#1f2933" },
];

/** How a robot looks in each state; without a fill it takes its own colour. */
const STATES = {
  searching: { label: "Searching", size: 1, stroke: "#fff" },
  holding: { label: "Holding for the others", size: 0.7, stroke: "#1f2933" },
  transit: { label: "In transit", size: 0.9, fill: "#fff", stroke: "#1f2933" },
  waiting: { label: "Waiting", size: 0.55, fill: "#fff", stroke: "#616e7c" },
  finished: { label: "Finished", size: 0.5, fill: "#7b8794", stroke: "#fff" },
};

/** A canvas that Leaflet pans and zooms, and that calls `paint(pen)` whenever it has been cleared. */
const Sheet = L.Canvas.extend({
  initialize(paint) {
    L.Canvas.prototype.initialize.call(this, { padding: 0.15 });
    this.paint = paint;
    // During a pinch the map's origin moves on, while the canvas keeps its last view and is stretched to fit.
    this.on("update", () => (this.pen = new Pen(this._ctx, 2 ** this._zoom, this._map.getPixelOrigin(), this._bounds)));
  },
  repaint() {
    this._redraw();
  },
  _draw() {
    this.paint(this.pen);
  },
});

/** Draws places of the plan on a canvas whose pixel is `place * scale - origin`. */
class Pen {
  constructor(context, scale, origin, visible) {
    Object.assign(this, { context, scale, origin });
    this.min = visible.min.add(origin).divideBy(scale);
    this.max = visible.max.add(origin).divideBy(scale);
    context.lineJoin = context.lineCap = "round";
  }

  x(place) {
    return place * this.scale - this.origin.x;
  }

  y(place) {
    return place * this.scale - this.origin.y;
  }

  sees(shape) {
    return shape.right >= this.min.x && shape.left <= this.max.x && shape.bottom >= this.min.y && shape.top <= this.max.y;
  }

  /** Extends the path through vertices `from` to `to` of a ring, skipping steps too small to see. */
  trace(ring, from, to) {
    for (let i = from, lastX = Infinity, lastY = Infinity; i <= to; i++) {
      const x = this.x(ring[2 * i]);
      const y = this.y(ring[2 * i + 1]);
      if (i === to || Math.abs(x - lastX) + Math.abs(y - lastY) > 0.7) this.context.lineTo((lastX = x), (lastY = y));
    }
  }

  /** Draws shapes in a style with the members of a theme. */
  shapes(shapes, { fill, stroke, width = 1, dash = [], byRobot, byCrew, byBand, byKind }) {
    const { context } = this;
    context.setLineDash(dash);
    for (const shape of shapes) {
      if (!this.sees(shape)) continue;
      if (shape.dimension === 0) {
        this.dot(shape.left, shape.top, 2, fill);
        continue;
      }
      context.beginPath();
      for (const ring of shape.rings) {
        context.moveTo(this.x(ring[0]), this.y(ring[1]));
        this.trace(ring, 1, ring.length / 2 - 1);
      }
      if (fill && shape.dimension === 2) {
        context.fillStyle = byCrew ? `${colourOf(shape.crew)}1f` : byBand ? shadeOf(shape) : byKind ? coverOf(shape.kind) : shape.shade ?? fill;
        context.fill("evenodd");
      }
      if (stroke) {
        // A fence among the obstacles has no fill to show it.
        context.lineWidth = fill && shape.dimension === 1 ? 2 : width;
        context.strokeStyle = byRobot ? colourOf(shape.robot) : stroke;
        context.stroke();
      }
    }
    context.setLineDash([]);
  }

  /** Draws the part of a leg that is covered between two times. */
  trail(leg, since, until, width) {
    if (leg.times[0] > until || leg.times.at(-1) < since || !this.sees(leg)) return;
    const { context } = this;
    const [from, to] = [placeOn(leg, since), placeOn(leg, until)];
    context.beginPath();
    context.moveTo(this.x(from.x), this.y(from.y));
    this.trace(leg.rings[0], from.vertex + 1, to.vertex);
    context.lineTo(this.x(to.x), this.y(to.y));
    context.lineWidth = width;
    context.strokeStyle = colourOf(leg.robot);
    context.stroke();
  }

  dot(x, y, radius, fill, stroke) {
    const { context } = this;
    context.beginPath();
    context.arc(this.x(x), this.y(y), radius, 0, 2 * Math.PI);
    context.fillStyle = fill;
    context.fill();
    if (stroke) {
      context.lineWidth = Math.min(1.5, radius / 3);
      context.strokeStyle = stroke;
      context.stroke();
    }
  }

  robot(number, { x, y, state }, radius) {
    const { size, fill = colourOf(number), stroke } = STATES[state];
    this.dot(x, y, size * radius, fill, stroke);
  }

  /** Writes beside a place, with a halo that keeps the text legible over tracks. */
  label(text, x, y, offset) {
    const { context } = this;
    Object.assign(context, { font: "600 12px system-ui, sans-serif", lineWidth: 3, strokeStyle: "#fff", fillStyle: "#1f2933" });
    context.strokeText(text, this.x(x) + offset, this.y(y) - offset);
    context.fillText(text, this.x(x) + offset, this.y(y) - offset);
  }
}

/**
 * The plan on a map, on three sheets so that a frame of playback costs only what moved: the ground, the trails, which
 * grow with the clock, and the robots. Set `time`, `selected`, `overTiles` or a theme's `on`, then call a redraw.
 * While `locked`, a click selects nothing.
 */
class Scene {
  constructor(map, plan) {
    Object.assign(this, { map, overTiles: false, showRobots: true, themes: THEMES });
    this.take(plan);
    this.ground = new Sheet((pen) => this.paintGround(pen)).addTo(map);
    this.trails = new Sheet((pen) => this.paintTrails(pen, 0)).addTo(map);
    this.robots = new Sheet((pen) => this.paintRobots(pen)).addTo(map);
    this.redraw();
  }

  /** Starts afresh with a plan, but keeps the themes that are on. */
  take(plan) {
    Object.assign(this, { plan, time: 0, trailsUntil: 0, selected: null });
    const shapesOf = (theme) => (plan.layers[theme.from] ?? []).filter(theme.only ?? Boolean);
    this.themes = this.themes.map((theme) => ({ ...theme, shapes: shapesOf(theme) }));
    this.lane = laneWidth(plan);
    this.tracks = this.themes.find((theme) => theme.id === "tracks");
  }

  redraw() {
    [this.ground, this.trails, this.robots].forEach((sheet) => sheet.repaint());
  }

  redrawForTime() {
    if (this.time < this.trailsUntil) this.trails.repaint();
    else this.paintTrails(this.trails.pen, this.trailsUntil);
    this.robots.repaint();
  }

  /** From 0.4, where lanes are a few pixels apart, to 1, where there is room for full-size symbols. */
  room(pen) {
    return Math.max(0.4, Math.min(1, (this.lane * pen.scale) / 9));
  }

  paintGround(pen) {
    for (const theme of this.themes.filter((each) => each.on && (each.fill || each.stroke))) {
      const ofRobots = theme.from === "tracks";
      const seeThrough = this.overTiles && ["area", "obstacles", "coverage", "woods", "water"].includes(theme.id);
      pen.context.globalAlpha = ofRobots ? (this.selected?.legs ? 0.4 : 0.65) : seeThrough ? 0.4 : 1;
      // A crew's tint would hide the kinds of its ground, the gaps and the likelihood.
      const untinted = theme.byCrew && this.themes.some((each) => ["zones", "gaps", "likelihood"].includes(each.id) && each.on && each.shapes.length);
      const thinned = ofRobots ? this.room(pen) : theme.from === "scenery" ? Math.max(0.2, Math.min(1, pen.scale / 2 ** 15)) : 1;
      pen.shapes(theme.shapes, untinted ? { stroke: "#12344d" } : { ...theme, width: (theme.width ?? 1) * thinned });
    }
    pen.context.globalAlpha = 1;
    const named = this.themes.filter((each) => each.on && each.lettering).flatMap((theme) => theme.shapes);
    paintLabels(pen, named);
  }

  paintTrails(pen, since) {
    this.trailsUntil = this.time;
    if (this.tracks.on && this.time > since && !this.selected?.legs) {
      const width = 2.2 * this.room(pen);
      this.tracks.shapes.forEach((leg) => pen.trail(leg, since, this.time, width));
    }
  }

  paintRobots(pen) {
    paintNames(pen, this.plan, this.themes.find((theme) => theme.id === "assignments").on);
    if (this.selected?.rings) pen.shapes([this.selected], { stroke: "#1f2933", width: 3 });
    if (this.showRobots) {
      const radius = 2 + 3.5 * this.room(pen);
      const places = this.plan.robots.map((robot) => [robot.number, whereIs(robot, this.time)]);
      for (const state of Object.keys(STATES).reverse()) {
        places.forEach(([number, place]) => place.state === state && pen.robot(number, place, radius));
      }
    }
    if (this.selected?.legs) this.paintSelected(pen, this.selected);
  }

  paintSelected(pen, robot) {
    const colour = colourOf(robot.number);
    pen.shapes(robot.legs, { stroke: "#fff", width: 7 });
    for (const leg of robot.legs) {
      pen.shapes([leg], leg.kind !== "sweep" ? { stroke: "#1f2933", width: 2, dash: [2, 5] } : { stroke: colour, width: 3.5 });
    }
    const [start, finish, now] = [-Infinity, Infinity, this.time].map((time) => whereIs(robot, time));
    pen.dot(start.x, start.y, 4, "#fff", colour);
    pen.dot(finish.x, finish.y, 4, "#1f2933", "#fff");
    pen.dot(now.x, now.y, 8, colour, "#fff");
    pen.label("Start", start.x, start.y, 8);
    if (Math.hypot(finish.x - start.x, finish.y - start.y) * pen.scale > 40) pen.label("Finish", finish.x, finish.y, 8);
  }
}

/** Roughly the distance between neighbouring tracks: the ground shared out along their length. */
function laneWidth({ layers, summary }) {
  const leg = layers.tracks.find((each) => each.length_m > 0);
  if (!leg || !(summary.freeAreaM2 > 0 && summary.trackLengthM > 0)) return Infinity;
  return summary.freeAreaM2 / summary.trackLengthM / metresPerUnit({ x: leg.left, y: leg.top });
}

/** A legend symbol, drawn by the pen that draws the map. */
function swatch(paint) {
  const canvas = Object.assign(document.createElement("canvas"), { width: 52, height: 32 });
  const context = canvas.getContext("2d");
  context.scale(2, 2);
  paint(new Pen(context, 1, L.point(0, 0), L.bounds([0, 0], [26, 16])));
  return canvas;
}

function themeSwatch(theme) {
  if (!theme.fill && !theme.stroke) return swatch((pen) => pen.label("Aa", 5, 12, 0));
  const dimension = theme.shapes[0].dimension === 0 && !theme.stroke ? 0 : theme.fill ? 2 : 1;
  const ring = dimension === 2 ? [2, 2, 24, 2, 24, 14, 2, 14, 2, 2] : [1, 8, 25, 8];
  const shape = { dimension, rings: [ring], robot: 1, crew: 1, pod_min: theme.least ?? 0.8, kind: theme.kind ?? "wood", left: 13, right: 13, top: 8, bottom: 8 };
  return swatch((pen) => pen.shapes([shape], theme));
}
