//! Finds a value's fields in what `{:#?}` prints, where each starts a line that is indented once.

use std::fmt::{self, Debug, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// `Debug` is stopped after this many bytes, which take a few milliseconds. A standard collection
/// still steps through its other items, printing nothing. Unwinding would stop that, but would
/// poison any lock that the value holds.
const MOST_PRINTED: usize = 512 * 1024;
/// What `{:#?}` puts before a line for each level of nesting.
const INDENT: &str = "    ";
/// Stands for a value in a model that holds a secret.
const SECRET: &str = "(not shown, as this model holds a secret)";
/// Ends a text that was cut short.
pub(super) const MORE: &str = "…";

/// A buffer that takes [`MOST_PRINTED`] bytes, and fails a write that would pass that.
struct BoundedBuffer(String);

impl Write for BoundedBuffer {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let fits = text.floor_char_boundary(MOST_PRINTED - self.0.len());
        self.0.push_str(&text[..fits]);
        if fits == text.len() {
            Ok(())
        } else {
            Err(fmt::Error)
        }
    }
}

/// Prints all of a small value, or the start of a huge one. A panic in `Debug` ends the text.
pub(super) fn print(value: &dyn Debug) -> String {
    let mut printed = BoundedBuffer(String::new());
    match catch_unwind(AssertUnwindSafe(|| write!(printed, "{value:#?}"))) {
        Ok(Ok(())) => printed.0,
        Ok(Err(_)) => printed.0 + MORE,
        Err(_) => printed.0 + "(Debug panicked here)",
    }
}

/// Prints only the names of a struct's fields, for a value that holds a secret. Anything else, such
/// as a map's keys or a list's length, could give the secret away.
pub(super) fn print_names(value: &dyn Debug) -> String {
    let printed = print(value);
    let Some(name) = struct_name(&printed) else {
        return SECRET.into();
    };

    let mut lines = vec![format!("{name} {{")];
    for field in fields(&printed) {
        lines.push(format!("{INDENT}{}: {SECRET},", field.name));
    }
    lines.push("}".into());
    lines.join("\n")
}

/// Returns the type's name, if `printed` is a struct with named fields.
fn struct_name(printed: &str) -> Option<&str> {
    let name = printed.lines().next()?.strip_suffix(" {")?;
    let is_identifier = name
        .chars()
        .all(|letter| letter.is_alphanumeric() || letter == '_');
    is_identifier.then_some(name)
}

/// Shortens `text` to at most `length` bytes, and marks the cut with [`MORE`].
pub(super) fn cut_to(mut text: String, length: usize) -> String {
    if text.len() > length {
        text.truncate(text.floor_char_boundary(length));
        text += MORE;
    }
    text
}

/// A field of a struct, an entry of a map, or an item of a list or a tuple.
pub(super) struct PrintedField {
    /// Its name or key. One that has neither is numbered from 0.
    pub name: String,
    pub value: String,
}

/// Returns the fields of the value that printed as `printed`.
pub(super) fn fields(printed: &str) -> impl Iterator<Item = PrintedField> {
    entries(printed).enumerate().map(|(index, entry)| {
        let entry = entry.strip_suffix(',').unwrap_or(&entry);
        match split_name(entry) {
            Some((name, value)) => PrintedField {
                name: name.into(),
                value: value.into(),
            },
            None => PrintedField {
                name: index.to_string(),
                value: entry.into(),
            },
        }
    })
}

/// Returns the text of each field, with one level of indentation removed.
fn entries(printed: &str) -> impl Iterator<Item = String> {
    let mut lines = printed
        .lines()
        .skip(1)
        .map_while(|line| line.strip_prefix(INDENT))
        .peekable();

    std::iter::from_fn(move || {
        let mut entry = lines.next()?.to_owned();
        // A line that is indented further, or that closes a bracket, belongs to the same field.
        while let Some(line) = lines.next_if(|line| line.starts_with([' ', ')', ']', '}'])) {
            entry.push('\n');
            entry.push_str(line);
        }
        Some(entry)
    })
}

/// Splits `entry` into a name and a value, at the first `: ` that is outside quotes. Returns `None`
/// if a bracket or the end of the line comes first.
fn split_name(entry: &str) -> Option<(&str, &str)> {
    let mut open_quote = None;
    let mut characters = entry.char_indices();
    while let Some((offset, character)) = characters.next() {
        match (open_quote, character) {
            (Some(_), '\\') => {
                // Skip the escaped character.
                characters.next();
            }
            (Some(quote), _) if quote == character => open_quote = None,
            (None, '"' | '\'') => open_quote = Some(character),
            (None, '(' | '[' | '{' | '\n') => return None,
            (None, ':') => {
                if let Some(value) = entry[offset..].strip_prefix(": ") {
                    return Some((&entry[..offset], value));
                }
            }
            _ => {}
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;

    fn fields_of(value: impl Debug) -> Vec<String> {
        fields(&print(&value))
            .map(|PrintedField { name, value }| format!("{name}={value}"))
            .collect()
    }

    #[test]
    fn structs_maps_and_lists_have_fields_and_plain_values_have_none() {
        #[derive(Debug)]
        #[expect(dead_code, reason = "only printed")]
        struct Jar {
            label: &'static str,
            lid: Option<u8>,
        }

        let jar = Jar {
            label: "a: b,\n",
            lid: Some(3),
        };
        assert_eq!(
            fields_of(jar),
            [r#"label="a: b,\n""#, "lid=Some(\n    3,\n)"]
        );
        assert_eq!(
            fields_of(BTreeMap::from([("k\": ", ':')])),
            [r#""k\": "=':'"#]
        );
        assert_eq!(fields_of(["x: y", "'"]), [r#"0="x: y""#, r#"1="'""#]);

        assert!(fields_of(1.5).is_empty());
        assert!(fields_of("a\nb").is_empty());
        assert!(fields_of(Vec::<u8>::new()).is_empty());
    }

    #[test]
    fn a_value_with_no_end_is_stopped() {
        struct Endless;
        impl Debug for Endless {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                for number in 0..u64::MAX {
                    writeln!(f, "{number}")?;
                }
                Ok(())
            }
        }
        let printed = print(&Endless);
        assert!(printed.starts_with("0\n1\n") && printed.ends_with(MORE));
    }
}
