//! Checks that a change to one method leaves the rest of its file reading as it did.

use std::ops::Range;

use ecow::EcoString;

use super::{EditError, Format, SourceFile};

/// What must stay the same of a method that a change is not about.
#[derive(PartialEq)]
struct MethodFacts<'a> {
    owner: &'a str,
    protocol: &'a str,
    /// Its text, without the indentation that a Rust function gains when it comes to start a line.
    stored: &'a str,
}

/// What must stay the same of a class.
#[derive(PartialEq)]
struct ClassFacts<'a> {
    name: &'a str,
    superclass: &'a str,
    category: &'a str,
    variables: &'a [EcoString],
    /// It is `None` if the comment lies in the method that is changed.
    comment: Option<&'a str>,
}

impl SourceFile {
    /// Fails unless all that lies outside `span` is in `new` too, and is all that lies outside
    /// `new_span` there. A span is empty in a version that lacks the method.
    pub(super) fn check_rest(
        &self,
        span: Range<usize>,
        new: &Self,
        new_span: Range<usize>,
    ) -> Result<(), EditError> {
        let keeps_methods = self.method_facts(&span).eq(new.method_facts(&new_span));
        let keeps_classes = self.class_facts(&span).eq(new.class_facts(&new_span));
        // The next reading has only the text to tell the format by.
        let keeps_format =
            new.definitions.is_empty() || Format::of(&new.path, &new.text) == self.format;
        if new.is_sound && keeps_methods && keeps_classes && keeps_format {
            Ok(())
        } else {
            Err(EditError::DisturbsFile)
        }
    }

    fn method_facts(&self, changed: &Range<usize>) -> impl Iterator<Item = MethodFacts<'_>> {
        let others = self.definitions.iter();
        others
            .filter(|method| !overlap(&method.span(), changed))
            .map(|method| MethodFacts {
                owner: &method.group.owner,
                protocol: &method.group.protocol,
                stored: self.text[method.span()].trim_start(),
            })
    }

    /// A Rust type that is declared in the changed function is a part of that, and is left out.
    fn class_facts(&self, changed: &Range<usize>) -> impl Iterator<Item = ClassFacts<'_>> {
        let others = self.classes.iter();
        others
            .filter(|class| !changed.contains(&class.span.start))
            .map(|class| ClassFacts {
                name: &class.name,
                superclass: &class.details().superclass,
                category: &class.details().category,
                variables: &class.variables,
                comment: class
                    .comment
                    .clone()
                    .filter(|comment| !overlap(comment, changed))
                    .map(|comment| &self.text[comment]),
            })
    }
}

/// Returns whether either range has a part inside the other.
pub(super) fn overlap(a: &Range<usize>, b: &Range<usize>) -> bool {
    a.start < b.end && b.start < a.end
}
