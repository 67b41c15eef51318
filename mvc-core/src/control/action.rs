use std::rc::Rc;

use super::{Activity, Control};

/// An async closure that runs with control, kept for later: what a menu item or a button does.
/// Clones are cheap.
pub struct Action<A>(Rc<dyn Body<A>>);

trait Body<A> {
    fn run<'a>(&'a self, argument: A, cx: Control<'a>) -> Activity<'a, ()>;
}

impl<A: 'static, F: AsyncFn(A, Control<'_>)> Body<A> for F {
    fn run<'a>(&'a self, argument: A, cx: Control<'a>) -> Activity<'a, ()> {
        Box::pin(self(argument, cx))
    }
}

impl<A: 'static> Action<A> {
    /// Keeps `body`.
    pub fn new(body: impl AsyncFn(A, Control<'_>) + 'static) -> Self {
        Self(Rc::new(body))
    }

    /// Runs it.
    pub async fn run(&self, argument: A, cx: Control<'_>) {
        self.0.run(argument, cx).await;
    }
}

impl<A> Clone for Action<A> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<A> std::fmt::Debug for Action<A> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("Action")
    }
}
