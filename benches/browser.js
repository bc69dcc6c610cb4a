// What the benchmarks in Chromium share.

import { readFileSync } from "node:fs";
import { serveSite } from "../tests/browser/servers.js";
import { launch } from "../tests/browser/support.js";

/** @import { Page } from "playwright-core" */

export const COMMAND = process.env.KERFWISE ?? "target/release/kerfwise";

/**
 * Each use has a browser of its own, so that its memory is its own too.
 * @template Result
 * @param {string} path
 * @param {(page: Page, megabytes: (kind: "VmRSS" | "VmHWM") => Promise<number>) => Promise<Result>} use
 *   `megabytes` is of the page's process with its workers, now or at its peak. It needs Linux.
 * @param {() => void} [script] Runs before the page's own.
 * @returns {Promise<Result>}
 */
export async function withPage(path, use, script = () => {}) {
  const [site, browser] = await Promise.all([serveSite(), launch()]);
  const megabytes = async (/** @type {string} */ kind) => {
    const { processInfo } = await (
      await browser.newBrowserCDPSession()
    ).send("SystemInfo.getProcessInfo");
    const size = (/** @type {number} */ id) =>
      Number(readFileSync(`/proc/${id}/status`, "utf8").match(`${kind}:\\s+(\\d+)`)?.[1]);
    return (
      (Math.max(
        ...processInfo.filter(({ type }) => type === "renderer").map(({ id }) => size(id)),
      ) *
        1024) /
      1e6
    );
  };
  try {
    const page = await browser.newPage({
      viewport: { width: 1400, height: 900 },
      serviceWorkers: "block",
    });
    page.setDefaultTimeout(40_000);
    await page.addInitScript(script);
    await page.goto(site.address + path);
    return await use(page, megabytes);
  } finally {
    await browser.close();
    site.stop();
  }
}

/**
 * @param {number[]} values
 * @returns {number}
 */
export function median(values) {
  return values.toSorted((one, other) => one - other)[Math.floor(values.length / 2)];
}

/**
 * Prints a row of a table in Markdown.
 * @param {...(string | number)} cells Numbers are rounded.
 */
export function row(...cells) {
  console.log(
    `| ${cells.map((cell) => (typeof cell === "number" ? Math.round(cell).toLocaleString("en") : cell)).join(" | ")} |`,
  );
}

/** @param {...string} cells */
export function heading(...cells) {
  console.log(`\n| ${cells.join(" | ")} |\n|---${"|--:".repeat(cells.length - 1)}|`);
}
