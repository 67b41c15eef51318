//! Adds a function to a file, and takes one out.

use super::insertion::Insertion;
use crate::source::destination::Anchor;
use crate::source::file_change::Replacement;
use crate::source::lines::{indentation_at, with_own_lines};
use crate::source::parsed_file::Definition;
use crate::source::{Destination, EditError, Method, MethodId, SourceFile};

pub(in crate::source) const PROTOCOL_IS_TRAIT: &str = "A Rust function's protocol is the trait \
    that its impl block is for, so it cannot be changed by itself. Add the function to the other \
    block, and remove it here.";

/// How many places are tried for a function that comes back. Each means reading the file again.
const MOST_PLACES: usize = 8;

/// Returns the function `text` in the next version of the destination's file.
pub(in crate::source) fn add(
    destination: &Destination,
    selector: &str,
    text: &str,
) -> Result<Method, EditError> {
    let file = &destination.file;
    let insertion = match &destination.anchor {
        Anchor::Beside(method) => Insertion::beside(&file.text, method.span()),
        Anchor::InClass(class) => Insertion::in_class(&file.text, class.definition()),
        Anchor::Recorded(id) => return bring_back(file, id, text),
    };
    let function = insert(file, &insertion, selector, text)?;
    if has_namesake(&function) {
        Err(EditError::NameTaken(selector.into()))
    } else if function.class() != destination.class {
        Err(EditError::ReadsBackOtherwise)
    } else {
        Ok(function)
    }
}

/// Returns whether another function has the name of `function`, in the same `impl` or in another of
/// the type's own. Those with other `#[cfg]`s, or for other traits, do not count.
fn has_namesake(function: &Method) -> bool {
    let own = &function.definition().group;
    function.file().methods().any(|other| {
        let group = &other.definition().group;
        let are_inherent = own.protocol.is_empty() && group.protocol.is_empty();
        other != *function
            && other.selector() == function.selector()
            && group.owner == own.owner
            && group.scope == own.scope
            && (are_inherent || group.heading == own.heading)
    })
}

/// Adds a function that was known as `id`, in the first place where it is known so again.
fn bring_back(file: &SourceFile, id: &MethodId, text: &str) -> Result<Method, EditError> {
    for mut place in places_for(file, id) {
        // It keeps the indentation that it had, whatever its neighbours now have.
        place.indentation = indentation_at(text, 0).into();
        match insert(file, &place, &id.selector, text) {
            Ok(function) if id.matches(function.definition()) => return Ok(function),
            Ok(_) | Err(EditError::DisturbsFile | EditError::ReadsBackOtherwise) => {}
            Err(refusal) => return Err(refusal),
        }
    }
    Err(EditError::NoPlace(id.selector.clone()))
}

/// Returns the likely places for the function `id`: beside others of its block, at the start of
/// that block if it has none, and at the end of the file.
fn places_for(file: &SourceFile, id: &MethodId) -> Vec<Insertion> {
    let text = &file.text;
    let surroundings = without_conditions(&id.scope);
    let mut places = Vec::new();
    let is_in_same_block = |other: &&Definition| {
        other.group.heading == id.heading && without_conditions(&other.group.scope) == surroundings
    };
    if let Some(neighbour) = file.definitions.iter().rfind(is_in_same_block) {
        places.push(Insertion::beside(text, neighbour.span()));
    }

    let opening = match surroundings.split(' ').next_back() {
        _ if !id.heading.is_empty() => file.with_line_ends(&id.heading),
        Some(name) if name.ends_with('!') => format!("{name} "),
        Some(name) => format!("mod {name} "),
        None => String::new(),
    };
    for (start, opening) in text.match_indices(&(opening + "{")).take(MOST_PLACES) {
        let outer = indentation_at(text, start);
        let offset = start + opening.len();
        let is_closed_at_once = text[offset..].starts_with('}');
        places.push(Insertion {
            offset,
            before: "\n".into(),
            after: if is_closed_at_once {
                format!("\n{outer}")
            } else {
                String::new()
            },
            indentation: String::new(),
        });
    }

    let mut at_end = Insertion {
        offset: text.len(),
        before: "\n".into(),
        after: "\n".into(),
        indentation: String::new(),
    };
    if id.heading.starts_with("impl") {
        at_end.before = format!("\n{}{{\n", id.heading);
        at_end.after = "\n}\n".into();
    }
    places.push(at_end);
    places
}

/// Returns a function's scope without the function's own `#[cfg]`s, which come last.
fn without_conditions(scope: &str) -> &str {
    scope.split("#[cfg(").next().unwrap_or_default().trim_end()
}

/// Returns the function `text` in the version of `file` that has it at `place`.
fn insert(
    file: &SourceFile,
    place: &Insertion,
    selector: &str,
    text: &str,
) -> Result<Method, EditError> {
    let before = file.with_line_ends(&place.before);
    let function = file.stored_form(&place.indented(text));
    let start = place.offset + before.len();
    let span = start..start + function.len();
    let stored = before + &function + &file.with_line_ends(&place.after);
    let new_file = file.with_replacements(&[Replacement::insertion(place.offset, stored)])?;

    let added = new_file
        .methods()
        .find(|method| span.contains(&method.span().start) && method.selector() == selector)
        .ok_or(EditError::ReadsBackOtherwise)?;
    file.check_rest(place.offset..place.offset, &new_file, span)?;
    Ok(added)
}

/// Returns what takes `function` out of its file. A plain comment above it is no part of it, and
/// stays.
pub(in crate::source) fn removal(function: &Method) -> Replacement {
    Replacement::removal(with_own_lines(&function.file.text, function.span()))
}

/// Returns whether no macro is around `function`.
pub(in crate::source) fn is_outside_macros(function: &Method) -> bool {
    !without_conditions(&function.definition().group.scope).contains('!')
}
