//! The sixth task of Eugen Kiss's 7GUIs: drawing, a second window, undo and redo. Click to add a
//! circle; the right button on a circle adjusts it.

use smalltalk_mvc::prelude::*;

const FIRST_DIAMETER: f64 = 40.0;
const GREY: Color = Color::hex(0x999999);

#[derive(Clone, Copy, Debug, PartialEq)]
struct Circle {
    center: Point,
    diameter: f64,
}

/// The model: the circles, and their earlier and later states for undo and redo.
#[derive(Debug, Default)]
struct Drawing {
    circles: Vec<Circle>,
    selected: Option<usize>,
    /// While a circle is adjusted it stays selected, and nothing else can change.
    is_adjusting: bool,
    past: Vec<Vec<Circle>>,
    future: Vec<Vec<Circle>>,
}

impl Drawing {
    /// Returns the index of the circle around `point`. Of several, it is the one whose centre is
    /// nearest.
    fn circle_at(&self, point: Point) -> Option<usize> {
        let distance = |index: usize| self.circles[index].center.distance_to(point);
        let around = (0..self.circles.len())
            .filter(|&index| distance(index) < self.circles[index].diameter / 2.0);
        around.min_by(|&a, &b| distance(a).total_cmp(&distance(b)))
    }

    /// Makes all that has happened since `before` one step to undo.
    fn remember(&mut self, before: Vec<Circle>) {
        if before != self.circles {
            self.past.push(before);
            self.future.clear();
        }
    }

    fn add(&mut self, center: Point) {
        let before = self.circles.clone();
        self.circles.push(Circle {
            center,
            diameter: FIRST_DIAMETER,
        });
        self.remember(before);
    }

    fn undo(&mut self) {
        if let Some(earlier) = self.past.pop() {
            let present = std::mem::replace(&mut self.circles, earlier);
            self.future.push(present);
        }
    }

    fn redo(&mut self) {
        if let Some(later) = self.future.pop() {
            let present = std::mem::replace(&mut self.circles, later);
            self.past.push(present);
        }
    }

    /// Selects a circle for adjustment, and returns the circles as they are before it.
    fn begin_adjusting(&mut self, index: usize) -> Vec<Circle> {
        self.selected = Some(index);
        self.is_adjusting = true;
        self.circles.clone()
    }

    /// Makes the whole adjustment one step to undo.
    fn end_adjusting(&mut self, before: Vec<Circle>) {
        self.selected = None;
        self.is_adjusting = false;
        self.remember(before);
    }
}

/// Draws the circles, and fills the selected one.
struct DrawingView {
    drawing: Model<Drawing>,
}

impl View for DrawingView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.drawing.into())
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        view.set_border(1).set_border_color(GREY);
    }

    fn default_controller(&self, _: ViewId<Self>) -> impl Controller {
        DrawingController {
            drawing: self.drawing,
        }
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let theme = Theme::of(view);
        canvas.fill(theme.pane);
        self.drawing.read(view, |drawing| {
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
        let count = self.drawing.read(view, |drawing| drawing.circles.len());
        Description::new(Role::Image).name(format!("{count} circles"))
    }
}

/// Selects the circle under the pointer, adds circles, and offers the menu.
struct DrawingController {
    drawing: Model<Drawing>,
}

impl DrawingController {
    fn is_adjusting(&self, cx: Control<'_>) -> bool {
        self.drawing.read(cx, |drawing| drawing.is_adjusting)
    }

    fn select(&self, cx: Control<'_>, circle: Option<usize>) {
        let selected = self.drawing.read(cx, |drawing| drawing.selected);
        if selected != circle && !self.is_adjusting(cx) {
            self.drawing.change(cx, |drawing| drawing.selected = circle);
        }
    }

    fn circle_at_pointer(&self, cx: Control<'_>) -> Option<usize> {
        let pointer = cx.cursor_in_view();
        self.drawing.read(cx, |drawing| drawing.circle_at(pointer))
    }
}

impl Controller for DrawingController {
    fn is_control_wanted(&self, cx: Control<'_>) -> bool {
        cx.view_has_cursor() && !self.is_adjusting(cx)
    }

    fn is_control_active(&self, cx: Control<'_>) -> bool {
        self.is_control_wanted(cx)
    }

    async fn control_activity(&self, cx: Control<'_>) {
        self.select(cx, self.circle_at_pointer(cx));
        defaults::control_activity(self, cx).await;
    }

    fn control_terminate(&self, cx: Control<'_>) {
        self.select(cx, None);
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        if self.circle_at_pointer(cx).is_none() {
            let center = cx.cursor_in_view();
            self.drawing.change(cx, |drawing| drawing.add(center));
        }
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        let Some(index) = self.circle_at_pointer(cx) else {
            return;
        };
        let choice = PopUpMenu::new(["Adjust diameter…"]).start_up(cx).await;
        if choice.is_some() {
            open_diameter_window(cx.ui(), self.drawing, index);
        }
    }
}

/// Opens a slider on one circle. All that is done with it is one step to undo, once it closes.
fn open_diameter_window(ui: &Ui, drawing: Model<Drawing>, index: usize) {
    let before = drawing.change(ui, |drawing| drawing.begin_adjusting(index));

    let Point { x, y } = before[index].center;
    let label = format!("Adjust the diameter of the circle at ({x:.0}, {y:.0}).");
    let diameter = drawing.field(move |drawing| &mut drawing.circles[index].diameter);
    let slider = SliderView::on(diameter, 4.0..=200.0)
        .in_steps_of(1)
        .with_accessible_name("Diameter");
    let form = Column::new()
        .padding(12)
        .with(DisplayTextView::new(label))
        .with(slider);

    let top = ui.top_view(drawing, "Diameter").content(form).open();
    top.on_release(move |ui| {
        // If the main window closed first, the drawing may have been freed.
        _ = drawing.try_change(ui, |drawing| drawing.end_adjusting(before));
    });
}

/// Opens the window.
pub fn open(ui: &Ui) {
    let drawing = ui.model(Drawing::default());

    let undo = ButtonView::on(drawing, "Undo", Drawing::undo)
        .enabled_when(drawing, |drawing| !drawing.past.is_empty());
    let redo = ButtonView::on(drawing, "Redo", Drawing::redo)
        .enabled_when(drawing, |drawing| !drawing.future.is_empty());
    let buttons = Row::new()
        .space()
        .with(undo)
        .with(redo)
        .space()
        .enabled_when(drawing, |drawing| !drawing.is_adjusting);

    let form = Column::new()
        .padding(12)
        .with(buttons)
        .with_stretched(DrawingView { drawing });
    ui.top_view(drawing, "Circle Drawer")
        .size(560, 420)
        .content(form)
        .open();
}

fn main() -> Result<(), AppError> {
    App::new().run(open)
}
