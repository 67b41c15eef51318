//! Changes to definitions and comments, made in memory.

use demo_browser::source::{Class, FileChange, Library, LibraryUpdate};

use super::{class_in, first_class, sample};
use crate::support::contents;

const AWKWARD_COMMENT: &str =
    "  It's \"quoted\"! ''Twice''!!\n%\n%doit\n\n/* */ */ ] } > $\n! !\n/ last!\n";

fn text_after(change: &FileChange) -> &str {
    str::from_utf8(change.new.as_ref().unwrap().bytes()).unwrap()
}

/// Applies `change` to `library`, and returns the new version of `class`.
fn apply(library: &mut Library, class: &Class, change: FileChange) -> Class {
    library.apply(LibraryUpdate {
        files: change.new.into_iter().collect(),
        ..LibraryUpdate::default()
    });
    library.latest_class(class).unwrap()
}

fn samples() -> [Library; 2] {
    [sample("sources"), sample("dialects")]
}

#[test]
fn unchanged_text_changes_no_byte() {
    for library in samples() {
        for class in library.classes().iter() {
            let definition = class.with_definition(&class.definition_text());
            let comment = class.with_comment(&class.comment());
            for change in [definition.unwrap(), comment.unwrap()] {
                assert_eq!(change.old.unwrap().bytes(), change.new.unwrap().bytes());
            }
        }
    }
}

#[test]
fn any_text_can_be_a_comment_and_be_taken_back() {
    for original in samples() {
        for class in original.classes().iter() {
            let mut library = original.clone();
            let mut latest = class.clone();
            for text in [AWKWARD_COMMENT, "!", "", "\n", "x", &class.comment()] {
                let change = latest.with_comment(text);
                let change = change.unwrap_or_else(|error| panic!("{class}, {text:?}: {error}"));
                latest = apply(&mut library, &latest, change);
                assert_eq!(latest.comment(), text, "{class}");
            }
            assert_eq!(contents(&library), contents(&original), "{class}");
            if class.comment().is_empty() {
                assert_eq!(latest.file().bytes(), class.file().bytes(), "{class}");
            }
        }
    }
}

#[test]
fn a_superclass_can_be_changed_and_changed_back() {
    for original in samples() {
        let classes = original.classes().iter();
        for class in classes.filter(|class| class.superclass().ends_with("Object")) {
            let mut library = original.clone();
            let old_text = class.definition_text();
            let change = class.with_definition(&old_text.replacen("Object", "Model", 1));
            let new = apply(&mut library, class, change.unwrap());
            assert!(new.superclass().ends_with("Model"), "{class}");
            assert_eq!(new.comment(), class.comment());
            assert_eq!(contents(&library), contents(&original));

            let undone = new.with_definition(&old_text).unwrap();
            assert_eq!(undone.new.unwrap().bytes(), class.file().bytes(), "{class}");
        }
    }
}

#[test]
fn a_class_gains_a_comment_in_its_dialects_way() {
    for (name, before, after) in [
        (
            "a.st",
            "'From Squeak'!\rObject subclass: #A!\r",
            "'From Squeak'!\rObject subclass: #A!\r!A commentStamp: '' prior: 0!\rIt's!!!\r",
        ),
        (
            "a.st",
            "Smalltalk createPackage: 'P'!\nObject subclass: #A!",
            "Smalltalk createPackage: 'P'!\nObject subclass: #A!\n!A commentStamp!\nIt's!!!",
        ),
        (
            "a.cls",
            "Object subclass: #A!\r\n",
            "Object subclass: #A!\r\n\r\nA comment: 'It''s!!'!\r\n",
        ),
        (
            "a.gs",
            "doit\nObject subclass: 'A'\n%\n",
            "doit\nObject subclass: 'A'\n%\ndoit\nA comment: 'It''s!'\n%\n",
        ),
        (
            "a.st",
            "Class { #name : #A }\n",
            "\"\nIt's!\n\"\nClass { #name : #A }\n",
        ),
        (
            "a.st",
            "Object subclass: A [\n    | a |\n    b [ ]\n]",
            "Object subclass: A [\n    | a |\n    <comment: 'It''s!'>\n    b [ ]\n]",
        ),
        (
            "a.rs",
            "mod m {\r\n    #[derive(Clone)]\r\n    struct A;\r\n}",
            "mod m {\r\n    /// It's!\r\n    #[derive(Clone)]\r\n    struct A;\r\n}",
        ),
    ] {
        let change = first_class(name, before).with_comment("It's!").unwrap();
        assert_eq!(text_after(&change), after);
    }

    let press = class_in(&sample("dialects/Cider.package"), "Press");
    let change = press.with_comment("It's!").unwrap();
    assert!(change.old.is_none());
    assert_eq!(text_after(&change), "It's!");
    assert!(
        change
            .new
            .unwrap()
            .path()
            .ends_with("Press.class/README.md")
    );
}

#[test]
fn the_style_runs_of_a_comment_go_with_an_edit() {
    let file = "Object subclass: #A!\n!A commentStamp: 'x' prior: 0!\nOld!\n]style[(3)f1b!\n";
    let change = first_class("a.st", file).with_comment("Newer").unwrap();
    assert_eq!(
        text_after(&change),
        "Object subclass: #A!\n!A commentStamp: 'x' prior: 0!\nNewer!\n"
    );
}

#[test]
fn a_documentation_method_is_edited_in_place() {
    let file = "Object subclass:#A!\n!A class methodsFor:'x'!\ndocumentation\n\"\nOld\n\"\n! !";
    let class = first_class("a.st", file);
    let change = class.with_comment("A \"new\" one!").unwrap();
    assert_eq!(
        text_after(&change),
        file.replace("Old", "A \"\"new\"\" one!!")
    );
    let refusal = class.with_comment("a\"/b").unwrap_err();
    assert!(refusal.to_string().contains("kept in a method"));
}

#[test]
fn the_class_side_is_added_edited_and_removed_with_the_definition() {
    let file = "Object subclass: #A!\n\n!A methodsFor: 'x'!\nb! !";
    let mut library = Library::from_texts([("a.st", file)]);
    let mut class = class_in(&library, "A");
    for variable in ["one", "two"] {
        let text = format!("Object subclass: #A.\n\nA class instanceVariableNames: '{variable}'");
        let change = class.with_definition(&text).unwrap();
        class = apply(&mut library, &class, change);
        assert_eq!(class.variables(), [variable]);
        assert_eq!(class.definition_text(), text);
    }
    let change = class.with_definition("Object subclass: #A").unwrap();
    assert_eq!(text_after(&change), file);

    let beehive = class_in(&sample("sources/Beehive.pck.st"), "Beehive");
    let refusal = beehive
        .with_definition("Object subclass: #Beehive")
        .unwrap_err();
    assert!(
        refusal
            .to_string()
            .contains("needs the definition of the class side")
    );
}

#[test]
fn a_class_is_not_renamed() {
    for library in samples() {
        for class in library.classes().iter() {
            let name = class.name().rsplit(':').next().unwrap();
            let text = class.definition_text().replacen(name, "Renamed", 1);
            // In a map, the category can come first and hold the name.
            let text = text.replace(&format!("\"{name}\""), "\"Renamed\"");
            let refusal = class.with_definition(&text).unwrap_err().to_string();
            assert!(refusal.contains("cannot be renamed"), "{class}: {refusal}");
        }
    }
}

#[test]
fn a_fault_in_a_definition_is_selected() {
    let chunk = first_class("a.st", "Object subclass: #A!");
    let topaz = first_class("a.gs", "doit\nObject subclass: 'A'\n%\n");
    let tonel = first_class("a.st", "Class { #name : #A }");
    let json = first_class("A.class/properties.json", r#"{ "name" : "A" }"#);
    let gnu = first_class("a.st", "Object subclass: A [ ]");
    let rust = first_class("a.rs", "struct A;");
    for (class, text, selected) in [
        (&chunk, "Object subclass: #A category: 'open", "'open"),
        (
            &chunk,
            "Object subclass: #A. Smalltalk quit",
            "Smalltalk quit",
        ),
        (&chunk, "3 + 4", "3 + 4"),
        (&chunk, "", ""),
        (&topaz, "Object subclass: 'A' category: '\n%'", "%"),
        (&tonel, "Class { #name : #A #category : #B }", "#"),
        (&tonel, "Class { #name : #A }\nA >> b [ ]", "A >> b [ ]"),
        (&json, "{ 'name' : 'A' }", "{ 'name' : 'A' }"),
        (&gnu, "Object subclass: A [ b [ ]", "b [ ]"),
        (&gnu, "Object subclass: A [ | a | ]", "]"),
        (&rust, "struct A { a: u8 b: u8 }", "u8"),
        (&rust, "/// New.\nstruct A;", "/// New."),
    ] {
        let fault = class.check_definition(text).unwrap_err();
        assert_eq!(&text[fault.range], selected, "{text}");
        assert!(class.with_definition(text).is_err());
    }
}

#[test]
fn a_rust_definition_and_its_doc_comment_are_edited_apart() {
    let file = "mod m {\n    ///A jar.\n    ///\n    ///     code\n    #[derive(Clone)]\n    \
                struct Jar {\n        /// Inner.\n        a: u8,\n    }\n    fn f() {}\n}\n";
    let jar = first_class("a.rs", file);
    assert_eq!(jar.comment(), "A jar.\n\n    code");
    let definition = jar.definition_text();
    assert!(definition.starts_with("    #[derive(Clone)]\n    struct Jar {"));

    let change = jar.with_definition(&definition.replace("u8", "u16"));
    assert_eq!(text_after(&change.unwrap()), file.replace("u8", "u16"));
    let change = jar.with_comment("A jar.\n\nMore.");
    assert_eq!(
        text_after(&change.unwrap()),
        file.replace("    code", "More.")
    );
    assert!(jar.with_definition("struct Jar; fn extra() {}").is_err());
}

#[test]
fn each_untouched_doc_line_keeps_its_spelling() {
    let jar = first_class("a.rs", "///}\n/// Old\n/// }\nstruct Jar;");
    let change = jar.with_comment("}\nNew\n}").unwrap();
    assert_eq!(text_after(&change), "///}\n/// New\n/// }\nstruct Jar;");
}

#[test]
fn an_emptied_comment_stays_where_dolphin_writes_empty_ones() {
    let class = first_class("a.cls", "Object subclass: #A!\nA comment: 'Old'!");
    let change = class.with_comment("").unwrap();
    assert_eq!(text_after(&change), "Object subclass: #A!\nA comment: ''!");
}

#[test]
fn a_block_doc_comment_stays_one_while_it_can() {
    let jar = first_class("a.rs", "/**\n * A jar.\n *\n * Big.\n */ struct Jar;");
    assert_eq!(jar.comment(), "A jar.\n\nBig.");
    let with_comment = |text| text_after(&jar.with_comment(text).unwrap()).to_owned();
    assert_eq!(
        with_comment("A\n\nB"),
        "/**\n * A\n *\n * B\n */ struct Jar;"
    );
    assert_eq!(with_comment("A */"), "/// A */\n struct Jar;");
    assert_eq!(with_comment(""), "struct Jar;");
}

#[test]
fn no_attribute_among_doc_comments_is_lost() {
    for (file, comment) in [
        ("#[derive(Clone)]\n/// Old\nstruct Jar;", "Old"),
        ("/// Old\n#[derive(Clone)]\n/// More\nstruct Jar;", "Old"),
        ("/// Old\n// Plain\n#[doc = \"More\"]\nstruct Jar;", "Old"),
    ] {
        let jar = first_class("a.rs", file);
        assert_eq!(jar.comment(), comment, "{file}");
        let change = jar.with_comment("New").unwrap();
        assert_eq!(text_after(&change), file.replace("Old", "New"));

        let emptied = jar.with_comment("").unwrap();
        let rest = text_after(&emptied).replace("///\n", "");
        assert_eq!(rest, file.replace("/// Old\n", ""));
        let change = jar.with_definition(&jar.definition_text().replace(';', "(u8);"));
        assert_eq!(text_after(&change.unwrap()), file.replace(';', "(u8);"));
    }
}
