import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { CATALOGUE, heard, useShop } from "./shop.js";
import { button, confirmImport, eventually, field, headline, paste, typeRows } from "./support.js";

const open = useShop();
const LOCKED = `<kerfwise-planner id="one" catalogue="/catalogue.json" locked></kerfwise-planner>`;
const rails = (length) => ({
  lots: [
    { name: "Spruce 45 × 95", kind: "linear", stock: [{ length: 3000 }], parts: [{ length }] },
  ],
});
const set = (page, id, name, value) =>
  page.locator(`#${id}`).evaluate((own, [name, value]) => (own[name] = value), [name, value]);
const codes = ({ shoppingList }) =>
  shoppingList.lines.map(({ code, quantity }) => `${quantity} ${code}`);

function recheck(t, order) {
  const folder = mkdtempSync(join(tmpdir(), "kerfwise-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const [job, plan] = ["job", "plan"].map(
    (name) => (writeFileSync(join(folder, name), JSON.stringify(order[name])), join(folder, name)),
  );
  const check = ["check", job, plan, "--catalogue", "www/demo/catalogue.json", "--shopping-list"];
  return spawnSync("target/debug/kerfwise", check, { encoding: "utf8" });
}

test("a customer orders from a locked catalogue on another origin, under the guide's policy", async (t) => {
  const { page, shop } = await open(t, () => LOCKED);
  assert.doesNotMatch(shop.headers["content-security-policy"], /'unsafe-/);
  await page.getByRole("button", { name: "White melamine" }).click();
  await page.locator("input:focus").waitFor();
  await typeRows(page, "part", [{ Name: "Door", Length: 700, Width: 400, Qty: 2 }]);
  await button(page, "More, part 1").click();
  await field(page, "Top edge").selectOption({ label: "White ABS 2 mm" });
  assert.equal(
    await page.locator("input:not([name^='lots[0].parts'], [name=name], [type=file])").count(),
    0,
  );
  await page.getByText("Banding · White ABS 2 mm").waitFor();
  await page.getByText("Search finished").waitFor();
  await page.locator(".viewport").first().press("+");
  await button(page, "Add to cart").click();

  const order = await heard(page, "submit");
  const cuts = order.plan.lots[0].patterns[0].cuts.length;
  assert.deepEqual(codes(order), ["1 MEL-W18-2070", "1.4 ABS-W2", `${cuts} SAW-PANEL`]);
  assert.equal(order.shoppingList.total, Math.round(3150 + 238 + 60 * cuts) / 100);
  assert.deepEqual((await heard(page, "change")).job, order.job);
  assert.deepEqual(JSON.parse(recheck(t, order).stdout), order.shoppingList);

  order.job.lots[0].prices.cut = 0;
  assert.match(recheck(t, order).stderr, /lots\[0\]\.prices: This is not as in the catalogue/);
  await page.reload();
  assert.equal(await field(page, "Name, part 1").inputValue(), "Door");
});

test("a pasted list keeps its parts, and takes the catalogue's stock once its material is chosen", async (t) => {
  const { page } = await open(t, () => LOCKED);
  await paste(page.locator(".welcome"), "Material,Length,Qty\nPine,1400,2\nFir,700,1\nDeal,600,1");
  await confirmImport(page);
  await page.getByText("“Pine” is not on offer").waitFor();
  for (const name of ["Pine", "Fir", "Deal"]) {
    const material = field(page.getByRole("region", { name }), "Material");
    assert.equal(await material.inputValue(), "Choose…");
    await material.selectOption({ label: "Spruce 45 × 95" });
  }
  await headline(page, "Buy 1 bar").waitFor();
  assert.equal(codes(await heard(page, "plan"))[0], "1 SPR-4595-4200");
});

test("in a form it is a field, which never holds a plan for another order or for only part of one", async (t) => {
  const form = `<form method="post" action="/cart">${LOCKED.replace("locked", 'locked name="cuts"')}<button>Send</button></form>`;
  const { page, shop } = await open(t, () => form, { files: { "/cart": "Thanks" } });
  await heard(page, "ready");
  const state = () =>
    page
      .locator("form")
      .evaluate((own) => `${own.checkValidity()} ${new FormData(own).has("cuts")}`);
  assert.equal(await state(), "true false");
  await set(page, "one", "job", rails(9000));
  await headline(page, "Nothing can be cut").waitFor();
  assert.equal(await state(), "false false");
  await field(page, "Length, part 1").fill("900");
  await eventually(state, "true true");
  await field(page, "Length, part 1").fill("9?");
  await eventually(state, "false false");

  await field(page, "Length, part 1").fill("950");
  await button(page.locator(".result:not(.outdated)"), "Add to cart").click();
  await page.getByText("Thanks").waitFor();
  const order = JSON.parse(shop.posted[0].get("cuts"));
  assert.deepEqual([order.job.lots[0].parts[0].length, codes(order)[0]], [950, "1 SPR-4595-3000"]);
});

test("two planners work apart, and removing one ends its workers", async (t) => {
  const two = `<kerfwise-planner id="two" lang="de" unit="cm" currency="CHF" theme="dark"></kerfwise-planner>`;
  const { page } = await open(t, () => `<input autofocus id="search">${LOCKED}${two}`);
  await eventually(() => page.locator(".welcome").count(), 2);
  assert.deepEqual(await page.locator("#two").evaluate(({ job }) => [job.unit, job.currency]), [
    "cm",
    "CHF",
  ]);
  await Promise.all([set(page, "one", "job", rails(900)), set(page, "two", "job", rails(800.5))]);
  await eventually(() => page.locator(".result").count(), 2);
  assert.equal(await page.evaluate(() => document.activeElement.id), "search");

  const length = (id) => page.locator(`#${id} [name='lots[0].parts[0].length']`);
  await length("one").fill("700");
  await length("two").press("Control+z");
  await page.locator("#one .key", { hasText: "700" }).waitFor();
  assert.equal(await length("two").inputValue(), "800,5");

  const workers = page.workers().length;
  const removed = await page.locator("#one").elementHandle();
  await removed.evaluate((own) => own.remove());
  await eventually(() => page.workers().length, workers / 2);
  await removed.evaluate((own) => document.body.append(own));
  assert.equal(await length("one").inputValue(), "700");
});

test("styles leak neither way, and only the plan is printed", async (t) => {
  const styles = `* { color: red !important; letter-spacing: 9px; text-transform: uppercase; --ink: red; } button { display: none }
    #sale { display: block !important; } kerfwise-planner { --kerfwise-accent: rgb(1, 2, 3); }`;
  const body = () =>
    `<link rel="stylesheet" href="/shop.css"><p id="sale" class="card">Sale</p>${LOCKED}`;
  const { page } = await open(t, body, { files: { "/shop.css": styles } });
  const print = async () => {
    await page.emulateMedia({ media: "screen" });
    await page.pdf();
    await page.emulateMedia({ media: "print" });
    return Promise.all(
      ["#sale", ".paper .diagram"].map((selector) => page.locator(selector).isVisible()),
    );
  };
  await heard(page, "ready");
  assert.deepEqual(await print(), [true, false]);

  await page.emulateMedia({ media: "screen" });
  await set(page, "one", "job", rails(900));
  const style = (locator, ...names) =>
    locator.evaluate((own, names) => names.map((name) => getComputedStyle(own)[name]), names);
  assert.deepEqual(await style(headline(page, "Buy"), "color", "textTransform"), [
    "rgb(30, 36, 34)",
    "none",
  ]);
  assert.deepEqual(await style(button(page, "Add to cart"), "backgroundColor"), ["rgb(1, 2, 3)"]);
  assert.deepEqual(await style(page.locator("#sale"), "padding"), ["0px"]);
  assert.deepEqual(await print(), [false, true]);
});

test("a bad catalogue or job is an error that names the field, and never lifts the lock", async (t) => {
  const files = { "/catalogue.json": CATALOGUE.replace('"kerf"', '"kref"') };
  const { page, shop } = await open(t, () => LOCKED, { files });
  assert.equal((await heard(page, "error")).faults[0].field, "materials[0].kref");
  await page.getByText("catalogue could not be read").waitFor();
  shop.files["/catalogue.json"] = CATALOGUE;
  await button(page, "Try again").click();
  await heard(page, "ready");

  await set(page, "one", "job", rails(900));
  await headline(page, "Buy 1 bar").waitFor();
  await set(page, "one", "job", { lots: [{ kind: "round" }] });
  await eventually(async () => (await heard(page, "error")).faults[0].field, "lots[0].kind");
  await set(page, "one", "catalogue", null);
  await headline(page, "Buy 1 bar").waitFor();
  assert.equal(await field(page, "Kerf").count(), 0);
});

test("a job that was set outlasts a reload and a new element, and follows a catalogue that is set again", async (t) => {
  const { page, shop } = await open(t, () => `<div>${LOCKED}</div>`);
  await set(page, "one", "job", rails(900));
  await page.locator(".overview", { hasText: "€9.90" }).waitFor();
  await page.reload();
  await page.locator(".overview", { hasText: "€9.90" }).waitFor();
  await page.locator("body > div").evaluate((own) => (own.innerHTML += ""));
  await page.locator(".overview", { hasText: "€9.90" }).waitFor();
  await page.getByText("Search finished").waitFor();

  shop.files["/catalogue.json"] = CATALOGUE.replace("8.7", "9.7");
  await page.evaluate(() => (window.heard.length = 0));
  await set(page, "one", "catalogue", "/catalogue.json");
  await heard(page, "plan");
  const events = await page.evaluate(() =>
    window.heard.map(({ name, shoppingList }) => shoppingList?.total ?? name),
  );
  assert.deepEqual([...new Set(events)], ["change", 10.9]);

  await page
    .locator("#one")
    .evaluate((own, job) => Object.assign(own, { job, locked: false }), rails(800));
  await eventually(() => field(page, "Price, stock 1").inputValue(), "");
});

test("the demonstration shop has a cart that works", async (t) => {
  const { page, site } = await open(t, () => "");
  await page.goto(`${site.address}demo/`);
  await page.getByRole("button", { name: "Larch decking" }).click();
  await page.locator("input:focus").waitFor();
  await typeRows(page, "part", [{ Length: 2900 }]);
  await page.locator(".result:not(.outdated) .key", { hasText: "2900" }).waitFor();
  await button(page, "Add to cart").click();
  await page.locator("#cart").getByText("LAR-27145-3000").waitFor();
  assert.equal(await page.locator("#cart-total").innerText(), "€18.60");
  await button(page, "Change").click();
  assert.equal(await field(page, "Length, part 1").inputValue(), "2900");
});
