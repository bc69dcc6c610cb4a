import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { describe, test } from "node:test";
import { releasedRecords } from "./records.js";
import { serveSite } from "./servers.js";
import { serveShopAndSite } from "./shop.js";
import { eventually } from "./support.js";
import { skip, useWebKit } from "./webkit.js";

const open = useWebKit();
const HEADLINE = ".result:not(.outdated) h2";
const cell = (name) => `[name='lots[0].${name}']`;

async function openSite(t, query = "") {
  const site = await serveSite();
  t.after(site.stop);
  return { site, ...(await open(t, site.address + query)) };
}

/** In a planner with the demonstration shop's catalogue. */
async function orderDecking({ click, find, type }) {
  await click(".materials .choice", "Larch decking");
  await find("input:focus");
  await type(cell("parts[0].length"), "2900");
  await find(".result:not(.outdated) .key", "2900");
  await find(".status", "Search finished");
  await click(".next-steps .primary");
}

/** The first product code of the order that the shop has heard of. */
const submitted = () =>
  window.heard.find(({ name }) => name === "submit")?.shoppingList.lines[0].code;

describe("in WebKit", { skip }, () => {
  test("an order is typed, added to from a list, planned and drawn", async (t) => {
    const { click, find, run, type } = await openSite(t);
    await click(".choice:enabled", "Bars and timber");
    await find(".lot input:focus");
    await type(cell("parts[0].length"), "1498");
    await type(cell("parts[0].quantity"), "4");
    await type(cell("stock[0].length"), "3000");
    await find(HEADLINE, "Buy 2 bars");
    await click("[title=Import]");
    await type("textarea", "3 @ 2000");
    await find("dialog [aria-busy=false]", "3 pieces");
    await click("dialog .primary:enabled");
    await find(HEADLINE, "Buy 5 bars");
    const { width, height } = await run(
      (piece) => piece.getBoundingClientRect().toJSON(),
      await find(".diagram .piece"),
    );
    assert.ok(width > 100 && height > 10);
    assert.equal(await run(() => document.documentElement.scrollHeight - innerHeight), 0);
  });

  test("a job and its plan are stored, and open again with the server stopped", async (t) => {
    const { click, driver, find, run, site, type } = await openSite(t, "?example=panels");
    await type("[name=name]", " of mine");
    await find(".status", "Search finished");
    const plan = () => document.querySelector(".plan .diagram")?.outerHTML;
    await find(".plan .diagram");
    // A plan is stored once it has been printed.
    await run(() => dispatchEvent(new Event("beforeprint")));
    const before = await run(plan);
    await eventually(() => run(() => navigator.serviceWorker.controller?.state), "activated");

    site.stop();
    await driver.navigate().refresh();
    await eventually(() => run(plan), before);
    // Another tab has none of this one's history or session storage.
    await driver.switchTo().newWindow("tab");
    await driver.get(site.address);
    await click(".recent button", "of mine");
    await eventually(() => run(plan), before);
  });

  test("a backup is restored over a closed connection, and is there on the next visit", async (t) => {
    const { click, driver, find, run, site } = await openSite(t);
    // The page takes drops a moment after it is drawn.
    const takesDrops = () => !dispatchEvent(new DragEvent("dragover", { cancelable: true }));
    await eventually(() => run(takesDrops), true);
    const dropOverClosedConnection = (text) => {
      const { transaction } = IDBDatabase.prototype;
      IDBDatabase.prototype.transaction = function (stores, mode) {
        if (mode === "readwrite") {
          IDBDatabase.prototype.transaction = transaction;
          this.close();
        }
        return transaction.call(this, stores, mode);
      };
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], "backup.json"));
      dispatchEvent(new DragEvent("drop", { cancelable: true, dataTransfer }));
    };
    const backup = { backup: "kerfwise", version: 1, records: releasedRecords() };
    await run(dropOverClosedConnection, JSON.stringify(backup));
    await find("[role=alert]", "Restored from the backup");

    await driver.switchTo().newWindow("tab");
    await driver.get(site.address);
    await click(".recent button", "Hall cupboard");
    await click(".next-steps .primary");
    await find(".due", "Cross-cut at 1900");

    // WebKit does not promise a tab that its storage will be kept.
    await run(() => localStorage.removeItem("kerfwise:warned"));
    await driver.navigate().refresh();
    await find(".eviction", "seven days");
  });

  test("a workbook is imported, and labels are printed on pages with no margin", async (t) => {
    const { click, find, run, type } = await openSite(t);
    await type("input[type=file]", resolve("tests/lists/sheets.xlsx"));
    await find("dialog [aria-busy=false] .primary:enabled");
    await click("dialog .primary:enabled");
    await find(".status", "Search finished");
    await run(() => (window.print = () => dispatchEvent(new Event("beforeprint"))));
    await click("[title=Print]");
    await click("dialog button", "Print labels");
    await find(".labels .label");
    const pages = await run(() =>
      document.adoptedStyleSheets
        .flatMap((sheet) => [...sheet.cssRules])
        .filter((rule) => rule instanceof CSSPageRule)
        .map((rule) => [rule.selectorText.replace("@page", ""), rule.style.margin]),
    );
    assert.deepEqual(pages, [["", "0px"]]);
  });

  test("the element takes an order from another origin, and `solve` gives the command's plan", async (t) => {
    const body = () => `<kerfwise-planner catalogue="/catalogue.json" locked></kerfwise-planner>`;
    const { site, shop } = await serveShopAndSite(t, body, {});
    const browser = await open(t, shop.origin);
    await orderDecking(browser);
    await eventually(() => browser.run(submitted), "LAR-27145-3000");
    await browser.driver.navigate().refresh();
    await browser.find(".result:not(.outdated) .key", "2900");

    const job = readFileSync("www/examples/panels.json", "utf8");
    const words = ["solve", "-", "--format=json", "--effort=50000"];
    const native = execFileSync("target/debug/kerfwise", words, { input: job });
    const solve = async (address, job) =>
      JSON.stringify(await (await import(address)).solve(job, { effort: 50_000 }));
    const plan = await browser.run(solve, `${site.address}kerfwise.js`, job);
    assert.deepEqual(JSON.parse(plan), JSON.parse(native));
  });

  test("the frame takes an order, tells its page, and is as tall as its content", async (t) => {
    const body = (site, shop) =>
      `<iframe width="1100" src="${site.address}frame.html?origin=${shop.origin}&catalogue=demo/catalogue.json&locked"></iframe>`;
    const script = (site) => `import { connect } from "${site.address}kerfwise-frame.js";
      connect(document.querySelector("iframe"));`;
    const { shop } = await serveShopAndSite(t, body, { script, isFramed: true });
    const browser = await open(t, shop.origin);
    const { driver, find, run } = browser;
    await driver.switchTo().frame(await find("iframe"));
    await orderDecking(browser);
    const spare = () => innerHeight - Math.ceil(document.body.getBoundingClientRect().height);
    await eventually(() => run(spare), 0);
    await driver.switchTo().defaultContent();
    await eventually(() => run(submitted), "LAR-27145-3000");
  });
});
