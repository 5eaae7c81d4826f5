// The kinds of ground among the zones, each with its two factors to fill in. They are the search's zoneTable.

import { find, make, part } from "./dom.js";
import { groundOf, has } from "./search.js";
import { withPoint } from "./units.js";

/** @typedef {import("./search.js").Search} Search */

const FACTORS = ["Sweep width", "Speed"];

/** The factors by their kind, which has no case. @param {Search} search */
function tableOf({ values }) {
  const entries = (values.zoneTable ?? "").split(",").map((entry) => /^(.+):(.*):(.*)$/.exec(entry));
  return new Map(entries.flatMap((parts) => (parts ? [[parts[1].trim().toLowerCase(), parts.slice(2)]] : [])));
}

/** Those in the table stay listed, so that they can be cleared. A table cannot name one with a comma. @param {Search} search */
function kindsOf(search) {
  const found = groundOf(search, "zones")
    .flatMap(({ features }) => features)
    .flatMap(({ properties }) => Object.entries(properties ?? {}))
    .flatMap(([key, kind]) => (key.toLowerCase() === "kind" && kind ? [String(kind).trim().toLowerCase()] : []));
  return [...new Set([...found, ...tableOf(search).keys()])].filter((kind) => !kind.includes(",")).sort();
}

/** @param {import("./store.js").Store} store */
export function addFactors(store) {
  const rows = find("#factors tbody", HTMLTableSectionElement);

  /** @param {string} kind */
  function rowFor(kind) {
    const fields = FACTORS.map((name) => make("input", { ariaLabel: `${name} factor: ${kind}`, inputMode: "decimal" }));
    const row = make("tr", {}, make("th", { scope: "row" }, kind), ...fields.map((field) => make("td", {}, field)));
    row.oninput = () => {
      const table = tableOf(store.search);
      if (fields.every(({ value }) => !value.trim())) table.delete(kind);
      else table.set(kind, fields.map(factorIn));
      store.set({ zoneTable: [...table].map(([each, factors]) => [each, ...factors].join(":")).join() });
    };
    return row;
  }

  store.follow((search) => {
    const [kinds, table] = [kindsOf(search), tableOf(search)];
    part("#factors").hidden = !has(search, "zones") && !search.values.zoneTable;
    if (kinds.join() !== rows.dataset.kinds) rows.replaceChildren(...kinds.map(rowFor));
    rows.dataset.kinds = kinds.join();
    kinds.forEach((kind, i) => {
      rows.rows[i].querySelectorAll("input").forEach((field, column) => {
        const factor = table.get(kind)?.[column];
        if (factorIn(field) !== factor) field.value = factor ?? "";
      });
    });
  });
}

/** @param {HTMLInputElement} field */
const factorIn = ({ value }) => withPoint(value).replace(",", ".") || "1";
