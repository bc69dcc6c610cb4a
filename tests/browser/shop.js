// A supplier's page on one origin, with the planner's files on another, under the headers that the guide gives.

import { readFileSync } from "node:fs";
import { serveShop, serveSite } from "./servers.js";
import { eventually, useBrowser } from "./support.js";

const GUIDE = readFileSync("docs/embedding.md", "utf8");
const FILES_ORIGIN = "https://files.example.com";
export const CATALOGUE = readFileSync("www/demo/catalogue.json", "utf8");

/** Keeps every event in `window.heard`. */
const RECORDER = `window.heard = [];
  for (const name of ["ready", "change", "plan", "error", "submit"]) {
    addEventListener("kerfwise-" + name, ({ target, detail }) => heard.push({ name, id: target.id, ...detail }));
  }`;

/** The value of a header, as the guide has it that many times from the top. */
export function guideHeader(name, origins, place = 0) {
  const value = [...GUIDE.matchAll(new RegExp(`^${name}: (.*)$`, "gm"))][place][1];
  return value
    .replaceAll(FILES_ORIGIN, origins.site)
    .replaceAll("https://shop.example.com", origins.shop);
}

/** `body` and `script` make the shop's page from the address of the planner's files. */
export async function serveShopAndSite(test, body, { script = () => "", files = {}, isFramed }) {
  const [site, shop] = await Promise.all([serveSite(), serveShop()]);
  test.after(() => [site, shop].forEach((server) => server.stop()));
  const origins = { site: site.origin, shop: shop.origin };
  site.headers["access-control-allow-origin"] = guideHeader("Access-Control-Allow-Origin", origins);
  shop.headers["content-security-policy"] = guideHeader(
    "Content-Security-Policy",
    origins,
    isFramed ? 1 : 0,
  );
  const element = isFramed
    ? ""
    : `<script type="module" src="${site.address}kerfwise.js"></script>`;
  shop.files = {
    "/": `<!doctype html><html lang="en"><title>Shop</title><script type="module" src="/shop.js"></script>${element}${body(site, shop)}`,
    "/shop.js": RECORDER + script(site),
    "/catalogue.json": CATALOGUE,
    ...files,
  };
  return { site, shop };
}

/** Call once in a test file. The function it returns opens such a shop in Chromium. */
export function useShop({ isFramed = false } = {}) {
  const newPage = useBrowser();
  return async function open(test, body, { script, files, others = [], ...options } = {}) {
    const { site, shop } = await serveShopAndSite(test, body, { script, files, isFramed });
    const page = await newPage(test, [site.address, shop.origin, ...others], options);
    await page.goto(shop.origin);
    return { page, site, shop };
  };
}

/** The latest such event, once there is one. */
export async function heard(page, name) {
  const latest = () =>
    page.evaluate((name) => window.heard.findLast((own) => own.name === name), name);
  await eventually(async () => (await latest())?.name, name);
  return latest();
}
