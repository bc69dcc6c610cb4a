// Keeps what a customer has typed into an embedded planner for as long as the tab is open, as a
// form's fields are kept.

/** @type {Set<string>} */
const keysInUse = new Set();

export class Draft {
  #key;

  /**
   * Planners with no name are told apart by their order.
   * @param {string} name
   * @param {AbortSignal} signal Lets another planner take its place.
   */
  constructor(name, signal) {
    const key = (/** @type {number} */ place) =>
      `kerfwise-draft ${location.pathname}${location.search} ${name} ${place}`;
    let place = 0;
    while (keysInUse.has(key(place))) place++;
    this.#key = key(place);
    keysInUse.add(this.#key);
    signal.addEventListener("abort", () => keysInUse.delete(this.#key));
  }

  /** @returns {string | undefined} */
  read() {
    try {
      return sessionStorage.getItem(this.#key) ?? undefined;
    } catch {
      return undefined;
    }
  }

  /**
   * @param {string} [job] Without a job, the draft is removed.
   * @returns {boolean} Whether the browser allowed it.
   */
  write(job) {
    try {
      // If the new one does not fit, an older one must not come back in its place.
      sessionStorage.removeItem(this.#key);
      if (job !== undefined) sessionStorage.setItem(this.#key, job);
      return true;
    } catch {
      return false;
    }
  }
}
