// Reads and writes the page's database directly, as another tab or an earlier release would.

import { readFileSync } from "node:fs";
import { eventually } from "./support.js";

/** The text of a file that the first release wrote. */
export const released = (name) => readFileSync(`tests/released/a21e101/${name}`, "utf8");

/** The job "Hall cupboard" with its plan, ticks and booked offcuts, and two saved materials. */
export const releasedRecords = () => JSON.parse(released("storage.json")).records;

export const records = (page) =>
  page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const request = indexedDB.open("kerfwise");
    request.onupgradeneeded = () => request.result.createObjectStore("records", { keyPath: "id" });
    const database = await result(request);
    return result(database.transaction("records").objectStore("records").getAll());
  });

export const putRecords = (page, written) =>
  page.evaluate(
    (written) =>
      new Promise((resolve) => {
        const request = indexedDB.open("kerfwise");
        request.onupgradeneeded = () =>
          request.result.createObjectStore("records", { keyPath: "id" });
        request.onsuccess = () => {
          const transaction = request.result.transaction("records", "readwrite");
          written.forEach((record) => transaction.objectStore("records").put(record));
          transaction.oncomplete = resolve;
        };
      }),
    written,
  );

/** Waits until some record holds this text. */
export const untilStored = (page, text) =>
  eventually(async () => (await records(page)).some((record) => record.text.includes(text)), true);

/** Stores records, and opens the latest job among them as a new visit would. */
export async function openRecords(page, written) {
  await putRecords(page, written);
  await page.reload();
  await page.locator(".recent .stored-job").first().click();
}

/** Clicks a button that downloads a file. */
export async function download(page, target) {
  const [file] = await Promise.all([page.waitForEvent("download"), target.click()]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), "utf8") };
}

/** What the view at the saw says is to be done now. */
export const dueStep = async (page) =>
  (await page.locator(".due [role=status]").innerText()).replace(/\s+/g, " ").trim();
