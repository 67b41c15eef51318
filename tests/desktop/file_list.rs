//! The file list, and how it reads and writes files.

use std::fs;

use tempfile::TempDir;

use crate::support::*;

/// An open file list on a temporary folder.
struct Files {
    folder: TempDir,
    list: Model<FileList>,
    pattern: ViewId<TextView>,
    contents: ViewId<TextView>,
}

impl Files {
    fn open(app: &mut Harness, files: &[(&str, &[u8])]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        for (name, bytes) in files {
            fs::create_dir_all(folder.path().join(name).parent().unwrap()).unwrap();
            fs::write(folder.path().join(name), bytes).unwrap();
        }
        FileList::on(Folder::new(folder.path()).confined(), "*").open(app.ui());
        app.settle();
        let panes = views(app);
        Self {
            folder,
            list: model(app),
            pattern: panes[0],
            contents: panes[1],
        }
    }

    /// Types and accepts `pattern`, and returns the names that are then listed.
    fn list(&self, app: &mut Harness, pattern: &str) -> Vec<String> {
        app.click(self.pattern)
            .key(Keystroke::command('a'))
            .type_text(pattern)
            .key(Key::Enter);
        self.list.read(&*app, FileList::names)
    }

    fn type_at_start<'a>(&self, app: &'a mut Harness, text: &str) -> &'a mut Harness {
        app.click(self.contents)
            .key(Keystroke::new(Key::Home, Modifiers::COMMAND))
            .type_text(text)
    }

    fn bytes(&self, name: &str) -> Vec<u8> {
        fs::read(self.folder.path().join(name)).unwrap()
    }
}

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{feff}{text}")
        .encode_utf16()
        .flat_map(order)
        .collect()
}

#[test]
fn patterns_list_sorted_names_and_a_folder_opens() {
    in_each_hosting(|app| {
        let files = Files::open(
            app,
            &[
                ("b.st", b""),
                ("a.st", b""),
                ("ab.st", b""),
                ("é.txt", b""),
                ("sub/c.st", b""),
            ],
        );
        assert_eq!(
            files.list.read(&*app, FileList::names),
            ["a.st", "ab.st", "b.st", "sub/", "é.txt"]
        );

        app.multi_click(2, "sub/");
        assert_eq!(files.list.read(&*app, FileList::names), ["sub/c.st"]);
        assert_eq!(files.list(app, "#.*"), ["a.st", "b.st", "é.txt"]);
        assert_eq!(files.list(app, "new.txt"), ["new.txt"]);
        assert!(files.list(app, "../*").is_empty());
        assert!(shows_part(app, "outside the folder"));
        assert!(files.list(app, "none/*").is_empty());
        assert!(shows_part(app, "Cannot list none/*"));

        files
            .list
            .change(&*app, |list| list.set_pattern("b*\n*b.st"));
        assert_eq!(files.list.read(&*app, FileList::names), ["ab.st", "b.st"]);
    });
}

#[test]
fn put_keeps_the_encoding_and_the_line_ends() {
    let cases: [(Vec<u8>, Vec<u8>); 7] = [
        ("ü\nb".into(), "é\nü\nb".into()),
        (
            "\u{feff}a\r\nb\r\n".into(),
            "\u{feff}é\r\na\r\nb\r\n".into(),
        ),
        ("a\rb".into(), "é\ra\rb".into()),
        ("a\r\nb\nc\rd".into(), "é\r\na\r\nb\nc\rd".into()),
        (
            b"\xfc\x81\x93\r\n".into(),
            b"\xe9\r\n\xfc\x81\x93\r\n".into(),
        ),
        (
            utf16("😀\r\n", u16::to_le_bytes),
            utf16("é\r\n😀\r\n", u16::to_le_bytes),
        ),
        (
            utf16("a\n", u16::to_be_bytes),
            utf16("é\na\n", u16::to_be_bytes),
        ),
    ];
    for (before, after) in cases {
        let mut app = Harness::new();
        let files = Files::open(&mut app, &[("f", &before)]);
        app.click("f");
        choose(&mut app, Yellow, files.contents, "put");
        assert_eq!(files.bytes("f"), before);

        files
            .type_at_start(&mut app, "é\n")
            .key(Keystroke::command('s'));
        assert_eq!(files.bytes("f"), after);
        assert_eq!(
            fs::read_dir(&files.folder).unwrap().count(),
            1,
            "no temporary file stays"
        );
    }
}

#[test]
fn a_character_that_the_encoding_lacks_is_refused_and_the_edit_stays() {
    let mut app = Harness::new();
    let files = Files::open(&mut app, &[("f", b"\xfc")]);
    app.click("f");
    files
        .type_at_start(&mut app, "→")
        .key(Keystroke::command('s'));
    assert!(shows_part(&app, "has no '→'"));
    assert_eq!(files.bytes("f"), [0xfc]);

    app.click("OK");
    assert_eq!(text_of(&app, files.contents), "→ü");
}

#[test]
fn put_notices_a_change_on_disk_and_get_asks_before_dropping_edits() {
    in_each_hosting(|app| {
        let files = Files::open(app, &[("f", b"old")]);
        app.click("f");
        files.type_at_start(app, "my ");
        fs::write(files.folder.path().join("f"), "new").unwrap();
        let refusal = files.list.change_quietly(&*app, |list| list.put("x"));
        assert!(refusal.unwrap_err().to_string().contains("changed on disk"));

        app.key(Keystroke::command('s')).click("Leave it");
        assert_eq!(files.bytes("f"), b"new");

        choose(app, Yellow, files.contents, "get");
        app.click("Discard");
        assert_eq!(text_of(app, files.contents), "new");

        fs::remove_file(files.folder.path().join("f")).unwrap();
        files
            .type_at_start(app, "my ")
            .key(Keystroke::command('s'))
            .click("Replace");
        assert_eq!(files.bytes("f"), b"my new");
    });
}

#[test]
fn a_binary_or_oversized_file_gets_a_message_and_is_left_alone() {
    let mut app = Harness::new();
    let huge = vec![b'a'; TextFile::MAX_SIZE as usize + 1];
    let files = Files::open(&mut app, &[("binary", b"\x89PNG\0\0"), ("huge", &huge)]);
    for (name, reason) in [
        ("binary", "it is a binary file"),
        ("huge", "it is larger than 8 MiB"),
    ] {
        let before = files.bytes(name);
        app.click(name);
        files
            .type_at_start(&mut app, "x")
            .key(Keystroke::command('s'));
        assert_eq!(
            text_of(&app, files.contents),
            format!("{name} is not shown: {reason}.")
        );

        let refusal = files.list.change_quietly(&app, |list| list.put("x"));
        assert!(refusal.is_err());
        assert!(files.bytes(name) == before, "{name} has changed");
    }
}

#[test]
fn edits_keep_their_file_when_the_pattern_changes_and_hold_up_another_selection() {
    let mut app = Harness::new();
    let files = Files::open(&mut app, &[("a", b"1"), ("b", b"2")]);
    app.click("a");
    files.type_at_start(&mut app, "x");
    assert_eq!(files.list(&mut app, "b*"), ["b"]);

    app.click("b")
        .click("Keep editing")
        .key(Keystroke::command('s'));
    assert_eq!(files.bytes("a"), b"x1");
    assert_eq!(files.bytes("b"), b"2");
}

#[test]
fn files_are_made_renamed_and_removed_but_never_over_another() {
    let mut app = Harness::new();
    let files = Files::open(&mut app, &[("taken", b"theirs")]);
    files.list(&mut app, "new");
    app.click("new");
    files
        .type_at_start(&mut app, "mine")
        .key(Keystroke::command('s'));
    files.list(&mut app, "*");
    choose(&mut app, Yellow, "new", "rename");
    app.type_text("taken\n");
    assert!(shows_part(&app, "with that name already"));

    app.click("OK");
    choose(&mut app, Yellow, "new", "rename");
    app.type_text("renamed\n");
    choose(&mut app, Yellow, "renamed", "copy name");
    files
        .type_at_start(&mut app, "")
        .key(Keystroke::command('v'));
    assert_eq!(text_of(&app, files.contents), "renamedmine");

    app.key(Keystroke::command('l'));
    choose(&mut app, Yellow, "taken", "remove");
    assert_eq!(files.bytes("taken"), b"theirs");

    app.click("Remove");
    assert_eq!(files.list.read(&app, FileList::names), ["renamed"]);
}

#[cfg(unix)]
#[test]
fn put_replaces_the_file_whole_keeping_its_permissions_and_links() {
    use std::io::read_to_string;
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = tempfile::tempdir().unwrap();
    let real = folder.path().join("real");
    let link = folder.path().join("link");
    fs::write(&real, "old").unwrap();
    fs::set_permissions(&real, PermissionsExt::from_mode(0o751)).unwrap();
    symlink("real", &link).unwrap();
    let mut file = TextFile::read(&link).unwrap();
    let reader = fs::File::open(&real).unwrap();
    file.write("new").unwrap();
    assert_eq!(read_to_string(reader).unwrap(), "old");
    assert_eq!(fs::read_to_string(&real).unwrap(), "new");
    assert!(link.is_symlink());
    assert_eq!(real.metadata().unwrap().permissions().mode() & 0o777, 0o751);

    fs::set_permissions(&real, PermissionsExt::from_mode(0o444)).unwrap();
    assert!(matches!(file.write("newer"), Err(FileError::ReadOnly)));
}

#[cfg(unix)]
#[test]
fn put_asks_before_parting_a_file_from_its_other_hard_links() {
    let mut app = Harness::new();
    let files = Files::open(&mut app, &[("f", b"old")]);
    fs::hard_link(
        files.folder.path().join("f"),
        files.folder.path().join("twin"),
    )
    .unwrap();
    app.click("f");
    files
        .type_at_start(&mut app, "my ")
        .key(Keystroke::command('s'))
        .click("Leave it");
    assert_eq!(files.bytes("f"), b"old");

    app.key(Keystroke::command('s')).click("Put it");
    assert_eq!(files.bytes("f"), b"my old");
    assert_eq!(files.bytes("twin"), b"old");
}

#[cfg(unix)]
#[test]
fn a_confined_folder_is_not_left_by_a_root_a_parent_or_a_link() {
    let outer = tempfile::tempdir().unwrap();
    let inner = outer.path().join("inner");
    fs::create_dir(&inner).unwrap();
    std::os::unix::fs::symlink("..", inner.join("up")).unwrap();
    std::os::unix::fs::symlink("../unmade", inner.join("dangling")).unwrap();
    let folder = Folder::new(&inner).confined();
    for name in [
        outer.path().to_str().unwrap(),
        "..",
        "../new",
        "none/../../new",
        "up/new",
        "dangling",
    ] {
        assert!(
            matches!(folder.resolve(name), Err(FileError::OutsideFolder)),
            "{name}"
        );
    }
    for name in ["", "new", "none/new", "up/inner/new"] {
        assert!(folder.resolve(name).is_ok(), "{name}");
    }
}

#[test]
fn a_failed_write_does_not_name_its_temporary_file() {
    let folder = tempfile::tempdir().unwrap();
    let error = smalltalk_mvc::tools::write_atomically(folder.path().join("gone/note.txt"), "text")
        .unwrap_err();
    assert_eq!(error.to_string(), "its folder does not exist");
}
