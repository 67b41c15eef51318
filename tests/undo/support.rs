//! A window with a canvas, some controls, and a history of most of its model.

use smalltalk_mvc::models::History;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

/// What can be undone.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Picture {
    pub dots: Vec<Point>,
    pub title: String,
    pub size: u32,
    pub is_framed: bool,
}

#[derive(Debug, Default)]
pub struct Studio {
    pub picture: Picture,
    pub selected: u32,
    pub search: String,
}

struct Easel(Model<Studio>);

impl View for Easel {
    fn model(&self) -> Option<AnyModel> {
        Some(self.0.into())
    }

    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        Point::new(400.0, 100.0)
    }

    fn default_controller(&self, _: ViewId<Self>) -> impl Controller {
        Sketcher(self.0)
    }
}

/// Knows nothing of undo or of Escape.
struct Sketcher(Model<Studio>);

impl Controller for Sketcher {
    async fn red_button_activity(&self, cx: Control<'_>) {
        while cx.sensor().red_button_pressed() {
            let point = cx.cursor_in_view();
            self.0.change(cx, |studio| studio.picture.dots.push(point));
            cx.yield_now().await;
        }
    }

    /// Changes the model only once the drag is over.
    async fn yellow_button_activity(&self, cx: Control<'_>) {
        cx.name_step("Stamp");
        cx.wait_no_button().await;
        let point = cx.cursor_in_view();
        self.0.change(cx, |studio| studio.picture.dots.push(point));
    }
}

async fn edit_in_dialog(cx: Control<'_>, studio: Model<Studio>) {
    let title = studio.field(|studio| &mut studio.picture.title);
    let size = studio.field(|studio| &mut studio.picture.size);
    let form = Grid::new()
        .labelled("New title", FieldView::on(title))
        .labelled("New size", SliderView::on(size, 0..=100));
    if Dialog::new("Edit it").start_up(cx, form).await != Some(0) {
        cx.roll_back();
    }
}

/// The running program.
pub struct Program {
    pub app: Harness,
    pub studio: Model<Studio>,
    pub history: Model<History>,
    pub easel: ViewId,
}

impl Program {
    pub fn start() -> Self {
        Self::start_after(|_| {})
    }

    pub fn start_after(prepare: impl FnOnce(&Ui)) -> Self {
        let (app, (studio, history, easel)) = Harness::open_returning(|ui| {
            prepare(ui);
            let studio = ui.model(Studio::default());
            let history = History::of(ui, studio.field(|studio| &mut studio.picture));
            (studio, history, open_window(ui, studio))
        });
        Self {
            app,
            studio,
            history,
            easel,
        }
    }

    pub fn picture(&self) -> Picture {
        self.studio.read(&self.app, |studio| studio.picture.clone())
    }

    pub fn undo_name(&self) -> Option<String> {
        let name = |history: &History| history.undo_name().map(String::from);
        self.history.read(&self.app, name)
    }

    pub fn can_redo(&self) -> bool {
        self.history.read(&self.app, History::can_redo)
    }

    pub fn undo(&mut self) -> Picture {
        self.app.key(Keystroke::command('z'));
        self.picture()
    }

    pub fn redo(&mut self) -> Picture {
        self.app.key(Keystroke::command('z').shifted());
        self.picture()
    }

    /// Returns the point `x` pixels into the canvas.
    pub fn on_easel(&self, x: u32) -> Point {
        let origin = self.app.ui().view(self.easel).display_box().origin();
        origin + Point::new(f64::from(x), 20.0)
    }

    /// Presses `button` in the canvas and moves the pointer, but does not release it.
    pub fn begin_drag(&mut self, button: MouseButton) {
        let start = self.on_easel(10);
        let end = self.on_easel(50);
        self.app.move_to(start).press(button).move_to(end);
    }

    pub fn draw(&mut self) {
        self.begin_drag(MouseButton::Red);
        self.app.release(MouseButton::Red);
    }

    pub fn area_of(&self, role: Role, name: &str) -> Rect {
        self.app.described(role, name).unwrap().area.unwrap()
    }

    /// Clicks at the end of a field.
    pub fn enter_field(&mut self, name: &str) -> &mut Harness {
        let area = self.area_of(Role::Field, name);
        self.app.click((area.right - 8.0, area.center().y))
    }

    pub fn text_of(&self, name: &str) -> String {
        self.app.described(Role::Field, name).unwrap().value
    }
}

fn open_window(ui: &Ui, studio: Model<Studio>) -> ViewId {
    let easel = ui.view(Easel(studio)).id().as_any();
    let title = studio.field(|studio| &mut studio.picture.title);
    let size = studio.field(|studio| &mut studio.picture.size);
    let is_framed = studio.field(|studio| &mut studio.picture.is_framed);
    let search = studio.field(|studio| &mut studio.search);

    let grow = ButtonView::on(studio, "Grow", |studio| studio.picture.size += 1)
        .shortcut(Keystroke::command('k'));
    let select = ButtonView::on(studio, "Select", |studio| studio.selected += 1);
    let edit = ButtonView::new("Edit", async move |cx| edit_in_dialog(cx, studio).await);
    let form = Grid::new()
        .with(easel)
        .labelled("Title", FieldView::on(title))
        .labelled("Number", FieldView::on(size.clone()))
        .labelled("Size", SliderView::on(size, 0..=100))
        .labelled("Search", FieldView::on(search))
        .with(CheckBoxView::on(is_framed, "Framed"))
        .with(Row::new().with(grow).with(select).with(edit));
    let top = ui.top_view(studio, "Studio").size(500, 400);
    top.position(20, 40).content(form).open();
    easel
}
