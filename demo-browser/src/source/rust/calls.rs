//! Which names are calls: `f(..)`, `x.f(..)`, `T::f(..)`, `f::<T>(..)`, or a path used as a value.

use super::plain_name;
use super::walk::Step;
use crate::source::Reference;

/// The call that the last node of `path` is the name of.
pub(super) fn at(path: &[Step<'_>], text: &str) -> Option<Reference> {
    let [.., grandparent, parent, step] = path else {
        return None;
    };
    let is_call = match (step.kind, parent.kind) {
        // The grammar takes these words for keywords in a macro's arguments.
        (
            "identifier" | "primitive_type" | "default" | "union" | "gen",
            "token_tree" | "token_repetition",
        ) => looks_like_call(
            &text[..step.node.start_byte()],
            &text[step.node.end_byte()..],
        ),
        ("identifier", "scoped_identifier") => {
            step.field == Some("name") && is_value(parent, grandparent)
        }
        ("identifier", _) => step.field == Some("function"),
        ("field_identifier", "field_expression") => parent.field == Some("function"),
        _ => false,
    };
    let range = is_call.then(|| step.node.byte_range())?;
    let name = plain_name(&text[range.clone()]);
    Some(Reference {
        is_message: !name.starts_with(char::is_uppercase),
        name,
        parts: vec![range],
    })
}

fn is_value(path: &Step<'_>, within: &Step<'_>) -> bool {
    !matches!(path.field, Some("path" | "macro" | "type" | "pattern"))
        && !within.kind.ends_with("pattern")
}

/// A macro's arguments are not parsed, so a call there is known by what is beside the name.
fn looks_like_call(before: &str, after: &str) -> bool {
    let (before, after) = (before.trim_end(), after.trim_start());
    let is_defined = before
        .strip_suffix("fn")
        .is_some_and(|rest| !rest.ends_with(|c: char| c.is_alphanumeric() || c == '_'));
    let ends_a_path = before.ends_with("::")
        && !after.starts_with("::")
        && (!after.starts_with('!') || after.starts_with("!="));
    !is_defined && (after.starts_with('(') || after.starts_with("::<") || ends_a_path)
}
