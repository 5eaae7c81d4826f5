// On a phone the map has the screen. The search or the plan covers it on request, and the hand-outs are always in reach.

import { findAll, part } from "./dom.js";

/** @param {string} pane inputs, map or panel */
function show(pane) {
  document.body.dataset.shown = pane;
  for (const tab of findAll("[data-pane]", HTMLElement)) tab.ariaPressed = String(tab.dataset.pane === pane);
}

/** @param {HTMLElement} target gets the focus, wherever it is hidden */
export function reveal(target) {
  show(target.closest("#inputs, #panel")?.id ?? "map");
  target.closest("details")?.setAttribute("open", "");
  target.focus();
}

/**
 * Returns what takes each new plan.
 * @param {boolean} begun whether there is anything on the map
 */
export function addPanes(begun) {
  show(begun ? "map" : "inputs");
  for (const tab of findAll("[data-pane]", HTMLElement)) tab.onclick = () => show(tab.dataset.pane ?? "map");
  // Every tool gives the map the focus.
  part("#map").addEventListener("focus", () => show("map"));
  return (/** @type {import("./planning.js").Planned} */ { signal }) => {
    for (const shortcut of findAll("[data-press]", HTMLButtonElement)) {
      const button = part(shortcut.dataset.press ?? "");
      shortcut.onclick = () => button.click();
      shortcut.disabled = Boolean(button.hidden);
      signal.addEventListener("abort", () => shortcut.toggleAttribute("disabled", true));
    }
  };
}
