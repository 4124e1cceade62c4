// Written by .ci/record_interface.py. Never edit it to make it compile.
import * as now from "weibull-lookup";
declare namespace released {
  export type Fraction = number | string;
  export type Side = "two" | "lower" | "upper";
  export type Format =
    "markdown" | "latex" | "latex-table" | "latex-document" | "csv" | "json" | "html" | "xlsx";
  export type ErrorKind = "argument" | "data" | "file" | "not-covered" | "stopped" | "internal";
  export type Progress = (stage: string, done: number) => unknown;
  export interface Shared {
    options?: {
      simulate?: "off-table" | "always" | "never";
      method?: "conditional" | "plain";
      seed?: number | bigint;
      precision?: number;
      replicates?: number;
    };
    onProgress?: Progress;
  }
  export interface Query extends Shared {
    [argument: string]: unknown;
  }
  export interface Factor {
    value: number;
    error: number;
    source: "table" | "simulation";
    printed: string;
    title: string;
    meaning: string;
    command: string;
    doubt: string | null;
  }
  export interface TableRequest extends Query {
    across?: string;
    digits?: number;
    caption?: string;
    label?: string;
    formats?: readonly Format[];
    preview?: number;
  }
  export type Files = { [format in Exclude<Format, "xlsx"> | "svg"]?: string } & {
    xlsx?: Uint8Array<ArrayBuffer>;
  };
  export interface Printed<Result> {
    result: Result;
    text: string;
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
    size: [number, number];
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
  export interface Columns {
    lower: ArrayLike<number>;
    upper?: ArrayLike<number | null>;
    counts?: ArrayLike<number>;
    entry?: ArrayLike<number>;
  }
  export interface Observations extends Omit<Columns, "lower"> {
    times?: ArrayLike<number>;
    failed?: ArrayLike<boolean | number>;
    sample?: Columns;
  }
  export interface AnalysisRequest extends Observations, Shared {
    n?: number;
    level?: Fraction;
    side?: Side;
    method?: string;
    shape?: number;
    formats?: readonly Format[];
  }
  export interface FitRequest extends AnalysisRequest {
    p?: Fraction | readonly Fraction[];
    at?: number | readonly number[];
    given?: number;
    content?: Fraction;
    test_mean?: number;
    region?: boolean;
    shortest?: boolean;
    plot?: Plot;
  }
  export interface Plot {
    kind?: "probability" | "region";
    variable?: string | null;
    title?: string;
    subtitle?: string;
    x_label?: string;
    y_label?: string;
    x_range?: [number, number];
    y_range?: [number, number];
  }
  export interface PredictRequest extends AnalysisRequest {
    at_least?: number;
    of?: number;
    locations?: number;
    smallest_of?: number;
    largest_of?: number;
    j?: number;
    statistic?: "u1" | "u2" | "u3" | "u4" | "ua";
    observed?: readonly number[];
  }
  export interface CompareRequest
    extends
      Observations,
      Shared,
      Pick<FitRequest, "level" | "side" | "p" | "at" | "formats" | "plot"> {
    group: ArrayLike<string | number>;
    baseline?: string | number;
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
    shape: Bounds;
    groups: { name: string; scale: Bounds; [field: string]: unknown }[];
  }
  export interface ReadRequest {
    name?: string;
    roles?: Record<number, string>;
    keep?: readonly string[];
    [flag: string]: unknown;
  }
  export interface Column {
    number: number;
    name: string;
    role: string;
    examples: string[];
  }
  export interface Data {
    sample: Columns;
    variable: string | null;
    kept: { name: string; values: number[] | string[] }[];
    columns: Column[];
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
    tables: string;
    quantities: Quantity[];
    presets: Preset[];
    arguments: Record<string, Argument>;
    methods: Described[];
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
  export function catalogue(): Catalogue;
  export function lookup(quantity: string, query: Query): Factor;
  export function table(name: string, request?: TableRequest): Table;
  export function read(file: Uint8Array | ArrayBuffer | string, request?: ReadRequest): Data;
  export function fit(request: FitRequest): Answer<Fit>;
  export function predict(request: PredictRequest): Answer<Prediction>;
  export function compare(request: CompareRequest): Answer<Comparison>;
  export class WeibullError extends Error {
    private constructor();
    readonly kind: ErrorKind;
    readonly problem: string;
    readonly help: string | null;
    readonly argument: string | null;
    readonly columns: Column[];
  }
}
export const catalogue: typeof released.catalogue = now.catalogue;
export const lookup: typeof released.lookup = now.lookup;
export const table: typeof released.table = now.table;
export const read: typeof released.read = now.read;
export const fit: typeof released.fit = now.fit;
export const predict: typeof released.predict = now.predict;
export const compare: typeof released.compare = now.compare;
export const shape: (query: never) => released.Factor = now.shape;
export const scale: (query: never) => released.Factor = now.scale;
export const tolerance: (query: never) => released.Factor = now.tolerance;
export const reliability: (query: never) => released.Factor = now.reliability;
export const prediction: (query: never) => released.Factor = now.prediction;
export const unbiasing: (query: never) => released.Factor = now.unbiasing;
export const ks: (query: never) => released.Factor = now.ks;
export const cvm: (query: never) => released.Factor = now.cvm;
export const ad: (query: never) => released.Factor = now.ad;
export const shapeRatio: (query: never) => released.Factor = now.shapeRatio;
export const orderStatistic: (query: never) => released.Factor = now.orderStatistic;
export const rSquared: (query: never) => released.Factor = now.rSquared;
export const likelihoodRatio: (query: never) => released.Factor = now.likelihoodRatio;
export const shapeRange: (query: never) => released.Factor = now.shapeRange;
export const toleranceInterval: (query: never) => released.Factor = now.toleranceInterval;
export type Fraction = now.Fraction;
export type Side = now.Side;
export type Format = now.Format;
export type ErrorKind = now.ErrorKind;
export type Progress = now.Progress;
export type Shared = now.Shared;
export type Query = now.Query;
export type Factor = now.Factor;
export type TableRequest = now.TableRequest;
export type Files = now.Files;
export type Printed = now.Printed<unknown>;
export type Cell = now.Cell;
export type Table = now.Table;
export type Warning = now.Warning;
export type Answer = now.Answer<unknown>;
export type Columns = now.Columns;
export type Observations = now.Observations;
export type AnalysisRequest = now.AnalysisRequest;
export type FitRequest = now.FitRequest;
export type Plot = now.Plot;
export type PredictRequest = now.PredictRequest;
export type CompareRequest = now.CompareRequest;
export type Bounds = now.Bounds;
export type Analysed = now.Analysed;
export type Fit = now.Fit;
export type Prediction = now.Prediction;
export type Comparison = now.Comparison;
export type ReadRequest = now.ReadRequest;
export type Column = now.Column;
export type Data = now.Data;
export type Described = now.Described;
export type Preset = now.Preset;
export type Quantity = now.Quantity;
export type Argument = now.Argument;
export type Catalogue = now.Catalogue;
export type Problem = now.Problem;
export const error = (thrown: now.WeibullError): released.WeibullError => thrown;
