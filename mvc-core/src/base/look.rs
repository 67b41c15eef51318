//! The looks, and the habits of each. How each one paints is for the stock views to say.

use crate::Ui;

/// How the whole program looks and feels. A theme chooses it.
///
/// A view or a controller seldom needs to know which is on. It paints with the kit, and asks the
/// [`Habits`] how to behave.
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
    /// Returns the look in use.
    pub fn of(cx: impl AsRef<Ui>) -> Self {
        cx.as_ref().global()
    }

    /// Returns whether the look in use is the classic one.
    pub fn is_classic(cx: impl AsRef<Ui>) -> bool {
        Self::of(cx) == Self::Classic
    }

    /// Returns how a program with this look behaves.
    pub fn habits(self) -> Habits {
        match self {
            Self::Modern => MODERN,
            Self::Classic => CLASSIC,
        }
    }
}

/// The ways in which one [`Look`] behaves differently from another. Ask for the habit that matters,
/// and not for the look:
///
/// ```
/// # use mvc_core::*;
/// fn row_after_click(cx: Control<'_>, clicked: usize, selected: Option<usize>) -> Option<usize> {
///     if selected == Some(clicked) && Habits::of(cx).click_toggles_row {
///         None
///     } else {
///         Some(clicked)
///     }
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(clippy::struct_excessive_bools, reason = "each habit is independent")]
pub struct Habits {
    /// Every colour is shown as a pattern of black and white.
    pub is_one_bit: bool,
    /// An animation takes its time, in place of going straight to its end.
    pub animates: bool,
    /// The middle button is yellow and the right one blue, in place of the other way round. Ctrl
    /// with the left button is yellow too, since a touchpad has no middle one.
    pub yellow_is_middle_button: bool,
    /// The pointer has Smalltalk's shapes, in place of the system's.
    pub has_own_cursors: bool,
    /// What moves the keyboard.
    pub focus: FocusPolicy,
    /// Where a pane's scroll bar is.
    pub scroll_bars: ScrollBarPlace,
    /// On a desktop the user sweeps out each new window, and moves it by its menu. Its label and
    /// edges cannot be dragged.
    pub frames_windows_by_hand: bool,
    /// A menu opens with its last choice under the pointer.
    pub menu_opens_on_last_choice: bool,
    /// A click on the selected row of a list deselects it.
    pub click_toggles_row: bool,
    /// The yellow button selects the row of a list that is under it, and then opens the menu.
    pub yellow_selects_row: bool,
    /// The pointer is an I-beam over text.
    pub shows_text_cursor: bool,
    /// A click where the caret already is counts as a double click, however much later it comes.
    pub click_on_caret_selects: bool,
    /// An underscore ends a word, as it did when it was the assignment arrow.
    pub underscore_ends_word: bool,
    /// Pasted text is left selected.
    pub paste_selects: bool,
    /// Escape selects what has just been typed.
    pub escape_selects_typing: bool,
    /// Ctrl-W deletes a word, and so is not free to close things.
    pub control_w_deletes_word: bool,
}

impl Habits {
    /// Returns the habits of the look in use.
    pub fn of(cx: impl AsRef<Ui>) -> Self {
        Look::of(cx).habits()
    }
}

/// What moves the keyboard from one view to another. Tab and a click always do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FocusPolicy {
    /// Nothing else. Any window of a desktop gets control as the pointer passes over it.
    Click,
    /// The keyboard follows the pointer within the active window, and only that window gets
    /// control. It takes a click to leave it, but none to enter a window while none is active.
    Pointer,
}

/// Where a pane's scroll bar is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ScrollBarPlace {
    /// Inside its right edge, whenever there is something to scroll.
    Inside,
    /// Outside its left edge, while the pane has control.
    FlopOut,
}

const MODERN: Habits = Habits {
    is_one_bit: false,
    animates: true,
    yellow_is_middle_button: false,
    has_own_cursors: false,
    focus: FocusPolicy::Click,
    scroll_bars: ScrollBarPlace::Inside,
    frames_windows_by_hand: false,
    menu_opens_on_last_choice: false,
    click_toggles_row: false,
    yellow_selects_row: true,
    shows_text_cursor: true,
    click_on_caret_selects: false,
    underscore_ends_word: false,
    paste_selects: false,
    escape_selects_typing: false,
    control_w_deletes_word: false,
};

const CLASSIC: Habits = Habits {
    is_one_bit: true,
    animates: false,
    yellow_is_middle_button: true,
    has_own_cursors: true,
    focus: FocusPolicy::Pointer,
    scroll_bars: ScrollBarPlace::FlopOut,
    frames_windows_by_hand: true,
    menu_opens_on_last_choice: true,
    click_toggles_row: true,
    yellow_selects_row: false,
    shows_text_cursor: false,
    click_on_caret_selects: true,
    underscore_ends_word: true,
    paste_selects: true,
    escape_selects_typing: true,
    control_w_deletes_word: true,
};
