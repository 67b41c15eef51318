use std::cell::RefCell;
use std::fmt;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Font, Glyph, TextRun, with_fonts};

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

#[derive(PartialEq, Eq, Hash)]
struct Source {
    text: String,
    font: Font,
    runs: Vec<TextRun>,
    width: Option<u32>,
}

pub(crate) struct Row {
    /// The first byte of the text that is on this row.
    pub start: usize,
    pub width: f64,
    pub glyphs: Vec<Glyph>,
}

impl ShapedLine {
    /// `text` in one font, on one row.
    pub fn new(text: &str, font: Font) -> Self {
        Self::styled(text, font, &[], None)
    }

    /// `text` with `runs` of colour and emphasis, wrapped at words to `width` if one is given.
    pub fn styled(text: &str, font: Font, runs: &[TextRun], width: Option<f64>) -> Self {
        let is_valid = |run: &&TextRun| text.get(run.range.clone()).is_some_and(|part| !part.is_empty());
        let runs = runs.iter().filter(is_valid).cloned().collect();
        let source = Source { text: text.to_owned(), font, runs, width: width.map(|width| width.ceil() as u32) };
        CACHE.with_borrow_mut(|cache| cache.line(source))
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
        self.rows.iter().map(|row| row.width).fold(0.0, f64::max)
    }

    /// The height of all rows. An empty line has one row.
    pub fn height(&self) -> f64 {
        self.rows.len() as f64 * self.font().line_height()
    }

    pub(crate) fn rows(&self) -> &[Row] {
        &self.rows
    }

    fn shape(source: Source) -> Self {
        let width = source.width.map(|width| width as f32);
        let layout = with_fonts(|fonts| fonts.lay_out(&source.text, source.font, &source.runs, width));
        let mut rows: Vec<_> = layout
            .into_iter()
            .filter_map(|row| {
                let start = row.glyphs.iter().map(|glyph| glyph.start).min()?;
                Some(Row { start, width: row.w.into(), glyphs: row.glyphs.iter().map(Glyph::from).collect() })
            })
            .collect();
        match rows.first_mut() {
            Some(first) => first.start = 0,
            None => rows.push(Row { start: 0, width: 0.0, glyphs: Vec::new() }),
        }
        Self { source: Rc::new(source), rows: rows.into() }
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
}

impl LineCache {
    fn line(&mut self, source: Source) -> ShapedLine {
        if let Some(line) = self.young.get(&source) {
            return line.clone();
        }
        self.age_beyond(MOST_BYTES_PER_GENERATION);
        let line = self.old.remove(&source).unwrap_or_else(|| {
            self.newly_shaped += source.text.len() + BYTES_PER_LINE;
            ShapedLine::shape(source)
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

/// Called between frames, so that however much text one frame shows, all of it stays cached.
pub(crate) fn age_caches() {
    CACHE.with_borrow_mut(|cache| cache.age_beyond(BYTES_PER_GENERATION));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bold_ends_with_its_run_even_inside_a_word() {
        let heading = TextRun { bold: true, ..TextRun::new(0..3) };
        let line = ShapedLine::styled("new(body", Font::default(), &[heading], None);
        let bold: Vec<_> =
            line.rows()[0].glyphs.iter().map(|glyph| glyph.placed(1.0, 1.0).0.font_weight.0 > 400).collect();
        assert_eq!(bold, [true, true, true, false, false, false, false, false]);
    }
}
