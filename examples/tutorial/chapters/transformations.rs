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
        let column = Rect::new(0, 10, 1, self.degrees.get(view));
        canvas.fill_rect(column, Theme::of(view).error);
    }
}

/// Each room's name, and its edges in metres.
const ROOMS: [(&str, [f64; 4]); 3] = [
    ("Hall", [0.0, 0.0, 2.0, 6.0]),
    ("Kitchen", [2.0, 0.0, 8.0, 2.5]),
    ("Study", [2.0, 2.5, 8.0, 6.0]),
];
const WOOD: Color = Color::hex(0xc9a66b);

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
        let table = Path::circle((7, 5), 0.6);
        canvas.fill_path(&table, WOOD);
    }

    fn default_controller(&self, _: ViewId<Self>) -> impl Controller {
        ZoomController
    }
}

struct ZoomController;

impl Controller for ZoomController {
    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        let factor = 1.2_f64.powf(wheel.notches().y);
        let window = cx.view().window().scaled_about(cx.cursor_in_view(), factor);
        if (0.5..200.0).contains(&window.width()) {
            cx.view().set_window(window);
        }
    }
}

pub fn open(ui: &Ui) {
    let degrees = ui.model(21.5);
    let slider = SliderView::on(degrees, 10.0..=30.0);
    let top = ui.top_view(degrees, "Flat").size(440, 300);
    top.add_sub_view(Gauge { degrees }, Frame::new(0.0, 0.0, 0.12, 0.85).inset(8));
    top.add_sub_view(FloorPlan, Frame::new(0.12, 0.0, 1.0, 0.85).inset(8));
    top.add_sub_view(slider, Frame::rows(0.85, 1.0).inset(8));
    top.open();
}
