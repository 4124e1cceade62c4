//! Packs a grid of curves, keeping only the bits that stand above its errors.

use anyhow::{Context, Result};
use weibull_lookup::internal::Grid;
use weibull_lookup::internal::packed::{self, PADDING, WIDTH_BITS};

/// A quantile may move by this share of its error.
const OF_ERROR: f64 = 1.0 / 32.0;

/// It may move by this share of the gap to a neighbouring level, so that a curve keeps rising.
const OF_GAP: f64 = 0.25;

/// An error may move by this share of itself.
const OF_ITSELF: f64 = 0.015;

/// The body of version 2, where each row of quantiles is followed by `errors` rows.
pub(super) fn pack(grid: &Grid, errors: usize) -> Result<Vec<u8>> {
    let count = grid.header().levels.count;
    let numbers: Vec<f64> = grid.values().map(f64::from).collect();
    let mut writer = Writer::default();
    for record in numbers.chunks(count * (1 + errors)) {
        let (values, errors) = record.split_at(count);
        let slack = |i: usize| {
            let beside = [i.saturating_sub(1), i.min(count - 2)];
            let gaps = beside.map(|i| OF_GAP * (values[i + 1] - values[i]).abs());
            let errors = errors.chunks(count).flat_map(|row| beside.map(|i| OF_ERROR * row[i]));
            errors.chain(gaps).fold(f64::INFINITY, f64::min)
        };
        let moves = writer.row(values, slack)?;
        for row in errors.chunks(count) {
            // The rounding is independent of all else in the error, so their squares add.
            let moved = |i: usize| moves[i].max(moves[(i + 1).min(count - 1)]);
            let row: Vec<f64> = (0..count).map(|i| libm::hypot(row[i], 2.0 * moved(i))).collect();
            writer.row(&row, |i| OF_ITSELF * row[i])?;
        }
    }
    Ok([writer.entries, writer.codes, vec![0; PADDING]].concat())
}

#[derive(Default)]
struct Writer {
    entries: Vec<u8>,
    codes: Vec<u8>,
}

impl Writer {
    /// Appends a row whose numbers may each move by their `slack`, and says how far they did.
    fn row(&mut self, row: &[f64], slack: impl Fn(usize) -> f64) -> Result<Vec<f64>> {
        let mut moves = Vec::new();
        for levels in packed::blocks(row.len()) {
            let slack = levels.clone().map(&slack).fold(f64::INFINITY, f64::min);
            moves.extend(self.block(&row[levels], slack)?);
        }
        Ok(moves)
    }

    fn block(&mut self, numbers: &[f64], slack: f64) -> Result<Vec<f64>> {
        let last = numbers.len() - 1;
        let slope = ((numbers[last] - numbers[0]) / last as f64) as f32;
        let tilted = numbers.iter().zip(0..).map(|(x, i)| x - f64::from(slope) * f64::from(i));
        let base = (tilted.clone().fold(f64::INFINITY, f64::min) as f32).next_down();
        let heights: Vec<f64> = tilted.map(|x| x - f64::from(base)).collect();
        let top = heights.iter().copied().fold(0.0, f64::max);

        let most = |width: u32| f64::from((1_u32 << width) - 1);
        let widest = (1 << WIDTH_BITS) - 1;
        let width = (1..widest).find(|&width| top <= 2.0 * slack * most(width)).unwrap_or(widest);
        let step = ((top / most(width)) as f32).next_up();
        let code = |height: f64| (height / f64::from(step)).round();

        let start = u32::try_from((self.codes.len() as u64 / 4) << WIDTH_BITS);
        self.entries.extend((start.context("it has too many numbers")? | width).to_le_bytes());
        self.entries.extend([base, slope, step].map(f32::to_le_bytes).as_flattened());
        let (mut pending, mut bits) = (0_u64, 0);
        for &height in &heights {
            (pending, bits) = (pending | (code(height) as u64) << bits, bits + width);
            if bits >= 32 {
                self.codes.extend((pending as u32).to_le_bytes());
                (pending, bits) = (pending >> 32, bits - 32);
            }
        }
        if bits > 0 {
            self.codes.extend((pending as u32).to_le_bytes());
        }
        Ok(heights.iter().map(|&height| (code(height) * f64::from(step) - height).abs()).collect())
    }
}
