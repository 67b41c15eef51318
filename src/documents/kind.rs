//! [`DocumentKind`], which is all that an application says about its documents.

use std::fmt::{self, Display};
use std::rc::Rc;
use std::sync::Arc;

use mvc_views::TopView;

use super::codec::Codec;
use super::{Document, DocumentValue, Written};

const DEFAULT_MAX_SIZE: u64 = 64 << 20;

type WindowFiller<V> = dyn Fn(TopView<'_>, Document<V>);

/// One kind of document: its name, how it is read and written, and what its window holds.
///
/// Make it with [`text`](Self::text), [`bytes`](Self::bytes) or, with the cargo feature `serde`,
/// `json`. Give it a [`window`](Self::window), and then [`start`](Self::start) it.
///
/// The reader must take whatever the writer gives, since unsaved work is kept aside with them too.
/// Either may be called on another thread. The user is shown an error or a panic in either.
#[derive(Clone)]
#[must_use]
pub struct DocumentKind<V> {
    pub(super) name: String,
    pub(super) extension: String,
    pub(super) codec: Codec<V>,
    pub(super) first_value: Option<Rc<V>>,
    pub(super) starts_missing_files: bool,
    pub(super) fill_window: Rc<WindowFiller<V>>,
}

impl<V: DocumentValue> DocumentKind<V> {
    /// A kind whose files are text. `name` is for the file dialog, and `extension` has no dot.
    ///
    /// `read` and `write` deal in a string with LF line ends. A file keeps its own encoding,
    /// byte-order mark and line ends, as a [`TextFile`](crate::tools::TextFile) does.
    pub fn text<E: Display, W: Written<String>>(
        name: impl Into<String>,
        extension: impl Into<String>,
        read: impl Fn(&str) -> Result<V, E> + Send + Sync + 'static,
        write: impl Fn(&V) -> W + Send + Sync + 'static,
    ) -> Self {
        let mut kind = Self::bytes(
            name,
            extension,
            move |bytes| read(&String::from_utf8_lossy(bytes)),
            move |value| write(value).into_result().map(String::into_bytes),
        );
        kind.codec.is_text = true;
        kind
    }

    /// A kind whose files are any bytes. `name` is for the file dialog, and `extension` has no dot.
    pub fn bytes<E: Display, W: Written<Vec<u8>>>(
        name: impl Into<String>,
        extension: impl Into<String>,
        read: impl Fn(&[u8]) -> Result<V, E> + Send + Sync + 'static,
        write: impl Fn(&V) -> W + Send + Sync + 'static,
    ) -> Self {
        let codec = Codec {
            reader: Arc::new(move |bytes| read(bytes).map_err(|error| error.to_string())),
            writer: Arc::new(move |value| write(value).into_result()),
            is_text: false,
            max_size: DEFAULT_MAX_SIZE,
        };
        Self {
            name: name.into(),
            extension: extension.into().trim_start_matches('.').into(),
            codec,
            first_value: None,
            starts_missing_files: false,
            fill_window: Rc::new(|_, _| {}),
        }
    }

    /// A kind whose files are the JSON that serde makes of the value. A value that could not be
    /// read back, such as one with an infinite number, is not saved.
    #[cfg(feature = "serde")]
    pub fn json(name: impl Into<String>, extension: impl Into<String>) -> Self
    where
        V: serde::Serialize + serde::de::DeserializeOwned,
    {
        let write = |value: &V| -> serde_json::Result<String> {
            let text = serde_json::to_string_pretty(value)?;
            serde_json::from_str::<V>(&text)?;
            Ok(text + "\n")
        };
        Self::text(name, extension, |text| serde_json::from_str(text), write)
    }

    /// Sets what fills each window of a document. It is given a top view on the document's value,
    /// which has its title and is opened afterwards.
    pub fn window(self, fill: impl Fn(TopView<'_>, Document<V>) + 'static) -> Self {
        Self {
            fill_window: Rc::new(fill),
            ..self
        }
    }

    /// Sets what the first window shows when the program is started with no file, such as a sample.
    /// *New* still gives the default value.
    pub fn starting_with(self, value: V) -> Self {
        Self {
            first_value: Some(Rc::new(value)),
            ..self
        }
    }

    /// Has a file that the command line names, and that is not there, started as the default value.
    /// It is made when it is first saved. Without this the user is told that it is missing, as they
    /// still are if its folder is missing too.
    pub fn starting_missing_files(mut self) -> Self {
        self.starts_missing_files = true;
        self
    }

    /// Sets the size of the largest file that is opened or saved, in bytes. By default it is
    /// 64 MiB.
    pub fn max_size(mut self, bytes: u64) -> Self {
        self.codec.max_size = bytes;
        self
    }

    /// Returns what tells this kind from the program's others, in the names of the files that are
    /// kept for it. That is made of the extension, since the name may be translated.
    pub(super) fn tag(&self) -> String {
        self.extension
            .replace(|letter: char| !letter.is_alphanumeric(), "_")
    }
}

impl<V> fmt::Debug for DocumentKind<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("DocumentKind")
            .field("name", &self.name)
            .field("extension", &self.extension)
            .finish_non_exhaustive()
    }
}
