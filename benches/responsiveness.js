// How long the page's main thread is held, and whether its memory grows. Run with `node benches/responsiveness.js`.

import { button, field, headline, openFile, setAdvanced } from "../tests/browser/support.js";
import { heading, median, row, withPage } from "./browser.js";

/** @import { Page } from "playwright-core" */

const KEYS = 30;
/** The longer pause lets a search start between two keys. */
const TYPING_MILLISECONDS = [120, 120, 120, 120, 700];

/** @param {number} count */
const bars = (count) => ({
  kind: "linear",
  kerf: 3,
  stock: [{ length: 6000 }],
  parts: Array.from({ length: count }, (_, row) => ({
    name: `Part ${row}`,
    length: 300 + ((row * 37) % 2400),
  })),
});

/**
 * @param {number} count
 * @param {number} quantity
 */
const sheets = (count, quantity) => ({
  kind: "sheet",
  kerf: 3.2,
  minOffcut: 200,
  maxStages: 3,
  stock: [{ length: 2800, width: 2070 }],
  parts: Array.from({ length: count }, (_, row) => ({
    name: `Part ${row}`,
    length: 400 + ((row * 137) % 1301),
    width: 300 + ((row * 89) % 997),
    quantity,
  })),
});

/**
 * The browser reports only tasks of over 50 ms.
 * @param {Page} page
 * @param {() => Promise<unknown>} act
 * @returns {Promise<string | number>}
 */
async function longestTask(page, act) {
  const tasks = await page.evaluateHandle(() => {
    /** @type {number[]} */
    const tasks = [];
    new PerformanceObserver((list) =>
      tasks.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: "longtask" });
    return tasks;
  });
  await act();
  await page.waitForTimeout(100);
  return Math.max(0, ...(await tasks.jsonValue())) || "under 50";
}

/**
 * From a click on Stop to the frame that says so. It rejects if the search has ended by itself.
 * @param {Page} page
 * @returns {Promise<number>}
 */
async function stop(page) {
  const time = await page.evaluateHandle(() => ({
    promise: new Promise((resolve) =>
      addEventListener(
        "pointerup",
        ({ timeStamp }) => {
          const look = () =>
            document.querySelector("progress")
              ? requestAnimationFrame(look)
              : setTimeout(() => resolve(performance.now() - timeStamp));
          requestAnimationFrame(look);
        },
        { once: true },
      ),
    ),
  }));
  await page.locator(".status progress + button").click({ timeout: 3000 });
  return time.evaluate(({ promise }) => promise);
}

/**
 * It is found by selectors alone, as Playwright's search by role or text would itself hold the main thread.
 * @param {string} name
 * @param {object} lot
 * @returns {Promise<void>}
 */
function measure(name, lot) {
  return withPage("", async (page) => {
    await openFile(page, "job.json", { lots: [lot] });
    await page.locator(".lot").waitFor();
    const searching = await longestTask(page, () =>
      page.locator(".status:not(:has(progress)) ~ .result").waitFor(),
    );
    const patterns = await page.locator(".overview dd").nth(2).innerText();
    const scrolling = await longestTask(page, async () => {
      await page.mouse.move(1000, 500);
      for (let turn = 0; turn < 30; turn++)
        await page.mouse.wheel(0, 600).then(() => page.waitForTimeout(50));
    });
    const type = (/** @type {string} */ column, /** @type {string} */ key) =>
      longestTask(page, async () => {
        await page.locator(`[name='lots[0].parts[1].${column}']`).press("End");
        for (let index = 0; index < KEYS; index++) {
          await page.keyboard.press(index % 2 ? "Backspace" : key, {
            delay: TYPING_MILLISECONDS[index % TYPING_MILLISECONDS.length],
          });
        }
      });
    const typing = [await type("name", "a"), await type("length", "1")];
    const stops = [];
    await page.locator("[name=time]").evaluate((/** @type {HTMLInputElement} */ input) => {
      input.value = "60";
      input.dispatchEvent(new InputEvent("input", { bubbles: true }));
    });
    for (let count = 0; count < 5; count++) {
      await page
        .locator("[name='lots[0].kerf']")
        .evaluate((/** @type {HTMLInputElement} */ input, count) => {
          input.value = `3.${count + 3}`;
          input.dispatchEvent(new InputEvent("input", { bubbles: true }));
        }, count);
      await page.locator(".result.outdated").waitFor();
      await page.locator(".result:not(.outdated)").waitFor();
      stops.push(
        ...(await stop(page).then(
          (time) => [time],
          () => [],
        )),
      );
    }
    row(
      name,
      patterns,
      searching,
      scrolling,
      ...typing,
      stops.length > 0 ? `${Math.round(median(stops))} (${Math.round(Math.max(...stops))})` : "–",
    );
  });
}

function endurance() {
  heading("edits and plans", "process, MB", "script heap, MB", "nodes", "listeners", "workers");
  return withPage("?example=panels", async (page, megabytes) => {
    const session = await page.context().newCDPSession(page);
    await setAdvanced(page, { Effort: "20000" });
    await button(page, "Print").waitFor();
    const quantity = await field(page, "Qty, part 1").elementHandle();
    for (let edits = 1; edits <= 200; edits++) {
      await quantity?.fill(String(10 + (edits % 25)));
      await page
        .locator(".result:not(.outdated) dd", { hasText: new RegExp(`^${54 + (edits % 25)}$`) })
        .first()
        .waitFor();
      if (edits % 50 > 0) continue;
      await headline(page, "Buy").waitFor();
      await page.getByText("Search finished").waitFor();
      await session.send("HeapProfiler.collectGarbage");
      const [{ usedSize }, { nodes, jsEventListeners }] = [
        await session.send("Runtime.getHeapUsage"),
        await session.send("Memory.getDOMCounters"),
      ];
      row(
        edits,
        await megabytes("VmRSS"),
        (usedSize / 1e6).toFixed(1),
        nodes,
        jsEventListeners,
        page.workers().length,
      );
    }
  });
}

const JOBS = {
  "50 sizes on sheets": sheets(50, 10),
  "5,000 rows on bars": bars(5_000),
  "5,000 rows on sheets": sheets(5_000, 1),
  "20,000 rows on bars": bars(20_000),
};
const only = process.argv[2] ?? "";
heading(
  "longest task, ms",
  "patterns",
  "searching",
  "scrolling",
  "typing a name",
  "a length",
  "Stop (longest)",
);
for (const [name, lot] of Object.entries(JOBS).filter(([name]) => name.includes(only)))
  await measure(name, lot);
if ("memory".includes(only)) await endurance();
