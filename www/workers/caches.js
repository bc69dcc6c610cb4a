// The caches of one copy of the site. They belong to the origin, on which there may be several copies.

/**
 * @param {string} scope The service worker's.
 * @param {string} version
 * @returns {string}
 */
export function cacheName(scope, version) {
  return `kerfwise ${scope} ${version}`;
}

/**
 * @param {string} scope
 * @returns {Promise<string[]>} One for each version, the oldest first.
 */
export async function cacheNames(scope) {
  return (await caches.keys()).filter((name) => name.startsWith(cacheName(scope, "")));
}

/**
 * Jobs are stored elsewhere, and stay.
 * @param {string} scope
 */
export async function dropCaches(scope) {
  await Promise.all((await cacheNames(scope)).map((name) => caches.delete(name)));
}
