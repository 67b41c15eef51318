//! How buttons and switches look.

use mvc_core::{Alignment, Canvas, Form, Icon, Point, Rect, ShapedLine, ViewRef};

use crate::kit::{ButtonState, Ink, Spacing, first_line};
use crate::{Kit, Text};

/// From the left of a check box or a radio button to its label.
pub(crate) const MARK_INDENT: f64 = 28.0;
/// From the left of a check box or a radio button to its mark.
const MARK_MARGIN: f64 = 5.0;
/// After the label of a check box, inside its focus ring.
const LABEL_MARGIN: f64 = Spacing::SMALL;
/// How much lower a check box is than a button.
const CHECK_BOX_SAVING: f64 = Spacing::TINY;
/// On each side of a button's text.
const TEXT_PADDING: f64 = Spacing::MARGIN;
/// On each side of a button's picture.
const PICTURE_PADDING: f64 = 7.0;
/// What a button with an icon saves of its padding, since the icon has a margin of its own.
const ICON_SAVING: f64 = Spacing::TINY;
const LEAST_BUTTON_WIDTH: f64 = 72.0;

/// What a button or a switch shows.
#[derive(Debug)]
pub(super) enum Label {
    /// Text on a button.
    Text(String),
    /// A picture on a button.
    Picture(Form),
    /// Text beside a check box.
    Checked(String),
}

/// The appearance that a `ButtonView` and a `SwitchView` share.
#[derive(Debug)]
pub(super) struct Face {
    pub label: Label,
    pub state: ButtonState,
    /// It goes before a label that is text.
    pub icon: Option<Icon>,
    /// Whether an icon shows in place of the text.
    pub hides_text: bool,
}

impl Face {
    pub(super) fn new(label: Label) -> Self {
        Self {
            label,
            state: ButtonState::default(),
            icon: None,
            hides_text: false,
        }
    }

    /// Takes the new state, and repaints the view if that differs.
    pub(super) fn show(&mut self, view: ViewRef<'_>, state: ButtonState) {
        if self.state != state {
            self.state = state;
            view.invalidate();
        }
    }

    /// Shows whether the pointer is over the view, and whether it is held down.
    pub(super) fn show_pointer(&mut self, view: ViewRef<'_>, is_hovered: bool, is_pressed: bool) {
        self.show(view, self.state.hovered(is_hovered).pressed(is_pressed));
    }

    /// Returns the label's text, which for a picture is empty.
    pub(super) fn name(&self) -> &str {
        match &self.label {
            Label::Text(text) | Label::Checked(text) => text,
            Label::Picture(_) => "",
        }
    }

    /// Returns its icon, if that is all that it shows.
    pub(super) fn lone_icon(&self) -> Option<Icon> {
        self.icon
            .filter(|_| self.hides_text || self.name().is_empty())
    }

    pub(super) fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let kit = Kit::of(view);
        if self.lone_icon().is_some() {
            return Point::new(kit.control_height(), kit.control_height());
        }
        match &self.label {
            Label::Text(text) => {
                let mut width = kit.theme().font.measure(text, None).x + 2.0 * TEXT_PADDING;
                if self.icon.is_some() {
                    width += kit.icon_room() - ICON_SAVING;
                }
                Point::new(width.max(LEAST_BUTTON_WIDTH), kit.control_height())
            }
            Label::Picture(form) => form.bounds().expanded(PICTURE_PADDING).extent(),
            Label::Checked(text) => Point::new(
                kit.label_width(text) + MARK_INDENT + LABEL_MARGIN,
                kit.control_height() - CHECK_BOX_SAVING,
            ),
        }
    }

    pub(super) fn display(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let area = view.inset_display_box();
        let canvas = &mut canvas.in_display_coordinates();
        if let Some(icon) = self.lone_icon() {
            let style = kit.button(canvas, area, self.state);
            return kit.icon(canvas, icon, area.center(), style.color);
        }
        match &self.label {
            Label::Text(text) if self.icon.is_some() => {
                let style = kit.button(canvas, area, self.state);
                let line = ShapedLine::new(first_line(text), style.font);
                let spare = area.width() - kit.icon_room() - line.width() - ICON_SAVING;
                let content = area.inset(((spare / 2.0).round().max(ICON_SAVING), 0, 2, 0));
                let rest = kit.leading_icon(canvas, self.icon, content, style.color);
                kit.shaped_label(
                    canvas,
                    &line,
                    rest,
                    Alignment::Left,
                    Ink::Plain(style.color),
                );
            }
            Label::Text(text) => {
                let style = kit.button(canvas, area, self.state);
                let text = Text::from(text).aligned(Alignment::Center);
                kit.wrapped_label(canvas, &text, area.inset(2), style.font, style.color);
            }
            Label::Picture(form) => {
                kit.button(canvas, area, self.state);
                let size = form.bounds().extent();
                let origin = (area.center() - size * 0.5).rounded();
                canvas.magnified_form(form, Rect::from_extent(origin, size));
            }
            Label::Checked(text) => {
                kit.check_box(canvas, mark_middle(area), self.state);
                display_mark_label(&kit, canvas, text, area);
                if kit.shows_focus() {
                    // The ring fits the label, however wide the view has been made.
                    let right = area.left + self.preferred_size(view).x;
                    kit.focus_ring(canvas, Rect { right, ..area }.intersection(area));
                }
            }
        }
    }
}

/// Returns the middle of the mark of a check box or a radio button that fills `area`.
pub(crate) fn mark_middle(area: Rect) -> Point {
    Point::new(
        area.left + MARK_MARGIN + Kit::MARK_SIZE / 2.0,
        area.center().y,
    )
}

/// Draws the label of a check box or a radio button that fills `area`.
pub(crate) fn display_mark_label(kit: &Kit<'_>, canvas: &mut Canvas<'_>, text: &str, area: Rect) {
    let after_mark = kit.within_view(area.inset((MARK_INDENT, 0, 0, 0)));
    kit.label(canvas, text, after_mark, Alignment::Left, kit.theme().text);
}
