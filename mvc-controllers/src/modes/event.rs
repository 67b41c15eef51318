//! The events that a mode is told, and the handler that it tells them to.

use std::pin::Pin;

use mvc_core::{Control, Keystroke, MouseButton, Point, Wheel};

/// What a [`Mode`](super::Mode) is told. Points are in the coordinates of its window.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum ModeEvent {
    /// The mode now has the cursor: the pointer came in, or a key is coming for it.
    Enter,
    /// The mode no longer has the cursor.
    Leave,
    /// The pointer moved.
    Move(Point),
    /// A button went down.
    Press(MouseButton, Point),
    /// The button of a press that this mode took came up.
    Release(MouseButton, Point),
    /// The wheel turned.
    Wheel(Wheel),
    /// A key was typed.
    Key(Keystroke),
}

/// A kind of [`ModeEvent`], for a handler to ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EventKind {
    /// [`ModeEvent::Enter`].
    Enter,
    /// [`ModeEvent::Leave`].
    Leave,
    /// [`ModeEvent::Move`].
    Move,
    /// [`ModeEvent::Press`].
    Press,
    /// [`ModeEvent::Release`].
    Release,
    /// [`ModeEvent::Wheel`].
    Wheel,
    /// [`ModeEvent::Key`].
    Key,
}

impl ModeEvent {
    /// Which kind it is.
    pub fn kind(&self) -> EventKind {
        match self {
            Self::Enter => EventKind::Enter,
            Self::Leave => EventKind::Leave,
            Self::Move(_) => EventKind::Move,
            Self::Press(..) => EventKind::Press,
            Self::Release(..) => EventKind::Release,
            Self::Wheel(_) => EventKind::Wheel,
            Self::Key(_) => EventKind::Key,
        }
    }

    /// Takes the input of the sensor's present state, if no one has taken it. Its point is a
    /// placeholder, which [`for_view`](Self::for_view) fills in for each mode.
    pub(super) fn take(cx: Control<'_>) -> Option<Self> {
        let sensor = cx.sensor();
        if sensor.take_move() {
            Some(Self::Move(Point::ZERO))
        } else if let Some(button) = sensor.take_press() {
            Some(Self::Press(button, Point::ZERO))
        } else if let Some(button) = sensor.take_release() {
            Some(Self::Release(button, Point::ZERO))
        } else if let Some(wheel) = sensor.take_wheel() {
            Some(Self::Wheel(wheel))
        } else if sensor.any_button_pressed() {
            // A key that is typed during a drag is left, and comes again after it.
            None
        } else {
            sensor.take_key().map(Self::Key)
        }
    }

    /// Returns the same event, with the pointer in the coordinates of the view of `cx`.
    pub(super) fn for_view(&self, cx: Control<'_>) -> Self {
        match *self {
            Self::Move(_) => Self::Move(cx.cursor_in_view()),
            Self::Press(button, _) => Self::Press(button, cx.cursor_in_view()),
            Self::Release(button, _) => Self::Release(button, cx.cursor_in_view()),
            _ => self.clone(),
        }
    }
}

/// The controller of a [`Mode`](super::Mode): it is called with events, and has no loop.
///
/// ```
/// # use mvc_controllers::*;
/// # use mvc_core::*;
/// struct Toggle { on: Model<bool> }
///
/// impl EventHandler for Toggle {
///     fn interests(&self) -> &[EventKind] {
///         &[EventKind::Press]
///     }
///
///     async fn handle(&self, cx: Control<'_>, event: ModeEvent) -> bool {
///         let ModeEvent::Press(MouseButton::Red, _) = event else { return false };
///         self.on.change(cx, |on| *on = !*on);
///         true
///     }
/// }
/// ```
#[allow(async_fn_in_trait, reason = "handlers never leave the UI thread")]
pub trait EventHandler: 'static {
    /// The kinds of event that it wants. With [`EventKind::Key`], a click or Tab gives its view the
    /// keyboard.
    fn interests(&self) -> &[EventKind];

    /// Deals with one event, and returns whether it did. If not, the event goes to the modes
    /// beneath and above. It can await a menu or a prompt.
    ///
    /// A handler that takes a press and wants moves or releases gets all input until that button
    /// comes up, wherever the pointer goes.
    async fn handle(&self, cx: Control<'_>, event: ModeEvent) -> bool;
}

/// The twin of [`EventHandler`] that can be stored as a trait object, since its future is boxed.
pub(super) trait ErasedHandler {
    fn wants(&self, kind: EventKind) -> bool;

    fn handle<'a>(
        &'a self,
        cx: Control<'a>,
        event: ModeEvent,
    ) -> Pin<Box<dyn Future<Output = bool> + 'a>>;
}

impl<H: EventHandler> ErasedHandler for H {
    fn wants(&self, kind: EventKind) -> bool {
        self.interests().contains(&kind)
    }

    fn handle<'a>(
        &'a self,
        cx: Control<'a>,
        event: ModeEvent,
    ) -> Pin<Box<dyn Future<Output = bool> + 'a>> {
        Box::pin(EventHandler::handle(self, cx, event))
    }
}
