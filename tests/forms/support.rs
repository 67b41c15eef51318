//! Imports and helpers that the tests of forms share.

#[path = "../common/hosting.rs"]
mod hosting;

pub use std::time::Duration;

pub use hosting::in_each_hosting;
pub use smalltalk_mvc::input::MouseButton::{Red, Yellow};
pub use smalltalk_mvc::prelude::*;
pub use smalltalk_mvc::testing::Harness;
pub use smalltalk_mvc::{accessibility::*, input::*, tools::*};

pub const SECOND: Duration = Duration::from_secs(1);

/// Opens a window of 400 by 300 that `content` fills.
pub fn show(app: &mut Harness, content: impl IntoView) -> &mut Harness {
    app.ui()
        .top_view(app.ui().model(()), "test")
        .size(400, 300)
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

/// Returns what a screen reader is told about the part with this role and name.
#[track_caller]
pub fn part(app: &Harness, role: Role, name: &str) -> Description {
    app.described(role, name)
        .unwrap_or_else(|| panic!("no {role:?} {name:?} in {:#?}", app.description()))
}

#[track_caller]
pub fn area(app: &Harness, role: Role, name: &str) -> Rect {
    part(app, role, name).area.unwrap()
}

/// Returns the text in the field called `name`.
#[track_caller]
pub fn field(app: &Harness, name: &str) -> String {
    part(app, Role::Field, name).value
}

/// Types `text` in place of all that is in the field called `name`.
pub fn fill<'a>(app: &'a mut Harness, name: &str, text: &str) -> &'a mut Harness {
    app.click(area(app, Role::Field, name).center())
        .key(Keystroke::command('a'))
        .key(Key::Backspace)
        .type_text(text)
}

/// Returns the description of what has the keyboard.
pub fn focus(app: &Harness) -> Description {
    app.description()
        .with_all_parts()
        .filter(|part| part.has_focus)
        .last()
        .cloned()
        .unwrap_or_default()
}

pub fn shift(key: Key) -> Keystroke {
    Keystroke::new(key, Modifiers::SHIFT)
}

pub fn control(key: Key) -> Keystroke {
    Keystroke::new(key, Modifiers::CONTROL)
}

pub fn alt(key: Key) -> Keystroke {
    Keystroke::new(key, Modifiers::ALT)
}

/// Presses each of `keys` in turn.
pub fn keys<K: Into<Keystroke>>(
    app: &mut Harness,
    keys: impl IntoIterator<Item = K>,
) -> &mut Harness {
    for key in keys {
        app.key(key);
    }
    app
}

/// Returns the first view of type `V` in the present window.
pub fn first<V: View>(app: &Harness) -> ViewRef<'_, V> {
    app.top_view()
        .with_all_sub_views()
        .find_map(ViewRef::of_type::<V>)
        .unwrap()
}

/// `None` while the dialog is open. Then it holds the index of the button, or `None` if the dialog
/// was dismissed.
pub type DialogResult = Option<Option<usize>>;

/// Opens a window as [`show`] does, and then a dialog of `content` over it. Returns where its
/// answer will be.
pub fn show_dialog(app: &mut Harness, content: impl IntoView) -> Model<DialogResult> {
    let answer = model(app, None);
    let content = app.ui().view(content).as_any().id();
    let ask = async move |cx: Control<'_>| {
        let pressed = Dialog::new("Which?").start_up(cx, content).await;
        answer.set(cx, Some(pressed));
    };
    show(app, ButtonView::new("Ask", ask)).click("Ask");
    answer
}

/// A menu bar with one item for each key, which notes that key in `heard`.
pub fn listening_bar(heard: Model<Vec<Keystroke>>, keys: Vec<Keystroke>) -> impl IntoView {
    MenuBarView::on(heard).menu("Keys", move |heard| {
        let mut menu = ActionMenu::of(heard);
        for key in keys.clone() {
            let shortcut = key.clone();
            menu = menu
                .item(key.to_string(), move |heard| heard.push(key.clone()))
                .shortcut(shortcut);
        }
        menu
    })
}

/// A text pane on a whole string.
pub fn pane(text: Model<String>) -> impl IntoView {
    TextView::on(text).text(String::clone, |text, edited| *text = edited.into())
}

/// A model with two items, of which views show the current one.
#[derive(Clone, Debug)]
pub struct Choice<T> {
    pub items: [T; 2],
    current: usize,
}

impl<T> Choice<T> {
    pub fn first_of(items: [T; 2]) -> Self {
        Self { items, current: 0 }
    }

    pub fn index(&self) -> usize {
        self.current
    }

    pub fn current_mut(&mut self) -> &mut T {
        &mut self.items[self.current]
    }

    pub fn choose_second(&mut self) {
        self.current = 1;
    }
}
