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
  startLot,
  useSite,
} from "./support.js";

const open = useSite();
const focused = (page) => page.locator(":focus").getAttribute("aria-label");
const cells = (page) =>
  page.locator("input[type=text][name^='lots[0].parts']").evaluateAll((inputs) =>
    inputs
      .map(({ value }) => value)
      .join(" ")
      .trim(),
  );

async function press(page, ...keys) {
  for (const key of keys) {
    await page.keyboard.press(key);
  }
}

test("rows are typed, moved through, duplicated, switched off, sorted and removed by keyboard", async (t) => {
  const page = await open(t);
  await startLot(page, "Bars and timber");
  await button(page, "3000 mm").click();
  await field(page, "Name, part 1").focus();
  await press(page, ..."Rail", "Tab", ..."2000", "Tab", "2", "Enter");
  await eventually(() => focused(page), "Name, part 2");
  await press(page, ..."Post", "Tab", ..."900", "Tab", "1");
  await field(page, "Name, part 3").waitFor();
  await press(page, "Tab");
  assert.equal(await focused(page), "Name, part 3");
  await headline(page, "Buy 2 bars").waitFor();

  await press(page, "ArrowUp", "ArrowUp", "ControlOrMeta+d", "ArrowRight");
  await field(page, "Name, part 4").waitFor();
  await page.keyboard.type("2500");
  await eventually(() => cells(page), "Rail 2500 2 Rail 2000 2 Post 900 1");
  await press(page, "ArrowLeft");
  assert.equal(await focused(page), "Length, part 1");
  await headline(page, "Buy 4 bars").waitFor();
  await press(page, "ControlOrMeta+e");
  await headline(page, "Buy 2 bars").waitFor();

  await button(page, "Sort by Length").first().click();
  await eventually(() => cells(page), "Post 900 1 Rail 2000 2 Rail 2500 2");
  await field(page, "Qty, part 1").focus();
  await press(page, "ControlOrMeta+Delete");
  await eventually(() => cells(page), "Rail 2000 2 Rail 2500 2");
  await field(page, "Qty, part 1").selectText();
  await press(page, "ArrowDown", "ArrowRight", "Enter");
  await button(page, "Switch on").click();
  await headline(page, "Buy 4 bars").waitFor();
});

test("a block lands in the cells, and a list with a header goes through the preview", async (t) => {
  const page = await open(t);
  await startLot(page, "Sheets and panels");
  await paste(field(page, "Length, part 1"), "720\t560\t2\r\n300\t200\t1\r\n");
  await eventually(() => cells(page), "720 560 2  300 200 1");
  await paste(field(page, "Name, part 3"), "Qty\tWidth\tLength\tLabel\n4\t100\t900\tRail\n");
  await confirmImport(page, "Add to this job");
  await eventually(() => cells(page), "720 560 2  300 200 1 Rail 900 100 4");
});

test("of 5,000 rows only those in view are drawn, and any can be reached", async (t) => {
  const page = await open(t);
  const parts = Array.from({ length: 5000 }, (_, row) => ({
    length: row === 3210 ? "oops" : 100 + row,
  }));
  await openFile(page, "long.json", {
    lots: [{ kind: "linear", stock: [{ length: 6000 }], parts }],
  });
  await button(page, "Show me").click();
  await eventually(() => focused(page), "Length, part 3,211");
  await press(page, "ControlOrMeta+ArrowDown");
  await eventually(() => focused(page), "Length, part 5,001");
  await eventually(async () => (await page.locator(".row").count()) < 200, true);
});

test("a saved material gives another job its stock, kerf and prices, in that job's unit", async (t) => {
  const page = await open(t);
  const oak = {
    name: "Oak",
    kind: "linear",
    kerf: "1/8",
    stock: [{ length: 96, cost: 20 }],
    parts: [{ length: 40 }],
  };
  await openFile(page, "first.json", { unit: "in", lots: [oak] });
  await button(page, "Common and saved stock").click();
  await button(page, "Save as one of your materials").click();
  await page.getByText("“Oak” is saved").waitFor();

  await page.reload();
  await field(page, "Kerf").waitFor();
  await openFile(page, "second.json", {
    lots: [{ kind: "linear", parts: [{ length: 1218, quantity: 2 }] }],
  });
  await button(page, "Oak").click();
  await page
    .locator(".result:not(.outdated) .shopping", { hasText: /Oak\s*2438\.4 mm\s*2\s*40\.00/ })
    .waitFor();
  assert.equal(await field(page, "Kerf").inputValue(), "3.175");
});

test("one click says whether pasted numbers are thousands, and the arrows reach the answer", async (t) => {
  const page = await open(t);
  await startLot(page, "Bars and timber");
  await button(page, "12000 mm").click();
  await paste(field(page, "Length, part 1"), "12.000\t2\n1.593\t1\n");
  await page.getByText("This plan reads “12.000” as a number with decimals").waitFor();
  await headline(page, "Buy 1 bar").waitFor();
  await button(page, "Thousands: 1593").click();
  await eventually(() => cells(page), "12000 2  1593 1");
  await headline(page, "Buy 3 bars").waitFor();
  assert.equal(await page.locator(".doubt, .plan .notice").count(), 0);

  await paste(field(page, "Length, part 1"), "1,250\n563.5\n");
  await eventually(() => cells(page), "1250 2  563.5 1");

  await field(page, "Length, part 2").fill("120,500");
  await button(page, "Decimals: 120.5").waitFor();
  await press(page, "Tab", "ArrowRight", "ArrowRight", "ArrowRight", "Enter");
  await eventually(() => cells(page), "1250 2  120.5 1");
  assert.equal(await focused(page), "Length, part 2");
});

test("an absurd size is marked in its row, and planned all the same", async (t) => {
  const page = await open(t);
  const parts = [{ length: 720 }, { length: 1.6 }];
  await openFile(page, "job.json", {
    lots: [{ kind: "linear", kerf: 3, stock: [{ length: 3000 }], parts }],
  });
  await page.locator(".row[data-part='0-1']").getByText("1.6 mm is less than the kerf").waitFor();
  await headline(page, "Buy 1 bar").waitFor();
  await field(page, "Length, part 2").fill("1600");
  await eventually(() => page.locator(".doubt").count(), 0);
});

test("the Enter that confirms Japanese input stays in its cell, also as WebKit reports it", async (t) => {
  const page = await open(t);
  await startLot(page, "Bars and timber");
  const name = field(page, "Name, part 1");
  await name.fill("棚板");
  await field(page, "Name, part 2").waitFor();
  await name.dispatchEvent("keydown", { key: "Enter", keyCode: 229, isComposing: false });
  assert.equal(await focused(page), "Name, part 1");
  await name.dispatchEvent("keydown", { key: "Enter", keyCode: 13 });
  assert.equal(await focused(page), "Name, part 2");
});
