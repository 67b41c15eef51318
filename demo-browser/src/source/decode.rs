//! From bytes to text.

use std::borrow::Cow;

use encoding_rs::{Encoding, ISO_8859_15, MACINTOSH};

/// A file's text, and any reason to doubt it.
pub(super) struct Decoded<'a> {
    pub text: Cow<'a, str>,
    pub doubt: Option<&'static str>,
}

/// Follows a byte-order mark, else takes UTF-8 if it is valid, else one byte for each character.
pub(super) fn decode(bytes: &[u8]) -> Decoded<'_> {
    if let Some((encoding, mark_length)) = Encoding::for_bom(bytes) {
        let (text, had_errors) = encoding.decode_without_bom_handling(&bytes[mark_length..]);
        return Decoded {
            text,
            doubt: had_errors.then_some("some bytes do not fit the encoding that its byte-order mark names"),
        };
    }
    match str::from_utf8(bytes) {
        Ok(text) => Decoded { text: text.into(), doubt: None },
        Err(_) => {
            let doubt =
                is_mostly_utf8(bytes).then_some("it looks like UTF-8 with stray bytes, so accented names may be wrong");
            Decoded { text: decode_single_bytes(bytes), doubt }
        }
    }
}

fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let sound: usize = bytes.utf8_chunks().map(|chunk| chunk.valid().chars().filter(|c| !c.is_ascii()).count()).sum();
    sound >= bytes.utf8_chunks().map(|chunk| chunk.invalid().len()).sum()
}

/// No file names its code page, but the header names the system that wrote it.
fn decode_single_bytes(bytes: &[u8]) -> Cow<'_, str> {
    if bytes.starts_with(b"'From Squeak") {
        MACINTOSH.decode_without_bom_handling(bytes).0
    } else if bytes.starts_with(b"'From Cuis") {
        ISO_8859_15.decode_without_bom_handling(bytes).0
    } else {
        encoding_rs::mem::decode_latin1(bytes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stray_byte_in_utf8_raises_a_doubt_and_plain_latin1_does_not() {
        assert!(decode(b"gr\xc3\xb6\xc3\x9fe \xff").doubt.is_some() && decode(b"\xef\xbb\xbf\xff").doubt.is_some());
        let latin1 = decode(b"gr\xf6\xdfe");
        assert_eq!((&*latin1.text, latin1.doubt), ("größe", None));
    }
}
