//! Tells which names are calls: `f(..)`, `x.f(..)`, `T::f(..)`, `f::<T>(..)`, or a path used as a
//! value.

use super::walk::Step;
use crate::source::Reference;
use crate::source::analysis::without_raw_prefix;

/// Returns the call that the last node of `path` is the name of, if it is one.
pub(super) fn at(path: &[Step<'_>], text: &str) -> Option<Reference> {
    let [.., grandparent, parent, step] = path else {
        return None;
    };
    let is_call = match (step.kind, parent.kind) {
        // A name in a macro's arguments, where the grammar takes some names for keywords.
        (
            "identifier" | "primitive_type" | "default" | "union" | "gen",
            "token_tree" | "token_repetition",
        ) => {
            let before = &text[..step.node.start_byte()];
            let after = &text[step.node.end_byte()..];
            looks_like_call(before.trim_end(), after.trim_start())
        }
        ("identifier", "scoped_identifier") => {
            step.field == Some("name") && is_value(parent, grandparent)
        }
        ("identifier", _) => step.field == Some("function"),
        ("field_identifier", "field_expression") => parent.field == Some("function"),
        _ => false,
    };
    if !is_call {
        return None;
    }

    let range = step.node.byte_range();
    let name = without_raw_prefix(&text[range.clone()]);
    Some(Reference {
        name: name.into(),
        parts: vec![range],
        is_message: !name.starts_with(char::is_uppercase),
    })
}

/// Returns whether a path such as `a::b` is a value, and not a module, a macro, a type or a
/// pattern.
fn is_value(scoped_name: &Step<'_>, parent: &Step<'_>) -> bool {
    !matches!(
        scoped_name.field,
        Some("path" | "macro" | "type" | "pattern")
    ) && !parent.kind.ends_with("pattern")
}

/// Returns whether a name is a call, judging by the text on each side of it. That is all there is
/// to go by in a macro's arguments, which are not parsed.
fn looks_like_call(before: &str, after: &str) -> bool {
    let is_definition = before
        .strip_suffix("fn")
        .is_some_and(|rest| !rest.ends_with(|c: char| c.is_alphanumeric() || c == '_'));
    let is_macro = after.starts_with('!') && !after.starts_with("!=");
    let ends_a_path = before.ends_with("::") && !after.starts_with("::") && !is_macro;
    !is_definition && (after.starts_with('(') || after.starts_with("::<") || ends_a_path)
}
