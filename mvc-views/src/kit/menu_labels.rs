//! The labels of menu items, which some looks give a capital.

use std::borrow::Cow;

use mvc_core::{Alignment, Canvas, Color, Rect, ShapedLine};

use super::labels::place;
use super::{Kit, first_line};
use crate::MenuItem;

/// Menu items.
impl Kit<'_> {
    /// Returns the width that the label of `item` needs, in whole pixels.
    pub fn menu_label_width(&self, item: &MenuItem) -> f64 {
        self.label_width(&self.shown_label(item))
    }

    /// Draws the [label](Self::label) of `item`, with a capital if it is
    /// [to have one](MenuItem::capitalized) in this look.
    pub fn menu_label(
        &self,
        canvas: &mut Canvas<'_>,
        item: &MenuItem,
        area: Rect,
        alignment: Alignment,
        color: Color,
    ) {
        let Cow::Owned(shown) = self.shown_label(item) else {
            return self.label(canvas, &item.label, area, alignment, color);
        };
        let line = ShapedLine::new(first_line(&shown), self.theme.font);
        let size = (line.width(), line.height());
        let text_area = place(size.into(), area, alignment).intersection(area);
        let mut canvas = canvas.in_display_coordinates();
        canvas.in_place_of(first_line(&item.label), text_area, |canvas| {
            self.label(canvas, &shown, area, alignment, color);
        });
    }

    fn shown_label<'a>(&self, item: &'a MenuItem) -> Cow<'a, str> {
        if item.is_capitalized && self.metrics().menu.has_capitals {
            with_capital(&item.label)
        } else {
            Cow::Borrowed(&item.label)
        }
    }
}

/// Returns `label` with a capital, if its first word is a plain one. A name such as "notes.txt",
/// "at:put:" or "iPhone" stays as it is.
fn with_capital(label: &str) -> Cow<'_, str> {
    let first_word = label.split(' ').next().unwrap_or_default();
    let first_word = first_word.trim_end_matches(['.', '…']);
    let is_plain = |letter: char| letter.is_lowercase() || matches!(letter, '-' | '\'' | '’');
    // Georgian has capitals in Unicode, but starts no word with one.
    let is_georgian = |letter| ('\u{10d0}'..='\u{10ff}').contains(&letter);

    let mut letters = label.chars();
    match letters.next() {
        Some(first) if first_word.chars().all(is_plain) && !is_georgian(first) => {
            first.to_uppercase().chain(letters).collect()
        }
        _ => Cow::Borrowed(label),
    }
}
