//! Why a picture is refused.

/// Why a [`Picture`](super::Picture) could not be read. Its text is fit to show to the user.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum PictureError {
    /// The file could not be opened or read.
    #[error("the file cannot be read: {0}")]
    Io(#[from] std::io::Error),
    /// The bytes are of no kind that a picture can be.
    #[error("this is not a PNG, JPEG or SVG picture")]
    UnknownKind,
    /// The program was built without the cargo feature for this kind.
    #[error(
        "this program cannot read {kind} pictures: it needs smalltalk-mvc's feature `{feature}`"
    )]
    FeatureOff {
        /// `JPEG` or `SVG`.
        kind: &'static str,
        /// `jpeg` or `svg`.
        feature: &'static str,
    },
    /// The file is damaged or cut short.
    #[error("the {kind} picture is broken or incomplete: {reason}")]
    Broken {
        /// `PNG`, `JPEG` or `SVG`.
        kind: &'static str,
        /// What the decoder found.
        reason: String,
    },
    /// The file is over a limit, which the text states.
    #[error("the picture is too large: {0}")]
    TooLarge(String),
}

impl PictureError {
    pub(super) fn too_many_bytes(length: u64, limit: usize) -> Self {
        const MEGABYTE: u64 = 1_000_000;
        Self::TooLarge(format!(
            "its file has {} MB, and the most is {} MB",
            length.div_ceil(MEGABYTE),
            limit as u64 / MEGABYTE
        ))
    }
}
