// Loads the WebAssembly module, and passes JSON and bytes to it. src/lib.rs is the other side.

import { WeibullError } from "./error.js";
import { downloaded, fileSystem, gridsOf } from "./loading.js";

/** @import { Progress } from "./types.js" */

/**
 * @typedef {object} Exchange One call in progress.
 * @property {Uint8Array[]} inputs Those that the module has yet to take.
 * @property {Map<string, Uint8Array<ArrayBuffer>>} outputs
 * @property {Progress | undefined} onProgress
 * @property {{ error: unknown }} [thrown] What `onProgress` threw.
 */

/**
 * @typedef {object} Exports
 * @property {WebAssembly.Memory} memory
 * @property {() => void} weibull_call
 */

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];
const compiled = await compile(new URL("weibull.wasm", import.meta.url));

/** @type {Exchange | undefined} */
let exchange;
/** @type {Exports | undefined} */
let instance;

/**
 * @param {string} name
 * @param {object} request
 * @param {Map<string, Uint8Array>} [files] Those that the request names.
 * @returns {{ reply: any, files: Map<string, Uint8Array<ArrayBuffer>> }}
 */
export function call(name, request, files = new Map()) {
  if (exchange) throw refusal("onProgress must not call this package");
  if (typeof request !== "object" || request === null || Array.isArray(request)) {
    throw refusal(`${name} takes an object of named arguments`);
  }
  const { onProgress, ...fields } = /** @type {{ onProgress?: Progress }} */ (request);
  const text = encoder.encode(JSON.stringify([name, fields], replace));
  /** @type {Exchange} */
  const own = { inputs: [text, ...named(files)], outputs: new Map(), onProgress };
  exchange = own;
  try {
    instance ??= instantiate();
    instance.weibull_call();
  } catch (trap) {
    // A trap leaves the module's memory in no known state, so the next call starts afresh.
    instance = undefined;
    if (trap instanceof WeibullError) throw trap;
    const panic = own.outputs.get("panic");
    const why = panic ? decoder.decode(panic) : `${trap}, perhaps for lack of memory`;
    throw new WeibullError({ kind: "internal", message: `the computation broke off: ${why}` });
  } finally {
    exchange = undefined;
  }
  if (own.thrown) throw own.thrown.error;
  const { outputs } = own;
  if (outputs.has("error")) throw new WeibullError(parse(outputs.get("error")));
  const reply = parse(outputs.get("reply"));
  const written = [...outputs].filter(([name]) => name.startsWith("file:"));
  return { reply, files: new Map(written.map(([name, bytes]) => [name.slice(5), bytes])) };
}

/** @param {Map<string, Uint8Array>} files */
function named(files) {
  return [...files].flatMap(([name, bytes]) => [encoder.encode(name), bytes]);
}

/** @param {string} message */
export function refusal(message) {
  return new WeibullError({ kind: "argument", message });
}

/** @param {URL} url */
async function compile(url) {
  const disk = fileSystem(url);
  if (disk) return WebAssembly.compile(disk.readFileSync(url));
  const response = await downloaded(url);
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/** @returns {Exports} */
function instantiate() {
  const current = () => /** @type {Exchange} */ (exchange);
  // Addresses past 2 GB arrive as negative numbers.
  const view = (/** @type {number} */ start, /** @type {number} */ length) =>
    new Uint8Array(exports.memory.buffer, start >>> 0, length >>> 0);
  /** @type {Record<string, (...numbers: number[]) => unknown>} */
  const host = {
    waiting: () => current().inputs[0]?.length ?? -1,
    fill(start) {
      const bytes = current().inputs.shift() ?? new Uint8Array();
      view(start, bytes.length).set(bytes);
    },
    load_grids(part, length) {
      current().inputs.push(...named(gridsOf(decoder.decode(view(part, length)))));
    },
    deliver(name, nameLength, start, length) {
      current().outputs.set(decoder.decode(view(name, nameLength)), view(start, length).slice());
    },
    progress(stage, length, done) {
      try {
        return current().onProgress?.(decoder.decode(view(stage, length)), done) === false ? 0 : 1;
      } catch (error) {
        // Thrown through Rust, it would skip the clean-up there.
        current().thrown = { error };
        return 0;
      }
    },
  };
  /** @type {WebAssembly.Imports} */
  const imports = { host };
  // The zip library links wasm-bindgen for the random numbers of encryption, which is never used.
  for (const { module, name } of WebAssembly.Module.imports(compiled)) {
    (imports[module] ??= {})[name] ??= () => {
      throw new Error(`${name} is not provided`);
    };
  }
  const exports = /** @type {Exports} */ (new WebAssembly.Instance(compiled, imports).exports);
  return exports;
}

/**
 * JSON would write NaN and Infinity as null, which means "not given".
 * @param {string} _key
 * @param {unknown} value
 */
function replace(_key, value) {
  if (typeof value === "number" && !Number.isFinite(value)) return { float: String(value) };
  if (typeof value === "bigint") return String(value);
  if (typeof value === "string") return value.toWellFormed?.() ?? value;
  return ArrayBuffer.isView(value) ? Array.from(/** @type {Float64Array} */ (value)) : value;
}

/** @param {Uint8Array | undefined} bytes */
function parse(bytes) {
  const text = decoder.decode(bytes);
  // A reviver makes parsing several times slower, and few replies need one.
  if (!text.includes('{"float":')) return JSON.parse(text);
  return JSON.parse(text, (_key, value) =>
    /^(-?Infinity|NaN)$/.test(value?.float) ? Number(value.float) : value,
  );
}
