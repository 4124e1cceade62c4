//! The formats, and how a name or a file's extension chooses one.

use std::path::Path;
use std::str::FromStr;

/// How a table is printed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Format {
    /// A pipe table whose source is aligned too, so that it reads well in a terminal.
    Markdown,
    /// A `longtable` that needs the packages booktabs, dcolumn and longtable.
    Latex,
    /// The columns' keys, then the rows. The caption and the notes are left out.
    Csv,
    /// Everything, with numbers at full precision.
    Json,
}

/// Every form in which a table can be saved.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileFormat {
    /// See [`Format::Markdown`].
    Markdown,
    /// See [`Format::Latex`]. It breaks across pages, and is an error in two columns.
    Latex,
    /// Plain `table` floats, for one column or two. They need booktabs and dcolumn.
    LatexTable,
    /// A whole LaTeX document.
    LatexDocument,
    /// See [`Format::Csv`].
    Csv,
    /// See [`Format::Json`].
    Json,
    /// A page that Word opens, and whose table pastes into Word as a table.
    Html,
    /// A workbook. Numbers are stored in full, and shown to their printed digits.
    Xlsx,
}

/// Why a table cannot be saved as asked.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FormatError {
    /// No format has this name.
    #[error("there is no format {0:?}")]
    Name(String),
    /// No format has this extension.
    #[error("tables are not written as .{0}")]
    Extension(String),
    /// The table is past a limit of a worksheet.
    #[error("a worksheet holds at most {most} {what}, and this table has {count}")]
    TooLarge {
        /// What there is too much of.
        what: &'static str,
        /// How much.
        count: usize,
        /// The limit.
        most: usize,
    },
}

impl FileFormat {
    /// Every format. Of those that share an extension, the first is the one that it implies.
    pub const ALL: &[Self] = &[
        Self::Markdown,
        Self::Latex,
        Self::LatexTable,
        Self::LatexDocument,
        Self::Csv,
        Self::Json,
        Self::Html,
        Self::Xlsx,
    ];

    /// The format that a file's extension implies: none for `.txt`, or without an extension.
    ///
    /// # Errors
    /// If the extension promises a format that is not written, such as `.docx`.
    pub fn of_file(file: &Path) -> Result<Option<Self>, FormatError> {
        let extension = file.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        match extension.as_str() {
            "" | "txt" | "text" => Ok(None),
            _ => extension.parse().map(Some).map_err(|_| FormatError::Extension(extension)),
        }
    }

    /// Its name, its extension and what it is for.
    fn description(self) -> [&'static str; 3] {
        match self {
            Self::Markdown => ["markdown", "md", "A Markdown pipe table"],
            Self::Latex => ["latex", "tex", "A LaTeX longtable, which breaks across pages"],
            Self::LatexTable => ["latex-table", "tex", "A LaTeX table, for one column or two"],
            Self::LatexDocument => ["latex-document", "tex", "A whole LaTeX document"],
            Self::Csv => ["csv", "csv", "Comma-separated values, without caption or notes"],
            Self::Json => ["json", "json", "Every number at full precision"],
            Self::Html => ["html", "html", "A page whose table pastes into Word"],
            Self::Xlsx => ["xlsx", "xlsx", "An Excel workbook"],
        }
    }

    /// The name that [`str::parse`] takes.
    pub fn name(self) -> &'static str {
        self.description()[0]
    }

    /// The usual extension, without its dot.
    pub fn extension(self) -> &'static str {
        self.description()[1]
    }

    /// A line for a list of choices.
    pub fn about(self) -> &'static str {
        self.description()[2]
    }

    /// Whether its bytes are UTF-8 text.
    pub fn is_text(self) -> bool {
        self != Self::Xlsx
    }

    /// The nearest [`Format`], for a table that is arranged one way in print and another as data.
    pub fn layout(self) -> Format {
        match self {
            Self::Markdown | Self::Html | Self::Xlsx => Format::Markdown,
            Self::Latex | Self::LatexTable | Self::LatexDocument => Format::Latex,
            Self::Csv => Format::Csv,
            Self::Json => Format::Json,
        }
    }
}

impl From<Format> for FileFormat {
    fn from(format: Format) -> Self {
        match format {
            Format::Markdown => Self::Markdown,
            Format::Latex => Self::Latex,
            Format::Csv => Self::Csv,
            Format::Json => Self::Json,
        }
    }
}

/// From a name or an extension, in any case.
impl FromStr for FileFormat {
    type Err = FormatError;

    fn from_str(text: &str) -> Result<Self, FormatError> {
        let lower = text.to_lowercase();
        let name = if lower == "htm" { "html" } else { &lower };
        let found = Self::ALL.iter().find(|one| one.name() == name || one.extension() == name);
        found.copied().ok_or_else(|| FormatError::Name(text.into()))
    }
}

impl FormatError {
    /// The way to get what was asked for.
    pub fn help(&self) -> Option<String> {
        let (Self::Name(asked) | Self::Extension(asked)) = self else {
            return Some("write .csv, which has no such limit".into());
        };
        Some(match asked.to_lowercase().as_str() {
            "docx" | "doc" | "word" | "odt" | "rtf" | "pages" => {
                "write .html and open it in Word, or copy its table from a browser".into()
            }
            "pptx" | "ppt" | "odp" => "write .xlsx, and copy its cells to the slide".into(),
            "xls" | "xlsm" | "xlsb" | "excel" | "ods" | "numbers" => {
                "write .xlsx, which Excel, LibreOffice and Numbers open".into()
            }
            "pdf" | "ps" => {
                "write .html and print it, or the format latex-document and run pdflatex".into()
            }
            "tsv" | "tab" | "dat" => "write .csv".into(),
            _ if matches!(self, Self::Extension(_)) => {
                "use .md, .tex, .csv, .json, .html or .xlsx, or name the format".into()
            }
            _ => {
                let names: Vec<_> = FileFormat::ALL.iter().map(|one| one.name()).collect();
                format!("the formats are {}", names.join(", "))
            }
        })
    }
}
