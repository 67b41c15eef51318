//! Writes some methods as the text of a new file: chunks for Smalltalk, and `impl` blocks for Rust.

use crate::source::{Language, Method, SourceFile};

/// Returns the text of a file that holds `methods`, or `None` if they are of both languages.
pub(super) fn text_of(methods: &[Method]) -> Option<String> {
    let all_are = |language| methods.iter().all(|method| method.language() == language);
    let any_is = |language| methods.iter().any(|method| method.language() == language);
    if all_are(Language::Smalltalk80) {
        // This header is how a reader knows that `_` assigns.
        Some(smalltalk_file(
            "Smalltalk-80, by way of demo-browser",
            methods,
        ))
    } else if !any_is(Language::Rust) {
        // These dialects have syntax of their own, which is read only if the header names them.
        let origin = if any_is(Language::SmalltalkX) {
            "Smalltalk/X, by way of demo-browser"
        } else if any_is(Language::Amber) {
            "Amber, by way of demo-browser"
        } else {
            "demo-browser"
        };
        Some(smalltalk_file(origin, methods))
    } else if all_are(Language::Rust) {
        let blocks = methods.chunk_by(|a, b| a.heading() == b.heading());
        Some(blocks.map(rust_block).collect())
    } else {
        None
    }
}

/// Returns the first of `methods` that would not read back from `text`, their file, as it is now.
/// A file is read by the rules of one dialect, and another's can give the same text another sense.
pub(super) fn first_misread<'a>(methods: &'a [Method], text: &str) -> Option<&'a Method> {
    if methods.first()?.language() == Language::Rust {
        return None;
    }
    let file = SourceFile::from_text("methods.st".as_ref(), text);
    let mut copies = file.methods();
    let messages_of = |method: &Method| method.language().analyse(&method.text()).messages();
    methods.iter().find(|method| {
        let is_same = copies.next().is_some_and(|copy| {
            copy.owner() == method.owner()
                && copy.selector() == method.selector()
                && (copy.language() == method.language()
                    || messages_of(&copy) == messages_of(method))
        });
        !is_same
    })
}

fn smalltalk_file(origin: &str, methods: &[Method]) -> String {
    let sections: String = methods.iter().map(smalltalk_section).collect();
    format!("'From {origin}'!\n{sections}")
}

/// Returns the chunks for one method: a header, its text, and the empty chunk that ends a section.
fn smalltalk_section(method: &Method) -> String {
    let protocol = method.protocol().replace('\'', "''");
    let header = format!("{} methodsFor: '{protocol}'", method.owner()).replace('!', "!!");
    let text = method.text_to_copy().replace('!', "!!");
    format!("\n!{header}!\n{text}! !\n")
}

/// Returns functions that have one heading, in a block that it opens. Free functions get no block.
fn rust_block(functions: &[Method]) -> String {
    let texts: Vec<_> = functions.iter().map(Method::text).collect();
    let body = texts.join("\n\n");
    match functions[0].heading() {
        "" => format!("{body}\n\n"),
        heading => format!("{heading}{{\n{body}\n}}\n\n"),
    }
}
