//! What all the browsers of one program share.

use smalltalk_mvc::controllers::ScreenController;
use smalltalk_mvc::prelude::*;

use super::{BrowserView, ChangeListView, MethodListBrowserView};
use crate::saving::MethodWriter;
use crate::source::{Library, Query, Sources};

/// The methods that are being browsed, and the means to save them.
#[derive(Clone, Debug)]
pub struct CodeBase {
    /// The methods. Every browser is a dependent of this model.
    pub library: Model<Library>,
    /// Saves accepted methods.
    pub writer: MethodWriter,
}

impl CodeBase {
    /// Makes one on a library that has been read.
    pub fn new(ui: &Ui, library: Library, writer: MethodWriter) -> Self {
        Self {
            library: ui.model(library),
            writer,
        }
    }

    /// Makes one that fills from other threads, and then keeps up with changes to its files.
    pub fn watching(ui: &Ui, sources: Sources, writer: MethodWriter) -> Self {
        let base = Self::new(ui, Library::loading(), writer);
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
