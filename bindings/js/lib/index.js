export * from "./calls.js";
export { WeibullError } from "./error.js";
export * from "./quantities.js";
