//! Chapter 5: a controller of your own.

use smalltalk_mvc::prelude::*;

const RADIUS: f64 = 20.0;

struct Board {
    discs: Model<Vec<Point>>,
}

impl View for Board {
    fn model(&self) -> Option<AnyModel> {
        Some(self.discs.into())
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        for disc in self.discs.get(view) {
            canvas.fill_path(&Path::circle(disc, RADIUS), Theme::of(view).accent);
        }
    }

    fn default_controller(&self, _: ViewId<Self>) -> impl Controller {
        DragController { discs: self.discs }
    }
}

struct DragController {
    discs: Model<Vec<Point>>,
}

impl Controller for DragController {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let pressed_at = cx.cursor_in_view();
        let before = self.discs.get(cx);
        let is_hit = |center: &Point| center.distance_to(pressed_at) <= RADIUS;
        // The search is from the end, since the last disc is drawn on top.
        let Some(index) = before.iter().rposition(is_hit) else {
            self.discs.change(cx, |discs| discs.push(pressed_at));
            return;
        };

        while cx.sensor().red_button_pressed() {
            let center = before[index] + cx.cursor_in_view() - pressed_at;
            self.discs.change(cx, |discs| discs[index] = center);
            cx.yield_now().await;
        }

        if cx.pointer_over_view().is_none() {
            if BinaryChoice::ask(cx, "Throw the disc away?").await {
                self.discs.change(cx, |discs| discs.remove(index));
            } else {
                self.discs.set(cx, before);
            }
        }
    }
}

pub fn open(ui: &Ui) {
    let discs = ui.model(vec![Point::new(70.0, 60.0), Point::new(150.0, 110.0)]);
    ui.top_view(discs, "Discs")
        .size(360, 200)
        .content(Board { discs })
        .open();
}
