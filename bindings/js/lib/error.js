/** @import { Column, ErrorKind, Problem } from "./types.js" */

/** Why a call has no answer. */
export class WeibullError extends Error {
  /** @param {Problem} problem */
  constructor({ kind, message, help, argument, columns }) {
    super(help ? `${message}: ${help}` : message);
    this.name = "WeibullError";
    /** @type {ErrorKind} */
    this.kind = kind;
    this.problem = message;
    this.help = help ?? null;
    this.argument = argument ?? null;
    /** @type {Column[]} */
    this.columns = columns ?? [];
  }
}
