// Trunk's last step. It bundles the scripts with the programs' bindings, puts a hash into the name of each file that
// only one version can use, and writes the list of them into the service worker.

import { createHash } from "node:crypto";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { LEAST_VERSIONS } from "../www/scripts/browsers.js";
import { LANGUAGES, fillInWords, idsInPage, idsInScripts, messagesOf, words } from "./words.js";

const SITE = process.env.TRUNK_STAGING_DIR ?? "";
const PROGRAMS = ["app", "worker", "adviser", "clerk"];
/** The page needs these too. They keep their names. */
const UNHASHED = ["index.html", "icon.svg", "icon.png", "manifest.json"];

/** @type {import("esbuild").BuildOptions} */
const STYLE_OPTIONS = {
  target: Object.entries(LEAST_VERSIONS).map(([browser, version]) => browser + version),
};
/**
 * A browser that is too old for the planner must still be able to read the script that tells it so.
 * @type {import("esbuild").BuildOptions}
 */
const SCRIPT_OPTIONS = { target: "es2017", supported: { "import-meta": true } };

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
  return text.replace(/"\.\/([\w.-]+)"/g, (whole, name) =>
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
 * @param {import("esbuild").BuildOptions} options
 * @returns {Promise<string>}
 */
async function bundle(entry, options) {
  const common = { entryPoints: [entry], bundle: true, minify: true, write: false };
  const { outputFiles = [] } = await build({ ...common, ...options });
  return withHashedNames(outputFiles[0].text);
}

/**
 * @param {string} entry
 * @param {Record<string, string>} modules The source of each `#import`.
 * @param {"esm" | "iife"} format
 * @returns {Promise<string>}
 */
function bundleScript(entry, modules = {}, format = "esm") {
  /** @type {import("esbuild").Plugin} */
  const plugin = {
    name: "built",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^#scripts\// }, ({ path }) => ({ path: resolve("www", path.slice(1)) }));
      onResolve({ filter: /^#/ }, ({ path }) => ({ path, namespace: "built" }));
      onLoad({ filter: /^#/, namespace: "built" }, ({ path }) => ({ contents: modules[path] }));
      onLoad({ filter: /\.css$/ }, async ({ path }) => ({
        contents: await bundle(path, STYLE_OPTIONS),
        loader: "text",
      }));
    },
  };
  // A classic script has no `import.meta`, and the page's lies beside the page.
  const define = format === "iife" ? { "import.meta.url": "document.baseURI" } : undefined;
  return bundle(entry, { ...SCRIPT_OPTIONS, format, define, plugins: [plugin] });
}

/**
 * @param {string} name
 * @param {string} contents
 */
function write(name, contents) {
  writeFileSync(join(SITE, name), contents);
}

/**
 * @param {string} html
 * @returns {string} The page as it is served.
 */
function finishPage(html) {
  // Trunk leaves the link to a program that it was told not to load, and a blank line for each of the others.
  const bare = html.replace(/^\s*(<link data-trunk.*|<!--.*-->)?\n/gm, "");
  return fillInWords(withHashedNames(bare));
}

// The test of updates makes a second version from these.
rmSync("target/unassembled", { recursive: true, force: true });
cpSync(SITE, "target/unassembled", { recursive: true });

// The bindings are always handed their program. A bundler would look for the file that they name.
const [app, ...workers] = PROGRAMS.map((name) =>
  String(take(`${name}.js`)).replace(/new URL\(.*?import\.meta\.url\)/, "null"),
);
const APP_BYTES = readFileSync(join(SITE, "app_bg.wasm")).length;
for (const name of PROGRAMS) publish(`${name}.wasm`, take(`${name}_bg.wasm`));
for (const tag of LANGUAGES.filter((tag) => tag !== "en")) publish(`${tag}.txt`, messagesOf(tag));

const page = String(take("index.html"));
const firstWords = exporting({ WORDS: words([...idsInScripts(), ...idsInPage(page)]) });
publish(
  "first-screen.js",
  await bundleScript("www/scripts/first-screen.js", { "#built": firstWords }, "iife"),
);
publish("first-screen.css", await bundle("www/styles/first-screen.css", STYLE_OPTIONS));

const [worker, adviser, clerk] = await Promise.all(
  workers.map((source) => bundleScript("www/workers/start.js", { "#program": source }, "iife")),
);
const modules = {
  "#app": app,
  "#built": exporting({ WORKER_SCRIPTS: { worker, adviser, clerk }, WORDS: words(idsInScripts()) }),
  "#sizes": exporting({ APP_BYTES }),
};
publish("page.js", await bundleScript("www/scripts/page.js", modules));
const kept = [...hashed.values()].map(({ name, integrity }) => [name, integrity]);
publish("frame.js", await bundleScript("www/scripts/frame.js", modules));
for (const name of ["kerfwise.js", "kerfwise-frame.js"]) {
  write(name, await bundleScript(join("www/scripts", name), modules));
}
write("index.html", finishPage(page));
write("frame.html", finishPage(String(take("frame.html"))));
// Pages that were installed earlier know the manifest by this name, which some hosts refuse.
cpSync(join(SITE, "manifest.json"), join(SITE, "manifest.webmanifest"));

// The page names its scripts, and they name all else.
const VERSION = digest(Buffer.concat(UNHASHED.map((name) => readFileSync(join(SITE, name)))))
  .toString("hex")
  .slice(0, 16);
const FILES = Object.fromEntries([...UNHASHED.map((name) => [name, ""]), ...kept]);
const site = exporting({ FILES, VERSION, PAGE_SCRIPT: hashed.get("page.js")?.name });
const keeping = await bundleScript("www/workers/service-worker.js", { "#site": site }, "iife");
const retiring = await bundleScript("www/workers/retiring-worker.js", {}, "iife");
write("service-worker.js", process.env.KERFWISE_OFFLINE === "no" ? retiring : keeping);
write("retiring-worker.js", retiring);
