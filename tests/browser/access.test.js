import assert from "node:assert/strict";
import { test } from "node:test";
import { button, eventually, field, headline, openFile, useSite } from "./support.js";

const open = useSite();
const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const JOB = {
  currency: "EUR",
  lots: [
    {
      name: "Oak",
      kind: "sheet",
      kerf: 3,
      minOffcut: 200,
      bands: [{ name: "Tape" }],
      stock: [{ length: 2800, width: 2070, cost: 90 }],
      parts: [
        { name: "Side", length: 700, width: 500, quantity: 4, banding: { top: 0 } },
        { length: 90, width: 90, enabled: false },
      ],
    },
    {
      kind: "linear",
      stock: [{ length: 3000, quantity: 1, owned: true }],
      parts: [{ length: 1400, quantity: 3 }],
    },
  ],
};

for (const [name, device] of Object.entries({
  light: {},
  dark: { colorScheme: "dark" },
  "on a phone": { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
})) {
  test(`axe finds no breach of WCAG 2.2 AA on any screen, ${name}`, async (t) => {
    const page = await open(t, "", { ...device, bypassCSP: true });
    const found = [];
    const audit = async (screen, ready) => {
      await page.locator(ready).first().waitFor();
      await page.evaluate(() =>
        Promise.all(document.getAnimations().map((animation) => animation.finished)),
      );
      await ((await page.evaluate(() => window.axe))
        ? null
        : page.addScriptTag({ path: "node_modules/axe-core/axe.min.js" }));
      const { violations } = await page.evaluate(
        (runOnly) => window.axe.run({ runOnly, resultTypes: ["violations"] }),
        WCAG,
      );
      found.push(
        ...violations.map(
          ({ id, nodes }) => `${screen}: ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
        ),
      );
    };
    await audit("first screen", ".welcome");
    await openFile(page, "list.csv", "Name,Length,Qty\nRail,900,2\nPost,tall,1");
    await audit("importer", ".skipped");
    await openFile(page, "job.json", JOB);
    await page.getByText("Search finished").waitFor();
    await button(page, "More, part 1").first().click();
    await page.getByText("Advanced").click();
    await button(page, "Common and saved stock").first().click();
    await audit("order and plan", ".diagram");
    for (const [opener, ready] of [
      ["Find the best length to order", ".saw-tooth"],
      ["Cut step by step", ".stage .diagram"],
      ["Print", ".output"],
      ["Share", ".share"],
      ["Jobs", ".jobs li"],
    ]) {
      await button(page, opener).first().click();
      await audit(opener, ready);
      await page.keyboard.press("Escape");
    }
    await field(page, "Length, part 1").first().fill("long");
    await audit("a fault", ".result.outdated");
    await page.goto(new URL("demo/", page.url()).href);
    await audit("a shop", ".materials");
    await page.getByRole("button", { name: "Oak veneer" }).click();
    await audit("a shop's order", ".locked");
    assert.deepEqual(found, []);
  });
}

test("an order is typed, planned, banded, cut and exported by keyboard alone", async (t) => {
  const page = await open(t);
  const focused = () =>
    page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
  const tabTo = async (name) => {
    for (let presses = 0; presses < 120 && !(await focused()).startsWith(name); presses++)
      await page.keyboard.press("Tab");
    assert.ok((await focused()).startsWith(name), name);
    assert.notEqual(
      await page.evaluate(() => getComputedStyle(document.activeElement).outlineStyle),
      "none",
      name,
    );
  };
  const choose = (name) => tabTo(name).then(() => page.keyboard.press("Enter"));
  await page.locator(".welcome").waitFor();
  await choose("Sheets and panels");
  await eventually(focused, "Material");
  await tabTo("Length, part 1");
  for (const text of ["720", "560", "9"])
    await page.keyboard.type(text).then(() => text !== "9" && page.keyboard.press("Tab"));
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await choose("More, part 1");
  await tabTo("Top edge");
  await page.keyboard.press("ArrowDown");
  await choose("2440 × 1220");
  await headline(page, "Buy 2 sheets").waitFor();
  await page.getByText("Banding · Band 1").waitFor();

  await choose("Cut step by step");
  await choose("Done");
  await page.getByText("Step 2 of").waitFor();
  await page.keyboard.press("Escape");
  await eventually(focused, "Cut step by step");
  await choose("Print, labels and files");
  const [download] = await Promise.all([page.waitForEvent("download"), choose("CSV")]);
  assert.equal(download.suggestedFilename(), "job plan.csv");
});
