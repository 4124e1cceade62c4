//! Bytes to lines of text, in any of the encodings and line ends that editors write.

use crate::error::{ErrorKind, Problem, Result};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;
use std::io::{BufRead, BufReader, Read};

/// Room for a million values on one line.
pub const LONGEST_LINE: usize = 32 << 20;

/// UTF-16 shows by its byte-order mark or, without one, by the zero half of each ASCII character.
fn utf16(start: &[u8]) -> Option<&'static Encoding> {
    match start {
        [0xff, 0xfe, ..] | [1..=0x7f, 0, 1..=0x7f, 0, ..] => Some(UTF_16LE),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, 0, 1..=0x7f, ..] => Some(UTF_16BE),
        _ => None,
    }
}

/// A stream of lines.
pub struct Lines<'a> {
    source: BufReader<Box<dyn Read + 'a>>,
    bytes: Vec<u8>,
    after_return: bool,
    /// The number of the line last read, from 1.
    pub number: usize,
    /// The encoding, as far as the lines read so far show it.
    pub encoding: &'static str,
}

impl<'a> Lines<'a> {
    /// `start` is a copy of the first bytes of `source`.
    pub fn new(start: &[u8], source: impl Read + 'a) -> Self {
        let wide = utf16(start);
        let decoded = DecodeReaderBytesBuilder::new()
            .encoding(wide)
            .utf8_passthru(true)
            .strip_bom(true)
            .build(source);
        Self {
            source: BufReader::with_capacity(1 << 16, Box::new(decoded)),
            bytes: Vec::new(),
            after_return: false,
            number: 0,
            encoding: if wide.is_some() { "UTF-16" } else { "UTF-8" },
        }
    }

    /// Appends the next line to `line`, without its ending. False at the end of the file.
    pub fn read(&mut self, line: &mut String) -> Result<bool> {
        if !self.read_bytes()? {
            return Ok(false);
        }
        match std::str::from_utf8(&self.bytes) {
            Ok(text) => line.push_str(text),
            Err(_) => {
                self.encoding = "Windows-1252";
                line.push_str(&WINDOWS_1252.decode_without_bom_handling(&self.bytes).0);
            }
        }
        Ok(true)
    }

    /// How many lines are left, counting no further than just past `most`.
    pub fn count(mut self, most: usize) -> Result<usize> {
        while self.number <= most && self.read_bytes()? {}
        Ok(self.number)
    }

    fn read_bytes(&mut self) -> Result<bool> {
        self.bytes.clear();
        loop {
            let buffer = self.source.fill_buf()?;
            if buffer.is_empty() {
                self.number += usize::from(!self.bytes.is_empty());
                return Ok(!self.bytes.is_empty());
            }
            if std::mem::take(&mut self.after_return) && buffer[0] == b'\n' {
                self.source.consume(1);
                continue;
            }
            let end = memchr::memchr3(b'\n', b'\r', 0, buffer);
            let taken = end.unwrap_or(buffer.len());
            self.bytes.extend_from_slice(&buffer[..taken]);
            let ending = end.map(|end| buffer[end]);
            self.source.consume(taken + usize::from(end.is_some()));
            if ending == Some(0) {
                return Err(Problem::unreadable(
                    "this is neither text nor an xlsx or ods workbook",
                )
                .help("save it as CSV or xlsx"));
            }
            if self.bytes.len() > LONGEST_LINE {
                let message = format!("the line is longer than {} MiB", LONGEST_LINE >> 20);
                return Err(Problem::new(ErrorKind::TooLarge, message).row(self.number + 1));
            }
            if let Some(ending) = ending {
                self.after_return = ending == b'\r';
                self.number += 1;
                return Ok(true);
            }
        }
    }
}
