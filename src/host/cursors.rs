//! The pointer's shapes: the system's own in the modern look, and small bitmaps in the classic.

use std::collections::HashMap;

use mvc_core::{Cursor, Habits};
use winit::event_loop::ActiveEventLoop;
use winit::window::{self as native, CursorIcon, CustomCursor, CustomCursorSource};

const BLACK: [u8; 4] = [0, 0, 0, 255];
const WHITE: [u8; 4] = [255; 4];
const TRANSPARENT: [u8; 4] = [0; 4];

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

/// Makes winit's cursors, and keeps those that are bitmaps.
#[derive(Default)]
pub(super) struct Cursors {
    /// The bitmaps made so far, by shape and magnification. `None` is a shape that has no bitmap.
    classic: HashMap<(Cursor, usize), Option<CustomCursor>>,
}

impl Cursors {
    /// Returns winit's cursor for a shape, in a window of this scale factor.
    pub(super) fn get(
        &mut self,
        event_loop: &ActiveEventLoop,
        cursor: Cursor,
        habits: Habits,
        scale: f64,
    ) -> native::Cursor {
        if habits.has_own_cursors
            && let Some(bitmap) = self.bitmap(event_loop, cursor, scale)
        {
            return bitmap.into();
        }
        system_icon(cursor).into()
    }

    fn bitmap(
        &mut self,
        event_loop: &ActiveEventLoop,
        cursor: Cursor,
        scale: f64,
    ) -> Option<CustomCursor> {
        let zoom = (scale.round() as usize).max(1);
        let create = || {
            let source = Picture::of(cursor)?.to_source(zoom)?;
            Some(event_loop.create_custom_cursor(source))
        };
        self.classic
            .entry((cursor, zoom))
            .or_insert_with(create)
            .clone()
    }
}

fn system_icon(cursor: Cursor) -> CursorIcon {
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

/// The marks of a classic shape. Its methods count cells from the corner of the rim, which is one
/// cell wide on each side.
struct Picture {
    rows: Vec<Vec<u8>>,
}

impl Picture {
    /// Returns the picture of `cursor`, if it has one.
    fn of(cursor: Cursor) -> Option<Self> {
        let picture = match cursor {
            Cursor::Normal => Self::parse(ARROW),
            Cursor::Origin | Cursor::Move => Self::parse(ORIGIN),
            Cursor::Corner => Self::parse(ORIGIN).turned_half_round(),
            Cursor::Up => Self::parse(UP),
            Cursor::Down => Self::parse(UP).turned_half_round(),
            Cursor::ThumbsUp => Self::parse(THUMB),
            Cursor::ThumbsDown => Self::parse(THUMB).turned_half_round(),
            Cursor::Marker => Self::parse(MARKER),
            Cursor::CrossHair => Self::parse(CROSS),
            _ => return None,
        };
        Some(picture)
    }

    fn parse(art: &str) -> Self {
        let rows = art.split_whitespace().map(Vec::from).collect();
        Self { rows }
    }

    fn turned_half_round(mut self) -> Self {
        self.rows.reverse();
        for row in &mut self.rows {
            row.reverse();
        }
        self
    }

    /// Returns the picture for winit, with `zoom` pixels to the side of a cell.
    fn to_source(&self, zoom: usize) -> Option<CustomCursorSource> {
        let width = (self.rows[0].len() + 2) * zoom;
        let height = (self.rows.len() + 2) * zoom;
        let mut rgba = Vec::new();
        for y in 0..height {
            for x in 0..width {
                rgba.extend(self.color_at(x / zoom, y / zoom));
            }
        }

        let (hot_x, hot_y) = self.hot_spot()?;
        let hot_x = (hot_x * zoom) as u16;
        let hot_y = (hot_y * zoom) as u16;
        CustomCursor::from_rgba(rgba, width as u16, height as u16, hot_x, hot_y).ok()
    }

    fn hot_spot(&self) -> Option<(usize, usize)> {
        self.rows.iter().enumerate().find_map(|(y, row)| {
            let x = row.iter().position(|&mark| mark == b'@')?;
            Some((x + 1, y + 1))
        })
    }

    fn color_at(&self, x: usize, y: usize) -> [u8; 4] {
        if self.is_black(x, y) {
            BLACK
        } else if self.touches_black(x, y) {
            WHITE
        } else {
            TRANSPARENT
        }
    }

    fn is_black(&self, x: usize, y: usize) -> bool {
        if x == 0 || y == 0 {
            return false;
        }
        let mark = self.rows.get(y - 1).and_then(|row| row.get(x - 1));
        mark.is_some_and(|&mark| mark != b'.')
    }

    fn touches_black(&self, x: usize, y: usize) -> bool {
        let around = |middle: usize| middle.saturating_sub(1)..=middle + 1;
        around(y).any(|row| around(x).any(|column| self.is_black(column, row)))
    }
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
            let picture = Picture::of(cursor).unwrap();
            let width = picture.rows[0].len();
            assert!(
                picture.rows.iter().all(|row| row.len() == width),
                "{cursor:?}"
            );
            assert!(picture.to_source(2).is_some(), "{cursor:?}");
        }
    }
}
