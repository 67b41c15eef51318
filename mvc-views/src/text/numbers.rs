//! Reading numbers as people write them, and saying plainly why a text is none.

use std::any::Any;
use std::fmt::Display;
use std::num::{IntErrorKind, ParseFloatError, ParseIntError};
use std::str::FromStr;

use mvc_core::Refusal;

/// Why a number such as "1,234" is refused.
pub(crate) const AMBIGUOUS_COMMA: &str = "A comma before three digits could mark either thousands \
    or decimals. Leave it out, or write a decimal point.";
const TOO_LARGE: &str = "This number is too large.";
const TOO_SMALL: &str = "This number is too small.";
const NOT_A_NUMBER: &str = "This must be a number.";
const NOT_WHOLE: &str = "This must be a whole number, in digits alone.";

/// What may stand between groups of three digits.
const GROUP_SEPARATORS: [char; 6] = [',', '.', ' ', '\u{a0}', '\u{202f}', '\''];

/// A number that is written with a decimal comma, or with its digits in groups.
#[derive(Debug, PartialEq)]
pub(crate) enum Numeral {
    /// The same number as Rust reads it.
    Plain(String),
    /// Such as "1,234". This is its digits without the comma.
    Ambiguous(String),
}

impl Numeral {
    /// Returns `None` if `text` is no number, or one that Rust reads as it stands.
    pub(crate) fn read(text: &str) -> Option<Self> {
        let text = text.trim();
        let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
        let sign = &text[..text.len() - unsigned.len()];

        // A whole number.
        if let Some(digits) = ungrouped(unsigned) {
            let separators: Vec<_> = unsigned.matches(GROUP_SEPARATORS).collect();
            return match separators[..] {
                [] | ["."] => None,
                [","] => Some(Self::Ambiguous(format!("{sign}{digits}"))),
                _ => Some(Self::Plain(format!("{sign}{digits}"))),
            };
        }

        // A number with a fraction, which follows the last comma or point.
        let (whole, rest) = unsigned.split_at(unsigned.rfind([',', '.'])?);
        let (decimal_mark, fraction) = rest.split_at(1);
        if whole.contains(decimal_mark) {
            return None;
        }
        let digits = ungrouped(whole)?;
        let plain = format!("{sign}{digits}.{fraction}");
        let is_rewritten_number = plain != text && plain.parse::<f64>().is_ok();
        is_rewritten_number.then_some(Self::Plain(plain))
    }
}

/// Returns the digits of a whole number that has no separators, or one kind between each group of
/// three.
fn ungrouped(text: &str) -> Option<String> {
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let is_separator = |character: &char| GROUP_SEPARATORS.contains(character);
    let Some(separator) = text.chars().find(is_separator) else {
        return is_digits(text).then(|| text.into());
    };

    let mut groups = text.split(separator);
    let first = groups.next()?;
    let starts_well = is_digits(first) && (1..=3).contains(&first.len()) && !first.starts_with('0');
    let goes_on_well = groups.all(|group| is_digits(group) && group.len() == 3);
    (starts_well && goes_on_well).then(|| text.replace(separator, ""))
}

/// Parses the text of a field.
pub(crate) fn parse<T: FromStr<Err: Display + 'static> + 'static>(
    text: &str,
) -> Result<T, Refusal> {
    let value = match text.parse().or_else(|_| text.trim().parse()) {
        Ok(value) => value,
        Err(error) => match Numeral::read(text) {
            Some(Numeral::Plain(plain)) => plain.parse().map_err(in_plain_words)?,
            Some(Numeral::Ambiguous(digits)) if digits.parse::<T>().is_ok() => {
                return Err(Refusal::new(AMBIGUOUS_COMMA));
            }
            _ => return Err(in_plain_words(error)),
        },
    };

    // "nan", "inf" and "1e999" are refused. Rust reads them as numbers, but they would poison every
    // sum that they entered.
    if as_float(&value).is_some_and(|float| !float.is_finite()) {
        let has_digits = text.contains(|character: char| character.is_ascii_digit());
        let reason = if has_digits { TOO_LARGE } else { NOT_A_NUMBER };
        return Err(Refusal::new(reason));
    }
    Ok(value)
}

/// Returns whether `value` is an infinite `f64` or `f32`.
pub(super) fn is_infinite(value: &dyn Any) -> bool {
    as_float(value).is_some_and(f64::is_infinite)
}

/// Returns `value` if it is an `f64` or an `f32`.
fn as_float(value: &dyn Any) -> Option<f64> {
    match value.downcast_ref::<f32>() {
        Some(&float) => Some(f64::from(float)),
        None => value.downcast_ref::<f64>().copied(),
    }
}

/// Rewords an error in parsing a number, since the standard library's own words are for
/// programmers. Any other error keeps its own.
fn in_plain_words(error: impl Display + 'static) -> Refusal {
    let any: &dyn Any = &error;
    match any.downcast_ref().map(ParseIntError::kind) {
        Some(IntErrorKind::PosOverflow) => Refusal::new(TOO_LARGE),
        Some(IntErrorKind::NegOverflow | IntErrorKind::Zero) => Refusal::new(TOO_SMALL),
        Some(_) => Refusal::new(NOT_WHOLE),
        None if any.is::<ParseFloatError>() => Refusal::new(NOT_A_NUMBER),
        None => Refusal::new(error),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_read_wherever_it_can_mean_only_one_thing() {
        let cases = [
            ("2,5", 2.5),
            (" -0,125 ", -0.125),
            (",5", 0.5),
            ("7,", 7.0),
            ("1234,567", 1234.567),
            ("1,2345", 1.2345),
            ("2,5e3", 2500.0),
            ("1.234", 1.234),
            ("1,234.5", 1234.5),
            ("1.234,5", 1234.5),
            ("1\u{202f}234,567", 1234.567),
            ("1,234,567", 1_234_567.0),
            ("1.234.567", 1_234_567.0),
        ];
        for (text, number) in cases {
            assert_eq!(parse::<f64>(text), Ok(number), "{text}");
        }
        assert_eq!(parse::<u32>("12 000"), Ok(12_000));
        assert_eq!(parse::<String>("1,234"), Ok("1,234".into()));
    }

    #[test]
    fn anything_else_is_refused_with_the_cause() {
        let reason = |text| parse::<f32>(text).unwrap_err().to_string();
        for text in ["1,234", "-12,500"] {
            assert_eq!(reason(text), AMBIGUOUS_COMMA);
        }
        for text in [
            "", ",", "1,2,3", "1,23,456", "1.2,3", "1,234,5", "1 2", "nan", "-inf", "Infinity",
        ] {
            assert_eq!(reason(text), "This must be a number.", "{text}");
        }
        assert_eq!(reason("1e39"), "This number is too large.");
        assert_eq!(
            parse::<u32>("1,234").unwrap_err().to_string(),
            AMBIGUOUS_COMMA
        );
        assert_eq!(
            parse::<u32>("2,5").unwrap_err().to_string(),
            "This must be a whole number, in digits alone."
        );
    }
}
