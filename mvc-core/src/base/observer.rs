//! The one way in which the layers report what they do. Tracing, the catching of mistakes and
//! inspection all listen here. While none of them is on, a report is the test of one pointer.

use std::cell::Cell;
use std::fmt::Debug;

use mvc_graphics::Rect;

use super::{Identity, ModelKey, ViewKey};
use crate::Ui;

/// Hears what the framework does.
pub(crate) trait Observer {
    /// Called when something happens that takes no time.
    fn observe(&self, ui: &Ui, observation: Observation<'_>);

    /// Called as `scope` begins. Scopes nest, and none lasts across an `await`.
    fn enter(&self, ui: &Ui, scope: Scope);

    /// Called as the innermost scope ends, even by a panic.
    fn leave(&self, ui: &Ui);
}

/// Something that happens at one moment.
#[derive(Clone, Copy)]
pub(crate) enum Observation<'a> {
    /// There was input, or some model or view may now differ.
    Changed,
    ModelMade(ModelKey),
    ModelRead(ModelKey),
    /// The model is about to be lent for changing.
    ModelChanging(ModelKey),
    /// The view's controller was asked `is_control_wanted`.
    ControlWanted {
        view: ViewKey,
        answer: bool,
    },
    /// The view's controller is sent a message.
    Message {
        view: ViewKey,
        selector: &'static str,
        detail: Option<&'a dyn Debug>,
    },
    /// The view's controller is about to yield.
    Yielding(ViewKey),
}

/// Something that runs for a while, with other things happening inside it.
#[derive(Clone, Copy)]
pub(crate) enum Scope {
    /// One step of a task, which may have been forked for a view.
    Task { owner: Option<ViewKey> },
    /// A model tells its dependents of a change.
    Announcing {
        model: ModelKey,
        aspect: Option<&'static str>,
    },
    /// A model's update reaches a dependent late, because that was in mid-update.
    CatchingUp(ModelKey),
    /// One dependent is updated.
    Updating {
        dependent: Identity,
        type_name: &'static str,
        aspect: Option<&'static str>,
    },
    /// The view's controller runs.
    Controlling(ViewKey),
    /// The view's controller moves the sensor on, if there is an event.
    TakingEvent(ViewKey),
    /// The damage of one window is repainted.
    Repainting,
    /// The part of the view that is in `area` is displayed.
    Displaying { view: ViewKey, area: Rect },
}

/// Holds the observer, while there is one.
#[derive(Default)]
pub(crate) struct ObserverSlot(Cell<Option<&'static dyn Observer>>);

impl ObserverSlot {
    /// Replaces the observer. The old one still hears the end of each scope that it saw begin.
    pub(crate) fn set(&self, observer: Option<&'static dyn Observer>) {
        self.0.set(observer);
    }
}

/// Ends a [`Scope`] when it is dropped.
pub(crate) struct ScopeGuard<'ui> {
    ui: &'ui Ui,
    observer: &'static dyn Observer,
}

impl Drop for ScopeGuard<'_> {
    fn drop(&mut self) {
        self.observer.leave(self.ui);
    }
}

impl Ui {
    /// Tells the observer of `observation`.
    #[inline]
    pub(crate) fn notify(&self, observation: Observation<'_>) {
        if let Some(observer) = self.observer.0.get() {
            observer.observe(self, observation);
        }
    }

    /// Tells the observer of a scope that lasts as long as the result is kept. `scope` is called
    /// only if there is an observer.
    #[inline]
    #[must_use]
    pub(crate) fn enter_scope(&self, scope: impl FnOnce() -> Scope) -> Option<ScopeGuard<'_>> {
        let observer = self.observer.0.get()?;
        observer.enter(self, scope());
        Some(ScopeGuard { ui: self, observer })
    }
}
