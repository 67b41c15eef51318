//! What the button of a toast does.

use mvc_core::{Action, AnyModel, Control, ViewId, ViewRef};
use mvc_views::{Invocable, MenuItem};

use super::view::ToastView;
use crate::{Command, Notice};

/// A command, as a toast offers it.
#[derive(Clone, Debug)]
pub(super) struct ToastAction {
    command: Command,
    toast: ViewId<ToastView>,
}

impl ToastAction {
    pub(super) fn new(command: &Command, toast: ViewId<ToastView>) -> Self {
        Self {
            command: command.clone(),
            toast,
        }
    }

    /// Hides the toast, runs the command, and only then releases the toast. Its button's controller
    /// is what runs the command, and would stop at a prompt if it were released.
    async fn run(&self, cx: Control<'_>) {
        let toast = cx.ui().view(self.toast);
        ToastView::begin_to_leave(toast);
        let _releaser = ReleaseOnDrop(toast.set_visible(false));

        // The step is the one that the toast tells of, whatever has been typed in a pane since.
        match toast.read(|own| own.step) {
            Some(step) => {
                Notice::show_refusal(cx, step.reverse(cx.ui())).await;
            }
            None => self.command.run(cx).await,
        }
    }
}

impl Invocable for ToastAction {
    /// It has no icon, and leaves the command's shortcut to whatever else offers that.
    fn menu_item(&self, view: ViewRef<'_>) -> MenuItem {
        let own = self.command.button_item(view);
        MenuItem::new(own.label).enabled(own.is_enabled)
    }

    fn models(&self, view: ViewRef<'_>) -> Vec<AnyModel> {
        self.command.models(view)
    }

    fn action(&self) -> Action<()> {
        let action = self.clone();
        Action::new(async move |(), cx: Control<'_>| action.run(cx).await)
    }
}

/// Releases a toast, even if its command panics.
struct ReleaseOnDrop<'a>(ViewRef<'a, ToastView>);

impl Drop for ReleaseOnDrop<'_> {
    fn drop(&mut self) {
        self.0.release();
    }
}
