// What the tests of deployments and of offline use share.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { button, eventually } from "./support.js";

/** The same site, with an empty section added to each of its programs. */
export function buildNextVersion(t, variables = {}) {
  const directory = mkdtempSync(join(tmpdir(), "kerfwise-"));
  t.after(() => rmSync(directory, { recursive: true }));
  cpSync("target/unassembled", directory, { recursive: true });
  for (const name of ["app", "worker", "adviser", "clerk"]) {
    appendFileSync(join(directory, `${name}_bg.wasm`), Buffer.from([0, 1, 0]));
  }
  execFileSync("node", ["scripts/assemble.js"], {
    env: { ...process.env, TRUNK_STAGING_DIR: directory, ...variables },
  });
  return directory;
}

/** Waits until the service worker has the whole page. */
export function storedOffline(page) {
  const state = async () => (await navigator.serviceWorker.getRegistration())?.active?.state;
  return eventually(() => page.evaluate(state), "activated");
}

/** This needs the clerk, which is the last program to be loaded. */
export async function exportWorkbook(page) {
  await button(page, "Print").click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "XLSX" }).click(),
  ]);
  assert.ok(readFileSync(await download.path()).includes("xl/worksheets/sheet4.xml"));
  await page.keyboard.press("Escape");
}
