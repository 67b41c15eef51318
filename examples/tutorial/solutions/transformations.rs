//! A solution to exercise 4: the view's window is the range of the wave, upside down.

use std::f64::consts::TAU;

use smalltalk_mvc::prelude::*;

struct Wave;

impl View for Wave {
    fn initialize(&mut self, view: ViewRef<'_>) {
        view.set_window(Rect::new(0, 1, TAU, -1))
            .set_inside_color(Color::WHITE);
    }

    fn display_view(&self, _: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let points = (0..=100)
            .map(|step| f64::from(step) / 100.0 * TAU)
            .map(|x| (x, x.sin()));
        canvas.stroke_path(&Path::through(points), 6, Color::BLACK);
    }
}

pub fn open(ui: &Ui) {
    ui.top_view(ui.model(()), "Wave")
        .size(400, 200)
        .content(Wave)
        .open();
}
