//! What each format's file looks like after a method is added, removed, renamed or reclassified.

use std::fs;
use std::sync::Arc;

use demo_browser::source::{Destination, EditError, Method, SourceFile};

use crate::support::Scratch;

/// A file in memory. Each change returns the text that it would have.
struct Sample(Arc<SourceFile>);

impl Sample {
    fn new(name: &str, text: &str) -> Self {
        Self(SourceFile::from_text(name.as_ref(), text))
    }

    fn method(&self, selector: &str) -> Method {
        let mut methods = self.0.methods();
        methods
            .find(|method| method.selector() == selector)
            .unwrap()
    }

    fn beside(&self, selector: &str) -> Destination {
        Destination::beside(&self.method(selector))
    }

    fn in_class(&self, is_class_side: bool) -> Destination {
        Destination::in_class(&self.0.classes().next().unwrap(), is_class_side)
    }

    fn without(&self, selector: &str) -> String {
        text_of(&self.method(selector).remove().unwrap().new.unwrap())
    }

    fn edited(&self, selector: &str, text: &str) -> String {
        text_of(self.method(selector).edit(text).unwrap().new.file())
    }

    fn moved(&self, selector: &str, protocol: &str) -> String {
        text_of(
            self.method(selector)
                .with_protocol(protocol)
                .unwrap()
                .file(),
        )
    }

    fn refusal_to_move(&self, selector: &str, protocol: &str) -> String {
        self.method(selector)
            .with_protocol(protocol)
            .unwrap_err()
            .to_string()
    }
}

fn text_of(file: &SourceFile) -> String {
    String::from_utf8(file.bytes().into()).unwrap()
}

fn added(destination: &Destination, text: &str) -> String {
    text_of(destination.add(text).unwrap().1.file())
}

#[test]
fn smalltalk_80_keeps_a_protocols_methods_in_one_section() {
    let x = "!A methodsFor: 'x'!\r";
    let y = "\r\r!A methodsFor: 'y'!\r";
    let file = Sample::new("a.st", &format!("{x}a ^1!\rc ^3! !{y}d ^4! !\0\0"));
    assert_eq!(
        added(&file.beside("a"), "b\n^$!"),
        format!("{x}a ^1!\rb\r^$!!!\rc ^3! !{y}d ^4! !\0\0")
    );
    assert_eq!(file.without("a"), format!("{x}c ^3! !{y}d ^4! !\0\0"));
    assert_eq!(file.without("d"), format!("{x}a ^1!\rc ^3! !\0\0"));
    assert_eq!(
        file.moved("a", "y"),
        format!("{x}c ^3! !{y}a ^1!\rd ^4! !\0\0")
    );
    assert_eq!(
        file.moved("c", "it's!"),
        format!("{x}a ^1! !\r\r!A methodsFor: 'it''s!!'!\rc ^3! !{y}d ^4! !\0\0")
    );
    assert!(matches!(
        file.beside("a").add("d ^5"),
        Err(EditError::NameTaken(_))
    ));
    assert!(file.refusal_to_move("a", "two\nlines").contains("one line"));
    assert!(file.refusal_to_move("a", " ").contains("needs a name"));
}

#[test]
fn a_section_that_ends_with_its_file_is_closed_before_another_follows() {
    let x = "!A methodsFor: 'x'!\na ^1!\nb ^2";
    let file = Sample::new("a.st", x);
    assert_eq!(added(&file.beside("a"), "c"), format!("{x}!\nc!"));
    let in_y = file.beside("a").in_protocol("y");
    assert_eq!(
        added(&in_y, "c"),
        format!("{x}! !\n\n!A methodsFor: 'y'!\nc! !")
    );
    assert_eq!(
        file.moved("b", "y"),
        "!A methodsFor: 'x'!\na ^1! !\n\n!A methodsFor: 'y'!\nb ^2"
    );
}

#[test]
fn squeak_has_a_stamped_section_for_each_method_and_its_organization_follows() {
    let section =
        |protocol| format!("!A methodsFor: '{protocol}' stamp: 'me'!\na ^1!\n]style[(4)b! !");
    let lists = |lists| format!("\n\n!A reorganize!\n{lists}\n!");
    let file = Sample::new("a.cs", &(section("x") + &lists("('x' a z)")));
    assert_eq!(
        file.moved("a", "y"),
        section("y") + &lists("('x' z)\n('y' a)")
    );
    assert_eq!(file.without("a"), lists("('x' z)").trim_start());
    assert!(file.edited("a", "b ^1").ends_with(&lists("('x' b z)")));

    let text = added(&file.beside("a"), "b ^2");
    assert!(text.starts_with(&(section("x") + "\n\n!A methodsFor: 'x' stamp: 'browser ")));
    assert!(text.ends_with(&format!("'!\nb ^2! !{}", lists("('x' a z b)"))));
}

#[test]
fn an_earlier_definition_never_comes_back() {
    let section = |text| format!("!A methodsFor: 'x'!\n{text}! !\n");
    let file = Sample::new(
        "a.changes",
        &["b", "a ^1", "a ^2", "c"].map(section).concat(),
    );
    assert_eq!(file.method("a").earlier_definitions(), 1);
    assert_eq!(file.without("a"), ["b", "c"].map(section).concat());
    assert_eq!(file.edited("a", "d"), ["b", "d", "c"].map(section).concat());
    assert!(added(&file.beside("b"), "e").ends_with(&format!("c! !\n\n{}", section("e"))));

    let class = "Class { #name : #A }\n";
    let tonel = Sample::new(
        "a.st",
        &format!("{class}\nA >> a [ ^1 ]\n\nA >> a [ ^2 ]\n"),
    );
    assert_eq!(tonel.without("a"), class);
}

#[test]
fn dolphins_tables_follow_in_both_forms() {
    let section = |methods| format!("!A methodsFor!\n\n{methods}! !\n");
    let newer = |methods, entries| {
        format!(
            "{}\n!A categoriesForMethods!\n{entries}\n!\n",
            section(methods)
        )
    };
    let file = Sample::new("A.cls", &newer("a!\n\nc", "a!m!n!private! !\nc!public! !"));
    assert_eq!(
        added(&file.beside("a").in_protocol("testing"), "b"),
        newer(
            "a!\n\nb!\n\nc",
            "a!m!n!private! !\nb!public!testing! !\nc!public! !"
        )
    );
    assert_eq!(file.without("a"), newer("c", "c!public! !"));
    assert_eq!(
        file.edited("c", "d"),
        newer("a!\n\nd", "a!m!n!private! !\nd!public! !")
    );
    assert_eq!(
        file.moved("a", "z"),
        newer("a!\n\nc", "a!z!n!private! !\nc!public! !")
    );
    assert_eq!(
        file.moved("c", "private"),
        newer("a!\n\nc", "a!m!n!private! !\nc!private! !")
    );

    let entry = |selector, categories| format!("!A categoriesFor: #{selector}!{categories}! !\n");
    let file = Sample::new("A.cls", &(section("a") + &entry("a", "m!private")));
    assert_eq!(
        added(&file.beside("a"), "b: x"),
        section("a!\n\nb: x") + &entry("a", "m!private") + &entry("b:", "m!public")
    );
    assert_eq!(
        file.edited("a", "+ x"),
        section("+ x") + &entry("+", "m!private")
    );
    assert_eq!(
        file.moved("a", "z"),
        section("a") + &entry("a", "private!z")
    );
    assert_eq!(file.without("a").trim(), "");
}

#[test]
fn a_dolphin_package_lists_its_loose_methods() {
    let package = |list: &str| {
        let manifest = format!("package := Package name: 'P'.\n\n{list}\n\npackage!\n\n");
        Sample::new("P.pax", &(manifest + "!A class methodsFor!\n\nb! !\n"))
    };
    let older = package("package methodNames\n\tadd: 'A class' -> #b;\n\tyourself.");
    let both = "Names\n\tadd: 'A class' -> #a;\n\tadd: 'A class' -> #b;\n\tyourself.";
    assert!(added(&older.beside("b"), "a").contains(both));
    assert!(
        older
            .edited("b", "c")
            .contains("Names\n\tadd: 'A class' -> #c;\n\tyourself.")
    );
    assert!(older.without("b").contains("Names\n\tyourself."));

    let newer = package("package setMethodNames: #(\n\t#(#{A class} #b)\n).");
    let both = "#(\n\t#(#{A class} #b)\n\t#(#{A class} #c:)\n).";
    assert!(added(&newer.beside("b"), "c: x").contains(both));
    assert!(newer.without("b").contains("Names: #(\n)."));

    let other = package("package setMethodNames: #(\n\t#(#{A class} #aspect)\n).");
    assert!(added(&other.beside("b"), "asValue").contains("#aspect)\n\t#(#{A class} #asValue)"));

    let qualified = package("package setMethodNames: #(\n\t#(#{Smalltalk.A class} #b)\n).");
    assert!(qualified.without("b").contains("Names: #(\n)."));

    let one_line = package("package methodNames add: 'A class' -> #b.");
    let both = "Names\n\tadd: 'A class' -> #c; add: 'A class' -> #b.";
    assert!(added(&one_line.beside("b"), "c").contains(both));

    let first = "package methodNames\n\tadd: 'A class' -> #a;\n\tyourself.\n\npackage!";
    assert!(added(&package("").beside("b"), "a").contains(first));
}

#[test]
fn a_method_of_a_class_that_a_pax_defines_goes_to_its_cls() {
    let scratch = Scratch::with_dialects();
    let name = "dolphin-dairy/Dairy.pax";
    let definition = "Object subclass: #Churn instanceVariableNames: '' classVariableNames: '' \
        poolDictionaries: '' classInstanceVariableNames: ''!\r\n";
    scratch.write(name, scratch.text(name) + definition);
    let class = scratch.read(name).classes()[0].clone();
    let saved = scratch
        .writer()
        .add(&Destination::in_class(&class, true), "new ^1");
    assert!(saved.unwrap().method.unwrap().path().ends_with("Churn.cls"));
    let tail = "!Churn class methodsFor!\r\n\r\nnew ^1! !\r\n\
        !Churn class categoriesFor: #new!public! !\r\n";
    assert!(scratch.text("dolphin-dairy/Churn.cls").ends_with(tail));
}

#[test]
fn a_class_with_no_methods_gets_its_dialects_header() {
    let variables = "instanceVariableNames: '' classVariableNames: '' poolDictionaries: ''";
    for (name, definition, section) in [
        (
            "a.st",
            format!("Object subclass: #A {variables} category: 'C'!"),
            "!A methodsFor: 'as yet unclassified'!\na! !",
        ),
        (
            "a.st",
            format!("Object subclass: #A {variables}!"),
            "!A publicMethods !\n\na! !",
        ),
        (
            "a.st",
            format!("\"{{ Package: 'p' }}\"\nObject subclass:#A {variables} category:'C'!"),
            "!A methodsFor:'as yet unclassified'!\n\na\n! !",
        ),
        (
            "a.st",
            "Smalltalk createPackage: 'P'!\n\
             Object subclass: #A instanceVariableNames: '' package: 'P'!"
                .into(),
            "!A methodsFor: 'as yet unclassified'!\n\na\n! !",
        ),
        (
            "A.cls",
            "Object subclass: #A instanceVariableNames: '' classConstants: {}!\n\
             A comment: ''!"
                .into(),
            "!A methodsFor!\n\na! !\n\n!A categoriesForMethods!\na!public! !\n!",
        ),
    ] {
        let file = Sample::new(name, &format!("{definition}\n\nA initialize!\n"));
        let expected = format!("{definition}\n\n{section}\n\nA initialize!\n");
        assert_eq!(added(&file.in_class(false), "a"), expected);
    }
}

#[test]
fn va_has_two_protocols() {
    let file = Sample::new("a.st", "!A publicMethods !\n\na!\n\nb! !\n");
    let expected = "!A publicMethods !\n\na! !\n\n!A privateMethods !\n\nb! !\n";
    assert_eq!(file.moved("b", "private"), expected);
    assert!(
        file.refusal_to_move("a", "x")
            .contains("either public or private")
    );
    assert!(file.beside("a").in_protocol("x").add("c").is_err());
}

#[test]
fn a_topaz_category_goes_on_governing_the_methods_after_it() {
    let [a, b, c] = ["a", "b", "c"].map(|text| format!("method: A\n{text}\n%\n"));
    let [in_x, in_y] = ["x", "y"].map(|name| format!("category: '{name}'\n"));
    let file = Sample::new("a.gs", &format!("{in_x}{a}{b}"));
    assert_eq!(
        added(&file.beside("a").in_protocol("y"), "c"),
        format!("{in_x}{a}\n{in_y}{c}{in_x}{b}")
    );
    assert_eq!(file.moved("a", "y"), format!("{in_y}{a}{in_x}{b}"));
    assert_eq!(file.moved("b", "y"), format!("{in_x}{a}{in_y}{b}"));
    assert_eq!(file.without("a"), format!("{in_x}{b}"));
    assert_eq!(
        Sample::new("a.gs", &format!("{in_x}{a}\n{in_y}{b}")).without("a"),
        format!("{in_y}{b}")
    );
    let refusal = file.beside("a").add("c ^'\n%'").unwrap_err();
    assert!(refusal.to_string().contains("starts with %"));

    let class = "doit\nObject subclass: 'A' instVarNames: #() inDictionary: Globals\n%\n\
        removeallclassmethods A\n";
    let file = Sample::new("a.gs", &format!("{class}commit\n"));
    let destination = file.in_class(true).in_protocol("x");
    assert_eq!(
        added(&destination, "a"),
        format!("{class}\n{in_x}class{a}commit\n")
    );
}

#[test]
fn tonel_stays_sorted_and_keeps_extensions_apart() {
    let class = "Class { #name : #A }";
    let b = |map| format!("\n\n{{ {map} }}\nA >> b [\n\t^2\n]");
    let old = b("#category : #x, #more : 1");
    let file = Sample::new("A.class.st", &format!("{class}{old}\n"));
    assert_eq!(
        added(&file.beside("b"), "c\n\t^3"),
        format!("{class}{old}\n\n{{ #category : #x }}\nA >> c [\n\t^3\n]\n")
    );
    assert_eq!(
        added(&file.in_class(true).in_protocol("a b"), "z"),
        format!("{class}\n\n{{ #category : #'a b' }}\nA class >> z [\n]{old}\n")
    );
    let moved = b("#category : #'it\\'s', #more : 1");
    assert_eq!(file.moved("b", "it's"), format!("{class}{moved}\n"));
    assert_eq!(file.without("b"), format!("{class}\n"));
    assert!(
        file.refusal_to_move("b", "*Other")
            .contains("another package")
    );

    let text = format!("Extension {{ #name : 'A' }}{}", b("#category : '*P'"));
    let extension = Sample::new("A.extension.st", &text);
    assert_eq!(
        extension.moved("b", "*P-more"),
        text.replace("*P", "*P-more")
    );
    assert!(
        extension
            .refusal_to_move("b", "x")
            .contains("must start with *")
    );
}

#[test]
fn gnu_has_the_protocol_in_a_pragma() {
    let class = |methods: &str| format!("Object subclass: A [\n    | v |{methods}\n]\n");
    let a = "\n\n    a [\n\t\"Note\"\n\t^1\n    ]";
    let file = Sample::new("a.st", &class(a));
    let in_x = a.replace("^1", "<category: 'x'>\n\t^1");
    assert_eq!(file.moved("a", "x"), class(&in_x));
    assert_eq!(
        Sample::new("a.st", &class(&in_x)).moved("a", "y"),
        class(&in_x.replace("'x'", "'y'"))
    );
    assert_eq!(file.without("a"), class(""));
    assert_eq!(
        added(&file.in_class(true).in_protocol("x"), "b\n\t^2"),
        class(&format!(
            "{a}\n\n    A class >> b [\n\t<category: 'x'>\n\t^2\n    ]"
        ))
    );
}

#[test]
fn filetree_makes_and_deletes_a_file_and_the_folder_of_a_side() {
    let scratch = Scratch::with_dialects();
    let writer = scratch.writer();
    let side = "Cider.package/Press.class/class";
    writer.remove(&scratch.method(side, "sample")).unwrap();
    assert!(!scratch.path(side).exists());

    let class = scratch.read("Cider.package").classes()[0].clone();
    let destination = Destination::in_class(&class, true).in_protocol("making");
    let method = writer
        .add(&destination, "pourOut\n\t^1")
        .unwrap()
        .method
        .unwrap();
    let expected = "\"\nnotice: Made up for a test.\ncategory: making\n\"\npourOut\n\t^1";
    let name = format!("{side}/pourOut.st");
    assert_eq!(scratch.text(&name), expected);
    let method = writer
        .set_protocol(&method, "using")
        .unwrap()
        .method
        .unwrap();
    assert_eq!(scratch.text(&name), expected.replace("making", "using"));

    scratch.write(&format!("{side}/notes.st"), "x\nother ^1");
    for (text, reason) in [
        ("pourOut ^2", "There is a method pourOut already."),
        ("other ^2", "There is a method other already."),
        (
            "pourout ^2",
            "pourout.st, which differs only in case from pourOut.st",
        ),
        ("notes ^2", "a file of that name holds something else"),
    ] {
        let refusal = writer.add(&destination, text).unwrap_err().to_string();
        assert!(refusal.contains(reason), "{refusal}");
    }

    scratch.write(&name, "x\npourOut ^'edited elsewhere'");
    assert!(
        writer
            .remove(&method)
            .unwrap_err()
            .to_string()
            .contains("changed on disk")
    );
    assert_eq!(fs::read_dir(scratch.path(side)).unwrap().count(), 2);
}

#[test]
fn a_rust_function_is_indented_to_fit_and_its_trait_stays() {
    let a = "    fn a(&self) {}\r\n";
    let file = Sample::new("a.rs", &format!("impl Sing for Jar {{\r\n{a}}}\r\n"));
    let expected = format!(
        "impl Sing for Jar {{\r\n{a}\r\n    fn b() {{\r\n        \"x\r\ny\";\r\n    }}\r\n}}\r\n"
    );
    assert_eq!(
        added(&file.beside("a"), "fn b() {\n    \"x\ny\";\n}"),
        expected
    );
    assert_eq!(
        added(&file.beside("a"), "  fn b() {\n      \"x\ny\";\n  }"),
        expected
    );
    assert_eq!(
        Sample::new("a.rs", &expected).without("b"),
        text_of(&file.0)
    );
    assert!(matches!(
        file.beside("a").add("fn a() {}"),
        Err(EditError::NameTaken(_))
    ));
    assert!(file.refusal_to_move("a", "Hum").contains("is the trait"));

    let one_line = Sample::new("a.rs", "  fn a() {} fn b() {}\n");
    assert_eq!(one_line.without("a"), "  fn b() {}\n");
    assert_eq!(one_line.without("b"), "  fn a() {}\n");

    let file = Sample::new("a.rs", "struct Jar<T>(T);\n");
    let expected = "struct Jar<T>(T);\n\nimpl<T> Jar<T> {\n    fn a() {}\n}\n";
    assert_eq!(added(&file.in_class(true), "fn a() {}"), expected);

    let file = Sample::new(
        "a.rs",
        &format!("{expected}impl<T: Eq> Jar<T> {{ fn b() {{}} }}"),
    );
    let refusal = file.beside("a").add("fn b() {}");
    assert!(matches!(refusal, Err(EditError::NameTaken(_))));
}

#[test]
fn every_template_can_be_added() {
    let scratch = Scratch::with_dialects();
    for class in scratch.read("").classes().iter() {
        for is_class_side in [false, true] {
            let destination = Destination::in_class(class, is_class_side);
            let (_, method) = destination.add(&destination.template()).unwrap();
            assert_eq!(
                (method.class(), method.is_class_side()),
                (class.name(), is_class_side)
            );
        }
    }
}

#[test]
fn a_loose_method_comes_back_before_the_end_of_its_package() {
    let section = |class: &str| {
        format!("!{class} methodsFor!\n\nof{class}! !\n!{class} categoriesFor: #of{class}!x! !\n\n")
    };
    let sections = ["A", "B", "C"].map(section).concat();
    let source = format!("\"Loose Methods\"!\n\n{sections}\"End of package definition\"!\n");
    let package = Sample::new("P.pax", &source);
    for selector in ["ofA", "ofB", "ofC"] {
        let method = package.method(selector);
        let file = method.remove().unwrap().new.unwrap();
        let place = Destination::as_recorded(file, &method.id(), "x", &["x".into()], None);
        assert_eq!(added(&place, selector), source);
    }
}

#[test]
fn amber_keeps_its_protocols_sorted() {
    let sample = Sample::new(
        "A.st",
        "Smalltalk createPackage: 'P'!\n\n!A methodsFor: 'b'!\n\none\n!\n\ntwo\n! !\n\n\
         !A methodsFor: 'd'!\n\nthree\n! !\n",
    );
    for protocol in ["a", "c", "e"] {
        let with_new = added(&sample.beside("one").in_protocol(protocol), "new");
        for text in [with_new, sample.moved("one", protocol)] {
            let headers = text.lines().filter(|line| line.starts_with("!A"));
            assert_eq!(headers.clone().count(), 3);
            assert!(headers.is_sorted(), "{text}");
        }
    }
}

#[test]
fn tonel_calls_the_other_side_of_a_trait_its_class_side() {
    let sample = Sample::new("T.trait.st", "Trait {\n\t#name : 'T'\n}\n");
    assert!(added(&sample.in_class(true), "a").contains("\nT classSide >> a ["));
}

#[test]
fn a_comment_that_ends_a_rust_text_never_takes_in_the_code_after_it() {
    let crowded = Sample::new(
        "a.rs",
        "struct A; const B: u8 = 1;\nfn a() {} const C: u8 = 1;\n",
    );
    assert!(crowded.method("a").edit("fn a() {} // Why").is_err());
    assert!(crowded.beside("a").add("fn b() {} // Why").is_err());
    let class = crowded.0.classes().next().unwrap();
    assert!(class.with_definition("struct A; // Why").is_err());
}
