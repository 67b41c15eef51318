//! Telling a screen reader of something that has happened, which no view's description shows.

use crate::Ui;
use crate::view::{Description, Role, SurfaceId, ViewId, ViewRef};

/// The last message, as a global.
#[derive(Clone, Default)]
struct ReaderMessage {
    /// The view that it is from.
    view: Option<ViewId>,
    text: String,
    /// How many have been sent. Each is a new part, so that the same words are read out again.
    count: u64,
}

/// Screen readers.
impl<V> ViewRef<'_, V> {
    /// Has a screen reader say `text`, without moving the keyboard. Use it for what the eye sees
    /// happen, as when a row moves. The last message is a live part of the window's description.
    pub fn tell_screen_reader(self, text: impl Into<String>) -> Self {
        let last: ReaderMessage = self.ui.global();
        self.ui.set_global(ReaderMessage {
            view: Some(self.id().as_any()),
            text: text.into(),
            count: last.count + 1,
        });
        // A host looks at a window's description again after damage.
        self.invalidate()
    }
}

impl Ui {
    /// Describes the last message, if it is from a view that shows on `surface`.
    pub(super) fn describe_reader_message(&self, surface: SurfaceId) -> Option<Description> {
        let message: ReaderMessage = self.global();
        if self.view(message.view?).surface() != Some(surface) {
            return None;
        }
        let mut part = Description::new(Role::Status).name(message.text);
        part.item = Some(message.count);
        Some(part)
    }
}
