// Keeps one whole version of the page for use with no network. The build writes that version's files into this script,
// so a new version is a new worker, which waits until the user takes it or has closed the page.

import { FILES, PAGE_SCRIPT, VERSION } from "#site";
import { cacheName, cacheNames } from "./caches.js";

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
const OWN = cacheName(scope, VERSION);
const PAGE = new URL("index.html", scope).href;

/**
 * @param {string} name
 * @param {string} integrity Empty for a file that keeps its name from version to version.
 * @returns {Promise<[string, Response]>}
 */
async function download(name, integrity) {
  const address = new URL(name, scope).href;
  const fetchAnew = () => fetch(address, { integrity, cache: "reload" });
  // The browser's cache has most hashed files already, but may hold a host's wrong answer for one.
  const response = await (integrity ? fetch(address, { integrity }).catch(fetchAnew) : fetchAnew());
  const body = await response.blob();
  // Hosts may add to a page, so it has no hash. During a deployment it may still be that of another version.
  if (!response.ok || (address === PAGE && !(await body.text()).includes(PAGE_SCRIPT))) {
    throw new Error(`${name} is not of this version`);
  }
  // A response that came by a redirect could not be shown as a page.
  return [address, new Response(body, { headers: response.headers })];
}

/** All or nothing. After a failure, the browser tries again on the next visit. */
async function install() {
  const files = await Promise.all(
    Object.entries(FILES).map(([name, integrity]) => download(name, integrity)),
  );
  // Caches are listed as they were made, and a version that comes back must be the latest again.
  await caches.delete(OWN);
  const cache = await caches.open(OWN);
  await Promise.all(files.map(([address, response]) => cache.put(address, response)));
}

/** Another tab may still run an earlier version, and have yet to load some of its files. */
async function dropEarlierVersions() {
  if ((await worker.clients.matchAll()).length > 1) return;
  const names = await cacheNames(scope);
  await Promise.all(
    names.slice(0, Math.max(names.indexOf(OWN), 0)).map((name) => caches.delete(name)),
  );
}

/**
 * @param {Request} request
 * @param {string} address
 * @returns {Promise<Response>}
 */
async function answer(request, address) {
  const isHashed = /-[0-9a-f]{16}\.\w+$/.test(address);
  return (
    (await caches.match(address, isHashed ? {} : { cacheName: OWN }).catch(() => undefined)) ??
    fetch(request)
  );
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => {
  event.waitUntil(event.data === "take over" ? worker.skipWaiting() : dropEarlierVersions());
});
worker.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const address = origin + pathname;
  if (event.request.method === "GET" && address.startsWith(scope)) {
    event.respondWith(answer(event.request, address === scope ? PAGE : address));
  }
});
