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
  typeRows,
  useSite,
} from "./support.js";

const open = useSite();

/** So many small panels of odd sizes that no bound comes near, and a search goes on until it is stopped. */
const PANELS = [
  [431.3, 261.7, 7000],
  [305.9, 155.3, 11000],
  [277.1, 202.9, 9000],
  [340.7, 133.1, 13000],
  [411.1, 190.3, 8000],
  [210.7, 205.3, 12000],
].map(([Length, Width, Qty]) => ({ Length, Width, Qty }));

async function startLongSearch(page) {
  await startLot(page, "Sheets and panels");
  await setAdvanced(page, { "Seconds at most": "3600" });
  await typeRows(page, "part", PANELS);
  await typeRows(page, "stock", [{ Length: 2440, Width: 1220 }]);
  await page.getByText("Looking for a better plan").waitFor();
  await page.locator(".diagram").first().waitFor();
}

test("a typed order of bars gets a plan with diagrams to scale", async (t) => {
  const page = await open(t);
  await startLot(page, "Bars and timber");
  await typeRows(page, "part", [
    { Name: "<b>Rail</b>", Length: 1498, Qty: 4 },
    { Name: "Post", Length: "0.75 m" },
  ]);
  await typeRows(page, "stock", [{ Length: 3000, Price: 12.5 }]);

  await headline(page, "Buy 3 bars").waitFor();
  await page.locator(".verdict", { hasText: "Proven best" }).waitFor();
  assert.match(
    await page.getByRole("table", { name: "Shopping list" }).innerText(),
    /3000 mm\s+3\s+37\.50/,
  );
  await page.getByText("Search finished").waitFor();
  await page.locator(".diagram").first().waitFor();
  const width = async (selector) =>
    (await page.locator(`.diagram ${selector} rect`).first().boundingBox()).width;
  assert.ok(
    Math.abs((await width("[data-part='0-1']")) / (await width(".stock")) - 750 / 3000) < 0.005,
  );
  assert.ok(await page.locator(".diagram text", { hasText: "A <b>Rail</b>" }).count());
  await eventually(() => page.locator(".plan b").count(), 0);
});

test("a long search is stopped and keeps its plan", async (t) => {
  const page = await open(t);
  await startLongSearch(page);
  assert.ok(await page.getByRole("progressbar").isVisible());
  await button(page, "Stop").click();

  await page.getByText("Stopped. This is the best plan found.").waitFor();
  const kept = await page.locator(".result:not(.outdated)").innerText();
  assert.match(kept, /Buy [\d,]+ sheets[^]*Pieces\s+60,000/);
  assert.ok((await page.locator(".diagram").count()) > 0);

  // Renaming is no reason to throw that plan away.
  await field(page, "Job name").fill("Kitchen");
  await button(page, "Jobs").click();
  await page.getByRole("dialog").getByText("Kitchen").waitFor();
  await page.keyboard.press("Escape");
  assert.ok(await page.getByText("Stopped. This is the best plan found.").isVisible());
  assert.equal(await page.locator(".result:not(.outdated)").innerText(), kept);

  // Nor is searching again.
  const sheets = async () => Number((await headline(page, "Buy").innerText()).match(/\d+/)[0]);
  const before = await sheets();
  await button(page, "Search again").click();
  await button(page, "Stop").click();
  assert.ok((await sheets()) <= before);
});

test("the methods are compared side by side", async (t) => {
  const page = await open(t, "?example=house");
  await setAdvanced(page, { Effort: "1000000" });
  await field(page, "Lot to compare on").selectOption({ label: "Timber 120×105, lot 7" });
  await button(page, "Compare methods").click();

  const rows = page.getByRole("table", { name: "Compare methods" }).locator("tbody tr");
  await rows.last().locator("td").first().waitFor();
  const texts = await rows.allInnerTexts();
  assert.equal(texts.length, 7);
  assert.match(texts[0], /Automatic[^]*Proven best\s+37,000\s+98\.67%\s+\d+\.\d\d s/);
  assert.match(texts[3], /Revised first fit[^]*38,200\s+95\.57%/);
  assert.match(texts[4], /Recursive[^]*37,800\s+96\.58%/);
});

for (const [how, die] of Object.entries({
  throws: () => reportError(new Error("out of memory")),
  "ends in silence": () => setTimeout(() => self.close()),
})) {
  test(`a worker that ${how} is replaced, and the user is told`, async (t) => {
    const page = await open(t, "", { expectErrors: true });
    await startLongSearch(page);
    const replacement = page.waitForEvent("worker");
    await page.workers()[0].evaluate(die);

    await page.getByRole("alert").getByText("was replaced").waitFor();
    await replacement;
    assert.ok(await headline(page, "Buy").isVisible());
    await field(page, "Length, stock 1").fill("1");
    await headline(page, "Nothing can be cut").waitFor();
  });
}

test("a solver that cannot be loaded is said plainly, and can be tried again", async (t) => {
  let isDown = true;
  const page = await open(t, "?example=house", {
    refuse: (name) => isDown && name.startsWith("worker-"),
    expectErrors: true,
  });
  await page.getByText("The search could not be kept running").waitFor();
  isDown = false;
  await button(page, "Search again").click();
  await headline(page, "Buy").waitFor();
});

test("a page whose own program cannot be loaded says so, and its job is there afterwards", async (t) => {
  let isDown = false;
  const page = await open(t, "?example=house", {
    refuse: (name) => isDown && name.startsWith("app-"),
  });
  await field(page, "Job name").fill("Mine");
  isDown = true;
  await page.reload();
  await page.getByRole("alert").getByText("The planner could not be loaded").waitFor();
  isDown = false;
  await button(page, "Try again").click();
  assert.equal(await field(page, "Job name").inputValue(), "Mine");
});

test("workers that run out of memory give a plain message, and the order can still be planned once it is smaller", async (t) => {
  // Each worker first takes all but two megabytes of the four gigabytes that its program can have.
  const script = () => {
    const hog = `WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct(Instance, [module, imports]) {
      const instance = new Instance(module, imports);
      const { memory } = instance.exports;
      memory.grow(65536 - 32 - memory.buffer.byteLength / 65536);
      return instance;
    } });`;
    window.Blob = class extends Blob {
      constructor(parts, options) {
        super(options?.type === "text/javascript" ? [hog, ...parts] : parts, options);
      }
    };
  };
  const page = await open(t, "", { script, expectErrors: true });
  const parts = Array.from({ length: 20_000 }, (_, row) => ({ length: 300 + row / 10 }));
  const small = {
    name: "Small",
    kind: "linear",
    stock: [{ length: 3000 }],
    parts: [{ length: 900 }],
  };
  await openFile(page, "job.json", {
    lots: [small, { ...small, name: "Large", parts: parts.slice(1) }],
  });
  await page.locator(".status.failed", { hasText: "Your order is safe" }).waitFor();
  await page.locator("[aria-label='Remove Large']").click();
  await headline(page, "Buy 1 bar").waitFor();
});

test("both examples open from the address and are planned", async (t) => {
  const house = await open(t, "?example=house");
  await headline(house, /Buy \d+ bars/).waitFor();
  await eventually(() => house.locator(".patterns").count(), 7);
  await house.locator(".verdict", { hasText: "Proven best" }).waitFor();
  const panels = await open(t, "?example=panels");
  await headline(panels, /Buy \d+ sheets/).waitFor();
  assert.match(await panels.locator(".overview").innerText(), /Pieces\s+66/);
});

test("parts that cannot be cut lead the plan, with the reason", async (t) => {
  const page = await open(t);
  const parts = [
    { name: "Ridge", length: 5000 },
    { length: 900, quantity: 3 },
  ];
  await openFile(page, "job.json", {
    lots: [{ kind: "linear", stock: [{ length: 2000, quantity: 1 }], parts }],
  });
  const notice = await page.locator(".shortfall").innerText();
  assert.match(
    notice,
    /2 pieces cannot be cut[^]*Ridge.*the largest gives 2000 mm[^]*The stock ran out/,
  );
});
