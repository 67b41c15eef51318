//! The classic look: square corners, black and white, label tabs and a wedge for a caret.
//!
//! A last pass turns every other colour into a pattern, so this avoids tints behind text.

use mvc_core::{Alignment, Canvas, Color, Cursor, Font, Form, Insets, Point, Rect};

use super::{Chrome, Grip, MenuMetrics, Metrics, Painter, PromptMetrics, WindowButtons};
use crate::kit::{ButtonState, Ink, ItemColors, LabelStyle, RowStyle, TextSelectionStyle};
use crate::{Kit, Theme};

const METRICS: Metrics = Metrics {
    text_padding: Insets {
        left: 6.0,
        top: 2.0,
        right: 6.0,
        bottom: 2.0,
    },
    list_end_mark: Some("------------"),
    always_shows_focus: true,
    // The edge is a grey pattern, which needs some width to be seen.
    extra_error_edge: 2.0,
    window_grip: 1.0,
    menu: MenuMetrics {
        padding: 1.0,
        indent: 6.0,
        leading: 0.0,
        divider_height: 1.0,
        least_width: 0.0,
        alignment: Alignment::Center,
        shows_shortcuts: false,
        has_capitals: false,
    },
    prompt: PromptMetrics {
        padding: 8.0,
        centers_content: true,
        opens_at_pointer: true,
        dimming: None,
        yes_cursor: Some(Cursor::ThumbsUp),
        no_cursor: Some(Cursor::ThumbsDown),
    },
};

const TAB_HEIGHT: f64 = 20.0;
/// What a label tab has on the two sides of its title, together.
const TAB_PADDING: f64 = 8.0;
/// The height of each of the three bars that make the caret.
const CARET_STEP: f64 = 2.0;

/// The painter of the classic look.
pub(super) struct Classic;

impl Painter for Classic {
    fn metrics(&self) -> &'static Metrics {
        &METRICS
    }

    fn radius(&self, _wanted: f64) -> f64 {
        0.0
    }

    fn tint(&self, _color: Color, _alpha: u8) -> Color {
        Color::TRANSPARENT
    }

    fn wash(&self, _: &Theme, _: ButtonState) -> Color {
        Color::TRANSPARENT
    }

    fn lit_face(&self, theme: &Theme, _: ButtonState) -> Color {
        theme.accent
    }

    fn plate(&self, kit: &Kit<'_>, canvas: &mut Canvas<'_>, area: Rect, face: Color) {
        kit.edged_box(canvas, area, 0, kit.edge(), face);
    }

    /// Inverts the item.
    fn highlight(&self, kit: &Kit<'_>, canvas: &mut Canvas<'_>, area: Rect) -> ItemColors {
        let theme = kit.theme();
        canvas.fill_rect(area, theme.accent);
        ItemColors {
            text: theme.on_accent,
            quiet_text: theme.on_accent,
        }
    }

    fn grip(&self, theme: &Theme, _: ButtonState) -> Grip {
        Grip {
            thickness: 6.0,
            color: theme.quiet_text.with_alpha(120),
        }
    }

    fn button(
        &self,
        kit: &Kit<'_>,
        canvas: &mut Canvas<'_>,
        area: Rect,
        state: ButtonState,
    ) -> LabelStyle {
        let theme = kit.theme();
        let mut label = LabelStyle {
            font: theme.font,
            color: theme.text,
        };
        if !state.is_on {
            canvas.fill_rect(area, theme.raised);
        } else if kit.view().is_emphasized() {
            canvas.fill_rect(area, theme.accent);
            label.color = theme.on_accent;
        } else {
            canvas.fill_rect(area, theme.quiet_selection);
            label.font = theme.font.bold();
        }
        if state.is_default {
            label.font = theme.font.bold();
        }

        if state.is_pressed {
            canvas.border(area, 4, Color::hex(0x808080));
        }
        canvas.border(area, kit.edge().width, theme.border);
        label
    }

    fn focus_ring(&self, theme: &Theme, canvas: &mut Canvas<'_>, area: Rect) {
        canvas.border(area, 1, theme.accent);
    }

    /// Draws a panel with a hard shadow at its right and below it.
    fn panel(&self, theme: &Theme, canvas: &mut Canvas<'_>, area: Rect) {
        canvas.fill_rect(area.expanded((0, 0, 2, 2)), theme.border);
        canvas.fill_rect(area.inset(1), theme.raised);
    }

    /// Draws a black line and a white one, since either alone is lost on the grey or on a window.
    fn rubber_band(&self, theme: &Theme, canvas: &mut Canvas<'_>, area: Rect) {
        canvas.border(area, 3, Color::WHITE);
        canvas.border(area, 2, theme.accent);
    }

    /// Inverts the row in every list of the active window, and elsewhere makes it bold on grey.
    fn selected_row(&self, kit: &Kit<'_>) -> RowStyle {
        let theme = kit.theme();
        if kit.view().is_emphasized() {
            RowStyle {
                background: theme.accent,
                ink: Ink::Only(theme.on_accent),
                font: theme.font,
                marker: None,
            }
        } else {
            RowStyle {
                background: theme.quiet_selection,
                ink: Ink::Plain(theme.text),
                font: theme.font.bold(),
                marker: None,
            }
        }
    }

    /// Inverts the selection in the active window, and elsewhere hides it.
    fn text_selection(&self, kit: &Kit<'_>) -> Option<TextSelectionStyle> {
        let inverted = TextSelectionStyle {
            background: kit.theme().selection,
            text: Some(kit.theme().on_accent),
        };
        kit.view().is_emphasized().then_some(inverted)
    }

    /// Draws a wedge under the letters, as three bars that widen downwards.
    fn caret(&self, theme: &Theme, canvas: &mut Canvas<'_>, x: f64, row: Rect) {
        for (reach, steps_up) in [(1.0, 3.0), (2.0, 2.0), (Kit::CARET_REACH, 1.0)] {
            let top = row.bottom - steps_up * CARET_STEP;
            let bar = Rect::new(x - reach, top, x + reach - 1.0, top + CARET_STEP);
            canvas.fill_rect(bar, theme.accent);
        }
    }

    /// Outlines it under the pointer, and inverts it while it is on or held down. That is inside
    /// the place of the focus ring, which would be lost on black.
    fn flat_button(
        &self,
        theme: &Theme,
        canvas: &mut Canvas<'_>,
        area: Rect,
        state: ButtonState,
    ) -> LabelStyle {
        let body = area.inset(2);
        let mut color = theme.text;
        if state.is_on || state.is_pressed {
            canvas.fill_rect(body, theme.accent);
            color = theme.on_accent;
        } else if state.is_hovered {
            canvas.border(body, 1, theme.border);
        }
        LabelStyle {
            font: theme.font,
            color,
        }
    }

    fn heading_font(&self, font: Font) -> Font {
        font.bold()
    }

    fn placeholder_font(&self, font: Font) -> Font {
        font.italic()
    }

    fn placeholder_color(&self, theme: &Theme) -> Color {
        theme.quiet_text
    }

    fn empty_track_color(&self, _: &Theme) -> Color {
        Color::WHITE
    }

    fn desktop_tile(&self, _: &Theme) -> Option<Form> {
        None
    }

    fn window_label_font(&self, theme: &Theme) -> Font {
        theme.font
    }

    fn window_label_size(&self, title_width: f64, window_width: Option<f64>) -> Point {
        let widest = window_width.unwrap_or(f64::INFINITY);
        Point::new((title_width + TAB_PADDING).min(widest), TAB_HEIGHT)
    }

    fn window_buttons(&self, _label: Rect) -> Option<WindowButtons> {
        None
    }

    /// Draws a line around the window, and a tab that is inverted while the window is active.
    fn window_chrome(&self, theme: &Theme, canvas: &mut Canvas<'_>, chrome: &Chrome<'_>) {
        if let Some(body) = chrome.body {
            canvas.border(body.expanded(1), 1, theme.border);
        }
        canvas.fill_rect(chrome.label.expanded((1, 0, 1, 0)), theme.border);

        let (face_color, title_color) = if chrome.is_active {
            (theme.accent, theme.on_accent)
        } else {
            (theme.raised, theme.text)
        };
        let bottom_edge = if chrome.body.is_some() { 1 } else { 2 };
        let face = chrome.label.inset((1, 2, 1, bottom_edge));
        canvas.fill_rect(face, face_color);

        chrome.display_title(canvas, face.inset((3, 0, 0, 0)), title_color);
    }
}
