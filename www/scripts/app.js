// Starts the planner's own program, which all planners and searches on a page share.

import start from "#app";
import { APP_BYTES } from "#sizes";
import { compileResponse, compile, downloadProgram, once } from "./files.js";

export { Mount, Search } from "#app";

/**
 * The bars that show how much of the program has arrived.
 * @type {Set<HTMLProgressElement>}
 */
const progressBars = new Set();

/** @param {HTMLElement} surface Its progress bar follows the program's download. */
export function showProgress(surface) {
  const bar = surface.querySelector("progress");
  if (bar) progressBars.add(bar);
}

/**
 * A host's `Content-Length` is that of the compressed file, so the build gives the size.
 * @param {Response} response
 * @returns {Promise<void>} Settles once all of it has arrived.
 */
async function followDownload(response) {
  const reader = response.body?.getReader();
  let received = 0;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    received += chunk.value.length;
    for (const bar of progressBars) bar.value = received / APP_BYTES;
  }
  progressBars.clear();
}

/** @type {(_: void) => Promise<unknown>} */
export const loadApp = once(async () => {
  const response = await downloadProgram("app");
  // The solver is needed next, and waits so as not to share a slow connection. If it fails, its
  // first worker says so.
  followDownload(response.clone())
    .then(() => compile("worker"))
    .catch(() => {});
  return start({ module_or_path: await compileResponse(response) });
});
