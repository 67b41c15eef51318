//! What a reader makes of one file.

use std::collections::HashSet;
use std::ops::Range;
use std::sync::Arc;

use super::Language;

/// Where in the system a method belongs.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Home {
    /// `Foo` or `Foo class`.
    pub owner: String,
    pub is_class_side: bool,
    /// Empty where the file does not say.
    pub category: String,
    pub protocol: String,
    /// In Rust, the line that opens the `impl` or the `trait`.
    pub heading: String,
    /// In Rust, the modules and functions around it, and its own `#[cfg]`s.
    pub scope: String,
}

impl Home {
    pub(super) fn in_class(
        class: &str,
        is_class_side: bool,
        category: &str,
        protocol: &str,
    ) -> Self {
        let owner = if is_class_side {
            format!("{class} class")
        } else {
            class.into()
        };
        Self {
            owner,
            is_class_side,
            category: category.into(),
            protocol: protocol.into(),
            ..Self::default()
        }
    }
}

/// A method as it lies in a file.
#[derive(Debug)]
pub(super) struct Definition {
    pub home: Arc<Home>,
    pub selector: Box<str>,
    pub line: usize,
    /// Bytes of the file's text.
    pub span: Range<usize>,
    /// Their fingerprints.
    pub references: Box<[u64]>,
}

pub(super) struct Reading<'a> {
    pub text: &'a str,
    pub language: Language,
    pub definitions: Vec<Definition>,
    /// Each with its line.
    pub problems: Vec<(usize, &'static str)>,
    /// False if the reader may have mistaken where methods begin and end.
    pub is_sound: bool,
    homes: HashSet<Arc<Home>>,
    /// An offset and its line, from which to count on.
    counted: (usize, usize),
}

impl<'a> Reading<'a> {
    pub(super) fn of(text: &'a str, language: Language) -> Self {
        let (definitions, problems, homes) = Default::default();
        Self {
            text,
            language,
            definitions,
            problems,
            is_sound: true,
            homes,
            counted: (0, 1),
        }
    }

    pub(super) fn share(&mut self, home: Home) -> Arc<Home> {
        self.homes.get(&home).cloned().unwrap_or_else(|| {
            let home = Arc::new(home);
            self.homes.insert(home.clone());
            home
        })
    }

    pub(super) fn complain(&mut self, at: usize, problem: &'static str) {
        let line = self.line_at(at);
        self.problems.push((line, problem));
    }

    /// In Smalltalk CR, LF and CRLF each end one line. Offsets should come in order.
    pub(super) fn line_at(&mut self, offset: usize) -> usize {
        let (from, line) = if offset < self.counted.0 {
            (0, 1)
        } else {
            self.counted
        };
        let bytes = &self.text.as_bytes()[from..offset];
        let ends = bytes
            .iter()
            .filter(|&&byte| byte == b'\r' || byte == b'\n')
            .count();
        let pairs = bytes
            .iter()
            .zip(bytes.iter().skip(1))
            .filter(|&(&a, &b)| (a == b'\r') & (b == b'\n'))
            .count();
        self.counted = (offset, line + ends - pairs);
        self.counted.1
    }

    /// Of several definitions of a Smalltalk method, the last one stands.
    pub(super) fn keep_last_definitions(&mut self) {
        let mut seen = HashSet::with_capacity(self.definitions.len());
        let mut stands: Vec<_> = self
            .definitions
            .iter()
            .rev()
            .map(|it| seen.insert((&it.home.owner, &it.selector)))
            .collect();
        self.definitions.retain(|_| stands.pop() == Some(true));
    }
}
