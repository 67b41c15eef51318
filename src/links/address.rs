//! Addresses that are safe to give to the system.

use std::fmt::Write;

use mvc_core::{tr, tr_with};

/// In bytes. Few servers take a longer one.
const LONGEST: usize = 8000;
/// How an address may start. Any other kind can run a program or open a file.
const STARTS: [&str; 3] = ["http://", "https://", "mailto:"];
/// What an address may have besides letters and digits, by RFC 3986.
const PUNCTUATION: &[u8] = b"-._~:/?#[]@!$&'()*+,;=%";

/// A web or mail address. It starts with a letter, so no program takes it for an option, and it has
/// no blank or double quote, so none takes it for two arguments.
#[derive(Debug)]
pub(super) struct Address(String);

/// Why an address is not opened.
#[derive(Debug, thiserror::Error)]
pub(super) enum AddressError {
    #[error("{}", tr("The address is too long to open."))]
    TooLong,
    #[error("{}", tr_with(
        "“{address}” is not a web or mail address, and cannot be opened.",
        &[("address", .0)],
    ))]
    NotAllowed(String),
}

impl Address {
    /// Checks `text`, and percent-encodes whatever an address may not have.
    pub(super) fn parse(text: &str) -> Result<Self, AddressError> {
        if text.len() > LONGEST {
            return Err(AddressError::TooLong);
        }
        let text = text.trim();
        let starts_with = |start: &&str| {
            let own_start = text.get(..start.len());
            own_start.is_some_and(|own| own.eq_ignore_ascii_case(start))
        };
        let Some(start) = STARTS.into_iter().find(starts_with) else {
            return Err(AddressError::NotAllowed(text.to_owned()));
        };

        let mut address = start.to_owned();
        for byte in text[start.len()..].bytes() {
            if byte.is_ascii_alphanumeric() || PUNCTUATION.contains(&byte) {
                address.push(byte.into());
            } else {
                write!(address, "%{byte:02X}").expect("a string takes any text");
            }
        }
        Ok(Self(address))
    }

    pub(super) fn as_str(&self) -> &str {
        &self.0
    }
}
