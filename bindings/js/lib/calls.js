// The package's functions. index.d.ts describes them.

import { call, refusal } from "./module.js";

/** @import * as Api from "./index.d.ts" */
/** @import { Columns, Observations } from "./types.js" */

/** @type {typeof Api.catalogue} */
export const catalogue = () => call("catalogue", {}).reply;

/** @type {typeof Api.lookup} */
export const lookup = (quantity, query) => call("lookup", { ...query, quantity }).reply;

/** @type {typeof Api.table} */
export const table = (name, request) => withFiles("table", { ...request, name });

/** @type {typeof Api.read} */
export const read = (file, { name = "the data", ...request } = {}) =>
  call("read", { ...request, file: name }, bytesOf(file)).reply;

/** @type {typeof Api.fit} */
export const fit = (request) => withFiles("fit", withSample(request));

/** @type {typeof Api.predict} */
export const predict = (request) => withFiles("predict", withSample(request));

/** @type {typeof Api.compare} */
export const compare = (request) => withFiles("compare", withSample(request));

/**
 * @param {string} name
 * @param {object} request
 */
function withFiles(name, request) {
  const { reply, files } = call(name, request);
  const decoder = new TextDecoder();
  const entries = [...files].map(([format, bytes]) => [
    format,
    format.toLowerCase() === "xlsx" ? bytes : decoder.decode(bytes),
  ]);
  return { ...reply, files: Object.fromEntries(entries) };
}

/** @param {Uint8Array | ArrayBuffer | string} file */
function bytesOf(file) {
  if (typeof file === "string") return new TextEncoder().encode(file);
  if (ArrayBuffer.isView(file))
    return new Uint8Array(file.buffer, file.byteOffset, file.byteLength);
  if (file instanceof ArrayBuffer) return new Uint8Array(file);
  throw refusal("read takes a file's bytes or its text");
}

/**
 * A request with its `times` and the columns beside them gathered into a `sample`.
 * @param {Observations} request
 */
function withSample(request) {
  const { times, failed, upper, counts, entry, sample, ...rest } = { ...request };
  if (sample) {
    if (times || failed || upper || counts || entry)
      throw refusal("give sample or times, not both");
    return { ...rest, sample };
  }
  if (!Array.isArray(times) && !ArrayBuffer.isView(times)) {
    throw refusal("give times, an array of numbers, or a sample from read");
  }
  if (failed && upper) throw refusal("give failed or upper, not both");
  /** @type {Columns} */
  const columns = { lower: times, upper: failed ? ends(times, failed) : upper, counts, entry };
  return { ...rest, sample: columns };
}

/**
 * @param {ArrayLike<number>} times
 * @param {ArrayLike<boolean | number>} failed
 */
function ends(times, failed) {
  if (failed.length !== times.length) {
    throw refusal(`failed has ${failed.length} values for ${times.length} times`);
  }
  return Array.from(failed, (status, index) => {
    if (status === true || status === 1) return times[index];
    if (status === false || status === 0) return null;
    throw refusal(`failed is ${status} at index ${index}, and must be true, false, 1 or 0`);
  });
}
