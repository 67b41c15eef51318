//! The event-fetching loop. A `RootMode` runs it, and so does a ham around modes.

use mvc_core::{BaseController, Control, Point, ViewRef, defaults};

use super::ham::{HamController, filling_of, is_polling_ham};
use super::mode::ModeController;
use super::{EventKind, ModeEvent};
use crate::NoController;

/// Fetches events and gives them to the modes under the view of `cx`, for as long as that view has
/// the cursor. Returns at once if another loop is reading the queue.
pub(super) async fn fetch_events(cx: Control<'_>) {
    let Some(reader) = cx.ui().event_queue().claim(cx.view()) else {
        return;
    };
    // The views that have the cursor, and the views that have been told `Enter`, outermost first.
    let mut path = Vec::new();
    let mut entered = Vec::new();

    while cx.view_has_cursor() {
        cx.yield_now().await;
        find_cursor_path(cx, &mut path);

        // While no events are generated, every mode is left.
        let to_enter = if cx.ui().event_queue().is_generating() {
            path.as_slice()
        } else {
            &[]
        };
        if to_enter != entered {
            leave_and_enter(cx, &mut entered, to_enter).await;
        }

        if let Some(polling_view) = polling_view_at_end(&path)
            && cx.controller_of(polling_view).is_control_wanted()
        {
            // A ham inside the polling view can claim the queue until this turn ends.
            let _suspended = reader.suspend();
            cx.controller_of(polling_view).start_up().await;
        }

        // A polling view's turn ends at an event that is for some other view, and `path` is then
        // out of date. This loop has not seen that state, so the event waits for the next pass.
        if !path.is_empty()
            && cx.has_seen_state()
            && let Some(event) = ModeEvent::take(cx)
        {
            dispatch(cx, &path, event).await;
        }
    }
    leave_and_enter(cx, &mut entered, &[]).await;
}

/// Fills `path` with the views that have the cursor, from this loop's own view down to the
/// innermost or to the first ham around a polling view. It is left empty if the cursor is
/// elsewhere.
fn find_cursor_path<'a>(cx: Control<'a>, path: &mut Vec<ViewRef<'a>>) {
    path.clear();
    for view in std::iter::successors(cx.view_with_cursor(), |view| view.super_view()) {
        if is_polling_ham(view) {
            // The views inside the ham are not this loop's concern.
            path.clear();
        }
        path.push(view);
        if view == cx.view() {
            path.reverse();
            return;
        }
    }
    path.clear();
}

/// Returns the polling view in the ham that `path` ends at, if it ends at one.
fn polling_view_at_end<'a>(path: &[ViewRef<'a>]) -> Option<ViewRef<'a>> {
    let innermost = *path.last()?;
    if is_polling_ham(innermost) {
        filling_of(innermost)
    } else {
        None
    }
}

/// Makes `entered` equal to `path`. Tells the modes that lose the cursor, innermost first, and then
/// those that gain it, outermost first.
async fn leave_and_enter<'a>(
    cx: Control<'a>,
    entered: &mut Vec<ViewRef<'a>>,
    path: &[ViewRef<'a>],
) {
    let shared = entered
        .iter()
        .zip(path)
        .take_while(|(old, new)| old == new)
        .count();

    for view in entered.split_off(shared).into_iter().rev() {
        offer(cx, view, &ModeEvent::Leave).await;
    }
    for &view in &path[shared..] {
        entered.push(view);
        offer(cx, view, &ModeEvent::Enter).await;
    }
}

/// Offers `event` to each mode in turn until one takes it, or else passes it up. A key climbs
/// `path`, and any other event goes to the modes under the pointer.
async fn dispatch<'a>(cx: Control<'a>, path: &[ViewRef<'a>], event: ModeEvent) {
    let kind = event.kind();
    // A mode that takes a press gets its release in its own drag loop. So a release that comes here
    // ends a press that no mode is following.
    if kind == EventKind::Release {
        return;
    }
    if kind != EventKind::Move {
        // The first of the path is this loop's own view, which needs no ham.
        for &view in &path[1..] {
            check_for_missing_ham(cx, view);
        }
    }

    let mut candidates = Vec::with_capacity(path.len());
    if kind == EventKind::Key {
        candidates.extend(path.iter().rev());
    } else {
        collect_views_under(cx.sensor().cursor_point(), cx.view(), &mut candidates);
    }

    for view in candidates {
        if offer(cx, view, &event).await {
            return;
        }
    }
    pass_up(cx, event).await;
}

/// Adds to `found` the views inside `view` that contain `pointer`, topmost and innermost first, and
/// then `view` itself. It leaves out a ham around a polling view, and all inside that.
fn collect_views_under<'a>(pointer: Point, view: ViewRef<'a>, found: &mut Vec<ViewRef<'a>>) {
    if is_polling_ham(view) {
        return;
    }
    for sub_view in view.sub_views().rev() {
        if sub_view.contains_point(pointer) {
            collect_views_under(pointer, sub_view, found);
        }
    }
    found.push(view);
}

/// Offers `event` to `view`, if that is a mode. Returns whether the mode took it. A handler that
/// fails counts as having taken it.
async fn offer<'a>(cx: Control<'a>, view: ViewRef<'a>, event: &ModeEvent) -> bool {
    let controller = cx.controller_of(view);
    if !controller.is::<ModeController>() {
        return false;
    }
    let is_taken = controller
        .perform(async |mode: &ModeController, cx| mode.offer(cx, event).await)
        .await;
    is_taken.unwrap_or(true)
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

/// Panics if `view` is a polling view directly in a mode. It would never get control, and input for
/// it would do nothing with no word of why. Labels and plain containers need no ham.
fn check_for_missing_ham<'a>(cx: Control<'a>, view: ViewRef<'a>) {
    let controller = cx.controller_of(view);
    let needs_no_ham = controller.is::<ModeController>()
        || controller.is::<HamController>()
        || controller.is::<BaseController>()
        || controller.is::<NoController>();
    assert!(
        needs_no_ham,
        "a polling view ({}) is directly in a Mode: add it as `Ham::around_polling(view)`",
        view.type_name()
    );
}
