use std::fmt;

use mvc_core::Ui;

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
#[derive(Debug, Default)]
#[non_exhaustive]
#[must_use]
pub struct App {}

impl App {
    /// A program that is not yet running.
    pub fn new() -> Self {
        Self::default()
    }

    /// Connects to the window system, calls `open` to open the first windows, and runs until the
    /// last window closes. Call it once, on the main thread.
    pub fn run(self, open: impl FnOnce(&Ui)) -> Result<(), AppError> {
        crate::host::run(open)
    }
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
}

/// The same as `Display`, because this is what a user sees when `main` returns the error.
impl fmt::Debug for AppError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
