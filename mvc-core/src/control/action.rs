//! Async closures that can be stored.

use std::fmt;
use std::rc::Rc;

use super::Control;
use crate::base::BoxFuture;

/// An async closure that runs with control, kept for later: what a menu item or a button does. It
/// is given an `A`, and returns an `R`. Clones are cheap.
///
/// A view keeps one, and hands it to its controller to run:
///
/// ```
/// # use mvc_core::*;
/// struct Bell { on_ring: Action<()> }
///
/// impl View for Bell {}
///
/// async fn ring(cx: Control<'_>, bell: ViewId<Bell>) {
///     // A clone, so that the view is not lent out while the action runs.
///     let action = cx.ui().view(bell).read(|bell| bell.on_ring.clone());
///     action.run((), cx).await;
/// }
/// ```
pub struct Action<A, R = ()>(Rc<dyn Body<A, R>>);

/// The twin of `AsyncFn` that can be a trait object.
trait Body<A, R> {
    fn run<'a>(&'a self, argument: A, cx: Control<'a>) -> BoxFuture<'a, R>;
}

impl<A: 'static, R: 'static, F: AsyncFn(A, Control<'_>) -> R> Body<A, R> for F {
    fn run<'a>(&'a self, argument: A, cx: Control<'a>) -> BoxFuture<'a, R> {
        Box::pin(self(argument, cx))
    }
}

impl<A: 'static, R: 'static> Action<A, R> {
    /// Keeps `body`.
    pub fn new(body: impl AsyncFn(A, Control<'_>) -> R + 'static) -> Self {
        Self(Rc::new(body))
    }

    /// Runs it, and returns what it does.
    pub async fn run(&self, argument: A, cx: Control<'_>) -> R {
        self.0.run(argument, cx).await
    }
}

impl<A, R> Clone for Action<A, R> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<A, R> fmt::Debug for Action<A, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Action")
    }
}
