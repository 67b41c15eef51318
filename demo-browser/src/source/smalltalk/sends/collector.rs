//! What the parser of a method reports to.

use std::ops::Range;

use crate::source::analysis::fingerprint;
use crate::source::{Analysis, Reference, SyntaxRole};

/// How a method refers to a selector.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::source::smalltalk) enum Usage {
    Message,
    Symbol,
}

/// Receives what the parser finds. By default each method does nothing, so a collector overrides
/// only those that it needs.
pub(in crate::source::smalltalk) trait Collector {
    /// Receives a part of the text that a pane colours.
    fn add_role(&mut self, _range: Range<usize>, _role: SyntaxRole) {}

    /// Receives a selector that is sent or quoted, and where each of its keywords is.
    fn add_reference(&mut self, _name: &str, _parts: &[Range<usize>], _usage: Usage) {}

    /// Receives a use of a variable, a global or a class.
    fn add_name(&mut self, _range: Range<usize>) {}

    /// Receives an argument or a temporary, which lasts until the innermost bracket closes. By
    /// default it counts as a use of that name.
    fn declare(&mut self, range: Range<usize>) {
        self.add_name(range);
    }

    /// Is called at each bracket that opens code.
    fn open_bracket(&mut self) {}

    /// Is called at each closing bracket, even one that closes nothing.
    fn close_bracket(&mut self) {}
}

/// Keeps only the fingerprint of each reference.
impl Collector for Vec<u64> {
    fn add_reference(&mut self, name: &str, _parts: &[Range<usize>], _usage: Usage) {
        self.push(fingerprint(name));
    }
}

impl Collector for Analysis {
    fn add_role(&mut self, range: Range<usize>, role: SyntaxRole) {
        self.roles.push((range, role));
    }

    fn add_name(&mut self, range: Range<usize>) {
        self.names.push(range);
    }

    fn add_reference(&mut self, name: &str, parts: &[Range<usize>], usage: Usage) {
        self.references.push(Reference {
            name: name.into(),
            parts: parts.into(),
            is_message: usage == Usage::Message,
        });
    }
}
