//! Intervals, dates, durations, units, late entry and warranty charts.

use crate::support::*;

#[test]
fn intervals_may_be_open_at_either_end() {
    let expected = [Below(5.0), Between(5.0, 9.0), Between(5.0, 9.0), Failed(7.0), Running(9.0)];
    assert_reads("left,right,n\n0,5,1\n5,9,2\n7,7,1\n9,Inf,1\n", "", &expected);
    assert_reads(
        "a\tb\tqty\n\t5\t1\n5\t9\t2\n7\t7\t1\n9\t\t1\n",
        "'lower':'a','upper':'2'",
        &expected,
    );
    assert_stops("lower,upper\n1,2\n5,3\n", "", "row 3: the lower end, 5, is above");
    assert_stops("start,stop,event\n1,2,1\n3,5,0\n", "", "time=");
}

#[test]
fn inspections_are_read_in_each_programs_layout() {
    let expected = [Below(5.0), Between(5.0, 9.0), Between(5.0, 9.0), Running(9.0)];
    for file in [
        "Lower,Upper,Event,Count\n5,5,Left,1\n5,9,Interval,2\n9,9,Right,1\n",
        "Number in State,Last Inspected,State F or S,State End Time\n1,0,F,5\n2,5,F,9\n1,5,S,9\n",
        "Start,End,Count\n0,5,1\n5,9,2\n9,*,1\n",
        "left,right,qty\n0,5,1\n5,9,2\n9,-1,1\n",
        "time1,time2,status,n\n5,1,2,1\n5,9,3,2\n9,1,0,1\n",
        "lower_bound,upper_bound,event\n0,5,0\n5,9,0\n5,9,0\n9,inf,0\n",
        "Speed,Count\n0-5,1\n5-9,2\n9+,1\n",
        "class;n\n<5;1\n(5, 9];2\n>9;1\n",
        "Life\n0 to 5 h\n5–9 h\n5 - 9 h\n>9 h\n",
    ] {
        assert_reads(file, "", &expected);
    }
    let once = [Below(5.0), Running(5.0), Running(5.0), Below(10.0)];
    assert_reads("Hours,Event,Count\n5,Left,1\n5,Right,2\n10,Left,1\n", "", &once);
    let found = "Inspection time,failed,n\n5,1,1\n5,0,2\n10,1,1\n";
    assert_warns(found, "", WarningKind::Time, "inspected=");
    assert_reads(found, "'inspected':true", &once);
}

#[test]
fn a_histogram_is_not_taken_for_a_list_of_its_counts() {
    let hours = "210|480|720|850|610|220";
    assert_warns(
        table("Speed,Hours", &["1|2|3|4|5|6", hours]),
        "",
        WarningKind::Time,
        "time=Speed count=Hours",
    );
    assert_warns(
        table("v,Days", &["0.5|1.5|2.5|3.5|4.5|5.5", hours]),
        "",
        WarningKind::Time,
        "time=v",
    );
    let classes = table("Class,Seen", &["0-2|2-4|4-6|6-8|8-10|10-12", hours]);
    assert_eq!(quietly(classes, "").rows[1], (Between(2.0, 4.0), 480));
}

#[test]
fn a_second_result_beside_the_time_is_named() {
    let columns = ["21.4|23.9|25.2|26.8", "43|48|50|54"];
    for name in ["Breakdown voltage (kV)", "Burst pressure", "Failure load"] {
        assert_warns(table(&format!("{name},Time (s)"), &columns), "", WarningKind::Time, name);
    }
}

const DAYS: [Observation; 3] = [Failed(30.0), Running(366.0), Failed(44.0)];

#[test]
fn two_dates_give_the_lifetime_in_days() {
    for (header, first, second) in [
        (
            "Installed,Removed",
            "2020-01-15|2020-01-01|2020-02-01",
            "2020-02-14|2021-01-01|2020-03-16",
        ),
        ("a,b", "15/01/2020|01/01/2020|01/02/2020", "14/02/2020|01/01/2021|16/03/2020"),
        ("Ship date,Return date", "1/15/20|1/1/20|2/1/20", "2/14/20|1/1/21|3/16/20"),
        ("Einbau,Ausbau", "15.01.2020|01.01.2020|01.02.2020", "14.02.2020|01.01.2021|16.03.2020"),
        (
            "start,end",
            "15-Jan-2020|1 Jan 2020|2020-02-01 06:00",
            "20200214|2021/1/1|2020-03-16T06:00:00Z",
        ),
        ("Start date,End date", "43845|43831|43862", "43875|44197|43906"),
    ] {
        assert_reads(table(&format!("{header},Status"), &[first, second, "F|S|F"]), "", &DAYS);
    }
    let dates = [
        "2020-01-15|2020-01-01|2020-02-01",
        "2020-02-14|2021-01-01|2020-03-16",
        "F|S|F",
        "120.5|88|40",
    ];
    assert_reads(table("Sold,Returned,Status,Claim cost", &dates), "", &DAYS);
    assert_warns(
        table("Sold,Returned,Status,Landings", &dates),
        "",
        WarningKind::Dates,
        "from=Sold to=Returned",
    );
    assert_warns(
        table("Sold,Returned,Status,Labour hours", &dates),
        "",
        WarningKind::Dates,
        "from=",
    );
    assert_eq!(quietly(table("Sold,Returned,Status,Hours", &dates), "").rows[0].0, Failed(120.5));
}

#[test]
fn a_unit_with_no_second_date_ran_until_the_date_of_the_records() {
    let file = "Installed,Failed,Seen\n2020-01-15,2020-02-14,\n2020-01-01,,2021-01-01\n2020-02-01,2020-03-16,\n";
    assert_stops(file, "", "`as_of`");
    assert_stops(file, "'drop_missing':true", "`as_of`");
    assert_reads(file, "'as_of':'2021-01-01'", &DAYS);
    assert_reads(file, "'from':'1','to':'2','as_of':'Seen'", &DAYS);
    assert_stops(file, "'as_of':'2020-03-01'", "row 4: the second date is after");
}

#[test]
fn dates_that_cannot_give_a_lifetime_stop() {
    let ambiguous = "Installed,Removed\n01/02/2020,03/04/2020\n05/01/2020,06/01/2021\n";
    assert_stops(ambiguous, "", "the day or the month");
    assert_reads(ambiguous, "'date_order':'dmy'", &[Failed(62.0), Failed(367.0)]);
    assert_reads(ambiguous, "'date_order':'mdy'", &[Failed(62.0), Failed(396.0)]);
    assert_stops("Installed,Removed\n13/02/2020,03/14/2020\n", "", "row 2");
    assert_stops("Installed,Removed\n2020-05-01,2020-04-01\n", "", "before the first");
    for cells in
        ["20211110|20220715|20230128", "2021-11-10|2022-07-15|2023-01-28", "44510|44757|44954"]
    {
        assert_stops(table("Failure date,Status", &[cells, "F|F|S"]), "", "holds dates");
    }
}

#[test]
fn durations_and_units_in_cells_come_out_in_one_unit() {
    for cells in [
        "12:30:00|20:00:00|31:00:00",
        "12:30|20:00|31:00",
        "12.5 h|20h|31 hours",
        "750 min|20 h|31 hrs",
        "0 days 12:30:00|20 h|1d 7h",
    ] {
        assert_reads(table("Life,Status", &[cells, "F|S|F"]), "", &THREE);
    }
    assert_reads("Life (h)\n12.5\n20+ h\n1860 min\n", "", &THREE);
    assert_reads("Life,State\n850 h,F\n\"1,250 h\",F\n", "", &[Failed(850.0), Failed(1250.0)]);
    assert_stops("Life,Status\n310 widgets,F\n540 widgets,S\n", "", "row 2: the time is");
    assert_stops("Life\n1:02:03\n59:30\n2:00:00\n", "", "row 3");
    assert_stops("Life\n40 days\n2 months\n50 days\n", "", "row 3");
}

const AGES: [&str; 3] =
    ["31|38|42|47|50|55|58|61|64|70", "1|0|1|1|0|1|0|1|0|1", "0|36|30|45|0|52|50|40|62|60"];

#[test]
fn late_entry_is_read_or_named() {
    let entries = [0.0, 36.0, 30.0, 45.0, 0.0, 52.0, 50.0, 40.0, 62.0, 60.0];
    for name in ["entry", "Age at entry", "left_truncation", "Entry time (h)", "trunc"] {
        assert_eq!(quietly(table(&format!("time,event,{name}"), &AGES), "").entries, entries);
    }
    for name in ["start", "zz", "First seen"] {
        let file = table(&format!("time,event,{name}"), &AGES);
        assert_warns(&file, "", WarningKind::Truncation, name);
        assert_eq!(quietly(&file, &format!("'entry':'{name}'")).entries, entries);
        assert_eq!(quietly(&file, "'entry':'none'").entries, [0.0; 0]);
    }
    assert_stops(table("stop,event,start", &AGES), "", "time=stop entry=start");
    assert_stops(table("upper,event,lower", &AGES), "", "entry=");
    assert_stops(
        "time,e\n5,1\n6,7\n",
        "'entry':'e','time':'time','status':'none'",
        "row 3: the age at entry is 7",
    );
    let dated = "Installed,Removed,Watched\n2020-01-01,2020-03-01,2020-02-01\n2020-02-11,2020-03-01,2020-02-01\n";
    assert_eq!(quietly(dated, "'entry':'Watched'").entries, [31.0, 0.0]);
}

#[test]
fn right_truncation_is_refused() {
    for name in ["RightTruncation", "truncated at", "trunc_time"] {
        let file = table(&format!("Hours,{name}"), &["0.2|6|58", "100|100|100"]);
        assert_stops(&file, "'time':'Hours'", "truncated");
        quietly(&file, &format!("'ignore':['{name}']"));
    }
}

#[test]
fn a_warranty_chart_becomes_returns_by_age_and_survivors() {
    let expected = [
        (Below(1.0), 2),
        (Between(1.0, 2.0), 5),
        (Between(2.0, 3.0), 7),
        (Running(3.0), 486),
        (Below(1.0), 3),
        (Between(1.0, 2.0), 4),
        (Running(2.0), 613),
        (Below(1.0), 1),
        (Running(1.0), 579),
    ];
    for file in [
        "Ship month,Shipped,Feb,Mar,Apr\nJan,500,2,5,7\nFeb,620,,3,4\nMar,580,,,1\n",
        "Returns\n\nQty;Month;2024-01;2024-02;2024-03;Total\n500;2024-01;2;5;7;14\n620;2024-02;0;3;4;7\n580;2024-03;0;0;1;1\nTotal;;2;8;12;22\n",
        "Month,Shipped,Feb,Mar,Apr,Total,Note\nJan,500,2,5,7,14,new seal\nFeb,620,,3,4,7,\nMar,580,,,1,1,late\n",
        "Lot,Size,P1,P2,P3\nA,500,2,5,7\nB,620,-,3,4\nC,580,-,-,1\n",
        "Month,Units sold,1,2,3\n1,500,2,5,7\n2,620,3,4,\n3,580,1,,\n",
    ] {
        assert_eq!(quietly(file, "").rows, expected, "{file}");
    }
    assert_stops("Month,Shipped,Feb,Mar\nJan,5,2,4\nFeb,6,,3\n", "", "row 2: more units came back");
}

const COVERED: &str =
    "Month,Shipped,Feb,Mar,Apr,May\nJan,500,2,5,,\nFeb,620,,3,4,\nMar,580,,,1,6\nApr,700,,,,3\n";

#[test]
fn units_are_followed_only_to_the_end_of_a_warranty() {
    let by_staircase = COVERED.replace("Feb,Mar,Apr,May", "P1,P2,P3,P4");
    let with_zeros = COVERED.replace("5,,", "5,0,0").replace("4,\n", "4,0\n");
    let with_goodwill = COVERED.replace("5,,", "5,,1");
    for file in [COVERED, &by_staircase, &with_zeros, &with_goodwill] {
        let rows = quietly(file, "'warranty':2").rows;
        let running: Vec<_> = rows.iter().filter(|row| matches!(row.0, Running(_))).collect();
        let expected = [(2.0, 493), (2.0, 613), (2.0, 573), (1.0, 697)];
        assert_eq!(running, expected.map(|(age, count)| (Running(age), count)).each_ref());
    }
    for file in [COVERED, &with_zeros] {
        let data = read(file, "").unwrap();
        let covers = data.reading.warnings[0].readings.iter().map(|one| one.options.warranty);
        assert_eq!(covers.collect::<Vec<_>>(), [Some(2.0), Some(4.0)]);
    }
    assert!(quietly(with_goodwill, "'warranty':2").reading.uses.contains("1 return later"));
    assert_stops(COVERED, "'warranty':1.5", "whole number");
}

#[test]
fn a_chart_gives_its_calendar_and_may_be_taken_as_exact_ages() {
    let data = quietly(COVERED, "'warranty':2,'returns':'exact'");
    assert_eq!(data.rows[..2], [(Failed(1.0), 2), (Failed(2.0), 5)]);
    assert!(data.reading.uses.contains("exactly at the end"));
    let chart = data.chart.unwrap();
    assert_eq!(chart.periods, ["Feb", "Mar", "Apr", "May"]);
    assert_eq!(chart.next_period(8).unwrap(), "Jan");
    assert_eq!((chart.shipments[0].age, chart.shipments[0].running), (4, 493));

    let by_age =
        "Month,Sold,1,2,3\n2024-08,90,1,2,4\n2024-09,80,1,3,2\n2024-10,70,2,2,\n2024-11,60,1,,\n";
    let chart = quietly(by_age, "").chart.unwrap();
    assert_eq!((chart.shipments[0].age, chart.next_period(1).unwrap().as_str()), (4, "2025-01"));
}
