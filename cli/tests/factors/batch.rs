use crate::{printed, refused, weibull};
use weibull_lookup::{Design, Estimator, Factor, FitTest, Plan, Scheme, Side, Spread, Truth};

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
    let answer = |file: Vec<u8>| {
        let text = answered(file);
        let separator = if text.contains(';') { ';' } else { ',' };
        text.rsplit(separator).nth(2).unwrap().replace(',', ".")
    };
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
        ("shape,5,,,0.9,\"open\nshape,6,,,0.9\nshape,7,,,0.9", "line 4: a quote opens"),
        ("shape,5,,,0.9,\"open\nshap,6", "line 4: a quote opens"),
        ("shape,5,,,0.9,\"open\nunbiasing,6\nshape,7,,,0.9,\"again", "line 4: a quote opens"),
        ("shape,5,,,0.9,\"two\nlines\"\n\nshape,1,,,0.9", "line 7: n is 1"),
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

/// What the command prints, and what it says on standard error.
fn run(file: &str) -> (String, String) {
    let run = weibull("lookup --batch -").write_stdin(file).assert().success();
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    (text(&run.get_output().stdout), text(&run.get_output().stderr))
}

#[test]
fn a_synonym_is_read_as_its_argument() {
    let k = Design::new(20, 8).unwrap().tolerance(0.1, 0.95).unwrap().value;
    for file in [
        "quantity,n,failures,p,level\ntolerance,20,8,0.1,0.95",
        "quantity,Sample size,n.failed,p,gamma\ntolerance,20,8,B10,0.95",
        "quantity,units,Events,fraction failed,Confidence\ntolerance,20,8,10%,95%",
    ] {
        let (answers, said) = run(file);
        assert!(answers.contains(&format!(",{k},")), "{answers}");
        assert!(said.contains("is read as r") && !said.contains("warning"), "{said}");
    }
    let lower = "quantity,n,l,m,side,confidence\nprediction,9,1,1,lower,0.95";
    refused(weibull("lookup --batch -").write_stdin(lower), 1, "the confidence is not the level");
    let twice = "quantity,n,failures,events,level\nshape,9,5,6,0.95";
    refused(weibull("lookup --batch -").write_stdin(twice), 1, "two columns could be r");
}

#[test]
fn a_column_that_looks_like_an_argument_gets_a_warning() {
    for (name, cell, words) in [
        ("failurs", "8", "call it r"),
        ("Number of failures", "8", "call it r"),
        ("failed units", "8", "call it r"),
        ("censored", "12", "give the failures as r"),
        ("units", "25", "the column n is used, and differs"),
        ("seed", "3", "it is a flag"),
    ] {
        let (_, said) = run(&format!("quantity,n,level,{name}\nshape,20,0.95,{cell}"));
        assert!(said.starts_with("warning: ") && said.contains(words), "{name}: {said}");
    }
    let (_, said) = run("quantity,n,at_least,of,locatons,level\nprediction,20,1,2,8,0.95");
    assert!(said.starts_with("warning: ") && said.contains("call it locations"), "{said}");
}

#[test]
fn the_users_own_columns_change_nothing_and_raise_no_warning() {
    let k = Design::new(20, 8).unwrap().shape(0.95).unwrap().value;
    let (answers, said) =
        run("id,quantity,n,r,level,units,failures,content,truth,groups,lot no,date of test\n\
         1,shape,20,8,0.95,hours,8,resin,2.1,A,7,2026-01-05");
    assert!(answers.contains(&format!(",{k},")) && !said.contains("warning"), "{answers}{said}");
}

#[test]
fn a_file_comes_back_in_one_dialect() {
    let k = Design::new(20, 20).unwrap().scale(0.025).unwrap().value.to_string();
    for (separator, mark, back) in
        [(";", ",", ";"), (";", ".", ";"), ("\t", ",", "\t"), ("\t", ".", ",")]
    {
        let dialect = |text: &str, separator| text.replace('.', mark).replace('|', separator);
        let answers = answered(dialect("quantity|n|level\nscale|20|0.025\n", separator));
        let start = format!("quantity|n|level|value|error|source\nscale|20|0.025|{k}|0.000");
        assert!(answers.starts_with(&dialect(&start, back)), "{answers}");
    }
}

#[test]
fn a_copied_formula_stays_text_and_a_negative_number_a_number() {
    let answers = answered("quantity,n,level_of,=note,more\nscale,9,-0.5,=1+1,@SUM(A1)\n");
    assert!(answers.starts_with("quantity,n,level_of,'=note,more,value"), "{answers}");
    assert!(answers.contains("\nscale,9,-0.5,'=1+1,'@SUM(A1),0."), "{answers}");
}

#[test]
fn a_long_batch_keeps_its_order_across_steps_and_simulations() {
    let level = |row: u64| if row % 20_000 == 7 { 1e-5 } else { 0.9 };
    let rows = (0..50_000).map(|row| format!("shape,{},{}\n", 5 + row % 97, level(row)));
    let answers = answered("quantity,n,level\n".to_owned() + &rows.collect::<String>());
    assert_eq!(answers.lines().count(), 50_001);
    for (row, line) in (0..).zip(answers.lines().skip(1)) {
        let n = 5 + row % 97;
        let k = Design::new(n, n).unwrap().shape(level(row)).unwrap().value;
        assert_eq!(line.split(',').nth(3).unwrap().parse::<f64>().unwrap(), k, "row {row}");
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
    let estimator = match &*row["estimator"] {
        "rrx" => Estimator::Rrx,
        "rry" => Estimator::Rry,
        _ => Estimator::Mle,
    };
    let design = || Design::new(count("n"), count("r")).unwrap().with_estimator(estimator);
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
        "r-squared" => either!(design(), r_squared, r_squared_level),
        "likelihood-ratio" => {
            let truth = if row["truth"] == "weibull" { Truth::Weibull } else { Truth::Lognormal };
            either!(design(), likelihood_ratio, likelihood_ratio_level, truth)
        }
        "shape-range" => either!(design(), shape_range, shape_range_level, count("groups")),
        "tolerance-interval" => {
            let side = if row["side"] == "lower" { Side::Lower } else { Side::Upper };
            either!(design(), tolerance_interval, tolerance_interval_level, real("content"), side)
        }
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
