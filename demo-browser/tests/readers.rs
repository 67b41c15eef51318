//! The source readers, beyond the cases in `sources/expected.json`.

use std::path::PathBuf;

use demo_browser::source::{Language, Library, Query};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn labels(rust: &str, query: &Query) -> Vec<String> {
    Library::from_texts([("x.rs", rust)]).find(query).map(ToString::to_string).collect()
}

#[test]
fn an_owner_is_the_bare_name_of_the_type() {
    for (written, owner) in
        [("Box<Jar>", "Box"), ("dyn Sing + Send", "Sing"), ("&'a mut a::Jar<T>", "Jar"), ("[u8]", "[u8]"), ("u8", "u8")]
    {
        assert_eq!(labels(&format!("impl T for {written} {{ fn f() {{}} }}"), &Query::All), [format!("{owner}::f")]);
    }
    assert_eq!(labels("fn outer() { impl Jar { fn f() {} } }", &Query::All), ["Jar::f", "outer"]);
}

#[test]
fn only_calls_and_paths_used_as_values_make_senders() {
    let is_sender = |body: &str| !labels(&format!("fn user() {{ {body} }}"), &Query::Senders("f".into())).is_empty();
    for call in ["f::<u8>()", "x.f::<u8>()", "<T as U>::f()", "g(T::f)", "m!(g(T::f))", "m![[x.f::<u8>()]]", "|| r#f()"]
    {
        assert!(is_sender(call), "{call}");
    }
    for other in
        ["use a::f;", "x.f", "g(f)", "f::g()", "a::f!()", "m!(x.f, f::g(), fn f())", "let a::f(x) = y;", "let _: a::f;"]
    {
        assert!(!is_sender(other), "{other}");
    }
}

#[test]
fn a_function_starts_at_its_doc_comment_and_not_at_a_plain_one() {
    let library = Library::from_texts([(
        "x.rs",
        "//// plain\n/** doc */\n// between\n#[a]\nfn f() {}\n#[b] struct S;\nfn g() {}",
    )]);
    assert_eq!(library.find(&Query::All).map(|method| method.line()).collect::<Vec<_>>(), [2, 7]);
}

#[test]
fn an_old_squeak_file_is_mac_roman() {
    let library = Library::read(&[PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("tests/sources/Kettle.st")]).unwrap();
    let boil = Query::Implementors("boil".into());
    assert!(library.find(&boil).next().unwrap().text().contains("\"Thé, s'il vous plaît\"\n"));
}

#[test]
fn deep_nesting_does_not_overflow_the_stack() {
    let nested = "(".repeat(50_000) + "a foo()" + &")".repeat(50_000);
    let library = Library::from_texts([
        ("x.rs", &*format!("fn f() {{ m!{nested} }}")),
        ("x.st", &*format!("!A methodsFor!m {nested}! !")),
    ]);
    assert_eq!(library.find(&Query::Senders("foo".into())).count(), 2);
}

proptest! {
    #![proptest_config(Config { cases: 500, rng_seed: RngSeed::Fixed(1983), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_text_gives_ranges_that_lie_in_it(text in r##"(fn f|at: |[a-zA-Z1é←_ \r\n:.;|<>#$'"`!(){}\[\]-]){0,60}"##) {
        Library::from_texts([("x.st", &*format!("!A methodsFor!{text}")), ("x.rs", &text)]);
        for language in [Language::Rust, Language::Smalltalk, Language::Smalltalk80] {
            let analysis = language.analyse(&text);
            let ranges = analysis.roles.iter().map(|(range, _)| range).chain(analysis.references.iter().map(|it| &it.range));
            prop_assert!(ranges.cloned().all(|range| text.get(range).is_some()));
        }
    }
}
