//! Animation: a loop that is awaited, and that gives a closure a fraction once a frame.

mod easing;
mod interpolate;

use std::ops::ControlFlow;
use std::time::Duration;

pub use easing::Easing;
pub use interpolate::Interpolate;

use crate::Ui;
use crate::base::Habits;
use crate::model::{Binding, History};

/// The time between frames, for about 60 a second.
const FRAME: Duration = Duration::from_millis(16);

/// A change that is spread over a time. Await it in a controller or in a task.
///
/// ```
/// # use mvc_core::*;
/// # use std::time::Duration;
/// async fn slide_home(cx: Control<'_>, place: Model<Point>) {
///     let slide = Animation::over(Duration::from_millis(150)).eased(Easing::Out);
///     slide.set(cx, place, Point::ZERO).await;
/// }
/// ```
///
/// All that it changes is part of one undo step. Input waits while a controller awaits one, so
/// give a long one a task.
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Animation {
    duration: Duration,
    easing: Easing,
}

/// Who has switched animation off, as a global.
#[derive(Clone, Copy, Default)]
struct Switches {
    is_off_by_program: bool,
    is_off_by_system: bool,
}

/// Making one.
impl Animation {
    /// An animation that lasts for `duration`, and that starts and ends gently.
    pub const fn over(duration: Duration) -> Self {
        Self {
            duration,
            easing: Easing::InOut,
        }
    }

    /// The same, at the pace that `easing` gives.
    pub const fn eased(self, easing: Easing) -> Self {
        Self { easing, ..self }
    }
}

/// Running.
impl Animation {
    /// Calls `step` with a fraction: 0 now, more at each frame, and exactly 1 at the end. While
    /// animation is [off](Self::is_enabled) the only call is with 1, at once.
    ///
    /// It stops where it is when its controller's view is released, or its task is cancelled. So
    /// start that task with `fork` on the view that `step` uses.
    pub async fn run(self, cx: impl AsRef<Ui>, mut step: impl FnMut(f64)) {
        let each_frame = |fraction| {
            step(fraction);
            ControlFlow::Continue(())
        };
        _ = self.run_until_break(cx.as_ref(), each_frame).await;
    }

    /// Moves `value`, which is a model or a binding, from where it is to `target`. Returns whether
    /// it got there.
    ///
    /// It stops early if the model is freed or refuses, or if anything else changes the value. So
    /// an undo, or a later animation of the same value, takes over from it.
    pub async fn set<T: Interpolate + PartialEq>(
        self,
        cx: impl AsRef<Ui>,
        value: impl Into<Binding<T>>,
        target: T,
    ) -> bool {
        let ui = cx.as_ref();
        let value = value.into();
        let Some(start) = value.try_get(ui) else {
            return false;
        };

        // Until it has moved the value itself, another's change can be an earlier animation's,
        // which is the one that must give way.
        let mut own_change = None;
        let each_frame = |fraction| {
            let present = value.try_get(ui);
            if present.is_none() || (own_change.is_some() && own_change != present) {
                return ControlFlow::Break(());
            }
            let next = start.interpolate(&target, fraction);
            if present.as_ref() != Some(&next) {
                if value.set(ui, next).is_err() {
                    return ControlFlow::Break(());
                }
                own_change = value.try_get(ui);
            }
            ControlFlow::Continue(())
        };
        self.run_until_break(ui, each_frame).await.is_continue()
    }

    async fn run_until_break(
        self,
        ui: &Ui,
        mut step: impl FnMut(f64) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let start = ui.now();
        let end = start.saturating_add(self.duration);
        let frames = async {
            while ui.now() < end && Self::is_enabled(ui) {
                let now = ui.now();
                let time = now.saturating_sub(start).div_duration_f64(self.duration);
                step(self.easing.at(time))?;
                ui.delay_until(end.min(now + FRAME)).await;
            }
            step(1.0)
        };
        History::in_present_step(ui, frames).await
    }
}

/// Switching it off.
impl Animation {
    /// Returns whether animations take their time. They do unless the program, the system or the
    /// look's [habits](Habits::animates) say not. Otherwise each goes straight to its end.
    pub fn is_enabled(cx: impl AsRef<Ui>) -> bool {
        let ui = cx.as_ref();
        let switches: Switches = ui.global();
        Habits::of(ui).animates && !switches.is_off_by_program && !switches.is_off_by_system
    }

    /// Switches animation off for the whole program, or allows it again. A program starts with it
    /// off if the environment has `MVC_ANIMATION=0`.
    pub fn set_enabled(cx: impl AsRef<Ui>, is_enabled: bool) {
        let ui = cx.as_ref();
        ui.set_global(Switches {
            is_off_by_program: !is_enabled,
            ..ui.global()
        });
    }

    /// Says whether the system is set to reduce motion. The host calls this, and so can a test.
    pub fn set_system_reduces_motion(cx: impl AsRef<Ui>, reduces_motion: bool) {
        let ui = cx.as_ref();
        ui.set_global(Switches {
            is_off_by_system: reduces_motion,
            ..ui.global()
        });
    }
}
