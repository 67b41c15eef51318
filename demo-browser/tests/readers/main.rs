//! The source readers, beyond the cases in `sources/expected.json`.

mod classes;
mod dialects;
mod finding_files;
mod rust;
#[path = "../support/mod.rs"]
mod support;

use std::fs::File;

use demo_browser::source::{Library, Method, Query, Sources};
use smalltalk_mvc::tools::TextEncoding;
use support::{Scratch, contents};

/// Returns the labels of the functions in `rust` that `query` finds.
fn labels(rust: &str, query: &Query) -> Vec<String> {
    Library::from_texts([("x.rs", rust)])
        .find(query)
        .map(ToString::to_string)
        .collect()
}

#[test]
fn an_owner_is_the_bare_name_of_the_type() {
    for (written, owner) in [
        ("Box<Jar>", "Box"),
        ("dyn Sing + Send", "Sing"),
        ("&'a mut a::Jar<T>", "Jar"),
        ("[u8]", "[u8]"),
        ("u8", "u8"),
    ] {
        let rust = format!("impl T for {written} {{ fn f() {{}} }}");
        assert_eq!(labels(&rust, &Query::All), [format!("{owner}::f")]);
    }
    assert_eq!(
        labels("fn outer() { impl Jar { fn f() {} } }", &Query::All),
        ["Jar::f", "outer"]
    );
}

#[test]
fn only_calls_and_paths_used_as_values_make_senders() {
    let is_sender = |body: &str| {
        let rust = format!("fn user() {{ {body} }}");
        !labels(&rust, &Query::Senders("f".into())).is_empty()
    };
    for call in [
        "f::<u8>()",
        "x.f::<u8>()",
        "<T as U>::f()",
        "g(T::f)",
        "g(f)",
        "m!(g(T::f))",
        "m![[x.f::<u8>()]]",
        "|| r#f()",
    ] {
        assert!(is_sender(call), "{call}");
    }
    for other in [
        "use a::f;",
        "x.f",
        "g(&f)",
        "f::g()",
        "a::f!()",
        "m!(x.f, f::g(), fn f())",
        "let a::f(x) = y;",
        "let _: a::f;",
    ] {
        assert!(!is_sender(other), "{other}");
    }
}

#[test]
fn a_function_starts_at_its_doc_comment_and_not_at_a_plain_one() {
    let rust = "//// plain\n/** doc */\n// between\n#[a]\nfn f() {}\n#[b] struct S;\nfn g() {}";
    let library = Library::from_texts([("x.rs", rust)]);
    let lines: Vec<_> = library.find(&Query::All).map(Method::line).collect();
    assert_eq!(lines, [2, 7]);
}

#[test]
fn files_as_people_save_them_give_the_same_methods() {
    let scratch = Scratch::new();
    for (name, clean) in [
        ("a b é.st", "!A methodsFor: 'x'!\ngröße\n\t^1! !\n"),
        ("t.st", "Class { #name : #A }\nA >> größe [\n\t^1\n]\n"),
        ("g.st", "A extend [\ngröße [\n\t^1\n]\n]\n"),
        ("r.rs", "// note\nfn größe() {\n}\n"),
    ] {
        scratch.write(name, clean);
        let expected = contents(&scratch.read(name));
        assert_eq!(expected.len(), 1);

        let marked = format!("\u{feff}{clean}");
        for (text, encoding) in [
            (marked.as_str(), TextEncoding::UTF_8),
            (&clean.replace('\n', "\r"), TextEncoding::UTF_8),
            (&clean.replace('\n', "\r\n"), TextEncoding::UTF_8),
            (clean.trim_end(), TextEncoding::UTF_8),
            (&marked, TextEncoding::UTF_16LE),
            (clean, TextEncoding::UTF_16LE),
            (clean, TextEncoding::LATIN_1),
            (clean, TextEncoding::MAC_ROMAN),
        ] {
            scratch.write(name, encoding.encode(text).unwrap());
            assert_eq!(
                contents(&scratch.read(name)),
                expected,
                "{text:?} in {encoding}"
            );
        }
    }
}

#[test]
fn a_guess_that_shows_in_a_name_is_mentioned_and_an_encoding_settles_it() {
    let scratch = Scratch::new();
    let boil = scratch.method("Kettle.st", "boil");
    assert!(boil.text().contains("\"Thé, s'il vous plaît\"\n"));

    scratch.write("a.st", b"!A methodsFor!\n\xe4\xe0 ^1! !");
    assert!(scratch.read("a.st").problems()[0].contains("--encoding"));

    let cyrillic = TextEncoding::from_name("windows-1251");
    let library = Sources::new(vec![scratch.path("a.st")], cyrillic)
        .unwrap()
        .read();
    assert_eq!(library.methods()[0].selector(), "да");
    assert!(library.problems().is_empty());
}

#[test]
fn a_format_is_told_by_content_and_strangers_give_no_rows() {
    let scratch = Scratch::new();
    for name in ["Loom.class.st", "Compass.st", "Kettle.st", "calls.rs"] {
        scratch.write("renamed.txt", scratch.bytes(name));
        assert_eq!(
            contents(&scratch.read("renamed.txt")),
            contents(&scratch.read(name))
        );
    }
    scratch.write(
        "C.cs",
        "class C { int[] F(bool b) { return !b ? x[0] : null; } } // it's C#",
    );
    scratch.write("page.st", "page(title) ::= <<\n<h1>$title$!</h1> [x]\n>>");
    for name in ["C.cs", "page.st"] {
        let library = scratch.read(name);
        assert!(library.methods().is_empty());
        assert!(library.problems().is_empty());
    }
}

#[test]
fn each_format_gives_a_category_a_side_and_a_protocol() {
    let scratch = Scratch::new();
    let accent = scratch.method("Kettle.st", "accent");
    assert_eq!(accent.category(), "Kitchen-Café");
    assert_eq!(accent.protocol(), "it's private!");
    assert!(!accent.is_class_side());

    let brackets = scratch.method("Loom.class.st", "brackets");
    assert_eq!(brackets.category(), "Mill-Core");
    assert_eq!(brackets.protocol(), "odd ] } name");
    assert!(!brackets.is_class_side());

    let ripples = scratch.method("tonel-pond/Pond/Integer.extension.st", "ripples");
    assert_eq!(ripples.category(), "Pond");
    assert_eq!(ripples.protocol(), "*Pond");
    assert!(!ripples.is_class_side());

    let grind = scratch.method("Windmill.package", "grind:into:");
    assert_eq!(grind.category(), "Windmill");
    assert_eq!(grind.protocol(), "milling");
    assert!(!grind.is_class_side());

    let facing = scratch.method("Compass.st", "facing:");
    assert_eq!(facing.category(), "Survey");
    assert_eq!(facing.protocol(), "instance creation");
    assert!(facing.is_class_side());

    let rust = "impl a::T for J { fn f(self: Box<Self>) {} fn g(&self) {} fn h(x: u8) {} }";
    let library = Library::from_texts([("a.rs", rust)]);
    let sides: Vec<_> = library
        .methods()
        .iter()
        .map(|method| (method.protocol(), method.is_class_side()))
        .collect();
    assert_eq!(sides, [("T", false), ("T", false), ("T", true)]);
}

#[test]
fn a_broken_or_oversized_file_is_named_and_hides_no_other_and_ignored_ones_are_not_read() {
    let scratch = Scratch::new();
    let before = scratch.read("");
    scratch.write("cut.st", "Class { }\nA >> b [ ^1 ]\nA >> c [ [");
    scratch.write("cut-gnu.st", "A extend [\n b [ ^1 ]\n c [ 'x ] ]");
    File::create(scratch.path("huge.st"))
        .unwrap()
        .set_len((256 << 20) + 1)
        .unwrap();
    scratch.write(".gitignore", "skipped.*");
    scratch.write("skipped.rs", "fn f() {}");
    let after = scratch.read("");
    assert_eq!(after.methods().len(), before.methods().len() + 2);
    assert_eq!(after.problems().len(), before.problems().len() + 3);
    for part in [
        "cut.st:3: this bracket is never closed",
        "cut-gnu.st:3: ",
        "huge.st: it is larger than 256 MiB",
    ] {
        assert!(
            after
                .problems()
                .iter()
                .any(|problem| problem.contains(part)),
            "{part}: {:?}",
            after.problems()
        );
    }
}

#[test]
fn nesting_beyond_1000_is_refused_and_never_overflows_the_stack() {
    for (depth, expected_refusals) in [(998, 0), (1001, 4), (50_000, 4)] {
        let nested = "(".repeat(depth) + "a foo" + &")".repeat(depth);
        let library = Library::from_texts([
            ("x.rs", &*format!("fn f() {{ m!{nested} }}")),
            ("x.st", &format!("!A methodsFor!m {nested}! !")),
            ("t.st", &format!("Class {{}} A >> m [ #{nested} ]")),
            ("g.st", &format!("A extend [ m [ {nested} ] ]")),
        ]);
        let refusals = library
            .problems()
            .iter()
            .filter(|problem| problem.contains("more than 1,000 deep"))
            .count();
        assert_eq!(refusals, expected_refusals);
        assert_eq!(library.methods().len(), 4 - expected_refusals);
    }
}

#[test]
fn an_old_gnu_file_with_single_bangs_in_its_strings_is_read_whole() {
    let library = Library::from_texts([("a.st", "!A methodsFor: 'x'!\nb ^'Hi! there'!\nc ^2! !")]);
    let texts: Vec<_> = library.methods().iter().map(Method::text).collect();
    assert_eq!(texts, ["b ^'Hi! there'", "c ^2"]);
    assert!(library.problems()[0].contains("will not be written"));
}
