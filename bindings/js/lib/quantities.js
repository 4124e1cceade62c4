// Written by build.js from the quantities' own descriptions.

import { lookup } from "./calls.js";

export const shape = (query) => lookup("shape", query);
export const scale = (query) => lookup("scale", query);
export const tolerance = (query) => lookup("tolerance", query);
export const reliability = (query) => lookup("reliability", query);
export const prediction = (query) => lookup("prediction", query);
export const unbiasing = (query) => lookup("unbiasing", query);
export const ks = (query) => lookup("ks", query);
export const cvm = (query) => lookup("cvm", query);
export const ad = (query) => lookup("ad", query);
export const shapeRatio = (query) => lookup("shape-ratio", query);
export const orderStatistic = (query) => lookup("order-statistic", query);
export const rSquared = (query) => lookup("r-squared", query);
export const likelihoodRatio = (query) => lookup("likelihood-ratio", query);
export const shapeRange = (query) => lookup("shape-range", query);
export const toleranceInterval = (query) => lookup("tolerance-interval", query);
