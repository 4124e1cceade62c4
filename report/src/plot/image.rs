//! A chart as the bytes of a file.

use super::chart::Chart;
use super::error::Error;
use super::svg;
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
