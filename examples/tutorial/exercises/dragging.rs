//! Make a drag stretch the band from the press to the pointer. Escape should put the old band back.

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
        // Write the loop here.
        self.band.set(cx, Rect::from_extent(start, (40, 40)));
    }
}

pub fn open(ui: &Ui) {
    let band = ui.model(Rect::new(10, 10, 50, 50));
    let view = ui
        .view(BandView { band })
        .set_controller(BandController { band });
    ui.top_view(band, "Band").content(view).open();
}
