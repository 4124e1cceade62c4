//! Words in cells. Most are matched without letter case, spaces and punctuation.

pub const FAILED: &str = "f fail failed failure failures event dead died death broken broke exact \
    observed uncensored notcensored detected detect ausgefallen ausfall defekt défaillance \
    défaillant falla fallo falha";
/// Censored, on a side that the word does not give.
pub const CENSORED: &str = "c cens censored censor zensiert censuré censurado";
pub const RUNNING: &str = "s r susp suspended suspension suspend running stillrunning survived \
    survivor alive working stillworking operating inservice stillinservice unfailed notfailed \
    didnotfail nofailure runout removed withdrawn right rc rightcensored inbetrieb intakt durchläufer \
    nichtausgefallen suspendu suspendido";
pub const LEFT: &str = "l lc left leftcensored";
pub const INTERVAL: &str = "i ic interval intervalcensored";
/// What laboratories write for a value below its limit.
pub const NON_DETECT: &str = "nd nondetect nondetected notdetected undetected bdl bql blq brl bld \
    belowdetection belowdetectionlimit belowlimit belowlod belowloq belowreportinglimit \
    belowquantificationlimit presentbelowquantificationlimit lessthan nn nichtnachweisbar";
/// The names of limits, as in `<LOD`.
pub const LIMITS: &str = "lod loq lloq mdl rl dl pql mrl lor ld lq bg nwg ng";

/// Words that mean a failure, or none, only in a column that is a status.
pub const PERHAPS_FAILED: &str = "replaced returned repaired scrapped defective faulty cracked \
    fractured fracture ruptured burst leaked worn bruch corrective guasto";
pub const PERHAPS_RUNNING: &str = "active ok okay good pass passed intact inuse installed ongoing operational functional \
    scheduled planned preventive stopped aborted discontinued enservice funzionante";
/// Corrective and preventive maintenance, or somebody's initials.
pub const MAINTENANCE: [&str; 2] = ["CM", "PM"];
/// Words that deny what follows them.
pub const NONE: &str = "no none zero 0 without";
/// A "status" that says how far the paperwork has come.
pub const OF_A_RECORD: &str = "final approved accepted valid validated verified reviewed released";
/// In a column of failure modes, the entries for a unit that has none.
pub const NO_MODE: &str = "none nomode nofault";
/// In free text, these say that a unit did not fail or a value was not detected.
pub const CENSORING_PHRASES: &[&str] = &[
    "test stopped",
    "test ended",
    "end of test",
    "still going",
    "still on test",
    "test aborted",
    "test terminated",
    "dnf",
    "survivors",
    "runouts",
    "suspensions",
    "unbroken",
    "below reporting",
    "below limit",
    "runout",
    "run out",
    "suspended",
    "suspension",
    "censored",
    "still running",
    "still working",
    "did not fail",
    "did not break",
    "not failed",
    "no failure",
    "survived",
    "not detected",
    "non detect",
    "nondetect",
    "below detection",
];

/// Counts as prose spells them.
pub const FEW: &str = "one two three four five six seven eight nine ten";

/// Laboratories' qualifiers, in their own letter case: undetected, and measured with a remark.
pub const UNDETECTED: &str = "U UJ UB UL ND";
pub const MEASURED: &str = "J J+ J- JB BJ B D E H";

pub const TRUE: &str = "true t yes y ja wahr oui vrai";
pub const FALSE: &str = "false f no n nein falsch non faux";
pub const MISSING: [&str; 14] =
    ["", "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "nat", "null", "none", "-", "–", "*", "."];
pub const INFINITE: [&str; 4] = ["inf", "+inf", "infinity", "∞"];

/// The labels of summary rows: those that mean nothing else, and those that may.
pub const SUMMARY: &str = "total totals subtotal sum mean average avg median std stdev stddev \
    deviation variance summe gesamt mittelwert standardabweichung moyenne promedio 合計 平均";
pub const PERHAPS_SUMMARY: &str = "sd min max minimum maximum n count cv cov range modulus shape \
    scale beta eta";
/// Words in the names of estimates, which no numbered unit has.
pub const ESTIMATES: &str =
    "modulus cov cv ci basis percentile quantile characteristic char mttf mtbf";
/// Words that may stand beside those.
pub const OF_A_SUMMARY: &str = "grand overall standard st dev of value sample weibull s p";
/// The first words of remarks under a table.
pub const REMARK: &str = "note notes source sources end exported generated printed hinweis quelle";

/// The starts of the months' names, in English and German.
pub const MONTHS: [&str; 12] = [
    "jan",
    "feb",
    "mar mär mrz",
    "apr",
    "may mai",
    "jun",
    "jul",
    "aug",
    "sep",
    "oct okt",
    "nov",
    "dec dez",
];

/// What stands between a code and its meaning, where prose explains it.
pub const MEANS: &str = "= : for if means implies denotes indicates";
pub const ARTICLES: &str = "a an the";
