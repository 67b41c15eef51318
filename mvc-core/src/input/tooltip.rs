//! When a tooltip shows. How it looks is for the stock views.

use std::rc::Rc;
use std::time::Duration;

use mvc_graphics::Rect;
use rustc_hash::FxHashMap;

use super::state::Offer;
use crate::Ui;
use crate::base::ViewKey;
use crate::scheduler::TaskId;
use crate::view::{ViewId, ViewRef};

const REST_BEFORE_SHOWING: Duration = Duration::from_millis(600);
/// From the pointer's tip to the tooltip, which leaves room for the arrow.
const BELOW_POINTER: f64 = 20.0;

type TooltipMaker = Rc<dyn Fn(ViewRef<'_>, Rect) -> Option<ViewId>>;

/// The views' tooltips, and the one that shows or is about to.
#[derive(Default)]
pub(super) struct Tooltips {
    texts: FxHashMap<ViewKey, String>,
    maker: Option<TooltipMaker>,
    /// The view under the pointer that has one.
    hovered: Option<ViewKey>,
    timer: Option<TaskId>,
    shown: Option<ViewId>,
}

impl Tooltips {
    pub(super) fn forget_view(&mut self, view: ViewKey) {
        self.texts.remove(&view);
    }

    fn are_in_use(&self) -> bool {
        !self.texts.is_empty() || self.hovered.is_some() || self.shown.is_some()
    }
}

/// Tooltips.
impl<V> ViewRef<'_, V> {
    /// Shows `text` when the pointer rests on the view, and on F1 while it has the keyboard.
    pub fn set_tooltip(self, text: impl Into<String>) -> Self {
        let text = text.into();
        let mut tooltips = self.ui.input.tooltips.borrow_mut();
        if text.is_empty() || self.is_freed() {
            tooltips.texts.remove(&self.key);
        } else {
            tooltips.texts.insert(self.key, text);
        }
        self
    }

    /// Returns its own tooltip, or an empty string.
    pub fn tooltip(self) -> String {
        let tooltips = self.ui.input.tooltips.borrow();
        tooltips.texts.get(&self.key).cloned().unwrap_or_default()
    }
}

impl ViewRef<'_> {
    /// Shows the tooltip of this view or one above it under `anchor`, until the next input.
    pub(crate) fn show_tooltip(self, anchor: Rect) {
        self.ui.hide_tooltip();
        let maker = self.ui.input.tooltips.borrow().maker.clone();
        if let Some(make) = maker
            && let Some(owner) = self.tooltip_owner()
        {
            let shown = make(owner, anchor);
            self.ui.input.tooltips.borrow_mut().shown = shown;
        }
    }

    /// Returns this view or the nearest above it that has a tooltip.
    fn tooltip_owner(self) -> Option<Self> {
        let tooltips = self.ui.input.tooltips.borrow();
        self.with_ancestors()
            .find(|view| tooltips.texts.contains_key(&view.key))
    }

    /// Starts a task that shows the tooltip once the pointer has rested.
    fn start_tooltip_timer(self) -> TaskId {
        let key = self.key;
        let task = self.fork(async move |ui| {
            ui.delay(REST_BEFORE_SHOWING).await;
            let position = ui.input.state.borrow().pointer.position;
            let anchor = Rect::from_extent(position, (0.0, BELOW_POINTER));
            ViewRef::at(ui, key).show_tooltip(anchor);
        });
        task.id()
    }
}

/// Tooltips.
impl Ui {
    /// Says how tooltips look, in place of the stock way.
    ///
    /// `maker` is given the view whose [`tooltip`](ViewRef::tooltip) is due, and the rectangle to
    /// show it under, in display coordinates. It returns the view that it has shown, usually as a
    /// [passive overlay](ViewRef::show_passive_overlay). That is released at the next input.
    pub fn set_tooltip_maker(&self, maker: impl Fn(ViewRef<'_>, Rect) -> Option<ViewId> + 'static) {
        let _old = self
            .input
            .tooltips
            .borrow_mut()
            .maker
            .replace(Rc::new(maker));
    }

    /// Hides the tooltip after an event, and starts the wait for the next. Only a move within the
    /// same view leaves things as they are.
    pub(super) fn follow_tooltip(&self) {
        let tooltips = &self.input.tooltips;
        if !tooltips.borrow().are_in_use() {
            return;
        }
        let is_move = matches!(self.input.state.borrow().offer, Some(Offer::Move));
        let is_hovering = is_move && !self.input.is_dragging();
        let owner = self.view_under_pointer().and_then(ViewRef::tooltip_owner);
        let hovered = owner.map(|owner| owner.key);
        if is_hovering && hovered == tooltips.borrow().hovered {
            return;
        }

        tooltips.borrow_mut().hovered = hovered;
        let old_timer = tooltips.borrow_mut().timer.take();
        if let Some(timer) = old_timer {
            timer.cancel(self);
        }
        self.hide_tooltip();
        if is_hovering && let Some(owner) = owner {
            let timer = owner.start_tooltip_timer();
            tooltips.borrow_mut().timer = Some(timer);
        }
    }

    fn hide_tooltip(&self) {
        let shown = self.input.tooltips.borrow_mut().shown.take();
        if let Some(shown) = shown {
            self.view(shown).release();
        }
    }
}
