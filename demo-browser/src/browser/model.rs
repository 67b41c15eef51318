use std::ops::Range;

use smalltalk_mvc::{Aspect, Changed, ListAspect, Syntax};

use crate::source::{Language, Library, Method, Query, Role};

type Browser = MethodListBrowser;

pub const METHOD_LIST: ListAspect<Browser, Method> =
    ListAspect::new("methodList", |browser| browser.methods.len(), |browser, row| browser.methods[row].clone());
pub const SELECTION: Aspect<Browser, Option<usize>> = Aspect::new("selection", |browser| browser.selection);
pub const TEXT: Aspect<Browser, String> = Aspect::new("text", Browser::text);
pub const STATUS: Aspect<Browser, String> = Aspect::new("status", Browser::status);
/// The method whose new text was last accepted here.
pub const ACCEPTED: Aspect<Browser, Option<Method>> = Aspect::new("accepted", |browser| browser.accepted.clone());

/// A list of methods, and the one that is selected.
#[derive(Debug)]
pub struct MethodListBrowser {
    query: Query,
    methods: Vec<Method>,
    selection: Option<usize>,
    accepted: Option<Method>,
}

impl MethodListBrowser {
    /// The methods that answer `query` now. The list is not live, but their texts are.
    pub fn on(library: &Library, query: Query) -> Self {
        let methods: Vec<_> = library.find(&query).cloned().collect();
        Self { query, selection: (!methods.is_empty()).then_some(0), methods, accepted: None }
    }

    pub fn label(&self) -> String {
        format!("{} ({})", self.query, self.methods.len())
    }

    pub fn selected(&self) -> Option<&Method> {
        self.methods.get(self.selection?)
    }

    pub fn select(&mut self, row: Option<usize>) -> Changed<Self> {
        self.selection = row;
        Changed::aspect(SELECTION).and(TEXT).and(STATUS)
    }

    pub fn accept(&mut self, text: &str) -> Result<Changed<Self>, String> {
        let method = self.selected().ok_or("No method is selected, so there is nowhere to put this text.")?;
        let edited = method.with_text(text).ok_or(match method.language() {
            Language::Rust => "This text holds no function. Close any open brackets, and keep its `fn` line.",
            _ => "This text does not begin with a message pattern, such as `at: index put: value`.",
        })?;
        if edited.selector() != method.selector() {
            return Err(format!(
                "This text defines {}, so it cannot take the place of {}.",
                edited.selector(),
                method.selector()
            ));
        }
        self.accepted = Some(edited);
        Ok(Changed::aspect(ACCEPTED))
    }

    /// Takes on what has been accepted, in this browser or another.
    pub fn catch_up(&mut self, library: &Library) -> Changed<Self> {
        self.methods.iter_mut().for_each(|method| *method = library.latest(method).clone());
        Changed::aspect(METHOD_LIST).and(TEXT).and(STATUS)
    }

    /// In a list of senders, the first place in `text` that sends the message.
    pub fn match_in(&self, text: &str) -> Option<Range<usize>> {
        let Query::Senders(name) = &self.query else { return None };
        self.selected()?.language().analyse(text).first_use(name)
    }

    pub fn syntax(&self, text: &str) -> Vec<(Range<usize>, Syntax)> {
        let roles = self.selected().map(|method| method.language().analyse(text).roles).unwrap_or_default();
        roles.into_iter().map(|(range, role)| (range, syntax_for(role))).collect()
    }

    fn text(&self) -> String {
        self.selected().map(|method| method.text().into()).unwrap_or_default()
    }

    fn status(&self) -> String {
        match self.selected() {
            Some(method) if method.is_edited() => {
                format!("Accepted in memory only; {}:{} is unchanged", method.path(), method.line())
            }
            Some(method) => format!("{}:{}", method.path(), method.line()),
            None if self.methods.is_empty() => "No methods".into(),
            None => "Select a method".into(),
        }
    }
}

fn syntax_for(role: Role) -> Syntax {
    match role {
        Role::Heading => Syntax::Heading,
        Role::Comment => Syntax::Comment,
        Role::Keyword => Syntax::Keyword,
        Role::String => Syntax::String,
        Role::Constant => Syntax::Constant,
        Role::TypeName => Syntax::TypeName,
        Role::Call => Syntax::Call,
    }
}
