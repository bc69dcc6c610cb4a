// Opens the built site in Chromium, and uses it as a person would.

import assert from "node:assert/strict";
import { after, before } from "node:test";
import { setTimeout } from "node:timers/promises";
import { chromium } from "playwright-core";
import { serveSite } from "./servers.js";

export function launch() {
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync"];
  return chromium.launch({ executablePath: process.env.CHROMIUM, args });
}

/**
 * Call once in a test file. The function it returns gives a blank page, which must end with no error, no breach of a
 * content security policy, and no request to anywhere but the `allowed` addresses.
 */
export function useBrowser() {
  let browser;
  before(async () => (browser = await launch()));
  after(() => browser?.close());

  return async function newPage(test, allowed, { expectErrors = false, script, ...device } = {}) {
    const context = await browser.newContext({
      viewport: { width: 1400, height: 900 },
      serviceWorkers: "block",
      ...device,
    });
    const [requests, errors] = [[], []];
    context.on("request", (request) => requests.push(request.url()));
    context.on("weberror", (error) => errors.push(error.error()));
    context.on(
      "console",
      (message) => /Content.Security.Policy/i.test(message.text()) && errors.push(message.text()),
    );
    test.after(async () => {
      await context.close();
      assert.deepEqual(
        requests.filter((url) => !["blob:", ...allowed].some((start) => url.startsWith(start))),
        [],
      );
      assert.deepEqual(expectErrors ? [] : errors, []);
    });
    await (script && context.addInitScript(script));
    return context.newPage();
  };
}

/** Call once in a test file. The function it returns opens the site. */
export function useSite() {
  const newPage = useBrowser();
  let site;
  before(async () => (site = await serveSite()));
  after(() => site?.stop());

  return async function open(test, query = "", { refuse = () => false, ...options } = {}) {
    site.refuse = refuse;
    const page = await newPage(test, [site.address], options);
    await page.goto(site.address + query);
    await loaded(page);
    return page;
  };
}

/** Waits until the planner has taken the place of its likeness, which has the same words and classes. */
export function loaded(page) {
  return page.locator(".likeness").waitFor({ state: "detached" });
}

/** The page draws a moment after each action. This asks until the answer is right, as long as Playwright would. */
export async function eventually(read, expected) {
  let answer = await read();
  for (let tries = 0; tries < 600 && answer !== expected; tries++) {
    await setTimeout(50);
    answer = await read();
  }
  assert.equal(answer, expected);
}

export const field = (page, label) => page.getByLabel(label, { exact: true });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const headline = (page, text) =>
  page.locator(".result:not(.outdated) h2", { hasText: text });

/** From the first screen. The new lot takes the focus, so nothing is typed until it has. */
export async function startLot(page, name) {
  await page.getByRole("button", { name }).click();
  await page.locator(".lot input:focus").waitFor();
}

/** Types rows into the parts or stock table, key by key, each row an object from column to text. */
export async function typeRows(page, table, rows) {
  for (const [index, row] of rows.entries()) {
    for (const [column, text] of Object.entries(row)) {
      const cell = field(page, `${column}, ${table} ${index + 1}`);
      await cell.click();
      await cell.page().keyboard.type(String(text));
    }
  }
}

export async function openFile(page, name, contents) {
  const buffer = Buffer.from(typeof contents === "string" ? contents : JSON.stringify(contents));
  await page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "application/json", buffer });
}

export function paste(target, text) {
  return target.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    element.dispatchEvent(
      new ClipboardEvent("paste", { bubbles: true, cancelable: true, clipboardData }),
    );
  }, text);
}

export async function confirmImport(page, label = "Import") {
  await button(page.locator("dialog [aria-busy=false]"), label).click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
}

export async function setAdvanced(page, settings) {
  await page.getByText("Advanced").click();
  for (const [label, value] of Object.entries(settings)) {
    await (label === "Method"
      ? field(page, label).selectOption({ label: value })
      : field(page, label).fill(value));
  }
}
