//! What holds for every data file of the project: its doubts can be settled, and no change that
//! leaves its meaning alone changes the answer in silence.

use crate::support::*;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::path::{Path, PathBuf};
use weibull_input::{Role, Warning};

const FOLDERS: [&str; 5] = [
    "tests/rules",
    "tests/files",
    "../samples",
    "../cli/tests/samples",
    "../cli/tests/pinned/data",
];

struct File {
    path: PathBuf,
    bytes: Vec<u8>,
    /// From a JSON file of the same name, if there is one.
    options: Options,
}

impl File {
    fn read(&self, options: &Options) -> Result<Data, Error> {
        weibull_input::read(&self.bytes[..], &self.path.display().to_string(), options)
    }
}

fn files(folders: &[&str]) -> Vec<File> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let entries = folders.iter().flat_map(|folder| std::fs::read_dir(root.join(folder)).unwrap());
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|end| end != "json" && end != "md"));
    paths.retain(|path| !path.ends_with("expected.csv"));
    paths.sort();
    let file = |path: PathBuf| {
        let options = std::fs::read(path.with_extension("json"));
        let options =
            options.map_or(Options::default(), |json| serde_json::from_slice(&json).unwrap());
        File { bytes: std::fs::read(&path).unwrap(), path, options }
    };
    paths.into_iter().map(file).collect()
}

#[test]
fn each_rule_is_raised_by_the_file_of_its_name() {
    let misses = |file: &File| {
        let raised = file.read(&file.options).map(|data| data.reading.warnings);
        let is_own = |warning: &Warning| file.path.file_stem().unwrap() == warning.rule;
        (!raised.as_ref().is_ok_and(|all| all.iter().any(is_own)))
            .then(|| format!("{:?}: {raised:?}", file.path))
    };
    assert_eq!(Vec::from_iter(files(&FOLDERS[..1]).iter().filter_map(misses)), [""; 0]);
}

#[test]
fn each_offered_reading_runs_and_settles_its_doubt_and_keeps_the_other_roles() {
    let mut tried = 0;
    for file in files(&FOLDERS) {
        let data = match file.read(&file.options) {
            Ok(data) => data,
            Err(error) => {
                assert!(
                    !error.readings.is_empty() || error.help.is_some() || error.row.is_some(),
                    "{error}"
                );
                error
                    .readings
                    .iter()
                    .for_each(|reading| drop(file.read(&reading.options).unwrap()));
                tried += error.readings.len();
                continue;
            }
        };
        for doubt in &data.reading.warnings {
            for reading in &doubt.readings {
                let context = format!("{:?}: {}", file.path, reading.meaning);
                let again = file.read(&reading.options).expect(&context).reading;
                let is_same =
                    |other: &Warning| other.rule == doubt.rule && other.columns == doubt.columns;
                assert!(!again.warnings.iter().any(is_same), "{context}");
                for (before, after) in data.reading.columns.iter().zip(&again.columns) {
                    let is_settled = matches!(
                        before.role,
                        Role::Status | Role::Count | Role::Entry | Role::Limit
                    );
                    let is_in_doubt = doubt.columns.contains(&before.number)
                        || reading.options.status != file.options.status;
                    assert!(!is_settled || is_in_doubt || before.role == after.role, "{context}");
                }
                tried += 1;
            }
        }
    }
    assert!(tried > 150, "{tried}");
}

/// A plain table's header and rows.
#[derive(Clone)]
struct Grid(Vec<Vec<String>>);

impl Grid {
    fn of(file: &File) -> Option<Self> {
        let text = std::str::from_utf8(&file.bytes)
            .ok()
            .filter(|text| !text.contains(['"', '\t', ';']))?;
        let rows: Vec<Vec<String>> =
            text.lines().map(|line| line.split(',').map(String::from).collect()).collect();
        let is_plain =
            rows.iter().all(|row| row.len() == rows[0].len()) && rows[0][0].parse::<f64>().is_err();
        (is_plain && file.path.extension()? == "csv" && file.options == Options::default())
            .then_some(Self(rows))
    }

    fn text(&self) -> String {
        self.0.iter().map(|row| row.join(",") + "\n").collect()
    }

    fn with_column(mut self, name: &str, mut cell: impl FnMut(usize) -> String) -> String {
        self.0[0].push(name.into());
        self.0.iter_mut().enumerate().skip(1).for_each(|(at, row)| row.push(cell(at)));
        self.text()
    }
}

/// The sample, and whether it came with a doubt.
fn answer(text: &str) -> Option<(weibull_inference::Sample, bool)> {
    let data = read(text, "").ok()?;
    Some((data.sample().unwrap(), !data.reading.warnings.is_empty()))
}

/// The tables that are read with no doubt, each with its sample.
fn plain_tables() -> Vec<(PathBuf, Grid, weibull_inference::Sample)> {
    let plain = |file: File| {
        let grid = Grid::of(&file)?;
        let (sample, _) = answer(&grid.text()).filter(|(_, in_doubt)| !in_doubt)?;
        Some((file.path, grid, sample))
    };
    files(&FOLDERS).into_iter().filter_map(plain).collect()
}

#[test]
fn renamed_shuffled_reordered_or_under_prose_a_file_gives_the_same_answer_or_a_doubt() {
    const PROSE: [&str; 3] = [
        "Endurance test, second series\n\n",
        "Tested in 2019, on 3 rigs, by the \"night\" shift.\nSee report 12.\n\n",
        "Results\n",
    ];
    let (mut random, mut faults) = (ChaCha8Rng::seed_from_u64(19), Vec::new());
    let tables = plain_tables();
    assert!(tables.len() > 40, "{}", tables.len());
    for (path, grid, sample) in tables {
        let mut renamed = grid.clone();
        renamed.0[0] = (1..=grid.0[0].len()).map(|number| format!("V{number}")).collect();
        let mut changed = vec![("renamed", renamed.text())];
        for prose in PROSE {
            let mut shuffled = grid.clone();
            shuffled.0[1..].shuffle(&mut random);
            let mut order: Vec<usize> = (0..grid.0[0].len()).collect();
            order.shuffle(&mut random);
            let reordered =
                grid.0.iter().map(|row| order.iter().map(|&at| row[at].clone()).collect());
            changed.push(("shuffled", shuffled.text()));
            changed.push(("reordered", Grid(reordered.collect()).text()));
            changed.push(("under prose", prose.to_owned() + &grid.text()));
        }
        for (change, text) in changed {
            if answer(&text).is_some_and(|(other, in_doubt)| !in_doubt && other != sample) {
                faults.push(format!("{path:?} {change}"));
            }
        }
    }
    assert_eq!(faults, [""; 0]);
}

/// The humidity is tested at 5%. A chart, a row of units or a second header takes no further column.
#[test]
fn identifiers_notes_or_unrelated_numbers_change_no_answer_and_seldom_raise_a_doubt() {
    let (mut random, mut faults, mut doubts) =
        (ChaCha8Rng::seed_from_u64(20), Vec::new(), Vec::new());
    let mut tables = plain_tables();
    tables.retain(|(_, grid, _)| {
        grid.0[1..].iter().all(|row| row.concat().contains(char::is_numeric))
    });
    tables.retain(|(_, grid, _)| !grid.0[0].contains(&"Shipped".into()));
    for (path, grid, sample) in &tables {
        let notes = ["", "", "retested", "photo taken", "new fixture"];
        for (added, text) in [
            (
                "identifiers",
                grid.clone().with_column("Serial", |row| format!("K{}", 7919 * row % 1000)),
            ),
            (
                "notes",
                grid.clone().with_column("Notes", |_| notes[random.random_range(0..5)].into()),
            ),
            (
                "numbers",
                grid.clone()
                    .with_column("Humidity", |_| format!("{:.1}", random.random_range(30.0..60.0))),
            ),
        ] {
            match answer(&text) {
                Some((other, false)) if other == *sample => {}
                Some((other, _)) if other != *sample => {
                    faults.push(format!("{path:?} with {added}"))
                }
                _ => doubts.push(format!("{path:?} with {added}")),
            }
        }
    }
    assert_eq!(faults, [""; 0]);
    assert!(20 * doubts.len() <= 3 * tables.len(), "{doubts:#?}");
}

#[test]
fn no_source_file_spells_a_flag_of_the_command() {
    let mut folders = vec![Path::new(env!("CARGO_MANIFEST_DIR")).join("src")];
    while let Some(folder) = folders.pop() {
        for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            let Ok(text) = std::fs::read_to_string(&path) else {
                folders.push(path);
                continue;
            };
            let is_flag = |(at, _): (usize, &str)| {
                text[at + 2..].starts_with(|c: char| c.is_ascii_lowercase())
            };
            assert!(!text.match_indices("--").any(is_flag), "{path:?}");
        }
    }
}
