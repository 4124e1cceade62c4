//! Non-detects, as laboratories write them.

use crate::support::*;

#[test]
fn censored_concentrations_are_never_taken_for_survivors() {
    let expected = [Below(0.5), Failed(0.3), Failed(2.0)];
    let file = "\"\",Week,NH4.Orig,NH4.mg.per.L,Censored\n1,2,\"<0.5\",0.5,TRUE\n2,4,\" 0.3\",0.3,FALSE\n3,5,2,2,FALSE\n";
    assert_stops(file, "", "time=");
    assert_reads(file, "'time':'NH4.Orig'", &expected);
    assert_reads(file, "'time':'nh4.mg.per.l'", &expected);
    let echo = quietly(file, "'time':'NH4.Orig'").reading.uses;
    assert!(echo.contains(r#""TRUE" = below the limit"#), "{echo}");
    assert_reads("lead,qualifier\n0.5,U\n0.3,J\n2,\n", "", &expected);
    assert_reads("lead,remark\n0.5,<\n0.3,\n2,\n", "", &expected);
    assert_stops("lead,qualifier\n0.5,R\n0.3,F\n", "", "failed=");
    assert_stops("lead,censored\n1,T\n1,T\n3,F\n2,F\n5,T\n9,F\n", "", "censored=left");
    assert_reads("lead,detected\n0.5,0\n0.3,1\n2,1\n", "", &expected);
    assert_stops("lead (ppb),censored\n0.5,1\n0.3,0\n2,0\n", "", "censored=left");
    assert_stops("lead,censored\n0.2,1\n0.3,0\n2,0\n", "", "censored=left");
    assert_reads("lead (ppb),censored\n0.5,1\n0.3,0\n2,0\n", "'censored':'left'", &expected);
}

const FOUR: [Observation; 4] = [Below(0.5), Below(1.0), Failed(0.8), Failed(2.4)];

#[test]
fn a_limit_may_stand_in_the_cell() {
    for cells in [
        "ND<0.5|ND<1|0.8|2.4",
        "ND (0.5)|nd (<1.0)|0.8|2.4",
        "0.5 U|1U|0.8 J|2.4",
        "<0.5 U|1.0 UJ|0.8J|2.4 D",
        "BDL(0.5)|<LOD (1)|0.8|2.4",
        "<0.5 mg/L|<1 mg/L|800 ug/L|2.4 mg/L",
    ] {
        assert_reads(table("Well,Result", &["W0|W1|W2|W3", cells]), "", &FOUR);
        assert_reads(table("Result", &[cells]), "", &FOUR);
    }
}

#[test]
fn a_qualifier_column_is_known_by_its_content() {
    for (name, cells) in [
        ("Flag", "U|U|J|"),
        ("Flag", "<|<|NA|NA"),
        ("Sign", "LT|LT|EQ|EQ"),
        ("D_Zinc", "0|0|1|1"),
        ("zz", "U|UJ||J"),
        ("remark_cd", "<|<|E|"),
        ("Lab note", "ND|ND||"),
        ("Operator", "<|<|=|="),
        ("Condition", "Not Detected|Not Detected||"),
        ("Below LOD", "yes|yes|no|no"),
        ("what", "censored|censored|detected|detected"),
    ] {
        assert_reads(table(&format!("Result,{name}"), &["0.5|1|0.8|2.4", cells]), "", &FOUR);
    }
}

#[test]
fn a_column_of_limits_serves_the_non_detects_that_give_none() {
    let limits = "0.5|1|0.5|1";
    assert_reads(table("Result,Reporting Limit", &["ND|ND|0.8|2.4", limits]), "", &FOUR);
    assert_reads(table("Lead (mg/L),MDL (mg/L)", &["<MDL|n.d.|0.8|2.4", limits]), "", &FOUR);
    assert_reads(table("Value,Detected,LOQ", &["|0|0.8|2.4", "N|N|Y|Y", limits]), "", &FOUR);
    let portal = ["Not Detected|Not Detected||", "||0.8|2.4", limits];
    assert_reads(table("Condition text,Measure value,Detection limit value", &portal), "", &FOUR);
    let two = table("Result,MDL,RL", &["ND|ND|0.8|2.4", "0.1|0.1|0.1|0.1", limits]);
    assert_stops(&two, "", "limit=");
    assert_reads(&two, "'limit':'RL'", &FOUR);

    let blank = table("Result,DL", &["||0.8|2.4", limits]);
    assert_stops(&blank, "", "limit=DL");
    assert_reads(&blank, "'limit':'DL'", &FOUR);
    let halved = table("Result,Flag,RL", &["0.25|0.5|0.8|2.4", "U|U||", limits]);
    assert_warns(&halved, "", WarningKind::Limit, "limit=RL");
    assert_reads(&halved, "'limit':'RL'", &FOUR);
    let unflagged = table("Result,LOD", &["0.5|1|0.8|2.4", limits]);
    assert_warns(&unflagged, "", WarningKind::Limit, "limit=LOD");
    assert_reads(&unflagged, "'limit':'LOD'", &FOUR);
}

#[test]
fn a_non_detect_with_no_limit_is_never_dropped() {
    for word in ["ND", "<LOD", "BDL", "not detected"] {
        let file = table("Well,Result", &["W0|W1|W2|W3", &format!("{word}|{word}|0.8|2.4")]);
        assert_stops(&file, "", &format!("row 2: the time is \"{word}\""));
        assert_stops(&file, "'drop_missing':true", "`limit`");
    }
    assert_stops("Result,Flag\n,U\n0.8,\n2,\n", "'drop_missing':true", "`limit`");
}

#[test]
fn the_side_of_the_censoring_is_in_doubt_unless_the_file_settles_it() {
    let columns = ["0.4|0.6|1|1.1|2|2.8|3", "0|0|1|0|1|0|1"];
    for header in ["Value,Censored", "As,is_censored", "x,x_censored"] {
        let data =
            assert_warns(table(header, &columns), "", WarningKind::CensoredSide, "censored=left");
        assert_eq!(data.rows[2].0, Running(1.0));
        assert_eq!(quietly(table(header, &columns), "'censored':'left'").rows[2].0, Below(1.0));
    }
    quietly(table("Hours,Censored", &columns), "");
    quietly("x,censored\n3,0\n5,0\n9,1\n9,1\n", "");
    assert_warns(
        "conc,status\n0.5,2\n0.8,1\n1,2\n2,1\n",
        "'censored':'left'",
        WarningKind::Status,
        "failed=",
    );
}
