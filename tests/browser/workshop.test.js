import assert from "node:assert/strict";
import { test } from "node:test";
import { button, eventually, field, headline, openFile, useSite } from "./support.js";

const open = useSite();
const DOORS = {
  name: "Doors",
  lots: [
    {
      name: "Oak 18",
      kind: "sheet",
      kerf: 4,
      minOffcut: 200,
      firstCut: "rip",
      trim: { left: 10 },
      stock: [
        { length: 1500, width: 1000, quantity: 1, owned: true },
        { length: 2800, width: 2070, cost: 90 },
      ],
      parts: [{ name: "Door", length: 700, width: 400, quantity: 2, rotate: false }],
    },
  ],
};

async function openDoors(t, device) {
  const page = await open(t, "", device);
  await openFile(page, "doors.json", DOORS);
  await page.getByText("Search finished").waitFor();
  await page.locator(".diagram").waitFor();
  return page;
}

test("steps are shown one at a time, and the plan and its ticks outlast a reload and a new name", async (t) => {
  const page = await openDoors(t);
  const due = async () =>
    (await page.locator(".due [role=status]").innerText()).replace(/\s+/g, " ").trim();
  await button(page, "Cut step by step").click();
  await eventually(
    due,
    "Step 1 of 3 Take 1 sheet of 1500 × 1000 mm. Trim 10 mm off the left edge.",
  );
  await button(page, "Done").click();
  await eventually(
    due,
    "Step 2 of 3 Rip at 400 mm. Gives panel 1. Leaves an offcut of 1490 × 596.",
  );
  await button(page, "Done").click();
  const last =
    "Step 3 of 3 Take panel 1 (1490 × 400). Cross-cut at 700 mm, 2 times. Gives A Door (2×).";
  await eventually(due, last);
  await eventually(
    async () => (await page.locator(".blade").getAttribute("d")).match(/M/g).length,
    2,
  );

  await page.reload();
  await page.getByText("This plan is kept").waitFor();
  await field(page, "Job name").fill("Hall doors");
  await button(page, "Cut step by step").click();
  await eventually(due, last);
  await button(page, "Done").click();
  await eventually(due, "Everything is cut.");
  await page.keyboard.press("Escape");

  // Ticks are of one plan, and never show on another.
  await field(page, "Qty, part 1").fill("3");
  await page.getByText("Search finished").waitFor();
  await button(page, "Cut step by step").click();
  await eventually(async () => (await due()).startsWith("Step 1 of"), true);
  await page.keyboard.press("Escape");
  await button(page, "Undo that").click();
  await button(page, "Go back to it").click();
  await button(page, "Cut step by step").click();
  await eventually(due, "Everything is cut.");
});

test("a link takes the very plan to another device", async (t) => {
  const page = await openDoors(t);
  await button(page, "Share").click();
  await page.getByLabel("With this very plan").check();
  await eventually(async () => (await field(page, "Link").inputValue()).includes("&plan="), true);
  const tablet = await open(t, new URL(await field(page, "Link").inputValue()).hash);
  await tablet.getByText("This plan is kept").waitFor();
  await eventually(
    () => tablet.locator(".result").innerText(),
    await page.locator(".result").innerText(),
  );
});

test("a diagram zooms and pans by keyboard, mouse and touch", async (t) => {
  const page = await openDoors(t, { hasTouch: true });
  const viewport = page.locator(".viewport");
  const width = () =>
    viewport.evaluate((frame) => frame.querySelector(".stock rect").width.baseVal.value);
  const left = () => viewport.evaluate((frame) => frame.scrollLeft);
  const whole = await width();
  const zoom = async () => Math.round((10 * (await width())) / whole) / 10;

  await viewport.press("+");
  await eventually(zoom, 1.6);
  await eventually(async () => (await left()) > 0, true);
  await viewport.press("0");
  await eventually(zoom, 1);

  const box = await viewport.boundingBox();
  const [x, y] = [box.x + 200, box.y + 100];
  await page.mouse.move(x, y);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await eventually(async () => Math.abs((await left()) - 120) < 2, true);
  await page.mouse.down();
  await page.mouse.move(x - 50, y, { steps: 5 });
  await page.mouse.up();
  await eventually(async () => Math.abs((await left()) - 170) < 3, true);

  const screen = await page.context().newCDPSession(page);
  const fingers = (type, span) =>
    screen.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: span
        ? [
            { x: x - span, y },
            { x: x + span, y },
          ]
        : [],
    });
  await fingers("touchStart", 40);
  await fingers("touchMove", 80);
  await fingers("touchEnd");
  await eventually(zoom, 3.2);

  const before = await left();
  await viewport.press("ArrowRight");
  await eventually(async () => (await left()) > before, true);
});

test("offcuts go into saved stock once, in place of the owned stock used, and that can be undone", async (t) => {
  const page = await openDoors(t);
  const nextJobsStock = async () => {
    const next = await page.context().newPage();
    await next.goto(page.url());
    await openFile(next, "next.json", {
      lots: [{ kind: "sheet", parts: [{ length: 100, width: 100 }] }],
    });
    await button(next, "Oak 18").click();
    await headline(next, "Nothing to buy").waitFor();
    const stock = await next.locator("input[type=text][name*='.stock']").evaluateAll((inputs) =>
      inputs
        .map(({ value }) => value)
        .filter(Boolean)
        .join(" "),
    );
    await next.close();
    return stock;
  };
  await button(page, "Common and saved stock").click();
  await button(page, "Save as one of your materials").click();
  await button(page, "Update your stock").dblclick();
  await page.getByText("1 in, 1 out").waitFor();
  await button(page.getByRole("alert"), "Undo that").click();
  await page.getByText("has been changed again since").waitFor();

  await page.reload();
  await page.getByText("1 in, 1 out").waitFor();
  assert.equal(await button(page, "Update your stock").count(), 0);
  assert.equal(await nextJobsStock(), "2800 2070 90 Offcut 1490 596 1");
  await button(page, "Undo that").click();
  await button(page, "Update your stock").waitFor();
  assert.equal(await nextJobsStock(), "1500 1000 1 2800 2070 90");
});
