import type { ReadRequest } from "./functions.js";
import type {
  Catalogue,
  Column,
  Data,
  ErrorKind,
  Factor,
  Problem,
  Query,
  Reading,
  Table,
  TableRequest,
} from "./types.js";

export * from "./functions.js";
export type * from "./types.js";

/** The commands, quantities, presets, methods and formats, with their descriptions. */
export function catalogue(): Catalogue;

/** A factor of a quantity that is named at run time. Each quantity also has its own function. */
export function lookup(quantity: string, query: Query): Factor;

/** A table of a quantity over lists of its arguments, or a preset. */
export function table(name: string, request?: TableRequest): Table;

/** Reads the bytes or the text of a CSV, TSV, text or spreadsheet file. */
export function read(file: Uint8Array | ArrayBuffer | string, request?: ReadRequest): Data;

/** Why a call has no answer. Its `message` is the problem followed by the help. */
export class WeibullError extends Error {
  private constructor();
  readonly kind: ErrorKind;
  /** What is wrong. */
  readonly problem: string;
  /** What to do about it. */
  readonly help: string | null;
  /** The argument that is to blame, if it is known. */
  readonly argument: string | null;
  /** The columns of a file, if they were found before the reading failed. */
  readonly columns: Column[];
  /** The ways in which the file could be read. */
  readonly readings: Reading[];
  /** The problem and the help, with the options that they name apart. */
  readonly parts: Problem["parts"];
}
