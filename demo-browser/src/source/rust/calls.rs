//! Works out which names each function is a sender of.

use std::ops::Range;

use crate::source::analysis::{fingerprint, without_raw_prefix};
use crate::source::parsed_file::ReferenceLists;

/// How many more names a full list makes room for, at least.
const LEAST_ROOM: usize = 256;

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
    /// What follows `Fn` in a type, if it parses. Before 2021 such a type needed no `dyn`.
    FnArguments,
}

/// One use of a name, or one of the other parts that a [`Usage`] describes.
pub(super) struct Occurrence {
    pub range: Range<usize>,
    pub usage: Usage,
    /// The index of the innermost function that it is in.
    pub function: Option<usize>,
}

/// The fingerprints of the names in the functions that the parser is in.
#[derive(Default)]
pub(super) struct Calls {
    callees: Names,
    arguments: Names,
    bindings: Names,
}

impl Calls {
    pub(super) fn enter_function(&mut self) {
        self.callees.enter();
        self.arguments.enter();
        self.bindings.enter();
    }

    /// Adds a name to the innermost function, if its `usage` bears on senders.
    #[inline]
    pub(super) fn add(&mut self, text: &str, name: Range<usize>, usage: Usage) {
        let names = match usage {
            Usage::Call => &mut self.callees,
            Usage::Argument => &mut self.arguments,
            Usage::Binding => &mut self.bindings,
            _ => return,
        };
        names.add(fingerprint(without_raw_prefix(&text[name])));
    }

    /// Adds the names that the innermost function is a sender of to `lists`, and returns where.
    pub(super) fn leave_function(&mut self, lists: &mut ReferenceLists) -> u32 {
        let bindings = self.bindings.distinct();
        for argument in self.arguments.distinct() {
            if bindings.binary_search(argument).is_err() {
                self.callees.add(*argument);
            }
        }
        let place = lists.add(self.callees.distinct());

        self.callees.leave();
        self.arguments.leave();
        self.bindings.leave();
        place
    }
}

/// A list of fingerprints for each function that the parser is in. They lie end to end, so that a
/// function needs no allocation of its own.
#[derive(Default)]
struct Names {
    fingerprints: Vec<u64>,
    /// Where the innermost function's list starts.
    start: usize,
    outer_starts: Vec<usize>,
}

impl Names {
    fn enter(&mut self) {
        self.outer_starts.push(self.start);
        self.start = self.fingerprints.len();
    }

    fn leave(&mut self) {
        self.fingerprints.truncate(self.start);
        self.start = self.outer_starts.pop().unwrap_or_default();
    }

    /// Adds to the innermost list. Before that grows, it is rid of repeats, so that a huge function
    /// takes memory only for its distinct names.
    fn add(&mut self, fingerprint: u64) {
        if self.fingerprints.len() == self.fingerprints.capacity() {
            let kept = self.distinct().len();
            self.fingerprints.reserve(kept.max(LEAST_ROOM));
        }
        self.fingerprints.push(fingerprint);
    }

    /// Sorts the innermost list, removes its repeats and returns it.
    fn distinct(&mut self) -> &[u64] {
        self.fingerprints[self.start..].sort_unstable();
        let mut end = self.start;
        for index in self.start..self.fingerprints.len() {
            let fingerprint = self.fingerprints[index];
            if end == self.start || self.fingerprints[end - 1] != fingerprint {
                self.fingerprints[end] = fingerprint;
                end += 1;
            }
        }
        self.fingerprints.truncate(end);
        &self.fingerprints[self.start..]
    }
}
