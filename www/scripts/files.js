// Fetches the files that lie beside this script. The build puts a hash of its contents into each
// name, so the files of two versions cannot mix. Bundlers find a file only by an address that is
// written out as these are.

const PROGRAMS = {
  app: new URL("./app.wasm", import.meta.url),
  worker: new URL("./worker.wasm", import.meta.url),
  adviser: new URL("./adviser.wasm", import.meta.url),
  clerk: new URL("./clerk.wasm", import.meta.url),
};

/**
 * These are Fluent files, named as text because some hosts refuse an extension that they do not
 * know.
 * @type {Record<string, URL>}
 */
export const TRANSLATIONS = {
  de: new URL("./de.txt", import.meta.url),
  es: new URL("./es.txt", import.meta.url),
  fr: new URL("./fr.txt", import.meta.url),
  ja: new URL("./ja.txt", import.meta.url),
};

/** @typedef {keyof typeof PROGRAMS} Program */

/**
 * Loads each thing once. One that fails is tried again when it is next asked for.
 * @template Key, Value
 * @param {(key: Key) => Promise<Value>} load
 * @returns {(key: Key) => Promise<Value>}
 */
export function once(load) {
  /** @type {Map<Key, Promise<Value>>} */
  const loaded = new Map();
  return (key) => {
    const value = loaded.get(key) ?? load(key);
    loaded.set(key, value);
    value.catch(() => loaded.delete(key));
    return value;
  };
}

/**
 * Files that were fetched before they were needed.
 * @type {Map<URL, Blob>}
 */
const kept = new Map();

/**
 * Many hosts answer for a missing file with their home page, and call that a success. The media
 * type alone does not show it, as a server's script may send a catalogue as HTML.
 * @param {Response} response
 * @returns {Promise<boolean>}
 */
async function isWebPage(response) {
  if (!response.headers.get("content-type")?.startsWith("text/html")) return false;
  return (await response.clone().text()).trimStart().startsWith("<");
}

/**
 * @param {URL} address
 * @param {RequestInit} [options]
 * @returns {Promise<Response>}
 */
async function fetchFile(address, options) {
  const refusal = `${address} could not be fetched`;
  const response = await fetch(address, options).catch((cause) => {
    throw new Error(`${refusal}. Check the connection, CORS and connect-src.`, { cause });
  });
  if (!response.ok) throw new Error(`${refusal}: status ${response.status}.`);
  if (await isWebPage(response)) throw new Error(`${refusal}: the host sent a web page instead.`);
  return response;
}

/**
 * @param {URL} address
 * @param {RequestInit} [options]
 * @returns {Promise<Response>}
 */
export async function download(address, options) {
  if (kept.has(address)) return new Response(kept.get(address));
  // A host that has hashed files cached for ever has its wrong answers for them cached too.
  return fetchFile(address, options).catch(() => fetchFile(address, { cache: "reload" }));
}

/**
 * @param {Program} program
 * @returns {Promise<Response>}
 */
export function downloadProgram(program) {
  return download(PROGRAMS[program]);
}

/**
 * @param {Response} response
 * @returns {Promise<WebAssembly.Module>}
 */
export async function compileResponse(response) {
  // Compiling while it arrives needs a media type that not every host sends.
  const isTyped = response.headers.get("content-type") === "application/wasm";
  return isTyped
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/** @type {(program: Program) => Promise<WebAssembly.Module>} */
export const compile = once(async (program) => compileResponse(await downloadProgram(program)));

/**
 * Fetches all that a running planner may yet ask for, one file at a time. A deployment can then
 * remove this version's files without harm to it. One that fails is tried again when it is needed.
 * @type {(_: void) => Promise<void>}
 */
export const keepLateFiles = once(async () => {
  await compile("worker").catch(() => {});
  for (const address of [PROGRAMS.clerk, PROGRAMS.adviser, ...Object.values(TRANSLATIONS)]) {
    await download(address)
      .then(async (response) => kept.set(address, await response.blob()))
      .catch(() => {});
  }
});

/**
 * Whether the host now has another version than this script's, which may have come from a cache.
 * Asking also renews the browser's copy, so that reloading the page brings that version.
 * @returns {Promise<boolean>}
 */
export async function isSuperseded() {
  const ownProgram = PROGRAMS.app.pathname.split("/").pop() ?? "";
  try {
    const script = await fetchFile(new URL(import.meta.url), { cache: "reload" });
    return !(await script.text()).includes(ownProgram);
  } catch {
    return false;
  }
}
