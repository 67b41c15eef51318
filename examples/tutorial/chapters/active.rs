//! Chapter 2: an active model.

use smalltalk_mvc::prelude::*;

#[derive(Debug)]
pub struct Kettle {
    pub degrees: u32,
}

impl Kettle {
    pub fn heat(&mut self) {
        self.degrees = (self.degrees + 20).min(100);
    }
}

struct HeatBar {
    kettle: Model<Kettle>,
}

impl View for HeatBar {
    fn model(&self) -> Option<AnyModel> {
        Some(self.kettle.into())
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let degrees = self.kettle.read(view, |kettle| kettle.degrees);
        let bar = Rect::new(10, 20, 10 + degrees * 3, 50);
        canvas.fill_rect(bar, Theme::of(view).error);
        let label = format!("{degrees} °C");
        canvas.text(&label, (18, 26), Font::sans(14).bold(), Color::WHITE);
    }
}

pub fn open(ui: &Ui) {
    let kettle = ui.model(Kettle { degrees: 20 });
    let heat = ButtonView::new("Heat", async move |cx| kettle.change(cx, Kettle::heat));
    let top = ui.top_view(kettle, "Kettle").size(320, 120);
    top.add_sub_view(HeatBar { kettle }, Frame::rows(0.0, 0.55));
    top.add_sub_view(heat, Frame::rows(0.55, 1.0).inset(10));
    top.open();
}
