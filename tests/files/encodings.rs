//! `TextEncoding` and `LineEnd`, as a program with its own rules for files uses them.

use smalltalk_mvc::tools::{LineEnd, TextEncoding, UnencodableChar};

fn named(name: &str) -> TextEncoding {
    TextEncoding::from_name(name).unwrap()
}

#[test]
fn an_encoding_is_found_by_the_name_that_it_displays() {
    for encoding in [
        TextEncoding::UTF_8,
        TextEncoding::UTF_16LE,
        TextEncoding::UTF_16BE,
        TextEncoding::WINDOWS_1252,
        TextEncoding::LATIN_1,
        TextEncoding::ISO_8859_15,
        TextEncoding::MAC_ROMAN,
        named("sjis"),
    ] {
        assert_eq!(named(&encoding.to_string()), encoding);
    }
    assert_eq!(TextEncoding::from_name("morse"), None);
}

#[test]
fn a_byte_order_mark_is_left_out_of_the_text_and_put_back() {
    let samples: [&[u8]; 3] = [b"\xef\xbb\xbfa", b"\xff\xfea\0", b"\xfe\xff\0a"];
    for bytes in samples {
        let encoding = TextEncoding::from_byte_order_mark(bytes).unwrap();
        assert_eq!(encoding.decode(bytes).unwrap(), "a");
        assert_eq!(encoding.encode("a").unwrap(), bytes);
        assert!(!encoding.is_ascii_compatible());

        let unmarked = named(&encoding.to_string());
        assert_eq!(unmarked.decode(bytes).unwrap(), "\u{feff}a");
    }
}

#[test]
fn a_character_that_would_not_read_back_is_refused() {
    for (name, text, missing) in [
        ("latin1", "é€", '€'),
        ("windows-1252", "€日", '日'),
        ("shift_jis", "日¥", '¥'),
    ] {
        assert_eq!(named(name).encode(text), Err(UnencodableChar(missing)));
    }
}

#[test]
fn each_character_is_given_with_its_bytes() {
    // The middle two bytes are a letter and its accent, and the last is half of a character.
    let bytes = b"a\x88\x62\xa4";
    let big5 = named("big5");
    let found: Vec<_> = big5.char_ranges(bytes).collect();
    let expected = [
        (0..1, 'a'),
        (1..3, 'Ê'),
        (3..3, '\u{304}'),
        (3..4, '\u{fffd}'),
    ];
    assert_eq!(found, expected);
    assert_eq!(big5.decode_lossy(bytes), "aÊ\u{304}\u{fffd}");
    assert_eq!(big5.decode(bytes), None);
    assert!(!big5.is_reversible());
}

#[test]
fn mixed_line_ends_are_found_and_converted() {
    let text = "é\r\r\nb\n\rc";
    let found: Vec<_> = LineEnd::find_all(text).collect();
    let expected = [
        (2, LineEnd::Cr),
        (3, LineEnd::CrLf),
        (6, LineEnd::Lf),
        (7, LineEnd::Cr),
    ];
    assert_eq!(found, expected);
    assert_eq!(LineEnd::Lf.convert(text), "é\n\nb\n\nc");
    assert_eq!(LineEnd::CrLf.convert(text), "é\r\n\r\nb\r\n\r\nc");
}
