// A part's reference and note, and a lot's thickness, from the form to the saw.

import assert from "node:assert/strict";
import { test } from "node:test";
import { button, eventually, field, openFile, useSite } from "./support.js";

const open = useSite();

const oak = (extra) => ({
  name: "Oak",
  kind: "sheet",
  kerf: 3,
  minOffcut: 200,
  stock: [{ length: 1000, width: 400, cost: 20 }],
  parts: [{ name: "Door", length: 700, width: 400 }],
  ...extra,
});

test("they are typed without losing the kept plan, and reach the key, the steps and the label", async (t) => {
  const page = await open(t, "", { script: () => (window.print = () => {}) });
  await openFile(page, "job.json", { lots: [oak()] });
  await button(page, "Cut step by step").click();
  await page.getByRole("dialog").press("Escape");
  await page.getByText("This plan is kept").waitFor();
  assert.equal(await page.locator(".row .details").count(), 0);

  await button(page, "More, part 1").click();
  await field(page, "Reference").fill("<K-12>");
  await field(page, "Note").fill("Drill for hinges");
  await field(page, "Thickness").fill("18");
  await button(page, "More, part 1").click();
  await page.locator(".row .details", { hasText: /<K-12>\s*Drill for hinges/ }).waitFor();
  await page.locator(".plan .key", { hasText: "<K-12> · Drill for hinges" }).waitFor();
  await page.locator(".shopping", { hasText: "Oak · 18 mm" }).first().waitFor();
  assert.equal(await page.getByText("This plan is kept").count(), 1);

  await button(page, "Cut step by step").click();
  await page.getByRole("dialog").getByText("Gives A Door [<K-12>].").first().waitFor();
  await page.getByRole("dialog").press("Escape");
  await button(page, "Print").click();
  await button(page, "Print labels").click();
  await page.getByText("The labels have gone").waitFor();
  await page.pdf({ preferCSSPageSize: true });
  assert.match(
    await page.locator(".label").first().textContent(),
    /^Door700.*<K-12>Oak · 18 mmPattern 1 · ADrill for hinges$/,
  );
});

test("two different materials of one name get their offcuts only once they can be told apart", async (t) => {
  const page = await open(t);
  const cheaper = oak({ stock: [{ length: 1200, width: 400, cost: 12 }] });
  await openFile(page, "job.json", { lots: [oak(), cheaper] });
  await page.getByText("Two different materials are called “Oak”").waitFor();
  assert.ok(await button(page, "Update your stock").isDisabled());

  await field(page, "Thickness").first().fill("18");
  await field(page, "Thickness").last().fill("12");
  await button(page, "Update your stock").click();
  await page.getByText("2 in, 0 out").waitFor();

  await openFile(page, "next.json", { lots: [{ kind: "sheet" }] });
  await button(page, "Oak · 12 mm").click();
  const stock = () =>
    page.locator("input[type=text][name*='.stock']").evaluateAll((inputs) =>
      inputs
        .map(({ value }) => value)
        .filter(Boolean)
        .join(" "),
    );
  await eventually(stock, "1200 400 12 Offcut 497 400 1");
  assert.equal(await field(page, "Thickness").inputValue(), "12");
});
