//! A day of the Gregorian calendar.

use std::fmt;
use std::str::FromStr;

use super::{tr, tr_with, translatable};
use crate::base::Refusal;

const LAST_YEAR: i32 = 9999;
const MONTH_NAMES: [&str; 12] = [
    translatable("January"),
    translatable("February"),
    translatable("March"),
    translatable("April"),
    translatable("May"),
    translatable("June"),
    translatable("July"),
    translatable("August"),
    translatable("September"),
    translatable("October"),
    translatable("November"),
    translatable("December"),
];
const WEEKDAY_NAMES: [&str; 7] = [
    translatable("Monday"),
    translatable("Tuesday"),
    translatable("Wednesday"),
    translatable("Thursday"),
    translatable("Friday"),
    translatable("Saturday"),
    translatable("Sunday"),
];

/// A day of the Gregorian calendar, from the year 0 to 9999. It prints and parses as ISO 8601 has
/// it, and so converts to and from the date of any library by way of text.
///
/// A program that has such a date needs none of these. One that has not can keep this in its model.
///
/// ```
/// # use mvc_core::*;
/// let leap_day: CalendarDate = "2028-02-29".parse()?;
/// assert_eq!(leap_day.plus_months(12), CalendarDate::new(2029, 2, 28).ok());
/// assert!(CalendarDate::new(2029, 2, 29).is_err());
/// # Ok::<(), Refusal>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CalendarDate {
    year: i32,
    month: u8,
    day: u8,
}

/// Making one.
impl CalendarDate {
    /// 1 January 1970.
    pub const UNIX_EPOCH: Self = Self {
        year: 1970,
        month: 1,
        day: 1,
    };

    /// Returns the date, or tells the user why there is none. Months and days count from 1.
    pub fn new(year: i32, month: u8, day: u8) -> Result<Self, Refusal> {
        if !(0..=LAST_YEAR).contains(&year) {
            return Err(Refusal::new(tr("A year has four digits.")));
        }
        if !(1..=12).contains(&month) {
            let reason = tr_with("There is no month {month}.", &[("month", &month)]);
            return Err(Refusal::new(reason));
        }
        let date = Self { year, month, day };
        if !(1..=date.days_in_month()).contains(&day) {
            return Err(Refusal::new(tr_with(
                "The days of {month} {year} are 1 to {last}.",
                &[
                    ("month", &date.month_name()),
                    ("year", &year),
                    ("last", &date.days_in_month()),
                ],
            )));
        }
        Ok(date)
    }

    /// Returns it as any type that parses ISO 8601, such as jiff's `Date` or chrono's `NaiveDate`.
    pub fn convert<T: FromStr>(self) -> Option<T> {
        self.to_string().parse().ok()
    }
}

/// Its parts.
impl CalendarDate {
    /// Returns the year.
    pub fn year(self) -> i32 {
        self.year
    }

    /// Returns the month, from 1 to 12.
    pub fn month(self) -> u8 {
        self.month
    }

    /// Returns the day of the month, from 1.
    pub fn day(self) -> u8 {
        self.day
    }

    /// Returns the day of the week, from 1 for Monday to 7 for Sunday.
    pub fn weekday(self) -> u8 {
        // The year is counted from March, so that a leap day is its last. 1 March of the year 0 was
        // a Wednesday, and the five months from March have 153 days, as have the next five.
        let year = self.year - i32::from(self.month < 3);
        let month = (i32::from(self.month) + 9) % 12;
        let leap_days = year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400);
        let days = 365 * year + leap_days + (153 * month + 2) / 5 + i32::from(self.day) - 1;
        (days + 2).rem_euclid(7) as u8 + 1
    }

    /// Returns the name of its month, in the user's language.
    pub fn month_name(self) -> String {
        tr(MONTH_NAMES[usize::from(self.month - 1)])
    }

    /// Returns the month whose name starts with `word`, in the user's language or else in English.
    /// `word` is in lower case, and must fit no other month.
    pub(super) fn month_starting_with(word: &str) -> Option<u8> {
        let find_in = |names: [String; 12]| {
            let mut fitting = (1..)
                .zip(names)
                .filter(|(_, name)| name.to_lowercase().starts_with(word));
            let (month, _) = fitting.next()?;
            fitting.next().is_none().then_some(month)
        };
        find_in(MONTH_NAMES.map(tr)).or_else(|| find_in(MONTH_NAMES.map(String::from)))
    }

    /// Returns whether `word`, which is in lower case, is the name of its weekday or two or more
    /// letters of the start of that, in the user's language or in English.
    pub(super) fn is_on_weekday(self, word: &str) -> bool {
        let name = WEEKDAY_NAMES[usize::from(self.weekday() - 1)];
        let fits = |name: &str| name.to_lowercase().starts_with(word);
        word.chars().count() >= 2 && (fits(&tr(name)) || fits(name))
    }

    fn days_in_month(self) -> u8 {
        let is_leap_year = self.year % 4 == 0 && (self.year % 100 != 0 || self.year % 400 == 0);
        match self.month {
            2 => 28 + u8::from(is_leap_year),
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        }
    }
}

/// Counting from it. A negative count goes back, and there is nothing beyond the years 0 and 9999.
impl CalendarDate {
    /// Returns the same day so many months later, or the last day of a month that is too short.
    pub fn plus_months(self, count: i32) -> Option<Self> {
        let months = (self.year * 12 + i32::from(self.month) - 1).checked_add(count)?;
        let mut date = Self {
            year: months.div_euclid(12),
            month: months.rem_euclid(12) as u8 + 1,
            day: self.day,
        };
        date.day = date.day.min(date.days_in_month());
        (0..=LAST_YEAR).contains(&date.year).then_some(date)
    }

    /// Returns the date so many days later.
    pub fn plus_days(mut self, count: i32) -> Option<Self> {
        let mut day = i32::from(self.day).checked_add(count)?;
        while day < 1 {
            self = self.plus_months(-1)?;
            day += i32::from(self.days_in_month());
        }
        while day > i32::from(self.days_in_month()) {
            day -= i32::from(self.days_in_month());
            self = self.plus_months(1)?;
        }
        self.day = day as u8;
        Some(self)
    }
}

impl fmt::Display for CalendarDate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

impl fmt::Debug for CalendarDate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl FromStr for CalendarDate {
    type Err = Refusal;

    /// Reads only ISO 8601. [`Locale::parse_date`](super::Locale::parse_date) reads what users
    /// type.
    fn from_str(text: &str) -> Result<Self, Refusal> {
        let parts: Vec<_> = text.splitn(3, '-').collect();
        if let [year, month, day] = parts[..]
            && [year.len(), month.len(), day.len()] == [4, 2, 2]
            && !text.contains('+')
            && let (Ok(year), Ok(month), Ok(day)) = (year.parse(), month.parse(), day.parse())
        {
            return Self::new(year, month, day);
        }
        Err(not_a_date("2030-03-27"))
    }
}

pub(super) fn not_a_date(example: &str) -> Refusal {
    let reason = tr_with("Write a date like {example}.", &[("example", &example)]);
    Refusal::new(reason)
}
