// What a phone does to a page: it drops the database connection, closes the tab unannounced, and sleeps.

import assert from "node:assert/strict";
import { test } from "node:test";
import { records, releasedRecords, putRecords, untilStored } from "./records.js";
import { button, eventually, field, headline, openFile, setAdvanced, useSite } from "./support.js";

const open = useSite();
const SHED = {
  name: "Shed",
  lots: [{ kind: "linear", stock: [{ length: 3000 }], parts: [{ length: 1400, quantity: 4 }] }],
};

/**
 * Lets a test break the page's connections in the ways that Safari does. It also notes every alert that is ever shown,
 * and keeps `beforeunload` from the page, as iOS does.
 */
function script() {
  const connections = [];
  const { open } = IDBFactory.prototype;
  IDBFactory.prototype.open = function (...words) {
    if (window.isDown || sessionStorage.isDown) {
      throw new DOMException("Connection to Indexed Database server lost.", "UnknownError");
    }
    const request = open.apply(this, words);
    request.addEventListener("success", () => connections.push(request.result));
    return request;
  };
  const once = (name, replacement) => {
    const original = IDBObjectStore.prototype[name];
    IDBObjectStore.prototype[name] = function (...words) {
      IDBObjectStore.prototype[name] = original;
      return replacement(this, original.apply(this, words));
    };
  };
  window.faults = {
    "is closed": () => connections.forEach((connection) => connection.close()),
    "aborts a write": () =>
      once("put", (store, request) => {
        request.addEventListener("success", () => store.transaction.abort());
        return request;
      }),
    "never answers": () =>
      once("get", (_, request) => Object.defineProperty(request, "onsuccess", { set() {} })),
  };

  window.alerts = [];
  new MutationObserver(() =>
    document
      .querySelectorAll("[role=alert]")
      .forEach((alert) => window.alerts.push(alert.innerText)),
  ).observe(document, { childList: true, subtree: true });
  addEventListener("beforeunload", (event) => event.stopImmediatePropagation());
}

async function openShed(t) {
  const page = await open(t, "", { script });
  await openFile(page, "shed.json", SHED);
  await headline(page, "Buy 2 bars").waitFor();
  await untilStored(page, "Shed");
  await page.evaluate(() => (window.alerts = []));
  return page;
}

const loseForGood = (page) =>
  page.evaluate(() => {
    window.isDown = true;
    window.faults["is closed"]();
  });
const lostNotice = (page) => page.getByRole("alert").getByText("has stopped answering");

for (const fault of ["is closed", "aborts a write", "never answers"]) {
  test(`a connection that ${fault} is opened again, and the change is written without a word`, async (t) => {
    const page = await openShed(t);
    await page.evaluate((fault) => void window.faults[fault](), fault);
    await field(page, "Name, part 1").fill("Joist");
    await untilStored(page, "Joist");
    assert.equal((await records(page)).length, 1);
    assert.deepEqual(await page.evaluate(() => window.alerts), []);
  });
}

test("a connection that stays lost is called so, and is tried until it is back", async (t) => {
  const page = await openShed(t);
  await loseForGood(page);
  await field(page, "Name, part 1").fill("Joist");
  await lostNotice(page).waitFor();
  await page.evaluate(() => (window.isDown = false));
  await lostNotice(page).waitFor({ state: "detached" });
  await untilStored(page, "Joist");
  assert.equal(await page.evaluate(() => localStorage.length), 0);
});

test("the reload that cures a lost connection keeps the changes", async (t) => {
  const page = await openShed(t);
  await loseForGood(page);
  await field(page, "Name, part 1").fill("Joist");
  await Promise.all([page.waitForEvent("load"), button(page, "Reload the page").click()]);
  await eventually(() => field(page, "Name, part 1").inputValue(), "Joist");
  await untilStored(page, "Joist");
});

test("jobs that could not be read at first appear once they can be", async (t) => {
  const page = await open(t, "", { script });
  await putRecords(page, releasedRecords());
  await page.evaluate(() => (sessionStorage.isDown = "yes"));
  await page.reload();
  await lostNotice(page).waitFor();
  await page.evaluate(() => sessionStorage.clear());
  await page.locator(".recent").getByText("Hall cupboard").waitFor();
});

test("a hidden tab that is closed with no event has left its last key for the next visit", async (t) => {
  const page = await openShed(t);
  await loseForGood(page);
  await field(page, "Name, part 1").evaluate((input) => {
    input.value = "Last word";
    input.dispatchEvent(new InputEvent("input", { bubbles: true }));
    Object.defineProperty(document, "hidden", { value: true });
    document.dispatchEvent(new Event("visibilitychange"));
    // From here on the page is as good as gone.
    Storage.prototype.setItem = Storage.prototype.removeItem = () => {};
  });
  const later = await page.context().newPage();
  const address = page.url();
  await page.close();
  await later.goto(address);
  await untilStored(later, "Last word");
  assert.equal((await records(later)).length, 1);
  await eventually(() => later.evaluate(() => localStorage.length), 0);
});

test("what the first release left unwritten is taken up", async (t) => {
  const page = await open(t);
  const entries = [{ record: releasedRecords()[0], known: [], isWritten: false, isDeleted: false }];
  await page.evaluate(
    (text) => sessionStorage.setItem("kerfwise-unwritten", text),
    JSON.stringify(entries),
  );
  await page.reload();
  await untilStored(page, "Hall cupboard");
});

test("a sleep does not use up the search's time", async (t) => {
  const page = await open(t);
  const parts = Array.from({ length: 60 }, (_, row) => ({
    length: 211.3 + ((row * 137) % 690),
    width: 130.7 + ((row * 89) % 410),
    quantity: 997,
  }));
  const stock = [{ length: 2800, width: 2070 }];
  await openFile(page, "job.json", { lots: [{ kind: "sheet", kerf: 3.2, stock, parts }] });
  await setAdvanced(page, { "Seconds at most": "1000" });
  // Two busy workers can keep the page from answering for seconds, so the page itself waits.
  const shareAbove = async (least) => {
    const read = (least) => {
      const share = document.querySelector(".status progress")?.value;
      return share > least && share < 0.5 && share;
    };
    const options = { polling: 100, timeout: 120_000 };
    return (await page.waitForFunction(read, least, options)).jsonValue();
  };
  await shareAbove(0);

  // A page that wakes finds that its clocks have jumped, here by more than the search's time.
  const before = await page.evaluate(() => {
    for (const clock of [Date, performance]) {
      const now = clock.now.bind(clock);
      clock.now = () => now() + 3_600_000;
    }
    return document.querySelector(".status progress").value;
  });
  assert.ok((await shareAbove(before)) > before);
});
