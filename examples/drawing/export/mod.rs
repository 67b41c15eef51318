//! Writing a drawing as a picture that other programs can show.

pub mod svg;

use std::error::Error;

use smalltalk_mvc::documents::Document;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::prompts::Toast;
use smalltalk_mvc::tools::write_atomically;

use super::model::Drawing;
use super::painting::{Paper, paint_drawing};

/// An export is on white, whatever the theme.
const PAPER: Color = Color::WHITE;
const MARGIN: f64 = 16.0;

/// A PNG has two pixels to a unit, unless that would make a side longer than this.
const LONGEST_SIDE: f64 = 8192.0;

#[derive(Clone, Copy)]
pub enum Format {
    Svg,
    Png,
}

/// Asks where to, and exports the layers that show.
pub async fn export(cx: Control<'_>, document: Document<Drawing>, format: Format) {
    let (kind, extension) = match format {
        Format::Svg => ("SVG picture", "svg"),
        Format::Png => ("PNG picture", "png"),
    };
    let own_path = document.path(cx).unwrap_or_else(|| "drawing".into());
    let suggested = own_path.with_extension(extension);
    let name = suggested.file_name().unwrap_or_default().to_string_lossy();

    let mut dialog = FileDialog::new()
        .title("Export")
        .filter(kind, [extension])
        .default_extension(extension)
        .file_name(name);
    if let Some(folder) = own_path.parent().filter(|folder| folder.is_dir()) {
        dialog = dialog.in_folder(folder);
    }
    let Some(path) = dialog.save(cx).await else {
        return;
    };

    let name = path.file_name().unwrap_or_default().display().to_string();
    let drawing = document.value().get(cx);
    match on_thread(move || write(&drawing, format, &path)).await {
        Ok(()) => Toast::success(format!("Exported {name}")).show(cx),
        Err(error) => Notice::show(cx, format!("Cannot export {name}: {error}.")).await,
    }
}

fn write(
    drawing: &Drawing,
    format: Format,
    path: &std::path::Path,
) -> Result<(), Box<dyn Error + Send + Sync>> {
    let bytes = match format {
        Format::Svg => svg::write(drawing).into_bytes(),
        Format::Png => to_form(drawing).to_png()?,
    };
    Ok(write_atomically(path, bytes)?)
}

pub fn to_form(drawing: &Drawing) -> Form {
    let page = page_of(drawing);
    let scale = (LONGEST_SIDE / page.width().max(page.height())).min(2.0);
    let width = (page.width() * scale).ceil() as u32;
    let height = (page.height() * scale).ceil() as u32;

    let mut form = Form::filled(width, height, PAPER);
    let pixels = Rect::from_extent(Point::ZERO, page.extent() * scale);
    let mut canvas = form.canvas(1.0);
    let mut canvas = canvas.transformed(WindowingTransformation::new(page, pixels));
    paint_drawing(
        &mut canvas,
        drawing,
        Paper {
            color: PAPER,
            scale,
        },
    );
    form
}

/// Returns the part of the drawing's plane that is exported.
fn page_of(drawing: &Drawing) -> Rect {
    drawing
        .painted_area()
        .unwrap_or_default()
        .expanded(MARGIN)
        .rounded()
}
