use std::rc::Rc;

use super::{Activity, Control};

/// An async closure that runs with control, kept for later: what a menu item or a button does. It
/// is given an `A`, and answers an `R`. Clones are cheap.
pub struct Action<A, R = ()>(Rc<dyn Body<A, R>>);

trait Body<A, R> {
    fn run<'a>(&'a self, argument: A, cx: Control<'a>) -> Activity<'a, R>;
}

impl<A: 'static, R: 'static, F: AsyncFn(A, Control<'_>) -> R> Body<A, R> for F {
    fn run<'a>(&'a self, argument: A, cx: Control<'a>) -> Activity<'a, R> {
        Box::pin(self(argument, cx))
    }
}

impl<A: 'static, R: 'static> Action<A, R> {
    /// Keeps `body`.
    pub fn new(body: impl AsyncFn(A, Control<'_>) -> R + 'static) -> Self {
        Self(Rc::new(body))
    }

    /// Runs it.
    pub async fn run(&self, argument: A, cx: Control<'_>) -> R {
        self.0.run(argument, cx).await
    }
}

impl<A, R> Clone for Action<A, R> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<A, R> std::fmt::Debug for Action<A, R> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("Action")
    }
}
