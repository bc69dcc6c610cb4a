// What the first release wrote must open whole, and what is written now must pass that release's schemas.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import Ajv from "ajv/dist/2020.js";
import { download, dueStep, openRecords, records, released, releasedRecords } from "./records.js";
import { button, eventually, field, openFile, setAdvanced, useSite } from "./support.js";

const open = useSite();
const FOLDER = "tests/released/a21e101";
const JOB = JSON.parse(released("job.json"));
const PLAN = JSON.parse(released("plan.json"));

function assertPassesSchema(name, value) {
  const ajv = new Ajv();
  assert.ok(ajv.validate(JSON.parse(released(`${name}.schema.json`)), value), ajv.errorsText());
}

/** Runs the command, and reads the JSON that it prints. */
function command(words, { input, status = 0 } = {}) {
  const result = spawnSync("target/debug/kerfwise", words, { input: JSON.stringify(input) });
  assert.equal(result.status, status, String(result.stderr));
  return JSON.parse(result.stdout);
}

async function exportedPlan(page) {
  await button(page, "Print").click();
  const { text } = await download(page, page.getByRole("button", { name: "JSON" }));
  await page.keyboard.press("Escape");
  return JSON.parse(text);
}

/** The released records, with a change to the JSON in the one whose id has this ending. */
const changed = (ending, change) =>
  releasedRecords().map((record) => {
    if (!record.id.endsWith(ending)) return record;
    const value = JSON.parse(record.text);
    change(value);
    return { ...record, text: JSON.stringify(value) };
  });

test("the released plan passes the check, with the same shopping list", () => {
  const list = command(["check", `${FOLDER}/job.json`, `${FOLDER}/plan.json`, "--shopping-list"]);
  assert.deepEqual(list, JSON.parse(released("shopping-list.json")));
  assertPassesSchema("shopping-list", list);
});

test("the command's output for a job with no newer field passes the released schemas", () => {
  const [sheets, bars] = JOB.lots;
  const withTooLargePart = { ...sheets, parts: [...sheets.parts, { length: 9000, width: 100 }] };
  const withShortStock = { ...bars, stock: [{ length: 2400, quantity: 1 }] };
  const incomplete = { ...JOB, unit: "in", lots: [withTooLargePart, withShortStock] };
  const options = ["-", "--format=json", "--effort=2000"];
  for (const [input, status] of [
    [JOB, 0],
    [incomplete, 3],
  ]) {
    assertPassesSchema("job", input);
    assertPassesSchema("plan", command(["solve", ...options], { input, status }));
  }
  for (const lot of JOB.lots) {
    const range = ["--min=2000", "--max=3000", "--step=250", "--sizes=2"];
    const input = { ...JOB, lots: [lot] };
    assertPassesSchema("advice", command(["advise", ...options, ...range], { input }));
  }
  assert.throws(() => assertPassesSchema("plan", { ...PLAN, newer: true }));
});

test("the released job file opens whole, and what the page writes of it passes the released schemas", async (t) => {
  const page = await open(t);
  await openFile(page, "job.json", released("job.json"));
  await page.getByText("Search finished").waitFor();
  const saved = JSON.parse((await download(page, button(page, "Save"))).text);
  assert.deepEqual(saved, JOB);
  assertPassesSchema("plan", await exportedPlan(page));
});

test("the released link opens with its very plan", async (t) => {
  const page = await open(t, released("link.txt").trim());
  await page.getByText("This plan is kept").waitFor();
  assert.deepEqual(JSON.parse((await download(page, button(page, "Save"))).text), JOB);
  assert.deepEqual(await exportedPlan(page), PLAN);
});

test("the released storage opens with its plan, its ticks and its booked offcuts", async (t) => {
  const page = await open(t);
  await openRecords(page, releasedRecords());
  await page.getByText("This plan is kept").waitFor();
  await page.getByText("3 in, 0 out").waitFor();
  assert.equal(await field(page, "Job name").inputValue(), "Hall cupboard");
  assert.deepEqual(await exportedPlan(page), PLAN);

  await button(page, "Cut step by step").click();
  assert.match(await dueStep(page), /Cross-cut at 1900 mm/);
  const ticked = await page.locator(".step-list .ticked strong").allInnerTexts();
  assert.deepEqual(ticked, ["Trim 10 mm off the left edge.", "Rip at 844 mm."]);
  assert.deepEqual(await records(page), releasedRecords());

  // The next tick is stored as cuts, beside the count that the released page reads.
  await button(page, "Done").click();
  const ticks = async () => (await records(page)).find(({ id }) => id.endsWith("/ticks")).text;
  await eventually(ticks, '{"0/0":{"copies":0,"steps":3,"cuts":[0,1,2]}}');
  await page.keyboard.press("Escape");

  await openFile(page, "next.json", {
    lots: [{ kind: "sheet", parts: [{ length: 100, width: 100 }] }],
  });
  await button(page, "Oak 18").click();
  await eventually(() => field(page, "Length, stock 3").inputValue(), "2790");
  assert.equal(await field(page, "Width, stock 3").inputValue(), "1222");
});

test("the released booking of offcuts can still be undone", async (t) => {
  const page = await open(t);
  await openRecords(page, releasedRecords());
  await button(page, "Undo that").click();
  const hasOffcuts = async () =>
    (await records(page)).some(({ text }) => text.includes('"Offcut"'));
  await eventually(hasOffcuts, false);
});

test("a step that was partly ticked under another grouping says so, and shows only the cuts left", async (t) => {
  const page = await open(t);
  const ticks = { "0/0": { copies: 1, cuts: [] }, "1/0": { copies: 0, cuts: [0] } };
  await openRecords(
    page,
    changed("/ticks", (value) => Object.assign(value, ticks)),
  );
  await button(page, "Cut step by step").click();
  assert.match(await dueStep(page), /Already cut: 1 of these 3\./);
  assert.equal((await page.locator(".blade").getAttribute("d")).match(/M/g).length, 2);
});

test("a kept plan with positions only is ticked cut by cut, and its cuts keep their numbers", async (t) => {
  const page = await open(t);
  const written = changed("/plan", ({ plan }) => (plan.lots[0].patterns[0].cuts = []));
  await openRecords(
    page,
    written.filter(({ id }) => !id.endsWith("/ticks")),
  );
  await button(page, "Cut step by step").click();
  const ticks = async () => (await records(page)).find(({ id }) => id.endsWith("/ticks"))?.text;

  // Stored ticks name these cuts by their numbers, so another way of working them out needs a migration.
  const steps = [
    "Trim 10 mm off the left edge.",
    "Rip at 844 mm.",
    "Cross-cut at 1900 mm.",
    "Cross-cut at 698 mm.",
    "Rip at 420 mm.",
  ];
  for (const [index, step] of steps.entries()) {
    await page.locator(".due").getByText(step).waitFor();
    await button(page, "Done").click();
    const cuts = [...Array(index + 1).keys()];
    await eventually(ticks, JSON.stringify({ "0/0": { copies: 0, steps: 0, cuts } }));
  }
  assert.match(await dueStep(page), /Rip at 398 mm, 2 times/);
});

const REFUSALS = {
  "breaks a rule": [/lies in the trim/, ({ plan }) => (plan.lots[0].patterns[0].pieces[0].x = 0)],
  "is for an order that is not valid": [/kerf/, ({ order }) => (order.lots[0].kerf = -1)],
  "cannot be read": [/unknown field `later`/, ({ plan }) => (plan.later = true)],
};
for (const [how, [reason, change]] of Object.entries(REFUSALS)) {
  test(`a kept plan that ${how} is announced, and stays stored until it is deleted`, async (t) => {
    const page = await open(t);
    const written = changed("/plan", change);
    const [plan, ticks] = ["/plan", "/ticks"].map(
      (ending) => written.find(({ id }) => id.endsWith(ending)).text,
    );
    const storedCount = async () =>
      (await records(page)).filter(({ text }) => text === plan || text === ticks).length;
    const notice = page.getByRole("alert").filter({ hasText: "failed Kerfwise's checks" });
    await openRecords(page, written);
    await notice.getByText("What the check found").click();
    assert.match(await notice.innerText(), reason);

    // A new plan takes its place, and does not inherit its ticks.
    await page.getByText("Search finished").waitFor();
    await button(page, "Cut step by step").click();
    await eventually(async () => (await dueStep(page)).startsWith("Step 1 of"), true);
    await page.reload();
    await page.getByText("This plan is kept").waitFor();
    await eventually(storedCount, 2);
    assert.equal((await download(page, button(notice, "Save it as a file"))).text, plan);

    await button(notice, "Delete it").click();
    await eventually(storedCount, 0);
    await button(page.getByRole("alert"), "Undo that").click();
    await eventually(storedCount, 2);
  });
}

test("new settings do not delete a refused plan", async (t) => {
  const page = await open(t);
  const written = changed("/plan", REFUSALS["breaks a rule"][1]);
  await openRecords(
    page,
    written.filter(({ id }) => !id.endsWith("/ticks")),
  );
  await setAdvanced(page, { Effort: "1000" });
  await page.reload();
  await page.getByRole("alert").getByText("failed Kerfwise's checks").waitFor();
});
