//! The link control.

use mvc_controllers::ButtonController;
use mvc_core::{
    Action, Alignment, Canvas, Control, Controller, Cursor, Description, Point, Refusal, Role,
    Stretch, TextStyle, View, ViewId, ViewRef,
};
use mvc_views::kit::{ButtonState, Ink};
use mvc_views::{Kit, Pressable, Text, Theme};

use super::open_address;

/// Around the text, for the focus ring.
const PADDING: Point = Point::new(4.0, 3.0);

/// Underlined text that opens an address or runs an action. It acts on a click, and on Space or
/// Enter.
///
/// ```
/// # use smalltalk_mvc::prelude::*;
/// use smalltalk_mvc::stock::LinkView;
///
/// let manual = LinkView::to("Manual", "https://example.org/manual");
/// let why = LinkView::new("Why?", async |cx| Notice::show(cx, "Because.").await);
/// ```
#[derive(Debug)]
#[must_use]
pub struct LinkView {
    label: String,
    /// It is empty for a link that only runs an action.
    address: String,
    action: Action<()>,
    state: ButtonState,
}

impl LinkView {
    /// A link that runs `action` with control, so that it can prompt or open a window.
    pub fn new(label: impl Into<String>, action: impl AsyncFn(Control<'_>) + 'static) -> Self {
        Self {
            label: label.into(),
            address: String::new(),
            action: Action::new(async move |(), cx: Control<'_>| action(cx).await),
            state: ButtonState::default(),
        }
    }

    /// A link that [opens](open_address) a web or mail address, which is also its tooltip.
    pub fn to(label: impl Into<String>, address: impl Into<String>) -> Self {
        let address = address.into();
        Self {
            address: address.clone(),
            ..Self::new(label, async move |cx| open_address(cx, &address).await)
        }
    }
}

/// Returns `style` as the text of a link has it.
pub(crate) fn link_style(style: TextStyle, theme: &Theme) -> TextStyle {
    style.color(theme.accent_text()).underlined()
}

impl Pressable for LinkView {
    async fn act(view: ViewRef<'_, Self>, cx: Control<'_>) -> Result<(), Refusal> {
        view.read(|link| cx.name_step(&link.label));
        let action = view.read(|link| link.action.clone());
        action.run((), cx).await;
        Ok(())
    }

    fn show_state(&mut self, view: ViewRef<'_>, hovered: bool, pressed: bool) {
        let state = self.state.hovered(hovered).pressed(pressed);
        if self.state != state {
            self.state = state;
            view.invalidate();
        }
    }
}

impl View for LinkView {
    fn initialize(&mut self, view: ViewRef<'_>) {
        view.set_cursor(Cursor::Hand).set_tooltip(&self.address);
    }

    fn default_controller(&self, view: ViewId<Self>) -> impl Controller {
        ButtonController::new(view)
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let kit = Kit::of(view);
        let text_size = Point::new(kit.label_width(&self.label), kit.theme().font.line_height());
        text_size + PADDING * 2.0
    }

    fn stretch(&self) -> Stretch {
        Stretch::NEITHER
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::Link).name(&self.label)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let theme = kit.theme();
        let canvas = &mut canvas.in_display_coordinates();
        // The wash and the ring fit the text, however wide the view has been made.
        let mut area = view.inset_display_box();
        area.right = area.right.min(area.left + self.preferred_size(view).x);
        kit.wash(canvas, area, self.state);

        let text = Text::new().with(&self.label, link_style(TextStyle::PLAIN, &theme));
        let line = text.shape_as_label(theme.font);
        let room = area.inset((PADDING.x, 0, PADDING.x, 0));
        let ink = Ink::Plain(theme.accent_text());
        kit.label_for(canvas, &self.label, &line, room, Alignment::Left, ink);
        kit.focus_ring(canvas, area);
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(self)
    }
}
