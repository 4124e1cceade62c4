//! A scene as a TikZ picture, which a LaTeX document holds with no other file.

use super::scene::{Anchor, Colour, Frame, Label, Outline, Point, Scene, Shape};
use crate::formats::latex::escape::escape;

/// `unit` is the size of one of the scene's pixels, in points.
pub fn draw(scene: &Scene, unit: f64) -> String {
    let shapes = |shapes: &[Shape]| shapes.iter().map(|one| shape(one, unit)).collect::<String>();
    let clipped = |(frame, inside): &(Frame, Vec<Shape>)| {
        let (corner, opposite) = (point([frame[0], frame[1]]), point([frame[2], frame[3]]));
        let inside = shapes(inside);
        format!("\\begin{{scope}}\\clip {corner} rectangle {opposite};\n{inside}\\end{{scope}}\n")
    };
    let labels = scene.labels.iter().filter(|one| !one.text.is_empty());
    [
        format!("\\begin{{tikzpicture}}[x={unit:.4}pt,y=-{unit:.4}pt,inner sep=0pt]\n"),
        format!("\\useasboundingbox (0,0) rectangle {};\n", point(scene.size)),
        shapes(&scene.under),
        scene.clipped.iter().map(clipped).collect(),
        shapes(&scene.over),
        labels.map(|one| label(one, unit)).collect(),
        "\\end{tikzpicture}\n".into(),
    ]
    .concat()
}

fn point([x, y]: Point) -> String {
    format!("({x:.1},{y:.1})")
}

/// The options for a `fill`, a `draw` or a `text`.
fn paint(name: &str, [red, green, blue, opacity]: Colour) -> String {
    let colour = format!("{name}={{rgb,255:red,{red};green,{green};blue,{blue}}}");
    match opacity {
        u8::MAX => colour,
        _ => format!("{colour},{name} opacity={:.2}", f64::from(opacity) / 255.0),
    }
}

fn shape(shape: &Shape, unit: f64) -> String {
    let joined =
        |points: &[Point]| points.iter().copied().map(point).collect::<Vec<_>>().join("--");
    let path = match &shape.outline {
        Outline::Line(points) | Outline::Polygon(points) if points.is_empty() => {
            return String::new();
        }
        Outline::Line(points) => joined(points),
        Outline::Polygon(points) => joined(points) + "--cycle",
        Outline::Circle(centre, radius) => {
            format!("{} circle[radius={:.2}pt]", point(*centre), radius * unit)
        }
    };
    let fill = shape.fill.map(|colour| paint("fill", colour));
    let pen = shape
        .pen
        .map(|pen| format!("{},line width={:.2}pt", paint("draw", pen.colour), pen.width * unit));
    format!("\\path[{}] {path};\n", fill.into_iter().chain(pen).collect::<Vec<_>>().join(","))
}

fn label(label: &Label, unit: f64) -> String {
    let anchor = match label.anchor {
        Anchor::Start => "base west",
        Anchor::Middle => "base",
        Anchor::End => "base east",
    };
    let turn = if label.turned { ",rotate=90" } else { "" };
    let (colour, size) = (paint("text", label.colour), label.size * unit);
    let (place, text) = (point(label.at), escape(&label.text.as_str().into()));
    format!(
        "\\node[anchor={anchor},{colour}{turn}] at {place} \
         {{\\fontsize{{{size:.1}}}{{{size:.1}}}\\sffamily {text}}};\n"
    )
}
