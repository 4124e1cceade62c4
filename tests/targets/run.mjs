// Runs this folder's program in WebAssembly: node run.mjs PROGRAM.wasm [time]
import { readFileSync } from "node:fs";

const [path, mode] = process.argv.slice(2);
const print = (start, length) =>
  process.stdout.write(Buffer.from(new Uint8Array(instance.exports.memory.buffer, start, length)));
const { instance } = await WebAssembly.instantiate(readFileSync(path), { host: { print } });

if (mode === "time") {
  for (let index = 0; ; index++) {
    const start = performance.now();
    if (Number.isNaN(instance.exports.timed(index))) break;
    console.log(`${(performance.now() - start).toFixed(2)} ms`);
  }
} else if (!instance.exports.answer()) {
  process.exitCode = 1;
}
