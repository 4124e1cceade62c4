/** @import { Column, ErrorKind, Problem } from "./types.js" */

/** Why a call has no answer. */
export class WeibullError extends Error {
  /** @param {Problem} problem */
  constructor({ kind, message, help, argument, columns, readings, parts }) {
    const lines = (readings ?? []).map(
      ({ meaning, command, options }) =>
        `\n  ${meaning}: ${command} with ${JSON.stringify(options)}`,
    );
    super((help ? `${message}: ${help}` : message) + lines.join(""));
    this.name = "WeibullError";
    /** @type {ErrorKind} */
    this.kind = kind;
    this.problem = message;
    this.help = help ?? null;
    this.argument = argument ?? null;
    /** @type {Column[]} */
    this.columns = columns ?? [];
    this.readings = readings ?? [];
    this.parts = parts ?? null;
  }
}
