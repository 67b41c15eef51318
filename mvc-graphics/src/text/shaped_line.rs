use std::cell::RefCell;
use std::fmt;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::ascii::AsciiTables;
use super::source::Source;
use super::{Alignment, Font, Glyph, TextRun, with_fonts};
use crate::geometry::Rect;

/// After a frame, a generation ends if this much new text has been shaped in it: a screen or two.
const BYTES_PER_GENERATION: usize = 4_000;
/// Where no frame comes, as when drawing on forms, it ends here.
const MOST_BYTES_PER_GENERATION: usize = 24_000;
/// What a line is taken to cost besides its text, so that short lines count too.
const BYTES_PER_LINE: usize = 16;

/// One line of Unicode text as positioned glyphs, perhaps wrapped into several rows.
///
/// Recent lines are cached, so a view can simply ask again at each repaint. Clones are cheap.
#[derive(Clone)]
pub struct ShapedLine {
    source: Rc<Source>,
    rows: Rc<[Row]>,
}

/// Distances are from the line's top left.
pub(crate) struct Row {
    /// The first byte of the text that is on this row.
    pub start: usize,
    pub area: Rect,
    pub baseline: f64,
    pub glyphs: Vec<Glyph>,
}

impl Row {
    /// A row is as high as its largest glyph needs, and never lower than the plain font.
    fn new(source: &Source, top: f64, width: f64, glyphs: Vec<Glyph>) -> Self {
        let font = source.font.with_size(
            glyphs
                .iter()
                .map(|glyph| glyph.size.into())
                .fold(source.font.size(), f64::max),
        );
        let spare = source
            .width
            .map_or(0.0, |room| (f64::from(room) - width).max(0.0));
        let left = match source.alignment {
            Alignment::Left | Alignment::Justified => 0.0,
            Alignment::Center => spare / 2.0,
            Alignment::Right => spare,
        };
        let start = glyphs
            .iter()
            .map(|glyph| glyph.bytes().start)
            .min()
            .filter(|_| top > 0.0)
            .unwrap_or(0);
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
    /// and aligned in it.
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
        let source = Source {
            text: text.to_owned(),
            font,
            runs,
            width: width.map(|width| width.ceil() as u32),
            alignment,
        };
        CACHE.with_borrow_mut(|cache| cache.line(source))
    }

    /// Whether a line of `text` reads from the right, which its first letter decides.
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

    /// All that it draws on, if accents and slanted letters stay within an em of their rows' ends.
    /// Clip to this, and only this need be repainted.
    pub fn reach(&self) -> Rect {
        let widened = |row: &Row| {
            row.area
                .expanded((row.area.height(), 0.0, row.area.height(), 0.0))
        };
        self.rows
            .iter()
            .map(widened)
            .reduce(Rect::union)
            .unwrap_or_default()
    }

    /// How far from their left this line and `other` draw the same pixels.
    pub fn alike_up_to(&self, other: &Self) -> f64 {
        match (self.rows(), other.rows()) {
            ([own], [its]) if (self.font(), own.baseline) == (other.font(), its.baseline) => {
                let alike = own
                    .glyphs
                    .iter()
                    .zip(&its.glyphs)
                    .take_while(|(a, b)| a == b)
                    .count();
                // In other text a later glyph can be further left.
                let count = if self.text().is_ascii() && other.text().is_ascii() {
                    1
                } else {
                    usize::MAX
                };
                let rest = [own, its]
                    .into_iter()
                    .flat_map(|row| row.glyphs[alike..].iter().take(count))
                    .map(|it| f64::from(it.x));
                rest.fold(own.area.right.min(its.area.right), f64::min) - 2.0 * own.area.height()
            }
            _ => f64::MIN,
        }
    }

    pub(crate) fn rows(&self) -> &[Row] {
        &self.rows
    }

    fn shape(source: Source, ascii: &mut AsciiTables) -> Self {
        if let Some((glyphs, width)) = with_fonts(|fonts| ascii.shape(fonts, &source)) {
            return Self {
                rows: [Row::new(&source, 0.0, width.into(), glyphs)].into(),
                source: Rc::new(source),
            };
        }
        let mut rows: Vec<Row> = Vec::new();
        for row in with_fonts(|fonts| fonts.lay_out(&source))
            .iter()
            .filter(|row| !row.glyphs.is_empty())
        {
            let top = rows.last().map_or(0.0, |above| above.area.bottom);
            rows.push(Row::new(
                &source,
                top,
                row.w.into(),
                row.glyphs.iter().map(Glyph::from).collect(),
            ));
        }
        if rows.is_empty() {
            rows.push(Row::new(&source, 0.0, 0.0, Vec::new()));
        }
        Self {
            source: Rc::new(source),
            rows: rows.into(),
        }
    }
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

thread_local! {
    static CACHE: RefCell<LineCache> = RefCell::default();
}

/// Two generations: a line that is not asked for during a whole one is dropped.
#[derive(Default)]
struct LineCache {
    young: FxHashMap<Rc<Source>, ShapedLine>,
    old: FxHashMap<Rc<Source>, ShapedLine>,
    newly_shaped: usize,
    ascii: AsciiTables,
}

impl LineCache {
    fn line(&mut self, source: Source) -> ShapedLine {
        if let Some(line) = self.young.get(&source) {
            return line.clone();
        }
        self.age_beyond(MOST_BYTES_PER_GENERATION);
        let line = self.old.remove(&source).unwrap_or_else(|| {
            self.newly_shaped += source.text.len() + BYTES_PER_LINE;
            ShapedLine::shape(source, &mut self.ascii)
        });
        self.young.insert(line.source.clone(), line.clone());
        line
    }

    fn age_beyond(&mut self, bytes: usize) {
        if self.newly_shaped > bytes {
            self.old = std::mem::take(&mut self.young);
            self.newly_shaped = 0;
            with_fonts(|fonts| fonts.trim());
        }
    }
}

/// For when there are new fonts.
pub(super) fn forget_all() {
    CACHE.take();
}

/// Called between frames, so that however much text one frame shows, all of it stays cached.
pub fn age_caches() {
    CACHE.with_borrow_mut(|cache| cache.age_beyond(BYTES_PER_GENERATION));
}

#[cfg(test)]
mod tests {
    use super::*;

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
            .map(|glyph| glyph.placed(1.0).0.font_weight.0 > 400)
            .collect();
        assert_eq!(bold, [true, true, true, false, false, false, false, false]);
    }
}
