//! Each format is pinned, and a user's text stays text in all of them.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use pulldown_cmark::{Event, Options, Parser, Tag};
use weibull_report::{Cell, Column, Format, Number, Table, Text, latex_document};

fn example() -> Table {
    let level = |key: &str| Column::headed(format!("level={key}"), key).under(Text::math("$γ$"));
    let mut table = Table::new(vec![
        Column::headed("n", Text::math("$n$")),
        level("0.05"),
        level("0.95"),
        Column::new("lot"),
    ]);
    table.caption = Text::math("Points of $√n (β̂/β − 1)$ at ").then("95% & more");
    table.label = Some("tab:points".into());
    table.notes.push(Text::math("The bound is $α̂ exp(−k/β̂)$, and $w_p = ln(−ln(1 − p))$."));
    let factor = |value, error| Cell::from(Number::supported(value, error));
    table.push(vec![2.into(), Cell::Dash, factor(1234.5, 30.0), "a_1 | b".into()]);
    table.push(vec![10.into(), factor(-0.123_456, 5e-5), factor(12.345_6, 0.004), "=1+1".into()]);
    table.push(vec![100.into(), Number::supported(0.25, 0.01).simulated(true).into()]);
    table
}

#[test]
fn each_format_is_pinned() {
    let table = example();
    insta::assert_snapshot!("markdown", table.render(Format::Markdown));
    insta::assert_snapshot!("latex", table.render(Format::Latex));
    insta::assert_snapshot!("csv", table.render(Format::Csv));
    insta::assert_snapshot!("json", table.render(Format::Json));
    insta::assert_snapshot!("standalone", latex_document(&[table]));
}

#[test]
fn a_wide_latex_table_is_cut_into_panels_that_repeat_the_stub() {
    let mut table = Table::new((0..40).map(|i| Column::new(&format!("c{i}"))).collect());
    table.push((1_000_000..1_000_040).map(Cell::from).collect());
    let latex = table.render(Format::Latex);
    let panels = latex.matches(r"\begin{longtable}").count();
    assert!(panels >= 4, "40 columns of seven digits are 1,400 pt wide, and a page 345 pt");
    assert_eq!(latex.matches("1000000 & ").count(), panels);
    assert!((1_000_001..1_000_040).all(|cell| latex.matches(&cell.to_string()).count() == 1));
}

fn holding(text: &str) -> Table {
    let mut table = Table::new(vec![Column::new("name"), Column::new("n")]);
    table.push(vec![text.into(), 1.into()]);
    table.notes.push(text.into());
    table
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::with_cases(2000) })]

    #[test]
    fn a_markdown_parser_reads_text_back_as_typed(text in "[!-~]([ -~]|[_*&;a1.]){0,10}[!-~]") {
        let markdown = holding(&text).render(Format::Markdown);
        let mut read = Vec::new();
        let extensions = Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH | Options::ENABLE_MATH;
        for event in Parser::new_ext(&markdown, extensions) {
            match event {
                Event::Start(Tag::TableCell | Tag::Paragraph) => read.push(String::new()),
                Event::Text(part) if !read.is_empty() => *read.last_mut().unwrap() += &part,
                Event::Start(Tag::Table(_) | Tag::TableHead | Tag::TableRow) | Event::End(_) => {}
                markup => prop_assert!(false, "{markup:?} in {markdown}"),
            }
        }
        prop_assert_eq!(read, ["name", "n", &text, "1", &text]);
    }

    #[test]
    fn csv_and_json_keep_any_text_and_start_no_formula(text in "(?s).{1,12}") {
        let table = holding(&text);
        let json: serde_json::Value = serde_json::from_str(&table.render(Format::Json)).unwrap();
        prop_assert_eq!(&json["rows"][0]["name"], &text);

        let csv = table.render(Format::Csv);
        let row = csv::Reader::from_reader(csv.as_bytes()).records().next().unwrap().unwrap();
        prop_assert!(row[0] == text || row[0].strip_prefix('\'') == Some(&text));
        prop_assert!(!row[0].starts_with(['=', '@']));
    }
}
