//! A chart as the bytes of a file.

use super::chart::Chart;
use super::error::Error;
use super::{svg, tikz};
use std::path::Path;

/// How a plot is saved.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ImageFormat {
    /// Outlines, and text that the viewer draws with its own fonts.
    Svg,
    /// About 300 dots an inch across a page. It needs the feature `png`.
    Png,
}

impl ImageFormat {
    /// The format that a file's extension implies.
    ///
    /// # Errors
    /// Unless it is `.svg` or `.png`, in either case.
    pub fn of_file(file: &Path) -> Result<Self, Error> {
        match file.extension().unwrap_or_default().to_string_lossy().to_lowercase().as_str() {
            "svg" => Ok(Self::Svg),
            "png" => Ok(Self::Png),
            _ => Err(Error::Extension),
        }
    }
}

/// A drawn plot.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Image {
    /// The content of its file.
    pub bytes: Vec<u8>,
    /// Which of its text could not be drawn rightly, and what to do about it.
    pub warning: Option<String>,
}

impl Chart {
    /// The plot as SVG.
    pub fn svg(&self) -> String {
        svg::draw(&self.scene())
    }

    /// Its width and height, if it is to be as large as fits in this room.
    pub(crate) fn size_within(&self, room: [f64; 2]) -> [f64; 2] {
        let size = self.scene().size;
        size.map(|length| length * f64::min(room[0] / size[0], room[1] / size[1]))
    }

    /// The plot as a TikZ picture that fits in this room, in points.
    pub(crate) fn tikz(&self, room: [f64; 2]) -> String {
        let scene = self.scene();
        tikz::draw(&scene, self.size_within(room)[0] / scene.size[0])
    }

    /// What it shows, for one who cannot see it.
    pub(crate) fn description(&self) -> String {
        format!("{}: {} against {}", self.headings[0], self.y.title, self.x.title)
    }

    /// The plot in a format.
    ///
    /// # Errors
    /// If PNG is asked for without its feature.
    pub fn render(&self, format: ImageFormat) -> Result<Image, Error> {
        match format {
            ImageFormat::Svg => Ok(Image { bytes: self.svg().into_bytes(), warning: None }),
            #[cfg(feature = "png")]
            ImageFormat::Png => {
                let scene = self.scene();
                Ok(Image { bytes: super::png::draw(&scene), warning: super::png::warning(&scene) })
            }
            #[cfg(not(feature = "png"))]
            ImageFormat::Png => Err(Error::NoPng),
        }
    }
}
