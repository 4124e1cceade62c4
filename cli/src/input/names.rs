//! What a column's name says about its use.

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
pub enum Role {
    Time,
    /// A measurement for which "censored" may well mean below a detection limit.
    Concentration,
    Status(Sense),
    Count,
    /// A name that some files give to counts and others to something else.
    PerhapsCount,
    Lower,
    Upper,
    /// A row's name or number.
    Label,
    Other,
}

/// Names that must match whole, in lower case and without spaces or punctuation.
const WHOLE_NAMES: [(Role, &str); 14] = [
    (Role::Status(Sense::Status), "status event delta eventobserved ereignis"),
    (
        Role::Status(Sense::Failed),
        "failed isfailed failure fail events dead died death deaths uncensored ausgefallen ausfall",
    ),
    (Role::Status(Sense::Censored), "censored iscensored zensiert"),
    (Role::Status(Sense::Running), "suspended suspension running survived runout rightcensored"),
    (Role::Status(Sense::Censoring), "cens censor censoring cen cnsr"),
    (Role::Status(Sense::Detected), "detected detect"),
    (Role::Status(Sense::NonDetect), "nondetect nondetects nd bdl leftcensored"),
    (Role::Status(Sense::Qualifier), "qualifier labqualifier resultqualifier remarkcode"),
    (Role::Status(Sense::Unknown), "state fs fors statefors outcome zustand"),
    (Role::Count, "count counts qty quantity freq n anzahl numberinstate numberofunits"),
    (Role::PerhapsCount, "number num frequency weight weights wt units failures menge"),
    (Role::Lower, "lower left from lo low l lowerbound lowertime timelower lastinspected"),
    (Role::Upper, "upper right to hi high r upperbound uppertime timeupper"),
    (Role::Label, "id index row rownames obs no nr unit item serial sample specimen rank unnamed0"),
];

const TIME_WORDS: &str = "time times t ttf tbf life lifetime lifetimes lives duration hours hrs \
    minutes seconds days weeks months years cycles revolutions miles mileage km kilometers \
    kilometres distance strength laufzeit zeit lebensdauer stunden zyklen temps durée heures \
    tiempo horas tempo";
const CONCENTRATION_WORDS: &str = "concentration conc konzentration mg ug µg μg ng ppm ppb";
const UNITS: &str = "h hr hrs hour hours s sec seconds ms min minutes d days weeks months years \
    cycles km mi miles m mm n kn pa kpa mpa gpa psi ksi v kv k c °c °f % - mg/l ug/l µg/l ppm ppb \
    unit units pcs";

/// Whether `word` is in a list that is separated by spaces.
pub fn listed(list: &str, word: &str) -> bool {
    list.split_ascii_whitespace().any(|entry| entry == word)
}

/// The words of a name in lower case: `timeToFailure (h)` has four.
pub fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut after_lower_case = false;
    for c in name.chars() {
        if !c.is_alphanumeric() || (c.is_uppercase() && after_lower_case) {
            spaced.push(' ');
        }
        spaced.extend(c.to_lowercase().filter(|_| c.is_alphanumeric()));
        after_lower_case = c.is_lowercase();
    }
    spaced.split_whitespace().map(String::from).collect()
}

/// A name without its letter case, spaces and punctuation.
pub fn key(name: &str) -> String {
    words(name).concat()
}

/// The use that a column's name suggests.
pub fn role(name: &str) -> Role {
    let (bare, remark) = name.split_once(['(', '[']).unwrap_or((name, ""));
    let whole = key(bare);
    if let Some(&(role, _)) = WHOLE_NAMES.iter().find(|(_, names)| listed(names, &whole)) {
        return match role {
            // "status (1 = censored)" overrides the convention, in words that only a person reads.
            Role::Status(_) if remark.contains(char::is_numeric) => Role::Status(Sense::Unknown),
            Role::Count if !remark.is_empty() => Role::PerhapsCount,
            role => role,
        };
    }
    let words = words(name);
    let has = |list| words.iter().any(|word| listed(list, word));
    if whole.is_empty() || has("id serial") {
        Role::Label
    } else if has(TIME_WORDS) && (whole == "t" || !has("t date stamp")) {
        Role::Time
    } else if has(CONCENTRATION_WORDS) {
        Role::Concentration
    } else if has("status censored censoring censor cens cen") {
        Role::Status(Sense::Unknown)
    } else if has("count qty quantity number") {
        Role::PerhapsCount
    } else {
        Role::Other
    }
}

/// Whether a cell under a column's name gives its unit.
pub fn is_unit(cell: &str) -> bool {
    let bracketed = cell.starts_with(['(', '[']) && cell.ends_with([')', ']']);
    (bracketed && !cell.contains(|c: char| c.is_ascii_digit()))
        || listed(UNITS, &cell.to_lowercase())
}
