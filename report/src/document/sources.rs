//! Where each method comes from.

/// Each method's name in JSON, and what it is.
const SOURCES: [(&str, &str); 11] = [
    (
        "pivotal",
        "The pivotal method takes quantiles of functions of the maximum-likelihood estimates whose \
         distribution is free of the parameters (Thoman, Bain and Antle, 1969 and 1970; \
         Krishnamoorthy, Lin and Xia, 2009).",
    ),
    (
        "conditional",
        "The conditional method takes the distribution of the pivots given the sample's residuals \
         (Lawless, 1978; Motaei, Niaki and Fard, 2013).",
    ),
    (
        "guarded",
        "The guarded method is the conditional method of Lawless (1978), with a prior that is corrected \
         for the censoring. The correction is this program's own, and its manual gives the coverage \
         found by simulation.",
    ),
    (
        "likelihood",
        "The likelihood method inverts the likelihood-ratio test, with its large-sample chi-square \
         distribution (Meeker and Escobar, 1998).",
    ),
    (
        "wald",
        "The Wald method takes the maximum-likelihood estimates as normal, with the observed \
         information (Meeker and Escobar, 1998).",
    ),
    (
        "threshold",
        "The threshold's test and bounds are those of McCool (1998). The other bounds average the guarded \
         method, which is this program's own, over the thresholds that the data allow.",
    ),
    ("rrx", "The line is the least-squares regression of the times on their ranks (Abernethy)."),
    ("rry", "The line is the least-squares regression of the ranks on the times (Abernethy)."),
    ("yang", "The limits are the approximate ones of Yang et al. (2007)."),
    ("chen", "The limits are the ranges of the exact joint region of Chen (1998)."),
    (
        "known-shape",
        "The shape is taken as known, and the bounds follow from the chi-square distribution \
         (Abernethy's Weibayes).",
    ),
];

/// A sentence on the method with this name in JSON.
pub fn source_of_method(name: &str) -> Option<&'static str> {
    SOURCES.iter().find(|(method, _)| *method == name).map(|(_, source)| *source)
}
