//! Push buttons.

use std::rc::Rc;

use mvc_core::{
    Action, Announce, AnyModel, Canvas, Control, Description, Icon, Key, Keystroke, Model, Point,
    Refusal, Role, Stretch, Update, View, ViewRef,
};

use super::Pressable;
use super::command_link::CommandLink;
use super::face::{Face, Label};
use crate::adaptor::Request;
use crate::forms::{FormPart, accept_pending_input_in_form};
use crate::{Invocable, Kit};

/// A push button. It acts on a click, and on Space or Enter.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn buttons(count: Model<u32>) -> impl IntoView {
///     let close = ButtonView::new("Close", async |cx| cx.top_controller().close().await);
///     Row::new().with(ButtonView::on(count, "More", |count| *count += 1)).with(close)
/// }
/// ```
#[must_use]
pub struct ButtonView {
    face: Face,
    effect: ButtonEffect,
    shortcut: Option<Keystroke>,
}

/// What pressing a button does.
enum ButtonEffect {
    /// It changes a model.
    Change(AnyModel, Request<()>),
    /// It runs an action with control.
    Run(Action<()>),
    /// It runs a command, whose label and state it shows.
    Invoke(Box<CommandLink>),
}

impl ButtonView {
    /// A button that changes `model`. What `change` [returns](Announce) is announced.
    pub fn on<M: 'static, A: Announce<M>>(
        model: Model<M>,
        label: impl Into<String>,
        change: impl Fn(&mut M) -> A + 'static,
    ) -> Self {
        let request = Request::new(move |model, ()| change(model));
        Self::with_effect(label.into(), ButtonEffect::Change(model.into(), request))
    }

    /// A button that runs `action` with control, so that it can prompt or open a window.
    pub fn new(label: impl Into<String>, action: impl AsyncFn(Control<'_>) + 'static) -> Self {
        let action = Action::new(async move |(), cx: Control<'_>| action(cx).await);
        Self::with_effect(label.into(), ButtonEffect::Run(action))
    }

    /// A button that runs a `Command`. It has the command's icon and label, is enabled only while
    /// the command is, and shows as on while that is checked. The command's shortcut presses it,
    /// and is its tooltip.
    pub fn for_command(command: &(impl Invocable + Clone)) -> Self {
        let link = Box::new(CommandLink::new(command.clone()));
        Self::with_effect(String::new(), ButtonEffect::Invoke(link))
    }

    fn with_effect(label: String, effect: ButtonEffect) -> Self {
        Self {
            face: Face::new(Label::Text(label)),
            effect,
            shortcut: None,
        }
    }

    /// Shows `icon` before its label, in place of any that its command has.
    pub fn icon(mut self, icon: Icon) -> Self {
        self.face.icon = Some(icon);
        self
    }

    /// Makes it a square that shows only its icon. The label is then its tooltip, and still its
    /// name for screen readers. With no icon it shows the label as usual.
    pub fn icon_only(mut self) -> Self {
        self.face.hides_text = true;
        self
    }

    /// Makes `key` press it from anywhere in its window, unless the view that has the keyboard
    /// takes that key.
    pub fn shortcut(self, key: impl Into<Keystroke>) -> Self {
        Self {
            shortcut: Some(key.into()),
            ..self
        }
    }

    /// Makes it stand out, and gives it Enter for its shortcut. It first has the text panes of its
    /// form accept their edits. While a field there is invalid, it points to that field and does
    /// nothing else. In a form that is [marked](crate::Grid::as_form) it is enabled just while that
    /// is valid, and Enter presses it only from there.
    pub fn by_default(mut self) -> Self {
        self.face.state = self.face.state.default_button(true);
        self.shortcut(Key::Enter)
    }

    /// Returns whether it acts [by default](Self::by_default).
    pub fn is_default(&self) -> bool {
        self.face.state.is_default
    }

    /// Returns the command that it was made [for](Self::for_command), if any.
    pub fn command(&self) -> Option<Rc<dyn Invocable>> {
        Some(Rc::clone(&self.link()?.command))
    }

    fn link(&self) -> Option<&CommandLink> {
        match &self.effect {
            ButtonEffect::Invoke(link) => Some(link),
            ButtonEffect::Change(..) | ButtonEffect::Run(_) => None,
        }
    }
}

impl Pressable for ButtonView {
    async fn act(button: ViewRef<'_, Self>, cx: Control<'_>) -> Result<(), Refusal> {
        if button.read(Self::is_default)
            && !accept_pending_input_in_form(cx, button.as_any()).await?
        {
            return Ok(());
        }
        button.read(|button_view| cx.name_step(button_view.face.name()));
        // An action is run only once the view is no longer borrowed, since it may wait.
        let action = button.read(|button_view| match &button_view.effect {
            ButtonEffect::Change(_, request) => request.send(button.as_any(), &()).map(|()| None),
            ButtonEffect::Run(action) => Ok(Some(action.clone())),
            ButtonEffect::Invoke(link) => Ok(Some(link.command.action())),
        })?;
        if let Some(action) = action {
            action.run((), cx).await;
        }
        Ok(())
    }

    fn window_shortcut(&self) -> Option<Keystroke> {
        let own = self.shortcut.as_ref();
        own.or_else(|| self.link()?.shortcut()).cloned()
    }

    /// Takes its command's shortcut as well as its own.
    fn has_window_shortcut(&self, key: &Keystroke) -> bool {
        let shortcuts = [
            self.shortcut.as_ref(),
            self.link().and_then(CommandLink::shortcut),
        ];
        shortcuts.iter().flatten().any(|own| own.matches(key))
    }

    fn show_state(&mut self, view: ViewRef<'_>, hovered: bool, pressed: bool) {
        self.face.show_pointer(view, hovered, pressed);
    }
}

impl View for ButtonView {
    fn model(&self) -> Option<AnyModel> {
        match self.effect {
            ButtonEffect::Change(model, _) => Some(model),
            ButtonEffect::Run(_) | ButtonEffect::Invoke(_) => None,
        }
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        if self.is_default() {
            FormPart::DefaultButton.declare(view);
        }
        if let ButtonEffect::Invoke(link) = &mut self.effect {
            link.attach(view, &mut self.face);
            // It is first given a size as it joins a window, and so hears of that in `arrange`.
            view.arrange_on_resize();
        } else if self.face.lone_icon().is_some() {
            view.set_tooltip(Kit::tooltip_for(self.face.name(), self.shortcut.as_ref()));
        }
    }

    /// Follows its command, if it has one. Any other button shows nothing of its model.
    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        if let ButtonEffect::Invoke(link) = &mut self.effect {
            link.show_state(view, &mut self.face);
        }
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        if let ButtonEffect::Invoke(link) = &mut self.effect {
            link.follow_models(view, &mut self.face);
        }
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        self.face.preferred_size(view)
    }

    fn stretch(&self) -> Stretch {
        Stretch::NEITHER
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        let mut description = Description::new(Role::Button).name(self.face.name());
        description.is_checked = self.link().and_then(CommandLink::is_checked);
        description
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        self.face.display(view, canvas);
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(&self.face)
    }
}
