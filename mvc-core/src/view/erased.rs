use std::any::Any;
use std::fmt::Debug;
use std::rc::Rc;

use mvc_graphics::{Canvas, Point, Rect};

use super::{Stretch, View, ViewRef};
use crate::Description;
use crate::control::ErasedController;
use crate::model::Update;

/// The twin of [`View`] that can be stored.
pub(crate) trait ErasedView: Any {
    fn default_controller(&self, view: ViewRef<'_>) -> Rc<dyn ErasedController>;
    fn update(&mut self, view: ViewRef<'_>, update: &Update);
    fn preferred_size(&self, view: ViewRef<'_>) -> Point;
    fn display(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>);
    fn as_debug(&self) -> Option<&dyn Debug>;
    fn is_stale(&self, view: ViewRef<'_>) -> bool;
    fn stretch(&self) -> Stretch;
    fn arrange(&mut self, view: ViewRef<'_>);
    fn reveal(&mut self, view: ViewRef<'_>, target: ViewRef<'_>);
    fn text_input_area(&self, view: ViewRef<'_>) -> Option<Rect>;
    fn describe(&self, view: ViewRef<'_>) -> Description;
}

impl<V: View> ErasedView for V {
    fn default_controller(&self, view: ViewRef<'_>) -> Rc<dyn ErasedController> {
        Rc::new(View::default_controller(self, view.assume::<V>().id()))
    }

    fn update(&mut self, view: ViewRef<'_>, update: &Update) {
        View::update(self, view, update);
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        View::preferred_size(self, view)
    }

    fn display(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        View::display(self, view, canvas);
    }

    fn as_debug(&self) -> Option<&dyn Debug> {
        View::as_debug(self)
    }

    fn is_stale(&self, view: ViewRef<'_>) -> bool {
        View::is_stale(self, view)
    }

    fn stretch(&self) -> Stretch {
        View::stretch(self)
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        View::arrange(self, view);
    }

    fn reveal(&mut self, view: ViewRef<'_>, target: ViewRef<'_>) {
        View::reveal(self, view, target);
    }

    fn text_input_area(&self, view: ViewRef<'_>) -> Option<Rect> {
        View::text_input_area(self, view)
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        View::describe(self, view)
    }
}
