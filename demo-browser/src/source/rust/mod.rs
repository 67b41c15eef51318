//! Reads Rust with tree-sitter, which makes what it can of broken code.

mod calls;
mod functions;
mod roles;
mod syntax;
mod walk;

pub(super) use self::syntax::check;
use super::analysis::fingerprint;
use super::parsed_file::{Definition, ParsedFile, Problem};
use super::{Analysis, Language, TOO_DEEP};

/// Returns whether an old editor has ended every line with CR. In any other Rust file only LF ends
/// a line.
pub(super) fn has_only_cr(text: &str) -> bool {
    !text.contains('\n') && text.contains('\r')
}

/// Returns whether a file of unknown kind has a function and parses as Rust.
pub(super) fn is_rust(file: &str) -> bool {
    file.contains("fn ") && !walk::parse(file).root_node().has_error()
}

/// Lists every function that is written out in `file`. Those inside macros are not.
pub(super) fn read(file: &str) -> ParsedFile<'_> {
    let tree = walk::parse(file);
    let mut parsed = ParsedFile::new(file, Language::Rust);
    match functions::find(&tree, file) {
        Ok(functions) => {
            for function in functions {
                parsed.add_function(function);
            }
        }
        Err(bracket) => parsed.problems.push(Problem {
            line: walk::line_of(bracket),
            message: TOO_DEEP,
        }),
    }

    if let Some(node) = walk::first_error(&tree) {
        parsed.problems.push(Problem {
            line: walk::line_of(node),
            message: "does not parse; methods near here may be missing",
        });
    }
    parsed
}

/// Analyses the first function in `text`.
pub(super) fn analyse(text: &str) -> Analysis {
    let tree = walk::parse(text);
    let mut analysis = Analysis {
        roles: roles::find(&tree, text),
        ..Analysis::default()
    };
    let functions = functions::find(&tree, text).unwrap_or_default();
    if let Some(function) = functions.into_iter().next() {
        analysis.selector = Some(function.name);
        analysis.references = function.calls;
    }
    analysis
}

impl ParsedFile<'_> {
    fn add_function(&mut self, function: functions::Function) {
        let mut references: Vec<_> = function
            .calls
            .iter()
            .map(|call| fingerprint(&call.name))
            .collect();
        references.sort_unstable();
        references.dedup();

        // Takes in the first line's indentation, so that the other lines align with it in a pane.
        let start = start_of_indentation(self.text, function.range.start);
        let group = self.intern(function.group);
        self.definitions.push(Definition {
            group,
            selector: function.name.into(),
            line: function.line,
            span: start..function.range.end,
            references: references.into(),
        });
    }
}

/// Returns the start of the line if only indentation comes before `offset`, and else `offset`.
fn start_of_indentation(file: &str, offset: usize) -> usize {
    let before = file[..offset].trim_end_matches([' ', '\t']);
    if before.is_empty() || before.ends_with(['\r', '\n']) {
        before.len()
    } else {
        offset
    }
}
