//! A board with one pin on it, in a zoomer.

pub use std::time::Duration;

pub use smalltalk_mvc::graphics::{Picture, PictureError};
pub use smalltalk_mvc::models::History;
pub use smalltalk_mvc::prelude::MouseButton::{Blue, Red, Yellow};
pub use smalltalk_mvc::prelude::*;
pub use smalltalk_mvc::testing::Harness;
pub use smalltalk_mvc::views::{Zoom, Zoomer, ZoomerView};

pub use crate::hosting::in_each_hosting;

pub const SECOND: Duration = Duration::from_secs(1);
pub const RED: Color = Color::hex(0xff0000);
pub const BLUE: Color = Color::hex(0x0000ff);

#[derive(Clone, Debug, PartialEq)]
pub struct Board {
    pub sheet: Rect,
    pub pin: Point,
}

impl Board {
    pub fn pin_area(&self) -> Rect {
        Rect::from_corners(self.pin, self.pin).expanded(5)
    }

    pub fn extent(&self) -> Rect {
        self.sheet.union(self.pin_area())
    }
}

/// Repaints only where the pin was and is.
pub struct BoardView {
    board: Model<Board>,
    log: Model<Vec<String>>,
    pin_area: Rect,
}

impl View for BoardView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.board.into())
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        view.depend_on(self.log);
        self.pin_area = self.board.read(view, Board::pin_area);
    }

    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        view.invalidate_area(self.pin_area);
        self.pin_area = self.board.read(view, Board::pin_area);
        view.invalidate_area(self.pin_area);
    }

    fn display_view(&self, _: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        canvas.fill_path(&Path::circle((150, 100), 60), BLUE);
        canvas.fill_path(&Path::ellipse(self.pin_area), RED);
    }

    fn default_controller(&self, _: ViewId<Self>) -> impl Controller {
        BoardController {
            board: self.board,
            log: self.log,
        }
    }
}

struct BoardController {
    board: Model<Board>,
    log: Model<Vec<String>>,
}

impl Controller for BoardController {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let move_pin = |point| self.board.change(cx, |board| board.pin = point);
        Zoomer::track_drag(cx, move_pin).await;
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        self.log.change(cx, |log| log.push("yellow".into()));
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if key.matches(&'r'.into()) {
            self.log.change(cx, |log| log.push("r".into()));
        } else {
            defaults::key_activity(self, cx, key).await;
        }
    }

    fn wants_keyboard(&self) -> bool {
        true
    }
}

/// The handles of a zoomer and of what is in it.
#[derive(Clone, Copy)]
pub struct Scene {
    pub board: Model<Board>,
    pub log: Model<Vec<String>>,
    pub zoom: Model<Zoom>,
    pub content: ViewId<BoardView>,
}

impl Scene {
    /// A sheet that is larger than the window, and reaches into negative coordinates.
    pub fn new(ui: &Ui) -> Self {
        let board = ui.model(Board {
            sheet: Rect::new(-200, -100, 1000, 800),
            pin: Point::new(50.0, 50.0),
        });
        Self::on(ui, board, ui.model(Zoom::default()))
    }

    pub fn on(ui: &Ui, board: Model<Board>, zoom: Model<Zoom>) -> Self {
        let log = ui.model(Vec::new());
        let content = ui.view(BoardView {
            board,
            log,
            pin_area: Rect::default(),
        });
        Self {
            board,
            log,
            zoom,
            content: content.id(),
        }
    }

    pub fn zoomer(self) -> Zoomer<'static> {
        Zoomer::new(self.content)
            .zoom(self.zoom)
            .extent(self.board, Board::extent)
    }

    /// Opens a window of 400 by 300 on `content`.
    pub fn show(self, ui: &Ui, content: impl IntoView) -> Self {
        ui.top_view(self.board, "Board")
            .size(400, 300)
            .content(content)
            .open();
        self
    }

    pub fn open(ui: &Ui) -> Self {
        let scene = Self::new(ui);
        scene.show(ui, scene.zoomer())
    }

    pub fn window(self, app: &Harness) -> Rect {
        app.ui().view(self.content).window()
    }

    pub fn scale(self, app: &Harness) -> f64 {
        self.zoom.read(app, Zoom::scale)
    }

    pub fn pin(self, app: &Harness) -> Point {
        self.board.read(app, |board| board.pin)
    }

    pub fn on_display(self, app: &Harness, point: impl Into<Point>) -> Point {
        let to_display = app.ui().view(self.content).display_transformation();
        to_display.apply(point.into())
    }

    pub fn zoomer_view(self, app: &Harness) -> ViewRef<'_, ZoomerView> {
        let above = app.ui().view(self.content).super_view();
        above.and_then(ViewRef::of_type).unwrap()
    }

    /// The scroll bars' markers: the upright one, and the one across.
    pub fn markers(self, app: &Harness) -> [Option<Rect>; 2] {
        let view = self.zoomer_view(app);
        let any = view.as_any();
        let bars = view.read(|zoomer| [zoomer.scroll_bar(any), zoomer.scroll_bar_across(any)]);
        bars.map(|bar| Some(bar?.marker()))
    }
}

#[track_caller]
pub fn assert_near(actual: Point, expected: impl Into<Point>, tolerance: f64) {
    let expected = expected.into();
    assert!(
        actual.distance_to(expected) <= tolerance,
        "{actual:?} is not near {expected:?}"
    );
}

/// Returns `picture`, drawn on a white form of this size.
pub fn drawn(picture: &Picture, width: u32, height: u32) -> Form {
    let mut form = Form::filled(width, height, Color::WHITE);
    let area = form.bounds();
    form.canvas(1.0).picture(picture, area);
    form
}

/// Returns the text of the error that `bytes` bring.
#[track_caller]
pub fn refusal_of(bytes: impl Into<Vec<u8>>) -> String {
    Picture::from_bytes(bytes).unwrap_err().to_string()
}
