//! Telling the kind of a picture from its first bytes.

use std::fmt::Display;

use super::PictureError;

/// How far into a file the tag `svg` is looked for. Comments and a DTD can come before it.
const SVG_SEARCH_LENGTH: usize = 256 * 1024;

/// A kind of file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Format {
    Png,
    Jpeg,
    Svg,
}

impl Format {
    pub fn of(bytes: &[u8]) -> Result<Self, PictureError> {
        if bytes.starts_with(b"\x89PNG") {
            Ok(Self::Png)
        } else if bytes.starts_with(b"\xff\xd8\xff") {
            Ok(Self::Jpeg)
        } else if is_svg(bytes) {
            Ok(Self::Svg)
        } else {
            Err(PictureError::UnknownKind)
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Png => "PNG",
            Self::Jpeg => "JPEG",
            Self::Svg => "SVG",
        }
    }

    pub fn media_type(self) -> &'static str {
        match self {
            Self::Png => "image/png",
            Self::Jpeg => "image/jpeg",
            Self::Svg => "image/svg+xml",
        }
    }

    pub fn broken(self, reason: impl Display) -> PictureError {
        let reason = reason.to_string();
        PictureError::Broken {
            kind: self.name(),
            reason: reason.trim_matches(['"', '\n']).into(),
        }
    }

    #[cfg(not(all(feature = "jpeg", feature = "svg")))]
    pub fn needs_feature(self, feature: &'static str) -> PictureError {
        let kind = self.name();
        PictureError::FeatureOff { kind, feature }
    }
}

/// Returns whether `bytes` start as XML does, and have the tag `svg` and no `html` before it.
fn is_svg(bytes: &[u8]) -> bool {
    // Keeping only ASCII drops any byte order mark, and makes UTF-16 read as UTF-8 does.
    let start: String = bytes
        .iter()
        .take(SVG_SEARCH_LENGTH)
        .filter(|byte| byte.is_ascii() && **byte != 0)
        .map(|&byte| char::from(byte))
        .collect();
    let tag = start.find("<svg").or_else(|| start.find(":svg"));
    start.trim_start().starts_with('<') && tag.is_some_and(|tag| !start[..tag].contains("<html"))
}
