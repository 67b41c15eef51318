//! The parts that a view can play in a form, whatever its type.

use std::cell::RefCell;
use std::collections::HashSet;
use std::rc::Rc;

use mvc_core::{ViewId, ViewRef};

/// A part that a view plays in a form, which other views must know of. The stock views
/// [declare](Self::declare) theirs, and a view of your own that does so is treated as they are.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// struct SendButton(Model<u32>);
///
/// impl View for SendButton {
///     fn initialize(&mut self, view: ViewRef<'_>) {
///         FormPart::DefaultButton.declare(view);
///     }
/// }
///
/// impl Pressable for SendButton {
///     async fn act(button: ViewRef<'_, Self>, cx: Control<'_>) -> Result<(), Refusal> {
///         if accept_pending_input_in_form(cx, button.as_any()).await? {
///             let times_sent = button.read(|button| button.0);
///             times_sent.change(cx, |times| *times += 1);
///         }
///         Ok(())
///     }
///
///     fn window_shortcut(&self) -> Option<Keystroke> {
///         Some(Key::Enter.into())
///     }
///
///     fn show_state(&mut self, _: ViewRef<'_>, _hovered: bool, _pressed: bool) {}
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FormPart {
    /// The button that sends its form. A form has only one, so these are what divide a window into
    /// forms. See [`accept_pending_input_in_form`](crate::accept_pending_input_in_form).
    DefaultButton,
    /// A view whose hidden subviews are pages that the user can turn to, so that what is on them
    /// [is reachable](crate::is_reachable). Its [`reveal`](mvc_core::View::reveal) should turn to
    /// the page of the target.
    PageContainer,
}

/// All the program's views that have declared a part, each with that part.
#[derive(Clone, Default)]
struct Declarations(Rc<RefCell<HashSet<(ViewId, FormPart)>>>);

impl FormPart {
    /// Says that `view` plays this part, until it is released. Call it from
    /// [`initialize`](mvc_core::View::initialize).
    pub fn declare(self, view: ViewRef<'_>) {
        let declarations: Declarations = view.ui().global();
        // Stores it, in case this is the first declaration and the set is new.
        view.ui().set_global(declarations.clone());

        let declaration = (view.id(), self);
        declarations.0.borrow_mut().insert(declaration);
        view.on_release(move |_| {
            declarations.0.borrow_mut().remove(&declaration);
        });
    }

    /// Returns whether `view` has declared this part.
    pub(super) fn is_played_by(self, view: ViewRef<'_>) -> bool {
        let Declarations(declared) = view.ui().global();
        declared.borrow().contains(&(view.id(), self))
    }
}
