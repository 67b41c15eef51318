//! Finds the ends of the tokens that a regular expression cannot match, or only slowly. `logos`
//! calls each `rest_of` function once it has taken the start of such a token.

use memchr::{memchr, memchr2};

use super::{Kind, Lexer};

fn is_name_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii()
}

/// Takes the letters and digits that come next.
fn take_word(lexer: &mut Lexer<'_>) {
    let rest = lexer.remainder().iter();
    lexer.bump(rest.take_while(|&&byte| is_name_byte(byte)).count());
}

/// Takes a fraction and an exponent. The dots of `1..2`, `1.max(2)` and `pair.0.1` are left.
pub(super) fn rest_of_number(lexer: &mut Lexer<'_>) {
    let before = &lexer.source()[..lexer.span().start];
    if before.ends_with(b".") && !before.ends_with(b"..") {
        return;
    }
    match lexer.remainder() {
        [b'.', b'0'..=b'9', ..] => {
            lexer.bump(1);
            take_word(lexer);
        }
        [b'.', next, ..] if *next == b'.' || is_name_byte(*next) => {}
        [b'.', ..] => lexer.bump(1),
        _ => {}
    }
    if matches!(lexer.slice(), [.., b'e' | b'E'])
        && matches!(lexer.remainder(), [b'+' | b'-', b'0'..=b'9', ..])
        && !lexer.slice().starts_with(b"0x")
    {
        lexer.bump(1);
        take_word(lexer);
    }
}

/// Takes the rest of the text, as a token of `kind`.
fn take_all(lexer: &mut Lexer<'_>, kind: Kind) -> Kind {
    lexer.bump(lexer.remainder().len());
    kind
}

/// Takes a string through its closing quote, past any escapes.
pub(super) fn rest_of_string(lexer: &mut Lexer<'_>) -> Kind {
    while let Some(offset) = memchr2(b'"', b'\\', lexer.remainder()) {
        match lexer.remainder()[offset..] {
            [b'"', ..] => {
                lexer.bump(offset + 1);
                return Kind::String;
            }
            [_, _, ..] => lexer.bump(offset + 2),
            _ => break,
        }
    }
    take_all(lexer, Kind::UnclosedString)
}

/// Takes a raw string through the first quote that has as many `#` after it as it opened with.
pub(super) fn rest_of_raw_string(lexer: &mut Lexer<'_>) -> Kind {
    let count_hashes = |bytes: &[u8]| bytes.iter().take_while(|&&byte| byte == b'#').count();
    let prefix_length = if lexer.slice()[0] == b'r' { 1 } else { 2 };
    let hashes = count_hashes(&lexer.slice()[prefix_length..]);
    while let Some(offset) = memchr(b'"', lexer.remainder()) {
        lexer.bump(offset + 1);
        if count_hashes(lexer.remainder()) >= hashes {
            lexer.bump(hashes);
            return Kind::String;
        }
    }
    take_all(lexer, Kind::UnclosedString)
}

/// Tells `'a'` from `'a` by whether a quote comes after one character or one escape.
pub(super) fn rest_of_character_or_lifetime(lexer: &mut Lexer<'_>) -> Kind {
    /// The most bytes that can follow `\u`, up to the closing quote.
    const LONGEST_ESCAPE: usize = 16;

    let rest = lexer.remainder();
    let length = match rest {
        [b'\\', _, escape @ ..] => {
            let mut bytes = escape.iter().take(LONGEST_ESCAPE);
            bytes.position(|&byte| byte == b'\'').map(|end| end + 2)
        }
        // The first byte of a character in UTF-8 tells its length.
        [first, ..] => Some(first.leading_ones().max(1) as usize),
        [] => None,
    };
    if let Some(length) = length
        && rest.get(length) == Some(&b'\'')
    {
        lexer.bump(length + 1);
        return Kind::String;
    }

    if !rest.first().is_some_and(|&byte| is_name_byte(byte)) {
        return Kind::Unknown;
    }
    if rest.starts_with(b"r#") {
        lexer.bump(2);
    }
    take_word(lexer);
    Kind::Lifetime
}

/// Takes the rest of the line, without its line end. `///` is a doc comment, and `////` is not.
pub(super) fn rest_of_line_comment(lexer: &mut Lexer<'_>) -> Kind {
    let rest = lexer.remainder();
    let line = &rest[..memchr(lexer.extras.0, rest).unwrap_or(rest.len())];
    lexer.bump(line.strip_suffix(b"\r").unwrap_or(line).len());
    if line.starts_with(b"/") && !line.starts_with(b"//") {
        Kind::DocComment
    } else {
        Kind::Comment
    }
}

/// Takes a comment and those nested in it. `/**` opens a doc comment, and `/***` does not.
pub(super) fn rest_of_block_comment(lexer: &mut Lexer<'_>) -> Kind {
    let kind = match lexer.remainder() {
        [b'*', next, ..] if !matches!(next, b'*' | b'/') => Kind::DocComment,
        _ => Kind::Comment,
    };
    let mut depth = 1_usize;
    while depth > 0 {
        let Some(offset) = memchr2(b'*', b'/', lexer.remainder()) else {
            return take_all(lexer, Kind::UnclosedComment);
        };
        lexer.bump(offset);
        match lexer.remainder() {
            [b'/', b'*', ..] => depth += 1,
            [b'*', b'/', ..] => depth -= 1,
            _ => {
                lexer.bump(1);
                continue;
            }
        }
        lexer.bump(2);
    }
    kind
}
