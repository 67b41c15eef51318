//! Some methods as the text of a new file: chunks for Smalltalk, and `impl` blocks for Rust.

use crate::source::{Language, Method};

/// `None` if they are of both languages.
pub(super) fn text_of(methods: &[Method]) -> Option<String> {
    let count = |language| {
        methods
            .iter()
            .filter(|method| method.language() == language)
            .count()
    };
    match count(Language::Rust) {
        // That header is how a reader knows what `_` means.
        0 if count(Language::Smalltalk) == 0 => {
            Some(chunks("Smalltalk-80, by way of demo-browser", methods))
        }
        0 => Some(chunks("demo-browser", methods)),
        rust if rust == methods.len() => Some(
            methods
                .chunk_by(|a, b| a.heading() == b.heading())
                .map(block)
                .collect(),
        ),
        _ => None,
    }
}

fn chunks(origin: &str, methods: &[Method]) -> String {
    let section = |method: &Method| {
        let header = format!(
            "{} methodsFor: '{}'",
            method.owner(),
            method.protocol().replace('\'', "''")
        );
        format!(
            "\n!{}!\n{}! !\n",
            header.replace('!', "!!"),
            method.text_to_copy().replace('!', "!!")
        )
    };
    format!(
        "'From {origin}'!\n{}",
        methods.iter().map(section).collect::<String>()
    )
}

fn block(functions: &[Method]) -> String {
    let texts = functions
        .iter()
        .map(Method::text)
        .collect::<Vec<_>>()
        .join("\n\n");
    match functions[0].heading() {
        "" => format!("{texts}\n\n"),
        heading => format!("{heading}{{\n{texts}\n}}\n\n"),
    }
}
