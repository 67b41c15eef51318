//! [`Locale`], and how it writes a number.

use std::fmt::Display;

use super::date_style::DateStyle;
use super::{Conventions, locale_names, locale_table};
use crate::Ui;

/// How the user writes numbers and dates: the decimal sign, the groups of digits, and the order of
/// day and month. [Apply](Self::apply) it before opening any window. Fields, labels, lists and
/// tables then follow it.
///
/// The default is *neutral*. It writes as Rust does, and reads whatever can mean only one number.
///
/// ```
/// # use mvc_core::*;
/// let german = Locale::named("de").unwrap();
/// assert_eq!(german.format(1234.5), "1.234,5");
/// assert_eq!(german.parse("1,234"), Ok(1.234));
/// assert_eq!(german.format_fixed(-250, 2), "-2,50");
/// assert_eq!(german.parse_fixed("1.200", 2), Ok(120_000));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Locale {
    /// `None` if it is neutral.
    pub(super) notation: Option<Notation>,
    /// `None` if it is neutral.
    pub(super) dates: Option<DateStyle>,
}

/// The signs in a number, and where they go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Notation {
    pub decimal_sign: char,
    pub group_sign: char,
    pub grouping: Grouping,
}

/// Which digits form a group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Grouping {
    /// 1,234 and 1,234,567.
    Threes,
    /// 1234 and 12,345.
    ThreesFromFiveDigits,
    /// 12,34,567, as in India.
    TwosAndThree,
}

/// Choosing one.
impl Locale {
    pub(super) const NEUTRAL: Self = Self {
        notation: None,
        dates: None,
    };

    /// Returns the locale with a name such as `de`, `de-CH` or `de_CH.UTF-8`, or `None` if its
    /// language is not known. A region that is not known writes as its language does.
    pub fn named(name: &str) -> Option<Self> {
        let notation = locale_names::widening(name)
            .iter()
            .find_map(|name| locale_table::notation_of(name))?;
        Some(Self {
            notation: Some(notation),
            dates: DateStyle::named(name),
        })
    }

    /// Returns the user's: the first that is set of `LC_ALL`, `LC_NUMERIC` and `LANG`, or else the
    /// system's. It is neutral if that is `C`, or not known. Dates go by `LC_TIME` in the same way.
    pub fn system() -> Self {
        let named_for = |category| Self::named(&locale_names::for_category(category)?);
        Self {
            notation: named_for("LC_NUMERIC").and_then(|locale| locale.notation),
            dates: named_for("LC_TIME").and_then(|locale| locale.dates),
        }
    }

    /// Returns the one that was applied. It belongs to the thread in the way that the language of
    /// [`tr`](crate::tr) does.
    pub fn current() -> Self {
        Conventions::current().locale
    }

    /// Uses this locale from now on. A number that is already in a window is not written again.
    pub fn apply(self, cx: impl AsRef<Ui>) {
        let ui = cx.as_ref();
        ui.conventions
            .change(|conventions| conventions.locale = self);
    }
}

/// Writing numbers.
impl Locale {
    /// Returns `number` with this locale's decimal sign and groups. To round it, pass
    /// `format_args!("{number:.1}")`. Anything that does not print as a plain number, such as
    /// `inf`, is left as it prints.
    pub fn format(self, number: impl Display) -> String {
        let plain = number.to_string();
        let written = self.notation.and_then(|notation| notation.write(&plain));
        written.unwrap_or(plain)
    }

    /// Returns an amount that is kept in whole units, such as cents, with exactly `decimals` digits
    /// after the decimal sign. No float is involved, so it is exact.
    pub fn format_fixed(self, units: i64, decimals: u8) -> String {
        let decimals = usize::from(decimals);
        let sign = if units < 0 { "-" } else { "" };
        let digits = format!("{:0width$}", units.unsigned_abs(), width = decimals + 1);
        let (whole, fraction) = digits.split_at(digits.len() - decimals);
        let point = if decimals == 0 { "" } else { "." };
        self.format(format_args!("{sign}{whole}{point}{fraction}"))
    }
}

impl Notation {
    /// Returns a number that is in Rust's notation in this one, or `None` if it is no such number.
    pub(super) fn write(self, plain: &str) -> Option<String> {
        let (sign, unsigned) = split_sign(plain);
        let (whole, fraction) = match unsigned.split_once('.') {
            Some((whole, fraction)) => (whole, Some(fraction)),
            None => (unsigned, None),
        };
        if whole.is_empty() || !is_digits(whole) || !fraction.is_none_or(is_digits) {
            return None;
        }

        // Zeros in front are padding, and "0.012" would not be read back as twelve.
        let is_grouped = !whole.starts_with('0')
            && (whole.len() > 4 || self.grouping != Grouping::ThreesFromFiveDigits);
        let mut written = sign.to_owned();
        for (index, digit) in whole.char_indices() {
            if is_grouped && index > 0 && self.grouping.has_sign_before(whole.len() - index) {
                written.push(self.group_sign);
            }
            written.push(digit);
        }
        if let Some(fraction) = fraction {
            written.push(self.decimal_sign);
            written.push_str(fraction);
        }
        Some(written)
    }
}

impl Grouping {
    /// Returns whether a group sign stands before the last `digits` digits of a whole number.
    fn has_sign_before(self, digits: usize) -> bool {
        match self {
            Self::Threes | Self::ThreesFromFiveDigits => digits.is_multiple_of(3),
            Self::TwosAndThree => digits >= 3 && !digits.is_multiple_of(2),
        }
    }
}

/// Returns the plus or minus that `text` starts with, if any, and the rest.
pub(super) fn split_sign(text: &str) -> (&str, &str) {
    text.split_at(usize::from(text.starts_with(['-', '+'])))
}

/// Returns whether `text` has nothing but digits. An empty one does.
pub(super) fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}
