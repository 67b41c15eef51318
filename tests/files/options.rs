//! The options of a save, and the paths that it is given.

use std::fs;

use smalltalk_mvc::tools::{FileError, FileSave, TextFile, write_atomically};

use crate::{folder_with, names_in};

#[test]
fn a_save_goes_ahead_only_if_the_file_is_as_expected() {
    let (folder, path) = folder_with("old");
    let missing = folder.path().join("missing");
    for save in [
        FileSave::to(&path).if_absent(),
        FileSave::to(&path).if_unchanged(b"ol"),
        FileSave::to(&path).if_unchanged(b"older"),
        FileSave::to(&missing).if_unchanged(b""),
    ] {
        assert!(
            matches!(save.clone().write("new"), Err(FileError::ChangedOnDisk)),
            "{save:?}"
        );
    }
    assert_eq!(fs::read(&path).unwrap(), b"old");
    FileSave::to(&path)
        .if_unchanged(b"old")
        .write("new")
        .unwrap();
    assert_eq!(fs::read(&path).unwrap(), b"new");
    assert_eq!(names_in(&folder), ["file"]);
}

#[test]
fn a_save_renames_the_file_unless_the_name_is_taken() {
    let (folder, path) = folder_with("old");
    fs::write(folder.path().join("taken"), "theirs").unwrap();
    let refusal = FileSave::to(&path)
        .renamed("taken")
        .write("new")
        .unwrap_err();
    assert_eq!(
        refusal.to_string(),
        "there is a file with that name already"
    );
    assert_eq!(fs::read(&path).unwrap(), b"old");
    FileSave::to(&path).renamed("free").write("new").unwrap();
    assert_eq!(names_in(&folder), ["free", "taken"]);
    assert_eq!(fs::read(folder.path().join("free")).unwrap(), b"new");
    assert_eq!(fs::read(folder.path().join("taken")).unwrap(), b"theirs");
}

#[test]
fn a_reload_keeps_the_encoding() {
    let (_folder, path) = folder_with(b"caf\xe9");
    let mut file = TextFile::read(&path).unwrap();
    fs::write(&path, "the").unwrap();
    file.reload().unwrap();
    file.write(&format!("{} é", file.text())).unwrap();
    assert_eq!(fs::read(&path).unwrap(), b"the \xe9");
}

#[cfg(unix)]
#[test]
fn a_lock_that_is_never_given_up_is_reported() {
    let (_folder, path) = folder_with("old");
    let holder = fs::File::open(&path).unwrap();
    holder.lock().unwrap();
    assert!(matches!(
        write_atomically(&path, "new"),
        Err(FileError::Locked)
    ));
    assert_eq!(fs::read(&path).unwrap(), b"old");
}

#[cfg(unix)]
#[test]
fn other_hard_links_keep_the_old_bytes_unless_that_is_refused() {
    let (folder, path) = folder_with("old");
    let twin = folder.path().join("twin");
    fs::hard_link(&path, &twin).unwrap();
    assert!(matches!(
        FileSave::to(&path).unless_hard_linked().write("new"),
        Err(FileError::HardLinked)
    ));
    assert_eq!(fs::read(&path).unwrap(), b"old");
    write_atomically(&path, "new").unwrap();
    assert_eq!(fs::read(&path).unwrap(), b"new");
    assert_eq!(fs::read(&twin).unwrap(), b"old");
}

#[cfg(unix)]
#[test]
fn links_are_followed_to_a_file_that_is_yet_to_be_made_and_not_round_a_loop() {
    use std::os::unix::fs::symlink;

    let folder = tempfile::tempdir().unwrap();
    let at = |name: &str| folder.path().join(name);
    let long_name = "n".repeat(255);
    fs::create_dir(at("inner")).unwrap();
    symlink("inner/second", at("first")).unwrap();
    symlink(format!("../{long_name}"), at("inner/second")).unwrap();
    symlink("loop", at("loop")).unwrap();
    for text in ["made", "replaced"] {
        write_atomically(at("first"), text).unwrap();
        assert_eq!(fs::read_to_string(at(&long_name)).unwrap(), text);
    }
    assert!(write_atomically(at("loop"), "text").is_err());
    assert!(matches!(
        write_atomically(at("inner"), "text"),
        Err(FileError::NotAFile)
    ));
    assert!(
        ["first", "inner/second", "loop"]
            .iter()
            .all(|name| at(name).is_symlink())
    );
}
