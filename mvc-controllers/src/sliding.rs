//! Controllers that drag one thing along a line: a slider's knob, or a splitter's divider.

use mvc_core::{
    AccessAction, AccessRequest, Control, Controller, Key, Keystroke, Modifiers, Point, ViewId,
    ViewRef, defaults,
};
use mvc_views::{SliderView, SplitterView};

use crate::Notice;

/// How many steps Page Up and Page Down move a slider.
const STEPS_PER_PAGE: f64 = 10.0;
/// How far an arrow key moves a divider, in logical pixels.
const DIVIDER_STEP: f64 = 16.0;

/// The controller of a [`SliderView`].
#[derive(Debug)]
pub struct SliderController {
    slider: ViewId<SliderView>,
}

impl SliderController {
    /// The controller for `slider`.
    pub fn new(slider: ViewId<SliderView>) -> Self {
        Self { slider }
    }

    fn read<R>(&self, cx: Control<'_>, read: impl FnOnce(&SliderView) -> R) -> R {
        cx.ui().view(self.slider).read(read)
    }
}

/// Returns how many steps `key` moves a slider, if it is a key for that.
fn slider_steps(key: &Keystroke) -> Option<f64> {
    if key.modifiers != Modifiers::NONE {
        return None;
    }
    match key.key {
        Key::Right | Key::Up => Some(1.0),
        Key::Left | Key::Down => Some(-1.0),
        Key::PageUp => Some(STEPS_PER_PAGE),
        Key::PageDown => Some(-STEPS_PER_PAGE),
        Key::End => Some(f64::INFINITY),
        Key::Home => Some(f64::NEG_INFINITY),
        _ => None,
    }
}

impl Controller for SliderController {
    fn wants_keyboard(&self) -> bool {
        true
    }

    /// Drags the knob, and puts it back if the drag is cancelled. Only a refusal of the last value
    /// is shown, and not each on the way.
    async fn red_button_activity(&self, cx: Control<'_>) {
        let view = cx.view();
        let value_before = self.read(cx, SliderView::value);
        let subject = self.read(cx, |slider| slider.subject(view));
        let has_same_subject = || self.read(cx, |slider| slider.subject(view)) == subject;
        let mut outcome = Ok(());
        let mut last_x = None;
        let follow_pointer = |_| {
            let pointer = cx.sensor().cursor_point();
            if last_x != Some(pointer.x) && has_same_subject() {
                last_x = Some(pointer.x);
                outcome = self.read(cx, |slider| {
                    slider.slide_to(view, slider.value_at(view, pointer))
                });
            }
        };

        let is_finished = cx.track_drag(follow_pointer).await;
        if !is_finished && has_same_subject() {
            outcome = self.read(cx, |slider| slider.slide_to(view, value_before));
        }
        Notice::show_refusal(cx, outcome).await;
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if let Some(steps) = slider_steps(&key) {
            cx.continue_step();
            let outcome = self.read(cx, |slider| slider.slide_by(cx.view(), steps));
            Notice::show_refusal(cx, outcome).await;
        } else {
            defaults::key_activity(self, cx, key).await;
        }
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        if let AccessAction::SetNumber(value) = request.action {
            let outcome = self.read(cx, |slider| slider.slide_to(cx.view(), value));
            Notice::show_refusal(cx, outcome).await;
        } else {
            defaults::access_activity(self, cx, request).await;
        }
    }
}

/// The controller of the [`DividerView`](mvc_views::DividerView) of a [`SplitterView`]. A drag or
/// an arrow key moves it.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct DividerController;

/// Returns the splitter whose divider has control.
fn splitter_of(cx: Control<'_>) -> Option<ViewRef<'_, SplitterView>> {
    cx.view().super_view()?.of_type()
}

/// Puts the divider `offset` away from where it is at the fraction `start`.
fn move_divider(splitter: ViewRef<'_, SplitterView>, start: f64, offset: Point) {
    splitter.perform(|splitter, view| {
        let fraction = start + splitter.share_of(view, offset);
        splitter.set_fraction(view, fraction);
    });
}

/// Returns how many pixels `key` moves a divider, if it is a key for that.
fn divider_step(key: &Keystroke) -> Option<f64> {
    match (key.key, key.modifiers) {
        (Key::Right | Key::Down, Modifiers::NONE) => Some(DIVIDER_STEP),
        (Key::Left | Key::Up, Modifiers::NONE) => Some(-DIVIDER_STEP),
        _ => None,
    }
}

impl Controller for DividerController {
    fn wants_keyboard(&self) -> bool {
        true
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        let Some(splitter) = splitter_of(cx) else {
            return;
        };
        let start = splitter.read(SplitterView::fraction);
        let pressed_at = cx.sensor().cursor_point();
        while cx.sensor().red_button_pressed() {
            // It is looked up each time, since the view tree can change during the drag.
            if let Some(splitter) = splitter_of(cx) {
                move_divider(splitter, start, cx.sensor().cursor_point() - pressed_at);
            }
            cx.yield_now().await;
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        let Some(step) = divider_step(&key) else {
            defaults::key_activity(self, cx, key).await;
            return;
        };
        if let Some(splitter) = splitter_of(cx) {
            let start = splitter.read(SplitterView::fraction);
            move_divider(splitter, start, Point::new(step, step));
        }
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        let AccessAction::SetNumber(per_cent) = request.action else {
            defaults::access_activity(self, cx, request).await;
            return;
        };
        if let Some(splitter) = splitter_of(cx) {
            splitter.perform(|splitter, view| splitter.set_fraction(view, per_cent / 100.0));
        }
    }
}
