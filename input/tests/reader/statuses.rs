//! Status words and codes, failure modes, and counts.

use crate::support::*;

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
        ("censored", ["0", "1"]),
        ("Censored", ["F", "T"]),
        ("is_censored", ["False", "True"]),
        ("suspended", ["0", "1"]),
        ("censored", ["failed", "running"]),
        ("what", ["F", "C"]),
        ("Runout", ["", "x"]),
        ("In service", ["N", "Y"]),
        ("Failure mode", ["wear", "censored"]),
        ("cause", ["crack", "none"]),
        ("status", ["Replaced", "Active"]),
        ("status", ["broken", "OK"]),
        ("Notes", ["", "run-out"]),
        ("Type", ["F", "RC"]),
        ("observed", ["1", "0"]),
        ("failure_flag", ["1", "0"]),
        ("event_occurred", ["TRUE", "FALSE"]),
        ("status", ["Failed", "Stopped"]),
        ("PumpCensored", ["0", "1"]),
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
    ] {
        assert_stops(with_status(name, values), "", "failed=");
        assert_reads(with_status(name, values), &format!("'failed':['{}']", values[0]), &THREE);
    }
    assert_stops("time,status\n1,0\n2,1\n3,2\n", "", "failed=");
    assert_stops("12.5,1\n20,0\n31,1\n", "", "failed=");
    assert_stops("time,status,censored\n1,1,1\n2,0,1\n3,0,0\n", "", "status=");
    assert_reads("time,status,censored\n12.5,1,0\n20,0,1\n31,1,0\n", "", &THREE);
    assert_stops(with_status("status", ["F", "S"]), "'failed':['G']", "no row has");
    assert_reads(
        with_status("flag", ["1", "0"]),
        "'status':'none'",
        &[12.5, 20.0, 31.0].map(Failed),
    );
}

#[test]
fn a_late_value_still_counts_toward_the_status() {
    let data = read(format!("time,status\n{}5,2\n", "9,1\n".repeat(9000)), "").unwrap();
    assert_eq!((data.rows[0].0, data.rows[9000].0), (Running(9.0), Failed(5.0)));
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
    let data = quietly(table, "'extras':[{'name':'lot'}]");
    assert_eq!(data.rows, [(Failed(5.0), 2), (Running(5.0), 3), (Running(9.0), 4)]);
    assert!(
        matches!(&data.extras[0], weibull_input::Values::Text { places, .. } if places == &[0, 0, 1])
    );
    assert_stops("time,event,censor\n5,1,9\n9,0,9\n", "", "status=");
    assert_stops("failure time,censoring time\n5,9\n,9\n7,9\n", "", "time=");
    assert_stops("id,failures,suspensions\n1,5,\n2,,\n3,,9\n", "", "row 3: it has neither");
}

#[test]
fn counts_are_kept_as_counts() {
    let data = quietly(b"qty,event,time\n\"1,000,000,000\",0,55\n2,1,61\n0,1,70\n", "");
    let echo = data.reading.to_string();
    assert_eq!(data.rows, [(Running(55.0), 1_000_000_000), (Failed(61.0), 2)]);
    assert!(
        echo.contains("1 zero-count row skipped")
            && echo.contains(r#""1" = failed, "0" = still running"#),
        "{echo}"
    );
    assert_stops("time,count\n5,1.5\n", "", "row 2: the count is 1.5");
    assert_stops("time,weight\n5,3\n6,2\n", "", "count=none");
    assert_stops("n,time\n1,5\n2,6\n3,9\n", "", "count=none");
    assert_reads("N\n500\n700\n", "", &[Failed(500.0), Failed(700.0)]);
}

const HOURS: &str = "310|540|720|880|1050|1290|1500|1500";

#[test]
fn one_and_two_are_read_as_in_r_with_a_warning_unless_the_survivors_end_together() {
    let data = assert_warns(with_status("status", ["2", "1"]), "", WarningKind::Status, "failed=");
    assert_eq!(units(&data), THREE);
    quietly(table("hours,status", &[HOURS, "2|2|1|2|2|2|1|1"]), "");
    assert_warns(
        table("hours,status", &[HOURS, "1|1|2|1|1|1|2|2"]),
        "",
        WarningKind::Status,
        "failed=1",
    );
}

#[test]
fn leftover_codes_and_words_with_gaps_are_named() {
    for (name, cells, failed) in [
        ("Tag", "1|1|2|1|1|1|2|2", "'1'"),
        ("Code", "10|10|20|10|10|10|20|20", "'10'"),
        ("Removal reason", "Leak|Leak|Due|Leak|Leak|Leak|Due|Due", "'Leak'"),
        ("zz", "3|3|1|3|3|3|1|1", "'3'"),
        ("Failure mode", "Seal|Bearing||Seal|Seal|Bearing||", "'Seal','Bearing'"),
        ("Found", "leak|leak||crack|leak|leak||", "'leak','crack'"),
        ("Disposition", "binned|binned|kept|binned|binned|binned|kept|kept", "'binned'"),
        ("Kürzel", "D|D|W|D|D|D|W|W", "'D'"),
        (
            "Condition",
            "Replaced|Replaced|Active|Replaced|Replaced|Replaced|Active|Active",
            "'Replaced'",
        ),
    ] {
        let file = table(&format!("Hours,{name}"), &[HOURS, cells]);
        assert_warns(&file, "", WarningKind::Status, name);
        let data = quietly(&file, &format!("'status':'{name}','failed':[{failed}]"));
        assert_eq!(data.sample().unwrap().counts().right_censored, 3);
        assert_eq!(quietly(&file, "'status':'none'").sample().unwrap().counts().failures, 8);
    }
    for (name, cells) in [
        ("Failed part", "seal|shaft||seal|seal|shaft||"),
        ("Repair cost", "120|88||310|75|64||"),
        ("Failure date", "2021-11-10|2022-07-15||2023-07-24|2024-01-27|2024-10-10||"),
        ("Remark", "||*||||*|*"),
    ] {
        assert_warns(
            table(&format!("Hours,{name}"), &[HOURS, cells]),
            "",
            WarningKind::Status,
            name,
        );
    }
    let notes = table("Hours,Comment", &[HOURS, "|noisy||||rig 2|did not fail by the end|"]);
    assert_warns(notes, "", WarningKind::Status, "row 8");
}

#[test]
fn a_flag_that_first_appears_late_in_a_long_file_is_still_seen() {
    let body: String = (1..30_000).map(|row| format!("{row}.5,\n")).collect();
    assert_warns(format!("Result,Flag\n{body}0.2,U\n"), "", WarningKind::Status, "row 30001");
}

#[test]
fn three_codes_are_settled_by_two_flags() {
    let file = "time,c\n310,0\n720,1\n200,-1\n540,0\n";
    assert_warns(file, "", WarningKind::Status, "\"c\"");
    let expected = [Failed(310.0), Running(720.0), Below(200.0), Failed(540.0)];
    assert_reads(file, "'status':'c','failed':['0'],'below':['-1']", &expected);
}

#[test]
fn counts_are_found_under_any_name() {
    let file = |name: &str| {
        table(&format!("time,status,{name}"), &["9|15|21|28|33", "F|S|F|F|S", "1|3|2|1|14"])
    };
    for name in ["n_events", "No. of units", "# failures", "Frequency", "weight"] {
        assert_eq!(units(&quietly(file(name), "")).len(), 21, "{name}");
    }
    for name in ["k", "Group size", "No.", "Stück", "n_pumps"] {
        assert_warns(file(name), "", WarningKind::Count, name);
        assert_eq!(units(&quietly(file(name), &format!("'count':'{name}'"))).len(), 21);
    }
}

#[test]
fn a_file_of_suspensions_joins_a_file_of_failures() {
    let mut data = quietly("hours\n12.5\n31\n", "");
    data.append(quietly("hours,qty\n20,2\n", "'suspended':true")).unwrap();
    assert_eq!(data.rows, [(Failed(12.5), 1), (Failed(31.0), 1), (Running(20.0), 2)]);
    let error = data.append(quietly("days\n2\n3\n", "'suspended':true")).unwrap_err();
    assert!(error.message.contains("in days"), "{error}");
    assert_stops("hours,status\n5,F\n6,S\n", "'suspended':true", "shows failures");
}

#[test]
fn a_test_with_no_failure_is_never_fitted_as_all_failed() {
    let survivors = [Running(1000.0), Running(1200.0), Running(1000.0)];
    for word in ["Pass", "OK"] {
        let file = table("Unit,Hours,Result", &["1|2|3", "1000|1200|1000", &[word; 3].join("|")]);
        let data = assert_warns(&file, "", WarningKind::Status, "failed=none");
        assert_eq!(units(&data), survivors);
        assert_reads(&file, "'status':'Result'", &survivors);
    }
    for (name, word) in [("Outcome", "Completed"), ("Leak", "None")] {
        assert_warns(
            format!("Hours,{name}\n900,{word}\n950,{word}\n"),
            "",
            WarningKind::Status,
            "failed=none",
        );
    }
    let coded = table("Hours,Code", &["1000|1200|1000", "7|7|7"]);
    assert_stops(&coded, "'status':'Code'", "failed=none");
    assert_reads(&coded, "'status':'Code','failed':['none']", &survivors);
    assert_eq!(quietly("Hours,Qty,Failures\n1000,10,0\n", "").rows, [(Running(1000.0), 10)]);
    quietly("Strength,Result\n412,Pass\n455,Pass\n398,Pass\n", "");
}

#[test]
fn failures_may_be_counted_among_the_units_on_test() {
    let file = "hours,inspected,failed\n4,39,0\n10,53,4\n14,33,7\n";
    assert_stops(file, "", "count=inspected failed_count=failed inspected=true");
    let rows = quietly(file, "'count':'inspected','failed_count':'failed','inspected':true").rows;
    assert_eq!(rows[..3], [(Running(4.0), 39), (Below(10.0), 4), (Running(10.0), 49)]);
    assert_stops("hours,n,numfail\n100,120,10\n200,110,9\n300,101,6\n", "", "life table");
    assert_stops(
        "a,b,c\n5,2,3\n",
        "'time':'a','count':'b','failed_count':'c'",
        "more units failed",
    );
}

#[test]
fn a_name_may_spell_out_its_codes() {
    for name in ["Failed yes/no", "Failed Y/N", "failed 0/1", "DEATH_EVENT"] {
        assert_reads(with_status(name, ["1", "0"]), "", &THREE);
    }
    let expected = [Below(0.5), Failed(0.8), Failed(2.4)];
    assert_reads("Pb,Pb_ND\n0.5,TRUE\n0.8,FALSE\n2.4,FALSE\n", "'status':'Pb_ND'", &expected);
}

#[test]
fn values_at_or_above_a_number_may_be_run_outs() {
    let expected = [Failed(4e5), Running(1e7), Running(1.2e7)];
    assert_reads("Cycles\n400000\n1e7\n1.2e7\n", "'run_out':1e7", &expected);
}

const MODES: &str = "Hours,Mode\n310,Seal\n540,Bearing\n720,\n880,Seal\n1500,suspended\n";

#[test]
fn failure_modes_come_back_beside_their_rows_with_the_survivors() {
    let with_status =
        "Hours,Mode,Status\n310,Seal,F\n540,Bearing,F\n720,Seal,S\n880,Seal,F\n1500,,S\n";
    for file in [MODES, with_status] {
        let data = quietly(file, "'extras':[{'name':'Mode','kind':'mode'}]");
        assert_eq!(
            units(&data),
            [Failed(310.0), Failed(540.0), Running(720.0), Failed(880.0), Running(1500.0)]
        );
        let levels = ["Seal", "Bearing", ""].map(String::from).into();
        assert_eq!(
            data.extras,
            [weibull_input::Values::Text { levels, places: vec![0, 1, 2, 0, 2] }]
        );
    }
    assert_stops(
        "Hours,Mode,Status\n310,Seal,F\n540,,F\n",
        "'extras':[{'name':'Mode','kind':'mode'}]",
        "row 3",
    );
}

#[test]
fn choosing_or_grouping_by_a_failure_mode_never_drops_the_survivors_in_silence() {
    for name in ["Mode", "Component"] {
        let file = MODES.replace("Mode", name);
        let chosen = format!("'only':['{name}=Seal']");
        assert_warns(&file, &chosen, WarningKind::Status, &format!("status={name} failed=Seal"));
        let grouped = format!("'extras':[{{'name':'{name}'}}]");
        assert_stops(&file, &grouped, "kind:mode");
        assert_warns(&file, &(grouped + ",'drop_missing':true"), WarningKind::Status, "at risk");
    }
    assert_warns(
        "Hours,Status\n5,F\n6,S\n7,F\n",
        "'only':['Status=F']",
        WarningKind::Status,
        "at risk",
    );
    let coded = "Hours,Event,Code\n5,F,1\n6,S,0\n7,F,2\n8,F,1\n";
    assert_warns(coded, "'only':['Code=1']", WarningKind::Status, "at risk");
    assert_warns(coded, "'extras':[{'name':'Code'}]", WarningKind::Status, "at risk");
    quietly("Hours,Status,Mode\n5,F,auto\n6,S,auto\n7,F,hand\n", "'only':['Mode=auto']");
}

#[test]
fn the_prose_above_a_table_may_explain_its_codes() {
    for (legend, codes) in [
        ("Tag (2 levels: 1 => failed; 2 => not failed)", ["1", "2"]),
        ("0 implies a failure time, 1 implies a censor time", ["0", "1"]),
    ] {
        let file = format!("Bench test of three relays\n{legend}\n\n{}", with_status("X", codes));
        assert_reads(file, "", &THREE);
    }
    let unclear = format!(
        "Codes: 1 = failed, 1 = censored, 0 = censored\n\n{}",
        with_status("X", ["1", "0"])
    );
    assert_stops(unclear, "", "failed=1");
}
