//! Works out which names each function is a sender of.

use std::ops::Range;

use crate::source::analysis::{fingerprint, without_raw_prefix};
use crate::source::parsed_file::ReferenceLists;

/// What a name, or some other part of a text, is used as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Usage {
    /// The name in a function's definition.
    Heading,
    /// The `f` of `f(..)`, `x.f(..)`, `f::<T>` or `T::f`.
    Call,
    /// A bare name that is a whole argument of a call. It is a call too, unless it is bound.
    Argument,
    /// A variable that a pattern binds.
    Binding,
    /// Any other variable, or a field, a constant or a variant.
    Variable,
    Type,
    /// A module or a type, before `::`.
    Qualifier,
    Macro,
    /// A word that is not reserved everywhere, such as `async`.
    Keyword,
    /// A name that a macro would define or replace.
    Other,
    /// A whole attribute.
    Attribute,
    /// A string among a macro's arguments, which may name variables in braces.
    FormatString,
    /// A parameter that is only a type, with its comma.
    UnnamedParameter,
}

/// One use of a name.
pub(super) struct Occurrence {
    pub range: Range<usize>,
    pub usage: Usage,
    /// The index of the innermost function that it is in.
    pub function: Option<usize>,
}

/// The fingerprints of the names in the functions that the parser is in. Each list has those of
/// the innermost function last.
#[derive(Default)]
pub(super) struct Calls {
    callees: Vec<u64>,
    arguments: Vec<u64>,
    bindings: Vec<u64>,
}

/// Where one function's names start in [`Calls`].
#[derive(Clone, Copy)]
pub(super) struct CallsStart {
    callees: usize,
    arguments: usize,
    bindings: usize,
}

impl Calls {
    pub(super) fn start_function(&self) -> CallsStart {
        CallsStart {
            callees: self.callees.len(),
            arguments: self.arguments.len(),
            bindings: self.bindings.len(),
        }
    }

    /// Adds a name to the innermost function, if its `usage` bears on senders.
    #[inline]
    pub(super) fn add(&mut self, text: &str, name: Range<usize>, usage: Usage) {
        let list = match usage {
            Usage::Call => &mut self.callees,
            Usage::Argument => &mut self.arguments,
            Usage::Binding => &mut self.bindings,
            _ => return,
        };
        list.push(fingerprint(without_raw_prefix(&text[name])));
    }

    /// Removes the names of the innermost function. Adds those that it is a sender of to `lists`,
    /// and returns where.
    pub(super) fn finish_function(&mut self, start: CallsStart, lists: &mut ReferenceLists) -> u32 {
        let bindings = &mut self.bindings[start.bindings..];
        bindings.sort_unstable();
        for argument in self.arguments.drain(start.arguments..) {
            let is_repeat = self.callees[start.callees..].last() == Some(&argument);
            if !is_repeat && bindings.binary_search(&argument).is_err() {
                self.callees.push(argument);
            }
        }
        self.bindings.truncate(start.bindings);

        let calls = &mut self.callees[start.callees..];
        calls.sort_unstable();
        let place = lists.add(calls.chunk_by(u64::eq).map(|equal| equal[0]));
        self.callees.truncate(start.callees);
        place
    }
}
