//! Rust functions that differ only in the `#[cfg]`s around them, and others that are hard to place.

use demo_browser::source::{Destination, Method};

use crate::restoring::{last_change, make_again};
use crate::support::Scratch;

const TWINS: &str = "\
#[cfg(unix)]
impl Jar<[u8; 4]> {
    fn open() { on_unix() }
}

#[cfg(windows)]
impl Jar<[u8; 4]> {
    fn open() { on_windows() }
}
";

fn function_with(scratch: &Scratch, word: &str) -> Method {
    let library = scratch.read("a.rs");
    let mut functions = library.methods().iter();
    let found = functions.rfind(|function| function.text().contains(word));
    found.unwrap().clone()
}

#[test]
fn twins_come_back_to_their_own_blocks_in_any_order() {
    for words in [["on_unix", "on_windows"], ["on_windows", "on_unix"]] {
        let scratch = Scratch::new();
        scratch.write("a.rs", TWINS);
        let removals = words.map(|word| {
            let function = function_with(&scratch, word);
            scratch.writer().remove(&function).unwrap();
            last_change(&scratch)
        });
        for removal in removals {
            make_again(&scratch, &removal.reversed()).unwrap();
        }
        assert_eq!(scratch.text("a.rs"), TWINS);
    }
}

#[test]
fn an_edit_is_not_undone_in_a_twin_that_has_taken_its_place() {
    let scratch = Scratch::new();
    scratch.write("a.rs", "#[cfg(unix)]\nmod imp { fn open() {} }");
    scratch.accept("a.rs", "open", "fn open() { 1 }").unwrap();
    scratch.write("a.rs", "#[cfg(windows)]\nmod imp { fn open() { 2 } }");
    let refusal = make_again(&scratch, &last_change(&scratch).reversed()).unwrap_err();
    assert!(refusal.to_string().contains("not clear which is meant"));
}

#[test]
fn a_name_is_taken_only_under_the_same_conditions() {
    let scratch = Scratch::new();
    scratch.write("a.rs", TWINS.replacen("open", "shut", 1));
    let beside = Destination::beside(&function_with(&scratch, "on_unix"));
    assert!(beside.add("fn open() {}").is_ok());
    assert!(beside.add("fn shut() {}").is_err());
    assert_eq!(scratch.accept("a.rs", "shut", "fn open() {}"), Ok(()));
}

#[test]
fn the_only_function_of_any_kind_of_block_comes_back() {
    for template in [
        "fn outer() -> u8 {\nFUNCTION\n    1\n}\n",
        "impl Jar {\n    wrap! {\nFUNCTION\n    }\n}\n",
        "mod inner {\n    #![allow(unused)]\n\nFUNCTION\n}\n",
        "cfg_if! {\n    if #[cfg(unix)] {\nFUNCTION\n    } else {\n    }\n}\n",
        "cfg_if! {\n    if #[cfg(unix)] {\n    } else {\nFUNCTION\n    }\n}\n",
        "unsafe impl Fill for Jar {\nFUNCTION\n}\n",
    ] {
        let scratch = Scratch::new();
        let source = template.replace("FUNCTION", "        fn only() {}");
        scratch.write("a.rs", &source);
        let function = scratch.method("a.rs", "only");
        scratch.writer().remove(&function).unwrap();
        scratch.write("a.rs", scratch.text("a.rs") + "// Later");
        make_again(&scratch, &last_change(&scratch).reversed()).unwrap();
        assert_eq!(scratch.text("a.rs"), source + "// Later");
    }
}

#[test]
fn an_impl_that_has_gone_is_made_again_in_its_module() {
    let scratch = Scratch::new();
    let source = "mod shelf {\n    struct Jar;\n}\n";
    scratch.write("a.rs", source);
    let destination = Destination::in_class(&scratch.read("a.rs").classes()[0], false);
    scratch.writer().add(&destination, "fn open() {}").unwrap();
    let with_impl = scratch.text("a.rs");

    scratch.write("a.rs", format!("{source}// Later"));
    make_again(&scratch, &last_change(&scratch)).unwrap();
    assert_eq!(scratch.text("a.rs"), with_impl + "// Later");
}
