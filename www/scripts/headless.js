// `solve` and `advise`, with no interface.

/** @import * as Declared from "../types/kerfwise.js" */

import { Search, loadApp } from "./app.js";
import { isSupported } from "./browsers.js";
import { toJson } from "./errors.js";
import { word } from "./languages.js";

/** @type {typeof Declared.solve} */
export const solve = (job, options) => search(Search.solve, job, options ?? {});

/** @type {typeof Declared.advise} */
export const advise = (job, options) => search(Search.advise, job, options ?? {});

/**
 * @template Answer
 * @param {typeof Search.solve} start
 * @param {unknown} job
 * @param {Declared.SearchOptions<Answer>} options
 * @returns {Promise<Answer>}
 */
async function search(start, job, { signal, onProgress, ...options }) {
  if (!isSupported()) throw new Error(word("browser-too-old", "en"));
  signal?.throwIfAborted();
  // The caller may change its objects while the program loads.
  const [jobJson, optionsJson] = [job, options].map(toJson);
  const ended = new AbortController();
  /** @type {Search | undefined} */
  let running;
  /** @type {Answer | undefined} */
  let best;

  /** @type {Promise<Answer>} */
  const answer = new Promise((resolve, reject) => {
    signal?.addEventListener("abort", () => reject(signal.reason), { signal: ended.signal });
    /** @type {import("#app").Listener} */
    const listener = {
      wantsProgress: onProgress !== undefined,
      // The caller's code runs only once the program's has returned, as it may throw.
      progress: (done, seconds, improved) => {
        if (improved !== undefined) best = JSON.parse(improved);
        Promise.resolve({ done, seconds, best })
          .then((progress) => ended.signal.aborted || onProgress?.(progress))
          .catch(reject);
      },
      finish: (json) => resolve(JSON.parse(json)),
      fail: (reason) => reject(new Error(reason)),
    };
    loadApp()
      .then(() => {
        if (!ended.signal.aborted) running = start(jobJson, optionsJson, listener);
      })
      .catch(reject);
  });
  return answer.finally(() => {
    ended.abort();
    running?.free();
  });
}
