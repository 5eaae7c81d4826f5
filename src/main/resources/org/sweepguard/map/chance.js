// Where the subject may be, and how the chance of a find grows.

/**
 * @typedef {Shape & {poa: number, area_m2: number, shade?: string}} Likely
 * @typedef {{timeS: number, probability: number}} Moment
 */

/** Rounded down, and no finer than a likelihood is known. @param {number} chance */
const wholePercent = (chance) => (chance > 0 && chance < 0.01 ? "under 1 %" : `${Math.floor(100 * chance + 1e-9)} %`);

/**
 * That a search is still on says that it has missed so far, so a shift's chance leaves that part out.
 * @param {{successCurve?: Moment[]}} summary
 * @param {number} success
 */
function ofThisShift({ successCurve }, success) {
  const before = successCurve?.[0].probability ?? 0;
  return before < 1 ? (success - before) / (1 - before) : 0;
}

/**
 * By the root of the density, which keeps the outer rings in sight.
 * @param {Likely[]} shapes
 */
function shadeLikelihood(shapes) {
  const densest = shapes.reduce((most, { poa, area_m2 }) => Math.max(most, poa / area_m2), 0);
  for (const shape of shapes)
    shape.shade = `rgb(123 50 190 / ${0.22 * Math.sqrt(shape.poa / shape.area_m2 / densest)})`;
}

/** @param {Plan} plan */
function plotChance({ summary }) {
  const curve = summary.successCurve ?? [];
  const end = curve.at(-1);
  $("#chance").hidden = !end?.timeS;
  if (!end?.timeS) return;
  const last = ofThisShift(summary, end.probability);
  const top = [0.05, 0.1, 0.25, 0.5].find((chance) => chance >= last) ?? 1;
  const points = curve.map(({ timeS, probability }) => [
    44 + (220 * timeS) / end.timeS,
    88 - (80 * ofThisShift(summary, probability)) / top,
  ]);
  const label = `The chance of a find grows to ${wholePercent(last)} in ${elapsed(end.timeS)}`;
  $("#chance div").replaceChildren(
    svg(
      "svg",
      { viewBox: "0 0 270 106", role: "img", "aria-label": label },
      svg("path", { d: "M44 8H264M44 48H264M44 88H264", stroke: "#cbd2d9" }),
      svg("polyline", { points: points.join(" "), fill: "none", stroke: "#7b32be", "stroke-width": 2 }),
      ...[0, 0.5, 1].map((part) => svg("text", { x: 40, y: 92 - 80 * part }, `${figure(100 * part * top, 1)} %`)),
      ...[0.5, 1].map((part) =>
        svg("text", { x: 64 + 200 * part, y: 103 }, elapsed(part * end.timeS + 30).slice(0, -3)),
      ),
    ),
  );
}

/**
 * @param {Plan} plan
 * @param {Ground} ground
 * @returns {Row[]}
 */
function priorityRows({ labels }, { priority, poa }) {
  if (!priority) return [];
  return [
    ["Priority", `${priority} of ${labels.length}`],
    ["Subject here (POA)", wholePercent(poa ?? 0)],
  ];
}
