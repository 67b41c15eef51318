//! The trait that every kind of view implements.

use std::fmt::Debug;

use mvc_graphics::{Canvas, Point, Rect};

use super::defaults;
use crate::control::{BaseController, Controller};
use crate::model::{AnyModel, Update};
use crate::view::{Colors, Description, Role, Stretch, ViewId, ViewRef};

/// What makes one kind of view differ from another. Every method has a default, and most views
/// write only [`model`](Self::model) and [`display_view`](Self::display_view).
///
/// What all views share (the tree, the window, the border, the controller) is reached through the
/// [`ViewRef`] that each method is given. An override can call the default from [`defaults`].
///
/// ```
/// # use mvc_core::*;
/// struct Gauge { level: Model<f64> }
///
/// impl View for Gauge {
///     fn model(&self) -> Option<AnyModel> {
///         Some(self.level.into())
///     }
///
///     fn initialize(&mut self, view: ViewRef<'_>) {
///         view.set_window(Rect::new(0, 0, 100, 1)); // draw in per cent, at any size
///     }
///
///     fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
///         canvas.fill_rect(Rect::new(0, 0, self.level.get(view), 1), Color::hex(0x2f6fde));
///     }
/// }
/// ```
#[allow(unused_variables, reason = "the names are for the documentation")]
pub trait View: Sized + 'static {
    /// The model that the view starts as a dependent of. By default none.
    fn model(&self) -> Option<AnyModel> {
        None
    }

    /// Called once, when the view joins the [`Ui`](crate::Ui) and has its model. Override it to set
    /// a window or a border, or to add subviews.
    fn initialize(&mut self, view: ViewRef<'_>) {}

    /// Called when the controller is first needed, unless one was set or
    /// [`Ui::set_default_controller`](crate::Ui::set_default_controller) names one. By default one
    /// that passes all input on.
    fn default_controller(&self, view: ViewId<Self>) -> impl Controller {
        BaseController
    }

    /// Called when a model that the view depends on has changed. It should mark damage and not
    /// draw. By default it invalidates the whole view; override it to heed only some aspects.
    fn update(&mut self, view: ViewRef<'_>, update: &Update) {
        view.invalidate();
    }

    /// For a view that keeps a copy of what it shows: whether the model now differs from that. It
    /// is asked only in the test harness and under the tracer, to catch a change that was not
    /// announced. By default false.
    fn is_stale(&self, view: ViewRef<'_>) -> bool {
        false
    }

    /// The size that the view takes when nothing gives it one. By default 320 by 200.
    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        Point::new(320.0, 200.0)
    }

    /// Where it has a use for more room than that, in a row, a column or a grid. By default both
    /// ways.
    fn stretch(&self) -> Stretch {
        Stretch::BOTH
    }

    /// Called after a subview has come, gone or been [remeasured](ViewRef::remeasure), and after a
    /// change of theme. By default nothing. Override it to place subviews by their preferred sizes.
    /// After [`arrange_on_resize`](ViewRef::arrange_on_resize) it is also how a view hears that its
    /// own size has changed.
    fn arrange(&mut self, view: ViewRef<'_>) {}

    /// Called when `target`, which is this view or one under it, is to be brought into sight, as
    /// when Tab reaches it. By default nothing.
    fn reveal(&mut self, view: ViewRef<'_>, target: ViewRef<'_>) {}

    /// Where the caret is, in display coordinates, if the view takes text from an input method.
    fn text_input_area(&self, view: ViewRef<'_>) -> Option<Rect> {
        None
    }

    /// What a screen reader is told. The framework also asks now and then, to learn the view's
    /// role and where its focus is. By default the view is only a group of its subviews.
    fn describe(&self, view: ViewRef<'_>) -> Description {
        Description::new(Role::Group)
    }

    /// Called when a screen reader is given what `describe` has returned. By default nothing.
    /// Override it to remember what the reader knows, if its requests will refer to that.
    fn reader_told(&self) {}

    /// The colours where none was set on the view. Asked at each repaint, so that they can follow
    /// a theme. By default a black border and a transparent inside.
    fn default_colors(&self, view: ViewRef<'_>) -> Colors {
        Colors::default()
    }

    /// Called to repaint damage. By default: the border, then the view, then the subviews.
    fn display(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        defaults::display(self, view, canvas);
    }

    /// Called by `display`. By default it draws the border and fills the inside.
    fn display_border(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        defaults::display_border(self, view, canvas);
    }

    /// Called by `display` to draw the view's own content, in the view's own coordinates and
    /// clipped to the inside of its border. By default nothing.
    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {}

    /// Called by `display`. By default it displays the subviews, first to last.
    fn display_sub_views(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        defaults::display_sub_views(self, view, canvas);
    }

    /// What inspectors and notifiers call the view. By default the name of its type.
    fn type_name(&self) -> &'static str {
        std::any::type_name::<Self>()
    }

    /// The view's own fields, for an inspector. By default none; with `Debug`, return `Some(self)`.
    fn as_debug(&self) -> Option<&dyn Debug> {
        None
    }
}

/// A view with no content of its own: a border, an inside colour and subviews.
#[derive(Clone, Copy, Debug, Default)]
pub struct PlainView;

impl View for PlainView {}
