//! What each format says of a class.

use std::fs;
use std::sync::mpsc;
use std::time::Duration;

use demo_browser::source::{Class, ClassKind, Library, SyntaxRole};

use super::{class_in, first_class, sample};
use crate::support::Scratch;

/// Returns its superclass, name, variables, category and comment, on one line.
fn summary(class: &Class) -> String {
    let variables = class.variables().join(" ");
    let superclass = class.superclass();
    let category = class.category();
    let comment = class.comment();
    format!("{superclass} > {class} | {variables} | {category} | {comment}")
}

#[test]
fn each_sample_gives_its_class_and_its_methods_are_in_its_category() {
    for (file, expected) in [
        (
            "dialects/Bellows.cls",
            "Core.Object > Forge.Bellows | air | Forge-Tools | ",
        ),
        (
            "dialects/dolphin-dairy/Churn.cls",
            "Object > Churn | turns | Dairy-Tools | Makes butter.",
        ),
        (
            "dialects/dolphin-dairy/Creamery.pac",
            "Object > Skimmer |  | Creamery | ",
        ),
        (
            "dialects/Cider.package",
            "Object > Press | juice | Cider | ",
        ),
        (
            "dialects/Turnstile.st",
            "Object > Turnstile | count | Turnstile | ",
        ),
        (
            "dialects/Quarry.gs",
            "Object > Quarry | slabs | Stone-Works | Cuts slabs.",
        ),
        ("dialects/Skiff.st", "Object > Skiff | oars | Boatyard | "),
        (
            "dialects/Stencil.st",
            "Object > Stencil | letters | Signs | ",
        ),
        (
            "dialects/Crane.st",
            "Object > Crane::Hook | load | Port-Lifting | ",
        ),
        ("sources/tonel-pond", " > TPaddling |  | Pond | "),
        (
            "sources/Windmill.package",
            "Object > Windmill | sails | Windmill | I grind when the wind blows.",
        ),
        (
            "sources/Compass.st",
            "Object > Compass | heading Points made | Survey | I point north.  fake [ ^self turn: 1 ]",
        ),
    ] {
        let library = sample(file);
        let class = library.classes().last().unwrap();
        assert_eq!(summary(class), expected);
        assert_ne!(library.methods_of(class.name()).count(), 0);
        for method in library.methods_of(class.name()) {
            assert_eq!(method.category(), class.category(), "{method}");
            assert_eq!(library.class_of(method).as_ref(), Some(class));
        }
    }
}

#[test]
fn a_comment_is_plain_text() {
    let comment = |file, name| class_in(&sample(file), name).comment();
    assert_eq!(
        comment("sources/Lantern.sources", "Lantern"),
        "I burn fuel.  Mind the glass!  Don't trim me while I am lit."
    );
    assert!(comment("sources/Kettle.st", "Kettle").ends_with("phantom\n\t^ self boil! !"));
    assert!(comment("sources/Loom.class.st", "Loom").starts_with("I weave. A \"method\" in"));
}

#[test]
fn the_other_ways_to_define_a_class_are_read() {
    for (name, text, expected) in [
        (
            "fluid.st",
            "nil << #Kite package: 'Toys'; slots: { #tail . #owner => WeakSlot }; tag: 'Air';
                sharedVariables: { #Wind }!
            Object class << Kite class slots: { #flown }!",
            " > Kite | tail owner Wind flown | Toys-Air | ",
        ),
        (
            "va.st",
            "ToysApp becomeDefault!\nObject subclass: #Kite classInstanceVariableNames: 'a'!",
            "Object > Kite | a | ToysApp | ",
        ),
        (
            "x.st",
            "Object subclass:#Kite category:'Toys'!\nKite class instanceVariableNames:'a b'!
            !Kite class methodsFor:'documentation'!\ndocumentation\n\"\n    I fly.\n\"\n! !",
            "Object > Kite | a b | Toys |     I fly.",
        ),
        (
            "amber.st",
            "Smalltalk createPackage: 'Toys'!\nnil subclass: #Kite package: 'Toys'!
            !Kite commentStamp!\nIt's mine!!!",
            " > Kite |  | Toys | It's mine!",
        ),
        (
            "Kite.cls",
            "Toy variableSubclass: #'Air.Kite' imports: #(#{Winds}) classConstants: { 'Up' -> 1 }!
            !Air.Kite methodsFor! fly! !\n!Air.Kite categoriesForClass!Toys!Air! !",
            "Toy > Air.Kite | Up | Toys | ",
        ),
        (
            "later.gs",
            "run\nArray indexableSubclass: 'Kite' instVarNames: #('a' b) classVars: #(C)\n%
doit\nKite category: 'Toys!!'. Kite comment: 'It''s 5% silk!!'\n%\n",
            "Array > Kite | a b C | Toys!! | It's 5% silk!!",
        ),
        (
            "twice.changes",
            "Object subclass: #Kite instanceVariableNames: 'a' category: 'Old'!
            Kite comment: 'Kept.'!
            Toy subclass: #Kite instanceVariableNames: 'b' category: 'New'!",
            "Toy > Kite | b | New | Kept.",
        ),
        (
            "Kite.class.st",
            "Class { #name : #Kite, #superclass : 'nil', #instVars : [ '#a => WeakSlot', 'b' ],
                #package : 'Toys', #tag : 'Air' }",
            " > Kite | a b | Toys-Air | ",
        ),
    ] {
        assert_eq!(summary(&first_class(name, text)), expected);
    }
}

#[test]
fn a_trait_is_known_as_one() {
    for text in [
        "Trait named: #TFly uses: {} category: 'Air'!",
        "Trait << #TFly package: 'Air'!",
        "Trait { #name : 'TFly' }",
    ] {
        assert_eq!(first_class("x.st", text).kind(), ClassKind::Trait, "{text}");
    }
}

#[test]
fn other_do_its_define_nothing() {
    let text = "Object removeSubclass: Kite! Package named: 'Toys'! Transcript << 'Kite'!
        'Object subclass: #Quoted'! Kite comment: 'No definition.'!";
    assert_eq!(**Library::from_texts([("x.st", text)]).classes(), []);
}

#[test]
fn a_class_file_is_preferred_to_a_manifest() {
    let library = Library::from_texts([
        ("Toys.pax", "Object subclass: #Kite! Object subclass: #Top!"),
        (
            "z/Kite.CLS",
            "Object subclass: #Kite! Kite comment: 'I fly.'!",
        ),
    ]);
    let classes: Vec<_> = library.classes().iter().map(summary).collect();
    assert_eq!(
        classes,
        [
            "Object > Kite |  | Kite | I fly.",
            "Object > Top |  | Toys | "
        ]
    );
}

#[test]
fn a_definition_is_coloured_as_its_own_syntax() {
    let strings_in = |class: &Class| {
        let text = class.definition_text();
        let roles = class.definition_roles(&text).into_iter();
        let strings = roles.filter(|(_, role)| *role == SyntaxRole::String);
        strings.map(|(range, _)| &text[range]).collect::<String>()
    };
    let chunk = first_class("x.st", "Object subclass: #Kite category: 'Toys'!");
    assert_eq!(strings_in(&chunk), "'Toys'");
    let json = first_class("Kite.class/properties.json", r#"{ "name": "Kite" }"#);
    assert_eq!(strings_in(&json), r#""name""Kite""#);
}

#[test]
fn only_a_class_folders_properties_and_readme_are_read() {
    let scratch = Scratch::new();
    fs::create_dir_all(scratch.path("p/Kite.class")).unwrap();
    scratch.write("p/Kite.class/properties.ston", r#"{ "name" : "Kite" }"#);
    scratch.write("p/Kite.class/README.md", "I fly.\r\n");
    scratch.write("p/properties.json", r#"{ "name" : "Stranger" }"#);
    scratch.write("p/README.md", "Object subclass: #Stranger!");

    let library = scratch.read("p");
    assert_eq!(library.files().count(), 2);
    assert_eq!(library.passed_over(), []);
    let class = class_in(&library, "Kite");
    assert_eq!(class.comment(), "I fly.\n");
    let found_again = class.id().find_in(class.file()).unwrap();
    assert_eq!(found_again.comment(), "I fly.\n");
}

#[test]
fn a_definition_that_cannot_be_read_is_a_problem() {
    let deep = format!("Class {{ #name : 'A', #b : {} }}", "[".repeat(100_000));
    for (name, text) in [("A.class/properties.json", "{ \"name\" "), ("A.st", &deep)] {
        let library = Library::from_texts([(name, text)]);
        let expected = format!("{name}:1: the class's definition cannot be read");
        assert_eq!(library.problems(), [expected]);
    }
}

#[test]
fn a_class_folder_is_watched_and_its_methods_follow_its_category() {
    let scratch = Scratch::new();
    let (sender, updates) = mpsc::channel();
    let sources = scratch.sources("Windmill.package");
    sources.watch(move |update| sender.send(update).is_ok());
    let mut library = Library::loading();
    let mut wait_until = |is_done: &dyn Fn(&Library) -> bool| {
        while !is_done(&library) {
            library.apply(updates.recv_timeout(Duration::from_mins(1)).unwrap());
        }
    };
    wait_until(&|library| library.progress().is_none());

    scratch.write("Windmill.package/Windmill.class/README.md", "Becalmed.");
    wait_until(&|library| class_in(library, "Windmill").comment() == "Becalmed.");
    scratch.write(
        "Windmill.package/Windmill.class/properties.json",
        r#"{ "name" : "Windmill", "category" : "Mills" }"#,
    );
    wait_until(&|library| {
        library
            .methods_of("Windmill")
            .all(|method| method.category() == "Mills")
    });
    assert_eq!(class_in(&library, "Windmill").category(), "Mills");
}

#[test]
fn the_nearest_of_several_rust_types_is_meant() {
    let library = Library::from_texts([
        ("a/deep/er.rs", "struct Error;"),
        ("a/error.rs", "struct Error;"),
        ("b/error.rs", "struct Error;"),
        ("b/own.rs", "struct Error;"),
    ]);
    for (near, expected) in [
        ("b/own.rs", "b/own.rs"),
        ("b/other.rs", "b/error.rs"),
        ("a/other.rs", "a/error.rs"),
        ("a/deep/other.rs", "a/deep/er.rs"),
    ] {
        let class = library.class_named("Error", near.as_ref()).unwrap();
        assert_eq!(class.path().to_str(), Some(expected));
    }
}
