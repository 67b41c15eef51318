//! Views that take drops, and handing one its payload.

use std::any::{Any, TypeId, type_name};
use std::rc::Rc;

use mvc_graphics::Point;
use rustc_hash::FxHashMap;

use super::{DragOutcome, DropMark, DroppedFiles};
use crate::Ui;
use crate::base::{BoxFuture, ViewKey};
use crate::control::{Action, Control};
use crate::input::{InputHooks, Position};
use crate::model::Refusal;
use crate::view::ViewRef;

/// The targets of each view that has any, in the order in which they were added.
pub(super) type Targets = FxHashMap<ViewKey, Vec<Rc<dyn ErasedTarget>>>;

/// A payload of any type.
pub(super) type Payload = Box<dyn Any>;

/// What a view does with one type of payload. `accepting_drops` makes one for a whole view. Write
/// your own for a view whose parts take drops, and [add](ViewRef::add_drop_target) it.
///
/// Each `point` is in display coordinates, as the marks are.
#[allow(
    async_fn_in_trait,
    reason = "targets never leave the UI thread, so no future need be Send"
)]
#[allow(unused_variables, reason = "the names are for the documentation")]
pub trait DropTarget: 'static {
    /// What it takes.
    type Payload: 'static;

    /// Asked at each move over the view, and again at the drop. Returns what shows where `payload`
    /// would land, or `None` to leave it to the views around this one.
    fn mark(&self, view: ViewRef<'_>, payload: &Self::Payload, point: Point) -> Option<DropMark>;

    /// Called when the pointer has stayed on one mark for 0.6 s. By default nothing; a tree opens
    /// the node.
    fn linger(&self, view: ViewRef<'_>, point: Point) {}

    /// Called with the view's control when `payload` is dropped, and may ask a question. Returns
    /// whether it took the payload. The user is shown a refusal.
    async fn receive(
        &self,
        cx: Control<'_>,
        payload: Self::Payload,
        point: Point,
    ) -> Result<bool, Refusal>;
}

/// The twin of [`DropTarget`] that can be a trait object. It declines a payload of another type.
pub(super) trait ErasedTarget {
    fn mark(&self, view: ViewRef<'_>, payload: &dyn Any, point: Point) -> Option<DropMark>;

    fn linger(&self, view: ViewRef<'_>, point: Point);

    fn receive<'a>(
        &'a self,
        cx: Control<'a>,
        payload: Payload,
        point: Point,
    ) -> BoxFuture<'a, Result<bool, Refusal>>;
}

impl<T: DropTarget> ErasedTarget for T {
    fn mark(&self, view: ViewRef<'_>, payload: &dyn Any, point: Point) -> Option<DropMark> {
        let payload = payload.downcast_ref()?;
        let ask = || DropTarget::mark(self, view, payload, point);
        view.ui.contain("Dragging over", type_name::<T>(), ask)?
    }

    fn linger(&self, view: ViewRef<'_>, point: Point) {
        let tell = || DropTarget::linger(self, view, point);
        view.ui.contain("Dragging over", type_name::<T>(), tell);
    }

    fn receive<'a>(
        &'a self,
        cx: Control<'a>,
        payload: Payload,
        point: Point,
    ) -> BoxFuture<'a, Result<bool, Refusal>> {
        Box::pin(async move {
            match payload.downcast() {
                Ok(payload) => DropTarget::receive(self, cx, *payload, point).await,
                Err(_) => Ok(false),
            }
        })
    }
}

/// Drag and drop.
impl<V> ViewRef<'_, V> {
    /// Lets `target` take what is dropped on this view, or on one under it that declines. A view's
    /// targets are asked in the order in which they were added.
    pub fn add_drop_target<T: DropTarget>(self, target: T) -> Self {
        if TypeId::of::<T::Payload>() == TypeId::of::<DroppedFiles>() {
            self.ui.drops.files.enable();
        }
        if !self.is_released() {
            let mut targets = self.ui.drops.targets.borrow_mut();
            targets.entry(self.key).or_default().push(Rc::new(target));
        }
        self
    }
}

/// A target that would take a payload.
pub(super) struct Landing<'ui> {
    pub view: ViewRef<'ui>,
    pub target: Rc<dyn ErasedTarget>,
    pub mark: DropMark,
    pub position: Position,
    /// Which of the drag's payloads it would take.
    payload_index: usize,
}

impl<'ui> Landing<'ui> {
    /// Returns the innermost target at `position` that would take one of `payloads`.
    pub(super) fn find(ui: &'ui Ui, payloads: &[Payload], position: Position) -> Option<Self> {
        let innermost = ui.view_on(position.surface, position.point)?;
        if InputHooks::is_in_unscheduled_window(ui, innermost) {
            return None;
        }
        innermost
            .with_ancestors()
            .filter(|view| view.is_available())
            .find_map(|view| Self::in_view(view, payloads, position))
    }

    fn in_view(view: ViewRef<'ui>, payloads: &[Payload], position: Position) -> Option<Self> {
        let targets = view.ui.drops.targets.borrow().get(&view.key)?.clone();
        for target in targets {
            for (payload_index, payload) in payloads.iter().enumerate() {
                if let Some(mark) = target.mark(view, payload.as_ref(), position.point) {
                    return Some(Self {
                        view,
                        target,
                        mark,
                        position,
                        payload_index,
                    });
                }
            }
        }
        None
    }

    /// Gives the target its payload, with the sensor's pointer where that was dropped.
    pub(super) async fn deliver(self, cx: Control<'ui>, mut payloads: Vec<Payload>) -> DragOutcome {
        let payload = payloads.swap_remove(self.payload_index);
        let _pointer = cx.ui().input.place_pointer(self.position);
        let receive = async |cx: Control<'_>| match self
            .target
            .receive(cx, payload, self.position.point)
            .await
        {
            Ok(is_taken) => is_taken,
            Err(refusal) => {
                show_refusal(cx, refusal).await;
                false
            }
        };
        match cx.controller_of(self.view).run(receive).await {
            Some(true) => DragOutcome::Dropped(self.view.id()),
            Some(false) | None => DragOutcome::Refused,
        }
    }
}

/// Drag and drop.
impl Ui {
    /// Says how the user is told why a drop was refused, in place of the stock notice.
    pub fn set_drop_refusal_notice(&self, show: impl AsyncFn(Refusal, Control<'_>) + 'static) {
        self.drops.refusal_notice.replace(Some(Action::new(show)));
    }
}

pub(super) async fn show_refusal(cx: Control<'_>, refusal: Refusal) {
    let notice = cx.ui().drops.refusal_notice.borrow().clone();
    if let Some(notice) = notice {
        notice.run(refusal, cx).await;
    }
}
