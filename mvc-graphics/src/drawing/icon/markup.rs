//! Reading the part of SVG that icons use: shapes in one colour.

use roxmltree::{Document, Node, ParsingOptions};
use svgtypes::{Length, LengthUnit, ViewBox};
use tiny_skia::LineCap;

use super::IconError;
use super::outline::{Inking, Outlines, Shape, read_path};
use super::style::{Paint, Style};

/// In bytes.
const LONGEST_MARKUP: usize = 256 * 1024;
const DEEPEST_NESTING: usize = 32;
const SVG_NAMESPACE: &str = "http://www.w3.org/2000/svg";
const LUCIDE_ATTRIBUTES: &str = r#"viewBox="0 0 24 24" fill="none" stroke="currentColor"
    stroke-width="2" stroke-linecap="round" stroke-linejoin="round""#;

pub(super) fn read_lucide(elements: &str) -> Result<Outlines, IconError> {
    read(&format!("<svg {LUCIDE_ATTRIBUTES}>{elements}</svg>"))
}

pub(super) fn read(markup: &str) -> Result<Outlines, IconError> {
    if markup.len() > LONGEST_MARKUP {
        return Err(IconError("its markup is longer than 256 KiB".into()));
    }
    // A few entities can stand for any amount of text.
    if markup.contains("<!ENTITY") {
        return Err(IconError("it may not declare entities".into()));
    }
    let options = ParsingOptions {
        allow_dtd: true,
        ..ParsingOptions::default()
    };
    let document = Document::parse_with_options(markup.trim_start(), options)
        .map_err(|error| IconError(format!("its markup is not XML: {error}")))?;
    let root = document.root_element();
    if root.tag_name().name() != "svg" {
        return Err(IconError("its markup must start with <svg>".into()));
    }

    let mut shapes = Vec::new();
    add_shapes(root, &Style::default(), &mut shapes)?;
    Outlines::new(view_box_of(root)?, shapes)
}

/// Returns the view box, or else the size.
fn view_box_of(root: Node<'_, '_>) -> Result<[f32; 4], IconError> {
    Ok(match root.attribute("viewBox") {
        Some(text) => {
            let view_box: ViewBox = text.parse().map_err(|_| bad_value("viewBox", text))?;
            [view_box.x, view_box.y, view_box.w, view_box.h].map(|number| number as f32)
        }
        None => [0.0, 0.0, length(root, "width")?, length(root, "height")?],
    })
}

/// Adds what `element` and all in it draw.
fn add_shapes(
    element: Node<'_, '_>,
    inherited: &Style,
    shapes: &mut Vec<Shape>,
) -> Result<(), IconError> {
    let name = element.tag_name();
    let is_editors_own = name.namespace().is_some_and(|own| own != SVG_NAMESPACE);
    let draws_nothing = matches!(
        name.name(),
        "title" | "desc" | "metadata" | "defs" | "clipPath" | "mask"
    );
    if is_editors_own || draws_nothing {
        return Ok(());
    }
    if element.ancestors().count() > DEEPEST_NESTING {
        return Err(IconError("its groups are nested too deeply".into()));
    }

    let mut style = inherited.within(element)?;
    if style.is_hidden {
        return Ok(());
    }
    if matches!(name.name(), "svg" | "g") {
        for child in element.children().filter(Node::is_element) {
            add_shapes(child, &style, shapes)?;
        }
        return Ok(());
    }

    let path_data = match as_dot(element, &mut style)? {
        Some(dot) => dot,
        None => path_data_of(element)?,
    };
    if let Some(path) = read_path(&path_data)? {
        let mut add = |inking, paint: Paint| {
            let shape = Shape {
                path: path.clone(),
                inking,
                opacity: paint.opacity * style.opacity,
            };
            shapes.extend(shape.transformed(style.transform));
        };
        if style.fill.is_on {
            add(Inking::Fill(style.fill_rule), style.fill);
        }
        if style.stroke.is_on && style.pen.width > 0.0 {
            add(Inking::Stroke(style.pen.clone()), style.stroke);
        }
    }
    Ok(())
}

/// Returns path data for a dot, if `element` is a circle that its pen covers, and widens the pen to
/// suit. A dot stays round when it is hinted, and tiny-skia would leave a hole in such a circle.
fn as_dot(element: Node<'_, '_>, style: &mut Style) -> Result<Option<String>, IconError> {
    if element.tag_name().name() != "circle" || !style.stroke.is_on {
        return Ok(None);
    }
    let diameter = 2.0 * length(element, "r")?;
    if diameter <= 0.0 || diameter > style.pen.width {
        return Ok(None);
    }
    style.pen.width += diameter;
    style.pen.line_cap = LineCap::Round;
    let x = length(element, "cx")?;
    let y = length(element, "cy")?;
    Ok(Some(format!("M{x} {y}h{}", diameter / 100.0)))
}

/// Returns path data that draws the same as `element`.
fn path_data_of(element: Node<'_, '_>) -> Result<String, IconError> {
    let length = |name| length(element, name);
    let points = element.attribute("points").unwrap_or_default();
    Ok(match element.tag_name().name() {
        "path" => element.attribute("d").unwrap_or_default().to_owned(),
        "polyline" => format!("M{points}"),
        "polygon" => format!("M{points}Z"),
        "line" => format!(
            "M{} {}L{} {}",
            length("x1")?,
            length("y1")?,
            length("x2")?,
            length("y2")?
        ),
        "circle" => ellipse(element, length("r")?, length("r")?)?,
        "ellipse" => ellipse(element, length("rx")?, length("ry")?)?,
        "rect" => rectangle(element)?,
        other => return Err(IconError(format!("an icon cannot have <{other}>"))),
    })
}

/// Returns four quarter arcs, so that a point lies at each extreme, where hinting looks for stems.
fn ellipse(element: Node<'_, '_>, rx: f32, ry: f32) -> Result<String, IconError> {
    let x = length(element, "cx")?;
    let y = length(element, "cy")?;
    let left = x - rx;
    let top = y - ry;
    let right = x + rx;
    let bottom = y + ry;
    let arc = format!("A{rx} {ry} 0 0 1");
    Ok(format!(
        "M{right} {y}{arc} {x} {bottom}{arc} {left} {y}{arc} {x} {top}{arc} {right} {y}Z"
    ))
}

fn rectangle(element: Node<'_, '_>) -> Result<String, IconError> {
    let x = length(element, "x")?;
    let y = length(element, "y")?;
    let width = length(element, "width")?;
    let height = length(element, "height")?;
    // A radius that is left out is the same as the other.
    let radius = |own, other| {
        length(
            element,
            if element.has_attribute(own) {
                own
            } else {
                other
            },
        )
    };
    let rx = radius("rx", "ry")?.min(width / 2.0);
    let ry = radius("ry", "rx")?.min(height / 2.0);
    if rx <= 0.0 || ry <= 0.0 {
        return Ok(format!("M{x} {y}h{width}v{height}H{x}Z"));
    }

    let start = x + rx;
    let across = width - 2.0 * rx;
    let down = height - 2.0 * ry;
    let arc = format!("a{rx} {ry} 0 0 1");
    Ok(format!(
        "M{start} {y}h{across}{arc} {rx} {ry}v{down}{arc} -{rx} {ry}\
         h-{across}{arc} -{rx} -{ry}v-{down}{arc} {rx} -{ry}Z"
    ))
}

/// Returns the attribute `name` as a number, or 0 if there is none.
fn length(element: Node<'_, '_>, name: &str) -> Result<f32, IconError> {
    element
        .attribute(name)
        .map_or(Ok(0.0), |text| number(name, text))
}

pub(super) fn number(name: &str, text: &str) -> Result<f32, IconError> {
    match text.trim().parse() {
        Ok(Length {
            number,
            unit: LengthUnit::None | LengthUnit::Px,
        }) => Ok(number as f32),
        _ => Err(bad_value(name, text)),
    }
}

pub(super) fn bad_value(name: &str, text: &str) -> IconError {
    IconError(format!("{name} cannot be \"{text:.40}\""))
}
