//! The keys that choose fonts, sizes and emphasis.

use mvc_core::{Key, Keystroke, Modifiers, TextStyle, Typeface, ViewRef};
use mvc_views::TextView;

/// Acts on a key that changes styles. Returns whether `key` was one, in a pane that keeps styles.
pub(super) fn try_key(text: &mut TextView, view: ViewRef<'_>, key: &Keystroke) -> bool {
    let Key::Char(character) = key.key else {
        return false;
    };
    let is_shortcut = key.modifiers.contains(Modifiers::COMMAND) && key.text.is_empty();
    if !is_shortcut {
        return false;
    }

    let first = text.typing_style();
    let change = |style| restyled(style, character, first);
    let is_style_key = change(first).is_some();
    is_style_key && text.restyle(view, |style| change(style).unwrap_or(style))
}

/// Returns `style` as Ctrl with `character` changes it, or `None` if that is no style key. An
/// emphasis goes on or off for the whole selection, depending on its `first` style.
fn restyled(mut style: TextStyle, character: char, first: TextStyle) -> Option<TextStyle> {
    match character {
        'b' => style.bold = !first.bold,
        'i' => style.italic = !first.italic,
        'u' | '-' => style.underlined = !first.underlined,
        '0' => style = TextStyle::PLAIN,
        '1' => style.typeface = Some(Typeface::Sans),
        '2' => style.typeface = Some(Typeface::Serif),
        '3' => style.typeface = Some(Typeface::Mono),
        '4' => style.size = Some(10),
        '5' => style.size = Some(12),
        '6' => style.size = Some(14),
        '7' => style.size = Some(18),
        '8' => style.size = Some(24),
        '9' => style.size = Some(36),
        _ => return None,
    }
    Some(style)
}
