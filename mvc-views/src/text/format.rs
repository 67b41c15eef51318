//! How a field's value is turned into text, and back.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::fmt::Display;
use std::str::FromStr;

use mvc_core::Refusal;

use super::Text;
use super::numbers::{self, is_infinite, parse};

/// How one field prints and reads its value. The field's plugs share it with its builder, which
/// may go on setting it.
#[derive(Default)]
pub(super) struct Format {
    /// The most decimals that a float is shown with.
    pub decimals: Cell<Option<u8>>,
    /// What to say of text that does not parse, in place of the parser's own error.
    pub expectation: RefCell<Option<String>>,
    /// Infinity is refused, unless the model has held it already, as it may for "no limit".
    has_held_infinity: Cell<bool>,
}

impl Format {
    pub(super) fn print<T: Display + 'static>(&self, mut value: T) -> Text {
        if is_infinite(&value) {
            self.has_held_infinity.set(true);
        }
        if let Some(decimals) = self.decimals.get() {
            round_if_float(&mut value, decimals.into());
        }
        Text::from(numbers::print(&value))
    }

    pub(super) fn read<T: FromStr<Err: Display + 'static> + 'static>(
        &self,
        text: &str,
    ) -> Result<T, Refusal> {
        parse(text).or_else(|refusal| match text.parse::<T>() {
            Ok(value) if self.has_held_infinity.get() && is_infinite(&value) => Ok(value),
            _ => Err(self.explain(refusal)),
        })
    }

    /// Returns what to say of a text that the parser has refused.
    pub(super) fn explain(&self, refusal: Refusal) -> Refusal {
        match &*self.expectation.borrow() {
            Some(expectation) => Refusal::new(expectation),
            None => refusal,
        }
    }
}

/// Rounds `value` if it is an `f64` or an `f32`. It goes by way of text, which cannot overflow.
/// Adding zero turns -0 into 0.
fn round_if_float(value: &mut dyn Any, decimals: usize) {
    if let Some(float) = value.downcast_mut::<f64>() {
        *float = format!("{float:.decimals$}").parse().unwrap_or(*float) + 0.0;
    } else if let Some(float) = value.downcast_mut::<f32>() {
        *float = format!("{float:.decimals$}").parse().unwrap_or(*float) + 0.0;
    }
}
