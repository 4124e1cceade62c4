export { catalogue, lookup, read, table } from "./calls.js";
export { WeibullError } from "./error.js";
export * from "./functions.js";
