//! What both editors do with the form that they edit: its menu, its keys and its veto.

use mvc_controllers::{BinaryChoice, FormMenuController, PopUpMenu};
use mvc_core::{
    BaseController, Control, Form, Keystroke, Model, Point, Rect, ViewId, ViewRef, defaults, tr,
};
use mvc_views::FormHolderView;

use super::png_files::{read_png, write_png};

/// How far outside the form a drag is followed, in the form's pixels. It bounds a stroke's length.
const FARTHEST_OUTSIDE: f64 = 256.0;

/// The form that an editor works on, which a [`FormHolderView`] holds until it is accepted.
#[derive(Clone, Copy, Debug)]
pub(super) struct EditedForm {
    pub view: ViewId<FormHolderView>,
    /// The most pixels that a side can have, in a file that is read into it.
    pub longest_side: u32,
}

impl EditedForm {
    /// Lends the holder to `use_holder`, which marks any damage itself.
    fn with_holder<R>(
        self,
        cx: Control<'_>,
        use_holder: impl FnOnce(&mut FormHolderView, ViewRef<'_>) -> R,
    ) -> R {
        let view = cx.ui().view(self.view);
        view.change_quietly(|holder| use_holder(holder, view.as_any()))
    }

    /// The copy of the form that has the edits.
    pub(super) fn working_form(self, cx: Control<'_>) -> Model<Form> {
        self.with_holder(cx, |holder, _| holder.working_form())
    }

    /// Changes the working form within `area`.
    pub(super) fn edit(self, cx: Control<'_>, area: Rect, change: impl FnOnce(&mut Form)) {
        self.with_holder(cx, |holder, view| holder.edit(view, area, change));
    }

    fn is_dirty(self, cx: Control<'_>) -> bool {
        self.with_holder(cx, |holder, view| holder.is_dirty(view))
    }

    fn accept(self, cx: Control<'_>) {
        self.with_holder(cx, FormHolderView::accept);
    }

    fn cancel(self, cx: Control<'_>) {
        self.with_holder(cx, |holder, view| holder.cancel(view));
    }

    /// Shows the yellow menu, and does what is chosen.
    pub(super) async fn offer_menu(self, cx: Control<'_>) {
        let menu = PopUpMenu::new([tr("accept"), tr("cancel")])
            .line()
            .item(tr("read PNG"))
            .item(tr("write PNG"))
            .capitalized();
        match menu.start_up(cx).await {
            Some(0) => self.accept(cx),
            Some(1) => self.cancel(cx),
            Some(2) => self.read_file(cx).await,
            Some(_) => write_png(cx, &self.working_form(cx).get(cx)).await,
            None => {}
        }
    }

    /// Handles the keys for accept and cancel. Any other is offered to the palette, and then goes
    /// up.
    pub(super) async fn key_activity(self, cx: Control<'_>, key: Keystroke) {
        if key == Keystroke::command('s') {
            self.accept(cx);
        } else if key == Keystroke::command('l') {
            self.cancel(cx);
        } else if !FormMenuController::offer_key(cx, &key).await {
            defaults::key_activity(&BaseController, cx, key).await;
        }
    }

    /// Accepts the edits, if there are any.
    pub(super) fn accept_edits(self, cx: Control<'_>) {
        if self.is_dirty(cx) {
            self.accept(cx);
        }
    }

    /// Returns whether the edits may be lost, and asks the user if there are any. It does not
    /// discard them: a picture has no undo, so they stay until something takes their place.
    pub(super) async fn may_discard(self, cx: Control<'_>) -> bool {
        if !self.is_dirty(cx) {
            return true;
        }
        BinaryChoice::new(tr(
            "This picture has edits that are not accepted.\nDiscard them?",
        ))
        .answers(tr("Discard"), tr("Keep editing"))
        .start_up(cx)
        .await
    }

    /// Replaces the working form with a file that the user names.
    async fn read_file(self, cx: Control<'_>) {
        if let Some(form) = read_png(cx, self.longest_side).await
            && self.may_discard(cx).await
        {
            self.working_form(cx).set(cx, form);
        }
    }
}

/// Returns the pixel of the form that the pointer is over. A drag can take it well outside the
/// form.
pub(super) fn pixel_at_pointer(cx: Control<'_>) -> Point {
    let pointer = cx.cursor_in_view();
    let limits = cx.view().window().expanded(FARTHEST_OUTSIDE);
    Point::new(
        pointer.x.clamp(limits.left, limits.right).floor(),
        pointer.y.clamp(limits.top, limits.bottom).floor(),
    )
}
