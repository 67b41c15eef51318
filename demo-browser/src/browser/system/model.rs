use std::borrow::Cow;
use std::collections::BTreeSet;
use std::sync::Arc;

use crate::browser::CodeBase;
use crate::browser::code::{Browser, Code};
use crate::source::{Language, Library, Method};

/// The three lists that lead to a method, from the left.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Level {
    Category,
    Class,
    Protocol,
}

/// Methods by category, class and protocol. With no protocol chosen, it lists all of the class's.
#[derive(Debug)]
pub struct SystemBrowser {
    chosen: [Option<String>; 3],
    is_class_side: bool,
    code: Code,
    names: [Vec<String>; 3],
    listed: Vec<Method>,
    all: Arc<Vec<Method>>,
}

impl Level {
    pub const ALL: [Self; 3] = [Self::Category, Self::Class, Self::Protocol];

    fn name_for(self, method: &Method) -> Cow<'_, str> {
        match (self, method.class(), method.protocol()) {
            (Self::Category, ..) => method.category(),
            (Self::Class, "", _) => "(functions)".into(),
            (Self::Class, class, _) => class.into(),
            (Self::Protocol, _, "") if method.language() == Language::Rust => "(no trait)".into(),
            (Self::Protocol, _, "") => "(no protocol)".into(),
            (Self::Protocol, _, protocol) => protocol.into(),
        }
    }
}

impl SystemBrowser {
    pub fn on(base: &CodeBase, method: Option<Method>) -> Self {
        let chosen =
            Level::ALL.map(|level| method.as_ref().map(|method| level.name_for(method).into()));
        let (is_class_side, (names, listed, all)) = (
            method.as_ref().is_some_and(Method::is_class_side),
            Default::default(),
        );
        let mut browser = Self {
            chosen,
            is_class_side,
            code: Code::new(base),
            names,
            listed,
            all,
        };
        browser.code.select(method);
        browser
    }

    pub fn names(&self, level: Level) -> &[String] {
        &self.names[level as usize]
    }

    pub fn chosen_row(&self, level: Level) -> Option<usize> {
        self.names(level)
            .binary_search(self.chosen[level as usize].as_ref()?)
            .ok()
    }

    pub fn choose(&mut self, level: Level, row: Option<usize>) {
        self.chosen[level as usize..].fill(None);
        self.chosen[level as usize] = row.and_then(|row| self.names(level).get(row)).cloned();
        self.code.select(None);
        self.relist();
    }

    pub fn is_class_side(&self) -> bool {
        self.is_class_side
    }

    pub fn set_class_side(&mut self, is_class_side: bool) {
        self.is_class_side = is_class_side;
        self.choose(Level::Protocol, None);
    }

    fn relist(&mut self) {
        let mut methods: Vec<_> = self.all.iter().collect();
        for level in Level::ALL {
            methods.retain(|method| {
                level != Level::Protocol || method.is_class_side() == self.is_class_side
            });
            // Neighbours mostly have the same name, and comparing is quicker than inserting.
            let mut names: Vec<_> = methods
                .iter()
                .map(|method| level.name_for(method))
                .collect();
            names.dedup();
            self.names[level as usize] = BTreeSet::from_iter(names)
                .into_iter()
                .map(String::from)
                .collect();
            match &self.chosen[level as usize] {
                Some(name) => methods.retain(|method| level.name_for(method) == *name),
                None if level == Level::Protocol => {}
                None => methods.clear(),
            }
        }
        self.listed = methods.into_iter().cloned().collect();
    }
}

impl Browser for SystemBrowser {
    fn code(&self) -> &Code {
        &self.code
    }

    fn code_mut(&mut self) -> &mut Code {
        &mut self.code
    }

    fn listed(&self) -> &[Method] {
        &self.listed
    }

    fn catch_up(&mut self, library: &Library) {
        self.all = library.methods().clone();
        self.relist();
        self.code.catch_up(library);
    }
}
