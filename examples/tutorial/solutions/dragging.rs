//! A solution to exercise 5: a drag as a loop, which Escape abandons.

use smalltalk_mvc::prelude::*;

struct BandView {
    band: Model<Rect>,
}

impl View for BandView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.band.into())
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        canvas.border(self.band.get(view), 2, Theme::of(view).accent);
    }
}

struct BandController {
    band: Model<Rect>,
}

impl Controller for BandController {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let start = cx.cursor_in_view();
        let before = self.band.get(cx);
        while cx.sensor().red_button_pressed() {
            if cx.sensor().take_escape() {
                self.band.set(cx, before);
                return;
            }
            let band = Rect::from_corners(start, cx.cursor_in_view()).normalized();
            self.band.set(cx, band);
            cx.yield_now().await;
        }
    }
}

pub fn open(ui: &Ui) {
    let band = ui.model(Rect::new(10, 10, 50, 50));
    let view = ui
        .view(BandView { band })
        .set_controller(BandController { band });
    ui.top_view(band, "Band").content(view).open();
}
