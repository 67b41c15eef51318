//! Finds a value's fields in what `{:#?}` prints, where each starts a line that is indented once.

use std::fmt::{self, Debug, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// `Debug` is stopped after this many bytes, which take a few milliseconds. A standard collection
/// still steps through its other items, printing nothing. Unwinding would stop that, but would
/// poison any lock that the value holds.
const MOST_PRINTED: usize = 512 * 1024;
const INDENT: &str = "    ";
const SECRET: &str = "(not shown, as this model holds a secret)";
/// Ends a text that was cut short.
pub(super) const MORE: &str = "…";

struct Bounded(String);

impl Write for Bounded {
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

/// All of a small value, and the start of a huge one.
pub(super) fn print(value: &dyn Debug) -> String {
    let mut printed = Bounded(String::new());
    match catch_unwind(AssertUnwindSafe(|| write!(printed, "{value:#?}"))) {
        Ok(Ok(())) => printed.0,
        Ok(Err(_)) => printed.0 + MORE,
        Err(_) => printed.0 + "(Debug panicked here)",
    }
}

/// Only the names of a struct's fields, for a value that holds a secret. Anything else, such as a
/// map's keys or a list's length, could give that away.
pub(super) fn print_names(value: &dyn Debug) -> String {
    let printed = print(value);
    let name = printed
        .lines()
        .next()
        .and_then(|line| line.strip_suffix(" {"));
    let Some(name) = name.filter(|name| name.chars().all(|it| it.is_alphanumeric() || it == '_'))
    else {
        return SECRET.into();
    };
    let lines: String = fields(&printed)
        .map(|(field, _)| format!("{INDENT}{field}: {SECRET},\n"))
        .collect();
    format!("{name} {{\n{lines}}}")
}

pub(super) fn cut_to(mut text: String, length: usize) -> String {
    if text.len() > length {
        text.truncate(text.floor_char_boundary(length));
        text += MORE;
    }
    text
}

/// Each field's name and value. Those with no name are numbered from 0.
pub(super) fn fields(printed: &str) -> impl Iterator<Item = (String, String)> {
    let mut lines = printed
        .lines()
        .skip(1)
        .map_while(|line| line.strip_prefix(INDENT))
        .peekable();
    let entries = std::iter::from_fn(move || {
        let mut entry = lines.next()?.to_owned();
        while let Some(line) = lines.next_if(|line| line.starts_with([' ', ')', ']', '}'])) {
            entry.extend(["\n", line]);
        }
        Some(entry)
    });
    entries.enumerate().map(|(index, entry)| {
        let entry = entry.strip_suffix(',').unwrap_or(&entry);
        split_name(entry).map_or_else(
            || (index.to_string(), entry.into()),
            |(name, value)| (name.into(), value.into()),
        )
    })
}

/// At the first `: ` that is outside quotes and brackets, and on the first line.
fn split_name(entry: &str) -> Option<(&str, &str)> {
    let (mut quote, mut is_escaped) = (None, false);
    for (at, character) in entry.char_indices() {
        match (quote, character) {
            _ if std::mem::take(&mut is_escaped) => {}
            (Some(_), '\\') => is_escaped = true,
            (Some(open), _) if open == character => quote = None,
            (None, '"' | '\'') => quote = Some(character),
            (None, '(' | '[' | '{' | '\n') => return None,
            (None, ':') if entry[at..].starts_with(": ") => {
                return Some((&entry[..at], &entry[at + 2..]));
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
            .map(|(name, value)| format!("{name}={value}"))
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
        assert_eq!(
            fields_of(Jar {
                label: "a: b,\n",
                lid: Some(3)
            }),
            [r#"label="a: b,\n""#, "lid=Some(\n    3,\n)"]
        );
        assert_eq!(
            fields_of(BTreeMap::from([("k\": ", ':')])),
            [r#""k\": "=':'"#]
        );
        assert_eq!(fields_of(["x: y", "'"]), [r#"0="x: y""#, r#"1="'""#]);
        assert_eq!(
            (
                fields_of(1.5),
                fields_of("a\nb"),
                fields_of(Vec::<u8>::new())
            ),
            (vec![], vec![], vec![])
        );
    }

    #[test]
    fn a_value_with_no_end_is_stopped() {
        struct Endless;
        impl Debug for Endless {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                (0..u64::MAX).try_for_each(|n| writeln!(f, "{n}"))
            }
        }
        let printed = print(&Endless);
        assert!(printed.starts_with("0\n1\n") && printed.ends_with(MORE));
    }
}
