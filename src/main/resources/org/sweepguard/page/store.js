// The search in hand: its changes, their undoing, and its keeping in the browser.

import { part } from "./dom.js";
import { asProblem, Problem, showAt } from "./problems.js";
import { EMPTY, readSearch, writeSearch } from "./search.js";

/**
 * @typedef {import("./search.js").Search} Search
 * @typedef {(search: Search, before: Search) => void} Listener
 */

const NAME = "sweepguard-search";
const MOST_UNDONE = 50;

/**
 * Files are too large for localStorage, and are kept in IndexedDB. What is typed and drawn is not, since only
 * localStorage has it before the next key is pressed.
 * @param {IDBTransactionMode} mode
 * @param {(files: IDBObjectStore) => IDBRequest} use
 * @returns {Promise<import("./search.js").Source[] | undefined>}
 */
function withFiles(mode, use) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(NAME, 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("files");
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("files", mode);
      const request = use(transaction.objectStore("files"));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
      opening.result.close();
    };
  });
}

export class Store {
  search = EMPTY;

  /** Each entry takes one change back. @type {Partial<Search>[]} */
  #history = [];

  /** @type {Listener[]} */
  #listeners = [];

  /** Tabs share one kept search, so each follows the others rather than overwrite them. */
  #tabs = new BroadcastChannel(NAME);

  /** What the browser is known to hold. */
  #kept = EMPTY;

  constructor() {
    this.#tabs.onmessage = (/** @type {MessageEvent<Partial<Search>>} */ { data }) => {
      this.#kept = { ...this.search, ...data };
      this.#history = [];
      this.#become(this.#kept);
    };
    window.addEventListener("beforeunload", (event) => this.#kept !== this.search && event.preventDefault());
  }

  /**
   * Calls a listener now, and after each change.
   * @param {Listener} listener
   */
  follow(listener) {
    this.#listeners.push(listener);
    listener(this.search, EMPTY);
  }

  /** Takes up the search that the browser has kept. */
  async restore() {
    try {
      const text = localStorage.getItem(NAME);
      const light = text ? readSearch("the search in this browser", text) : EMPTY;
      this.#kept = light;
      this.#kept = { ...light, sources: (await withFiles("readonly", (files) => files.get("sources"))) ?? [] };
    } catch (failure) {
      showAt("search", new Problem("", `the last search cannot be opened whole: ${asProblem(failure).message}`));
    }
    this.#become(this.#kept);
  }

  /**
   * A change of the ground can be undone; a field has the browser's own undo.
   * @param {Partial<Search>} patch
   */
  change(patch) {
    if (patch.drawn || patch.sources) {
      const before = Object.entries(this.search).filter(([key]) => key in patch);
      this.#history = [...this.#history.slice(1 - MOST_UNDONE), Object.fromEntries(before)];
    }
    this.#apply(patch);
  }

  /** @param {Record<string, string>} values an empty one is removed */
  set(values) {
    const all = Object.entries({ ...this.search.values, ...values });
    this.change({ values: Object.fromEntries(all.filter(([, value]) => value !== "")) });
  }

  undo() {
    this.#apply(this.#history.pop() ?? {});
  }

  /** @param {Partial<Search>} patch */
  #apply(patch) {
    const search = { ...this.search, ...patch };
    this.#keep(search, search.sources !== this.search.sources);
    this.#tabs.postMessage(patch);
    this.#become(search);
  }

  /** @param {Search} search */
  #become(search) {
    const before = this.search;
    this.search = search;
    part("#undo").toggleAttribute("disabled", this.#history.length === 0);
    for (const listener of this.#listeners) listener(search, before);
  }

  /**
   * @param {Search} search
   * @param {boolean} newFiles
   */
  async #keep(search, newFiles) {
    try {
      localStorage.setItem(NAME, writeSearch({ ...search, sources: [] }));
      if (newFiles || search.sources !== this.#kept.sources) {
        await withFiles("readwrite", (files) => files.put(search.sources, "sources"));
      }
      this.#kept = search;
    } catch (failure) {
      showAt("search", new Problem("", `this browser cannot keep the search (${failure}). Save it to a file.`));
    }
  }
}
