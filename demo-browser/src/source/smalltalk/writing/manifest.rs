//! Keeps a Dolphin package's list of its loose methods, those on other packages' classes, in step.
//!
//! The list is in the manifest that a `.pax` or a `.pac` starts with, and has a line for each
//! method: `add: #Foo -> #sel;` in the older form, and `#(#{Foo} #sel)` in the newer.

use std::ops::Range;

use super::chunk_outline::Part;
use super::chunks::ChunkFile;
use crate::source::file_change::Replacement;
use crate::source::lines::{after_blank_rest, end_of_line, start_of_line};
use crate::source::smalltalk::cursor::TokenCursor;
use crate::source::smalltalk::lexer::TokenKind;
use crate::source::{Destination, Language, Method};

const END_OF_PACKAGE: &str = "\"End of package definition\"";

/// What a manifest says of loose methods.
struct Manifest {
    is_newer: bool,
    /// The line of each method, with the line end before it.
    lines: Vec<Range<usize>>,
    /// Where a line can be added at the end of the list. It is `None` if there is no list.
    list_end: Option<usize>,
    /// Where the manifest's last line, `package`, starts.
    last_line: usize,
}

impl ChunkFile<'_> {
    /// Returns what lists a new method, if it is a loose one.
    pub(super) fn manifest_addition(
        &self,
        destination: &Destination,
        selector: &str,
    ) -> Option<Replacement> {
        let manifest = self.manifest()?;
        let line = manifest.line_for(&destination.owner(), selector);
        if self.defines(&destination.class) || self.find_line(&manifest, &line).is_some() {
            return None;
        }

        let Some(list_end) = manifest.list_end else {
            let list = if manifest.is_newer {
                format!("package setMethodNames: #({line}\n).\n\n")
            } else {
                format!("package methodNames{line}\n\tyourself.\n\n")
            };
            let stored = self.file.with_line_ends(&list);
            return Some(Replacement::insertion(manifest.last_line, stored));
        };
        // Dolphin sorts them without regard to case.
        let lowercase_line = line.to_lowercase();
        let is_later = |other: &&Range<usize>| {
            let other = self.text[(*other).clone()].to_lowercase();
            names_in(&other) > names_in(&lowercase_line)
        };
        let later = manifest.lines.iter().find(is_later);
        let offset = later.map_or(list_end, |later| later.start);
        Some(Replacement::insertion(
            offset,
            self.file.with_line_ends(&line),
        ))
    }

    /// Returns what lists `method` as `selector`, or not at all if that is `None`.
    pub(super) fn manifest_change(
        &self,
        method: &Method,
        selector: Option<&str>,
    ) -> Option<Replacement> {
        let manifest = self.manifest()?;
        let old = self.find_line(
            &manifest,
            &manifest.line_for(method.owner(), method.selector()),
        )?;
        let new = selector.map(|selector| manifest.line_for(method.owner(), selector));
        Some(Replacement::new(
            old,
            self.file.with_line_ends(&new.unwrap_or_default()),
        ))
    }

    /// Returns the part that the first loose method of `class` is to follow. A package has those
    /// sorted by class, before the remark that ends its own part of the file.
    pub(super) fn part_before_loose_methods(&self, class: &str) -> Option<&Part<'_>> {
        let is_end = |part: &Part<'_>| self.text[part.head.clone()].starts_with(END_OF_PACKAGE);
        let end = self.parts.iter().position(is_end)?;
        let is_later = |part: &Part<'_>| part.is_section() && part.class >= class;
        let next = self.parts[..end].iter().position(is_later).unwrap_or(end);
        self.parts[..next].last()
    }

    fn find_line(&self, manifest: &Manifest, line: &str) -> Option<Range<usize>> {
        let mut lines = manifest.lines.iter().cloned();
        lines.find(|other| names_in(&self.text[other.clone()]) == names_in(line))
    }

    /// Reads the manifest, if the file starts with one.
    fn manifest(&self) -> Option<Manifest> {
        let head = self.parts.first()?.head.clone();
        let text = self.text[..head.end].trim_end();
        if !text.contains("Package name:") || !text.ends_with("package") {
            return None;
        }
        let mut manifest = Manifest {
            is_newer: text.contains("package setClassNames:") || text.contains("paxVersion: 2"),
            lines: Vec::new(),
            list_end: None,
            last_line: start_of_line(text, text.len()),
        };

        let mut tokens = TokenCursor::starting_at(text, head.start, Language::Smalltalk);
        let opens_list = |word: &str| word == "methodNames" || word == "setMethodNames:";
        if let Some(opener) = tokens.find(|token| opens_list(&text[token.range.clone()])) {
            manifest.is_newer = text[opener.range.clone()].ends_with(':');
            let mut end = tokens
                .accept(TokenKind::OpenArray)
                .unwrap_or(opener)
                .range
                .end;
            while let Some(start) = after_blank_rest(text, end)
                && is_entry(text[start..end_of_line(text, start)].trim())
            {
                let next_end = end_of_line(text, start);
                manifest.lines.push(end..next_end);
                end = next_end;
            }
            manifest.list_end = Some(end);
        }
        Some(manifest)
    }
}

impl Manifest {
    /// Returns the line for a method, with the line end before it.
    fn line_for(&self, owner: &str, selector: &str) -> String {
        let selector = selector.replace('!', "!!");
        if self.is_newer {
            format!("\n\t#(#{{{owner}}} #{selector})")
        } else if owner.contains([' ', '.']) {
            format!("\n\tadd: '{owner}' -> #{selector};")
        } else {
            format!("\n\tadd: #{owner} -> #{selector};")
        }
    }
}

/// Returns whether `line` lists a method, and another such line can follow it.
fn is_entry(line: &str) -> bool {
    let is_older = line.starts_with("add:") && line.ends_with(';');
    is_older || (line.starts_with("#(") && line.ends_with(')'))
}

/// Returns the words of a line of the list, without the marks that can be written in several ways.
/// The list can name the namespace `Smalltalk`, which a section's header leaves out.
fn names_in(line: &str) -> Vec<&str> {
    line.split(|character: char| character.is_whitespace() || "#'{}();".contains(character))
        .filter(|word| !word.is_empty())
        .map(|word| word.strip_prefix("Smalltalk.").unwrap_or(word))
        .collect()
}
