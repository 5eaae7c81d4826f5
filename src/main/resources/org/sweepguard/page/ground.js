// The parts of the form that hold shapes and files: one for each role.

import { button, find, findAll, make, part } from "./dom.js";
import { askOptions, MAP_ROLES, readAsking, readMap, uploads, uploadsOf } from "./files.js";
import { sizeOf } from "./outlines.js";
import { fetchMap } from "./overpass.js";
import { asProblem, attempt, causeOf, Problem, problemOf } from "./problems.js";
import { choosePublished } from "./published.js";
import { has, ROLES } from "./search.js";
import { valueFrom } from "./units.js";

/**
 * @typedef {import("./search.js").Role} Role
 * @typedef {import("./search.js").Source} Source
 * @typedef {import("./search.js").Drawn} Drawn
 */

export class GroundForm {
  /** Files are read one after another, since one may open a dialog. @type {Promise<void>} */
  #reading = Promise.resolve();

  /**
   * @param {import("./store.js").Store} store
   * @param {import("./server.js").Server} server
   * @param {import("./tools.js").Tools} tools
   * @param {() => Promise<boolean>} arrive takes the map to the typed position; false if there is none to be found
   */
  constructor(store, server, tools, arrive) {
    this.store = store;
    this.server = server;
    this.tools = tools;
    this.arrive = arrive;
    for (const role of ROLES) this.#addButtons(role);
    const { serve } = server.settings;
    part("#fetch").onclick = () =>
      this.#work("scenery", "Asking OpenStreetMap", async () => {
        if (serve) this.#putMap(await fetchMap(server, store.search, serve.overpass));
      });
    store.follow((search, before) => {
      if (search.drawn !== before.drawn || search.sources !== before.sources) ROLES.forEach(this.#list, this);
    });
  }

  /** @param {Role} role */
  #addButtons(role) {
    for (const start of findAll(`#${role} [data-draw]`, HTMLButtonElement)) {
      start.onclick = async () => {
        const placed = (role !== "area" && has(this.store.search, "area")) || (await this.arrive());
        const attributes = role === "zones" ? { kind: "drawn" } : role === "likelihood" ? { poa: "" } : {};
        if (placed) this.tools.draw({ role, closed: start.dataset.draw === "outline", points: [], ...attributes });
      };
    }
    const picker = find(`#${role} input[type=file]`, HTMLInputElement);
    part(`#${role} .add-file`).onclick = () => picker.click();
    picker.onchange = () => {
      this.add(role, [...(picker.files ?? [])]);
      picker.value = "";
    };
    document.querySelector(`#${role} .add-published`)?.addEventListener("click", () =>
      this.#work(role, "Listing the layers", async () => {
        this.#put(await choosePublished(this.server.settings.wfs ?? "", role));
      }),
    );
  }

  /**
   * One file that cannot be read does not hold up the others.
   * @param {Role} role
   * @param {File[]} files
   */
  add(role, files) {
    return this.#work(role, "Reading", async () => {
      const failures = [];
      for (const upload of uploadsOf(files)) {
        try {
          await this.#read(role, upload);
        } catch (failure) {
          failures.push(asProblem(failure).message);
        }
      }
      if (failures.length) throw new Problem("", failures.join(" "));
    });
  }

  /**
   * An OpenStreetMap file is a map too, whatever it was added as.
   * @param {Role} role
   * @param {import("./files.js").Upload} upload
   */
  async #read(role, upload) {
    const { server, store } = this;
    const [file] = upload.files;
    if (role === "scenery") {
      const [map] = await readMap(server, store.search, file, [role]);
      if (!map) throw new Problem("", `${file.name} has no roads, paths or names of OpenStreetMap for this area.`);
      this.#putMap([map, ...(await readMap(server, store.search, file, MAP_ROLES.slice(1)))]);
      return;
    }
    const source = await readAsking(server, store.search, role, upload);
    this.#put(source);
    if (source?.credit && MAP_ROLES.includes(role))
      this.#putMap(await readMap(server, store.search, file, ["scenery"]));
  }

  /** @param {Source[]} sources replace what a file or fetch of their name gave before */
  #putMap(sources) {
    /** @param {Source} old */
    const stays = (old) => !sources.some(({ name, role }) => name === old.name && role === old.role);
    if (sources.length) this.store.change({ sources: [...this.store.search.sources.filter(stays), ...sources] });
  }

  /**
   * @param {Role} role
   * @param {string} task
   * @param {() => Promise<void>} action
   */
  #work(role, task, action) {
    const busy = part(`#${role} .busy`);
    busy.textContent = `${task}\u2026`;
    this.#reading = this.#reading.then(async () => {
      await attempt(`${role}-file`, action);
      busy.textContent = "";
    });
    return this.#reading;
  }

  /**
   * @param {Source | null} source
   * @param {Source} [replaced]
   */
  #put(source, replaced) {
    if (!source) return;
    const { search } = this.store;
    const firstLog = source.role === "walked" && !has(search, "walked");
    this.store.change({
      sources: [...search.sources.filter((other) => other !== replaced), source],
      ...(firstLog && { values: { ...search.values, show: "covered" } }),
    });
  }

  /** @param {Role} role */
  #list(role) {
    const { drawn, sources } = this.store.search;
    const list = part(`#${role} ul`);
    const [hadFocus, before] = [list.contains(document.activeElement), list.children.length];
    list.replaceChildren(
      ...sources.filter((source) => source.role === role).map((source) => this.#sourceRow(source)),
      ...drawn.filter((shape) => shape.role === role).map((shape, i) => this.#drawnRow(shape, i + 1)),
    );
    if (list.children.length > before) list.closest("details")?.setAttribute("open", "");
    if (hadFocus) part(`#${role} .add-file`).focus();
  }

  /** @param {Source} source */
  #sourceRow(source) {
    const { role, name, layers, notes, credit } = source;
    const count = layers.reduce((sum, layer) => sum + layer.lonLat.features.length, 0);
    const shapes = source.published ? "published" : counted(count, role === "walked" ? "track" : "shape");
    const size = source.raster === undefined ? shapes : `${figure(source.raster.length * 0.75e-3)} kB`;
    const upload = this.server.settings.serve && source.raster === undefined && uploads.get(source);
    /** @param {import("./files.js").Upload} again */
    const reread = (again) =>
      this.#work(role, "Reading", async () => {
        if (await askOptions(again, null))
          this.#put(await readAsking(this.server, this.store.search, role, again), source);
      });
    return make(
      "li",
      {},
      make("span", {}, name, make("small", {}, ` ${size}`)),
      ...(upload ? [button("Options", name, () => reread({ ...upload }))] : []),
      button("Remove", name, () =>
        this.store.change({ sources: this.store.search.sources.filter((each) => each !== source) }),
      ),
      ...notes.map((note) => make("p", { className: "caution" }, causeOf(problemOf(note)))),
      ...(credit ? [make("p", { className: "hint" }, credit)] : []),
    );
  }

  /**
   * The kind of a zone, or the POA of a segment.
   * @param {Drawn} shape
   * @param {string} name
   */
  #attributeField(shape, name) {
    const isZone = shape.role === "zones";
    const placeholder = isZone ? "Kind of ground" : "POA (%)";
    const field = make("input", { value: shape.kind ?? shape.poa, placeholder, ariaLabel: `${placeholder}: ${name}` });
    field.onchange = () => {
      const kind = field.value.replaceAll(",", " ").trim() || "drawn";
      const changed = { ...shape, ...(isZone ? { kind } : { poa: valueFrom("probability", field.value) }) };
      this.store.change({ drawn: this.store.search.drawn.map((each) => (each === shape ? changed : each)) });
    };
    return field;
  }

  /**
   * @param {Drawn} shape
   * @param {number} number
   */
  #drawnRow(shape, number) {
    const name = `${shape.closed ? "Outline" : "Line"} ${number}`;
    return make(
      "li",
      {},
      make("span", {}, name, make("small", {}, ` ${counted(shape.points.length, "corner")}, ${sizeOf(shape)}`)),
      (shape.kind ?? shape.poa) === undefined ? "" : this.#attributeField(shape, name),
      button("Edit", name, () => this.tools.edit(shape)),
      button("Remove", name, () =>
        this.store.change({ drawn: this.store.search.drawn.filter((each) => each !== shape) }),
      ),
    );
  }
}
