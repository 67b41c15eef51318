//! The controller of a calendar.

use mvc_core::{
    AccessAction, AccessRequest, Control, Controller, Key, Keystroke, Model, Modifiers, Rect,
    defaults,
};

use super::calendar::{Calendar, DAYS_PER_WEEK, Part, column_of};
use super::painting::Cells;
use crate::fields::panel;

pub(super) struct CalendarController(pub Model<Calendar>);

impl CalendarController {
    fn find_part(&self, cx: Control<'_>, test: impl Fn(Part, Rect) -> bool) -> Option<Part> {
        let cells = Cells::of(cx.view());
        let parts = self.0.read(cx, |calendar| cells.parts(calendar));
        let (part, _) = parts.into_iter().find(|&(part, area)| test(part, area))?;
        Some(part)
    }

    fn part_under_pointer(&self, cx: Control<'_>) -> Option<Part> {
        cx.pointer_over_view()?;
        let pointer = cx.sensor().cursor_point();
        self.find_part(cx, |_, area| area.contains(pointer))
    }

    /// Does what `part` is for, and closes the calendar if that has picked something.
    fn press(&self, cx: Control<'_>, part: Part) {
        self.0.change(cx, |calendar| calendar.press(part));
        if self.0.read(cx, |calendar| calendar.pick.is_some()) {
            panel::close(cx.view());
        }
    }
}

/// Returns the part that `key` presses, if it is a key for one.
fn part_for(calendar: &Calendar, key: &Keystroke) -> Option<Part> {
    let by_year = matches!(key.modifiers, Modifiers::SHIFT | Modifiers::CONTROL);
    Some(match key.key {
        Key::PageUp if by_year => Part::PreviousYear,
        Key::PageDown if by_year => Part::NextYear,
        _ if key.modifiers != Modifiers::NONE => return None,
        Key::PageUp => Part::PreviousMonth,
        Key::PageDown => Part::NextMonth,
        Key::Enter | Key::Char(' ') => Part::Day(calendar.cursor),
        Key::Char('t') => Part::Today,
        Key::Delete | Key::Backspace => Part::Clear,
        _ => return None,
    })
}

/// Returns how many days `key` moves the cursor, if it is a key for that.
fn days_for(calendar: &Calendar, key: &Keystroke) -> Option<i32> {
    let week = i32::from(DAYS_PER_WEEK);
    let column = i32::from(column_of(calendar.cursor));
    Some(match key.key {
        _ if key.modifiers != Modifiers::NONE => return None,
        Key::Left => -1,
        Key::Right => 1,
        Key::Up => -week,
        Key::Down => week,
        Key::Home => -column,
        Key::End => week - 1 - column,
        _ => return None,
    })
}

impl Controller for CalendarController {
    fn wants_keyboard(&self) -> bool {
        true
    }

    /// Presses the part that the button is both pressed and released on.
    async fn red_button_activity(&self, cx: Control<'_>) {
        let pressed = self.part_under_pointer(cx);
        if cx.track_drag(|_| {}).await
            && let Some(part) = pressed
            && self.part_under_pointer(cx) == pressed
        {
            self.press(cx, part);
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if let Some(part) = self.0.read(cx, |calendar| part_for(calendar, &key)) {
            self.press(cx, part);
        } else if let Some(days) = self.0.read(cx, |calendar| days_for(calendar, &key)) {
            self.0.change(cx, |calendar| {
                calendar.move_to(calendar.cursor.plus_days(days));
            });
        } else {
            defaults::key_activity(self, cx, key).await;
        }
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        let part = self.find_part(cx, |part, _| request.item == Some(part.number()));
        match (part, request.action) {
            (Some(part), AccessAction::Press) => self.press(cx, part),
            (Some(Part::Day(date)), AccessAction::Focus) => {
                self.0.change(cx, |calendar| calendar.move_to(Some(date)));
            }
            _ => {}
        }
    }
}
