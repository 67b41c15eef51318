//! Hierarchies, inherited methods and overriding.

use std::fmt::Write;

use demo_browser::source::{Library, LibraryUpdate, Relation, SourceFile};

const ANIMALS: &str = "
    Object subclass: #Animal!
    Animal subclass: #Dog!
    Animal subclass: #Bird uses: TFly - {#none}!
    Bird subclass: #Owl!
    Trait named: #TFly!
    !Object methodsFor: 'x'! name! hash! !
    !Animal methodsFor: 'x'! name! move! eat! !
    !Animal class methodsFor: 'x'! new! eat! !
    !TFly methodsFor: 'x'! move! land! !
    !Owl methodsFor: 'x'! eat! land! new! !
    !Owl class methodsFor: 'x'! new! !";

const SHAPES: &str = "
    trait Named { fn name(&self) {} }
    pub trait Shape: Named + Clone {
        fn area(&self);
        fn double(&self) {}
        fn half(&self) {}
        fn unit() {}
    }
    #[derive(Debug)]
    struct Square;
    impl Square { fn half(&self) {} }
    impl Shape for Square { fn area(&self) {} fn double(&self) {} }
    impl std::marker::Unpin for Square {}
    impl Shape for u8 {}
    fn area() {}";

/// Returns each row's name after a dot for each level of its depth.
fn outline(library: &Library, name: &str) -> String {
    let rows = library.hierarchy(name);
    let lines: Vec<_> = rows
        .iter()
        .map(|row| ".".repeat(row.depth) + &row.name)
        .collect();
    lines.join(" ")
}

fn inherited(library: &Library, name: &str, is_class_side: bool) -> Vec<String> {
    let methods = library.inherited_methods(name, is_class_side);
    methods.iter().map(ToString::to_string).collect()
}

/// Returns the methods that override others, and those that are overridden.
fn marks(library: &Library) -> [Vec<String>; 2] {
    let mut overriding = Vec::new();
    let mut overridden = Vec::new();
    for method in library.methods().iter() {
        let marks = library.overriding(method);
        if marks.overrides {
            overriding.push(method.to_string());
        }
        if marks.is_overridden {
            overridden.push(method.to_string());
        }
    }
    [overriding, overridden]
}

#[test]
fn a_hierarchy_has_ancestors_and_descendants() {
    let library = Library::from_texts([("a.st", ANIMALS)]);
    assert_eq!(
        outline(&library, "Animal"),
        "Object .Animal ..Bird ...Owl ..Dog"
    );
    assert_eq!(outline(&library, "Dog"), "Object .Animal ..Dog");
    assert_eq!(outline(&library, "TFly"), "TFly .Bird");
    assert_eq!(outline(&library, ""), "");

    let rows = library.hierarchy("Bird");
    let kinds: Vec<_> = rows
        .iter()
        .map(|row| (row.relation, row.is_defined))
        .collect();
    let expected = [
        (Relation::Ancestor, false),
        (Relation::Ancestor, true),
        (Relation::Itself, true),
        (Relation::Descendant, true),
    ];
    assert_eq!(kinds, expected);
}

#[test]
fn the_nearest_method_is_inherited_and_a_traits_comes_first() {
    let library = Library::from_texts([("a.st", ANIMALS)]);
    assert_eq!(
        inherited(&library, "Owl", false),
        ["Object hash", "TFly move", "Animal name"]
    );
    assert_eq!(inherited(&library, "Owl", true), ["Animal class eat"]);
}

#[test]
fn overriding_keeps_to_one_side() {
    let [overriding, overridden] = marks(&Library::from_texts([("a.st", ANIMALS)]));
    assert_eq!(
        overriding,
        ["Animal name", "Owl eat", "Owl land", "Owl class new"]
    );
    assert_eq!(
        overridden,
        ["Animal eat", "Animal class new", "Object name", "TFly land"]
    );
}

#[test]
fn the_hierarchy_follows_a_change() {
    let mut library = Library::from_texts([("a.st", ANIMALS)]);
    assert_eq!(outline(&library, "Dog"), "Object .Animal ..Dog");
    assert!(!marks(&library)[1].contains(&"Object hash".into()));

    let pug = "Dog subclass: #Pug! !Pug methodsFor: 'x'! hash! !";
    library.apply(LibraryUpdate {
        files: vec![SourceFile::from_text("b.st".as_ref(), pug)],
        ..LibraryUpdate::default()
    });
    assert_eq!(outline(&library, "Dog"), "Object .Animal ..Dog ...Pug");
    assert!(marks(&library)[1].contains(&"Object hash".into()));
}

#[test]
fn a_cycle_ends() {
    let text = "B subclass: #A! A subclass: #B! C subclass: #C! !B methodsFor: 'x'! b! !";
    let library = Library::from_texts([("a.st", text)]);
    assert_eq!(outline(&library, "A"), "B .A");
    assert_eq!(outline(&library, "C"), "C");
    assert_eq!(inherited(&library, "A", false), ["B b"]);
}

#[test]
fn a_very_deep_hierarchy_needs_no_stack() {
    let mut text = String::new();
    for level in 0..5000 {
        writeln!(text, "C{level} subclass: #C{}!", level + 1).unwrap();
    }
    let library = Library::from_texts([("a.st", text.as_str())]);
    assert_eq!(library.hierarchy("C2500").last().unwrap().depth, 5000);
}

#[test]
fn a_superclass_is_found_with_its_namespace_or_without() {
    let text = "nil subclass: #'Core.Object'!
        Object subclass: #'UI.View'!
        Object subclass: #'Db.View'!
        View subclass: #'UI.Button'!
        UI.Button subclass: #Crane!
        Port::Crane subclass:#Hook privateIn:Crane!
        Hook subclass:#Barb privateIn:Crane!";
    assert_eq!(
        outline(&Library::from_texts([("a.st", text)]), "UI.View"),
        "Core.Object .UI.View ..UI.Button ...Crane ....Crane::Hook .....Crane::Barb"
    );
}

#[test]
fn a_rust_trait_has_implementors_and_a_type_has_traits() {
    let library = Library::from_texts([("a.rs", SHAPES)]);
    assert_eq!(
        outline(&library, "Shape"),
        "Clone Named .Shape ..Square ..u8"
    );
    assert_eq!(outline(&library, "Square"), "Square .Debug .Shape .Unpin");
    assert_eq!(outline(&library, "Debug"), "Debug .Square");

    let relations = |name| -> Vec<_> {
        let rows = library.hierarchy(name);
        rows.iter().map(|row| row.relation).collect()
    };
    assert_eq!(
        relations("Shape")[1..4],
        [
            Relation::Supertrait,
            Relation::Itself,
            Relation::Implementor
        ]
    );
    assert_eq!(relations("u8"), [Relation::Itself, Relation::Trait]);
}

#[test]
fn a_rust_type_inherits_what_its_traits_provide() {
    let library = Library::from_texts([("a.rs", SHAPES)]);
    assert_eq!(
        inherited(&library, "Square", false),
        ["Shape::half", "Named::name"]
    );
    assert_eq!(inherited(&library, "Square", true), ["Shape::unit"]);
    assert_eq!(library.methods_of("").count(), 0);

    let [overriding, overridden] = marks(&library);
    assert_eq!(overriding, ["Square::area", "Square::double"]);
    assert_eq!(overridden, ["Shape::area", "Shape::double"]);
}
