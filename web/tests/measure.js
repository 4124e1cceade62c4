// Prints what the first factor downloads, and the time to it with nothing cached.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { start } from "./browser.js";

const RUNS = 9;
const MOST_BYTES = 3e6;

const site = await start();
const times = [];
const record = async (page) => {
  const shown = () => document.getElementById("factor-value").textContent && performance.now();
  times.push(Math.round(await (await page.waitForFunction(shown)).jsonValue()));
};
// Intercepting would hold up every request, the page's own too.
for (let run = 0; run < RUNS; run++) await site.visit("", record, { intercept: false });
const paths = await site.visit("", (page) =>
  page.locator("#factor-nearby-table td").first().waitFor(),
);
await site.stop();
const sizes = paths.map(
  (path) => gzipSync(readFileSync(join(process.env.WEIBULL_SITE, path))).length,
);
const bytes = sizes.reduce((sum, size) => sum + size);
console.log(`the first factor and its neighbours download ${bytes} bytes gzipped`);
assert.ok(paths.some((path) => path.endsWith(".grid")) && bytes <= MOST_BYTES);
times.sort((a, b) => a - b);
console.log(`the first factor shows after ${times[RUNS >> 1]} ms (median of ${times.join(", ")})`);
