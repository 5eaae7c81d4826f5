// Small things that the browser remembers beside the search. If it keeps nothing, the store has already said so.

/**
 * @param {string} name
 * @returns {unknown}
 */
export function recall(name) {
  try {
    return JSON.parse(localStorage.getItem(`sweepguard-${name}`) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {string} name
 * @param {object | null} value
 */
export function remember(name, value) {
  try {
    localStorage.setItem(`sweepguard-${name}`, JSON.stringify(value));
  } catch {
    return;
  }
}
