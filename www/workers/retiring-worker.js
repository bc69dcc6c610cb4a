// Served as `service-worker.js`, this replaces any version's worker, and then removes its files and
// itself. It answers no request, and reloads no page that someone may be working in.

import { dropCaches } from "./caches.js";

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

async function retire() {
  await dropCaches(worker.registration.scope);
  await worker.registration.unregister();
}

worker.addEventListener("install", () => worker.skipWaiting());
worker.addEventListener("activate", (event) => event.waitUntil(retire()));
