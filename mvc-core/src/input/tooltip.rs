//! When a tooltip shows. How it looks is for the stock views.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use mvc_graphics::{Point, Rect};
use rustc_hash::FxHashMap;

use super::cut_off::CutOffText;
use super::state::Offer;
use crate::Ui;
use crate::base::ViewKey;
use crate::scheduler::TaskId;
use crate::view::{ViewId, ViewRef};

const REST_BEFORE_SHOWING: Duration = Duration::from_millis(600);
/// From the pointer's tip to the tooltip, which leaves room for the arrow.
const BELOW_POINTER: f64 = 20.0;

type TooltipMaker = Rc<dyn Fn(ViewRef<'_>, &str, Rect) -> Option<ViewId>>;

/// The views' tooltips, and the one that shows or is about to.
#[derive(Default)]
pub(super) struct Tooltips {
    texts: FxHashMap<ViewKey, String>,
    maker: Option<TooltipMaker>,
    /// What is under the pointer or has had F1, if it has a tooltip.
    subject: Option<Subject>,
    timer: Option<TaskId>,
    shown: Option<ViewId>,
    /// Whether anything has been damaged since the subject's text was looked for.
    may_be_outdated: Cell<bool>,
}

impl Tooltips {
    pub(super) fn forget_view(&mut self, view: ViewKey) {
        self.texts.remove(&view);
    }

    fn are_in_use(&self) -> bool {
        !self.texts.is_empty() || self.subject.is_some() || self.shown.is_some()
    }

    fn shows_cut_off_text(&self) -> bool {
        self.shown.is_some() && self.subject.as_ref().is_some_and(Subject::is_cut_off)
    }
}

/// What a tooltip is about.
#[derive(Clone)]
struct Subject {
    /// The view that cuts text off, or else the one that has a tooltip.
    view: ViewKey,
    cut_off: Vec<CutOffText>,
    /// Where that text was looked for.
    place: Rect,
}

impl Subject {
    /// Returns what there is to tell of `place` in `view`, if anything.
    fn at(view: ViewRef<'_>, place: Rect) -> Option<Self> {
        let cut_off = view.texts_cut_off_in(place);
        let view = if cut_off.is_empty() {
            view.tooltip_owner()?
        } else {
            view
        };
        Some(Self {
            view: view.key,
            cut_off,
            place,
        })
    }

    fn is_cut_off(&self) -> bool {
        !self.cut_off.is_empty()
    }

    /// Returns each text that is cut off, and then the application's own tooltip, on a line each.
    fn text(&self, ui: &Ui) -> String {
        let mut lines: Vec<_> = self.cut_off.iter().map(|cut| cut.text.clone()).collect();
        let owner = ViewRef::at(ui, self.view).tooltip_owner();
        lines.extend(owner.map(ViewRef::tooltip));
        lines.dedup();
        lines.join("\n")
    }
}

/// Two places that have the same to tell are one subject.
impl PartialEq for Subject {
    fn eq(&self, other: &Self) -> bool {
        self.view == other.view && self.cut_off == other.cut_off
    }
}

/// Tooltips.
impl<V> ViewRef<'_, V> {
    /// Shows `text` when the pointer rests on the view, and on F1 while it has the keyboard.
    pub fn set_tooltip(self, text: impl Into<String>) -> Self {
        let text = text.into();
        let mut tooltips = self.ui.input.tooltips.borrow_mut();
        if text.is_empty() || self.is_freed() {
            tooltips.texts.remove(&self.key);
        } else {
            tooltips.texts.insert(self.key, text);
        }
        self
    }

    /// Returns its own tooltip, or an empty string.
    pub fn tooltip(self) -> String {
        let tooltips = self.ui.input.tooltips.borrow();
        tooltips.texts.get(&self.key).cloned().unwrap_or_default()
    }
}

/// Tooltips.
impl ViewRef<'_> {
    /// Shows its tooltip until the next input, as F1 does while it has the keyboard. Of its parts,
    /// such as rows, that tells only of the one that it describes as having the focus, or else as
    /// selected.
    pub fn show_tooltip(self) {
        let description = self.own_description();
        let place = if description.parts.is_empty() {
            self.shown_box()
        } else {
            let parts = || description.with_all_parts();
            let focused = parts().filter(|part| part.has_focus).last();
            let part = focused.or_else(|| parts().find(|part| part.is_selected == Some(true)));
            part.and_then(|part| part.area).unwrap_or_default()
        };

        let subject = Subject::at(self, place);
        let anchor = if subject.as_ref().is_some_and(Subject::is_cut_off) {
            place.intersection(self.shown_box())
        } else {
            self.shown_box()
        };
        self.ui.change_tooltip_subject(subject);
        self.ui.show_tooltip(anchor);
    }

    /// Returns this view or the nearest above it that has a tooltip.
    fn tooltip_owner(self) -> Option<Self> {
        let tooltips = self.ui.input.tooltips.borrow();
        self.with_ancestors()
            .find(|view| tooltips.texts.contains_key(&view.key))
    }

    /// Starts a task that shows the tooltip once the pointer has rested.
    fn start_tooltip_timer(self) -> TaskId {
        let task = self.fork(async move |ui| {
            ui.delay(REST_BEFORE_SHOWING).await;
            ui.show_tooltip_at_pointer();
        });
        task.id()
    }
}

/// Tooltips.
impl Ui {
    /// Says how tooltips look, in place of the stock way.
    ///
    /// `maker` is given the view whose tooltip is due, the text, and the rectangle to show that
    /// under, in display coordinates. The text is what the view has had to
    /// [cut off](ViewRef::note_cut_off) there, and then its [`tooltip`](ViewRef::tooltip). `maker`
    /// returns the view that it has shown, usually as a
    /// [passive overlay](ViewRef::show_passive_overlay). That is released at the next input.
    pub fn set_tooltip_maker(
        &self,
        maker: impl Fn(ViewRef<'_>, &str, Rect) -> Option<ViewId> + 'static,
    ) {
        let _old = self
            .input
            .tooltips
            .borrow_mut()
            .maker
            .replace(Rc::new(maker));
    }

    /// Hides the tooltip after an event, and starts the wait for the next. Only a move within the
    /// same subject leaves things as they are.
    pub(super) fn follow_tooltip(&self) {
        let tooltips = &self.input.tooltips;
        if !tooltips.borrow().are_in_use() && self.input.cut_offs.is_empty() {
            return;
        }
        let is_move = matches!(self.input.state.borrow().offer, Some(Offer::Move));
        if !is_move || self.input.is_dragging() {
            return self.dismiss_tooltip();
        }
        let subject = self.subject_under_pointer();
        if subject == tooltips.borrow().subject {
            return;
        }

        let was_reading = tooltips.borrow().shows_cut_off_text();
        self.change_tooltip_subject(subject.clone());
        match subject {
            // Whoever reads one row after another need not wait for each.
            Some(subject) if was_reading && subject.is_cut_off() => self.show_tooltip_at_pointer(),
            Some(subject) => {
                let timer = ViewRef::at(self, subject.view).start_tooltip_timer();
                tooltips.borrow_mut().timer = Some(timer);
            }
            None => {}
        }
    }

    /// Notes that something looks different, which may be the text that a tooltip repeats.
    pub(crate) fn doubt_tooltip(&self) {
        self.input.tooltips.borrow().may_be_outdated.set(true);
    }

    /// Hides the tooltip of a text that has changed or moved, or stops the wait for it.
    pub(crate) fn hide_outdated_tooltip(&self) {
        let tooltips = self.input.tooltips.borrow();
        if !tooltips.may_be_outdated.take() {
            return;
        }
        let subject = tooltips.subject.clone().filter(Subject::is_cut_off);
        drop(tooltips);
        if let Some(subject) = subject
            && ViewRef::at(self, subject.view).texts_cut_off_in(subject.place) != subject.cut_off
        {
            self.change_tooltip_subject(None);
        }
    }

    /// Returns whether `view` is a tooltip that repeats text which is cut off.
    pub(crate) fn is_tooltip_of_cut_off_text(&self, view: ViewRef<'_>) -> bool {
        let tooltips = self.input.tooltips.borrow();
        tooltips.shows_cut_off_text() && tooltips.shown == Some(view.id())
    }

    /// Hides the tooltip. A view's own stays away until the pointer has left that view.
    fn dismiss_tooltip(&self) {
        let owner = self.view_under_pointer().and_then(ViewRef::tooltip_owner);
        self.change_tooltip_subject(owner.map(|owner| Subject {
            view: owner.key,
            cut_off: Vec::new(),
            place: Rect::default(),
        }));
    }

    fn subject_under_pointer(&self) -> Option<Subject> {
        let position = self.input.state.borrow().pointer.position;
        let corner = Point::new(position.x.floor(), position.y.floor());
        Subject::at(
            self.view_under_pointer()?,
            Rect::from_extent(corner, (1, 1)),
        )
    }

    /// Hides the tooltip or stops the wait for it, and keeps `subject` for the next.
    fn change_tooltip_subject(&self, subject: Option<Subject>) {
        let mut tooltips = self.input.tooltips.borrow_mut();
        tooltips.subject = subject;
        let timer = tooltips.timer.take();
        let shown = tooltips.shown.take();
        drop(tooltips);

        if let Some(timer) = timer {
            timer.cancel(self);
        }
        if let Some(shown) = shown {
            self.view(shown).release();
        }
    }

    fn show_tooltip_at_pointer(&self) {
        let position = self.input.state.borrow().pointer.position;
        self.show_tooltip(Rect::from_extent(position, (0.0, BELOW_POINTER)));
    }

    /// Shows the tooltip of the present subject under `anchor`, if there is anything to say.
    fn show_tooltip(&self, anchor: Rect) {
        let tooltips = &self.input.tooltips;
        let maker = tooltips.borrow().maker.clone();
        let subject = tooltips.borrow().subject.clone();
        let (Some(make), Some(subject)) = (maker, subject) else {
            return;
        };
        let text = subject.text(self);
        if !text.is_empty() {
            let shown = make(ViewRef::at(self, subject.view), &text, anchor);
            tooltips.borrow_mut().shown = shown;
        }
    }
}
