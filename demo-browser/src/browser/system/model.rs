//! The System Browser's model.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::rows::{self, ClassRow};
use crate::browser::CodeBase;
use crate::browser::code::{Addition, Browser, CodePaneModel};
use crate::source::{Class, Library, Method, Overriding, Place, row_labels};

/// Which of a class's methods are listed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Instance,
    Class,
}

/// Methods by category, class and protocol. With no protocol chosen, it lists all of the class's.
///
/// Choices are kept by name, so that they last while files are read again.
#[derive(Debug)]
pub struct SystemBrowser {
    category: Option<String>,
    class: Option<String>,
    side: Side,
    protocol: Option<String>,
    /// The class whose hierarchy is listed, in place of the category's classes.
    hierarchy: Option<Root>,
    shows_inherited: bool,
    code: CodePaneModel,
    /// Whether the lists have yet to go to the place, or the class, that it was opened on.
    is_opening: bool,
    categories: Vec<String>,
    classes: Vec<ClassRow>,
    protocols: Vec<String>,
    listed: Vec<Method>,
    labels: Vec<String>,
    library: Library,
}

/// The class that a hierarchy is about.
#[derive(Debug)]
struct Root {
    name: String,
    /// A file beside it, which tells it from a namesake.
    near: PathBuf,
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

/// Making one. Its lists are empty until it [catches up](Browser::catch_up).
impl SystemBrowser {
    pub fn on(base: &CodeBase, place: Option<Place>) -> Self {
        let mut code = CodePaneModel::new(base);
        code.select(place);
        Self {
            category: None,
            class: None,
            side: Side::Instance,
            protocol: None,
            hierarchy: None,
            shows_inherited: false,
            code,
            is_opening: true,
            categories: Vec::new(),
            classes: Vec::new(),
            protocols: Vec::new(),
            listed: Vec::new(),
            labels: Vec::new(),
            library: Library::default(),
        }
    }

    pub fn on_hierarchy(base: &CodeBase, class: &str, place: Option<Place>) -> Self {
        let mut browser = Self::on(base, place);
        browser.class = Some(class.into());
        browser.hierarchy = browser.root_for_class();
        browser
    }
}

/// Categories and classes.
impl SystemBrowser {
    pub fn categories(&self) -> &[String] {
        &self.categories
    }

    /// Returns a category's name. In Rust that is a path, which is shortened.
    pub fn category_label(&self, row: usize) -> String {
        let path = Path::new(&self.categories[row]);
        self.code.base.short_path(path).display().to_string()
    }

    pub fn category_row(&self) -> Option<usize> {
        self.categories.binary_search(self.category.as_ref()?).ok()
    }

    pub fn choose_category(&mut self, row: Option<usize>) {
        self.category = row.and_then(|row| self.categories.get(row)).cloned();
        self.hierarchy = None;
        self.list_classes();
        self.choose_class(None);
    }

    pub fn classes(&self) -> &[ClassRow] {
        &self.classes
    }

    pub fn class_row(&self) -> Option<usize> {
        let name = self.class.as_ref()?;
        self.classes.iter().position(|row| row.name == *name)
    }

    pub fn choose_class(&mut self, row: Option<usize>) {
        let row = row.and_then(|row| self.classes.get(row));
        self.class = row.map(|row| row.name.clone());
        if self.hierarchy.is_some() {
            let class = row.and_then(|row| row.class.as_ref());
            self.category = class.map(|class| class.category().into());
        }
        self.choose_protocol(None);
    }

    pub fn shows_hierarchy(&self) -> bool {
        self.hierarchy.is_some()
    }

    pub fn can_show_hierarchy(&self) -> bool {
        self.shows_hierarchy() || self.root_for_class().is_some()
    }

    pub fn show_hierarchy(&mut self, is_wanted: bool) {
        self.hierarchy = self.root_for_class().filter(|_| is_wanted);
        self.list_classes();
        self.list_methods();
    }

    fn root_for_class(&self) -> Option<Root> {
        let near = self.code.place().map(Place::path);
        Some(Root {
            name: self.class.clone().filter(|name| !name.is_empty())?,
            near: near.map(PathBuf::from).unwrap_or_default(),
        })
    }

    fn chosen_class(&self) -> Option<&ClassRow> {
        self.classes.get(self.class_row()?)
    }

    fn list_classes(&mut self) {
        self.classes = match (&self.hierarchy, &self.category) {
            (Some(root), _) => rows::hierarchy_of(&self.library, &root.name, &root.near),
            (None, Some(category)) => rows::classes_in(&self.library, category),
            (None, None) => Vec::new(),
        };
    }
}

/// Protocols and methods.
impl SystemBrowser {
    pub fn side(&self) -> Side {
        self.side
    }

    pub fn set_side(&mut self, side: Side) {
        self.side = side;
        self.choose_protocol(None);
    }

    pub fn shows_inherited(&self) -> bool {
        self.shows_inherited
    }

    pub fn show_inherited(&mut self, is_wanted: bool) {
        self.shows_inherited = is_wanted;
        self.list_methods();
    }

    pub fn protocols(&self) -> &[String] {
        &self.protocols
    }

    pub fn protocol_row(&self) -> Option<usize> {
        self.protocols.binary_search(self.protocol.as_ref()?).ok()
    }

    pub fn choose_protocol(&mut self, row: Option<usize>) {
        self.protocol = row.and_then(|row| self.protocols.get(row)).cloned();
        self.list_methods();
        self.select(None);
    }

    /// Returns the label of each listed method.
    pub fn labels(&self) -> &[String] {
        &self.labels
    }

    pub fn overriding(&self, row: usize) -> Overriding {
        self.library.overriding(&self.listed[row])
    }

    fn class_place(&self) -> Option<Place> {
        self.chosen_class()?.class.clone().map(Place::Class)
    }

    fn is_own(&self, method: &Method) -> bool {
        self.class.as_deref() == Some(method.class())
    }

    /// Fills the lists of protocols and of methods. A protocol that has gone is no longer chosen.
    fn list_methods(&mut self) {
        let mut methods = Vec::new();
        if let Some(row) = self.chosen_class() {
            methods = row.methods(&self.library, self.category.as_deref());
            methods.retain(|method| Side::of(method) == self.side);
            if self.shows_inherited {
                methods.extend(
                    self.library
                        .inherited_methods(&row.name, self.side == Side::Class),
                );
            }
        }
        methods.sort_by(|a, b| a.selector().cmp(b.selector()));

        let protocols: BTreeSet<_> = methods.iter().map(rows::protocol_of).collect();
        self.protocols = protocols.into_iter().map(String::from).collect();
        if self.protocol_row().is_none() {
            self.protocol = None;
        }
        if let Some(protocol) = &self.protocol {
            methods.retain(|method| rows::protocol_of(method) == protocol);
        }
        self.labels = row_labels(&methods, |method| self.name_for(method));
        self.listed = methods;
    }

    /// Returns a method's selector, with its class if it is inherited.
    fn name_for(&self, method: &Method) -> String {
        if self.is_own(method) {
            method.selector().into()
        } else {
            format!("{} (from {})", method.selector(), method.class())
        }
    }
}

impl Browser for SystemBrowser {
    const SHOWS_CLASSES: bool = true;

    fn code(&self) -> &CodePaneModel {
        &self.code
    }

    fn code_mut(&mut self) -> &mut CodePaneModel {
        &mut self.code
    }

    fn method_at(&self, row: usize) -> Option<&Method> {
        self.listed.get(row)
    }

    /// Shows the method in `row`, or with none the class's definition.
    fn select(&mut self, row: Option<usize>) {
        let place = match row.and_then(|row| self.listed.get(row)) {
            Some(method) => Some(Place::Method(method.clone())),
            None => self.class_place(),
        };
        self.code.select(place);
    }

    fn catch_up(&mut self, library: &Library) {
        self.library = library.clone();
        self.categories = rows::categories(library);
        self.code.catch_up(library);
        self.list_classes();
        self.list_methods();

        if self.is_opening && self.code.place().is_some() {
            self.is_opening = false;
            self.reveal();
        } else if self.is_opening && library.progress().is_none() {
            self.is_opening = false;
            if self.hierarchy.is_some() {
                self.choose_class(self.class_row());
            } else if self.category.is_none() {
                self.choose_category(Some(0));
                self.choose_class(Some(0));
            }
        }
    }

    fn reveal(&mut self) {
        let Some(place) = self.code.place().cloned() else {
            return;
        };
        if self.selection().is_some() {
            return;
        }

        let is_in_hierarchy = self
            .classes
            .iter()
            .any(|row| row.name == place.class_name());
        if !is_in_hierarchy {
            self.hierarchy = None;
        }
        self.class = Some(place.class_name().into());
        match &place {
            Place::Class(class) => self.category = Some(class.category().into()),
            Place::Method(method) => {
                let class = self.library.class_of(method);
                let home = class.as_ref().map(Class::category);
                self.category = Some(home.unwrap_or_else(|| method.category()).into());
                self.side = Side::of(method);
                self.protocol = Some(rows::protocol_of(method).into());
            }
        }
        self.list_classes();
        self.list_methods();
    }

    fn status(&self) -> String {
        let overriding = self
            .code
            .method()
            .map(|method| self.library.overriding(method));
        self.code.status_with(overriding.map_or("", rows::describe))
    }

    /// A method is added to the chosen class, even while an inherited one shows.
    fn place_to_add(&self) -> Option<(Place, Addition)> {
        let selected = self.code.method().filter(|method| self.is_own(method));
        let first = self.listed.iter().find(|method| self.is_own(method));
        let in_protocol = first.filter(|_| self.protocol.is_some());
        let place = match selected.or(in_protocol) {
            Some(method) => Place::Method(method.clone()),
            None => self
                .class_place()
                .or_else(|| first.cloned().map(Place::Method))?,
        };
        let addition = Addition {
            is_class_side: self.side == Side::Class,
        };
        Some((place, addition))
    }
}
