import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as weibull from "weibull-lookup";

const { catalogue, compare, demonstrationPlan, fit, read, regress, shape } = weibull;
const HOURS = [120, 340, 410, 560, 800, 950, 45, 90, 130, 210, 260, 400];
const VOLTS = HOURS.map((_, at) => (at < 6 ? 30 : 36));
const FILE = ["hours,kV", ...HOURS.map((hours, at) => `${hours},${VOLTS[at]}`)].join("\n");

const command = (words, input) =>
  execFileSync("weibull", words, { input, encoding: "utf8", stdio: "pipe" });
const near = (found, expected, within) =>
  assert.ok(Math.abs(found / expected - 1) < within, `${found} for ${expected}`);

test("every command is a function, and every flag is declared for it", () => {
  const types = readFileSync(
    new URL("functions.d.ts", import.meta.resolve("weibull-lookup")),
    "utf8",
  );
  const listed = command(["-h"])
    .split("Options:")[0]
    .match(/^ {2}[a-z-]+/gm);
  const others = ["lookup", "table", "audit", "completions", "man", "help"];
  const { commands } = catalogue();
  assert.deepEqual(
    [...new Set(commands.map(({ words }) => words[0]))],
    listed.map((word) => word.trim()).filter((word) => !others.includes(word)),
  );
  for (const { name, words } of commands) {
    const camel = name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
    assert.throws(() => weibull[camel]({}), { kind: "argument" });
    const [declared] = types.match(new RegExp(`interface ${camel}Request[^]*?\\n}`, "i"));
    const manual = command([...words, "-h"]).split("Examples:")[0];
    const flags = [...manual.matchAll(/^ {2,6}(?:-\w, )?--([a-z-]+)/gm)].map(([, flag]) => flag);
    // Those three are declared beside `times`.
    const missing = flags.filter((flag) => !declared.includes(`\n  ${flag.replaceAll("-", "_")}`));
    assert.ok(flags.length > 8);
    assert.deepEqual(
      missing.filter((flag) => !/^(help|failed|upper|entry)$/.test(flag)),
      [],
    );
  }
});

test("a file, a sample that was read and plain columns give the command's regression", () => {
  const asked = { covariates: "log(kV)", where: { kV: 20 }, replicates: 1000 };
  const flags = ["--covariates=log(kV)", "--where=kV=20", "--replicates=1000", "--format=json"];
  const expected = JSON.parse(command(["regress", "-", ...flags], FILE));
  const { sample, kept } = read(FILE, { keep: ["kV"] });
  for (const data of [
    { file: FILE },
    { sample, data: kept },
    { times: HOURS, data: { kV: VOLTS } },
  ]) {
    const { result } = regress({ ...data, ...asked });
    near(result.coefficients[1].estimate, expected.coefficients[1].estimate, 1e-12);
    near(result.predictions[0].scale.estimate, expected.predictions[0].scale.estimate, 1e-12);
  }
});

test("samples by name and several files find a doubled scale", () => {
  const samples = { old: HOURS, new: HOURS.map((hours) => 2 * hours) };
  const file = Object.entries(samples).map(([name, all]) => ({ name, content: all.join("\n") }));
  for (const data of [{ samples }, { file }]) {
    const [, doubled] = compare({ ...data, replicates: 1000 }).result.groups;
    assert.equal(doubled.name, "new");
    near(doubled.ratio.estimate, 2, 1e-6);
  }
});

test("groups, plots and tables come back under their names", () => {
  const { groups } = fit({ file: FILE, by: "kV" }).result;
  assert.deepEqual(groups[1].shape, fit({ times: HOURS.slice(6) }).result.shape);
  const { files } = fit({ times: HOURS, plot: "a.svg", plot_region: "b.svg", output: "c.xlsx" });
  assert.ok(files["a.svg"].includes("<svg") && files["b.svg"].includes("<svg"));
  assert.ok(files["c.xlsx"] instanceof Uint8Array);
});

test("plans have the binomial's numbers of units", () => {
  const { plans } = demonstrationPlan({
    shape: 2,
    reliability: 0.9,
    at: 1,
    failures: [0, 1, 2],
  }).result;
  assert.deepEqual(
    plans.map(({ n }) => n),
    [29, 46, 61],
  );
});

test("another distribution has its own parameters and factors", () => {
  const mean = HOURS.reduce((sum, hours) => sum + Math.log(hours), 0) / HOURS.length;
  near(fit({ times: HOURS, distribution: "lognormal" }).result.mu.estimate, mean, 1e-9);
  // The 5% point of chi-square with 9 degrees of freedom is 3.325113.
  near(shape({ n: 10, level: 0.95, distribution: "normal" }).value, Math.sqrt(10 / 3.325113), 1e-3);
});

test("the tables are the command's", () => {
  assert.ok(command(["--version"]).includes(`(tables ${catalogue().tables})`));
});
