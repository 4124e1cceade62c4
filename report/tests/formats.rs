//! Each format is pinned, and a user's text stays text in all of them.

use calamine::{Data, Reader, Xlsx};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use pulldown_cmark::{Event, Options, Parser, Tag};
use std::path::Path;
use weibull_report::{Cell, Column, FileFormat, Format, Number, Table, Text};
use weibull_report::{csv_text, latex_document};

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
    insta::assert_snapshot!("html", exported(&table, FileFormat::Html));
    insta::assert_snapshot!("float", exported(&table, FileFormat::LatexTable));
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

fn exported(table: &Table, format: FileFormat) -> String {
    String::from_utf8(table.export(format).unwrap()).unwrap()
}

#[test]
fn floats_hold_each_cell_of_a_long_wide_table_once_and_no_more_than_a_page() {
    let mut table = Table::new((0..12).map(|i| Column::new(&format!("c{i}"))).collect());
    table.caption = "Long".into();
    for row in 0..100 {
        table.push((0..12).map(|column| Cell::from(1_000_000 + 100 * row + column)).collect());
    }
    let latex = exported(&table, FileFormat::LatexTable);
    assert!(!latex.contains("longtable") && latex.matches(r"\caption").count() == 1);
    for float in latex.split(r"\begin{table*}").skip(1) {
        assert!((1..=40).contains(&float.matches(r" \\").count()), "{float}");
    }
    for cell in (0..100).flat_map(|row| (1..12).map(move |column| 1_000_000 + 100 * row + column)) {
        assert_eq!(latex.matches(&cell.to_string()).count(), 1, "{cell}");
    }
}

fn cells(table: &Table) -> calamine::Range<Data> {
    let bytes = std::io::Cursor::new(table.export(FileFormat::Xlsx).unwrap());
    let mut workbook = Xlsx::new(bytes).unwrap();
    assert!(workbook.worksheet_formula("Table").unwrap().is_empty());
    workbook.worksheet_range("Table").unwrap()
}

#[test]
fn another_library_reads_a_workbook_with_numbers_in_full_and_text_as_text() {
    let (cells, text) = (cells(&example()), |text: &str| Data::String(text.into()));
    let rows: Vec<_> = cells.rows().collect();
    assert_eq!(rows[0][0], text("Points of √n (β̂/β − 1) at 95% & more"));
    assert_eq!(rows[2], [text("n"), 0.05.into(), 0.95.into(), text("lot")]);
    assert_eq!(rows[3], [Data::Float(2.0), Data::Empty, Data::Float(1234.5), text("a_1 | b")]);
    assert_eq!(rows[4][1..], [Data::Float(-0.123_456), Data::Float(12.345_6), text("=1+1")]);
    assert_eq!(rows[7][0], text("The bound is α̂ exp(−k/β̂), and w_p = ln(−ln(1 − p))."));
}

#[test]
fn a_workbook_names_columns_past_z_and_refuses_what_excel_cannot_hold() {
    let wide = |count| Table::new((0..count).map(|i| Column::new(&format!("c{i}"))).collect());
    assert_eq!(cells(&wide(800))[(0, 702)], Data::String("c702".into()));
    let refusal = |table: Table| table.export(FileFormat::Xlsx).unwrap_err().to_string();
    assert!(refusal(wide(16_385)).contains("at most 16384 columns"));
    assert!(refusal(holding(&"x".repeat(40_000))).contains("at most 32767 characters"));
}

#[test]
fn an_extension_gives_its_format_or_the_way_to_get_there() {
    let of = |name: &str| FileFormat::of_file(Path::new(name));
    for (name, format) in [
        ("t.md", Some(FileFormat::Markdown)),
        ("a.b/T.TEX", Some(FileFormat::Latex)),
        ("t.htm", Some(FileFormat::Html)),
        ("t.csv.xlsx", Some(FileFormat::Xlsx)),
        ("t.txt", None),
        ("a.docx/t", None),
        ("-", None),
    ] {
        assert_eq!(of(name), Ok(format), "{name}");
    }
    for (name, way) in
        [("t.DOCX", ".html"), ("t.xls", ".xlsx"), ("t.pdf", "pdflatex"), ("t.q", ".md")]
    {
        assert!(of(name).unwrap_err().help().unwrap().contains(way), "{name}");
    }
    assert!(FileFormat::ALL.iter().all(|format| format.name().parse() == Ok(*format)));
}

#[test]
fn a_csv_cell_that_could_run_is_quoted_and_a_number_is_not() {
    for text in ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "\t1", "-inf", "＝1"] {
        assert_eq!(csv_text(text), format!("'{text}"));
    }
    for text in ["-0.5", "+3", "-1e-9", "a=b", "", "lot 7"] {
        assert_eq!(csv_text(text), text);
    }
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

    #[test]
    fn an_xml_parser_reads_html_text_back_as_typed(text in "(?s)(.|[<>&\"']|</td>){1,12}") {
        let html = format!("<div>{}</div>", holding(&text).html_fragment());
        let document = roxmltree::Document::parse(&html).unwrap();
        let shown = text.replace(|c: char| c.is_control() || "\u{fffe}\u{ffff}".contains(c), " ");
        for tag in ["td", "p"] {
            let element = document.descendants().find(|node| node.has_tag_name(tag)).unwrap();
            prop_assert_eq!(element.text(), Some(shown.as_str()));
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::with_cases(200) })]

    #[test]
    fn a_workbook_keeps_any_text(text in "([ -~\t\r\n\u{7}é中]|_x0041_|_x0041){1,8}") {
        prop_assert_eq!(&cells(&holding(&text))[(1, 0)], &Data::String(text));
    }
}
