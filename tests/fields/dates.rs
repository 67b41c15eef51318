//! Dates without a view: their arithmetic, and how each locale writes and reads them.

use jiff::ToSpan;
use jiff::civil::Date;
use smalltalk_mvc::forms::CalendarDate;
use smalltalk_mvc::language::Locale;

fn read(locale: &str, text: &str) -> String {
    let today = CalendarDate::new(2030, 1, 15).unwrap();
    match Locale::named(locale)
        .unwrap_or_default()
        .parse_date(text, today)
    {
        Ok(date) => date.to_string(),
        Err(reason) => reason.to_string(),
    }
}

#[test]
fn the_arithmetic_is_that_of_a_library() {
    let sparse = Date::ZERO.series(997.days());
    let around_a_century = jiff::civil::date(2099, 12, 1).series(1.day()).take(500);
    for theirs in sparse.chain(around_a_century) {
        let ours: CalendarDate = theirs.to_string().parse().unwrap();
        let in_range = |date: Result<Date, _>| date.ok().filter(|date| date.year() >= 0);
        assert_eq!(
            ours.weekday() as i8,
            theirs.weekday().to_monday_one_offset()
        );
        for count in [-400, -1, 13] {
            let by_days = ours.plus_days(count).and_then(CalendarDate::convert);
            let by_months = ours.plus_months(count).and_then(CalendarDate::convert);
            assert_eq!(by_days, in_range(theirs.checked_add(count.days())));
            assert_eq!(by_months, in_range(theirs.checked_add(count.months())));
        }
    }
    assert_eq!(CalendarDate::UNIX_EPOCH.plus_days(i32::MAX), None);
    assert_eq!(CalendarDate::UNIX_EPOCH.plus_months(i32::MIN), None);
}

#[test]
fn each_locale_reads_what_it_writes_and_iso_too() {
    for (name, written, first_weekday) in [
        ("C", "2030-03-04", 1),
        ("en_US.UTF-8", "03/04/2030", 7),
        ("en-GB", "04/03/2030", 1),
        ("de-AT", "04.03.2030", 1),
        ("ja", "2030/03/04", 7),
        ("ar-EG", "04/03/2030", 6),
    ] {
        let locale = Locale::named(name).unwrap_or_default();
        assert_eq!(locale.format_date("2030-03-04"), written);
        assert_eq!(locale.first_weekday(), first_weekday);
        for text in [
            written,
            " 2030-3-4 ",
            "20300304",
            "4 Mar 2030",
            "March 4th, 2030",
        ] {
            assert_eq!(read(name, text), "2030-03-04", "{name}: {text}");
        }
    }
}

#[test]
fn short_forms_are_read_as_they_are_meant() {
    for (locale, text, expected) in [
        ("de", "4.3.", "2030-03-04"),
        ("de", "4.3.50", "2050-03-04"),
        ("de", "4.3.51", "1951-03-04"),
        ("de", "20031985", "1985-03-20"),
        ("en", "3/4", "2030-03-04"),
        ("en", "Today", "2030-01-15"),
        ("ja", "2030年3月4日", "2030-03-04"),
        ("C", "Tue 5 March 2030", "2030-03-05"),
        ("en", "Tuesday, March 5th", "2030-03-05"),
        ("de", "2030-03-05T23:30:00-08:00", "2030-03-05"),
        ("C", "2030-03-05 10:30", "2030-03-05"),
        ("C", "27.3.2030", "2030-03-27"),
        ("C", "3/27/2030", "2030-03-27"),
    ] {
        assert_eq!(read(locale, text), expected, "{locale}: {text}");
    }
}

#[test]
fn anything_else_is_refused_with_the_reason() {
    for (locale, text, reason) in [
        ("C", "2100-02-29", "The days of February 2100 are 1 to 28."),
        ("de", "0.4.2030", "The days of April 2030 are 1 to 30."),
        ("en", "27/3/2030", "There is no month 27."),
        ("de", "1.1.203", "A year has four digits."),
        ("C", "3/4/2030", "Write a date like 2030-03-27."),
        ("C", "Mon 5 March 2030", "Write a date like 2030-03-27."),
        ("C", "30-03-27", "Write a date like 2030-03-27."),
        ("de", "2030-03", "Write a date like 27.03.2030."),
        ("en", "4 Ju 2030", "Write a date like 03/27/2030."),
        ("en", "March 2030", "Write a date like 03/27/2030."),
        ("en", "", "Write a date like 03/27/2030."),
    ] {
        assert_eq!(read(locale, text), reason, "{locale}: {text}");
    }
}
