// Starts the planner's own program, which all planners and searches on a page share.

import start from "#app";
import { compile, once } from "./files.js";

export { Mount, Search } from "#app";

/** @type {(_: void) => Promise<unknown>} */
export const loadApp = once(async () => {
  // The solver is needed next. If it fails, its first worker says so.
  compile("worker").catch(() => {});
  return start({ module_or_path: await compile("app") });
});
