//! Adaptors, through which a pluggable view talks to its model. They know the model's type, so the
//! view need not.

use std::rc::Rc;

use mvc_core::{Action, Announce, Binding, Control, Fetch, Model, Refusal, Update, ViewRef};

/// Returns the view's present model, unless that is freed. Adaptors look it up each time, so that
/// they follow `set_model`.
pub(crate) fn model_of<M: 'static>(view: ViewRef<'_>) -> Option<Model<M>> {
    view.model_as().ok()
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
            ask: Rc::clone(&self.ask),
        }
    }
}

impl<A: ?Sized + 'static, T: 'static> Query<A, T> {
    /// Returns a query that converts the results of this one.
    pub(crate) fn map<U>(self, convert: impl Fn(T) -> U + 'static) -> Query<A, U> {
        Query {
            aspect: self.aspect,
            ask: Rc::new(move |view, argument| self.ask(view, argument).map(&convert)),
        }
    }

    /// Returns a query that finds its own answer, and that every update affects.
    pub(crate) fn from_fn(ask: impl Fn(ViewRef<'_>, &A) -> Option<T> + 'static) -> Self {
        Self {
            aspect: None,
            ask: Rc::new(ask),
        }
    }

    /// Returns a query that only updates of `aspect` affect, or with `None` all updates.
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

    /// Returns the model's answer, or `None` if the view has no model.
    pub(crate) fn ask(&self, view: ViewRef<'_>, argument: &A) -> Option<T> {
        (self.ask)(view, argument)
    }

    /// Returns whether the answer may have changed with `update`.
    pub(crate) fn is_affected_by(&self, update: &Update) -> bool {
        update.affects(self.aspect)
    }
}

impl<T: 'static> Query<(), Option<T>> {
    /// Returns a query for the value of `binding`, which is `None` while that lacks its subject.
    pub(crate) fn bound_to(binding: Binding<T>) -> Self {
        Self {
            aspect: binding.aspect_name(),
            ask: Rc::new(move |view, ()| match binding.get_for(view) {
                Some(value) => Some(Some(value)),
                None => binding.lacks_subject_for(view).then_some(None),
            }),
        }
    }
}

impl<T: 'static> Query<(), T> {
    /// Returns a query for an aspect, or for what a function makes of the model.
    pub(crate) fn fetching<M: 'static>(fetch: impl Fetch<M, T>) -> Self {
        Self::new(fetch.aspect_name(), move |model, ()| fetch.fetch(model))
    }
}

/// What a control asks about the subject of its binding, whatever the type of its value.
pub(crate) trait BoundSubject {
    fn hash(&self, view: ViewRef<'_>) -> Option<u64>;

    fn is_lacking(&self, view: ViewRef<'_>) -> bool;

    fn update_enabled(&self, view: ViewRef<'_>);
}

impl<T> BoundSubject for Binding<T> {
    fn hash(&self, view: ViewRef<'_>) -> Option<u64> {
        self.subject_for(view)
    }

    fn is_lacking(&self, view: ViewRef<'_>) -> bool {
        self.lacks_subject_for(view)
    }

    fn update_enabled(&self, view: ViewRef<'_>) {
        Binding::update_enabled(self, view);
    }
}

type RequestFn<A> = dyn Fn(ViewRef<'_>, &A) -> Result<(), Refusal>;

/// A request to the model to change, with an argument of type `A`.
pub(crate) struct Request<A: ?Sized>(Box<RequestFn<A>>);

impl<A: ?Sized + 'static> Request<A> {
    /// Returns a request that makes its own change.
    pub(crate) fn from_fn(send: impl Fn(ViewRef<'_>, &A) -> Result<(), Refusal> + 'static) -> Self {
        Self(Box::new(send))
    }

    /// Returns a request that runs `method` on the view's model, and announces what that returns.
    pub(crate) fn new<M: 'static, R: Announce<M>>(
        method: impl Fn(&mut M, &A) -> R + 'static,
    ) -> Self {
        Self::from_fn(move |view, argument| {
            view.model_as()?
                .perform(view, |model| method(model, argument))
        })
    }

    /// Asks the model to change. It is refused if the view has no model.
    pub(crate) fn send(&self, view: ViewRef<'_>, argument: &A) -> Result<(), Refusal> {
        (self.0)(view, argument)
    }
}

/// Returns an action that runs `body` with the view's present model, if it has one.
pub(crate) fn model_action<M: 'static>(
    body: impl AsyncFn(Model<M>, Control<'_>) + 'static,
) -> Action<()> {
    Action::new(async move |(), cx: Control<'_>| {
        if let Some(model) = model_of(cx.view()) {
            body(model, cx).await;
        }
    })
}
