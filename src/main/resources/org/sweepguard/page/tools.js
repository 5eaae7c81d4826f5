// Drawing on the map, with Leaflet.Editable: a new shape, the corners of an old one, or a single point.
// With the keyboard, the arrows move the map under a cross, and Enter stands for a click there.

import { part } from "./dom.js";
import { recall, remember } from "./memo.js";
import { sizeOf } from "./outlines.js";

/**
 * @typedef {import("./search.js").Drawn} Drawn
 * @typedef {L.Polyline & {editor: {push(place: L.LatLng): void, pop(): void}}} Figure
 * @typedef {L.Marker & {delete(): void}} Corner
 * @typedef {{hint: string, enter: (place: L.LatLng) => void, stop: () => void}} Tool
 */

const STYLE = { color: "#c2410c", weight: 2, fillOpacity: 0.06, interactive: false };

const DOUBLE_MS = 500;

/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-8, 0], ArrowRight: [8, 0], ArrowUp: [0, -8], ArrowDown: [0, 8] };

/**
 * To about a centimetre.
 * @param {L.Polyline | L.Polygon} figure
 * @returns {Drawn["points"]}
 */
const pointsOf = (figure) =>
  /** @type {L.LatLng[]} */ (figure.getLatLngs().flat()).map(({ lng, lat }) => [
    Number(lng.toFixed(7)),
    Number(lat.toFixed(7)),
  ]);

/** @param {Drawn} shape */
const fewestCorners = ({ closed }) => (closed ? 3 : 2);

export class Tools {
  /** @type {Tool | null} */
  #tool = null;

  /** The shape whose corners can be moved. @type {{shape: Drawn, figure: L.Polyline | L.Polygon} | null} */
  #edited = null;

  /**
   * @param {import("./store.js").Store} store
   * @param {import("./chart.js").Chart} chart
   */
  constructor(store, chart) {
    this.store = store;
    this.chart = chart;
    this.map = chart.map;
    this.map.editTools = new L.Editable(this.map, { lineGuideOptions: { color: STYLE.color } });
    // Leaflet makes each handle a button. The keyboard has no use for those between the corners.
    const handles = /** @type {Record<string, typeof L.Marker>} */ (/** @type {unknown} */ (L.Editable));
    handles.VertexMarker.mergeOptions({
      title: "Corner: drag it or use the arrows; a double click or Delete removes it",
    });
    handles.MiddleMarker.mergeOptions({ keyboard: false });
    // Not every tablet has a long press, or a dblclick event; and the click that finishes a shape must not count.
    let last = { vertex: {}, at: 0 };
    this.map.editTools.on("editable:vertex:rawclick", (event) => {
      event.cancel();
      if (event.vertex === last.vertex && performance.now() - last.at < DOUBLE_MS) this.#removeCorner(event.vertex);
      last = { vertex: event.vertex, at: performance.now() };
    });
    this.map.editTools.on("editable:vertex:contextmenu", (event) => this.#removeCorner(event.vertex));
    this.map.getContainer().addEventListener("keydown", (event) => this.#press(event), true);
    part("#cancel").onclick = () => this.#use(null);
    store.follow(({ drawn }) => {
      if (this.#edited && !drawn.includes(this.#edited.shape)) this.#stopEditing();
    });
    const draft = /** @type {Drawn | null} */ (recall("draft"));
    if (draft) this.draw(draft);
  }

  /** @param {Tool | null} tool */
  #use(tool) {
    const last = this.#tool;
    this.#tool = tool;
    last?.stop();
    document.body.classList.toggle("drawing", tool !== null);
    part("#tool").hidden = tool === null;
    part("#tool-hint").textContent = tool?.hint ?? "";
    part("#tool-size").textContent = "";
    part("#finish").hidden = part("#back").hidden = true;
    this.map.doubleClickZoom[tool ? "disable" : "enable"]();
    // The click that ends a tool must not also select what lies under it.
    setTimeout(() => this.chart.lock(this.#tool !== null));
    if (tool) this.#stopEditing();
    this.map.getContainer().focus();
  }

  /**
   * @param {string} what
   * @param {(place: L.LatLng) => void} take
   */
  pick(what, take) {
    /** @param {L.LatLng} place */
    const enter = (place) => {
      this.#use(null);
      take(place);
    };
    /** @param {L.LeafletMouseEvent} event */
    const click = (event) => enter(event.latlng);
    this.#use({ hint: `Click ${what}, or use the arrows and Enter.`, enter, stop: () => this.map.off("click", click) });
    this.map.on("click", click);
  }

  /** @param {Drawn} draft may have no points yet */
  draw(draft) {
    this.#use(null);
    const { editTools } = this.map;
    const figure = /** @type {Figure} */ (
      draft.closed ? editTools.startPolygon(undefined, STYLE) : editTools.startPolyline(undefined, STYLE)
    );
    figure.addTo(this.map);
    const finish = () => {
      const shape = { ...draft, points: pointsOf(figure) };
      if (shape.points.length < fewestCorners(shape)) return;
      this.#use(null);
      this.store.change({ drawn: [...this.store.search.drawn, shape] });
      this.edit(shape);
    };
    this.#use({
      hint: "Click each corner, and the last one again. Or use the arrows and Enter.",
      enter: (place) => {
        const [lng, lat] = pointsOf(figure).at(-1) ?? [];
        if (lat !== undefined && lng !== undefined && place.equals([lat, lng], 1e-7)) finish();
        else figure.editor.push(place);
      },
      stop: () => {
        figure.off("editable:editing").remove();
        editTools.stopDrawing();
        remember("draft", null);
      },
    });
    figure.on("editable:editing", () => {
      const points = pointsOf(figure);
      part("#finish").hidden = points.length < fewestCorners(draft);
      part("#back").hidden = points.length < 2;
      part("#tool-size").textContent = points.length < fewestCorners(draft) ? "" : sizeOf({ ...draft, points });
      remember("draft", { ...draft, points });
    });
    // The library goes on using the figure after this event.
    figure.on("editable:drawing:commit", () => setTimeout(finish));
    part("#finish").onclick = finish;
    part("#back").onclick = () => figure.editor.pop();
    for (const [lng, lat] of draft.points) figure.editor.push(L.latLng(lat, lng));
  }

  /** @param {Drawn} shape */
  edit(shape) {
    this.#use(null);
    this.#stopEditing();
    const corners = shape.points.map(([lng, lat]) => L.latLng(lat, lng));
    const figure = (shape.closed ? L.polygon(corners, STYLE) : L.polyline(corners, STYLE)).addTo(this.map);
    if (!this.map.getBounds().intersects(figure.getBounds()))
      this.map.fitBounds(figure.getBounds(), { animate: false });
    figure.enableEdit(this.map);
    figure.on("editable:edited", () => this.#keepEdit());
    this.#edited = { shape, figure };
  }

  #keepEdit() {
    if (!this.#edited) return;
    const { shape, figure } = this.#edited;
    const moved = { ...shape, points: pointsOf(figure) };
    this.#edited.shape = moved;
    this.store.change({ drawn: this.store.search.drawn.map((each) => (each === shape ? moved : each)) });
  }

  #stopEditing() {
    this.#edited?.figure.remove();
    this.#edited = null;
  }

  /** @param {Corner} corner */
  #removeCorner(corner) {
    if (!this.#edited || this.#edited.shape.points.length <= fewestCorners(this.#edited.shape)) return;
    corner.delete();
    this.map.getContainer().focus();
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const { key, target } = event;
    const corner = this.#cornerOf(target);
    if (key === "Escape" && this.#tool) this.#use(null);
    else if (key === "Escape") this.#stopEditing();
    else if (key === "Enter" && target === this.map.getContainer()) this.#tool?.enter(this.map.getCenter().clone());
    else if (key === "Backspace" && this.#tool && !part("#back").hidden) part("#back").click();
    else if (corner && (key === "Delete" || key === "Backspace")) this.#removeCorner(corner);
    else if (corner && key in ARROWS) {
      event.preventDefault();
      event.stopPropagation();
      // The library takes a corner's new place from its handle, as in a drag.
      corner.setLatLng(this.map.layerPointToLatLng(this.map.latLngToLayerPoint(corner.getLatLng()).add(ARROWS[key])));
      corner.fire("drag").fire("dragend");
    }
  }

  /** @param {EventTarget | null} handle */
  #cornerOf(handle) {
    /** @type {Corner[]} */
    const found = [];
    this.map.eachLayer((layer) => {
      if (layer instanceof L.Marker && layer.getElement() === handle && "delete" in layer) {
        found.push(/** @type {Corner} */ (layer));
      }
    });
    return this.#edited ? found[0] : undefined;
  }
}
