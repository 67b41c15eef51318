//! [`App`], which runs a program in native windows.

use std::cell::RefCell;
use std::ffi::OsString;
use std::fmt;
use std::path::PathBuf;
use std::rc::Rc;

use mvc_core::host::Clock;
use mvc_core::{Animation, AppContext, Icon, Ui};

use crate::host::DisplayConnection;
use crate::recording::{Recording, RecordingError, RecordingFile, listings, today};
use crate::system::{HasWindowSystem, System};
use crate::tools::{FolderPolicy, Inspector};

/// A program with native windows.
///
/// ```no_run
/// use smalltalk_mvc::prelude::*;
///
/// fn main() -> Result<(), AppError> {
///     App::new().run(|ui| {
///         let greeting = ui.model("Hello");
///         let top = ui.top_view(greeting, "Greeting");
///         top.add_sub_view(DisplayTextView::on(greeting).centered(), Frame::FULL);
///         top.open();
///     })
/// }
/// ```
#[must_use]
pub struct App {
    system: System,
    id: Option<String>,
    record_to: Option<PathBuf>,
    replay: Option<Recording>,
}

impl App {
    /// Returns a program that is not yet running.
    pub fn new() -> Self {
        Self {
            system: System::new(Clock::Real),
            id: None,
            record_to: None,
            replay: None,
        }
    }

    /// Sets the name by which a Linux desktop groups the program's windows and finds their icon:
    /// Wayland's `app_id` and X11's `WM_CLASS`. Give it the name of the program's `.desktop` file
    /// without that ending, such as `org.example.Ledger`. By default it is the executable's file
    /// name. On every system it also names the program's
    /// [`UserFolders`](crate::tools::UserFolders).
    pub fn id(self, id: impl Into<String>) -> Self {
        Self {
            id: Some(id.into()),
            ..self
        }
    }

    /// Gives `icon` to each window that has none of its own. Wayland and macOS take a program's
    /// icon from its `.desktop` file or its bundle instead.
    pub fn icon(self, icon: Icon) -> Self {
        self.system.runtime.ui().set_default_window_icon(icon);
        self
    }

    /// Runs `policy` in place of the standard message loop. The program ends if it returns. See
    /// [`AppContext`].
    pub fn message_loop(mut self, policy: impl AsyncFnOnce(AppContext<'_>) + 'static) -> Self {
        self.system.runtime.set_message_loop(policy);
        self
    }

    /// Records all input to a file that must not exist yet. The variable `MVC_RECORD` does the same
    /// for any program. The file holds everything that is typed.
    pub fn record(self, path: impl Into<PathBuf>) -> Self {
        Self {
            record_to: Some(path.into()),
            ..self
        }
    }

    /// Plays `recording` into the windows, and then hands them to the user. The variable
    /// `MVC_REPLAY` names a file to do the same for any program.
    pub fn replay(self, recording: Recording) -> Self {
        Self {
            replay: Some(recording),
            ..self
        }
    }

    /// Returns the program's command line, without its own name. In the test harness it returns
    /// nothing, since the arguments there are the test runner's.
    pub fn arguments(ui: &Ui) -> Vec<OsString> {
        let HasWindowSystem(is_real) = ui.global();
        if is_real {
            std::env::args_os().skip(1).collect()
        } else {
            Vec::new()
        }
    }

    /// Connects to the window system, calls `open` to open the first windows, and runs until the
    /// last window closes. Call it once, on the main thread.
    ///
    /// It returns an error if no window can be shown at all. Once one has been, a window that fails
    /// to open or to show is reported in a notifier and tried again.
    pub fn run(self, open: impl FnOnce(&Ui)) -> Result<(), AppError> {
        let Self {
            mut system,
            id,
            record_to,
            replay,
        } = self;
        let replay = match replay {
            Some(recording) => recording,
            None => replay_from_environment()?,
        };
        let record_to = record_to.or_else(|| non_empty_variable("MVC_RECORD").map(PathBuf::from));

        // A replay must find what its recording did, so both start with nothing remembered.
        let folder_policy = if record_to.is_some() || !replay.lines.is_empty() {
            FolderPolicy::AlwaysScratch
        } else {
            FolderPolicy::Platform(id.clone())
        };
        system.runtime.ui().set_global(folder_policy);
        listings::begin_replay(system.runtime.ui(), &replay);
        today::begin_replay(system.runtime.ui(), &replay);
        if !replay.lines.is_empty() {
            replay.sans_family().install();
        }

        let display = DisplayConnection::open()?;
        let recording_file = match record_to {
            Some(path) => Some(start_recording(&mut system, path)?),
            None => None,
        };
        display.install_services(&system);
        install_debugging_tools(system.runtime.ui());
        if non_empty_variable("MVC_ANIMATION").is_some_and(|value| value == "0") {
            Animation::set_enabled(system.runtime.ui(), false);
        }

        open(system.runtime.ui());
        display.run(system, replay, id)?;

        if let Some(file) = recording_file {
            file.borrow().check()?;
        }
        Ok(())
    }
}

impl Default for App {
    fn default() -> Self {
        Self::new()
    }
}

/// Reads the recording that `MVC_REPLAY` names. With no such variable it returns an empty one.
fn replay_from_environment() -> Result<Recording, RecordingError> {
    match non_empty_variable("MVC_REPLAY") {
        Some(path) => Recording::read(path),
        None => Ok(Recording::default()),
    }
}

/// Has `system` write its input to a new file. Returns that, to be checked for errors at the end.
fn start_recording(
    system: &mut System,
    path: PathBuf,
) -> Result<Rc<RefCell<RecordingFile>>, RecordingError> {
    let file = Rc::new(RefCell::new(RecordingFile::create(path)?));
    let writer = file.clone();
    system.record(move |entry| writer.borrow_mut().add(&entry));
    Ok(file)
}

/// Offers the inspector in a debug build. With `MVC_TRACE` it does so in any build, and opens the
/// tracer.
fn install_debugging_tools(ui: &Ui) {
    let is_traced = non_empty_variable("MVC_TRACE").is_some_and(|value| value != "0");
    if is_traced || cfg!(debug_assertions) {
        Inspector::add_to_window_menu(ui);
    }
    #[cfg(feature = "tracer")]
    if is_traced {
        crate::tools::Tracer::open(ui);
    }
}

/// Returns the value of an environment variable. An empty one counts as not set.
pub(crate) fn non_empty_variable(name: &str) -> Option<OsString> {
    std::env::var_os(name).filter(|value| !value.is_empty())
}

/// Why a program could not show its windows.
#[derive(thiserror::Error)]
#[non_exhaustive]
pub enum AppError {
    /// There is no window system to connect to.
    #[error("no display: {0}")]
    NoDisplay(String),
    /// A system library that windows need is not installed.
    #[error("cannot load {library}: install the package {package} (its name on Debian and Ubuntu)")]
    #[non_exhaustive]
    MissingLibrary {
        /// The library's file name.
        library: &'static str,
        /// The Debian package that holds it.
        package: &'static str,
    },
    /// The window system refused something.
    #[error("the window system failed: {0}")]
    WindowSystem(String),
    /// A recording could not be made or played.
    #[error(transparent)]
    Recording(#[from] RecordingError),
}

/// The same as `Display`, because this is what a user sees when `main` returns the error.
impl fmt::Debug for AppError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
