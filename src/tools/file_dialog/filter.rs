//! The kinds of file that a listing can be narrowed to.

/// The extension that stands for any.
const ANY: &str = "*";

/// A kind of file, known by its extensions.
#[derive(Clone, Debug)]
pub(super) struct Filter {
    pub name: String,
    pub extensions: Vec<String>,
}

impl Filter {
    /// Returns whether a file called `name` is of this kind. Case does not count, and an extension
    /// can have several parts, as `tar.gz` does.
    pub(super) fn matches(&self, name: &str) -> bool {
        let mut endings = name.match_indices('.').map(|(dot, _)| &name[dot + 1..]);
        self.has_extension(ANY) || endings.any(|ending| self.has_extension(ending))
    }

    /// Returns whether files that end in `extension` are of this kind.
    pub(super) fn has_extension(&self, extension: &str) -> bool {
        self.extensions
            .iter()
            .any(|own| own == ANY || own.eq_ignore_ascii_case(extension))
    }

    pub(super) fn first_extension(&self) -> Option<&str> {
        self.extensions.first().map(String::as_str)
    }
}
