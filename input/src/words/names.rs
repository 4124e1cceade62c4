//! Words in the names of columns.

/// What the values of a status column mean, going by its name.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Sense {
    /// `status`, `event`: 1 is a failure beside 0, and 2 is beside 1, as in R.
    Status,
    /// `failed`: 1, true or yes is a failure.
    Failed,
    /// `censored`: 1, true or yes is censored, on a side that the name does not give.
    Censored,
    /// `suspended`: 1, true or yes is still running.
    Running,
    /// `cens`: true is censored, but programs disagree on what 1 is.
    Censoring,
    /// `detected`: 0, false or no is below the limit.
    Detected,
    /// `nondetect`: 1, true or yes is below the limit.
    NonDetect,
    /// A laboratory's `qualifier`: U is below the limit, and J or nothing is measured.
    Qualifier,
    /// The name does not say.
    Unknown,
}

/// The use that a name suggests.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Hint {
    Time,
    /// A measurement for which "censored" may well mean below a detection limit.
    Concentration,
    /// Some other result of a test.
    Measure,
    Status(Sense),
    /// A name that some files give to a status and others to something else.
    PerhapsStatus,
    /// How a unit failed.
    Mode,
    Count,
    /// A name that some files give to counts and others to something else.
    PerhapsCount,
    Lower,
    Upper,
    /// The last inspection that a unit passed.
    LastInspected,
    /// Where a life, an interval or a watch began.
    Start,
    Entry,
    Truncation,
    Limit,
    /// A row's name or number.
    Id,
    /// Where, by whom or of what make.
    Group,
    /// What was measured: two values of it are two populations.
    Population,
    /// Free text.
    Note,
    /// A condition of the test, or a dimension of the specimen.
    Condition,
    Money,
    Calendar,
    Other,
}

/// Names that must match whole, without spaces or punctuation.
pub const WHOLE_NAMES: [(Hint, &str); 18] = [
    (Hint::Status(Sense::Status), "status event delta eventobserved eventoccurred ereignis"),
    (
        Hint::Status(Sense::Failed),
        "failed isfailed hasfailed failure fail events dead died death deaths uncensored \
         failureflag failedflag failflag ausgefallen ausfall",
    ),
    (Hint::Status(Sense::Censored), "censored iscensored zensiert"),
    (
        Hint::Status(Sense::Running),
        "suspended suspension running stillrunning survived runout rightcensored",
    ),
    (Hint::Status(Sense::Censoring), "cens censor censoring cen cnsr"),
    (Hint::Status(Sense::Detected), "detected detect isdetected detectflag detectedflag"),
    (
        Hint::Status(Sense::NonDetect),
        "nondetect nondetects nd bdl blq bql bloq leftcensored ndflag isnd",
    ),
    (Hint::Status(Sense::Qualifier), "qualifier labqualifier resultqualifier remarkcode"),
    (Hint::Status(Sense::Unknown), "fs fors statefors"),
    (Hint::PerhapsStatus, "c d e q type"),
    (Hint::Count, "count counts qty quantity freq n anzahl numberinstate numberofunits"),
    (Hint::PerhapsCount, "number num frequency weight weights wt units failures menge"),
    (Hint::Lower, "lower left from lo low l lowerbound lowertime timelower xl"),
    (Hint::Upper, "upper right to hi high r upperbound uppertime timeupper xr"),
    (Hint::LastInspected, "lastinspected lastinspection lastinspectedtime lastgood lastok"),
    (Hint::Entry, "tl lt agein timein"),
    (Hint::Limit, "limit limits threshold nachweisgrenze bestimmungsgrenze"),
    (Hint::Id, "id index row rownames obs no nr unit item serial sample specimen rank unnamed0"),
];

/// Names that are known by their last word, as "Test rig" is and "Rig A" is not.
pub const LAST_WORDS: [(Hint, &str); 3] = [
    (
        Hint::Id,
        "number no nr num sn vin ref reference name specimen sample unit item part asset coupon \
         record order run trial test replicate rep seq sequence patient subject probe zip phone",
    ),
    (
        Hint::Group,
        "batch lot group operator technician tech analyst inspector tester engineer initials by machine \
         line shift site lab laboratory location station rig bench stand chamber oven furnace \
         fixture position slot channel cavity mold mould supplier vendor manufacturer maker brand \
         model design version revision rev material grade alloy resin colour color region country \
         city plant factory customer fleet well panel plate heat block side axle wheel hand sex \
         gender method instrument treatment arm team crew project matrix medium orientation \
         direction charge los prüfer standort calibrated checked verified approved reviewed signed \
         certified inspected",
    ),
    (Hint::Note, "note notes comment comments description text bemerkung kommentar observations"),
];

/// Names that are known by any of their words, in order of precedence.
pub const ANY_WORD: [(Hint, &str); 7] = [
    (Hint::Mode, "mode cause reason defect fault mechanism ursache"),
    (
        Hint::Population,
        "analyte constituent parameter param characteristic chemical compound substance \
         pollutant contaminant determinand variable property element",
    ),
    (Hint::Money, "cost costs price amount usd eur gbp paid fee claim invoice preis kosten"),
    (Hint::Calendar, CALENDAR),
    (
        Hint::PerhapsStatus,
        "status state outcome zustand statut stato estado état etat condition disposition fate flag flags remark remarks qual \
         code tag indicator ind event censor",
    ),
    (Hint::Measure, MEASURE),
    (
        Hint::Condition,
        "temperature temp celsius kelvin humidity rh voltage volts kv pressure load stress strain \
         speed rpm hz current power width thickness depth length diameter height area volume mass \
         weight density ph lat latitude lon longitude elevation ambient size spec tolerance \
         target nominal dilution temperatur temperatura amplitude dose",
    ),
];

pub const TIME: &str = "time times t ttf tbf life lifetime lifetimes lives duration hours hrs \
    minutes seconds days weeks months years cycles revolutions miles mileage km kilometers \
    kilometres distance strength laufzeit zeit lebensdauer stunden zyklen temps durée heures \
    tiempo horas tempo kilocycles megacycles kcycles survival survtime survivaltime futime stime \
    failtime tijd durata vida";
/// Names of what a specimen bore. One that broke may still have "passed".
pub const STRENGTHS: &str = "strength breakdown fracture rupture ultimate burst breaking";
pub const CONCENTRATION: &str = "concentration conc konzentration mg ug µg μg ng ppm ppb";
pub const MEASURE: &str = "result results value values measurement measured reading age odometer \
    breakdown fracture rupture ultimate burst breaking failure uts mor wind messwert wert ergebnis";
/// The measures that can only be cut short from above.
pub const LIFELIKE: &str =
    "age odometer breakdown fracture rupture ultimate burst breaking failure";
pub const CALENDAR: &str = "date datum fecha timestamp stamp datetime year month week day yr";
/// After these, "start" or "entry" only says where the clock began.
pub const SINCE: &str = "since after elapsed";
pub const ENTRY: &str = "entry enter entered enrolment enrollment eintritt";
pub const LIMIT: &str = "lod loq lloq mdl rl dl pql mrl eql rdl lor idl bg nwg";
pub const OF_A_LIMIT: &str = "detection reporting report quantitation quantification detect";
pub const BELOW: &str = "below less under";
pub const START: &str = "start tstart begin beginn t0";
pub const LOWER: &str = "lower left from";
pub const UPPER: &str = "upper right to";
/// Words that may stand beside "lower" and "upper" in the name of an interval's end.
pub const OF_AN_END: &str = "bound end endpoint interval time t x age hours days cycles";

/// Words for the date on which a life began, and for that on which it ended.
pub const FIRST_DATE: &str = "start started begin from install installed installation ship shipped \
    shipment sale sold purchase purchased commissioned commissioning manufactured manufacture mfg \
    built build delivered delivery fitted deployed inservice service in birth born einbau \
    einbaudatum inbetriebnahme";
pub const LAST_DATE: &str = "end ended stop stopped tstop to until removed removal return returned \
    fail failed failure claim replaced replacement retired repair repaired out exit last death \
    died decommissioned ausbau ausbaudatum ausfall ausfalldatum";

/// "Number of" and "units": a name of one word from each list is a count.
pub const HOW_MANY: &str = "n no nb num number count qty quantity";
pub const COUNTED: &str = "events failures units items parts pieces pcs specimens samples obs \
    observations cases devices components subjects occurrences";
pub const SHIPPED: &str = "shipped ship shipments sold sales qty quantity units volume produced";

/// The two columns of a table that keeps failures and suspensions apart.
pub const FAILURES: &str = "failed failure failures event events dead deaths ausfälle ausgefallen";
pub const SUSPENSIONS: &str = "suspended suspension suspensions censored censor censoring survivors runouts withdrawn removed";
/// Of these, the names that are a code when they stand alone.
pub const CODES: &str = "event failure censor censoring";
/// Words that leave the meaning of such a name as it is.
pub const FILLERS: &str = "n no num number of to count qty right time times hours cycles";

/// Columns whose letters are never a status: F is female or front there.
pub const LETTERED: &str = "side position axle wheel hand sex gender grade";

/// Names that say what yes and no mean, though they do not make their column the status.
pub const YES_IS_RUNNING: &str = "alive active inservice operating working survivor unbroken";
pub const YES_IS_FAILED: &str = "broken broke fractured ruptured observed";
/// Names for a status, in several languages.
pub const A_STATUS: &str = "status state outcome disposition fate flag indicator ind event zustand statut stato estado état etat";
/// Words in the names of columns that may be filled in only for the units that failed.
pub const OF_A_FAILURE: &str =
    "failure failed fail fracture rupture repair replaced replacement claim return";
/// Words in the names of the columns of a life table, whose rows are ages and not units.
pub const OF_A_LIFE_TABLE: &str =
    "survivors surviving survival remaining risk cumulative cum failed";
/// Words that leave a name for a time one for the lifetime, as "labour" in "labour hours" does not.
pub const OF_A_LIFE: &str = "to at in on of until failure operating operation run running service \
    test total flight engine use usage age odometer";
/// Last words of names that have a use of their own, and that some files give to counts.
pub const SIZES: &str = "no nr obs size amount";

/// Conditions that a test sets, because they shorten life.
pub const STRESSES: &str = "temperature temp temperatur temperatura celsius kelvin humidity rh voltage volts kv \
    pressure load stress strain amplitude speed rpm current power dose";
/// Names of things that are repaired, or are measured again and again.
pub const REPAIRABLE: &str = "id unit serial system asset engine pump motor machine vehicle truck \
    aircraft equipment component device patient subject";
/// Names under which two or three numbers, however large, may be the codes of a status.
pub const OF_A_CODE: &str = "status state outcome code flag tag indicator ind event";
/// Names of a count of failures, and those of them that are never a status.
pub const OF_FAILURES: &str =
    "fail failed failure failures fails dead deaths events cracked numfail nfail";
pub const MANY_FAILURES: &str = "failures fails deaths numfail nfail number num n no count qty";
/// What may follow a name to say how its column is coded.
pub const LEGENDS: [&str; 6] = ["yes/no", "y/n", "0/1", "1/0", "true/false", "ja/nein"];

/// Names of a number that belongs to one unit for life.
pub const SERIALS: &str = "serial sn vin asset";
