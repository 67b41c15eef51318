//! The folders in which a program keeps its settings and its state from one run to the next.

use std::ffi::OsString;
use std::fmt::Write;
use std::fs::DirBuilder;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use mvc_core::Ui;
use tempfile::TempDir;

/// A path below which nothing can be read or made.
const NOWHERE: &str = if cfg!(windows) { "NUL" } else { "/dev/null" };
/// The most bytes of a folder's name that are taken from the program's.
const LONGEST_NAME: usize = 100;

/// Where this program keeps its settings and its state, for this user.
///
/// | System | Settings | State |
/// |---|---|---|
/// | Linux | `~/.config/ID` | `~/.local/state/ID` |
/// | macOS | `~/Library/Application Support/ID` | The same folder |
/// | Windows | `%APPDATA%\ID` | `%LOCALAPPDATA%\ID` |
///
/// `ID` is the program's [`id`](crate::App::id), or else the executable's name. On Linux,
/// `XDG_CONFIG_HOME` and `XDG_STATE_HOME` name other places.
///
/// They are [scratch](Self::scratch) folders in the test harness, for a user with no home, and
/// while a [recording](crate::recording) is made or played. To test two runs of a program,
/// [`install`](Self::install) the same folders in each:
///
/// ```
/// # use smalltalk_mvc::{prelude::*, testing::*, tools::*};
/// # fn open(ui: &Ui) {}
/// let folders = UserFolders::scratch();
/// let run = || {
///     Harness::open(|ui| {
///         folders.install(ui);
///         open(ui);
///     })
/// };
/// drop(run());
/// assert_eq!(UserFolders::of(run()).state(), folders.state());
/// ```
#[derive(Clone, Debug)]
pub struct UserFolders {
    settings: PathBuf,
    state: PathBuf,
    /// The scratch folder that holds both. It is removed when the last clone goes.
    _scratch: Option<Arc<TempDir>>,
}

/// How a program's folders are to be found, as a global.
#[derive(Clone, Default)]
pub(crate) enum FolderPolicy {
    /// Scratch folders, unless others are installed.
    #[default]
    Scratch,
    /// Scratch folders, whatever is installed.
    AlwaysScratch,
    /// The platform's folders for the program with this id, unless others are installed.
    Platform(Option<String>),
}

impl UserFolders {
    /// Returns the program's folders. They need not exist yet.
    pub fn of(cx: impl AsRef<Ui>) -> Self {
        let ui = cx.as_ref();
        if let Some(folders) = ui.global::<Option<Self>>() {
            return folders;
        }

        let platforms = match ui.global() {
            FolderPolicy::Platform(id) => Self::of_platform(id),
            FolderPolicy::Scratch | FolderPolicy::AlwaysScratch => None,
        };
        let folders = platforms.unwrap_or_else(Self::scratch);
        ui.set_global(Some(folders.clone()));
        folders
    }

    /// Returns the folders `settings` and `state` in `folder`, as for a portable program.
    pub fn within(folder: impl AsRef<Path>) -> Self {
        Self {
            settings: folder.as_ref().join("settings"),
            state: folder.as_ref().join("state"),
            _scratch: None,
        }
    }

    /// Returns folders in a new temporary one, which is removed when the last clone of this value
    /// is dropped. If the system has no room for one, every write to them fails.
    pub fn scratch() -> Self {
        match TempDir::with_prefix("mvc-user-") {
            Ok(scratch) => {
                let folders = Self::within(&scratch);
                Self {
                    _scratch: Some(Arc::new(scratch)),
                    ..folders
                }
            }
            Err(_) => Self::within(NOWHERE),
        }
    }

    /// Makes these the folders that [`of`](Self::of) returns. Call it before opening a window. It
    /// does nothing while [`App`](crate::App) makes or plays a recording.
    pub fn install(&self, cx: impl AsRef<Ui>) {
        let ui = cx.as_ref();
        if !matches!(ui.global(), FolderPolicy::AlwaysScratch) {
            ui.set_global(Some(self.clone()));
        }
    }

    /// Returns the folder for what the user has chosen, such as the sizes of windows.
    pub fn settings(&self) -> &Path {
        &self.settings
    }

    /// Returns the folder for what belongs to this machine, such as recent files and unsaved work.
    pub fn state(&self) -> &Path {
        &self.state
    }

    /// Returns the [`settings`](Self::settings) folder, having made it if need be. On Unix only the
    /// user can read a new one.
    pub fn create_settings(&self) -> io::Result<&Path> {
        create_private(&self.settings)
    }

    /// Returns the [`state`](Self::state) folder, having made it if need be. On Unix only the user
    /// can read a new one.
    pub fn create_state(&self) -> io::Result<&Path> {
        create_private(&self.state)
    }

    /// Returns the platform's usual folders, or `None` if the user has no home.
    fn of_platform(id: Option<String>) -> Option<Self> {
        let id = id.filter(|id| !id.is_empty()).or_else(executable_name)?;
        let name = folder_name(&id);
        let all_state = dirs::state_dir().or_else(dirs::data_local_dir)?;
        Some(Self {
            settings: dirs::config_dir()?.join(&name),
            state: all_state.join(&name),
            _scratch: None,
        })
    }
}

fn create_private(folder: &Path) -> io::Result<&Path> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder)?;
    Ok(folder)
}

/// Returns the name that the program was started by, without its folder or `.exe`.
fn executable_name() -> Option<String> {
    let command: OsString = std::env::args_os().next()?;
    let name = Path::new(&command).file_name()?.to_string_lossy();
    let stem = name.strip_suffix(std::env::consts::EXE_SUFFIX);
    Some(stem.unwrap_or(&name).to_owned())
}

/// Returns a plain name for a folder, on any system. An id that is not one already gets a checksum
/// too, so that two such ids do not share a folder.
fn folder_name(id: &str) -> String {
    let is_plain = |letter: char| letter.is_alphanumeric() || "-_. ".contains(letter);
    let kept = &id[..id.floor_char_boundary(LONGEST_NAME)];
    let mut name = kept
        .trim_matches(['.', ' '])
        .replace(|letter| !is_plain(letter), "_");
    if is_windows_device(&name) {
        name.insert(0, '_');
    }
    if name != id {
        _ = write!(name, "_{:08x}", crc32fast::hash(id.as_bytes()));
    }
    name
}

/// Returns whether Windows takes `name` for a device, as it does `nul` and `COM1.txt`.
fn is_windows_device(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or(name);
    let stem = stem.trim_end().to_ascii_lowercase();
    let without_digit = stem.strip_suffix(char::is_numeric);
    matches!(&*stem, "con" | "prn" | "aux" | "nul") || matches!(without_digit, Some("com" | "lpt"))
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;
    use std::path::Component;

    use super::*;

    #[test]
    fn a_plain_id_is_the_folders_name() {
        for id in ["ledger", "org.example.Ledger", "My Ledger", "Bücher"] {
            assert_eq!(folder_name(id), id);
        }
    }

    #[test]
    fn any_other_id_gets_one_plain_name_of_its_own() {
        let long = "é".repeat(500);
        let longer = format!("{long}x");
        let ids = [
            ".", "..", "../x", "/etc", "a/b", "a\\b", "C:", "a\0", "NUL", "com1.x", &long, &longer,
        ];
        let names: HashSet<String> = ids.into_iter().map(folder_name).collect();
        assert_eq!(names.len(), ids.len());

        for name in names {
            let parts: Vec<_> = Path::new(&name).components().collect();
            assert!(matches!(parts[..], [Component::Normal(_)]), "{name}");
            assert!(!name.contains(['\\', ':', '\0']) && !name.starts_with('.'));
            assert!(name.len() < 255 && !is_windows_device(&name), "{name}");
        }
    }
}
