// Has the service worker keep the page for use with no network, and hears of new versions.

/**
 * @param {(update: () => void) => void} offer Called once a new version is stored whole.
 * @returns {Promise<void>}
 */
export async function keepOffline(offer) {
  const workers = navigator.serviceWorker;
  const registration = await workers.register("service-worker.js", { updateViaCache: "none" });
  let [isControlled, isWanted] = [workers.controller !== null, false];
  const update = () => {
    isWanted = true;
    if (registration.waiting) registration.waiting.postMessage("take over");
    else location.reload();
  };
  const look = () => isControlled && registration.waiting && offer(update);
  const watch = () => registration.installing?.addEventListener("statechange", look);

  registration.addEventListener("updatefound", watch);
  workers.addEventListener("controllerchange", () => {
    if (isWanted) location.reload();
    // Another tab has taken the update. This one goes on as it is.
    else if (isControlled) offer(update);
    isControlled = true;
  });
  // An installed page may stay open for weeks.
  document.addEventListener(
    "visibilitychange",
    () => document.hidden || registration.update().catch(() => {}),
  );
  workers.controller?.postMessage("tidy up");
  watch();
  look();
}
