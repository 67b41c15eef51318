//! The modifier keys.

use std::fmt;
use std::ops::BitOr;

bitflags::bitflags! {
    /// The set itself. It is wrapped so that the library's methods are no part of our API.
    #[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
    struct Flags: u8 {
        const SHIFT = 1;
        const CONTROL = 1 << 1;
        const ALT = 1 << 2;
        const LOGO = 1 << 3;
    }
}

/// The modifier keys that are down. Combine them with `|`.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Modifiers(Flags);

impl Modifiers {
    /// None is down.
    pub const NONE: Self = Self(Flags::empty());
    /// Shift.
    pub const SHIFT: Self = Self(Flags::SHIFT);
    /// Control.
    pub const CONTROL: Self = Self(Flags::CONTROL);
    /// Alt, or Option.
    pub const ALT: Self = Self(Flags::ALT);
    /// The Windows key, or Command.
    pub const LOGO: Self = Self(Flags::LOGO);
    /// The modifier for shortcuts: Command on macOS, Control elsewhere.
    pub const COMMAND: Self = if cfg!(target_os = "macos") {
        Self::LOGO
    } else {
        Self::CONTROL
    };

    /// Returns whether all of `others` are down.
    pub fn contains(self, others: Self) -> bool {
        self.0.contains(others.0)
    }

    /// Returns these, less `others`.
    pub(super) fn without(self, others: Self) -> Self {
        Self(self.0.difference(others.0))
    }
}

impl BitOr for Modifiers {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// By name: `Modifiers(SHIFT | CONTROL)`.
impl fmt::Debug for Modifiers {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Modifiers(")?;
        bitflags::parser::to_writer(&self.0, &mut *f)?;
        f.write_str(")")
    }
}
