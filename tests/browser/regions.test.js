// Numbers go by the reader's region. The browser's own `Intl` is the judge of how they look.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { heard, useShop } from "./shop.js";
import { eventually, openFile, paste, useSite } from "./support.js";

const open = useSite();
const openShop = useShop();
const openFramed = useShop({ isFramed: true });

/** Ten bars, which cost 1234567.5 in all. */
const jobIn = (currency, length = 2992.5) => ({
  currency,
  lots: [
    {
      kind: "linear",
      stock: [{ length: 13000, cost: 123456.75 }],
      parts: [{ length, quantity: 40 }],
    },
  ],
});
const total = (root) => root.locator(".result:not(.outdated) .overview dd").first().textContent();
const partLength = (root) => root.locator("[name='lots[0].parts[0].length']");

function money(page, locale, currency, amount = 1234567.5) {
  const format = ([locale, currency, amount]) =>
    new Intl.NumberFormat(locale, { style: "currency", currency }).format(amount);
  return page.evaluate(format, [locale, currency, amount]);
}

for (const [browser, query, region, currency] of [
  ["es-MX", "", "es-MX", "MXN"],
  ["de-CH", "", "de-CH", "CHF"],
  ["en-IN", "", "en-IN", "INR"],
  ["ja-JP", "", "ja-JP", "JPY"],
  ["fr-SN", "", "fr-SN", "XOF"],
  ["en-GB", "", "en-GB", "KWD"],
  ["pt-BR", "", "pt-BR", "BRL"],
  ["fr-CH", "?lang=de", "de-CH", "CHF"],
  ["es-ES", "?lang=es-MX", "es-MX", "MXN"],
  ["en-IN", "?lang=no_such-tag!", "en-IN", "INR"],
]) {
  test(`a browser in ${browser}${query} shows ${currency} as ${region} does`, async (t) => {
    const page = await open(t, query, { locale: browser });
    await openFile(page, "job.json", jobIn(currency));
    assert.equal(await total(page), await money(page, region, currency));
  });
}

test("in Mexico 1,250 is never read as one and a quarter", async (t) => {
  const page = await open(t, "", { locale: "es-MX" });
  await openFile(page, "job.json", jobIn("MXN"));
  await partLength(page).fill("1,250");
  await page.locator(".cell .fault", { hasText: /1250.*1\.250/ }).waitFor();
  await partLength(page).fill("1,250.5");
  await eventually(() => total(page), "$493,827.00");
});

test("in Switzerland 12'500.5 is typed or pasted as a number, not as feet and inches", async (t) => {
  const page = await open(t, "", { locale: "de-CH" });
  await openFile(page, "job.json", jobIn("CHF"));
  await partLength(page).fill("");
  await partLength(page).pressSequentially("12'500.5");
  assert.equal(await partLength(page).inputValue(), "12500.5");
  await eventually(() => total(page), await money(page, "de-CH", "CHF", 40 * 123456.75));

  await paste(partLength(page), "1’200\t10\n");
  await eventually(() => partLength(page).inputValue(), "1200");
});

test("a stored size in feet keeps its meaning in Switzerland", async (t) => {
  const page = await open(t, "", { locale: "de-CH" });
  // A foot and 200 inches is 5384.8 mm, so a bar gives two.
  await openFile(page, "job.json", jobIn("CHF", "1'200"));
  assert.equal(await total(page), await money(page, "de-CH", "CHF", 20 * 123456.75));
  assert.equal(await partLength(page).inputValue(), "1' 200");
});

test("each element has the numbers of its own lang, or of the browser's region", async (t) => {
  const body = () => `<kerfwise-planner id="one" lang="es-MX"></kerfwise-planner>
    <kerfwise-planner id="two" lang="de"></kerfwise-planner>`;
  const { page } = await openShop(t, body, { locale: "fr-CH" });
  await heard(page, "ready");
  const [one, two] = [page.locator("#one"), page.locator("#two")];
  for (const planner of [one, two]) {
    await planner.evaluate((own, job) => (own.job = job), jobIn("MXN"));
  }
  assert.equal(await total(one), "$1,234,567.50");
  assert.equal(await total(two), await money(page, "de-CH", "MXN"));

  await one.evaluate((own) => (own.lang = "es-ES"));
  await eventually(() => total(one), await money(page, "es-ES", "MXN"));
});

test("a frame has the numbers of its lang", async (t) => {
  const body = (site, shop) =>
    `<iframe title="Planner" src="${site.address}frame.html?origin=${shop.origin}&lang=en-IN"></iframe>`;
  const script = (site) => `import { connect } from "${site.address}kerfwise-frame.js";
    connect(document.querySelector("iframe")).set({ job: ${JSON.stringify(jobIn("INR"))} });`;
  const { page } = await openFramed(t, body, { script });
  assert.equal(await total(page.frameLocator("iframe")), "₹12,34,567.50");
});

test("a script's job means the same in every region", async (t) => {
  const script = (site) => `window.kerfwise = import("${site.address}kerfwise.js");`;
  const { page } = await openShop(t, () => "", { script, locale: "de-DE" });
  const lot = {
    kind: "linear",
    stock: [{ length: "1.250 m", cost: "￥1200" }],
    parts: [{ length: 1250 }],
  };
  const solve = async (job) => (await window.kerfwise).solve(job, { effort: 1000 });
  assert.equal((await page.evaluate(solve, { lots: [lot] })).lots[0].cost, 1200);
});

for (const [currency, expected] of Object.entries({ KWD: 11.359, XOF: 11, HUF: 11.36 })) {
  test(`the page and the command round ${currency} alike`, async (t) => {
    const body = () => "<kerfwise-planner></kerfwise-planner>";
    const { page } = await openShop(t, body, { locale: "hu-HU" });
    await heard(page, "ready");
    const stock = [{ length: 3000, cost: 10.125 }];
    const lots = [{ kind: "linear", stock, parts: [{ length: 900 }], prices: { cut: 1.2344 } }];
    await page
      .locator("kerfwise-planner")
      .evaluate((own, job) => (own.job = job), { currency, lots });
    const order = await heard(page, "plan");

    const folder = mkdtempSync(join(tmpdir(), "kerfwise-"));
    t.after(() => rmSync(folder, { recursive: true }));
    const files = ["job", "plan"].map((name) => {
      writeFileSync(join(folder, name), JSON.stringify(order[name]));
      return join(folder, name);
    });
    const list = execFileSync("target/debug/kerfwise", ["check", ...files, "--shopping-list"]);
    assert.deepEqual([order.shoppingList.total, JSON.parse(list).total], [expected, expected]);
  });
}
