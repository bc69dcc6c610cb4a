// Starts the solver in a Web Worker. The query names the build, which keeps a cache from mixing files of two builds.

importScripts(`worker.js${location.search}`);

/**
 * Declared by the script above.
 * @type {(options: { module_or_path: string }) => Promise<unknown>}
 */
// @ts-expect-error: it exists only in a built site.
const start = wasm_bindgen;

// A rejected promise would go unnoticed. An error reaches the page, which replaces the worker.
start({ module_or_path: `worker_bg.wasm${location.search}` }).catch(reportError);
