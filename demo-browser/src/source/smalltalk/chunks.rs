//! The chunk format: pieces of text that each end at a single `!`, where `!!` is a literal bang.

use std::collections::HashSet;

use super::{analyse, is_blank};
use crate::source::analysis::distinct_names;
use crate::source::method::Definition;
use crate::source::{Language, Reading};

/// One chunk, without its leading blanks, and with its bangs still doubled.
struct Chunk<'a> {
    line: usize,
    text: &'a str,
}

/// What a chunk outside a section says about the chunks after it.
enum Header {
    Methods {
        owner: String,
    },
    /// A class comment, say, which may well look like a method or a header.
    OwnsNextChunk,
}

/// Do-its are never run, and of several definitions of a method the last one stands.
pub(in crate::source) fn read_chunks(file: &str) -> Reading {
    let is_1983 = file.trim_start_matches(is_blank).starts_with("'From Smalltalk-80");
    let language = if is_1983 { Language::Smalltalk80 } else { Language::Smalltalk };
    let mut reading = Reading::default();
    let mut chunks = split(file).filter(|chunk| !describes_previous(chunk));
    while let Some(chunk) = chunks.next() {
        match header(chunk.text) {
            Some(Header::Methods { owner }) => {
                for chunk in chunks.by_ref().take_while(|chunk| !chunk.text.is_empty()) {
                    match definition(&owner, &chunk, language) {
                        Some(method) => reading.definitions.push(method),
                        None => reading.problems.push((chunk.line, "this method has no selector")),
                    }
                }
            }
            Some(Header::OwnsNextChunk) => _ = chunks.next(),
            None => {}
        }
    }
    keep_last_definitions(&mut reading.definitions);
    reading
}

fn split(file: &str) -> impl Iterator<Item = Chunk<'_>> {
    let (mut rest, mut line) = (file, 1);
    std::iter::from_fn(move || {
        let (whole, after) = Some(rest).filter(|rest| !rest.is_empty())?.split_at(chunk_length(rest));
        let text = whole.trim_start_matches(is_blank);
        let chunk = Chunk { line: line + line_ends(&whole[..whole.len() - text.len()]), text };
        (rest, line) = (after.strip_prefix('!').unwrap_or(after), chunk.line + line_ends(text));
        Some(chunk)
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

/// CR, LF and CRLF each end one line.
fn line_ends(text: &str) -> usize {
    text.bytes().filter(|byte| matches!(byte, b'\r' | b'\n')).count() - text.matches("\r\n").count()
}

fn describes_previous(chunk: &Chunk<'_>) -> bool {
    chunk.text.starts_with("]style[") || chunk.text.starts_with("]lang[")
}

fn header(text: &str) -> Option<Header> {
    if text.starts_with("methodRemoval:") {
        return Some(Header::OwnsNextChunk);
    }
    let mut words = text.split(is_blank).filter(|word| !word.is_empty()).peekable();
    let class = words.next().filter(|name| name.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '.')))?;
    let class_side = words.next_if(|word| matches!(*word, "class" | "classSide" | "classTrait")).is_some();
    match words.next()?.split(':').next()? {
        "methodsFor" => {
            Some(Header::Methods { owner: if class_side { format!("{class} class") } else { class.into() } })
        }
        "commentStamp" | "reorganize" => Some(Header::OwnsNextChunk),
        _ => None,
    }
}

fn definition(owner: &str, chunk: &Chunk<'_>, language: Language) -> Option<Definition> {
    let text = chunk.text.trim_end_matches('\0').replace("!!", "!").replace("\r\n", "\n").replace('\r', "\n");
    let analysis = analyse(&text, language);
    let references = distinct_names(&analysis.references);
    Some(Definition { owner: owner.into(), selector: analysis.selector?, line: chunk.line, language, text, references })
}

fn keep_last_definitions(definitions: &mut Vec<Definition>) {
    let mut seen = HashSet::new();
    definitions.reverse();
    definitions.retain(|method| seen.insert((method.owner.clone(), method.selector.clone())));
    definitions.reverse();
}
