// Servers on loopback. Each has a port, and so an origin, of its own.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

export const FOLDER = "/tools/planner/";
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

export async function listen(respond) {
  const server = createServer(respond);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return { origin: `http://127.0.0.1:${server.address().port}`, stop };
}

/** Serves a built site from a sub-folder. What is returned may be changed while it runs. */
export async function serveSite(settings = {}) {
  const site = {
    directory: "dist",
    folder: FOLDER,
    refuse: () => false,
    headers: {},
    types: TYPES,
    ...settings,
  };
  const server = await listen(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const name = pathname.slice(site.folder.length) + (pathname.endsWith("/") ? "index.html" : "");
    const isServed = pathname.startsWith(site.folder) && !site.refuse(name);
    const body = isServed ? await readFile(join(site.directory, name)).catch(() => null) : null;
    response.writeHead(body ? 200 : 404, {
      "content-type": site.types[extname(name)] ?? "text/plain",
      ...site.headers,
    });
    response.end(body);
  });
  return Object.assign(site, server, { address: server.origin + site.folder });
}

/** Serves `files`, by path, and keeps the forms that are posted to it. */
export async function serveShop() {
  const shop = { files: {}, headers: {}, posted: [] };
  const server = await listen(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    if (request.method === "POST")
      shop.posted.push(new URLSearchParams(Buffer.concat(await request.toArray()).toString()));
    const headers = {
      "content-type": TYPES[extname(pathname) || ".html"] ?? "application/json",
      ...shop.headers,
    };
    response.writeHead(pathname in shop.files ? 200 : 404, headers).end(shop.files[pathname]);
  });
  return Object.assign(shop, server);
}
