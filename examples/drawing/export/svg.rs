//! A drawing as SVG. Shapes stay shapes and labels stay text, so that both can be edited elsewhere.

use base64::prelude::{BASE64_STANDARD, Engine};
use smalltalk_mvc::graphics::Picture;
use smalltalk_mvc::prelude::*;

use super::super::model::{Drawing, Figure, Shape, Style};
use super::{PAPER, page_of};

pub fn write(drawing: &Drawing) -> String {
    let page = page_of(drawing);
    let Point { x, y } = page.origin();
    let Point {
        x: width,
        y: height,
    } = page.extent();

    let mut lines = vec![
        r#"<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink""#
            .into(),
        format!(r#"  width="{width}" height="{height}" viewBox="{x} {y} {width} {height}""#),
        r#"  stroke-linecap="round" stroke-linejoin="round" font-family="Inter, sans-serif">"#
            .into(),
        filled(&Path::rect(page), PAPER),
    ];
    lines.extend(drawing.shown().flat_map(elements_of));
    lines.push("</svg>\n".into());
    lines.join("\n")
}

fn elements_of(figure: &Figure) -> Vec<String> {
    let style = figure.style;
    let mut elements = Vec::new();
    if let Some(fill) = style.fill_on(PAPER) {
        elements.push(filled(&figure.body(), fill));
    }
    if let Shape::Picture(picture) = &figure.shape {
        elements.push(image(picture, figure.frame));
    }
    if style.line_width > 0.0 {
        elements.push(stroked(&figure.outline(), style));
    }

    if let Some(connector) = figure.connector() {
        for arrowhead in connector.arrowheads(style.line_width) {
            elements.push(filled(&arrowhead, style.line));
        }
    }
    elements.extend(texts(figure));
    elements
}

fn filled(path: &Path, color: Color) -> String {
    format!(r#"<path d="{}" {}/>"#, path.to_svg(), paint("fill", color))
}

fn stroked(path: &Path, style: Style) -> String {
    let data = path.to_svg();
    let stroke = paint("stroke", style.line);
    let width = style.line_width;
    let dashes = match style.dashes() {
        Some([dash, gap]) => format!(r#" stroke-dasharray="{dash} {gap}""#),
        None => String::new(),
    };
    format!(r#"<path d="{data}" fill="none" {stroke} stroke-width="{width}"{dashes}/>"#)
}

fn image(picture: &Picture, frame: Rect) -> String {
    let Point { x, y } = frame.origin();
    let Point {
        x: width,
        y: height,
    } = frame.extent();
    let place = format!(r#"x="{x}" y="{y}" width="{width}" height="{height}""#);
    let kind = picture.media_type();
    let data = BASE64_STANDARD.encode(picture.bytes());
    format!(r#"<image {place} preserveAspectRatio="none" xlink:href="data:{kind};base64,{data}"/>"#)
}

/// Returns an element for each row of the label. A centred row is placed by its middle, so that it
/// stays centred where the viewer has another typeface.
fn texts(figure: &Figure) -> Vec<String> {
    let size = figure.style.text_size;
    let ink = paint("fill", figure.style.ink_on(PAPER));
    // Capitals are about 0.7 of the size high, and are centred in their row.
    let to_baseline = (figure.style.font().line_height() / 2.0 + 0.35 * size).round();

    let mut elements = Vec::new();
    for row in figure.label_rows() {
        let y = row.origin.y + to_baseline;
        let place = match figure.shape {
            Shape::Text => format!(r#"x="{}" y="{y}""#, row.origin.x),
            _ => format!(
                r#"x="{}" y="{y}" text-anchor="middle""#,
                figure.frame.center().x
            ),
        };
        let text = escaped(row.text);
        elements.push(format!(
            r#"<text {place} font-size="{size}" {ink} xml:space="preserve">{text}</text>"#
        ));
    }
    elements
}

/// Returns the attributes that give `property` a colour and an opacity.
fn paint(property: &str, color: Color) -> String {
    let opaque = color.with_alpha(255);
    let opacity = f64::from(color.alpha) / 255.0;
    format!(r#"{property}="{opaque}" {property}-opacity="{opacity:.3}""#)
}

/// Returns `text` as XML's text. A character that XML cannot hold at all is replaced.
fn escaped(text: &str) -> String {
    let is_forbidden =
        |letter| matches!(letter, '\0'..='\u{8}' | '\u{b}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}');
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace(is_forbidden, "\u{fffd}")
}
