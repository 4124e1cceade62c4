use crate::{printed, refused, weibull};
use weibull_lookup::{Design, Factor, FitTest, Plan, Scheme, Spread};

fn answered(file: impl Into<Vec<u8>>) -> String {
    printed(weibull("lookup --batch -").write_stdin(file))
}

#[test]
fn rows_come_back_whole_with_the_answer_added() {
    let k = Design::new(23, 23).unwrap().tolerance(0.1, 0.95).unwrap();
    assert_eq!(
        answered("part,quantity,n,p,level\n\"Öse, left\",tolerance,23,0.10,0.95\n"),
        format!(
            "part,quantity,n,p,level,value,error,source\n\"Öse, left\",tolerance,23,0.10,0.95,{},{},table\n",
            k.value, k.error
        )
    );
}

#[test]
fn files_as_spreadsheets_save_them_give_the_same_answer() {
    let answer = |file: Vec<u8>| answered(file).rsplit(',').nth(2).unwrap().to_owned();
    let expected = Design::new(20, 8).unwrap().scale(0.975).unwrap().value.to_string();
    let utf16 = "\u{feff}quantity\tn\tr\tlevel\r\nscale\t20\t8\t0.975\r\n".encode_utf16();
    for file in [
        "\u{feff}Quantity, N, R, Level\r\n\r\nScale, 20, 8.0, 0.975\r\n,,,\r\n".into(),
        "Factors for lot 7\n\nquantity;n;r;p;level\nscale;20;8;;0,975".into(),
        b"quantity,n,r,level,part\rscale,20,8,0.975,\xd6se\r".into(),
        utf16.flat_map(u16::to_le_bytes).collect(),
    ] {
        assert_eq!(answer(file), expected);
    }
}

#[test]
fn a_bad_row_is_named_by_its_line_and_nothing_is_printed() {
    for (row, words) in [
        ("prediction,5,4,3,0.9", "line 4: at_least is 4, and must be from 1 to of"),
        ("shape,five,,,0.9", "line 4: n is \"five\""),
        ("shape,5,,,", "line 4: shape needs level"),
        ("shape,5,1,,0.9", "line 4: shape does not take at_least"),
        ("shap,5,,,0.9", "line 4: the quantity is \"shap\""),
        ("shape,5,,,0,9,1", "line 4: the row has 7 cells"),
        ("shape,5,,,0.9,\"open\nshape,6,,,0.9,", "line 4: a quote opens"),
    ] {
        let file = format!("quantity,n,at_least,of,level,note\nshape,5,,,0.9,\n\n{row}\n");
        refused(weibull("lookup --batch -").write_stdin(file), 1, words);
    }
    for (header, words) in
        [("n,level", "no header"), ("quantity,n,N", "twice"), ("quantity,n,value", "level_of")]
    {
        refused(weibull("lookup --batch -").write_stdin(header), 1, words);
    }
}

/// The C and Python bindings are held to the command's answers to the same file.
#[test]
fn the_command_gives_the_bits_of_the_library_on_the_reference_queries() {
    let output = answered(include_str!("../../../bindings/queries.csv"));
    let mut reader = csv::Reader::from_reader(output.as_bytes());
    let rows: Vec<Row> = reader.deserialize().map(Result::unwrap).collect();
    assert!(rows.len() > 500);
    for row in rows {
        let factor = ask(&row);
        let answer = [factor.value, factor.error].map(f64::to_bits);
        assert_eq!(
            ["value", "error"].map(|name| row[name].parse::<f64>().unwrap().to_bits()),
            answer,
            "{row:?}"
        );
        assert_eq!(row["source"], factor.source.to_string());
    }
}

type Row = std::collections::HashMap<String, String>;

fn ask(row: &Row) -> Factor {
    let count = |name: &str| row[name].parse::<u64>().unwrap();
    let real = |name: &str| row[name].parse::<f64>().unwrap();
    let design = || Design::new(count("n"), count("r")).unwrap();
    macro_rules! either {
        ($of:expr, $factor:ident, $level:ident $(, $argument:expr)*) => {
            match row["level"].parse() {
                Ok(level) => $of.$factor($($argument,)* level),
                Err(_) => $of.$level($($argument,)* real("level_of")),
            }
        };
    }
    let answer = match &*row["quantity"] {
        "shape" => either!(design(), shape, shape_level),
        "scale" => either!(design(), scale, scale_level),
        "tolerance" => either!(design(), tolerance, tolerance_level, real("p")),
        "reliability" => either!(design(), reliability, reliability_level, real("estimate")),
        "unbiasing" => design().unbiasing(),
        "ks" => either!(design(), fit_test, fit_test_level, FitTest::Ks),
        "cvm" => either!(design(), fit_test, fit_test_level, FitTest::Cvm),
        "ad" => either!(design(), fit_test, fit_test_level, FitTest::Ad),
        "shape-ratio" => {
            let second = Design::new(count("n2"), count("r2")).unwrap();
            either!(design(), shape_ratio, shape_ratio_level, &second)
        }
        "prediction" => {
            let plan = Plan::new(count("at_least"), count("of"), count("locations")).unwrap();
            let plan = if row["side"] == "lower" { plan.for_lower_limit() } else { plan };
            either!(design(), prediction, prediction_level, plan)
        }
        _ => {
            let ranks: Vec<u64> =
                row["observed"].split(' ').map(|rank| rank.parse().unwrap()).collect();
            let spreads = [Spread::U1, Spread::U2, Spread::U3, Spread::U4, Spread::Ua];
            let spread = spreads
                .into_iter()
                .find(|s| format!("{s:?}").eq_ignore_ascii_case(&row["statistic"]));
            let scheme = Scheme::new(count("n"), &ranks).unwrap();
            either!(scheme, order_statistic, order_statistic_level, count("j"), spread.unwrap())
        }
    };
    answer.unwrap()
}
