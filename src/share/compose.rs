//! Dead keys and the Compose key. Viewers send them as they are pressed, and leave the composing to
//! us.

// libxkbcommon would do this from the system's Compose file, but only X11 and Wayland have either,
// and a guest's keys should not depend on the host's system. So Unicode's own compositions are
// used.

use unicode_normalization::UnicodeNormalization;
use xkeysym::key;

/// The most dead keys before one letter. No letter takes more.
const MOST_ACCENTS: usize = 3;

/// An accent that a dead key puts on the next letter.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Accent {
    /// The keysym of its key.
    dead_key: u32,
    /// The combining character.
    mark: char,
    /// What it types when it is pressed twice, or before a letter that cannot take it.
    alone: char,
    /// What it types before a space.
    plain: char,
}

const fn accent(dead_key: u32, mark: char, alone: char, plain: char) -> Accent {
    Accent {
        dead_key,
        mark,
        alone,
        plain,
    }
}

const ACCENTS: [Accent; 23] = [
    accent(key::dead_grave, '\u{300}', '`', '`'),
    accent(key::dead_acute, '\u{301}', '´', '\''),
    accent(key::dead_circumflex, '\u{302}', '^', '^'),
    accent(key::dead_tilde, '\u{303}', '~', '~'),
    accent(key::dead_macron, '\u{304}', '¯', '¯'),
    accent(key::dead_breve, '\u{306}', '˘', '˘'),
    accent(key::dead_abovedot, '\u{307}', '˙', '˙'),
    accent(key::dead_diaeresis, '\u{308}', '¨', '"'),
    accent(key::dead_hook, '\u{309}', 'ˀ', 'ˀ'),
    accent(key::dead_abovering, '\u{30a}', '°', '°'),
    accent(key::dead_doubleacute, '\u{30b}', '˝', '˝'),
    accent(key::dead_caron, '\u{30c}', 'ˇ', 'ˇ'),
    accent(key::dead_abovecomma, '\u{313}', '᾿', '᾿'),
    accent(key::dead_abovereversedcomma, '\u{314}', '῾', '῾'),
    accent(key::dead_horn, '\u{31b}', 'ʼ', 'ʼ'),
    accent(key::dead_belowdot, '\u{323}', '.', '.'),
    accent(key::dead_belowcomma, '\u{326}', ',', ','),
    accent(key::dead_cedilla, '\u{327}', '¸', '¸'),
    accent(key::dead_ogonek, '\u{328}', '˛', '˛'),
    accent(key::dead_stroke, '\u{338}', '/', '/'),
    accent(key::dead_iota, '\u{345}', 'ͺ', 'ͺ'),
    accent(key::dead_voiced_sound, '\u{3099}', '゛', '゛'),
    accent(key::dead_semivoiced_sound, '\u{309a}', '゜', '゜'),
];

/// What stands for each accent after the Compose key.
const SPELLINGS: [(char, u32); 18] = [
    ('`', key::dead_grave),
    ('\'', key::dead_acute),
    ('^', key::dead_circumflex),
    ('~', key::dead_tilde),
    ('_', key::dead_macron),
    ('-', key::dead_macron),
    ('.', key::dead_abovedot),
    ('"', key::dead_diaeresis),
    ('?', key::dead_hook),
    ('*', key::dead_abovering),
    ('=', key::dead_doubleacute),
    ('<', key::dead_caron),
    ('+', key::dead_horn),
    ('!', key::dead_belowdot),
    (',', key::dead_cedilla),
    (';', key::dead_ogonek),
    ('c', key::dead_caron),
    ('o', key::dead_abovering),
];

/// Pairs that Unicode does not compose. Each is followed by what it makes.
const PAIRS: &str = "
    ssß aeæ AEÆ oeœ OEŒ aaå AAÅ thþ THÞ dhð DHÐ
    /oø /OØ /lł /LŁ /dđ /DĐ /hħ /HĦ /tŧ /TŦ -dđ -DĐ
    =e€ =E€ =c€ =C€ -l£ -L£ =y¥ =Y¥ /c¢
    oc© OC© or® OR® tm™ so§ oo° <<« >>» ??¿ !!¡ ..…
    +-± xx× :-÷ 12½ 14¼ 34¾
    ^0⁰ ^1¹ ^2² ^3³ ^4⁴ ^5⁵ ^6⁶ ^7⁷ ^8⁸ ^9⁹";

impl Accent {
    pub(super) fn of_dead_key(keysym: u32) -> Option<Self> {
        ACCENTS.into_iter().find(|accent| accent.dead_key == keysym)
    }

    /// Returns the accent that `character` stands for after the Compose key.
    fn spelled(character: char) -> Option<Self> {
        let (_, dead_key) = SPELLINGS
            .into_iter()
            .find(|(spelling, _)| *spelling == character)?;
        Self::of_dead_key(dead_key)
    }
}

/// What one guest has begun to type. Each method that takes a key returns the text that it
/// completes.
#[derive(Default, PartialEq)]
pub(super) enum Composer {
    #[default]
    Idle,
    /// After dead keys.
    Accents(Vec<Accent>),
    /// After the Compose key, and perhaps the first of its two characters.
    Sequence(Option<char>),
}

impl Composer {
    /// Takes a dead key. One that is repeated, or is one too many, types the accents so far alone.
    pub(super) fn dead_key(&mut self, accent: Accent) -> String {
        match self {
            Self::Idle => {
                *self = Self::Accents(vec![accent]);
                String::new()
            }
            Self::Accents(accents) => {
                if accents.contains(&accent) || accents.len() >= MOST_ACCENTS {
                    let text = accents.iter().map(|accent| accent.alone).collect();
                    *self = Self::Idle;
                    return text;
                }
                accents.push(accent);
                String::new()
            }
            Self::Sequence(_) => self.character(accent.plain),
        }
    }

    /// Takes a character. Keys that make no one character together are typed as they were pressed,
    /// so that none is lost.
    pub(super) fn character(&mut self, character: char) -> String {
        match std::mem::take(self) {
            Self::Idle => character.into(),
            Self::Accents(accents) => after_accents(&accents, character),
            Self::Sequence(None) => {
                *self = Self::Sequence(Some(character));
                String::new()
            }
            Self::Sequence(Some(first)) => {
                let letter = composed(first, character).or_else(|| composed(character, first));
                match letter {
                    Some(letter) => letter.into(),
                    None => String::from_iter([first, character]),
                }
            }
        }
    }
}

/// Returns what `character` types after the dead keys of `accents`.
fn after_accents(accents: &[Accent], character: char) -> String {
    if character == ' ' {
        return accents.iter().map(|accent| accent.plain).collect();
    }
    if let Some(letter) = accented(character, accents) {
        return letter.into();
    }

    let mut text: String = accents.iter().map(|accent| accent.alone).collect();
    text.push(character);
    text
}

/// Returns `letter` with `accents`, if that is one character. The accent that was pressed last is
/// usually the nearest to the letter, but either order is taken.
fn accented(letter: char, accents: &[Accent]) -> Option<char> {
    let marks = accents.iter().map(|accent| accent.mark);
    let in_unicode = with_marks(letter, marks.clone().rev()).or_else(|| with_marks(letter, marks));
    match accents {
        [accent] => in_unicode.or_else(|| listed_pair(accent.plain, letter)),
        _ => in_unicode,
    }
}

/// Returns what two characters make, in this order, after the Compose key.
fn composed(first: char, second: char) -> Option<char> {
    if let Some(listed) = listed_pair(first, second) {
        return Some(listed);
    }
    let accent = Accent::spelled(first)?;
    with_marks(second, [accent.mark])
}

/// Returns the one character that Unicode has for `letter` with combining `marks`, if it has one.
fn with_marks(letter: char, marks: impl IntoIterator<Item = char>) -> Option<char> {
    let mut characters = std::iter::once(letter).chain(marks).nfc();
    match (characters.next(), characters.next()) {
        (Some(only), None) => Some(only),
        _ => None,
    }
}

/// Looks two characters up in [`PAIRS`].
fn listed_pair(first: char, second: char) -> Option<char> {
    PAIRS.split_whitespace().find_map(|entry| {
        let made = entry.strip_prefix(first)?.strip_prefix(second)?;
        made.chars().next()
    })
}
