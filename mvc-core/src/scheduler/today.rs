//! Today's date: the user's own, unless a test or a replay has set another.

use std::rc::Rc;
use std::time::{SystemTime, UNIX_EPOCH};

use crate::Ui;
use crate::base::CalendarDate;

const SECONDS_PER_DAY: u64 = 24 * 60 * 60;

/// The date that has been set, as a global.
#[derive(Clone, Copy, Default)]
struct FixedToday(Option<CalendarDate>);

type Listener = dyn Fn(&Ui, CalendarDate);

/// Who is told when today's date is asked for, as a global.
#[derive(Clone, Default)]
struct TodayListener(Option<Rc<Listener>>);

/// Today.
impl CalendarDate {
    /// Returns the date where the user is. Without the feature `local-date` it is that in UTC.
    ///
    /// It stands still in the test harness, and in a replay it is the day of the recording.
    pub fn today(cx: impl AsRef<Ui>) -> Self {
        let ui = cx.as_ref();
        let FixedToday(fixed) = ui.global();
        let today = fixed.or_else(local_date).unwrap_or_else(date_in_utc);
        if let TodayListener(Some(listener)) = ui.global() {
            listener(ui, today);
        }
        today
    }
}

/// Makes `date` today's, or with `None` the real one again.
pub fn set_today(ui: &Ui, date: Option<CalendarDate>) {
    ui.set_global(FixedToday(date));
}

/// Gives `listener` today's date each time that the program asks for it.
pub fn on_today(ui: &Ui, listener: impl Fn(&Ui, CalendarDate) + 'static) {
    ui.set_global(TodayListener(Some(Rc::new(listener))));
}

#[cfg(feature = "local-date")]
fn local_date() -> Option<CalendarDate> {
    let date = jiff::Zoned::now().date();
    CalendarDate::new(date.year().into(), date.month() as u8, date.day() as u8).ok()
}

#[cfg(not(feature = "local-date"))]
fn local_date() -> Option<CalendarDate> {
    None
}

fn date_in_utc() -> CalendarDate {
    let elapsed = SystemTime::now().duration_since(UNIX_EPOCH);
    let days = elapsed.unwrap_or_default().as_secs() / SECONDS_PER_DAY;
    let epoch = CalendarDate::UNIX_EPOCH;
    epoch.plus_days(days as i32).unwrap_or(epoch)
}
