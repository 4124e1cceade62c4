//! Files in the forms that people save, and the errors for those that leave doubt.

use super::*;
use clap::Parser;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use std::io::Write;
use weibull_inference::Observation::{Below, Between, Failed, Running};

#[derive(Parser)]
struct Flags {
    #[command(flatten)]
    args: Args,
}

/// The data and the echo, or the error as "row: message (help)".
fn read_with(bytes: &[u8], flags: &str, extras: &[Extra]) -> Result<(Data, String), String> {
    let flags = Flags::parse_from(["test"].into_iter().chain(flags.split_whitespace()));
    read_from(bytes, 0, "file", &flags.args, extras).map_err(|problem| {
        format!(
            "row {}: {} ({})",
            problem.row.unwrap_or(0),
            problem.message,
            problem.help.unwrap_or_default()
        )
    })
}

#[track_caller]
fn assert_reads(file: impl AsRef<[u8]>, flags: &str, expected: &[Observation]) {
    let text = String::from_utf8_lossy(file.as_ref());
    let (data, _) =
        read_with(file.as_ref(), flags, &[]).unwrap_or_else(|error| panic!("{text:?}: {error}"));
    let units =
        data.rows.iter().flat_map(|&(observation, count)| vec![observation; count as usize]);
    assert_eq!(units.collect::<Vec<_>>(), expected, "{text:?}");
}

#[track_caller]
fn assert_stops(file: impl AsRef<[u8]>, flags: &str, words: &str) {
    let text = String::from_utf8_lossy(file.as_ref());
    let error = read_with(file.as_ref(), flags, &[]).expect_err(&text);
    assert!(error.contains(words), "{text:?}: {error}");
}

const THREE: [Observation; 3] = [Failed(12.5), Running(20.0), Failed(31.0)];

#[test]
fn layouts_and_separators_give_the_same_units() {
    for file in [
        "time,status\n12.5,F\n20,S\n31,F",
        "STATUS ; Hours \r\nF;12,5\r\nS;20\r\nF;31\r\n;\r\n",
        "time\tstatus\r12.5\tfailed\r20\tSuspended\r31\tfailed\r",
        "  time  status\n  12.5  F\n  20    S\n  31    F\n",
        "time status\n12,5 F\n20 S\n31,0 F\n",
        "\u{feff}\"time\",\"status\"\n\"12,5\",\"F\"\n\"20\",\"S\"\n\"31\",\"F\"\n",
        "12.5\n20+\n31\n",
        "12.5, >20, 31",
        "12.5 20+ 31",
        "Time to failure (h)\n12,5\n20 +\n31\n",
        "12.5,F\n20,S\n31,F\n",
        "Life test 7\n\nOperator,12\nDate,2024-05-01\n\ntime,status\nh,\n12.5,F\n\n20,S\n31,F\n",
        "sep=;\nLaufzeit;Zustand\n12,5;Ausgefallen\n20;In Betrieb\n31;Ausgefallen\n",
        "AusgefallenOderNicht;Laufzeit\nAusgefallen;12,5\nIn Betrieb;20\nAusgefallen;31\n",
        "\tMiles\tMode\t\tEvent\n\t12.5\tWear\t\tFailure\n\t20\tCensored\tCensored\n\t31\tCrack\t\tFailure\n",
        "\"\",\"x\",\"event\"\n\"1\",12.5,1\n\"2\",20,0\n\"3\",31,1\n",
        "\"time\" \"status\"\n\"1\" 12.5 2\n\"2\" 20 1\n\"3\" 31 2\n",
        "# time event\n1.25e+01 1.0\n2.0e+01 0.0\n3.1e+01 1.0\n",
        "```\n| time | status |\n|---|---|\n| 12.5 | F |\n| 20 | S |\n| 31 | F |\n```\n",
        "id,note,cycles,volts,runout\n7,\"a, \"\"b\"\"\nc\",12.5,5,no\n8,5\" bolt,20,6,yes\n9,,31,7,no\n",
    ] {
        assert_reads(file, "", &THREE);
    }
}

#[test]
fn encodings_give_the_same_units() {
    let text = "Durée\tÉtat\n12.5\tdéfaillance\n20\tcensuré\n31\tdéfaillance\n";
    for mark in ["", "\u{feff}"] {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            assert_reads(
                format!("{mark}{text}").encode_utf16().flat_map(order).collect::<Vec<_>>(),
                "",
                &THREE,
            );
        }
    }
    assert_reads(encoding_rs::WINDOWS_1252.encode(text).0, "--time durée", &THREE);
}

fn with_status(name: &str, [failed, censored]: [&str; 2]) -> String {
    format!("time,{name}\n12.5,{failed}\n20,{censored}\n31,{failed}\n")
}

#[test]
fn the_name_and_the_values_decide_the_status_together() {
    for (name, values) in [
        ("status", ["1", "0"]),
        ("Event", ["TRUE", "FALSE"]),
        ("event", ["T", "F"]),
        ("failed", ["yes", "no"]),
        ("status", ["2", "1"]),
        ("censored", ["0", "1"]),
        ("Censored", ["F", "T"]),
        ("is_censored", ["False", "True"]),
        ("suspended", ["0", "1"]),
        ("censored", ["failed", "running"]),
        ("what", ["F", "C"]),
    ] {
        assert_reads(with_status(name, values), "", &THREE);
    }
}

#[test]
fn a_status_in_doubt_stops_until_the_flag_settles_it() {
    for (name, values) in [
        ("cens", ["1", "0"]),
        ("Censor", ["0", "1"]),
        ("flag", ["1", "0"]),
        ("status", ["yes", "no"]),
        ("status", ["1", "-1"]),
        ("censored", ["1", "2"]),
        ("status (1 = censored)", ["0", "1"]),
        ("status", ["F", "X"]),
        ("status", ["F", ""]),
        ("events", ["2", "1"]),
        ("judged", ["NG", "OK"]),
        ("mode", ["wear", "censored"]),
    ] {
        assert_stops(with_status(name, values), "", "--failed");
        assert_reads(with_status(name, values), &format!("--failed {}", values[0]), &THREE);
    }
    assert_stops("time,status\n1,0\n2,1\n3,2\n", "", "--failed");
    assert_stops("12.5,1\n20,0\n31,1\n", "", "--failed");
    assert_stops("time,status,censored\n1,1,0\n2,0,1\n", "", "--status");
    assert_stops(with_status("status", ["F", "S"]), "--failed G", "no row has");
    assert_reads(with_status("flag", ["1", "0"]), "--status none", &[12.5, 20.0, 31.0].map(Failed));
}

#[test]
fn a_late_value_still_counts_toward_the_status() {
    let (data, _) =
        read_with(format!("time,status\n{}5,2\n", "9,1\n".repeat(9000)).as_bytes(), "", &[])
            .unwrap();
    assert_eq!((data.rows[0].0, data.rows[9000].0), (Running(9.0), Failed(5.0)));
}

#[test]
fn censored_concentrations_are_never_taken_for_survivors() {
    let expected = [Below(0.5), Failed(0.3), Failed(2.0)];
    let file = "\"\",Week,NH4.Orig,NH4.mg.per.L,Censored\n1,2,\"<0.5\",0.5,TRUE\n2,4,\" 0.3\",0.3,FALSE\n3,5,2,2,FALSE\n";
    assert_stops(file, "", "--time");
    assert_reads(file, "--time NH4.Orig", &expected);
    assert_reads(file, "--time nh4.mg.per.l", &expected);
    let (_, echo) = read_with(file.as_bytes(), "--time NH4.Orig", &[]).unwrap();
    assert!(echo.contains(r#""TRUE" = below the limit"#), "{echo}");
    assert_reads("lead,qualifier\n0.5,U\n0.3,J\n2,\n", "", &expected);
    assert_reads("lead,remark\n0.5,<\n0.3,\n2,\n", "", &expected);
    assert_stops("lead,qualifier\n0.5,R\n0.3,F\n", "", "--failed");
    assert_stops("lead,censored\n1,T\n1,T\n3,F\n2,F\n5,T\n9,F\n", "", "--censored left");
    assert_reads("lead,detected\n0.5,0\n0.3,1\n2,1\n", "", &expected);
    assert_stops("lead (ppb),censored\n0.5,1\n0.3,0\n2,0\n", "", "--censored left");
    assert_stops("lead,censored\n0.2,1\n0.3,0\n2,0\n", "", "--censored left");
    assert_reads("lead (ppb),censored\n0.5,1\n0.3,0\n2,0\n", "--censored left", &expected);
}

#[test]
fn failures_and_suspensions_may_have_a_column_each() {
    for file in [
        "Failures,Suspensions\n12.5,20\n31,\n",
        "failure times;right censored\n12,5;20\n31;\n",
        "id,Time to Failure,Time Censored\n1,12.5,\n2,,20\n3,31,\n",
        "time,n.risk,n.event,n.censor\n12.5,3,1,0\n20,2,0,1\n31,1,1,0\n",
        "failure times,censored\n12.5,0\n20,1\n31,0\n",
    ] {
        assert_reads(file, "", &THREE);
    }
    let table = b"hours,failed,suspended,lot\n5,2,3,a\n9,,4,b\n";
    let (data, _) =
        read_with(table, "", &[Extra { name: "lot".into(), kind: Kind::Text }]).unwrap();
    assert_eq!(data.rows, [(Failed(5.0), 2), (Running(5.0), 3), (Running(9.0), 4)]);
    assert!(matches!(&data.columns[0], Column::Text { places, .. } if places == &[0, 0, 1]));
    assert_stops("time,event,censor\n5,1,9\n9,0,9\n", "", "--status");
    assert_stops("failure time,censoring time\n5,9\n,9\n7,9\n", "", "--time");
    assert_stops("id,failures,suspensions\n1,5,\n2,,\n3,,9\n", "", "row 3: it has neither");
}

#[test]
fn intervals_may_be_open_at_either_end() {
    let expected = [Below(5.0), Between(5.0, 9.0), Between(5.0, 9.0), Failed(7.0), Running(9.0)];
    assert_reads("left,right,n\n0,5,1\n5,9,2\n7,7,1\n9,Inf,1\n", "", &expected);
    assert_reads("a\tb\tqty\n\t5\t1\n5\t9\t2\n7\t7\t1\n9\t\t1\n", "--lower a --upper 2", &expected);
    assert_stops("lower,upper\n1,2\n5,3\n", "", "row 3: the lower end, 5, is above");
    assert_stops("start,stop,event\n1,2,1\n3,5,0\n", "", "--time");
}

#[test]
fn counts_are_kept_as_counts() {
    let (data, echo) =
        read_with(b"qty,event,time\n\"1,000,000,000\",0,55\n2,1,61\n0,1,70\n", "", &[]).unwrap();
    assert_eq!(data.rows, [(Running(55.0), 1_000_000_000), (Failed(61.0), 2)]);
    assert!(
        echo.contains("1 zero-count row skipped")
            && echo.contains(r#""1" = failed, "0" = still running"#),
        "{echo}"
    );
    assert_stops("time,count\n5,1.5\n", "", "row 2: the count is 1.5");
    assert_stops("time,weight\n5,3\n6,2\n", "", "--count none");
    assert_stops("n,time\n1,5\n2,6\n3,9\n", "", "--count none");
    assert_reads("N\n500\n700\n", "", &[Failed(500.0), Failed(700.0)]);
}

#[test]
fn a_number_that_reads_two_ways_stops() {
    assert_stops("time;status\n850;F\n1.250;F\n", "", "row 3: the mark in");
    assert_stops("time,status\n850,F\n\"1,250\",F\n", "", "--decimal");
    assert_stops("time\n850\n1,250\n", "", "--decimal");
    assert_stops("12,5\n13,7\n14,2\n", "", "--decimal comma");
    assert_stops("Pump data\n12,1\n13,0\n", "", "a time and a status");
    assert_reads("time\n850\n1,250\n", "--decimal point", &[Failed(850.0), Failed(1250.0)]);
    assert_reads("12,5\n13,7\n", "--decimal comma", &[Failed(12.5), Failed(13.7)]);
    assert_reads("time;qty\n1.250;1\n2,5;1\n", "", &[Failed(1250.0), Failed(2.5)]);
}

#[test]
fn a_block_of_numbers_is_a_list_only_when_asked() {
    assert_stops("5.1 2.4\n0.4 0.5\n2.5\n", "", "--list");
    assert_reads("5.1 2.4\n0.4 0.5\n2.5\n", "--list", &[5.1, 2.4, 0.4, 0.5, 2.5].map(Failed));
}

#[test]
fn no_bad_row_is_dropped_wherever_it_stands() {
    for bad in ["0", "-3", "NaN", "n/a", "#DIV/0!", "inf", "about 12", "12 h", "1e999", "<0", "ND"]
    {
        for (before, row) in [("", 1), ("time\n", 2), ("brand\n", 2), ("Test\n\ntime\n4\n\n", 6)] {
            assert_stops(
                format!("{before}{bad}\n5\n6\n7\n"),
                "",
                &format!("row {row}: the time is"),
            );
        }
        assert_stops(format!("{bad},F\n5,F\n6,S\n7,F\n"), "", "row 1: the time is");
        assert_stops(format!("status,time\nF,{bad}\nF,5\nS,6\n"), "", "row 2: the time is");
    }
    for (file, words) in [
        ("time,status\n,F\n5,F\n6,F\n", "row 2: the time is empty"),
        ("time,status\n5,F\n6,5,F\n", "row 3: it has 3 cells"),
        ("time,note\n5,\"open\n6,x\n7,\"y\"\n", "row 2: a quote opens"),
        ("time,status\n5,F\n6+,F\n", "row 3: the time contradicts"),
        ("unit,time\na,5\nb,6\nTotal,11\n", "row 4: \"Total\" looks like a summary"),
        ("status,time\nF,5\nF,6\n\nstatus,time\nF,7\n", "row 5: the time is"),
        ("time,volts\n5 h,3\n6 h,4\n", "row 2: the time is"),
        ("time\ncensored\n5\n6\n", "row 2: the time is"),
        ("time\n5\n6-8\n9\n", "--lower and --upper"),
        ("time\n", "no rows of data"),
        ("", "empty"),
        ("\u{89}PNG\r\n\u{1a}\n\0\0", "neither text nor"),
    ] {
        assert_stops(file, "", words);
    }
}

#[test]
fn too_many_lines_are_refused_from_the_count_alone() {
    let args = Flags::parse_from(["test"]).args;
    let read = |lines| {
        read_from(&b"time\n5\n6\n"[..], lines, "file", &args, &[])
            .map_err(|problem| problem.message)
    };
    assert!(read(MOST_ROWS + 1).is_ok());
    assert!(read(MOST_ROWS + 2).unwrap_err().contains("10 million"));
}

#[test]
fn extra_columns_come_beside_their_rows() {
    let extra = |name: &str, kind| Extra { name: name.into(), kind };
    let extras =
        [extra("lot", Kind::Text), extra("KV", Kind::Inferred), extra("maker", Kind::Inferred)];
    let (data, _) =
        read_with(b"lot;x;kv;maker\n1;5;2,5;b\n0;6;-3;a\n1;8;4;b\n", "", &extras).unwrap();
    let text = |levels: [&str; 2]| Column::Text {
        levels: levels.map(String::from).into(),
        places: vec![0, 1, 0],
    };
    assert_eq!(
        data.columns,
        [text(["1", "0"]), Column::Numbers(vec![2.5, -3.0, 4.0]), text(["b", "a"])]
    );
    let error = read_with(b"time,kv\n5,1\n6,2\n7,high\n", "", &extras[1..2]).unwrap_err();
    assert!(error.starts_with("row 4: \"kv\" is \"high\""), "{error}");
}

/// A workbook with a sheet for each text, whose cells are separated by commas.
fn workbook(sheets: &[&str]) -> Vec<u8> {
    const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let mut zip = zip::ZipWriter::new(io::Cursor::new(Vec::new()));
    let mut add = |name: &str, xml: String| {
        zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(xml.as_bytes()).unwrap();
    };
    let (mut list, mut links) = (String::new(), String::new());
    for (i, sheet) in (1..).zip(sheets) {
        list += &format!(r#"<sheet name="S{i}" sheetId="{i}" r:id="r{i}"/>"#);
        links += &format!(
            r#"<Relationship Id="r{i}" Type="{RELATIONS}/worksheet" Target="worksheets/{i}.xml"/>"#
        );
        let row = |(number, line): (u32, &str)| {
            let cell = |(column, text): (char, &str)| match text.parse::<f64>() {
                Ok(_) => format!(r#"<c r="{column}{number}"><v>{text}</v></c>"#),
                Err(_) => {
                    format!(r#"<c r="{column}{number}" t="inlineStr"><is><t>{text}</t></is></c>"#)
                }
            };
            format!(
                r#"<row r="{number}">{}</row>"#,
                ('B'..).zip(line.split(',')).map(cell).collect::<String>()
            )
        };
        let rows: String = (1..).zip(sheet.lines()).map(row).collect();
        add(
            &format!("xl/worksheets/{i}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"),
        );
    }
    add(
        "xl/workbook.xml",
        format!(r#"<workbook xmlns:r="{RELATIONS}"><sheets>{list}</sheets></workbook>"#),
    );
    add("xl/_rels/workbook.xml.rels", format!("<Relationships>{links}</Relationships>"));
    add(
        "_rels/.rels",
        format!(
            r#"<Relationships><Relationship Id="r" Type="{RELATIONS}/officeDocument" Target="xl/workbook.xml"/></Relationships>"#
        ),
    );
    zip.finish().unwrap().into_inner()
}

#[test]
fn a_workbook_is_read_from_its_one_sheet_of_numbers() {
    let data = "Pump test\n\ntime,status\n12.5,F\n20,S\n31,F";
    assert_reads(workbook(&["Notes only", data]), "", &THREE);
    assert_reads(workbook(&["hours\n12.5\n20+\n31"]), "", &THREE);
    assert_stops(workbook(&["1\n2", data]), "", "--sheet");
    assert_reads(workbook(&["1\n2", data]), "--sheet s2", &THREE);
    assert_stops(workbook(&["time\n5\n\n0"]), "", "row 4: the time is 0");
    assert_stops(&workbook(&[data])[..200], "", "cannot be read as an xlsx");
}

#[test]
fn a_workbook_that_declares_too_much_is_refused_unpacked() {
    let mut bytes = workbook(&["time\n5\n6"]);
    // The unpacked size is 24 bytes into an entry of the archive's directory.
    let entry = bytes.windows(4).position(|start| start == b"PK\x01\x02").unwrap();
    bytes[entry + 24..entry + 28].copy_from_slice(&(600_u32 << 20).to_le_bytes());
    assert_stops(bytes, "", "more than 512 MiB");
}

proptest! {
    #![proptest_config(Config { cases: 3000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_text_gives_positive_times_or_an_error(text in r#"(time|status|n|left|right|F|S|0|1|2\.5|é|#|[-+<"]|[,;\t |]|[,;\t |]|\n|\n){0,24}"#) {
        for (observation, count) in read_with(text.as_bytes(), "", &[]).map_or(vec![], |(data, _)| data.rows) {
            prop_assert!(weibull_inference::Sample::new([(observation, count)]).is_ok());
        }
    }
}
