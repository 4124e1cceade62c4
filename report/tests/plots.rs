//! Plots are read back by an XML parser, and their geometry is held against the data.

use roxmltree::{Document, Node};
use weibull_inference::comparison::Comparison;
use weibull_inference::regression::{Covariate, Regression, Transform, Value};
use weibull_inference::{Analysis, Band, Confidence, Effort, Method, Observation, Questions};
use weibull_inference::{Request, Sample, Side};
use weibull_report::plot::{self, Chart, Error, Style};

const HOURS: [f64; 8] = [12.0, 21.0, 33.0, 41.0, 52.0, 68.0, 93.0, 140.0];

fn confidence() -> Confidence {
    Confidence::new(0.9, Side::Two).unwrap()
}

fn styled(change: impl FnOnce(&mut Style)) -> Style {
    let mut style = Style::default();
    change(&mut style);
    style
}

fn fitted(sample: &Sample, style: &Style) -> Result<Chart, Error> {
    let analysis = Analysis::new(sample, Method::Wald).unwrap();
    plot::fit(
        &analysis,
        &analysis.report(&Request::new(confidence())).unwrap(),
        Band::Pointwise,
        style,
    )
}

fn complete(style: &Style) -> Result<Chart, Error> {
    fitted(&Sample::complete(&HOURS).unwrap(), style)
}

/// Groups whose scales are `step` times apart.
fn compared(count: i32, step: f64) -> String {
    let group =
        |i| (format!("lot {i}"), Sample::complete(&HOURS.map(|t| t * step.powi(i))).unwrap());
    let effort = Effort::new().replicates(1000).unwrap();
    let comparison = Comparison::new((0..count).map(group).collect(), effort).unwrap();
    let report = comparison.report(&Questions::new(confidence())).unwrap();
    plot::comparison(&comparison, &report, &Style::default()).unwrap().svg()
}

fn texts(svg: &str) -> Vec<String> {
    let document = Document::parse(svg).unwrap();
    let labels = document.descendants().filter(|node| node.has_tag_name("text"));
    labels.map(|node| node.text().unwrap().to_owned()).collect()
}

fn says(svg: &str, text: &str) -> bool {
    texts(svg).iter().any(|label| label == text)
}

fn number(node: Node, name: &str) -> f64 {
    node.attribute(name).unwrap().parse().unwrap()
}

fn named<'a>(node: Node<'a, 'a>, tag: &str) -> Vec<Node<'a, 'a>> {
    node.descendants().filter(|node| node.has_tag_name(tag)).collect()
}

#[test]
fn points_stand_at_their_median_ranks_on_the_axes_asked_for_and_under_the_line() {
    let style = styled(|style| {
        (style.x_range, style.y_range) = (Some([10.0, 1000.0]), Some([1.0, 99.0]));
    });
    let svg = complete(&style).unwrap().svg();
    let document = Document::parse(&svg).unwrap();
    let (frame, panel) = (named(document.root(), "rect")[1], named(document.root(), "g")[0]);
    let dots = named(panel, "circle");
    assert_eq!(dots.len(), HOURS.len());
    let place = |p: f64| (-(1.0 - p).ln()).ln();
    for (i, (dot, hours)) in dots.into_iter().zip(HOURS).enumerate() {
        let across = (hours / 10.0).log10() / 2.0;
        let up = (place((i as f64 + 0.7) / 8.4) - place(0.01)) / (place(0.99) - place(0.01));
        let x = number(frame, "x") + across * number(frame, "width");
        let y = number(frame, "y") + (1.0 - up) * number(frame, "height");
        assert!((number(dot, "cx") - x).hypot(number(dot, "cy") - y) < 0.1, "{hours}");
    }
    assert!(panel.last_element_child().unwrap().has_tag_name("polyline"));
}

#[test]
fn only_lifetimes_are_said_to_fail() {
    for (name, label) in [
        ("Cycles to failure", "Percent failed"),
        ("test_hours", "Percent failed"),
        ("nitrate (mg/L)", "Cumulative percent"),
        ("concentration", "Cumulative percent"),
        ("wind, km/h", "Cumulative percent"),
    ] {
        let svg = complete(&styled(|style| style.variable = Some(name.into()))).unwrap().svg();
        assert!(says(&svg, label), "{name}");
        assert_eq!(svg.contains("failed"), label == "Percent failed", "{name}");
    }
    let running = fitted(&Sample::type_ii(&HOURS, 12).unwrap(), &Style::default()).unwrap().svg();
    assert!(says(&running, "Percent failed") && says(&running, "Still running"));
}

#[test]
fn with_no_failure_only_the_lower_bound_is_drawn() {
    let sample = Sample::new([(Observation::Running(1000.0), 20)]).unwrap();
    for side in [Side::Lower, Side::Two, Side::Upper] {
        let mut request = weibull_inference::FitRequest::default();
        (request.shape, request.side) = (Some(2.0), side);
        let analysis = request.analysis(&sample, &Default::default()).unwrap();
        let fit = request.report(&analysis).unwrap();
        let svg = plot::fit(&analysis, &fit, Band::Pointwise, &Style::default()).unwrap().svg();
        assert!(says(&svg, "Still running") && says(&svg, "1000"), "{side:?}");
        assert!(!["NaN", "inf", "Fit:"].iter().any(|word| svg.contains(word)), "{side:?}");
    }
}

#[test]
fn any_title_stays_text_in_a_well_formed_svg() {
    let style = styled(|style| {
        style.title = Some("a\u{1}b</title><script>&\"\u{ffff}c".into());
        style.x_label = Some("寿命".into());
        style.y_label = Some("long ".repeat(500));
    });
    let svg = complete(&style).unwrap().svg();
    assert!(says(&svg, "a b</title><script>&\" c") && says(&svg, "寿命"));
    assert!(texts(&svg).iter().any(|text| text.starts_with("long") && text.ends_with('…')));
}

#[test]
fn a_range_that_an_axis_cannot_take_is_refused() {
    for (x_range, y_range, cause) in [
        (Some([0.0, 5.0]), None, "logarithmic"),
        (Some([5.0, 5.0]), None, "lower number to a higher"),
        (Some([1.0, f64::NAN]), None, "lower number to a higher"),
        (None, Some([1.0, 100.0]), "in percent"),
    ] {
        let style = styled(|style| (style.x_range, style.y_range) = (x_range, y_range));
        assert!(complete(&style).unwrap_err().to_string().contains(cause), "{style:?}");
    }
}

#[test]
fn groups_get_a_panel_each_when_colours_would_repeat_or_bands_pile_up() {
    let panels = |svg: &str| svg.matches("<clipPath").count();
    assert_eq!(panels(&compared(2, 1.0)), 1);
    assert_eq!(panels(&compared(4, 1.05)), 4);
    assert_eq!(panels(&compared(8, 10.0)), 8);
    let apart = compared(7, 10.0);
    let document = Document::parse(&apart).unwrap();
    let lines = named(named(document.root(), "g")[0], "polyline");
    let fits = lines.iter().filter(|line| line.attribute("stroke-width") == Some("1.6"));
    let colours: std::collections::HashSet<_> = fits.map(|line| line.attribute("stroke")).collect();
    assert_eq!((panels(&apart), colours.len()), (1, 7));
    assert!(plot::check_groups(41).is_err());
}

#[test]
fn a_regression_is_drawn_along_its_numeric_covariate() {
    let rows =
        [410.0, 930.0, 1520.0, 48.0, 115.0, 160.0].map(|time| (Observation::Failed(time), 1));
    let volts =
        Covariate::numeric("volts", vec![20.0, 20.0, 20.0, 30.0, 30.0, 30.0], Transform::Log);
    let model =
        Regression::new(&rows, vec![volts], Effort::new().replicates(1000).unwrap()).unwrap();
    let report = model.report(&Questions::new(confidence()), &[]).unwrap();
    let style = styled(|style| style.variable = Some("hours".into()));
    let draw =
        |against, asked: &[_]| plot::regression(&model, &report, against, 0.1, asked, &style);
    assert!(says(&draw(None, &[]).unwrap().svg(), "B10 life against volts"));
    assert!(draw(Some(1), &[]).is_err() && draw(None, &[vec![Value::Level("x".into())]]).is_err());
    let residuals = plot::residuals(&model, &report, &style).unwrap().svg();
    assert!(says(&residuals, "The model: shape 1.000, scale 1.000"));
}

#[cfg(feature = "png")]
#[test]
fn a_png_warns_of_text_that_it_cannot_show() {
    let image = |title: &str| {
        let chart = complete(&styled(|style| style.title = Some(title.into()))).unwrap();
        chart.render(plot::ImageFormat::Png).unwrap()
    };
    assert!(image("軸受 life مرحبا").warning.unwrap().contains("\"軸受مرحبا\""));
    let latin = image("Größe β ≤ Жизнь");
    assert!(latin.warning.is_none() && latin.bytes.starts_with(b"\x89PNG"));
}
