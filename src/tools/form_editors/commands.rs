//! What both editors do with the form that they hold: its menu, its keys, its files and its veto.

use std::error::Error;

use mvc_controllers::{BinaryChoice, FillInTheBlank, FormMenuController, Notice, PopUpMenu};
use mvc_core::{BaseController, Control, Form, Keystroke, Model, Point, ViewId, ViewRef, defaults};
use mvc_views::FormHolderView;

use crate::tools::Folder;
use crate::tools::files::{read_within, write_atomically};

const LARGEST_FILE: u64 = 64 << 20;

/// The view that is being edited, and the longest side that a form read into it may have.
#[derive(Clone, Copy, Debug)]
pub(super) struct Held {
    pub view: ViewId<FormHolderView>,
    pub longest_side: u32,
}

impl Held {
    pub(super) fn with<R>(
        self,
        cx: Control<'_>,
        use_holder: impl FnOnce(&mut FormHolderView, ViewRef<'_>) -> R,
    ) -> R {
        let view = cx.ui().view(self.view);
        view.change_quietly(|holder| use_holder(holder, view.as_any()))
    }

    pub(super) fn working_form(self, cx: Control<'_>) -> Model<Form> {
        self.with(cx, |holder, _| holder.working_form())
    }

    pub(super) async fn offer_menu(self, cx: Control<'_>) {
        match PopUpMenu::new(["accept", "cancel"])
            .line()
            .item("read PNG")
            .item("write PNG")
            .start_up(cx)
            .await
        {
            Some(0) => self.with(cx, FormHolderView::accept),
            Some(1) => self.with(cx, |holder, view| holder.cancel(view)),
            Some(2) => self.read_file(cx).await,
            Some(_) => write_png(cx, &self.working_form(cx).get(cx)).await,
            None => {}
        }
    }

    pub(super) async fn key_activity(self, cx: Control<'_>, key: Keystroke) {
        if key == Keystroke::command('s') {
            self.with(cx, FormHolderView::accept);
        } else if key == Keystroke::command('l') {
            self.with(cx, |holder, view| holder.cancel(view));
        } else if !FormMenuController::offer_key(cx, &key).await {
            defaults::key_activity(&BaseController, cx, key).await;
        }
    }

    pub(super) fn accept_edits(self, cx: Control<'_>) {
        if self.with(cx, |holder, view| holder.is_dirty(view)) {
            self.with(cx, FormHolderView::accept);
        }
    }

    /// The edits stay until something takes their place, since a picture has no undo.
    pub(super) async fn may_discard(self, cx: Control<'_>) -> bool {
        let question =
            BinaryChoice::new("This picture has edits that are not accepted.\nDiscard them?");
        !self.with(cx, |holder, view| holder.is_dirty(view))
            || question
                .answers("Discard", "Keep editing")
                .start_up(cx)
                .await
    }

    async fn read_file(self, cx: Control<'_>) {
        if let Some(form) = read_png(cx, self.longest_side).await
            && self.may_discard(cx).await
        {
            self.working_form(cx).set(cx, form);
        }
    }
}

/// The pixel of the form that the pointer is over. A drag can take it well outside.
pub(super) fn pixel_at_pointer(cx: Control<'_>) -> Point {
    let (at, reach) = (cx.cursor_in_view(), cx.view().window().expanded(256));
    Point::new(
        at.x.clamp(reach.left, reach.right).floor(),
        at.y.clamp(reach.top, reach.bottom).floor(),
    )
}

pub(super) fn check_size(form: &Form, longest_side: u32) -> Result<(), String> {
    match (form.width(), form.height()) {
        (width, height) if width.max(height) <= longest_side => Ok(()),
        (width, height) => Err(format!(
            "the picture is {width} by {height}, and a side can be at most {longest_side} here"
        )),
    }
}

async fn ask_name(cx: Control<'_>, question: &str) -> Option<String> {
    FillInTheBlank::request(cx, question)
        .await
        .filter(|name| !name.is_empty())
}

/// Asks for a name, and tells the user of any failure.
pub(super) async fn read_png(cx: Control<'_>, longest_side: u32) -> Option<Form> {
    let name = ask_name(cx, "Read which PNG file?").await?;
    let read = || -> Result<Form, Box<dyn Error>> {
        let bytes = read_within(&Folder::of(cx).resolve(&name)?, LARGEST_FILE)?
            .ok_or("there is no such file")?;
        let form = Form::from_png(&bytes)?;
        Ok(check_size(&form, longest_side).map(|()| form)?)
    };
    let outcome = read();
    Notice::show_refusal(
        cx,
        outcome
            .as_ref()
            .map(drop)
            .map_err(|error| format!("Cannot read {name}: {error}.")),
    )
    .await;
    outcome.ok()
}

/// Asks for a name, and before it replaces a file.
pub(super) async fn write_png(cx: Control<'_>, form: &Form) {
    let Some(name) = ask_name(cx, "Write to which PNG file?").await else {
        return;
    };
    let path = Folder::of(cx).resolve(&name);
    let question = BinaryChoice::new(format!("There is a file {name} already.\nReplace it?"))
        .answers("Replace", "Keep it");
    if path.as_ref().is_ok_and(|path| path.exists()) && !question.start_up(cx).await {
        return;
    }
    let write = || -> Result<(), Box<dyn Error>> { Ok(write_atomically(&path?, &form.to_png()?)?) };
    Notice::show_refusal(
        cx,
        write().map_err(|error| format!("Cannot write {name}: {error}.")),
    )
    .await;
}
