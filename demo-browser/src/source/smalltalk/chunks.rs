//! The chunk format: pieces of text that each end at a single `!`, where `!!` is a literal bang.

use std::borrow::Cow;
use std::collections::HashMap;
use std::ops::Range;

use super::code::Code;
use super::lexer::{Kind, unquoted};
use super::{is_blank, is_class_name, is_class_side};
use crate::source::Language;
use crate::source::reading::{Home, Reading};

/// What a chunk outside a section says about the chunks after it.
enum Header {
    Methods(Home),
    /// A class comment, say, which may well look like a method or a header.
    OwnsNextChunk,
}

/// The category of each class that has been defined so far.
type Categories = HashMap<String, String>;

pub(in crate::source) fn has_file_header(file: &str) -> bool {
    file.trim_start_matches(is_blank).starts_with("'From ")
}

pub(in crate::source) fn dialect(file: &str) -> Language {
    let is_1983 = file
        .trim_start_matches(is_blank)
        .starts_with("'From Smalltalk-80");
    if is_1983 {
        Language::Smalltalk80
    } else {
        Language::Smalltalk
    }
}

/// Do-its are never run.
pub(in crate::source) fn read(file: &str) -> Reading<'_> {
    let usual = read_split_by(file, chunk_length);
    // GNU Smalltalk's older files leave a bang single inside quotes. They can be read, and not
    // written.
    match (!usual.is_sound).then(|| read_split_by(file, length_to_unquoted_bang)) {
        Some(mut other)
            if other.is_sound && other.problems.is_empty() && !other.definitions.is_empty() =>
        {
            other.is_sound = false;
            other.complain(
                0,
                "its strings hold single bangs, so it is read but will not be written",
            );
            other
        }
        _ => usual,
    }
}

fn read_split_by(file: &str, length: fn(&str) -> usize) -> Reading<'_> {
    let (mut reading, mut categories) = (Reading::of(file, dialect(file)), Categories::new());
    let mut chunks = split(file, 0, length).filter(|chunk| !is_style_run(&file[chunk.clone()]));
    while let Some(chunk) = chunks.next() {
        let text = with_single_bangs(&file[chunk]);
        match header(&text, &categories) {
            Some(Header::Methods(home)) => {
                let home = reading.share(home);
                for chunk in chunks.by_ref().take_while(|chunk| !chunk.is_empty()) {
                    reading.add_method(
                        home.clone(),
                        chunk.start,
                        chunk.clone(),
                        &with_single_bangs(&file[chunk]),
                    );
                }
            }
            Some(Header::OwnsNextChunk) => _ = chunks.next(),
            None => categories.extend(class_definition(&text)),
        }
    }
    reading
}

/// Where the method that ends at `end` does with its `]style[` and `]lang[` chunks, which an edit
/// makes stale.
pub(in crate::source) fn end_of_style_runs(file: &str, end: usize) -> usize {
    let runs =
        split(file, end + 1, chunk_length).take_while(|chunk| is_style_run(&file[chunk.clone()]));
    runs.last().map_or(end, |run| run.end)
}

/// Each chunk without its leading blanks.
fn split(
    file: &str,
    mut next: usize,
    length: fn(&str) -> usize,
) -> impl Iterator<Item = Range<usize>> {
    std::iter::from_fn(move || {
        let rest = file.get(next..).filter(|rest| !rest.is_empty())?;
        let whole = &rest[..length(rest)];
        let (text, end) = (whole.trim_start_matches(is_blank), next + whole.len());
        next = end + 1;
        // Only the last chunk of a file can end in padding.
        Some(end - text.len()..end - text.len() + text.trim_end_matches('\0').len())
    })
}

fn chunk_length(text: &str) -> usize {
    let mut from = 0;
    while let Some(bang) = text[from..].find('!').map(|offset| from + offset) {
        if !text[bang + 1..].starts_with('!') {
            return bang;
        }
        from = bang + 2;
    }
    text.len()
}

fn length_to_unquoted_bang(text: &str) -> usize {
    let bang = Code::starting_at(text, 0, Language::Smalltalk)
        .find(|token| token.kind == Kind::Operator('!'));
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

fn header(text: &str, categories: &Categories) -> Option<Header> {
    if text.starts_with("methodRemoval:") {
        return Some(Header::OwnsNextChunk);
    }
    let mut code = Code::starting_at(text, 0, Language::Smalltalk);
    let (class, is_class_side) = (
        code.word(Kind::Name, is_class_name)?,
        code.word(Kind::Name, is_class_side).is_some(),
    );
    match text[code.next()?.range].trim_end_matches(':') {
        "methodsFor" => {
            let protocol = unquoted(code.word(Kind::Quoted, |_| true).unwrap_or_default());
            let category = categories.get(class).map_or("", String::as_str);
            Some(Header::Methods(Home::in_class(
                class,
                is_class_side,
                category,
                &protocol,
            )))
        }
        "commentStamp" | "reorganize" => Some(Header::OwnsNextChunk),
        _ => None,
    }
}

/// The class that a do-it would define, and its category.
fn class_definition(text: &str) -> Option<(String, String)> {
    let mut code = Code::starting_at(text, 0, Language::Smalltalk);
    code.accept(Kind::Name)?;
    code.word(Kind::Keyword, |it| {
        it.ends_with("ubclass:") || it == "named:"
    })?;
    let class = code.word(Kind::Symbol, |_| true)?;
    code.find(|token| matches!(&text[token.range.clone()], "category:" | "package:"))?;
    Some((
        unquoted(class).into(),
        unquoted(&text[code.next()?.range]).into(),
    ))
}
