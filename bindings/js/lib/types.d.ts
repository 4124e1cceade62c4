// Requests and results. Their keys are the command's flags and JSON fields.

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
  /** Keeps about this many cells in `result`, `text` and `html`. The files are always whole. */
  preview?: number;
}

/** The `formats` that were asked for, and the `plot`. */
export type Files = { [format in Exclude<Format, "xlsx"> | "svg"]?: string } & {
  xlsx?: Uint8Array<ArrayBuffer>;
};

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
}

export interface Answer<Result> extends Printed<Result> {
  warnings: Warning[];
}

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

/** Either `times`, with any of the columns beside it, or the `sample` that `read` gives. */
export interface Observations extends Omit<Columns, "lower"> {
  /** The lifetimes or, with `upper`, their lower ends. */
  times?: ArrayLike<number>;
  /** True or 1 for a failure, and false or 0 for a unit still running. */
  failed?: ArrayLike<boolean | number>;
  sample?: Columns;
}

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

export interface FitRequest extends AnalysisRequest {
  /** The fractions whose quantiles are bounded, by default 0.1 and 0.01. */
  p?: Fraction | readonly Fraction[];
  /** The times at which the reliability is bounded. */
  at?: number | readonly number[];
  /** Adds the remaining life of a unit that has reached this age. */
  given?: number;
  /** Adds a two-sided tolerance interval for this fraction of the population. */
  content?: Fraction;
  test_mean?: number;
  /** Adds the joint region for the shape and the scale. */
  region?: boolean;
  /** Shortest intervals, in place of equal tails. */
  shortest?: boolean;
  /** Draws `files.svg`. */
  plot?: Plot;
}

export interface Plot {
  kind?: "probability" | "region";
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

export interface PredictRequest extends AnalysisRequest {
  /** With `of`: this many of that many new values are within the limits at each location. */
  at_least?: number;
  of?: number;
  locations?: number;
  smallest_of?: number;
  largest_of?: number;
  /** The rank of a later failure of the same test. */
  j?: number;
  statistic?: "u1" | "u2" | "u3" | "u4" | "ua";
  /** With `j` and `n`: the ranks of the failures that were seen. */
  observed?: readonly number[];
}

export interface CompareRequest
  extends
    Observations,
    Shared,
    Pick<FitRequest, "level" | "side" | "p" | "at" | "formats" | "plot"> {
  /** Each row's group. */
  group: ArrayLike<string | number>;
  /** The group that the others are compared with, by default the first. */
  baseline?: string | number;
  /** For data that were stopped by the clock. */
  method?: "guarded" | "conditional";
  replicates?: number;
  seed?: number | bigint;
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

/** The reader's flags, such as `time`, `status`, `sheet` and `only`. */
export interface ReadRequest {
  /** What messages call the file. */
  name?: string;
  /** Roles for columns, by their numbers from 1, in place of those that the reader finds. */
  roles?: Record<number, string>;
  /** Further columns to return. */
  keep?: readonly string[];
  [flag: string]: unknown;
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
  /** For each argument that may be left out: its value, or the argument that stands for it. */
  defaults: Record<string, string>;
}

export interface Argument {
  about: string;
  symbol: string;
  kind: "count" | "probability" | "real" | "ranks" | "word";
  words: string[] | null;
}

export interface Catalogue {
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
  columns?: Column[];
}
