//! An xlsx file: one worksheet and the parts that describe it, in a zip archive (ECMA-376).
//!
//! The usual libraries stamp a workbook with the time. WebAssembly has no clock, and the same table
//! should give the same bytes, so the few parts are written here.

use super::names::FormatError;
use super::worksheet::{Look, Worksheet};
use crate::{Table, xml};
use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

const MAIN: &str = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const PACKAGE: &str = "http://schemas.openxmlformats.org/package/2006";
const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const MEDIA: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml";
/// Number formats below this are Excel's own.
const FIRST_FORMAT: usize = 164;

pub fn render(table: &Table) -> Result<Vec<u8>, FormatError> {
    let sheet = Worksheet::new(table)?;
    let types = format!(
        r#"<Types xmlns="{PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/><Override PartName="/xl/workbook.xml" ContentType="{MEDIA}.sheet.main+xml"/><Override PartName="/xl/worksheets/sheet1.xml" ContentType="{MEDIA}.worksheet+xml"/><Override PartName="/xl/styles.xml" ContentType="{MEDIA}.styles+xml"/></Types>"#
    );
    let workbook = format!(
        r#"<workbook xmlns="{MAIN}" xmlns:r="{RELATIONS}"><bookViews><workbookView/></bookViews><sheets><sheet name="Table" sheetId="1" r:id="rId1"/></sheets></workbook>"#
    );
    let within = [("worksheet", "worksheets/sheet1.xml"), ("styles", "styles.xml")];
    let parts = [
        ("[Content_Types].xml", types),
        ("_rels/.rels", relations(&[("officeDocument", "xl/workbook.xml")])),
        ("xl/workbook.xml", workbook),
        ("xl/_rels/workbook.xml.rels", relations(&within)),
        ("xl/styles.xml", styles(&sheet.looks)),
        (
            "xl/worksheets/sheet1.xml",
            format!(r#"<worksheet xmlns="{MAIN}">{}</worksheet>"#, sheet.content),
        ),
    ];
    Ok(archive(&parts).expect("memory takes any write"))
}

fn archive(parts: &[(&str, String)]) -> zip::result::ZipResult<Vec<u8>> {
    let options = SimpleFileOptions::default()
        .compression_method(CompressionMethod::Deflated)
        .last_modified_time(zip::DateTime::default());
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        zip.start_file(*name, options)?;
        zip.write_all(b"<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n")?;
        zip.write_all(content.as_bytes())?;
    }
    Ok(zip.finish()?.into_inner())
}

fn relations(targets: &[(&str, &str)]) -> String {
    let one = |(id, (kind, target)): (usize, &(&str, &str))| {
        format!(r#"<Relationship Id="rId{id}" Type="{RELATIONS}/{kind}" Target="{target}"/>"#)
    };
    let all: String = (1..).zip(targets).map(one).collect();
    format!(r#"<Relationships xmlns="{PACKAGE}/relationships">{all}</Relationships>"#)
}

/// The style sheet. A cell names its look by its place in `looks`, counting from 1.
fn styles(looks: &[Look]) -> String {
    let (mut formats, mut cells, mut count) = (String::new(), String::new(), 0);
    for look in looks {
        // The quote prefix keeps text such as `=1+1` text even after the cell is edited.
        let text = |font: u8, border: u8, alignment: &str| {
            format!(
                r#"<xf numFmtId="0" fontId="{font}" fillId="0" borderId="{border}" xfId="0" quotePrefix="1" applyFont="1" applyBorder="1" applyAlignment="1"><alignment {alignment}/></xf>"#
            )
        };
        cells += &match look {
            Look::Paragraph { bold } => text(u8::from(*bold), 0, r#"vertical="top" wrapText="1""#),
            Look::Heading(side) => text(1, 1, &format!(r#"horizontal="{side}""#)),
            Look::Text(side) => text(0, 0, &format!(r#"horizontal="{side}""#)),
            Look::Number(code) | Look::NumberHeading(code) => {
                let bold_and_ruled = u8::from(matches!(look, Look::NumberHeading(_)));
                let (id, code) = (FIRST_FORMAT + count, xml::escape(code));
                count += 1;
                formats += &format!(r#"<numFmt numFmtId="{id}" formatCode="{code}"/>"#);
                format!(
                    r#"<xf numFmtId="{id}" fontId="{bold_and_ruled}" fillId="0" borderId="{bold_and_ruled}" xfId="0" applyNumberFormat="1"/>"#
                )
            }
        };
    }
    if count > 0 {
        formats = format!(r#"<numFmts count="{count}">{formats}</numFmts>"#);
    }
    let font = r#"<sz val="11"/><name val="Calibri"/><family val="2"/>"#;
    let plain = r#"xf numFmtId="0" fontId="0" fillId="0" borderId="0""#;
    format!(
        r#"<styleSheet xmlns="{MAIN}">{formats}<fonts count="2"><font>{font}</font><font><b/>{font}</font></fonts><fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills><borders count="2"><border><left/><right/><top/><bottom/><diagonal/></border><border><left/><right/><top/><bottom style="thin"/><diagonal/></border></borders><cellStyleXfs count="1"><{plain}/></cellStyleXfs><cellXfs count="{}"><{plain} xfId="0"/>{cells}</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>"#,
        looks.len() + 1
    )
}
