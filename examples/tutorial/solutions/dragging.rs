use smalltalk_mvc::prelude::*;

struct Band(Model<Rect>);

impl View for Band {
    fn model(&self) -> Option<AnyModel> {
        Some(self.0.into())
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        canvas.border(self.0.get(view), 2, Theme::of(view).accent);
    }
}

struct Stretcher(Model<Rect>);

impl Controller for Stretcher {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let start = cx.cursor_in_view();
        let before = self.0.get(cx);
        while cx.sensor().red_button_pressed() {
            if cx.sensor().take_escape() {
                return self.0.set(cx, before);
            }
            self.0.set(
                cx,
                Rect::from_corners(start, cx.cursor_in_view()).normalized(),
            );
            cx.yield_now().await;
        }
    }
}

pub fn open(ui: &Ui) {
    let band = ui.model(Rect::new(10, 10, 50, 50));
    ui.top_view(band, "Band")
        .content(ui.view(Band(band)).set_controller(Stretcher(band)))
        .open();
}
