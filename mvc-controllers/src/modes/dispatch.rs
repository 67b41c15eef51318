//! The event-fetching loop. A RootMode runs it, and so does the ham of a PHE sandwich.

use mvc_core::{BaseController, Control, Point, ViewRef, defaults};

use super::ham::{ModesHam, PollingHam};
use super::mode::ModeController;
use super::{EventKind, ModeEvent};
use crate::NoController;

/// Runs while the view of `cx` has the cursor, unless another loop is reading the queue.
pub(super) async fn fetch_events(cx: Control<'_>) {
    let Some(reader) = cx.ui().event_queue().claim(cx.view()) else {
        return;
    };
    let (mut path, mut entered) = (Vec::new(), Vec::new());
    while cx.view_has_cursor() {
        cx.yield_now().await;
        trace_path(cx, &mut path);
        let hearing = if cx.ui().event_queue().is_generating() {
            &path[..]
        } else {
            &[]
        };
        if hearing != entered {
            cross_borders(cx, &mut entered, hearing).await;
        }
        if let Some(polling) = path
            .last()
            .filter(|&&view| is_polling_ham(view))
            .and_then(|ham| ham.sub_views().next())
            && cx.controller_of(polling).is_control_wanted()
        {
            let _suspended = reader.suspend();
            cx.controller_of(polling).start_up().await;
        }
        // A polling turn ends at an event for someone else, who is found on the next pass.
        if !path.is_empty()
            && cx.has_seen_state()
            && let Some(event) = ModeEvent::take(cx)
        {
            dispatch(cx, &path, event).await;
        }
    }
    cross_borders(cx, &mut entered, &[]).await;
}

fn is_polling_ham(view: ViewRef<'_>) -> bool {
    view.of_type::<PollingHam>().is_some()
}

/// The views that have the cursor, from this loop's own down to the innermost or to a ham.
fn trace_path<'a>(cx: Control<'a>, path: &mut Vec<ViewRef<'a>>) {
    path.clear();
    for view in std::iter::successors(cx.view_with_cursor(), |view| view.super_view()) {
        if is_polling_ham(view) {
            path.clear();
        }
        path.push(view);
        if view == cx.view() {
            return path.reverse();
        }
    }
    path.clear();
}

/// Tells the modes that lose the cursor, innermost first, and then those that gain it.
async fn cross_borders<'a>(cx: Control<'a>, entered: &mut Vec<ViewRef<'a>>, path: &[ViewRef<'a>]) {
    let shared = entered
        .iter()
        .zip(path)
        .take_while(|(old, new)| old == new)
        .count();
    for left in entered.split_off(shared).into_iter().rev() {
        offer(cx, left, &ModeEvent::Leave).await;
    }
    for &view in &path[shared..] {
        entered.push(view);
        offer(cx, view, &ModeEvent::Enter).await;
    }
}

async fn dispatch<'a>(cx: Control<'a>, path: &[ViewRef<'a>], event: ModeEvent) {
    match event.kind() {
        // A release belongs to the drag of the mode that took the press. This one's was someone
        // else's.
        EventKind::Release => return,
        EventKind::Move => {}
        // The first is this loop's own view.
        _ => path[1..]
            .iter()
            .for_each(|&view| check_for_missing_ham(cx, view)),
    }
    let mut candidates = Vec::with_capacity(path.len());
    match event.kind() {
        EventKind::Key => candidates.extend(path.iter().rev()),
        _ => views_under(cx.sensor().cursor_point(), cx.view(), &mut candidates),
    }
    for view in candidates {
        if offer(cx, view, &event).await {
            return;
        }
    }
    pass_up(cx, event).await;
}

/// Topmost and innermost first, and not looking inside a ham for polling views.
fn views_under<'a>(pointer: Point, view: ViewRef<'a>, found: &mut Vec<ViewRef<'a>>) {
    if !is_polling_ham(view) {
        view.sub_views()
            .rev()
            .filter(|sub| sub.contains_point(pointer))
            .for_each(|sub| views_under(pointer, sub, found));
        found.push(view);
    }
}

/// Answers whether the view is a mode that took `event`, or failed in trying.
async fn offer<'a>(cx: Control<'a>, view: ViewRef<'a>, event: &ModeEvent) -> bool {
    let controller = cx.controller_of(view);
    controller.is::<ModeController>()
        && controller
            .perform(async |mode: &ModeController, cx| mode.offer(cx, event).await)
            .await
            .unwrap_or(true)
}

/// Gives an event that no mode took to the controller above.
pub(super) async fn pass_up(cx: Control<'_>, event: ModeEvent) {
    match event {
        ModeEvent::Press(button, _) => defaults::button_activity(&BaseController, cx, button).await,
        ModeEvent::Wheel(wheel) => defaults::wheel_activity(&BaseController, cx, wheel).await,
        ModeEvent::Key(key) => defaults::key_activity(&BaseController, cx, key).await,
        _ => {}
    }
}

/// Labels and plain containers can be in a mode as they are. Any other polling view would never get
/// control, and input for it would do nothing with no word of why.
fn check_for_missing_ham<'a>(cx: Control<'a>, view: ViewRef<'a>) {
    let it = cx.controller_of(view);
    assert!(
        it.is::<ModeController>()
            || it.is::<ModesHam>()
            || it.is::<BaseController>()
            || it.is::<NoController>(),
        "a polling view ({}) is directly in a Mode: add it as `Ham::around_polling(view)`",
        view.type_name()
    );
}
