// The site on hosts that behave as some real ones do.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { test } from "node:test";
import { FOLDER, TYPES, serveSite } from "./servers.js";
import { CATALOGUE, heard, useShop } from "./shop.js";
import { button, eventually, field, headline, useBrowser } from "./support.js";
import { buildNextVersion, exportWorkbook, storedOffline } from "./versions.js";

const newPage = useBrowser();
const openShop = useShop();
const GUIDE = readFileSync("docs/hosting.md", "utf8");
const POLICY = { "content-security-policy": GUIDE.match(/^Content-Security-Policy: (.*)$/m)[1] };
const FOR_EVER = { "cache-control": "max-age=31536000, immutable" };
const PANELS = readFileSync("www/examples/panels.json", "utf8");

/** Each host sends the policy that the guide gives. */
async function host(t, { expectErrors, ...settings } = {}) {
  const site = await serveSite({ headers: POLICY, ...settings });
  t.after(site.stop);
  const page = await newPage(t, [site.origin], { serviceWorkers: "allow", expectErrors });
  return { page, site };
}

async function worksOffline(page, site) {
  await storedOffline(page);
  site.stop();
  await page.goto(`${site.address}?example=panels&lang=ja`);
  await headline(page, "枚").waitFor();
}

for (const fallback of [undefined, "<!doctype html>"]) {
  const missing = fallback ? "a page" : "404";
  test(`a folder with no slash gets one, where a missing file gives ${missing}`, async (t) => {
    const settings = { servesBareFolders: true, fallback, expectErrors: true };
    const { page, site } = await host(t, settings);
    await page.goto(`${site.address.slice(0, -1)}?example=panels`, { waitUntil: "commit" });
    await headline(page, "Buy").waitFor();
    assert.equal(new URL(page.url()).pathname, FOLDER);
  });
}

test("under a policy with no hash, a folder with no slash says so, and works with one", async (t) => {
  const policy = POLICY["content-security-policy"].replace(/ 'unsafe-hashes' '.*?'/, "");
  const headers = { "content-security-policy": policy };
  const { page, site } = await host(t, { servesBareFolders: true, headers, expectErrors: true });
  await page.goto(site.address.slice(0, -1));
  assert.match(await page.locator("body").innerText(), /^Kerfwise could not.*add a slash[^\n]*$/);
  await page.goto(site.address);
  await button(page, "Jobs").waitFor();
  assert.doesNotMatch(await page.locator("body").innerText(), /slash/);
});

test("with the guide's <base>, a folder works with no slash, links and offline use too", async (t) => {
  const base = GUIDE.match(/<base .*>/)[0].replace(/".*"/, `"${FOLDER}"`);
  const rewrite = (name, body) =>
    name === "index.html" ? String(body).replace("<head>", `<head>${base}`) : body;
  const { page, site } = await host(t, { servesBareFolders: true, rewrite });
  await page.goto(`${site.address.slice(0, -1)}?example=panels`);
  await headline(page, "Buy").waitFor();
  assert.equal(page.url(), site.address);
  await worksOffline(page, site);
});

test("the demonstration shop of a site at the root works with no slash", async (t) => {
  const { page, site } = await host(t, { servesBareFolders: true, folder: "/" });
  await page.goto(`${site.origin}/demo`);
  await page.getByRole("button", { name: "Larch decking" }).waitFor();
  assert.equal(await page.locator("#cart-total").innerText(), "€0.00");
});

test("a host that refuses unknown extensions, as IIS does, has languages and offline use", async (t) => {
  const refuse = (name) => !(extname(name) in TYPES);
  assert.ok(refuse("de.ftl") && refuse("manifest.webmanifest"));
  const { page, site } = await host(t, { refuse });
  await page.goto(`${site.address}?example=house&lang=de`);
  await headline(page, "kaufen").waitFor();
  await worksOffline(page, site);
});

test("index.html is not taken for a missing translation or program, even from the cache", async (t) => {
  const { page, site } = await host(t, {
    refuse: (name) => /^(de|worker)-/.test(name),
    fallback: readFileSync("dist/index.html"),
    hashedHeaders: FOR_EVER,
  });
  await page.goto(`${site.address}?example=house&lang=de`);
  await page.getByText("The search could not be kept running").waitFor();
  assert.equal(await page.locator("html").getAttribute("lang"), "en");

  site.refuse = () => false;
  await page.reload();
  await headline(page, "kaufen").waitFor();
  await worksOffline(page, site);
});

test("a catalogue may be labelled as HTML, but a web page in its place is named as such", async (t) => {
  const files = { "/stock": "<!doctype html><h1>Home</h1>" };
  const body = () => `<kerfwise-planner catalogue="/stock" locked></kerfwise-planner>`;
  const { page, shop } = await openShop(t, body, { files });
  assert.match((await heard(page, "error")).message, /\/stock could not be fetched.*web page/);
  shop.files["/stock"] = CATALOGUE;
  await button(page, "Try again").click();
  await page.getByRole("button", { name: "Larch decking" }).waitFor();
});

test("an open embedded planner stays whole when a deployment removes its files", async (t) => {
  const { page, site } = await openShop(t, () => "<kerfwise-planner></kerfwise-planner>");
  const hasLastFile = () =>
    performance.getEntriesByType("resource").some(({ name }) => name.includes("/ja-"));
  await eventually(() => page.evaluate(hasLastFile), true);
  site.refuse = () => true;

  const planner = page.locator("kerfwise-planner");
  await planner.evaluate((own, job) => (own.job = JSON.parse(job)), PANELS);
  await headline(page, "Buy").waitFor();
  await exportWorkbook(page);
  await planner.evaluate((own) => (own.lang = "ja"));
  await headline(page, "枚").waitFor();
  const advise = async ([address, job]) =>
    (await import(address)).advise(job, { min: 2000, max: 2100, step: 100, effort: 1000 });
  const advice = await page.evaluate(advise, [`${site.address}kerfwise.js`, PANELS]);
  assert.equal(advice.lots.length, 1);
});

test("a cached kerfwise.js whose files are gone offers a reload, which brings the new one", async (t) => {
  const { page, site, shop } = await openShop(t, () => "<kerfwise-planner></kerfwise-planner>");
  await page
    .locator("kerfwise-planner")
    .evaluate((own, job) => (own.job = JSON.parse(job)), PANELS);
  await field(page, "Job name").fill("Mine");
  // Only the script is cached from here on, as for a visitor who saw a page with no planner on it.
  site.headers["cache-control"] = "max-age=3600";
  site.hashedHeaders = { "cache-control": "no-store" };
  await page.reload();
  await headline(page, "Buy").waitFor();

  site.directory = buildNextVersion(t);
  await page.goto(shop.origin);
  await button(page, "Reload the page").click();
  assert.equal(await field(page, "Job name").inputValue(), "Mine");
});
