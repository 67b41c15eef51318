//! What a running controller can see.

use std::fmt::Debug;

use mvc_graphics::Point;

use super::controller_link::Standing;
use super::{ControllerRef, ScheduledControllers};
use crate::Ui;
use crate::base::Observation;
use crate::input::Sensor;
use crate::view::ViewRef;

/// What a running controller works with: its view, the sensor, and the right to yield.
///
/// ```
/// # use mvc_core::*;
/// async fn move_marker(cx: Control<'_>, marker: Model<Point>) {
///     let before = marker.get(cx);
///     if !cx.track_drag(|point| marker.set(cx, point)).await {
///         marker.set(cx, before);
///     }
/// }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Control<'a> {
    view: ViewRef<'a>,
    /// As it was when this was made. A later epoch means that the turn has been ended.
    standing: Standing,
}

/// Looking about.
impl<'a> Control<'a> {
    pub(crate) fn of(view: ViewRef<'a>) -> Self {
        Self {
            view,
            standing: view.standing(),
        }
    }

    /// The owner of all models and views.
    pub fn ui(self) -> &'a Ui {
        self.view.ui
    }

    /// This controller's view.
    pub fn view(self) -> ViewRef<'a> {
        self.view
    }

    /// The mouse and the keyboard.
    pub fn sensor(self) -> Sensor<'a> {
        Sensor::of(self.view)
    }

    /// Whether the present input is meant for this view or one under it.
    ///
    /// The cursor is the pointer, and a view has it where nothing covers that view. But from a
    /// keystroke until the pointer is next used, the cursor is where the keyboard is. That is how
    /// a key finds its pane as a click does, by `is_control_wanted`, wherever the pointer lies.
    ///
    /// A control manager has the cursor whenever one of its windows has, and the outermost always.
    pub fn view_has_cursor(self) -> bool {
        let target = self.view_with_cursor();
        if target.is_some_and(|target| self.view.encloses(target.key)) {
            return true;
        }
        self.own_schedule()
            .is_some_and(|scheduled| scheduled.covers(target))
    }

    /// The innermost view that [has the cursor](Self::view_has_cursor), in any window.
    pub fn view_with_cursor(self) -> Option<ViewRef<'a>> {
        self.ui().input.numbers.count_read();
        let target = self.ui().input_target()?;
        Some(self.view.other(target))
    }

    /// The pointer, in the view's own coordinates.
    pub fn cursor_in_view(self) -> Point {
        self.view
            .inverse_display_transform(self.sensor().cursor_point())
    }

    /// The same, if the pointer really is over this view or one under it. Use this for hovering,
    /// since a key brings a view [the cursor](Self::view_has_cursor) wherever the pointer is.
    pub fn pointer_over_view(self) -> Option<Point> {
        let under_pointer = self.ui().view_under_pointer()?;
        self.view
            .encloses(under_pointer.key)
            .then(|| self.cursor_in_view())
    }

    /// The controller of any view, to pass control or input to.
    pub fn controller_of<V>(self, view: ViewRef<'a, V>) -> ControllerRef<'a> {
        ControllerRef::of(view.as_any())
    }

    /// The controller of this view's top view.
    pub fn top_controller(self) -> ControllerRef<'a> {
        self.controller_of(self.view.top_view())
    }

    /// Notes in any trace that this controller is being given an event of `kind`, as `handle`. Call
    /// it from a loop that hands events out by some way other than the activities.
    pub fn trace_event(self, kind: &dyn Debug) {
        self.ui().notify(Observation::Message {
            view: self.view.key,
            selector: "handle",
            detail: Some(kind),
        });
    }

    /// Notes in any trace that this controller is being sent `selector`.
    pub(super) fn trace_message(self, selector: &'static str) {
        self.ui().notify(Observation::Message {
            view: self.view.key,
            selector,
            detail: None,
        });
    }

    /// Returns the schedule, if this is a control manager.
    pub(super) fn own_schedule(self) -> Option<ScheduledControllers<'a>> {
        self.standing
            .is_manager
            .then_some(ScheduledControllers { manager: self.view })
    }

    /// Returns the controller one level down that wants control: that of the topmost such subview
    /// or, for a control manager, of the first such window.
    pub(super) fn next_level(self) -> Option<ControllerRef<'a>> {
        if let Some(scheduled) = self.own_schedule() {
            return scheduled.search_for_active_controller(|_| true);
        }
        self.view
            .sub_views()
            .map(ControllerRef::of)
            .rfind(|controller| controller.is_control_wanted())
    }

    /// Returns whether this turn has been ended, as when its view is released or given another
    /// controller.
    pub(super) fn is_over(self) -> bool {
        self.view.is_released() || self.view.standing().epoch != self.standing.epoch
    }
}

impl AsRef<Ui> for Control<'_> {
    fn as_ref(&self) -> &Ui {
        self.ui()
    }
}
