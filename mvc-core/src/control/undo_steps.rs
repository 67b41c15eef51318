//! An activity is an undo step, and Escape in the middle of a drag rolls it back.

use super::Control;
use crate::base::tr;
use crate::model::History;
use crate::view::Role;

/// Undo steps. These do nothing unless a model has a [`History`].
impl Control<'_> {
    /// Names the step that this activity makes, for *Undo* to show. A stock menu or button gives it
    /// its own label first. An ellipsis at the end is dropped.
    ///
    /// ```
    /// # use mvc_core::*;
    /// async fn move_marker(cx: Control<'_>, marker: Model<Point>) {
    ///     cx.name_step("Move");
    ///     cx.track_drag(|point| marker.set(cx, point)).await;
    /// }
    /// ```
    pub fn name_step(self, name: impl Into<String>) {
        let ui = self.ui();
        if ui.has_histories() {
            let label: String = name.into();
            let name = label
                .trim_end_matches('…')
                .trim_end_matches("...")
                .trim_end();
            let name = Some(name.to_string());
            ui.present_activity(|activity| activity.name = name);
        }
    }

    /// Lets this activity's changes join the step of the last one, if that was this view's and
    /// called this too. That is how a run of typing, or of nudges with an arrow key, is one step.
    pub fn continue_step(self) {
        self.ui().continue_run_in(self.view().key);
    }

    /// Makes the changes so far a step, and begins another, which has no name yet. Call it in an
    /// activity that does several things which the user would undo one at a time.
    pub fn end_step(self) {
        let ui = self.ui();
        ui.end_steps_from(ui.activity_depth());
        ui.present_activity(|activity| activity.name = None);
    }

    /// Runs `change` as a step by itself, which is called `name`. What the activity changes before
    /// and after it keeps the activity's own name.
    pub fn as_step<R>(self, name: impl Into<String>, change: impl FnOnce() -> R) -> R {
        let ui = self.ui();
        let own_name = ui.present_activity(|activity| activity.name.clone());
        self.end_step();
        self.name_step(name);
        let result = change();
        self.end_step();
        ui.present_activity(|activity| activity.name = own_name);
        result
    }

    /// Takes back all that this activity has changed since its step began, with no step to redo.
    /// That includes what was done in its dialogs.
    ///
    /// ```
    /// # use mvc_core::*;
    /// # async fn edit_in_dialog(_: Control<'_>, _: Model<String>) -> bool { true }
    /// async fn rename(cx: Control<'_>, name: Model<String>) {
    ///     if !edit_in_dialog(cx, name).await {
    ///         cx.roll_back();
    ///     }
    /// }
    /// ```
    pub fn roll_back(self) {
        self.ui().roll_back_activity();
    }
}

/// An activity that is under way. It ends when this is dropped, even by a panic.
pub(super) struct OpenActivity<'a>(Control<'a>);

impl<'a> OpenActivity<'a> {
    pub(super) fn begin(cx: Control<'a>) -> Self {
        let ui = cx.ui();
        ui.begin_activity(ui.input.pop_ups.count());
        Self(cx)
    }
}

impl Drop for OpenActivity<'_> {
    fn drop(&mut self) {
        let ui = self.0.ui();
        if ui.has_activity_changes()
            && let Some(name) = self.0.name_as_control()
        {
            ui.present_activity(|activity| activity.default_name = Some(name));
        }
        ui.end_activity();
    }
}

// What a yield does for the histories.
impl Control<'_> {
    /// Called before the sensor moves on. Ends an abandoned drag, and returns whether it did.
    ///
    /// The drag's loop has had one pass in which to take the Escape. Now it is shown that no button
    /// is down, so that it ends by itself.
    pub(super) fn end_abandoned_drag(self) -> bool {
        let ui = self.ui();
        let is_due = ui.input.is_dragging() && ui.present_activity(|own| own.is_abandoned);
        if is_due {
            ui.input.cancel_drag();
        }
        is_due
    }

    /// Called before the sensor moves on. Ends the step of a controller that changes models outside
    /// any activity, once no button is down.
    pub(super) fn end_step_at_rest(self) {
        let ui = self.ui();
        if ui.activity_depth() > 0 || ui.input.is_dragging() {
            return;
        }
        if ui.has_activity_changes() {
            ui.end_activity();
        } else {
            ui.present_activity(std::mem::take);
            ui.advance_activity_number();
        }
    }

    /// Called when the sensor has moved on. Notes what the event means for a drag's step.
    pub(super) fn follow_drag(self) {
        let ui = self.ui();
        let is_in_menu = ui.input.pop_ups.count() > ui.present_activity(|own| own.pop_ups);
        if !ui.input.is_dragging() || is_in_menu {
            return;
        }
        if ui.input.has_untaken_escape() && self.is_drag_undoable() {
            ui.present_activity(|activity| activity.is_abandoned = true);
        } else if ui.input.has_untaken_move() {
            ui.present_activity(|activity| {
                activity.default_name.get_or_insert_with(|| tr("Drag"));
            });
        }
    }

    /// Returns whether the drag has changed a model that has a history, or may do so at its end.
    fn is_drag_undoable(self) -> bool {
        let ui = self.ui();
        let may_change = || ui.activity_depth() > 0 && History::for_view(self.view()).is_some();
        ui.has_activity_changes() || may_change()
    }

    /// Returns the view's name if it is a control, whose name says what it changes.
    fn name_as_control(self) -> Option<String> {
        let description = self.view().own_description();
        let is_control = matches!(
            description.role,
            Role::Button | Role::CheckBox | Role::RadioGroup | Role::DropDown | Role::Slider
        );
        let name = self.view().given_name().unwrap_or(description.name);
        (is_control && !name.is_empty()).then_some(name)
    }
}
