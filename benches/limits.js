// Time and memory at each limit and past it, in the command and in the page. Run with `node benches/limits.js`.
// It needs GNU time. `--command` leaves out the page.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { COMMAND, heading, row, withPage } from "./browser.js";
import { AT_LIMITS, PAST_LIMITS } from "./limit_files.js";

const folder = mkdtempSync(join(tmpdir(), "kerfwise-"));
const only = process.argv.slice(2).find((word) => !word.startsWith("--")) ?? "";

/**
 * @param {number} status
 * @param {...string} words
 * @returns {number[]} Milliseconds and megabytes.
 */
function inCommand(status, ...words) {
  const start = performance.now();
  const run = spawnSync("time", ["--quiet", "--format=%M", COMMAND, ...words], {
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (run.status !== status) throw new Error(`${words.join(" ")}: ${run.stderr.slice(0, 500)}`);
  return [performance.now() - start, (Number(run.stderr.trim().split("\n").at(-1)) * 1024) / 1e6];
}

/**
 * @param {string} path
 * @param {string} selector Of what shows that the page has dealt with the file.
 * @returns {Promise<number[]>}
 */
async function inPage(path, selector) {
  if (process.argv.includes("--command")) return [];
  return withPage("", async (page, megabytes) => {
    await page.locator(".welcome").waitFor();
    await page.waitForTimeout(500);
    const time = await page.evaluateHandle(
      (selector) => ({
        promise: new Promise((resolve) =>
          addEventListener(
            "change",
            ({ timeStamp }) => {
              setTimeout(resolve, 30_000, Infinity);
              const look = () =>
                document.querySelector(selector) && resolve(performance.now() - timeStamp);
              new MutationObserver(look).observe(document, {
                attributes: true,
                childList: true,
                subtree: true,
              });
            },
            { capture: true },
          ),
        ),
      }),
      selector,
    );
    await page.locator("input[type=file]").setInputFiles(path);
    return [await time.evaluate(({ promise }) => promise), await megabytes("VmHWM")];
  });
}

heading("refused", "command, ms", "MB", "page, ms", "MB");
for (const [name, make] of Object.entries(PAST_LIMITS).filter(([name]) => name.includes(only))) {
  const path = join(folder, name);
  writeFileSync(path, make());
  const title = name.replace(/\.(\w+)$/, (_, ending) => ` (${ending.toUpperCase()})`);
  row(
    title,
    ...inCommand(2, extname(name) === ".json" ? "solve" : "import", path),
    ...(await inPage(path, "[role=alert], .fault")),
  );
}

heading("planned in 5 s", "command, ms", "MB", "page, ms", "MB");
for (const [name, make] of Object.entries(AT_LIMITS).filter(([name]) => name.includes(only))) {
  const path = join(folder, "job.json");
  writeFileSync(path, make());
  row(
    name,
    ...inCommand(0, "solve", path, "--format=json", "--time=5"),
    ...(await inPage(path, ".status:not(:has(progress)) ~ .result")),
  );
}
rmSync(folder, { recursive: true });
