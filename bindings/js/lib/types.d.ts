// Requests and results. Their keys are the command's flags and JSON fields. The request of each
// command is in functions.d.ts, which build.js writes.

/** A number between 0 and 1, or text such as "95%". For `p`, also "B10". */
export type Fraction = number | string;
export type Side = "two" | "lower" | "upper";
export type Format =
  "markdown" | "latex" | "latex-table" | "latex-document" | "csv" | "json" | "html" | "xlsx";
export type ErrorKind = "argument" | "data" | "file" | "not-covered" | "stopped" | "internal";

/** Is told the stage of a long piece of work and the share that is done. False stops the work. */
export type Progress = (stage: string, done: number) => unknown;

/** What every request takes. */
export interface Shared {
  options?: {
    /** By default, a query is simulated only if the tables do not cover it. */
    simulate?: "off-table" | "always" | "never";
    method?: "conditional" | "plain";
    seed?: number | bigint;
    /** The relative tail error that a simulation aims for. */
    precision?: number;
    replicates?: number;
  };
  onProgress?: Progress;
}

export interface Query extends Shared {
  [argument: string]: unknown;
}

export interface Factor {
  /** The factor or, with `level_of`, the level. */
  value: number;
  /** A bound on the distance from the truth, in the value's own units. */
  error: number;
  source: "table" | "simulation";
  /** The digits that the error supports, and the error: "3.3528 ± 0.0003". */
  printed: string;
  title: string;
  /** What it is, and how to use it. */
  meaning: string;
  /** The same query for the `weibull` command. */
  command: string;
  /** Set for a query that is sound, but likely not what was meant. */
  doubt: string | null;
}

/** Each argument of the quantity is a value, an array, or text such as "5..20,25". */
export interface TableRequest extends Query {
  /** The argument whose values run across the columns. */
  across?: string;
  /** Decimals, in place of those that the error supports. */
  digits?: number;
  caption?: string;
  /** The key for LaTeX's \ref. */
  label?: string;
  formats?: readonly Format[];
  /** The format of `text`. */
  format?: Format;
  /** Keeps about this many cells in `result`, `text` and `html`. The files are always whole. */
  preview?: number;
}

/** The `formats` that were asked for, and each plot or report under the name that it was given. */
export type Files = { [format in Exclude<Format, "xlsx"> | "svg"]?: string } & {
  xlsx?: Uint8Array<ArrayBuffer>;
} & Record<string, string | Uint8Array<ArrayBuffer> | undefined>;

export interface Printed<Result> {
  /** What the command prints as JSON. */
  result: Result;
  text: string;
  /** The caption, table and notes, to put in a page. All text in it is escaped. */
  html: string;
  files: Files;
}

export type Cell =
  (Pick<Factor, "value" | "error" | "source"> & { printed: string }) | number | string | null;

export interface Table extends Printed<{
  caption: string;
  columns: string[];
  rows: Record<string, Cell>[];
  notes: string[];
}> {
  /** The rows and the columns of the whole table. */
  size: [number, number];
  /** False if `preview` left cells out. */
  whole: boolean;
  simulated: boolean;
  remarks: string[];
}

export interface Warning {
  kind: string;
  message: string;
  /** For a doubt about a file: the ways in which it could be read. */
  readings?: Reading[];
}

/** One way to read a file. */
export interface Reading {
  meaning: string;
  /** The command to ask, by its name in the catalogue, or "read". */
  command: string;
  /** All of its options, but for the file. */
  options: Record<string, unknown>;
  /** Options whose values only the user knows. */
  needs: string[];
}

export interface Answer<Result> extends Printed<Result> {
  warnings: Warning[];
  /** The warnings that `text` and `html` do not hold. */
  doubts: Warning[];
  /** How each file was read. */
  readings: { rows: number; dropped: number; columns: Pick<Column, "name" | "role">[] }[];
}

/** With `by`: a result for each value of a column, or the reason that it has none. */
export interface Groups<Result> {
  by: string;
  by_columns: string[];
  groups: ({ group: string; group_values: string[] } & (Result | { error: string }))[];
}

/** A file's bytes or its text, perhaps with the name that messages call it by. */
export type File =
  Uint8Array | ArrayBuffer | string | { name: string; content: Uint8Array | ArrayBuffer | string };

/** A column's name or its number from 1 or, beside `times`, its values. */
export type ColumnOrValues = string | number | ArrayLike<string | number>;

/** Each lifetime lies from `lower` to `upper`. */
export interface Columns {
  /** 0 for a non-detect. */
  lower: ArrayLike<number>;
  /** Equal to `lower` for a failure, and null or Infinity for a unit still running. */
  upper?: ArrayLike<number | null>;
  /** How many units each row stands for. */
  counts?: ArrayLike<number>;
  /** The age at which each unit came under observation. */
  entry?: ArrayLike<number>;
}

/** Either `times`, with any of the columns beside it, or a `file`, a `sample` or `samples`. */
export interface Observations {
  /** The lifetimes or, with `upper`, their lower ends. */
  times?: ArrayLike<number>;
  /**
   * True or 1 for a failure, and false or 0 for a unit still running. For a file, the status
   * values that mean a failure.
   */
  failed?: ArrayLike<boolean | number | string>;
  /** As in `Columns`. For a file, the name of that column. */
  upper?: Columns["upper"] | string;
  /** As in `Columns`. For a file, the name of that column. */
  entry?: Columns["entry"] | string;
  counts?: Columns["counts"];
  /** It is read as the command reads it. `compare` takes several. */
  file?: File | readonly File[];
  /** What `read` gives. */
  sample?: Columns;
  /** For `compare`: samples by name. */
  samples?: Record<string, Columns | ArrayLike<number>>;
  /** Further columns for other options to name: by their names, or as `read` kept them. */
  data?: Record<string, ArrayLike<string | number>> | Data["kept"];
}

/** What `fit` and `predict` both take. */
export interface AnalysisRequest extends Observations, Shared {
  /** Units on test, when only the first failures are given. */
  n?: number;
  /** The confidence level, by default 0.95. */
  level?: Fraction;
  side?: Side;
  /** A name from the catalogue. By default it follows from the censoring. */
  method?: string;
  /** A shape that is known. */
  shape?: number;
  formats?: readonly Format[];
}

/** A plot for `files.svg`. */
export interface Plot {
  /** Another of the command's plots, such as "region" for its `plot_region`. */
  kind?: string;
  /** The name of what was measured. */
  variable?: string | null;
  title?: string;
  subtitle?: string;
  x_label?: string;
  y_label?: string;
  x_range?: [number, number];
  /** In percent on a probability plot. */
  y_range?: [number, number];
}

export interface Bounds {
  estimate: number;
  lower: number | null;
  upper: number | null;
  exact: boolean;
}

export interface Analysed {
  n: number;
  failures: number;
  censoring: string;
  method: string;
  exact: boolean;
  level: number;
  side: Side;
  notes: string[];
  /** The command's manual describes the further fields. */
  [field: string]: unknown;
}

export interface Fit extends Analysed {
  shape: Bounds;
  scale: Bounds;
  /** In place of the shape and the scale, for the lognormal, the loglogistic and the normal. */
  mu?: Bounds;
  sigma?: Bounds;
  mean: Bounds;
  quantiles: (Bounds & { p: number })[];
  reliability: (Bounds & { at: number })[];
}

export interface Prediction extends Analysed {
  lower: number | null;
  upper: number | null;
}

export interface Comparison extends Analysed {
  /** The shape that the groups are taken to share. */
  shape: Bounds;
  groups: { name: string; scale: Bounds; [field: string]: unknown }[];
}

export interface Regression extends Analysed {
  coefficients: (Bounds & { name: string })[];
  shape: Bounds;
  predictions: (Pick<Fit, "scale" | "quantiles" | "reliability"> & Record<string, unknown>)[];
}

/** A test that would serve. If an option lists several values, there are only `plans`. */
export interface Plan {
  n: number;
  failures: number;
  notes: string[];
  plans?: Plan[];
  [field: string]: unknown;
}

export interface Column {
  /** Its place, from 1. */
  number: number;
  name: string;
  role: string;
  /** Its first cells. */
  examples: string[];
}

export interface Data {
  sample: Columns;
  /** The heading of the lifetimes' column. */
  variable: string | null;
  kept: { name: string; values: number[] | string[] }[];
  columns: Column[];
  /** How the file was read, in sentences. */
  notes: string[];
  warnings: Warning[];
}

export interface Described {
  name: string;
  about: string;
}

export interface Preset extends Described {
  arguments: string[];
}

export interface Quantity extends Preset {
  title: string;
  meaning: string;
  /** For each argument that may be left out: its value, or the argument that stands for it. */
  defaults: Record<string, string>;
}

export interface Argument {
  about: string;
  symbol: string;
  kind: "count" | "probability" | "real" | "ranks" | "word";
  words: string[] | null;
}

/** An option of a command. */
export interface Option extends Described {
  kind:
    | "switch"
    | "count"
    | "number"
    | "probability"
    | "range"
    | "ranks"
    | "word"
    | "text"
    | "column"
    | "record"
    | "input"
    | "folder"
    | "output"
    | "plot";
  words: Described[];
  /** The heading of the options that it belongs with, if it is not a main one. */
  section: string | null;
  /** Which plot it draws. */
  plot: string | null;
  list: boolean;
  required: boolean;
  /** Its value when it is left out, or what happens then. */
  default: string | null;
  /** The form of its text, such as A=VALUE. */
  example: string | null;
  /** Whether it bears only on the files that are made. */
  for_output: boolean;
  needs: string[];
  conflicts: string[];
}

export interface Command extends Described {
  /** What follows `weibull` on the command line. */
  words: string[];
  has_data: boolean;
  options: Option[];
}

export interface Catalogue {
  commands: Command[];
  /** The options of `read`. */
  reading: Option[];
  version: string;
  /** The version of the tables. */
  tables: string;
  quantities: Quantity[];
  presets: Preset[];
  arguments: Record<string, Argument>;
  methods: Described[];
  /** What a file's column can be. */
  roles: string[];
  formats: (Described & { name: Format; extension: string })[];
}

export interface Problem {
  kind: ErrorKind;
  message: string;
  help?: string | null;
  argument?: string | null;
  columns?: Column[] | null;
  readings?: Reading[] | null;
  parts?: { message: Part[]; help: Part[] | null } | null;
}

/** Words, or an option that they name. */
export type Part = string | { option: string; value: string | null };
