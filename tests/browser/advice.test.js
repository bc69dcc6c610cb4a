import assert from "node:assert/strict";
import { test } from "node:test";
import {
  button,
  eventually,
  field,
  headline,
  openFile,
  setAdvanced,
  startLot,
  useSite,
} from "./support.js";

const open = useSite();
const ADVISE = "Find the best length to order";
const order = (page, text) =>
  page.getByRole("dialog").getByRole("heading", { name: text, exact: true });

test("the panel example goes to the chart, and adopts the advised length", async (t) => {
  const page = await open(t, "?example=panels");
  await setAdvanced(page, { Effort: "2000000" });
  await headline(page, "Buy 13 sheets").waitFor();
  await button(page, ADVISE).click();

  const dialog = page.getByRole("dialog");
  await dialog.getByText("Search finished").waitFor();
  await order(page, "Order 3020 mm").waitFor();
  await dialog.getByText("No length in the range takes less").waitFor();
  assert.match(
    await dialog.locator("dl").innerText(),
    /13 sheets\s+Material\s+47\.90 m²\s+Saves\s+0\.48 m² \(1\.0%\)/,
  );
  assert.ok((await field(page, "Plan shown").locator("option").count()) > 20);

  // The chart's far right is the longest length, and its best point leads back.
  const chart = await dialog
    .getByRole("img", { name: /^Material against stock length/ })
    .boundingBox();
  await page.mouse.click(chart.x + chart.width - 1, chart.y + chart.height / 2);
  await order(page, "If you ordered 3660 mm").waitFor();
  await dialog.getByText("of 3660 × 1220 mm").first().waitFor();
  const best = await dialog.locator("path.best").boundingBox();
  await page.mouse.click(best.x + best.width / 2, best.y + best.height / 2);
  await order(page, "Order 3020 mm").waitFor();

  await button(page, "Use this length").click();
  await dialog.waitFor({ state: "detached" });
  await eventually(() => field(page, "Length, stock 1").inputValue(), "3020");
  await page
    .locator(".result:not(.outdated) .shopping", { hasText: /3020 × 1220 mm\s*13/ })
    .waitFor();
  await button(page, "Undo").click();
  await eventually(() => field(page, "Length, stock 1").inputValue(), "3050");
});

test("two lengths are priced in proportion, can be stopped, and leave owned stock in place", async (t) => {
  const page = await open(t);
  const stock = [
    { length: 500, quantity: 1, owned: true },
    { length: 6000, cost: 30 },
  ];
  const parts = [
    { length: 2300, quantity: 4 },
    { length: 5100, quantity: 3 },
  ];
  await openFile(page, "job.json", { lots: [{ kind: "linear", kerf: 4, stock, parts }] });
  await setAdvanced(page, { "Seconds at most": "3600" });
  await headline(page, "Buy 5 bars").waitFor();
  await button(page, ADVISE).click();

  const dialog = page.getByRole("dialog");
  await field(page, "From, mm").fill("4000");
  await field(page, "To, mm").fill("4500");
  await dialog
    .getByRole("status")
    .getByText("The shortest length that would do is 5100 mm.")
    .waitFor();
  assert.equal(await page.locator(":focus").getAttribute("name"), "max");
  await field(page, "To, mm").fill("6000");
  await field(page, "Lengths at most").selectOption("2");
  await order(page, "Order 5100 and 4610 mm").waitFor();
  assert.match(
    await dialog.locator("dl").innerText(),
    /Saves\s+5\.48 m \(18\.3%\)\s+Saves in money\s+27\.40/,
  );
  await dialog.getByText("3 bars of 5100 mm and 2 bars of 4610 mm").waitFor();
  await dialog.getByRole("button", { name: "Stop" }).click();
  await dialog.getByText("Stopped.").waitFor();

  await button(page, "Use these lengths").click();
  const column = (name) =>
    Promise.all([1, 2, 3].map((row) => field(page, `${name}, stock ${row}`).inputValue()));
  await eventually(async () => String(await column("Length")), "5100,4610,500");
  assert.deepEqual(await column("Price"), ["25.5", "23.05", ""]);
});

test("an unfinished lot is asked for first, and closing ends the adviser's workers", async (t) => {
  const page = await open(t);
  await startLot(page, "Bars and timber");
  const workers = await page.evaluate(() =>
    Math.min(8, navigator.hardwareConcurrency - (navigator.hardwareConcurrency > 2)),
  );
  await button(page, ADVISE).click();
  await page.getByText("Fill in this lot first").waitFor();
  await eventually(() => page.workers().length, 2 * workers);
  await page.keyboard.press("Escape");
  await eventually(() => page.workers().length, workers);
  assert.equal(await page.locator(":focus").innerText(), ADVISE);
});

test("sheets are advised as wide as the stock that is bought, not as an offcut above it", async (t) => {
  const page = await open(t);
  const stock = [
    { length: 900, width: 300, quantity: 1, owned: true },
    { length: 2800, width: 2070 },
  ];
  await openFile(page, "job.json", {
    lots: [{ kind: "sheet", stock, parts: [{ length: 2500, width: 1000, quantity: 4 }] }],
  });
  await button(page, ADVISE).click();
  await page.getByText("Buy 2 sheets of 2500 × 2070 mm.").waitFor();
  await button(page, "Use this length").click();
  await eventually(() => field(page, "Length, stock 1").inputValue(), "2500");
  assert.equal(await field(page, "Width, stock 1").inputValue(), "2070");
});

/** The long parts are cut from owned bars. To buy for every part, the best length would be 3500. */
const rails = (length, owned = 2) => ({
  lots: [
    {
      kind: "linear",
      stock: [
        { length: 4000, quantity: owned, owned: true },
        { length: 3000, cost: 30 },
      ],
      parts: [
        { length: 3500, quantity: 2 },
        { length, quantity: 3 },
      ],
    },
  ],
});
const cost = (page) => page.locator(".result:not(.outdated) .overview dd").first().textContent();

async function adviseOn(t, job) {
  const page = await open(t);
  await openFile(page, "job.json", job);
  await page.locator(".result:not(.outdated) h2").first().waitFor();
  await button(page, ADVISE).click();
  await page.getByRole("dialog").getByText("Search finished").waitFor();
  return page;
}

test("owned stock is not bought, so the saving that is promised is the one that is made", async (t) => {
  const page = await adviseOn(t, rails(900));
  const dialog = page.getByRole("dialog");
  await order(page, "Order 2700 mm").waitFor();
  assert.match(await dialog.locator("dl").innerText(), /Saves in money\s+3\.00/);
  await dialog.getByText("From your own stock, use 2 bars of 4000 mm.").waitFor();
  assert.equal(await cost(page), "30.00");
  await button(page, "Use this length").click();
  await eventually(() => cost(page), "27.00");
});

test("the present length is kept where it is the best, and nothing is ordered where all is owned", async (t) => {
  const page = await adviseOn(t, rails(1000));
  await order(page, "Keep your present length").waitFor();
  await field(page, "Plan shown").selectOption({ index: 0 });
  await order(page, "If you ordered 2400 mm").waitFor();
  assert.ok(await order(page, "Keep your present length").isVisible());

  await order(await adviseOn(t, rails(1000, 3)), "Nothing to order").waitFor();
});
