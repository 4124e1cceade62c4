//! Reading a file with options in JSON, and what to expect of it.

pub use weibull_inference::Observation::{self, Below, Between, Failed, Running};
pub use weibull_input::{Alternative, Data, Error, Options, WarningKind};

pub const THREE: [Observation; 3] = [Failed(12.5), Running(20.0), Failed(31.0)];

/// `options` is the inside of a JSON object, with single quotes.
pub fn options(options: &str) -> Options {
    serde_json::from_str(&format!("{{{}}}", options.replace('\'', "\""))).unwrap()
}

pub fn read(file: impl AsRef<[u8]>, with: &str) -> Result<Data, Error> {
    weibull_input::read(file.as_ref(), "file", &options(with))
}

/// The options that each reading sets, as `entry=start time=stop`.
fn offered(readings: &[Alternative]) -> String {
    let unset = serde_json::to_value(Options::default()).unwrap();
    let line = |reading: &Alternative| {
        let options = serde_json::to_value(&reading.options).unwrap();
        let set = options.as_object().unwrap().iter().filter(|(key, value)| unset[key] != **value);
        let set = set.map(|(key, value)| format!(" {key}={value}").replace(['"', '[', ']'], ""));
        set.collect::<String>() + "\n"
    };
    readings.iter().map(line).collect()
}

fn shown(file: &[u8]) -> String {
    if file.starts_with(b"PK") {
        "a workbook".into()
    } else {
        format!("{:?}", String::from_utf8_lossy(file))
    }
}

pub fn units(data: &Data) -> Vec<Observation> {
    data.rows.iter().flat_map(|&(observation, count)| vec![observation; count as usize]).collect()
}

/// The data, which must have come with no warning.
#[track_caller]
pub fn quietly(file: impl AsRef<[u8]>, with: &str) -> Data {
    let text = shown(file.as_ref());
    let data = match read(file, with) {
        Ok(data) => data,
        Err(error) => panic!("{text}: {error}"),
    };
    assert_eq!(data.reading.warnings, [], "{text}");
    data
}

#[track_caller]
pub fn assert_reads(file: impl AsRef<[u8]>, with: &str, expected: &[Observation]) {
    assert_eq!(units(&quietly(&file, with)), expected, "{}", shown(file.as_ref()));
}

#[track_caller]
pub fn assert_stops(file: impl AsRef<[u8]>, with: &str, words: &str) {
    let text = shown(file.as_ref());
    let error = read(file, with).expect_err(&text);
    let help = error.help.as_deref().unwrap_or_default();
    let said = format!("{error} ({help})\n{}", offered(&error.readings));
    assert!(said.contains(words), "{text}: {said}");
}

/// Expects one warning, and returns the data.
#[track_caller]
pub fn assert_warns(file: impl AsRef<[u8]>, with: &str, kind: WarningKind, words: &str) -> Data {
    let text = shown(file.as_ref());
    let data = match read(file, with) {
        Ok(data) => data,
        Err(error) => panic!("{text}: {error}"),
    };
    let said = |one: &weibull_input::Warning| {
        (one.kind, format!("{}\n{}", one.message, offered(&one.readings)))
    };
    let warnings: Vec<_> = data.reading.warnings.iter().map(said).collect();
    assert!(
        matches!(&warnings[..], [one] if one.0 == kind && one.1.contains(words)),
        "{text}: {warnings:?}"
    );
    data
}

/// A comma-separated file, from its header and its columns, whose cells stand between bars.
pub fn table(header: &str, columns: &[&str]) -> String {
    let columns: Vec<Vec<&str>> =
        columns.iter().map(|column| column.split('|').collect()).collect();
    let row =
        |row: usize| columns.iter().map(|column| column[row]).collect::<Vec<_>>().join(",") + "\n";
    format!("{header}\n{}", (0..columns[0].len()).map(row).collect::<String>())
}
