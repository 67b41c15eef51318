//! Chapter 4: windowing transformations.

use smalltalk_mvc::prelude::*;

struct Gauge {
    degrees: Model<f64>,
}

impl View for Gauge {
    fn model(&self) -> Option<AnyModel> {
        Some(self.degrees.into())
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        view.set_window(Rect::new(0, 30, 1, 10)).set_border(1);
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        canvas.fill_rect(
            Rect::new(0, 10, 1, self.degrees.get(view)),
            Theme::of(view).error,
        );
    }
}

/// Each room's name, and its edges in metres.
const ROOMS: [(&str, [f64; 4]); 3] = [
    ("Hall", [0.0, 0.0, 2.0, 6.0]),
    ("Kitchen", [2.0, 0.0, 8.0, 2.5]),
    ("Study", [2.0, 2.5, 8.0, 6.0]),
];

struct FloorPlan;

impl View for FloorPlan {
    fn initialize(&mut self, view: ViewRef<'_>) {
        view.set_window(Rect::new(-0.5, -0.5, 8.5, 6.5))
            .keep_proportions()
            .set_inside_color(Color::WHITE);
    }

    fn display_view(&self, _: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        for (name, [left, top, right, bottom]) in ROOMS {
            let room = Rect::new(left, top, right, bottom);
            canvas.stroke_path(&Path::rounded_rect(room, 0), 2, Color::BLACK);
            canvas.text_in(name, room, Alignment::Center, Font::sans(14), Color::BLACK);
        }
        canvas.fill_path(&Path::circle((7, 5), 0.6), Color::hex(0xc9a66b));
    }

    fn default_controller(&self, _: ViewId<Self>) -> impl Controller {
        Zoomer
    }
}

struct Zoomer;

impl Controller for Zoomer {
    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        let window = cx
            .view()
            .window()
            .scaled_about(cx.cursor_in_view(), 1.2_f64.powf(wheel.notches().y));
        if (0.5..200.0).contains(&window.width()) {
            cx.view().set_window(window);
        }
    }
}

pub fn open(ui: &Ui) {
    let degrees = ui.model(21.5);
    let top = ui.top_view(degrees, "Flat").size(440, 300);
    top.add_sub_view(Gauge { degrees }, Frame::new(0.0, 0.0, 0.12, 0.85).inset(8));
    top.add_sub_view(FloorPlan, Frame::new(0.12, 0.0, 1.0, 0.85).inset(8));
    top.add_sub_view(
        SliderView::on(degrees, 10.0..=30.0),
        Frame::rows(0.85, 1.0).inset(8),
    );
    top.open();
}
