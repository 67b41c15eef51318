//! Writes what opens a new `impl` for a type, with the type's own conditions, generic parameters
//! and bounds.

use super::lexer::{Kind, Token, Tokens};
use super::scopes::conditions_in;

/// A token, and how many brackets it is in. `<` and `>` count as brackets.
#[derive(Clone, Copy)]
struct Nested {
    token: Token,
    depth: usize,
}

impl Nested {
    fn is(self, kind: Kind, depth: usize) -> bool {
        self.token.kind == kind && self.depth == depth
    }
}

/// Returns the lines, up to the `{`, for the type whose text is `definition`.
pub(super) fn impl_heading(definition: &str) -> Vec<String> {
    let tokens = with_depths(definition);
    let text_of = |nested: Nested| &definition[nested.token.range()];
    let before_keyword = up_to(&tokens, |nested| {
        nested.depth == 0 && matches!(text_of(nested), "struct" | "enum" | "union" | "type")
    });
    let [keyword, name, rest @ ..] = &tokens[before_keyword.len()..] else {
        return Vec::new();
    };

    let mut parameters = Vec::new();
    let mut arguments = Vec::new();
    for parameter in generic_parameters(rest) {
        let is_name = |nested: &&Nested| nested.is(Kind::Name, 1) || nested.is(Kind::Lifetime, 1);
        if let Some(&name) = parameter.iter().find(is_name) {
            arguments.push(text_of(name).to_owned());
            parameters.push(on_one_line(definition, parameter));
        }
    }
    let before_bounds = up_to(rest, |nested| nested.is(Kind::Where, 0));
    let bounds = up_to(&rest[before_bounds.len()..], |nested| {
        nested.is(Kind::OpenBrace, 0) || nested.is(Kind::Semicolon, 0) || nested.is(Kind::Equals, 0)
    });
    let heading = format!(
        "impl{} {}{} {}",
        in_angles(&parameters),
        text_of(*name),
        in_angles(&arguments),
        on_one_line(definition, bounds),
    );

    conditions_in(&definition[..keyword.token.start])
        .filter(|line| line.ends_with(")]"))
        .map(String::from)
        .chain([format!("{} {{", heading.trim_end_matches([' ', ',']))])
        .collect()
}

fn with_depths(text: &str) -> Vec<Nested> {
    let mut tokens = Vec::new();
    let mut depth = 0_usize;
    for token in Tokens::new(text).filter(|token| !token.kind.is_comment()) {
        if token.kind.is_closer() || token.kind == Kind::Greater {
            depth = depth.saturating_sub(1);
        }
        tokens.push(Nested { token, depth });
        if token.kind.closer().is_some() || token.kind == Kind::Less {
            depth += 1;
        }
    }
    tokens
}

/// Returns the generic parameters that `tokens` start with, without their defaults, which an `impl`
/// may not repeat.
fn generic_parameters(tokens: &[Nested]) -> impl Iterator<Item = &[Nested]> {
    let inside = match tokens {
        [opener, rest @ ..] if opener.is(Kind::Less, 0) => up_to(rest, |nested| nested.depth == 0),
        _ => &[],
    };
    inside
        .split(|nested| nested.is(Kind::Comma, 1))
        .map(|parameter| up_to(parameter, |nested| nested.is(Kind::Equals, 1)))
}

/// Returns the tokens before the first that `is_end`.
fn up_to(tokens: &[Nested], is_end: impl Fn(Nested) -> bool) -> &[Nested] {
    let end = tokens.iter().position(|&nested| is_end(nested));
    &tokens[..end.unwrap_or(tokens.len())]
}

/// Returns the text of `tokens`, with one space for whatever lies between two of them.
fn on_one_line(text: &str, tokens: &[Nested]) -> String {
    let mut line = String::new();
    let mut previous_end = None;
    for Nested { token, .. } in tokens {
        if previous_end.is_some_and(|end| end < token.start) {
            line.push(' ');
        }
        line.push_str(&text[token.range()]);
        previous_end = Some(token.end);
    }
    line
}

fn in_angles(elements: &[String]) -> String {
    if elements.is_empty() {
        String::new()
    } else {
        format!("<{}>", elements.join(", "))
    }
}
