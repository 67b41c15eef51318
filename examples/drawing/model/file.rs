//! A drawing's file. It is JSON with a line for each layer and figure, so that a change to one
//! figure is a change to one line.

use std::collections::HashSet;
use std::error::Error;

use serde::{Deserialize, Serialize};

use super::{Drawing, Figure, Layer, Style};

const VERSION: u32 = 1;

/// The largest id that is read. It leaves room to count on from.
const MAX_ID: u64 = 1 << 53;

/// What every version of the file starts with.
#[derive(Deserialize)]
struct Heading {
    version: u32,
}

#[derive(Deserialize)]
struct Contents {
    layers: Vec<Layer>,
    figures: Vec<Figure>,
}

/// Returns the drawing in `text`. A blank file is an empty drawing.
pub fn read(text: &str) -> Result<Drawing, Box<dyn Error>> {
    if text.trim().is_empty() {
        return Ok(Drawing::default());
    }
    let heading: Heading =
        serde_json::from_str(text).map_err(|error| format!("it is not a drawing ({error})"))?;
    if heading.version != VERSION {
        let version = heading.version;
        return Err(format!("it is of version {version}, and this program reads {VERSION}").into());
    }

    let contents: Contents = serde_json::from_str(text)?;
    check(&contents)?;
    Ok(Drawing::new(
        contents.layers.into(),
        contents.figures.into(),
    ))
}

/// Returns whether `text` is meant as a drawing, of whatever version.
pub fn is_drawing(text: &str) -> bool {
    serde_json::from_str::<Heading>(text).is_ok() && text.contains("\"figures\"")
}

pub fn write(drawing: &Drawing) -> serde_json::Result<String> {
    let layers = lines_of(drawing.layers().iter())?;
    let figures = lines_of(drawing.figures().iter())?;
    Ok(format!(
        "{{\"version\": {VERSION},\n\"layers\": [\n{layers}\n],\n\"figures\": [\n{figures}\n]}}\n"
    ))
}

fn lines_of(items: impl Iterator<Item = impl Serialize>) -> serde_json::Result<String> {
    let lines = items.map(|item| serde_json::to_string(&item));
    Ok(lines.collect::<Result<Vec<_>, _>>()?.join(",\n"))
}

/// Refuses what is good JSON but no drawing that the editor could have made.
fn check(contents: &Contents) -> Result<(), String> {
    let mut layers = HashSet::new();
    for layer in &contents.layers {
        if layer.id > MAX_ID || !layers.insert(layer.id) {
            return Err(format!(
                "the id of layer {} is taken or too large",
                layer.id
            ));
        }
    }
    if layers.is_empty() {
        return Err("it has no layer".into());
    }

    let mut figures = HashSet::new();
    for figure in &contents.figures {
        let problem = if figure.id > MAX_ID || !figures.insert(figure.id) {
            "has an id that is taken or too large"
        } else if figure.groups.iter().any(|&group| group > MAX_ID) {
            "is in a group whose id is too large"
        } else if !layers.contains(&figure.layer) {
            "is on a layer that is not there"
        } else if !Drawing::has_room_for(figure) {
            "is too far out"
        } else if !Style::LINE_WIDTHS.contains(&figure.style.line_width) {
            "has a line width that is out of range"
        } else if !Style::TEXT_SIZES.contains(&figure.style.text_size) {
            "has a text size that is out of range"
        } else {
            continue;
        };
        return Err(format!("figure {} {problem}", figure.id));
    }
    Ok(())
}
