//! Writing a date as a locale does, and reading one as its users type it.

use std::fmt::Display;

use super::date::not_a_date;
use super::{CalendarDate, Locale, date_table, locale_names, tr};
use crate::base::Refusal;

/// In bytes. No date is longer, in any language.
const LONGEST_DATE: usize = 100;
/// How far ahead a year of two digits can be. Any other is in the past.
const YEARS_AHEAD: i32 = 20;

/// How a locale writes a date in figures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct DateStyle {
    order: Order,
    separator: char,
    first_weekday: u8,
}

/// Which part of a date is written first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(
    clippy::enum_variant_names,
    reason = "they are used without the type's name"
)]
pub(super) enum Order {
    DayFirst,
    MonthFirst,
    YearFirst,
}

impl DateStyle {
    const ISO: Self = Self::new(Order::YearFirst, '-', 1);

    pub(super) const fn new(order: Order, separator: char, first_weekday: u8) -> Self {
        Self {
            order,
            separator,
            first_weekday,
        }
    }

    pub(super) fn named(name: &str) -> Option<Self> {
        let names = locale_names::widening(name);
        names.iter().find_map(|name| date_table::style_of(name))
    }
}

/// Dates. The neutral locale writes ISO 8601, and its week starts on Monday.
impl Locale {
    /// Returns `date` in this locale's short form. Anything that does not print as a date in ISO
    /// 8601 is left as it prints.
    pub fn format_date(self, date: impl Display) -> String {
        let plain = date.to_string();
        let Ok(date) = plain.parse::<CalendarDate>() else {
            return plain;
        };
        let style = self.dates.unwrap_or(DateStyle::ISO);
        let year = format!("{:04}", date.year());
        let month = format!("{:02}", date.month());
        let day = format!("{:02}", date.day());
        let parts = match style.order {
            Order::DayFirst => [day, month, year],
            Order::MonthFirst => [month, day, year],
            Order::YearFirst => [year, month, day],
        };
        parts.join(&style.separator.to_string())
    }

    /// Reads a date in ISO 8601, in this locale's order, or with its month's name. A year that is
    /// left out is that of `today`, and one of two digits is at most 20 years after that. The
    /// neutral locale refuses figures that could mean two dates. The right weekday may come first,
    /// and the time of an ISO 8601 timestamp is ignored.
    ///
    /// ```
    /// # use mvc_core::*;
    /// let today = CalendarDate::new(2030, 1, 15)?;
    /// let british = Locale::named("en-GB").unwrap();
    /// for text in ["2030-03-04", "4/3/2030", "4.3.30", "4/3", "March 4th"] {
    ///     assert_eq!(british.parse_date(text, today), CalendarDate::new(2030, 3, 4));
    /// }
    /// # Ok::<(), Refusal>(())
    /// ```
    pub fn parse_date(self, text: &str, today: CalendarDate) -> Result<CalendarDate, Refusal> {
        if text.len() > LONGEST_DATE {
            return Err(self.no_date());
        }
        let text = text.trim().to_lowercase();
        if text == "today" || text == tr("Today").to_lowercase() {
            return Ok(today);
        }

        let text = without_time(&text);
        self.parse_bare_date(text, today).or_else(|refusal| {
            let word_end = text.find(|character: char| !character.is_alphabetic());
            let (word, rest) = text.split_at(word_end.unwrap_or_default());
            match self.parse_bare_date(rest, today) {
                Ok(date) if date.is_on_weekday(word) => Ok(date),
                _ => Err(refusal),
            }
        })
    }

    fn no_date(self) -> Refusal {
        not_a_date(&self.format_date("2030-03-27"))
    }

    /// Reads a date that has no weekday and no time. `text` is in lower case.
    fn parse_bare_date(self, text: &str, today: CalendarDate) -> Result<CalendarDate, Refusal> {
        let no_date = || self.no_date();
        let typed = TypedDate::of(text).ok_or_else(no_date)?;
        let read = |order| typed.read(order, today).unwrap_or_else(|| Err(no_date()));
        if let Some(style) = self.dates {
            return read(style.order);
        }
        match (read(Order::DayFirst), read(Order::MonthFirst)) {
            // Without four digits for the year, even that could be anywhere.
            _ if !typed.has_full_year() && typed.named_month.is_none() => Err(no_date()),
            (Ok(one), Ok(other)) if one != other => Err(no_date()),
            (Err(_), Ok(date)) => Ok(date),
            (day_first, _) => day_first,
        }
    }

    /// Returns the day that the week starts on, from 1 for Monday to 7 for Sunday.
    pub fn first_weekday(self) -> u8 {
        self.dates.unwrap_or(DateStyle::ISO).first_weekday
    }
}

/// What has been typed for a date, before it is known which number is which.
struct TypedDate<'a> {
    numbers: Vec<&'a str>,
    named_month: Option<u8>,
}

impl<'a> TypedDate<'a> {
    /// Takes apart `text`, which is in lower case. Returns `None` if a word has no place in a date.
    fn of(text: &'a str) -> Option<Self> {
        const FILLERS: [&str; 13] = [
            "st", "nd", "rd", "th", "of", "de", "er", "年", "月", "日", "년", "월", "일",
        ];

        let runs = |is_wanted: fn(char) -> bool| {
            text.split(move |character| !is_wanted(character))
                .filter(|run| !run.is_empty())
        };
        let mut named_month = None;
        for word in runs(char::is_alphabetic).filter(|word| !FILLERS.contains(word)) {
            let month = CalendarDate::month_starting_with(word)?;
            if named_month.replace(month).is_some() {
                return None;
            }
        }
        let numbers = runs(|character| character.is_ascii_digit()).collect();
        Some(Self {
            numbers,
            named_month,
        })
    }

    fn has_full_year(&self) -> bool {
        self.numbers.iter().any(|number| number.len() >= 4)
    }

    /// Returns the date, or why it is impossible. Returns `None` if it has not the form of one.
    fn read(&self, order: Order, today: CalendarDate) -> Option<Result<CalendarDate, Refusal>> {
        let starts_with_year = self.numbers.first()?.len() == 4;
        let ends_with_year = self.numbers.last()?.len() == 4;
        let is_year_first = starts_with_year || (order == Order::YearFirst && !ends_with_year);

        let (year, month, day) = match (self.named_month, &self.numbers[..]) {
            (Some(month), &[day]) => (None, month, day),
            (Some(month), &[year, day]) if starts_with_year => (Some(year), month, day),
            (Some(month), &[day, year]) => (Some(year), month, day),
            (None, &[run]) => return Self::split_up(run, order)?.read(order, today),
            (None, &[day, month]) if order == Order::DayFirst => (None, small(month)?, day),
            (None, &[month, day]) => (None, small(month)?, day),
            (None, &[year, month, day]) if is_year_first => (Some(year), small(month)?, day),
            (None, &[day, month, year]) if order == Order::DayFirst => {
                (Some(year), small(month)?, day)
            }
            (None, &[month, day, year]) if order == Order::MonthFirst => {
                (Some(year), small(month)?, day)
            }
            _ => return None,
        };
        let day = small(day)?;
        Some(CalendarDate::new(full_year(year, today), month, day))
    }

    /// Takes apart eight digits with nothing between them. They are ISO 8601's short form if they
    /// can be, from 1900 on, and otherwise in `order`.
    fn split_up(run: &'a str, order: Order) -> Option<Self> {
        if run.len() != 8 {
            return None;
        }
        let is_iso = matches!(&run[..2], "19" | "20") && &run[4..6] <= "12";
        let numbers = if is_iso || order == Order::YearFirst {
            vec![&run[..4], &run[4..6], &run[6..]]
        } else {
            vec![&run[..2], &run[2..4], &run[4..]]
        };
        Some(Self {
            numbers,
            named_month: None,
        })
    }
}

/// Returns the date of a timestamp such as "2030-03-05t10:30:00z", and any other text whole.
fn without_time(text: &str) -> &str {
    if let Some((date, time)) = text.split_once(['t', ' '])
        && let Some((hour, _)) = time.split_once(':')
        && small(hour).is_some()
        && date.parse::<CalendarDate>().is_ok()
    {
        return date;
    }
    text
}

/// Reads a day or a month.
fn small(digits: &str) -> Option<u8> {
    digits.parse().ok().filter(|_| digits.len() <= 2)
}

/// Returns the year that `digits` stand for. For any number of them but two or four, that is one
/// which no date has.
fn full_year(digits: Option<&str>, today: CalendarDate) -> i32 {
    let Some(digits) = digits else {
        return today.year();
    };
    let latest = today.year() + YEARS_AHEAD;
    match (digits.len(), digits.parse::<i32>()) {
        (2, Ok(year)) => latest - (latest - year).rem_euclid(100),
        (4, Ok(year)) => year,
        _ => i32::MAX,
    }
}
