//! What all the editors of a program share.

use std::cell::RefCell;
use std::rc::Rc;

use mvc_core::{Clipboard, Control};
use mvc_views::Text;

#[derive(Clone, Default)]
pub(super) struct Buffers {
    /// What was last copied or cut.
    pub paste: Text,
    pub again: Option<Again>,
    /// What *find* last looked for.
    pub sought: String,
}

/// What *again* does: it finds the next `find`, and puts `put` there if there is one.
#[derive(Clone)]
pub(super) struct Again {
    pub find: Rc<str>,
    pub put: Option<String>,
}

/// Guests have their own, or they could paste what the local user copied in a window that is not
/// shared.
#[derive(Clone, Default)]
struct AllBuffers(Rc<[RefCell<Buffers>; 2]>);

impl Buffers {
    pub(super) fn with<R>(cx: Control<'_>, access: impl FnOnce(&mut Self) -> R) -> R {
        let all: AllBuffers = cx.ui().global();
        cx.ui().set_global(all.clone());
        access(&mut all.0[usize::from(cx.sensor().is_guest())].borrow_mut())
    }

    /// Puts `text` on the clipboard. Its styles are kept here, for a paste in this program.
    pub(super) fn copy(cx: Control<'_>, text: Text) {
        if !cx.sensor().is_guest() {
            Clipboard::of(cx).set_text(text.as_str());
        }
        Self::with(cx, |it| it.paste = text);
    }

    /// Returns nothing if the clipboard holds no text or cannot be read. What was copied here
    /// earlier is not what the user means.
    pub(super) async fn to_paste(cx: Control<'_>) -> Text {
        let own = Self::with(cx, |it| it.paste.clone());
        if cx.sensor().is_guest() {
            return own;
        }
        match Clipboard::of(cx).text().await {
            Some(shared) if shared == own.as_str() => own,
            shared => shared.unwrap_or_default().into(),
        }
    }

    /// Notes that `put` took the place of `replaced`. An insertion leaves nothing to look for.
    pub(super) fn note_replacement(
        cx: Control<'_>,
        replaced: &Rc<str>,
        put: impl FnOnce() -> String,
    ) {
        if !replaced.is_empty() {
            Self::with(cx, |it| {
                it.again = Some(Again {
                    find: replaced.clone(),
                    put: Some(put()),
                })
            });
        }
    }
}
