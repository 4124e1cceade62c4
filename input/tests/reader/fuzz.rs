//! Damaged files give sound observations or an error, and never a panic.
//!
//! `WEIBULL_FUZZ_SECONDS=600 cargo test -p weibull-input fuzz` runs for longer, on new seeds.

use crate::support::*;
use crate::workbooks::{ods_parts, xlsx_parts, zipped};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use std::time::{Instant, SystemTime};
use weibull_input::Values;

const TEXTS: [&str; 12] = [
    "time,status,count\n12.5,F,1\n20,S,3\n31,F,2\n40,F,1\nTotal,,7\n",
    "Report 7\n\nWell;Result;Flag;RL\nW1;0,5;U;0,5\nW2;ND;;1\nW3;1,3 J;;1\nW4;ND<2;;2\n",
    "Installed,Removed,Status,Cost\n2020-01-15,14/02/2020 10:00,F,3\n2020-01-01,,S,4\n1 Feb 2020,20200316,F,9\n",
    "Lower\tUpper\tEvent\tn\n5\t5\tLeft\t1\n5\t9\tInterval\t2\n9\t9\tRight\t1\n",
    "Hours to failure   Tag\n------\n 310 h    1\n 1d 4h    2\n 5:30:00  1\n",
    "Month,Shipped,Feb,Mar,Apr\nJan,500,2,5,7\nFeb,620,,3,4\nMar,580,,,1\n",
    "time,event,entry,lot\n31,1,0,a\n38,0,20,b\n42,1,30,a\n47,1,35,b\n50,0,0,a\n",
    "Speed,Hours\n0-2,21\n2-4,48\n(4, 6],52\n6+,25\n",
    "Number in,State,State End,Last\nState,F or S,Time,Inspected\n1,F,12.5,0\n2,S,20,20\n",
    "Lot A,Lot B\n412,350\n455,388\n478,\n448.3,\n33.5,\n",
    "time1,time2,status\n5,1,2\n5,9,3\n9,1,0\n",
    "hours,failures,suspensions\n0,0,2\n5,2,3\n9,,4\n",
];

const PIECES: [&str; 56] = [
    ",",
    ";",
    "\t",
    " ",
    "  ",
    "|",
    "\n",
    "\n\n",
    "\r",
    "\"",
    "<",
    ">",
    "+",
    "-",
    ":",
    "/",
    ".",
    "(",
    ")",
    "#",
    "=",
    "0",
    "1",
    "2",
    "-1",
    "9999999999999999999999",
    "1e308",
    "1e-320",
    "inf",
    "NA",
    "ND",
    "U",
    "F",
    "S",
    "é",
    "İ",
    "１",
    "年",
    "\u{a0}",
    "Mean",
    "time",
    "status",
    "count",
    "entry",
    "limit",
    "date",
    " h",
    " ms",
    " weeks",
    "2020-01-01",
    "T",
    "---",
    "4294967295",
    "16384",
    "&amp;",
    "/>",
];

const OPTIONS: [&str; 16] = [
    "'time':'1'",
    "'time':'2'",
    "'status':'2'",
    "'count':'3'",
    "'lower':'1','upper':'2'",
    "'from':'1','to':'2'",
    "'as_of':'2021-01-01'",
    "'entry':'3'",
    "'limit':'4'",
    "'drop_missing':true",
    "'list':true",
    "'only':['2>0']",
    "'extras':[{'name':'1','kind':'inferred'}]",
    "'failed':['1']",
    "'skip_last':1",
    "'inspected':true",
];

fn damage(random: &mut ChaCha8Rng, text: &str) -> String {
    let mut letters: Vec<char> = text.chars().collect();
    for _ in 0..random.random_range(0..6) {
        let start = random.random_range(0..=letters.len());
        let end = letters.len().min(
            start
                + [0, 1, 2, 12, 200][random.random_range(0..5)]
                    * usize::from(random.random_bool(0.6)),
        );
        let other = TEXTS[random.random_range(0..TEXTS.len())];
        let piece: Vec<char> = match random.random_range(0..8) {
            0 => letters[start..end].repeat(2),
            1 => other.chars().skip(random.random_range(0..other.len())).take(20).collect(),
            2 => Vec::new(),
            _ => PIECES[random.random_range(0..PIECES.len())].chars().collect(),
        };
        letters.splice(start..end, piece);
    }
    letters.into_iter().collect()
}

fn file(random: &mut ChaCha8Rng) -> Vec<u8> {
    let text = TEXTS[random.random_range(0..TEXTS.len())];
    let text = damage(random, text);
    let mut parts = match random.random_range(0..10) {
        0 => xlsx_parts(&[&(text.replace(',', "|")
            + "2@\"<\"0.0|43845@yyyy-mm-dd|1.5@[h]:mm\n~=SUM(B2:B3):=5\nmerge B2:B4")]),
        1 => {
            let number = r#"office:value-type="float" office:value="5" table:number-rows-spanned="2" table:number-columns-repeated="2""#;
            let time = r#"office:value-type="time" office:time-value="PT1H" table:formula="of:=SUM([.A1:.A2])""#;
            ods_parts(&[
                ("", &[("", "Hours")]),
                (r#"table:number-rows-repeated="2""#, &[(number, "<5")]),
                ("", &[(time, "1")]),
            ])
        }
        _ => return text.into_bytes(),
    };
    let part = random.random_range(0..parts.len());
    parts[part].1 = damage(random, &parts[part].1);
    let mut bytes = zipped(&parts);
    if random.random_bool(0.1) {
        let at = random.random_range(0..bytes.len());
        bytes[at] = random.random();
    }
    bytes
}

/// Whether the file was read.
fn check(file: &[u8], with: &str) -> bool {
    let Ok(data) = read(file, with) else { return false };
    let length = |values: &Values| match values {
        Values::Numbers(numbers) => numbers.len(),
        Values::Text { places, .. } => places.len(),
    };
    assert!(
        !data.rows.is_empty() && data.extras.iter().all(|values| length(values) == data.rows.len())
    );
    assert!(data.entries.is_empty() || data.entries.len() == data.rows.len());
    assert!(data.entries.iter().all(|entry| entry.is_finite() && *entry >= 0.0));
    data.rows.iter().for_each(|&row| drop(weibull_inference::Sample::new([row]).unwrap()));
    true
}

#[test]
fn damaged_files_give_sound_observations_or_an_error() {
    let seconds =
        std::env::var("WEIBULL_FUZZ_SECONDS").map(|seconds| seconds.parse::<u64>().unwrap()).ok();
    let seed = seconds.map_or(1, |_| SystemTime::UNIX_EPOCH.elapsed().unwrap().as_secs());
    let (mut random, start, mut tried, mut accepted) =
        (ChaCha8Rng::seed_from_u64(seed), Instant::now(), 0, 0);
    while seconds.map_or(tried < 2000, |seconds| start.elapsed().as_secs() < seconds) {
        let file = file(&mut random);
        let mut with: Vec<&str> = (0..random.random_range(0..3))
            .map(|_| OPTIONS[random.random_range(0..OPTIONS.len())])
            .collect();
        with.dedup_by_key(|option| &option[..6]);
        let outcome = std::panic::catch_unwind(|| check(&file, &with.join(",")));
        accepted += usize::from(
            outcome
                .unwrap_or_else(|_| panic!("{:?} with {with:?}", String::from_utf8_lossy(&file))),
        );
        tried += 1;
    }
    println!("seed {seed}: {accepted} of {tried} files were read");
    assert!(10 * accepted > tried, "too few files reach the later stages");
}

#[test]
fn a_list_has_no_status_to_wait_for() {
    assert_stops("5,1,2\n9,1,0\n", "'status':'2','list':true", "`list`");
    assert_reads("5,S\n", "'status':'2'", &[Running(5.0)]);
}

#[test]
fn a_huge_year_is_no_date() {
    for date in ["1/5/99999999999999999", "May 1 9223372036854775807", "1.5.4611686018427387904"] {
        assert_stops(format!("time\n12\n31\n{date}\n40\n"), "", "row 4");
    }
}
