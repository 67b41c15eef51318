//! The order in which people expect names: `a2` before `A10`, and `é` beside `e`.

/// Returns a string by which `name` sorts. Case and common accents do not count, and a run of
/// digits goes by its value.
pub(super) fn sort_key(name: &str) -> String {
    let mut key = String::with_capacity(name.len());
    let mut rest = name;
    while let Some(first) = rest.chars().next() {
        let digit_count = rest.bytes().take_while(u8::is_ascii_digit).count();
        if digit_count > 0 {
            push_number(&mut key, &rest[..digit_count]);
        } else {
            key.extend(first.to_lowercase().filter_map(without_accent));
        }
        rest = &rest[digit_count.max(first.len_utf8())..];
    }
    key
}

/// Adds a number as a zero, its length and its digits, so that a longer number comes later.
fn push_number(key: &mut String, digits: &str) {
    let digits = digits.trim_start_matches('0');
    let length = u8::try_from(digits.len()).unwrap_or(u8::MAX);
    key.push('0');
    key.push(char::from(length));
    key.push_str(digits);
}

/// Returns the plain letter under a small Latin one, or `None` for an accent on its own.
fn without_accent(letter: char) -> Option<char> {
    Some(match letter {
        '\u{300}'..='\u{36f}' => return None,
        'à'..='æ' | 'ā'..='ą' => 'a',
        'ç' | 'ć'..='č' => 'c',
        'ď'..='đ' => 'd',
        'è'..='ë' | 'ē'..='ě' => 'e',
        'ĝ'..='ģ' => 'g',
        'ì'..='ï' | 'ĩ'..='ı' => 'i',
        'ĺ'..='ł' => 'l',
        'ñ' | 'ń'..='ň' => 'n',
        'ò'..='ö' | 'ø' | 'ō'..='œ' => 'o',
        'ŕ'..='ř' => 'r',
        'ß' | 'ś'..='š' => 's',
        'ţ'..='ŧ' => 't',
        'ù'..='ü' | 'ũ'..='ų' => 'u',
        'ý' | 'ÿ' => 'y',
        'ź'..='ž' => 'z',
        other => other,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_sort_as_people_expect() {
        let sorted = [
            "2",
            "010",
            "99999999999999999999999",
            "a",
            "a.txt",
            "a2",
            "A10",
            "a10b",
            "Äpfel",
            "b",
            "e\u{301}a",
            "eb",
            "Zebra",
        ];
        assert!(sorted.is_sorted_by(|a, b| sort_key(a) < sort_key(b)));
    }
}
