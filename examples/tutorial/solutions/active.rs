//! A solution to exercise 2: the lamp names its model, and the button announces its change.

use smalltalk_mvc::prelude::*;

use crate::chapters::active::Kettle;

struct Lamp {
    kettle: Model<Kettle>,
}

impl View for Lamp {
    fn model(&self) -> Option<AnyModel> {
        Some(self.kettle.into())
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let is_boiling = self.kettle.read(view, |kettle| kettle.degrees == 100);
        if is_boiling {
            canvas.fill(Color::rgb(255, 0, 0));
        } else {
            canvas.fill(Color::BLACK);
        }
    }
}

pub fn open(ui: &Ui) {
    let kettle = ui.model(Kettle { degrees: 60 });
    let heat = ButtonView::new("Heat", async move |cx| kettle.change(cx, Kettle::heat));
    let lamp = Lamp { kettle }.with_preferred_size(80, 80);
    ui.top_view(kettle, "Lamp")
        .size(200, 160)
        .content(Column::new().with(lamp).with(heat))
        .open();
}
