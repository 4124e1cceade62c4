// Written by build.js from the quantities' own descriptions.

import type { Factor, Fraction, Shared } from "./types.js";

/** For bounds on the shape. */
export function shape(
  query: Shared & {
    /** Units on test. */
    n: number;
    /** Failures seen before the test stopped. By default n. */
    r?: number;
    /** Maximum likelihood, or rank regression on X or on Y. By default mle. */
    estimator?: "mle" | "rrx" | "rry";
    /** The pivot's lower-tail probability, such as 0.95. */
    level?: Fraction;
    /** In place of the level: find the level at which the factor has this value. */
    level_of?: number;
  } & ({ level: Fraction } | { level_of: number }),
): Factor;

/** For bounds on the scale. */
export function scale(
  query: Shared & {
    /** Units on test. */
    n: number;
    /** Failures seen before the test stopped. By default n. */
    r?: number;
    /** Maximum likelihood, or rank regression on X or on Y. By default mle. */
    estimator?: "mle" | "rrx" | "rry";
    /** The pivot's lower-tail probability, such as 0.95. */
    level?: Fraction;
    /** In place of the level: find the level at which the factor has this value. */
    level_of?: number;
  } & ({ level: Fraction } | { level_of: number }),
): Factor;

/** For bounds on a quantile, such as a B-basis value. */
export function tolerance(
  query: Shared & {
    /** Units on test. */
    n: number;
    /** Failures seen before the test stopped. By default n. */
    r?: number;
    /** Maximum likelihood, or rank regression on X or on Y. By default mle. */
    estimator?: "mle" | "rrx" | "rry";
    /** Fraction of the population below the quantile, such as 0.1 or B10. */
    p: Fraction;
    /** The pivot's lower-tail probability, such as 0.95. */
    level?: Fraction;
    /** In place of the level: find the level at which the factor has this value. */
    level_of?: number;
  } & ({ level: Fraction } | { level_of: number }),
): Factor;

/** A lower bound on reliability, from its estimate. */
export function reliability(
  query: Shared & {
    /** Units on test. */
    n: number;
    /** Failures seen before the test stopped. By default n. */
    r?: number;
    /** Maximum likelihood, or rank regression on X or on Y. By default mle. */
    estimator?: "mle" | "rrx" | "rry";
    /** The estimate of the reliability. */
    estimate: Fraction;
    /** The pivot's lower-tail probability, such as 0.95. */
    level?: Fraction;
    /** In place of the level: find the level at which the factor has this value. */
    level_of?: number;
  } & ({ level: Fraction } | { level_of: number }),
): Factor;

/** For a limit on at least l of m future values at each location. */
export function prediction(
  query: Shared & {
    /** Units on test. */
    n: number;
    /** Failures seen before the test stopped. By default n. */
    r?: number;
    /** Which limit. By default upper. */
    side?: "upper" | "lower";
    /** Sites where the limit must hold. By default 1. */
    locations?: number;
    /** Values that must be within the limit at each site. */
    at_least: number;
    /** Values taken at each site. */
    of: number;
    /** The pivot's lower-tail probability, such as 0.95. */
    level?: Fraction;
    /** In place of the level: find the level at which the factor has this value. */
    level_of?: number;
  } & ({ level: Fraction } | { level_of: number }),
): Factor;

/** For an unbiased shape. */
export function unbiasing(
  query: Shared & {
    /** Units on test. */
    n: number;
    /** Failures seen before the test stopped. By default n. */
    r?: number;
  },
): Factor;

/** Critical value of the Kolmogorov-Smirnov test of fit. */
export function ks(
  query: Shared & {
    /** Units on test. */
    n: number;
    /** Failures seen before the test stopped. By default n. */
    r?: number;
    /** The pivot's lower-tail probability, such as 0.95. */
    level?: Fraction;
    /** In place of the level: find the level at which the factor has this value. */
    level_of?: number;
  } & ({ level: Fraction } | { level_of: number }),
): Factor;

/** Critical value of the Cramér-von Mises test of fit. */
export function cvm(
  query: Shared & {
    /** Units on test. */
    n: number;
    /** Failures seen before the test stopped. By default n. */
    r?: number;
    /** The pivot's lower-tail probability, such as 0.95. */
    level?: Fraction;
    /** In place of the level: find the level at which the factor has this value. */
    level_of?: number;
  } & ({ level: Fraction } | { level_of: number }),
): Factor;

/** Critical value of the Anderson-Darling test of fit. */
export function ad(
  query: Shared & {
    /** Units on test. */
    n: number;
    /** Failures seen before the test stopped. By default n. */
    r?: number;
    /** The pivot's lower-tail probability, such as 0.95. */
    level?: Fraction;
    /** In place of the level: find the level at which the factor has this value. */
    level_of?: number;
  } & ({ level: Fraction } | { level_of: number }),
): Factor;

/** For comparing the shapes of two samples. */
export function shapeRatio(
  query: Shared & {
    /** Units on test. */
    n: number;
    /** Failures seen before the test stopped. By default n. */
    r?: number;
    /** Units in the second sample. */
    n2: number;
    /** Failures in the second sample. By default n2. */
    r2?: number;
    /** The pivot's lower-tail probability, such as 0.95. */
    level?: Fraction;
    /** In place of the level: find the level at which the factor has this value. */
    level_of?: number;
  } & ({ level: Fraction } | { level_of: number }),
): Factor;

/** For a limit on a later failure of the same test. */
export function orderStatistic(
  query: Shared & {
    /** Units on test. */
    n: number;
    /** Ranks of the failures seen, such as 3-6,9-10. */
    observed: readonly number[] | string;
    /** Rank of the failure to predict. */
    j: number;
    /** The spread of Chiu et al. (2006). */
    statistic: "u1" | "u2" | "u3" | "u4" | "ua";
    /** The pivot's lower-tail probability, such as 0.95. */
    level?: Fraction;
    /** In place of the level: find the level at which the factor has this value. */
    level_of?: number;
  } & ({ level: Fraction } | { level_of: number }),
): Factor;

/** Critical value of the probability plot's r². */
export function rSquared(
  query: Shared & {
    /** Units on test. */
    n: number;
    /** Failures seen before the test stopped. By default n. */
    r?: number;
    /** The pivot's lower-tail probability, such as 0.95. */
    level?: Fraction;
    /** In place of the level: find the level at which the factor has this value. */
    level_of?: number;
  } & ({ level: Fraction } | { level_of: number }),
): Factor;

/** Critical value of the test of Weibull against lognormal. */
export function likelihoodRatio(
  query: Shared & {
    /** Units on test. */
    n: number;
    /** Failures seen before the test stopped. By default n. */
    r?: number;
    /** The distribution that the sample really comes from. */
    truth: "weibull" | "lognormal";
    /** The pivot's lower-tail probability, such as 0.95. */
    level?: Fraction;
    /** In place of the level: find the level at which the factor has this value. */
    level_of?: number;
  } & ({ level: Fraction } | { level_of: number }),
): Factor;

/** For testing that several samples share a shape. */
export function shapeRange(
  query: Shared & {
    /** Units on test. */
    n: number;
    /** Failures seen before the test stopped. By default n. */
    r?: number;
    /** Samples compared, each of the same size. */
    groups: number;
    /** The pivot's lower-tail probability, such as 0.95. */
    level?: Fraction;
    /** In place of the level: find the level at which the factor has this value. */
    level_of?: number;
  } & ({ level: Fraction } | { level_of: number }),
): Factor;

/** For two limits that hold a share of the population. */
export function toleranceInterval(
  query: Shared & {
    /** Units on test. */
    n: number;
    /** Failures seen before the test stopped. By default n. */
    r?: number;
    /** Fraction of the population between the two limits. */
    content: Fraction;
    /** Which limit. */
    side: "upper" | "lower";
    /** The pivot's lower-tail probability, such as 0.95. */
    level?: Fraction;
    /** In place of the level: find the level at which the factor has this value. */
    level_of?: number;
  } & ({ level: Fraction } | { level_of: number }),
): Factor;
