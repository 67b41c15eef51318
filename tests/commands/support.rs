//! Imports and helpers that the tests of commands share.

#[path = "../common/hosting.rs"]
mod hosting;

pub use hosting::in_each_hosting;
pub use smalltalk_mvc::accessibility::AccessAction;
pub use smalltalk_mvc::commands::{Command, CommandMenu};
pub use smalltalk_mvc::input::MouseButton::{Red, Yellow};
pub use smalltalk_mvc::prelude::*;
pub use smalltalk_mvc::testing::Harness;

/// The labels of the commands that have run.
pub type Log = Vec<String>;

/// Opens a window that `content` fills.
pub fn show(app: &mut Harness, content: impl IntoView) -> &mut Harness {
    app.ui()
        .top_view(app.ui().model(()), "test")
        .size(600, 440)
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

pub fn menu_of<'a>(commands: impl IntoIterator<Item = &'a Command>) -> CommandMenu {
    commands.into_iter().cloned().collect()
}

/// Returns a bar whose only menu is called "Do".
pub fn bar_of<'a>(commands: impl IntoIterator<Item = &'a Command>) -> MenuBarView {
    MenuBarView::new().commands("Do", menu_of(commands))
}

/// Returns what a screen reader is told about the part with this role and name.
#[track_caller]
pub fn part(app: &Harness, role: Role, name: &str) -> Description {
    app.described(role, name)
        .unwrap_or_else(|| panic!("no {role:?} {name:?} in {:#?}", app.description()))
}

#[track_caller]
pub fn is_dimmed(app: &Harness, role: Role, name: &str) -> bool {
    part(app, role, name).is_disabled
}

/// Returns the names of what is in the last part that has this role.
pub fn names_in(app: &Harness, role: Role) -> Vec<String> {
    let description = app.description();
    let holder = description
        .with_all_parts()
        .filter(|part| part.role == role)
        .last();
    let parts = holder.into_iter().flat_map(|holder| &holder.parts);
    parts.map(|part| part.name.clone()).collect()
}

/// Returns the description of what has the keyboard.
pub fn focus(app: &Harness) -> Description {
    let description = app.description();
    let focused = description.with_all_parts().filter(|part| part.has_focus);
    focused.last().cloned().unwrap_or_default()
}

pub fn control(letter: char) -> Keystroke {
    Keystroke::command(letter)
}

/// A text pane on a whole string, which holds its edits until they are accepted.
pub fn pane(text: Model<String>) -> impl IntoView {
    TextView::on(text).text(String::clone, |text, edited| *text = edited.into())
}
