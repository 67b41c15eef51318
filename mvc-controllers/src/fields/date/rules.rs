//! Which dates a date field takes.

use mvc_core::{CalendarDate, Locale, Refusal, tr_with};

#[derive(Clone, Copy, Debug)]
pub(super) struct Rules {
    pub earliest: Option<CalendarDate>,
    pub latest: Option<CalendarDate>,
    pub may_be_empty: bool,
    /// For a year that is left out. It is set once the field is in a `Ui`.
    pub today: CalendarDate,
}

impl Rules {
    pub(super) fn new(may_be_empty: bool) -> Self {
        Self {
            earliest: None,
            latest: None,
            may_be_empty,
            today: CalendarDate::UNIX_EPOCH,
        }
    }

    /// Reads `text`, whether or not its date is allowed.
    pub(super) fn parse(self, text: &str) -> Result<CalendarDate, Refusal> {
        Locale::current().parse_date(text, self.today)
    }

    pub(super) fn allows(self, date: CalendarDate) -> bool {
        self.earliest.is_none_or(|earliest| earliest <= date)
            && self.latest.is_none_or(|latest| date <= latest)
    }

    /// Returns the allowed date that is nearest to `date`.
    pub(super) fn nearest(self, date: CalendarDate) -> CalendarDate {
        let late_enough = date.max(self.earliest.unwrap_or(date));
        late_enough.min(self.latest.unwrap_or(late_enough))
    }

    /// Refuses a date that is not allowed, and says which are.
    pub(super) fn check(self, date: CalendarDate) -> Result<(), Refusal> {
        if self.allows(date) {
            return Ok(());
        }
        let write = |date| Locale::current().format_date(date);
        let reason = match (self.earliest.map(write), self.latest.map(write)) {
            (Some(least), Some(greatest)) => tr_with(
                "This must be from {least} to {greatest}.",
                &[("least", &least), ("greatest", &greatest)],
            ),
            (Some(date), None) => tr_with("This must be {date} or later.", &[("date", &date)]),
            (None, Some(date)) => tr_with("This must be {date} or earlier.", &[("date", &date)]),
            (None, None) => return Ok(()),
        };
        Err(Refusal::new(reason))
    }
}
