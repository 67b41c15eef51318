//! Imports and helpers that the tests of icons share.

#[path = "../common/hosting.rs"]
mod hosting;

pub use std::time::Duration;

pub use hosting::in_each_hosting;
pub use smalltalk_mvc::accessibility::AccessAction;
pub use smalltalk_mvc::commands::{Command, CommandMenu, ToolBarView};
pub use smalltalk_mvc::icons::{self, Icon, IconView};
pub use smalltalk_mvc::models::History;
pub use smalltalk_mvc::prelude::*;
pub use smalltalk_mvc::testing::Harness;

pub const SECOND: Duration = Duration::from_secs(1);

/// An icon that is all ink, so that a test can find it and read its colour.
pub const BLOCK: Icon = Icon::filled("M0 0H1V1H0Z", [0, 0, 1, 1]);

/// The labels of the commands that have run.
pub type Log = Vec<String>;

/// Opens a window that `content` fills.
pub fn show(app: &mut Harness, content: impl IntoView) -> &mut Harness {
    app.ui()
        .top_view(app.ui().model(()), "test")
        .size(600, 400)
        .minimum_size(40, 40)
        .position(60, 60)
        .content(content)
        .open();
    app.settle()
}

/// Makes a model that outlives the windows that show it.
pub fn model<M: std::fmt::Debug + 'static>(app: &Harness, value: M) -> Model<M> {
    let model = app.ui().model(value);
    model.keep(app);
    model
}

/// Returns a command that notes its own label in `log`.
pub fn logging(log: Model<Log>, label: &str) -> Command {
    let entry = label.to_string();
    Command::on(log, label, move |log| log.push(entry.clone()))
}

/// Returns what a screen reader is told about the part with this role and name.
#[track_caller]
pub fn part(app: &Harness, role: Role, name: &str) -> Description {
    app.described(role, name)
        .unwrap_or_else(|| panic!("no {role:?} {name:?} in {:#?}", app.description()))
}

#[track_caller]
pub fn area_of(app: &Harness, role: Role, name: &str) -> Rect {
    part(app, role, name).area.unwrap()
}

/// Returns the description of what has the keyboard.
pub fn focus(app: &Harness) -> Description {
    let description = app.description();
    let focused = description.with_all_parts().filter(|part| part.has_focus);
    focused.last().cloned().unwrap_or_default()
}

/// Returns whether `area` shows a [`BLOCK`] in `ink`: a square of that colour, as large as an icon.
pub fn has_block(app: &Harness, area: Rect, ink: Color) -> bool {
    const SIDE: u32 = 16;
    let pixels = app.screenshot().part(area);
    let is_block_at = |left: u32, top: u32| {
        (0..SIDE * SIDE)
            .all(|index| pixels.color_at(left + index % SIDE, top + index / SIDE) == Some(ink))
    };
    (0..pixels.height()).any(|top| (0..pixels.width()).any(|left| is_block_at(left, top)))
}

pub fn field(text: Model<String>) -> impl IntoView {
    FieldView::on(text).with_accessible_name("Name")
}
