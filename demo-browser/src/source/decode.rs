//! From bytes to text.

use std::borrow::Cow;

use encoding_rs::{Encoding, ISO_8859_15, MACINTOSH, UTF_8};

/// Follows a byte-order mark, else takes UTF-8 if it is valid, else one byte for each character.
pub(super) fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let (encoding, mark_length) = Encoding::for_bom(bytes).unwrap_or((UTF_8, 0));
    let bytes = &bytes[mark_length..];
    if encoding != UTF_8 {
        return encoding.decode_without_bom_handling(bytes).0;
    }
    str::from_utf8(bytes).map_or_else(|_| decode_single_bytes(bytes), Cow::Borrowed)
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
