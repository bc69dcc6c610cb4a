// Nothing is newer than the least versions of the browsers, and an older browser is told so.

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { Linter } from "eslint";
import { LEAST_VERSIONS } from "../../www/scripts/browsers.js";
import { tooNewInBindings, tooNewInScripts, tooNewInStyles } from "./features.js";
import { heard, useShop } from "./shop.js";
import { useSite } from "./support.js";

const open = useSite();
const openShop = useShop();
const openFraming = useShop({ isFramed: true });

/** What is used only where a browser has it, and what happens in one that does not. */
const OPTIONAL = {
  "@page": "Before Safari 18.2, the print dialog sets the margins.",
  "break-after: avoid": "A heading may be the last line of a printed page.",
  "scrollbar-gutter": "A pane narrows when its scroll bar appears.",
  "scrollbar-width": "The scroll bar has its usual width.",
  "text-wrap": "Lines are of uneven length.",
  cursor: "iOS has no pointer.",
  resize: "On iOS a text box keeps its size.",
  movementX: "On iOS 16, a diagram is moved by touch, and not with a mouse.",
  movementY: "As movementX.",
  touches: "A Mac has no touch screen.",
  run: "wasm-bindgen asks for `console.createTask` before it runs one.",
};
const isNeeded = (feature) => !(feature in OPTIONAL || feature.split(": ")[0] in OPTIONAL);
const PAGE_LIBRARIES = ["lib.esnext.d.ts", "lib.dom.d.ts", "lib.dom.iterable.d.ts"];
const WORKER_LIBRARIES = ["lib.esnext.d.ts", "lib.webworker.d.ts"];

const read = (path) => readFileSync(path, "utf8");
const filesIn = (folders, extension) =>
  folders
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .filter((path) => path.endsWith(extension));

test("the styles need nothing that a supported browser lacks", () => {
  const found = filesIn(["www/styles", "www/demo"], ".css").flatMap((path) =>
    tooNewInStyles(read(path))
      .filter(isNeeded)
      .map((feature) => `${path}: ${feature}`),
  );
  assert.deepEqual(found, []);
});

test("the scripts and the programs' bindings need nothing that a supported browser lacks", () => {
  const found = [
    ...tooNewInScripts(filesIn(["www/scripts", "www/demo"], ".js"), PAGE_LIBRARIES),
    ...tooNewInScripts(filesIn(["www/workers"], ".js"), WORKER_LIBRARIES),
    ...filesIn(["target/unassembled"], ".js").map(read).flatMap(tooNewInBindings),
  ];
  assert.deepEqual(found.filter(isNeeded), []);
});

test("those checks find what is too new", (t) => {
  const styles = "a:has(b) { field-sizing: content; color: light-dark(red, blue); top: 1lh }";
  assert.deepEqual(tooNewInStyles(styles).sort(), [
    ":has",
    "field-sizing",
    "field-sizing: content",
    "lh",
    "light-dark()",
  ]);

  const folder = mkdtempSync(join(tmpdir(), "kerfwise-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "new.js");
  writeFileSync(
    path,
    `URL.canParse(""); requestIdleCallback(print); "".isWellFormed(); document.body.showPopover();
    Object.assign(document.body, { role: "alert" }); new Intl.Segmenter(); [1].at(0);`,
  );
  assert.deepEqual(tooNewInScripts([path], PAGE_LIBRARIES), [
    "URL.canParse",
    "Window.requestIdleCallback",
    "String.isWellFormed",
    "HTMLElement.showPopover",
    "Element.role",
    "Intl.Segmenter",
  ]);

  const bindings = read("target/unassembled/app.js");
  assert.deepEqual(
    tooNewInBindings(bindings.replaceAll("showModal", "showPopover")).filter(isNeeded),
    ["showPopover"],
  );
});

test("a browser of 2019 can read the scripts that must tell it that it is too old", () => {
  for (const path of filesIn(["dist"], ".js")) {
    const source = read(path).replaceAll("import.meta", "meta");
    const config = { languageOptions: { ecmaVersion: 2018 } };
    assert.deepEqual(new Linter().verify(source, config), [], path);
  }
});

test("the guide names the least versions", () => {
  const { chrome, firefox, safari } = LEAST_VERSIONS;
  assert.match(read("docs/hosting.md"), RegExp(`${chrome}.*Firefox ${firefox}.*${safari}`));
});

/** Each takes away from Chromium what such a browser lacks. */
const OLD_BROWSERS = {
  "Safari 12": () => {
    WebAssembly.validate = () => false;
    delete Document.prototype.adoptedStyleSheets;
    delete ShadowRoot.prototype.adoptedStyleSheets;
    delete HTMLElement.prototype.attachInternals;
    delete Element.prototype.replaceChildren;
    delete Object.hasOwn;
    delete window.ResizeObserver;
  },
  "Chrome 110": () => (CSS.supports = () => false),
  "Firefox 114": () => delete Array.prototype.toSorted,
  "a browser with WebAssembly turned off": () => delete window.WebAssembly,
};
const ADVICE = /Chrome \S+ Edge 111, Firefox 115, Safari \S+ iOS 16\.4/;

for (const [browser, script] of Object.entries(OLD_BROWSERS)) {
  test(`the page tells ${browser} what it needs, in its language, and fetches no program`, async (t) => {
    const requested = [];
    const refuse = (name) => !requested.push(name);
    const page = await open(t, "", { script, refuse, locale: "de" });
    assert.match(await page.getByRole("alert").innerText(), ADVICE);
    assert.match(await page.locator("body").innerText(), /^Dieser Browser[^\n]*$/);
    assert.ok(!requested.some((name) => name.endsWith(".wasm")));
  });
}

test("the element tells an old browser's user and the shop, and `solve` rejects", async (t) => {
  const { page, site } = await openShop(t, () => "<kerfwise-planner></kerfwise-planner>");
  await page.addInitScript(OLD_BROWSERS["Safari 12"]);
  await page.reload();
  assert.match(await page.getByRole("alert").innerText(), ADVICE);
  assert.match((await heard(page, "error")).message, ADVICE);
  const solve = async (address) => (await import(address)).solve({ lots: [] }).catch(String);
  assert.match(await page.evaluate(solve, `${site.address}kerfwise.js`), ADVICE);
});

test("the frame tells an old browser's user and the shop", async (t) => {
  const body = (site, shop) =>
    `<iframe src="${site.address}frame.html?origin=${shop.origin}&lang=fr"></iframe>`;
  const script = (site) => `import { connect } from "${site.address}kerfwise-frame.js";
    connect(document.querySelector("iframe"));`;
  const { page } = await openFraming(t, body, { script });
  await page.addInitScript(OLD_BROWSERS["Safari 12"]);
  await page.reload();
  assert.match(await page.frameLocator("iframe").getByRole("alert").innerText(), /^Ce navigateur/);
  assert.match((await heard(page, "error")).message, ADVICE);
});

test("a browser that can read no script finds the advice in the HTML", () => {
  for (const name of ["index.html", "frame.html"]) {
    assert.match(read(`dist/${name}`).match(/too-old"[^>]*>([^<]*)/)[1], ADVICE, name);
  }
});
