// What is seen before the planner's program has arrived.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { serveSite } from "./servers.js";
import { useShop } from "./shop.js";
import { button, eventually, headline, loaded, useBrowser } from "./support.js";

const newPage = useBrowser();
const openShop = useShop();
/** The slow connection of Chromium's Lighthouse: 1.6 Mbit/s, and 150 ms for a round trip. */
const SLOW = { bytesPerSecond: 200_000, roundTrip: 0.15 };

/** Has `site` hold back the files that match, until the function that this returns is called. */
function holdBack(site, pattern) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  site.refuse = (name) => pattern.test(name) && released;
  return () => release(false);
}

/** Opens the page with only the files of its first screen. */
async function arrive(t, query = "", device = {}) {
  const site = await serveSite();
  t.after(site.stop);
  const release = holdBack(site, /^(?!index\.html|first-screen-)/);
  const page = await newPage(t, [site.address], device);
  await page.goto(site.address + query, { waitUntil: "commit" });
  return { page, site, release };
}

/** The words, place and colours of each part of the first screen. */
const looks = (page) =>
  page.locator(".toolbar, .toolbar h1, .welcome > :is(h2, h3, p), .choice").evaluateAll((parts) =>
    parts.map((part) => {
      const { x, y, width, height } = part.getBoundingClientRect();
      const { color, backgroundColor } = getComputedStyle(part);
      const words = part.matches(".toolbar") ? "" : part.textContent.replace(/\s+/g, "");
      return [words, ...[x, y, width, height].map(Math.round), color, backgroundColor].join();
    }),
  );

test("the first screen takes under a second of a slow connection, with the page's script beside it", () => {
  const names = readdirSync("dist").filter((name) =>
    /^(index\.html|first-screen-|page-)/.test(name),
  );
  const bytes = names.reduce((sum, name) => sum + gzipSync(readFileSync(`dist/${name}`)).length, 0);
  assert.equal(names.length, 4);
  // Two round trips open a secure connection, one fetches the page, and one the files that it names.
  assert.ok(4 * SLOW.roundTrip + bytes / SLOW.bytesPerSecond < 1, `${bytes} bytes`);
});

for (const [name, device] of Object.entries({
  "a laptop": {},
  "a dark German tablet": {
    locale: "de-AT",
    colorScheme: "dark",
    viewport: { width: 800, height: 1100 },
  },
  "a Japanese phone": { locale: "ja-JP", viewport: { width: 390, height: 844 }, isMobile: true },
})) {
  test(`on ${name}, nothing moves when the planner takes the place of its likeness`, async (t) => {
    const { page, release } = await arrive(t, "", device);
    await page.locator(".toolbar .loading").waitFor();
    const likeness = await looks(page);
    assert.equal(likeness.length, 12);
    release();
    await loaded(page);
    await page.locator(".language").waitFor();
    assert.deepEqual(await looks(page), likeness);
  });
}

test("the bar follows the program's download from a host that compresses it", async (t) => {
  const site = await serveSite({ compresses: true });
  t.after(site.stop);
  const script = () => {
    window.shares = [];
    const note = (changes) => window.shares.push(changes[0].target.value);
    new MutationObserver(note).observe(document, { subtree: true, attributeFilter: ["value"] });
  };
  const page = await newPage(t, [site.address], { script });
  const session = await page.context().newCDPSession(page);
  const link = { offline: false, latency: 0, downloadThroughput: 2e6, uploadThroughput: -1 };
  await session.send("Network.emulateNetworkConditions", link);
  await page.goto(site.address);
  await loaded(page);
  const shares = await page.evaluate(() => window.shares);
  assert.ok(shares[0] < 0.9 && shares.filter((share) => share === 1).length <= 1, String(shares));
  assert.ok(shares.at(-1) > shares[0]);
});

test("a visitor who is on the way to a job is not shown the first screen", async (t) => {
  const { page, release } = await arrive(t, "?example=house");
  await page.getByText("Loading the planner").waitFor();
  assert.equal(await page.locator(".welcome").count(), 0);
  release();
  await headline(page, "Buy").waitFor();
});

test("a page whose script cannot be loaded says so, and can be tried again", async (t) => {
  const site = await serveSite({ refuse: (name) => name.startsWith("page-") });
  t.after(site.stop);
  const page = await newPage(t, [site.address]);
  await page.goto(site.address);
  await page.getByRole("alert").getByText("could not be loaded").waitFor();
  site.refuse = () => false;
  await button(page, "Try again").click();
  await button(page, "Jobs").waitFor();
});

test("with no JavaScript, the page says that it needs it, and claims no progress", async (t) => {
  const { page } = await arrive(t, "", { javaScriptEnabled: false });
  await page.locator(".welcome h2", { hasText: "What do you need to cut?" }).waitFor();
  assert.ok(await page.locator("noscript p").isVisible());
  assert.equal(await page.locator("progress, .without-scripts:visible").count(), 0);
});

test("an embedded planner says that it is loading", async (t) => {
  const { page, site } = await openShop(t, () => "");
  const release = holdBack(site, /^app-/);
  await page.evaluate(() => {
    document.body.innerHTML = '<kerfwise-planner lang="fr" locked></kerfwise-planner>';
  });
  await page.getByText("Chargement").waitFor();
  release();
  // With a lock and no catalogue, nothing is shown.
  await eventually(() => page.locator(".kerfwise > *").count(), 0);
});
