//! Cuts a file of chunks into its parts: do-its, and headers with the chunks that they own.

use std::iter::Peekable;
use std::ops::Range;

use crate::source::Language;
use crate::source::smalltalk::cursor::TokenCursor;
use crate::source::smalltalk::lexer::TokenKind;
use crate::source::smalltalk::{chunks, read_side};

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
    pub message_start: usize,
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
pub(super) fn parts_of(file: &str) -> Vec<Part<'_>> {
    let mut parts = Vec::new();
    let mut chunks = chunks_of(file).into_iter().peekable();
    let mut opening_bang = None;
    while let Some(head) = chunks.next() {
        if head.is_blank() {
            opening_bang = Some(head.text.start);
            continue;
        }
        let mut part = Part::starting_with(file, &head);
        part.span.start = opening_bang.take().unwrap_or(head.text.start);
        part.take_body(&head, &mut chunks);
        parts.push(part);
    }
    parts
}

impl<'a> Part<'a> {
    /// Makes one that has no body yet.
    fn starting_with(file: &'a str, head: &Chunk) -> Self {
        let text = &file[..head.text.end];
        let mut cursor = TokenCursor::starting_at(text, head.text.start, Language::Smalltalk);
        let receiver_start = cursor.offset();
        let class = cursor.accept_text(TokenKind::Name).unwrap_or_default();
        let side = read_side(class, &mut cursor);
        let message_start = cursor.offset();

        let message = cursor.next().map_or("", |token| &text[token.range]);
        let kind = match message {
            "methodRemoval:" => PartKind::Note,
            _ if class.is_empty() => PartKind::DoIt,
            "methodsFor:" => PartKind::Methods(HeaderStyle::Named),
            "methodsFor" => PartKind::Methods(HeaderStyle::Bare),
            "publicMethods" | "privateMethods" => PartKind::Methods(HeaderStyle::Visibility),
            "categoriesFor:" => PartKind::CategoriesOfMethod,
            "categoriesForMethods" => PartKind::CategoryTable,
            "categoriesForClass" => PartKind::CategoriesOfClass,
            "reorganize" => PartKind::Organization,
            "commentStamp" | "commentStamp:" => PartKind::Note,
            _ => PartKind::DoIt,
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

    /// Takes the chunks that its `head` owns.
    fn take_body(&mut self, head: &Chunk, chunks: &mut Peekable<impl Iterator<Item = Chunk>>) {
        let mut closing = None;
        match self.kind {
            PartKind::DoIt => {}
            PartKind::Organization | PartKind::Note => self.body.extend(chunks.next()),
            // A blank chunk ends each entry, and one more ends the table.
            PartKind::CategoryTable => {
                let mut is_in_entry = false;
                while let Some(chunk) = chunks.next_if(|chunk| is_in_entry || !chunk.is_blank()) {
                    is_in_entry = !chunk.is_blank();
                    self.body.push(chunk);
                }
                closing = Some(chunks.next());
            }
            _ => {
                while let Some(chunk) = chunks.next_if(|chunk| !chunk.is_blank()) {
                    self.body.push(chunk);
                }
                closing = Some(chunks.next());
            }
        }

        let last = self.body.last().unwrap_or(head);
        self.span.end = last.end;
        if !last.has_bang {
            self.missing_bangs.push('!');
        }
        match closing {
            Some(Some(blank)) => self.span.end = blank.end,
            Some(None) => self.missing_bangs.push_str(" !"),
            None => {}
        }
    }
}

/// Returns the chunks of `file`. A style run counts as a part of the chunk before it.
fn chunks_of(file: &str) -> Vec<Chunk> {
    let mut found: Vec<Chunk> = Vec::new();
    let mut start = 0;
    for text in chunks::ranges(file) {
        let after_padding = file[text.end..].trim_start_matches('\0');
        let (end, has_bang) = match after_padding.strip_prefix('!') {
            Some(rest) => (file.len() - rest.len(), true),
            None => (text.end, false),
        };
        if chunks::is_style_run(&file[text.clone()])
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
