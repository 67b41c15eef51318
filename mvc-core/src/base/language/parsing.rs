//! Reading what the user has typed, and saying plainly why it is no number.

use std::any::{Any, TypeId};
use std::fmt::Display;
use std::num::{IntErrorKind, ParseFloatError, ParseIntError};
use std::str::FromStr;

use super::locale::{is_digits, split_sign};
use super::numerals::Numeral;
use super::{Locale, tr, tr_plural, tr_with};
use crate::base::Refusal;

/// Reading numbers.
impl Locale {
    /// Parses `text` as a field does. Groups may be left out, but a sign that is out of place is
    /// refused: "2.5" in German is neither two and a half nor 25. So are "nan" and "inf".
    ///
    /// A type that is not one of Rust's numbers is first given the text as it is. If it refuses a
    /// number, it is offered that in Rust's notation.
    pub fn parse<T: FromStr<Err: Display + 'static> + 'static>(
        self,
        text: &str,
    ) -> Result<T, Refusal> {
        // Rust would read the "1.234" of a German as a fraction, so a float is not asked first.
        let follows_locale = self.notation.is_some() && is_float::<T>();
        let value = match text.parse().or_else(|_| text.trim().parse()) {
            Ok(value) if !follows_locale => value,
            as_typed => self.parse_numeral(text, as_typed.map_err(in_plain_words))?,
        };

        // Rust reads "nan", "inf" and "1e999" as numbers, but they would poison every sum that they
        // entered.
        if is_not_finite(&value) {
            let has_digits = text.contains(|character: char| character.is_ascii_digit());
            return Err(if has_digits {
                too_large()
            } else {
                not_a_number()
            });
        }
        Ok(value)
    }

    /// Parses an amount into whole units, such as cents. It is the opposite of
    /// [`format_fixed`](Self::format_fixed). It never rounds, but refuses more than `decimals`
    /// digits after the decimal sign.
    pub fn parse_fixed(self, text: &str, decimals: u8) -> Result<i64, Refusal> {
        let plain = match self.read(text) {
            Numeral::Plain(plain) => plain,
            Numeral::Other => text.trim().to_owned(),
            Numeral::Ambiguous(_) => return Err(ambiguous_comma()),
            Numeral::Misplaced if decimals == 0 => return Err(not_whole()),
            Numeral::Misplaced => return Err(misplaced(&self.format_fixed(1_234_567, decimals))),
        };

        let (sign, unsigned) = split_sign(&plain);
        let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        if !is_digits(whole) || !is_digits(fraction) || whole.len() + fraction.len() == 0 {
            return Err(not_a_number());
        }
        let decimals = usize::from(decimals);
        if fraction.len() > decimals {
            return Err(too_many_decimals(decimals));
        }
        format!("{sign}{whole}{fraction:0<decimals$}")
            .parse()
            .map_err(in_plain_words)
    }

    fn read(self, text: &str) -> Numeral {
        match self.notation {
            Some(notation) => Numeral::read(text.trim(), notation),
            None => Numeral::read_neutral(text.trim()),
        }
    }

    /// Parses `text` as a number in this locale. If it is none, the result is `as_typed`.
    fn parse_numeral<T: FromStr<Err: Display + 'static> + 'static>(
        self,
        text: &str,
        as_typed: Result<T, Refusal>,
    ) -> Result<T, Refusal> {
        // A type that follows the locale by itself could take the point for a group sign.
        let may_offer = |plain: &str| {
            self.notation.is_none() || !plain.contains('.') || "0.5".parse::<T>().is_ok()
        };
        match self.read(text) {
            Numeral::Plain(plain) if may_offer(&plain) => plain.parse().map_err(in_plain_words),
            Numeral::Ambiguous(digits) if digits.parse::<T>().is_ok() => Err(ambiguous_comma()),
            Numeral::Misplaced if is_float::<T>() => Err(misplaced(&self.format("12345.67"))),
            _ => as_typed,
        }
    }
}

fn is_float<T: 'static>() -> bool {
    [TypeId::of::<f64>(), TypeId::of::<f32>()].contains(&TypeId::of::<T>())
}

fn is_not_finite(value: &dyn Any) -> bool {
    match value.downcast_ref::<f32>() {
        Some(float) => !float.is_finite(),
        None => value
            .downcast_ref::<f64>()
            .is_some_and(|float| !float.is_finite()),
    }
}

/// Rewords an error in parsing a number, since the standard library's own words are for
/// programmers. Any other error keeps its own.
fn in_plain_words(error: impl Display + 'static) -> Refusal {
    let any: &dyn Any = &error;
    match any.downcast_ref().map(ParseIntError::kind) {
        Some(IntErrorKind::PosOverflow) => too_large(),
        Some(IntErrorKind::NegOverflow | IntErrorKind::Zero) => too_small(),
        Some(_) => not_whole(),
        None if any.is::<ParseFloatError>() => not_a_number(),
        None => Refusal::new(error),
    }
}

fn too_large() -> Refusal {
    Refusal::new(tr("This number is too large."))
}

fn too_small() -> Refusal {
    Refusal::new(tr("This number is too small."))
}

fn not_a_number() -> Refusal {
    Refusal::new(tr("This must be a number."))
}

fn not_whole() -> Refusal {
    Refusal::new(tr("This must be a whole number, in digits alone."))
}

fn ambiguous_comma() -> Refusal {
    Refusal::new(tr(
        "A comma before three digits could mark either thousands or decimals. Leave it out, or \
         write a decimal point.",
    ))
}

fn misplaced(example: &str) -> Refusal {
    Refusal::new(tr_with(
        "A separator is out of place. Write numbers like {example}.",
        &[("example", &example)],
    ))
}

fn too_many_decimals(decimals: usize) -> Refusal {
    if decimals == 0 {
        return not_whole();
    }
    Refusal::new(tr_plural(
        "This can have at most one decimal place.",
        "This can have at most {count} decimal places.",
        decimals,
        &[],
    ))
}
