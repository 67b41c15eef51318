//! A view's own value, as this layer calls it.

use std::any::Any;
use std::fmt::Debug;
use std::rc::Rc;

use mvc_graphics::{Canvas, Point, Rect};

use super::{Description, Stretch, ViewRef};
use crate::model::{Dependent, Receiver};

/// The twin of [`View`](crate::View) that can be stored. Each method is the one of that name there.
pub(crate) trait ErasedView: Dependent + Any {
    fn preferred_size(&self, view: ViewRef<'_>) -> Point;
    fn stretch(&self) -> Stretch;
    fn arrange(&mut self, view: ViewRef<'_>);
    fn reveal(&mut self, view: ViewRef<'_>, target: ViewRef<'_>);
    fn display(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>);
    fn describe(&self, view: ViewRef<'_>) -> Description;
    fn reader_told(&self);
    fn text_input_area(&self, view: ViewRef<'_>) -> Option<Rect>;
    fn is_stale(&self, view: ViewRef<'_>) -> bool;
    fn as_debug(&self) -> Option<&dyn Debug>;
}

impl<V> ViewRef<'_, V> {
    /// Returns the view's own value, unless the view has been freed.
    pub(crate) fn object(self) -> Option<Rc<Receiver<dyn ErasedView>>> {
        self.node(|node| node.object.clone())
    }

    /// Lends the view's value to `question`. Returns `None` if the view has been freed, is being
    /// changed, or panics. A panic is reported as a fault during `activity`.
    pub(crate) fn ask<R>(
        self,
        activity: &str,
        question: impl FnOnce(&dyn ErasedView) -> R,
    ) -> Option<R> {
        let stored = self.object()?;
        let ask = || Some(question(&*stored.object.try_borrow().ok()?));
        self.ui
            .contain(activity, stored.type_name, || self.ui.on_loan(ask))?
    }

    /// Lends the view's value to `change`. Returns false if it is lent out already. A panic is
    /// reported as a fault during `activity`.
    pub(super) fn tell(self, activity: &str, change: impl FnOnce(&mut dyn ErasedView)) -> bool {
        let Some(stored) = self.object() else {
            return true;
        };
        let tell = || match stored.object.try_borrow_mut() {
            Ok(mut object) => {
                change(&mut *object);
                true
            }
            Err(_) => false,
        };
        self.ui
            .contain(activity, stored.type_name, || self.ui.on_loan(tell))
            .unwrap_or(true)
    }
}
