//! Finds the place for a function that was removed, and comes back into a file that has changed.

use super::braces::{Block, Braces};
use super::insertion::Insertion;
use super::writing::{conditions_of, insert};
use crate::source::lines::indentation_at;
use crate::source::parsed_file::Definition;
use crate::source::{EditError, Method, MethodId, SourceFile};

/// How many blocks are tried. Each means reading the file again.
const MOST_BLOCKS: usize = 8;

/// Adds a function that was known as `id`, in the first place where it is known so again. It must
/// have the same `conditions` around it too, if those were recorded.
pub(super) fn bring_back(
    file: &SourceFile,
    id: &MethodId,
    conditions: Option<&str>,
    text: &str,
) -> Result<Method, EditError> {
    let is_as_before = |function: &Method| {
        id.matches(function.definition())
            && conditions.is_none_or(|conditions| conditions == conditions_of(function))
    };
    for mut place in likely_places(file, id, conditions) {
        // It keeps the indentation that it had, whatever its neighbours now have.
        place.indentation = indentation_at(text, 0).into();
        match insert(file, &place, &id.selector, text) {
            Ok(function) if is_as_before(&function) => return Ok(function),
            Ok(_) | Err(EditError::DisturbsFile | EditError::ReadsBackOtherwise) => {}
            Err(refusal) => return Err(refusal),
        }
    }
    Err(EditError::NoPlace(id.selector.clone()))
}

/// Returns the places to try: beside another function of the same block, in a block that has none
/// now, and at the end of the file.
fn likely_places(file: &SourceFile, id: &MethodId, conditions: Option<&str>) -> Vec<Insertion> {
    let text = &file.text;
    let braces = Braces::of(text);
    let has_conditions =
        |offset| conditions.is_none_or(|conditions| conditions == braces.conditions_at(offset));
    let surroundings = without_conditions(&id.scope);

    let mut places = Vec::new();
    let is_neighbour = |other: &&Definition| {
        other.group.heading == id.heading
            && without_conditions(&other.group.scope) == surroundings
            && has_conditions(other.span().start)
    };
    if let Some(neighbour) = file.definitions.iter().rfind(is_neighbour) {
        places.push(Insertion::beside(text, neighbour.span()));
    }

    // The block is its `impl`, or else the last module, function, macro or branch in its scope.
    let last_label = surroundings.rsplit(' ').next().unwrap_or_default();
    let openings = [file.with_line_ends(&id.heading), last_label.into()];
    let may_be_its_block = |block: &&Block| {
        let heading = &text[block.heading.start..block.inside()];
        let mut openings = openings.iter().filter(|opening| !opening.is_empty());
        openings.any(|opening| heading.contains(opening)) && has_conditions(block.inside())
    };
    let blocks = braces.blocks.iter().filter(may_be_its_block);
    places.extend(blocks.take(MOST_BLOCKS).map(|block| place_in(text, block)));
    places.push(place_at_end(text, &id.heading));
    places
}

/// Returns the place at the end of `block`. In a function it is at the start, since a function's
/// last expression must stay last.
fn place_in(file: &str, block: &Block) -> Insertion {
    if !block.is_function {
        return Insertion::in_braces(file, block.heading.end..block.end);
    }
    Insertion {
        offset: block.inside(),
        before: "\n".into(),
        after: String::new(),
        indentation: String::new(),
    }
}

/// Returns the place at the end of `file`. It is in a new `impl` if `heading` is that of one.
fn place_at_end(file: &str, heading: &str) -> Insertion {
    let mut place = Insertion {
        offset: file.len(),
        before: "\n".into(),
        after: "\n".into(),
        indentation: String::new(),
    };
    if heading.starts_with("impl") {
        place.before = format!("\n{heading}{{\n");
        place.after = "\n}\n".into();
    }
    place
}

/// Returns a function's scope without the function's own `#[cfg]`s, which come last.
pub(super) fn without_conditions(scope: &str) -> &str {
    scope.split("#[cfg(").next().unwrap_or_default().trim_end()
}
