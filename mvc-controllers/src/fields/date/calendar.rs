//! The model of a calendar: the month that it shows, and what its parts do.

use mvc_core::{CalendarDate, Locale, tr, tr_in, tr_with};

use super::rules::Rules;

pub(super) const DAYS_PER_WEEK: u8 = 7;
/// Enough for any month, so that the calendar keeps its size.
pub(super) const WEEKS: u8 = 6;

#[derive(Debug)]
pub(super) struct Calendar {
    pub rules: Rules,
    /// The day that the keys act on. Its month is the one that shows.
    pub cursor: CalendarDate,
    /// The date in the field.
    pub chosen: Option<CalendarDate>,
    pub pick: Option<Pick>,
}

/// What the user has picked for the field.
#[derive(Clone, Copy, Debug)]
pub(super) enum Pick {
    Date(CalendarDate),
    Nothing,
}

/// What can be pressed in a calendar.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Part {
    PreviousYear,
    PreviousMonth,
    NextMonth,
    NextYear,
    Day(CalendarDate),
    Today,
    Clear,
}

impl Part {
    pub(super) fn name(self) -> String {
        match self {
            Self::PreviousYear => tr("Previous year"),
            Self::PreviousMonth => tr("Previous month"),
            Self::NextMonth => tr("Next month"),
            Self::NextYear => tr("Next year"),
            Self::Today => tr("Today"),
            Self::Clear => tr_in("date", "Clear"),
            Self::Day(date) => tr_with(
                "{weekday}, {day} {month} {year}",
                &[
                    ("weekday", &weekday_name(date.weekday())),
                    ("day", &date.day()),
                    ("month", &date.month_name()),
                    ("year", &date.year()),
                ],
            ),
        }
    }

    /// Returns its number for a screen reader. A day keeps its own as the months turn.
    pub(super) fn number(self) -> u64 {
        match self {
            Self::PreviousYear => 0,
            Self::PreviousMonth => 1,
            Self::NextMonth => 2,
            Self::NextYear => 3,
            Self::Today => 4,
            Self::Clear => 5,
            Self::Day(date) => {
                date.year() as u64 * 10_000 + u64::from(date.month()) * 100 + u64::from(date.day())
            }
        }
    }

    /// Returns how many months it turns the calendar on.
    pub(super) fn months(self) -> i32 {
        match self {
            Self::PreviousYear => -12,
            Self::PreviousMonth => -1,
            Self::NextMonth => 1,
            Self::NextYear => 12,
            Self::Day(_) | Self::Today | Self::Clear => 0,
        }
    }
}

impl Calendar {
    pub(super) fn new(rules: Rules, chosen: Option<CalendarDate>) -> Self {
        Self {
            rules,
            cursor: rules.nearest(chosen.unwrap_or(rules.today)),
            chosen,
            pick: None,
        }
    }

    pub(super) fn title(&self) -> String {
        tr_with(
            "{month} {year}",
            &[
                ("month", &self.cursor.month_name()),
                ("year", &self.cursor.year()),
            ],
        )
    }

    pub(super) fn is_in_month(&self, date: CalendarDate) -> bool {
        (date.year(), date.month()) == (self.cursor.year(), self.cursor.month())
    }

    /// Returns the date in the cell with `index`, counted along each week from the top left.
    pub(super) fn date_in(&self, index: u8) -> Option<CalendarDate> {
        let first = self.cursor.plus_days(1 - i32::from(self.cursor.day()))?;
        first.plus_days(i32::from(index) - i32::from(column_of(first)))
    }

    pub(super) fn is_enabled(&self, part: Part) -> bool {
        match part {
            Part::Day(date) => self.rules.allows(date),
            Part::Today => self.rules.allows(self.rules.today),
            Part::Clear => self.rules.may_be_empty,
            _ => {
                let turned = self.cursor.plus_months(part.months());
                turned.is_some_and(|date| !self.is_in_month(self.rules.nearest(date)))
            }
        }
    }

    /// Moves the cursor as near to `date` as is allowed, if there is such a date.
    pub(super) fn move_to(&mut self, date: Option<CalendarDate>) {
        if let Some(date) = date {
            self.cursor = self.rules.nearest(date);
        }
    }

    /// Does what `part` is for, unless it is disabled.
    pub(super) fn press(&mut self, part: Part) {
        if !self.is_enabled(part) {
            return;
        }
        match part {
            Part::Day(date) => self.pick = Some(Pick::Date(date)),
            Part::Today => self.pick = Some(Pick::Date(self.rules.today)),
            Part::Clear => self.pick = Some(Pick::Nothing),
            _ => self.move_to(self.cursor.plus_months(part.months())),
        }
    }
}

/// Returns how many days `date` is after the start of its week.
pub(super) fn column_of(date: CalendarDate) -> u8 {
    (date.weekday() + DAYS_PER_WEEK - Locale::current().first_weekday()) % DAYS_PER_WEEK
}

/// Returns the short name of the weekday in `column`.
pub(super) fn heading_of(column: u8) -> String {
    match (Locale::current().first_weekday() + column) % DAYS_PER_WEEK {
        1 => tr_in("weekday", "Mo"),
        2 => tr_in("weekday", "Tu"),
        3 => tr_in("weekday", "We"),
        4 => tr_in("weekday", "Th"),
        5 => tr_in("weekday", "Fr"),
        6 => tr_in("weekday", "Sa"),
        _ => tr_in("weekday", "Su"),
    }
}

fn weekday_name(weekday: u8) -> String {
    match weekday {
        1 => tr("Monday"),
        2 => tr("Tuesday"),
        3 => tr("Wednesday"),
        4 => tr("Thursday"),
        5 => tr("Friday"),
        6 => tr("Saturday"),
        _ => tr("Sunday"),
    }
}
