// Compiles lib/weibull.wasm, copies its grids, and writes the functions that its catalogue lists.

import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { declarations, definitions } from "./functions.js";

const TARGET = "wasm32-unknown-unknown";
const HEADER = "// Written by build.js from the library's own declarations.\n\n";
const lib = new URL("lib/", import.meta.url);

const { module, staged } = compile();
copyFileSync(module, new URL("weibull.wasm", lib));
copyGrids(staged);
const catalogue = (await import("./lib/calls.js")).catalogue();
writeFileSync(new URL("functions.js", lib), HEADER + definitions(catalogue));
writeFileSync(new URL("functions.d.ts", lib), HEADER + declarations(catalogue));

/** The paths of the module, and of the folder in which its build has sorted the grids into parts. */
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
  const messages = cargo.stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  const files = messages.flatMap(({ filenames }) => filenames ?? []);
  const script = messages.find(({ cfgs }) => cfgs?.includes("imports_tables"));
  return {
    module: files.find((file) => file.endsWith(".wasm")),
    staged: join(script.out_dir, "tables"),
  };
}

/**
 * Each grid's address is written out, so that a bundler finds it.
 * @param {string} staged
 */
function copyGrids(staged) {
  const folder = new URL("grids/", lib);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  const entries = readdirSync(staged).flatMap((part) =>
    readdirSync(join(staged, part)).map((name) => {
      copyFileSync(join(staged, part, name), new URL(name, folder));
      return `  { part: "${part}", name: "${name}", url: new URL("./${name}", import.meta.url) },\n`;
    }),
  );
  writeFileSync(
    new URL("index.js", folder),
    `${HEADER}export const GRIDS = [\n${entries.join("")}];\n`,
  );
}

/** @param {string} message */
function fail(message) {
  console.error(`error: ${message}`);
  process.exit(1);
}
