//! From the bytes of an SVG file to its XML tree.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use roxmltree::{Document, Error, ParsingOptions};
use rustc_hash::FxHashSet;

use super::{MAX_BYTES, too_complex};
use crate::picture::{Format, PictureError};

const MOST_ENTITIES: usize = 100;
/// Elements, comments and the runs of text between them.
const MOST_NODES: u32 = 500_000;

/// Returns the text of a file, in the encoding that its first bytes show or that it declares.
pub(super) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, PictureError> {
    let encoding = match bytes {
        [0, _, ..] => UTF_16BE,
        [_, 0, ..] => UTF_16LE,
        // An editor that saves as UTF-8 leaves the declaration as it was.
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => declared_encoding(bytes).unwrap_or(WINDOWS_1252),
    };
    // A byte order mark overrides that encoding.
    let (text, encoding, has_errors) = encoding.decode(bytes);
    if has_errors {
        return Err(Format::Svg.broken(format!("its text is not {}", encoding.name())));
    }
    Ok(text)
}

/// Returns the encoding that `<?xml .. encoding=".."?>` names, unless that is UTF-8 or UTF-16.
fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.split(|&byte| byte == b'>').next()?;
    let (_, rest) = str::from_utf8(declaration).ok()?.split_once("encoding")?;
    let encoding = Encoding::for_label(first_quoted(rest)?.as_bytes())?;
    (encoding.output_encoding() != UTF_8).then_some(encoding)
}

/// Returns what is between the first pair of quotation marks in `text`.
fn first_quoted(text: &str) -> Option<&str> {
    let (quote, rest) = text[text.find(['"', '\''])?..].split_at(1);
    Some(rest.split_once(quote)?.0)
}

/// Parses `text` as XML. An entity that is in another file is not read.
pub(super) fn parse(text: &str) -> Result<Document<'_>, PictureError> {
    check_entities(text)?;
    check_attributes(text)?;
    let options = ParsingOptions {
        allow_dtd: true,
        nodes_limit: MOST_NODES,
        ..ParsingOptions::default()
    };
    Document::parse_with_options(text.trim_start(), options).map_err(|error| match error {
        Error::NodesLimitReached => super::expansion::too_many_elements(),
        error => Format::Svg.broken(error),
    })
}

/// Refuses entities that could expand to more than a file may hold. They cannot all be refused,
/// since Adobe Illustrator writes a few.
fn check_entities(text: &str) -> Result<(), PictureError> {
    const DECLARATION: &str = "<!ENTITY";

    let mut longest = 0;
    for (count, (start, _)) in text.match_indices(DECLARATION).enumerate() {
        let value = first_quoted(&text[start..]).unwrap_or_default();
        if count >= MOST_ENTITIES || value.contains('&') {
            return Err(too_complex(
                "it has over 100 entities, or one within another",
            ));
        }
        longest = longest.max(value.len());
    }
    if longest.saturating_mul(text.matches('&').count()) > MAX_BYTES {
        return Err(too_complex("its entities could expand to over 16 MB"));
    }
    Ok(())
}

/// Refuses so many attributes or namespaces that the parser would take long over them. It compares
/// each attribute of a tag with every other, and likewise the namespaces wherever one is declared.
fn check_attributes(text: &str) -> Result<(), PictureError> {
    const MOST_COMPARISONS: u64 = 100_000_000;

    let pairs_among = |count: usize| (count as u64).pow(2);
    let mut comparisons = 0;
    for tag in text.split('<') {
        comparisons += pairs_among(tag.matches('=').count());
    }
    let mut prefixes = FxHashSet::default();
    for declaration in text.split("xmlns").skip(1) {
        prefixes.insert(declaration.split('=').next());
        comparisons = comparisons.saturating_add(pairs_among(prefixes.len()));
    }
    if comparisons > MOST_COMPARISONS {
        return Err(too_complex(
            "its tags have too many attributes or namespaces",
        ));
    }
    Ok(())
}
