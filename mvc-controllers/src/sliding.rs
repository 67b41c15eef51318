//! Controllers that drag one thing along a line.

use mvc_core::{
    AccessAction, AccessRequest, Control, Controller, Key, Keystroke, Modifiers, Point, Refusal,
    ViewId, ViewRef, defaults,
};
use mvc_views::{SliderView, SplitterView};

use crate::Notice;

/// How far an arrow key moves a divider.
const DIVIDER_STEP: Point = Point::new(16.0, 16.0);

/// The controller of a [`SliderView`].
#[derive(Debug)]
#[doc(hidden)]
pub struct SliderController {
    slider: ViewId<SliderView>,
}

impl SliderController {
    /// The controller for `slider`.
    pub fn new(slider: ViewId<SliderView>) -> Self {
        Self { slider }
    }

    fn slide(
        &self,
        cx: Control<'_>,
        value: impl FnOnce(&SliderView) -> f64,
    ) -> Result<(), Refusal> {
        cx.ui()
            .view(self.slider)
            .read(|it| it.slide_to(cx.view(), value(it)))
    }
}

impl Controller for SliderController {
    fn wants_keyboard(&self) -> bool {
        true
    }

    /// Only a refusal of the last value is shown, and not each on the way.
    async fn red_button_activity(&self, cx: Control<'_>) {
        let (before, mut outcome, mut last) = (
            cx.ui().view(self.slider).read(SliderView::value),
            Ok(()),
            None,
        );
        let follow = |_| {
            let x = cx.sensor().cursor_point().x;
            if last.replace(x) != Some(x) {
                outcome = self.slide(cx, |it| it.value_at(cx.view(), x));
            }
        };
        if !cx.track_drag(follow).await {
            outcome = self.slide(cx, |_| before);
        }
        Notice::show_refusal(cx, outcome).await;
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        let steps = match key.key {
            _ if key.modifiers != Modifiers::NONE => {
                return defaults::key_activity(self, cx, key).await;
            }
            Key::Right | Key::Up => 1.0,
            Key::Left | Key::Down => -1.0,
            Key::PageUp => 10.0,
            Key::PageDown => -10.0,
            Key::End => f64::INFINITY,
            Key::Home => f64::NEG_INFINITY,
            _ => return defaults::key_activity(self, cx, key).await,
        };
        Notice::show_refusal(cx, self.slide(cx, |it| it.value() + steps * it.step())).await;
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        match request.action {
            AccessAction::SetNumber(value) => {
                Notice::show_refusal(cx, self.slide(cx, |_| value)).await
            }
            _ => defaults::access_activity(self, cx, request).await,
        }
    }
}

/// The controller of the divider of a [`SplitterView`].
#[derive(Clone, Copy, Debug, Default)]
#[doc(hidden)]
pub struct DividerController;

fn move_divider(cx: Control<'_>, fraction: impl FnOnce(&SplitterView, ViewRef<'_>) -> f64) {
    if let Some(splitter) = cx
        .view()
        .super_view()
        .and_then(ViewRef::of_type::<SplitterView>)
    {
        splitter.perform(|it, view| it.set_fraction(view, fraction(it, view)));
    }
}

impl Controller for DividerController {
    fn wants_keyboard(&self) -> bool {
        true
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        let (pressed_at, mut start) = (cx.sensor().cursor_point(), None);
        while cx.sensor().red_button_pressed() {
            move_divider(cx, |it, view| {
                *start.get_or_insert(it.fraction())
                    + it.share_of(view, cx.sensor().cursor_point() - pressed_at)
            });
            cx.yield_now().await;
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        match key.key {
            _ if key.modifiers != Modifiers::NONE => defaults::key_activity(self, cx, key).await,
            Key::Right | Key::Down => move_divider(cx, |it, view| {
                it.fraction() + it.share_of(view, DIVIDER_STEP)
            }),
            Key::Left | Key::Up => move_divider(cx, |it, view| {
                it.fraction() - it.share_of(view, DIVIDER_STEP)
            }),
            _ => defaults::key_activity(self, cx, key).await,
        }
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        match request.action {
            AccessAction::SetNumber(per_cent) => move_divider(cx, |_, _| per_cent / 100.0),
            _ => defaults::access_activity(self, cx, request).await,
        }
    }
}
