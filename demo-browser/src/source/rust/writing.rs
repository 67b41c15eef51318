//! Adds a function to a file, and takes one out.

use std::sync::Arc;

use super::braces::Braces;
use super::insertion::Insertion;
use super::returning::{bring_back, without_conditions};
use crate::source::destination::Anchor;
use crate::source::file_change::Replacement;
use crate::source::lines::with_own_lines;
use crate::source::{Destination, EditError, Method, SourceFile};

pub(in crate::source) const PROTOCOL_IS_TRAIT: &str = "A Rust function's protocol is the trait \
    that its impl block is for, so it cannot be changed by itself. Add the function to the other \
    block, and remove it here.";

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
        Anchor::Recorded(id) => {
            return bring_back(file, id, destination.conditions.as_deref(), text);
        }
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
    let is_namesake = |other: &Method| {
        let group = &other.definition().group;
        let are_inherent = own.protocol.is_empty() && group.protocol.is_empty();
        other != function
            && other.selector() == function.selector()
            && group.owner == own.owner
            && group.scope == own.scope
            && (are_inherent || group.heading == own.heading)
    };
    let file = function.file();
    let conditions = conditions_of(function);
    functions_under(file, &conditions).any(|other| is_namesake(&other))
}

/// Returns the `#[cfg]`s of the blocks around `function`.
pub(in crate::source) fn conditions_of(function: &Method) -> String {
    Braces::of(&function.file.text).conditions_at(function.span().start)
}

/// Returns the functions of `file` that have just these `conditions` around them.
pub(in crate::source) fn functions_under(
    file: &Arc<SourceFile>,
    conditions: &str,
) -> impl Iterator<Item = Method> {
    let braces = Braces::of(&file.text);
    file.methods()
        .filter(move |function| braces.conditions_at(function.span().start) == conditions)
}

/// Returns the function `text` in the version of `file` that has it at `place`.
pub(super) fn insert(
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
