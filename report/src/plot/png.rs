//! A scene as PNG, in DejaVu Sans, which is in the program so that no font need be installed.

use super::scene::{Anchor, Colour, Label, Outline, Pen, Scene, Shape};
use std::ops::RangeInclusive;
use tiny_skia::{Color, FillRule, Mask, Paint, PathBuilder, Pixmap, Rect, Stroke, Transform};
use ttf_parser::{Face, GlyphId};

/// Hebrew, Arabic and their neighbours. The font has their letters, but here they would be drawn
/// unjoined and from left to right.
const RIGHT_TO_LEFT: [RangeInclusive<char>; 3] =
    ['\u{590}'..='\u{8ff}', '\u{fb1d}'..='\u{fdff}', '\u{fe70}'..='\u{fefc}'];
/// How many wrongly drawn characters a warning quotes.
const MOST_QUOTED: usize = 12;

/// Dots for each of the scene's pixels: about 300 an inch across a page.
const SHARPNESS: f32 = 2.5;

pub fn draw(scene: &Scene) -> Vec<u8> {
    const AREA: &str = "a chart and its panels have an area";
    let [width, height] = scene.size.map(|length| (length as f32 * SHARPNESS) as u32);
    let (mut pixmap, mut clip) =
        Pixmap::new(width, height).zip(Mask::new(width, height)).expect(AREA);
    pixmap.fill(Color::WHITE);
    scene.under.iter().for_each(|one| shape(&mut pixmap, one, None));
    for (frame, shapes) in &scene.clipped {
        let [left, top, right, bottom] = frame.map(|edge| edge as f32);
        let frame = PathBuilder::from_rect(Rect::from_ltrb(left, top, right, bottom).expect(AREA));
        clip.clear();
        clip.fill_path(&frame, FillRule::Winding, false, view());
        shapes.iter().for_each(|one| shape(&mut pixmap, one, Some(&clip)));
    }
    scene.over.iter().for_each(|one| shape(&mut pixmap, one, None));
    let font = font();
    scene.labels.iter().for_each(|one| label(&mut pixmap, one, &font));
    pixmap.encode_png().expect("memory takes any write")
}

/// Which characters [`draw`] gets wrong, if any.
pub fn warning(scene: &Scene) -> Option<String> {
    let (font, mut wrong) = (font(), Vec::new());
    for character in scene.labels.iter().flat_map(|label| label.text.chars()) {
        let is_drawn = font.glyph_index(character).is_some()
            && !RIGHT_TO_LEFT.iter().any(|script| script.contains(&character));
        if !is_drawn && !wrong.contains(&character) {
            wrong.push(character);
        }
    }
    let quoted: String = wrong.iter().take(MOST_QUOTED).collect();
    let more = if wrong.len() > MOST_QUOTED { "…" } else { "" };
    (!wrong.is_empty()).then(|| {
        format!(
            "a PNG cannot show \"{quoted}{more}\": save the plot as SVG, which uses the viewer's \
             fonts, or give it other labels"
        )
    })
}

fn font() -> Face<'static> {
    Face::parse(dejavu::sans::regular(), 0).expect("the embedded font is valid")
}

fn view() -> Transform {
    Transform::from_scale(SHARPNESS, SHARPNESS)
}

fn paint([red, green, blue, opacity]: Colour) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, opacity);
    paint
}

fn shape(pixmap: &mut Pixmap, shape: &Shape, clip: Option<&Mask>) {
    let mut path = PathBuilder::new();
    match &shape.outline {
        Outline::Circle([x, y], radius) => path.push_circle(*x as f32, *y as f32, *radius as f32),
        Outline::Line(points) | Outline::Polygon(points) => {
            for (place, point) in points.iter().enumerate() {
                let go = if place == 0 { PathBuilder::move_to } else { PathBuilder::line_to };
                go(&mut path, point[0] as f32, point[1] as f32);
            }
        }
    }
    if matches!(shape.outline, Outline::Polygon(_)) {
        path.close();
    }
    let Some(path) = path.finish() else { return };
    if let Some(colour) = shape.fill {
        pixmap.fill_path(&path, &paint(colour), FillRule::Winding, view(), clip);
    }
    if let Some(Pen { colour, width }) = shape.pen {
        let stroke = Stroke { width: width as f32, ..Stroke::default() };
        pixmap.stroke_path(&path, &paint(colour), &stroke, view(), clip);
    }
}

struct Glyph(PathBuilder);

impl ttf_parser::OutlineBuilder for Glyph {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to(x, y);
    }
    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to(x, y);
    }
    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to(x1, y1, x, y);
    }
    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.0.cubic_to(x1, y1, x2, y2, x, y);
    }
    fn close(&mut self) {
        self.0.close();
    }
}

fn label(pixmap: &mut Pixmap, label: &Label, font: &Face) {
    let share = match label.anchor {
        Anchor::Start => 0.0,
        Anchor::Middle => 0.5,
        Anchor::End => 1.0,
    };
    let scale = label.size / f64::from(font.units_per_em());
    // Glyph 0 is the box for a missing character.
    let glyphs = label.text.chars().map(|character| {
        let id = font.glyph_index(character).unwrap_or(GlyphId(0));
        (id, font.glyph_hor_advance(id).map_or(0.0, f64::from))
    });
    let origin = view().pre_translate(label.at[0] as f32, label.at[1] as f32);
    let origin = origin.pre_rotate(if label.turned { -90.0 } else { 0.0 });
    let mut along = -share * scale * glyphs.clone().map(|(_, width)| width).sum::<f64>();
    for (id, width) in glyphs {
        let mut glyph = Glyph(PathBuilder::new());
        font.outline_glyph(id, &mut glyph);
        if let Some(path) = glyph.0.finish() {
            let place =
                origin.pre_translate(along as f32, 0.0).pre_scale(scale as f32, -scale as f32);
            pixmap.fill_path(&path, &paint(label.colour), FillRule::Winding, place, None);
        }
        along += width * scale;
    }
}
