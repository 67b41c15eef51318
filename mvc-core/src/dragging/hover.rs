//! A payload over the program's windows: marking its target, and what happens while it rests.

use std::time::Duration;

use mvc_graphics::Rect;

use super::auto_scroll::EdgeScrolling;
use super::target::{Landing, Payload};
use crate::Ui;
use crate::input::Position;
use crate::view::ViewId;

/// How long the pointer stays on one mark before its target is told.
const LINGER: Duration = Duration::from_millis(600);

/// What shows, and what is due, while a payload hovers.
#[derive(Default)]
pub(super) struct DropHover {
    mark: Option<ShownMark>,
    scrolling: EdgeScrolling,
}

/// The mark of the target that would take the payload.
struct ShownMark {
    owner: ViewId,
    area: Rect,
    overlay: ViewId,
    /// When the target is to be told that the pointer lingers, unless it has been.
    linger_due: Option<Duration>,
}

impl DropHover {
    /// Does what is due with `payloads` at `position`, and returns whether they would be taken.
    pub(super) fn follow(&mut self, ui: &Ui, payloads: &[Payload], position: Position) -> bool {
        self.scrolling.follow(ui, position);
        let Some(landing) = Landing::find(ui, payloads, position) else {
            self.hide_mark(ui);
            return false;
        };

        if !self.is_showing(ui, &landing) {
            self.hide_mark(ui);
            self.mark = Some(ShownMark {
                owner: landing.view.id(),
                area: landing.mark.area(),
                overlay: landing.mark.show_over(landing.view),
                linger_due: Some(ui.now() + LINGER),
            });
        } else if let Some(mark) = &mut self.mark
            && mark.linger_due.take_if(|due| *due <= ui.now()).is_some()
        {
            landing.target.linger(landing.view, position.point);
        }
        true
    }

    /// Returns how soon to [follow](Self::follow) again, if the pointer does not move first.
    pub(super) fn timeout(&self, ui: &Ui) -> Option<Duration> {
        let linger_due = self.mark.as_ref().and_then(|mark| mark.linger_due);
        let due = linger_due.into_iter().chain(self.scrolling.due()).min()?;
        Some(due.saturating_sub(ui.now()))
    }

    pub(super) fn hide_mark(&mut self, ui: &Ui) {
        if let Some(mark) = self.mark.take() {
            ui.view(mark.overlay).release();
        }
    }

    fn is_showing(&self, ui: &Ui, landing: &Landing<'_>) -> bool {
        self.mark.as_ref().is_some_and(|mark| {
            mark.owner == landing.view.id()
                && mark.area == landing.mark.area()
                && !ui.view(mark.overlay).is_released()
        })
    }
}
