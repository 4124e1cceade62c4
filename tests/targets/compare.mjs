// Holds standard input to the native answers: node compare.mjs NAME NATIVE same|rounded|tables
//
// Table lookups must have the same bits. With `rounded` a simulation may differ by a hundredth of
// its stated error, and with `tables` only the sweep is expected.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";

const [name, native, mode] = process.argv.slice(2);
const lines = (all) => all.trimEnd().split("\n");
const expected = lines(readFileSync(native, "utf8")).filter(
  (line) => mode !== "tables" || line.startsWith("sweep"),
);
const found = lines(await text(process.stdin));

let rounded = 0;
expected.forEach((line, i) => {
  if (found[i] === line) return;
  const [kind, value, error] = line.split(" ");
  const isClose = Math.abs(found[i]?.split(" ")[1] - value) <= 0.01 * error;
  const message = `${name}, line ${i + 1}: ${found[i]}, where this processor has ${line}`;
  assert(mode === "rounded" && kind === "simulated" && isClose, message);
  rounded++;
});
assert.equal(found.length, expected.length);

const answers = expected.filter((line) => !line.includes("refused")).length;
assert(answers > 1000, `only ${answers} queries are answered`);
console.log(`${name}: ${answers - rounded} answers have the same bits, and ${rounded} differ by rounding`);
