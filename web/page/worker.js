// Answers the page's calls off its thread.

import * as weibull from "./lib/index.js";

/** Milliseconds between reports of progress. */
const REPORT_EVERY = 100;

const calls = /** @type {Record<string, (...parameters: unknown[]) => unknown>} */ (
  /** @type {unknown} */ (weibull)
);

let reported = 0;

/** @type {weibull.Progress} */
function onProgress(stage, done) {
  if (performance.now() - reported < REPORT_EVERY) return;
  reported = performance.now();
  postMessage({ progress: { stage, done } });
}

onmessage = ({ data: { name, parameters } }) => {
  // A request is always the last parameter. Reading a file reports no progress.
  if (parameters.length && name !== "read") parameters.push({ ...parameters.pop(), onProgress });
  try {
    postMessage({ reply: calls[name](...parameters) });
  } catch (error) {
    const known = error instanceof weibull.WeibullError;
    postMessage({
      problem: known ? { ...error, message: error.problem } : { message: String(error) },
    });
  }
};
postMessage({ ready: true });
