//! The method-list browser's model, and its aspects.

use std::ops::Range;

use smalltalk_mvc::models::{Aspect, Changed, ListAspect};

use crate::browser::code::{Browser, CodePaneModel};
use crate::browser::filter::passes;
use crate::browser::{CodeBase, status};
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

/// The methods that a query finds, and the one that is selected.
#[derive(Debug)]
pub struct MethodListBrowser {
    query: Query,
    filter: String,
    code: CodePaneModel,
    /// Whether the library has finished its first reading.
    has_loaded: bool,
    /// Whether it lists Rust's senders. Those are only a guess, which the user should know.
    is_matched_by_name: bool,
    /// The methods that the filter lets through.
    listed: Vec<Method>,
    /// All the methods that the query finds.
    found: Vec<Method>,
}

impl MethodListBrowser {
    /// Makes one that is empty until it [catches up](Browser::catch_up).
    pub fn on(base: &CodeBase, query: Query) -> Self {
        Self {
            query,
            filter: String::new(),
            code: CodePaneModel::new(base),
            has_loaded: false,
            is_matched_by_name: false,
            listed: Vec::new(),
            found: Vec::new(),
        }
    }

    /// Returns the window's label.
    pub fn label(&self) -> String {
        format!("{} ({})", self.query, self.found.len())
    }

    pub fn set_filter(&mut self, filter: String) -> Changed<Self> {
        self.filter = filter;
        self.relist();
        Changed::aspect(FILTER).and(METHOD_LIST)
    }

    /// Returns the text of the status line.
    pub fn status(&self) -> String {
        let status = self.code.status();
        let note = if self.has_loaded && self.listed.is_empty() {
            "No methods"
        } else if self.is_matched_by_name {
            "Rust's senders are matched by name"
        } else {
            return status;
        };
        if status.is_empty() {
            note.into()
        } else {
            status + status::SEPARATOR + note
        }
    }

    fn relist(&mut self) {
        self.listed = self
            .found
            .iter()
            .filter(|method| passes(&self.filter, || method.to_string()))
            .cloned()
            .collect();
    }
}

impl Browser for MethodListBrowser {
    fn code(&self) -> &CodePaneModel {
        &self.code
    }

    fn code_mut(&mut self) -> &mut CodePaneModel {
        &mut self.code
    }

    fn listed(&self) -> &[Method] {
        &self.listed
    }

    fn catch_up(&mut self, library: &Library) {
        self.found = library.find(&self.query).cloned().collect();
        self.is_matched_by_name = matches!(self.query, Query::Senders(_))
            && self
                .found
                .iter()
                .any(|method| method.language() == Language::Rust);
        self.relist();
        self.code.catch_up(library);

        // Selects the first method only once all are in, so that the selection never jumps.
        if !self.has_loaded && library.progress().is_none() {
            self.has_loaded = true;
            if self.code.method().is_none() {
                self.select(Some(0));
            }
        }
    }

    /// In a list of senders, returns the first place in `text` that sends the message.
    fn initial_selection(&self, text: &str) -> Option<Range<usize>> {
        let Query::Senders(name) = &self.query else {
            return None;
        };
        self.code.method()?.language().analyse(text).first_use(name)
    }
}
