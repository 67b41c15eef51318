//! The sixth task of Eugen Kiss's 7GUIs: drawing, a second window, undo and redo. Click to add a
//! circle; the right button on a circle adjusts it.

use smalltalk_mvc::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq)]
struct Circle {
    center: Point,
    diameter: f64,
}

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
    /// Of the circles around `point`, the one whose centre is nearest.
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
            diameter: 40.0,
        });
        self.remember(before);
    }

    fn undo(&mut self) {
        self.future.extend(
            self.past
                .pop()
                .map(|then| std::mem::replace(&mut self.circles, then)),
        );
    }

    fn redo(&mut self) {
        self.past.extend(
            self.future
                .pop()
                .map(|then| std::mem::replace(&mut self.circles, then)),
        );
    }
}

struct DrawingView(Model<Drawing>);

impl View for DrawingView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.0.into())
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        view.set_border(1).set_border_color(Color::hex(0x999999));
    }

    fn default_controller(&self, _: ViewId<Self>) -> impl Controller {
        Drawer(self.0)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let theme = Theme::of(view);
        canvas.fill(theme.pane);
        self.0.read(view, |drawing| {
            for (index, circle) in drawing.circles.iter().enumerate() {
                let outline = Path::circle(circle.center, circle.diameter / 2.0);
                if drawing.selected == Some(index) {
                    canvas.fill_path(&outline, Color::hex(0x999999));
                }
                canvas.stroke_path(&outline, 1.0, theme.text);
            }
        });
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        Description::new(Role::Image).name(
            self.0
                .read(view, |it| format!("{} circles", it.circles.len())),
        )
    }
}

struct Drawer(Model<Drawing>);

impl Drawer {
    fn select(&self, cx: Control<'_>, circle: Option<usize>) {
        if self
            .0
            .read(cx, |it| it.selected != circle && !it.is_adjusting)
        {
            self.0.change(cx, |it| it.selected = circle);
        }
    }

    fn circle_at_pointer(&self, cx: Control<'_>) -> Option<usize> {
        self.0.read(cx, |it| it.circle_at(cx.cursor_in_view()))
    }
}

/// All that is done in this window is one step to undo, once it closes.
fn adjust(ui: &Ui, drawing: Model<Drawing>, index: usize) {
    drawing.change(ui, |it| {
        (it.selected, it.is_adjusting) = (Some(index), true)
    });
    let before = drawing.read(ui, |it| it.circles.clone());
    let Point { x, y } = before[index].center;
    let slider = SliderView::on(
        drawing.field(move |it| &mut it.circles[index].diameter),
        4.0..=200.0,
    );
    let label = DisplayTextView::new(format!(
        "Adjust the diameter of the circle at ({x:.0}, {y:.0})."
    ));
    let form = Column::new()
        .padding(12)
        .with(label)
        .with(slider.in_steps_of(1).with_accessible_name("Diameter"));
    ui.top_view(drawing, "Diameter")
        .content(form)
        .open()
        .on_release(move |ui| {
            _ = drawing.try_change(ui, |it| {
                (it.selected, it.is_adjusting) = (None, false);
                it.remember(before);
            })
        });
}

impl Controller for Drawer {
    fn is_control_wanted(&self, cx: Control<'_>) -> bool {
        cx.view_has_cursor() && self.0.read(cx, |it| !it.is_adjusting)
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
            self.0.change(cx, |it| it.add(cx.cursor_in_view()));
        }
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        if let Some(index) = self.circle_at_pointer(cx)
            && PopUpMenu::new(["Adjust diameter…"])
                .start_up(cx)
                .await
                .is_some()
        {
            adjust(cx.ui(), self.0, index);
        }
    }
}

/// Opens the window.
pub fn open(ui: &Ui) {
    let drawing = ui.model(Drawing::default());
    let undo = ButtonView::on(drawing, "Undo", Drawing::undo)
        .enabled_when(drawing, |it| !it.past.is_empty());
    let redo = ButtonView::on(drawing, "Redo", Drawing::redo)
        .enabled_when(drawing, |it| !it.future.is_empty());
    let buttons = Row::new()
        .space()
        .with(undo)
        .with(redo)
        .space()
        .enabled_when(drawing, |it| !it.is_adjusting);
    let form = Column::new()
        .padding(12)
        .with(buttons)
        .with_stretched(DrawingView(drawing));
    ui.top_view(drawing, "Circle Drawer")
        .size(560, 420)
        .content(form)
        .open();
}

fn main() -> Result<(), AppError> {
    App::new().run(open)
}
