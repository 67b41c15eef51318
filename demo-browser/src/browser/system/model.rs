//! The System Browser's model.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::sync::Arc;

use crate::browser::CodeBase;
use crate::browser::code::{Browser, CodePaneModel};
use crate::source::{Language, Library, Method};

/// One of the three lists that lead to a method, from the left.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Level {
    Category,
    Class,
    Protocol,
}

/// Which of a class's methods are listed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Instance,
    Class,
}

/// Methods by category, class and protocol. With no protocol chosen, it lists all of the class's.
#[derive(Debug)]
pub struct SystemBrowser {
    /// The chosen name at each level.
    chosen: [Option<String>; Level::ALL.len()],
    side: Side,
    code: CodePaneModel,
    /// The sorted names at each level.
    names: [Vec<String>; Level::ALL.len()],
    listed: Vec<Method>,
    all_methods: Arc<Vec<Method>>,
}

impl Level {
    const ALL: [Self; 3] = [Self::Category, Self::Class, Self::Protocol];

    /// Returns the name that `method` is listed under at this level.
    fn name_for(self, method: &Method) -> Cow<'_, str> {
        match self {
            Self::Category => method.category(),
            Self::Class => match method.class() {
                "" => "(functions)".into(),
                class => class.into(),
            },
            Self::Protocol => match method.protocol() {
                "" if method.language() == Language::Rust => "(no trait)".into(),
                "" => "(no protocol)".into(),
                protocol => protocol.into(),
            },
        }
    }

    /// Returns the names of `methods` at this level, sorted, each once.
    fn names_for(self, methods: &[&Method]) -> Vec<String> {
        let mut names: Vec<_> = methods.iter().map(|method| self.name_for(method)).collect();
        // Drops most repeats before sorting, since neighbours mostly have the same name.
        names.dedup();
        let sorted: BTreeSet<_> = names.into_iter().collect();
        sorted.into_iter().map(String::from).collect()
    }
}

impl Side {
    fn of(method: &Method) -> Self {
        if method.is_class_side() {
            Self::Class
        } else {
            Self::Instance
        }
    }
}

impl SystemBrowser {
    /// Makes one with `method` selected. Its lists are empty until it [catches
    /// up](Browser::catch_up).
    pub fn on(base: &CodeBase, method: Option<Method>) -> Self {
        let mut browser = Self {
            chosen: Default::default(),
            side: Side::Instance,
            code: CodePaneModel::new(base),
            names: Default::default(),
            listed: Vec::new(),
            all_methods: Arc::default(),
        };
        if let Some(method) = method {
            browser.chosen = Level::ALL.map(|level| Some(level.name_for(&method).into()));
            browser.side = Side::of(&method);
            browser.code.select(Some(method));
        }
        browser
    }

    pub fn names(&self, level: Level) -> &[String] {
        &self.names[level as usize]
    }

    pub fn chosen_row(&self, level: Level) -> Option<usize> {
        let name = self.chosen[level as usize].as_ref()?;
        self.names(level).binary_search(name).ok()
    }

    /// Chooses the name in `row`, and clears the choices to its right.
    pub fn choose(&mut self, level: Level, row: Option<usize>) {
        self.chosen[level as usize..].fill(None);
        self.chosen[level as usize] = row.and_then(|row| self.names(level).get(row)).cloned();
        self.code.select(None);
        self.relist();
    }

    pub fn side(&self) -> Side {
        self.side
    }

    pub fn set_side(&mut self, side: Side) {
        self.side = side;
        self.choose(Level::Protocol, None);
    }

    /// Fills each list from the methods that the choices to its left leave.
    fn relist(&mut self) {
        let mut methods: Vec<_> = self.all_methods.iter().collect();
        for level in Level::ALL {
            if level == Level::Protocol {
                methods.retain(|method| Side::of(method) == self.side);
            }
            self.names[level as usize] = level.names_for(&methods);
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
    fn code(&self) -> &CodePaneModel {
        &self.code
    }

    fn code_mut(&mut self) -> &mut CodePaneModel {
        &mut self.code
    }

    fn method_at(&self, row: usize) -> Option<&Method> {
        self.listed.get(row)
    }

    fn catch_up(&mut self, library: &Library) {
        self.all_methods = library.methods().clone();
        self.relist();
        self.code.catch_up(library);
    }
}
