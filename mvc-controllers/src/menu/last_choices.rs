use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use mvc_core::Ui;
use mvc_views::MenuItem;

/// What was last chosen from each recent menu. A classic menu opens with that under the pointer.
#[derive(Clone, Default)]
pub(super) struct LastChoices(Vec<(u64, usize)>);

impl LastChoices {
    const MOST: usize = 32;

    pub(super) fn recall(ui: &Ui, items: &[MenuItem]) -> usize {
        let menu = Self::fingerprint(items);
        ui.global::<Self>()
            .0
            .into_iter()
            .find(|it| it.0 == menu)
            .map_or(0, |it| it.1)
    }

    pub(super) fn note(ui: &Ui, items: &[MenuItem], chosen: usize) {
        let menu = Self::fingerprint(items);
        let others = ui.global::<Self>().0.into_iter().filter(|it| it.0 != menu);
        ui.set_global(Self(
            [(menu, chosen)]
                .into_iter()
                .chain(others)
                .take(Self::MOST)
                .collect(),
        ));
    }

    /// Menus are made afresh for each press, so one is known by its items.
    fn fingerprint(items: &[MenuItem]) -> u64 {
        BuildHasherDefault::<DefaultHasher>::new().hash_one(items)
    }
}
