// Playwright drives only its own build of Firefox, so these use Puppeteer.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import puppeteer from "puppeteer-core";
import { serveSite } from "./servers.js";
import { eventually } from "./support.js";

let [site, browser] = [];
before(async () => {
  site = await serveSite();
  browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX,
    defaultViewport: { width: 1400, height: 900 },
  });
});
after(() => Promise.all([site?.stop(), browser?.close()]));

/** `>>>` looks into shadow roots too. */
async function open(path) {
  const page = await browser.newPage();
  await page.goto(site.address + path);
  const find = async (selector) => (
    await eventually(async () => Boolean(await page.$(`>>> ${selector}`)), true),
    page.$(`>>> ${selector}`)
  );
  const text = async (selector) =>
    (await page.$(`>>> ${selector}`))?.evaluate((own) => own.textContent);
  return {
    page,
    find,
    click: async (selector) => (await find(selector)).click(),
    type: async (name, keys) => (await find(`[name='lots[0].${name}']`)).type(keys),
    shows: (selector, expected) => eventually(() => text(selector), expected),
  };
}

test("in Firefox, an order is typed, added to from a list, planned and kept over a reload", async () => {
  const { page, find, click, type, shows } = await open("");
  await click(".choices .choice:enabled");
  await find(".lot input:focus");
  await type("parts[0].length", "1498");
  await type("parts[0].quantity", "4");
  await type("stock[0].length", "3000");
  await shows(".result:not(.outdated) h2", "Buy 2 bars");
  await click("[title=Import]");
  await (await find("textarea")).type("3 @ 2000");
  await shows("[aria-busy=false] .groups .muted", "3 pieces");
  await click("dialog .primary:enabled");
  await shows(".result:not(.outdated) h2", "Buy 5 bars");
  await page.reload();
  await shows(".result:not(.outdated) h2", "Buy 5 bars");
  await find(".diagram .piece");
});

test("in Firefox, a shop's planner takes an order, and `solve` gives the command's plan", async () => {
  const { page, find, click, type, shows } = await open("demo/");
  await click(".materials .choice:last-child");
  await find("input:focus");
  await type("parts[0].length", "2900");
  await shows(".result:not(.outdated) .key li span:last-child", "2900");
  await click(".next-steps .primary");
  await shows("#cart-total", "€18.60");

  const job = readFileSync("www/examples/panels.json", "utf8");
  const native = execFileSync(
    "target/debug/kerfwise",
    ["solve", "-", "--format=json", "--effort=50000"],
    { input: job },
  );
  const solve = async (address, job) =>
    JSON.stringify(await (await import(address)).solve(job, { effort: 50_000 }));
  assert.deepEqual(
    JSON.parse(await page.evaluate(solve, `${site.address}kerfwise.js`, job)),
    JSON.parse(native),
  );
});
