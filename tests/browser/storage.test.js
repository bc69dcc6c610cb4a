import assert from "node:assert/strict";
import { test } from "node:test";
import { putRecords, records } from "./records.js";
import { button, eventually, field, headline, openFile, startLot, useSite } from "./support.js";

const open = useSite();
const SHED = {
  name: "Shed",
  lots: [
    {
      kind: "linear",
      stock: [{ length: 3000 }],
      parts: [{ name: "Rail", length: 1400, quantity: 4 }],
    },
  ],
};

const storedNames = async (page) => String((await records(page)).map(({ name }) => name).sort());
const listed = async (page) =>
  String((await page.getByRole("dialog").locator("li strong").allInnerTexts()).sort());
const asksBeforeLeaving = (page) =>
  page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));

async function openShed(t, options) {
  const page = await open(t, "", options);
  await openFile(page, "shed.json", SHED);
  await headline(page, "Buy 2 bars").waitFor();
  return page;
}

test("a reload in the middle of a cell loses nothing, in an example too", async (t) => {
  const page = await open(t, "?example=panels");
  await field(page, "Length, part 2").selectText();
  await page.keyboard.type("23 5/");
  await page.reload();
  await eventually(() => field(page, "Length, part 2").inputValue(), "23 5/");
  assert.equal(await asksBeforeLeaving(page), false);

  // A new visit finds it too.
  await eventually(async () => (await records(page))[0].text.includes("23 5/"), true);
  const later = await page.context().newPage();
  await later.goto(page.url());
  await later.locator(".recent .stored-job").click();
  await eventually(() => field(later, "Length, part 2").inputValue(), "23 5/");
});

test("a key that has not been drawn yet is kept when the page is left", async (t) => {
  const page = await openShed(t);
  const rescued = await field(page, "Name, part 1").evaluate((input) => {
    input.value = "Last word";
    input.dispatchEvent(new InputEvent("input", { bubbles: true }));
    dispatchEvent(new Event("pagehide"));
    return Object.values(localStorage).join();
  });
  assert.match(rescued, /Last word/);
});

test("a job whose last lot is removed stays stored, whatever is begun next", async (t) => {
  const page = await openShed(t);
  await button(page, "Remove Lot 1").click();
  await startLot(page, "Sheets and panels");
  await eventually(
    async () => String((await records(page)).map(({ pieces }) => pieces).sort()),
    "0,4",
  );
});

test("opening a file, an example or a link keeps the job before, and jobs are renamed, copied and deleted", async (t) => {
  const page = await openShed(t);
  await button(page, "Share").click();
  const link = await field(page, "Link").inputValue();
  await page.keyboard.press("Escape");
  await field(page, "Job name").fill("Barn");
  await page.goto(link);
  await eventually(() => field(page, "Job name").inputValue(), "Shed");
  await openFile(page, "again.json", SHED);
  await eventually(() => storedNames(page), "Barn,Shed");
  await page.goto(`${page.url()}?example=panels`);
  await headline(page, /Buy \d+ sheets/).waitFor();
  await eventually(async () => (await records(page)).length, 3);
  const panels = await field(page, "Job name").inputValue();

  await button(page, "Jobs").click();
  await button(page, `Delete ${panels}`).click();
  await button(page, "Copy Barn").click();
  await button(page, "Rename Barn").click();
  // The Enter that confirms Japanese input in WebKit does not end the renaming.
  await page.locator("dialog input:focus").dispatchEvent("keydown", { key: "Enter", keyCode: 229 });
  await page.locator("dialog input:focus").fill("Stable");
  await page.keyboard.press("Enter");
  await button(page, "Delete Shed").click();
  await eventually(() => listed(page), "Barn (copy),Stable");
  await button(page, "Undo that").click();
  await eventually(() => storedNames(page), "Barn (copy),Shed,Stable");
  await page.getByRole("dialog").getByText("Stable").click();
  await eventually(() => field(page, "Job name").inputValue(), "Stable");

  await page.goto(link.slice(0, -9));
  await page.getByRole("alert").getByText("damaged or cut short").waitFor();
  assert.equal(await field(page, "Job name").inputValue(), "Stable");
});

test("two tabs follow each other, and when both change a job, both versions are kept", async (t) => {
  const first = await openShed(t);
  await eventually(() => storedNames(first), "Shed");
  const second = await first.context().newPage();
  await second.goto(first.url());
  await second.locator(".recent .stored-job").click();
  await headline(second, "Buy 2 bars").waitFor();
  const isStored = (text) =>
    eventually(
      async () => (await records(first)).some((record) => record.text.includes(text)),
      true,
    );

  await field(first, "Name, part 1").fill("Joist");
  await isStored("Joist");
  await second.evaluate(() => dispatchEvent(new Event("focus")));
  await eventually(() => field(second, "Name, part 1").inputValue(), "Joist");

  await field(first, "Qty, part 1").fill("77");
  await isStored("77");
  await field(second, "Name, part 1").fill("Purlin");
  await second.getByRole("alert").getByText("Both versions are kept").waitFor();
  await eventually(() => storedNames(first), "Shed,Shed (copy)");
  for (const [page, expected] of [
    [first, "Joist 77"],
    [second, "Purlin 4"],
  ]) {
    await page.reload();
    await eventually(
      async () =>
        `${await field(page, "Name, part 1").inputValue()} ${await field(page, "Qty, part 1").inputValue()}`,
      expected,
    );
  }
});

const FAILURES = {
  blocked: [
    /does not let Kerfwise store/,
    () => {
      for (const name of ["indexedDB", "sessionStorage"]) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException("Denied", "SecurityError");
          },
        });
      }
    },
  ],
  full: [
    /storage is full/,
    () => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException("No room", "QuotaExceededError");
      };
    },
  ],
};
for (const [how, [warning, script]] of Object.entries(FAILURES)) {
  test(`storage that is ${how} is said plainly, and the page goes on`, async (t) => {
    const page = await openShed(t, { script });
    await page.getByRole("alert").getByText(warning).waitFor();
    assert.equal(await asksBeforeLeaving(page), true);
    await button(page, "New").click();
    await startLot(page, "Sheets and panels");
    await button(page, "Jobs").click();
    await page.getByRole("dialog").getByText("Shed").click();
    await headline(page, "Buy 2 bars").waitFor();
  });
}

test("a record of version 1 opens, and a damaged or a later one is left as it is", async (t) => {
  const page = await openShed(t);
  const text = JSON.stringify({ ...SHED, version: 1, name: "Kept" });
  const record = (name, more) => ({
    version: 1,
    id: name,
    shelf: "job",
    revision: "a",
    updated: 1,
    name,
    pieces: 4,
    text,
    ...more,
  });
  const written = [
    record("Kept"),
    record("Later", { version: 2 }),
    record("Torn", { text: text.slice(0, 40), updated: "?" }),
  ];
  await putRecords(page, written);

  for (const [name, outcome] of [
    ["Later", "version 2 of the format"],
    ["Torn", "Torn could not be opened"],
  ]) {
    await button(page, "Jobs").click();
    await page.getByRole("dialog").getByText(name).click();
    await page.getByRole("alert").getByText(outcome).waitFor();
  }
  await button(page, "Jobs").click();
  await page.getByRole("dialog").getByText("Kept", { exact: true }).click();
  await eventually(() => field(page, "Job name").inputValue(), "Kept");
  assert.deepEqual(
    (await records(page)).filter(({ name }) => name !== "Shed"),
    written,
  );
});
