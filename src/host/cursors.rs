//! The pointer's shapes: the system's own in the modern look, and small bitmaps in the classic.

use std::collections::HashMap;

use mvc_core::{Cursor, Look};
use winit::event_loop::ActiveEventLoop;
use winit::window::{self as native, CursorIcon, CustomCursor, CustomCursorSource};

// In these `#` is black, and `@` is black and the hot spot. A white rim is added.
const ARROW: &str = "
    @......
    ##.....
    ###....
    ####...
    #####..
    ######.
    #######
    #####..
    #####..
    #..##..
    ....##.
    ....##.
    .....##
    .....##";

const ORIGIN: &str = "
    @###########
    ############
    ##..........
    ##..........
    ##..........
    ##..........
    ##..........
    ##..........
    ##..........
    ##..........
    ##..........
    ##..........";

const UP: &str = "
    @.....
    ##....
    ###...
    ####..
    #####.
    ######
    ##....
    ##....
    ##....
    ##....
    ##....
    ##....";

const MARKER: &str = "
    ......#.....
    ......###...
    ###########@
    ......###...
    ......#.....";

const THUMB: &str = "
    .....##......
    ....###......
    ....###......
    ...###.......
    ##.##########
    ##.###@......
    ##.##########
    ##.####......
    ##.#########.
    ##.####......
    ##.########..";

const CROSS: &str = "
    .....#.....
    .....#.....
    .....#.....
    .....#.....
    ...........
    ####.@.####
    ...........
    .....#.....
    .....#.....
    .....#.....
    .....#.....";

#[derive(Default)]
pub(super) struct Cursors {
    /// By shape and magnification.
    classic: HashMap<(Cursor, usize), Option<CustomCursor>>,
}

impl Cursors {
    pub(super) fn get(
        &mut self,
        event_loop: &ActiveEventLoop,
        cursor: Cursor,
        look: Look,
        scale: f64,
    ) -> native::Cursor {
        let zoom = (scale.round() as usize).max(1);
        let make = || Some(event_loop.create_custom_cursor(source(&picture(cursor)?, zoom)?));
        let custom = (look == Look::Classic).then(|| {
            self.classic
                .entry((cursor, zoom))
                .or_insert_with(make)
                .clone()
        });
        custom.flatten().map_or(icon(cursor).into(), Into::into)
    }
}

fn icon(cursor: Cursor) -> CursorIcon {
    match cursor {
        Cursor::Text => CursorIcon::Text,
        Cursor::CrossHair => CursorIcon::Crosshair,
        Cursor::Hand | Cursor::ThumbsUp | Cursor::ThumbsDown => CursorIcon::Pointer,
        Cursor::Grab => CursorIcon::Grab,
        Cursor::Grabbing => CursorIcon::Grabbing,
        Cursor::NotAllowed => CursorIcon::NotAllowed,
        Cursor::Wait => CursorIcon::Wait,
        Cursor::Move => CursorIcon::Move,
        Cursor::Origin => CursorIcon::NwResize,
        Cursor::Corner => CursorIcon::SeResize,
        Cursor::TopRight => CursorIcon::NeResize,
        Cursor::BottomLeft => CursorIcon::SwResize,
        Cursor::LeftRight => CursorIcon::EwResize,
        Cursor::UpDown | Cursor::Marker => CursorIcon::NsResize,
        Cursor::Up => CursorIcon::NResize,
        Cursor::Down => CursorIcon::SResize,
        _ => CursorIcon::Default,
    }
}

/// Its rows. Opposite shapes are each other turned half round.
fn picture(cursor: Cursor) -> Option<Vec<Vec<u8>>> {
    let (art, is_turned) = match cursor {
        Cursor::Normal => (ARROW, false),
        Cursor::Origin | Cursor::Move | Cursor::Corner => (ORIGIN, cursor == Cursor::Corner),
        Cursor::Up | Cursor::Down => (UP, cursor == Cursor::Down),
        Cursor::ThumbsUp | Cursor::ThumbsDown => (THUMB, cursor == Cursor::ThumbsDown),
        Cursor::Marker => (MARKER, false),
        Cursor::CrossHair => (CROSS, false),
        _ => return None,
    };
    let art: String = if is_turned {
        art.chars().rev().collect()
    } else {
        art.into()
    };
    Some(
        art.split_whitespace()
            .map(|row| row.bytes().collect())
            .collect(),
    )
}

fn source(rows: &[Vec<u8>], zoom: usize) -> Option<CustomCursorSource> {
    // The rim takes one pixel on each side.
    let width = rows[0].len() + 2;
    let height = rows.len() + 2;
    let at = |x: usize, y: usize| {
        rows.get(y.wrapping_sub(1))
            .and_then(|row| row.get(x.wrapping_sub(1)))
            .copied()
    };
    let is_black = |x, y| at(x, y).is_some_and(|mark| mark != b'.');
    let is_rim = |x: usize, y: usize| {
        (0..9).any(|n| is_black((x + n % 3).wrapping_sub(1), (y + n / 3).wrapping_sub(1)))
    };
    let pixel = |(x, y)| {
        if is_black(x, y) {
            [0, 0, 0, 255]
        } else {
            [if is_rim(x, y) { 255 } else { 0 }; 4]
        }
    };
    let cells =
        (0..height * zoom).flat_map(|y| (0..width * zoom).map(move |x| (x / zoom, y / zoom)));
    let (hot_x, hot_y) = cells.clone().find(|&(x, y)| at(x, y) == Some(b'@'))?;
    let [width, height, hot_x, hot_y] =
        [width, height, hot_x, hot_y].map(|cells| (cells * zoom) as u16);
    CustomCursor::from_rgba(
        cells.flat_map(pixel).collect::<Vec<u8>>(),
        width,
        height,
        hot_x,
        hot_y,
    )
    .ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_picture_is_a_rectangle_with_a_hot_spot() {
        use Cursor::*;
        for cursor in [
            Normal, Origin, Corner, Up, Down, Marker, ThumbsUp, ThumbsDown, CrossHair,
        ] {
            let rows = picture(cursor).unwrap();
            assert!(
                rows.iter().all(|row| row.len() == rows[0].len()) && source(&rows, 2).is_some(),
                "{cursor:?}"
            );
        }
    }
}
