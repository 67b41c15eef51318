//! Where a new method is to go, and the file as it would be with the method there.

use std::fmt;
use std::sync::Arc;

use super::smalltalk::writing::{self, dolphin, filetree};
use super::{
    Class, EditError, FileChange, Format, Language, Method, MethodId, SourceFile, SyntaxError, rust,
};

/// The place for a method that is still to be written: a file, a side of a class, and a protocol.
#[derive(Clone, Debug)]
pub struct Destination {
    /// The file to add to. In `FileTree` it is another file of the same class.
    pub(super) file: Arc<SourceFile>,
    /// The name of the class or the type. It is empty for a free function.
    pub(super) class: String,
    pub(super) is_class_side: bool,
    /// If it is empty, the method gets whatever its dialect gives one that is not classified.
    pub(super) protocol: String,
    /// All the categories of a Dolphin method that is being restored.
    pub(super) categories: Vec<String>,
    /// The `#[cfg]`s that were around a Rust function that is being restored.
    pub(super) conditions: Option<String>,
    pub(super) anchor: Anchor,
}

/// What a [`Destination`] was made from.
#[derive(Clone, Debug)]
pub(super) enum Anchor {
    Beside(Method),
    InClass(Class),
    /// What the journal says of a method that has gone.
    Recorded(MethodId),
}

/// Making.
impl Destination {
    /// Returns the one in the same file, class and protocol as `method`. In Rust it is in the same
    /// block.
    pub fn beside(method: &Method) -> Self {
        Self {
            file: method.file().clone(),
            class: method.class().into(),
            is_class_side: method.is_class_side(),
            protocol: method.protocol().into(),
            categories: Vec::new(),
            conditions: None,
            anchor: Anchor::Beside(method.clone()),
        }
    }

    /// Returns the one for a side of `class`, which need have no methods yet. Where its format
    /// keeps methods apart from the definition, as `FileTree` and a Dolphin `.pax` do, they go
    /// there.
    pub fn in_class(class: &Class, is_class_side: bool) -> Self {
        Self {
            file: dolphin::class_file_beside(class).unwrap_or_else(|| class.file().clone()),
            class: class.name().into(),
            is_class_side,
            protocol: String::new(),
            categories: Vec::new(),
            conditions: None,
            anchor: Anchor::InClass(class.clone()),
        }
    }

    /// Returns the one in `file` for a method that was known as `id`, and has been removed.
    pub fn as_recorded(
        file: Arc<SourceFile>,
        id: &MethodId,
        protocol: &str,
        categories: &[String],
        conditions: Option<&str>,
    ) -> Self {
        let class_of_metaclass = id.owner.strip_suffix(" class");
        Self {
            file,
            class: class_of_metaclass.unwrap_or(&id.owner).into(),
            is_class_side: class_of_metaclass.is_some(),
            protocol: protocol.into(),
            categories: categories.into(),
            conditions: conditions.map(String::from),
            anchor: Anchor::Recorded(id.clone()),
        }
    }

    /// Returns this one with another protocol.
    #[must_use]
    pub fn in_protocol(self, name: &str) -> Self {
        Self {
            protocol: name.trim().into(),
            ..self
        }
    }
}

/// Asking.
impl Destination {
    /// Returns the file that is added to. In `FileTree` it is another file of the same class.
    pub fn file(&self) -> &Arc<SourceFile> {
        &self.file
    }

    /// Returns the language that the method is to be in.
    pub fn language(&self) -> Language {
        self.file.language
    }

    /// Returns a text for the user to start from.
    pub fn template(&self) -> String {
        let has_self = !self.class.is_empty() && !self.is_class_side;
        let template = match self.language() {
            Language::Rust if has_self => "fn new_method(&self) {\n    todo!()\n}",
            Language::Rust => "fn new_function() {\n    todo!()\n}",
            _ => "newMethod\n\t\"Say what it does.\"\n\n\t^self",
        };
        template.into()
    }

    /// Checks the syntax of `text` as a new method.
    pub fn check(&self, text: &str) -> Result<(), SyntaxError> {
        self.file.format.check_storable(text, "")?;
        self.language().check(text)
    }

    /// Returns whether the method is one that comes back. Its text is then taken as it is.
    pub(super) fn is_for_restore(&self) -> bool {
        matches!(self.anchor, Anchor::Recorded(_))
    }

    /// Returns the owner that the method will have, as [`Method::owner`] gives it.
    pub(super) fn owner(&self) -> String {
        if self.is_class_side && self.language() != Language::Rust {
            format!("{} class", self.class)
        } else {
            self.class.clone()
        }
    }
}

/// Adding.
impl Destination {
    /// Works out the change that adds `text`, and makes sure that all else reads as before. Returns
    /// it with the new method.
    pub fn add(&self, text: &str) -> Result<(FileChange, Method), EditError> {
        // A method that comes back may be in a dialect that the check does not know.
        if !self.is_for_restore() {
            self.check(text)?;
        }
        let selector = self.language().analyse(text).selector;
        let selector = selector.ok_or(EditError::NoSelector)?;
        let keeps_blanks = self.is_for_restore() || self.language() == Language::Rust;
        let text = if keeps_blanks { text } else { text.trim() };
        if self.file.format == Format::FileTree {
            return filetree::add(self, &selector, text);
        }

        let method = if self.file.format == Format::Rust {
            rust::writing::add(self, &selector, text)?
        } else {
            writing::add(self, &selector, text)?
        };
        let change = FileChange {
            old: Some(self.file.clone()),
            new: Some(method.file().clone()),
        };
        Ok((change, method))
    }
}

/// Shows the class and the protocol, or the file for a free function.
impl fmt::Display for Destination {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.class.is_empty() {
            write!(f, "{}", self.file.path().display())
        } else if self.protocol.is_empty() {
            f.write_str(&self.owner())
        } else {
            write!(f, "{} ({})", self.owner(), self.protocol)
        }
    }
}
