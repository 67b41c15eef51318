//! Turning what the layers report into the messages that pass between models, views and
//! controllers. The receiver of a message is its *actor* while it runs, and so sends the next.

mod actor;
mod message;
mod names;
mod tap;

use std::cell::{Cell, RefCell};
use std::rc::Weak;

pub(super) use actor::Actor;
pub use message::{Party, PartyKind, TracedMessage};
use rustc_hash::FxHashSet;
pub use tap::Tap;
use tap::TapQueue;

use crate::Ui;
use crate::base::{ModelKey, Observation, Scope};
use crate::model::AnyModel;
use crate::view::ViewRef;

/// Who listens, and who is acting.
pub(super) struct Tracing {
    taps: RefCell<Vec<Weak<RefCell<TapQueue>>>>,
    /// Whose code is running. It is `None` inside a tool, such as the tracer itself.
    actor: Cell<Option<Actor>>,
    /// The models that were made inside a tool.
    untraced_models: RefCell<FxHashSet<ModelKey>>,
    names: RefCell<names::Names>,
}

impl Default for Tracing {
    fn default() -> Self {
        Self {
            taps: RefCell::default(),
            actor: Cell::new(Some(Actor::PROGRAM)),
            untraced_models: RefCell::default(),
            names: RefCell::default(),
        }
    }
}

impl Tracing {
    fn is_on(&self) -> bool {
        !self.taps.borrow().is_empty()
    }

    /// Returns whether it must hear what the layers report. Inside a tool it must even with no tap,
    /// to know which models are the tool's.
    pub(super) fn needs_observer(&self) -> bool {
        self.is_on() || self.actor.get().is_none()
    }
}

// Listening.
impl Ui {
    pub(super) fn trace_observation(&self, observation: Observation<'_>) {
        let is_on = self.diagnostics.tracing.is_on();
        match observation {
            Observation::ModelMade(model) if self.is_inside_tool() => {
                self.leave_model_untraced(model);
            }
            Observation::ControlWanted { view, answer } if is_on => {
                // The program's controllers are asked even about input that is for the tracer.
                let last_surface = self.input.last_surface();
                if !last_surface.is_some_and(|surface| self.is_surface_aside(surface)) {
                    let controller = Actor::controller_of(ViewRef::at(self, view));
                    let answer = if answer { "yes" } else { "no" };
                    self.note_message(controller, "is_control_wanted", answer.into());
                }
            }
            Observation::Message {
                view,
                selector,
                detail,
            } if is_on => {
                let controller = Actor::controller_of(ViewRef::at(self, view));
                let detail = detail.map(|detail| format!("{detail:?}"));
                self.note_message(controller, selector, detail.unwrap_or_default());
            }
            _ => {}
        }
    }

    /// Notes the message that begins `scope`, if one does, and makes whoever runs in it the actor.
    pub(super) fn trace_scope(&self, scope: Scope) {
        if !self.diagnostics.tracing.is_on() || self.is_inside_tool() {
            return;
        }
        let actor = match scope {
            Scope::Task { owner } => Actor::task(owner.map(|owner| ViewRef::at(self, owner))),
            Scope::Announcing { model, aspect } => {
                let model = Actor::model(self, model);
                self.note_message(model, "changed", aspect_detail(aspect));
                model
            }
            Scope::CatchingUp(model) => Actor::model(self, model),
            Scope::Updating {
                dependent,
                type_name,
                aspect,
            } => {
                let dependent = Actor::dependent(self, dependent, type_name);
                self.note_message(dependent, "update", aspect_detail(aspect));
                dependent
            }
            Scope::Controlling(view) => Actor::controller_of(ViewRef::at(self, view)),
            Scope::TakingEvent(_) => return,
            Scope::Repainting => Some(Actor::REPAINT),
            Scope::Displaying { view, .. } => {
                let view = Actor::view(ViewRef::at(self, view));
                self.note_message(view, "display", String::new());
                view
            }
        };
        self.set_actor(actor);
    }

    /// Gives each tap a message from the actor to `receiver`, unless either is part of a tool.
    fn note_message(&self, receiver: Option<Actor>, selector: &'static str, detail: String) {
        let (Some(sender), Some(receiver)) = (self.present_actor(), receiver) else {
            return;
        };
        let mut control_path = Tap::control_path(self);
        if let PartyKind::Controller(view) = receiver.kind
            && selector == "start_up"
        {
            control_path.push(view);
        }
        let message = TracedMessage {
            sender: self.party(sender),
            receiver: self.party(receiver),
            selector,
            detail,
            control_path,
        };

        let mut taps = self.diagnostics.tracing.taps.borrow_mut();
        taps.retain(|tap| tap.strong_count() > 0);
        for queue in taps.iter().filter_map(Weak::upgrade) {
            queue.borrow_mut().push(message.clone());
        }
        drop(taps);
        self.listen_if_needed();
    }

    fn party(&self, actor: Actor) -> Party {
        self.diagnostics
            .tracing
            .names
            .borrow_mut()
            .party(self, actor)
    }
}

fn aspect_detail(aspect: Option<&str>) -> String {
    aspect.map(|name| format!("#{name}")).unwrap_or_default()
}

// The actor.
impl Ui {
    pub(super) fn present_actor(&self) -> Option<Actor> {
        self.diagnostics.tracing.actor.get()
    }

    pub(super) fn set_actor(&self, actor: Option<Actor>) {
        self.diagnostics.tracing.actor.set(actor);
    }

    /// Returns whether the code that is running is a tool's, and no part of the program.
    pub(super) fn is_inside_tool(&self) -> bool {
        self.present_actor().is_none()
    }

    /// Leaves all that `run` does out of any trace, and the models that it makes too.
    pub(crate) fn without_tracing<R>(&self, run: impl FnOnce() -> R) -> R {
        let _restorer = RestoreActor {
            ui: self,
            actor: self.present_actor(),
        };
        self.set_actor(None);
        self.listen_if_needed();
        run()
    }

    fn leave_model_untraced(&self, model: ModelKey) {
        let mut untraced = self.diagnostics.tracing.untraced_models.borrow_mut();
        untraced.retain(|&key| AnyModel::at(self, key).is_alive(self));
        untraced.insert(model);
    }
}

/// Puts an actor back when it is dropped.
struct RestoreActor<'ui> {
    ui: &'ui Ui,
    actor: Option<Actor>,
}

impl Drop for RestoreActor<'_> {
    fn drop(&mut self) {
        self.ui.set_actor(self.actor);
        self.ui.listen_if_needed();
    }
}
