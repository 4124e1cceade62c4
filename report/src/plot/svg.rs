//! A scene as SVG. Its labels stay text, so that they can be searched and edited.

use super::scene::{Anchor, Colour, Frame, Label, Outline, Pen, Point, Scene, Shape};
use crate::xml::escape;

/// The attributes for a `fill` or a `stroke`.
fn paint(name: &str, [red, green, blue, opacity]: Colour) -> String {
    let colour = format!(r##" {name}="#{red:02x}{green:02x}{blue:02x}""##);
    match opacity {
        u8::MAX => colour,
        _ => format!(r#"{colour} {name}-opacity="{:.2}""#, f64::from(opacity) / 255.0),
    }
}

fn shape(shape: &Shape) -> String {
    let list = |points: &[Point]| {
        points.iter().map(|[x, y]| format!("{x:.1},{y:.1}")).collect::<Vec<_>>().join(" ")
    };
    let element = match &shape.outline {
        Outline::Line(points) => format!(r#"polyline points="{}""#, list(points)),
        Outline::Polygon(points) => format!(r#"polygon points="{}""#, list(points)),
        Outline::Circle([x, y], radius) => {
            format!(r#"circle cx="{x:.1}" cy="{y:.1}" r="{radius}""#)
        }
    };
    let fill = shape.fill.map_or(r#" fill="none""#.into(), |colour| paint("fill", colour));
    let stroke = shape.pen.map_or(String::new(), |Pen { colour, width }| {
        format!(r#"{} stroke-width="{width}""#, paint("stroke", colour))
    });
    format!("<{element}{fill}{stroke}/>\n")
}

fn label(Label { text, at: [x, y], size, colour, anchor, turned }: &Label) -> String {
    let anchor = match anchor {
        Anchor::Start => "start",
        Anchor::Middle => "middle",
        Anchor::End => "end",
    };
    let turn =
        if *turned { format!(r#" transform="rotate(-90 {x:.1} {y:.1})""#) } else { String::new() };
    let (fill, text) = (paint("fill", *colour), escape(text));
    format!(
        r#"<text x="{x:.1}" y="{y:.1}" font-size="{size}" text-anchor="{anchor}"{fill}{turn}>{text}</text>"#
    ) + "\n"
}

fn clipped(([left, top, right, bottom], shapes): &(Frame, Vec<Shape>)) -> String {
    let (across, down) = (right - left, bottom - top);
    // Plots that share a page, as in a notebook, share an id only where they share the frame.
    let id = format!("frame-{left:.0}-{top:.0}-{across:.0}-{down:.0}");
    let shapes: String = shapes.iter().map(shape).collect();
    format!(
        r#"<clipPath id="{id}"><rect x="{left}" y="{top}" width="{across}" height="{down}"/></clipPath>
<g clip-path="url(#{id})">
{shapes}</g>
"#
    )
}

pub fn draw(scene: &Scene) -> String {
    let ([width, height], title) = (scene.size, escape(&scene.title));
    let [under, over] =
        [&scene.under, &scene.over].map(|shapes| shapes.iter().map(shape).collect::<String>());
    let panels: String = scene.clipped.iter().map(clipped).collect();
    let labels: String =
        scene.labels.iter().filter(|one| !one.text.is_empty()).map(label).collect();
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="DejaVu Sans, Verdana, Helvetica, Arial, sans-serif" role="img">
<title>{title}</title>
<rect width="{width}" height="{height}" fill="#ffffff"/>
{under}{panels}{over}{labels}</svg>
"##
    )
}
