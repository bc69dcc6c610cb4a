// How long the page takes to import a list, and to answer a key, in Chromium. Run with `node benches/grid.js`.

import { test } from "node:test";
import { button, confirmImport, field, headline, openFile, useSite } from "../tests/browser/support.js";

const open = useSite();
const KEYS = 40;
const TYPING_MILLISECONDS = 120;

/** @param {number} rows */
const list = (rows) => `Name,Length,Qty\n${Array.from({ length: rows }, (_, row) => `Part ${row},${300 + ((row * 37) % 2400)},1`).join("\n")}`;

/** @param {number[]} times */
const spread = (times) => [0.5, 1].map((share) => times.toSorted((one, other) => one - other)[Math.ceil(share * times.length) - 1].toFixed(0)).join(" | ");

/**
 * From each key to the frame after the page has dealt with it.
 * @param {import("playwright-core").Page} page
 * @param {string} label
 * @param {string[]} keys
 * @returns {Promise<number[]>}
 */
async function latencies(page, label, keys) {
  await field(page, label).click();
  await page.keyboard.press("End");
  await page.evaluate(() => {
    window.times = [];
    window.onkeydown = ({ timeStamp }) => setTimeout(() => requestAnimationFrame(() => setTimeout(() => window.times.push(performance.now() - timeStamp))));
  });
  for (let index = 0; index < KEYS; index++) {
    await page.keyboard.press(keys[index % keys.length], { delay: TYPING_MILLISECONDS });
  }
  return page.evaluate(() => window.times);
}

test("the grid", { timeout: Infinity }, async (t) => {
  const lines = ["| rows | preview | a name: median | longest | a length: median | longest | arrow: median | longest |", `|${"--:|".repeat(8)}`];
  for (const rows of [50, 2_000, 5_000, 20_000]) {
    const page = await open(t);
    await page.locator(".welcome").waitFor();
    const start = performance.now();
    await openFile(page, "list.csv", list(rows));
    await page.locator(".groups").waitFor();
    const preview = performance.now() - start;
    await confirmImport(page);
    await button(page, "6000 mm").dispatchEvent("click");
    await headline(page, "Buy").waitFor();
    await page.getByText("Search finished").waitFor({ timeout: 0 });
    const name = await latencies(page, "Name, part 2", ["a", "Backspace"]);
    const arrow = await latencies(page, "Qty, part 2", ["ArrowDown"]);
    await field(page, "Material").scrollIntoViewIfNeeded();
    const length = await latencies(page, "Length, part 2", ["1", "Backspace"]);
    lines.push(`| ${rows.toLocaleString("en")} | ${preview.toFixed(0)} | ${[name, length, arrow].map(spread).join(" | ")} |`);
    await page.close();
  }
  console.log(lines.join("\n"));
});
