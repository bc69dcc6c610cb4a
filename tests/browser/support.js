// Serves the built site from a sub-folder on loopback, and opens it in Chromium.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { after, before } from "node:test";
import { setTimeout } from "node:timers/promises";
import { chromium } from "playwright-core";

const SITE = new URL("../../dist/", import.meta.url);
const FOLDER = "/tools/planner/";
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** Call once in a test file. The function it returns opens a page, which must end with no error or foreign request. */
export function useSite() {
  let browser;
  let refused = () => false;
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const name = pathname.slice(FOLDER.length) || "index.html";
    const isServed = pathname.startsWith(FOLDER) && !refused(name);
    const body = isServed ? await readFile(new URL(`./${name}`, SITE)).catch(() => null) : null;
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(name)] ?? "text/plain" }).end(body);
  });

  before(async () => {
    await once(server.listen(0, "127.0.0.1"), "listening");
    browser = await chromium.launch({
      executablePath: process.env.CHROMIUM,
      args: ["--disable-background-networking", "--disable-component-update", "--disable-sync"],
    });
  });
  after(async () => {
    await browser?.close();
    server.close();
  });

  return async function open(test, query = "", { refuse = () => false, expectErrors = false, script, ...device } = {}) {
    refused = refuse;
    const address = `http://127.0.0.1:${server.address().port}${FOLDER}`;
    const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, ...device });
    const [requests, errors] = [[], []];
    context.on("request", (request) => requests.push(request.url()));
    context.on("weberror", (error) => errors.push(error.error()));
    test.after(async () => {
      await context.close();
      assert.deepEqual(requests.filter((url) => !url.startsWith(address)), []);
      assert.deepEqual(expectErrors ? [] : errors, []);
    });
    await (script && context.addInitScript(script));
    const page = await context.newPage();
    await page.goto(address + query);
    return page;
  };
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
export const headline = (page, text) => page.locator(".result:not(.outdated) h2", { hasText: text });

/** From the first screen. The new lot takes the focus, so nothing is typed until it has. */
export async function startLot(page, name) {
  await page.getByRole("button", { name }).click();
  await page.locator(".lot input:focus").waitFor();
}

/** Types rows into the parts or stock table, key by key, each row an object from column to text. */
export async function typeRows(page, table, rows) {
  for (const [index, row] of rows.entries()) {
    for (const [column, text] of Object.entries(row)) {
      await field(page, `${column}, ${table} ${index + 1}`).click();
      await page.keyboard.type(String(text));
    }
  }
}

export async function openFile(page, name, contents) {
  const buffer = Buffer.from(typeof contents === "string" ? contents : JSON.stringify(contents));
  await page.locator("input[type=file]").setInputFiles({ name, mimeType: "application/json", buffer });
}

export function paste(target, text) {
  return target.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    element.dispatchEvent(new ClipboardEvent("paste", { bubbles: true, cancelable: true, clipboardData }));
  }, text);
}

export async function confirmImport(page, label = "Import") {
  await button(page.locator("dialog [aria-busy=false]"), label).click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
}

export async function setAdvanced(page, settings) {
  await page.getByText("Advanced").click();
  for (const [label, value] of Object.entries(settings)) {
    await (label === "Method" ? field(page, label).selectOption({ label: value }) : field(page, label).fill(value));
  }
}
