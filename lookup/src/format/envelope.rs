//! The wrapper around every stored payload: magic bytes, format version, length and CRC-32.

use std::fmt;

/// A kind of stored payload.
#[derive(Debug, Clone, Copy)]
pub struct Envelope {
    /// The first eight bytes.
    pub magic: [u8; 8],
    /// The version that is written, and the newest that can be read.
    pub version: u32,
}

/// The envelope of a grid file.
pub const GRID: Envelope = Envelope { magic: *b"WEIBGRID", version: 3 };

/// The bytes before the payload.
pub const PREFIX: usize = 24;

/// Why stored bytes are refused.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Damage {
    /// The magic bytes are wrong.
    Foreign,
    /// The format version is one that this release does not know.
    Version { found: u32, newest: u32 },
    /// There are fewer or more bytes than the envelope says.
    Length { found: u64, expected: u64 },
    /// The payload does not match its checksum.
    Checksum,
    /// The payload is whole, but makes no sense.
    Contents(String),
}

impl fmt::Display for Damage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Foreign => {
                f.write_str("it does not start with the magic bytes of this kind of file")
            }
            Self::Version { found: 0, .. } => {
                f.write_str("it is altered: there is no format version 0")
            }
            Self::Version { found, newest } => {
                write!(
                    f,
                    "it has format version {found}, and this release reads up to version {newest}: use a newer release"
                )
            }
            Self::Length { found, expected } if found < expected => {
                write!(f, "it is truncated: {found} of {expected} bytes")
            }
            Self::Length { found, expected } => {
                write!(f, "it is altered: {found} bytes where {expected} were written")
            }
            Self::Checksum => f.write_str("it is altered: the checksum does not match"),
            Self::Contents(cause) => write!(f, "it is malformed: {cause}"),
        }
    }
}

impl std::error::Error for Damage {}

/// What an envelope says of its payload.
#[derive(Debug, Clone, Copy)]
pub struct Prefix {
    /// The format version.
    pub version: u32,
    /// The length of the envelope with its payload.
    pub length: u64,
    /// The payload's CRC-32.
    pub checksum: u32,
}

impl Envelope {
    /// Wraps `payload`.
    pub fn seal(&self, payload: &[u8]) -> Vec<u8> {
        let length = (PREFIX + payload.len()) as u64;
        [
            &self.magic[..],
            &self.version.to_le_bytes(),
            &length.to_le_bytes(),
            &crc32fast::hash(payload).to_le_bytes(),
            payload,
        ]
        .concat()
    }

    /// Reads the start of an envelope.
    pub fn prefix(&self, bytes: &[u8]) -> Result<Prefix, Damage> {
        if bytes.iter().zip(&self.magic).any(|(byte, magic)| byte != magic) {
            return Err(Damage::Foreign);
        }
        if bytes.len() < PREFIX {
            return Err(Damage::Length { found: bytes.len() as u64, expected: PREFIX as u64 });
        }
        let number = |from: usize, to: usize| {
            bytes[from..to].iter().rev().fold(0, |sum, &byte| sum << 8 | u64::from(byte))
        };
        let found = number(8, 12) as u32;
        if !(1..=self.version).contains(&found) {
            return Err(Damage::Version { found, newest: self.version });
        }
        Ok(Prefix { version: found, length: number(12, 20), checksum: number(20, 24) as u32 })
    }

    /// Checks a whole envelope, and returns its payload.
    pub fn open<'a>(&self, bytes: &'a [u8]) -> Result<&'a [u8], Damage> {
        let Prefix { length, checksum, .. } = self.prefix(bytes)?;
        if length != bytes.len() as u64 {
            return Err(Damage::Length { found: bytes.len() as u64, expected: length });
        }
        let payload = &bytes[PREFIX..];
        if crc32fast::hash(payload) == checksum { Ok(payload) } else { Err(Damage::Checksum) }
    }
}
