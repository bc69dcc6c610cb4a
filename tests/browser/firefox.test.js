import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import { firefox } from "playwright-core";
import { serveSite } from "./servers.js";
import { button, confirmImport, eventually, field, headline, startLot, typeRows } from "./support.js";

let [site, browser] = [];
before(async () => {
  // This channel drives an ordinary Firefox, and not Playwright's own build.
  [site, browser] = await Promise.all([serveSite(), firefox.launch({ channel: "moz-firefox", executablePath: process.env.FIREFOX })]);
});
after(() => Promise.all([site?.stop(), browser?.close()]));

async function open(path) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  await page.goto(site.address + path);
  return page;
}

test("in Firefox, an order is typed, added to from a list, planned and kept over a reload", async () => {
  const page = await open("");
  await startLot(page, "Bars and timber");
  await typeRows(page, "part", [{ Name: "Rail", Length: 1498, Qty: 4 }]);
  await typeRows(page, "stock", [{ Length: 3000 }]);
  await headline(page, "Buy 2 bars").waitFor();
  await button(page, "Import").click();
  await field(page, "Cut list").fill("3 @ 2000");
  await confirmImport(page, "Add to this job");
  await headline(page, "Buy 5 bars").waitFor();
  await page.reload();
  await headline(page, "Buy 5 bars").waitFor();
  await eventually(() => page.locator(".diagram").count(), 2);
});

test("in Firefox, a shop's planner takes an order, and `solve` gives the command's plan", async () => {
  const page = await open("demo/");
  await page.getByRole("button", { name: "Larch decking" }).click();
  await page.locator("input:focus").waitFor();
  await page.keyboard.press("Tab");
  await page.keyboard.insertText("2900");
  await button(page, "Add to cart").click();
  await page.locator("#cart").getByText("LAR-27145-3000").waitFor();

  const job = readFileSync("www/examples/panels.json", "utf8");
  const native = execFileSync("target/debug/kerfwise", ["solve", "-", "--format=json", "--effort=50000"], { input: job });
  const solve = async ([address, job]) => (await import(address)).solve(job, { effort: 50_000 });
  assert.deepEqual(await page.evaluate(solve, [`${site.address}kerfwise.js`, job]), JSON.parse(native));
});
