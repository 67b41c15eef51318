//! The ledger's data. Nothing here knows of a view.

use std::fmt;
use std::ops::Add;
use std::str::FromStr;

use jiff::civil::Date;
use smalltalk_mvc::collections::Collection;
use smalltalk_mvc::language::Locale;
use smalltalk_mvc::models::Refusal;

/// The document's value.
pub type Ledger = Collection<Entry>;

/// One payment.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Entry {
    pub date: Date,
    pub payee: String,
    pub category: Category,
    pub amount: Money,
}

pub const PAYEE_HINT: &str = "Say who was paid";

pub fn parse_payee(text: &str) -> Result<String, &'static str> {
    match text.trim() {
        "" => Err(PAYEE_HINT),
        payee => Ok(payee.into()),
    }
}

/// An amount in cents. It is shown and typed as the user's locale has it.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Money(pub i64);

impl FromStr for Money {
    type Err = Refusal;

    fn from_str(text: &str) -> Result<Self, Refusal> {
        Locale::current().parse_fixed(text, 2).map(Self)
    }
}

impl fmt::Display for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Locale::current().format_fixed(self.0, 2))
    }
}

impl Add for Money {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

/// What a payment was for.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub enum Category {
    #[default]
    Food,
    Home,
    Travel,
    Fun,
}

impl Category {
    pub const ALL: [Self; 4] = [Self::Food, Self::Home, Self::Travel, Self::Fun];
}

impl fmt::Display for Category {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, f)
    }
}
