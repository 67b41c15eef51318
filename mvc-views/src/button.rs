use mvc_core::{
    Action, Alignment, Announce, AnyModel, Canvas, Control, Model, Path, Point, Refusal, Update, View, ViewRef,
};

use crate::Theme;
use crate::adaptor::Command;
use crate::theme::is_focused;

const CORNER_RADIUS: f64 = 6.0;

/// A push button. It acts when red is released inside it, and on Space or Enter.
#[must_use]
pub struct ButtonView {
    label: String,
    deed: Deed,
    hovered: bool,
    pressed: bool,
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
        Self::doing(label.into(), Deed::Change(model.into(), Command::new(move |model, ()| change(model))))
    }

    /// A button that runs `action` with control, so that it can prompt or open a window.
    pub fn new(label: impl Into<String>, action: impl AsyncFn(Control<'_>) + 'static) -> Self {
        Self::doing(label.into(), Deed::Run(Action::new(async move |(), cx: Control<'_>| action(cx).await)))
    }

    fn doing(label: String, deed: Deed) -> Self {
        Self { label, deed, hovered: false, pressed: false }
    }

    /// Does what the button is for.
    pub async fn act(button: ViewRef<'_, Self>, cx: Control<'_>) -> Result<(), Refusal> {
        let action = button.read(|it| match &it.deed {
            Deed::Change(_, command) => command.send(button.as_any(), &()).map(|()| None),
            Deed::Run(action) => Ok(Some(action.clone())),
        })?;
        if let Some(action) = action {
            action.run((), cx).await;
        }
        Ok(())
    }

    /// Shows whether the pointer is over the button, and whether it is held down.
    pub fn show_state(&mut self, view: ViewRef<'_>, hovered: bool, pressed: bool) {
        if (self.hovered, self.pressed) != (hovered, pressed) {
            (self.hovered, self.pressed) = (hovered, pressed);
            view.invalidate();
        }
    }
}

impl View for ButtonView {
    fn model(&self) -> Option<AnyModel> {
        if let Deed::Change(model, _) = self.deed { Some(model) } else { None }
    }

    /// It shows nothing of the model.
    fn update(&mut self, _: ViewRef<'_>, _: &Update) {}

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let font = Theme::of(view).font;
        Point::new((font.measure(&self.label, None).x + 32.0).max(72.0), font.line_height() + 14.0)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let (theme, area) = (Theme::of(view), view.inset_display_box());
        let mut canvas = canvas.in_display_coordinates();
        let (edge, width) = if is_focused(view) { (theme.accent, 2.0) } else { (theme.border, 1.0) };
        let face = Path::rounded_rect(area.inset(width), CORNER_RADIUS - width);
        canvas.fill_path(&Path::rounded_rect(area, CORNER_RADIUS), edge);
        canvas.fill_path(&face, theme.raised);
        if self.pressed || self.hovered {
            canvas.fill_path(&face, theme.accent.with_alpha(if self.pressed { 70 } else { 22 }));
        }
        canvas.text_in(&self.label, area.inset(4), Alignment::Center, theme.font, theme.text);
    }
}
