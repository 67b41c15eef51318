//! The pointer's shapes for guests, who cannot be sent the system's own.

use mvc_core::{Cursor, Point, Rect};

pub(super) const BLACK: u32 = 0xff00_0000;
const WHITE: u32 = 0xffff_ffff;

// In these `#` is black, `o` is white, and `@` is black and the hot spot. A white rim is added.
const ARROW: &str = "
    @.........
    ##........
    ###.......
    ####......
    #####.....
    ######....
    #######...
    ########..
    #########.
    ##########
    ######....
    ###.###...
    ##..###...
    #....###..
    .....###..
    ......##..";

const BEAM: &str = "
    ###.###
    ...#...
    ...#...
    ...#...
    ...#...
    ...#...
    ...#...
    ...@...
    ...#...
    ...#...
    ...#...
    ...#...
    ...#...
    ...#...
    ###.###";

const CROSS: &str = "
    ......#......
    ......#......
    ......#......
    ......#......
    ......#......
    ......#......
    ######@######
    ......#......
    ......#......
    ......#......
    ......#......
    ......#......
    ......#......";

const POINTING_HAND: &str = "
    ....@#.......
    ...#oo#......
    ...#oo#......
    ...#oo###....
    ...#oo#oo###.
    ...#oo#oo#oo#
    .###oo#oo#oo#
    #oo#oooooooo#
    #ooooooooooo#
    .#oooooooooo#
    ..#ooooooooo#
    ..#oooooooo#.
    ...#ooooooo#.
    ...#########.";

const OPEN_HAND: &str = "
    .......##....
    ....###oo###.
    ...#oo#oo#oo#
    ...#oo#oo#oo#
    ...#oo#oo#oo#
    .###oo@oo#oo#
    #oo#oooooooo#
    #ooooooooooo#
    .#oooooooooo#
    ..#ooooooooo#
    ..#oooooooo#.
    ...#ooooooo#.
    ...#########.";

const FIST: &str = "
    ....##.##.##.
    ...#oo#oo#oo#
    ..##oo@oo#oo#
    .#o#oooooooo#
    .#oooooooooo#
    ..#ooooooooo#
    ..#oooooooo#.
    ...#ooooooo#.
    ...#########.";

const BARRED: &str = "
    ....#####....
    ..#########..
    .###ooooo###.
    .####ooooo##.
    ##o###ooooo##
    ##oo###oooo##
    ##ooo#@#ooo##
    ##oooo###oo##
    ##ooooo###o##
    .##ooooo####.
    .###ooooo###.
    ..#########..
    ....#####....";

const HOURGLASS: &str = "
    #########
    #ooooooo#
    #ooooooo#
    .#######.
    ..#####..
    ...###...
    ....@....
    ...#o#...
    ..#ooo#..
    .#oo#oo#.
    #oo###oo#
    #o#####o#
    #########";

const FOUR_WAYS: &str = "
    .......#.......
    ......###......
    .....#####.....
    .......#.......
    .......#.......
    ..#....#....#..
    .##....#....##.
    #######@#######
    .##....#....##.
    ..#....#....#..
    .......#.......
    .......#.......
    .....#####.....
    ......###......
    .......#.......";

const LEFT_RIGHT: &str = "
    ...#.......#...
    ..##.......##..
    .###.......###.
    #######@#######
    .###.......###.
    ..##.......##..
    ...#.......#...";

const DIAGONAL: &str = "
    #####......
    ####.......
    ###........
    ##.#.......
    #...#......
    .....@.....
    ......#...#
    .......#.##
    ........###
    .......####
    ......#####";

/// The pixels of one shape.
pub(super) struct CursorImage {
    /// The pixel that does the pointing.
    pub hot_spot: Point,
    /// The colour of each pixel. `None` is transparent.
    pub rows: Vec<Vec<Option<u32>>>,
}

impl CursorImage {
    pub(super) fn of(shape: Cursor) -> Self {
        let marks = marks_of(shape);
        // The rim takes one pixel on each side.
        let mut rows = vec![vec![None; marks[0].len() + 2]; marks.len() + 2];
        let mut hot_spot = Point::ZERO;

        for (y, row) in marks.iter().enumerate() {
            for (x, &mark) in row.iter().enumerate() {
                if mark == b'.' {
                    continue;
                }
                // Whichever of the nine pixels around a mark are still transparent become rim.
                for near_row in &mut rows[y..y + 3] {
                    for neighbour in &mut near_row[x..x + 3] {
                        neighbour.get_or_insert(WHITE);
                    }
                }
                rows[y + 1][x + 1] = Some(if mark == b'o' { WHITE } else { BLACK });
                if mark == b'@' {
                    hot_spot = Point::new(x as f64 + 1.0, y as f64 + 1.0);
                }
            }
        }
        Self { hot_spot, rows }
    }

    pub(super) fn extent(&self) -> Point {
        Point::new(self.rows[0].len() as f64, self.rows.len() as f64)
    }

    /// Returns the pixels that it covers when it points at `position`.
    pub(super) fn area_at(&self, position: Point) -> Rect {
        Rect::from_extent(position.rounded() - self.hot_spot, self.extent())
    }

    /// Draws the part of it that falls on row `y` of the screen, when it points at `position`.
    pub(super) fn draw_on_row(&self, position: Point, y: usize, screen_row: &mut [u32]) {
        let area = self.area_at(position);
        let Some(own_y) = y.checked_add_signed(-area.top as isize) else {
            return;
        };
        let Some(row) = self.rows.get(own_y) else {
            return;
        };

        for (own_x, &pixel) in row.iter().enumerate() {
            if let Some(color) = pixel
                && let Some(x) = own_x.checked_add_signed(area.left as isize)
                && let Some(target) = screen_row.get_mut(x)
            {
                *target = color;
            }
        }
    }
}

/// Returns the rows of the picture for `shape`.
fn marks_of(shape: Cursor) -> Vec<Vec<u8>> {
    let rows_of = |art: &str| art.split_whitespace().map(Vec::from).collect::<Vec<_>>();
    match shape {
        Cursor::Text => rows_of(BEAM),
        Cursor::CrossHair => rows_of(CROSS),
        Cursor::Hand | Cursor::ThumbsUp | Cursor::ThumbsDown => rows_of(POINTING_HAND),
        Cursor::Grab => rows_of(OPEN_HAND),
        Cursor::Grabbing => rows_of(FIST),
        Cursor::NotAllowed => rows_of(BARRED),
        Cursor::Wait => rows_of(HOURGLASS),
        Cursor::Move => rows_of(FOUR_WAYS),
        Cursor::Origin | Cursor::Corner => rows_of(DIAGONAL),
        Cursor::TopRight | Cursor::BottomLeft => rows_of(DIAGONAL).into_iter().rev().collect(),
        Cursor::LeftRight => rows_of(LEFT_RIGHT),
        Cursor::UpDown | Cursor::Up | Cursor::Down | Cursor::Marker => {
            transposed(&rows_of(LEFT_RIGHT))
        }
        _ => rows_of(ARROW),
    }
}

fn transposed(rows: &[Vec<u8>]) -> Vec<Vec<u8>> {
    (0..rows[0].len())
        .map(|x| rows.iter().map(|row| row[x]).collect())
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_shape_is_a_rectangle_with_one_hot_spot() {
        use Cursor::*;
        for shape in [
            Normal, Text, CrossHair, Hand, Grab, Grabbing, NotAllowed, Wait, Move, Corner,
            TopRight, UpDown,
        ] {
            let marks = marks_of(shape);
            assert!(
                marks.iter().all(|row| row.len() == marks[0].len()),
                "{shape:?}"
            );
            let hot_spots = marks.iter().flatten().filter(|&&mark| mark == b'@');
            assert_eq!(hot_spots.count(), 1, "{shape:?}");
        }
    }
}
