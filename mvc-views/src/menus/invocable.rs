//! Commands, as the views that offer them see them.

use std::any::Any;
use std::fmt::Debug;
use std::rc::Rc;

use mvc_core::{Action, AnyModel, ViewRef};

use super::MenuItem;

/// Something that the user can have done, as a button or the palette sees it. `Command` is the
/// stock one. Each method is given the view that offers it.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// #[derive(Clone, Debug)]
/// struct Reset(Model<u32>);
///
/// impl Invocable for Reset {
///     fn menu_item(&self, view: ViewRef<'_>) -> MenuItem {
///         MenuItem::new("Reset").enabled(self.0.get(view) > 0)
///     }
///
///     fn models(&self, _: ViewRef<'_>) -> Vec<AnyModel> {
///         vec![self.0.into()]
///     }
///
///     fn action(&self) -> Action<()> {
///         let count = self.0;
///         Action::new(async move |(), cx: Control<'_>| count.set(cx, 0))
///     }
/// }
///
/// fn button(count: Model<u32>) -> ButtonView {
///     ButtonView::for_command(&Reset(count))
/// }
/// ```
pub trait Invocable: Any + Debug {
    /// Returns its label, its shortcut and its state at this moment.
    fn menu_item(&self, view: ViewRef<'_>) -> MenuItem;

    /// Returns the same for a button. By default it is the menu's item.
    fn button_item(&self, view: ViewRef<'_>) -> MenuItem {
        self.menu_item(view)
    }

    /// Returns the models that it uses. The view asks for the item again when one of them changes.
    fn models(&self, view: ViewRef<'_>) -> Vec<AnyModel>;

    /// Returns what it does. That is run with the control of the view that offers it.
    fn action(&self) -> Action<()>;
}

/// One of the commands that a menu [lists](crate::MenuSource::entries).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct MenuEntry {
    /// The labels of the submenus that lead to it, outermost first.
    pub path: Vec<String>,
    /// The command.
    pub command: Rc<dyn Invocable>,
}

impl MenuEntry {
    /// Returns an entry for `command`, which is in the submenus that `path` names.
    pub fn new(path: Vec<String>, command: impl Invocable) -> Self {
        Self {
            path,
            command: Rc::new(command),
        }
    }
}
