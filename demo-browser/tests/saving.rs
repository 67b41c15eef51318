//! Accepts, the journal and file-outs, with no window.

mod support;

use std::fs;
use std::process::{Command, Stdio};
use std::time::Duration;

use demo_browser::saving::{Journal, Scribe};
use demo_browser::source::{Library, Sources};
use support::{Scratch, contents};

#[test]
fn just_the_methods_bytes_change_in_its_files_own_encoding_line_ends_and_punctuation() {
    let cases: [(_, _, _, &[u8], &[u8]); 5] = [
        ("Lantern.sources", "mark", "mark\n\ta _ $!", b"mark\r\t^$!!! !", b"mark\r\ta _ $!!! !"),
        (
            "Kettle.st",
            "boil",
            "boil ^'é'",
            b"boil\r\t\"Th\x8e, s'il vous pla\x94t\"\r\theat _ 100.\r\tself whistle!\r]style[(4 50)f1b,f1!",
            b"boil ^'\x8e'!",
        ),
        ("Loom.class.st", ",", ", x \"[\"\n\t^1\n", b", aThread [\n\tthreads add: aThread\n]", b", x [ \"[\"\n\t^1\n]"),
        ("Compass.st", "made", "made\n^'°'", b"made [ ^made ]", b"made [\n^'\xb0' ]"),
        ("Sundial.st", "noon", "noon\n^1", b"noon\r\n\t^self new _shadow!", b"noon\r\n^1!"),
    ];
    for (name, selector, text, old, new) in cases {
        let scratch = Scratch::new();
        let before = scratch.bytes(name);
        let at = before
            .windows(old.len())
            .position(|it| it == old)
            .unwrap_or_else(|| panic!("{name}"));
        assert_eq!(scratch.accept(name, selector, text), Ok(()));
        assert_eq!(
            scratch.bytes(name),
            [&before[..at], new, &before[at + old.len()..]].concat(),
            "{name}"
        );
    }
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
    for (name, selector, text, reason) in [
        ("Kettle.st", "boil", "boil ^'日'", "MacRoman, has no '日'"),
        ("Kettle.st", "boil", " \n", "A message pattern"),
        (
            "Kettle.st",
            "boil",
            "whistle ^1",
            "There is a method whistle already",
        ),
        (
            "Loom.class.st",
            "weave",
            "weave ^1 ] Loom >> evil [ ^2",
            "This closes nothing",
        ),
        (
            "Windmill.package",
            "sailCount",
            "Grind: a into: b",
            "already",
        ),
        ("old.st", "b", "b ^3", "may have been misread"),
        ("line.rs", "a", "fn a() {} fn c() {}", "one function"),
        ("line.rs", "a", "fn a() {} // note", "outside the function"),
    ] {
        let refusal = scratch.accept(name, selector, text).unwrap_err();
        assert!(refusal.contains(reason), "{text}: {refusal}");
    }
    let read_only = Scribe {
        is_read_only: true,
        ..scratch.scribe()
    };
    assert!(
        read_only
            .accept(&scratch.method("Kettle.st", "boil"), "boil")
            .is_err()
    );
    assert!(
        read_only.file_out(&[], &scratch.path("new.st")).is_err()
            && !scratch.path("new.st").exists()
    );
    assert_eq!(
        (
            contents(&scratch.read("")),
            read_only.journal.path().exists()
        ),
        (before, false)
    );
}

#[test]
fn a_file_that_changed_or_is_read_only_is_left_alone_and_the_text_is_in_the_journal() {
    let scratch = Scratch::new();
    let method = scratch.method("Abacus.st", "whole");
    scratch.write("Abacus.st", scratch.text("Abacus.st") + " ");
    assert!(
        scratch
            .scribe()
            .accept(&method, "whole ^1")
            .unwrap_err()
            .to_string()
            .contains("changed on disk")
    );
    let mut permissions = fs::metadata(method.path()).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(method.path(), permissions).unwrap();
    assert!(
        scratch
            .accept("Abacus.st", "whole", "whole ^2")
            .unwrap_err()
            .contains("read-only")
    );
    assert_eq!(scratch.method("Abacus.st", "whole").text(), method.text());
    let (changes, _) = scratch.scribe().journal.read().unwrap();
    assert_eq!(
        Vec::from_iter(changes.iter().map(|it| &it.new.text)),
        ["whole ^1", "whole ^2"]
    );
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
    assert!(scratch.path("link.st").is_symlink() && method.text() == "whole ^1");
    assert_eq!(
        fs::metadata(method.path()).unwrap().permissions().mode() & 0o777,
        0o750
    );

    let on_full_disk = Scribe {
        journal: Journal::at("/dev/full"),
        is_read_only: false,
    };
    assert!(
        on_full_disk
            .accept(&method, "whole ^2")
            .unwrap_err()
            .to_string()
            .contains("No space left")
    );
    fs::hard_link(method.path(), scratch.path("twin.st")).unwrap();
    assert!(
        scratch
            .accept("Abacus.st", "whole", "whole ^3")
            .unwrap_err()
            .contains("hard links")
    );
    assert_eq!(scratch.method("Abacus.st", "whole").text(), "whole ^1");
}

#[test]
fn a_renamed_filetree_method_moves_keeps_its_protocol_and_can_be_restored() {
    let (scratch, folder) = (Scratch::new(), "Windmill.package/Windmill.class/instance");
    assert_eq!(scratch.accept(folder, "sailCount", "at: i ^i"), Ok(()));
    assert_eq!(scratch.text(&format!("{folder}/at..st")), "turn\nat: i ^i");
    let change = scratch.scribe().journal.read().unwrap().0.remove(0);
    for version in [&change.old, &change.new, &change.old] {
        scratch
            .scribe()
            .accept(
                &change.find_method(&Library::default()).unwrap(),
                &version.text,
            )
            .unwrap();
    }
    assert_eq!(
        scratch.text(&format!("{folder}/sailCount.st")),
        "turn\nsailCount\n\t^ sails size\n"
    );
    assert_eq!(scratch.read(folder).methods().len(), 3);
}

#[test]
fn a_journal_of_version_1_is_read_and_lines_that_are_torn_or_newer_hide_no_other() {
    let (scratch, journal) = (Scratch::new(), include_str!("journal-version-1.jsonl"));
    let scribe = scratch.scribe();
    fs::create_dir(scribe.journal.path().parent().unwrap()).unwrap();
    fs::write(
        scribe.journal.path(),
        [journal, &journal.replace(":1,", ":2,"), &journal[..50]].concat(),
    )
    .unwrap();
    scratch
        .accept("Abacus.st", "whole", "whole ^'\"}\n'")
        .unwrap();
    let (changes, unread) = scribe.journal.read().unwrap();
    let texts = Vec::from_iter(
        changes
            .iter()
            .map(|it| (&*it.new.method.owner, &*it.new.text)),
    );
    assert_eq!(
        (texts, unread),
        (
            vec![
                ("Kettle class", "boil\n\t^'thé'"),
                ("Abacus", "whole ^'\"}\n'")
            ],
            2
        )
    );
}

#[test]
fn a_file_out_reads_back_as_the_same_methods() {
    let scratch = Scratch::new();
    for name in [
        "Lantern.sources",
        "Kettle.st",
        "Loom.class.st",
        "Compass.st",
        "Windmill.package",
        "owners.rs",
    ] {
        let (library, out) = (
            scratch.read(name),
            if name.ends_with(".rs") {
                "out.rs"
            } else {
                "out.st"
            },
        );
        scratch
            .scribe()
            .file_out(library.methods(), &scratch.path(out))
            .unwrap();
        let protocols = |it: &Library| {
            Vec::from_iter(
                it.methods()
                    .iter()
                    .map(|it| (it.protocol().to_owned(), it.language())),
            )
        };
        assert_eq!(
            (contents(&scratch.read(out)), protocols(&scratch.read(out))),
            (contents(&library), protocols(&library))
        );
    }
    for other in ["owners.rs", "Kettle.st"] {
        let methods = [
            &scratch.read("Kettle.st").methods()[..],
            scratch.read(other).methods(),
        ]
        .concat();
        assert!(
            scratch
                .scribe()
                .file_out(&methods, &scratch.path("mixed or repeated"))
                .is_err()
        );
    }
}

/// The test runs itself as the program that is killed.
#[test]
fn killed_in_mid_accept_it_leaves_the_old_file_or_the_new_and_a_readable_journal() {
    let file_at = |n: usize| {
        format!(
            "!A methodsFor: 'x'!\ncount ^{n}!\nballast ^'{}'! !",
            "x".repeat(200_000)
        )
    };
    if let Some((path, journal)) = std::env::var_os("ACCEPT_INTO").zip(std::env::var_os("JOURNAL"))
    {
        let scribe = Scribe {
            journal: Journal::at(journal),
            is_read_only: false,
        };
        let first = Sources::new(vec![path.into()], None)
            .unwrap()
            .read()
            .methods()[1]
            .clone();
        (1..20_000).fold(first, |method, n| {
            scribe.accept(&method, &format!("count ^{n}")).unwrap()
        });
        return;
    }
    for round in 0..40_u64 {
        let scratch = Scratch::new();
        scratch.write("a.st", file_at(0));
        let (journal, mut command) = (
            scratch.scribe().journal,
            Command::new(std::env::current_exe().unwrap()),
        );
        command
            .arg("killed_in_mid_accept")
            .env("ACCEPT_INTO", scratch.path("a.st"))
            .env("JOURNAL", journal.path());
        let mut child = command.stdout(Stdio::null()).spawn().unwrap();
        while !journal.path().exists() {
            assert_eq!(child.try_wait().unwrap(), None);
            std::thread::sleep(Duration::from_millis(1));
        }
        std::thread::sleep(Duration::from_micros(round * 7919 % 30_000));
        child.kill().and_then(|()| child.wait()).unwrap();
        let ((changes, unread), text) = (journal.read().unwrap(), scratch.text("a.st"));
        let last = changes.len();
        assert!(
            unread <= 1 && (text == file_at(last) || text == file_at(last - 1)),
            "round {round}"
        );
        assert!(
            changes
                .iter()
                .enumerate()
                .all(|(n, it)| it.old.text == format!("count ^{n}"))
        );
    }
}

#[test]
fn a_function_is_never_mistaken_for_a_twin_that_another_editor_has_added() {
    let (scratch, unix) = (Scratch::new(), "#[cfg(unix)]\nfn f() { a() }");
    scratch.write("a.rs", unix);
    let method = scratch.method("a.rs", "f");
    for (added, expected) in [
        ("#[cfg(wasm)]\nfn f() {}", Some(unix)),
        ("mod m {\n#[cfg(unix)]\nfn f() {} }", Some(unix)),
        (unix, None),
    ] {
        scratch.write("a.rs", format!("{added}\n{unix}"));
        assert_eq!(
            scratch
                .read("a.rs")
                .latest(&method)
                .map(|it| it.text())
                .as_deref(),
            expected
        );
    }
}
