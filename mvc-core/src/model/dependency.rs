use std::any::type_name;

use super::{Announce, AnyModel, Model, Receiver, Update};
use crate::control::Control;
use crate::view::{ViewId, ViewRef};
use crate::{Fault, Ui};

/// An object that hears of a model's changes and can veto them.
///
/// Views are dependents without this trait. So are closures, through [`AnyModel::on_change`], and
/// other models, through [`Model::depend_on`].
///
/// ```
/// # use mvc_core::*;
/// struct Lock { is_locked: Model<bool> }
///
/// impl Dependent for Lock {
///     fn update(&mut self, _: &Ui, _: &Update) {}
///
///     fn update_request(&mut self, ui: &Ui) -> bool {
///         !self.is_locked.get(ui)
///     }
/// }
/// ```
pub trait Dependent: 'static {
    /// Called after each change. It may read or change any model.
    fn update(&mut self, ui: &Ui, update: &Update);

    /// Called by [`AnyModel::change_request`]: may the model change? By default it may.
    fn update_request(&mut self, _ui: &Ui) -> bool {
        true
    }
}

/// One registration of a dependent with a model. Keep it if you will want to remove it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Dependency {
    model: AnyModel,
    serial: u64,
}

/// What sort of thing a dependent is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DependentKind {
    /// A view.
    View(ViewId),
    /// Another model.
    Model(AnyModel),
    /// A closure or a [`Dependent`].
    Object,
}

struct Closure<F>(F);

impl<F: FnMut(&Ui, &Update) + 'static> Dependent for Closure<F> {
    fn update(&mut self, ui: &Ui, update: &Update) {
        self.0(ui, update);
    }
}

impl Dependency {
    /// The model that is depended on.
    pub fn model(self) -> AnyModel {
        self.model
    }

    /// The dependent, unless it has been removed.
    pub fn dependent(self, cx: impl AsRef<Ui>) -> Option<DependentKind> {
        Some(match self.receiver(cx.as_ref())? {
            Receiver::View(key) => DependentKind::View(ViewRef::at(cx.as_ref(), key).id()),
            Receiver::Object(listener) => listener
                .model
                .map_or(DependentKind::Object, DependentKind::Model),
        })
    }

    /// Ends the registration. The dependent gets no further update, even of a change under way.
    pub fn remove(self, cx: impl AsRef<Ui>) {
        cx.as_ref().note_change();
        // Dropped out here, because dropping it can run application code.
        let _removed = self
            .model
            .entry(cx.as_ref(), |entry| entry.dependents.remove(self.serial));
    }

    pub(super) fn new(model: AnyModel, serial: u64) -> Self {
        Self { model, serial }
    }

    pub(crate) fn receiver(self, ui: &Ui) -> Option<Receiver> {
        self.model
            .entry(ui, |entry| entry.dependents.get(self.serial).cloned())?
    }
}

/// Dependents.
impl AnyModel {
    /// Registers `dependent`, after those that the model has. A freed model takes none.
    pub fn add_dependent<D: Dependent>(self, cx: impl AsRef<Ui>, dependent: D) -> Dependency {
        self.register(
            cx.as_ref(),
            Receiver::object(dependent, type_name::<D>(), None),
        )
    }

    /// Registers a closure as a dependent. It is first called at the next change.
    ///
    /// ```
    /// # use mvc_core::*;
    /// fn save_each_change(ui: &Ui, note: Model<String>) {
    ///     note.on_change(ui, move |ui, _| _ = std::fs::write("note.txt", note.get(ui)));
    /// }
    /// ```
    pub fn on_change<F: FnMut(&Ui, &Update) + 'static>(
        self,
        cx: impl AsRef<Ui>,
        listener: F,
    ) -> Dependency {
        self.register(
            cx.as_ref(),
            Receiver::object(Closure(listener), type_name::<F>(), None),
        )
    }

    /// The registrations, in the order in which they are updated.
    pub fn dependents(self, cx: impl AsRef<Ui>) -> Vec<Dependency> {
        let all = self.entry(cx.as_ref(), |entry| {
            entry
                .dependents
                .serials()
                .map(|n| Dependency::new(self, n))
                .collect()
        });
        all.unwrap_or_default()
    }

    /// Removes all dependents. The model lives on, and can get new ones.
    pub fn release_dependents(self, cx: impl AsRef<Ui>) {
        self.dependents(&cx)
            .into_iter()
            .for_each(|dependency| dependency.remove(&cx));
    }

    /// Asks each dependent in turn whether the model may change, and stops at the first no. A text
    /// pane with unsaved edits asks the user, which is why this is awaited. It discards them only
    /// if all agree.
    pub async fn change_request(self, cx: Control<'_>) -> bool {
        cx.ask_together(self.ask_dependents(cx, |_| true)).await
    }

    /// As [`change_request`](Self::change_request), without asking `requester`.
    pub async fn change_request_from(self, cx: Control<'_>, requester: Dependency) -> bool {
        cx.ask_together(self.ask_dependents(cx, |dependency| dependency != requester))
            .await
    }

    pub(crate) async fn ask_dependents(
        self,
        cx: Control<'_>,
        should_ask: impl Fn(Dependency) -> bool,
    ) -> bool {
        let ui = cx.ui();
        for dependency in self
            .dependents(ui)
            .into_iter()
            .filter(|&dependency| should_ask(dependency))
        {
            let agrees = match dependency.receiver(ui) {
                Some(Receiver::View(key)) => {
                    cx.controller_of(ViewRef::at(ui, key))
                        .update_request()
                        .await
                }
                Some(Receiver::Object(listener)) => {
                    let ask = || ui.on_loan(|| listener.object.borrow_mut().update_request(ui));
                    ui.contain("Asking", listener.type_name, ask)
                        .unwrap_or(false)
                }
                None => true,
            };
            if !agrees {
                return false;
            }
        }
        true
    }

    pub(crate) fn register(self, ui: &Ui, receiver: Receiver) -> Dependency {
        ui.note_change();
        let serial = self.entry(ui, |entry| entry.dependents.add(receiver.clone()));
        Dependency::new(self, serial.unwrap_or_default())
    }
}

impl<M: 'static> Model<M> {
    /// Makes this model a dependent of `subject`. After each change of the subject, `update` brings
    /// this model up to date and [says](Announce) what changed in it.
    ///
    /// ```
    /// # use mvc_core::{Model, Ui};
    /// fn fahrenheit(ui: &Ui, celsius: Model<f64>) -> Model<f64> {
    ///     let convert = |celsius: f64| celsius * 1.8 + 32.0;
    ///     let fahrenheit = ui.model(convert(celsius.get(ui)));
    ///     fahrenheit.depend_on(ui, celsius, move |fahrenheit, celsius, _| *fahrenheit = convert(*celsius));
    ///     fahrenheit
    /// }
    /// ```
    pub fn depend_on<S: 'static, A: Announce<M>>(
        self,
        cx: impl AsRef<Ui>,
        subject: Model<S>,
        mut update: impl FnMut(&mut M, &S, &Update) -> A + 'static,
    ) -> Dependency {
        let ui = cx.as_ref();
        let follow = move |ui: &Ui, change: &Update| {
            if let Err(refusal) = self.perform(ui, |model| {
                subject.read(ui, |subject| update(model, subject, change))
            }) {
                ui.report(Fault::new(
                    format!("Updating {}", self.type_name(ui)),
                    refusal.to_string(),
                ));
            }
        };

        let dependency = subject.register(
            ui,
            Receiver::object(Closure(follow), type_name::<M>(), Some(*self)),
        );
        if self
            .entry(ui, |entry| entry.subjects.push(dependency))
            .is_none()
        {
            dependency.remove(ui);
        }
        dependency
    }
}
