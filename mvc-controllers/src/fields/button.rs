//! A button inside a field. It never takes the keyboard, since the field has a key for each.

use std::time::Duration;

use mvc_core::{
    AccessAction, AccessRequest, Action, Canvas, Color, Control, Controller, Cursor, Description,
    Point, Role, Stretch, View, ViewId, ViewRef,
};
use mvc_views::Kit;
use mvc_views::kit::ButtonState;

use super::field::Field;

const WIDTH: f64 = 24.0;
/// How long a button is held before it repeats, and the time between repeats.
const REPEAT_DELAY: Duration = Duration::from_millis(400);
const REPEAT_INTERVAL: Duration = Duration::from_millis(50);

/// Draws what is on a button, in the colour that is given.
type Face = dyn Fn(ViewRef<'_>, &mut Canvas<'_>, Color);

pub(super) struct FieldButton {
    name: String,
    face: Box<Face>,
    action: Action<()>,
    repeats: bool,
}

impl FieldButton {
    /// Returns a button that runs `action` when it is clicked. `name` is for screen readers.
    pub(super) fn new(
        name: String,
        face: impl Fn(ViewRef<'_>, &mut Canvas<'_>, Color) + 'static,
        action: impl AsyncFn(Control<'_>, Field<'_>) + 'static,
    ) -> Self {
        let action = Action::new(async move |(), cx: Control<'_>| {
            if let Some(field) = Field::around(cx.view()) {
                action(cx, field).await;
            }
        });
        Self {
            name,
            face: Box::new(face),
            action,
            repeats: false,
        }
    }

    /// Has it act as soon as it is pressed, and again and again while it is held.
    pub(super) fn repeating(self) -> Self {
        Self {
            repeats: true,
            ..self
        }
    }
}

impl View for FieldButton {
    fn initialize(&mut self, view: ViewRef<'_>) {
        view.set_cursor(Cursor::Normal)
            .track_hover(|_: &Self, view, _| Some(view.display_box()));
    }

    fn default_controller(&self, view: ViewId<Self>) -> impl Controller {
        FieldButtonController { button: view }
    }

    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        Point::new(WIDTH, 0.0)
    }

    fn stretch(&self) -> Stretch {
        Stretch::BOTH
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::Button).name(&self.name)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let mut canvas = canvas.in_display_coordinates();
        let area = view.display_box();
        let kit = Kit::of(view);
        let state = kit.state_of(area);
        let mut color = kit.flat_button(&mut canvas, area, state).color;
        if state == ButtonState::default() {
            color = kit.theme().quiet_text;
        }
        (self.face)(view, &mut canvas, color);
    }
}

struct FieldButtonController {
    button: ViewId<FieldButton>,
}

impl FieldButtonController {
    async fn act(&self, cx: Control<'_>) {
        let action = cx
            .ui()
            .view(self.button)
            .read(|button| button.action.clone());
        action.run((), cx).await;
    }

    async fn track_click(&self, cx: Control<'_>) {
        let is_finished = cx.track_drag(|_| {}).await;
        if is_finished && is_pointer_over(cx) && cx.view().is_enabled() {
            self.act(cx).await;
        }
    }

    /// Acts while the button is held, unless the field comes to stand for another subject.
    async fn track_hold(&self, cx: Control<'_>, field: Field<'_>) {
        let subject = field.subject();
        let mut wait = REPEAT_DELAY;
        let mut due = cx.ui().now();
        while cx.sensor().red_button_pressed() && field.is_still_for(subject) {
            if cx.ui().now() >= due {
                if is_pointer_over(cx) {
                    self.act(cx).await;
                }
                due = cx.ui().now() + wait;
                wait = REPEAT_INTERVAL;
            }
            cx.yield_for(due.saturating_sub(cx.ui().now())).await;
        }
        cx.wait_no_button().await;
    }
}

fn is_pointer_over(cx: Control<'_>) -> bool {
    cx.sensor().is_cursor_in_window() && cx.view().contains_point(cx.sensor().cursor_point())
}

impl Controller for FieldButtonController {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let Some(field) = Field::around(cx.view()) else {
            return;
        };
        field.end_step();
        if cx.ui().view(self.button).read(|button| button.repeats) {
            self.track_hold(cx, field).await;
        } else {
            self.track_click(cx).await;
        }
        field.end_step();
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        if request.action == AccessAction::Press {
            self.act(cx).await;
        }
    }
}
