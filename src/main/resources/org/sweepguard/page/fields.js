// The fields. Each control of the class "kept" is the search's value of its name.

import { findAll, make, part } from "./dom.js";
import { NOT_OFFERED, showOf } from "./question.js";
import { USUAL_DISTANCES } from "./rings.js";
import { SEARCHERS, searcherOf } from "./searchers.js";
import { inOwnUnit, textFor, valueFrom } from "./units.js";

/**
 * @typedef {import("./store.js").Store} Store
 * @typedef {import("./wps.js").Parameter} Parameter
 */

const controls = () => [...findAll("input.kept", HTMLInputElement), ...findAll("select.kept", HTMLSelectElement)];

/** The names of the values that the page has a field for. */
export const fieldNames = () => controls().map((control) => control.name);

/** @param {Pick<Parameter, "key" | "choices" | "standard">} parameter */
function controlFor({ key, choices, standard }) {
  const common = { id: `field-${key}`, name: key, className: "kept" };
  if (choices.join() === "false,true") return make("input", { ...common, type: "checkbox", value: "true" });
  if (choices.length === 0)
    return make("input", { ...common, placeholder: textFor(key, standard), autocomplete: "off" });
  // Left alone, a choice may follow from other inputs, as the sweep does from drawn fronts.
  return make("select", common, new Option("default", ""), ...choices.map((choice) => new Option(choice)));
}

/**
 * Makes a field of an element that names its value, has its label and holds its hint. A label with a unit makes it a
 * field of a number.
 * @param {HTMLElement} field
 * @param {Parameter[]} parameters
 */
function fill(field, parameters) {
  const { field: key = "", label = "", example = "", pick } = field.dataset;
  const parameter = parameters.find((each) => each.key === key);
  const control = controlFor({ key, choices: parameter?.choices ?? [], standard: parameter?.standard || example });
  control.setAttribute("aria-describedby", `problem-${key} hint-${key}`);
  control.classList.toggle("number", label.endsWith(")"));
  if (pick) control.setAttribute("list", "places");
  const picker = { id: `pick-${key}`, className: "pick", ariaLabel: `Pick ${pick} on the map` };
  field.classList.add("field");
  field.replaceChildren(
    make("label", { id: `label-${key}`, htmlFor: control.id }, label),
    pick ? make("div", { className: "row" }, control, make("button", picker, "Pick")) : control,
    make("p", { id: `problem-${key}`, className: parameter ? "problem of-plan" : "problem" }),
    make("p", { id: `hint-${key}`, className: "hint" }, field.textContent?.trim() ?? ""),
  );
}

/**
 * Folds away every parameter of the table that has no field of its own.
 * @param {Parameter[]} parameters
 */
function addFolded(parameters) {
  const present = [...fieldNames(), ...NOT_OFFERED];
  for (const { key, title, description, isLayer } of parameters) {
    if (isLayer || present.includes(key)) continue;
    const field = make("div", {}, description);
    Object.assign(field.dataset, { field: key, label: inOwnUnit(key, title) });
    fill(field, parameters);
    part("#folded").append(field);
  }
}

/** @param {HTMLInputElement | HTMLSelectElement} control */
const valueIn = ({ classList, name, value }) => (classList.contains("number") ? valueFrom(name, value) : value);

function addSearchers() {
  for (const { id, label } of SEARCHERS) {
    const choice = make("input", { id: `who-${id}`, type: "radio", name: "who", value: id, className: "kept" });
    part("#who").append(make("label", {}, choice, label));
  }
}

/**
 * Sets a value, and those that follow from it.
 * @param {Store} store
 * @param {string} name
 * @param {string} value
 */
export function enter(store, name, value) {
  const { center, distances, sweep } = store.search.values;
  /** @type {Record<string, string>} */
  const values = { [name]: value };
  const searcher = name === "who" && SEARCHERS.find(({ id }) => id === value);
  if (searcher) Object.assign(values, { sweepWidth: searcher.sweepWidth, speed: searcher.speed });
  if (name === "center" && value && !center && !distances) values.distances = USUAL_DISTANCES;
  // A search of version 1 took this sweep from the point.
  if (name === "center" && !value && sweep === "circular") values.sweep = "";
  store.set(values);
}

/**
 * @param {Store} store
 * @param {Parameter[]} parameters
 */
export function addFields(store, parameters) {
  addSearchers();
  for (const field of findAll("[data-field]", HTMLElement)) fill(field, parameters);
  addFolded(parameters);
  for (const control of controls()) {
    control.addEventListener(control instanceof HTMLSelectElement ? "change" : "input", () => {
      const unticked = control instanceof HTMLInputElement && control.type === "checkbox" && !control.checked;
      enter(store, control.name, unticked ? "" : valueIn(control));
    });
  }
  store.follow((search) => {
    /** @type {Record<string, string>} */
    const values = { ...search.values, show: showOf(search) };
    for (const control of controls()) {
      const value = values[control.name] ?? "";
      if (control instanceof HTMLInputElement && ["radio", "checkbox"].includes(control.type)) {
        control.checked = control.value === value;
      } else if (valueIn(control) !== value) control.value = textFor(control.name, value);
    }
    document.body.dataset.noun = searcherOf(search)?.noun ?? "Robot";
    part("#source").textContent = searcherOf(search)?.source ?? "";
    const folded = findAll("#folded .kept", HTMLElement).filter(
      (control) => control.id.replace("field-", "") in values,
    );
    part("#folded-count").textContent = folded.length ? ` (${folded.length} set)` : "";
  });
}
