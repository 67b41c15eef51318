use super::PartyKind;
use crate::model::{AnyModel, Listener};
use crate::ui::Ui;
use crate::view::ViewRef;

/// A party before it has a name. Each way to make one answers `None` for what belongs to the
/// tracer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Actor {
    pub(super) kind: PartyKind,
    pub(super) type_name: &'static str,
}

impl Actor {
    pub(crate) const PROGRAM: Self = Self {
        kind: PartyKind::System,
        type_name: "the program",
    };
    pub(crate) const TASK: Self = Self {
        kind: PartyKind::System,
        type_name: "a task",
    };
    pub(crate) const REPAINT: Self = Self {
        kind: PartyKind::Repaint,
        type_name: "the repaint",
    };

    pub(crate) fn view(view: ViewRef<'_>) -> Option<Self> {
        let type_name = view
            .node(|node| node.type_name)
            .filter(|_| !view.is_aside())?;
        Some(Self {
            kind: PartyKind::View(view.id()),
            type_name,
        })
    }

    pub(crate) fn controller_of(view: ViewRef<'_>) -> Option<Self> {
        let type_name = view
            .node(|node| Some(node.controller.as_ref()?.type_name()))?
            .filter(|_| !view.is_aside())?;
        Some(Self {
            kind: PartyKind::Controller(view.id()),
            type_name,
        })
    }

    pub(crate) fn model(ui: &Ui, model: AnyModel) -> Option<Self> {
        model.entry(ui, |entry| {
            entry.is_traced.then_some(Self {
                kind: PartyKind::Model(model),
                type_name: entry.type_name,
            })
        })?
    }

    pub(crate) fn listener<D: ?Sized>(ui: &Ui, listener: &Listener<D>) -> Option<Self> {
        match listener.model {
            Some(model) => Self::model(ui, model),
            None => Some(Self {
                kind: PartyKind::Dependent,
                type_name: listener.type_name,
            }),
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
