use mvc_core::{Canvas, Color, Colors, Frame, Insets, PlainView, Point, Ui, View, ViewRef};

use crate::menu::display_panel;
use crate::{ButtonView, DisplayTextView, Theme};

const WIDEST_MESSAGE: f64 = 420.0;
const BUTTON_GAP: f64 = 8.0;

/// How a prompt looks: a message and a row of buttons on a panel, over the dimmed window.
#[derive(Debug)]
#[non_exhaustive]
pub struct PromptView;

impl PromptView {
    /// The least size of window in which a short prompt is whole.
    pub const LEAST_ROOM: Point = Point::new(300.0, 120.0);

    /// Lays out a prompt for a window of size `room`. The last button has the keyboard.
    pub fn build<'ui>(ui: &'ui Ui, room: Point, message: &str, buttons: Vec<ButtonView>) -> ViewRef<'ui, Self> {
        let padding = if room.y < 160.0 { 8.0 } else { 18.0 };
        let buttons: Vec<_> = buttons.into_iter().map(|button| ui.view(button)).collect();
        let row = buttons.iter().map(|button| button.preferred_size());
        let row = row.fold(Point::new(-BUTTON_GAP, 0.0), |row, size| Point::new(row.x + BUTTON_GAP + size.x, size.y));
        let text = Theme::of(ui).font.measure(message, Some(WIDEST_MESSAGE.min(room.x - 2.0 * padding)));
        let width = (text.x.max(row.x) + 2.0 * padding + 1.0).min(room.x);
        let height = (text.y + row.y + 3.0 * padding).min(room.y);

        let prompt = ui.view(Self).set_frame(Frame::FULL);
        let panel = prompt.add_sub_view(PlainView, Frame::centered((width, height)));
        let inside = Frame::FULL.inset(padding);
        panel.add_sub_view(DisplayTextView::new(message), inside.inset(Insets::new(0, 0, -1, row.y + padding)));
        let mut right = row.x;
        for button in buttons {
            let width = button.preferred_size().x;
            panel.add_sub_view(button, inside.bottom_strip(row.y).right_strip(right).left_strip(width)).take_keyboard();
            right -= width + BUTTON_GAP;
        }
        prompt
    }
}

impl View for PromptView {
    fn default_colors(&self, _: ViewRef<'_>) -> Colors {
        Colors::default().inside(Color::BLACK.with_alpha(60))
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        for panel in view.sub_views() {
            display_panel(&Theme::of(view), panel.display_box(), &mut canvas.in_display_coordinates());
        }
    }
}
