//! Make a drag stretch the band from the press to the pointer. Escape should put the old band back.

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
        // Write the loop here.
        self.0.set(cx, Rect::from_extent(start, (40, 40)));
    }
}

pub fn open(ui: &Ui) {
    let band = ui.model(Rect::new(10, 10, 50, 50));
    ui.top_view(band, "Band")
        .content(ui.view(Band(band)).set_controller(Stretcher(band)))
        .open();
}
