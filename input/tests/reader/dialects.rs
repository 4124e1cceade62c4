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
    assert_stops("time,status\n850,F\n\"1,250\",F\n", "", "--decimal");
    assert_stops("time\n850\n1,250\n", "", "--decimal");
    assert_stops("12,5\n13,7\n14,2\n", "", "--decimal comma");
    assert_stops("Pump data\n12,1\n13,0\n", "", "a time and a status");
    assert_reads("time\n850\n1,250\n", "'decimal':'point'", &[Failed(850.0), Failed(1250.0)]);
    assert_reads("12,5\n13,7\n", "'decimal':'comma'", &[Failed(12.5), Failed(13.7)]);
    assert_reads("time;qty\n1.250;1\n2,5;1\n", "", &[Failed(1250.0), Failed(2.5)]);
}

#[test]
fn a_block_of_numbers_is_a_list_only_when_asked() {
    assert_stops("5.1 2.4\n0.4 0.5\n2.5\n", "", "--list");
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
    assert_stops("12.5\n", "'skip':4", "--skip");
}
