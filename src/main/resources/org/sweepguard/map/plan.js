// The plan in memory. Places are Web Mercator pixels at zoom 0, so drawing is one multiplication and one subtraction.

/** Decodes what PageData.java wrote. */
function readPlan(data) {
  const projection = projectionFor(data.layers, data.near);
  const layers = { walked: [], center: [] };
  for (const [name, { fields, shapes }] of Object.entries(data.layers)) {
    layers[name] = shapes.map((shape) => readShape(shape, fields, projection));
  }
  nameTerrain(layers);
  shadeLikelihood(layers.likelihood);
  const robots = robotsOf(layers.tracks);
  const labels = layers.assignments.filter((shape) => shape.dimension === 0);
  layers.assignments = layers.assignments.filter((shape) => shape.dimension === 2);
  return {
    summary: JSON.parse(data.summary),
    start: data.start,
    roster: data.roster ?? { noun: "Robot", robots: [], crews: [] },
    credit: layers.scenery.length ? OSM_CREDIT : "",
    lastSeen: layers.center.map(({ left, top }) => ({ x: left, y: top }))[0] ?? null,
    polar: projection.polar,
    layers,
    robots,
    labels,
    marks: placeMarks(data.marks, projection.project),
    base: baseOf(robots),
    duration: robots.reduce((latest, robot) => Math.max(latest, robot.legs.at(-1).times.at(-1)), 0),
  };
}

/** The layers that show where the search is, best first: obstacles may lie far outside it. */
const FRAMING_LAYERS = ["area", "coverage", "assignments", "cells", "tracks", "frontiers", "positions", "unswept", "scenery"];

/**
 * Longitudes are unwrapped round the plan, or round a longitude near it, which keeps it whole at the antimeridian.
 * Mercator fails near a pole, so there the globe is first turned to put the plan on the equator, and no base map fits.
 */
function projectionFor(layers, near) {
  const first = FRAMING_LAYERS.map((name) => layers[name].shapes[0]).find(Boolean);
  const [firstLon, lat0] = first ? first[2][0].slice(0, 2).map((units) => units / 1e7) : [0, 0];
  const lon0 = firstLon - 360 * Math.round((firstLon - (near ?? firstLon)) / 360);
  const polar = Math.abs(lat0) > 83;
  const radians = Math.PI / 180;
  const [sin0, cos0] = [Math.sin(lat0 * radians), Math.cos(lat0 * radians)];
  function project(lon, lat, into, at) {
    let east = (lon - 360 * Math.round((lon - lon0) / 360)) * radians;
    let up = Math.sin(lat * radians);
    if (polar) {
      const toward = Math.cos(lat * radians) * Math.cos(east - lon0 * radians);
      east = Math.atan2(Math.cos(lat * radians) * Math.sin(east - lon0 * radians), toward * cos0 + up * sin0);
      up = up * cos0 - toward * sin0;
    }
    into[at] = 128 * (1 + east / Math.PI);
    into[at + 1] = 128 * (1 - Math.atanh(Math.max(-0.9999, Math.min(0.9999, up))) / Math.PI);
  }
  return { polar, project };
}

function readShape([dimension, values, rings, times], fields, projection) {
  const shape = { dimension, left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  fields.forEach((field, i) => (shape[field] = values[i]));
  shape.rings = rings.map((steps) => {
    const ring = new Float64Array(steps.length);
    for (let i = 0, lon = 0, lat = 0; i < steps.length; i += 2) {
      lon += steps[i];
      lat += steps[i + 1];
      projection.project(lon / 1e7, lat / 1e7, ring, i);
      shape.left = Math.min(shape.left, ring[i]);
      shape.right = Math.max(shape.right, ring[i]);
      shape.top = Math.min(shape.top, ring[i + 1]);
      shape.bottom = Math.max(shape.bottom, ring[i + 1]);
    }
    return ring;
  });
  if (times) {
    let millis = 0;
    shape.times = Float64Array.from(times, (step) => (millis += step) / 1000);
  }
  return shape;
}

function robotsOf(tracks) {
  const robots = new Map();
  for (const leg of [...tracks].sort((a, b) => a.robot - b.robot || a.leg - b.leg)) {
    if (!robots.has(leg.robot)) robots.set(leg.robot, { number: leg.robot, legs: [] });
    robots.get(leg.robot).legs.push(leg);
  }
  return [...robots.values()];
}

/** Where a leg is at a time, and the vertex that it passed last. Outside its times it rests at an end. */
function placeOn(leg, time) {
  const { times, rings: [line] } = leg;
  let from = 0;
  for (let to = times.length - 1; to - from > 1; ) {
    const middle = (from + to) >> 1;
    if (times[middle] <= time) from = middle;
    else to = middle;
  }
  const part = time >= times[from + 1] ? 1 : Math.max(0, (time - times[from]) / (times[from + 1] - times[from]));
  const at = 2 * from;
  return {
    vertex: from,
    still: line[at] === line[at + 2] && line[at + 1] === line[at + 3],
    x: line[at] + part * (line[at + 2] - line[at]),
    y: line[at + 1] + part * (line[at + 3] - line[at + 1]),
  };
}

/** Where a robot is at a time, and its state: waiting (off the line), searching, holding, transit or finished. */
function whereIs(robot, time) {
  const leg = robot.legs.find((each) => time < each.times.at(-1)) ?? robot.legs.at(-1);
  const place = placeOn(leg, time);
  if (time < leg.times[0]) place.state = "waiting";
  else if (time >= leg.times.at(-1)) place.state = "finished";
  else if (leg.kind !== "sweep") place.state = place.still ? "waiting" : "transit";
  else place.state = place.still ? "holding" : "searching";
  return place;
}

/** The Leaflet bounds of some shapes. */
function boundsOf(shapes) {
  const box = L.bounds([]);
  shapes.forEach((shape) => box.extend([shape.left, shape.top]).extend([shape.right, shape.bottom]));
  return L.latLngBounds([box.min, box.max].map((corner) => L.CRS.EPSG3857.pointToLatLng(corner, 0)));
}
