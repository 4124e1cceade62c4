import assert from "node:assert/strict";
import { test } from "node:test";
import { fit, predict, read } from "weibull-lookup";

// Ten failures among thirteen aircraft components (Mann and Fertig, 1973).
const HOURS = [0.22, 0.5, 0.88, 1, 1.32, 1.33, 1.54, 1.76, 2.5, 3];

test("each way to give a censored sample has the same conditional bound", () => {
  const times = [...HOURS, 3];
  const counts = times.map((_, at) => (at < 10 ? 1 : 3));
  const text = `hours;status;count\n${times.map((t, at) => `${t};${at < 10 ? "F" : "S"};${counts[at]}`).join("\n")}`;
  for (const data of [
    { times: Float64Array.from(HOURS), n: 13 },
    { times, counts, failed: times.map((_, at) => at < 10) },
    { times, counts, upper: [...HOURS, Infinity] },
    { sample: read(text).sample },
  ]) {
    const { result } = fit({ ...data, method: "conditional", side: "lower", p: 0.1 });
    assert.ok(Math.abs(result.quantiles[0].lower - 0.11076) < 1e-4);
  }
});

test("a fit draws its plot, and a prediction lies above the estimated quantile", () => {
  const { result, files } = fit({ times: HOURS, p: 0.95, plot: { variable: "a<b hours" } });
  assert.match(files.svg, />a&lt;b hours<\/text>/);
  assert.ok(predict({ times: HOURS }).result.upper > result.quantiles[0].estimate);
});

test("with a known shape and no failure, the scale has its closed form and no upper end", () => {
  const { scale } = fit({ times: [100], failed: [0], counts: [9], shape: 2, side: "lower" }).result;
  assert.equal(scale.estimate, Infinity);
  assert.ok(Math.abs(scale.lower / Math.sqrt(9e4 / -Math.log(0.05)) - 1) < 1e-6);
});

test("bad data are refused with their place", () => {
  assert.throws(() => fit({ times: [1, NaN, 3] }), { kind: "data", message: /index 1/ });
  assert.throws(() => fit({ times: [1, 2], failed: [1, "0"] }), /index 1/);
  assert.throws(() => fit({ times: [1, 2], failed: [1] }), /1 values for 2 times/);
  assert.throws(() => fit(HOURS), /give times/);
  assert.throws(() => read("hours\n5\n0\n7\n"), { kind: "file", message: /row 3/ });
});
