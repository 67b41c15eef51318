//! Carrying a payload from one view to another, as a call.

use std::any::type_name;
use std::fmt;

use super::auto_scroll::scroll_at;
use super::hover::DropHover;
use super::picture::DragPicture;
use super::target::{Landing, Payload};
use crate::Ui;
use crate::control::Control;
use crate::input::{Cursor, Position};
use crate::view::{IntoView, ViewId, ViewRef};

/// How far the pointer moves from a press before that is a drag, in logical pixels.
const THRESHOLD: f64 = 5.0;
/// What a line is, when the wheel scrolls the view under a payload.
const LINE_HEIGHT: f64 = 18.0;

type PictureMaker<'a> = Box<dyn FnOnce(&Ui) -> ViewRef<'_> + 'a>;
type Refresh<'a, P> = Box<dyn FnOnce(&mut P) -> bool + 'a>;

/// Carries a payload of any type to the view that it is dropped on, in any of the program's
/// windows. [Run](Self::run) it while a button is down.
///
/// ```
/// # use mvc_core::*;
/// struct Dealer {
///     cards: Model<Vec<u8>>,
/// }
///
/// impl Controller for Dealer {
///     async fn red_button_activity(&self, cx: Control<'_>) {
///         let Some(card) = self.cards.read(cx, |cards| cards.last().copied()) else {
///             return;
///         };
///         if Drag::of(card).run(cx).await.is_dropped() {
///             self.cards.change(cx, |cards| cards.retain(|&other| other != card));
///         }
///     }
/// }
/// ```
///
/// The target runs inside that call, so what both views change is one undo step.
#[must_use = "a drag does nothing until it is run"]
pub struct Drag<'a, P> {
    payload: P,
    other_payloads: Vec<Payload>,
    picture: Option<PictureMaker<'a>>,
    refresh: Option<Refresh<'a, P>>,
}

/// What came of a [`Drag`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DragOutcome {
    /// The button came up before the pointer had moved five pixels.
    Clicked,
    /// The user pressed Escape, the window lost the focus, or what was dragged has gone.
    Cancelled,
    /// This view took the payload.
    Dropped(ViewId),
    /// It was let go where no view takes it, or the target said no.
    Refused,
}

impl DragOutcome {
    /// Returns whether a view took the payload.
    pub fn is_dropped(self) -> bool {
        matches!(self, Self::Dropped(_))
    }
}

impl<'a, P: 'static> Drag<'a, P> {
    /// A drag of `payload`, which the views that accept its type can take.
    pub fn of(payload: P) -> Self {
        Self {
            payload,
            other_payloads: Vec::new(),
            picture: None,
            refresh: None,
        }
    }

    /// Also offers `payload`, to the views that accept its type and not the first's.
    pub fn or(mut self, payload: impl Sized + 'static) -> Self {
        self.other_payloads.push(Box::new(payload));
        self
    }

    /// Has `view` follow the pointer, at its preferred size. By default a faded copy of the view
    /// that the drag began in does.
    pub fn picture(mut self, view: impl IntoView + 'a) -> Self {
        self.picture = Some(Box::new(|ui| ui.view(view).as_any()));
        self
    }

    /// Lets `refresh` bring the payload up to date just before it is dropped, since a task may have
    /// changed the model meanwhile. If that returns false, the drag is cancelled.
    pub fn refreshing(mut self, refresh: impl FnOnce(&mut P) -> bool + 'a) -> Self {
        self.refresh = Some(Box::new(refresh));
        self
    }

    /// Follows the pointer until no button is down, hands the payload to the view that takes it
    /// there, and returns what happened.
    pub async fn run(self, cx: Control<'_>) -> DragOutcome {
        let ui = cx.ui();
        if !cx.wait_for_drag().await {
            return if cx.sensor().is_cursor_in_window() {
                DragOutcome::Clicked
            } else {
                DragOutcome::Cancelled
            };
        }

        let picture = match self.picture {
            Some(make) => Some(DragPicture::of(make(ui))),
            None => DragPicture::snapshot(cx.view(), ui.input.pressed_at()),
        };
        let mut payloads = self.other_payloads;
        payloads.insert(0, Box::new(self.payload));
        let Some(position) = carry(cx, &payloads, picture).await else {
            return DragOutcome::Cancelled;
        };

        if let Some(refresh) = self.refresh
            && !payloads[0].downcast_mut().is_some_and(refresh)
        {
            return DragOutcome::Cancelled;
        }
        match Landing::find(ui, &payloads, position) {
            Some(landing) => landing.deliver(cx, payloads).await,
            None => DragOutcome::Refused,
        }
    }
}

impl<P> fmt::Debug for Drag<'_, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Drag<{}>", type_name::<P>())
    }
}

/// Drag and drop.
impl Control<'_> {
    /// Yields until the pointer is five pixels from the press, and returns true. Returns false if
    /// no button is down before then: the user has clicked, unless Escape or an interruption has
    /// left the [cursor outside the window](crate::Sensor::is_cursor_in_window).
    ///
    /// [`Drag::run`] does this itself. Call it first if the payload is costly to make.
    pub async fn wait_for_drag(self) -> bool {
        let pressed_at = self.ui().input.pressed_at();
        while goes_on(self) {
            if self.sensor().cursor_point().distance_to(pressed_at) >= THRESHOLD {
                return true;
            }
            self.yield_now().await;
        }
        false
    }
}

/// Returns whether a button is still down. Escape ends the drag as an interruption does.
fn goes_on(cx: Control<'_>) -> bool {
    if cx.sensor().any_button_pressed() && cx.sensor().take_escape() {
        cx.ui().input.cancel_drag();
    }
    cx.sensor().any_button_pressed()
}

/// Follows the pointer until no button is down. Returns where that was, unless it was cancelled.
async fn carry<'a>(
    cx: Control<'a>,
    payloads: &[Payload],
    mut picture: Option<DragPicture<'a>>,
) -> Option<Position> {
    let ui = cx.ui();
    let mut feedback = Feedback {
        ui,
        hover: DropHover::default(),
    };
    while goes_on(cx) {
        let position = ui.input.drag_position()?;
        if let Some(wheel) = cx.sensor().take_wheel() {
            scroll_at(ui, position, |_| wheel.pixels(LINE_HEIGHT));
        }
        if let Some(picture) = &mut picture {
            picture.follow(position);
        }
        let cursor = if feedback.hover.follow(ui, payloads, position) {
            Cursor::Grabbing
        } else {
            Cursor::NotAllowed
        };
        ui.input.set_drag_cursor(Some(cursor));

        if let Some(timeout) = feedback.hover.timeout(ui) {
            cx.yield_for(timeout).await;
        } else {
            cx.yield_now().await;
        }
    }
    ui.input.drag_position()
}

/// Takes the mark and the cursor away when it is dropped, even if the source is released.
struct Feedback<'ui> {
    ui: &'ui Ui,
    hover: DropHover,
}

impl Drop for Feedback<'_> {
    fn drop(&mut self) {
        self.hover.hide_mark(self.ui);
        self.ui.input.set_drag_cursor(None);
    }
}
