//! Tells a Topaz script from the files that can look like one. A chunk file can have a method
//! `run`, and JavaScript, which shares the extension `.gs`, a line `method: post`.

use std::path::Path;

use super::commands::{Block, CommandKind, commands};
use crate::source::smalltalk::is_blank;
use crate::source::walk::has_extension;

/// Returns whether `file` is a Topaz script, by its first block and the lines before that.
pub(in crate::source) fn is_topaz(path: &Path, file: &str) -> bool {
    let has_own_extension = has_extension(path, "gs");
    // Whether a line has been neither a command nor plainly another language.
    let mut has_stray_line = false;
    // Whether a remark could be the header of a section.
    let mut may_be_chunks = false;
    for command in commands(file) {
        let line = file[command.line].trim_matches(is_blank);
        match command.kind {
            CommandKind::Remark => may_be_chunks |= is_like_chunk_header(line),
            CommandKind::Category(_) | CommandKind::SetClass(_) => {}
            _ if is_in_another_language(line) => return false,
            CommandKind::Method { block, .. } | CommandKind::DoIt(block) => {
                if may_be_chunks {
                    return block.is_closed && !holds_end_of_chunk(file, &block, command.end);
                }
                return block.is_closed || (has_own_extension && !has_stray_line);
            }
            CommandKind::Other if is_like_command(line) => {}
            CommandKind::Other if has_own_extension => has_stray_line = true,
            CommandKind::Other => return false,
        }
    }
    has_own_extension && !has_stray_line && !may_be_chunks
}

/// Returns whether a `remark` has a second bang, as `!Foo methodsFor: 'x'!` does, and a word that
/// opens a section.
fn is_like_chunk_header(remark: &str) -> bool {
    let names_methods = ["methodsFor", "publicMethods", "privateMethods"]
        .iter()
        .any(|word| remark.contains(word));
    names_methods && remark[1..].contains('!')
}

/// Returns whether `block`, which is closed just before `end`, reads better as part of a chunk
/// file: one of its lines ends in a bang, or its `%` is not alone on its line.
fn holds_end_of_chunk(file: &str, block: &Block, end: usize) -> bool {
    let mut lines = file[block.text.clone()].split(['\r', '\n']);
    let closer = file[block.text.end..end].trim();
    closer != "%" || lines.any(|line| line.trim_end().ends_with('!'))
}

/// Returns whether `line` starts with a word, or is a comment for the shell.
fn is_like_command(line: &str) -> bool {
    line.starts_with(|first: char| first.is_ascii_alphabetic() || first == '#')
}

/// Returns whether `line` is written as no command is.
fn is_in_another_language(line: &str) -> bool {
    let code = line.split(" !").next().unwrap_or(line).trim_end();
    let starts_as_code = code.starts_with("//") || code.starts_with("/*");
    let ends_as_code = code.ends_with(['{', '}', '[', '(', ',', ';', '`', '!']);
    !code.starts_with('#') && (starts_as_code || ends_as_code || code.contains(" = "))
}
