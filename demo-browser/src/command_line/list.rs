//! Prints the rows of `--list`: owner, selector, path and line, with tabs between them.

use std::io::{self, BufWriter, Write};
use std::path::Path;

use demo_browser::source::{Class, Library, Method, NameSearch, Place};

use super::Question;

/// One line of the list.
struct Row<'a> {
    owner: &'a str,
    /// It is empty for a class.
    selector: &'a str,
    path: &'a Path,
    line: usize,
}

/// Prints the answer to `question`. A reader that stops early, as `head` does, is no error.
pub fn print_list(library: &Library, question: &Question) -> Result<(), String> {
    match write_list(library, question) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot print the list: {error}"))
        }
        _ => Ok(()),
    }
}

fn write_list(library: &Library, question: &Question) -> io::Result<()> {
    let mut out = BufWriter::new(io::stdout().lock());
    if let Some(words) = &question.find {
        write_matches(&mut out, library, words)?;
    } else if let Some(class) = &question.hierarchy {
        write_hierarchy(&mut out, library, class)?;
    } else {
        for method in library.find(&question.query()) {
            Row::of_method(method).write(&mut out)?;
        }
    }
    out.flush()
}

/// Writes what the finder would list.
fn write_matches(out: &mut impl Write, library: &Library, words: &str) -> io::Result<()> {
    let mut search = NameSearch::new(library);
    search.search(words);
    for row in 0..search.row_count() {
        match search.found_at(row) {
            Place::Class(class) => Row::of_class(&class).write(out)?,
            Place::Method(method) => Row::of_method(&method).write(out)?,
        }
    }
    Ok(())
}

/// Writes a row for each class in the hierarchy of `name`, unless the code does not know that name.
fn write_hierarchy(out: &mut impl Write, library: &Library, name: &str) -> io::Result<()> {
    let relatives = library.hierarchy(name);
    let class = library.class_named(name, Path::new(""));
    if class.is_none() && relatives.len() <= 1 && library.methods_of(name).next().is_none() {
        return Ok(());
    }

    let near = class.as_ref().map_or(Path::new(""), Class::path);
    for relative in relatives {
        match library.definition_of(&relative, near) {
            Some(class) => Row::of_class(&class).write(out)?,
            None => Row::of_undefined_class(&relative.name).write(out)?,
        }
    }
    Ok(())
}

impl<'a> Row<'a> {
    fn of_method(method: &'a Method) -> Self {
        Self {
            owner: method.owner(),
            selector: method.selector(),
            path: method.path(),
            line: method.line(),
        }
    }

    fn of_class(class: &'a Class) -> Self {
        Self {
            owner: class.name(),
            selector: "",
            path: class.path(),
            line: class.line(),
        }
    }

    /// Makes the row of a class whose definition has not been read.
    fn of_undefined_class(name: &'a str) -> Self {
        Self {
            owner: name,
            selector: "",
            path: Path::new(""),
            line: 0,
        }
    }

    fn write(&self, out: &mut impl Write) -> io::Result<()> {
        let owner = one_line(self.owner);
        let selector = one_line(self.selector);
        let path = one_line(&self.path.to_string_lossy());
        writeln!(out, "{owner}\t{selector}\t{path}\t{}", self.line)
    }
}

/// Escapes control characters and line separators, so that a name cannot break a row or command the
/// terminal.
pub fn one_line(text: &str) -> String {
    let mut line = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() || matches!(character, '\u{2028}' | '\u{2029}') {
            line.extend(character.escape_default());
        } else {
            line.push(character);
        }
    }
    line
}
