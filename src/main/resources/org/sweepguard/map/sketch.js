// The map on a briefing sheet. It is SVG, which prints sharp and costs no memory for each page.

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
function svg(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** Round scales, from one power of ten to the next. */
const SCALES = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10];

/** @type {(least: number, series: number[]) => number} */
function roundedUp(least, series) {
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * (series.find((times) => times * decade >= least) ?? 10);
}

/** @param {Box[]} shapes */
const boxOf = (shapes) =>
  L.bounds(shapes.flatMap((shape) => [L.point(shape.left, shape.top), L.point(shape.right, shape.bottom)]));

class Sketch {
  static WIDTH = 700;

  /** The metres of paper for each pixel, since briefing.css prints the width as 185 mm. */
  static PAPER = 0.185 / Sketch.WIDTH;

  /** @type {Room[]} */
  texts = [];

  /**
   * @param {L.Bounds} box what must be in view
   * @param {number} height
   */
  constructor(box, height) {
    this.height = height;
    this.centre = box.getCenter();
    const metres = metresPerUnit(this.centre);
    const { x, y } = box.getSize();
    const needed = (metres * Math.max(x / (Sketch.WIDTH - 80), y / (height - 70))) / Sketch.PAPER;
    this.denominator = roundedUp(Math.max(500, needed), SCALES);
    this.metresPerPixel = this.denominator * Sketch.PAPER;
    this.scale = metres / this.metresPerPixel;
    this.root = svg("svg", { viewBox: `0 0 ${Sketch.WIDTH} ${height}` });
  }

  /** @type {(x: number, y: number) => [number, number]} */
  pixel = (x, y) => [
    Math.round(10 * ((x - this.centre.x) * this.scale + Sketch.WIDTH / 2)) / 10,
    Math.round(10 * ((y - this.centre.y) * this.scale + this.height / 2)) / 10,
  ];

  /** The ring round what is in view. */
  frame() {
    const { x, y } = this.centre;
    const [dx, dy] = [Sketch.WIDTH / 2 / this.scale, this.height / 2 / this.scale];
    return Float64Array.of(x - dx, y - dy, x + dx, y - dy, x + dx, y + dy, x - dx, y + dy, x - dx, y - dy);
  }

  /** @param {Box} box */
  sees(box) {
    const [[left, top], [right, bottom]] = [this.pixel(box.left, box.top), this.pixel(box.right, box.bottom)];
    return right >= 0 && left <= Sketch.WIDTH && bottom >= 0 && top <= this.height;
  }

  /**
   * @param {Shape[]} shapes
   * @param {string} name their class in the style sheet
   */
  draw(shapes, name, color = "#1f2933") {
    for (const shape of shapes.filter((each) => this.sees(each))) {
      let d = "";
      for (const ring of shape.rings) {
        for (let i = 0; i < ring.length; i += 2) d += (i ? "L" : "M") + this.pixel(ring[i], ring[i + 1]);
      }
      const outline = shape.dimension === 0 ? `${d}h0` : d;
      this.root.append(svg("path", { d: outline, class: `${name} dimension-${shape.dimension}`, color }));
    }
  }

  /**
   * An arrow on each step that has room for one, unless another has just been drawn.
   * @param {Step[]} steps
   * @param {string} fill
   */
  arrows(steps, fill) {
    let since = Infinity;
    for (const { x, y, dx, dy, length, bearing } of steps) {
      since += length * this.scale;
      if (since < 120 || length * this.scale < 4) continue;
      since = 0;
      const transform = `translate(${this.pixel(x + dx / 2, y + dy / 2)}) rotate(${bearing})`;
      this.root.append(svg("path", { d: "M0 -4l3 8h-6z", fill, transform }));
    }
  }

  /**
   * Leaves a text out if an earlier one is there, and tells whether it was written.
   * @param {string} text
   * @param {string} name
   * @param {number} x
   * @param {number} y
   */
  write(text, name, x, y) {
    const room = { x, y, halfWidth: text.length * (["start", "end"].includes(name) ? 4 : 3), halfHeight: 5 };
    if (!text || this.texts.some((other) => overlap(room, other))) return false;
    this.texts.push(room);
    this.root.append(svg("text", { x, y, class: name }, text));
    return true;
  }

  /**
   * The text goes above or below the circle.
   * @param {Place} place
   * @param {string} name
   * @param {string} text
   */
  mark(place, name, text) {
    const [x, y] = this.pixel(place.x, place.y);
    this.root.append(svg("circle", { cx: x, cy: y, r: name === "start" ? 5 : 3, class: name }));
    (name === "end" ? [y + 12, y - 12] : [y - 12, y + 12]).some((line) => this.write(text, name, x, line));
  }

  /**
   * Names a point, or points to it from the edge if it is out of view.
   * @param {Place} place
   * @param {string} text
   */
  landmark(place, text) {
    const way = stepFrom(this.centre, place.x - this.centre.x, place.y - this.centre.y);
    const [dx, dy] = [way.dx * this.scale, way.dy * this.scale];
    if (Math.abs(dx) < Sketch.WIDTH / 2 - 15 && Math.abs(dy) < this.height / 2 - 15) {
      this.mark(place, "start", text);
      return;
    }
    const part = Math.min((Sketch.WIDTH / 2 - 40) / Math.abs(dx), (this.height / 2 - 40) / Math.abs(dy));
    const [x, y] = [Sketch.WIDTH / 2 + part * dx, this.height / 2 + part * dy];
    this.root.append(
      svg("path", { d: "M0 -9l5 16l-5 -4l-5 4z", transform: `translate(${x} ${y}) rotate(${way.bearing})` }),
    );
    [y + 16, y - 16].some((line) => this.write(text, "start", x, line));
  }

  /** @param {Scenery[]} shapes */
  names(shapes) {
    const view = L.bounds([30, 20], [Sketch.WIDTH - 30, this.height - 20]);
    for (const { x, y, angle, text, kind } of labelsOf(shapes, this.pixel, view, this.texts)) {
      const transform = `translate(${x} ${y}) rotate(${(angle * 180) / Math.PI})`;
      this.root.append(svg("text", { transform, class: "name", "data-kind": kind }, text));
    }
  }

  /**
   * Eastings stand along the top, and northings down the left.
   * @param {Utm} utm
   */
  grid(utm) {
    const metres = roundedUp(80 * this.metresPerPixel, [1, 2, 5]);
    const middle = utm.of(this.centre);
    const reach = Math.max(Sketch.WIDTH, this.height) * this.metresPerPixel;
    for (const upright of [true, false]) {
      const [across, along] = upright ? [middle.easting, middle.northing] : [middle.northing, middle.easting];
      for (let at = metres * Math.ceil((across - reach) / metres); at < across + reach; at += metres) {
        const [[x0, y0], [x1, y1]] = [along - reach, along + reach].map((end) => {
          const { x, y } = upright ? utm.placeOf(at, end, this.centre) : utm.placeOf(end, at, this.centre);
          return this.pixel(x, y);
        });
        const [x, y] = upright
          ? [x0 + ((x1 - x0) * (8 - y0)) / (y1 - y0), 8]
          : [22, y0 + ((y1 - y0) * (22 - x0)) / (x1 - x0)];
        this.root.append(svg("path", { d: `M${x0},${y0}L${x1},${y1}`, class: "utm", "data-metres": at }));
        if (x > 20 && x < Sketch.WIDTH - 50 && y > 4 && y < this.height - 40) this.write(String(at), "utm", x, y);
      }
    }
  }

  /**
   * Frames what another sketch enlarges.
   * @param {L.Bounds} box
   * @param {string} letter
   */
  outline(box, letter) {
    const [[x, y], [right, bottom]] = [box.getTopLeft(), box.getBottomRight()].map((at) => this.pixel(at.x, at.y));
    this.root.append(
      svg("path", { d: `M${x} ${y}H${right}V${bottom}H${x}z`, class: "bar" }),
      svg("text", { x: x + 9, y: y + 10 }, letter),
    );
  }

  scaleBar() {
    const metres = roundedUp(60 * this.metresPerPixel, [1, 2, 5]);
    const [width, y] = [metres / this.metresPerPixel, this.height - 10];
    this.root.append(svg("path", { d: `M14 ${y - 6}v6h${width}v-6`, class: "bar" }));
    this.write(distance(metres), "scale", 14 + width / 2, y - 10);
    this.write(`1:${figure(this.denominator)}`, "scale", 50 + width, y - 3);
  }

  northArrow() {
    const x = Sketch.WIDTH - 22;
    this.root.append(svg("path", { d: `M${x} 24l8 28l-8 -7l-8 7z` }), svg("text", { x, y: 15 }, "N"));
  }
}

/**
 * @param {Sketch} sketch
 * @param {Plan} plan
 * @param {Crew} crew
 */
function drawGround(sketch, { layers }, { number, ground, utm }) {
  /** @param {string[]} kinds */
  const scenery = (...kinds) => {
    for (const kind of kinds)
      sketch.draw(
        layers.scenery.filter((shape) => shape.kind === kind),
        kind,
      );
  };
  scenery("wood", "water");
  sketch.draw(layers.area, "area");
  for (const zone of layers.zones) sketch.draw([zone], "zone", coverOf(zone.kind));
  sketch.draw(layers.gaps, "gap");
  sketch.draw(ground, layers.zones.length + layers.gaps.length ? "border" : "ground", colourOf(number));
  for (const contour of layers.contours) sketch.draw([contour], contour.name ? "contour index" : "contour");
  scenery("stream", "road", "path", "place", "spot");
  sketch.draw(layers.obstacles, "obstacle");
  for (const left of layers.unswept) sketch.draw([left], left.reason === "time" ? "later" : "unswept");
  sketch.draw(layers.walked, "walked");
  if (utm) sketch.grid(utm);
}

/**
 * @param {Sketch} sketch
 * @param {Plan} plan
 * @param {Crew} crew
 */
function drawMarks(sketch, plan, { robots, marks, lanes }) {
  const { base, lastSeen } = plan;
  if (base) sketch.landmark(base, "Base");
  if (lastSeen) sketch.landmark(lastSeen, "Last seen");
  // The members of a crew stand close, and wait at much the same places as the first. The table explains the numbers.
  for (const mark of marks.filter(({ x, y }) => x !== base?.x || y !== base.y)) {
    const [word, count] = mark.label.split(" ");
    if (word === "wait") {
      if (mark.robot === robots[0].number) sketch.mark(mark, word, `W${count}`);
    } else if (robots.length > 1) sketch.mark(mark, word, word === "start" ? codeOf(plan, mark.robot) : "");
    else sketch.mark(mark, word, count ? (word === "start" ? count : "") : word);
  }
  lanes.forEach(({ x, y, dx, dy }, i) => {
    [0.2, 0.35, 0.65].some((part) => sketch.write(`L${i + 1}`, "lane", ...sketch.pixel(x + part * dx, y + part * dy)));
  });
}

/**
 * @param {Plan} plan
 * @param {Crew} crew
 * @param {L.Bounds} box
 * @param {number} height
 */
function sketchOf(plan, crew, box, height) {
  const sketch = new Sketch(box, height);
  drawGround(sketch, plan, crew);
  sketch.draw(
    plan.layers.tracks.filter((leg) => leg.kind === "sweep" && crewOf(leg) !== crew.number),
    "others",
  );
  for (const robot of crew.robots) {
    for (const leg of robot.legs) sketch.draw([leg], leg.kind, colourOf(robot.number));
    sketch.arrows(searchSteps(robot.legs), colourOf(robot.number));
  }
  sketch.scaleBar();
  if (!plan.polar) sketch.northArrow();
  drawMarks(sketch, plan, crew);
  sketch.names([...plan.layers.scenery, ...plan.layers.contours, ...plan.layers.zones]);
  // Only now, so that no line runs through a text.
  sketch.root.append(...sketch.root.querySelectorAll("text"));
  return sketch;
}
