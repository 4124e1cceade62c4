// Compiles lib/weibull.wasm, and writes a typed function for each quantity that it holds.

import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, writeFileSync } from "node:fs";

/** @import { Argument, Quantity } from "./lib/types.js" */

const TARGET = "wasm32-unknown-unknown";
const HEADER = "// Written by build.js from the quantities' own descriptions.\n\n";
const lib = new URL("lib/", import.meta.url);

copyFileSync(compile(), new URL("weibull.wasm", lib));
const { catalogue } = await import("./lib/calls.js");
const { quantities, arguments: known } = catalogue();
writeFileSync(
  new URL("quantities.js", lib),
  `${HEADER}import { lookup } from "./calls.js";\n\n${quantities.map(definition).join("")}`,
);
writeFileSync(
  new URL("quantities.d.ts", lib),
  `${HEADER}import type { Factor, Fraction, Shared } from "./types.js";\n\n${quantities.map(declaration).join("\n")}`,
);

/** @returns {string} The path of the module. */
function compile() {
  const cwd = import.meta.dirname;
  const where = ["--print", "target-libdir", "--target", TARGET];
  const standard = spawnSync("rustc", where, { cwd, encoding: "utf8" });
  if (standard.error) fail("this needs Rust, and rustc was not found");
  if (!existsSync(standard.stdout.trim())) fail(`this needs \`rustup target add ${TARGET}\``);

  const build = ["build", "--locked", "--config=wasm.toml", "--profile=wasm", "--target", TARGET];
  const cargo = spawnSync("cargo", [...build, "--message-format=json-render-diagnostics"], {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
    maxBuffer: 1 << 26,
  });
  if (cargo.status !== 0) fail("cargo could not build the module");
  const messages = cargo.stdout.trim().split("\n");
  const files = messages.flatMap((line) => JSON.parse(line).filenames ?? []);
  return files.find((file) => file.endsWith(".wasm"));
}

/** @param {string} message */
function fail(message) {
  console.error(`error: ${message}`);
  process.exit(1);
}

/** @param {string} name Such as `shape-ratio`. */
function identifier(name) {
  return name.replace(/[-_](.)/g, (_, letter) => letter.toUpperCase());
}

/** @param {Quantity} quantity */
function definition({ name }) {
  return `export const ${identifier(name)} = (query) => lookup("${name}", query);\n`;
}

/** @param {Quantity} quantity */
function declaration({ name, about, arguments: keys, defaults }) {
  const eitherWay = keys.includes("level_of");
  const fields = keys.map((key) => {
    const optional = key in defaults || (eitherWay && key.startsWith("level"));
    const usual = key in defaults ? `. By default ${defaults[key]}` : "";
    const field = `${key}${optional ? "?" : ""}: ${typeOf(known[key])}`;
    return `  /** ${known[key].about}${usual}. */\n  ${field};\n`;
  });
  const one = eitherWay ? " & ({ level: Fraction } | { level_of: number })" : "";
  const query = `Shared & {\n${fields.join("")}}${one}`;
  return `/** ${about}. */\nexport function ${identifier(name)}(query: ${query}): Factor;\n`;
}

/** @param {Argument} argument */
function typeOf({ kind, words }) {
  if (words) return words.map((word) => `"${word}"`).join(" | ");
  if (kind === "ranks") return "readonly number[] | string";
  return kind === "probability" ? "Fraction" : "number";
}
