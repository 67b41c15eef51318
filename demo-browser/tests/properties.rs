//! What holds for every format, whatever the text.

mod support;

use std::fs;

use demo_browser::source::{Format, Language, Library, Method};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed};
use support::{Scratch, contents};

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
/// Each would end a method early in some format.
const SMALLTALK: &str = r#"( a foo\.| \$\]\.| \$!\.| \$'\.| \$ \.| '[]!"é\n]{0,3}'\.| "[]!'\[\n]{0,3}"| #\( \] \[ \[ \)\.| \[:x \| x\]\.|\n|\t){0,6}"#;
const RUST: &str = r##"(f\(\);|'\}';|"\}é";|r#"""#;|/\* \} \*/|// \}\n|\n){0,5}"##;
const SCRAPS: &str = r##"(fn f|at: |Foo >> |Class \{|!A methodsFor!|A extend \[|A class \[|\]style\[|#category|[a-zA-Z1é←_ \r\n:.;|<>#$'"`!\\(){}\[\]-]){0,40}"##;

/// Saves a sample again with line ends picked from `ends` in turn.
fn with_line_ends(scratch: &Scratch, (name, format): (&str, Format), ends: &[usize]) {
    let unify = |byte: u8| if byte == b'\r' { b'\n' } else { byte };
    let old = scratch.bytes(name);
    let bytes: Vec<_> = (0..old.len())
        .filter(|&at| !old[at..].starts_with(b"\r\n"))
        .map(|at| unify(old[at]))
        .collect();
    let choices: &[&[u8]] = if format == Format::Rust {
        &[b"\n", b"\r\n"]
    } else {
        &[b"\n", b"\r\n", b"\r"]
    };
    let mut ends = ends.iter().cycle().map(|&end| choices[end % choices.len()]);
    let pieces = bytes.chunks(1).map(|byte| {
        if byte == b"\n" {
            ends.next().unwrap()
        } else {
            byte
        }
    });
    scratch.write(name, pieces.collect::<Vec<_>>().concat());
}

fn edited(method: &Method, smalltalk: &str, rust: &str) -> String {
    let text = method.text();
    match method.language() {
        Language::Rust => {
            format!(
                "{} {rust} done() }}",
                text.strip_suffix('}')
                    .map_or(text.replace(';', "{"), String::from)
            )
        }
        _ => format!("{text}\n. {smalltalk} self done"),
    }
}

proptest! {
    #![proptest_config(Config { cases: 300, rng_seed: RngSeed::Fixed(1983), failure_persistence: None, ..Config::default() })]

    #[test]
    fn unchanged_text_leaves_the_file_identical_and_an_edit_changes_no_other_method(
        (sample, which) in any::<(Index, Index)>(),
        ends in prop::collection::vec(0..3_usize, 1..4),
        (smalltalk, rust) in (SMALLTALK, RUST),
    ) {
        let (scratch, &(name, format)) = (Scratch::new(), sample.get(&SAMPLES));
        with_line_ends(&scratch, (name, format), &ends);
        let (bytes, before) = (scratch.bytes(name), scratch.read(name));
        let method = which.get(before.methods());
        prop_assert_eq!(method.file().format(), format);
        prop_assert_eq!(&method.edit(&method.text())?.bytes, &bytes);
        scratch.scribe().accept(method, &method.text())?;
        prop_assert_eq!(scratch.bytes(name), bytes);

        // A Rust body that ends in an expression needs its semicolon.
        let text = edited(method, &smalltalk, &format!(";{rust}"));
        scratch.scribe().accept(method, &text)?;
        // An outer function holds the text of an inner one.
        let expected = contents(&before).into_iter().map(|(label, old)| {
            let is_it = label == method.to_string() || label == "outer";
            (label, if is_it { old.replace(&method.text(), &text) } else { old })
        });
        prop_assert_eq!(contents(&scratch.read(name)), Vec::from_iter(expected));
    }

    #[test]
    fn a_space_typed_at_the_end_of_any_line_adds_one_byte_and_changes_no_other(
        (sample, which, line) in any::<(Index, Index, Index)>(),
        ends in prop::collection::vec(0..3_usize, 1..6),
    ) {
        let (scratch, &(name, format)) = (Scratch::new(), sample.get(&SAMPLES));
        with_line_ends(&scratch, (name, format), &ends);
        let before = scratch.bytes(name);
        let library = scratch.read(name);
        let method = which.get(library.methods());
        let mut text = method.text();
        let line_ends: Vec<_> = text.match_indices('\n').map(|(at, _)| at).collect();
        // An edit drops style runs on purpose.
        let has_runs = ["]style[", "]lang["].iter().any(|start| scratch.text(name).contains(start));
        prop_assume!(!line_ends.is_empty() && !has_runs);
        text.insert(*line.get(&line_ends), ' ');
        let mut after = method.edit(&text)?.bytes;
        let at = before.iter().zip(&after).take_while(|(old, new)| old == new).count();
        prop_assert_eq!(after.remove(at), b' ');
        prop_assert_eq!(after, before);
    }

    #[test]
    fn any_text_is_refused_or_disturbs_no_other_method((sample, which) in any::<(Index, Index)>(), scraps in SCRAPS) {
        let (scratch, &(name, _)) = (Scratch::new(), sample.get(&SAMPLES));
        let before = scratch.read(name);
        let method = which.get(before.methods());
        let text = method.text() + &scraps[..scraps.floor_char_boundary(scraps.len() % 7)];
        _ = scratch.scribe().accept(method, &text);
        let others = |it: &Library| Vec::from_iter(contents(it).into_iter().filter(|it| it.0 != method.to_string() && it.0 != "outer"));
        prop_assert_eq!(others(&scratch.read(name)), others(&before));
    }

    #[test]
    fn no_bytes_panic_a_reader(
        (sample, cut) in any::<(Index, Index)>(),
        noise in prop::collection::vec(any::<u8>(), 0..20),
        scraps in SCRAPS,
    ) {
        let (scratch, &(name, _)) = (Scratch::new(), sample.get(&SAMPLES));
        let bytes = scratch.bytes(name);
        let (start, end) = bytes.split_at(cut.index(bytes.len()));
        for parts in [[start, &noise, end], [start, scraps.as_bytes(), b""], [&noise, end, b""], [scraps.as_bytes(), end, b""]] {
            fs::write(scratch.path(name), parts.concat())?;
            for method in scratch.read(name).methods().iter() {
                prop_assert!(method.line() > 0 && !method.selector().is_empty());
                _ = method.edit(&(method.text() + " "));
            }
        }
    }

    #[test]
    fn any_text_gives_ranges_that_lie_in_it(text in SCRAPS) {
        for language in [Language::Rust, Language::Smalltalk, Language::Smalltalk80] {
            let (analysis, error) = (language.analyse(&text), language.check(&text).err().map(|it| it.range));
            let ranges = analysis.roles.iter().map(|(range, _)| range).chain(analysis.references.iter().flat_map(|it| &it.parts));
            prop_assert!(ranges.chain(&error).cloned().all(|range| text.get(range).is_some()));
        }
    }
}
