//! What goes when a window closes, and quitting.

use rustc_hash::FxHashSet;

use crate::Ui;
use crate::control::{Control, VetoReason};
use crate::model::AnyModel;
use crate::view::{SurfaceId, ViewRef};

/// Models that a window's views have let go of. They may be freed when the window closes.
#[derive(Default)]
pub(super) struct UsedModels(FxHashSet<AnyModel>);

impl UsedModels {
    fn extend(&mut self, ui: &Ui, models: Vec<AnyModel>) {
        // Freed models are forgotten whenever the set would grow. A window that stays open must not
        // collect every model that it ever showed.
        if self.0.len() == self.0.capacity() {
            self.0.retain(|model| model.is_alive(ui));
        }
        self.0
            .extend(models.into_iter().filter(|model| model.is_alive(ui)));
    }

    pub(super) fn into_models(self) -> Vec<AnyModel> {
        self.0.into_iter().collect()
    }
}

impl ViewRef<'_> {
    /// Notes that the tree of this top view has stopped using `models`.
    pub(crate) fn remember_used_models(self, models: Vec<AnyModel>) {
        if let Some(window) = self.desktop_window() {
            window.state(|state| state.used_models.extend(self.ui, models));
        } else {
            self.native_window(|window| window.used_models.extend(self.ui, models));
        }
    }

    /// Takes this view, which was released from the tree of `top` and had used `models`, out of its
    /// window. If that closes the window, it returns all the models that the window used.
    pub(crate) fn leave_window(self, top: ViewRef<'_>, models: Vec<AnyModel>) -> Vec<AnyModel> {
        let mut unused = Vec::new();
        if let Some(screen) = self.as_screen() {
            unused = models;
            screen.remove();
        } else {
            top.remember_used_models(models);
        }
        if let Some(window) = self.desktop_window() {
            unused.extend(window.remove());
        }

        let closed = if self.fills_surface() {
            self.surface()
        } else {
            None
        };
        self.forget_surface();
        self.ui.input.pop_ups.remove(self.key);
        self.ui.forget_overlay(self);
        if let Some(surface) = closed {
            unused.extend(self.ui.close_native_window(surface));
        }
        unused
    }

    /// Acts on the user's request to close the native window that this view fills.
    pub(crate) fn answer_close_button(self) {
        if self.is_aside() {
            // Closing the tracer must not answer a prompt of the program's.
            self.release();
        } else {
            self.request_closing();
        }
    }
}

impl Ui {
    /// Forgets the native window of `surface`, and returns the models that it used.
    fn close_native_window(&self, surface: SurfaceId) -> Vec<AnyModel> {
        for pop_up in self.pop_ups_on(surface) {
            pop_up.release();
        }
        self.input.forget_pointer_in(surface);
        self.remove_surface(surface);
        let window = self.windows.native.borrow_mut().remove(surface);
        window
            .map(|window| window.used_models.into_models())
            .unwrap_or_default()
    }
}

/// Quitting.
impl Ui {
    /// [Closes all windows](Control::close_windows), if they agree, and then any desktop. The
    /// program ends with its last window.
    pub fn quit(&self) {
        self.dismiss_pop_ups_then(VetoReason::Quit, Box::new(Self::request_quit));
    }

    fn request_quit(&self) {
        let was_waiting = self.windows.is_quit_waiting.replace(true);
        if was_waiting {
            return;
        }
        self.root_manager().take_turn(async |cx| {
            cx.ui().windows.is_quit_waiting.set(false);
            cx.close_windows_and_desktop(VetoReason::Quit, &cx.ui().top_views())
                .await;
        });
    }
}

impl Control<'_> {
    /// Closes the desktop, if the windows of all its projects agree.
    pub(crate) async fn close_desktop(self) {
        let mut tops = self.ui().top_views();
        tops.retain(|top| top.desktop_window().is_some());
        self.close_windows_and_desktop(VetoReason::Closing, &tops)
            .await;
    }

    async fn close_windows_and_desktop(self, reason: VetoReason, tops: &[ViewRef<'_>]) {
        if self.close_windows_for(reason, tops).await
            && let Some(home) = self.ui().screens().first()
        {
            home.view().release();
        }
    }
}
