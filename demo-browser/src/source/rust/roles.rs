//! What each part of a function is, for colouring.

use std::ops::Range;

use tree_sitter::Tree;

use super::calls;
use super::walk::{Step, walk};
use crate::source::Role;

pub(super) fn find(tree: &Tree, text: &str) -> Vec<(Range<usize>, Role)> {
    let mut roles = Vec::new();
    walk(tree, |path| {
        let role = role_at(path, text);
        roles.extend(role.map(|role| (path[path.len() - 1].node.byte_range(), role)));
        role.is_none()
    });
    roles
}

fn role_at(path: &[Step<'_>], text: &str) -> Option<Role> {
    let [.., parent, step] = path else {
        return None;
    };
    let word = &text[step.node.byte_range()];
    Some(match step.kind {
        "line_comment" | "block_comment" | "attribute_item" => Role::Comment,
        "string_literal" | "raw_string_literal" | "char_literal" => Role::String,
        "integer_literal" | "float_literal" | "boolean_literal" | "lifetime" | "label" => {
            Role::Constant
        }
        "type_identifier" | "primitive_type" => Role::TypeName,
        "self" | "super" | "crate" | "mutable_specifier" => Role::Keyword,
        "identifier" if step.field == Some("name") && parent.kind.starts_with("function_") => {
            Role::Heading
        }
        "identifier" if word.starts_with(char::is_uppercase) => Role::TypeName,
        _ if step.field == Some("macro") || calls::at(path, text).is_some() => Role::Call,
        _ if !step.node.is_named() && word.starts_with(char::is_alphabetic) => Role::Keyword,
        _ => return None,
    })
}
