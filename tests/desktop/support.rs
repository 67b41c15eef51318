//! Imports and helpers that the tests of the desktop share.

pub use smalltalk_mvc::input::MouseButton::{Blue, Red, Yellow};
pub use smalltalk_mvc::prelude::*;
pub use smalltalk_mvc::testing::Harness;
use smalltalk_mvc::testing::Target;
pub use smalltalk_mvc::{
    Census, Fault, controllers::*, graphics::*, models::*, stock::*, tasks::*, tools::*, windows::*,
};

/// Where no test puts a window.
pub const BACKGROUND: (i32, i32) = (4, 4);

pub fn desktop(theme: Theme) -> Harness {
    Harness::open(|ui| {
        theme.apply(ui);
        Desktop::new().size(900, 700).open(ui);
    })
}

/// Runs `test` with native windows, and on a modern and a classic desktop.
pub fn in_each_hosting(test: impl Fn(&mut Harness)) {
    for mut app in [
        Harness::new(),
        desktop(Theme::light()),
        desktop(Theme::classic()),
    ] {
        test(&mut app);
        if !app.window_labels().is_empty() {
            app.settle();
            assert_eq!(app.stale_pixel(), None);
        }
    }
}

/// Opens a workspace of 300 by 200, and returns its top view.
pub fn workspace(app: &mut Harness, label: &str, text: &str, (x, y): (i32, i32)) -> ViewId {
    let top = Workspace::new()
        .contents(text)
        .open(app.ui())
        .label(label)
        .size(300, 200)
        .position(x, y)
        .id()
        .as_any();
    app.settle();
    top
}

pub fn bounds(app: &Harness, top: ViewId) -> Rect {
    app.ui().view(top).desktop_window().unwrap().bounds()
}

pub fn label_of(app: &Harness, top: ViewId) -> Rect {
    app.ui().view(top).desktop_window().unwrap().label_bounds()
}

/// Returns the views of type `V` in the present window.
pub fn views<V: View>(app: &Harness) -> Vec<ViewId<V>> {
    app.top_view()
        .with_all_sub_views()
        .filter_map(ViewRef::of_type::<V>)
        .map(ViewRef::id)
        .collect()
}

/// Returns the model of the present window.
pub fn model<M: 'static>(app: &Harness) -> Model<M> {
    app.top_view().model().unwrap().of_type(app).unwrap()
}

pub fn text_of(app: &Harness, pane: ViewId<TextView>) -> String {
    app.ui()
        .view(pane)
        .read(|text| text.paragraph().to_string())
}

/// Presses `button` at `at`, drags to `item` of the menu that opens, and releases.
#[track_caller]
pub fn choose(app: &mut Harness, button: MouseButton, at: impl Target, item: &str) {
    if !app.move_to(at).press(button).shows(item) {
        app.wheel(100);
    }
    let item = app
        .find(item)
        .unwrap_or_else(|| panic!("no {item:?} in {:?}", app.texts()));
    // Go by way of a point beside the item's middle, since a classic menu can open with its middle
    // under the pointer.
    app.move_to(item.center() + Point::new(6.0, 0.0))
        .move_to(item.center())
        .release(button);
}

/// Whether any text that shows contains `part`.
pub fn shows_part(app: &Harness, part: &str) -> bool {
    app.texts().iter().any(|line| line.contains(part))
}

pub fn command_shift(letter: char) -> Keystroke {
    Keystroke::new(Key::Char(letter), Modifiers::COMMAND | Modifiers::SHIFT)
}
