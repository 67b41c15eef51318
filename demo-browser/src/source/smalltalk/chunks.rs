//! Reads the chunk format: pieces of text that each end at a single `!`, where `!!` is a literal
//! bang.

use std::borrow::Cow;
use std::collections::HashMap;
use std::ops::Range;

use super::cursor::TokenCursor;
use super::lexer::{TokenKind, unquoted};
use super::{is_blank, is_class_name, read_side};
use crate::source::Language;
use crate::source::parsed_file::{MethodGroup, ParsedFile};

/// What a chunk outside a section says about the chunks after it.
enum Header {
    /// They are methods, up to an empty chunk.
    Methods(MethodGroup),
    /// The next is to be skipped. It is a class comment, say, which may well look like a method or
    /// a header.
    OwnsNextChunk,
}

/// The category of each class that has been defined so far.
type Categories = HashMap<String, String>;

/// A function that returns the length of the chunk at the start of a text.
type ChunkLength = fn(&str) -> usize;

pub(in crate::source) fn has_file_header(file: &str) -> bool {
    file.trim_start_matches(is_blank).starts_with("'From ")
}

/// Returns the language that the file's header implies.
pub(in crate::source) fn dialect(file: &str) -> Language {
    let start = file.trim_start_matches(is_blank);
    if start.starts_with("'From Smalltalk-80") {
        Language::Smalltalk80
    } else {
        Language::Smalltalk
    }
}

/// Finds the methods in `file`. Its do-its are never run.
pub(in crate::source) fn read(file: &str) -> ParsedFile<'_> {
    let usual = read_split_by(file, length_to_single_bang);
    if usual.is_sound {
        return usual;
    }

    // GNU Smalltalk's older files leave a bang single inside quotes. They can be read, and not
    // written.
    let mut old_gnu = read_split_by(file, length_to_unquoted_bang);
    if old_gnu.is_sound && old_gnu.problems.is_empty() && !old_gnu.definitions.is_empty() {
        old_gnu.report_unsound(
            0,
            "its strings hold single bangs, so it is read but will not be written",
        );
        old_gnu
    } else {
        usual
    }
}

fn read_split_by(file: &str, chunk_length: ChunkLength) -> ParsedFile<'_> {
    let mut parsed = ParsedFile::new(file, dialect(file));
    let mut categories = Categories::new();
    let mut chunks =
        split(file, 0, chunk_length).filter(|chunk| !is_style_run(&file[chunk.clone()]));
    while let Some(chunk) = chunks.next() {
        let text = with_single_bangs(&file[chunk]);
        match header(&text, &categories) {
            Some(Header::Methods(group)) => {
                let group = parsed.intern(group);
                for method in chunks.by_ref().take_while(|chunk| !chunk.is_empty()) {
                    let code = with_single_bangs(&file[method.clone()]);
                    parsed.add_method(group.clone(), method.start, method, &code);
                }
            }
            Some(Header::OwnsNextChunk) => {
                chunks.next();
            }
            None => {
                if let Some((class, category)) = class_definition(&text) {
                    categories.insert(class, category);
                }
            }
        }
    }
    parsed
}

/// Returns the end of the `]style[` and `]lang[` chunks that follow the method that ends at `end`,
/// or else `end`. An edit removes them, since they count the method's characters.
pub(in crate::source) fn end_of_style_runs(file: &str, end: usize) -> usize {
    split(file, end + 1, length_to_single_bang)
        .take_while(|chunk| is_style_run(&file[chunk.clone()]))
        .last()
        .map_or(end, |run| run.end)
}

/// Returns the range of each chunk from the offset `next` on, without its leading blanks.
fn split(
    file: &str,
    mut next: usize,
    chunk_length: ChunkLength,
) -> impl Iterator<Item = Range<usize>> {
    std::iter::from_fn(move || {
        let rest = file.get(next..).filter(|rest| !rest.is_empty())?;
        let chunk = &rest[..chunk_length(rest)];
        let text = chunk.trim_start_matches(is_blank);
        let start = next + chunk.len() - text.len();
        next += chunk.len() + "!".len();
        // The last chunk of a file can end in padding.
        Some(start..start + text.trim_end_matches('\0').len())
    })
}

fn length_to_single_bang(text: &str) -> usize {
    let mut from = 0;
    while let Some(offset) = text[from..].find('!') {
        let bang = from + offset;
        if !text[bang..].starts_with("!!") {
            return bang;
        }
        from = bang + "!!".len();
    }
    text.len()
}

fn length_to_unquoted_bang(text: &str) -> usize {
    let bang = TokenCursor::starting_at(text, 0, Language::Smalltalk)
        .find(|token| token.kind == TokenKind::Operator('!'));
    bang.map_or(text.len(), |bang| bang.range.start)
}

fn with_single_bangs(chunk: &str) -> Cow<'_, str> {
    if chunk.contains('!') {
        chunk.replace("!!", "!").into()
    } else {
        chunk.into()
    }
}

fn is_style_run(chunk: &str) -> bool {
    chunk.starts_with("]style[") || chunk.starts_with("]lang[")
}

/// Reads `text` as a header, such as `Foo class methodsFor: 'making'`.
fn header(text: &str, categories: &Categories) -> Option<Header> {
    if text.starts_with("methodRemoval:") {
        return Some(Header::OwnsNextChunk);
    }

    let mut cursor = TokenCursor::starting_at(text, 0, Language::Smalltalk);
    let class = cursor.accept_text_if(TokenKind::Name, is_class_name)?;
    let side = read_side(class, &mut cursor);
    let message = cursor.next()?;
    match text[message.range].trim_end_matches(':') {
        "methodsFor" => {
            let protocol = unquoted(cursor.accept_text(TokenKind::Quoted).unwrap_or_default());
            let category = categories.get(class).map_or("", String::as_str);
            Some(Header::Methods(MethodGroup::in_class(
                side, category, &protocol,
            )))
        }
        "commentStamp" | "reorganize" => Some(Header::OwnsNextChunk),
        _ => None,
    }
}

/// Returns the class that a do-it would define, and its category.
fn class_definition(text: &str) -> Option<(String, String)> {
    // This takes in `subclass:`, `variableSubclass:` and the like, and a trait's `named:`.
    let defines_class = |keyword: &str| keyword.ends_with("ubclass:") || keyword == "named:";

    let mut cursor = TokenCursor::starting_at(text, 0, Language::Smalltalk);
    cursor.accept(TokenKind::Name)?;
    cursor.accept_text_if(TokenKind::Keyword, defines_class)?;
    let class = cursor.accept_text(TokenKind::Symbol)?;
    cursor.find(|token| matches!(&text[token.range.clone()], "category:" | "package:"))?;
    let category = &text[cursor.next()?.range];
    Some((unquoted(class).into(), unquoted(category).into()))
}
