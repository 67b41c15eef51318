//! Tabs that the user can reorder. A tab keeps its index, and only its place in the row changes.

use mvc_core::{
    Action, Binding, Control, Drag, DropMark, DropTarget, Point, Rect, Refusal, ViewId, ViewRef, tr,
};

use super::ChoiceView;
use crate::dragging::{DragAction, MoveAction, tell_of_move};
use crate::kit::{Direction, Spacing};
use crate::{DragLabelView, Kit, RowMove, RowSet};

/// The order of tabs that can be moved.
pub(super) struct TabOrder {
    binding: Binding<Vec<usize>>,
    /// What the binding last held.
    fetched: Vec<usize>,
    drag_action: DragAction,
    move_action: MoveAction,
}

/// What a controller asks, of tabs that can be reordered.
impl ChoiceView {
    /// Returns the index of each choice, in the order in which they show.
    pub fn order(&self) -> Vec<usize> {
        let count = self.labels().len();
        let wanted = self.tab_order.iter().flat_map(|order| &order.fetched);

        // The model's order may be from a run that had other tabs.
        let mut is_left = vec![true; count];
        let mut order: Vec<_> = wanted.copied().chain(0..count).collect();
        order.retain(|&index| is_left.get_mut(index).is_some_and(std::mem::take));
        order
    }

    /// Returns what drags the chosen tab, if tabs can be reordered. Run it once
    /// [a drag has begun](Control::wait_for_drag), and show its refusal.
    pub fn drag_action(&self) -> Option<Action<(), Result<(), Refusal>>> {
        Some(self.tab_order.as_ref()?.drag_action.clone())
    }

    /// Returns what moves the chosen tab by one place, if tabs can be reordered.
    pub fn move_action(&self) -> Option<Action<Direction, Result<(), Refusal>>> {
        Some(self.tab_order.as_ref()?.move_action.clone())
    }
}

impl ChoiceView {
    /// Lets the user reorder the tabs of `bar`, and keeps their order in `binding`.
    pub(crate) fn make_reorderable(bar: ViewRef<'_, Self>, binding: Binding<Vec<usize>>) {
        if bar.model() != Some(binding.model()) {
            bar.depend_on(binding.model());
        }
        let order = TabOrder {
            fetched: binding.try_get(bar).unwrap_or_default(),
            binding,
            drag_action: Action::new(async |(), cx: Control<'_>| {
                drag_chosen_tab(cx).await;
                Ok(())
            }),
            move_action: Action::new(async |direction, cx: Control<'_>| {
                move_chosen_tab(cx, direction)
            }),
        };
        bar.change(|choices| choices.tab_order = Some(order));
        bar.add_drop_target(TabTarget);
    }

    pub(super) fn refetch_order(&mut self, view: ViewRef<'_>) {
        if let Some(order) = &mut self.tab_order
            && let Some(fetched) = order.binding.try_get(view)
            && fetched != order.fetched
        {
            order.fetched = fetched;
            view.invalidate();
        }
    }

    /// Moves the `areas` of tabs, which lie side by side by index, to their places in the order.
    pub(super) fn put_in_order(&self, areas: &mut [Rect]) {
        if self.tab_order.is_none() {
            return;
        }
        let mut left = areas.first().map_or(0.0, |first| first.left);
        for index in self.order() {
            areas[index] = areas[index].translated((left - areas[index].left, 0));
            left = areas[index].right;
        }
    }

    /// Returns where the tab with `index` is in the order.
    fn place_of(&self, index: usize) -> Option<usize> {
        self.order().iter().position(|&other| other == index)
    }

    /// Returns how many tabs have their middle to the left of `point`.
    fn gap_at(&self, view: ViewRef<'_>, point: Point) -> usize {
        let areas = self.areas(view);
        areas
            .iter()
            .filter(|area| area.center().x < point.x)
            .count()
    }
}

/// The payload of a tab's drag.
struct DraggedTab {
    bar: ViewId,
    index: usize,
}

async fn drag_chosen_tab(cx: Control<'_>) {
    let Some(bar) = cx.view().of_type::<ChoiceView>() else {
        return;
    };
    let Some(index) = bar.read(ChoiceView::chosen) else {
        return;
    };
    let label = bar.read(|choices| DragLabelView::new(choices.chosen_label()));
    let bar = cx.view().id();
    Drag::of(DraggedTab { bar, index })
        .picture(label)
        .run(cx)
        .await;
}

fn move_chosen_tab(cx: Control<'_>, direction: Direction) -> Result<(), Refusal> {
    let Some(bar) = cx.view().of_type::<ChoiceView>() else {
        return Ok(());
    };
    let Some(place) = bar.read(|choices| choices.place_of(choices.chosen()?)) else {
        return Ok(());
    };
    let gap = match direction {
        Direction::Left | Direction::Up => place.saturating_sub(1),
        Direction::Right | Direction::Down => place + 2,
    };
    move_tab(cx, bar, place, gap)
}

/// Moves the tab that is at `place` in the order to in front of the one at `gap`.
fn move_tab(
    cx: Control<'_>,
    bar: ViewRef<'_, ChoiceView>,
    place: usize,
    gap: usize,
) -> Result<(), Refusal> {
    let mut order = bar.read(ChoiceView::order);
    let count = order.len();
    let moved = RowMove {
        rows: RowSet::from(place..place + 1),
        before: gap.min(count),
    };
    let new_place = moved.before - usize::from(place < moved.before);
    let binding = bar.read(|choices| Some(choices.tab_order.as_ref()?.binding.clone()));
    let Some(binding) = binding.filter(|_| new_place != place) else {
        return Ok(());
    };

    let label = bar.read(|choices| choices.labels()[order[place]].clone());
    moved.apply(&mut order);
    cx.name_step(tr("Move Tab"));
    binding.set(cx, order)?;
    tell_of_move(bar.as_any(), &label, new_place, count, None);
    Ok(())
}

/// Takes the tabs that are dragged from its own bar.
struct TabTarget;

impl DropTarget for TabTarget {
    type Payload = DraggedTab;

    fn mark(&self, view: ViewRef<'_>, tab: &DraggedTab, point: Point) -> Option<DropMark> {
        let bar = view
            .of_type::<ChoiceView>()
            .filter(|bar| bar.id() == tab.bar)?;
        let last_before = bar.read(|choices| {
            let place = choices.gap_at(view, point).checked_sub(1)?;
            Some(choices.areas(view)[choices.order()[place]])
        });
        let room = view.inset_display_box().inset(Spacing::TINY);
        let x = last_before.map_or(room.left, |area| area.right);
        Some(Kit::insertion_line(
            Point::new(x, room.top),
            Point::new(x, room.bottom),
        ))
    }

    async fn receive(
        &self,
        cx: Control<'_>,
        tab: DraggedTab,
        point: Point,
    ) -> Result<bool, Refusal> {
        if let Some(bar) = cx.view().of_type::<ChoiceView>()
            && let Some(place) = bar.read(|choices| choices.place_of(tab.index))
        {
            let gap = bar.read(|choices| choices.gap_at(cx.view(), point));
            move_tab(cx, bar, place, gap)?;
        }
        Ok(true)
    }
}
