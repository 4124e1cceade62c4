// Compiled against the packed tarball, as a user's program would be.

import {
  WeibullError,
  demonstrationPlan,
  fit,
  prediction,
  regress,
  table,
  tolerance,
} from "weibull-lookup";

export const k: number = tolerance({ n: 23, p: "B10", level: 0.95 }).value;
export const lower: number | null = fit({ times: [1, 2, 3] }).result.shape.lower;
export const bytes: Uint8Array | undefined = table("shape", { formats: ["xlsx"] }).files.xlsx;
export const blamed = (error: unknown) => error instanceof WeibullError && error.argument;
export const groups: string = fit({ file: "hours,lot", by: "lot" }).result.groups[0].group;
export const slope: number = regress({ file: "", covariates: "x" }).result.coefficients[1].estimate;

// @ts-expect-error A plan needs its shape.
demonstrationPlan({ reliability: 0.9, at: 1000 });
// @ts-expect-error There is no such distribution.
fit({ times: [1, 2, 3], distribution: "gamma" });
// @ts-expect-error p is needed.
tolerance({ n: 23, level: 0.95 });
// @ts-expect-error Either level or level_of is needed.
tolerance({ n: 23, p: 0.1 });
// @ts-expect-error A prediction factor has one side.
prediction({ n: 23, at_least: 1, of: 3, side: "two", level: 0.95 });
