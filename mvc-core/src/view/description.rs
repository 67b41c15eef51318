//! The description pass: what a view tells a screen reader. It names no platform's interface.

use mvc_graphics::Rect;

use super::{ErasedView, ViewId, ViewRef};

/// What kind of thing a view is, for a screen reader.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "these are the usual names of controls")]
pub enum Role {
    /// Only holds other things. A reader passes over it unless it has a name.
    #[default]
    Group,
    Window,
    Dialog,
    Label,
    Image,
    Button,
    CheckBox,
    RadioGroup,
    RadioButton,
    DropDown,
    Slider,
    ProgressBar,
    TabList,
    Tab,
    Splitter,
    ScrollArea,
    /// One line of text.
    Field,
    PasswordField,
    /// Many lines of text.
    Text,
    List,
    ListItem,
    Table,
    Tree,
    Row,
    ColumnHeader,
    Cell,
    MenuBar,
    Menu,
    MenuItem,
    /// An image that a reader passes over unless it has a name.
    Icon,
    ToolBar,
    /// A reader announces what changes in it, once it has finished what it was saying.
    Status,
    /// A reader announces what appears in it at once.
    Alert,
    Link,
    Heading,
}

/// A number between two limits.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Level {
    /// The number.
    pub value: f64,
    /// The least that it can be.
    pub least: f64,
    /// The greatest that it can be.
    pub greatest: f64,
}

/// What [`View::describe`](crate::View::describe) tells a screen reader. The framework adds the
/// view's place, its subviews, its tooltip, and whether it is enabled and has the keyboard.
///
/// ```
/// # use mvc_core::*;
/// struct Gauge { degrees: Model<f64> }
///
/// impl View for Gauge {
///     fn describe(&self, view: ViewRef<'_>) -> Description {
///         Description::new(Role::ProgressBar)
///             .name("Temperature")
///             .level(self.degrees.get(view), 0.0..=100.0)
///     }
/// }
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
#[must_use]
#[expect(clippy::struct_excessive_bools, reason = "the states are independent")]
pub struct Description {
    /// What kind of thing it is.
    pub role: Role,
    /// What it is called.
    pub name: String,
    /// What it holds, such as the text of a field.
    pub value: String,
    /// More about it, such as its tooltip or what is wrong with its value.
    pub help: String,
    /// For a slider or a progress bar.
    pub level: Option<Level>,
    /// The anchor and the caret, as bytes of the value.
    pub text_selection: Option<(usize, usize)>,
    /// For what can be checked.
    pub is_checked: Option<bool>,
    /// For what can be selected.
    pub is_selected: Option<bool>,
    /// For what can be opened out.
    pub is_expanded: Option<bool>,
    /// Whether it takes no input.
    pub is_disabled: bool,
    /// Whether its text cannot be edited.
    pub is_read_only: bool,
    /// Whether its value was refused.
    pub is_invalid: bool,
    /// Whether it can have the keyboard.
    pub is_focusable: bool,
    /// Whether it has the keyboard. Of a part: whether it would, if its view had.
    pub has_focus: bool,
    /// Its index among its like, and their number. Not all of those need be described.
    pub position: Option<(usize, usize)>,
    /// How many levels down in a tree it is.
    pub depth: Option<usize>,
    /// Where it is, in display coordinates.
    pub area: Option<Rect>,
    /// For a part: the view's own number for it, which comes back in a
    /// [request](crate::AccessRequest).
    pub item: Option<u64>,
    /// The view that it describes, or is a part of.
    pub view: Option<ViewId>,
    /// What it draws itself, such as the rows that show, and then its subviews.
    pub parts: Vec<Description>,
}

impl Description {
    /// A thing of this kind.
    pub fn new(role: Role) -> Self {
        Self {
            role,
            ..Self::default()
        }
    }

    /// A part of a view that is no view itself, such as a row. Its number must differ from the
    /// others'.
    pub fn part(role: Role, item: u64, area: Rect) -> Self {
        Self {
            item: Some(item),
            area: Some(area),
            ..Self::new(role)
        }
    }

    /// With this name.
    pub fn name(self, name: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            ..self
        }
    }

    /// With this value.
    pub fn value(self, value: impl Into<String>) -> Self {
        Self {
            value: value.into(),
            ..self
        }
    }

    /// With this number, between these limits.
    pub fn level(self, value: f64, limits: std::ops::RangeInclusive<f64>) -> Self {
        Self {
            level: Some(Level {
                value,
                least: *limits.start(),
                greatest: *limits.end(),
            }),
            ..self
        }
    }

    /// Checked or not.
    pub fn checked(self, is_checked: bool) -> Self {
        Self {
            is_checked: Some(is_checked),
            ..self
        }
    }

    /// Selected or not.
    pub fn selected(self, is_selected: bool) -> Self {
        Self {
            is_selected: Some(is_selected),
            ..self
        }
    }

    /// The part that the keyboard is on, or not.
    pub fn focused(self, has_focus: bool) -> Self {
        Self { has_focus, ..self }
    }

    /// As number `index`, from 0, of `count`.
    pub fn position(self, index: usize, count: usize) -> Self {
        Self {
            position: Some((index, count)),
            ..self
        }
    }

    /// With these parts.
    pub fn parts(self, parts: impl IntoIterator<Item = Self>) -> Self {
        Self {
            parts: parts.into_iter().collect(),
            ..self
        }
    }

    /// This and all within it, each before its parts.
    pub fn with_all_parts(&self) -> impl Iterator<Item = &Self> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            pending.extend(next.parts.iter().rev());
            Some(next)
        })
    }
}

/// Screen readers.
impl<V> ViewRef<'_, V> {
    /// Sets what a screen reader calls the view, in place of any name that it gives itself. A
    /// label's text becomes its value.
    pub fn set_accessible_name(self, name: impl Into<String>) -> Self {
        let name = name.into();
        self.change_extras(|extras| extras.accessible_name = name);
        self.invalidate()
    }

    /// Returns what the view says of itself, without its subviews.
    pub(crate) fn own_description(self) -> Description {
        self.ask("Describing", |object| object.describe(self.as_any()))
            .unwrap_or_default()
    }

    /// Returns the accessible name that the view was given, if any.
    pub(crate) fn given_name(self) -> Option<String> {
        let name = self.extras(|extras| extras.accessible_name.clone());
        name.filter(|name| !name.is_empty())
    }

    /// Returns its own description for a screen reader, with all that this layer can add: the
    /// view's identity, its place, whether it is enabled, and any name that it was given.
    pub(crate) fn description_for_reader(self) -> Description {
        let mut description = self.own_description();
        self.ask("Describing", ErasedView::reader_told);
        description.view = Some(self.id().as_any());
        description.item = None;
        description.area = Some(self.display_box());
        description.is_disabled |= !self.is_enabled();

        if let Some(name) = self.given_name() {
            let own_name = std::mem::replace(&mut description.name, name);
            // A label's own name is the text that it shows, which the reader must still be told.
            let is_plain_label = description.role == Role::Label && description.value.is_empty();
            if is_plain_label && own_name != description.name {
                description.value = own_name;
            }
        }
        description
    }
}
