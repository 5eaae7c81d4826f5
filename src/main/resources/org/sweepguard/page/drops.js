// Dropping files. Where a file lands says what it is: on a part of the form, or on a target over the map.

import { Problem, showAt } from "./problems.js";
import { looksLikeSearch, ROLES } from "./search.js";

/**
 * @param {import("./ground.js").GroundForm} ground
 * @param {(file: File) => void} openSearch
 */
export function addDrops(ground, openSearch) {
  /** @param {DragEvent} event */
  const targetOf = ({ target }) => (target instanceof Element ? target.closest("[data-role]") : null);
  /** @param {Element | null} target */
  const highlight = (target) => {
    document.querySelector(".over")?.classList.remove("over");
    target?.classList.add("over");
  };
  let leaving = 0;
  const end = () => {
    document.body.classList.remove("dropping");
    highlight(null);
  };
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    // Otherwise the browser would leave the page to show the file.
    event.preventDefault();
    document.body.classList.add("dropping");
    highlight(targetOf(event));
    // This event repeats for as long as a file is over the page; dragleave also fires between its elements.
    clearTimeout(leaving);
    leaving = setTimeout(end, 600);
  });
  document.addEventListener("drop", async (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    const role = ROLES.find((each) => each === targetOf(event)?.getAttribute("data-role"));
    end();
    showAt("search", null);
    const start = await files[0]
      .slice(0, 200)
      .text()
      .catch(() => "");
    if (looksLikeSearch(start)) openSearch(files[0]);
    else if (role) ground.add(role, files);
    else
      showAt("search", new Problem("", `drop ${files[0].name} on the map, or on the part of the form that it is for.`));
  });
}
