//! Harmless columns, the order of the columns and the dialect change nothing, and raise no warning.

use crate::support::*;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

type Column = (&'static str, Vec<String>);

/// The columns of one of the usual layouts, and the observations that they stand for.
fn sample(random: &mut ChaCha8Rng, rows: usize) -> (Vec<Column>, Vec<(Observation, u64)>) {
    let mut times: Vec<f64> = (0..rows)
        .map(|_| (1e5 * (-random.random::<f64>().ln()).sqrt()).round() / 100.0 + 0.25)
        .collect();
    times.iter_mut().for_each(|time| *time = format!("{time:.2}").parse().unwrap());
    let censored: Vec<bool> =
        (0..rows).map(|row| row == 1 || (row > 2 && random.random_bool(0.3))).collect();
    let counts: Vec<u64> = (0..rows).map(|_| random.random_range(1..6)).collect();
    let each = |cell: &dyn Fn(usize) -> String| (0..rows).map(cell).collect::<Vec<_>>();
    let time = |row: usize| format!("{:.2}", times[row]);
    let coded = |no: &str, yes: &str| each(&|row| if censored[row] { yes } else { no }.into());
    let (columns, kind, counted): (Vec<Column>, fn(f64) -> Observation, _) =
        match random.random_range(0..7) {
            0 => (vec![("Hours", each(&time))], Failed, false),
            1 => (vec![("Strength (MPa)", each(&time))], Failed, false),
            2 => (vec![("time", each(&time)), ("status", coded("F", "S"))], Running, false),
            3 => (
                vec![
                    ("cycles", each(&time)),
                    ("event", coded("1", "0")),
                    ("qty", each(&|row| counts[row].to_string())),
                ],
                Running,
                true,
            ),
            4 => (vec![("Result", each(&time)), ("Flag", coded("", "U"))], Below, false),
            5 => (
                vec![(
                    "Lead",
                    each(&|row| if censored[row] { "<" } else { "" }.to_owned() + &time(row)),
                )],
                Below,
                false,
            ),
            _ => (
                vec![
                    ("lower", each(&time)),
                    ("upper", each(&|row| if censored[row] { String::new() } else { time(row) })),
                ],
                Running,
                false,
            ),
        };
    let observation = |row: usize| {
        (
            if censored[row] { kind } else { Failed }(times[row]),
            if counted { counts[row] } else { 1 },
        )
    };
    (columns, (0..rows).map(observation).collect())
}

const KINDS: usize = 24;

fn harmless(random: &mut ChaCha8Rng, kind: usize, rows: usize) -> Column {
    let mut among = |name, values: &[&str]| {
        (name, (0..rows).map(|_| values[random.random_range(0..values.len())].to_owned()).collect())
    };
    match kind {
        0 => return among("Operator", &["Ann", "Bob", "Max"]),
        1 => return among("Batch", &["1", "2", "3"]),
        2 => return among("Notes", &["", "", "retested", "photo taken, see file", "ok"]),
        3 => return among("Side", &["L", "R"]),
        4 => return among("Shift", &["0", "1"]),
        5 => return among("Temperature", &["23"]),
        6 => return among("Paint", &["red", "green", "blue", "white"]),
        7 => return among("Sex", &["F", "M"]),
        8 => return among("Spare", &[""]),
        9 => return among("Units", &["ug/l"]),
        10 => return among("State", &["CA", "TX", "SD"]),
        11 => return among("QA status", &["Approved"]),
        _ => {}
    }
    let cell = |row: usize| match kind {
        12 => ("No", (row + 1).to_string()),
        13 => ("Serial number", random.random_range(100_000..999_999).to_string()),
        14 => ("Specimen", format!("U{}", row + 1)),
        15 => (
            "Test date",
            format!("2024-{:02}-{:02}", random.random_range(1..13), random.random_range(1..29)),
        ),
        16 => ("Humidity (%)", format!("{:.1}", random.random_range(30.0..60.0))),
        17 => ("Weight", random.random_range(240..260).to_string()),
        18 => ("Price", format!("{:.2}", random.random_range(5.0..900.0))),
        19 => (
            "Logged",
            format!("{}:{:02}:00", random.random_range(8..17), random.random_range(0..60)),
        ),
        20 => {
            ("Part", format!("{}-{}", random.random_range(10..50), random.random_range(100..999)))
        }
        21 => ("Year", random.random_range(2015..2025).to_string()),
        22 => ("zz", format!("{:.2}", random.random_range(-5.0..5.0))),
        _ => ("Run", (row + 101).to_string()),
    };
    let (names, cells): (Vec<_>, Vec<_>) = (0..rows).map(cell).unzip();
    (names[0], cells)
}

fn write(random: &mut ChaCha8Rng, columns: &[Column]) -> Vec<u8> {
    let separator = [",", ";", "\t", "|"][random.random_range(0..4)];
    let (commas, quoted) = (separator != "," && random.random_bool(0.5), random.random_bool(0.3));
    let cell = |text: &str| {
        let text = if commas { text.replace('.', ",") } else { text.into() };
        if quoted || text.contains(separator) { format!("\"{text}\"") } else { text }
    };
    let mut lines =
        vec![columns.iter().map(|(name, _)| cell(name)).collect::<Vec<_>>().join(separator)];
    lines.extend((0..columns[0].1.len()).map(|row| {
        columns.iter().map(|(_, cells)| cell(&cells[row])).collect::<Vec<_>>().join(separator)
    }));
    let title = ["", "Qualification report\n\n", "\u{feff}"][random.random_range(0..3)];
    let text = (title.to_owned() + &lines.join("\n"))
        .replace('\n', ["\n", "\r\n", "\r"][random.random_range(0..3)]);
    if random.random_bool(0.1) {
        text.encode_utf16().flat_map(u16::to_le_bytes).collect()
    } else {
        text.into_bytes()
    }
}

/// The values depend on an unrelated column by chance in 1% of files, and on the humidity in 5% of
/// the 8% that have it. That is 8 of 600, and above 17 in 1 run of 500. Nothing else may warn.
#[test]
fn harmless_columns_in_any_order_and_dialect_give_the_same_rows_and_no_warning() {
    let (mut random, mut by_chance) = (ChaCha8Rng::seed_from_u64(10), 0);
    for _ in 0..600 {
        let rows = random.random_range(5..30);
        let (mut columns, expected) = sample(&mut random, rows);
        let mut kinds: Vec<usize> = (0..KINDS).collect();
        kinds.shuffle(&mut random);
        for &kind in &kinds[..random.random_range(1..4)] {
            columns.push(harmless(&mut random, kind, rows));
        }
        columns.shuffle(&mut random);
        let file = write(&mut random, &columns);
        let data = read(&file, "").unwrap_or_else(|error| panic!("{columns:?}: {error}"));
        assert_eq!(data.rows, expected, "{columns:?}");
        for warning in data.reading.warnings {
            assert_eq!(warning.kind, WarningKind::Populations, "{columns:?}: {}", warning.message);
            by_chance += 1;
        }
    }
    assert!(by_chance <= 17, "{by_chance}");
}
