//! An extended attribute that names a file's encoding when its bytes no longer show it.
//!
//! Its value is the format's version, the name, and the CRC-32 of the bytes in hexadecimal, with
//! spaces between. So it lapses when another program changes the file, which may well be to convert
//! it.

use std::fs::File;
use std::path::Path;

#[cfg(unix)]
pub(super) const ATTRIBUTE: &str = "user.smalltalk-mvc.encoding";
const VERSION: &str = "1";

/// Returns the name that [`FileSave::noting_encoding`](super::FileSave::noting_encoding) stored
/// with the file at `path`, if `bytes` are those that it wrote.
pub fn noted_encoding(path: impl AsRef<Path>, bytes: &[u8]) -> Option<String> {
    let note = String::from_utf8(read(path.as_ref())?).ok()?;
    let (version, rest) = note.split_once(' ')?;
    let (name, noted_checksum) = rest.rsplit_once(' ')?;
    let is_current = version == VERSION && noted_checksum == checksum(bytes);
    is_current.then(|| name.into())
}

/// Adds the note if the file system allows. A failure is ignored, since it is no reason to leave
/// the user's text unsaved.
pub(super) fn add(file: &File, name: &str, bytes: &[u8]) {
    write(file, &format!("{VERSION} {name} {}", checksum(bytes)));
}

fn checksum(bytes: &[u8]) -> String {
    format!("{:08x}", crc32fast::hash(bytes))
}

#[cfg(unix)]
fn read(path: &Path) -> Option<Vec<u8>> {
    xattr::get_deref(path, ATTRIBUTE).ok()?
}

#[cfg(unix)]
fn write(file: &File, note: &str) {
    _ = xattr::FileExt::set_xattr(file, ATTRIBUTE, note.as_bytes());
}

#[cfg(not(unix))]
fn read(_path: &Path) -> Option<Vec<u8>> {
    None
}

#[cfg(not(unix))]
fn write(_file: &File, _note: &str) {}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use super::*;

    #[test]
    fn a_note_of_version_1_is_read() {
        let file = tempfile::NamedTempFile::new().unwrap();
        write(file.as_file(), "1 windows-1252 352441c2");
        assert_eq!(
            noted_encoding(file.path(), b"abc").as_deref(),
            Some("windows-1252")
        );
        assert_eq!(noted_encoding(file.path(), b"abd"), None);
    }
}
