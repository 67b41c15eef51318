use mvc_core::{
    Action, Announce, AnyModel, Canvas, Control, Description, Key, Keystroke, Model, Point,
    Refusal, Role, Stretch, Update, View, ViewRef,
};

use super::Pressable;
use super::face::{Face, Label};
use super::form::settle_form;
use crate::plugging::adaptor::Command;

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
    deed: Deed,
    shortcut: Option<Keystroke>,
}

enum Deed {
    Change(AnyModel, Command<()>),
    Run(Action<()>),
}

impl ButtonView {
    /// A button that changes `model`. What `change` [returns](Announce) is announced.
    pub fn on<M: 'static, A: Announce<M>>(
        model: Model<M>,
        label: impl Into<String>,
        change: impl Fn(&mut M) -> A + 'static,
    ) -> Self {
        Self::doing(
            label.into(),
            Deed::Change(model.into(), Command::new(move |model, ()| change(model))),
        )
    }

    /// A button that runs `action` with control, so that it can prompt or open a window.
    pub fn new(label: impl Into<String>, action: impl AsyncFn(Control<'_>) + 'static) -> Self {
        Self::doing(
            label.into(),
            Deed::Run(Action::new(async move |(), cx: Control<'_>| {
                action(cx).await
            })),
        )
    }

    fn doing(label: String, deed: Deed) -> Self {
        Self {
            face: Face::new(Label::Text(label)),
            deed,
            shortcut: None,
        }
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
    /// nothing else.
    pub fn by_default(mut self) -> Self {
        self.face.is_prominent = true;
        self.shortcut(Key::Enter)
    }

    pub(super) fn is_default(&self) -> bool {
        self.face.is_prominent
    }
}

impl Pressable for ButtonView {
    async fn act(button: ViewRef<'_, Self>, cx: Control<'_>) -> Result<(), Refusal> {
        if button.read(Self::is_default) && !settle_form(button.as_any(), cx).await? {
            return Ok(());
        }
        let action = button.read(|it| match &it.deed {
            Deed::Change(_, command) => command.send(button.as_any(), &()).map(|()| None),
            Deed::Run(action) => Ok(Some(action.clone())),
        })?;
        if let Some(action) = action {
            action.run((), cx).await;
        }
        Ok(())
    }

    fn window_shortcut(&self) -> Option<Keystroke> {
        self.shortcut.clone()
    }

    fn show_state(&mut self, view: ViewRef<'_>, hovered: bool, pressed: bool) {
        self.face.show_state(view, hovered, pressed);
    }
}

impl View for ButtonView {
    fn model(&self) -> Option<AnyModel> {
        if let Deed::Change(model, _) = self.deed {
            Some(model)
        } else {
            None
        }
    }

    /// It shows nothing of the model.
    fn update(&mut self, _: ViewRef<'_>, _: &Update) {}

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        self.face.preferred_size(view)
    }

    fn stretch(&self) -> Stretch {
        Stretch::NEITHER
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::Button).name(self.face.name())
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        self.face.display(view, false, canvas);
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(&self.face)
    }
}
