//! The types of number that a spin field can hold, and exact steps in each.

use std::fmt::Display;
use std::str::FromStr;

use mvc_core::Locale;

/// What a [`SpinFieldView`](super::SpinFieldView) can hold: any of Rust's integers and floats.
pub trait SpinNumber:
    Arithmetic + Copy + PartialOrd + Display + FromStr<Err: Display + 'static> + 'static
{
}

/// What a spin field does with a number. No other crate can name it, and so none can implement
/// [`SpinNumber`].
pub trait Arithmetic: Sized {
    const ZERO: Self;
    const ONE: Self;
    const IS_WHOLE: bool;

    /// Returns it after `count` steps up, or down if that is negative. It stops at the type's ends.
    fn stepped(self, step: Self, count: i32) -> Self;

    /// Returns it with at most `decimals` decimals, and with no trace of binary rounding.
    fn tidied(self, decimals: Option<u8>) -> Self;

    /// Returns it as a field shows it.
    fn written(self) -> String;

    fn to_f64(self) -> f64;

    fn from_f64(value: f64) -> Self;
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl SpinNumber for $integer {}

        impl Arithmetic for $integer {
            const ZERO: Self = 0;
            const ONE: Self = 1;
            const IS_WHOLE: bool = true;

            fn stepped(self, step: Self, count: i32) -> Self {
                let take_step = if count > 0 { Self::saturating_add } else { Self::saturating_sub };
                (0..count.unsigned_abs()).fold(self, |value, _| take_step(value, step))
            }

            fn tidied(self, _: Option<u8>) -> Self {
                self
            }

            fn written(self) -> String {
                self.to_string()
            }

            #[allow(clippy::cast_lossless, reason = "only some of the types have a `From`")]
            fn to_f64(self) -> f64 {
                self as f64
            }

            fn from_f64(value: f64) -> Self {
                value.round() as Self
            }
        }
    )*};
}

macro_rules! floats {
    ($($float:ty)*) => {$(
        impl SpinNumber for $float {}

        impl Arithmetic for $float {
            const ZERO: Self = 0.0;
            const ONE: Self = 1.0;
            const IS_WHOLE: bool = false;

            /// A sum has no more decimals than its terms, so any further ones are rounded away.
            fn stepped(self, step: Self, count: i32) -> Self {
                let decimals = decimals_of(self).max(decimals_of(step));
                let sum = (self + step * Self::from_f64(count.into())).clamp(Self::MIN, Self::MAX);
                format!("{sum:.decimals$}").parse().unwrap_or(sum) + 0.0
            }

            /// It goes by way of text, which cannot overflow. Adding zero turns -0 into 0.
            fn tidied(self, decimals: Option<u8>) -> Self {
                if let Some(decimals) = decimals.map(usize::from) {
                    return format!("{self:.decimals$}").parse().unwrap_or(self) + 0.0;
                }
                // A fraction that is within a bit or two of a shorter one is taken for that.
                let decimals = Self::DIGITS as usize - 1;
                let shorter: Self = format!("{self:.decimals$e}").parse().unwrap_or(self);
                let is_near = (shorter - self).abs() <= self.abs() * Self::EPSILON;
                let is_dust = is_near && self.fract() != 0.0;
                (if is_dust { shorter } else { self }) + 0.0
            }

            fn written(self) -> String {
                Locale::current().format(self)
            }

            fn to_f64(self) -> f64 {
                self.into()
            }

            fn from_f64(value: f64) -> Self {
                value as Self
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
floats!(f32 f64);

pub(super) fn decimals_of(number: impl Display) -> usize {
    let text = number.to_string();
    text.split_once('.').map_or(0, |(_, digits)| digits.len())
}

/// Returns `text` with a typeset minus made plain. A whole number also loses the comma of "1,000",
/// which could otherwise be a decimal sign, unless the locale says what it is.
pub(super) fn plainly<T: SpinNumber>(text: &str) -> String {
    let text = text.replace('\u{2212}', "-");
    if T::IS_WHOLE
        && let Some((thousands, rest)) = text.split_once(',')
        && rest.len() == 3
        && Locale::current().parse::<f64>(&text).is_err()
        && let Ok(whole) = format!("{thousands}{rest}").parse::<i32>()
        && (1_000..1_000_000).contains(&whole.unsigned_abs())
    {
        return whole.to_string();
    }
    text
}
