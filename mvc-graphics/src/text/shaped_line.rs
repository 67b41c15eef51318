//! A line of text that has been turned into glyphs.

use std::fmt;
use std::rc::Rc;

use super::ascii::AsciiShaper;
use super::source::LineSource;
use super::{Alignment, Font, Glyph, TextRun, line_cache, with_fonts};
use crate::geometry::Rect;

/// One line of Unicode text as positioned glyphs, perhaps wrapped into several rows.
///
/// Recent lines are cached, so a view can simply ask again at each repaint. Clones are cheap.
#[derive(Clone)]
pub struct ShapedLine {
    source: Rc<LineSource>,
    /// There is always at least one.
    rows: Rc<[ShapedRow]>,
}

/// One row of a line. Distances are from the line's top left.
pub(crate) struct ShapedRow {
    /// The first byte of the text that is on this row.
    pub start: usize,
    pub area: Rect,
    pub baseline: f64,
    pub glyphs: Vec<Glyph>,
}

impl ShapedRow {
    /// Makes the row at `top` from `glyphs`, which are `width` wide in all. It is as high as its
    /// largest glyph needs, and never lower than the plain font.
    fn new(source: &LineSource, top: f64, width: f64, glyphs: Vec<Glyph>) -> Self {
        let sizes = glyphs.iter().map(|glyph| f64::from(glyph.size));
        let largest_size = sizes.fold(source.font.size(), f64::max);
        let font = source.font.with_size(largest_size);

        let spare_width = match source.width {
            Some(room) => (f64::from(room) - width).max(0.0),
            None => 0.0,
        };
        let left = match source.alignment {
            Alignment::Left | Alignment::Justified => 0.0,
            Alignment::Center => spare_width / 2.0,
            Alignment::Right => spare_width,
        };

        // The first row starts at 0, even if the first characters have no glyphs.
        let start = if top > 0.0 {
            let starts = glyphs.iter().map(|glyph| glyph.bytes().start);
            starts.min().unwrap_or(0)
        } else {
            0
        };

        Self {
            start,
            area: Rect::from_extent((left, top), (width, font.line_height())),
            baseline: top + font.baseline(),
            glyphs,
        }
    }
}

impl ShapedLine {
    /// `text` in one font, on one row.
    pub fn new(text: &str, font: Font) -> Self {
        Self::styled(text, font, &[], None, Alignment::Left)
    }

    /// `text` with `runs` in other styles. If a `width` is given, it is wrapped at words to that,
    /// and aligned in it. A run that is empty, outside the text or inside a character is ignored.
    pub fn styled(
        text: &str,
        font: Font,
        runs: &[TextRun],
        width: Option<f64>,
        alignment: Alignment,
    ) -> Self {
        let is_valid = |run: &&TextRun| {
            text.get(run.range.clone())
                .is_some_and(|part| !part.is_empty())
        };
        let runs = runs.iter().filter(is_valid).cloned().collect();
        let source = LineSource {
            text: text.to_owned(),
            font,
            runs,
            width: width.map(|width| width.ceil() as u32),
            alignment,
        };
        line_cache::line_for(source)
    }

    /// Returns whether a line of `text` reads from right to left, without shaping it. An editor
    /// needs this to know which way the arrow keys go.
    ///
    /// The first letter that has a direction decides, as in Unicode's bidirectional algorithm. Text
    /// with no such letter, such as a number or nothing at all, reads from left to right. Of
    /// several lines, only the first is looked at.
    ///
    /// ```
    /// # use mvc_graphics::ShapedLine;
    /// assert!(ShapedLine::is_right_to_left("1. שלום world"));
    /// assert!(!ShapedLine::is_right_to_left("hello עולם"));
    /// assert!(!ShapedLine::is_right_to_left(""));
    /// ```
    pub fn is_right_to_left(text: &str) -> bool {
        !text.is_ascii() && unicode_bidi::get_base_direction(text) == unicode_bidi::Direction::Rtl
    }

    /// The text that was shaped.
    pub fn text(&self) -> &str {
        &self.source.text
    }

    /// The font, apart from runs.
    pub fn font(&self) -> Font {
        self.source.font
    }

    /// The width of the widest row.
    pub fn width(&self) -> f64 {
        self.rows
            .iter()
            .map(|row| row.area.width())
            .fold(0.0, f64::max)
    }

    /// The height of all rows. An empty line has one row.
    pub fn height(&self) -> f64 {
        self.rows.last().map_or(0.0, |row| row.area.bottom)
    }

    /// Returns the area that the line is taken to draw on, measured from its top left. This is its
    /// rows, each widened at both ends by its own height to leave room for slanted letters and
    /// accents.
    ///
    /// A glyph can stray further, as a tall stack of accents does. A view that clips the line to
    /// this area can rely on it, and need repaint no more when the line changes or moves.
    ///
    /// ```
    /// # use mvc_graphics::*;
    /// fn draw_label(canvas: &mut Canvas<'_>, line: &ShapedLine, at: Point) {
    ///     let reach = line.reach().translated(at);
    ///     canvas.clipped(reach).shaped_line(line, at, Color::BLACK);
    /// }
    /// ```
    pub fn reach(&self) -> Rect {
        let widened = |row: &ShapedRow| {
            let margin = row.area.height();
            row.area.expanded((margin, 0.0, margin, 0.0))
        };
        self.rows
            .iter()
            .map(widened)
            .reduce(Rect::union)
            .unwrap_or_default()
    }

    /// Returns an x, measured from the lines' left, such that this line and `other` draw the same
    /// pixels everywhere left of it, if they are drawn at one place in one colour. When one line
    /// replaces the other, as after a key is typed, only what is right of that x need be repainted.
    ///
    /// Any two lines can be compared, in either order. The result errs to the left, and so can be
    /// negative. It is [`f64::MIN`] if the lines differ in font or baseline, or if either has more
    /// than one row.
    ///
    /// ```
    /// # use mvc_graphics::*;
    /// let before = ShapedLine::new("a line that is being typed", Font::default());
    /// let after = ShapedLine::new("a line that is being typed on", Font::default());
    ///
    /// let mut damage = before.reach().union(after.reach());
    /// damage.left = damage.left.max(before.alike_up_to(&after));
    /// assert!(damage.left > before.width() / 2.0);
    /// ```
    pub fn alike_up_to(&self, other: &Self) -> f64 {
        let ([own_row], [other_row]) = (self.rows(), other.rows()) else {
            return f64::MIN;
        };
        if self.font() != other.font() || own_row.baseline != other_row.baseline {
            return f64::MIN;
        }

        let pairs = own_row.glyphs.iter().zip(&other_row.glyphs);
        let alike_count = pairs.take_while(|(own, other)| own == other).count();

        // In ASCII the first glyph that differs is the leftmost. In other text a later one can be
        // further left, so all must be looked at.
        let is_ascii = self.text().is_ascii() && other.text().is_ascii();
        let most_to_check = if is_ascii { 1 } else { usize::MAX };

        let mut first_difference = own_row.area.right.min(other_row.area.right);
        for row in [own_row, other_row] {
            for glyph in row.glyphs[alike_count..].iter().take(most_to_check) {
                first_difference = first_difference.min(f64::from(glyph.x));
            }
        }

        // A glyph can draw to the left of its own position.
        first_difference - 2.0 * own_row.area.height()
    }

    pub(crate) fn rows(&self) -> &[ShapedRow] {
        &self.rows
    }

    pub(super) fn source(&self) -> &Rc<LineSource> {
        &self.source
    }

    /// Shapes `source` by the quick path if it can, and otherwise with the library.
    pub(super) fn shape(source: LineSource, ascii: &mut AsciiShaper) -> Self {
        let rows: Rc<[ShapedRow]> = match with_fonts(|fonts| ascii.shape(fonts, &source)) {
            Some((glyphs, width)) => Rc::new([ShapedRow::new(&source, 0.0, width.into(), glyphs)]),
            None => rows_from_library(&source).into(),
        };
        Self {
            source: Rc::new(source),
            rows,
        }
    }
}

/// Returns the rows that the library lays `source` out in, or one empty row if it has no glyphs.
fn rows_from_library(source: &LineSource) -> Vec<ShapedRow> {
    let mut rows: Vec<ShapedRow> = Vec::new();
    for laid_out in with_fonts(|fonts| fonts.lay_out(source)) {
        if laid_out.glyphs.is_empty() {
            continue;
        }
        let top = rows.last().map_or(0.0, |above| above.area.bottom);
        let glyphs = laid_out.glyphs.iter().map(Glyph::from).collect();
        rows.push(ShapedRow::new(source, top, laid_out.w.into(), glyphs));
    }

    if rows.is_empty() {
        rows.push(ShapedRow::new(source, 0.0, 0.0, Vec::new()));
    }
    rows
}

/// Equal lines draw the same pixels.
impl PartialEq for ShapedLine {
    fn eq(&self, other: &Self) -> bool {
        self.source == other.source
    }
}

impl fmt::Debug for ShapedLine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ShapedLine").field(&self.text()).finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Color, Form};

    #[test]
    fn bold_ends_with_its_run_even_inside_a_word() {
        let heading = TextRun {
            range: 0..3,
            style: crate::TextStyle::PLAIN.bold(),
        };
        let line = ShapedLine::styled(
            "new(body",
            Font::default(),
            &[heading],
            None,
            Alignment::Left,
        );
        let bold: Vec<_> = line.rows()[0]
            .glyphs
            .iter()
            .map(|glyph| glyph.placed(1.0).key.font_weight.0 > 400)
            .collect();
        assert_eq!(bold, [true, true, true, false, false, false, false, false]);
    }

    #[test]
    fn any_two_lines_draw_the_same_pixels_as_far_as_they_are_said_to_be_alike() {
        let font = Font::default();
        let wrapped =
            |text, width| ShapedLine::styled(text, font, &[], Some(width), Alignment::Right);
        let lines = [
            ShapedLine::new("", font),
            ShapedLine::new("a long way to AVATAR", font),
            ShapedLine::new("a long way to AVARICE", font),
            ShapedLine::new("a long way to AVATAR", font.italic()),
            ShapedLine::new("a long way to שלום", font),
            ShapedLine::new("a long way to שלום עולם\n", font),
            wrapped("a long way to AVATAR", 230.0),
            wrapped("a long way to AVATAR", 60.0),
            wrapped("no room", -1.0),
            wrapped("no width", f64::NAN),
        ];
        let drawn_left_of = |line: &ShapedLine, right: f64| {
            let mut form = Form::new(240, 20);
            let area = Rect::new(0, 0, right, 20);
            form.canvas(1.0)
                .clipped(area)
                .shaped_line(line, (0, 0), Color::BLACK);
            form
        };

        for a in &lines {
            assert!(!a.reach().is_empty(), "{a:?}");
            for b in &lines {
                let alike = a.alike_up_to(b);
                assert_eq!(alike, b.alike_up_to(a), "{a:?} and {b:?}");
                assert_eq!(
                    drawn_left_of(a, alike),
                    drawn_left_of(b, alike),
                    "{a:?} and {b:?}"
                );
            }
        }
    }

    #[test]
    fn only_the_first_line_of_a_text_decides_its_direction() {
        assert!(ShapedLine::is_right_to_left("שלום\nhello"));
        assert!(!ShapedLine::is_right_to_left("1\nשלום"));
    }
}
