//! How a toast comes, waits and goes. Its tasks are its view's, and so end with that.

use std::time::Duration;

use mvc_core::{Animation, Easing, Interpolate, TaskId, Ui, ViewId, ViewRef};

use super::stack::{ToastStack, holds_keyboard};
use super::view::ToastView;

const ARRIVAL: Animation = Animation::over(Duration::from_millis(200)).eased(Easing::Out);
const DEPARTURE: Animation = Animation::over(Duration::from_millis(150)).eased(Easing::In);

/// How far a toast has got.
#[derive(Debug, Default)]
pub(super) struct Lifetime {
    /// From 0, out of sight, to 1, wholly there.
    presence: f64,
    is_leaving: bool,
    /// The task that fades it in.
    fader: Option<TaskId>,
    /// The task that dismisses it. There is none while the user heeds it.
    timer: Option<TaskId>,
    /// Whether its own step has been seen in the history.
    has_seen_step: bool,
}

impl Lifetime {
    pub(super) fn begin(&mut self, toast: ViewRef<'_, ToastView>) {
        let id = toast.id();
        self.fader = Some(
            toast
                .fork(async move |ui| fade(ui, id, ARRIVAL, 1.0).await)
                .id(),
        );
        toast.after_each_round(move |view| {
            ToastView::follow_history(view.ui().view(id));
            ToastView::follow_user(view.ui().view(id));
        });
    }
}

/// Moves the presence of `toast` to `target`.
async fn fade(ui: &Ui, toast: ViewId<ToastView>, animation: Animation, target: f64) {
    let toast = ui.view(toast);
    let start = toast.read(ToastView::presence);
    let show = |fraction| {
        toast.change_quietly(|own| own.lifetime.presence = start.interpolate(&target, fraction));
        toast.remeasure();
    };
    animation.run(ui, show).await;
}

impl ToastView {
    pub(super) fn presence(&self) -> f64 {
        self.lifetime.presence
    }

    pub(super) fn opacity(&self) -> u8 {
        0.interpolate(&u8::MAX, self.lifetime.presence)
    }

    /// Returns whether the pointer or the keyboard is on `toast`.
    pub(super) fn is_heeded(toast: ViewRef<'_, Self>) -> bool {
        toast.is_under_pointer() || holds_keyboard(toast.as_any())
    }

    /// Stops the timer while the user heeds `toast`, and starts it afresh when they leave.
    fn follow_user(toast: ViewRef<'_, Self>) {
        if toast.read(|own| own.lifetime.is_leaving) {
            return;
        }
        if Self::is_heeded(toast) {
            return Self::stop_timer(toast);
        }
        let duration = toast.read(|own| own.toast.duration());
        let has_timer = toast.read(|own| own.lifetime.timer.is_some());
        if !has_timer && let Some(end) = toast.ui().now().checked_add(duration) {
            Self::start_timer(toast, end);
        }
    }

    /// Dismisses `toast` once its *Undo* or *Redo* would act on another step than its own. If it
    /// never had one, only the button goes.
    fn follow_history(toast: ViewRef<'_, Self>) {
        let Some(step) = toast.read(|own| own.step) else {
            return;
        };
        if toast.read(|own| own.lifetime.is_leaving) || step.is_pending(toast.ui()) {
            return;
        }
        if step.is_next(toast.ui()) {
            toast.change_quietly(|own| own.lifetime.has_seen_step = true);
        } else if toast.read(|own| own.lifetime.has_seen_step) {
            Self::dismiss(toast);
        } else {
            Self::withdraw_action(toast);
        }
    }

    fn start_timer(toast: ViewRef<'_, Self>, end: Duration) {
        let id = toast.id();
        let timer = toast.fork(async move |ui| {
            ui.delay_until(end).await;
            ui.view(id).change_quietly(|own| own.lifetime.timer = None);
            Self::dismiss(ui.view(id));
        });
        toast.change_quietly(|own| own.lifetime.timer = Some(timer.id()));
    }

    fn stop_timer(toast: ViewRef<'_, Self>) {
        if let Some(timer) = toast.change_quietly(|own| own.lifetime.timer.take()) {
            timer.cancel(toast);
        }
    }

    /// Stops its tasks, and gives back the keyboard.
    pub(super) fn begin_to_leave(toast: ViewRef<'_, Self>) {
        ToastStack::return_keyboard_from(toast);
        Self::stop_timer(toast);
        if let Some(fader) = toast.change_quietly(|own| own.lifetime.fader.take()) {
            fader.cancel(toast);
        }
        toast.change_quietly(|own| own.lifetime.is_leaving = true);
    }

    /// Fades `toast` out, and then removes it. Meanwhile its buttons do nothing.
    pub(super) fn dismiss(toast: ViewRef<'_, Self>) {
        Self::begin_to_leave(toast);
        let id = toast.id();
        toast.set_enabled(false).fork(async move |ui| {
            fade(ui, id, DEPARTURE, 0.0).await;
            ui.view(id).release();
        });
    }

    /// Removes `toast` at once.
    pub(super) fn remove(toast: ViewRef<'_, Self>) {
        ToastStack::return_keyboard_from(toast);
        toast.release();
    }
}
