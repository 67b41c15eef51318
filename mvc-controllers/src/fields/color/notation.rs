//! Reading a colour as people type it.

use mvc_core::{Color, Refusal, tr};

/// The commonest of the names in CSS, with its values.
const NAMES: [(&str, u32); 26] = [
    ("aqua", 0x00ffff),
    ("beige", 0xf5f5dc),
    ("black", 0x000000),
    ("blue", 0x0000ff),
    ("brown", 0xa52a2a),
    ("cyan", 0x00ffff),
    ("fuchsia", 0xff00ff),
    ("gold", 0xffd700),
    ("gray", 0x808080),
    ("green", 0x008000),
    ("grey", 0x808080),
    ("indigo", 0x4b0082),
    ("lime", 0x00ff00),
    ("magenta", 0xff00ff),
    ("maroon", 0x800000),
    ("navy", 0x000080),
    ("olive", 0x808000),
    ("orange", 0xffa500),
    ("pink", 0xffc0cb),
    ("purple", 0x800080),
    ("red", 0xff0000),
    ("silver", 0xc0c0c0),
    ("teal", 0x008080),
    ("violet", 0xee82ee),
    ("white", 0xffffff),
    ("yellow", 0xffff00),
];

/// Reads hexadecimal digits, `rgb(..)`, or a name.
pub(super) fn parse(text: &str, has_opacity: bool) -> Result<Color, Refusal> {
    let text = text.trim().trim_end_matches(';').to_lowercase();
    named(&text)
        .or_else(|| from_digits(&text, has_opacity))
        .or_else(|| from_channels(&text))
        .ok_or_else(|| Refusal::new(tr("Write a colour like #2f6fde or rgb(47, 111, 222).")))
}

fn named(text: &str) -> Option<Color> {
    if matches!(text, "transparent" | "none") {
        return Some(Color::TRANSPARENT);
    }
    let (_, rgb) = NAMES.into_iter().find(|&(name, _)| name == text)?;
    Some(Color::hex(rgb))
}

/// Reads 3, 4, 6 or 8 digits. The last quarter of four or eight is the opacity. In a field that has
/// none, four are only six that are unfinished.
fn from_digits(text: &str, has_opacity: bool) -> Option<Color> {
    let prefixed = text.strip_prefix('#').or_else(|| text.strip_prefix("0x"));
    let digits = prefixed.unwrap_or(text);
    if !digits.bytes().all(|digit| digit.is_ascii_hexdigit()) {
        return None;
    }
    let number = u32::from_str_radix(digits, 16).ok()?;
    let doubled = |shift: u32| (number >> shift & 0xf) as u8 * 0x11;
    match digits.len() {
        3 => Some(Color::rgb(doubled(8), doubled(4), doubled(0))),
        4 if has_opacity => {
            Some(Color::rgb(doubled(12), doubled(8), doubled(4)).with_alpha(doubled(0)))
        }
        6 => Some(Color::hex(number)),
        8 => Some(Color::hex(number >> 8).with_alpha(number as u8)),
        _ => None,
    }
}

/// Reads "rgb(47, 111, 222)", "rgba(47 111 222 / 50%)", or just the numbers.
fn from_channels(text: &str) -> Option<Color> {
    let inside = match text.split_once('(') {
        Some((name, rest)) if matches!(name.trim(), "rgb" | "rgba") => rest.trim_end_matches(')'),
        Some(_) => return None,
        None => text,
    };
    let mut numbers = inside
        .split([',', '/', ' '])
        .filter(|number| !number.is_empty());
    let red = channel(numbers.next()?, 255.0)?;
    let green = channel(numbers.next()?, 255.0)?;
    let blue = channel(numbers.next()?, 255.0)?;
    let alpha = match numbers.next() {
        Some(opacity) => channel(opacity, 1.0)?,
        None => u8::MAX,
    };
    let color = Color::rgb(red, green, blue).with_alpha(alpha);
    numbers.next().is_none().then_some(color)
}

/// Reads a percentage, or a number from 0 to `full`.
fn channel(text: &str, full: f64) -> Option<u8> {
    let fraction = match text.strip_suffix('%') {
        Some(percentage) => percentage.parse::<f64>().ok()? / 100.0,
        None => text.parse::<f64>().ok()? / full,
    };
    let is_in_range = (0.0..=1.0).contains(&fraction);
    is_in_range.then(|| (fraction * 255.0).round() as u8)
}
