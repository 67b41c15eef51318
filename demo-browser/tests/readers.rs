//! The source readers, beyond the cases in `sources/expected.json`.

mod support;

use demo_browser::source::{Library, Query, Sources};
use support::{Scratch, contents};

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
        assert_eq!(
            labels(
                &format!("impl T for {written} {{ fn f() {{}} }}"),
                &Query::All
            ),
            [format!("{owner}::f")]
        );
    }
    assert_eq!(
        labels("fn outer() { impl Jar { fn f() {} } }", &Query::All),
        ["Jar::f", "outer"]
    );
}

#[test]
fn only_calls_and_paths_used_as_values_make_senders() {
    let is_sender = |body: &str| {
        !labels(
            &format!("fn user() {{ {body} }}"),
            &Query::Senders("f".into()),
        )
        .is_empty()
    };
    for call in [
        "f::<u8>()",
        "x.f::<u8>()",
        "<T as U>::f()",
        "g(T::f)",
        "m!(g(T::f))",
        "m![[x.f::<u8>()]]",
        "|| r#f()",
    ] {
        assert!(is_sender(call), "{call}");
    }
    for other in [
        "use a::f;",
        "x.f",
        "g(f)",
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
    let library = Library::from_texts([(
        "x.rs",
        "//// plain\n/** doc */\n// between\n#[a]\nfn f() {}\n#[b] struct S;\nfn g() {}",
    )]);
    assert_eq!(
        library
            .find(&Query::All)
            .map(|method| method.line())
            .collect::<Vec<_>>(),
        [2, 7]
    );
}

#[test]
fn files_as_people_save_them_give_the_same_methods() {
    let scratch = Scratch::new();
    let utf16 = |text: &str| {
        text.encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect::<Vec<_>>()
    };
    for (name, clean) in [
        ("a b é.st", "!A methodsFor: 'x'!\ngröße\n\t^1! !\n"),
        ("t.st", "Class { #name : #A }\nA >> größe [\n\t^1\n]\n"),
        ("g.st", "A extend [\ngröße [\n\t^1\n]\n]\n"),
        ("r.rs", "// note\nfn größe() {\n}\n"),
    ] {
        scratch.write(name, clean);
        let (expected, marked) = (contents(&scratch.read(name)), format!("\u{feff}{clean}"));
        let latin1 = clean.chars().map(|c| c as u8).collect();
        let mac = encoding_rs::MACINTOSH.encode(clean).0.into();
        let cr = clean.replace('\n', "\r");
        let texts = [&marked, &cr, &clean.replace('\n', "\r\n"), clean.trim_end()].map(Vec::from);
        for bytes in texts
            .into_iter()
            .chain([utf16(&marked), utf16(clean), latin1, mac])
        {
            scratch.write(name, &bytes);
            assert_eq!(
                (contents(&scratch.read(name)), expected.len()),
                (expected.clone(), 1),
                "{bytes:?}"
            );
        }
    }
}

#[test]
fn a_guess_that_shows_in_a_name_is_mentioned_and_an_encoding_settles_it() {
    let scratch = Scratch::new();
    assert!(
        scratch
            .method("Kettle.st", "boil")
            .text()
            .contains("\"Thé, s'il vous plaît\"\n")
    );
    scratch.write("a.st", b"!A methodsFor!\n\xe4\xe0 ^1! !");
    assert!(scratch.read("a.st").problems()[0].contains("--encoding"));
    let library = Sources::new(vec![scratch.path("a.st")], "windows-1251".parse().ok())
        .unwrap()
        .read();
    assert_eq!(
        (library.methods()[0].selector(), library.problems()),
        ("да", &[][..])
    );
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
    assert!(
        ["C.cs", "page.st"]
            .map(|name| scratch.read(name))
            .iter()
            .all(|it| it.methods().is_empty() && it.problems().is_empty())
    );
}

#[test]
fn each_format_gives_a_category_a_side_and_a_protocol() {
    let scratch = Scratch::new();
    for (name, selector, expected) in [
        (
            "Kettle.st",
            "accent",
            ("Kitchen-Café", false, "it's private!"),
        ),
        (
            "Loom.class.st",
            "brackets",
            ("Mill-Core", false, "odd ] } name"),
        ),
        (
            "tonel-pond/Pond/Integer.extension.st",
            "ripples",
            ("Pond", false, "*Pond"),
        ),
        (
            "Windmill.package",
            "grind:into:",
            ("Windmill", false, "milling"),
        ),
        (
            "Compass.st",
            "facing:",
            ("Survey", true, "instance creation"),
        ),
    ] {
        let it = scratch.method(name, selector);
        assert_eq!(
            (&*it.category(), it.is_class_side(), it.protocol()),
            expected
        );
    }
    let rust = Library::from_texts([(
        "a.rs",
        "impl a::T for J { fn f(self: Box<Self>) {} fn g(&self) {} fn h(x: u8) {} }",
    )]);
    let sides = Vec::from_iter(
        rust.methods()
            .iter()
            .map(|it| (it.protocol(), it.is_class_side())),
    );
    assert_eq!(sides, [("T", false), ("T", false), ("T", true)]);
}

#[test]
fn a_broken_or_oversized_file_is_named_and_hides_no_other_and_ignored_ones_are_not_read() {
    let scratch = Scratch::new();
    let before = scratch.read("");
    scratch.write("cut.st", "Class { }\nA >> b [ ^1 ]\nA >> c [ [");
    scratch.write("cut-gnu.st", "A extend [\n b [ ^1 ]\n c [ 'x ] ]");
    std::fs::File::create(scratch.path("huge.st"))
        .unwrap()
        .set_len((256 << 20) + 1)
        .unwrap();
    scratch.write(".gitignore", "skipped.*");
    scratch.write("skipped.rs", "fn f() {}");
    let after = scratch.read("");
    assert_eq!(
        (after.methods().len(), after.problems().len()),
        (before.methods().len() + 2, before.problems().len() + 3)
    );
    for part in [
        "cut.st:3: this bracket is never closed",
        "cut-gnu.st:3: ",
        "huge.st: it is larger than 256 MiB",
    ] {
        assert!(
            after.problems().iter().any(|it| it.contains(part)),
            "{part}: {:?}",
            after.problems()
        );
    }
}

#[test]
fn nesting_beyond_1000_is_refused_and_never_overflows_the_stack() {
    for (depth, expected) in [(998, (4, 0)), (1001, (0, 4)), (50_000, (0, 4))] {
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
            .filter(|it| it.contains("more than 1,000 deep"))
            .count();
        assert_eq!((library.methods().len(), refusals), expected);
    }
}

#[test]
fn an_old_gnu_file_with_single_bangs_in_its_strings_is_read_whole() {
    let library = Library::from_texts([("a.st", "!A methodsFor: 'x'!\nb ^'Hi! there'!\nc ^2! !")]);
    assert_eq!(
        Vec::from_iter(library.methods().iter().map(|it| it.text())),
        ["b ^'Hi! there'", "c ^2"]
    );
    assert!(library.problems()[0].contains("will not be written"));
}
