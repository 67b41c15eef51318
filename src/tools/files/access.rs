//! Gives a new file the owner, permissions and extended attributes of the one that it replaces.

use std::ffi::OsStr;
use std::fs::{File, Permissions};
use std::io::{self, ErrorKind};
use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};

use mvc_core::tr_with;
use xattr::FileExt;

use super::encoding_note;

/// Where Linux keeps a POSIX access list.
const ACCESS_LIST: &str = "system.posix_acl_access";
/// The attributes that are not copied. They describe or vouch for the old bytes, so they would be
/// wrong for the new.
const BOUND_TO_CONTENTS: [&str; 5] = [
    encoding_note::ATTRIBUTE,
    "security.capability",
    "security.evm",
    "security.ima",
    "com.apple.decmpfs",
];

/// An entry of an access list: a tag and rights of two bytes each, and an id of four, all
/// little-endian.
type ListEntry = [u8; 8];
const LIST_HEADER_LENGTH: usize = 4;

// Where each field starts in an entry.
const TAG: usize = 0;
const RIGHTS: usize = 2;
const ID: usize = 4;

// The tags, which say whom an entry is for.
const NAMED_USER: u8 = 0x02;
const GROUP: u8 = 0x04;
const NAMED_GROUP: u8 = 0x08;
const MASK: u8 = 0x10;
const OTHERS: u8 = 0x20;

// The bits of a mode.
const ALL_MODE_BITS: u32 = 0o7777;
const SET_USER: u32 = 0o4000;
const SET_GROUP: u32 = 0o2000;
const OWNER_BITS: u32 = 0o700;
const GROUP_BITS: u32 = 0o070;
const OTHERS_BITS: u32 = 0o007;
const OWNER_SHIFT: u32 = 6;
const GROUP_SHIFT: u32 = 3;

/// Read, write and execute.
const ALL_RIGHTS: u8 = 0o7;

/// Gives `new`, which must be private, the owner, attributes and permissions of `old`. The steps
/// are so ordered that it never gives more access than `old` does.
pub(super) fn copy(old: &File, new: &File) -> io::Result<()> {
    let wanted = old.metadata()?;
    // Only root may give a file away, and others may choose only among their own groups.
    if fchown(new, Some(wanted.uid()), Some(wanted.gid())).is_err() {
        _ = fchown(new, None, Some(wanted.gid()));
    }
    let given = new.metadata()?;
    let keeps_group = given.gid() == wanted.gid();
    copy_attributes(old, new, keeps_group)?;

    let mut mode = wanted.mode() & ALL_MODE_BITS;
    let mut list = access_list_of(old)?;
    if given.uid() != wanted.uid() {
        mode &= !SET_USER;
        if let Some(list) = &mut list {
            let owners_rights = (mode & OWNER_BITS) >> OWNER_SHIFT;
            add_user(list, wanted.uid(), owners_rights as u8);
        }
    }
    if !keeps_group {
        mode = match &mut list {
            Some(list) => (mode & !OTHERS_BITS) | narrow_list(list),
            None => narrow_mode(mode),
        };
        mode &= !SET_GROUP;
    }

    match list {
        Some(list) => new
            .set_xattr(ACCESS_LIST, &list)
            .map_err(|error| cannot_keep_access_list(&error))?,
        // Removes a list inherited from the folder, whose users the mode would let in.
        None if access_list_of(new)?.is_some() => new.remove_xattr(ACCESS_LIST)?,
        None => {}
    }
    // A file system that has one mode for all files may refuse even a change to the same.
    if new.metadata()?.mode() & ALL_MODE_BITS != mode {
        new.set_permissions(Permissions::from_mode(mode))?;
    }
    Ok(())
}

/// Copies the extended attributes, apart from the access list and those bound to the old bytes.
fn copy_attributes(old: &File, new: &File, keeps_group: bool) -> io::Result<()> {
    let names = match old.list_xattr() {
        Err(error) if is_unsupported(&error) => return Ok(()),
        names => names?,
    };
    for name in names {
        let text = name.to_string_lossy();
        // Other kinds of access list, such as NFS's, cannot be narrowed here for a new group.
        let is_for_old_group = !keeps_group && text.starts_with("system.");
        if text == ACCESS_LIST || is_for_old_group || BOUND_TO_CONTENTS.contains(&&*text) {
            continue;
        }
        // The system labels each new file by its own policy, and need not let a user change that.
        let is_label = text.starts_with("security.") || text.starts_with("com.apple.");
        if let Err(error) = copy_attribute(old, new, &name)
            && !is_label
        {
            return Err(cannot_keep_attribute(&text, &error));
        }
    }
    Ok(())
}

fn copy_attribute(old: &File, new: &File, name: &OsStr) -> io::Result<()> {
    match old.get_xattr(name)? {
        Some(value) => new.set_xattr(name, &value),
        None => Ok(()),
    }
}

/// Returns the file's POSIX access list in the kernel's form, if it has one.
fn access_list_of(file: &File) -> io::Result<Option<Vec<u8>>> {
    if cfg!(not(target_os = "linux")) {
        return Ok(None);
    }
    match file.get_xattr(ACCESS_LIST) {
        Err(error) if is_unsupported(&error) => Ok(None),
        list => list,
    }
}

fn is_unsupported(error: &io::Error) -> bool {
    error.kind() == ErrorKind::Unsupported
        || error.raw_os_error() == Some(rustix::io::Errno::NOTSUP.raw_os_error())
}

fn cannot_keep_access_list(error: &io::Error) -> io::Error {
    let reason = tr_with(
        "its access list cannot be kept: {error}",
        &[("error", error)],
    );
    io::Error::new(error.kind(), reason)
}

fn cannot_keep_attribute(name: &str, error: &io::Error) -> io::Error {
    let reason = tr_with(
        "its attribute {name} cannot be kept: {error}",
        &[("name", &name), ("error", error)],
    );
    io::Error::new(error.kind(), reason)
}

/// Leaves the group and the others only the rights that both had. When the group changes, people
/// pass from each of those classes to the other.
fn narrow_mode(mode: u32) -> u32 {
    let shared = mode & (mode >> GROUP_SHIFT) & OTHERS_BITS;
    (mode & !(GROUP_BITS | OTHERS_BITS)) | (shared << GROUP_SHIFT) | shared
}

/// Narrows an access list as [`narrow_mode`] does a mode, and returns the others' new rights. The
/// new group also gets no more than any named group, since its members may have been held back by
/// one.
fn narrow_list(list: &mut [u8]) -> u32 {
    let entries = entries_of(list);
    let shared_by = |tags: [u8; 3]| {
        let chosen = entries.iter().filter(|entry| tags.contains(&entry[TAG]));
        chosen.fold(ALL_RIGHTS, |rights, entry| rights & entry[RIGHTS])
    };
    let group_rights = shared_by([GROUP, NAMED_GROUP, OTHERS]);
    let others_rights = shared_by([GROUP, MASK, OTHERS]);
    for entry in entries {
        match entry[TAG] {
            GROUP => entry[RIGHTS] = group_rights,
            OTHERS => entry[RIGHTS] = others_rights,
            _ => {}
        }
    }
    others_rights.into()
}

/// Gives `user` an entry, in place of any that they have. The former owner needs one, or a guest
/// who saves would shut them out.
fn add_user(list: &mut Vec<u8>, user: u32, rights: u8) {
    let mut named = ListEntry::default();
    named[TAG] = NAMED_USER;
    named[RIGHTS] = rights;
    named[ID..].copy_from_slice(&user.to_le_bytes());

    // The kernel wants the entries sorted by tag and then by id.
    let order = |entry: &ListEntry| {
        let [_, _, _, _, id @ ..] = *entry;
        (entry[TAG], u32::from_le_bytes(id))
    };
    let mut entries = entries_of(list).to_vec();
    entries.retain(|entry| order(entry) != order(&named));
    entries.push(named);
    entries.sort_by_key(order);
    list.truncate(LIST_HEADER_LENGTH);
    list.extend(entries.as_flattened());
}

fn entries_of(list: &mut [u8]) -> &mut [ListEntry] {
    let body = list.get_mut(LIST_HEADER_LENGTH..).unwrap_or_default();
    let (entries, _) = body.as_chunks_mut();
    entries
}
