// Fetches the files that lie beside this script. The build puts a hash of its contents into each name, so the files of
// two versions cannot mix. Bundlers find a file only by an address that is written out as these are.

const PROGRAMS = {
  app: new URL("./app.wasm", import.meta.url),
  worker: new URL("./worker.wasm", import.meta.url),
  adviser: new URL("./adviser.wasm", import.meta.url),
  clerk: new URL("./clerk.wasm", import.meta.url),
};

/** @type {Record<string, URL>} */
export const TRANSLATIONS = {
  de: new URL("./de.ftl", import.meta.url),
  es: new URL("./es.ftl", import.meta.url),
  fr: new URL("./fr.ftl", import.meta.url),
  ja: new URL("./ja.ftl", import.meta.url),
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
 * @param {URL | string} address
 * @param {RequestInit} [options]
 * @returns {Promise<Response>}
 */
export async function download(address, options) {
  const response = await fetch(address, options).catch((cause) => {
    throw new Error(
      `${address} could not be fetched. Check the connection, CORS and connect-src.`,
      { cause },
    );
  });
  if (!response.ok) throw new Error(`${address} could not be fetched: status ${response.status}.`);
  return response;
}

/** @type {(program: Program) => Promise<WebAssembly.Module>} */
export const compile = once(async (program) => {
  const response = await download(PROGRAMS[program]);
  // Compiling while it arrives needs a media type that not every host sends.
  const isTyped = response.headers.get("content-type") === "application/wasm";
  return isTyped
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
});
