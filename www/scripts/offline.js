// Has the service worker keep the page for use with no network, and hears of new versions.

import { dropCaches } from "../workers/caches.js";
import { keepLateFiles } from "./files.js";

const SCRIPT = "service-worker.js";

/**
 * A browser keeps a service worker whose script is gone, and so would show this page in the place
 * of whatever the host has put there since. No network, a server's error or a login is no such
 * sign.
 * @returns {Promise<boolean>}
 */
async function isWithdrawn() {
  const response = await fetch(SCRIPT, { cache: "no-store" }).catch(() => undefined);
  if (!response || response.redirected) return false;
  const isWebPage = response.headers.get("content-type")?.startsWith("text/html") ?? false;
  return [404, 410].includes(response.status) || (response.ok && isWebPage);
}

/** @param {ServiceWorkerRegistration} registration */
async function retire(registration) {
  // This page stays whole for as long as it is open, so that its jobs can be taken elsewhere.
  await keepLateFiles();
  await registration.unregister();
  await dropCaches(registration.scope);
}

/**
 * @param {object} page
 * @param {(update: () => void) => void} page.offerUpdate Called once a new version is stored whole.
 * @param {() => void} page.tellWithdrawn Called if the host no longer has the site.
 * @returns {Promise<void>}
 */
export async function keepOffline({ offerUpdate, tellWithdrawn }) {
  const workers = navigator.serviceWorker;
  const registration = await workers.register(SCRIPT, { updateViaCache: "none" });
  let isControlled = workers.controller !== null;
  let isWanted = false;
  let isRetired = false;
  const update = () => {
    isWanted = true;
    if (registration.waiting) registration.waiting.postMessage("take over");
    else location.reload();
  };
  const offerIfWaiting = () => {
    if (isControlled && registration.waiting) offerUpdate(update);
  };
  const watch = () => registration.installing?.addEventListener("statechange", offerIfWaiting);
  const askHost = async () => {
    try {
      await registration.update();
    } catch {
      if (!isControlled || !(await isWithdrawn()) || isRetired) return;
      isRetired = true;
      await retire(registration);
      tellWithdrawn();
    }
  };

  registration.addEventListener("updatefound", watch);
  workers.addEventListener("controllerchange", () => {
    if (isWanted) location.reload();
    // Another tab has taken the update. This one goes on as it is.
    else if (isControlled) offerUpdate(update);
    isControlled = true;
  });
  // An installed page may stay open for weeks.
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) askHost();
  });
  workers.controller?.postMessage("tidy up");
  watch();
  offerIfWaiting();
  if (isControlled) await askHost();
}
