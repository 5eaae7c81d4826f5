// The rings round the point last seen: the distances that are on offer, and an area from one of them.

import { find, make, part } from "./dom.js";
import { withPoint } from "./units.js";

/** The kilometres within which 25, 50, 75 and 95 % of subjects are found. index.html names the source. */
const GROUNDS = {
  "Flat, temperate": [0.6, 1.8, 3.2, 9.9],
  "Flat, dry": [1.3, 2.1, 6.6, 13.1],
  "Mountains, temperate": [1.1, 3.1, 5.8, 18.3],
  "Mountains, dry": [1.6, 3.2, 6.5, 19.3],
};

/** @param {number[]} kilometres */
const distancesOf = (kilometres) => [25, 50, 75, 95].map((share, i) => `${share}%:${kilometres[i]}km`).join();

export const USUAL_DISTANCES = distancesOf(GROUNDS["Flat, temperate"]);

/** NaN unless it is in metres or kilometres. @param {string} text */
export function metresIn(text) {
  const [, number, unit] = /^([\d.]+)\s*(k?)m?$/i.exec(withPoint(text)) ?? [];
  return Number(number) * (unit ? 1000 : 1);
}

/**
 * @param {import("./store.js").Store} store
 * @param {(radius: number, others: number[]) => void} addArea takes the radii of all the rings too
 */
export function addRings(store, addArea) {
  const choice = find("#grounds", HTMLSelectElement);
  choice.append(...Object.entries(GROUNDS).map(([name, kilometres]) => new Option(name, distancesOf(kilometres))));
  choice.onchange = () => store.set({ distances: choice.value });
  store.follow(({ values }, before) => {
    const { center, distances = "" } = values;
    part("#rings").hidden = !center;
    if (distances === before.values.distances) return;
    choice.value = distances;
    if (choice.selectedIndex < 0) choice.value = "own";
    part("#rings-source").hidden = ["", "own"].includes(choice.value);
    const radii = distances
      .split(",")
      .map((entry) => metresIn(entry.split(":")[1] ?? ""))
      .filter(Boolean);
    part("#ring-areas").hidden = radii.length === 0;
    part("#ring-areas span").replaceChildren(
      ...radii.map((metres) =>
        make("button", { className: "slim", onclick: () => addArea(metres, radii) }, distance(metres)),
      ),
    );
  });
}
