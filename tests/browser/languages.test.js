import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { eventually, openFile, useSite } from "./support.js";

const open = useSite();
const JOB = {
  currency: "EUR",
  lots: [
    {
      kind: "linear",
      stock: [{ length: 3000, cost: 1234.5 }],
      parts: [{ length: 2992.5, quantity: 10 }],
    },
  ],
};
const cell = (page) => page.locator("[name='lots[0].parts[0].length']");

for (const [locale, [size, cost]] of Object.entries({
  "de-AT": ["2992,5", "€\u00a012\u00a0345,00"],
  "de-DE": ["2992,5", "12.345,00\u00a0€"],
  "es-MX": ["2992.5", "EUR\u00a012,345.00"],
  "es-ES": ["2992,5", "12.345,00\u00a0€"],
  "fr-FR": ["2992,5", "12\u202f345,00\u00a0€"],
  "ja-JP": ["2992.5", "€12,345.00"],
})) {
  test(`a browser in ${locale} gets its words and numbers, in the page and in exports`, async (t) => {
    const page = await open(t, "", { locale });
    await openFile(page, "job.json", JOB);
    assert.equal(await page.locator(".overview dd").first().textContent(), cost);
    assert.deepEqual(
      [await cell(page).inputValue(), await page.locator("html").getAttribute("lang")],
      [size, locale.slice(0, 2)],
    );
    const words = await page.locator(".overview h2").textContent();
    assert.doesNotMatch(words, /Buy/);

    await page.locator(".next-steps button").last().click();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: "TXT" }).click(),
    ]);
    const text = await readFile(await download.path(), "utf8");
    assert.ok(
      [words, size, cost].every((piece) => text.includes(piece)),
      text,
    );
  });
}

test("a job means the same in another language, and the choice of language is kept", async (t) => {
  const page = await open(t, "?lang=de");
  await openFile(page, "job.json", JOB);
  await cell(page).fill("1.250");
  await page.locator(".cell .fault", { hasText: /1250.*1,250/ }).waitFor();
  await cell(page).fill("1,25 m");
  await page.locator(".language select").selectOption({ label: "English" });
  await page.getByText("Buy 5 bars").waitFor();
  await page.reload();
  await eventually(() => cell(page).inputValue(), "1.25 m");
});
