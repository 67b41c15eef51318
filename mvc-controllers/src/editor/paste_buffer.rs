//! The paste buffer, and the commands *copy*, *cut* and *paste*.

use mvc_core::{Clipboard, Control, Habits, ViewRef};
use mvc_views::{Text, TextView};

use super::Pane;
use super::again::{Replacement, text_to_replace};
use super::shared::SharedState;

/// Where *copy* puts text and *paste* finds it. A controller should use this and not the
/// [`Clipboard`] itself: it keeps styles within the program, and it gives the guests of a shared
/// window a buffer of their own, so that they never read or write the local user's clipboard.
///
/// ```
/// # use mvc_controllers::*;
/// # use mvc_core::*;
/// async fn swap_with_paste_buffer(cx: Control<'_>, name: Model<String>) {
///     let pasted = PasteBuffer::get(cx).await;
///     PasteBuffer::set(cx, name.get(cx));
///     name.set(cx, pasted.to_string());
/// }
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub struct PasteBuffer;

impl PasteBuffer {
    /// Puts `text` where *paste* will find it: on the clipboard, unless a guest is asking.
    pub fn set(cx: Control<'_>, text: impl Into<Text>) {
        let text = text.into();
        if !cx.sensor().is_guest() {
            Clipboard::of(cx).set_text(text.as_str());
        }
        SharedState::with(cx, |state| state.copied = text);
    }

    /// Returns what *paste* would insert. That is empty if the clipboard holds no text or cannot be
    /// read, since what was copied here earlier is not what the user means.
    pub async fn get(cx: Control<'_>) -> Text {
        let copied = SharedState::with(cx, |state| state.copied.clone());
        if cx.sensor().is_guest() {
            return copied;
        }
        match Clipboard::of(cx).text().await {
            Some(plain) if plain == copied.as_str() => copied,
            Some(plain) => plain.into(),
            None => Text::new(),
        }
    }
}

/// Copies the selection, and has *again* look for it. Returns whether there was one.
pub(super) fn copy(cx: Control<'_>, text: &TextView) -> bool {
    if text.selection().is_empty() {
        return false;
    }
    let copied = text.paragraph().styled_slice(text.selection().range());
    Replacement::remember_search(cx, copied.as_str());
    PasteBuffer::set(cx, copied);
    true
}

/// Copies and deletes the selection. Returns whether there was one.
pub(super) fn cut(cx: Control<'_>, text: &mut TextView, view: ViewRef<'_>) -> bool {
    copy(cx, text) && text.replace(view, text.selection().range(), "")
}

/// Puts what was copied in place of the selection. Returns whether that changed anything.
pub(super) async fn paste(cx: Control<'_>, pane: Pane) -> bool {
    let pasted = PasteBuffer::get(cx).await;
    pane.perform(cx, |text, view| {
        let range = text.selection().range();
        let replaced = text_to_replace(text);
        if pasted.as_str().is_empty() || !text.replace_styled(view, range.clone(), &pasted) {
            return false;
        }

        Replacement::remember(cx, &replaced, || pasted.to_string());
        if Habits::of(cx).paste_selects {
            text.select(view, range.start..text.selection().caret);
        }
        true
    })
}
