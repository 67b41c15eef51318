//! Modes: views whose controller is an event handler.

use mvc_core::{
    Control, Controller, IntoView, Keystroke, MouseButton, Point, Ui, ViewRef, Wheel, defaults,
};

use super::dispatch::{fetch_events, pass_up};
use super::event::ErasedHandler;
use super::{EventHandler, EventKind, ModeEvent};

/// An event-driven view: any view, with an [`EventHandler`] for its controller. Like every view it
/// clips what it and its subviews draw, and gets no event from outside its box.
///
/// An event is offered to the subModes that contain the pointer, topmost first, and then to the
/// mode itself. Modes go inside a [`RootMode`], or a [`Ham`](super::Ham) in a polling view.
///
/// ```
/// # use mvc_controllers::*;
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn add_mode(top: TopView<'_>, handler: impl EventHandler) {
///     top.add_sub_view(Ham::around_modes(Mode::new(PlainView, handler)), Frame::FULL);
/// }
/// ```
#[must_use]
pub struct Mode<V> {
    view: V,
    controller: ModeController,
}

/// A [`Mode`] with the loop that fetches events for all the modes under it. It reads the queue only
/// while it has the cursor, so no two ever read at once. Under a ham or another mode its own loop
/// never runs, and it is an ordinary mode.
///
/// To make a whole window event-driven, make its top view one:
/// `ui.view(RootMode::new(*top, handler))`. That replaces the window's own controller. A press of
/// blue that no mode takes still opens its menu.
#[must_use]
pub struct RootMode<V>(Mode<V>);

impl<V: IntoView> Mode<V> {
    /// Makes a mode of `view`, new or existing, with `handler` for its controller.
    pub fn new(view: V, handler: impl EventHandler) -> Self {
        Self {
            view,
            controller: ModeController {
                handler: Box::new(handler),
                is_root: false,
            },
        }
    }
}

impl<V: IntoView> RootMode<V> {
    /// Makes a mode of `view`, new or existing, with `handler` for its controller.
    pub fn new(view: V, handler: impl EventHandler) -> Self {
        let mut mode = Mode::new(view, handler);
        mode.controller.is_root = true;
        Self(mode)
    }
}

impl<V: IntoView> IntoView for Mode<V> {
    type View = V::View;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, V::View> {
        ui.view(self.view).set_controller(self.controller)
    }
}

impl<V: IntoView> IntoView for RootMode<V> {
    type View = V::View;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, V::View> {
        self.0.into_view(ui)
    }
}

/// Holds a handler in the place of a view's controller.
pub(super) struct ModeController {
    handler: Box<dyn ErasedHandler>,
    /// Whether it can run the event-fetching loop.
    is_root: bool,
}

impl ModeController {
    /// Offers `event` to the handler, and returns whether it was taken. If that is a press and the
    /// handler wants moves or releases, this returns only when the drag is over.
    pub(super) async fn offer(&self, cx: Control<'_>, event: &ModeEvent) -> bool {
        let is_taken = self.tell(cx, event).await;
        if is_taken
            && let ModeEvent::Press(button, _) = *event
            && self.wants_drags()
        {
            self.follow_drag(cx, button).await;
        }
        is_taken
    }

    fn wants_drags(&self) -> bool {
        self.handler.wants(EventKind::Move) || self.handler.wants(EventKind::Release)
    }

    /// Calls the handler, if it wants `event` and events are being generated. Returns whether the
    /// handler took it.
    async fn tell(&self, cx: Control<'_>, event: &ModeEvent) -> bool {
        let kind = event.kind();
        // A release or a leave ends what has begun, so it is told even with generation switched
        // off.
        let is_an_end = matches!(kind, EventKind::Release | EventKind::Leave);
        let is_due = is_an_end || cx.ui().event_queue().is_generating();
        if !is_due || !self.handler.wants(kind) {
            return false;
        }

        cx.trace_event(&kind);
        self.handler.handle(cx, event.for_view(cx)).await
    }

    /// Gives the handler all input until `button` comes up, and then its release.
    async fn follow_drag(&self, cx: Control<'_>, button: MouseButton) {
        while cx.sensor().button_pressed(button) {
            cx.yield_now().await;
            match ModeEvent::take(cx) {
                Some(ModeEvent::Release(released, _)) if released == button => {}
                Some(event) => {
                    self.tell(cx, &event).await;
                }
                None => {}
            }
        }

        // The release is told here, and not in the loop, so that a press has its pair even if a
        // menu took the release or the window lost the focus.
        let release = ModeEvent::Release(button, Point::ZERO);
        self.tell(cx, &release).await;
    }

    /// Handles input that a polling view inside has passed up.
    async fn offer_or_pass_up(&self, cx: Control<'_>, event: ModeEvent) {
        if !self.offer(cx, &event).await {
            pass_up(cx, event).await;
        }
    }
}

/// The polling side of a mode. Only a root takes a turn. The activities are called with what a
/// polling view inside passes up.
impl Controller for ModeController {
    fn is_control_wanted(&self, cx: Control<'_>) -> bool {
        let has_cursor = cx.view_has_cursor();
        assert!(
            self.is_root || !has_cursor,
            "a Mode ({}) is directly in a polling view: add it as `Ham::around_modes(mode)`",
            cx.view().type_name()
        );
        has_cursor
    }

    async fn start_up(&self, cx: Control<'_>) {
        if self.is_root {
            defaults::start_up(self, cx).await;
        }
    }

    async fn control_loop(&self, cx: Control<'_>) {
        fetch_events(cx).await;
    }

    fn wants_keyboard(&self) -> bool {
        self.handler.wants(EventKind::Key)
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        let press = ModeEvent::Press(MouseButton::Red, Point::ZERO);
        self.offer_or_pass_up(cx, press).await;
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        let press = ModeEvent::Press(MouseButton::Yellow, Point::ZERO);
        self.offer_or_pass_up(cx, press).await;
    }

    async fn blue_button_activity(&self, cx: Control<'_>) {
        let press = ModeEvent::Press(MouseButton::Blue, Point::ZERO);
        self.offer_or_pass_up(cx, press).await;
    }

    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        self.offer_or_pass_up(cx, ModeEvent::Wheel(wheel)).await;
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        self.offer_or_pass_up(cx, ModeEvent::Key(key)).await;
    }
}
