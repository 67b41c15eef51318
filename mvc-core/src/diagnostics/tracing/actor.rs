//! Who can send or receive a message.

use super::PartyKind;
use crate::Ui;
use crate::base::{Identity, ModelKey};
use crate::model::AnyModel;
use crate::view::ViewRef;

/// A party before it has a name. Each way to make one returns `None` for what belongs to a tool,
/// such as the tracer itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::diagnostics) struct Actor {
    pub(super) kind: PartyKind,
    pub(super) type_name: &'static str,
}

impl Actor {
    pub(super) const PROGRAM: Self = Self::new(PartyKind::System, "the program");
    pub(super) const REPAINT: Self = Self::new(PartyKind::Repaint, "the repaint");

    const fn new(kind: PartyKind, type_name: &'static str) -> Self {
        Self { kind, type_name }
    }

    /// Returns the actor for a task, which may have been forked for `owner`.
    pub(super) fn task(owner: Option<ViewRef<'_>>) -> Option<Self> {
        if owner.is_some_and(ViewRef::is_aside) {
            return None;
        }
        Some(Self::new(PartyKind::System, "a task"))
    }

    pub(super) fn view(view: ViewRef<'_>) -> Option<Self> {
        if view.is_aside() {
            return None;
        }
        Some(Self::new(
            PartyKind::View(view.id()),
            view.full_type_name()?,
        ))
    }

    pub(super) fn controller_of(view: ViewRef<'_>) -> Option<Self> {
        if view.is_aside() {
            return None;
        }
        let type_name = view.existing_controller()?.type_name();
        Some(Self::new(PartyKind::Controller(view.id()), type_name))
    }

    pub(super) fn model(ui: &Ui, key: ModelKey) -> Option<Self> {
        if ui
            .diagnostics
            .tracing
            .untraced_models
            .borrow()
            .contains(&key)
        {
            return None;
        }
        let model = AnyModel::at(ui, key);
        let type_name = model.entry(ui, |entry| entry.type_name)?;
        Some(Self::new(PartyKind::Model(model), type_name))
    }

    pub(super) fn dependent(ui: &Ui, identity: Identity, type_name: &'static str) -> Option<Self> {
        match identity {
            Identity::View(key) => Self::view(ViewRef::at(ui, key)),
            Identity::Model(key) => Self::model(ui, key),
            Identity::Anonymous => Some(Self::new(PartyKind::Dependent, type_name)),
        }
    }

    pub(super) fn is_alive(self, ui: &Ui) -> bool {
        match self.kind {
            PartyKind::Model(model) => model.is_alive(ui),
            PartyKind::View(view) | PartyKind::Controller(view) => !ui.view(view).is_released(),
            PartyKind::Dependent | PartyKind::Repaint | PartyKind::System => true,
        }
    }
}
