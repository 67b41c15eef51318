use mvc_core::{Canvas, Color, Cursor, Frame, Look, PlainView, Point, Rect, View, ViewRef};

use crate::panel::display_panel;
use crate::{ButtonView, DisplayTextView, TextView, Theme};

const WIDEST_MESSAGE: f64 = 420.0;
const FIELD_WIDTH: f64 = 320.0;
const GAP: f64 = 8.0;

/// How a prompt looks: a message, perhaps a field, and a row of buttons on a panel. In the modern
/// look the panel is in the middle of the dimmed window that asks; in the classic, at the pointer.
#[derive(Debug)]
pub struct PromptView {
    name: &'static str,
    dimmed: Rect,
}

/// Where a prompt is to appear, in display coordinates.
#[derive(Clone, Copy, Debug)]
pub struct PromptSite<'ui> {
    /// The view whose controller asks.
    pub asker: ViewRef<'ui>,
    /// The size of its native window.
    pub room: Point,
    /// Where the pointer is.
    pub pointer: Point,
}

/// The view of a `BinaryChoice`, where the classic pointer is a thumb up or down over each answer.
#[derive(Debug)]
pub enum BinaryChoiceView {}

impl BinaryChoiceView {
    /// Lays it out. `no` has the keyboard.
    pub fn build<'ui>(
        site: PromptSite<'ui>,
        message: &str,
        yes: ButtonView,
        no: ButtonView,
    ) -> ViewRef<'ui, PromptView> {
        let buttons = [yes, no].map(|button| site.asker.ui().view(button));
        if Look::is_classic(site.asker) {
            buttons[0].set_cursor(Cursor::ThumbsUp);
            buttons[1].set_cursor(Cursor::ThumbsDown);
        }
        site.lay_out("BinaryChoiceView", message, None, &buttons)
    }
}

/// The view of a `FillInTheBlank`.
#[derive(Debug)]
pub enum FillInTheBlankView {}

impl FillInTheBlankView {
    /// Lays it out. `field` has the keyboard.
    pub fn build<'ui>(
        site: PromptSite<'ui>,
        message: &str,
        field: ViewRef<'ui, TextView>,
        buttons: [ButtonView; 2],
    ) -> ViewRef<'ui, PromptView> {
        let prompt = site.lay_out("FillInTheBlankView", message, Some(field), &buttons.map(|it| field.ui().view(it)));
        field.take_keyboard();
        prompt
    }
}

impl PromptView {
    /// The least size of window in which a short prompt is whole.
    pub const LEAST_ROOM: Point = Point::new(300.0, 120.0);

    /// Lays out a message with one button.
    pub fn notice<'ui>(site: PromptSite<'ui>, message: &str, button: ButtonView) -> ViewRef<'ui, Self> {
        site.lay_out("PromptView", message, None, &[site.asker.ui().view(button)])
    }
}

impl<'ui> PromptSite<'ui> {
    fn lay_out(
        self,
        name: &'static str,
        message: &str,
        field: Option<ViewRef<'ui, TextView>>,
        buttons: &[ViewRef<'ui, ButtonView>],
    ) -> ViewRef<'ui, PromptView> {
        let (theme, row) = (Theme::of(self.asker), row_size(buttons));
        let padding = if self.room.y < 160.0 || theme.is_classic() { 8.0 } else { 18.0 };
        let text = theme.font.measure(message, Some(WIDEST_MESSAGE.min(self.room.x - 2.0 * padding)));
        let field_size = field.map_or(Point::ZERO, |_| Point::new(FIELD_WIDTH, theme.font.line_height() + 10.0 + GAP));
        let width = (text.x.max(row.x).max(field_size.x) + 2.0 * padding + 1.0).min(self.room.x);
        let height = (text.y + field_size.y + row.y + 3.0 * padding).min(self.room.y);

        let prompt = self.asker.ui().view(PromptView { name, dimmed: self.window_on_desktop().unwrap_or(EVERYWHERE) });
        let panel = prompt.set_frame(Frame::FULL).add_sub_view(PlainView, self.frame_for(Point::new(width, height)));
        let above_buttons = Frame::FULL.inset(padding).inset((0, 0, 0, row.y + padding));
        let message =
            if theme.is_classic() { DisplayTextView::new(message).centered() } else { DisplayTextView::new(message) };
        panel.add_sub_view(message, above_buttons.inset((0, 0, -1, field_size.y)));
        field.map(|field| panel.add_sub_view(field, above_buttons.bottom_strip(field_size.y - GAP)));
        let mut right = if theme.is_classic() { ((width - 2.0 * padding + row.x) / 2.0).round() } else { row.x };
        for &button in buttons {
            let width = button.preferred_size().x;
            let place = Frame::FULL.inset(padding).bottom_strip(row.y).right_strip(right).left_strip(width);
            panel.add_sub_view(button, place).take_keyboard();
            right -= width + GAP;
        }
        prompt
    }

    fn window_on_desktop(self) -> Option<Rect> {
        self.asker.desktop_window().map(|window| window.bounds())
    }

    fn frame_for(self, size: Point) -> Frame {
        let middle =
            Look::is_classic(self.asker).then_some(self.pointer).or(self.window_on_desktop().map(Rect::center));
        let Some(middle) = middle else { return Frame::centered(size) };
        let room = Rect::from_extent(Point::ZERO, self.room);
        Frame::fixed(Rect::from_extent((middle - size * 0.5).rounded(), size).shifted_into(room))
    }
}

const EVERYWHERE: Rect = Rect { left: 0.0, top: 0.0, right: 1e6, bottom: 1e6 };

fn row_size(buttons: &[ViewRef<'_, ButtonView>]) -> Point {
    let sizes = buttons.iter().map(|button| button.preferred_size());
    sizes.fold(Point::new(-GAP, 0.0), |row, size| Point::new(row.x + GAP + size.x, size.y))
}

impl View for PromptView {
    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let (theme, mut canvas) = (Theme::of(view), canvas.in_display_coordinates());
        if !theme.is_classic() {
            canvas.fill_rect(self.dimmed, Color::BLACK.with_alpha(60));
        }
        view.sub_views().for_each(|panel| display_panel(&theme, panel.display_box(), &mut canvas));
    }

    fn type_name(&self) -> &'static str {
        self.name
    }
}
