//! Curves in version 2: each block of a row is a straight line, and codes of a few bits above it.

use core::ops::Range;

/// Numbers in a block, but for the last of a row, which takes what is left.
const BLOCK: usize = 64;

/// The bytes that describe a block: where its codes are and how wide, and three `f32`.
pub const ENTRY: usize = 16;

/// The low bits of an entry's first word, which hold the width of a code.
pub const WIDTH_BITS: u32 = 5;

/// Zeros after the last code, so that any code can be read as part of eight bytes.
pub const PADDING: usize = 8;

/// The levels in each block of a row of `count`.
pub fn blocks(count: usize) -> impl ExactSizeIterator<Item = Range<usize>> {
    let blocks = ((count + BLOCK / 2) / BLOCK).max(1);
    (0..blocks).map(move |i| i * BLOCK..if i + 1 == blocks { count } else { (i + 1) * BLOCK })
}

/// Where the parts of a body of packed rows stand.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Packed {
    /// Numbers and blocks in a row.
    pub(crate) count: usize,
    pub(crate) blocks: usize,
    /// The first byte after the entries.
    pub(crate) codes: usize,
}

impl Packed {
    #[inline]
    pub(crate) fn number(&self, body: &[u8], row: usize, i: usize) -> f64 {
        let block = (i / BLOCK).min(self.blocks - 1);
        let entry = Entry::read(&body.as_chunks().0[row * self.blocks + block]);
        let offset = (i - block * BLOCK) as u32;
        let bit = offset * entry.width;
        let bytes = &body[self.codes + entry.start + bit as usize / 8..][..8];
        let code = u64::from_le_bytes(bytes.as_chunks().0[0]) >> (bit % 8);
        let [base, slope, step] = entry.line.map(f64::from);
        base + slope * f64::from(offset) + step * f64::from(code as u32 & ((1 << entry.width) - 1))
    }
}

#[cfg(not(target_os = "none"))]
impl Packed {
    pub(super) fn new(rows: u64, count: usize, body: &[u8]) -> Result<Self, String> {
        let blocks = blocks(count).len();
        let codes = rows * (blocks * ENTRY) as u64;
        if codes + PADDING as u64 > body.len() as u64 {
            return Err(format!("its {rows} rows cannot fit in {} bytes", body.len()));
        }
        Ok(Self { count, blocks, codes: codes as usize })
    }

    /// Checks all that [`Self::number`] relies on.
    pub(super) fn check(&self, body: &[u8]) -> Result<(), &'static str> {
        let mut end = 0;
        for row in body[..self.codes].as_chunks().0.chunks(self.blocks) {
            for (entry, levels) in row.iter().map(Entry::read).zip(blocks(self.count)) {
                if entry.start != end {
                    return Err("a block's codes do not follow those of the block before");
                }
                if !entry.line.iter().all(|value| value.is_finite()) {
                    return Err("a value is not finite");
                }
                end += 4 * (levels.len() * entry.width as usize).div_ceil(32);
            }
        }
        if self.codes + end + PADDING == body.len() {
            Ok(())
        } else {
            Err("its codes do not end where the file does")
        }
    }
}

struct Entry {
    /// The first byte of the codes, among all codes.
    start: usize,
    width: u32,
    /// The first number's base, the change for each level, and that for each unit of code.
    line: [f32; 3],
}

impl Entry {
    #[inline]
    fn read(bytes: &[u8; ENTRY]) -> Self {
        let words: &[[u8; 4]] = bytes.as_chunks().0;
        let place = u32::from_le_bytes(words[0]);
        Self {
            start: 4 * (place >> WIDTH_BITS) as usize,
            width: place % (1 << WIDTH_BITS),
            line: [words[1], words[2], words[3]].map(f32::from_le_bytes),
        }
    }
}
