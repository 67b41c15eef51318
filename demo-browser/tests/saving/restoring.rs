//! The journal's versions, and restores in files that have changed since.

use std::fs;

use demo_browser::saving::{Change, ChangeKind, SaveError};
use demo_browser::source::{Destination, Library};

use crate::support::{Scratch, method_in};

pub fn last_change(scratch: &Scratch) -> Change {
    scratch
        .writer()
        .journal
        .read()
        .unwrap()
        .changes
        .pop()
        .unwrap()
}

pub fn make_again(scratch: &Scratch, change: &Change) -> Result<(), SaveError> {
    scratch
        .writer()
        .save(change.plan_again(&Library::default())?)?;
    Ok(())
}

/// Gives the scratch folder a journal of `lines`, whose paths start with `/code/`.
fn changes_in(scratch: &Scratch, lines: &str) -> Vec<Change> {
    let journal = scratch.writer().journal;
    let folder = serde_json::to_string(&scratch.path("")).unwrap();
    fs::create_dir_all(journal.path().parent().unwrap()).unwrap();
    fs::write(
        journal.path(),
        lines.replace("\"/code/", folder.trim_end_matches('"')),
    )
    .unwrap();
    let contents = journal.read().unwrap();
    assert_eq!(contents.unreadable_lines, 0);
    contents.changes
}

#[test]
fn a_line_of_version_1_restores_either_way() {
    let scratch = Scratch::new();
    scratch.write("Kettle.st", "!Kettle class methodsFor: 'x'!\rboil! !");
    let changes = changes_in(&scratch, include_str!("../journal-version-1.jsonl"));
    make_again(&scratch, &changes[0]).unwrap();
    assert!(
        scratch
            .bytes("Kettle.st")
            .ends_with(b"boil\r\t^'th\x8e'! !")
    );
    make_again(&scratch, &changes[0].reversed()).unwrap();
    assert!(scratch.bytes("Kettle.st").ends_with(b"\rboil! !"));
}

#[test]
fn lines_of_version_2_restore_either_way() {
    let scratch = Scratch::new();
    let original = scratch.bytes("Kettle.st");
    let changes = changes_in(&scratch, include_str!("../journal-version-2.jsonl"));
    let kinds: Vec<_> = changes.iter().map(|change| change.kind).collect();
    let expected = [
        ChangeKind::Add,
        ChangeKind::Protocol,
        ChangeKind::Remove,
        ChangeKind::Definition,
        ChangeKind::Comment,
    ];
    assert_eq!(kinds, expected);

    for change in &changes {
        make_again(&scratch, change).unwrap();
    }
    let library = scratch.read("Kettle.st");
    assert_eq!(method_in(&library, "pour").protocol(), "serving");
    assert_eq!(library.classes()[0].variables(), ["heat", "spout"]);
    assert_eq!(library.classes()[0].comment(), "I boil.");
    assert!(!scratch.text("Kettle.st").contains("]style["));

    for change in changes.iter().rev() {
        make_again(&scratch, &change.reversed()).unwrap();
    }
    assert_eq!(scratch.bytes("Kettle.st"), original);
}

#[test]
fn only_an_edit_that_the_first_browser_can_restore_has_version_1() {
    let scratch = Scratch::with_dialects();
    for (name, selector, text, version) in [
        ("Kettle.st", "boil", "simmer ^1", 1),
        ("Loom.class.st", "weave", "weave ^1", 1),
        ("Windmill.package", "sailCount", "sails ^1", 1),
        ("Bellows.cls", "air", "air ^1", 1),
        ("Bellows.cls", "air", "wind ^1", 2),
        ("Clay._Kiln.cls", "fire", "fire ^1", 2),
        ("Stencil.st", "width", "width ^1", 2),
        ("twice.st", "a", "a ^3", 1),
        ("twice.st", "a", "b ^3", 2),
        ("Quarry.gs", "warn", "warn ^1", 2),
        ("Turnstile.st", "click", "click ^1", 2),
        ("Crane.st", "release", "release ^1", 2),
        ("Cider.package", "sample", "sample ^1", 2),
        ("a.rs", "plain", "fn plain() { 1 }", 1),
        ("a.rs", "wrapped", "fn wrapped() { 1 }", 2),
    ] {
        scratch.write("a.rs", "fn plain() {}\nwrap! {\nfn wrapped() {}\n}");
        scratch.write("twice.st", "!A methodsFor: 'x'!\na ^1!\na ^2! !");
        scratch.accept(name, selector, text).unwrap();
        let line = serde_json::to_value(last_change(&scratch)).unwrap();
        assert_eq!(line["version"], version, "{name} {text}");
    }
}

#[test]
fn a_line_holds_what_changed_and_not_the_file() {
    let scratch = Scratch::new();
    let ballast: String = (0..2000)
        .flat_map(|count| ["m".into(), count.to_string(), "!".into()])
        .collect();
    scratch.write(
        "A.cls",
        format!("!A methodsFor!a!{ballast} !\n!A categoriesFor: #a!x! !"),
    );
    scratch
        .writer()
        .remove(&scratch.method("A.cls", "a"))
        .unwrap();
    let length = fs::metadata(scratch.writer().journal.path()).unwrap().len();
    assert!(length < 1000, "{length}");
}

#[test]
fn a_removed_method_comes_back_into_a_file_that_has_changed() {
    let scratch = Scratch::with_dialects();
    let source = "mod m {\n    impl Jar {\n        fn only() {}\n    }\n}\n";
    scratch.write("a.rs", source);
    scratch.write("b.rs", "mod m {\n    #[cfg(unix)]\n    fn only() {}\n}\n");
    for (name, selector, remark) in [
        ("Sundial.st", "hour", "\"Later\"!"),
        ("Bellows.cls", "full", "\"Later\"!"),
        ("Kettle.st", "whistle", "\"Later\"!"),
        ("Stencil.st", "blank", "\"Later\"!"),
        ("Quarry.gs", "opened", "! Later\n"),
        ("Loom.class.st", "weave", "\"Later\""),
        ("Compass.st", "north", "\"Later\""),
        ("a.rs", "only", "// Later"),
        ("b.rs", "only", "// Later"),
    ] {
        let old = scratch.method(name, selector);
        scratch.writer().remove(&old).unwrap();
        let undoing = last_change(&scratch).reversed();
        scratch.write(name, [scratch.bytes(name), remark.into()].concat());

        make_again(&scratch, &undoing).unwrap();
        let new = scratch.method(name, selector);
        assert_eq!((new.id(), new.text()), (old.id(), old.text()));
        assert_eq!(
            (new.protocol(), new.categories()),
            (old.protocol(), old.categories())
        );
        assert!(scratch.text(name).contains(remark));
        assert!(last_change(&scratch).is_restore);

        let refusal = make_again(&scratch, &undoing).unwrap_err();
        assert_eq!(refusal.to_string(), format!("{old} has that text already."));
    }
    assert_eq!(scratch.text("a.rs"), format!("{source}// Later"));
}

#[test]
fn what_a_restore_replaces_is_in_the_journal() {
    let scratch = Scratch::new();
    let beside = Destination::beside(&scratch.method("Abacus.st", "whole"));
    scratch.writer().add(&beside, "extra ^1").unwrap();
    let addition = last_change(&scratch);
    scratch.write(
        "Abacus.st",
        scratch.text("Abacus.st").replace("extra ^1", "extra ^2"),
    );

    make_again(&scratch, &addition.reversed()).unwrap();
    let removal = last_change(&scratch);
    assert_eq!(
        (removal.kind, removal.old.text.as_str()),
        (ChangeKind::Remove, "extra ^2")
    );
    let refusal = make_again(&scratch, &removal).unwrap_err();
    assert_eq!(refusal.to_string(), "Abacus extra is gone already.");
}

#[test]
fn a_restore_that_cannot_be_made_gives_the_true_reason() {
    let scratch = Scratch::new();
    scratch.write("a.rs", "fn f() {}");
    scratch.accept("a.rs", "f", "fn f() { 1 }").unwrap();
    let undoing = last_change(&scratch).reversed();
    let refusal = || make_again(&scratch, &undoing).unwrap_err().to_string();

    scratch.write("a.rs", "fn f() { 1 }\nfn f() { 2 }");
    assert!(refusal().contains("not clear which is meant"));
    fs::remove_file(scratch.path("a.rs")).unwrap();
    assert!(refusal().starts_with("Cannot read"));
}

#[test]
fn a_filetree_file_comes_back_under_its_own_name_and_into_the_library() {
    let scratch = Scratch::new();
    let name = "Windmill.package/Windmill.class/instance/odd name.st";
    scratch.write(name, "x\r\nodd\r^1\n");
    let original = scratch.tree("Windmill.package");
    let mut library = scratch.read("Windmill.package");
    let count = library.methods().len();

    scratch.accept(name, "odd", "even ^2").unwrap();
    make_again(&scratch, &last_change(&scratch).reversed()).unwrap();
    let writer = scratch.writer();
    library.apply(writer.remove(&method_in(&library, "odd")).unwrap().update);
    assert_eq!(library.methods().len(), count - 1);

    let plan = last_change(&scratch)
        .reversed()
        .plan_again(&library)
        .unwrap();
    library.apply(writer.save(plan).unwrap().update);
    assert_eq!(method_in(&library, "odd").path(), scratch.path(name));
    assert_eq!(scratch.tree("Windmill.package"), original);

    // This is the only method of its extension.
    library.apply(
        writer
            .remove(&method_in(&library, "bushels"))
            .unwrap()
            .update,
    );
    let plan = last_change(&scratch).reversed().plan_again(&library);
    library.apply(writer.save(plan.unwrap()).unwrap().update);
    assert_eq!(library.methods().len(), count);
}

#[test]
fn a_new_file_never_overwrites_one_that_was_made_meanwhile() {
    let scratch = Scratch::new();
    let name = "Windmill.package/Windmill.class/instance/sailCount.st";
    scratch
        .writer()
        .remove(&scratch.method(name, "sailCount"))
        .unwrap();
    let plan = last_change(&scratch)
        .reversed()
        .plan_again(&Library::default());
    scratch.write(name, "theirs");
    let refusal = scratch.writer().save(plan.unwrap()).unwrap_err();
    assert!(refusal.to_string().contains("there is such a file already"));
    assert_eq!(scratch.text(name), "theirs");
}

#[test]
fn source_that_is_only_in_memory_is_changed_and_restored_there() {
    let source = "/// A jar.\nstruct Jar;\n\nfn fill() {}\n";
    let mut library = Library::from_texts([("memory/jar.rs", source)]);
    let scratch = Scratch::new();
    let writer = scratch.writer();
    let jar = |library: &Library| library.classes()[0].clone();

    let destination = Destination::in_class(&jar(&library), false);
    library.apply(
        writer
            .add(&destination, "fn open(&self) {}")
            .unwrap()
            .update,
    );
    library.apply(writer.remove(&method_in(&library, "fill")).unwrap().update);
    library.apply(
        writer
            .accept_comment(&jar(&library), "A pot.")
            .unwrap()
            .update,
    );
    let definition = jar(&library).definition_text().replace(';', "(u8);");
    library.apply(
        writer
            .accept_definition(&jar(&library), &definition)
            .unwrap()
            .update,
    );

    let changes = writer.journal.read().unwrap().changes;
    assert_eq!(changes.len(), 4);
    for change in changes.iter().rev() {
        let plan = change.reversed().plan_again(&library).unwrap();
        library.apply(writer.save(plan).unwrap().update);
    }
    assert_eq!(jar(&library).file().bytes(), source.as_bytes());
    assert!(!writer.journal.path().exists());
}

#[test]
fn a_line_that_the_first_browser_wrote_for_a_cypress_file_restores_just_the_method() {
    let scratch = Scratch::with_dialects();
    let name = "Cider.package/Press.class/class/sample.st";
    let original = scratch.text(name);
    let version = |file: &str| {
        serde_json::json!({
            "path": format!("/code/{name}"), "owner": "Press class", "selector": "notice:",
            "heading": "", "scope": "", "twins": [0, 0], "text": file.strip_prefix("\"\n"),
        })
    };
    let edited = original.replace("#(1 2)", "#(3)");
    let line = serde_json::json!({
        "version": 1, "time": "2026-12-20T05:30:00Z", "encoding": "UTF-8",
        "old": version(&original), "new": version(&edited),
    });
    let change = changes_in(&scratch, &line.to_string()).remove(0);

    make_again(&scratch, &change).unwrap();
    assert_eq!(scratch.text(name), edited);
    make_again(&scratch, &change.reversed()).unwrap();
    assert_eq!(scratch.text(name), original);

    fs::remove_file(scratch.path(name)).unwrap();
    let refusal = make_again(&scratch, &change).unwrap_err();
    assert!(matches!(refusal, SaveError::MethodGone { .. }), "{refusal}");
}

#[test]
fn a_text_that_the_check_would_refuse_comes_back() {
    let scratch = Scratch::new();
    scratch.write("a.st", "!A methodsFor: 'x'!\na ^1 + + ! !");
    scratch.accept("a.st", "a", "a ^2").unwrap();
    scratch.write("a.st", scratch.text("a.st") + "\n");
    make_again(&scratch, &last_change(&scratch).reversed()).unwrap();
    assert_eq!(scratch.method("a.st", "a").text(), "a ^1 + + ");
}

#[test]
fn a_file_that_has_been_saved_in_another_encoding_is_restored_in_that() {
    let source = "!A methodsFor: 'x'!\na ^1! !\n";
    let utf_16 = format!("\u{feff}{source}");
    let utf_16 = utf_16.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for original in [source.as_bytes().to_vec(), utf_16] {
        let scratch = Scratch::new();
        scratch.write("a.st", original);
        scratch.accept("a.st", "a", "a ^2").unwrap();
        scratch.write("a.st", b"!A methodsFor: 'x'!\na ^2!\nb ^'th\xe9s'! !\n");
        make_again(&scratch, &last_change(&scratch).reversed()).unwrap();
        let restored = b"!A methodsFor: 'x'!\na ^1!\nb ^'th\xe9s'! !\n";
        assert_eq!(scratch.bytes("a.st"), restored);
    }
}

#[test]
fn a_method_does_not_come_back_into_a_file_of_another_format() {
    let scratch = Scratch::new();
    let method = scratch.method("Loom.class.st", "weave");
    scratch.writer().remove(&method).unwrap();
    scratch.write("Loom.class.st", "");
    let refusal = make_again(&scratch, &last_change(&scratch).reversed()).unwrap_err();
    assert!(refusal.to_string().contains("no longer has"), "{refusal}");
    assert_eq!(scratch.text("Loom.class.st"), "");
}

#[test]
fn what_cannot_be_found_is_not_said_to_have_gone() {
    let scratch = Scratch::new();
    let refusal = |change: &Change| make_again(&scratch, change).unwrap_err().to_string();
    scratch.write("a.rs", "struct Jar;\nfn f() {}");
    let library = scratch.read("a.rs");
    let writer = scratch.writer();
    writer
        .accept_comment(&library.classes()[0], "A jar.")
        .unwrap();
    let comment = last_change(&scratch);
    writer.remove(&scratch.method("a.rs", "f")).unwrap();
    let removal = last_change(&scratch);

    scratch.write("a.rs", "struct Jar;\nmod m { struct Jar; }");
    assert!(refusal(&comment).contains("not clear which is meant"));
    scratch.write("a.rs", "const A: &str = \";\nstruct Jar;\nfn f() {}");
    assert!(refusal(&comment).contains("misread"));
    assert!(refusal(&removal).contains("misread"));
    fs::rename(scratch.path("a.rs"), scratch.path("b.rs")).unwrap();
    assert!(refusal(&removal).contains("there is no such file"));
}

#[test]
fn a_change_whose_write_failed_can_be_made_and_has_nothing_to_undo() {
    let scratch = Scratch::new();
    let stale = scratch.method("Loom.class.st", "weave");
    scratch.write("Loom.class.st", scratch.text("Loom.class.st") + "\n");
    assert!(scratch.writer().accept(&stale, "knit ^1").is_err());
    let failed = last_change(&scratch);

    let refusal = make_again(&scratch, &failed.reversed()).unwrap_err();
    assert!(matches!(refusal, SaveError::NothingToRestore(_)));
    make_again(&scratch, &failed).unwrap();
    assert_eq!(scratch.method("Loom.class.st", "knit").text(), "knit ^1");
}
