// The solvers in Chromium beside the command, and the first load. Run with `node benches/wasm.js SETS`.
// With `--kitchens`, it plans `sheet-kitchen` at two seconds a lot instead.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { gzipSync } from "node:zlib";
import { headline } from "../tests/browser/support.js";
import { COMMAND, heading, median, row, withPage } from "./browser.js";

/** @import { Page } from "playwright-core" */

const SETS = ["sheet-kitchen", "sheet-macedo", "fill-cung", "linear-hard28", "linear-concave"];
const LOTS_OF_EACH = 3;
const EFFORT = 1_000_000;

/** @param {string} name */
const jobsOf = (name) =>
  readFileSync(`${process.argv[2]}/${name}.jsonl`, "utf8")
    .trim()
    .split("\n")
    .map((line) => ({ lots: [JSON.parse(line).lot] }));

/**
 * @param {Page} page
 * @param {object} job
 * @param {object} options
 * @returns {Promise<{ seconds: number, plan: string }>}
 */
function inBrowser(page, job, options) {
  return page.evaluate(
    async ([job, options]) => {
      const { solve } = await import(new URL("../kerfwise.js", location.href).href);
      const start = performance.now();
      const plan = await solve(job, options);
      return { seconds: (performance.now() - start) / 1000, plan: JSON.stringify(plan) };
    },
    [job, options],
  );
}

/**
 * With a fixed effort, both do the very same work, so the ratio of their times is that of their work per second.
 * @param {Page} page
 */
async function speed(page) {
  heading("set", "native, s", "one worker, s", "of native", "two workers, s", "of one");
  const totals = [0, 0, 0];
  const show = (/** @type {string} */ name, /** @type {number[]} */ [native, one, two]) =>
    row(
      name,
      native.toFixed(2),
      one.toFixed(2),
      `${Math.round((100 * native) / one)}%`,
      two.toFixed(2),
      `${(one / two).toFixed(2)}×`,
    );
  for (const name of SETS) {
    const times = [0, 0, 0];
    let lots = 0;
    for (const job of jobsOf(name)) {
      if (lots === LOTS_OF_EACH) break;
      const start = performance.now();
      const native = spawnSync(
        COMMAND,
        ["solve", "-", "--format=json", "--threads=1", `--effort=${EFFORT}`],
        { input: JSON.stringify(job) },
      );
      // A lane that proves its plan ends early, and would leave one of two workers idle.
      if (String(native.stdout).includes('"optimal"')) continue;
      [times[0], lots] = [times[0] + (performance.now() - start) / 1000, lots + 1];
      for (const threads of [1, 2]) {
        const { seconds, plan } = await inBrowser(page, job, { effort: EFFORT, threads });
        if (plan !== JSON.stringify(JSON.parse(String(native.stdout))))
          throw new Error(`a plan of ${name} differs`);
        times[threads] += seconds;
      }
    }
    show(name, times);
    times.forEach((time, index) => (totals[index] += time));
  }
  show("all", totals);
}

/** @param {Page} page */
async function kitchens(page) {
  let sheets = 0;
  for (const job of jobsOf("sheet-kitchen"))
    sheets += JSON.parse((await inBrowser(page, job, { time: 2 })).plan).lots[0].cost;
  console.log(`sheet-kitchen at 2 s: ${sheets} sheets`);
}

/** Marks when the first worker is ready, and when the plan is first shown and is final. */
function markTimes() {
  const mark = (/** @type {string} */ name) =>
    performance.getEntriesByName(name).length > 0 || performance.mark(name);
  window.Worker = class extends Worker {
    constructor(/** @type {string | URL} */ address) {
      super(address);
      this.addEventListener("message", () => mark("ready"));
    }
  };
  new MutationObserver(() => {
    if (document.querySelector(".overview")) mark("shown");
    if (document.querySelector(".verdict.proven") && !document.querySelector("progress"))
      mark("final");
  }).observe(document, { childList: true, subtree: true });
}

async function firstLoad() {
  const runs = [];
  for (let run = 0; run < 5; run++) {
    runs.push(
      await withPage(
        "demo/catalogue.json",
        async (page) => {
          // A user's browser has finished starting, though it has never seen the page.
          await page.waitForTimeout(2000);
          await page.goto(new URL("../?example=house", page.url()).href);
          await page.waitForTimeout(2000);
          await headline(page, "Buy").waitFor();
          await page.getByText("Search finished").waitFor();
          return page.evaluate(() => ({
            files: performance
              .getEntriesByType("resource")
              .map(({ name }) => name)
              .filter((name) => name.startsWith("http")),
            times: ["ready", "shown", "final"].map(
              (name) => performance.getEntriesByName(name)[0].startTime,
            ),
          }));
        },
        markTimes,
      ),
    );
  }
  heading("first load", "KB gzipped");
  const names = [...new Set(["index.html", ...runs[0].files.map((address) => basename(address))])];
  const sizes = names.map(
    (name) => gzipSync(readFileSync(`dist/${name}`), { level: 9 }).length / 1000,
  );
  names.forEach((name, index) => row(name, sizes[index]));
  row(
    "all",
    sizes.reduce((sum, size) => sum + size),
  );
  heading("the house, ms", "median", "longest");
  const spans = {
    "from opening to a worker ready": [-1, 0],
    "from there to a plan": [0, 1],
    "and to the proven, final plan": [0, 2],
  };
  for (const [name, [from, to]] of Object.entries(spans)) {
    const times = runs.map(({ times }) => times[to] - (times[from] ?? 0));
    row(name, median(times), Math.max(...times));
  }
}

const wantsKitchens = process.argv.includes("--kitchens");
if (!wantsKitchens) await firstLoad();
await withPage("demo/catalogue.json", async (page) => {
  // The programs are compiled once for a page, which the first load has timed.
  await inBrowser(page, jobsOf(SETS[0])[0], { time: 0 });
  await (wantsKitchens ? kitchens : speed)(page);
});
