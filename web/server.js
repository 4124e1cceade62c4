// Serves a folder on the loopback address.
//
// usage: node server.js DIR PORT    (port 0 takes any that is free)

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

const [folder, port] = process.argv.slice(2);
if (!folder || !/^\d+$/.test(port) || Number(port) > 65535) {
  console.error("error: give a folder, and a port from 0 to 65535");
  process.exit(2);
}

const server = createServer(async (request, response) => {
  try {
    // Parsing resolves every "..", and nothing is decoded afterwards, so the path stays inside.
    const { pathname } = new URL(request.url ?? "/", "http://localhost");
    const file = join(folder, pathname === "/" ? "index.html" : pathname);
    const content = await readFile(file);
    const type = TYPES[extname(file)] ?? "text/plain; charset=utf-8";
    response.writeHead(200, { "Content-Type": type }).end(content);
  } catch {
    response.writeHead(404).end("Not found\n");
  }
});
server.on("error", (error) => {
  console.error(`error: ${error.message}\nhelp: give another port, as in web/serve 8081`);
  process.exit(1);
});
server.listen(Number(port), "127.0.0.1", () => {
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`The page is at http://127.0.0.1:${address.port}/`);
});
