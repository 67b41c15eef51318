//! The editor's handle on its view.

use mvc_core::{Control, Ui, ViewId, ViewRef};
use mvc_views::{MenuSource, Reformat, TextView};

/// The text view that is being edited.
#[derive(Clone, Copy)]
pub(super) struct Pane(pub ViewId<TextView>);

impl Pane {
    /// Returns the view of `cx`, if that is a text view.
    pub(super) fn of(cx: Control<'_>) -> Option<Self> {
        cx.view().of_type().map(|text| Self(text.id()))
    }

    pub(super) fn read<R>(self, cx: impl AsRef<Ui>, read: impl FnOnce(&TextView) -> R) -> R {
        cx.as_ref().view(self.0).read(read)
    }

    pub(super) fn perform<R>(
        self,
        cx: impl AsRef<Ui>,
        method: impl FnOnce(&mut TextView, ViewRef<'_>) -> R,
    ) -> R {
        cx.as_ref().view(self.0).perform(method)
    }

    /// Returns the menu that the application has plugged in, if any.
    pub(super) fn menu(self, cx: Control<'_>) -> Option<MenuSource> {
        self.read(cx, |text| text.options().menu.clone())
    }

    pub(super) fn commit_typing(self, cx: Control<'_>, reformat: Reformat) {
        self.perform(cx, |text, view| text.commit_typing(view, reformat));
    }
}
