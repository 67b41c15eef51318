//! The method-list browser's model, and its aspects.

use std::ops::Range;

use smalltalk_mvc::models::{Aspect, Changed, ListAspect};

use crate::browser::code::{Browser, CodePaneModel};
use crate::browser::{CodeBase, status};
use crate::source::{FilteredMethods, Language, Library, Method, Query};

pub const METHOD_LIST: ListAspect<MethodListBrowser, String> = ListAspect::new(
    "methodList",
    |browser| browser.methods.row_count(),
    |browser, row| browser.methods.label(row).into(),
);
pub const SELECTION: Aspect<MethodListBrowser, Option<usize>> =
    Aspect::new("selection", Browser::selection);
pub const FILTER: Aspect<MethodListBrowser, String> =
    Aspect::new("filter", |browser| browser.methods.filter().into());

/// The methods that a query finds, and the one that is selected.
#[derive(Debug)]
pub struct MethodListBrowser {
    methods: FilteredMethods,
    code: CodePaneModel,
    /// Whether the library has finished its first reading.
    has_loaded: bool,
    /// Whether it lists Rust's senders. Those are only a guess, which the user should know.
    is_matched_by_name: bool,
}

impl MethodListBrowser {
    /// Makes one that is empty until it [catches up](Browser::catch_up).
    pub fn on(base: &CodeBase, query: Query) -> Self {
        Self {
            methods: FilteredMethods::new(query),
            code: CodePaneModel::new(base),
            has_loaded: false,
            is_matched_by_name: false,
        }
    }

    /// Returns the window's label.
    pub fn label(&self) -> String {
        format!("{} ({})", self.methods.query(), self.methods.found().len())
    }

    pub fn set_filter(&mut self, filter: String) -> Changed<Self> {
        self.methods.set_filter(filter);
        Changed::aspect(FILTER).and(METHOD_LIST)
    }

    /// Returns the text of the status line.
    pub fn status(&self) -> String {
        let status = self.code.status();
        let note = if self.has_loaded && self.methods.row_count() == 0 {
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
}

impl Browser for MethodListBrowser {
    fn code(&self) -> &CodePaneModel {
        &self.code
    }

    fn code_mut(&mut self) -> &mut CodePaneModel {
        &mut self.code
    }

    fn method_at(&self, row: usize) -> Option<&Method> {
        self.methods.method_at(row)
    }

    fn catch_up(&mut self, library: &Library) {
        self.methods.catch_up(library);
        let is_rust = |method: &Method| method.language() == Language::Rust;
        self.is_matched_by_name = matches!(self.methods.query(), Query::Senders(_))
            && self.methods.found().iter().any(is_rust);
        self.code.catch_up(library);

        // Selects the first method only once all are in, so that the selection never jumps.
        if !self.has_loaded && library.progress().is_none() {
            self.has_loaded = true;
            if self.code.method().is_none() {
                self.select(Some(0));
            }
        }
    }

    /// Returns the first place in `text` that the query looks for.
    fn initial_selection(&self, text: &str) -> Option<Range<usize>> {
        let language = self.code.method()?.language();
        self.methods.query().first_match(language, text)
    }
}
