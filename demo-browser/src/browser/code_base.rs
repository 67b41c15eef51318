//! What all the browsers of one program share.

use std::fmt;
use std::path::{Path, PathBuf};

use smalltalk_mvc::controllers::ScreenController;
use smalltalk_mvc::prelude::*;

use super::{BrowserView, ChangeListView, MethodListBrowserView, commands};
use crate::saving::MethodWriter;
use crate::source::{Library, Query, Sources};

/// The methods that are being browsed, and the means to save them.
#[derive(Clone, Debug)]
pub struct CodeBase {
    /// The methods. Every browser is a dependent of this model.
    pub library: Model<Library>,
    /// Saves accepted methods.
    pub writer: MethodWriter,
    /// Where the methods come from.
    pub origin: Origin,
    /// Whether the windows show hints for a newcomer.
    pub(super) shows_hints: Model<bool>,
}

/// Where the methods of a [`CodeBase`] come from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    /// The copy of the browser's own source that is built into it.
    OwnSource,
    /// These files and folders.
    Paths(Vec<PathBuf>),
}

impl CodeBase {
    /// Makes one on a library that has been read from `origin`.
    pub fn new(ui: &Ui, origin: Origin, library: Library, writer: MethodWriter) -> Self {
        let library = ui.model(library);
        let shows_hints = ui.model(origin == Origin::OwnSource);
        // This ties the flag's life to the library's, whichever windows come and go.
        library.depend_on(ui, shows_hints, |_, _, _| Changed::nothing());
        Self {
            library,
            writer,
            origin,
            shows_hints,
        }
    }

    /// Makes one that fills from other threads, and then keeps up with changes to its files. It is
    /// added to *Open Recent*.
    pub fn watching(ui: &Ui, sources: Sources, writer: MethodWriter) -> Self {
        let origin = Origin::Paths(sources.paths().into());
        let base = Self::new(ui, origin, Library::loading(), writer);
        commands::remember(ui, &base);
        let model = base.library;
        let handle = ui.handle();
        // The watching ends once the library or the whole UI has gone.
        sources.watch(move |update| {
            let apply = move |ui: &Ui| {
                model
                    .try_change(ui, |library| library.apply(update))
                    .is_ok()
            };
            handle.sync_exec_in_ui(apply).unwrap_or(false)
        });
        base
    }

    /// Returns `path` from the folder that was opened, if there is just one.
    pub(super) fn short_path<'a>(&self, path: &'a Path) -> &'a Path {
        if let Origin::Paths(roots) = &self.origin
            && let [root] = &roots[..]
            && let Ok(rest) = path.strip_prefix(root)
            && !rest.as_os_str().is_empty()
        {
            rest
        } else {
            path
        }
    }

    /// Opens a desktop whose screen menu opens browsers.
    pub fn open_desktop(&self, ui: &Ui) {
        // The menu needs the library even when no browser is open.
        self.library.keep(ui);
        Desktop::new().open(ui);

        let add_item = |label, open: fn(&Ui, &Self)| {
            let base = self.clone();
            ScreenController::add_menu_item(ui, label, async move |cx| open(cx.ui(), &base));
        };
        add_item("browser", |ui, base| {
            MethodListBrowserView::open(ui, base, Query::All);
        });
        add_item("system browser", |ui, base| {
            BrowserView::open(ui, base, None);
        });
        add_item("change list", ChangeListView::open);
    }
}

/// Says what is being browsed, for the status bar.
impl fmt::Display for CodeBase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.origin {
            Origin::OwnSource => f.write_str("Built-in source")?,
            Origin::Paths(paths) => {
                let names: Vec<_> = paths.iter().map(|path| last_name(path)).collect();
                f.write_str(&names.join(", "))?;
            }
        }
        if self.writer.is_read_only {
            f.write_str(" (read-only)")?;
        }
        Ok(())
    }
}

/// Returns the name of a file or a folder, even if it was given as `.`.
fn last_name(path: &Path) -> String {
    let whole = path.canonicalize().unwrap_or_else(|_| path.into());
    let name = whole.file_name().unwrap_or(whole.as_os_str());
    name.to_string_lossy().into()
}
