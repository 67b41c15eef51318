use crate::Ui;

/// How the whole program looks and feels. A theme chooses it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Look {
    /// Colour, title bars and the habits of today.
    #[default]
    Modern,
    /// 1983: one bit, label tabs, flop-out scroll bars, the three buttons in their old order,
    /// typing that follows the pointer, and windows framed by hand.
    Classic,
}

impl Look {
    /// The look in use.
    pub fn of(cx: impl AsRef<Ui>) -> Self {
        cx.as_ref().global()
    }

    /// Whether the look in use is the classic one.
    pub fn is_classic(cx: impl AsRef<Ui>) -> bool {
        Self::of(cx) == Self::Classic
    }
}
