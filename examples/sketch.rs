//! A view and a controller of your own. Drag to draw; the right button has a menu.
//! The small picture is a second view of the same model.

use smalltalk_mvc::prelude::*;

/// The model: a list of figures, each a line through its points.
type Drawing = Vec<Vec<Point>>;

/// Shows the drawing. Its window is the unit square, so the drawing fits a view of any size.
struct SketchView {
    drawing: Model<Drawing>,
}

impl View for SketchView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.drawing.into())
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        view.set_window(Rect::new(0, 0, 1, 1))
            .set_border(1)
            .set_inside_color(Color::WHITE);
    }

    fn default_controller(&self, _: ViewId<Self>) -> impl Controller {
        Sketcher {
            drawing: self.drawing,
        }
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        for figure in self.drawing.get(view) {
            canvas.stroke_path(&Path::through(figure), 2.0, Theme::of(view).accent);
        }
    }
}

/// Draws a figure with each drag.
struct Sketcher {
    drawing: Model<Drawing>,
}

impl Sketcher {
    fn line_to(&self, cx: Control<'_>, point: Point) {
        self.drawing.change(cx, |drawing| {
            if let Some(figure) = drawing.last_mut() {
                figure.push(point);
            }
        });
    }
}

impl Controller for Sketcher {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let start = cx.cursor_in_view();
        self.drawing.change(cx, |drawing| drawing.push(Vec::new()));
        while cx.sensor().red_button_pressed() {
            self.line_to(cx, cx.cursor_in_view());
            cx.yield_now().await;
        }
        if BinaryChoice::ask(cx, "Close the figure?").await {
            self.line_to(cx, start);
        }
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        match PopUpMenu::new(["undo", "clear"]).start_up(cx).await {
            Some(0) => {
                self.drawing.change(cx, Vec::pop);
            }
            Some(_) => self.drawing.change(cx, Vec::clear),
            None => {}
        }
    }
}

/// Opens the window.
pub fn open(ui: &Ui) {
    let drawing = ui.model(Drawing::new());
    let top = ui.top_view(drawing, "Sketch").size(640, 480);
    top.add_sub_view(SketchView { drawing }, Frame::FULL.inset(8));
    let corner = Frame::FULL.inset(16).top_strip(90).right_strip(120);
    top.add_sub_view(SketchView { drawing }, corner);
    top.open();
}

fn main() -> Result<(), AppError> {
    App::new().run(open)
}
