// Prints the time from opening the page, with nothing cached, to its first factor.

import { start } from "./browser.js";

const RUNS = 9;

const site = await start();
const times = [];
const record = async (page) => {
  const shown = () => document.getElementById("factor-value").textContent && performance.now();
  times.push(Math.round(await (await page.waitForFunction(shown)).jsonValue()));
};
// Intercepting would hold up every request, the page's own too.
for (let run = 0; run < RUNS; run++) await site.visit("", record, { intercept: false });
await site.stop();
times.sort((a, b) => a - b);
console.log(`the first factor shows after ${times[RUNS >> 1]} ms (median of ${times.join(", ")})`);
