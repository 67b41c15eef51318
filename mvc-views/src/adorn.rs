//! Settings that can be given to a view before it is made.

use mvc_core::{IntoView, Model, Point, Ui, ViewRef};

use crate::forms::add_rule;
use crate::{ContextMenuView, MenuSource};

/// Settings for any view that has not been added yet, as one in a [`Row`](crate::Row) has not. Each
/// does what the setter of [`ViewRef`] with the like name does. They come after a view's own
/// settings.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn search_bar(query: Model<String>) -> impl IntoView {
///     let field = FieldView::on(query).placeholder("Search").with_tooltip("Any words");
///     let clear = ButtonView::on(query, "Clear", String::clear)
///         .visible_when(query, |query| !query.is_empty());
///     Row::new().with(field).with(clear)
/// }
/// ```
pub trait Adorn: IntoView + Sized {
    /// Runs `setup` on the view once it is made. To keep its id, make it first with [`Ui::view`],
    /// and add that.
    #[must_use = "it does nothing until the answer is added to a view"]
    fn set_up(
        self,
        setup: impl FnOnce(ViewRef<'_, Self::View>),
    ) -> impl IntoView<View = Self::View> {
        Adorned { inner: self, setup }
    }

    /// Gives the view a tooltip.
    #[must_use = "it does nothing until the answer is added to a view"]
    fn with_tooltip(self, text: impl Into<String>) -> impl IntoView<View = Self::View> {
        self.set_up(|view| {
            view.set_tooltip(text);
        })
    }

    /// Gives the view a name for screen readers.
    #[must_use = "it does nothing until the answer is added to a view"]
    fn with_accessible_name(self, name: impl Into<String>) -> impl IntoView<View = Self::View> {
        self.set_up(|view| {
            view.set_accessible_name(name);
        })
    }

    /// Sets the view's preferred size.
    #[must_use = "it does nothing until the answer is added to a view"]
    fn with_preferred_size(
        self,
        width: impl Into<f64>,
        height: impl Into<f64>,
    ) -> impl IntoView<View = Self::View> {
        self.set_up(|view| {
            view.set_preferred_size(Point::from((width, height)));
        })
    }

    /// Makes the view enabled just while `test` holds of `model`.
    #[must_use = "it does nothing until the answer is added to a view"]
    fn enabled_when<M: 'static>(
        self,
        model: Model<M>,
        test: impl Fn(&M) -> bool + 'static,
    ) -> impl IntoView<View = Self::View> {
        self.set_up(move |view| {
            view.set_enabled_when(model, test);
        })
    }

    /// Makes the view visible just while `test` holds of `model`. While hidden it takes no room in
    /// a row, a column or a grid.
    #[must_use = "it does nothing until the answer is added to a view"]
    fn visible_when<M: 'static>(
        self,
        model: Model<M>,
        test: impl Fn(&M) -> bool + 'static,
    ) -> impl IntoView<View = Self::View> {
        self.set_up(move |view| {
            view.set_visible_when(model, test);
        })
    }

    /// Lets the view's [form](crate::InputForm) be sent only while `test` holds of `model`.
    /// `message` tells the user what to do. The rule does not count while the view is hidden or
    /// disabled, so give it to the control that it is about, or else to the form.
    #[must_use = "it does nothing until the answer is added to a view"]
    fn valid_when<M: 'static>(
        self,
        model: Model<M>,
        test: impl Fn(&M) -> bool + 'static,
        message: impl Into<String>,
    ) -> impl IntoView<View = Self::View> {
        self.set_up(move |view| add_rule(view.as_any(), model, test, message.into()))
    }

    /// Gives the view a `CommandMenu` for its yellow button, by putting it in a
    /// [`ContextMenuView`]. The menu's shortcuts work while the keyboard is in there. A view that
    /// has a menu of its own keeps that, and gains only the shortcuts. Put `enabled_when` and
    /// `visible_when` after this, so that they hold for the menu too.
    #[must_use = "it does nothing until the answer is added to a view"]
    fn with_commands(self, menu: impl Into<MenuSource>) -> impl IntoView<View = ContextMenuView> {
        WithMenu {
            inner: self,
            menu: menu.into(),
        }
    }
}

impl<I: IntoView> Adorn for I {}

/// A view that is yet to be made, and what to do to it then.
struct Adorned<I, F> {
    inner: I,
    setup: F,
}

impl<I: IntoView, F: FnOnce(ViewRef<'_, I::View>)> IntoView for Adorned<I, F> {
    type View = I::View;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, I::View> {
        let view = ui.view(self.inner);
        (self.setup)(view);
        view
    }
}

/// A view that is yet to be made, and its context menu.
struct WithMenu<I> {
    inner: I,
    menu: MenuSource,
}

impl<I: IntoView> IntoView for WithMenu<I> {
    type View = ContextMenuView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, ContextMenuView> {
        ContextMenuView::around(ui.view(self.inner).as_any(), self.menu)
    }
}
