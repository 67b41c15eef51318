//! Who may use a file once it has been saved.

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::Command;

use smalltalk_mvc::tools::write_atomically;

use crate::{CHILD_FILE, file_of_child, folder_with, names_in};

const ACCESS_LIST: &str = "system.posix_acl_access";
const SAVER: u32 = 4001;
const COLLEAGUE: u32 = 4002;
const TEAM: u32 = 4003;
const NAMED_GROUP: u32 = 4004;

/// Returns the kernel's form of an access list with these rights. It names one user, the colleague,
/// and one group.
fn access_list([owner, colleague, group, named_group, mask, others]: [u16; 6]) -> Vec<u8> {
    const VERSION: u32 = 2;
    const NO_ID: u32 = u32::MAX;

    let entries = [
        (0x01_u16, owner, NO_ID),
        (0x02, colleague, COLLEAGUE),
        (0x04, group, NO_ID),
        (0x08, named_group, NAMED_GROUP),
        (0x10, mask, NO_ID),
        (0x20, others, NO_ID),
    ];
    let mut list = VERSION.to_le_bytes().to_vec();
    for (tag, rights, id) in entries {
        list.extend(tag.to_le_bytes());
        list.extend(rights.to_le_bytes());
        list.extend(id.to_le_bytes());
    }
    list
}

fn set_mode(path: &Path, mode: u32) {
    fs::set_permissions(path, Permissions::from_mode(mode)).unwrap();
}

/// A file's owner, group and mode.
#[derive(Debug, PartialEq)]
struct Ownership {
    owner: u32,
    group: u32,
    mode: u32,
}

impl Ownership {
    fn new(owner: u32, group: u32, mode: u32) -> Self {
        Self { owner, group, mode }
    }

    fn of(path: &Path) -> Self {
        let metadata = path.metadata().unwrap();
        Self::new(metadata.uid(), metadata.gid(), metadata.mode() & 0o7777)
    }
}

#[test]
fn the_access_list_and_the_extended_attributes_stay() {
    let (_folder, path) = folder_with("old");
    let list = access_list([6, 6, 0, 4, 6, 0]);
    xattr::set(&path, ACCESS_LIST, &list).unwrap();
    xattr::set(&path, "user.origin", b"\0\xffmail").unwrap();
    write_atomically(&path, "new").unwrap();
    assert_eq!(xattr::get(&path, ACCESS_LIST).unwrap(), Some(list));
    assert_eq!(
        xattr::get(&path, "user.origin").unwrap().unwrap(),
        b"\0\xffmail"
    );
    let names = xattr::list(&path).unwrap();
    assert_eq!(names.filter(|name| name != "security.selinux").count(), 2);
    assert_eq!(fs::read(&path).unwrap(), b"new");
}

#[test]
fn the_folders_default_list_goes_to_a_new_file_and_not_to_an_old_one() {
    let (folder, old) = folder_with("old");
    set_mode(&old, 0o640);
    let list = access_list([6, 6, 4, 4, 6, 0]);
    xattr::set(folder.path(), "system.posix_acl_default", &list).unwrap();
    let new = folder.path().join("new");
    write_atomically(&old, "text").unwrap();
    write_atomically(&new, "text").unwrap();
    assert_eq!(xattr::get(&old, ACCESS_LIST).unwrap(), None);
    assert_eq!(Ownership::of(&old).mode, 0o640);
    assert_eq!(xattr::get(&new, ACCESS_LIST).unwrap(), Some(list));
}

#[test]
fn a_new_file_has_the_mode_that_any_other_would() {
    let (folder, ordinary) = folder_with("");
    let new = folder.path().join("new");
    write_atomically(&new, "text").unwrap();
    assert_eq!(Ownership::of(&new), Ownership::of(&ordinary));
}

/// Only root can give files away and act as other users, so for anyone else this test ends early.
#[test]
fn whoever_saves_nobody_gains_access() {
    if let Some(path) = file_of_child() {
        write_atomically(path, "new").unwrap();
        return;
    }
    let (folder, path) = folder_with("old");
    if chown(folder.path(), Some(SAVER), Some(SAVER)).is_err() {
        eprintln!("not run: it needs root");
        return;
    }
    let give = |owner, group, mode| {
        chown(&path, Some(owner), Some(group)).unwrap();
        set_mode(&path, mode);
    };
    let save_as = |user, group| {
        // By this name the program runs even if the user may not enter its folder.
        let mut command = Command::new("/proc/self/exe");
        command
            .arg("whoever_saves")
            .env(CHILD_FILE, &path)
            .uid(user)
            .gid(group)
            .current_dir("/");
        let output = command.output().unwrap();
        assert!(output.status.success(), "{output:?}");
        Ownership::of(&path)
    };

    give(COLLEAGUE, TEAM, 0o6770);
    assert_eq!(save_as(0, 0), Ownership::new(COLLEAGUE, TEAM, 0o6770));
    assert_eq!(
        save_as(SAVER, TEAM),
        Ownership::new(SAVER, TEAM, 0o2770),
        "it must not run as its new owner"
    );

    // The saver is not in the team, so the file passes to the saver's own group.
    for (before, after) in [
        (0o660, 0o600),
        (0o664, 0o644),
        (0o604, 0o600),
        (0o2755, 0o755),
    ] {
        give(SAVER, TEAM, before);
        assert_eq!(
            save_as(SAVER, SAVER),
            Ownership::new(SAVER, SAVER, after),
            "from {before:o}"
        );
    }
    for (before, after) in [
        ([6, 6, 6, 6, 6, 0], [6, 6, 0, 6, 6, 0]),
        ([6, 6, 4, 0, 6, 4], [6, 6, 0, 0, 6, 4]),
        ([6, 6, 6, 6, 4, 6], [6, 6, 6, 6, 4, 4]),
    ] {
        give(SAVER, TEAM, 0o600);
        xattr::set(&path, ACCESS_LIST, &access_list(before)).unwrap();
        save_as(SAVER, SAVER);
        assert_eq!(
            xattr::get(&path, ACCESS_LIST).unwrap(),
            Some(access_list(after)),
            "from {before:?}"
        );
    }

    // The colleague, who has only an entry in the list, saves. The owner gets such an entry.
    set_mode(folder.path(), 0o777);
    give(SAVER, TEAM, 0o600);
    let mut list = access_list([6, 6, 0, 0, 6, 0]);
    xattr::set(&path, ACCESS_LIST, &list).unwrap();
    assert_eq!(
        save_as(COLLEAGUE, COLLEAGUE),
        Ownership::new(COLLEAGUE, COLLEAGUE, 0o660)
    );
    let savers_entry = [[0x02, 0, 6, 0], SAVER.to_le_bytes()].concat();
    let after_first_entry = 12;
    list.splice(after_first_entry..after_first_entry, savers_entry);
    assert_eq!(xattr::get(&path, ACCESS_LIST).unwrap(), Some(list));
    assert_eq!(names_in(&folder), ["file"]);
}
