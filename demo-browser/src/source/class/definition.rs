//! Shows, checks and replaces the definition of a class.

use std::ops::Range;

use super::Class;
use super::doc_comment::is_doc_comment;
use crate::source::file_change::Replacement;
use crate::source::read_back::overlap;
use crate::source::smalltalk::classes::do_its::defined_sides;
use crate::source::smalltalk::classes::map::Map;
use crate::source::smalltalk::classes::tonel::TonelDefinition;
use crate::source::smalltalk::is_blank;
use crate::source::{
    EditError, FileChange, Format, Language, SourceFile, SyntaxError, SyntaxRole, rust,
};

/// What makes a do-it a method, so that it can be checked and coloured as one.
const PATTERN: &str = "doIt ";
/// What stands between the definitions of the two sides, in a pane.
const BETWEEN_SIDES: &str = ".\n\n";

/// The parts of a pane's text that define a class.
struct Parts {
    name: String,
    span: Range<usize>,
    class_side: Option<Range<usize>>,
}

impl Class {
    /// Returns its definition as a pane shows it, with LF for every line end. Where a do-it of its
    /// own defines the class side, that comes second.
    pub fn definition_text(&self) -> String {
        let mut text = self.shown(self.definition_span());
        if let Some(class_side) = self.definition().details().class_side.clone() {
            text += BETWEEN_SIDES;
            text += &self.shown(class_side);
        }
        text
    }

    /// Returns the parts to colour in `text`, which is a version of its definition.
    pub fn definition_roles(&self, text: &str) -> Vec<(Range<usize>, SyntaxRole)> {
        if self.language() == Language::Rust {
            return Language::Rust.analyse(text).roles;
        }
        let analysis = self.language().analyse(&[PATTERN, text].concat());
        let mut roles = Vec::new();
        for (range, mut role) in analysis.roles {
            // What Smalltalk takes for a comment is a string in JSON.
            if self.file.format == Format::FileTree && role == SyntaxRole::Comment {
                role = SyntaxRole::String;
            }
            if range.start >= PATTERN.len() {
                roles.push((without_pattern(range), role));
            }
        }
        roles
    }

    /// Fails unless `text` is one well-formed definition, of the kind that its file holds.
    pub fn check_definition(&self, text: &str) -> Result<(), SyntaxError> {
        if text != self.definition_text() {
            self.parts_of(text)?;
        }
        Ok(())
    }

    /// Returns its file with `text` in place of its definition.
    pub fn with_definition(&self, text: &str) -> Result<FileChange, EditError> {
        let text = self.file.with_lf(text);
        if text == self.file.with_lf(&self.definition_text()) {
            return Ok(self.no_change());
        }
        let parts = self.parts_of(&text)?;
        if parts.name != self.name() {
            return Err(EditError::RenamesClass(self.name().into()));
        }

        let span = self.definition_span();
        let mut wanted = text[parts.span].to_owned();
        let mut replacements = vec![self.code_replacement(span.clone(), &wanted)];
        let class_side = parts.class_side.map(|range| &text[range]);
        replacements.extend(self.class_side_replacement(class_side)?);
        if let Some(class_side) = class_side {
            wanted += BETWEEN_SIDES;
            wanted += class_side;
        }

        // A comment inside the definition is edited with it.
        let keeps_comment = |new: &Self| {
            new.comment() == self.comment() || new.holds_comment() || self.holds_comment()
        };
        self.change(replacements, |new| {
            new.definition_text().trim() == wanted.trim() && keeps_comment(new)
        })
    }

    /// Returns whether its comment is a part of its [definition's text](Self::definition_text).
    pub(super) fn holds_comment(&self) -> bool {
        self.comment_span()
            .is_some_and(|comment| overlap(&comment, &self.definition_span()))
    }

    /// Returns the bytes of the definition that a pane shows.
    pub(super) fn definition_span(&self) -> Range<usize> {
        if self.language() == Language::Rust {
            self.rust_item().definition
        } else {
            self.definition().span.clone()
        }
    }

    /// Returns the `span` of its file as a pane shows it.
    pub(super) fn shown(&self, span: Range<usize>) -> String {
        let text = self.file.with_lf(&self.file.text[span]);
        if self.file.format == Format::Chunks {
            text.replace("!!", "!")
        } else {
            text
        }
    }

    /// Returns a pane's `text` with the doubled bangs that its file may need.
    pub(super) fn with_bangs(&self, text: &str) -> String {
        if self.file.format == Format::Chunks {
            text.replace('!', "!!")
        } else {
            text.into()
        }
    }

    fn code_replacement(&self, span: Range<usize>, code: &str) -> Replacement {
        self.file.replacement_of(span, &self.with_bangs(code))
    }

    /// Returns what makes the class side's definition `code`, or removes it if that is `None`.
    fn class_side_replacement(&self, code: Option<&str>) -> Result<Option<Replacement>, EditError> {
        let details = self.definition().details();
        let is_in_chunks = self.file.format == Format::Chunks;
        match (details.class_side.clone(), code) {
            (None, None) => Ok(None),
            (Some(span), Some(code)) => Ok(Some(self.code_replacement(span, code))),
            (None, Some(code)) if is_in_chunks => {
                let chunk = format!("!\n\n{}", self.with_bangs(code));
                let end = details.do_it_end;
                Ok(Some(self.file.replacement_of(end..end, &chunk)))
            }
            (None, Some(_)) => Err(EditError::CannotStore(
                "This format defines both sides of a class in one expression.",
            )),
            (Some(span), None) => {
                let chunk = whole_chunk(&self.file.text, span).filter(|_| is_in_chunks);
                let chunk = chunk.ok_or(EditError::CannotStore(
                    "This file needs the definition of the class side. Keep it, with no variables.",
                ))?;
                Ok(Some(self.file.replacement_of(chunk, "")))
            }
        }
    }
}

/// Checking.
impl Class {
    fn parts_of(&self, text: &str) -> Result<Parts, SyntaxError> {
        let parts = match self.file.format {
            Format::Rust => return self.rust_parts(text),
            Format::Tonel => tonel_parts(text)?,
            Format::FileTree => self.properties_parts(text)?,
            Format::Gnu => self.gnu_parts(text)?,
            Format::Chunks | Format::Topaz => self.do_it_parts(text)?,
        };
        let mut gaps = vec![0..parts.span.start, parts.span.end..text.len()];
        if let Some(class_side) = &parts.class_side {
            gaps[1].end = class_side.start;
            gaps.push(class_side.end..text.len());
        }
        let is_separator = |character| is_blank(character) || character == '.';
        for gap in gaps {
            let extra = text[gap.clone()].trim_start_matches(is_separator);
            if !extra.is_empty() {
                return Err(SyntaxError {
                    range: gap.end - extra.len()..gap.end,
                    problem: "This is not part of the class's definition.".into(),
                });
            }
        }
        Ok(parts)
    }

    fn do_it_parts(&self, text: &str) -> Result<Parts, SyntaxError> {
        self.file.format.check_storable(text, "")?;

        // A fault is allowed if the old text has one too, since it is more likely a dialect that
        // the check does not know.
        let check = |code: &str| self.language().check(&[PATTERN, code].concat());
        if let Err(mut fault) = check(text)
            && check(&self.definition_text()).is_ok()
        {
            fault.range = without_pattern(fault.range);
            return Err(fault);
        }

        let mut sides = defined_sides(text, self.language()).into_iter();
        let first = sides.next().filter(|side| !side.is_class_side);
        let first = first.ok_or_else(|| expected("`Object subclass: #Name`", text))?;
        let class_side = sides
            .next()
            .filter(|side| side.is_class_side && side.class == self.name());
        Ok(Parts {
            name: first.class,
            span: first.span,
            class_side: class_side.map(|side| side.span),
        })
    }

    fn properties_parts(&self, text: &str) -> Result<Parts, SyntaxError> {
        let start = text.len() - text.trim_start().len();
        let parts = map_parts(Map::read(text, start), start)?;
        // STON allows more than JSON does. The old text shows which the file is in.
        let check = |json: &str| serde_json::from_str::<serde::de::IgnoredAny>(json);
        if let Err(fault) = check(&text[parts.span.clone()])
            && check(&self.definition_text()).is_ok()
        {
            return Err(SyntaxError {
                range: parts.span,
                problem: format!("This is not JSON: {fault}."),
            });
        }
        Ok(parts)
    }

    fn gnu_parts(&self, text: &str) -> Result<Parts, SyntaxError> {
        let file = SourceFile::parse(self.path(), Format::Gnu, format!("{text}\n]"));
        let class = file.classes.first();
        let class = class.filter(|class| file.is_sound && class.span.end <= text.len());
        let class = class.ok_or_else(|| expected("`Object subclass: Name [ | a b |`", text))?;
        Ok(Parts {
            name: class.name.to_string(),
            span: class.span.clone(),
            class_side: None,
        })
    }

    fn rust_parts(&self, text: &str) -> Result<Parts, SyntaxError> {
        rust::check_type(text)?;
        let file = SourceFile::parse(self.path(), Format::Rust, text.into());
        let class = file.classes.first();
        let class = class.ok_or_else(|| expected("`struct Name { .. }`", text))?;
        if let Some(comment) = class.comment.clone()
            && text[..comment.start].trim().is_empty()
            && !is_doc_comment(self.definition_text().trim_start())
        {
            return Err(SyntaxError {
                range: comment,
                problem: "A doc comment here belongs in the comment, not the definition.".into(),
            });
        }
        let start = text.len() - text.trim_start_matches('\n').len();
        Ok(Parts {
            name: class.name.to_string(),
            span: start..text.trim_end().len(),
            class_side: None,
        })
    }
}

fn tonel_parts(text: &str) -> Result<Parts, SyntaxError> {
    let definition = TonelDefinition::read(text);
    let definition = definition.ok_or_else(|| expected("`Class { #name : 'Name' }`", text))?;
    map_parts(definition.map, definition.start)
}

/// Returns the parts of a definition that runs from `start` through `map`.
fn map_parts(map: Map, start: usize) -> Result<Parts, SyntaxError> {
    if let Some(fault) = map.fault {
        return Err(fault);
    }
    let span = start..map.end;
    if map.text("name").is_empty() {
        return Err(SyntaxError {
            range: span,
            problem: "This does not give the class's name.".into(),
        });
    }
    Ok(Parts {
        name: map.text("name").into(),
        span,
        class_side: None,
    })
}

fn expected(example: &str, text: &str) -> SyntaxError {
    SyntaxError {
        range: 0..text.len(),
        problem: format!("A definition such as {example} is expected here."),
    }
}

fn without_pattern(range: Range<usize>) -> Range<usize> {
    range.start.saturating_sub(PATTERN.len())..range.end.saturating_sub(PATTERN.len())
}

/// Returns the bytes to remove with the statement at `span`: from the bang before it up to its own.
/// Returns `None` if its chunk holds more, or belongs to a header of Cuis's.
fn whole_chunk(file: &str, span: Range<usize>) -> Option<Range<usize>> {
    let before = file[..span.start].trim_end_matches(is_blank);
    let before = before.strip_suffix('!')?;
    let after = file[span.end..].trim_start_matches(is_blank);
    let has_header = before.rsplit('!').next()?.starts_with("classDefinition:");
    let is_alone = after.is_empty() || after.starts_with('!');
    (is_alone && !has_header).then_some(before.len()..file.len() - after.len())
}
