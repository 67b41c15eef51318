//! The reader of Rust: its rows, its senders, its colours and its check of syntax.

use std::path::Path;

use demo_browser::source::{
    ClassKind, Destination, EditError, Format, Language, Library, Method, Query, SourceFile,
    SyntaxRole,
};

fn library(rust: &str) -> Library {
    Library::from_texts([("x.rs", rust)])
}

/// Returns the labels of the functions in `rust`, in its order. It must have no problems.
#[track_caller]
fn rows(rust: &str) -> Vec<String> {
    let problems = library(rust).problems().to_vec();
    assert!(problems.is_empty(), "{rust}: {problems:?}");
    let file = SourceFile::from_text(Path::new("x.rs"), rust);
    file.methods().map(|method| method.to_string()).collect()
}

/// Returns whether the function `user` in `rust` is a sender of `f`. The index and a pane must
/// agree on that.
#[track_caller]
fn sends_f(rust: &str) -> bool {
    let library = library(rust);
    assert!(library.problems().is_empty(), "{rust}");
    let query = Query::Senders("f".into());
    let is_listed = library
        .find(&query)
        .any(|method| method.selector() == "user");
    let is_shown = Language::Rust.analyse(rust).first_use("f").is_some();
    assert_eq!(is_listed, is_shown, "{rust}");
    is_listed
}

/// Returns the text that the check of `rust` selects, and its message.
#[track_caller]
fn refusal(rust: &str) -> (&str, String) {
    let error = Language::Rust.check(rust).unwrap_err();
    (&rust[error.range], error.problem)
}

#[test]
fn a_macro_among_items_is_read_if_its_whole_body_is_items() {
    assert_eq!(
        rows("m!(fn a() {}); n![fn b() {}]; o! { fn c() {} }"),
        ["a", "b", "c"]
    );
    assert_eq!(
        rows("a::m! { #![x] n! { mod o { p! { fn a() {} } } } }"),
        ["a"]
    );
    assert_eq!(
        rows("impl J { m! { fn a() {} } } trait T { m! { fn b(); } }"),
        ["J::a", "T::b"]
    );
    assert_eq!(
        rows("m! { fn a() {} n! { fn b() {} junk } fn c() {} }"),
        ["a", "c"]
    );
    assert_eq!(
        rows("fn a() { impl J { m! { fn b() {} } } }"),
        ["a", "J::b"]
    );
    assert_eq!(rows("m! { fn foreign(); fn a() {} }"), ["a"]);

    let lines = library("#[x]\nm! {\n/// Doc\nfn a() {}\n}");
    assert_eq!(lines.methods()[0].line(), 3);
}

#[test]
fn a_function_in_a_constant_has_no_owner() {
    assert_eq!(
        rows("impl J { const A: F = { fn a() {} a }; fn b() {} }"),
        ["a", "J::b"]
    );
}

#[test]
fn a_function_is_on_the_instance_side_however_it_takes_self() {
    for receiver in [
        "mut self: Pin<&mut Self>",
        "&'a mut self",
        "#[a] self",
        "/* a */ self",
    ] {
        let library = library(&format!("impl J {{ fn f({receiver}) {{}} }}"));
        assert!(!library.methods()[0].is_class_side(), "{receiver}");
    }
}

#[test]
fn a_long_function_is_a_sender_of_all_that_it_calls() {
    let calls = (0..600).map(|number| format!("g(a{number}, b); fn n() {{ c() }}"));
    let library = library(&format!("fn f(a7: u8) {{ {} }}", calls.collect::<String>()));
    for (name, count) in [("a0", 1), ("a7", 0), ("a599", 1), ("b", 1), ("c", 600)] {
        assert_eq!(
            library.find(&Query::Senders(name.into())).count(),
            count,
            "{name}"
        );
    }
}

#[test]
fn any_other_macro_gives_no_rows_and_no_complaint() {
    for rust in [
        "m! { fn a() {} junk }",
        "m! { fn a() {}; }",
        "m! { fn a() {}, fn b() {} }",
        "m! { fn a() { 1 + } }",
        "m! { fn a() {} #[dangling] }",
        "m! { fn $name() {} }",
        "m!(J, fn a() {});",
        "proptest! { #[test] fn a(x in 0..9) {} }",
        "lazy_static! { static ref A: u8 = { fn a() {} 1 }; }",
        "bitflags! { struct F: u8 { const A = 1; } impl F { fn a() {} } }",
        "pin_project! { struct S {} impl PinnedDrop for S { fn drop(this) {} } }",
        "impl J { m! { struct S; fn a() {} } }",
        "macro_rules! m { () => { fn a() {} } }",
        "extern \"C\" { fn a(); m! { fn b() {} } }",
        "const A: u8 = m! { fn a() {} };",
    ] {
        assert_eq!(rows(rust), [""; 0], "{rust}");
    }
    assert_eq!(rows("fn a() { m! { fn b() {} } }"), ["a"]);
}

#[test]
fn each_branch_of_cfg_if_is_read_and_disturbs_no_other_functions_identity() {
    let rust = "fn f() {}
        cfg_if! { if #[cfg(a)] { fn f() {} } else if #[cfg(b)] { fn f() {} } else { fn f() {} } }
        mod m { cfg_rt! { fn f() {} } }";
    let ids: Vec<_> = library(rust).methods().iter().map(Method::id).collect();
    let scopes: Vec<_> = ids.iter().map(|id| id.scope.as_str()).collect();
    assert_eq!(
        scopes,
        [
            "",
            "cfg_if! if cfg(a)",
            "cfg_if! if cfg(b)",
            "cfg_if! else",
            "m cfg_rt!"
        ]
    );
    assert!(ids.iter().all(|id| id.twins == [0, 0]));

    assert_eq!(rows("c! { if #[a] { junk } else { fn b() {} } }"), ["b"]);
    assert_eq!(rows("c! { if #[a] { fn a() {} } junk }"), [""; 0]);
}

#[test]
fn the_heading_and_the_scope_keep_the_form_that_journals_hold() {
    let rust = "mod r#in { fn outer() {\r\n#[a] unsafe impl<T> a::S\r\n  for J<T> /* c */ {\r\n\
                #[cfg(x)]\r\n  #[cfg(y)] #[b]\r\n pub fn f() {} } } }";
    let id = library(rust).methods()[0].id();
    assert_eq!(id.heading, "unsafe impl<T> a::S\n  for J<T> /* c */ ");
    assert_eq!(id.scope, "r#in outer #[cfg(x)] #[cfg(y)] #[b]");
}

#[test]
fn a_bare_argument_is_a_sender_unless_the_function_binds_it() {
    for body in [
        "g(1, f)",
        "Some(r#f)",
        "x.map::<A, B>(f,)",
        "g()(f)",
        "assert!(x.any(f))",
        "m!(g::<A>(1, f))",
        "m!(a | f | b, a || f || b, g(f))",
        "let S { f: x } = y; g(f)",
        "fn inner(f: u8) {} g(f)",
        "match x { a::f => g(f) }",
        "m!(pair.0(f))",
    ] {
        assert!(sends_f(&format!("fn user() {{ {body} }}")), "{body}");
    }
    for body in [
        "g(&f, x.f, f + 1, (f), [f], S { f }, S { a: f })",
        "let x = f;",
        "dbg!(f); m!(n!(f), (f), if (f) {})",
        "g(f); let f = 1;",
        "{ let (_, [S { ref f, .. }]) = x; } g(f)",
        "h(|f: u8| 1); g(f)",
        "if let Some(f) = x {} g(f)",
        "while a && let f @ 1.. = x {} g(f)",
        "for f in x {} g(f)",
        "match x { A | B(f) => g(f) }",
        "m!(x.any(|f| g(f)))",
        "m!(move |(a, f)| 1); g(f)",
        "m! { let Some(f) = x; } g(f)",
        "m! { for f in x { g(f) } }",
        "fn inner() { g(f) }",
        "m! { #[cfg(any(f))] a }",
    ] {
        assert!(!sends_f(&format!("fn user() {{ {body} }}")), "{body}");
    }
    assert!(!sends_f("fn user(&(a, f): &P) { g(f) }"));

    let nested = library("fn outer(f: u8) { fn inner() { g(f) } }");
    let query = Query::Senders("f".into());
    let senders: Vec<_> = nested.find(&query).map(ToString::to_string).collect();
    assert_eq!(senders, ["inner"]);
}

/// Functions that are easy to misread. Each is valid in some edition, or in an `extern` block.
const AWKWARD_FUNCTIONS: [&str; 16] = [
    r###"fn f() { (r##"}"#a"##, br"\", c"}", b'{', '"', '\'', '\u{7d}', '}', 'é', "\\") }"###,
    "fn f<'a>(x: &'a u8) { 'b: loop { break 'b /* /* } */ } */ } }",
    "fn f() -> Foo<{ 1 + 2 }, [u8; { 2 }]> where for<'a> &'a T: Fn() -> u8 + ?Sized, {}",
    "fn f() { let x: Vec<Vec<u8>>= a < b && c >> d >= e as u8 | 1.0e-3 + t.0.1 + 1.max(2.); }",
    "fn f() { if a == (S { b }) {} else if let S { .. } = c && d {} for _ in 0.. {} }",
    "fn f() { match x { 1..=2 | -3 => {} (a, ..) if b => c, <T>::D => m! {}, _ => return } }",
    "fn f() { let Some(x) = y else { return }; { a } *b = &raw const c; unsafe { d }.e()? }",
    "fn f() { g(async move || -> u8 { x.await }, |_| || (), async {}, const { 1 }, ..) }",
    "pub(in a) const unsafe extern \"C\" fn f(_: fn(u8, ...) -> !) -> impl T + use<> {}",
    "fn f(self: Box<Self>) -> <Self as T>::A<B = u8, C: D>;",
    "pub safe fn f();",
    "default async fn f(&'a mut self) { #![a] union U { a: u8 } let union = 1; }",
    "fn f(&self, u8, &mut Vec<(A, B)>);",
    "fn f(dyn: Box<Fn(u8) + Send>) { let async = try!(gen(dyn).await()); }",
    "fn f() { match x { 0...9 => {} } }",
    "/** Doc */\n// Remark\n#[a = \"]\"]\nfn größe() { x += ..y; x <<= 1; [a, _] = [0; 2] }",
];

#[test]
fn awkward_functions_are_read_whole_and_pass_the_check() {
    for function in AWKWARD_FUNCTIONS {
        let rust = format!("trait T {{\n{function}\nfn last(); }}");
        assert_eq!(rows(&rust).len(), 2, "{function}");
        assert_eq!(library(&rust).methods()[0].text(), function);
        assert_eq!(Language::Rust.check(function), Ok(()), "{function}");
    }
}

#[test]
fn a_refusal_selects_the_place_and_says_what_is_wrong() {
    for (rust, selected, problem) in [
        (
            "fn f() { let a = 1 b() }",
            "1",
            "`;` is expected after this.",
        ),
        (
            "fn f() { é(1 +) }",
            "+",
            "An expression is expected after this.",
        ),
        (
            "fn f() { let a = ; }",
            ";",
            "An expression is expected here.",
        ),
        ("fn f(x) {}", "x", "`:` is expected after this."),
        (
            "fn match() {}",
            "match",
            "Expected identifier, found keyword `match`.",
        ),
        ("fn f()", ")", "`{` is expected after this."),
        ("fn f() { g(1 }", "(", "This bracket is never closed."),
        ("fn f() { ] }", "]", "This bracket closes nothing."),
        ("fn f() { \"a }", "\"a }", "This string is never closed."),
        ("fn f() { '\\q' }", "'\\q'", "This is not valid in Rust."),
        (
            "fn f() {} fn g() {}",
            "fn g() {}",
            "The text must be one function.",
        ),
        (
            "const A: u8 = 1;",
            "const A: u8 = 1;",
            "The text must be one function.",
        ),
        ("", "", "The text must be one function."),
    ] {
        assert_eq!(refusal(rust), (selected, problem.into()), "{rust}");
    }
    for (rust, comment) in [("// a\nfn f() {}", "// a"), ("fn f() {} /// b", "/// b")] {
        let (selected, problem) = refusal(rust);
        assert_eq!(selected, comment);
        assert!(problem.contains("outside the function"));
    }
}

#[test]
fn no_chain_or_nesting_overflows_the_stack() {
    let function = |body: String| format!("fn f() {{ {body} }}");
    for link in [
        "!",
        "&",
        "a + ",
        "|a, b| ",
        "a = ",
        "return ",
        "if a {} else ",
    ] {
        let chain = |length| function(link.repeat(length) + "{}");
        assert_eq!(Language::Rust.check(&chain(1000)), Ok(()), "{link}");
        assert!(
            refusal(&chain(10_001)).1.contains("10,000 tokens"),
            "{link}"
        );
        assert_eq!(rows(&chain(10_001)), ["f"]);
    }
    for (opener, closer) in [("(", ")"), ("fn g() {", "}"), ("if ", " {}"), ("a::<", ">")] {
        let nest = |depth| function(opener.repeat(depth) + "a" + &closer.repeat(depth));
        assert_eq!(Language::Rust.check(&nest(998)), Ok(()), "{opener}");
        assert!(refusal(&nest(1001)).1.contains("1,000 deep"), "{opener}");
    }
    let deepest_type = function(format!("let a: {}T;", "&".repeat(2000)));
    assert_eq!(Language::Rust.check(&deepest_type), Ok(()));
    let table = function(format!("[{}]", "A | 1 << 2, ".repeat(3000)));
    assert_eq!(Language::Rust.check(&table), Ok(()));
}

#[test]
fn a_broken_file_is_named_and_is_written_into_only_if_its_brackets_and_quotes_pair() {
    for (broken, problem, is_writable) in [
        ("fn b() { let = 1; }", "x.rs:2: does not parse", true),
        ("fn b() junk", "x.rs:2: does not parse", true),
        ("junk here;", "x.rs:2: does not parse", true),
        ("fn b(x) -> {}", "x.rs:2: does not parse", true),
        (
            "fn b() { c(1 }",
            "x.rs:2: this bracket is never closed",
            false,
        ),
        ("}", "x.rs:2: this bracket closes nothing", false),
        ("m! { ( }", "x.rs:2: this bracket is never closed", false),
    ] {
        let library = library(&format!("fn a() {{}}\n{broken}\n#[a] fn z() {{}}"));
        assert!(library.problems()[0].starts_with(problem), "{library:?}");
        assert_eq!(library.methods().last().unwrap().text(), "#[a] fn z() {}");
        let edit = library.methods()[0].edit("fn a() { 1 }");
        assert_eq!(edit.is_ok(), is_writable, "{broken}");
        assert_eq!(matches!(edit, Err(EditError::Misread)), !is_writable);
    }
    for (rust, what) in [
        ("fn a() { \" }", "string"),
        ("fn a() {} /* /* */", "comment"),
    ] {
        let problem = format!("x.rs:1: this {what} is never closed");
        assert_eq!(library(rust).problems(), [problem]);
    }
}

#[test]
fn only_what_parses_is_taken_for_rust_under_another_extension() {
    let is_rust = |text| SourceFile::from_text(Path::new("x.txt"), text).format() == Format::Rust;
    assert!(is_rust("#!/bin/run\nuse a::{b, c::*};\nfn f() {}"));
    assert!(!is_rust("Write fn f() {} to begin."));
    assert!(!is_rust("pub fn main() void { const a = 1; }"));
    assert!(!is_rust("fn f() { a b }"));
}

#[test]
fn a_function_is_coloured_and_named_at_each_stage_of_being_typed() {
    let rust =
        "#[a] fn f(p: &Jar) -> u8 { let v = p.lid + MAX; m!(\"{w}\", n::g(v.r#in), 1) // c\n}";
    let analysis = Language::Rust.analyse(rust);
    let names: Vec<_> = analysis
        .names
        .iter()
        .map(|name| &rust[name.clone()])
        .collect();
    assert_eq!(
        names,
        ["p", "Jar", "u8", "v", "p", "lid", "MAX", "w", "v", "in"]
    );

    let with_role = |wanted| -> Vec<_> {
        let roles = analysis.roles.iter().filter(|(_, role)| *role == wanted);
        roles.map(|(range, _)| &rust[range.clone()]).collect()
    };
    assert_eq!(with_role(SyntaxRole::Comment), ["#[a]", "// c"]);
    assert_eq!(with_role(SyntaxRole::Keyword), ["fn", "let"]);
    assert_eq!(with_role(SyntaxRole::Heading), ["f"]);
    assert_eq!(with_role(SyntaxRole::TypeName), ["Jar", "u8", "MAX"]);
    assert_eq!(with_role(SyntaxRole::Call), ["m", "g"]);

    let after_call = rust.find("(v").unwrap() + 1;
    for end in "#[a] fn f".len()..rust.len() {
        let typed = Language::Rust.analyse(&rust[..end]);
        assert_eq!(typed.selector.as_deref(), Some("f"));
        assert!(end < after_call || typed.messages() == ["g"], "{end}");
    }
    let broken = Language::Rust.analyse("fn f( { let = a(); if { b.c( } d() }");
    assert_eq!(broken.messages(), ["a", "c", "d"]);
}

#[test]
fn types_and_traits_are_found_at_any_depth_with_their_fields() {
    let rust = "/// Doc\n#[derive(Debug)]\npub struct A<T> { pub r#in: T, b: [u8; 2] }
        m! { enum B { X { y: u8 } } } m! { struct Lost; junk }
        trait C: Sized { type Item; fn f() { union D { e: u8 } type E = u8; } }";
    let file = SourceFile::from_text(Path::new("x.rs"), rust);
    let classes: Vec<_> = file.classes().collect();
    let summary: Vec<_> = classes
        .iter()
        .map(|class| (class.name(), class.line(), class.variables().join(" ")))
        .collect();
    let expected = [
        ("A", 1, "in b"),
        ("B", 4, ""),
        ("C", 5, ""),
        ("D", 5, "e"),
        ("E", 5, ""),
    ];
    assert_eq!(
        summary,
        expected.map(|(name, line, fields)| (name, line, fields.into()))
    );
    assert_eq!(classes[1].kind(), ClassKind::Type);
    assert_eq!(classes[2].kind(), ClassKind::Trait);
}

#[test]
fn a_new_function_goes_into_its_types_own_impl_or_a_new_one() {
    for (before, after) in [
        (
            "#[cfg(a)]\nstruct J<'a, T: A<B = C> = u8, const N: usize = 1>(T) where T: B;",
            "#[cfg(a)]\nstruct J<'a, T: A<B = C> = u8, const N: usize = 1>(T) where T: B;\n\n\
             #[cfg(a)]\nimpl<'a, T: A<B = C>, const N: usize> J<'a, T, N> where T: B {\n    \
             fn f() {}\n}",
        ),
        (
            "struct J; mod m { impl J {} } impl T for J {}\nimpl J {}",
            "struct J; mod m { impl J {} } impl T for J {}\nimpl J {\n    fn f() {}\n}",
        ),
        (
            "pin_project! { struct J {} } // Remark",
            "pin_project! { struct J {} } // Remark\n\nimpl J {\n    fn f() {}\n}",
        ),
        (
            "trait J {\r\n\tfn a(); // Remark\r\n}",
            "trait J {\r\n\tfn a(); // Remark\r\n\r\n\tfn f() {}\r\n}",
        ),
    ] {
        let file = SourceFile::from_text(Path::new("x.rs"), before);
        let destination = Destination::in_class(&file.classes().next().unwrap(), true);
        let (_, added) = destination.add("fn f() {}").unwrap();
        assert_eq!(str::from_utf8(added.file().bytes()), Ok(after));
    }
    for braceless in ["trait é", "trait J = K;"] {
        let file = SourceFile::from_text(Path::new("x.rs"), braceless);
        let destination = Destination::in_class(&file.classes().next().unwrap(), true);
        assert!(destination.add("fn f() {}").is_err());
    }
}
