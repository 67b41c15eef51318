use std::pin::Pin;

use mvc_core::{Control, Keystroke, MouseButton, Point, Wheel};

/// What a [`Mode`](super::Mode) is told. Points are in the coordinates of its window.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum ModeEvent {
    /// The mode now has the cursor: the pointer came in, or a key is coming for it.
    Enter,
    /// It no longer has.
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
#[allow(missing_docs, reason = "each is named for its variant of ModeEvent")]
pub enum EventKind {
    Enter,
    Leave,
    Move,
    Press,
    Release,
    Wheel,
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

    /// The input of the present state, if no one has taken it. A key that is typed during a drag is
    /// left, and comes again after it.
    pub(super) fn take(cx: Control<'_>) -> Option<Self> {
        let (sensor, at) = (cx.sensor(), Point::ZERO);
        let moved = sensor.take_move().then_some(Self::Move(at));
        moved
            .or_else(|| sensor.take_press().map(|button| Self::Press(button, at)))
            .or_else(|| {
                sensor
                    .take_release()
                    .map(|button| Self::Release(button, at))
            })
            .or_else(|| sensor.take_wheel().map(Self::Wheel))
            .or_else(|| {
                (!sensor.any_button_pressed())
                    .then(|| sensor.take_key())
                    .flatten()
                    .map(Self::Key)
            })
    }

    /// The same event, with the pointer in the coordinates of the view of `cx`.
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

    /// Deals with one event, and answers whether it did. If not, the event goes to the modes
    /// beneath and above. It can await a menu or a prompt.
    ///
    /// A handler that takes a press and wants moves or releases gets all input until that button
    /// comes up, wherever the pointer goes.
    async fn handle(&self, cx: Control<'_>, event: ModeEvent) -> bool;
}

/// The twin of [`EventHandler`] that can be stored.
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
