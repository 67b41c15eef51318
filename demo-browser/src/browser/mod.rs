//! The browsers. Each has a model that knows no pixels, and a window that is a page of layout.

mod change_list;
mod code;
mod method_list;
mod system;

use smalltalk_mvc::controllers::ScreenController;
use smalltalk_mvc::prelude::*;

pub use self::change_list::ChangeListView;
pub use self::method_list::MethodListBrowserView;
pub use self::system::BrowserView;
use crate::saving::Scribe;
use crate::source::{Library, Query, Sources};

/// What all browsers share.
#[derive(Clone, Debug)]
pub struct CodeBase {
    /// The methods. Every browser is a dependent of it.
    pub library: Model<Library>,
    /// What writes them.
    pub scribe: Scribe,
}

impl CodeBase {
    /// One that has been read.
    pub fn new(ui: &Ui, library: Library, scribe: Scribe) -> Self {
        Self {
            library: ui.model(library),
            scribe,
        }
    }

    /// One that fills from other threads, and then follows its files.
    pub fn following(ui: &Ui, sources: Sources, scribe: Scribe) -> Self {
        let (base, handle) = (Self::new(ui, Library::awaiting(), scribe), ui.handle());
        let library = base.library;
        sources.follow(move |news| {
            handle
                .sync_exec_in_ui(move |ui| library.try_change(ui, |it| it.take(news)).is_ok())
                .unwrap_or(false)
        });
        base
    }

    /// Opens a desktop whose screen menu opens browsers.
    pub fn open_desktop(&self, ui: &Ui) {
        self.library.keep(ui);
        Desktop::new().open(ui);
        let add = |label, open: fn(&Ui, &Self)| {
            let base = self.clone();
            ScreenController::add_menu_item(ui, label, async move |cx| open(cx.ui(), &base));
        };
        add("browser", |ui, base| {
            MethodListBrowserView::open(ui, base, Query::All)
        });
        add("system browser", |ui, base| {
            BrowserView::open(ui, base, None)
        });
        add("change list", ChangeListView::open);
    }
}

const STATUS_HEIGHT: f64 = 30.0;

/// The strip along the bottom of a window, and the frame of a pane that ends above it.
fn status_line_and_pane(ui: &Ui, pane: Frame) -> (Frame, Frame) {
    let gap = Theme::of(ui).pane_gap;
    let line = Frame::FULL
        .bottom_strip(STATUS_HEIGHT)
        .inset((gap + 7.0, 3, gap.max(3.0), 3));
    (line, pane.spaced(gap).inset((0, 0, 0, STATUS_HEIGHT - gap)))
}

fn status_label<M: 'static>(
    ui: &Ui,
    model: Model<M>,
    status: impl Fn(&M) -> String + 'static,
) -> DisplayTextView {
    DisplayTextView::showing(model, status)
        .font(Theme::of(ui).font.with_size(12))
        .quiet()
}

/// Whether `text` has every word of `filter`, in any case.
fn passes(filter: &str, text: impl FnOnce() -> String) -> bool {
    filter.trim().is_empty() || {
        let text = text().to_lowercase();
        filter
            .to_lowercase()
            .split_whitespace()
            .all(|word| text.contains(word))
    }
}
