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
    /// `view`, new or existing, with `handler` for its controller.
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
    /// `view`, new or existing, with `handler` for its controller.
    pub fn new(view: V, handler: impl EventHandler) -> Self {
        Self(Mode {
            view,
            controller: ModeController {
                handler: Box::new(handler),
                is_root: true,
            },
        })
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
    is_root: bool,
}

impl ModeController {
    /// Answers whether the handler took `event`.
    pub(super) async fn offer(&self, cx: Control<'_>, event: &ModeEvent) -> bool {
        let taken = self.tell(cx, event).await;
        if let (true, &ModeEvent::Press(button, _)) = (taken, event)
            && (self.handler.wants(EventKind::Move) || self.handler.wants(EventKind::Release))
        {
            self.follow_drag(cx, button).await;
        }
        taken
    }

    async fn tell(&self, cx: Control<'_>, event: &ModeEvent) -> bool {
        // What has begun is ended, even if generation has been switched off since.
        let is_an_end = matches!(event.kind(), EventKind::Release | EventKind::Leave);
        (is_an_end || cx.ui().event_queue().is_generating())
            && self.handler.wants(event.kind())
            && {
                cx.trace_event(&event.kind());
                self.handler.handle(cx, event.for_view(cx)).await
            }
    }

    /// The release is told even if a menu took it or the window lost the focus, so that a press
    /// always has its pair.
    async fn follow_drag(&self, cx: Control<'_>, button: MouseButton) {
        while cx.sensor().button_pressed(button) {
            cx.yield_now().await;
            if let Some(event) = ModeEvent::take(cx)
                .filter(|event| !matches!(event, ModeEvent::Release(it, _) if *it == button))
            {
                self.tell(cx, &event).await;
            }
        }
        self.tell(cx, &ModeEvent::Release(button, Point::ZERO))
            .await;
    }

    /// For input that a polling view inside has passed up.
    async fn offer_or_pass_up(&self, cx: Control<'_>, event: ModeEvent) {
        if !self.offer(cx, &event).await {
            pass_up(cx, event).await;
        }
    }
}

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
        self.offer_or_pass_up(cx, ModeEvent::Press(MouseButton::Red, Point::ZERO))
            .await;
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        self.offer_or_pass_up(cx, ModeEvent::Press(MouseButton::Yellow, Point::ZERO))
            .await;
    }

    async fn blue_button_activity(&self, cx: Control<'_>) {
        self.offer_or_pass_up(cx, ModeEvent::Press(MouseButton::Blue, Point::ZERO))
            .await;
    }

    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        self.offer_or_pass_up(cx, ModeEvent::Wheel(wheel)).await;
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        self.offer_or_pass_up(cx, ModeEvent::Key(key)).await;
    }
}
