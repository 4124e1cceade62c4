// Each analysis from a dropped file, against the command, and the settings that go with the data.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { after, before, test } from "node:test";
import { download, drop, estimate, shows } from "./actions.js";
import { start } from "./browser.js";

let site;
before(async () => (site = await start()));
after(() => site.stop());

const sample = (name) => readFileSync(`${import.meta.dirname}/../../samples/${name}`, "utf8");
const field = (page, name) => page.locator(`#data [name=${name}]`);
const unfold = (page) =>
  page.evaluate(() => document.querySelectorAll("details").forEach((one) => (one.open = true)));

/** Runs `use` once the example has been fitted. */
const withData = (use) =>
  site.visit("#data", async (page) => {
    await shows(page, "#fit-sheet", "13 units");
    await use(page);
  });

async function paste(page, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("Control+V");
}

/** The page's download has the command's labels and estimates. Simulated bounds round otherwise. */
async function assertIsTheCommands(page, words, input) {
  const estimates = (csv) =>
    csv
      .replace(/^\ufeff/, "")
      .split("\n")
      .map((row) => row.split(",").slice(0, -2).join());
  const expected = execFileSync("weibull", [...words, "--format=csv"], {
    input,
    encoding: "utf8",
    stdio: "pipe",
  });
  const found = String((await download(page, "#fit-actions", "CSV")).bytes);
  const rounded = (csv) =>
    estimates(csv)
      .join("\n")
      .replace(/\d+\.\d+/g, (x) => Number(x).toPrecision(3));
  assert.equal(rounded(found), rounded(expected));
}

test("another distribution and a prediction have the command's numbers", () =>
  withData(async (page) => {
    const wells = sample("vinyl_chloride.csv");
    await drop(page, "wells.csv", wells);
    await shows(page, "#fit-sheet", "34");
    await field(page, "distribution").selectOption("lognormal");
    await assertIsTheCommands(page, ["fit", "-", "--distribution=lognormal"], wells);
    await page.selectOption("#fit-command", "predict");
    await field(page, "distribution").selectOption("");
    await unfold(page);
    for (const [name, value] of Object.entries({ at_least: "2", of: "3", locations: "10" })) {
      await field(page, name).fill(value);
    }
    // Krishnamoorthy, Lin and Xia (2009), recomputed.
    await shows(page, "#fit-result:not([aria-busy]) td", /^6\.81/);
    const buffer = Buffer.from(sample("new_results.csv"));
    await field(page, "new").setInputFiles({ name: "new.csv", mimeType: "text/csv", buffer });
    await field(page, "well").fill("well");
    await shows(page, "#fit-result:not([aria-busy])", "MW-2");
  }));

test("a regression has the command's numbers, a plot that follows a title just typed, and a report", () =>
  withData(async (page) => {
    const motors = sample("motorettes.csv");
    await drop(page, "motors.csv", motors);
    await shows(page, "#reading-columns", "celsius");
    await page.selectOption("#fit-command", "regress");
    await unfold(page);
    await field(page, "replicates").fill("2000");
    await page.locator("[name=covariates][data-column=celsius]").selectOption("arrhenius");
    await field(page, "where").fill("celsius=130");
    await shows(page, "#fit-result:not([aria-busy])", "celsius = 130");
    const flags = ["--covariates=arrhenius(celsius)", "--where=celsius=130", "--replicates=2000"];
    await assertIsTheCommands(page, ["regress", "-", ...flags], motors);
    await field(page, "title").fill("Class B");
    assert.ok((await download(page, "#fit-plots", "SVG")).bytes.includes(">Class B<"));
    const report = String((await download(page, "#fit-actions", "Download the report")).bytes);
    assert.ok(report.includes(createHash("sha256").update(motors).digest("hex")));
  }));

test("a forecast and failure modes have the command's numbers", () =>
  withData(async (page) => {
    await drop(page, "returns.csv", sample("returns.csv"));
    await shows(page, "#reading-notes", "returns.csv");
    await page.selectOption("#fit-command", "forecast");
    await field(page, "horizon").fill("3");
    await assertIsTheCommands(page, ["forecast", "-", "--horizon=3"], sample("returns.csv"));
    await drop(page, "pumps.csv", sample("pumps.csv"));
    await shows(page, "#reading-columns", "mode");
    await unfold(page);
    await field(page, "modes").selectOption("mode");
    await assertIsTheCommands(page, ["fit", "-", "--modes=mode"], sample("pumps.csv"));
  }));

test("columns side by side are compared", () =>
  withData(async (page) => {
    await drop(
      page,
      "lots.csv",
      ["Lot A,Lot B", ...[3, 5, 8, 13].map((t) => `${t},${2 * t}`)].join("\n"),
    );
    await shows(page, "#reading-columns", "Lot B");
    await page.selectOption("#fit-command", "compare");
    await shows(page, "#fit-sheet tr:has-text('ratio') td", "2.000");
  }));

test("a doubt has a button for each reading, and no message names a flag", () =>
  withData(async (page) => {
    const rows = [12, 34, 41, 56, 80, 95].flatMap((hours) => [`${hours},x`, `${1000 * hours},y`]);
    await drop(page, "mixed.csv", ["hours,lot", ...rows].join("\n"));
    await shows(page, "#reading-notes .warning", "lot");
    assert.doesNotMatch(await page.locator("#data").textContent(), /--[a-z]/);
    await page.locator("#reading-notes .warning button").first().click();
    await shows(page, "#fit-sheet", "lot = y");
    assert.equal(await page.locator("#reading-notes .warning").count(), 0);
  }));

test("a correction lasts while rows are added, and goes with the data", () =>
  withData(async (page) => {
    await page.locator("#data-text").fill("hours,code\n10,0\n20,0\n30,0\n40,1\n990,1");
    await unfold(page);
    await page.locator("#reading-columns").getByLabel("code").selectOption("status");
    await field(page, "failed").fill("0");
    await shows(page, "#fit-result:not([aria-busy])", "3 failed");
    await page.locator("#data-text").press("Control+End");
    await paste(page, "100,0");
    await shows(page, "#fit-result:not([aria-busy])", "4 failed");
    assert.match(await page.inputValue("#data-text"), /990,1\n100,0$/);

    await page.locator("#data-text").fill("5\n8\n13\n20");
    await shows(page, "#fit-result:not([aria-busy])", "4 units");
    await unfold(page);
    await field(page, "n").fill("20");
    await shows(page, "#fit-result:not([aria-busy])", "20 units");
    await page.locator("#data-text").press("Control+A");
    await page.keyboard.press("Delete");
    await page.keyboard.type("1\n2\n3");
    await shows(page, "#fit-result:not([aria-busy])", "3 units");

    await field(page, "shape").fill("1,5");
    await estimate(page, "shape (given)", "1.5");
    await drop(page, "bearings.csv", sample("bearings.csv"));
    await estimate(page, "shape", "2.10");
  }));

test("a number that could be two is met with a question", () =>
  withData(async (page) => {
    for (const text of ["1,500", "1 500"]) {
      await field(page, "at").fill(text);
      await shows(page, "#fit-status", `is ${text} one number, or several?`);
    }
  }));

test("a plan has the binomial's numbers of units", () =>
  site.visit("#plan", async (page) => {
    await shows(page, "#plan-sheet td", /^29$/);
    await page.locator("#plan-form [name=failures]").fill("1; 2");
    await shows(page, "#plan-sheet td", /^61$/);
    await page.selectOption("#plan-command", "precision_plan");
    await shows(page, "#plan-result:not([aria-busy])", "ratio");
  }));
