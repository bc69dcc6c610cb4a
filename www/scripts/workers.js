// Starts Web Workers for the planner's program.

import { WORKER_SCRIPTS } from "#built";
import { compile } from "./files.js";

/** @type {Partial<Record<string, string>>} */
const addresses = {};

/**
 * A worker cannot be loaded from another origin, so it starts from a blob. It is sent its program
 * compiled, and fetches nothing itself.
 * @param {keyof typeof WORKER_SCRIPTS} program
 * @returns {Worker}
 */
export function startWorker(program) {
  addresses[program] ??= URL.createObjectURL(
    new Blob([WORKER_SCRIPTS[program]], { type: "text/javascript" }),
  );
  const worker = new Worker(addresses[program], { name: `kerfwise-${program}` });
  // The planner deals with a worker's death, which is no error of the page around it.
  worker.addEventListener("error", (event) => event.preventDefault());
  compile(program)
    .then((module) => worker.postMessage(module))
    .catch(() => worker.dispatchEvent(new Event("error")));
  return worker;
}

/** @returns {number} */
export function countCores() {
  return navigator.hardwareConcurrency || 1;
}
