// The package's own files. A call cannot wait, so a grid is loaded on demand only where that can be
// done at once: from disk, or in a worker. On a page's own thread, all are loaded at the start.

import { WeibullError } from "./error.js";
import { GRIDS } from "./grids/index.js";

/** @type {Map<URL, Uint8Array>} */
const loaded = new Map();

const blocks = "WorkerGlobalScope" in globalThis && "XMLHttpRequest" in globalThis;
const early = GRIDS.filter(({ url }) => !blocks && !fileSystem(url));
await Promise.all(
  early.map(async ({ url }) => {
    loaded.set(url, new Uint8Array(await (await downloaded(url)).arrayBuffer()));
  }),
);

/**
 * The grids of one part of the tables, by name.
 * @param {string} wanted
 */
export function gridsOf(wanted) {
  const own = GRIDS.filter(({ part }) => part === wanted);
  return new Map(own.map(({ name, url }) => [name, loaded.get(url) ?? load(url)]));
}

/**
 * Node's, for a file on disk. Asking for it this way keeps it out of a bundler's sight.
 * @param {URL} url
 */
export function fileSystem(url) {
  return url.protocol === "file:" ? globalThis.process?.getBuiltinModule("node:fs") : undefined;
}

/** @param {URL} url */
export async function downloaded(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`cannot load ${url}: status ${response.status}`);
  return response;
}

/**
 * @param {URL} url
 * @returns {Uint8Array}
 */
function load(url) {
  try {
    const disk = fileSystem(url);
    if (disk) return disk.readFileSync(url);
    const request = new globalThis.XMLHttpRequest();
    request.open("GET", url, false);
    request.responseType = "arraybuffer";
    request.send();
    if (request.status !== 200) throw new Error(`status ${request.status}`);
    return new Uint8Array(request.response);
  } catch (cause) {
    const message = `a table did not load from ${url} (${cause})`;
    throw new WeibullError({
      kind: "internal",
      message,
      help: "check the connection, and ask again",
    });
  }
}
