//! Groups the chunks of a file into its parts: do-its, and headers with the chunks that they own.
//!
//! Each range is in the file, and is as [`split`] gives it: its bangs are still doubled.

use std::borrow::Cow;
use std::ops::Range;

use super::header::{Header, HeaderKind, HeaderProtocol};
use super::split::{Chunks, Terminator, is_style_run, literal_in_chunk, split};
use crate::source::Language;
use crate::source::parsed_file::ClassSide;

/// One chunk that stands alone, or a header and its chunks.
pub(in crate::source) enum Part<'a> {
    /// An expression or a note, such as a class's definition.
    DoIt(Range<usize>),
    Section(Section<'a>),
    /// `!Foo commentStamp: ..!` and the chunk after it.
    Comment {
        side: ClassSide<'a>,
        text: Range<usize>,
    },
    /// Dolphin's `!Foo categoriesForClass!A!B! !`.
    ClassCategories {
        side: ClassSide<'a>,
        categories: Vec<Range<usize>>,
    },
    CategoryTable(CategoryTable<'a>),
    /// `reorganize` or `methodRemoval:` and the chunk after it, which are not obeyed.
    Skipped,
}

/// A header and the methods after it.
pub(in crate::source) struct Section<'a> {
    pub side: ClassSide<'a>,
    pub protocol: HeaderProtocol,
    pub methods: Vec<Range<usize>>,
}

/// Dolphin's categories for some methods. `!Foo categoriesFor: #sel!a!b! !` is a table of one.
pub(in crate::source) struct CategoryTable<'a> {
    pub side: ClassSide<'a>,
    pub entries: Vec<CategoryEntry>,
}

/// The categories of one method.
pub(in crate::source) struct CategoryEntry {
    /// A chunk of its own, or else the symbol in the table's header.
    pub selector: Range<usize>,
    pub categories: Vec<Range<usize>>,
}

impl CategoryEntry {
    /// Returns the selector of its method.
    pub(in crate::source) fn selector_name<'a>(&self, file: &'a str) -> Cow<'a, str> {
        literal_in_chunk(file[self.selector.clone()].trim_end())
    }

    /// Returns the category that is the method's protocol: the first that is neither `public` nor
    /// `private`, or else that word.
    pub(in crate::source) fn protocol(&self, file: &str) -> Option<Range<usize>> {
        let is_topic = |category: &&Range<usize>| {
            !matches!(file[(*category).clone()].trim_end(), "public" | "private")
        };
        let topic = self.categories.iter().find(is_topic);
        topic.or(self.categories.first()).cloned()
    }
}

/// An iterator over the parts of a file.
pub(in crate::source) struct Parts<'a> {
    file: &'a str,
    language: Language,
    chunks: Chunks<'a>,
    /// Where the chunk that was taken last ends, with its bang.
    end: usize,
}

/// Returns the parts of `file`, in order.
pub(in crate::source) fn parts(file: &str, language: Language) -> Parts<'_> {
    Parts {
        file,
        language,
        chunks: split(file, 0),
        end: 0,
    }
}

impl<'a> Iterator for Parts<'a> {
    type Item = Part<'a>;

    fn next(&mut self) -> Option<Part<'a>> {
        let mut chunk = self.next_chunk()?;
        while chunk.is_empty() {
            chunk = self.next_chunk()?;
        }

        if self.file[chunk.clone()].starts_with("methodRemoval:") {
            self.next_chunk();
            return Some(Part::Skipped);
        }
        match Header::read(self.file, chunk.clone(), self.language) {
            Some(header) => Some(self.part_after(header)),
            None => Some(Part::DoIt(chunk)),
        }
    }
}

impl<'a> Parts<'a> {
    pub(super) fn ended_by(self, terminator: Terminator) -> Self {
        Self {
            chunks: self.chunks.ended_by(terminator),
            ..self
        }
    }

    /// Returns where the part that was taken last ends.
    pub(in crate::source) fn offset(&self) -> usize {
        self.end
    }

    /// Takes the chunks that a header owns.
    fn part_after(&mut self, Header { side, kind }: Header<'a>) -> Part<'a> {
        let entries = match kind {
            HeaderKind::Methods(protocol) => {
                let methods = self.chunks_up_to_blank();
                return Part::Section(Section {
                    side,
                    protocol,
                    methods,
                });
            }
            HeaderKind::Comment => {
                let text = self.next_chunk().unwrap_or(self.end..self.end);
                return Part::Comment { side, text };
            }
            HeaderKind::Reorganization => {
                self.next_chunk();
                return Part::Skipped;
            }
            HeaderKind::ClassCategories => {
                let categories = self.chunks_up_to_blank();
                return Part::ClassCategories { side, categories };
            }
            HeaderKind::CategoriesFor(symbol) => vec![self.entry_for(symbol)],
            HeaderKind::CategoryTable => self.entries_up_to_blank(),
        };
        Part::CategoryTable(CategoryTable { side, entries })
    }

    fn entries_up_to_blank(&mut self) -> Vec<CategoryEntry> {
        let mut entries = Vec::new();
        while let Some(selector) = self.next_unless_blank() {
            entries.push(self.entry_for(selector));
        }
        entries
    }

    fn entry_for(&mut self, selector: Range<usize>) -> CategoryEntry {
        let categories = self.chunks_up_to_blank();
        CategoryEntry {
            selector,
            categories,
        }
    }

    fn chunks_up_to_blank(&mut self) -> Vec<Range<usize>> {
        std::iter::from_fn(|| self.next_unless_blank()).collect()
    }

    /// Takes a chunk, and returns it unless it is blank.
    fn next_unless_blank(&mut self) -> Option<Range<usize>> {
        self.next_chunk().filter(|chunk| !chunk.is_empty())
    }

    /// Takes the next chunk that is not a style run.
    fn next_chunk(&mut self) -> Option<Range<usize>> {
        loop {
            let chunk = self.chunks.next()?;
            let has_bang = self.file[chunk.end..].starts_with('!');
            self.end = chunk.end + usize::from(has_bang);
            if !is_style_run(&self.file[chunk.clone()]) {
                return Some(chunk);
            }
        }
    }
}
