import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  confirmImport,
  eventually,
  field,
  headline,
  openFile,
  paste,
  useSite,
} from "./support.js";

const open = useSite();
const ROWS =
  "Part\tLength\tWidth\tQty\r\nSide\t720\t560\t8\r\nShelf\t764\t540\t6\r\nTotal\t\t\t14\r\n";

test("rows pasted from a spreadsheet and a common sheet give a plan", async (t) => {
  const page = await open(t);
  await page.getByText("What do you need to cut?").waitFor();
  await paste(page.locator("main"), ROWS);
  await page.getByRole("dialog").getByText("14 pieces").waitFor();
  assert.match(await page.locator(".skipped").innerText(), /Row 4\s+Total · 14\s+It is a total/);
  await confirmImport(page);

  await page.getByText("What will you cut these from?").waitFor();
  await button(page, "2800 × 2070 mm").click();
  await headline(page, "Buy 2 sheets").waitFor();
  assert.equal(await field(page, "Kerf").inputValue(), "3");
});

test("a workbook is read by a program that the first load leaves out", async (t) => {
  const requested = [];
  const page = await open(t, "?example=panels", { refuse: (name) => !requested.push(name) });
  await headline(page, "Buy").waitFor();
  assert.deepEqual(
    requested.filter((name) => name.startsWith("clerk")),
    [],
  );

  await page.locator("input[type=file]").setInputFiles("tests/lists/sheets.xlsx");
  await page.getByText("the date 2024-05-08").waitFor();
  await confirmImport(page, "As a new job");
  await headline(page, "Buy 2 sheets").waitFor();
  assert.match(await page.locator(".overview").innerText(), /Cost\s+100\.00/);
  assert.ok(requested.some((name) => name.startsWith("clerk")));
});

test("an import is undone in one step", async (t) => {
  const page = await open(t, "?example=panels");
  await headline(page, "Buy").waitFor();
  await page.locator("input[type=file]").setInputFiles("tests/lists/cupboard.ods");
  await confirmImport(page, "Add to this job");
  await eventually(() => page.locator(".lot").count(), 3);
  await page.keyboard.press("ControlOrMeta+z");
  await eventually(() => page.locator(".lot").count(), 1);
  await headline(page, "Buy").waitFor();
});

test("a doubtful column and an ambiguous number are asked about, and all can be changed", async (t) => {
  const page = await open(t);
  await openFile(page, "list.csv", "Name;Length;Width;Idadi\n<b>Rail</b>;1,250;60;4\n");
  const dialog = page.getByRole("dialog");
  await dialog.getByText("What is in column 4 (4)?").waitFor();
  assert.ok(await button(dialog, "Import").isDisabled());
  const [counted, single] = await dialog.locator(".answers > li").allInnerTexts();
  assert.match(counted, /Idadi → Quantity.*4 pieces/s);
  assert.match(single, /Idadi → Not used.*1 piece/s);
  await button(page, "Idadi → Not used").click();
  await dialog.getByText("is “1,250” in the thousands").waitFor();
  await button(page, "Thousands: 1250").click();
  await dialog.getByText("1 piece", { exact: true }).waitFor();
  await field(page, "Idadi").selectOption({ label: "Quantity" });
  await dialog.getByText("4 pieces").waitFor();
  await button(dialog, "Bars").click();
  await field(dialog, "Unit").selectOption("cm");
  await dialog.getByText("mm is assumed").waitFor({ state: "detached" });
  await confirmImport(page);

  const values = () =>
    Promise.all(
      ["Material", "Unit", "Name, part 1", "Length, part 1", "Qty, part 1"].map((name) =>
        field(page, name).inputValue(),
      ),
    );
  await eventually(async () => String(await values()), "60 cm,cm,<b>Rail</b>,1250,4");
});

test("a damaged workbook, or a reader that does not load, is said plainly", async (t) => {
  let isDown = true;
  const page = await open(t, "", {
    refuse: (name) => isDown && name.startsWith("clerk-"),
    expectErrors: true,
  });
  await openFile(page, "list.csv", ROWS);
  await page.getByRole("alert").getByText("did not load").waitFor();
  isDown = false;
  await openFile(page, "list.xlsx", "PK\u0003\u0004 and no more");
  await page.getByRole("alert").getByText("This workbook is damaged").waitFor();
});

const KITCHEN = [
  "Name;Length;Width;Material;Note;Qty",
  "Side;720;560;White;;2",
  "Shelf;564;540;White W980;;3",
  "Door;716;597;Oak;;2",
  "Pane;500;300;Glass;;1",
].join("\n");

const materials = async (page) =>
  String(await Promise.all((await field(page, "Material").all()).map((own) => own.inputValue())));

test("materials are left out, merged and renamed, and the next such file remembers it", async (t) => {
  const page = await open(t);
  const dialog = page.getByRole("dialog");
  await openFile(page, "kitchen.csv", KITCHEN);
  await dialog.getByLabel("Import Glass").uncheck();
  await dialog
    .getByLabel("Merge White W980 into another material")
    .selectOption({ label: "Into White" });
  await dialog.getByLabel("Name for White", { exact: true }).fill("Carcass");
  await confirmImport(page);
  await eventually(() => materials(page), "Carcass,Oak");

  await page.reload();
  await openFile(page, "bathroom.csv", KITCHEN.replace("720", "900"));
  await dialog.getByText("Your choices for the last file").waitFor();
  await confirmImport(page, "As a new job");
  await eventually(() => field(page, "Length, part 1").first().inputValue(), "900");
  assert.equal(await materials(page), "Carcass,Oak");

  await openFile(page, "hall.csv", KITCHEN);
  await button(dialog, "Forget them").click();
  await eventually(() => dialog.getByLabel("Import Glass").isChecked(), true);
  assert.equal(await page.evaluate(() => localStorage.getItem("kerfwise-imports")), "[]");
});

test("parts are drawn to one scale, and a guessed column is marked", async (t) => {
  const page = await open(t);
  await openFile(page, "list.csv", "Side;1200;300;2\nShelf;600;150;1\n");
  const shapes = page.locator(".groups .shapes rect");
  await shapes.first().waitFor();
  const sizes = await shapes.evaluateAll((all) =>
    all.map((own) => [own.width, own.height].map((side) => side.baseVal.value)),
  );
  assert.deepEqual(sizes, [
    [120, 30],
    [60, 15],
  ]);
  assert.equal(await page.locator(".sample th", { hasText: "guessed" }).count(), 4);
});
