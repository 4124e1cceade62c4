// The package's functions. index.d.ts describes them.

import { call, refusal } from "./module.js";

/** @import * as Api from "./index.d.ts" */
/** @import { Columns, File, Observations } from "./types.js" */

/** @type {typeof Api.catalogue} */
export const catalogue = () => call("catalogue", {}).reply;

/** @type {typeof Api.lookup} */
export const lookup = (quantity, query) => call("lookup", { ...query, quantity }).reply;

/** @type {typeof Api.table} */
export const table = (name, request) => withFiles("table", { ...request, name });

/** @type {typeof Api.read} */
export function read(file, request) {
  const { name = "the data", ...rest } = { ...request };
  return call("read", { ...rest, file: name }, new Map([[name, bytesOf(file)]])).reply;
}

/**
 * Answers a command that takes data.
 * @param {string} name
 * @param {Observations & Record<string, any>} request
 * @param {string[]} inputs Its options that hold files.
 */
export function analyse(name, request, inputs) {
  const given = { ...request };
  /** @type {Map<string, Uint8Array>} */
  const files = new Map();
  /** @returns {string | string[]} */
  const add = (/** @type {File | readonly File[]} */ one) => {
    if (Array.isArray(one)) return one.flatMap(add);
    const usual = files.size ? `the data ${files.size + 1}` : "the data";
    const { name = usual, content = one } = Object(one);
    if (files.has(name)) throw refusal(`two files are named ${name}`);
    files.set(name, bytesOf(content));
    return name;
  };
  for (const key of ["file", ...inputs]) {
    if (given[key] !== undefined && given[key] !== null) given[key] = add(given[key]);
  }
  return withFiles(name, given.file ? given : withSample(given), files);
}

/**
 * @param {string} name
 * @param {object} request
 * @param {Map<string, Uint8Array>} [inputs]
 */
export function withFiles(name, request, inputs) {
  const { reply, files } = call(name, request, inputs);
  const decoder = new TextDecoder();
  // Of all the formats, only a workbook is not text. It is a zip file.
  const isZip = (/** @type {Uint8Array} */ bytes) => bytes[0] === 0x50 && bytes[2] === 3;
  const entries = [...files].map(([name, bytes]) => [
    name,
    isZip(bytes) ? bytes : decoder.decode(bytes),
  ]);
  return { ...reply, files: Object.fromEntries(entries) };
}

/** @param {Uint8Array | ArrayBuffer | string} file */
function bytesOf(file) {
  if (typeof file === "string") return new TextEncoder().encode(file);
  if (ArrayBuffer.isView(file))
    return new Uint8Array(file.buffer, file.byteOffset, file.byteLength);
  if (file instanceof ArrayBuffer) return new Uint8Array(file);
  throw refusal("a file is given as its bytes or its text");
}

/**
 * A request with its `times` and the columns beside them gathered into a `sample`.
 * @param {Observations} request
 */
function withSample(request) {
  const { times, failed, upper, counts, entry, sample, samples, data = [], ...rest } = request;
  const hasColumns = times || failed || upper || counts || entry;
  if ([sample, samples, hasColumns].filter(Boolean).length > 1) {
    throw refusal("give sample or times, not both");
  }
  if (samples) {
    const named = (/** @type {[string, Columns | ArrayLike<number>]} */ [name, one]) =>
      "lower" in one ? { ...one, name } : { lower: one, name };
    return { ...rest, sample: Object.entries(samples).map(named) };
  }
  const columns = Array.isArray(data)
    ? data
    : Object.entries(data).map(([name, values]) => ({ name, values }));
  if (sample) return { ...rest, sample: { ...sample, columns } };
  if (!Array.isArray(times) && !ArrayBuffer.isView(times)) {
    throw refusal("give times, an array of numbers, or a file, or a sample from read");
  }
  if (failed && upper) throw refusal("give failed or upper, not both");
  const uppers = failed ? ends(times, failed) : upper;
  return { ...rest, sample: { lower: times, upper: uppers, counts, entry, columns } };
}

/**
 * @param {ArrayLike<number>} times
 * @param {ArrayLike<boolean | number | string>} failed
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
