//! Reading gettext's PO files.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::*;

const FILE: &str = r#"# A translator's comment
#, fuzzy
msgid ""
msgstr ""
"Language: de\n"
"Plural-Forms: nplurals=2; "
"plural=(n != 1);\n"

#: src/main.rs:3
msgid "Open"
msgstr "Öffnen"

msgctxt "state"
msgid "Open"
msgstr "Offen"

#, fuzzy, python-brace-format
#| msgid "Safe"
msgid "Save {name}"
msgstr "Sicher"

msgid "Later"
msgstr ""

#, fuzzy
#~ msgid "Gone"
#~ msgstr "Weg"

msgid ""
"Two\n"
"lines"
  msgstr   "\"Zwei\"\n"
    "\tZeilen \\ # so"
"#;

#[test]
fn contexts_escapes_and_long_texts_are_read_and_guesses_are_not() {
    let from_windows = format!("\u{feff}{}", FILE.replace('\n', "\r\n"));
    for text in [FILE, &from_windows] {
        let _app = speaking(text);
        assert_eq!(tr("Open"), "Öffnen");
        assert_eq!(tr_in("state", "Open"), "Offen");
        assert_eq!(tr_in("door", "Open"), "Open");
        assert_eq!(tr("Two\nlines"), "\"Zwei\"\n\tZeilen \\ # so");
        for english in ["Save {name}", "Later", "Gone", ""] {
            assert_eq!(tr(english), english);
        }
    }
}

#[test]
fn the_template_translates_nothing() {
    let _app = speaking(include_str!("../../po/smalltalk-mvc.pot"));
    assert_eq!(tr("Cancel"), "Cancel");
}

/// Returns a file whose one entry, at line 3, has the forms "0: {count}", "1: {count}" and so on.
fn with_plurals(form_count: usize, rule: &str) -> String {
    let mut lines = vec![
        r#"msgid """#.to_owned(),
        format!(r#"msgstr "Plural-Forms: nplurals={form_count}; plural={rule};\n""#),
        r#"msgid "a file""#.to_owned(),
        r#"msgid_plural "{count} files""#.to_owned(),
    ];
    lines.extend((0..form_count).map(|form| format!(r#"msgstr[{form}] "{form}: {{count}}""#)));
    lines.join("\n")
}

fn files(count: usize) -> String {
    tr_plural("a file", "{count} files", count, &[])
}

#[test]
fn the_headers_rule_picks_the_plural_form() {
    let russian = "(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) \
        ? 1 : 2)";
    let arabic = "n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5";
    let counts = [0, 1, 2, 5, 11, 21, 22, 102, 112];
    for (form_count, rule, forms) in [
        (1, "0", [0; 9]),
        (2, "n > 1", [0, 0, 1, 1, 1, 1, 1, 1, 1]),
        (
            2,
            "!(n * 2 - n - n / 1 + n == 1)",
            [1, 0, 1, 1, 1, 1, 1, 1, 1],
        ),
        (3, russian, [2, 0, 1, 2, 2, 0, 1, 1, 2]),
        (6, arabic, [0, 1, 2, 3, 4, 4, 4, 5, 4]),
    ] {
        let _app = speaking(&with_plurals(form_count, rule));
        for (count, form) in counts.into_iter().zip(forms) {
            assert_eq!(files(count), format!("{form}: {count}"), "{rule}");
        }
    }
}

#[test]
fn a_rule_that_gives_no_form_leaves_the_english() {
    for rule in ["n", "n % 0", "1 - n"] {
        let _app = speaking(&with_plurals(2, rule));
        assert_eq!(files(7), "7 files", "{rule}");
    }
}

#[test]
fn a_mistake_is_refused_with_its_line() {
    let deep = format!("{}n{}", "(".repeat(100_000), ")".repeat(100_000));
    let no_rule = "line 3: a plural needs a valid Plural-Forms in the header";
    for (text, message) in [
        ("\n\n<html>", "line 3: expected a text in double quotes"),
        (
            "msgid \"a\"\nmsgstr \"b",
            "line 2: the closing quote is missing",
        ),
        (
            "msgid \"a\"b\"",
            "line 1: something follows the closing quote: write \\\" for a quote",
        ),
        (
            "msgid \"a\\q\"",
            "line 1: an unknown escape: write \\\\ for a backslash",
        ),
        ("\"a\"", "line 1: expected msgid"),
        (
            "msgid \"a\"\nmsgstr \"b\"\nmsgstr \"c\"",
            "line 3: expected msgid",
        ),
        (
            "#\nmsgid \"a\"\nmsgid \"b\"",
            "line 2: this entry has no msgstr",
        ),
        (
            "msgid \"a\"\nmsgstr \"b\"\nmsgid \"a\"\nmsgstr \"c\"",
            "line 3: this phrase is translated twice",
        ),
        (
            "msgid \"{a}\"\nmsgstr \"{b}\"",
            "line 1: \"{b}\" must have the same {placeholders} as \"{a}\"",
        ),
        (&with_plurals(2, "n !="), no_rule),
        (&with_plurals(2, &deep), no_rule),
        (
            &with_plurals(2, "n != 1").replace("nplurals=2", "nplurals=3"),
            "line 3: the header asks for 3 plural forms",
        ),
    ] {
        assert_eq!(Language::from_po(text).unwrap_err().to_string(), message);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn a_damaged_file_is_read_or_refused_at_a_line_that_it_has(
        start in 0..FILE.len(),
        length in 0..20_usize,
        inserted in "[\"\\\\#n?(ö \n]{0,3}",
    ) {
        let mut text = FILE.to_owned();
        let range = FILE.floor_char_boundary(start)..FILE.floor_char_boundary(start + length);
        text.replace_range(range, &inserted);
        if let Err(error) = Language::from_po(&text) {
            prop_assert!((1..=text.lines().count()).contains(&error.line));
        }
    }
}
