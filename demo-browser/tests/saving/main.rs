//! Accepts, the journal and file-outs, with no window.

mod formats;
mod restoring;
#[path = "../support/mod.rs"]
mod support;
mod twins;

use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{env, fs, thread};

use demo_browser::saving::MethodWriter;
use demo_browser::source::{Language, Library, Method, Sources};
use support::{Scratch, contents, method_in, writer_with_journal};

/// Accepts `text` for a method, and asserts that the file's bytes `old`, and no others, have become
/// `new`.
#[track_caller]
fn assert_replaces(name: &str, selector: &str, text: &str, old: &[u8], new: &[u8]) {
    let scratch = Scratch::new();
    let before = scratch.bytes(name);
    let start = before
        .windows(old.len())
        .position(|bytes| bytes == old)
        .unwrap();
    let expected = [&before[..start], new, &before[start + old.len()..]].concat();

    assert_eq!(scratch.accept(name, selector, text), Ok(()));
    assert_eq!(scratch.bytes(name), expected);
}

#[test]
fn just_the_methods_bytes_change_in_its_files_own_encoding_line_ends_and_punctuation() {
    assert_replaces(
        "Lantern.sources",
        "mark",
        "mark\n\ta _ $!",
        b"mark\r\t^$!!! !",
        b"mark\r\ta _ $!!! !",
    );
    assert_replaces(
        "Kettle.st",
        "boil",
        "boil ^'é'",
        b"boil\r\t\"Th\x8e, s'il vous pla\x94t\"\r\theat _ 100.\r\tself whistle!\r\
          ]style[(4 50)f1b,f1!",
        b"boil ^'\x8e'!",
    );
    assert_replaces(
        "Loom.class.st",
        ",",
        ", x \"[\"\n\t^1\n",
        b", aThread [\n\tthreads add: aThread\n]",
        b", x [ \"[\"\n\t^1\n]",
    );
    assert_replaces(
        "Compass.st",
        "made",
        "made\n^'°'",
        b"made [ ^made ]",
        b"made [\n^'\xb0' ]",
    );
    assert_replaces(
        "Sundial.st",
        "noon",
        "noon\n^1",
        b"noon\r\n\t^self new _shadow!",
        b"noon\r\n^1!",
    );
}

#[test]
fn what_cannot_be_written_safely_is_refused_with_its_reason() {
    let scratch = Scratch::new();
    scratch.write(
        "old.st",
        "!A methodsFor: 'x'!\nb ^1!\nc ^'Hi! there'!\nd ^2! !",
    );
    scratch.write("line.rs", "fn a() {} fn b() {}");
    let before = contents(&scratch.read(""));
    let assert_refused = |name, selector, text, reason| {
        let refusal = scratch.accept(name, selector, text).unwrap_err();
        assert!(refusal.contains(reason), "{text}: {refusal}");
    };
    assert_refused("Kettle.st", "boil", "boil ^'日'", "MacRoman, has no '日'");
    assert_refused("Kettle.st", "boil", " \n", "A message pattern");
    assert_refused(
        "Kettle.st",
        "boil",
        "whistle ^1",
        "There is a method whistle already",
    );
    assert_refused(
        "Loom.class.st",
        "weave",
        "weave ^1 ] Loom >> evil [ ^2",
        "This closes nothing",
    );
    assert_refused(
        "Windmill.package",
        "sailCount",
        "Grind: a into: b",
        "Grind.into..st, which differs only in case from grind.into..st",
    );
    assert_refused(
        "Windmill.package",
        "sailCount",
        "grind: a into: b",
        "There is a method grind:into: already",
    );
    assert_refused("old.st", "b", "b ^3", "may have been misread");
    assert_refused("line.rs", "a", "fn a() {} fn c() {}", "one function");
    assert_refused("line.rs", "a", "fn a() {} // note", "outside the function");

    let read_only = MethodWriter {
        is_read_only: true,
        ..scratch.writer()
    };
    let boil = scratch.method("Kettle.st", "boil");
    assert!(read_only.accept(&boil, "boil").is_err());
    assert!(read_only.file_out(&[], &scratch.path("new.st")).is_err());

    assert!(!scratch.path("new.st").exists());
    assert!(!read_only.journal.path().exists());
    assert_eq!(contents(&scratch.read("")), before);
}

#[test]
fn a_file_that_changed_or_is_read_only_is_left_alone_and_the_text_is_in_the_journal() {
    let scratch = Scratch::new();
    let method = scratch.method("Abacus.st", "whole");
    scratch.write("Abacus.st", scratch.text("Abacus.st") + " ");
    let refusal = scratch.writer().accept(&method, "whole ^1").unwrap_err();
    assert!(refusal.to_string().contains("changed on disk"));

    let mut permissions = fs::metadata(method.path()).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(method.path(), permissions).unwrap();
    let refusal = scratch
        .accept("Abacus.st", "whole", "whole ^2")
        .unwrap_err();
    assert!(refusal.contains("read-only"));

    assert_eq!(scratch.method("Abacus.st", "whole").text(), method.text());
    let changes = scratch.writer().journal.read().unwrap().changes;
    let texts: Vec<_> = changes.iter().map(|change| &change.new.text).collect();
    assert_eq!(texts, ["whole ^1", "whole ^2"]);
}

#[test]
#[cfg(target_os = "linux")]
fn links_and_permissions_stay_and_a_full_disk_stops_the_accept() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let scratch = Scratch::new();
    symlink("Abacus.st", scratch.path("link.st")).unwrap();
    fs::set_permissions(scratch.path("Abacus.st"), fs::Permissions::from_mode(0o750)).unwrap();
    assert_eq!(scratch.accept("link.st", "whole", "whole ^1"), Ok(()));
    let method = scratch.method("Abacus.st", "whole");
    assert!(scratch.path("link.st").is_symlink());
    assert_eq!(method.text(), "whole ^1");
    let mode = fs::metadata(method.path()).unwrap().permissions().mode();
    assert_eq!(mode & 0o777, 0o750);

    let on_full_disk = writer_with_journal("/dev/full");
    let refusal = on_full_disk.accept(&method, "whole ^2").unwrap_err();
    assert!(refusal.to_string().contains("No space left"));

    fs::hard_link(method.path(), scratch.path("twin.st")).unwrap();
    let refusal = scratch
        .accept("Abacus.st", "whole", "whole ^3")
        .unwrap_err();
    assert!(refusal.contains("hard links"));
    assert_eq!(scratch.method("Abacus.st", "whole").text(), "whole ^1");
}

#[test]
fn a_renamed_filetree_method_moves_keeps_its_protocol_and_can_be_restored() {
    let scratch = Scratch::new();
    let folder = "Windmill.package/Windmill.class/instance";
    assert_eq!(scratch.accept(folder, "sailCount", "at: i ^i"), Ok(()));
    assert_eq!(scratch.text(&format!("{folder}/at..st")), "turn\nat: i ^i");

    let change = scratch.writer().journal.read().unwrap().changes.remove(0);
    for again in [change.reversed(), change.clone(), change.reversed()] {
        let plan = again.plan_again(&Library::default()).unwrap();
        scratch.writer().save(plan).unwrap();
    }
    assert_eq!(
        scratch.text(&format!("{folder}/sailCount.st")),
        "turn\nsailCount\n\t^ sails size\n"
    );
    assert_eq!(scratch.read(folder).methods().len(), 3);
}

#[test]
fn a_journal_of_version_1_is_read_and_lines_that_are_torn_or_newer_hide_no_other() {
    let scratch = Scratch::new();
    let journal = scratch.writer().journal;
    let line = include_str!("../journal-version-1.jsonl");
    let newer = line.replace(":1,", ":3,");
    let torn = &line[..50];
    fs::create_dir(journal.path().parent().unwrap()).unwrap();
    fs::write(journal.path(), [line, &newer, torn].concat()).unwrap();
    scratch
        .accept("Abacus.st", "whole", "whole ^'\"}\n'")
        .unwrap();

    let read = journal.read().unwrap();
    let found: Vec<_> = read
        .changes
        .iter()
        .map(|change| {
            (
                change.new.method().unwrap().owner.as_str(),
                change.new.text.as_str(),
            )
        })
        .collect();
    let expected = [
        ("Kettle class", "boil\n\t^'thé'"),
        ("Abacus", "whole ^'\"}\n'"),
    ];
    assert_eq!(found, expected);
    assert_eq!(read.unreadable_lines, 2);
}

fn protocols_and_languages(library: &Library) -> Vec<(&str, Language)> {
    library
        .methods()
        .iter()
        .map(|method| (method.protocol(), method.language()))
        .collect()
}

#[test]
fn a_file_out_reads_back_as_the_same_methods() {
    let scratch = Scratch::with_dialects();
    for (name, out) in [
        ("Lantern.sources", "out.st"),
        ("Kettle.st", "out.st"),
        ("Loom.class.st", "out.st"),
        ("Compass.st", "out.st"),
        ("Windmill.package", "out.st"),
        ("Bellows.cls", "out.st"),
        ("Clay._Kiln.cls", "out.st"),
        ("Quarry.gs", "out.st"),
        ("Turnstile.st", "out.st"),
        ("Crane.st", "out.st"),
        ("Stencil.st", "out.st"),
        ("Cider.package", "out.st"),
        ("owners.rs", "out.rs"),
        ("item_macros.rs", "out.rs"),
    ] {
        let original = scratch.read(name);
        scratch
            .writer()
            .file_out(original.methods(), &scratch.path(out))
            .unwrap();
        let copy = scratch.read(out);
        assert_eq!(contents(&copy), contents(&original));
        assert_eq!(
            protocols_and_languages(&copy),
            protocols_and_languages(&original)
        );
    }

    for other in ["owners.rs", "Kettle.st"] {
        let mut methods = scratch.read("Kettle.st").methods().to_vec();
        methods.extend_from_slice(scratch.read(other).methods());
        let path = scratch.path("mixed or repeated");
        assert!(scratch.writer().file_out(&methods, &path).is_err());
    }
}

#[test]
fn a_file_out_is_refused_if_one_dialects_rules_would_misread_another() {
    let library = Library::from_texts([
        (
            "a.st",
            "'From Smalltalk-80'!\n!A methodsFor: 'x'!\na ^self b_c! !",
        ),
        ("b.st", "!B methodsFor: 'x'!\nb ^self move_to! !"),
    ]);
    let scratch = Scratch::new();
    let refusal = scratch
        .writer()
        .file_out(library.methods(), &scratch.path("out.st"));
    assert!(
        refusal
            .unwrap_err()
            .to_string()
            .starts_with("A a would not read the same")
    );
}

/// Accepts ever higher numbers into the method `count`. It stops in the end, in case nobody kills
/// it.
fn count_up(path: PathBuf, writer: &MethodWriter) {
    let library = Sources::new(vec![path], None).unwrap().read();
    let mut method = method_in(&library, "count");
    for count in 1..20_000 {
        let saved = writer.accept(&method, &format!("count ^{count}")).unwrap();
        method = saved.method.unwrap();
    }
}

/// The test runs itself as the program that is killed.
#[test]
fn killed_in_mid_accept_it_leaves_the_old_file_or_the_new_and_a_readable_journal() {
    if let (Some(path), Some(journal)) = (env::var_os("ACCEPT_INTO"), env::var_os("JOURNAL")) {
        count_up(path.into(), &writer_with_journal(journal));
        return;
    }

    let ballast = "x".repeat(200_000);
    let file_at =
        |count: usize| format!("!A methodsFor: 'x'!\ncount ^{count}!\nballast ^'{ballast}'! !");
    for round in 0..40_u64 {
        let scratch = Scratch::new();
        scratch.write("a.st", file_at(0));
        let journal = scratch.writer().journal;
        let mut child = Command::new(env::current_exe().unwrap())
            .arg("killed_in_mid_accept")
            .env("ACCEPT_INTO", scratch.path("a.st"))
            .env("JOURNAL", journal.path())
            .stdout(Stdio::null())
            .spawn()
            .unwrap();
        while !journal.path().exists() {
            assert_eq!(child.try_wait().unwrap(), None);
            thread::sleep(Duration::from_millis(1));
        }
        // Scatters the kills over 30 ms, so that they fall on different steps of an accept.
        thread::sleep(Duration::from_micros(round * 7919 % 30_000));
        child.kill().unwrap();
        child.wait().unwrap();

        let read = journal.read().unwrap();
        let last = read.changes.len();
        let text = scratch.text("a.st");
        assert!(read.unreadable_lines <= 1, "round {round}");
        assert!(
            text == file_at(last) || text == file_at(last - 1),
            "round {round}"
        );
        for (count, change) in read.changes.iter().enumerate() {
            assert_eq!(change.old.text, format!("count ^{count}"));
        }
    }
}

#[test]
fn a_function_is_never_mistaken_for_a_twin_that_another_editor_has_added() {
    let scratch = Scratch::new();
    let unix = "#[cfg(unix)]\nfn f() { a() }";
    scratch.write("a.rs", unix);
    let method = scratch.method("a.rs", "f");
    for (added, expected) in [
        ("#[cfg(wasm)]\nfn f() {}", Some(unix)),
        ("mod m {\n#[cfg(unix)]\nfn f() {} }", Some(unix)),
        (unix, None),
    ] {
        scratch.write("a.rs", format!("{added}\n{unix}"));
        let latest = scratch.read("a.rs").latest(&method);
        assert_eq!(latest.as_ref().map(Method::text).as_deref(), expected);
    }
}
