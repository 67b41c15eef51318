//! How a pluggable view talks to its model. The view forgets the model's type; these remember it.

use std::any::type_name;
use std::rc::Rc;

use mvc_core::{Action, Announce, Control, Fetch, Model, Refusal, Update, ViewRef};

/// The view's present model, so that adaptors follow `set_model`.
pub(crate) fn model_of<M: 'static>(view: ViewRef<'_>) -> Option<Model<M>> {
    let model = view.model().filter(|model| model.is_alive(view))?;
    let wrong = || {
        panic!(
            "this {} was built for a model of type {}",
            view.type_name(),
            type_name::<M>()
        )
    };
    Some(model.of_type(view).unwrap_or_else(wrong))
}

type QueryFn<A, T> = dyn Fn(ViewRef<'_>, &A) -> Option<T>;

/// A question for the model, with an argument of type `A`.
pub(crate) struct Query<A: ?Sized, T> {
    aspect: Option<&'static str>,
    ask: Rc<QueryFn<A, T>>,
}

impl<A: ?Sized, T> Clone for Query<A, T> {
    fn clone(&self) -> Self {
        Self {
            aspect: self.aspect,
            ask: self.ask.clone(),
        }
    }
}

impl<A: ?Sized + 'static, T: 'static> Query<A, T> {
    pub(crate) fn map<U>(self, convert: impl Fn(T) -> U + 'static) -> Query<A, U> {
        Query {
            aspect: self.aspect,
            ask: Rc::new(move |view, argument| self.ask(view, argument).map(&convert)),
        }
    }

    pub(crate) fn from_fn(ask: impl Fn(ViewRef<'_>, &A) -> Option<T> + 'static) -> Self {
        Self {
            aspect: None,
            ask: Rc::new(ask),
        }
    }

    /// For a question that needs `&mut` to find its answer, and changes nothing.
    pub(crate) fn through_mut<M: 'static>(ask: impl Fn(&mut M) -> T + 'static) -> Self {
        Self {
            aspect: None,
            ask: Rc::new(move |view, _| Some(model_of(view)?.change_quietly(view, &ask))),
        }
    }

    pub(crate) fn new<M: 'static>(
        aspect: Option<&'static str>,
        ask: impl Fn(&M, &A) -> T + 'static,
    ) -> Self {
        Self {
            aspect,
            ask: Rc::new(move |view, argument| {
                Some(model_of(view)?.read(view, |model| ask(model, argument)))
            }),
        }
    }

    /// `None` if the view has no model.
    pub(crate) fn ask(&self, view: ViewRef<'_>, argument: &A) -> Option<T> {
        (self.ask)(view, argument)
    }

    pub(crate) fn is_affected_by(&self, update: &Update) -> bool {
        self.aspect
            .zip(update.aspect_name())
            .is_none_or(|(own, announced)| own == announced)
    }
}

impl<T: 'static> Query<(), T> {
    pub(crate) fn fetching<M: 'static>(fetch: impl Fetch<M, T>) -> Self {
        Self::new(fetch.aspect_name(), move |model, ()| fetch.fetch(model))
    }
}

type CommandFn<A> = dyn Fn(ViewRef<'_>, &A) -> Result<(), Refusal>;

/// A request to the model to change, with an argument of type `A`.
pub(crate) struct Command<A: ?Sized>(Box<CommandFn<A>>);

impl<A: ?Sized + 'static> Command<A> {
    pub(crate) fn from_fn(send: impl Fn(ViewRef<'_>, &A) -> Result<(), Refusal> + 'static) -> Self {
        Self(Box::new(send))
    }

    pub(crate) fn new<M: 'static, R: Announce<M>>(
        method: impl Fn(&mut M, &A) -> R + 'static,
    ) -> Self {
        Self(Box::new(move |view, argument| match model_of(view) {
            Some(model) => model.perform(view, |model| method(model, argument)),
            None => Err(Refusal::new("This pane no longer has a model.")),
        }))
    }

    pub(crate) fn send(&self, view: ViewRef<'_>, argument: &A) -> Result<(), Refusal> {
        (self.0)(view, argument)
    }
}

/// Runs `body` with the view's present model.
pub(crate) fn model_action<M: 'static>(
    body: impl AsyncFn(Model<M>, Control<'_>) + 'static,
) -> Action<()> {
    Action::new(async move |(), cx: Control<'_>| {
        if let Some(model) = model_of(cx.view()) {
            body(model, cx).await;
        }
    })
}
