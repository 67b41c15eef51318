//! Small summaries of a name, which rule most names out without a look at their text.

/// A set of the letters a to z, and of a few groups of other bytes.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Letters(u32);

/// A set of the pairs of bytes that are next to each other. Many pairs share each bit, so it can
/// seem to have one that it lacks.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(super) struct Pairs(u64);

impl Letters {
    pub(super) fn of(bytes: impl IntoIterator<Item = u8>) -> Self {
        const OTHER_GROUPS: u8 = 6;

        let mut bits = 0;
        for byte in bytes {
            let bit = if byte.is_ascii_lowercase() {
                OTHER_GROUPS + (byte - b'a')
            } else {
                byte % OTHER_GROUPS
            };
            bits |= 1 << bit;
        }
        Self(bits)
    }

    pub(super) fn has_all(self, others: Self) -> bool {
        self.0 & others.0 == others.0
    }
}

impl Pairs {
    pub(super) fn of(text: &[u8]) -> Self {
        /// A prime that spreads the common pairs of letters over the bits.
        const SPREAD: u32 = 11;

        let mut bits = 0;
        for pair in text.windows(2) {
            bits |= 1 << ((u32::from(pair[0]) * SPREAD + u32::from(pair[1])) % u64::BITS);
        }
        Self(bits)
    }

    pub(super) fn has_all(self, others: Self) -> bool {
        self.0 & others.0 == others.0
    }
}
