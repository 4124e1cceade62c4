//! Workbooks, as their users saw them.

use crate::support::*;
use std::io::{Cursor, Write};

pub fn zipped(parts: &[(String, String)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored =
        zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (name, xml) in parts {
        zip.start_file(name, stored).unwrap();
        zip.write_all(xml.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;")
}

/// The parts of an xlsx workbook with a sheet for each text, whose cells stand between bars from
/// column B on. A cell is text, `'text`, `number`, `number@format`, `=formula:=value` or `#error`.
/// A row that starts with `~` is hidden, and `merge B2:B3` merges.
pub fn xlsx_parts(sheets: &[&str]) -> Vec<(String, String)> {
    const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let (mut parts, mut list, mut links, mut formats) =
        (Vec::new(), String::new(), String::new(), Vec::new());
    for (i, sheet) in (1..).zip(sheets) {
        list += &format!(r#"<sheet name="S{i}" sheetId="{i}" r:id="r{i}"/>"#);
        links += &format!(
            r#"<Relationship Id="r{i}" Type="{RELATIONS}/worksheet" Target="worksheets/{i}.xml"/>"#
        );
        let (mut rows, mut merges) = (String::new(), String::new());
        for (number, line) in (1..).zip(sheet.lines()) {
            if let Some(range) = line.strip_prefix("merge ") {
                merges += &format!(r#"<mergeCell ref="{range}"/>"#);
                continue;
            }
            rows += &format!(r#"<row r="{number}" hidden="{}">"#, u8::from(line.starts_with('~')));
            for (column, text) in ('B'..).zip(line.trim_start_matches('~').split('|')) {
                let (text, style) = text.split_once('@').map_or((text, 0), |(text, format)| {
                    formats.push(escaped(format));
                    (text, formats.len())
                });
                let inside = match text.strip_prefix('=').and_then(|rest| rest.split_once(":=")) {
                    Some((formula, value)) => format!("><f>{formula}</f><v>{value}</v>"),
                    None if text.starts_with('#') => format!(r#" t="e"><v>{text}</v>"#),
                    None if text.parse::<f64>().is_ok() => format!("><v>{text}</v>"),
                    None => format!(
                        r#" t="inlineStr"><is><t>{}</t></is>"#,
                        escaped(text.trim_start_matches('\''))
                    ),
                };
                rows += &format!(r#"<c r="{column}{number}" s="{style}"{inside}</c>"#);
            }
            rows += "</row>";
        }
        parts.push((
            format!("xl/worksheets/{i}.xml"),
            format!("<worksheet><sheetData>{rows}</sheetData>{merges}</worksheet>"),
        ));
    }
    let codes: String = (164..)
        .zip(&formats)
        .map(|(id, code)| format!(r#"<numFmt numFmtId="{id}" formatCode="{code}"/>"#))
        .collect();
    let styles: String =
        (164..).zip(&formats).map(|(id, _)| format!(r#"<xf numFmtId="{id}"/>"#)).collect();
    let others = [
        (
            "xl/styles.xml",
            format!(
                "<styleSheet><numFmts>{codes}</numFmts><cellXfs><xf/>{styles}</cellXfs></styleSheet>"
            ),
        ),
        (
            "xl/workbook.xml",
            format!(r#"<workbook xmlns:r="{RELATIONS}"><sheets>{list}</sheets></workbook>"#),
        ),
        ("xl/_rels/workbook.xml.rels", format!("<Relationships>{links}</Relationships>")),
        (
            "_rels/.rels",
            format!(
                r#"<Relationships><Relationship Id="r" Type="{RELATIONS}/officeDocument" Target="xl/workbook.xml"/></Relationships>"#
            ),
        ),
    ];
    parts.into_iter().chain(others.map(|(name, xml)| (name.into(), xml))).collect()
}

fn workbook(sheets: &[&str]) -> Vec<u8> {
    zipped(&xlsx_parts(sheets))
}

/// A workbook of one sheet, with pieces of its XML replaced.
fn edited(sheet: &str, edits: &[(&str, &str)]) -> Vec<u8> {
    let mut parts = xlsx_parts(&[sheet]);
    for (old, new) in edits {
        let part = parts.iter_mut().find(|(_, xml)| xml.contains(old)).expect(old);
        part.1 = part.1.replace(old, new);
    }
    zipped(&parts)
}

#[test]
fn a_workbook_is_read_from_its_one_sheet_of_numbers() {
    let data = "Pump test\n\ntime|status\n12.5|F\n20|S\n31|F";
    assert_reads(workbook(&["Notes only", data]), "", &THREE);
    assert_reads(workbook(&["hours\n12.5\n20+\n31"]), "", &THREE);
    assert_stops(workbook(&["1\n2", data]), "", "sheet=");
    assert_reads(workbook(&["1\n2", data]), "'sheet':'s2'", &THREE);
    assert_stops(workbook(&["time\n5\n\n0"]), "", "row 4: the time is 0");
    assert_stops(&workbook(&[data])[..200], "", "cannot be read as an xlsx");
}

#[test]
fn a_workbook_that_declares_too_much_is_refused_unpacked() {
    let mut bytes = workbook(&["time\n5\n6"]);
    // The unpacked size is 24 bytes into an entry of the archive's directory.
    let entry = bytes.windows(4).position(|start| start == b"PK\x01\x02").unwrap();
    bytes[entry + 24..entry + 28].copy_from_slice(&(600_u32 << 20).to_le_bytes());
    assert_stops(bytes, "", "more than 512 MiB");
}

#[test]
fn a_mark_in_the_number_format_censors_the_value() {
    for (format, expected) in [
        (r#""<"0.0"#, Below(2.0)),
        (r"\<\ General", Below(2.0)),
        (r#"0.00" U""#, Below(2.0)),
        (r#"[<3]"<3";0.0"#, Below(3.0)),
        (r#"0"+""#, Running(2.0)),
        (r##"[Red]">"#,#0"##, Running(2.0)),
        (r#"0" susp""#, Running(2.0)),
        (r#"0" (run-out)""#, Running(2.0)),
        ("+0.0;-0.0", Failed(2.0)),
        ("0.00E+00", Failed(2.0)),
        (r#"0" days""#, Failed(2.0)),
        (r#"[<1]"<"0;0"#, Failed(2.0)),
    ] {
        assert_reads(workbook(&[&format!("x\n2@{format}\n5")]), "", &[expected, Failed(5.0)]);
    }
}

#[test]
fn dates_and_durations_are_read_as_shown() {
    let durations = "Life\n0.5208333333333334@[h]:mm:ss\n0.8333333333333334@[hh]:mm\"+\"\n1.2916666666666667@d \"d\" h:mm";
    assert_reads(workbook(&[durations]), "", &THREE);
    let dates = "In|Out\n43845@mm-dd-yy|43875@d-mmm-yyyy\n43831@yyyy-mm-dd|43831.5@m/d/yy h:mm";
    assert_reads(workbook(&[dates]), "", &[Failed(30.0), Failed(0.5)]);
    assert_stops(workbook(&["When\n43845@mm-dd-yy\n43875@mm-dd-yy"]), "", "holds dates");
}

#[test]
fn numbers_keep_their_points_among_text_with_commas() {
    let sheet = "Stunden\n'310,5\n'1.050\n1.125";
    for with in ["", "'decimal':'comma'"] {
        assert_reads(workbook(&[sheet]), with, &[310.5, 1050.0, 1.125].map(Failed));
    }
}

#[test]
fn total_rows_are_known_by_their_formulas() {
    for total in
        ["=SUBTOTAL(109,[Hours]):=63.5", "=SUM(B2:B4):=63.5", "=ROUND(AVERAGE($B$2:$B$4),0):=21"]
    {
        assert_reads(workbook(&[&format!("Hours\n12.5\n20+\n31\n{total}")]), "", &THREE);
    }
    assert_reads(workbook(&["Hours\n12.5\n=SUM(B2:B2):=12.5\n20+\n=SUM(D1:D9):=31"]), "", &THREE);
}

#[test]
fn hidden_rows_are_named() {
    for sheet in ["Hours\n12.5\n~7\n20+\n31", "Hours\n~9\n~7\n12.5\n20+\n31"] {
        let file = workbook(&[sheet]);
        let all = assert_warns(&file, "", WarningKind::HiddenRows, "hidden=skip");
        assert_eq!(quietly(&file, "'hidden':'keep'").rows, all.rows);
        assert_reads(&file, "'hidden':'skip'", &THREE);
    }
}

#[test]
fn a_merged_cell_belongs_to_each_of_its_rows() {
    let intervals = "lower|upper\n1|6\n2\n7|9\nmerge C2:C3";
    assert_reads(
        workbook(&[intervals]),
        "",
        &[Between(1.0, 6.0), Between(2.0, 6.0), Between(7.0, 9.0)],
    );
    let statuses = "Pumps\nState|Hours\nF|12.5\n|31\nS|20\nmerge B3:B4\nmerge B1:C1";
    assert_reads(workbook(&[statuses]), "", &[Failed(12.5), Failed(31.0), Running(20.0)]);
    assert_reads(workbook(&["Hours\n5\n\n6\nmerge B2:B3"]), "", &[Failed(5.0), Failed(6.0)]);
}

#[test]
fn errors_and_formulas_without_a_value_stop() {
    assert_stops(workbook(&["lower|upper\n1|2\n3|#N/A"]), "", "row 3: a cell holds the error #N/A");
    assert_stops(workbook(&["hours|status\n1|F\n3|#REF!"]), "'drop_missing':true", "#REF!");
    assert_stops(workbook(&["hours\n5\n6\n=B3*2:="]), "", "row 4: the formula \"=B3*2\"");
    assert_stops(workbook(&["hours\n=C2:=\n=C3:="]), "", "formula");
    assert_reads(workbook(&["hours|ratio\n5|#DIV/0!\n6|=B3/2:="]), "", &[Failed(5.0), Failed(6.0)]);
    assert_warns("lower,upper\n1,2\n3,#N/A\n", "", WarningKind::Status, "#N/A");
}

/// The content of an ods workbook, from the attributes and the cells of each row.
pub fn ods_parts(rows: &[(&str, &[(&str, &str)])]) -> Vec<(String, String)> {
    let cell = |(attributes, text): &(&str, &str)| {
        format!(
            "<table:table-cell {attributes}><text:p>{}</text:p></table:table-cell>",
            escaped(text)
        )
    };
    let row = |(attributes, cells): &(&str, &[(&str, &str)])| {
        format!(
            "<table:table-row {attributes}>{}</table:table-row>",
            cells.iter().map(cell).collect::<String>()
        )
    };
    let table = format!(
        r#"<table:table table:name="Data">{}</table:table>"#,
        rows.iter().map(row).collect::<String>()
    );
    vec![("content.xml".into(), format!("<office:spreadsheet>{table}</office:spreadsheet>"))]
}

#[test]
fn an_ods_sheet_has_the_same_marks_repeats_totals_and_hidden_rows() {
    let float = |value| format!(r#"office:value-type="float" office:value="{value}""#);
    let total = float(9.0) + r#" table:formula="of:=SUM([.A2:.A5])""#;
    let file = zipped(&ods_parts(&[
        ("", &[("", "Result"), (r#"table:number-columns-repeated="16000""#, "")]),
        (r#"table:number-rows-repeated="2""#, &[(&float(0.5), "<0,50")]),
        (r#"table:visibility="filter""#, &[(&float(7.0), "7")]),
        ("", &[(&float(1.125), "1,13")]),
        ("", &[(&total, "9")]),
        (r#"table:number-rows-repeated="1048000""#, &[("", "")]),
    ]));
    assert_reads(&file, "'hidden':'skip'", &[Below(0.5), Below(0.5), Failed(1.125)]);
    let time = |value| format!(r#"office:value-type="time" office:time-value="{value}""#);
    let file = zipped(&ods_parts(&[
        ("", &[(&time("PT12H30M00S"), "12:30")]),
        ("", &[(&time("P1DT7H"), "07:00")]),
    ]));
    assert_reads(file, "", &[Failed(12.5), Failed(31.0)]);
}

#[test]
fn words_in_a_number_format_are_a_unit_only_if_the_whole_column_has_them() {
    let sheet = |formats: [&str; 2]| workbook(&[&format!("x\n2@{}\n5@{}", formats[0], formats[1])]);
    assert_reads(sheet([r#"0" lbf""#; 2]), "", &[Failed(2.0), Failed(5.0)]);
    assert_reads(sheet([r#"0" h""#, r#"0" h""#]), "", &[Failed(2.0), Failed(5.0)]);
    assert_stops(sheet(["0", r"0\*"]), "", "row 3: the time is \"5*\"");
    assert_stops(sheet([r#"0" gestoppt""#, "0"]), "", "\"2 gestoppt\"");
    let mixed = workbook(&["Hours\n2@0\" h\"\n5@0\" days\""]);
    assert_reads(mixed, "", &[Failed(2.0), Failed(120.0)]);
}

#[test]
fn a_total_is_known_by_a_formula_that_it_shares() {
    let edits = [
        ("<f>MEDIAN", r#"<f t="shared" si="0" ref="B5:C5">MEDIAN"#),
        ("<f>shared</f>", r#"<f t="shared" si="0"/>"#),
    ];
    let sheet = "Width|Hours\n4|12.5\n4|20+\n4|31\n=MEDIAN(B2:B4):=4|=shared:=21";
    assert_reads(edited(sheet, &edits), "", &THREE);
}

#[test]
fn a_zero_that_stands_for_a_formula_never_computed_stops() {
    let stale = [("</sheets>", r#"</sheets><calcPr fullCalcOnLoad="1"/>"#)];
    let zeros = "hours|status\n12.5|1\n20|=IF(B3=20,0,1):=0\n31|=IF(B4=20,0,1):=0";
    assert_stops(edited(zeros, &stale), "", "row 3: the formula");
    let computed = "hours|status\n12.5|1\n20|=IF(B3=20,0,1):=0\n31|=IF(B4=20,0,1):=1";
    assert_reads(edited(computed, &stale), "", &THREE);
    assert_reads(workbook(&["hours|status\n12.5|1\n20|=IF(B3=20,0,1):=0\n31|1"]), "", &THREE);
    assert_reads(edited("hours\n12.5\n20+\n31\n=SUM(B2:B4):=0", &stale), "", &THREE);
}

#[test]
fn other_programs_spellings_of_xlsx_are_read() {
    let booleans = [("><v>1<", r#" t="b"><v>true<"#), ("><v>0<", r#" t="b"><v>false<"#)];
    assert_reads(edited("Hours|Failed\n12.5|1\n20|0\n31|1", &booleans), "", &THREE);
    assert_reads(workbook(&["Hours|Status_x000D_\n12.5|F\n20|S_x000D_\n31|F"]), "", &THREE);
    for target in ["\"./worksheets/", "\"../xl/worksheets/", "\"/xl/./worksheets/"] {
        assert_reads(edited("Hours\n12.5\n20+\n31", &[("\"worksheets/", target)]), "", &THREE);
    }
}

#[test]
fn an_ods_cell_holds_only_its_own_paragraphs() {
    let empty = r#"table:formula="of:=IF([.A4]&gt;8;&quot;&quot;;9)""#;
    let mut parts = ods_parts(&[
        ("", &[("", "lower"), ("", "upper")]),
        ("", &[("", "1"), ("", "6")]),
        ("", &[("", "9"), (empty, "")]),
    ]);
    let frame = "<draw:frame><draw:text-box><text:p>See 2</text:p></draw:text-box></draw:frame>";
    parts[0].1 = parts[0].1.replace("<text:p>6", &format!("{frame}<text:p>6"));
    assert_reads(zipped(&parts), "", &[Between(1.0, 6.0), Running(9.0)]);
    parts[0].1 = parts[0].1.replace("<text:p></text:p>", "");
    assert_stops(zipped(&parts), "", "never computed");
}
