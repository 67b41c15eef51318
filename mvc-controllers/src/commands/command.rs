//! The definition of a command: its label, its shortcut, its state and its action.

use std::fmt;
use std::rc::Rc;

use mvc_core::{
    Action, Announce, AnyModel, Binding, Control, Icon, Keystroke, Model, Refusal, ViewRef,
};
use mvc_views::MenuItem;

use crate::{EditCommand, Notice};

/// Something that the user can have done, defined once for every menu and button that offers it.
/// Clones are cheap, and are the same command.
///
/// ```
/// # use mvc_controllers::*;
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn controls(note: Model<String>, is_locked: Model<bool>) -> impl IntoView {
///     let clear = Command::on(note, "Clear", String::clear)
///         .shortcut(Keystroke::command('k'))
///         .enabled_when(note, |note| !note.is_empty())
///         .enabled_when(is_locked, |is_locked| !is_locked);
///     let bar = MenuBarView::new().commands("Edit", CommandMenu::new().with(&clear));
///     Column::new().with(bar).with(ButtonView::for_command(&clear))
/// }
/// ```
///
/// A view that offers it keeps its models alive. If one is freed all the same, it is disabled.
#[derive(Clone)]
#[must_use]
pub struct Command(pub(super) Rc<Definition>);

/// Finds something out for the view that offers a command. Returns `None` if a model has gone.
type Question<T> = Rc<dyn Fn(ViewRef<'_>) -> Option<T>>;

#[derive(Clone)]
pub(super) struct Definition {
    pub label: String,
    pub changing_label: Option<Question<String>>,
    /// Whether the menu item that it stands for has a capital in some looks.
    pub is_capitalized: bool,
    pub icon: Option<Icon>,
    pub shortcut: Option<Keystroke>,
    /// It is enabled while all of these hold.
    pub conditions: Vec<Question<bool>>,
    pub is_checked: Option<Question<bool>>,
    pub models: Vec<AnyModel>,
    /// Whether the window's pending input is accepted before it runs.
    pub accepts_input: bool,
    pub effect: Effect,
}

/// What a command does. It also tells one command from another.
#[derive(Clone)]
pub(super) enum Effect {
    /// What the application has said.
    Own(Rc<Action<()>>),
    /// What an item of an `ActionMenu` does. Those are made afresh, and so none is ever the same as
    /// another.
    MenuItem(Action<()>),
    /// What the stock command of this name does.
    Stock(&'static str, Action<()>),
    /// What the view that has the keyboard does.
    Edit(EditCommand),
}

/// Making one.
impl Command {
    /// A command that changes `model`. What `change` [returns](Announce) is announced, and a
    /// refusal is shown. The window's panes first accept their edits.
    pub fn on<M: 'static, A: Announce<M>>(
        model: Model<M>,
        label: impl Into<String>,
        change: impl Fn(&mut M) -> A + 'static,
    ) -> Self {
        Self::changing(model.into(), label, move |cx| model.perform(cx, &change))
    }

    /// A command that runs `action` with control, so that it can prompt or open a window.
    ///
    /// What becomes of a pane's edits is for `action` to say, as with a `change_request`. They are
    /// accepted first only after [`accepting_input`](Self::accepting_input), or if the shortcut is
    /// Ctrl-S or Ctrl-Shift-S.
    pub fn new(label: impl Into<String>, action: impl AsyncFn(Control<'_>) + 'static) -> Self {
        let action = Action::new(async move |(), cx: Control<'_>| action(cx).await);
        Self::with_effect(label.into(), Effect::Own(Rc::new(action)))
    }

    /// A command that turns a `bool` on and off, and is checked while that is on.
    pub fn toggling(label: impl Into<String>, is_on: impl Into<Binding<bool>>) -> Self {
        let is_on = is_on.into();
        let shown = is_on.clone();
        let toggle = move |cx: Control<'_>| is_on.set(cx, is_on.try_get(cx) != Some(true));
        Self::changing(shown.model(), label, toggle).checked_while(shown, true)
    }

    /// A command that sets `choice` to `value`, and is checked while it has that value. Several on
    /// one binding work as radio buttons do.
    pub fn choosing<T: Clone + PartialEq + 'static>(
        label: impl Into<String>,
        choice: impl Into<Binding<T>>,
        value: T,
    ) -> Self {
        let choice = choice.into();
        let shown = choice.clone();
        let chosen = value.clone();
        let choose = move |cx: Control<'_>| choice.set(cx, chosen.clone());
        Self::changing(shown.model(), label, choose).checked_while(shown, value)
    }

    /// Returns a command that stands for an item of an `ActionMenu`.
    pub(crate) fn for_menu_item(label: &str, action: Action<()>) -> Self {
        Self::with_effect(label.into(), Effect::MenuItem(action))
    }

    fn changing(
        model: AnyModel,
        label: impl Into<String>,
        change: impl Fn(Control<'_>) -> Result<(), Refusal> + 'static,
    ) -> Self {
        Self::new(label, async move |cx| {
            Notice::show_refusal(cx, change(cx)).await;
        })
        .using(model)
        .accepting_input()
    }

    pub(super) fn with_effect(label: String, effect: Effect) -> Self {
        Self(Rc::new(Definition {
            label,
            changing_label: None,
            is_capitalized: false,
            icon: None,
            shortcut: None,
            conditions: Vec::new(),
            is_checked: None,
            models: Vec::new(),
            accepts_input: false,
            effect,
        }))
    }
}

/// Settings.
impl Command {
    /// Gives it an icon, which shows in menus, in the palette, on its buttons and in a tool bar.
    pub fn icon(self, icon: Icon) -> Self {
        self.with(|definition| definition.icon = Some(icon))
    }

    /// Makes `key` run it: anywhere in the window of a menu bar, a tool bar or a button that has
    /// it, and in a view whose context menu has it. While it is disabled, the key is left to
    /// others.
    pub fn shortcut(self, key: impl Into<Keystroke>) -> Self {
        self.with(|definition| definition.shortcut = Some(key.into()))
    }

    /// Makes it enabled just while `test` holds of `model`, and so do any earlier such tests.
    pub fn enabled_when<M: 'static>(
        self,
        model: Model<M>,
        test: impl Fn(&M) -> bool + 'static,
    ) -> Self {
        self.using(model)
            .with(|definition| definition.conditions.push(question(model, test)))
    }

    /// Gives it a tick while `test` holds of `model`.
    pub fn checked_when<M: 'static>(
        self,
        model: Model<M>,
        test: impl Fn(&M) -> bool + 'static,
    ) -> Self {
        self.using(model)
            .with(|definition| definition.is_checked = Some(question(model, test)))
    }

    /// Makes its label follow `model`, as one that says *Play* or *Pause* does.
    pub fn labelled_by<M: 'static, L: Into<String>>(
        self,
        model: Model<M>,
        label: impl Fn(&M) -> L + 'static,
    ) -> Self {
        let label = question(model, move |model| label(model).into());
        self.using(model)
            .with(|definition| definition.changing_label = Some(label))
    }

    /// Has the window's panes accept their edits before it runs, as *Print* or *Export* needs. It
    /// does not run if the user keeps editing.
    pub fn accepting_input(self) -> Self {
        self.with(|definition| definition.accepts_input = true)
    }

    /// Says that its action uses `model`, which is then kept alive as its other models are.
    pub fn using(self, model: impl Into<AnyModel>) -> Self {
        let model = model.into();
        if self.0.models.contains(&model) {
            return self;
        }
        self.with(|definition| definition.models.push(model))
    }

    /// Takes the icon, the shortcut and the tick of `item` if that has them, and is disabled if
    /// that is.
    pub(crate) fn with_settings_of(self, item: &MenuItem) -> Self {
        self.with(|definition| {
            definition.is_capitalized = item.is_capitalized;
            definition.icon = item.icon.or(definition.icon);
            if let Some(key) = &item.shortcut {
                definition.shortcut = Some(key.clone());
            }
            if let Some(is_checked) = item.is_checked {
                definition.is_checked = Some(Rc::new(move |_| Some(is_checked)));
            }
            if !item.is_enabled {
                definition.conditions.push(Rc::new(|_| Some(false)));
            }
        })
    }

    fn checked_while<T: PartialEq + 'static>(self, binding: Binding<T>, value: T) -> Self {
        let holds_value = Rc::new(move |view: ViewRef<'_>| Some(binding.try_get(view)? == value));
        let same_test = Rc::clone(&holds_value);
        // It is disabled while the binding has no value, as when no item is selected.
        let has_value = Rc::new(move |view: ViewRef<'_>| Some(same_test(view).is_some()));
        self.with(|definition| {
            definition.is_checked = Some(holds_value);
            definition.conditions.push(has_value);
        })
    }

    fn with(mut self, change: impl FnOnce(&mut Definition)) -> Self {
        change(Rc::make_mut(&mut self.0));
        self
    }
}

fn question<M: 'static, T>(model: Model<M>, ask: impl Fn(&M) -> T + 'static) -> Question<T> {
    Rc::new(move |view| model.try_read(view, &ask).ok())
}

impl fmt::Debug for Command {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Command")
            .field("label", &self.0.label)
            .field("shortcut", &self.0.shortcut)
            .field("models", &self.0.models)
            .finish_non_exhaustive()
    }
}
