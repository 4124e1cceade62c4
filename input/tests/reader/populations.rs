//! Several populations in one file, long or wide, and the columns that come back beside the rows.

use crate::support::*;
use weibull_input::{Role, Values, read_columns};

const RESULTS: &str = "41|0.8|55|1.3|38|0.6|72|2.1";

#[test]
fn labels_whose_groups_plainly_differ_are_named() {
    for (name, cells, one) in [
        ("Analyte", "Zinc|Lead|Zinc|Lead|Zinc|Lead|Zinc|Lead", "Zinc"),
        ("zz", "dry|wet|dry|wet|dry|wet|dry|wet", "DRY"),
        ("Voltage", "26|38|26|38|26|38|26|38", "26.0"),
    ] {
        let file = table(&format!("{name},Result"), &[cells, RESULTS]);
        assert_warns(&file, "", WarningKind::Populations, name);
        assert_reads(
            &file,
            &format!("'only':['{name}={one}']"),
            &[41.0, 55.0, 38.0, 72.0].map(Failed),
        );
        assert_reads(
            &file,
            &format!("'only':['{name} != {one}']"),
            &[0.8, 1.3, 0.6, 2.1].map(Failed),
        );
        assert_eq!(quietly(&file, &format!("'ignore':['{name}']")).rows.len(), 8);
        let parts = quietly(&file, &format!("'extras':[{{'name':'{name}'}}]")).split(0);
        assert_eq!(units(&parts[1].1), [0.8, 1.3, 0.6, 2.1].map(Failed));
    }
    quietly(table("Lot,Result", &["A|A|A|A|B|B|B|B", RESULTS]), "");
    assert_warns(
        "Parameter,Result\nZinc,4\nLead,5\nZinc,6\n",
        "",
        WarningKind::Populations,
        "Parameter",
    );
    assert_warns("Result,Units\n4,mg/L\n5,ug/L\n6,mg/l\n", "", WarningKind::Units, "Units");
}

#[test]
fn a_population_that_starts_late_in_a_long_file_is_named_and_can_be_chosen() {
    let row = |row: u32| {
        format!(
            "{},{}\n",
            if row < 20_000 { "a" } else { "b" },
            (1 + row % 7) * if row < 20_000 { 1 } else { 500 }
        )
    };
    let file = format!("Site,Hours\n{}", (0..60_000).map(row).collect::<String>());
    assert_warns(&file, "", WarningKind::Populations, "Site");
    assert_eq!(quietly(&file, "'only':['Site=b']").rows.len(), 40_000);
}

#[test]
fn conditions_compare_numbers_and_dates_and_may_be_repeated() {
    let file =
        "Lot,Made,Speed\nA,2020-01-05,3.2\nB,2020-06-01,0\nC,2021-01-01,5.1\nA,2021-02-01,7\n";
    assert_stops(file, "", "only=");
    assert_reads(file, "'only':['Speed>0']", &[3.2, 5.1, 7.0].map(Failed));
    assert_reads(file, "'only':['Lot=A','Lot=C','Made>=2021-01-01']", &[5.1, 7.0].map(Failed));
    assert_warns(file, "'only':['Speed>4']", WarningKind::Truncation, "truncates");
    assert_stops(file, "'only':['Lot=D']", "\"Lot\" holds \"A\", \"B\", \"C\"");
    assert_stops(file, "'only':['Lot']", "not a condition");
    assert_stops(file, "'only':['Batch=A']", "no column \"Batch\"");
    assert_stops(file, "'only':['Lot>3']", "row 2");
}

#[test]
fn each_column_may_be_a_sample_of_its_own_length() {
    for (file, names) in [
        ("Lot A,Lot B\n412,350\n455,388+\n478,\n", ["Lot A", "Lot B"]),
        ("Specimen\tOld\tNew\n1\t412\t350\n2\t455\t>388\n3\t478\n", ["Old", "New"]),
        ("20 kV;30 kV\n412;350\n455;388+\n478;NA\n", ["20 kV", "30 kV"]),
    ] {
        let second = [Failed(350.0), Running(388.0)];
        assert_reads(file, &format!("'time':'{}'", names[1]), &second);
        let samples = read_columns(file.as_bytes(), "file", &Options::default(), &[]).unwrap();
        assert_eq!(samples.iter().map(|(name, _)| name).collect::<Vec<_>>(), names);
        assert_eq!((units(&samples[0].1).len(), units(&samples[1].1)), (3, second.into()));
    }
    assert_stops("Lot A,Lot B\n412,350\n455,388\n478,\n", "", "could be in any of");
    assert_stops("Lot A,Lot B\n412,350\n455,\n478,360\n", "'time':'Lot B'", "row 3");
    assert!(
        read_columns(b"hours,kV\n412,20\n455,30\n", "file", &Options::default(), &[])
            .unwrap()
            .is_empty()
    );
}

#[test]
fn extra_columns_come_beside_their_rows() {
    let extras = "'extras':[{'name':'lot'},{'name':'KV','kind':'inferred'},{'name':'maker','kind':'inferred'}]";
    let data = quietly("lot;x;kv;maker\n1;5;2,5;b\n7;0+;1;c\n0;6;-3;a\n1;8;4;b\n", extras);
    let text = |levels: [&str; 2]| Values::Text {
        levels: levels.map(String::from).into(),
        places: vec![0, 1, 0],
    };
    assert_eq!(
        data.extras,
        [text(["1", "0"]), Values::Numbers(vec![2.5, -3.0, 4.0]), text(["b", "a"])]
    );
    assert_stops(
        "time,kv\n5,1\n6,2\n7,high\n",
        "'extras':[{'name':'kv','kind':'inferred'}]",
        "row 4: \"kv\" is \"high\"",
    );
}

#[test]
fn a_menu_can_correct_the_roles_that_an_error_lists() {
    let file = "a,b,c\n12.5,7.5,F\n20,8.1,S\n31,4.2,F\n";
    let error = read(file, "").unwrap_err();
    assert_eq!((error.columns[1].name.as_str(), &error.columns[1].examples[0][..]), ("b", "7.5"));
    let mut options = Options::default();
    options.assign(1, Role::Count);
    options.assign(2, Role::Time);
    options.assign(1, Role::Time);
    let options = serde_json::from_value(serde_json::to_value(options).unwrap()).unwrap();
    let data = weibull_input::read(file.as_bytes(), "file", &options).unwrap();
    assert_eq!(units(&data), THREE);
    let roles: Vec<_> = data.reading.columns.iter().map(|column| column.role).collect();
    assert_eq!(roles, [Role::Time, Role::Unused, Role::Status]);
    for role in Role::ALL {
        assert_eq!(serde_json::to_value(role).unwrap(), role.name());
    }
}

#[test]
fn lots_that_differ_within_just_one_group_are_named() {
    let mut file = String::from("Condition,Site,Lot,Strength\n");
    for (group, lot, unit) in (0..6 * 12).map(|row| (row / 12, row / 4 % 3, row % 4)) {
        let shift = if (group, lot) == (3, 1) { 30 } else { 0 };
        let strength = 100 + 40 * group + [0, 7, 3, 11][unit] + shift;
        file += &format!("C{},S{},L{lot},{strength}\n", group / 2, group % 2);
    }
    let by = "'extras':[{'name':'Condition'},{'name':'Site'}]";
    assert_warns(&file, by, WarningKind::Populations, r#""Condition" is "C1" and "Site" is "S1""#);
}

#[test]
fn dependence_is_seen_under_any_name_and_through_censoring() {
    // Each level halves the life, and the test stops at 3,000 hours.
    let row = |row: u32| {
        let life = (500 + 550 * (row % 10)) << (row / 10);
        format!(
            "{},{},{}\n",
            ["x", "y", "z"][row as usize / 10],
            life.min(3000),
            if life < 3000 { "F" } else { "S" }
        )
    };
    let strong = format!("zz,Hours,Status\n{}", (0..90).map(|at| row(at % 30)).collect::<String>());
    assert_warns(strong, "", WarningKind::Populations, "depend on \"zz\"");
    let each_its_own =
        table("zz,Cycles", &["476|485|352|483|457|381|303|313", "24|31|127|14|32|156|724|538"]);
    assert_warns(each_its_own, "", WarningKind::Populations, "depend on \"zz\"");
}

#[test]
fn columns_that_restate_the_values_are_harmless() {
    let hours = "310|540|720|880|1050|1290|1500|1610";
    for cells in [
        "12.9|22.5|30|36.7|43.8|53.8|62.5|67.1",
        "5.74|6.29|6.58|6.78|6.96|7.16|7.31|7.38",
        "0.083|0.202|0.321|0.440|0.560|0.679|0.798|0.917",
        "-2.44|-1.49|-0.95|-0.54|-0.20|0.13|0.47|0.91",
    ] {
        quietly(table("Hours,zz", &[hours, cells]), "");
    }
}

#[test]
fn units_that_come_again_are_named_and_lots_that_are_each_sorted_are_not() {
    let rising = "379|1343|2127|72|500|838|105|761|1465|640|1066|1317";
    let labels = "T1|T1|T1|T2|T2|T2|T3|T3|T3|T4|T4|T4";
    assert_warns(table("zz,Hours", &[labels, rising]), "", WarningKind::Populations, "same units");
    quietly(table("Lot,Hours", &[labels, rising]), "");
    assert_warns(
        "Serial,Hours\nA7,900\nB2,400\nA7,310\n",
        "",
        WarningKind::Populations,
        "same units",
    );
}
