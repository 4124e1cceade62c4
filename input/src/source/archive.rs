//! The zip archive of a workbook, and the XML of its parts.

use crate::error::{ErrorKind, Problem, Result};
use quick_xml::XmlVersion;
use quick_xml::events::{BytesStart, Event};
use std::io::{self, BufReader, Cursor, Read};

/// A full sheet of a few columns unpacks to about 200 MiB.
pub const LARGEST_UNPACKED: u64 = 512 << 20;
/// A sheet's last column, XFD.
pub const MOST_COLUMNS: usize = 16_384;

pub fn damaged(cause: impl std::fmt::Display) -> Problem {
    Problem::unreadable(format!("this cannot be read as an xlsx or ods workbook: {cause}"))
        .help("save it again as xlsx or CSV")
}

pub fn too_large() -> Problem {
    let message = format!("the workbook unpacks to more than {} MiB", LARGEST_UNPACKED >> 20);
    Problem::new(ErrorKind::TooLarge, message).help("save the sheet as CSV")
}

pub struct Archive<'a>(zip::ZipArchive<Cursor<&'a [u8]>>);

/// A piece of XML. An empty element both opens and closes.
pub enum Node<'a> {
    Open(&'a str, Attributes<'a>),
    Close(&'a str),
    Text(&'a str),
}

pub struct Attributes<'a>(&'a BytesStart<'a>);

impl Attributes<'_> {
    /// The attribute with this name, in whichever namespace.
    pub fn get(&self, name: &str) -> Option<std::borrow::Cow<'_, str>> {
        let mut all = self.0.attributes();
        let found =
            all.with_checks(false).flatten().find(|one| one.key.local_name().as_ref() == name);
        found?.normalized_value(XmlVersion::Implicit1_0).ok()
    }

    pub fn text(&self, name: &str) -> String {
        self.get(name).unwrap_or_default().into_owned()
    }

    pub fn number(&self, name: &str) -> Option<usize> {
        self.get(name)?.parse().ok()
    }

    pub fn is_set(&self, name: &str) -> bool {
        matches!(self.get(name).as_deref(), Some("1" | "true"))
    }
}

impl<'a> Archive<'a> {
    /// Refuses an archive that declares too much. No part is read past what it declares.
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        let archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        match archive.decompressed_size() {
            Some(size) if size > LARGEST_UNPACKED.into() => Err(too_large()),
            _ => Ok(Self(archive)),
        }
    }

    /// Some programs write part names in another letter case, or with backslashes.
    fn index(&self, name: &str) -> Option<usize> {
        self.0.index_for_name(name).or_else(|| {
            let is_it = |other: &str| other.replace('\\', "/").eq_ignore_ascii_case(name);
            self.0.file_names().position(|other| other.is_ok_and(|other| is_it(&other)))
        })
    }

    pub fn has(&self, name: &str) -> bool {
        self.index(name).is_some()
    }

    fn part(&mut self, name: &str) -> Result<impl Read> {
        let index = self.index(name).ok_or_else(|| damaged(format!("it has no part {name:?}")))?;
        let part = self.0.by_index(index).map_err(damaged)?;
        let declared = part.size();
        if declared > LARGEST_UNPACKED {
            return Err(too_large());
        }
        Ok(part.take(declared + 1))
    }

    /// Whether a part holds this text. It is read to its end, which checks its size and checksum.
    pub fn mentions(&mut self, name: &str, text: &str) -> Result<bool> {
        let (mut part, mut window, mut found) = (self.part(name)?, Vec::new(), false);
        while io::copy(&mut part.by_ref().take(1 << 16), &mut window).map_err(damaged)? > 0 {
            found |= memchr::memmem::find(&window, text.as_bytes()).is_some();
            window.drain(..window.len().saturating_sub(text.len()));
        }
        Ok(found)
    }

    /// Hands the nodes of a part to `visit`, for as long as it returns true.
    pub fn walk(&mut self, name: &str, mut visit: impl FnMut(Node) -> Result<bool>) -> Result<()> {
        let mut reader = quick_xml::Reader::from_reader(BufReader::new(self.part(name)?));
        let (mut buffer, mut depth) = (Vec::new(), 0_usize);
        loop {
            buffer.clear();
            let more = match reader.read_event_into(&mut buffer).map_err(damaged)? {
                Event::Start(tag) => {
                    depth += 1;
                    visit(Node::Open(tag.local_name().as_ref(), Attributes(&tag)))?
                }
                Event::Empty(tag) => {
                    let name = tag.local_name();
                    visit(Node::Open(name.as_ref(), Attributes(&tag)))?
                        && visit(Node::Close(name.as_ref()))?
                }
                Event::End(tag) => {
                    depth = depth.saturating_sub(1);
                    visit(Node::Close(tag.local_name().as_ref()))?
                }
                Event::Text(text) => visit(Node::Text(&text))?,
                Event::CData(text) => visit(Node::Text(&text))?,
                Event::GeneralRef(entity) => {
                    let escaped = format!("&{};", &*entity);
                    visit(Node::Text(&quick_xml::escape::unescape(&escaped).map_err(damaged)?))?
                }
                Event::Eof if depth > 0 => return Err(damaged(format!("{name:?} is cut short"))),
                Event::Eof => false,
                _ => true,
            };
            if !more {
                return Ok(());
            }
        }
    }
}
