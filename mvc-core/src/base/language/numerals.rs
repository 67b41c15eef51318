//! Turning a number as people write it into one that Rust reads.

use super::locale::{Grouping, Notation, is_digits, split_sign};

/// What may stand between groups of digits in any locale, since it is nobody's decimal sign.
const GAPS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];
/// What may stand between groups where no locale is set.
const NEUTRAL_GROUP_SIGNS: [char; 6] = [',', '.', ' ', '\u{a0}', '\u{202f}', '\''];
const MINUS_SIGN: char = '\u{2212}';

/// What a text is, as a number.
#[derive(Debug, PartialEq)]
pub(super) enum Numeral {
    /// A number, as Rust reads it.
    Plain(String),
    /// Such as "1,234" where no locale is set. This is its digits without the comma.
    Ambiguous(String),
    /// Digits with signs where the locale has none, such as "2.5" in German.
    Misplaced,
    /// Anything else, which is left to the type that it is meant for.
    Other,
}

/// Reading where no locale is set.
impl Numeral {
    /// Reads `text` if it can mean only one number.
    pub(super) fn read_neutral(text: &str) -> Self {
        let (sign, unsigned) = split_sign(text);

        // A whole number.
        if let Some(digits) = ungrouped(unsigned, &NEUTRAL_GROUP_SIGNS, 3) {
            let group_signs: Vec<_> = unsigned.matches(NEUTRAL_GROUP_SIGNS).collect();
            return match group_signs[..] {
                [] | ["."] => Self::Other,
                [","] => Self::Ambiguous(format!("{sign}{digits}")),
                _ => Self::Plain(format!("{sign}{digits}")),
            };
        }

        // A number with a fraction, which follows the last comma or point.
        if let Some(position) = unsigned.rfind([',', '.'])
            && let (whole, rest) = unsigned.split_at(position)
            && let (decimal_sign, fraction) = rest.split_at(1)
            && !whole.contains(decimal_sign)
            && let Some(digits) = ungrouped(whole, &NEUTRAL_GROUP_SIGNS, 3)
        {
            return Self::checked(format!("{sign}{digits}.{fraction}")).unwrap_or(Self::Other);
        }
        Self::Other
    }

    /// Returns `plain` as a numeral, if Rust does read it.
    fn checked(plain: String) -> Option<Self> {
        plain.parse::<f64>().is_ok().then_some(Self::Plain(plain))
    }
}

/// Reading in a locale.
impl Numeral {
    /// Reads `text` as `notation` has it. A group sign must be where a group ends.
    pub(super) fn read(text: &str, notation: Notation) -> Self {
        let text = text.replace(MINUS_SIGN, "-");
        let (sign, unsigned) = split_sign(&text);
        let (mantissa, exponent) =
            unsigned.split_at(unsigned.find(['e', 'E']).unwrap_or(unsigned.len()));
        if let Some(mantissa) = notation.plain_mantissa(mantissa) {
            return Self::checked(format!("{sign}{mantissa}{exponent}")).unwrap_or(Self::Other);
        }

        let is_sign = |character| notation.is_sign(character);
        let digits = mantissa.replace(is_sign, "");
        if !digits.is_empty() && is_digits(&digits) {
            Self::Misplaced
        } else {
            Self::Other
        }
    }
}

impl Notation {
    fn is_sign(self, character: char) -> bool {
        [',', '.', self.group_sign].contains(&character) || GAPS.contains(&character)
    }

    /// Returns a number that has no plus, minus or exponent as Rust writes it.
    fn plain_mantissa(self, text: &str) -> Option<String> {
        match self.split_fraction(text) {
            Some((whole, fraction)) if is_digits(fraction) => {
                Some(format!("{}.{fraction}", self.plain_whole(whole)?))
            }
            Some(_) => None,
            None => self.plain_whole(text),
        }
    }

    /// Returns what is before and after the decimal sign.
    ///
    /// Where groups are marked by neither comma nor point, both serve, since a keypad may have only
    /// the other one. But not in "1.234", which many write for a whole number.
    fn split_fraction(self, text: &str) -> Option<(&str, &str)> {
        let other_sign = if self.decimal_sign == '.' { ',' } else { '.' };
        let is_other_decimal =
            || other_sign != self.group_sign && ungrouped(text, &[other_sign], 3).is_none();
        text.split_once(self.decimal_sign)
            .or_else(|| text.split_once(other_sign).filter(|_| is_other_decimal()))
    }

    fn plain_whole(self, text: &str) -> Option<String> {
        let group_signs = [&GAPS[..], &[self.group_sign]].concat();
        match ungrouped(text, &group_signs, 3) {
            None if self.grouping == Grouping::TwosAndThree => ungrouped(text, &group_signs, 2),
            digits => digits,
        }
    }
}

/// Returns the digits of a whole number that has no groups, or one kind of sign between them. The
/// last group has three digits, and those before it have `size`.
fn ungrouped(text: &str, group_signs: &[char], size: usize) -> Option<String> {
    let Some(sign) = text.chars().find(|sign| group_signs.contains(sign)) else {
        return is_digits(text).then(|| text.into());
    };

    let mut groups = text.split(sign);
    let first = groups.next()?;
    let last = groups.next_back()?;
    let starts_well = (1..=size).contains(&first.len()) && !first.starts_with('0');
    let goes_on_well = groups.all(|group| group.len() == size) && last.len() == 3;
    let digits = text.replace(sign, "");
    (starts_well && goes_on_well && is_digits(&digits)).then_some(digits)
}
