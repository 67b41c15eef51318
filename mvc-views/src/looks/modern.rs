//! The modern look: round corners, soft shadows, tints and title bars.

use mvc_core::{Alignment, Canvas, Color, Font, Form, Insets, Path, Point, Rect};

use super::{
    Chrome, Grip, MenuMetrics, Metrics, Painter, PromptMetrics, WindowButtons, title_bar, washed,
};
use crate::kit::{
    ButtonState, Edge, Ink, ItemColors, LabelStyle, Radius, RowStyle, Spacing, TextSelectionStyle,
};
use crate::{Kit, ScrollBar, Theme};

const METRICS: Metrics = Metrics {
    text_padding: Insets {
        left: Spacing::SMALL,
        top: Spacing::TINY,
        right: ScrollBar::WIDTH + Spacing::HAIR,
        bottom: Spacing::TINY,
    },
    list_end_mark: None,
    always_shows_focus: false,
    extra_error_edge: 0.0,
    window_grip: Spacing::SMALL,
    menu: MenuMetrics {
        padding: LINE + Spacing::TINY,
        indent: Spacing::MEDIUM + Spacing::HAIR,
        leading: Spacing::SMALL,
        divider_height: LINE + 2.0 * Spacing::TINY,
        least_width: 120.0,
        alignment: Alignment::Left,
        shows_shortcuts: true,
        has_capitals: true,
    },
    prompt: PromptMetrics {
        padding: Spacing::MARGIN,
        centers_content: false,
        opens_at_pointer: false,
        dimming: Some(60),
        yes_cursor: None,
        no_cursor: None,
    },
};

/// The width of a border.
const LINE: f64 = 1.0;
/// The opacities of the washes over what is hovered and what is pressed.
const HOVER_TINT: u8 = 12;
const PRESS_TINT: u8 = 26;
/// The opacity of the accent colour on a flat button that is on.
const FLAT_ON_TINT: u8 = 40;
/// How far a lit face moves away from the colour of its label, when hovered and when pressed.
const HOVER_SHADE: f64 = 0.1;
const PRESS_SHADE: f64 = 0.2;
/// From the outside of a focused button that is lit to its lit face. The gap sets the edge apart.
const LIT_FACE_INSET: f64 = Spacing::TINY;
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

    fn wash(&self, theme: &Theme, state: ButtonState) -> Color {
        let alpha = match state {
            ButtonState {
                is_pressed: true, ..
            } => PRESS_TINT,
            ButtonState {
                is_hovered: true, ..
            } => HOVER_TINT,
            _ => 0,
        };
        let strength = if theme.is_high_contrast { 2 } else { 1 };
        theme.text.with_alpha(alpha * strength)
    }

    /// Moves the accent away from the colour of the label, which so loses no contrast.
    fn lit_face(&self, theme: &Theme, state: ButtonState) -> Color {
        let shade = match state {
            ButtonState {
                is_pressed: true, ..
            } => PRESS_SHADE,
            ButtonState {
                is_hovered: true, ..
            } => HOVER_SHADE,
            _ => 0.0,
        };
        let has_light_label = theme.on_accent.green > theme.accent.green;
        let extreme = if has_light_label {
            Color::BLACK
        } else {
            Color::WHITE
        };
        theme.accent.mixed_with(extreme, shade)
    }

    /// Draws a faint edge with a strong foot. The foot alone has the contrast that marks a control
    /// out, so that a form is not a grid of dark boxes.
    fn plate(&self, kit: &Kit<'_>, canvas: &mut Canvas<'_>, area: Rect, face: Color) {
        let theme = kit.theme();
        if kit.shows_focus() {
            return kit.edged_box(canvas, area, Radius::CONTROL, kit.edge(), face);
        }
        let sides = match (kit.state_of(area).is_hovered, theme.is_high_contrast) {
            (true, true) => theme.accent,
            (true, false) => theme.outline(),
            (false, _) => control_border(&theme),
        };
        footed_box(kit, canvas, area, sides, theme.outline(), face);
    }

    /// Draws a tint, with a marker while the keys move it.
    fn highlight(&self, kit: &Kit<'_>, canvas: &mut Canvas<'_>, area: Rect) -> ItemColors {
        let theme = kit.theme();
        let shape = Path::rounded_rect(area, Radius::SMALL);
        if theme.is_high_contrast {
            canvas.fill_path(&shape, theme.accent);
            return ItemColors {
                text: theme.on_accent,
                quiet_text: theme.on_accent,
            };
        }

        canvas.fill_path(&shape, accent_tint(&theme, theme.raised));
        if kit.view().is_keyboard_in_use() {
            let marker = Rect {
                right: area.left + Spacing::HAIR,
                ..area.inset((0, Spacing::TINY, 0, Spacing::TINY))
            };
            canvas.fill_path(&Path::rounded_rect(marker, LINE), theme.accent_text());
        }
        ItemColors {
            text: theme.text,
            quiet_text: theme.quiet_text,
        }
    }

    fn grip(&self, theme: &Theme, state: ButtonState) -> Grip {
        let (thickness, color) = match state {
            ButtonState {
                is_pressed: true, ..
            } => (Spacing::SMALL, theme.accent),
            ButtonState {
                is_hovered: true, ..
            } => (Spacing::SMALL, theme.quiet_text),
            _ => (Spacing::TINY, theme.outline()),
        };
        Grip { thickness, color }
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
        let face = if is_lit {
            self.lit_face(&theme, state)
        } else {
            washed(theme.raised, self.wash(&theme, state))
        };

        if !kit.shows_focus() {
            let sides = if is_lit { face } else { control_border(&theme) };
            let foot = sides.mixed_with(Color::BLACK, if state.is_pressed { 0.0 } else { 0.1 });
            footed_box(kit, canvas, area, sides, foot, face);
        } else if is_lit {
            kit.edged_box(canvas, area, Radius::CONTROL, kit.edge(), theme.raised);
            let inner_radius = Radius::CONTROL - LIT_FACE_INSET;
            canvas.fill_path(
                &Path::rounded_rect(area.inset(LIT_FACE_INSET), inner_radius),
                face,
            );
        } else {
            kit.edged_box(canvas, area, Radius::CONTROL, kit.edge(), face);
        }

        LabelStyle {
            font: theme.font.medium(),
            color: if is_lit { theme.on_accent } else { theme.text },
        }
    }

    fn focus_ring(&self, theme: &Theme, canvas: &mut Canvas<'_>, area: Rect) {
        let ring = Path::rounded_rect(area.inset(1), Radius::CONTROL - 1.0);
        canvas.stroke_path(&ring, 2.0, theme.accent);
    }

    /// Draws a panel on a soft shadow. That starts under the panel, so that it also fills in behind
    /// the round corners.
    fn panel(&self, theme: &Theme, canvas: &mut Canvas<'_>, area: Rect) {
        let shadow = Color::BLACK.with_alpha(if theme.is_dark() { 170 } else { 56 });
        canvas.shadow(area.inset((4, 9, 4, 2)), Kit::PANEL_SHADOW, shadow);

        let face = Path::rounded_rect(area.inset(LINE), Radius::PANEL - LINE);
        canvas.fill_path(
            &Path::rounded_rect(area, Radius::PANEL),
            control_border(theme),
        );
        canvas.fill_path(&face, theme.raised);
    }

    fn rubber_band(&self, theme: &Theme, canvas: &mut Canvas<'_>, area: Rect) {
        canvas.fill_rect(area, theme.accent.with_alpha(40));
        canvas.border(area, 2, theme.accent);
    }

    fn selected_row(&self, kit: &Kit<'_>) -> RowStyle {
        let theme = kit.theme();
        let plain = Ink::Plain(theme.text);
        let (background, ink, marker) = if !kit.is_focused() {
            (theme.quiet_selection, plain, Some(theme.outline()))
        } else if theme.is_high_contrast {
            (theme.accent, Ink::Only(theme.on_accent), None)
        } else {
            (accent_tint(&theme, theme.pane), plain, Some(theme.accent))
        };
        RowStyle {
            background,
            ink,
            font: theme.font,
            marker,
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

    /// Draws a tint of the accent colour if it is on. That is too faint for high contrast, which
    /// has the colour itself.
    fn flat_button(
        &self,
        theme: &Theme,
        canvas: &mut Canvas<'_>,
        area: Rect,
        state: ButtonState,
    ) -> LabelStyle {
        let (face, color) = match (state.is_on, theme.is_high_contrast) {
            (false, _) => (Color::TRANSPARENT, theme.text),
            (true, false) => (theme.accent.with_alpha(FLAT_ON_TINT), theme.accent_text()),
            (true, true) => (theme.accent, theme.on_accent),
        };
        for layer in [face, self.wash(theme, state)] {
            if layer.alpha > 0 {
                canvas.fill_path(&Path::rounded_rect(area, Radius::CONTROL), layer);
            }
        }
        LabelStyle {
            font: theme.font,
            color,
        }
    }

    fn heading_font(&self, font: Font) -> Font {
        font.medium()
    }

    fn placeholder_font(&self, font: Font) -> Font {
        font
    }

    fn placeholder_color(&self, theme: &Theme) -> Color {
        theme.quiet_text.mixed_with(theme.pane, 0.1)
    }

    fn empty_track_color(&self, theme: &Theme) -> Color {
        if theme.is_high_contrast {
            theme.pane
        } else {
            theme.border
        }
    }

    /// Returns a tile with a faint dot in its middle.
    fn desktop_tile(&self, theme: &Theme) -> Option<Form> {
        let mut tile = Form::filled(DOT_SPACING, DOT_SPACING, theme.desktop);
        let dot = tile.bounds().inset(f64::from(DOT_SPACING / 2 - 1));
        tile.canvas(1.0).fill_rect(dot, theme.text.with_alpha(22));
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

/// Returns the colour of the edge of a control or a panel, which is a little stronger than a
/// border.
fn control_border(theme: &Theme) -> Color {
    theme.border.mixed_with(theme.outline(), 0.15)
}

/// Returns `surface` tinted with the accent, to lie behind what is selected.
fn accent_tint(theme: &Theme, surface: Color) -> Color {
    surface.mixed_with(theme.accent, if theme.is_dark() { 0.26 } else { 0.12 })
}

/// Draws the box of a control, whose bottom edge has a colour of its own.
fn footed_box(
    kit: &Kit<'_>,
    canvas: &mut Canvas<'_>,
    area: Rect,
    sides: Color,
    foot: Color,
    face: Color,
) {
    let split = area.bottom - Spacing::HAIR;
    let upper = Rect {
        bottom: split,
        ..area
    };
    let lower = Rect { top: split, ..area };
    for (part, color) in [(upper, sides), (lower, foot)] {
        let edge = Edge::new(LINE, color);
        kit.edged_box(&mut canvas.clipped(part), area, Radius::CONTROL, edge, face);
    }
}
