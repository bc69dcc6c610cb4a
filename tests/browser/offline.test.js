import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { serveSite } from "./servers.js";
import { button, confirmImport, eventually, field, headline, useBrowser } from "./support.js";

const newPage = useBrowser();

/** The host sends no header but the media types of pages and scripts. */
async function visit(t, query) {
  const site = await serveSite({ types: { ".html": "text/html", ".js": "text/javascript" } });
  t.after(site.stop);
  const page = await newPage(t, [site.address], { serviceWorkers: "allow" });
  await page.goto(site.address + query);
  await eventually(
    () => page.evaluate(() => navigator.serviceWorker.controller?.state),
    "activated",
  );
  return { page, site };
}

/** The same site, with an empty section added to each of its programs. */
function buildNextVersion(t) {
  const directory = mkdtempSync(join(tmpdir(), "kerfwise-"));
  t.after(() => rmSync(directory, { recursive: true }));
  cpSync("target/unassembled", directory, { recursive: true });
  for (const name of ["app", "worker", "adviser", "clerk"])
    appendFileSync(join(directory, `${name}_bg.wasm`), Buffer.from([0, 1, 0]));
  execFileSync("node", ["scripts/assemble.js"], {
    env: { ...process.env, TRUNK_STAGING_DIR: directory },
  });
  return directory;
}

async function exportWorkbook(page) {
  await button(page, "Print").click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "XLSX" }).click(),
  ]);
  assert.ok(readFileSync(await download.path()).includes("xl/worksheets/sheet4.xml"));
  await page.keyboard.press("Escape");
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
});

test("a new version is offered once it is whole, and is taken with the saved jobs intact", async (t) => {
  const { page, site } = await visit(t, "?example=house");
  await field(page, "Job name").fill("My house");
  const version = (own) => own.locator("script[src]").getAttribute("src");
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
