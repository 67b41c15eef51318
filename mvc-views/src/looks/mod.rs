//! All that differs between the looks in how they paint and measure, with a module for each look.
//!
//! Views reach it through the [`Kit`]. How the looks behave is in [`mvc_core::Habits`].
//!
//! Some of it is private to the looks, and the kit does not offer it: the metrics of menus and of
//! prompts, the painting of a window's chrome, and the pattern of the desktop. Each is the whole
//! design of one stock view, so a view that replaces that one brings its own.

mod classic;
mod modern;
mod title_bar;

use mvc_core::{
    Alignment, Canvas, Color, Cursor, Font, Form, Icon, Insets, Look, Point, Rect, ShapedLine,
};

use crate::kit::{ButtonState, Ink, ItemColors, LabelStyle, RowStyle, TextSelectionStyle};
use crate::{ChromePart, Kit, Theme};

/// Returns the opaque colour that `wash` gives when it is laid over `surface`.
pub(crate) fn washed(surface: Color, wash: Color) -> Color {
    surface.mixed_with(
        wash.with_alpha(surface.alpha),
        f64::from(wash.alpha) / 255.0,
    )
}

/// Returns the painter of `look`. This is the only place that tells the looks apart.
pub(crate) fn painter(look: Look) -> &'static dyn Painter {
    match look {
        Look::Classic => &classic::Classic,
        _ => &modern::Modern,
    }
}

/// How one look paints. Each canvas is in display coordinates. A method that the [`Kit`] also has
/// is documented there.
pub(crate) trait Painter {
    fn metrics(&self) -> &'static Metrics;

    fn radius(&self, wanted: f64) -> f64;

    fn tint(&self, color: Color, alpha: u8) -> Color;

    /// Returns the translucent colour to lay over what is hovered or pressed.
    fn wash(&self, theme: &Theme, state: ButtonState) -> Color;

    /// Returns the colour of a control that is on, as it is hovered or pressed.
    fn lit_face(&self, theme: &Theme, state: ButtonState) -> Color;

    fn plate(&self, kit: &Kit<'_>, canvas: &mut Canvas<'_>, area: Rect, face: Color);

    /// Draws the highlight of an item of a menu.
    fn highlight(&self, kit: &Kit<'_>, canvas: &mut Canvas<'_>, area: Rect) -> ItemColors;

    /// Returns how to draw what is dragged along a scroll bar, or on a divider.
    fn grip(&self, theme: &Theme, state: ButtonState) -> Grip;

    fn button(
        &self,
        kit: &Kit<'_>,
        canvas: &mut Canvas<'_>,
        area: Rect,
        state: ButtonState,
    ) -> LabelStyle;

    fn focus_ring(&self, theme: &Theme, canvas: &mut Canvas<'_>, area: Rect);

    fn panel(&self, theme: &Theme, canvas: &mut Canvas<'_>, area: Rect);

    fn rubber_band(&self, theme: &Theme, canvas: &mut Canvas<'_>, area: Rect);

    fn selected_row(&self, kit: &Kit<'_>) -> RowStyle;

    fn text_selection(&self, kit: &Kit<'_>) -> Option<TextSelectionStyle>;

    fn caret(&self, theme: &Theme, canvas: &mut Canvas<'_>, x: f64, row: Rect);

    fn flat_button(
        &self,
        theme: &Theme,
        canvas: &mut Canvas<'_>,
        area: Rect,
        state: ButtonState,
    ) -> LabelStyle;

    /// Returns `font` in the weight of the title of a column.
    fn heading_font(&self, font: Font) -> Font;

    /// Returns the font of the hint in an empty field whose own font is `font`.
    fn placeholder_font(&self, font: Font) -> Font;

    /// Returns the colour of that hint.
    fn placeholder_color(&self, theme: &Theme) -> Color;

    /// Returns the colour of the part of a slider or a progress bar that is not filled.
    fn empty_track_color(&self, theme: &Theme) -> Color;

    /// Returns the pattern that is repeated over the colour of the desktop, if there is one.
    fn desktop_tile(&self, theme: &Theme) -> Option<Form>;

    /// Returns the font of the label of a window on a desktop.
    fn window_label_font(&self, theme: &Theme) -> Font;

    /// Returns the size of the label of a window, for a title that is `title_width` wide.
    /// `window_width` is `None` while the window is collapsed.
    fn window_label_size(&self, title_width: f64, window_width: Option<f64>) -> Point;

    /// Returns where the buttons are on a window's label that is at `label`, if it has any.
    fn window_buttons(&self, label: Rect) -> Option<WindowButtons>;

    /// Draws the label, the edges and any shadow of a window on a desktop.
    fn window_chrome(&self, theme: &Theme, canvas: &mut Canvas<'_>, chrome: &Chrome<'_>);
}

/// The distances and arrangements of one look. Distances are in logical pixels.
pub(crate) struct Metrics {
    /// See [`Kit::text_padding`].
    pub text_padding: Insets,
    /// See [`Kit::list_end_mark`].
    pub list_end_mark: Option<&'static str>,
    /// Whether a view shows that it has the keyboard even after a click.
    pub always_shows_focus: bool,
    /// How much wider the edge of a control is while its value is refused.
    pub extra_error_edge: f64,
    /// How far outside a window on a desktop the pointer is still on its chrome.
    pub window_grip: f64,
    pub menu: MenuMetrics,
    pub prompt: PromptMetrics,
}

/// How a menu is laid out.
pub(crate) struct MenuMetrics {
    /// From the panel's edge to the items.
    pub padding: f64,
    /// From an item's edge to its text.
    pub indent: f64,
    /// The height that an item has beyond that of its text.
    pub leading: f64,
    /// The height that a dividing line takes.
    pub divider_height: f64,
    pub least_width: f64,
    pub alignment: Alignment,
    /// Whether an item shows its key.
    pub shows_shortcuts: bool,
    /// Whether a label in Smalltalk's style is given a capital.
    pub has_capitals: bool,
}

/// How a prompt is laid out.
pub(crate) struct PromptMetrics {
    /// From the panel's edge to what is on it.
    pub padding: f64,
    /// Whether the message and the buttons are centred, or else at the left and the right.
    pub centers_content: bool,
    /// Whether the panel opens at the pointer, or else in the middle of the window that asks.
    pub opens_at_pointer: bool,
    /// The opacity of the black that dims the window that asks, if it is dimmed.
    pub dimming: Option<u8>,
    /// The pointer's shape over the answer yes, if it has a special one.
    pub yes_cursor: Option<Cursor>,
    /// The same for no.
    pub no_cursor: Option<Cursor>,
}

/// How to draw the marker of a scroll bar, or the grip of a divider.
pub(crate) struct Grip {
    pub thickness: f64,
    pub color: Color,
}

/// Where the buttons on the label of a window are.
#[derive(Clone, Copy)]
pub(crate) struct WindowButtons {
    pub close: Rect,
    pub collapse: Rect,
}

/// What a painter needs to know of a window on a desktop.
pub(crate) struct Chrome<'ui> {
    pub kit: Kit<'ui>,
    /// Where the window's content is. It is `None` while the window is collapsed.
    pub body: Option<Rect>,
    pub label: Rect,
    pub icon: Option<Icon>,
    pub title: ShapedLine,
    pub is_active: bool,
    /// The button that the pointer is over.
    pub hovered: Option<ChromePart>,
}

impl Chrome<'_> {
    /// Draws any icon, and the title, in `area`, cut short if it does not fit.
    fn display_title(&self, canvas: &mut Canvas<'_>, area: Rect, color: Color) {
        let area = self.kit.leading_icon(canvas, self.icon, area, color);
        let ink = Ink::Plain(color);
        self.kit
            .shaped_label(canvas, &self.title, area, Alignment::Left, ink);
    }
}
