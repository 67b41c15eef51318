//! The flat button of a tool bar.

use std::rc::Rc;

use mvc_core::{
    Alignment, AnyModel, Canvas, Controller, Description, Point, Rect, Role, Stretch, Update, View,
    ViewId, ViewRef,
};
use mvc_views::kit::{ButtonState, Direction};
use mvc_views::{Invocable, Kit, MenuItem};

use super::TabStop;
use super::controller::ToolButtonController;
use super::subject::EditSubject;
use crate::{Command, CommandMenu, EditCommand};

/// On each side of a label, or of an icon with a label.
const LABEL_PADDING: f64 = 9.0;
/// The room for the chevron of a button that drops down.
const CHEVRON_ROOM: f64 = 14.0;
const DISABLED_OPACITY: u8 = 100;

/// What a button is for.
#[derive(Clone, Debug)]
pub(crate) enum Tool {
    Command(Command),
    /// A label, and the menu that drops down.
    Menu(String, CommandMenu),
    /// The same, for the buttons that do not fit. It has no chevron.
    Overflow(String, CommandMenu),
}

impl Tool {
    /// Returns what it has the view with the keyboard do, if it is such a command.
    pub(super) fn edit_command(&self) -> Option<EditCommand> {
        match self {
            Self::Command(command) => command.edit_command(),
            Self::Menu(..) | Self::Overflow(..) => None,
        }
    }
}

/// A flat button that a click does not give the keyboard.
///
/// It dims itself, and is never disabled as a view. So it keeps its tooltip, and the arrows still
/// reach it, and the keyboard is not lost when *Undo* has no more to undo.
#[derive(Debug)]
pub(crate) struct ToolButton {
    pub(super) tool: Tool,
    /// Whether it shows its label even if it has an icon.
    shows_label: bool,
    shown: MenuItem,
    /// What it shows of the pointer.
    state: ButtonState,
    pub(super) subject: EditSubject,
    /// With none, Tab stops at it.
    tab_stop: Option<TabStop>,
}

impl ToolButton {
    pub(crate) fn new(tool: Tool, shows_label: bool) -> Self {
        Self {
            tool,
            shows_label,
            shown: MenuItem::new(""),
            state: ButtonState::default(),
            subject: EditSubject::default(),
            tab_stop: None,
        }
    }

    pub(super) fn sharing(self, tab_stop: &TabStop) -> Self {
        Self {
            tab_stop: Some(Rc::clone(tab_stop)),
            ..self
        }
    }

    pub(super) fn is_enabled(&self) -> bool {
        self.shown.is_enabled
    }

    /// Adds an item that does the same to `menu`.
    pub(super) fn add_to(&self, menu: CommandMenu) -> CommandMenu {
        match &self.tool {
            Tool::Command(command) => menu.with(command),
            Tool::Menu(label, own) | Tool::Overflow(label, own) => menu.submenu(label, own.clone()),
        }
    }

    /// Gives the overflow button the items of `hidden`.
    pub(super) fn set_overflow(&mut self, hidden: CommandMenu) {
        if let Tool::Overflow(_, menu) = &mut self.tool {
            menu.parts = hidden.parts;
        }
    }

    pub(super) fn show_state(&mut self, view: ViewRef<'_>, state: ButtonState) {
        if self.state != state {
            self.state = state;
            view.invalidate();
        }
    }

    /// Returns the models that its commands use.
    fn models(&self) -> Vec<AnyModel> {
        match &self.tool {
            Tool::Command(command) => command.0.models.clone(),
            Tool::Menu(_, menu) | Tool::Overflow(_, menu) => menu.models(),
        }
    }

    /// Returns its label, its icon and its state as they are now.
    fn present_item(&self, view: ViewRef<'_>) -> MenuItem {
        match &self.tool {
            Tool::Command(command) => {
                let mut item = command.menu_item(self.subject.for_command(view, command));
                // It keeps its size, and so names no step.
                item.label = command.label(view);
                item
            }
            Tool::Menu(label, menu) | Tool::Overflow(label, menu) => {
                let mut item = MenuItem::new(label);
                item.icon = menu.icon;
                item
            }
        }
    }

    /// Shows `item`, if that is not what it shows already.
    fn show(&mut self, view: ViewRef<'_>, item: MenuItem) {
        if item == self.shown {
            return;
        }
        let has_new_label = item.label != self.shown.label;
        self.shown = item;
        view.invalidate();
        if has_new_label {
            view.remeasure().set_tooltip(self.tooltip());
        }
    }

    /// Follows a command such as *Copy*, whose state no model announces.
    fn follow_edits(view: ViewRef<'_>) {
        let Some(button) = view.of_type::<Self>() else {
            return;
        };
        let item = button.read(|button| button.present_item(view));
        button.change_quietly(|button| button.show(view, item));
    }

    fn has_label(&self) -> bool {
        self.shows_label || self.shown.icon.is_none()
    }

    fn has_chevron(&self) -> bool {
        matches!(self.tool, Tool::Menu(..))
    }

    fn tooltip(&self) -> String {
        let shortcut = self.shown.shortcut.as_ref();
        if self.has_label() && shortcut.is_none() {
            return String::new();
        }
        Kit::tooltip_for(&self.shown.label, shortcut)
    }

    fn display_face(&self, kit: &Kit<'_>, canvas: &mut Canvas<'_>, mut area: Rect) {
        let state = self.state.on(self.shown.is_checked == Some(true));
        let color = kit.flat_button(canvas, area, state).color;
        if self.has_chevron() {
            area.right -= CHEVRON_ROOM;
            let middle = Point::new(area.right + 3.0, area.center().y).rounded();
            kit.chevron(canvas, middle, Direction::Down, color);
        }
        if self.has_label() {
            let content = area.inset((LABEL_PADDING, 0, 0, 0));
            let rest = kit.leading_icon(canvas, self.shown.icon, content, color);
            kit.label(canvas, &self.shown.label, rest, Alignment::Left, color);
        } else if let Some(icon) = self.shown.icon {
            kit.icon(canvas, icon, area.center(), color);
        }
    }
}

impl View for ToolButton {
    fn initialize(&mut self, view: ViewRef<'_>) {
        view.leave_keyboard_on_click();
        for model in self.models() {
            view.depend_on(model);
        }
        let item = match &self.tool {
            // An Edit command asks this button's controller and its bar's, which cannot be made
            // while those are lent. So it is dimmed until the end of the round.
            Tool::Command(command) if command.edit_command().is_some() => {
                view.after_each_round(Self::follow_edits);
                command.item(view, command.label(view), false)
            }
            _ => self.present_item(view),
        };
        self.show(view, item);
    }

    fn default_controller(&self, view: ViewId<Self>) -> impl Controller {
        ToolButtonController::new(view, self.tab_stop.clone())
    }

    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        // An Edit command is left to the end of the round. It asks the view that has the keyboard,
        // which may be in the middle of this very change.
        if self.tool.edit_command().is_none() {
            self.show(view, self.present_item(view));
        }
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let kit = Kit::of(view);
        let height = kit.control_height();
        let mut width = height;
        if self.has_label() {
            let icon_room = self.shown.icon.map_or(0.0, |_| kit.icon_room());
            width = icon_room + kit.label_width(&self.shown.label) + 2.0 * LABEL_PADDING;
        }
        if self.has_chevron() {
            width += CHEVRON_ROOM;
        }
        Point::new(width, height)
    }

    fn stretch(&self) -> Stretch {
        Stretch::NEITHER
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        let mut description = Description::new(Role::Button).name(&self.shown.label);
        description.is_checked = self.shown.is_checked;
        description.is_disabled = !self.shown.is_enabled;
        if !matches!(self.tool, Tool::Command(_)) {
            description.is_expanded = Some(self.state.is_pressed);
        }
        if let Some(shortcut) = &self.shown.shortcut {
            description.help = shortcut.to_string();
        }
        description
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let area = view.inset_display_box();
        let canvas = &mut canvas.in_display_coordinates();
        if self.shown.is_enabled {
            self.display_face(&kit, canvas, area);
        } else {
            canvas.faded(DISABLED_OPACITY, |canvas| {
                self.display_face(&kit, canvas, area);
            });
            kit.focus_ring(canvas, area);
        }
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(self)
    }
}
