//! The modern look: round corners, soft shadows, tints and title bars.

use mvc_core::{Alignment, Canvas, Color, Font, Form, Insets, Path, Point, Rect};

use super::{
    CONTROL_RADIUS, Chrome, MenuMetrics, Metrics, Painter, PromptMetrics, WindowButtons, title_bar,
};
use crate::kit::{ButtonState, Ink, LabelStyle, RowStyle, TextSelectionStyle};
use crate::{Kit, ScrollBar, Theme};

const METRICS: Metrics = Metrics {
    text_padding: Insets {
        left: 6.0,
        top: 4.0,
        right: ScrollBar::WIDTH + 2.0,
        bottom: 4.0,
    },
    list_end_mark: None,
    extra_error_edge: 0.0,
    window_grip: 6.0,
    menu: MenuMetrics {
        padding: 5.0,
        indent: 10.0,
        leading: 6.0,
        divider_height: 9.0,
        least_width: 120.0,
        alignment: Alignment::Left,
        shows_shortcuts: true,
        has_capitals: true,
    },
    prompt: PromptMetrics {
        padding: 16.0,
        centers_content: false,
        opens_at_pointer: false,
        dimming: Some(60),
        yes_cursor: None,
        no_cursor: None,
    },
};

const PANEL_RADIUS: f64 = 8.0;
/// The opacities of the washes over a button.
const HOVER_TINT: u8 = 22;
const PRESS_TINT: u8 = 70;
/// From the outside of a focused button that is lit to its lit face. The gap sets the edge apart.
const LIT_FACE_INSET: f64 = 3.5;
/// Between the dots on the desktop.
const DOT_SPACING: u32 = 24;

/// The painter of the modern look.
pub(super) struct Modern;

impl Painter for Modern {
    fn metrics(&self) -> &'static Metrics {
        &METRICS
    }

    fn radius(&self, wanted: f64) -> f64 {
        wanted
    }

    fn tint(&self, color: Color, alpha: u8) -> Color {
        color.with_alpha(alpha)
    }

    fn button(
        &self,
        kit: &Kit<'_>,
        canvas: &mut Canvas<'_>,
        area: Rect,
        state: ButtonState,
    ) -> LabelStyle {
        let theme = kit.theme();
        let is_lit = state.is_on || state.is_default;
        let inner = |inset: f64| Path::rounded_rect(area.inset(inset), CONTROL_RADIUS - inset);

        let mut edge = kit.edge();
        if !is_lit {
            kit.edged_box(canvas, area, CONTROL_RADIUS, edge, theme.raised);
        } else if kit.is_focused() {
            kit.edged_box(canvas, area, CONTROL_RADIUS, edge, theme.raised);
            canvas.fill_path(&inner(LIT_FACE_INSET), theme.accent);
        } else {
            edge.color = theme.accent;
            kit.edged_box(canvas, area, CONTROL_RADIUS, edge, theme.accent);
        }

        if state.is_pressed || state.is_hovered {
            let wash = if is_lit {
                theme.on_accent
            } else {
                theme.accent
            };
            let alpha = if state.is_pressed {
                PRESS_TINT
            } else {
                HOVER_TINT
            };
            canvas.fill_path(&inner(edge.width), wash.with_alpha(alpha));
        }

        LabelStyle {
            font: theme.font,
            color: if is_lit { theme.on_accent } else { theme.text },
        }
    }

    fn focus_ring(&self, theme: &Theme, canvas: &mut Canvas<'_>, area: Rect) {
        let ring = Path::rounded_rect(area.inset(1), CONTROL_RADIUS - 1.0);
        canvas.stroke_path(&ring, 2.0, theme.accent);
    }

    /// Draws a panel on a soft shadow, which is three faint layers of growing size.
    fn panel(&self, theme: &Theme, canvas: &mut Canvas<'_>, area: Rect) {
        for spread in [1.0, 2.5, 4.0] {
            let layer = area.translated((0, 2)).expanded(spread);
            let shadow = Path::rounded_rect(layer, PANEL_RADIUS + spread);
            canvas.fill_path(&shadow, Color::BLACK.with_alpha(10));
        }
        let face = Path::rounded_rect(area.inset(1), PANEL_RADIUS - 1.0);
        canvas.fill_path(&Path::rounded_rect(area, PANEL_RADIUS), theme.border);
        canvas.fill_path(&face, theme.raised);
    }

    fn rubber_band(&self, theme: &Theme, canvas: &mut Canvas<'_>, area: Rect) {
        canvas.fill_rect(area, theme.accent.with_alpha(40));
        canvas.border(area, 2, theme.accent);
    }

    fn selected_row(&self, kit: &Kit<'_>) -> RowStyle {
        let theme = kit.theme();
        let (background, ink) = if kit.is_focused() {
            (theme.accent, Ink::Only(theme.on_accent))
        } else {
            (theme.quiet_selection, Ink::Plain(theme.text))
        };
        RowStyle {
            background,
            ink,
            font: theme.font,
        }
    }

    fn text_selection(&self, kit: &Kit<'_>) -> Option<TextSelectionStyle> {
        let background = if kit.is_focused() {
            kit.theme().selection
        } else {
            kit.theme().quiet_selection
        };
        Some(TextSelectionStyle {
            background,
            text: None,
        })
    }

    /// Draws an upright bar.
    fn caret(&self, theme: &Theme, canvas: &mut Canvas<'_>, x: f64, row: Rect) {
        let bar = Rect::new(x - 1.0, row.top, x + 1.0, row.bottom);
        canvas.fill_rect(bar, theme.accent);
    }

    fn placeholder_font(&self, font: Font) -> Font {
        font
    }

    fn empty_track_color(&self, theme: &Theme) -> Color {
        theme.border
    }

    /// Returns a tile with a faint dot in its middle.
    fn desktop_tile(&self, theme: &Theme) -> Option<Form> {
        let mut tile = Form::filled(DOT_SPACING, DOT_SPACING, theme.desktop);
        let dot = tile.bounds().inset(f64::from(DOT_SPACING / 2 - 1));
        tile.canvas(1.0).fill_rect(dot, Color::WHITE.with_alpha(22));
        Some(tile)
    }

    fn window_label_font(&self, theme: &Theme) -> Font {
        theme.font.with_size(theme.font.size() - 1.0).bold()
    }

    fn window_label_size(&self, title_width: f64, window_width: Option<f64>) -> Point {
        title_bar::size(title_width, window_width)
    }

    fn window_buttons(&self, label: Rect) -> Option<WindowButtons> {
        title_bar::buttons(label)
    }

    fn window_chrome(&self, theme: &Theme, canvas: &mut Canvas<'_>, chrome: &Chrome<'_>) {
        title_bar::display(theme, canvas, chrome);
    }
}
