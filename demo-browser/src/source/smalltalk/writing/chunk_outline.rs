//! Lays out the parts of a file of chunks with all their bangs and blanks, which a reader passes
//! over and a writer must keep in order.

use std::ops::Range;

use crate::source::Language;
use crate::source::smalltalk::chunks::{self, HeaderProtocol, is_style_run, split};
use crate::source::smalltalk::cursor::TokenCursor;
use crate::source::smalltalk::lexer::TokenKind;
use crate::source::smalltalk::read_side;

/// One chunk.
#[derive(Clone)]
pub(super) struct Chunk {
    /// Its text, without the blanks that lead it.
    pub text: Range<usize>,
    /// Where it starts with those blanks, which is where the chunk before it ends.
    pub start: usize,
    /// Where it ends, after its bang and any style runs.
    pub end: usize,
    /// False for the last chunk of a file, if that has no bang.
    pub has_bang: bool,
}

/// A do-it, or a header with the chunks that it owns.
pub(super) struct Part<'a> {
    pub kind: PartKind,
    /// The class that its first word names, if it starts with a name.
    pub class: &'a str,
    pub is_class_side: bool,
    /// The class and its side, as they are written.
    pub receiver: &'a str,
    /// Where what follows the receiver starts.
    message_start: usize,
    /// The text of the header or the do-it.
    pub head: Range<usize>,
    /// The chunks that it owns, without the blank one that closes them.
    pub body: Vec<Chunk>,
    /// From the bang before a header to the last of its bangs.
    pub span: Range<usize>,
    /// The bangs that must be added to end it. Only the last part of a file can lack any.
    pub missing_bangs: String,
}

/// What a [`Part`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum PartKind {
    /// A section of methods.
    Methods(HeaderStyle),
    /// Dolphin's `categoriesFor: #selector`, with a chunk for each category.
    CategoriesOfMethod,
    /// Dolphin's `categoriesForMethods`, with such a list for each selector.
    CategoryTable,
    /// Dolphin's `categoriesForClass`.
    CategoriesOfClass,
    /// `reorganize`, which owns a list of protocols and their selectors.
    Organization,
    /// Any other header that owns the next chunk, such as `commentStamp:`.
    Note,
    DoIt,
}

/// How a section's header gives the protocol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum HeaderStyle {
    /// `methodsFor: 'name'`
    Named,
    /// Dolphin's `methodsFor`, which leaves that to tables.
    Bare,
    /// VA's `publicMethods` and `privateMethods`.
    Visibility,
}

impl Chunk {
    pub(super) fn is_blank(&self) -> bool {
        self.text.is_empty()
    }
}

impl Part<'_> {
    pub(super) fn is_section(&self) -> bool {
        matches!(self.kind, PartKind::Methods(_))
    }

    /// Returns whether its receiver is `owner`, which is `Foo` or `Foo class`.
    pub(super) fn is_of(&self, owner: &str) -> bool {
        let side = if self.is_class_side { " class" } else { "" };
        owner.strip_suffix(side) == Some(self.class)
    }

    /// Returns the tokens of its head that follow the receiver.
    pub(super) fn message<'a>(&self, file: &'a str) -> TokenCursor<'a> {
        let text = &file[..self.head.end];
        TokenCursor::starting_at(text, self.message_start, Language::Smalltalk)
    }
}

/// Returns the parts of `file`, in order.
pub(super) fn parts_of(file: &str, language: Language) -> Vec<Part<'_>> {
    let mut parts = Vec::new();
    let mut chunks = chunks_of(file).into_iter().peekable();
    let mut reader = chunks::parts(file, language);
    while let Some(read) = reader.next() {
        let mut opening_bang = None;
        while let Some(blank) = chunks.next_if(Chunk::is_blank) {
            opening_bang = Some(blank.text.start);
        }
        let Some(head) = chunks.next() else {
            break;
        };

        let mut part = Part::starting_with(file, &head, &read);
        part.span.start = opening_bang.unwrap_or(head.text.start);
        while let Some(chunk) = chunks.next_if(|chunk| chunk.text.start < reader.offset()) {
            part.body.push(chunk);
        }
        part.find_end(&head);
        parts.push(part);
    }
    parts
}

impl<'a> Part<'a> {
    /// Makes one that has no body yet, from what the reader has `read`.
    fn starting_with(file: &'a str, head: &Chunk, read: &chunks::Part<'a>) -> Self {
        let text = &file[..head.text.end];
        let mut cursor = TokenCursor::starting_at(text, head.text.start, Language::Smalltalk);
        let receiver_start = cursor.offset();
        let class = chunks::read_class_name(&mut cursor).unwrap_or_default();
        let side = read_side(class, &mut cursor);
        let message_start = cursor.offset();

        let kind = match read {
            chunks::Part::Section(section) => PartKind::Methods(match section.protocol {
                HeaderProtocol::Quoted(_) => HeaderStyle::Named,
                HeaderProtocol::Absent => HeaderStyle::Bare,
                HeaderProtocol::Visibility(_) => HeaderStyle::Visibility,
            }),
            chunks::Part::CategoryTable(_) if cursor.is_at(TokenKind::Keyword) => {
                PartKind::CategoriesOfMethod
            }
            chunks::Part::CategoryTable(_) => PartKind::CategoryTable,
            chunks::Part::ClassCategories { .. } => PartKind::CategoriesOfClass,
            chunks::Part::Skipped if text[message_start..].starts_with("reorganize") => {
                PartKind::Organization
            }
            chunks::Part::Skipped | chunks::Part::Comment { .. } => PartKind::Note,
            chunks::Part::DoIt(_) => PartKind::DoIt,
        };
        Self {
            kind,
            class,
            is_class_side: side.is_class_side,
            receiver: text[receiver_start..message_start].trim_end(),
            message_start,
            head: head.text.clone(),
            body: Vec::new(),
            span: head.text.start..head.end,
            missing_bangs: String::new(),
        }
    }

    /// Notes where it ends, and takes the blank chunk that closes it out of its body.
    fn find_end(&mut self, head: &Chunk) {
        let last = self.body.last().unwrap_or(head);
        self.span.end = last.end;
        if !last.has_bang {
            self.missing_bangs.push('!');
        }

        let blank_count = self
            .body
            .iter()
            .rev()
            .take_while(|chunk| chunk.is_blank())
            .count();
        let blanks_needed = match self.kind {
            PartKind::DoIt | PartKind::Organization | PartKind::Note => return,
            // One blank chunk ends the last entry, and one more ends the table.
            PartKind::CategoryTable if blank_count < self.body.len() => 2,
            _ => 1,
        };
        if blank_count < blanks_needed {
            self.missing_bangs += &" !".repeat(blanks_needed - blank_count);
        } else {
            self.body.pop();
        }
    }
}

/// Returns the chunks of `file`. A style run counts as a part of the chunk before it.
fn chunks_of(file: &str) -> Vec<Chunk> {
    let mut found: Vec<Chunk> = Vec::new();
    let mut start = 0;
    for text in split(file, 0) {
        let after_padding = file[text.end..].trim_start_matches('\0');
        let (end, has_bang) = match after_padding.strip_prefix('!') {
            Some(rest) => (file.len() - rest.len(), true),
            None => (text.end, false),
        };
        if is_style_run(&file[text.clone()])
            && let Some(described) = found.last_mut()
        {
            described.end = end;
            described.has_bang = has_bang;
        } else if has_bang || !text.is_empty() {
            found.push(Chunk {
                text,
                start,
                end,
                has_bang,
            });
        }
        start = end;
    }
    found
}
