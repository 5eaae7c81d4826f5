// What lies under a click.

/** Returns `{robot}`, `{shape, layer}` or null. Robots come before lines, and lines before areas. */
function pick(scene, latlng) {
  const { x, y } = L.CRS.EPSG3857.latLngToPoint(latlng, 0);
  const pixel = 2 ** -scene.map.getZoom();
  if (scene.showRobots) {
    const robot = nearest(scene.plan.robots, 12 * pixel, (each) => {
      const place = whereIs(each, scene.time);
      return Math.hypot(place.x - x, place.y - y);
    });
    if (robot) return { robot };
  }
  const themes = scene.themes.filter((theme) => theme.on && (theme.from === "tracks" || theme.from in DESCRIBE)).reverse();
  const reach = 6 * pixel;
  const near = themes.flatMap((theme) => theme.shapes
    .filter((shape) => x > shape.left - reach && x < shape.right + reach && y > shape.top - reach && y < shape.bottom + reach)
    .map((shape) => ({ shape, layer: theme.from })));
  const found =
    nearest(near.filter(({ shape }) => shape.dimension === 1), reach, ({ shape }) => distanceToLine(shape.rings[0], x, y)) ??
    near.find(({ shape }) => shape.dimension === 2 && encloses(shape.rings, x, y));
  if (found?.layer === "tracks") return { robot: scene.plan.robots.find((robot) => robot.number === found.shape.robot) };
  return found ?? null;
}

function nearest(candidates, within, distanceOf) {
  let best;
  for (const candidate of candidates) {
    const away = distanceOf(candidate);
    if (away < within) [best, within] = [candidate, away];
  }
  return best;
}

function distanceToLine(line, x, y) {
  const point = L.point(x, y);
  let least = Infinity;
  for (let i = 2; i < line.length; i += 2) {
    const [from, to] = [L.point(line[i - 2], line[i - 1]), L.point(line[i], line[i + 1])];
    least = Math.min(least, L.LineUtil.pointToSegmentDistance(point, from, to));
  }
  return least;
}

/** The even-odd rule. */
function encloses(rings, x, y) {
  let inside = false;
  for (const ring of rings) {
    for (let i = 2; i < ring.length; i += 2) {
      const [x0, y0, x1, y1] = ring.subarray(i - 2, i + 2);
      if (y0 > y !== y1 > y && x < x0 + ((x1 - x0) * (y - y0)) / (y1 - y0)) inside = !inside;
    }
  }
  return inside;
}
