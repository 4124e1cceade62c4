//! A scene as PNG.

use super::scene::{Anchor, Colour, Font, Label, Outline, Pen, Scene, Shape};
use anyhow::{Context, Result};
use tiny_skia::{
    Color, FillRule, Mask, Paint, PathBuilder, Pixmap, Rect, Stroke, StrokeDash, Transform,
};

/// Dots for each of the scene's pixels: about 300 an inch across a page.
const SHARPNESS: f32 = 2.5;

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
    if let Some(Pen { colour, width, dashed }) = shape.pen {
        let dash = StrokeDash::new(Pen::DASHES.into(), 0.0).filter(|_| dashed);
        let stroke = Stroke { width: width as f32, dash, ..Stroke::default() };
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

fn label(pixmap: &mut Pixmap, label: &Label, font: &Font) {
    let share = match label.anchor {
        Anchor::Start => 0.0,
        Anchor::Middle => 0.5,
        Anchor::End => 1.0,
    };
    let scale = font.scale(label.size);
    let origin = view().pre_translate(label.at[0] as f32, label.at[1] as f32);
    let origin = origin.pre_rotate(if label.turned { -90.0 } else { 0.0 });
    let mut along = -share * font.width(&label.text, label.size);
    for (id, width) in label.text.chars().map(|character| font.glyph(character)) {
        let mut glyph = Glyph(PathBuilder::new());
        font.0.outline_glyph(id, &mut glyph);
        if let Some(path) = glyph.0.finish() {
            let place =
                origin.pre_translate(along as f32, 0.0).pre_scale(scale as f32, -scale as f32);
            pixmap.fill_path(&path, &paint(label.colour), FillRule::Winding, place, None);
        }
        along += width * scale;
    }
}

pub fn draw(scene: &Scene) -> Result<Vec<u8>> {
    const EMPTY: &str = "the plot has no area";
    let [width, height] = scene.size.map(|length| (length as f32 * SHARPNESS) as u32);
    let (mut pixmap, mut clip) =
        Pixmap::new(width, height).zip(Mask::new(width, height)).context(EMPTY)?;
    let [left, top, right, bottom] = scene.frame.map(|edge| edge as f32);
    let frame = PathBuilder::from_rect(Rect::from_ltrb(left, top, right, bottom).context(EMPTY)?);
    clip.fill_path(&frame, FillRule::Winding, false, view());
    pixmap.fill(Color::WHITE);
    for (shapes, clip) in [(&scene.under, None), (&scene.clipped, Some(&clip)), (&scene.over, None)]
    {
        shapes.iter().for_each(|one| shape(&mut pixmap, one, clip));
    }
    let font = Font::new();
    scene.labels.iter().for_each(|one| label(&mut pixmap, one, &font));
    Ok(pixmap.encode_png()?)
}
