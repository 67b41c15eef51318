//! Registering dependents with a model.

use std::any::type_name;
use std::rc::Rc;

use super::store::WriteThrough;
use super::{Announce, AnyModel, Binding, Model, Receiver, Refusal, Update};
use crate::Ui;
use crate::base::{Fault, Identity, Observation};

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

    /// Called by [`AnyModel::change_request`], and before a window on the model closes: may that
    /// happen? By default it may. [`Ui::veto_reason`] says which it is.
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

/// Makes a dependent of a closure.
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

    /// Ends the registration. The dependent gets no further update, even of a change under way.
    pub fn remove(self, cx: impl AsRef<Ui>) {
        let ui = cx.as_ref();
        ui.notify(Observation::Changed);
        // It is dropped once the table is no longer borrowed, since that can run application code.
        let _removed = self
            .model
            .entry(ui, |entry| entry.dependents.remove(self.serial));
    }

    pub(super) fn new(model: AnyModel, serial: u64) -> Self {
        Self { model, serial }
    }

    /// Returns a registration with `model` that stands for no dependent.
    pub(crate) fn ended(model: AnyModel) -> Self {
        Self::new(model, u64::MAX)
    }

    /// Returns the dependent, unless it has been removed.
    pub(crate) fn receiver(self, ui: &Ui) -> Option<Rc<Receiver>> {
        self.model
            .entry(ui, |entry| entry.dependents.get(self.serial))?
    }
}

/// Dependents.
impl AnyModel {
    /// Registers `dependent`, after those that the model has. A freed model takes none.
    pub fn add_dependent<D: Dependent>(self, cx: impl AsRef<Ui>, dependent: D) -> Dependency {
        let receiver = Receiver::new(Identity::Anonymous, type_name::<D>(), dependent);
        self.register(cx.as_ref(), receiver)
    }

    /// Registers a closure as a dependent. It is first called at the next change.
    ///
    /// ```
    /// # use mvc_core::*;
    /// fn save_each_change(ui: &Ui, note: Model<String>) {
    ///     note.on_change(ui, move |ui, _| {
    ///         if let Err(error) = std::fs::write("note.txt", note.get(ui)) {
    ///             eprintln!("The note was not saved: {error}");
    ///         }
    ///     });
    /// }
    /// ```
    pub fn on_change<F: FnMut(&Ui, &Update) + 'static>(
        self,
        cx: impl AsRef<Ui>,
        listener: F,
    ) -> Dependency {
        let receiver = Receiver::new(Identity::Anonymous, type_name::<F>(), Closure(listener));
        self.register(cx.as_ref(), receiver)
    }

    /// Returns the registrations, in the order in which they are updated.
    pub fn dependents(self, cx: impl AsRef<Ui>) -> Vec<Dependency> {
        let dependencies = self.entry(cx.as_ref(), |entry| {
            let serials = entry.dependents.serials();
            serials
                .map(|serial| Dependency::new(self, serial))
                .collect()
        });
        dependencies.unwrap_or_default()
    }

    /// Returns the models that this one [depends on](Model::depend_on).
    pub(crate) fn subjects(self, ui: &Ui) -> Vec<Self> {
        let subjects = self.entry(ui, |entry| {
            entry.subjects.iter().map(|subject| subject.model).collect()
        });
        subjects.unwrap_or_default()
    }

    /// Removes all dependents. The model lives on, and can get new ones.
    pub fn release_dependents(self, cx: impl AsRef<Ui>) {
        let ui = cx.as_ref();
        for dependency in self.dependents(ui) {
            dependency.remove(ui);
        }
    }

    /// Adds `receiver` to the dependents, unless the model has been freed.
    pub(crate) fn register(self, ui: &Ui, receiver: Rc<Receiver>) -> Dependency {
        ui.notify(Observation::Changed);
        // The table gets a clone, so that an unwanted dependent is not dropped inside `entry`.
        let serial = self.entry(ui, |entry| entry.dependents.add(receiver.clone()));
        drop(receiver);
        serial.map_or(Dependency::ended(self), |serial| {
            Dependency::new(self, serial)
        })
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
    ///     fahrenheit.depend_on(ui, celsius, move |fahrenheit, celsius, _| {
    ///         *fahrenheit = convert(*celsius);
    ///     });
    ///     fahrenheit
    /// }
    /// ```
    pub fn depend_on<S: 'static, A: Announce<M>>(
        self,
        cx: impl AsRef<Ui>,
        subject: Model<S>,
        mut update: impl FnMut(&mut M, &S, &Update) -> A + 'static,
    ) -> Dependency {
        self.follow(cx.as_ref(), subject.into(), move |ui, change| {
            self.perform(ui, |model| {
                subject.read(ui, |subject| update(model, subject, change))
            })
        })
    }

    /// As [`depend_on`](Self::depend_on), for the value of `binding`. `update` is given
    /// [that](Binding::try_get) after each change that may have affected it.
    pub fn depend_on_binding<T: 'static, A: Announce<M>>(
        self,
        cx: impl AsRef<Ui>,
        binding: Binding<T>,
        mut update: impl FnMut(&mut M, Option<T>) -> A + 'static,
    ) -> Dependency {
        self.follow(cx.as_ref(), binding.model(), move |ui, change| {
            if !binding.is_affected_by(change) {
                return Ok(());
            }
            let value = binding.try_get(ui);
            self.perform(ui, |model| update(model, value))
        })
    }

    /// Has `write` pass each change of this model on to another, for which this one stands in. It
    /// must do nothing if there is nothing new to pass on. A model takes one such function.
    ///
    /// If it returns an error, it must first undo the change. [`perform`](Self::perform) then
    /// returns that refusal, so the user is told as if this model had refused. After any other kind
    /// of change the refusal is reported as a fault.
    pub fn write_through(
        self,
        cx: impl AsRef<Ui>,
        write: impl Fn(&Ui) -> Result<(), Refusal> + 'static,
    ) {
        let ui = cx.as_ref();
        let write: Rc<WriteThrough> = Rc::new(write);
        let _replaced = self.entry(ui, |entry| entry.write_through.replace(Rc::clone(&write)));
        self.on_change(ui, move |ui, _| self.report_refusal(ui, write(ui)));
    }

    /// Registers `update` with `subject`, on behalf of this model.
    fn follow(
        self,
        ui: &Ui,
        subject: AnyModel,
        mut update: impl FnMut(&Ui, &Update) -> Result<(), Refusal> + 'static,
    ) -> Dependency {
        let follow = move |ui: &Ui, change: &Update| self.report_refusal(ui, update(ui, change));
        let receiver = Receiver::new(Identity::Model(self.key), type_name::<M>(), Closure(follow));
        let dependency = subject.register(ui, receiver);
        if self.is_alive(ui) {
            self.entry(ui, |entry| entry.subjects.push(dependency));
        } else {
            dependency.remove(ui);
        }
        dependency
    }

    /// Reports a refusal that there is no controller to show.
    fn report_refusal(self, ui: &Ui, outcome: Result<(), Refusal>) {
        if let Err(refusal) = outcome {
            let during = format!("Updating {}", self.type_name(ui));
            ui.report(Fault::new(during, refusal.to_string()));
        }
    }
}
