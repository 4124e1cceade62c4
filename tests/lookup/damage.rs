//! Damaged grids are refused with the cause, and no file can cause a panic.

use crate::seeded;
use proptest::prelude::*;
use proptest::sample::Index;
use weibull_lookup::internal::envelope::{Envelope, GRID, PREFIX};
use weibull_lookup::{Design, FitTest, Options, Plan, Scheme, Simulate, Spread, Tables};

const FILES: [&[u8]; 3] = [
    include_bytes!("../formats/1/tolerance.grid"),
    include_bytes!("../formats/1/fit.grid"),
    include_bytes!("../formats/1/later.grid"),
];

const FIRST: Envelope = Envelope { version: 1, ..GRID };

fn open(bytes: &[u8]) -> Result<Tables, String> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("mine.grid"), bytes).unwrap();
    Tables::from_dir(folder.path()).map_err(|error| error.to_string())
}

#[test]
fn each_kind_of_damage_is_named() {
    let changed = |at: usize| {
        let mut bytes = FILES[0].to_vec();
        bytes[at] += 1;
        bytes
    };
    for (bytes, cause) in [
        (Vec::new(), "truncated"),
        (FILES[0][..500].to_vec(), "truncated"),
        ([FILES[0], b"\n"].concat(), "altered"),
        (changed(0), "magic bytes"),
        (Envelope { version: 3, ..GRID }.seal(&FILES[0][PREFIX..]), "format version 3"),
        (changed(600), "checksum"),
        (FIRST.seal(&FILES[0][PREFIX..FILES[0].len() - 4]), "malformed"),
        (
            FIRST.seal(&[&FILES[0][PREFIX..FILES[0].len() - 4], &f32::NAN.to_le_bytes()].concat()),
            "not finite",
        ),
    ] {
        let error = open(&bytes).unwrap_err();
        assert!(error.contains("mine.grid") && error.contains(cause), "{error}");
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
    fn any_cut_or_changed_byte_is_refused(file in 0..3_usize, at: Index, change in 1..=255_u8) {
        let (mut bytes, at) = (FILES[file].to_vec(), at.index(FILES[file].len()));
        prop_assert!(open(&bytes[..at]).is_err());
        bytes[at] ^= change;
        prop_assert!(open(&bytes).is_err());
    }

    /// The checksum is made to match, so the changes reach the decoder and the interpolation.
    #[test]
    fn nonsense_under_a_right_checksum_gives_an_error_or_a_finite_answer(
        file in 0..3_usize,
        in_header: bool,
        changes in prop::collection::vec((any::<Index>(), any::<u8>()), 1..40),
    ) {
        let mut payload = FILES[file][PREFIX..].to_vec();
        let (reach, count) = if in_header { (260, 2) } else { (payload.len(), 40) };
        changes.iter().take(count).for_each(|(at, byte)| payload[at.index(reach)] = *byte);
        let Ok(tables) = open(&FIRST.seal(&payload)) else { return Ok(()) };
        let options = Options::new().tables(tables).simulate(Simulate::Never);
        let scheme = Scheme::with_options(6, &[1, 2, 4], &options)?;
        let mut answers = vec![scheme.order_statistic(5, Spread::U2, 0.7), scheme.order_statistic_level(5, Spread::Ua, 0.4)];
        for (n, r) in [(5, 5), (10, 10), (31, 10), (1000, 1000)] {
            let design = Design::with_options(n, r, &options)?;
            answers.extend([
                design.shape(0.9),
                design.shape_level(1.1),
                design.tolerance(0.1, 0.99),
                design.tolerance_level(0.7, -0.2),
                design.reliability(0.9, 0.2),
                design.prediction(Plan::new(1, 2, 3)?, 0.5),
                design.shape_ratio(&design, 0.6),
                design.unbiasing(),
                design.fit_test(FitTest::Ad, 0.9),
                design.fit_test_level(FitTest::Ks, 0.2),
            ]);
        }
        prop_assert!(answers.iter().flatten().all(|factor| factor.value.is_finite() && factor.error.is_finite()));
    }
}
