//! Scrolling the view under a payload, while that is near its edge.

use std::any::TypeId;
use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use mvc_graphics::Point;
use rustc_hash::FxHashMap;

use crate::Ui;
use crate::input::Position;
use crate::triad::View;
use crate::view::ViewRef;

/// How near an edge the pointer must be, in logical pixels. In a small view it is a quarter of it.
const EDGE_ZONE: f64 = 24.0;
/// How long it must stay there first, so that carrying a payload into a view does not scroll that.
const PAUSE: Duration = Duration::from_millis(200);
const INTERVAL: Duration = Duration::from_millis(20);
/// How far a view scrolls each time with the pointer at its very edge. Further in it is slower.
const LONGEST_STEP: f64 = 16.0;

type Scroller = Rc<dyn Fn(ViewRef<'_>, Point) -> bool>;

thread_local! {
    /// How each type of view scrolls. That is a fact about the type, and so the same in every `Ui`.
    static SCROLLERS: RefCell<FxHashMap<TypeId, Scroller>> = RefCell::default();
}

/// The scrolling of a view while a payload is held near its edge. A view whose controller is a
/// `ScrollController`, or keeps one, has it already.
#[derive(Debug)]
#[non_exhaustive]
pub struct AutoScroll;

impl AutoScroll {
    /// Says how views of type `V` scroll. `scroll_by` is given logical pixels to the right and
    /// down, and returns whether the view has moved.
    pub fn enable<V: View>(scroll_by: fn(ViewRef<'_, V>, Point) -> bool) {
        SCROLLERS.with_borrow_mut(|scrollers| {
            scrollers.entry(TypeId::of::<V>()).or_insert_with(|| {
                Rc::new(move |view, distance| scroll_by(view.assume_type(), distance))
            });
        });
    }
}

/// When the view under the pointer next scrolls.
#[derive(Default)]
pub(super) struct EdgeScrolling {
    position: Option<Position>,
    /// `None` once nothing can scroll further, so that a resting pointer wakes nothing.
    due: Option<Duration>,
}

impl EdgeScrolling {
    pub(super) fn due(&self) -> Option<Duration> {
        self.due
    }

    /// Notes that the pointer is at `position`, and scrolls if that is due.
    pub(super) fn follow(&mut self, ui: &Ui, position: Position) {
        let has_moved = self.position.replace(position) != Some(position);
        let step_of = |view| step_for(view, position.point);
        let is_near_edge = scrollers_at(ui, position).any(|(view, _)| step_of(view) != Point::ZERO);

        let now = ui.now();
        self.due = match self.due {
            _ if !is_near_edge => None,
            None => has_moved.then_some(now + PAUSE),
            Some(due) if due <= now => scroll_at(ui, position, step_of).then_some(now + INTERVAL),
            Some(due) => Some(due),
        };
    }
}

/// Scrolls the innermost view at `position` that can go its `distance`. Returns whether any could.
pub(super) fn scroll_at<'ui>(
    ui: &'ui Ui,
    position: Position,
    distance: impl Fn(ViewRef<'ui>) -> Point,
) -> bool {
    scrollers_at(ui, position).any(|(view, scroll_by)| {
        let scroll = || scroll_by(view, distance(view));
        ui.contain("Scrolling", "a view", scroll) == Some(true)
    })
}

/// Returns the views at `position` that scroll, innermost first.
fn scrollers_at(ui: &Ui, position: Position) -> impl Iterator<Item = (ViewRef<'_>, Scroller)> {
    let innermost = ui.view_on(position.surface, position.point);
    innermost
        .into_iter()
        .flat_map(ViewRef::with_ancestors)
        .filter(|view| view.is_available())
        .filter_map(|view| Some((view, scroller_of(view)?)))
}

fn scroller_of(view: ViewRef<'_>) -> Option<Scroller> {
    // A controller is made at its first use, and it is that which enables the scrolling.
    view.controller();
    let view_type = view.value_type()?;
    SCROLLERS.with_borrow(|scrollers| scrollers.get(&view_type).cloned())
}

/// Returns how far `view` scrolls each time, with the pointer at `point`.
fn step_for(view: ViewRef<'_>, point: Point) -> Point {
    let shown = view.shown_box();
    Point::new(
        step_between(shown.left, shown.right, point.x),
        step_between(shown.top, shown.bottom, point.y),
    )
}

fn step_between(start: f64, end: f64, pointer: f64) -> f64 {
    let zone = EDGE_ZONE.min((end - start) / 4.0);
    let step_at = |from_edge: f64| (LONGEST_STEP * (1.0 - from_edge / zone).clamp(0.0, 1.0)).ceil();
    step_at(end - pointer) - step_at(pointer - start)
}
