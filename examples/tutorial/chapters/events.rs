//! Chapter 8: polling and events.

use std::cell::Cell;

use smalltalk_mvc::prelude::*;

struct PollingKnob {
    value: Model<i32>,
}

impl Controller for PollingKnob {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let offset = self.value.get(cx) - cx.cursor_in_view().x as i32;
        while cx.sensor().red_button_pressed() {
            self.value.set(cx, offset + cx.cursor_in_view().x as i32);
            cx.yield_now().await;
        }
    }
}

struct EventKnob {
    value: Model<i32>,
    /// During a drag, the value less the pointer's x.
    offset: Cell<Option<i32>>,
}

impl EventHandler for EventKnob {
    fn interests(&self) -> &[EventKind] {
        &[EventKind::Press, EventKind::Move, EventKind::Release]
    }

    async fn handle(&self, cx: Control<'_>, event: ModeEvent) -> bool {
        match event {
            ModeEvent::Press(MouseButton::Red, point) => {
                self.offset.set(Some(self.value.get(cx) - point.x as i32));
            }
            ModeEvent::Move(point) => {
                let Some(offset) = self.offset.get() else {
                    return false;
                };
                self.value.set(cx, offset + point.x as i32);
            }
            ModeEvent::Release(..) => self.offset.set(None),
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
    let handler = EventKnob {
        value,
        offset: Cell::new(None),
    };
    let mode = Mode::new(knob("Events"), handler);
    let polling = knob("Polling").set_controller(PollingKnob { value });

    let top = ui.top_view(value, "Drag sideways").size(360, 100);
    top.add_sub_view(polling, Frame::columns(0.0, 0.5).spaced(8));
    top.add_sub_view(Ham::around_modes(mode), Frame::columns(0.5, 1.0).spaced(8));
    top.open();
}
