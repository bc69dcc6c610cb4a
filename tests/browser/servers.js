// Servers on loopback. Each has a port, and so an origin, of its own.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, posix } from "node:path";
import { gzipSync } from "node:zlib";

export const FOLDER = "/tools/planner/";
export const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".png": "image/png",
  ".txt": "text/plain",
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
    /** Given a file's name, it says whether the file is missing. It may take its time. */
    refuse: () => false,
    /** Given a file's name and contents, it gives what is sent. */
    rewrite: (name, body) => body,
    /** The page that is sent, as a success, in the place of a missing file. */
    fallback: undefined,
    /** Whether a folder's page is also sent for its address with no slash at the end. */
    servesBareFolders: false,
    compresses: false,
    headers: {},
    /** Sent too where the address has a hash in it. */
    hashedHeaders: {},
    types: TYPES,
    ...settings,
  };

  const find = async (pathname) => {
    const isFolder = pathname.endsWith("/") || (site.servesBareFolders && !extname(pathname));
    const path = isFolder ? posix.join(pathname, "index.html") : pathname;
    const name = path.slice(site.folder.length);
    if (!path.startsWith(site.folder) || (await site.refuse(name))) return undefined;
    const body = await readFile(join(site.directory, name)).catch(() => undefined);
    return body && { name, body: site.rewrite(name, body) };
  };

  const server = await listen(async (request, response) => {
    const found = await find(new URL(request.url, "http://localhost").pathname);
    const { name, body } = found ?? { name: "index.html", body: site.fallback };
    if (!body) return response.writeHead(404, site.headers).end();
    response.writeHead(200, {
      "content-type": site.types[extname(name)] ?? "text/plain",
      ...(site.compresses && { "content-encoding": "gzip" }),
      ...site.headers,
      ...(/-[0-9a-f]{16}\./.test(request.url) && site.hashedHeaders),
    });
    response.end(site.compresses ? gzipSync(body, { level: 1 }) : body);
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
