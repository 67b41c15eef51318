use mvc_core::Model;
use mvc_views::{TextBuilder, TextView};

/// A text that grows at its end, and forgets its start so as to stay within a limit. It collects
/// whether or not a view is open.
#[derive(Clone, Debug)]
pub struct TextCollector {
    contents: String,
    limit: usize,
    bytes_written: u64,
}

impl TextCollector {
    /// In bytes.
    pub const DEFAULT_LIMIT: usize = 32 * 1024;

    /// An empty one.
    pub fn new() -> Self {
        Self::with_limit(Self::DEFAULT_LIMIT)
    }

    /// An empty one that never holds more than `limit` bytes. Past that it keeps about the last
    /// half.
    pub fn with_limit(limit: usize) -> Self {
        Self {
            contents: String::new(),
            limit,
            bytes_written: 0,
        }
    }

    /// What it still holds.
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

    /// Forgets it all.
    pub fn clear(&mut self) {
        self.contents.clear();
    }

    /// Whether some of what was written has been forgotten.
    pub(super) fn has_forgotten(&self) -> bool {
        self.bytes_written > self.contents.len() as u64
    }

    fn append(&mut self, text: &str) {
        if text.len() > self.limit {
            self.contents = latest(text, self.limit / 2).into();
        } else {
            self.contents.push_str(text);
            if self.contents.len() > self.limit {
                self.contents = latest(&self.contents, self.limit / 2).into();
            }
        }
    }

    fn accept(&mut self, text: &str) -> Result<(), String> {
        if text.len() > self.limit {
            return Err(format!(
                "This log holds at most {} bytes, and the text has {}.",
                self.limit,
                text.len()
            ));
        }
        text.clone_into(&mut self.contents);
        Ok(())
    }
}

/// At most the last `length` bytes, from the start of a line if one starts in their first half.
fn latest(text: &str, length: usize) -> &str {
    let tail = &text[text.ceil_char_boundary(text.len() - length)..];
    tail.find('\n')
        .filter(|&at| at < length / 2)
        .map_or(tail, |at| &tail[at + 1..])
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
                |it: &TextCollector| it.contents.clone(),
                TextCollector::accept,
            )
            .appending(|it: &TextCollector| it.bytes_written)
            .named("TextCollectorView")
    }
}
