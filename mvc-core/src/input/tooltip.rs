//! When a tooltip shows. How it looks is for the stock views.

use std::time::Duration;

use mvc_graphics::Rect;

use super::state::Offer;
use crate::view::{ViewId, ViewRef};
use crate::{TaskId, Ui};

const REST_BEFORE_SHOWING: Duration = Duration::from_millis(600);
/// From the pointer's tip to the tooltip, which leaves room for the arrow.
const BELOW_POINTER: f64 = 20.0;

/// Shows a view's tooltip beside a rectangle, and returns the view to release when it is to go.
pub type TooltipMaker = fn(ViewRef<'_>, Rect) -> Option<ViewId>;

#[derive(Default)]
pub(super) struct Tooltips {
    maker: Option<TooltipMaker>,
    are_in_use: bool,
    /// The view under the pointer that has one.
    owner: Option<ViewId>,
    timer: Option<TaskId>,
    shown: Option<ViewId>,
}

/// Tooltips.
impl<V> ViewRef<'_, V> {
    /// Shows `text` when the pointer rests on the view, and on F1 while it has the keyboard.
    pub fn set_tooltip(self, text: impl Into<String>) -> Self {
        let text = text.into();
        self.ui.input.tooltips.borrow_mut().are_in_use |= !text.is_empty();
        self.change_extras(|extras| extras.tooltip = text);
        self
    }

    /// Its own tooltip, or an empty string.
    pub fn tooltip(self) -> String {
        self.extra(|extras| extras.tooltip.clone())
            .unwrap_or_default()
    }

    /// Shows the tooltip of this view or one above it under `anchor`, until the next input.
    pub(crate) fn show_tooltip(self, anchor: Rect) {
        let ui = self.ui;
        let old = ui.input.tooltips.borrow_mut().shown.take();
        if let Some(old) = old {
            ui.view(old).release();
        }
        let maker = ui.input.tooltips.borrow().maker;
        if let (Some(owner), Some(maker)) = (self.tooltip_owner(), maker) {
            let shown = maker(owner, anchor);
            ui.input.tooltips.borrow_mut().shown = shown;
        }
    }
}

impl<'ui, V> ViewRef<'ui, V> {
    fn tooltip_owner(self) -> Option<ViewRef<'ui>> {
        self.with_ancestors()
            .find(|view| view.extra(|it| !it.tooltip.is_empty()) == Some(true))
    }
}

impl Ui {
    /// Says how tooltips look. The stock views see to this.
    #[doc(hidden)]
    pub fn set_tooltip_maker(&self, maker: TooltipMaker) {
        self.input.tooltips.borrow_mut().maker = Some(maker);
    }

    /// After each event. Only a move within the same view leaves a tooltip, or the wait for one.
    pub(super) fn follow_tooltip(&self) {
        if !self.input.tooltips.borrow().are_in_use {
            return;
        }
        let is_hover = matches!(self.input.state.borrow().offer, Some(Offer::Move))
            && !self.input.state.borrow().any_button();
        let owner = self.view_under_pointer().and_then(ViewRef::tooltip_owner);
        let mut tooltips = self.input.tooltips.borrow_mut();
        if std::mem::replace(&mut tooltips.owner, owner.map(ViewRef::id)) == tooltips.owner
            && is_hover
        {
            return;
        }
        let timer = owner.filter(|_| is_hover).map(wait_and_show);
        let (timer, shown) = (
            std::mem::replace(&mut tooltips.timer, timer),
            tooltips.shown.take(),
        );
        drop(tooltips);
        timer.into_iter().for_each(|timer| timer.cancel(self));
        shown.into_iter().for_each(|tip| self.view(tip).release());
    }
}

fn wait_and_show(owner: ViewRef<'_>) -> TaskId {
    let id = owner.id();
    let task = owner.fork(async move |ui| {
        ui.delay(REST_BEFORE_SHOWING).await;
        let pointer = ui.input.state.borrow().hand.pointer;
        ui.view(id)
            .show_tooltip(Rect::from_extent(pointer, (0.0, BELOW_POINTER)));
    });
    task.id()
}
