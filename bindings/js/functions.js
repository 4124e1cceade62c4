// The text of a function, and of its types, for each command and each quantity of a catalogue.

/** @import { Argument, Catalogue, Command, Option, Quantity } from "./lib/types.js" */

/** The type of each command's result. That of any other is a record. */
const RESULTS = /** @type {Record<string, string>} */ ({
  fit: "T.Fit",
  predict: "T.Prediction",
  compare: "T.Comparison",
  regress: "T.Regression",
  demonstration_plan: "T.Plan",
  precision_plan: "T.Plan",
});

/** @type {Record<Option["kind"], string>} */
const TYPES = {
  switch: "boolean",
  count: "number | bigint",
  number: "number",
  probability: "T.Fraction",
  range: "readonly [number, number]",
  ranks: "readonly number[] | string",
  word: "",
  text: "string | number",
  column: "T.ColumnOrValues",
  record: "string | Record<string | number, string | number>",
  input: "T.File",
  folder: "never",
  output: "string",
  plot: "string | T.Plot",
};

/** These are also columns beside `times`, and `Observations` declares them. */
const EITHER = ["failed", "upper", "entry"];

/** @param {Catalogue} catalogue */
export function definitions({ commands, quantities }) {
  const define = (/** @type {string} */ name, /** @type {string} */ call, more = "") =>
    `export const ${identifier(name)} = (request) => ${call}("${name}", request${more});\n`;
  const analysis = (/** @type {Command} */ { name, has_data, options }) => {
    const inputs = options.filter(({ kind }) => kind === "input").map((option) => option.name);
    return has_data
      ? define(name, "analyse", `, ${JSON.stringify(inputs)}`)
      : define(name, "withFiles");
  };
  return [
    'import { analyse, lookup, withFiles } from "./calls.js";\n\n',
    ...commands.map(analysis),
    ...quantities.map(({ name }) => define(name, "lookup")),
  ].join("");
}

/** @param {Catalogue} catalogue */
export function declarations({ commands, reading, quantities, arguments: known }) {
  const own =
    "  /** What messages call the file. */\n  name?: string;\n  [flag: string]: unknown;\n";
  return [
    'import type * as T from "./types.js";\n',
    `export interface ReadRequest {\n${own}${reading.map(field).join("")}}\n`,
    ...commands.map(command),
    ...quantities.map((one) => quantity(one, known)),
  ].join("\n");
}

/** @param {string} name Such as `shape-ratio`. */
function identifier(name) {
  return name.replace(/[-_](.)/g, (_, letter) => letter.toUpperCase());
}

/** @param {Command} command */
function command({ name, words, about, has_data, options }) {
  const request = `${identifier(`-${name}`)}Request`;
  const fields = options.filter((option) => !(has_data && EITHER.includes(option.name))).map(field);
  fields.push("  /** The result's table in these formats, among `files`. */\n");
  fields.push("  formats?: readonly T.Format[];\n");
  const bases = has_data ? "T.Observations, T.Shared" : "T.Shared";
  const result = RESULTS[name] ?? "Record<string, unknown>";
  const declare = (/** @type {string} */ takes, /** @type {string} */ gives) =>
    `/** ${about}, as \`weibull ${words.join(" ")}\` does it. */\n` +
    `export function ${identifier(name)}(request: ${takes}): T.Answer<${gives}>;\n`;
  const hasBy = options.some((option) => option.name === "by");
  return [
    `export interface ${request} extends ${bases} {\n${fields.join("")}}\n`,
    hasBy ? declare(`${request} & { by: T.ColumnOrValues }`, `T.Groups<${result}>`) : "",
    declare(request, result),
  ].join("");
}

/** @param {Option} option */
function field({ name, about, kind, words, list, required, default: usual }) {
  const choices = words.map((word) => `"${word.name}"`);
  // A method may be taken from the catalogue, where its name is any string.
  if (name === "method") choices.push("(string & {})");
  const one = [TYPES[kind], ...choices].filter(Boolean).join(" | ");
  const type = list ? `${one} | readonly (${one})[]` : one;
  const comment = `${about}.${usual ? ` Default: ${usual}.` : ""}`;
  return `  /** ${comment} */\n  ${name}${required ? "" : "?"}: ${type};\n`;
}

/**
 * @param {Quantity} quantity
 * @param {Record<string, Argument>} known
 */
function quantity({ name, about, arguments: keys, defaults }, known) {
  const eitherWay = keys.includes("level_of");
  const fields = keys.map((key) => {
    const optional = key in defaults || (eitherWay && key.startsWith("level"));
    const usual = key in defaults ? `. By default ${defaults[key]}` : "";
    const field = `${key}${optional ? "?" : ""}: ${typeOf(known[key])}`;
    return `  /** ${known[key].about}${usual}. */\n  ${field};\n`;
  });
  const one = eitherWay ? " & ({ level: T.Fraction } | { level_of: number })" : "";
  const query = `T.Shared & {\n${fields.join("")}}${one}`;
  return `/** ${about}. */\nexport function ${identifier(name)}(query: ${query}): T.Factor;\n`;
}

/** @param {Argument} argument */
function typeOf({ kind, words }) {
  if (words) return words.map((word) => `"${word}"`).join(" | ");
  return kind === "ranks" || kind === "probability" ? TYPES[kind] : "number";
}
