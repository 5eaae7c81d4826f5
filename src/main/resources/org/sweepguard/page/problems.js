// What went wrong, in the words of the form and beside the field at fault.

import { findAll } from "./dom.js";

export class Problem extends Error {
  /**
   * @param {string} input the parameter at fault, or nothing
   * @param {string} text the cause, without the parameter's name
   */
  constructor(input, text) {
    super(text);
    this.input = input;
  }
}

/** @param {unknown} failure */
export const asProblem = (failure) =>
  failure instanceof Problem ? failure : new Problem("", `something failed in the page: ${failure}`);

/**
 * Takes apart a message of the server's, which starts with the parameter that it is about.
 * @param {string} message
 */
export function problemOf(message) {
  const [, input = "", text = message] = /^\s*([a-z][\w.]*): (.*)/m.exec(message) ?? [];
  return new Problem(input, text);
}

/** Parameters that the page sets without a field of their name. @type {Record<string, string>} */
const UNLABELLED = {
  inputCrs: "Coordinate system of the file",
  areaWkt: "Search area",
  likelihoodGrid: "Likely segments",
};

/**
 * What the page calls a parameter, without its unit.
 * @param {string} input
 */
export function labelOf(input) {
  const label = document.getElementById(`label-${input}`)?.textContent ?? UNLABELLED[input];
  return label?.replace(/ \(.*\)$/, "");
}

/**
 * Names such as sweepWidth and --clearance become their labels. One-word names read well as they are. Robots become
 * whoever searches.
 * @param {string} text
 */
export const withLabels = (text) =>
  spoken(text, document.body.dataset.noun ?? "Robot").replace(
    /(?<![\w./-])(?:[a-z]+(?:[A-Z][a-z]+)+|--[a-z]+(?:-[a-z]+)*)(?![\w/-]|\.\w)/g,
    (name) => {
      const label = labelOf(name.replace("--", "").replace(/-(.)/g, (_, letter) => letter.toUpperCase()));
      return label ? `\u201c${label}\u201d` : name;
    },
  );

/**
 * With a capital, unless it starts with a file's name.
 * @param {Problem} problem
 */
export const causeOf = ({ message }) => withLabels(message).replace(/^[a-z]+(?= )/, capitalised);

/** @param {string} word */
const capitalised = (word) => word[0].toUpperCase() + word.slice(1);

/** @param {Problem} problem */
export const sentenceOf = (problem) =>
  problem.input ? `${labelOf(problem.input) ?? problem.input}: ${withLabels(problem.message)}` : causeOf(problem);

/**
 * Shows a problem in one of the page's places for them, or clears that.
 * @param {string} place
 * @param {Problem | null} problem
 */
export function showAt(place, problem) {
  const note = document.getElementById(`problem-${place}`);
  if (!note) return;
  note.textContent = problem && causeOf(problem);
  document.getElementById(`field-${place}`)?.setAttribute("aria-invalid", String(problem !== null));
  if (problem) note.closest("details")?.setAttribute("open", "");
}

/**
 * Shows why there is no plan beside its field, and at no other.
 * @param {Problem | null} problem
 */
export function showBesideField(problem) {
  for (const note of findAll(".problem.of-plan", HTMLElement)) {
    const place = note.id.replace("problem-", "");
    showAt(place, place === problem?.input ? problem : null);
  }
}

/**
 * Does what the user asked for, and shows in one place why it could not be done.
 * @param {string} place
 * @param {() => Promise<void>} action
 */
export async function attempt(place, action) {
  showAt(place, null);
  try {
    await action();
  } catch (failure) {
    showAt(place, asProblem(failure));
  }
}
