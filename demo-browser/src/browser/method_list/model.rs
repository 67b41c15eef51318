//! The method-list browser's model, and its aspects.

use std::ops::Range;

use smalltalk_mvc::models::{Aspect, Changed, ListAspect};

use crate::browser::code::{Browser, CodePaneModel};
use crate::browser::{CodeBase, Origin};
use crate::source::{FilteredMethods, Language, Library, Method, Place, Query};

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

    /// Returns the row to select at first. In its own source that is the function which builds its
    /// window.
    fn first_row(&self) -> usize {
        let is_own_window = |method: &Method| {
            method.owner() == "MethodListBrowserView" && method.selector() == "open"
        };
        if self.code.base.origin == Origin::OwnSource && *self.methods.query() == Query::All {
            self.listed().position(is_own_window).unwrap_or(0)
        } else {
            0
        }
    }
}

impl Browser for MethodListBrowser {
    const SHOWS_CLASSES: bool = false;

    fn code(&self) -> &CodePaneModel {
        &self.code
    }

    fn code_mut(&mut self) -> &mut CodePaneModel {
        &mut self.code
    }

    fn method_at(&self, row: usize) -> Option<&Method> {
        self.methods.method_at(row)
    }

    fn select(&mut self, row: Option<usize>) {
        let method = row.and_then(|row| self.method_at(row)).cloned();
        self.code.select(method.map(Place::Method));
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
            if self.code.place().is_none() {
                self.select(Some(self.first_row()));
            }
        }
    }

    /// Clears a filter that hides the selected method.
    fn reveal(&mut self) {
        let is_found = |method| self.methods.found().contains(method);
        if self.selection().is_none() && self.code.method().is_some_and(is_found) {
            self.methods.set_filter(String::new());
        }
    }

    fn status(&self) -> String {
        let has_no_code = *self.methods.query() == Query::All && self.methods.found().is_empty();
        let note = if self.has_loaded && has_no_code {
            "No methods. The browser reads Smalltalk and Rust, and found neither here"
        } else if self.has_loaded && self.methods.row_count() == 0 {
            "No methods"
        } else if self.is_matched_by_name {
            "Rust's senders are matched by name"
        } else {
            ""
        };
        self.code.status_with(note)
    }

    /// Returns the first place in `text` that the query looks for.
    fn initial_selection(&self, text: &str) -> Option<Range<usize>> {
        let language = self.code.method()?.language();
        self.methods.query().first_match(language, text)
    }
}
