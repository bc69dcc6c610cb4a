import assert from "node:assert/strict";
import { test } from "node:test";
import { serveShop } from "./servers.js";
import { heard, useShop } from "./shop.js";
import { button, eventually, field, headline, typeRows } from "./support.js";

const open = useShop({ isFramed: true });
const frameFor = (site, origin) =>
  `<iframe title="Planner" width="900" src="${site.address}frame.html?origin=${origin}&catalogue=demo/catalogue.json&locked"></iframe>`;
const script = (site) => `import { connect } from "${site.address}kerfwise-frame.js";
  window.planner = connect(document.querySelector("iframe"));
  planner.set({ submitLabel: "Order" });`;
const named = (name) => ({
  name,
  lots: [{ name: "Spruce 45 × 95", kind: "linear", parts: [{ length: 900 }] }],
});

test("a framed planner takes an order, tells its page, and is as tall as its content", async (t) => {
  const { page } = await open(t, (site, shop) => frameFor(site, shop.origin), { script });
  const frame = page.frameLocator("iframe");
  await heard(page, "ready");
  await frame.getByRole("button", { name: "Birch plywood" }).click();
  await frame.locator("input:focus").waitFor();
  await typeRows(frame, "part", [{ Length: 2000, Width: 1000, Qty: 3 }]);
  await headline(frame, "Buy 3 sheets").waitFor();
  await button(frame, "Order").click();
  const [{ code, quantity }] = (await heard(page, "submit")).shoppingList.lines;
  assert.deepEqual([code, quantity], ["PLY-B12-2500", 3]);

  const height = () => page.locator("iframe").evaluate((own) => own.clientHeight);
  const content = async () =>
    Math.ceil((await frame.locator("kerfwise-planner").boundingBox()).height);
  await eventually(async () => (await height()) - (await content()), 0);
  assert.ok((await height()) > 900);

  await page.setViewportSize({ width: 1000, height: 500 });
  await button(frame, "Print, labels and files").click();
  const isInSight = async () =>
    (({ y, height }) => y >= 0 && y + height <= 500)(await frame.getByRole("dialog").boundingBox());
  await eventually(isInSight, true);
});

test("messages from and to a wrong origin are ignored", async (t) => {
  const stranger = await serveShop();
  t.after(stranger.stop);
  const { page, site, shop } = await open(t, (site, shop) => frameFor(site, shop.origin), {
    script,
    others: [stranger.origin],
  });
  await heard(page, "ready");
  const post = (owner, job) =>
    owner.evaluate(
      (job) => frames[0].postMessage({ type: "kerfwise-set", detail: { job } }, "*"),
      job,
    );
  await post(page, named("Ours"));
  await eventually(() => field(page.frameLocator("iframe"), "Job name").inputValue(), "Ours");

  // Another site holds the shop's frame. It can neither set a job nor hear of one.
  stranger.files["/"] =
    `<script>window.got = []; onmessage = ({ data }) => got.push(data)</script>${frameFor(site, shop.origin)}`;
  const other = await page.context().newPage();
  await other.goto(stranger.origin);
  const frame = other.frameLocator("iframe");
  await frame.locator(".welcome").waitFor();
  await post(other, named("Theirs"));
  await frame.getByRole("button", { name: "Larch" }).click();
  assert.deepEqual(
    [await field(frame, "Job name").inputValue(), await other.evaluate(() => window.got)],
    ["", []],
  );

  // The shop's frame has come to show another site, which the shop does not believe.
  shop.headers = {};
  await page.reload();
  stranger.files["/forged"] =
    `<script>parent.postMessage({ type: "kerfwise-submit", detail: {} }, "*")</script>`;
  await page.evaluate(
    (address) =>
      new Promise((resolve) => {
        addEventListener("message", ({ data }) => data.type === "kerfwise-submit" && resolve());
        document.querySelector("iframe").src = address;
      }),
    `${stranger.origin}/forged`,
  );
  assert.equal(
    await page.evaluate(() => window.heard.some(({ name }) => name === "submit")),
    false,
  );
});
