// Outlines by measure: the size of one, and a circle as one.

/** @typedef {import("./search.js").Drawn} Drawn */

const CIRCLE_CORNERS = 24;

/** @type {(corner: [lon: number, lat: number]) => L.Point} */
const placeOf = ([lon, lat]) => L.CRS.EPSG3857.latLngToPoint(L.latLng(lat, lon), 0);

/**
 * The ground within an outline, or the length of a line.
 * @param {Drawn} shape
 */
export function sizeOf({ closed, points }) {
  const places = points.map(placeOf);
  const steps = places.slice(1).map(({ x, y }, i) => {
    const from = places[closed ? 0 : i];
    return measured(stepFrom(from, x - from.x, y - from.y));
  });
  if (!closed) return distance(totalOf(steps));
  const twice = steps.slice(1).reduce((sum, step, i) => sum + steps[i].dx * step.dy - steps[i].dy * step.dx, 0);
  const hectares = Math.abs(twice) / 2e4;
  return hectares < 100 ? `${figure(hectares, 1)} ha` : surface(1e4 * hectares);
}

/**
 * Its corners lie outside the circle, so that it holds all that is within the radius.
 * @param {L.LatLng} middle
 * @param {number} radius in metres
 * @returns {Drawn["points"]}
 */
export function circleRound(middle, radius) {
  const centre = placeOf([middle.lng, middle.lat]);
  const reach = radius / Math.cos(Math.PI / CIRCLE_CORNERS);
  return Array.from({ length: CIRCLE_CORNERS }, (_, i) => {
    const angle = (2 * Math.PI * i) / CIRCLE_CORNERS;
    const guess = L.point(Math.sin(angle), -Math.cos(angle)).multiplyBy(reach / metresPerUnit(centre));
    const way = guess.multiplyBy(reach / measured(stepFrom(centre, guess.x, guess.y)).length);
    const { lng, lat } = L.CRS.EPSG3857.pointToLatLng(centre.add(way), 0);
    return [Number(lng.toFixed(7)), Number(lat.toFixed(7))];
  });
}
