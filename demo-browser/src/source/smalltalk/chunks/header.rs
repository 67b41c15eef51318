//! Reads a header: a chunk, such as `Foo class methodsFor: 'making'`, that owns the chunks after
//! it.

use std::borrow::Cow;
use std::ops::Range;

use super::split::literal_in_chunk;
use crate::source::Language;
use crate::source::parsed_file::ClassSide;
use crate::source::smalltalk::cursor::TokenCursor;
use crate::source::smalltalk::lexer::TokenKind;
use crate::source::smalltalk::{is_class_name, read_side};

/// A header, and the side of a class that it is about.
pub(super) struct Header<'a> {
    pub side: ClassSide<'a>,
    pub kind: HeaderKind,
}

/// What a header says of the chunks after it. Each range is in the file.
pub(super) enum HeaderKind {
    /// They are methods, up to a blank chunk.
    Methods(HeaderProtocol),
    /// The next is the class's comment.
    Comment,
    /// The next is a list of protocols.
    Reorganization,
    /// They are the class's categories, up to a blank chunk.
    ClassCategories,
    /// They are the categories of the method that this symbol names, up to a blank chunk.
    CategoriesFor(Range<usize>),
    /// They are a table of methods and their categories.
    CategoryTable,
}

/// Where the header of a section gives the protocol of its methods.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::source) enum HeaderProtocol {
    /// In the string after `methodsFor:`. The range has its quotes.
    Quoted(Range<usize>),
    /// In VA Smalltalk's word, `publicMethods` or `privateMethods`.
    Visibility(Range<usize>),
    /// Nowhere. Dolphin gives it in a table after the section.
    Absent,
}

impl HeaderProtocol {
    /// Returns the protocol, which is empty if the header has none.
    pub(in crate::source) fn name<'a>(&self, file: &'a str) -> Cow<'a, str> {
        match self {
            Self::Quoted(string) => literal_in_chunk(&file[string.clone()]),
            Self::Visibility(word) => file[word.clone()].trim_end_matches("Methods").into(),
            Self::Absent => "".into(),
        }
    }
}

impl<'a> Header<'a> {
    /// Reads the `chunk` of `file`. Returns `None` if it is no header.
    pub(super) fn read(file: &'a str, chunk: Range<usize>, language: Language) -> Option<Self> {
        let mut cursor = TokenCursor::starting_at(&file[..chunk.end], chunk.start, language);
        let class = read_class_name(&mut cursor)?;
        let side = read_side(class, &mut cursor);
        let message = cursor.next()?;
        let kind = match cursor.text_of(&message) {
            "methodsFor" | "methodsFor:" => match cursor.accept(TokenKind::Quoted) {
                Some(string) => HeaderKind::Methods(HeaderProtocol::Quoted(string.range)),
                None => HeaderKind::Methods(HeaderProtocol::Absent),
            },
            "commentStamp" | "commentStamp:" => HeaderKind::Comment,
            "reorganize" | "reorganize:" => HeaderKind::Reorganization,
            "categoriesFor:" => HeaderKind::CategoriesFor(cursor.accept(TokenKind::Symbol)?.range),
            // A do-it can go on from any of the words below, as in `Foo publicMethods size`.
            _ if cursor.peek().is_some() => return None,
            "publicMethods" | "privateMethods" => {
                HeaderKind::Methods(HeaderProtocol::Visibility(message.range))
            }
            "categoriesForClass" => HeaderKind::ClassCategories,
            "categoriesForMethods" => HeaderKind::CategoryTable,
            _ => return None,
        };
        Some(Self { side, kind })
    }
}

/// Takes a class's name. Here no statement can end, so a dot joins any two names that it touches.
pub(in crate::source::smalltalk) fn read_class_name<'a>(
    cursor: &mut TokenCursor<'a>,
) -> Option<&'a str> {
    let first = cursor.accept(TokenKind::Name)?;
    let range = cursor.join_touching(first, |next| {
        matches!(next.kind, TokenKind::Period | TokenKind::Name)
    });
    let name = &cursor.text[range];
    (is_class_name(name) && !name.ends_with('.')).then_some(name)
}
