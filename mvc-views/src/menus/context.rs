//! A context menu for any view.

use mvc_core::{Canvas, Frame, Point, Stretch, Update, View, ViewId, ViewRef, defaults};

use super::MenuSource;
use crate::Kit;

/// Holds one view, and gives it a context menu. [`with_commands`](crate::Adorn::with_commands)
/// makes one. Its controller gets the presses and the keys that the view leaves.
#[derive(Debug)]
pub struct ContextMenuView {
    content: ViewId,
    stretch: Stretch,
    menu: MenuSource,
}

impl ContextMenuView {
    /// Returns a view that holds `content`, and is laid out as that would be.
    pub fn around(content: ViewRef<'_>, menu: MenuSource) -> ViewRef<'_, Self> {
        let view = content.ui().view(Self {
            content: content.id(),
            stretch: content.stretch(),
            menu,
        });
        view.change_sizing(|sizing| *sizing = content.sizing());
        view.add_sub_view(content, Frame::FULL);
        view.defer_keyboard_to_sub_views()
    }

    /// Returns the menu.
    pub fn menu(&self) -> MenuSource {
        self.menu.clone()
    }
}

impl View for ContextMenuView {
    fn initialize(&mut self, view: ViewRef<'_>) {
        for &model in self.menu.models() {
            view.depend_on(model);
        }
    }

    /// Does nothing, since the menu looks at its models as it opens.
    fn update(&mut self, _: ViewRef<'_>, _: &Update) {}

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        view.ui().view(self.content).preferred_size()
    }

    fn stretch(&self) -> Stretch {
        self.stretch
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        self.stretch = view.ui().view(self.content).stretch();
        view.remeasure_quietly();
    }

    /// Draws the content, and a focus border over it, since the content leaves no other place.
    fn display_sub_views(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        defaults::display_sub_views(self, view, canvas);
        Kit::of(view).border_if_focused(canvas, view.inset_display_box());
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(self)
    }
}
