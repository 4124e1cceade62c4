// Serves the built page on loopback, and opens it in headless Chromium.
//
// WEIBULL_SITE names the folder that web/build wrote, and CHROMIUM the browser if it is not on PATH.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** These keep the browser from calling out on its own account. */
const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export async function start() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  const browser = await chromium.launch({ executablePath, args: QUIET });
  const script = join(import.meta.dirname, "../server.js");
  const server = spawn(process.execPath, [script, process.env.WEIBULL_SITE, "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [origin] = String(await once(server.stdout, "data")).match(/http:\S+/);

  return {
    /**
     * Runs `use` on a fresh page, and gives the paths of the files that it loaded. It fails on an
     * error there, or on a request to another host.
     */
    async visit(hash, use, { intercept = true, ...options } = {}) {
      const permissions = ["clipboard-read", "clipboard-write"];
      const context = await browser.newContext({ permissions, ...options });
      const faults = [];
      const isForeign = (url) => !url.href.replace(/^blob:/, "").startsWith(origin);
      const refuse = (route) => {
        faults.push(`a request to ${route.request().url()}`);
        return route.abort();
      };
      if (intercept) await context.route(isForeign, refuse);
      const paths = new Set();
      context.on("request", (request) => {
        if (request.url().startsWith(origin))
          paths.add(request.url().slice(origin.length).split("#")[0] || "index.html");
      });
      const page = await context.newPage();
      page.setDefaultTimeout(120_000);
      page.on("pageerror", (error) => faults.push(String(error)));
      // A request that the page's own policy blocks shows only here.
      page.on("console", (line) => line.type() === "error" && faults.push(line.text()));
      try {
        await page.goto(origin + hash);
        await use(page);
      } finally {
        await context.close();
        assert.deepEqual(faults, []);
      }
      return [...paths];
    },
    async stop() {
      server.kill();
      await browser.close();
    },
  };
}
