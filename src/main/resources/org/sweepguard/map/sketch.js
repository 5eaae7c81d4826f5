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

class Sketch {
  static WIDTH = 700;

  /** The middle and half the width of each mark's text. @type {{x: number, y: number, half: number}[]} */
  texts = [];

  /**
   * @param {Shape[]} shapes what must be in view
   * @param {number} height
   */
  constructor(shapes, height) {
    this.height = height;
    const box = L.bounds(
      shapes.flatMap((shape) => [L.point(shape.left, shape.top), L.point(shape.right, shape.bottom)]),
    );
    this.centre = box.getCenter();
    const least = 50 / metresPerUnit(this.centre);
    const { x, y } = box.getSize();
    this.scale = Math.min((Sketch.WIDTH - 110) / Math.max(x, least), (this.height - 90) / Math.max(y, least));
    this.root = svg("svg", { viewBox: `0 0 ${Sketch.WIDTH} ${this.height}` });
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
   * The text goes above or below the circle, and is left out if earlier ones take up both places.
   * @param {Place} place
   * @param {string} name
   * @param {string} text
   */
  mark(place, name, text) {
    const [x, y] = this.pixel(place.x, place.y);
    this.root.append(svg("circle", { cx: x, cy: y, r: name === "start" ? 5 : 3, class: name }));
    const half = text.length * (name === "wait" ? 3 : 4);
    const free = (name === "end" ? [y + 17, y - 8] : [y - 8, y + 17]).find((line) =>
      this.texts.every((other) => Math.abs(other.x - x) > other.half + half || Math.abs(other.y - line) > 9),
    );
    if (!text || free === undefined) return;
    this.texts.push({ x, y: free, half });
    this.root.append(svg("text", { x, y: free, class: name }, text));
  }

  scaleBar() {
    const metresPerPixel = metresPerUnit(this.centre) / this.scale;
    const decade = 10 ** Math.floor(Math.log10(150 * metresPerPixel));
    const metres = decade * ([5, 2].find((times) => times * decade <= 150 * metresPerPixel) ?? 1);
    const [width, y] = [metres / metresPerPixel, this.height - 10];
    this.root.append(
      svg("path", { d: `M14 ${y - 6}v6h${width}v-6`, class: "bar" }),
      svg("text", { x: 14 + width / 2, y: y - 6, class: "scale" }, distance(metres)),
    );
  }

  northArrow() {
    const x = Sketch.WIDTH - 22;
    this.root.append(svg("path", { d: `M${x} 24l8 28l-8 -7l-8 7z` }), svg("text", { x, y: 19 }, "N"));
  }
}

/**
 * @param {Plan} plan
 * @param {Crew} crew
 * @param {number} height
 */
function sketchOf({ layers, base, polar }, { number, robots, legs, ground, marks }, height) {
  const sketch = new Sketch([...legs, ...ground], height);
  sketch.draw(layers.area, "area");
  sketch.draw(ground, "ground", colourOf(number));
  sketch.draw(layers.obstacles, "obstacle");
  sketch.draw(layers.unswept, "unswept");
  sketch.draw(
    layers.tracks.filter((leg) => leg.kind === "sweep" && crewOf(leg) !== number),
    "others",
  );
  for (const robot of robots) {
    for (const leg of robot.legs) sketch.draw([leg], leg.kind, colourOf(robot.number));
    sketch.arrows(searchSteps(robot.legs), colourOf(robot.number));
  }
  if (base) sketch.mark(base, "start", "Base");
  // The members of a crew stand close, and wait at much the same places as the first. The table explains the numbers.
  for (const mark of marks.filter(({ x, y }) => x !== base?.x || y !== base.y)) {
    const [word, count] = mark.label.split(" ");
    if (word === "wait") {
      if (mark.robot === robots[0].number) sketch.mark(mark, word, `W${count}`);
    } else if (robots.length > 1) sketch.mark(mark, word, word === "start" ? `R${mark.robot}` : "");
    else sketch.mark(mark, word, count ? (word === "start" ? count : "") : word);
  }
  sketch.scaleBar();
  if (!polar) sketch.northArrow();
  return sketch;
}
