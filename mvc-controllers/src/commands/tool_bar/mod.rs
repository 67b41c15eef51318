//! Tool bars: a row of buttons for commands.

mod button;
mod controller;
mod layout;
mod subject;

use std::cell::Cell;
use std::fmt;
use std::rc::Rc;

use mvc_core::{
    Canvas, Controller, Description, Frame, IntoView, Point, Role, Stretch, Ui, View, ViewId,
    ViewRef, tr,
};
use mvc_views::{Kit, MenuSource, icons};

pub(crate) use self::button::{Tool, ToolButton};
use self::controller::ToolBarController;
use self::layout::{Divider, Item};
pub(crate) use self::subject::edit_command_at;
use super::CommandMenu;
use super::menu::{MenuMaker, Part};

/// A row of buttons for commands. Each shows its command's icon, or its label if it has no icon.
///
/// ```
/// # use mvc_controllers::*;
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn tools(is_bold: Model<bool>, query: Model<String>) -> ToolBarView {
///     let bold = Command::toggling("Bold", is_bold).icon(icons::BOLD);
///     ToolBarView::new()
///         .commands(CommandMenu::new().with(&Command::undo()).line().with(&bold))
///         .space()
///         .with(FieldView::on(query).placeholder("Search"))
/// }
/// ```
///
/// The commands' shortcuts work in the whole window, and the palette lists them. Buttons that do
/// not fit go to a menu at the bar's end. A click leaves the keyboard where it is. Tab stops at one
/// button, and the arrows go from there to the others.
#[derive(Default)]
#[must_use]
pub struct ToolBarView {
    /// What it has been given, until it is initialized.
    plan: Vec<Planned>,
    shows_labels: bool,
    /// All its commands, from when it is initialized.
    menu: Option<MenuSource>,
    items: Vec<Item>,
    /// The button that leads to those which do not fit.
    overflow: Option<ViewId<ToolButton>>,
    tab_stop: TabStop,
}

/// The one button of a bar that Tab stops at. The bar and its buttons share it.
type TabStop = Rc<Cell<Option<ViewId<ToolButton>>>>;

/// Something that a bar is to have.
enum Planned {
    Commands(CommandMenu),
    View(Box<dyn FnOnce(&Ui) -> ViewId>),
    Space,
}

/// Making one.
impl ToolBarView {
    /// Returns a bar with nothing in it yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a button for each command of `menu`, a divider for each line, and a button that drops
    /// down for each submenu. A part that is made [afresh](CommandMenu::afresh) is made only once,
    /// unless it is in a submenu.
    pub fn commands(mut self, menu: impl Into<CommandMenu>) -> Self {
        self.plan.push(Planned::Commands(menu.into()));
        self
    }

    /// Adds a view, such as a field or a drop-down. It stays in the bar when buttons do not fit.
    pub fn with(mut self, view: impl IntoView + 'static) -> Self {
        let make = |ui: &Ui| ui.view(view).id().as_any();
        self.plan.push(Planned::View(Box::new(make)));
        self
    }

    /// Adds a blank that takes spare room, and so pushes what follows to the far end.
    pub fn space(mut self) -> Self {
        self.plan.push(Planned::Space);
        self
    }

    /// Shows each button's label beside its icon.
    pub fn with_labels(self) -> Self {
        Self {
            shows_labels: true,
            ..self
        }
    }
}

impl ToolBarView {
    /// Returns all its commands, including those that do not fit.
    pub(super) fn menu(&self) -> Option<MenuSource> {
        self.menu.clone()
    }

    /// Adds the items for `menu`, and returns it with the parts that are made afresh as they are
    /// now.
    fn add_commands(&mut self, view: ViewRef<'_>, menu: CommandMenu) -> CommandMenu {
        let mut added = CommandMenu::new();
        for part in menu.parts {
            let item = match part.clone() {
                Part::Command(command) => self.add_button(view, Tool::Command(command)),
                Part::Submenu(label, menu) => self.add_button(view, Tool::Menu(label, menu)),
                Part::Line => Item::Divider(view.add_sub_view(Divider, Frame::FULL).id()),
                Part::Fresh(MenuMaker(make)) => {
                    added = added.append(self.add_commands(view, make(view.ui())));
                    continue;
                }
            };
            self.items.push(item);
            added = added.with_part(part);
        }
        added
    }

    fn add_button(&self, view: ViewRef<'_>, tool: Tool) -> Item {
        let button = ToolButton::new(tool, self.shows_labels).sharing(&self.tab_stop);
        Item::Button(view.add_sub_view(button, Frame::FULL).id())
    }

    /// Returns the buttons that show, from left to right.
    fn shown_buttons<'ui>(&self, ui: &'ui Ui) -> Vec<ViewRef<'ui, ToolButton>> {
        let buttons = self.items.iter().filter_map(Item::button);
        buttons
            .chain(self.overflow)
            .map(|button| ui.view(button))
            .filter(|button| button.is_visible())
            .collect()
    }

    /// Keeps the Tab stop on a button that shows, and with it the keyboard if that is there.
    fn keep_tab_stop_in_sight(&self, ui: &Ui) {
        let shown = self.shown_buttons(ui);
        let Some(old) = self.tab_stop.get().map(|button| ui.view(button)) else {
            return self.tab_stop.set(shown.first().map(|first| first.id()));
        };
        if old.is_visible() {
            return;
        }
        if !old.has_keyboard() {
            self.tab_stop.set(shown.first().map(|first| first.id()));
        } else if let Some(last) = shown.last() {
            self.tab_stop.set(Some(last.id()));
            last.take_keyboard();
        }
    }
}

impl View for ToolBarView {
    fn initialize(&mut self, view: ViewRef<'_>) {
        let mut all_commands = CommandMenu::new();
        for planned in std::mem::take(&mut self.plan) {
            match planned {
                Planned::Commands(menu) => {
                    all_commands = all_commands.append(self.add_commands(view, menu));
                }
                Planned::View(make) => {
                    let other = view.add_sub_view(make(view.ui()), Frame::FULL);
                    self.items.push(Item::Other(other.id()));
                }
                Planned::Space => self.items.push(Item::Space),
            }
        }
        self.menu = Some(all_commands.into());

        let more = Tool::Overflow(tr("More"), CommandMenu::new().icon(icons::ELLIPSIS));
        let overflow = ToolButton::new(more, false).sharing(&self.tab_stop);
        self.overflow = Some(view.add_sub_view(overflow, Frame::FULL).id());
        view.leave_keyboard_on_click().arrange_on_resize();
    }

    fn default_controller(&self, view: ViewId<Self>) -> impl Controller {
        ToolBarController::new(view)
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        self.size_of_all(view)
    }

    fn stretch(&self) -> Stretch {
        Stretch::ACROSS
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        self.place_items(view);
        self.keep_tab_stop_in_sight(view.ui());
        view.remeasure_quietly();
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::ToolBar)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let theme = Kit::of(view).theme();
        let canvas = &mut canvas.in_display_coordinates();
        canvas.fill(theme.background);
        canvas.border(view.inset_display_box(), (0, 0, 0, 1), theme.border);
    }

    fn as_debug(&self) -> Option<&dyn fmt::Debug> {
        Some(self)
    }
}

impl fmt::Debug for ToolBarView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ToolBarView")
            .field("items", &self.items)
            .finish_non_exhaustive()
    }
}
