import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import * as weibull from "weibull-lookup";

const { WeibullError, catalogue, shape, table, tolerance } = weibull;
const QUERIES = process.env.WEIBULL_QUERIES ?? `${import.meta.dirname}/../../queries.csv`;
const functionOf = (name) => weibull[name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())];

test("the shared queries give the bits of the command", () => {
  const printed = execFileSync("weibull", ["lookup", "--batch", QUERIES], { encoding: "utf8" });
  const [keys, ...rows] = printed
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const kinds = catalogue().arguments;
  assert.ok(rows.length > 500);
  for (const row of rows) {
    const cells = keys.map((key, at) => [key, row[at]]).filter(([, text]) => text);
    const { quantity, value, error, source, ...texts } = Object.fromEntries(cells);
    const read = ([key, text]) => {
      if (kinds[key].kind === "ranks") return [key, text.split(" ").map(Number)];
      return [key, kinds[key].kind === "word" ? text : Number(text)];
    };
    const found = functionOf(quantity)(Object.fromEntries(Object.entries(texts).map(read)));
    assert.equal(found.source, source, String(row));
    if (source === "table") {
      assert.deepEqual([found.value, found.error], [Number(value), Number(error)], String(row));
    } else {
      // WebAssembly has no fused multiply-add, so a simulation rounds otherwise.
      assert.ok(Math.abs(found.value - value) <= error, String(row));
    }
  }
});

test("every quantity has a function", () => {
  for (const { name } of catalogue().quantities) {
    assert.throws(() => functionOf(name)({}), { message: new RegExp(`^${name} needs`) });
  }
});

test("a simulated shape factor for two failures matches its closed form", () => {
  // At n = r = 2 the pivot is 2y / |L|, where y tanh y = 1 and L is standard logistic.
  const level = 1e-5;
  const exact = (2 * 1.19967864025773) / Math.log((2 - level) / level);
  const { value, error, source } = shape({ n: 2, level, options: { simulate: "always" } });
  assert.equal(source, "simulation");
  assert.ok(Math.abs(value - exact) <= error + 1e-12, `${value} ± ${error} for ${exact}`);
});

test("a bad argument is named, and never taken as left out", () => {
  const good = { n: 23, p: 0.1, level: 0.95 };
  for (const [argument, value] of [
    ["r", NaN],
    ["r", Infinity],
    ["n", -1],
    ["p", {}],
    ["m", 3],
  ]) {
    assert.throws(
      () => tolerance({ ...good, [argument]: value }),
      (error) => error instanceof WeibullError && error.argument === argument,
      `${argument}: ${value}`,
    );
  }
});

test("a table has its rows, and files as text and as bytes", () => {
  const request = { n: [20, 23], p: "B10", level: 0.95, formats: ["latex-table", "xlsx"] };
  const { result, files } = table("tolerance", request);
  assert.equal(Object.values(result.rows[1])[1].printed.slice(0, 4), "3.35");
  assert.match(files["latex-table"], /\\begin\{table\}/);
  assert.deepEqual([...files.xlsx.slice(0, 2)], [0x50, 0x4b]);
});

test("progress can stop the work, by false or by an error, and the next call answers", () => {
  const run = (onProgress) => () => table("shape", { n: "5..9", level: 1e-6, onProgress });
  assert.throws(
    run(() => false),
    { kind: "stopped" },
  );
  assert.throws(
    run(() => JSON.parse("?")),
    SyntaxError,
  );
  assert.throws(
    run(() => catalogue()),
    /must not call/,
  );
  assert.equal(tolerance({ n: 23, p: 0.1, level: 0.95 }).value.toFixed(3), "3.353");
});
