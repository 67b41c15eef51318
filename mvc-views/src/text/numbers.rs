//! The numbers in fields, labels and cells, which follow the current locale.

use std::any::{Any, TypeId};
use std::fmt::Display;
use std::str::FromStr;

use mvc_core::{Locale, Refusal};

/// Returns `value` as a view shows it. A float follows the locale. An integer is left in plain
/// digits, since it may be a year or an id.
pub(crate) fn print(value: &(impl Display + 'static)) -> String {
    match as_float(value) {
        Some(_) => Locale::current().format(value),
        None => value.to_string(),
    }
}

/// Parses the text of a field.
pub(crate) fn parse<T: FromStr<Err: Display + 'static> + 'static>(
    text: &str,
) -> Result<T, Refusal> {
    Locale::current().parse(text)
}

/// Returns `text` for code that reads it with `str::parse`. A number is rewritten as Rust writes
/// it, and one that only Rust would read is refused. Any other text stays as it is.
pub(crate) fn in_rust_notation(text: &str) -> Result<String, Refusal> {
    if let Ok(whole) = parse::<i128>(text) {
        return Ok(whole.to_string());
    }
    match parse::<f64>(text) {
        Ok(float) => Ok(unlike_a_group(float.to_string())),
        Err(refusal) if text.trim().parse::<f64>().is_ok() => Err(refusal),
        Err(_) => Ok(text.to_owned()),
    }
}

/// Adds a zero to a number with three decimals. Code that follows the locale by itself could
/// otherwise take "1.234" for a whole number.
fn unlike_a_group(plain: String) -> String {
    match plain.split_once('.') {
        Some((_, fraction)) if fraction.len() == 3 => plain + "0",
        _ => plain,
    }
}

/// Returns whether `T` is a float, or an integer of up to 64 bits.
pub(crate) fn is_number<T: 'static>() -> bool {
    let numbers = [
        TypeId::of::<f32>(),
        TypeId::of::<f64>(),
        TypeId::of::<i8>(),
        TypeId::of::<i16>(),
        TypeId::of::<i32>(),
        TypeId::of::<i64>(),
        TypeId::of::<isize>(),
        TypeId::of::<u8>(),
        TypeId::of::<u16>(),
        TypeId::of::<u32>(),
        TypeId::of::<u64>(),
        TypeId::of::<usize>(),
    ];
    numbers.contains(&TypeId::of::<T>())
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

#[cfg(test)]
mod tests {
    use super::*;

    const AMBIGUOUS_COMMA: &str = "A comma before three digits could mark either thousands or \
        decimals. Leave it out, or write a decimal point.";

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
