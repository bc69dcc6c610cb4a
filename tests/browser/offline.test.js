import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { serveSite } from "./servers.js";
import { button, confirmImport, eventually, field, headline, useBrowser } from "./support.js";
import { buildNextVersion, exportWorkbook, storedOffline } from "./versions.js";

const newPage = useBrowser();

const BARE_TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** The host sends no header but the media types of pages, scripts and styles. */
async function visit(t, query, settings = {}) {
  const site = await serveSite({ types: BARE_TYPES, ...settings });
  t.after(site.stop);
  const page = await newPage(t, [site.address], { serviceWorkers: "allow" });
  await page.goto(site.address + query);
  await storedOffline(page);
  return { page, site };
}

test("after one visit, everything works with the server stopped", async (t) => {
  const { page, site } = await visit(t, "");
  site.stop();
  await page.reload();
  await page.locator("input[type=file]").setInputFiles("tests/lists/cupboard.xlsx");
  await confirmImport(page);
  await field(page, "Length, part 1").first().waitFor();

  await page.goto(`${site.address}?example=house`);
  await headline(page, /Buy \d+ bars/).waitFor();
  await page.goto(`${site.address}index.html?example=panels`);
  await headline(page, /Buy \d+ sheets/).waitFor();
  await exportWorkbook(page);
  await field(page, "Language").selectOption({ label: "日本語" });
  await headline(page, "枚").waitFor();
  assert.equal(await remains(page), "1 workers, 1 caches");
});

test("a new version is offered once it is whole, and is taken with the saved jobs intact", async (t) => {
  const { page, site } = await visit(t, "?example=house");
  await field(page, "Job name").fill("My house");
  const version = (own) => own.locator("script[type=module]").getAttribute("src");
  const [old, next] = [await version(page), buildNextVersion(t)];
  const look = () =>
    page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      return new Promise((resolve) => (installing.onstatechange = () => resolve(installing.state)));
    });

  // The deployment is not finished yet.
  Object.assign(site, { directory: next, refuse: (name) => name.startsWith("clerk-") });
  assert.equal(await look(), "redundant");
  site.refuse = () => false;
  assert.equal(await look(), "installed");
  await button(page, "Update now").waitFor();
  await field(page, "Qty, part 1").first().fill("3");
  assert.equal(await version(page), old);

  const other = await page.context().newPage();
  await other.goto(`${site.address}?example=panels`);
  await headline(other, "Buy").waitFor();
  await page.bringToFront();
  await Promise.all([page.waitForEvent("load"), button(page, "Update now").click()]);
  assert.equal(
    await version(page),
    `./${readdirSync(next).find((name) => name.startsWith("page-"))}`,
  );
  assert.deepEqual(
    [
      await field(page, "Job name").inputValue(),
      await field(page, "Qty, part 1").first().inputValue(),
    ],
    ["My house", "3"],
  );
  await headline(page, "Buy").waitFor();

  // The other tab still has all of its own version, which the server no longer has.
  assert.equal(await version(other), old);
  await exportWorkbook(other);
  await other.close();
  await page.reload();
  await eventually(() => page.evaluate(async () => (await caches.keys()).length), 1);
});

/** How many service workers and caches the origin has. */
const remains = (page) =>
  page.evaluate(async () => {
    const workers = await navigator.serviceWorker.getRegistrations();
    return `${workers.length} workers, ${(await caches.keys()).length} caches`;
  });
const NOTHING = "0 workers, 0 caches";
const RELEASED = { directory: "tests/browser/released-site" };
const OTHER_PROJECT = "<!doctype html><h1>Another project</h1>";

test("the first release's service worker hands over to this one", async (t) => {
  const { page, site } = await visit(t, "", RELEASED);
  site.directory = "dist";
  await page.reload();
  await page.getByText("The first release").waitFor();
  await button(page, "Update now").click();
  await button(page, "Jobs").waitFor();
  await eventually(() => remains(page), "1 workers, 1 caches");

  site.stop();
  await page.goto(`${site.address}?example=house&lang=de`);
  await headline(page, "kaufen").waitFor();
});

for (const [version, settings] of [
  ["the first release's", RELEASED],
  ["this version's", {}],
]) {
  test(`a host retires ${version} service worker by serving retiring-worker.js in its place`, async (t) => {
    const { page, site } = await visit(t, "", settings);
    site.rewrite = (name) =>
      name === "service-worker.js" ? readFileSync("dist/retiring-worker.js") : OTHER_PROJECT;
    await page.reload();
    await eventually(() => remains(page), NOTHING);
    await page.reload();
    await page.getByText("Another project").waitFor();
  });
}

test("the build of scripts/serve removes an earlier service worker, and leaves none", async (t) => {
  const { page, site } = await visit(t, "", RELEASED);
  site.directory = buildNextVersion(t, { KERFWISE_OFFLINE: "no" });
  await page.reload();
  await eventually(() => remains(page), NOTHING);

  const [worker] = await Promise.all([
    page.context().waitForEvent("serviceworker"),
    page.goto(`${site.address}?example=house`),
  ]);
  assert.equal(worker.url(), `${site.address}service-worker.js`);
  await headline(page, "Buy").waitFor();
  await eventually(() => remains(page), NOTHING);
  assert.equal(await button(page, "Update now").count(), 0);
});

for (const [answer, settings] of Object.entries({
  "is missing": { refuse: (name) => name !== "index.html", rewrite: () => OTHER_PROJECT },
  "is answered by a page": { refuse: () => true, fallback: OTHER_PROJECT },
})) {
  test(`where its script ${answer}, the service worker goes, and jobs can still be taken away`, async (t) => {
    const { page, site } = await visit(t, "?example=panels");
    await headline(page, "Buy").waitFor();
    Object.assign(site, settings);
    await page.goto(`${site.address}?example=panels`);
    await page.getByRole("alert").getByText("no longer offers Kerfwise").waitFor();
    assert.equal(await remains(page), NOTHING);
    await headline(page, "Buy").waitFor();
    await exportWorkbook(page);
    await page.reload();
    await page.getByText("Another project").waitFor();
  });
}
