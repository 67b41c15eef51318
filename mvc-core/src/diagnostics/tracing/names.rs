//! Names that tell apart the objects of one type.

use rustc_hash::FxHashMap;

use super::{Actor, Party, PartyKind};
use crate::Ui;
use crate::base::short_name;

/// How many of the lowest numbers are tried again, so that each new menu is not called by a higher
/// one.
const REUSED: usize = 64;

/// The number that each actor has among those of its name.
#[derive(Default)]
pub(super) struct Names {
    numbers: FxHashMap<Actor, usize>,
    /// For each name, who has each number, from 0.
    holders: FxHashMap<String, Vec<Option<Actor>>>,
}

impl Names {
    pub(super) fn party(&mut self, ui: &Ui, actor: Actor) -> Party {
        let mut name = short_name(actor.type_name);
        if let PartyKind::Controller(_) = actor.kind
            && let Some(parameters) = name.find('<')
        {
            name.truncate(parameters);
        }
        let name = match self.number(ui, actor, &name) {
            0 => name,
            number => format!("{name} {}", number + 1),
        };
        Party {
            name,
            kind: actor.kind,
        }
    }

    /// Returns the number of `actor`, and gives it one if it has none.
    fn number(&mut self, ui: &Ui, actor: Actor, name: &str) -> usize {
        if let Some(&number) = self.numbers.get(&actor) {
            return number;
        }
        let preferred = self.number_of_view(ui, actor);
        let holders = self.holders.entry(name.into()).or_default();
        let is_free = |&number: &usize| match holders.get(number) {
            Some(Some(holder)) => !holder.is_alive(ui),
            _ => true,
        };
        let number = preferred
            .into_iter()
            .chain(0..REUSED)
            .find(is_free)
            .unwrap_or(holders.len());
        holders.resize(holders.len().max(number + 1), None);
        if let Some(last_holder) = holders[number].replace(actor) {
            self.numbers.remove(&last_holder);
        }
        self.numbers.insert(actor, number);
        number
    }

    /// Returns the number of a controller's view. The controller is easier to place if it has the
    /// same.
    fn number_of_view(&mut self, ui: &Ui, actor: Actor) -> Option<usize> {
        let PartyKind::Controller(view) = actor.kind else {
            return None;
        };
        let view = Actor::view(ui.view(view))?;
        Some(self.number(ui, view, &short_name(view.type_name)))
    }
}
