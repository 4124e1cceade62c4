//! Every row is accounted for: bad values, missing ones, and summaries.

use crate::support::*;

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
        ("unit,time\na,5\nb,6\nTotal,11\nc,7\n", "row 4: \"Total\" looks like a summary"),
        ("status,time\nF,5\nF,6\n\nstatus,miles\nF,7\n", "row 5: the time is"),
        ("time,volts\n5 h,3\n6 km,4\n7 h,4\n", "row 3: the time is"),
        ("time\ncensored\n5\n6\n", "row 2: the time is"),
        ("id,x\nA1,pending\nA2,5\nA3,6\n", "row 2: the time is"),
        ("time\n", "no rows of data"),
        ("", "empty"),
        ("\u{89}PNG\r\n\u{1a}\n\0\0", "neither text nor"),
    ] {
        assert_stops(file, "", words);
    }
}

#[test]
fn missing_values_are_dropped_and_counted_only_when_asked() {
    for file in [
        "x\n12.5\nNA\n20+\n31\n",
        "time,status\n12.5,F\n,F\n20,S\n31,F\n",
        "time,status\n12.5,1\n9,NA\n20,0\n31,1\n",
        "id,time\na,12.5\nb,20+\nc,31\nd,\n",
    ] {
        assert_stops(file, "", if file.contains("9,NA") { "\"NA\"" } else { "drop_missing=true" });
        assert_reads(file, "'drop_missing':true", &THREE);
        assert_eq!(quietly(file, "'drop_missing':true").reading.dropped, 1);
    }
    assert_stops("x\n5\nabout 6\n7\n", "'drop_missing':true", "row 3");
}

#[test]
fn a_suspension_at_age_zero_says_nothing_and_a_failure_there_is_an_error() {
    for file in [
        "hours,status\n0,S\n12.5,F\n20,S\n31,F\n",
        "0+\n12.5\n20+\n31\n",
        "time,event\n12.5,1\n0.0,0\n20,0\n31,1\n",
    ] {
        assert_reads(file, "", &THREE);
        assert!(quietly(file, "").reading.form.contains("1 suspension at age 0"));
    }
    assert_stops("hours,status\n5,S\n0,F\n", "", "row 3: the time is 0");
}

const STRENGTHS: [f64; 6] = [412.0, 455.0, 478.0, 398.0, 503.0, 441.0];

fn strengths(labelled: bool, footer: &str) -> String {
    let row =
        |(at, value)| if labelled { format!("S{at},{value}\n") } else { format!("{value}\n") };
    let body: String = STRENGTHS.iter().enumerate().map(row).collect();
    format!("{}Strength\n{body}{footer}", if labelled { "Specimen," } else { "" })
}

#[test]
fn summaries_and_remarks_below_the_table_are_passed_over() {
    // The sum is 2687, the mean 447.833 and the standard deviation 39.545.
    for (labelled, footer) in [
        (true, "Mean,447.8\nStd dev,39.5\n"),
        (true, "Total,2687\n"),
        (true, "Min,398\nMax,503\nn,6\nCV (%),8.8\n"),
        (true, "SD,39.5\n"),
        (true, "Avg.,448\nS.D.,39.5\nB-basis,330\n"),
        (true, "Ortalama,447.8\ns,39.5\n"),
        (true, ",447.83\n"),
        (true, "Average of 6,447.8\n"),
        (true, "Lot 12 mean,448\nWeibull modulus,13.7\n95% CI,41.5\n"),
        (true, "S0-S5,447.8\n"),
        (true, "\nAverage strength,448\nSource: test report 12 of 2020\n"),
        (false, "447.83\n39.54\n"),
        (false, "\n2687\n"),
        (false, "Mean = 447.8\n"),
        (false, "All of these bars came from one furnace\n"),
    ] {
        assert_reads(strengths(labelled, footer), "", &STRENGTHS.map(Failed));
    }
    assert_eq!(quietly(strengths(false, "448\n"), "").rows.len(), 7);
    assert_eq!(
        quietly("Fraction,Result\nTotal,3\nDissolved,2.5\nTotal,2\n", "'ignore':['1']").rows.len(),
        3
    );
}

#[test]
fn a_last_row_that_may_be_a_summary_is_named() {
    let total =
        assert_warns(strengths(false, "2687\n"), "", WarningKind::Summary, "row 8 is the sum");
    assert_eq!(total.rows.len(), 6);
    assert_warns(strengths(true, "S9,2687\n"), "", WarningKind::Summary, "row 8 is the sum");
    assert_warns(
        "Lot,Bar no,x\nA,b1,4\nA,Mean,4\nB,b2,7\nB,b3,9\n",
        "",
        WarningKind::Summary,
        "row 3",
    );
    assert_warns(strengths(false, "447.83\n"), "", WarningKind::Summary, "row 8 is the mean");
    assert_eq!(quietly(strengths(false, "447.83\n"), "'skip_last':1").rows.len(), 6);
    assert_eq!(quietly(strengths(false, "2687\n"), "'skip_last':0").rows.len(), 7);
    assert_warns(
        strengths(true, "Note: two more bars did not fail\n"),
        "",
        WarningKind::Summary,
        "did not fail",
    );
}

#[test]
fn a_name_that_breaks_with_the_numbering_is_kept_and_named() {
    for footer in ["Max,450\n", "B10,380\n", "Spec limit,350\n", "Q1,420\nQ3,470\n", ",350\n"] {
        let file = strengths(true, footer);
        let rows = assert_warns(&file, "", WarningKind::Summary, "unlike the numbered").rows;
        assert_eq!(rows.len(), 6 + footer.lines().count());
        assert_eq!(quietly(&file, "'ignore':['Specimen']").rows, rows);
    }
    let inside = "No,x\n1,4\n2,6\n3,8\nLot A avg 1,6\n4,7\n5,9\n6,3\n";
    assert_warns(inside, "", WarningKind::Summary, "row 5");
    for footer in
        ["S5b,450\n", "S19,450\n", "T1,450\nT2,460\n", "R5,450\n", "S5-DUP,450\n", "K-201,450\n"]
    {
        assert_eq!(quietly(strengths(true, footer), "").rows.len(), 6 + footer.lines().count());
    }
}

#[test]
fn signs_of_survivors_that_the_table_does_not_mark_are_named() {
    let times = "310\n540\n720\n880\n";
    for (file, words) in [
        (format!("9 units on test, with 5 survivors\nhours\n{times}"), "row 1 says"),
        (format!("Bars of lot 7\nTwo bars did not break\n\nhours\n{times}"), "row 2 says"),
        (format!("hours\n{times}1000\n1000\n1000\n"), "3 share the largest"),
        (table("hours,Note", &["310|540|720|880", "|DNF||"]), "DNF"),
        (table("hours,Comment", &["310|540|720|880", "broke|stopped|broke|broke"]), "stopped"),
        (table("hours,Work", &["310|540|720|880", "CM|CM|PM|CM"]), "status="),
        (table("Result,Comment", &["0.5|1.7|0.9|2.2", "below MDL|||"]), "below MDL"),
        (table("Result,Comment", &["0.5|1.7|0.9|2.2", "reported as <RL|||"]), "<RL"),
    ] {
        assert_warns(&file, "", WarningKind::Status, words);
        quietly(&file, "'status':'none'");
    }
    quietly(format!("Test of 4 suspension springs\nhours\n{times}"), "");
    quietly(format!("4 units, no suspensions\nhours\n{times}"), "");
    quietly(table("hours,Initials", &["310|540|720|880", "CM|CM|PM|CM"]), "");
    quietly("hours\n5\n5\n6\n6\n7\n7\n7\n", "");
}

#[test]
fn rows_that_are_not_units_times_are_named() {
    for (name, values) in [("Survivors", "37|29|17|10"), ("Percent failed", "7.5|27.5|57.5|75")] {
        let file = table(&format!("Hours,{name}"), &["100|200|300|400", values]);
        assert_warns(file, "", WarningKind::Count, "life table");
    }
    quietly(table("Hours,Percent failed", &["110|190|340|400", "15.9|38.6|61.4|84.1"]), "");
    assert_warns("ln(t)\n4.9\n5.7\n5.9\n", "", WarningKind::Time, "logarithms");
    quietly("Log hours\n490\n570\n590\n", "");
    let dated = "Fitted,Pulled,Status,Downtime hours\n2020-01-15,2020-05-26,F,7.8\n\
                 2020-02-21,2020-12-04,F,2.1\n2020-03-29,2021-03-19,S,8.6\n";
    assert_warns(dated, "", WarningKind::Dates, "from=Fitted to=Pulled");
}

#[test]
fn the_footer_of_a_long_file_is_found_too() {
    let body: String = (1..=6000).map(|row| format!("u{row},{row}\n")).collect();
    for footer in ["Total,18003000\n", ",3000.5\n"] {
        assert_eq!(quietly(format!("unit,hours\n{body}{footer}"), "").rows.len(), 6000);
    }
}

#[test]
fn a_repeated_header_is_passed_over_and_a_last_no_is_a_unit() {
    assert_reads("status,time\nF,12.5\nS,20\n\nstatus,time\nF,31\n", "", &THREE);
    assert_eq!(quietly("Failed,Hours\nY,285\nY,535\nY,647\nY,821\nN,821\n", "").rows.len(), 5);
}

#[test]
fn zero_and_negative_values_are_read_only_when_allowed() {
    let file = "value,status\n-1.5,F\n0,F\n0,S\n-2,left\n3,F\n";
    assert_stops(file, "", "row 2");
    let expected = [Failed(-1.5), Failed(0.0), Running(0.0), Below(-2.0), Failed(3.0)];
    assert_reads(file, "'signed':true", &expected);
    let intervals = [Between(-3.0, -1.0), Between(0.0, 2.0), Below(0.0), Running(-1.0)];
    assert_reads("lower,upper\n-3,-1\n0,2\n,0\n-1,\n", "'signed':true", &intervals);
    assert_eq!(quietly(file, "'signed':true").sample().unwrap().counts().failures, 3);
}
