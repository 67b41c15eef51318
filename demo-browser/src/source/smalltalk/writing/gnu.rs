//! Adds and removes the methods in GNU Smalltalk's brackets, and sets their `<category: 'name'>`.

use std::ops::Range;

use super::bracketed::{end_of_entry, prefix_of};
use super::{NewMethod, quoted};
use crate::source::destination::Anchor;
use crate::source::file_change::Replacement;
use crate::source::lines::{before_blank_start, indentation_at, with_own_lines};
use crate::source::smalltalk::brackets::skip_block;
use crate::source::smalltalk::cursor::TokenCursor;
use crate::source::smalltalk::is_blank;
use crate::source::smalltalk::lexer::TokenKind;
use crate::source::smalltalk::pattern::Pattern;
use crate::source::{Destination, Language, Method, SourceFile};

/// How far a method is indented in the body of its class.
const INDENT: &str = "    ";

/// Where a method's category pragma is.
struct CategoryPragma {
    whole: Range<usize>,
    name: Range<usize>,
}

/// Returns what puts `new` after a method of the same side, or else at the end of its class's body,
/// or else in an extension at the end of the file.
pub(super) fn addition(new: &NewMethod<'_>) -> Replacement {
    let destination = new.destination;
    let file = &destination.file;
    let text = &file.text;
    let stored = file.stored_form(new.text);
    let line_end = file.line_end();
    let entry = |indent: &str, prefix: &str| {
        format!("{line_end}{indent}{prefix}{stored}{line_end}{indent}]")
    };

    if let Some(neighbour) = neighbour_in(destination) {
        let entry = entry(
            indentation_at(text, neighbour.start),
            prefix_of(text, &neighbour),
        );
        return Replacement::insertion(end_of_entry(text, &neighbour), line_end.clone() + &entry);
    }
    let owner = destination.owner();
    if let Some(body_end) = end_of_class_body(destination) {
        let prefix = if destination.is_class_side {
            format!("{owner} >> ")
        } else {
            String::new()
        };
        return Replacement::insertion(body_end, line_end.clone() + &entry(INDENT, &prefix));
    }
    let entry = entry(INDENT, "");
    let extension = format!("{line_end}{owner} extend [{entry}{line_end}]{line_end}");
    Replacement::insertion(text.len(), extension)
}

/// Returns the span of the method that a new one is to follow.
fn neighbour_in(destination: &Destination) -> Option<Range<usize>> {
    if let Anchor::Beside(method) = &destination.anchor {
        return Some(method.span());
    }
    let owner = destination.owner();
    let mut methods = destination.file.definitions.iter();
    let last = methods.rfind(|method| method.group.owner == owner)?;
    Some(last.span())
}

/// Returns where the last thing in the body of the destination's class ends.
fn end_of_class_body(destination: &Destination) -> Option<usize> {
    let file = &destination.file;
    let class = file
        .classes
        .iter()
        .rfind(|class| class.name == destination.class)?;
    let mut cursor = TokenCursor::starting_at(&file.text, class.span.start, Language::Smalltalk);
    cursor.skip_through(|kind| kind == TokenKind::Open('['))?;
    skip_block(&mut cursor)
}

/// Returns what to take out with the methods at `spans`.
pub(super) fn extents(file: &SourceFile, spans: &[Range<usize>]) -> Vec<Range<usize>> {
    let text = &file.text;
    let extent_of = |span: &Range<usize>| {
        let start = span.start - prefix_of(text, span).len();
        with_own_lines(text, start..end_of_entry(text, span))
    };
    spans.iter().map(extent_of).collect()
}

/// Returns what sets the category pragma of `method`. An empty protocol takes it out.
pub(super) fn reclassifying(method: &Method, protocol: &str) -> Replacement {
    let file = method.file();
    let span = method.span();
    let text = &file.text[..span.end];
    let mut body = TokenCursor::starting_at(text, span.start, Language::Smalltalk);
    body.skip_through(|kind| kind == TokenKind::Open('['));

    match find_category(body.clone()) {
        Some(pragma) if protocol.is_empty() => {
            let start = text[..pragma.whole.start].trim_end_matches(is_blank).len();
            Replacement::removal(start..pragma.whole.end)
        }
        Some(pragma) => Replacement::new(pragma.name, quoted(protocol)),
        None => {
            let pragma = file.with_line_ends(&new_pragma(&body, protocol));
            Replacement::insertion(body.previous_end, pragma)
        }
    }
}

/// Returns the method `text`, as a pane shows it, with a pragma for `protocol` unless it has one.
pub(super) fn with_default_protocol(text: &str, protocol: &str) -> String {
    let mut body = TokenCursor::starting_at(text, 0, Language::Smalltalk);
    Pattern::read(&mut body);
    if protocol.is_empty() || find_category(body.clone()).is_some() {
        return text.into();
    }
    let (head, rest) = text.split_at(body.previous_end);
    [head, &new_pragma(&body, protocol), rest].concat()
}

/// Returns the pragma to put after the first comments of a `body`. It has a line to itself if the
/// first statement has.
fn new_pragma(body: &TokenCursor<'_>, protocol: &str) -> String {
    let pragma = format!("<category: {}>", quoted(protocol));
    match before_blank_start(body.text, body.offset()) {
        Some(line) => format!("\n{}{pragma}", &body.text[line..body.offset()]),
        None => format!(" {pragma}"),
    }
}

/// Looks among the pragmas and temporaries that a `body` starts with.
fn find_category(mut body: TokenCursor<'_>) -> Option<CategoryPragma> {
    loop {
        let opener = body.next()?;
        if opener.kind == TokenKind::Operator('|') {
            body.skip_through(|kind| kind != TokenKind::Name)?;
        } else if opener.kind != TokenKind::Operator('<') {
            return None;
        } else if body.accept_text(TokenKind::Keyword) == Some("category:")
            && let Some(name) = body.accept(TokenKind::Quoted)
            && let Some(closer) = body.accept(TokenKind::Operator('>'))
        {
            return Some(CategoryPragma {
                whole: opener.range.start..closer.range.end,
                name: name.range,
            });
        } else {
            body.skip_pragma()?;
        }
    }
}
