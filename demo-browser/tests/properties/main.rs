//! What holds for every format, whatever the text.

mod round_trips;
#[path = "../support/mod.rs"]
mod support;

use demo_browser::source::{Format, Language, Library, Method};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};
use support::{Scratch, contents};

/// The sample files that the properties are tried on, and the format of each.
const SAMPLES: [(&str, Format); 12] = [
    ("Lantern.sources", Format::Chunks),
    ("Kettle.st", Format::Chunks),
    ("Orchard.cs", Format::Chunks),
    ("Ferry.changes", Format::Chunks),
    ("Sundial.st", Format::Chunks),
    ("Loom.class.st", Format::Tonel),
    ("tonel-pond/Pond/Integer.extension.st", Format::Tonel),
    (
        "Windmill.package/Windmill.class/instance/grind.into..st",
        Format::FileTree,
    ),
    ("Compass.st", Format::Gnu),
    ("owners.rs", Format::Rust),
    ("calls.rs", Format::Rust),
    ("rust-shed/script.rs", Format::Rust),
];

/// A pattern for Smalltalk statements, each of which could be mistaken for a method's end.
const SMALLTALK: &str = concat!(
    r#"( a foo\.| \$\]\.| \$!\.| \$'\.| \$ \.| '[]!"é\n]{0,3}'\.| "[]!'\[\n]{0,3}""#,
    r"| #\( \] \[ \[ \)\.| \[:x \| x\]\.|\n|\t){0,6}",
);
/// The same for Rust.
const RUST: &str = r##"(f\(\);|'\}';|"\}é";|r#"""#;|/\* \} \*/|// \}\n|\n){0,5}"##;
/// A pattern for a jumble of the pieces that the readers look for.
const SCRAPS: &str = concat!(
    r"(fn f|at: |Foo >> |Class \{|!A methodsFor!|A extend \[|A class \[|\]style\[|#category",
    r#"|[a-zA-Z1é←_ \r\n:.;|<>#$'"`!\\(){}\[\]-]){0,40}"#,
);

fn config() -> Config {
    Config {
        cases: 300,
        rng_seed: RngSeed::Fixed(1983),
        failure_persistence: None,
        ..Config::default()
    }
}

/// Saves a sample again, with line ends that the numbers in `picks` choose in turn.
fn change_line_ends(scratch: &Scratch, name: &str, format: Format, picks: &[usize]) {
    let choices: &[&str] = if format == Format::Rust {
        &["\n", "\r\n"]
    } else {
        &["\n", "\r\n", "\r"]
    };
    let mut line_ends = picks
        .iter()
        .cycle()
        .map(|pick| choices[pick % choices.len()]);

    let old = scratch.bytes(name);
    let mut new = Vec::new();
    for (index, &byte) in old.iter().enumerate() {
        match byte {
            b'\r' if old.get(index + 1) == Some(&b'\n') => {}
            b'\r' | b'\n' => new.extend(line_ends.next().unwrap().bytes()),
            _ => new.push(byte),
        }
    }
    scratch.write(name, new);
}

/// Returns the text of `method`, with the statements in its language added at the end.
fn with_statements(method: &Method, smalltalk: &str, rust: &str) -> String {
    let text = method.text();
    if method.language() != Language::Rust {
        return format!("{text}\n. {smalltalk} self done");
    }
    let unclosed = match text.strip_suffix('}') {
        Some(unclosed) => unclosed.into(),
        // A trait's function that has no body gets one.
        None => text.replace(';', "{"),
    };
    // A body that ends in an expression needs the semicolon.
    format!("{unclosed} ;{rust} done() }}")
}

/// Returns whether an edit of `method` may change the method called `label`. The sample function
/// `outer` holds the text of an inner one.
fn is_affected(label: &str, method: &Method) -> bool {
    label == method.to_string() || label == "outer"
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn unchanged_text_leaves_the_file_identical_and_an_edit_changes_no_other_method(
        (sample, which) in any::<(Index, Index)>(),
        picks in prop::collection::vec(0..3_usize, 1..4),
        (smalltalk, rust) in (SMALLTALK, RUST),
    ) {
        let &(name, format) = sample.get(&SAMPLES);
        let scratch = Scratch::with_only(name);
        change_line_ends(&scratch, name, format, &picks);
        let bytes = scratch.bytes(name);
        let before = scratch.read(name);
        let method = which.get(before.methods());
        prop_assert_eq!(method.file().format(), format);

        let unchanged = method.edit(&method.text())?.new;
        prop_assert_eq!(unchanged.file().bytes(), &bytes);
        scratch.writer().accept(method, &method.text())?;
        prop_assert_eq!(scratch.bytes(name), bytes);

        let edited = with_statements(method, &smalltalk, &rust);
        scratch.writer().accept(method, &edited)?;
        let mut expected = contents(&before);
        for (label, text) in &mut expected {
            if is_affected(label, method) {
                *text = text.replace(&method.text(), &edited);
            }
        }
        prop_assert_eq!(contents(&scratch.read(name)), expected);
    }

    #[test]
    fn a_space_typed_at_the_end_of_any_line_adds_one_byte_and_changes_no_other(
        (sample, which, line) in any::<(Index, Index, Index)>(),
        picks in prop::collection::vec(0..3_usize, 1..6),
    ) {
        let &(name, format) = sample.get(&SAMPLES);
        let scratch = Scratch::with_only(name);
        change_line_ends(&scratch, name, format, &picks);
        let before = scratch.bytes(name);
        let library = scratch.read(name);
        let method = which.get(library.methods());

        let mut text = method.text();
        let line_ends: Vec<_> = text.match_indices('\n').map(|(offset, _)| offset).collect();
        // An edit drops style runs on purpose.
        let file = scratch.text(name);
        let has_runs = file.contains("]style[") || file.contains("]lang[");
        prop_assume!(!line_ends.is_empty() && !has_runs);

        text.insert(*line.get(&line_ends), ' ');
        let mut after = method.edit(&text)?.new.file().bytes().to_vec();
        let same_length = before.iter().zip(&after).take_while(|(old, new)| old == new).count();
        prop_assert_eq!(after.remove(same_length), b' ');
        prop_assert_eq!(after, before);
    }

    #[test]
    fn any_text_is_refused_or_disturbs_no_other_method(
        (sample, which) in any::<(Index, Index)>(),
        scraps in SCRAPS,
    ) {
        let &(name, _) = sample.get(&SAMPLES);
        let scratch = Scratch::with_only(name);
        let before = scratch.read(name);
        let method = which.get(before.methods());

        // Only a few scraps, or hardly any text would pass the syntax check.
        let length = scraps.floor_char_boundary(scraps.len() % 7);
        _ = scratch.writer().accept(method, &(method.text() + &scraps[..length]));

        let others = |library: &Library| {
            let mut methods = contents(library);
            methods.retain(|(label, _)| !is_affected(label, method));
            methods
        };
        prop_assert_eq!(others(&scratch.read(name)), others(&before));
    }

    #[test]
    fn no_bytes_panic_a_reader(
        (sample, cut) in any::<(Index, Index)>(),
        noise in prop::collection::vec(any::<u8>(), 0..20),
        scraps in SCRAPS,
    ) {
        let &(name, _) = sample.get(&SAMPLES);
        let scratch = Scratch::with_only(name);
        let bytes = scratch.bytes(name);
        let (start, end) = bytes.split_at(cut.index(bytes.len()));
        for damaged in [
            [start, &noise, end].concat(),
            [start, scraps.as_bytes()].concat(),
            [&noise, end].concat(),
            [scraps.as_bytes(), end].concat(),
        ] {
            scratch.write(name, damaged);
            for method in scratch.read(name).methods().iter() {
                prop_assert!(method.line() > 0);
                prop_assert!(!method.selector().is_empty());
                _ = method.edit(&(method.text() + " "));
            }
        }
    }

    #[test]
    fn any_text_gives_ranges_that_lie_in_it(text in SCRAPS) {
        for language in [Language::Rust, Language::Smalltalk, Language::Smalltalk80] {
            let analysis = language.analyse(&text);
            let mut ranges: Vec<_> = analysis.roles.into_iter().map(|(range, _)| range).collect();
            for reference in analysis.references {
                ranges.extend(reference.parts);
            }
            if let Err(error) = language.check(&text) {
                ranges.push(error.range);
            }
            for range in ranges {
                prop_assert!(text.get(range).is_some());
            }
        }
    }
}
