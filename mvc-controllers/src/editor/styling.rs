//! The keys that choose fonts, sizes and emphasis.

use mvc_core::{Key, Keystroke, Modifiers, TextStyle, Typeface, ViewRef};
use mvc_views::TextView;

/// For Ctrl with 4 to 9.
const SIZES: [u16; 6] = [10, 12, 14, 18, 24, 36];

/// Answers whether the key was one of these, in a pane that keeps styles.
pub(super) fn apply(text: &mut TextView, view: ViewRef<'_>, key: &Keystroke) -> bool {
    let is_shortcut = key.modifiers.contains(Modifiers::COMMAND) && key.text.is_empty();
    let present = text.present_style();
    match key.key {
        Key::Char(key) if is_shortcut && restyled(key, present, present).is_some() => {
            text.restyle(view, |style| restyled(key, present, style).unwrap_or(style))
        }
        _ => false,
    }
}

/// An emphasis goes on or off for the whole selection, by how that starts: `first`.
fn restyled(key: char, first: TextStyle, mut style: TextStyle) -> Option<TextStyle> {
    match key {
        'b' => style.bold = !first.bold,
        'i' => style.italic = !first.italic,
        'u' | '-' => style.underlined = !first.underlined,
        '0' => style = TextStyle::PLAIN,
        '1' => style.typeface = Some(Typeface::Sans),
        '2' => style.typeface = Some(Typeface::Serif),
        '3' => style.typeface = Some(Typeface::Mono),
        '4'..='9' => style.size = Some(SIZES[key as usize - '4' as usize]),
        _ => return None,
    }
    Some(style)
}
