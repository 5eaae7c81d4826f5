// What a sheet's map shows too small to walk from, and is drawn again, larger.

/** Lanes can be told apart from so many pixels, which are 2 mm on paper. */
const LEGIBLE = 7.5;

/** So many sharp turns between steps too short to tell apart, within one inset, are a tangle. */
const TANGLE = 12;

/**
 * @param {Plan} plan
 * @param {Crew} crew
 * @param {Sketch} sketch of all of the crew's ground
 * @param {number} spacing of the closest lanes, in metres
 * @returns {{box: L.Bounds, height: number}[]}
 */
function insetsFor(plan, crew, sketch, spacing) {
  const steps = searchSteps(crew.legs);
  const times = Math.min(3, Math.ceil((LEGIBLE * sketch.metresPerPixel) / spacing));
  if (times > 1) return partsOf(sketch, steps, times).map((box) => ({ box, height: 880 }));
  const tangle = tangleIn(sketch, steps, plan.layers.obstacles);
  return tangle ? [{ box: tangle, height: 400 }] : [];
}

/**
 * The parts of a sketch that hold a track, each to fill a page at so many times the scale.
 * @param {Sketch} sketch
 * @param {Step[]} steps
 * @param {number} times
 */
function partsOf(sketch, steps, times) {
  const all = L.bounds(steps.flatMap(({ x, y, dx, dy }) => [L.point(x, y), L.point(x + dx, y + dy)]));
  const whole = all.getSize();
  const counts = whole
    .multiplyBy(sketch.scale * times)
    .unscaleBy([620, 810])
    .floor()
    .add([1, 1]);
  const size = whole.unscaleBy(counts);
  const parts = [];
  for (let row = 0; row < counts.y; row++) {
    for (let column = 0; column < counts.x; column++) {
      const corner = all.getTopLeft().add(size.scaleBy([column, row]));
      parts.push(L.bounds(corner, corner.add(size)));
    }
  }
  return parts.filter((part) =>
    steps.some(({ x, y, dx, dy }) => L.LineUtil.clipSegment(L.point(x, y), L.point(x + dx, y + dy), part)),
  );
}

/**
 * The box with the most turns that cannot be made out, if they are many and it has an obstacle.
 * @param {Sketch} sketch
 * @param {Step[]} steps
 * @param {Shape[]} obstacles
 */
function tangleIn(sketch, steps, obstacles) {
  const turns = steps.filter((step, i) => i && step.length * sketch.scale < LEGIBLE && !goesOn(steps[i - 1], step));
  const half = L.point(110, 60).divideBy(sketch.scale);
  const boxes = turns
    .filter((_, i) => i % Math.ceil(turns.length / 200) === 0)
    .map(({ x, y }) => L.bounds(L.point(x, y).subtract(half), L.point(x, y).add(half)))
    .map((box) => ({ box, count: turns.filter(({ x, y }) => box.contains([x, y])).length }));
  const [worst] = boxes.sort((a, b) => b.count - a.count);
  return worst?.count >= TANGLE && obstacles.some((shape) => worst.box.intersects(boxOf([shape]))) ? worst.box : null;
}
