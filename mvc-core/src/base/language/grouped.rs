//! [`Grouped`], for a whole number that is a quantity.

use std::fmt::{self, Display};
use std::str::FromStr;

use super::Locale;
use crate::base::Refusal;

/// A number that prints and parses as the [current](Locale::current) locale has it, with its digits
/// in groups.
///
/// Views show an integer in plain digits, since it may be a year or an id. Wrap one that is a
/// quantity in this. It sorts as the number does. Never write it to a file.
///
/// ```
/// # use mvc_core::*;
/// fn show_population(ui: &Ui) {
///     Locale::named("de").unwrap().apply(ui);
///     assert_eq!(Grouped(83_500_000).to_string(), "83.500.000");
/// }
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Grouped<T>(pub T);

impl<T: Display> Display for Grouped<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(number) = self;
        let text = match f.precision() {
            Some(decimals) => Locale::current().format(format_args!("{number:.decimals$}")),
            None => Locale::current().format(number),
        };
        f.write_str(&text)
    }
}

impl<T: FromStr<Err: Display + 'static> + 'static> FromStr for Grouped<T> {
    type Err = Refusal;

    fn from_str(text: &str) -> Result<Self, Refusal> {
        Locale::current().parse(text).map(Self)
    }
}
