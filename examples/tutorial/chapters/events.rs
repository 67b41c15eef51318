//! Chapter 8: polling and events.

use smalltalk_mvc::prelude::*;

struct PollingKnob(Model<i32>);

impl Controller for PollingKnob {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let grip = self.0.get(cx) - cx.cursor_in_view().x as i32;
        while cx.sensor().red_button_pressed() {
            self.0.set(cx, grip + cx.cursor_in_view().x as i32);
            cx.yield_now().await;
        }
    }
}

struct EventKnob {
    value: Model<i32>,
    grip: std::cell::Cell<Option<i32>>,
}

impl EventHandler for EventKnob {
    fn interests(&self) -> &[EventKind] {
        &[EventKind::Press, EventKind::Move, EventKind::Release]
    }

    async fn handle(&self, cx: Control<'_>, event: ModeEvent) -> bool {
        match (event, self.grip.get()) {
            (ModeEvent::Press(MouseButton::Red, at), _) => {
                self.grip.set(Some(self.value.get(cx) - at.x as i32))
            }
            (ModeEvent::Move(at), Some(grip)) => self.value.set(cx, grip + at.x as i32),
            (ModeEvent::Release(..), _) => self.grip.set(None),
            _ => return false,
        }
        true
    }
}

pub fn open(ui: &Ui) {
    let value = ui.model(0);
    let knob = |name| {
        let label = DisplayTextView::showing(value, move |value| format!("{name}: {value}"));
        ui.view(label.centered()).set_border(1)
    };
    let mode = Mode::new(
        knob("Events"),
        EventKnob {
            value,
            grip: None.into(),
        },
    );
    let top = ui.top_view(value, "Drag sideways").size(360, 100);
    top.add_sub_view(
        knob("Polling").set_controller(PollingKnob(value)),
        Frame::columns(0.0, 0.5).spaced(8),
    );
    top.add_sub_view(Ham::around_modes(mode), Frame::columns(0.5, 1.0).spaced(8));
    top.open();
}
