import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import { button, eventually, field, headline, openFile, useSite } from "./support.js";

const open = useSite();
const NAMES = ["=1+1", "<b>x</b>", 'a,"b"', "two\nlines", "棚板"];
const CUPBOARD = {
  name: "Cupboard",
  currency: "EUR",
  lots: [
    {
      name: "<i>Oak</i>",
      kind: "sheet",
      kerf: 3,
      minOffcut: 1000,
      bands: [{ name: "Tape", cost: 2 }],
      stock: [{ length: 2800, width: 2070, cost: 90 }],
      parts: NAMES.map((name) => ({ name, length: 500, width: 400, banding: { top: 0 } })),
    },
  ],
};

async function openOutput(t, device) {
  const page = await open(t, "", device);
  await openFile(page, "cupboard.json", CUPBOARD);
  await page.getByText("Search finished").waitFor();
  await button(page, "Print").click();
  return page;
}

const pages = async (page, options) =>
  (await page.pdf(options)).toString("latin1").match(/\/Type \/Page\b/g).length;

test("names are the same text in the page, on paper and in the files", async (t) => {
  const page = await openOutput(t);
  assert.equal(await field(page, "Name, part 4").inputValue(), "two↵lines");
  assert.equal(await pages(page, { format: "Letter" }), 2);
  for (const root of [".plan", ".paper"]) {
    const key = await page.locator(`${root} .key [data-part] > span:last-child`).allTextContents();
    assert.deepEqual(
      key.map((text) => text.split(" · ")[0]),
      NAMES,
    );
    assert.match(await page.locator(`${root} .overview`).textContent(), /€95\.00/);
    assert.equal(await page.locator(`${root} :is(b, i)`).count(), 0);
  }

  const files = {};
  for (const format of ["XLSX", "CSV", "DXF", "SVG", "JSON"]) {
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: format }).click(),
    ]);
    assert.equal(download.suggestedFilename(), `Cupboard plan.${format.toLowerCase()}`);
    files[format] = await readFile(await download.path(), "utf8");
  }
  assert.ok(files.XLSX.startsWith("PK") && files.XLSX.includes("xl/worksheets/sheet4.xml"));
  assert.ok(
    files.CSV.includes(",'=1+1,") && files.DXF.includes("棚板") && files.SVG.includes("&lt;b&gt;x"),
  );
  assert.equal(JSON.parse(files.JSON).lots[0].name, "<i>Oak</i>");
});

test("every piece and offcut has a label, whose code scans as it is printed", async (t) => {
  const page = await openOutput(t, {
    deviceScaleFactor: 3,
    script: () => (window.print = () => {}),
  });
  await field(page, "Label sheet").selectOption({ index: 3 });
  await field(page, "Already used").fill("27");
  await button(page, "Print labels").click();
  await page.getByText("The labels have gone").waitFor();
  assert.equal(await pages(page, { preferCSSPageSize: true }), 2);

  await page.emulateMedia({ media: "print" });
  await page.addScriptTag({ path: "node_modules/jsqr/dist/jsQR.js" });
  const scanned = [];
  for (const label of await page.locator(".label").all()) {
    scanned.push(
      await page.evaluate(
        async (bytes) => {
          const picture = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
          const canvas = new OffscreenCanvas(picture.width, picture.height).getContext("2d");
          canvas.drawImage(picture, 0, 0);
          return window.jsQR(
            canvas.getImageData(0, 0, picture.width, picture.height).data,
            picture.width,
            picture.height,
          )?.data;
        },
        [...(await label.screenshot())],
      ),
    );
  }
  const expected = NAMES.map(
    (name, part) => `${name}\n500 × 400 mm\n<i>Oak</i>\nPattern 1 · ${"ABCDE"[part]}`,
  );
  assert.deepEqual(scanned.filter((text) => !text.startsWith("Offcut\n")).sort(), expected.sort());
  assert.equal(scanned.length, NAMES.length + 1);
});

test("a long plan is printed whole, though only what is in view is drawn, and an outdated one not at all", async (t) => {
  const page = await open(t);
  const parts = Array.from({ length: 200 }, (_, row) => ({ length: 2000 + row }));
  await openFile(page, "long.json", {
    lots: [{ kind: "linear", stock: [{ length: 3000 }], parts }],
  });
  await headline(page, "Buy 200 bars").waitFor();
  await page.locator(".plan .diagram").first().waitFor();
  assert.ok((await page.locator(".plan .diagram").count()) < 50);
  await page.pdf();
  assert.equal(await page.locator(".paper .diagram").count(), 200);

  await field(page, "Length, part 1").fill("?");
  await page.getByText("for an earlier order").waitFor();
  await page.pdf();
  await eventually(
    () => page.locator(".paper").textContent(),
    "There is no plan for the order as it stands.",
  );
});

test("in German there is a CSV for Excel beside the plain one", async (t) => {
  const page = await open(t, "?lang=de", { locale: "de-DE" });
  const parts = [{ length: 900.5 }];
  await openFile(page, "job.json", {
    lots: [{ kind: "linear", stock: [{ length: 3000 }], parts }],
  });
  await page.locator(".next-steps button").last().click();
  const download = async (name) => {
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name }).click(),
    ]);
    return readFile(await file.path(), "utf8");
  };
  assert.match(await download("CSV für Excel"), /Tabelle;Material;.*;kaufen;.*;900,5;/s);
  assert.match(await download("mit Kommas"), /table,material,.*,buy,.*,900\.5,/s);
});

test("a link whose plan gives positions only is kept, with its steps and the price of its cuts", async (t) => {
  const stock = [{ length: 3000, cost: 10 }];
  const parts = [{ length: 1000, quantity: 2 }];
  const job = { lots: [{ kind: "linear", kerf: 4, prices: { cut: 1.5 }, stock, parts }] };
  const pieces = [0, 1004].map((x) => ({ part: 0, x }));
  const patterns = [{ stock: 0, count: 1, pieces }];
  const lots = [{ status: "feasible", cost: 10, bound: 0, yield: 2 / 3, patterns }];
  const pack = (value) => deflateSync(JSON.stringify(value)).toString("base64url");
  const page = await open(t, `#job=${pack(job)}&plan=${pack({ version: 1, unit: "mm", lots })}`);

  await page.getByText("This plan is kept").waitFor();
  assert.match(await page.locator(".plan .overview").textContent(), /13\.00/);
  await button(page, "Cut step by step").click();
  await page.getByRole("dialog").getByText("Cut 1000 mm, 2 times.").first().waitFor();
});
