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
/// now, and at the end of the file. An `impl` that has gone is made again.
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

    let places_in_blocks = |opening: &str| {
        let has_opening = |block: &&Block| {
            let heading = &text[block.heading.start..block.inside()];
            !opening.is_empty() && heading.contains(opening) && has_conditions(block.inside())
        };
        let blocks = braces.blocks.iter().filter(has_opening).take(MOST_BLOCKS);
        blocks
            .map(|block| place_in(text, block))
            .collect::<Vec<_>>()
    };
    // The scope ends with the name of a module, a function, a macro or a macro's branch.
    let last_label = surroundings.rsplit(' ').next().unwrap_or_default();
    places.extend(places_in_blocks(&file.with_line_ends(&id.heading)));
    places.extend(places_in_blocks(last_label));
    if id.heading.starts_with("impl") {
        for place in places_in_blocks(last_label)
            .into_iter()
            .chain([place_at_end(text)])
        {
            places.push(in_new_impl(place, &id.heading));
        }
    } else {
        places.push(place_at_end(text));
    }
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

fn place_at_end(file: &str) -> Insertion {
    Insertion {
        offset: file.len(),
        before: "\n".into(),
        after: "\n".into(),
        indentation: String::new(),
    }
}

/// Wraps `place` in an `impl` that has `heading`.
fn in_new_impl(place: Insertion, heading: &str) -> Insertion {
    let indentation = &place.indentation;
    Insertion {
        before: format!("{}{indentation}{heading}{{\n", place.before),
        after: format!("\n{indentation}}}{}", place.after),
        ..place
    }
}

/// Returns a function's scope without the function's own `#[cfg]`s, which come last.
pub(super) fn without_conditions(scope: &str) -> &str {
    scope.split("#[cfg(").next().unwrap_or_default().trim_end()
}
