//! The model that holds a transcript's text, and its view.

use mvc_core::{Model, tr_with};
use mvc_views::{TextBuilder, TextView};

/// A text that grows at its end, and forgets its start so as to stay within a limit. It collects
/// whether or not a view is open.
#[derive(Clone, Debug)]
pub struct TextCollector {
    contents: String,
    limit: usize,
    /// All that has ever been added. It tells a view how much of the text is new.
    bytes_written: u64,
}

impl TextCollector {
    /// The limit of a collector made by [`new`](Self::new), in bytes.
    pub const DEFAULT_LIMIT: usize = 32 * 1024;

    /// An empty collector with the default limit.
    pub fn new() -> Self {
        Self::with_limit(Self::DEFAULT_LIMIT)
    }

    /// An empty collector that never holds more than `limit` bytes. Past that it keeps about the
    /// last half.
    pub fn with_limit(limit: usize) -> Self {
        Self {
            contents: String::new(),
            limit,
            bytes_written: 0,
        }
    }

    /// The text that it still holds.
    pub fn contents(&self) -> &str {
        &self.contents
    }

    /// The most that it holds, in bytes.
    pub fn limit(&self) -> usize {
        self.limit
    }

    /// Adds `text` at the end.
    pub fn show(&mut self, text: &str) {
        self.bytes_written += text.len() as u64;
        self.append(text);
    }

    /// Forgets all of the text.
    pub fn clear(&mut self) {
        self.contents.clear();
    }

    /// Whether some of what was written has been forgotten.
    pub(super) fn has_forgotten(&self) -> bool {
        self.bytes_written > self.contents.len() as u64
    }

    /// Adds `text`, and keeps only the end if the whole would pass the limit. Cutting to half the
    /// limit makes such cuts rare.
    fn append(&mut self, text: &str) {
        if text.len() > self.limit {
            self.contents = tail_of(text, self.limit / 2).into();
        } else {
            self.contents.push_str(text);
            if self.contents.len() > self.limit {
                self.contents = tail_of(&self.contents, self.limit / 2).into();
            }
        }
    }

    /// Replaces the text with the user's edit of it, unless that is over the limit.
    fn accept(&mut self, text: &str) -> Result<(), String> {
        if text.len() > self.limit {
            return Err(tr_with(
                "This log holds at most {limit} bytes, and the text has {size}.",
                &[("limit", &self.limit), ("size", &text.len())],
            ));
        }
        text.clone_into(&mut self.contents);
        Ok(())
    }
}

/// Returns at most the last `length` bytes of `text`. If a line starts in the first half of those,
/// the result starts with that line.
fn tail_of(text: &str, length: usize) -> &str {
    let tail = &text[text.ceil_char_boundary(text.len() - length)..];
    match tail.find('\n') {
        Some(line_end) if line_end < length / 2 => &tail[line_end + 1..],
        _ => tail,
    }
}

impl Default for TextCollector {
    fn default() -> Self {
        Self::new()
    }
}

/// The view of a [`TextCollector`]. It stays at the end unless the user has scrolled away or put
/// the caret elsewhere, and it can be edited meanwhile.
#[derive(Debug)]
#[non_exhaustive]
pub struct TextCollectorView;

impl TextCollectorView {
    /// A pane on `collector`. It can still be given an [evaluator](TextBuilder::evaluator) or a
    /// menu.
    pub fn on(collector: Model<TextCollector>) -> TextBuilder<TextCollector> {
        TextView::on(collector)
            .text(
                |collector: &TextCollector| collector.contents.clone(),
                TextCollector::accept,
            )
            .appending(|collector: &TextCollector| collector.bytes_written)
            .named("TextCollectorView")
    }
}
