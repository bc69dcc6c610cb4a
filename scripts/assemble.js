// Trunk's last step. It bundles the scripts with the programs' bindings, puts a hash into the name of each file that
// only one version can use, and writes the list of them into the service worker.

import { createHash } from "node:crypto";
import { cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "esbuild";

const SITE = process.env.TRUNK_STAGING_DIR ?? "";
const PROGRAMS = ["app", "worker", "adviser", "clerk"];
/** The page needs these too. They keep their names. */
const UNHASHED = ["index.html", "icon.svg", "icon.png", "manifest.webmanifest"];
const BROWSERS = ["chrome111", "firefox115", "safari16.4"];

/** @type {Map<string, { name: string, integrity: string }>} By the name that the source has for it. */
const hashed = new Map();

/** @param {string | Buffer} contents */
const digest = (contents) => createHash("sha256").update(contents).digest();

/**
 * @param {string} plainName
 * @param {string | Buffer} contents
 */
function publish(plainName, contents) {
  const name = plainName.replace(".", `-${digest(contents).toString("hex").slice(0, 16)}.`);
  hashed.set(plainName, { name, integrity: `sha256-${digest(contents).toString("base64")}` });
  writeFileSync(join(SITE, name), contents);
}

/** @param {string} text */
function withHashedNames(text) {
  return text.replace(/"\.\/([\w.]+)"/g, (whole, name) =>
    hashed.has(name) ? `"./${hashed.get(name)?.name}"` : whole,
  );
}

/** @param {string} name Of a file that Trunk has left, and that the site does not keep. */
function take(name) {
  const contents = readFileSync(join(SITE, name));
  rmSync(join(SITE, name));
  return contents;
}

/** @param {Record<string, unknown>} values */
function exporting(values) {
  return Object.entries(values)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
    .join("\n");
}

/**
 * @param {string} entry
 * @param {Record<string, string>} modules The source of each `#import`.
 * @param {"esm" | "iife"} format
 * @returns {Promise<string>}
 */
async function bundle(entry, modules = {}, format = "esm") {
  /** @type {import("esbuild").Plugin} */
  const plugin = {
    name: "built",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^#scripts\// }, ({ path }) => ({ path: resolve("www", path.slice(1)) }));
      onResolve({ filter: /^#/ }, ({ path }) => ({ path, namespace: "built" }));
      onLoad({ filter: /^#/, namespace: "built" }, ({ path }) => ({ contents: modules[path] }));
      onLoad({ filter: /\.css$/ }, async ({ path }) => ({
        contents: await bundle(path),
        loader: "text",
      }));
    },
  };
  const plugins = entry.endsWith(".css") ? [] : [plugin];
  const options = { bundle: true, minify: true, write: false, target: BROWSERS, format, plugins };
  const { outputFiles = [] } = await build({ entryPoints: [entry], ...options });
  return withHashedNames(outputFiles[0].text);
}

/**
 * @param {string} tag
 * @returns {string} All the topics of a language, joined so that the page fetches one file.
 */
function messagesOf(tag) {
  const folder = join("www/messages", tag);
  return readdirSync(folder)
    .map((topic) => readFileSync(join(folder, topic), "utf8"))
    .join("\n");
}

/** @returns {Record<string, Record<string, string>>} The messages that scripts ask for, each of one line. */
function wordsOfScripts() {
  const scripts = readdirSync("www/scripts")
    .map((name) => readFileSync(join("www/scripts", name), "utf8"))
    .join();
  const ids = [...scripts.matchAll(/\bword\("([\w-]+)"/g)].map(([, id]) => id);
  const words = (/** @type {string} */ tag) => {
    const lines = messagesOf(tag)
      .split("\n")
      .map((line) => line.split(" = "));
    return [tag, Object.fromEntries(lines.filter(([id]) => ids.includes(id)))];
  };
  return Object.fromEntries(readdirSync("www/messages").map(words));
}

// The test of updates makes a second version from these.
rmSync("target/unassembled", { recursive: true, force: true });
cpSync(SITE, "target/unassembled", { recursive: true });

// The bindings are always handed their program. A bundler would look for the file that they name.
const [app, ...workers] = PROGRAMS.map((name) =>
  String(take(`${name}.js`)).replace(/new URL\(.*?import\.meta\.url\)/, "null"),
);
for (const name of PROGRAMS) publish(`${name}.wasm`, take(`${name}_bg.wasm`));
for (const tag of readdirSync("www/messages").filter((tag) => tag !== "en")) {
  publish(`${tag}.ftl`, messagesOf(tag));
}

const [worker, adviser, clerk] = await Promise.all(
  workers.map((source) => bundle("www/workers/start.js", { "#program": source }, "iife")),
);
const modules = {
  "#app": app,
  "#built": exporting({ WORKER_SCRIPTS: { worker, adviser, clerk }, WORDS: wordsOfScripts() }),
};
publish("page.js", await bundle("www/scripts/page.js", modules));
const kept = [...hashed.values()].map(({ name, integrity }) => [name, integrity]);
publish("frame.js", await bundle("www/scripts/frame.js", modules));
for (const name of ["kerfwise.js", "kerfwise-frame.js"]) {
  writeFileSync(join(SITE, name), await bundle(join("www/scripts", name), modules));
}
for (const name of ["index.html", "frame.html"]) {
  // Trunk leaves the link to a program that it was told not to load, and a blank line for each of the others.
  writeFileSync(
    join(SITE, name),
    withHashedNames(String(take(name))).replace(/^\s*(<link data-trunk.*)?\n/gm, ""),
  );
}

// The page names its script, and that names all else.
const VERSION = digest(Buffer.concat(UNHASHED.map((name) => readFileSync(join(SITE, name)))))
  .toString("hex")
  .slice(0, 16);
const FILES = Object.fromEntries([...UNHASHED.map((name) => [name, ""]), ...kept]);
const site = exporting({ FILES, VERSION, PAGE_SCRIPT: hashed.get("page.js")?.name });
writeFileSync(
  join(SITE, "service-worker.js"),
  await bundle("www/workers/service-worker.js", { "#site": site }, "iife"),
);
