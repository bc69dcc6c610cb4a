// Starts the solver or the clerk in a Web Worker. The query names the build too, which keeps a cache from mixing files
// of two builds.

const program = new URLSearchParams(location.search).get("program") === "clerk" ? "clerk" : "worker";
importScripts(`${program}.js${location.search}`);

/**
 * Declared by the script above.
 * @type {(options: { module_or_path: string }) => Promise<unknown>}
 */
// @ts-expect-error: it exists only in a built site.
const start = wasm_bindgen;

// A rejected promise would go unnoticed. An error reaches the page, which replaces the worker.
start({ module_or_path: `${program}_bg.wasm${location.search}` }).catch(reportError);
