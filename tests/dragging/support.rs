//! What the tests of dragging share.

use smalltalk_mvc::dragging::{Drag, DragOutcome};
use smalltalk_mvc::models::History;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::{Harness, Target};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Coin(pub u32);

/// Drags a coin, notes what came of that, and pays for it if it was taken.
pub struct Payer {
    pub purse: Binding<u32>,
    pub outcome: Model<Option<DragOutcome>>,
}

impl Controller for Payer {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let outcome = Drag::of(Coin(1)).run(cx).await;
        if outcome.is_dropped() {
            self.purse.set(cx, self.purse.get(cx) - 1).unwrap();
        }
        self.outcome.set(cx, Some(outcome));
    }
}

/// Returns a label from which coins can be dragged.
pub fn coin_source(ui: &Ui) -> ViewId {
    let payer = Payer {
        purse: ui.model(100).into(),
        outcome: ui.model(None),
    };
    let label = ui.view(DisplayTextView::new("Coins"));
    label.set_controller(payer).id().as_any()
}

/// Presses red on `from`, and carries what is there to `to`.
pub fn carry(app: &mut Harness, from: impl Target, to: impl Target) -> &mut Harness {
    let start = from.locate(app);
    let end = to.locate(app);
    app.move_to(start)
        .press(MouseButton::Red)
        .move_to(start + Point::new(6.0, 0.0))
        .move_to(end)
}

pub fn drag(app: &mut Harness, from: impl Target, to: impl Target) -> &mut Harness {
    carry(app, from, to).release(MouseButton::Red)
}

/// Returns the area of the row that a screen reader knows by `name`.
pub fn row_area(app: &Harness, name: &str) -> Rect {
    let row = app.described(Role::Row, name);
    let row = row.or_else(|| app.described(Role::ListItem, name));
    row.and_then(|row| row.area).expect("the row shows")
}

/// Returns a point just inside the top of a row.
pub fn above(app: &Harness, name: &str) -> Point {
    let area = row_area(app, name);
    Point::new(area.center().x, area.top + 1.0)
}

/// Returns a point just inside the bottom of a row.
pub fn below(app: &Harness, name: &str) -> Point {
    let area = row_area(app, name);
    Point::new(area.center().x, area.bottom - 1.0)
}

/// Drags the row `name` to above the row `other`.
pub fn drag_above(app: &mut Harness, name: &str, other: &str) {
    let end = above(app, other);
    drag(app, name, end);
}

/// Drags the row `name` to below the row `other`.
pub fn drag_below(app: &mut Harness, name: &str, other: &str) {
    let end = below(app, other);
    drag(app, name, end);
}

pub fn add_to_selection(app: &mut Harness, name: &str) {
    app.hold(Modifiers::COMMAND)
        .click(name)
        .hold(Modifiers::NONE);
}

/// Returns the names of the selected rows.
pub fn selected(app: &Harness) -> Vec<String> {
    let window = app.description();
    let rows = window.with_all_parts();
    rows.filter(|row| row.is_selected == Some(true))
        .map(|row| row.name.clone())
        .collect()
}

/// Returns what a screen reader was last told.
pub fn last_message(app: &Harness) -> String {
    app.description().parts.pop().unwrap().name
}

pub fn alt(key: Key) -> Keystroke {
    Keystroke::new(key, Modifiers::ALT)
}

pub fn undo(app: &mut Harness) {
    app.key(Keystroke::command('z'));
}

pub fn undo_name(app: &Harness, history: Model<History>) -> Option<String> {
    history.read(app, |history| history.undo_name().map(String::from))
}

/// Returns whether the pixel at `point` has the colour of the marks.
pub fn is_marked(app: &Harness, point: Point) -> bool {
    let pixel = app.screenshot().color_at(point.x as u32, point.y as u32);
    pixel == Some(Theme::of(app).accent)
}

/// Returns whether `view` has the ring of a target around it.
pub fn is_highlighted(app: &Harness, view: ViewId) -> bool {
    let area = app.ui().view(view).shown_box();
    is_marked(app, Point::new(area.left + 1.0, area.center().y))
}

pub fn words(text: &str) -> Vec<String> {
    text.split(' ').map(String::from).collect()
}
