import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { button, eventually, field, headline, openFile, useSite } from "./support.js";

const open = useSite();

const SHELVES = {
  version: 1,
  name: "Shelves",
  unit: "in",
  lots: [
    {
      kind: "sheet",
      kerf: "1/8",
      stock: [{ length: 96, width: 48 }],
      parts: [
        { name: "Side", length: 72, width: "11 1/4", quantity: 2, rotate: false },
        { name: "Shelf", length: "23 5/8", width: 11, quantity: 5 },
      ],
    },
  ],
};

async function openShelves(t, device) {
  const page = await open(t, "", device);
  await openFile(page, "shelves.json", SHELVES);
  await headline(page, "Buy 1 sheet").waitFor();
  return page;
}

test("a bad value says why beside its field, and the old plan is marked as old", async (t) => {
  const page = await openShelves(t);
  const length = field(page, "Length, part 2");
  await length.fill("two feet");

  await page.getByText("The plan below is for an earlier order.").waitFor();
  assert.match(
    await page.locator(`[id="${await length.getAttribute("aria-describedby")}"]`).innerText(),
    /“two feet” is not a length/,
  );
  await eventually(() => length.inputValue(), "two feet");
  await eventually(() => headline(page, "Buy").count(), 0);
  assert.ok(await button(page, "Print").isDisabled());

  await button(page, "Show me").click();
  assert.ok(await length.evaluate((input) => input === document.activeElement));
  await length.fill("6'");
  await headline(page, "Buy 2 sheets").waitFor();
});

test("pointing at a row lights its pieces, and the reverse", async (t) => {
  const page = await openShelves(t);
  await page.getByText("Search finished").waitFor();
  await page.locator(".diagram").waitFor();
  await field(page, "Name, part 2").hover();
  await eventually(() => page.locator(".piece[data-lit]").count(), 5);
  await page.locator(".piece[data-part='0-0']").first().hover();
  await eventually(() => page.locator(".row[data-lit] input").first().inputValue(), "Side");
});

test("a saved job is the job that was opened", async (t) => {
  const page = await openShelves(t);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Save").click(),
  ]);
  assert.equal(download.suggestedFilename(), "Shelves.json");
  assert.deepEqual(JSON.parse(await readFile(await download.path(), "utf8")), SHELVES);
});

test("neither a bad file nor a removal loses the order", async (t) => {
  const page = await openShelves(t);
  const name = field(page, "Name, part 1");
  await name.fill("End");

  await openFile(page, "typo.json", { lots: [{ kind: "linear", kref: 3 }] });
  await page
    .getByRole("alert")
    .getByText(/typo\.json could not be opened.*kref/)
    .waitFor();
  await eventually(() => name.inputValue(), "End");

  await button(page, "Remove, part 1").click();
  await eventually(() => name.inputValue(), "Shelf");
  await button(page, "Undo").click();
  await eventually(() => name.inputValue(), "End");
});

test("the keyboard undoes what the button does, and follows a new lot", async (t) => {
  const page = await openShelves(t);
  await field(page, "Width, part 1").fill("20");
  await button(page, "Remove, part 2").click();
  await page.keyboard.press("ControlOrMeta+z");
  await eventually(() => field(page, "Name, part 2").inputValue(), "Shelf");
  await eventually(() => field(page, "Width, part 1").inputValue(), "20");

  await button(page, "Add bars").press("Enter");
  await page.locator("[name='lots[1].name']:focus").waitFor();
  await page.keyboard.type("Oak");
  await eventually(() => field(page, "Material").last().inputValue(), "Oak");
});

test("a job can be dropped or pasted", async (t) => {
  for (const how of ["drop", "paste"]) {
    const page = await open(t);
    const isTaken = () =>
      page.locator("main").evaluate(
        (target, [how, text]) => {
          const data = new DataTransfer();
          data.items.add(new File([text], "job.json"));
          data.setData("text/plain", text);
          const Kind = how === "drop" ? DragEvent : ClipboardEvent;
          return !target.dispatchEvent(
            new Kind(how, {
              bubbles: true,
              cancelable: true,
              dataTransfer: data,
              clipboardData: data,
            }),
          );
        },
        [how, JSON.stringify(SHELVES)],
      );
    await eventually(isTaken, true);
    await headline(page, "Buy 1 sheet").waitFor();
  }
});

test("nothing is wider than a phone", async (t) => {
  const page = await openShelves(t, { viewport: { width: 360, height: 740 } });
  await page.locator(".diagram").waitFor();
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});
