//! Damaged grids are refused with the cause, and no file can cause a panic.

use crate::seeded;
use proptest::prelude::*;
use proptest::sample::Index;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use weibull_lookup::internal::envelope::{Envelope, GRID, PREFIX};
use weibull_lookup::internal::{Grid, encode, tables_of};
use weibull_lookup::{
    Design, Distribution, Error, FitTest, Options, Plan, Scheme, Simulate, Spread, Tables,
};

const FILES: [&[u8]; 9] = [
    include_bytes!("../formats/1/tolerance.grid"),
    include_bytes!("../formats/1/fit.grid"),
    include_bytes!("../formats/1/later.grid"),
    include_bytes!("../formats/2/sizes.grid"),
    include_bytes!("../formats/2/fit.grid"),
    include_bytes!("../formats/2/later.grid"),
    include_bytes!("../formats/2/tolerance.grid"),
    include_bytes!("../formats/2/plain.grid"),
    include_bytes!("../formats/3/normal.grid"),
];
const SURFACE: &[u8] = FILES[3];
const CURVES: &[u8] = FILES[4];

fn open(bytes: &[u8]) -> Result<Tables, String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("mine.grid"), bytes).unwrap();
    Tables::from_dir(folder.path()).map_err(|error| error.to_string())
}

/// `file` under a right checksum, after `change` to its payload, whose body starts at the index given.
fn resealed(file: &[u8], change: impl FnOnce(&mut Vec<u8>, usize)) -> Vec<u8> {
    let (grid, mut payload) = (Grid::read(file.to_vec()).unwrap(), file[PREFIX..].to_vec());
    change(&mut payload, encode(grid.header()).unwrap().len());
    Envelope { version: grid.version(), ..GRID }.seal(&payload)
}

#[test]
fn each_kind_of_damage_is_named() {
    let changed = |at: usize| {
        let mut bytes = FILES[0].to_vec();
        bytes[at] += 1;
        bytes
    };
    let with_word = |file, word: usize, bits: u32| {
        resealed(file, |payload, body| {
            payload[body + 4 * word..][..4].copy_from_slice(&bits.to_le_bytes());
        })
    };
    let cut = |file, kept: usize| resealed(file, |payload, body| payload.truncate(body + kept));
    let longer = |file| resealed(file, |payload, _| payload.push(0));
    for (bytes, cause) in [
        (Vec::new(), "truncated"),
        (FILES[0][..500].to_vec(), "truncated"),
        ([FILES[0], b"\n"].concat(), "altered"),
        (changed(0), "magic bytes"),
        (changed(600), "checksum"),
        (Envelope { version: 4, ..GRID }.seal(&FILES[0][PREFIX..]), "format version 4"),
        // The checksum does not cover the version, so each body must fail as the other kind.
        (changed(8), "malformed"),
        (GRID.seal(&FILES[1][PREFIX..]), "malformed"),
        (Envelope { version: 1, ..GRID }.seal(&SURFACE[PREFIX..]), "malformed"),
        (cut(FILES[0], 400), "its axes need"),
        (with_word(FILES[0], 7, f32::NAN.to_bits()), "not finite"),
        (cut(SURFACE, 12), "levels cannot fit"),
        (longer(SURFACE), "its axes need"),
        (with_word(SURFACE, 0, 3), "its rank is 3"),
        (with_word(SURFACE, 0, u32::MAX), "its rank is 4294967295"),
        (with_word(SURFACE, 1, 3), "the nodes of level 0"),
        (with_word(SURFACE, 5, u32::MAX - 3), "the nodes of level 4"),
        (with_word(SURFACE, 12, f32::INFINITY.to_bits()), "not finite"),
        (cut(CURVES, 20), "rows cannot fit"),
        (longer(CURVES), "codes do not end"),
        (with_word(CURVES, 4, u32::MAX), "do not follow"),
        (with_word(CURVES, 3, f32::NAN.to_bits()), "not finite"),
    ] {
        let error = open(&bytes).unwrap_err();
        assert!(error.contains("mine.grid") && error.contains(cause), "no {cause} in: {error}");
    }
}

#[test]
fn a_folder_without_grids_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    assert!(Tables::from_dir(folder.path()).unwrap_err().to_string().contains("no .grid file"));
    assert!(
        Tables::from_dir(folder.path().join("absent")).unwrap_err().to_string().contains("absent")
    );
}

#[test]
fn the_files_that_macos_and_editors_leave_beside_a_grid_are_passed_over() {
    let folder = tempfile::tempdir().unwrap();
    for name in ["._mine.grid", ".#mine.grid"] {
        std::fs::write(folder.path().join(name), b"\0\x05\x16\x07").unwrap();
    }
    assert!(Tables::from_dir(folder.path()).unwrap_err().to_string().contains("no .grid file"));
    std::fs::write(folder.path().join("mine.grid"), FILES[0]).unwrap();
    assert_eq!(
        Tables::from_dir(folder.path()).unwrap().version(),
        open(FILES[0]).unwrap().version()
    );
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn any_cut_or_changed_byte_is_refused(file in 0..FILES.len(), at: Index, change in 1..=255_u8) {
        let (mut bytes, at) = (FILES[file].to_vec(), at.index(FILES[file].len()));
        prop_assert!(open(&bytes[..at]).is_err());
        bytes[at] ^= change;
        prop_assert!(open(&bytes).is_err());
    }
}

/// How many of a spread of queries the grid answers.
fn answered(grid: Grid) -> Result<usize, Error> {
    let options = Options::new().tables(tables_of(&[grid])).simulate(Simulate::Never);
    let scheme = Scheme::with_options(6, &[1, 2, 4], &options)?;
    let mut answers = vec![
        scheme.order_statistic(5, Spread::U2, 0.7),
        scheme.order_statistic_level(5, Spread::Ua, 0.4),
    ];
    for (n, r) in [(4, 4), (5, 5), (10, 10), (31, 10), (12, 12), (90, 25), (1000, 1000)] {
        let design = Design::with_options(n, r, &options)?;
        let normal = Design::with_distribution(n, r, Distribution::Normal, &options)?;
        answers.extend([
            normal.tolerance(0.1, 0.9),
            normal.reliability(0.9, 0.2),
            design.shape(0.8),
            design.shape_level(1.1),
            design.tolerance(0.1, 0.999),
            design.tolerance(0.999_999, 0.001),
            design.tolerance_level(0.7, -0.2),
            design.reliability(0.9, 0.2),
            design.prediction(Plan::new(1, 2, 3)?, 0.5),
            design.prediction_level(Plan::new(1, 2, 3)?, 0.1),
            design.shape_ratio(&design, 0.6),
            design.unbiasing(),
            design.fit_test(FitTest::Ad, 0.9),
            design.fit_test_level(FitTest::Ks, 0.2),
        ]);
    }
    Ok(answers.iter().flatten().count())
}

/// The checksum is made to match, so the changes reach the decoder and the interpolation. A panic
/// fails the test, and so does a fuzzing that stops short of them. `WEIBULL_FUZZ_CASES` sets a longer run.
#[test]
fn nonsense_under_a_right_checksum_is_refused_or_read_without_a_panic() {
    let cases = std::env::var("WEIBULL_FUZZ_CASES").map_or(400, |cases| cases.parse().unwrap());
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    for file in FILES {
        let (mut refused, mut answering) = (0, 0);
        for case in 0..cases {
            let bytes = resealed(file, |payload, body| {
                // The axes end the header, and what places the values starts the body.
                let (places, count) = match case % 4 {
                    0 => (0..body, 2),
                    1 => (body - 30..body + 60, 1),
                    2 => (body..payload.len(), 2),
                    _ => (body..payload.len(), 40),
                };
                for _ in 0..count {
                    let at = rng.random_range(places.clone());
                    let bytes =
                        [0, 0x7f, 0xff, payload[at] ^ 1 << rng.random_range(0..8), rng.random()];
                    payload[at] = bytes[rng.random_range(0..bytes.len())];
                }
            });
            match Grid::read(bytes) {
                Ok(grid) => answering += usize::from(answered(grid).unwrap() > 0),
                Err(_) => refused += 1,
            }
        }
        assert!(refused > cases / 20 && answering > cases / 5, "{refused} {answering}");
    }
}
