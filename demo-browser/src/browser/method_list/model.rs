use std::ops::Range;

use smalltalk_mvc::models::{Aspect, Changed, ListAspect};

use crate::browser::code::{Browser, Code};
use crate::browser::{CodeBase, passes};
use crate::source::{Language, Library, Method, Query};

pub const METHOD_LIST: ListAspect<MethodListBrowser, Method> = ListAspect::new(
    "methodList",
    |browser| browser.listed.len(),
    |browser, row| browser.listed[row].clone(),
);
pub const SELECTION: Aspect<MethodListBrowser, Option<usize>> =
    Aspect::new("selection", Browser::selection);
pub const FILTER: Aspect<MethodListBrowser, String> =
    Aspect::new("filter", |browser| browser.filter.clone());

/// The methods that answer a query, and the one that is selected.
#[derive(Debug)]
pub struct MethodListBrowser {
    query: Query,
    filter: String,
    code: Code,
    has_loaded: bool,
    /// Rust's senders are only a guess, which the user should know.
    is_by_name: bool,
    /// Those that the filter lets through.
    listed: Vec<Method>,
    found: Vec<Method>,
}

impl MethodListBrowser {
    pub fn on(base: &CodeBase, query: Query) -> Self {
        let (filter, has_loaded, is_by_name, listed, found) = Default::default();
        Self {
            query,
            filter,
            code: Code::new(base),
            has_loaded,
            is_by_name,
            listed,
            found,
        }
    }

    pub fn label(&self) -> String {
        format!("{} ({})", self.query, self.found.len())
    }

    pub fn set_filter(&mut self, filter: String) -> Changed<Self> {
        self.listed = self
            .found
            .iter()
            .filter(|method| passes(&filter, || method.to_string()))
            .cloned()
            .collect();
        self.filter = filter;
        Changed::aspect(FILTER).and(METHOD_LIST)
    }

    pub(super) fn status(&self) -> String {
        let note = match () {
            _ if self.has_loaded && self.listed.is_empty() => "No methods",
            _ if self.is_by_name => "Rust's senders are matched by name",
            _ => "",
        };
        [&self.code.status(), note]
            .into_iter()
            .filter(|part| !part.is_empty())
            .collect::<Vec<_>>()
            .join("  ·  ")
    }
}

impl Browser for MethodListBrowser {
    fn code(&self) -> &Code {
        &self.code
    }

    fn code_mut(&mut self) -> &mut Code {
        &mut self.code
    }

    fn listed(&self) -> &[Method] {
        &self.listed
    }

    /// The first method is selected only once all are in, so that the selection never jumps.
    fn catch_up(&mut self, library: &Library) {
        self.found = library.find(&self.query).cloned().collect();
        self.is_by_name = matches!(self.query, Query::Senders(_))
            && self.found.iter().any(|it| it.language() == Language::Rust);
        _ = self.set_filter(self.filter.clone());
        self.code.catch_up(library);
        if library.progress().is_none()
            && !std::mem::replace(&mut self.has_loaded, true)
            && self.code.method().is_none()
        {
            self.select(Some(0));
        }
    }

    /// In a list of senders, the first place in `text` that sends the message.
    fn match_in(&self, text: &str) -> Option<Range<usize>> {
        let Query::Senders(name) = &self.query else {
            return None;
        };
        self.code.method()?.language().analyse(text).first_use(name)
    }
}
