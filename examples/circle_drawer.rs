//! The sixth task of Eugen Kiss's 7GUIs: drawing, a dialog, undo and redo. Click to add a circle;
//! the right button on a circle adjusts it.

use smalltalk_mvc::commands::Command;
use smalltalk_mvc::models::History;
use smalltalk_mvc::prelude::*;

const GREY: Color = Color::hex(0x999999);

#[derive(Clone, Debug, PartialEq)]
struct Circle {
    center: Point,
    diameter: f64,
}

/// The model. Only the circles have a history, so selecting is no step to undo.
#[derive(Debug, Default)]
struct Drawing {
    circles: Vec<Circle>,
    selected: Option<usize>,
}

impl Drawing {
    /// Selects the circle around `point`. Of several, it is the one whose centre is nearest.
    fn select_at(&mut self, point: Point) {
        let distance = |index: usize| self.circles[index].center.distance_to(point);
        let around = (0..self.circles.len())
            .filter(|&index| distance(index) < self.circles[index].diameter / 2.0);
        self.selected = around.min_by(|&a, &b| distance(a).total_cmp(&distance(b)));
    }

    /// Adds a circle, unless the pointer is in one.
    fn add(&mut self, center: Point) {
        if self.selected.is_none() {
            self.circles.push(Circle {
                center,
                diameter: 40.0,
            });
        }
    }
}

/// Draws the circles, and fills the selected one.
struct DrawingView(Model<Drawing>);

impl View for DrawingView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.0.into())
    }

    fn default_controller(&self, _: ViewId<Self>) -> impl Controller {
        DrawingController(self.0)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let theme = Theme::of(view);
        canvas.fill(theme.pane);
        self.0.read(view, |drawing| {
            for (index, circle) in drawing.circles.iter().enumerate() {
                let outline = Path::circle(circle.center, circle.diameter / 2.0);
                if drawing.selected == Some(index) {
                    canvas.fill_path(&outline, GREY);
                }
                canvas.stroke_path(&outline, 1.0, theme.text);
            }
        });
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        let count = self.0.read(view, |drawing| drawing.circles.len());
        Description::new(Role::Image).name(format!("{count} circles"))
    }
}

/// Selects the circle under the pointer, adds circles, and offers the menu.
struct DrawingController(Model<Drawing>);

impl Controller for DrawingController {
    async fn control_activity(&self, cx: Control<'_>) {
        let pointer = cx.cursor_in_view();
        self.0.change(cx, |drawing| drawing.select_at(pointer));
        defaults::control_activity(self, cx).await;
    }

    fn control_terminate(&self, cx: Control<'_>) {
        self.0.change(cx, |drawing| drawing.selected = None);
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        let center = cx.cursor_in_view();
        self.0.change(cx, |drawing| drawing.add(center));
    }

    /// This one activity includes the dialog, so the whole adjustment is one step to undo.
    async fn yellow_button_activity(&self, cx: Control<'_>) {
        let Some(index) = self.0.read(cx, |drawing| drawing.selected) else {
            return;
        };
        let pointer = cx.sensor().cursor_point();
        let choice = PopUpMenu::new(["Adjust diameter…"]).start_up(cx).await;
        if choice.is_none() {
            return;
        }

        let Point { x, y } = self.0.read(cx, |drawing| drawing.circles[index].center);
        let dialog =
            Dialog::new(format!("Adjust the circle at ({x:.0}, {y:.0}).")).away_from(pointer);
        let diameter = self
            .0
            .field(move |drawing| &mut drawing.circles[index].diameter);
        let slider = SliderView::on(diameter, 4.0..=200.0).with_accessible_name("Diameter");
        if dialog.start_up(cx, slider).await != Some(0) {
            cx.roll_back();
        }
    }
}

/// Opens the window.
pub fn open(ui: &Ui) {
    let drawing = ui.model(Drawing::default());
    History::of(ui, drawing.field(|drawing| &mut drawing.circles));

    let undo = ButtonView::for_command(&Command::undo());
    let redo = ButtonView::for_command(&Command::redo());
    let form = Column::new()
        .padding(12)
        .with(Row::new().space().with(undo).with(redo).space())
        .with_stretched(DrawingView(drawing));
    ui.top_view(drawing, "Circle Drawer")
        .size(560, 420)
        .content(form)
        .open();
}

fn main() -> Result<(), AppError> {
    App::new().run(open)
}
