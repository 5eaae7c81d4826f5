// The map of the planning page: map.html's scene, which here shows the bare ground until there is a plan.

import { make, part } from "./dom.js";
import { asLayer, extentOf } from "./geojson.js";
import { recall, remember } from "./memo.js";
import { degreesIn, spelt } from "./question.js";
import { creditOf, EMPTY, groundOf, has, ROLES } from "./search.js";

/**
 * @typedef {import("./search.js").Search} Search
 * @typedef {{summary: string, layers: Record<string, unknown>, marks: unknown[], near?: number}} View as sweep:View returns it
 * @typedef {Plan & {layers: Record<string, Shape[] | undefined>}} Drawing
 * @typedef {Scene & {map: L.Map, plan: Drawing, overTiles: boolean, locked?: boolean}} Stage
 */

/** A screen then spans a kilometre or two. */
const SEARCH_ZOOM = 16;

/** The older scripts declare no types. @type {(view: View) => Drawing} */
const drawingOf = (view) => /** @type {Drawing} */ (/** @type {unknown} */ (readPlan(view)));

/** @type {(search: Search, roles: import("./search.js").Role[]) => Record<string, unknown>} */
const inputLayers = (search, roles) => Object.fromEntries(roles.map((role) => [role, asLayer(groundOf(search, role))]));

/** @param {Search} search */
function bareGround(search) {
  const layers = Object.fromEntries(THEMES.map((theme) => [theme.from, asLayer([])]));
  const { likelihood: segments, ...others } = inputLayers(search, ROLES);
  Object.assign(layers, others, { segments });
  return drawingOf({ summary: "{}", layers, marks: [] });
}

/**
 * The first place that a message of sweep:View names.
 * @param {string} message
 */
export const placeIn = (message) => degreesIn(/\d+\.\d{6}[NS] \d+\.\d{6}[EW]/.exec(message)?.[0] ?? "");

export class Chart {
  #scene = /** @type {Stage} */ (createScene(bareGround(EMPTY)));

  map = this.#scene.map;

  #flag = L.circleMarker([0, 0], { radius: 14, color: "#c0103a", weight: 3, fill: false, interactive: false });

  /** @param {import("./store.js").Store} store */
  constructor(store) {
    const { map } = this;
    map.setMaxBounds([
      [-85, -270],
      [85, 270],
    ]);
    // Without a base map, only the grid shows that the map moves.
    L.gridLayer({ tileSize: 128, className: "grid", maxZoom: 24, zIndex: 0 }).addTo(map);
    map.on("click", () => this.#flag.remove());
    const readout = part("#where");
    map.on("mousemove", (event) => readout.replaceChildren(spelt(event.latlng, 5)));
    map.on("move mouseout", () => readout.replaceChildren(spelt(map.getCenter(), 5)));
    const view = /** @type {{center: L.LatLngLiteral, zoom: number} | null} */ (recall("view"));
    map.setView(view?.center ?? [0, 0], view?.zoom ?? SEARCH_ZOOM, { animate: false });
    map.on("moveend", () => remember("view", { center: map.getCenter(), zoom: map.getZoom() }));
    part("#show-base").addEventListener("change", () => {
      if (this.#scene.overTiles && map.getBounds().contains([0, 0])) map.setView([20, 0], 2, { animate: false });
    });
    store.follow((search, before) => {
      if (search.drawn === before.drawn && search.sources === before.sources) return;
      this.showGround(search);
      const newFile = search.sources.some(
        (source) => !before.sources.includes(source) && source.role === (has(search, "area") ? "area" : "scenery"),
      );
      this.frame(newFile && !(view && before === EMPTY));
    });
  }

  /**
   * Brings the area into view, or else whatever there is.
   * @param {boolean} always else only if none of it is in view
   */
  frame(always) {
    const { layers } = this.#scene.plan;
    const shapes = ROLES.map((role) => layers[role]).find((each) => each?.length);
    if (shapes && (always || !this.map.getBounds().intersects(boundsOf(shapes)))) {
      this.map.fitBounds(boundsOf(shapes), { padding: [30, 30], maxZoom: 20, animate: false });
    }
  }

  /**
   * @param {Plan} plan
   * @param {Search} search
   */
  #show(plan, search) {
    plan.credit = creditOf(search);
    this.#scene.take(plan);
    showControls(this.#scene);
    this.#scene.redraw();
    this.#flag.remove();
    document.body.classList.toggle("polar", plan.polar);
    part("#empty").hidden = search.drawn.length + search.sources.length > 0;
  }

  /** @param {Search} search */
  showGround(search) {
    this.#show(bareGround(search), search);
  }

  /**
   * @param {View} view
   * @param {Search} search
   * @param {import("./search.js").Role[]} roles the inputs to draw with it, besides its own area and obstacles
   * @returns {Plan}
   */
  showPlan(view, search, roles) {
    const segments = asLayer(groundOf(search, "likelihood"));
    // At the antimeridian a plan may come back a whole turn from where its area was drawn.
    const near = extentOf(groundOf(search, "area"))?.[0];
    const plan = drawingOf({
      ...view,
      near,
      layers: {
        ...view.layers,
        ...inputLayers(search, [...roles, "scenery"]),
        cover: asLayer(groundOf(search, "zones")),
        segments,
      },
    });
    // Only the plan tells where a published area is.
    const unseen = this.#scene.plan.layers.area.length === 0;
    this.#show(plan, search);
    if (unseen) this.frame(true);
    return plan;
  }

  /**
   * Tiles from the server's own file tell nobody where the search is, so they are on from the start.
   * @param {import("./server.js").TileFile} file
   */
  useTileFile({ maxZoom, credit }) {
    part("#tiles").dataset.maxZoom = String(maxZoom);
    part("#base span").textContent = "Base map";
    part("#no-tiles").textContent = "The file has no tiles for some of this view.";
    part("#map-notes").prepend(new DOMParser().parseFromString(credit, "text/html").body.textContent ?? "", " ");
    part("#show-base").click();
  }

  /** @param {boolean} locked whether a click is for a tool, and selects nothing */
  lock(locked) {
    this.#scene.locked = locked;
  }

  /**
   * The same place on the side of the antimeridian that is in view.
   * @param {L.LatLng} place
   */
  near({ lat, lng }) {
    return L.latLng(lat, lng - 360 * Math.round((lng - this.map.getCenter().lng) / 360));
  }

  /** @param {L.LatLng} place */
  goTo(place) {
    this.map.setView(place, SEARCH_ZOOM, { animate: false });
  }

  /**
   * Rings a place that a message is about.
   * @param {L.LatLng} place
   * @param {string} text
   */
  flag(place, text) {
    const at = this.near(place);
    this.#flag.setLatLng(at).unbindTooltip().addTo(this.map);
    this.#flag.bindTooltip(make("span", {}, text), {
      permanent: true,
      direction: "top",
      offset: [0, -14],
      className: "flag",
    });
    this.map.panInside(at, { padding: [150, 120], animate: false });
  }
}
