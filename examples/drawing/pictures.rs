//! Putting a picture from a file into the drawing.

use std::path::PathBuf;

use smalltalk_mvc::graphics::Picture;
use smalltalk_mvc::prelude::*;

use super::editor::Editor;
use super::model::{Figure, Shape};

/// A larger picture is placed at this size. It keeps all its pixels.
const LONGEST_SIDE: f64 = 360.0;

/// How far each of several pictures lies from the one before.
const STAGGER: Point = Point::new(30.0, 30.0);

/// Adds the pictures in the files at `paths`, around `center`. The user is told of any that cannot
/// be read.
pub async fn add(cx: Control<'_>, editor: Editor, paths: Vec<PathBuf>, mut center: Point) {
    cx.name_step("Add Picture");
    for path in paths {
        let name = path.file_name().unwrap_or_default().display().to_string();
        match on_thread(|| Picture::read(path)).await {
            Ok(picture) => _ = editor.add(cx, figure_for(picture, center)),
            Err(error) => Notice::show(cx, format!("Cannot add {name}: {error}.")).await,
        }
        center += STAGGER;
    }
}

fn figure_for(picture: Picture, center: Point) -> Figure {
    let size = picture.size();
    let size = size * (LONGEST_SIDE / size.x.max(size.y)).min(1.0);
    let frame = Rect::from_extent((center - size / 2.0).rounded(), size);
    Figure::new(Shape::Picture(picture), frame)
}
