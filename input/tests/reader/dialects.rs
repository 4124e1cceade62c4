//! Separators, encodings, decimal marks, and what stands above a table.

use crate::support::*;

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
        "\"time\" \"status\"\n\"1\" 12.5 1\n\"2\" 20 0\n\"3\" 31 1\n",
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
    assert_reads(encoding_rs::WINDOWS_1252.encode(text).0, "'time':'durée'", &THREE);
}

#[test]
fn a_number_that_reads_two_ways_stops() {
    assert_stops("time;status\n850;F\n1.250;F\n", "", "row 3: the mark in");
    assert_stops("time,status\n850,F\n\"1,250\",F\n", "", "decimal=");
    assert_stops("time\n850\n1,250\n", "", "decimal=");
    assert_stops("12,5\n13,7\n14,2\n", "", "decimal=comma");
    assert_stops("Pump data\n12,1\n13,0\n", "", "a time and a status");
    assert_reads("time\n850\n1,250\n", "'decimal':'point'", &[Failed(850.0), Failed(1250.0)]);
    assert_reads("12,5\n13,7\n", "'decimal':'comma'", &[Failed(12.5), Failed(13.7)]);
    assert_reads("time;qty\n1.250;1\n2,5;1\n", "", &[Failed(1250.0), Failed(2.5)]);
}

#[test]
fn a_block_of_numbers_is_a_list_only_when_asked() {
    assert_stops("5.1 2.4\n0.4 0.5\n2.5\n", "", "list=");
    assert_reads("5.1 2.4\n0.4 0.5\n2.5\n", "'list':true", &[5.1, 2.4, 0.4, 0.5, 2.5].map(Failed));
}

#[test]
fn prose_rules_and_second_header_lines_are_passed_over() {
    for file in [
        "Bench test of 3 fan motors\nLogged over 2 years on 3 units\n\nHours to failure   Unit state\n-----------------------------\n  12.5   F\n  20     S\n  31     F\n",
        "3 pumps were run at 40 bar until they leaked\nTested in 1994, 2 rigs\n\n  Y\n ---\n12.5\n20+\n31\n",
        "We tested 3 of the pumps in 2019 and again in 2020.\n\n12.5 F\n20 S\n31 F\n",
        "Hours  Event\n12.5\t1\n20\t0\n31\t1\n",
        "hours,status\n-,\n12.5,F\n20,S\n31,F\n",
        "id,hours,status\n-,[h],-\n---,---,---\na,12.5,F\nb,20,S\nc,31,F\n",
        "Number in,State,State End\nState,F or S,Time\n1,F,12.5\n1,S,20\n1,F,31\n",
        "Hours    State\n12.5     failed\n20       still running\n31       failed\n",
        "time status\n12.5 f\n20 s\n31 f\n",
    ] {
        assert_reads(file, "", &THREE);
    }
    assert_reads("7 8\n\"never closed\n12.5\n20+\n31\n", "'skip':2", &THREE);
    assert_stops("12.5\n", "'skip':4", "`skip`");
}

/// Lines that have stood above tables, with commas, quotes, dates and numbers.
const PROSE: [&str; 12] = [
    "Hinge pins, hours to failure; second series",
    "March 2019",
    "Number of pins = 3",
    "Source: McCool (2012), \"Using the Weibull Distribution:",
    "\"Reliability of 40 bar pumps, a report that was never finished",
    "1. Hours on test",
    "2. Status (1 = failed, 0 = taken off)",
    "12 rigs were in use, of which 2 were new",
    "Tested in 1994, 2 rigs, 3 shifts, 40 bar",
    "SKIP 25",
    "To read this file, skip the lines above the names.",
    "# logged at 10 Hz",
];

#[test]
fn any_paragraph_above_a_table_changes_nothing() {
    let tables = [
        "time,status\n12.5,F\n20,S\n31,F\n",
        "id;hours;status\na;12,5;F\nb;20;S\nc;31;F\n",
        "time\tevent\n12.5\t1\n20\t0\n31\t1\n",
        "hours  state\n12.5   F\n20     S\n31     F\n",
        "  Y\n-----\n12.5\n20+\n31\n",
        "x\n12.5\n20+\n31\n",
    ];
    for table in tables {
        for (first, step) in (0..PROSE.len()).flat_map(|first| [1, 5, 7].map(|step| (first, step)))
        {
            let lines = (0..2 + first % 5).map(|line| PROSE[(first + step * line) % PROSE.len()]);
            let prose = lines.collect::<Vec<_>>().join("\n");
            assert_reads(format!("{prose}\n\n{table}"), "", &THREE);
        }
    }
}

#[test]
fn a_paragraph_above_a_table_with_no_header_changes_nothing() {
    for table in ["12.5,F\n20,S\n31,F\n", "12.5\n20+\n31\n"] {
        // The first has two cells and no number, and so may be a header.
        for last in &PROSE[1..] {
            assert_reads(format!("{}\n{last}\n\n{table}", PROSE[10]), "", &THREE);
        }
    }
}

#[test]
fn names_over_a_rule_are_joined_down_their_columns() {
    let file = "1. Hours\n\nHOURS TO   STATUS   RACK\n FAILURE            NO\n------------\n\
                  12.5       F       1\n  20         S       2\n  31         F       3\n";
    assert_reads(file, "", &THREE);
    let names = quietly(file, "").reading.columns.into_iter().map(|column| column.name);
    assert_eq!(names.collect::<Vec<_>>(), ["HOURS TO FAILURE", "STATUS", "RACK NO"]);
}

#[test]
fn rows_above_a_line_of_words_are_never_taken_for_prose() {
    for file in [
        "hours\n7\nthe rig was down for a week\nresumed\n12\n20\n31\n",
        "id,hours\nA1,7\nA2,pending\nA3,12\nA4,20\nA5,31\n",
    ] {
        assert!(read(file, "").is_err(), "{file}");
    }
}

#[test]
fn a_name_may_run_over_two_lines() {
    assert_reads("Hours,\"Failure\nflag\"\n12.5,1\n20,0\n31,1\n", "", &THREE);
}

#[test]
fn a_list_in_brackets_is_read_as_programs_print_it() {
    for file in [
        "[12.5, 20, 31]",
        "[12.5, 20,\n 31]\n",
        "lives = np.array([12.5, 20.0, 31.0])\n",
        "[12.5 20.  \n 31. ]\n",
        "x <- c(12.5, 20,\n  31)\n",
        "[\n  12.5,\n  20,\n  31\n]\n",
    ] {
        assert_reads(file, "", &[12.5, 20.0, 31.0].map(Failed));
    }
}

#[test]
fn a_long_line_of_values_takes_no_column_for_each() {
    let values: Vec<String> = (0..120_000).map(|at| format!("{}.5", 1 + at * 7 % 977)).collect();
    let expected = quietly(values.join("\n"), "").rows;
    for separator in [",", " ", "; "] {
        let data = quietly(values.join(separator), "");
        assert!(data.rows == expected && data.reading.columns.len() == 1);
    }
    let twice = format!("{0}\n{0}\n", values.join(","));
    assert_eq!(quietly(&twice, "'list':true").rows.len(), 240_000);
    assert!(read(&twice, "").unwrap_err().message.contains("more than 100,000 cells"));
}

#[test]
fn intervals_are_read_as_r_prints_them() {
    let expected = [Below(100.0), Between(100.0, 400.0), Running(400.0), Running(1000.0)];
    for file in [
        "\"\",\"life\"\n\"1\",\"(0,100]\"\n\"2\",\"(100,400]\"\n\"3\",\"(400,Inf]\"\n\"4\",\"(1e+03,Inf]\"\n",
        "life\n(-Inf,100]\n(100,400]\n(400, Inf]\n[1000,Inf)\n",
        "hours count\n(0,100] 1\n(100,400] 1\n(400,Inf] 1\n(1000,Inf] 1\n",
    ] {
        assert_reads(file, "", &expected);
    }
}

#[test]
fn a_word_beside_a_value_may_censor_it() {
    assert_reads("hours\n12.5\n20 susp\n31\n", "", &THREE);
    assert_reads("Result\n1.2\nU 0.5\n3\n", "", &[Failed(1.2), Below(0.5), Failed(3.0)]);
}

#[test]
fn a_count_that_cannot_be_a_row_is_passed_over() {
    for file in [
        "3\n12.5,F\n20,S\n31,F\n",
        "3\nx\n12.5\n20+\n31\n",
        "3 2\ntime status\n12.5 F\n20 S\n31 F\n",
    ] {
        assert_reads(file, "", &THREE);
    }
    assert_stops("3\nNA\n12.5\n20+\n31\n", "", "row 2");
}
