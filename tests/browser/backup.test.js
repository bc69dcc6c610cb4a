// The backup file, and the warning that the browser may delete what is stored.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  download,
  dueStep,
  openRecords,
  putRecords,
  records,
  releasedRecords,
  untilStored,
} from "./records.js";
import { useShop } from "./shop.js";
import { button, eventually, field, headline, openFile, useSite } from "./support.js";

const open = useSite();
const openShop = useShop();
const backupOf = (records, settings = {}) =>
  JSON.stringify({ backup: "kerfwise", version: 1, records, settings });
const notice = (page, text) => page.getByRole("alert").getByText(text).waitFor();
const storedNames = async (page) =>
  (await records(page))
    .map(({ name }) => name.replace(/as of .*\d.*\)/, "as of DATE)"))
    .filter(Boolean)
    .sort()
    .join(" | ");
const setItems = (page, items) =>
  page.evaluate((items) => void Object.assign(localStorage, items), items);
const item = (page, key) => page.evaluate((key) => localStorage.getItem(key), key);

async function drop(page, text) {
  // The page takes drops a moment after it is drawn.
  const takesDrops = () => !dispatchEvent(new DragEvent("dragover", { cancelable: true }));
  await eventually(() => page.evaluate(takesDrops), true);
  await page.locator(".app").evaluate((app, text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "backup.json"));
    app.dispatchEvent(new DragEvent("drop", { bubbles: true, cancelable: true, dataTransfer }));
  }, text);
}

test("a backup that is dropped on another browser brings everything there", async (t) => {
  const first = await open(t);
  await setItems(first, { "kerfwise-remembered": '{"a":1}', "of-another-site": "secret" });
  await openRecords(first, releasedRecords());
  await button(first, "Jobs").click();
  const file = await download(first, button(first.getByRole("dialog"), "Back up everything"));
  assert.match(file.name, /^Kerfwise backup \d{4}-\d\d-\d\d\.json$/);
  assert.deepEqual(JSON.parse(file.text).settings, { "kerfwise-remembered": '{"a":1}' });

  const second = await open(t);
  await drop(second, file.text);
  await notice(second, /Restored from the backup: 1 job, 2 materials,? (and )?your settings\./);
  const contents = (records) => JSON.stringify(records.map((own) => ({ ...own, revision: "" })));
  await eventually(async () => contents(await records(second)), contents(releasedRecords()));
  assert.equal(await item(second, "kerfwise-remembered"), '{"a":1}');

  await drop(second, file.text);
  await notice(second, "Everything in this backup is here already.");
  await second.locator(".recent .stored-job").click();
  await second.getByText("3 in, 0 out").waitFor();
  await button(second, "Cut step by step").click();
  assert.match(await dueStep(second), /Cross-cut at 1900 mm/);
});

test("a later version in a backup replaces the open job, which is kept as a dated copy", async (t) => {
  const page = await open(t);
  const [job] = releasedRecords();
  await openRecords(page, [{ ...job, updated: 1000 }]);
  await field(page, "Name, part 1").first().fill("Typed here");
  await untilStored(page, "Typed here");

  await button(page, "Jobs").click();
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, "Restore a backup").click(),
  ]);
  const buffer = Buffer.from(backupOf([{ ...job, updated: Date.now() + 60_000 }]));
  await chooser.setFiles({ name: "backup.json", mimeType: "application/json", buffer });
  await notice(page, "Both are kept");
  await eventually(() => field(page, "Name, part 1").first().inputValue(), "Door");
  await eventually(() => storedNames(page), "Hall cupboard | Hall cupboard (as of DATE)");
  await untilStored(page, "Typed here");
});

test("restoring takes account of what another tab has stored meanwhile", async (t) => {
  const page = await open(t);
  await page.locator(".welcome").waitFor();
  const oak = releasedRecords().at(-1);
  await putRecords(page, [{ ...oak, id: "other", text: oak.text.replace("90", "95") }]);
  await drop(page, backupOf([{ ...oak, updated: 1000 }]));
  await eventually(() => storedNames(page), "Oak 18 | Oak 18 (as of DATE)");
});

test("settings are joined, a choice made here stays, and no other key is written", async (t) => {
  const page = await open(t);
  await setItems(page, {
    "kerfwise-object": '{"both":"ours","here":1}',
    "kerfwise-list": '[{"a":1},2]',
    "kerfwise-word": "ours",
  });
  const settings = {
    "kerfwise-object": '{"both":"theirs","there":2}',
    "kerfwise-list": '[3,{"a":1}]',
    "kerfwise-word": "theirs",
    "kerfwise-language": "de",
    "of-another-site": "x",
  };
  await drop(page, backupOf([], settings));
  await button(page, "Projekte").waitFor();
  assert.equal(await item(page, "kerfwise-object"), '{"both":"ours","here":1,"there":2}');
  assert.equal(await item(page, "kerfwise-list"), '[{"a":1},2,3]');
  assert.equal(await item(page, "kerfwise-word"), "ours");
  assert.equal(await item(page, "of-another-site"), null);
});

test("a damaged backup changes nothing, and one past the limit of other files is restored", async (t) => {
  const page = await open(t);
  const text = backupOf(releasedRecords());
  await openFile(page, "torn.json", text.slice(0, -40));
  await notice(page, /torn\.json could not be opened\. The backup is damaged or cut short/);
  assert.deepEqual(await records(page), []);

  await openFile(page, "large.json", text + " ".repeat(20_000_000));
  await notice(page, "Restored from the backup");
});

/** A browser that gives this answer when it is asked to keep the storage. It counts how often it is asked. */
const answering = (answer, vendor = "") =>
  `window.asked = 0;
  if (navigator.storage) navigator.storage.persist = async () => (window.asked++, ${answer});
  Object.defineProperty(navigator, "vendor", { value: "${vendor}" });`;
const asked = (page) => page.evaluate(() => window.asked);
const warning = (page) => page.locator(".eviction");

/** Opens a job with this many rows of parts, and types a name for it. */
async function work(page, rows, name) {
  const parts = Array.from({ length: rows }, (_, row) => ({ length: 500 + row }));
  await openFile(page, "job.json", {
    lots: [{ kind: "linear", stock: [{ length: 3000 }], parts }],
  });
  await field(page, `Length, part ${rows}`).waitFor();
  await headline(page, "Buy").waitFor();
  await field(page, "Job name").fill(name);
  await untilStored(page, name);
}

test("a newcomer is not warned, somebody with work to lose is, and only once", async (t) => {
  const page = await open(t, "?example=panels", { script: answering(false) });
  await field(page, "Job name").fill("Trying it out");
  await untilStored(page, "Trying it out");
  assert.equal(await asked(page), 0);

  await button(page, "New").click();
  await work(page, 2, "Two rows");
  await eventually(() => asked(page), 1);
  assert.equal(await warning(page).count(), 0);

  await work(page, 5, "Five rows");
  await warning(page).getByText("when the disk is nearly full").waitFor();
  const file = await download(page, button(warning(page), "Back up everything"));
  assert.equal(JSON.parse(file.text).records.length, 3);
  assert.deepEqual(JSON.parse(file.text).settings, {});
  await warning(page).waitFor({ state: "detached" });

  await page.reload();
  await work(page, 6, "Six rows");
  await eventually(() => asked(page), 1);
  assert.equal(await warning(page).count(), 0);
});

test("storage that the browser promises to keep gets no warning", async (t) => {
  const page = await open(t, "", { script: answering(true) });
  await work(page, 5, "Five rows");
  await eventually(() => asked(page), 1);
  assert.equal(await warning(page).count(), 0);
});

test("Safari's users are told of its seven days, and a page that cannot ask warns too", async (t) => {
  const safari = await open(t, "", { script: answering(false, "Apple Computer, Inc.") });
  await openRecords(safari, releasedRecords());
  await warning(safari).getByText("after seven days without a visit").waitFor();
  await button(warning(safari), "Dismiss").click();
  await warning(safari).waitFor({ state: "detached" });

  const plain = await open(t, "", { script: () => delete Navigator.prototype.storage });
  await work(plain, 5, "Five rows");
  await warning(plain).waitFor();
});

test("an embedded planner refuses a backup, and writes nothing to its page's storage", async (t) => {
  const { page } = await openShop(t, () => "<kerfwise-planner></kerfwise-planner>");
  await openFile(page, "backup.json", backupOf(releasedRecords(), { "kerfwise-language": "de" }));
  await notice(page, "can be restored only on Kerfwise's own page");
  assert.equal(await page.evaluate(() => localStorage.length), 0);
});
