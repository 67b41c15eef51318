//! The display pass, and what it goes by: a view's colours, its emphasis and its flash.

use std::time::Duration;

use mvc_graphics::host::{Repaint, RoundBox};
use mvc_graphics::{Canvas, Color, Insets};

use super::{ViewHooks, ViewRef};
use crate::base::Scope;

const FLASH_TIME: Duration = Duration::from_millis(120);
/// A grey that shows on both light and dark views.
const FLASH_TINT: Color = Color::hex(0x808080).with_alpha(70);
const DISABLED_OPACITY: u8 = 120;

/// The colours of a view's border and inside.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[must_use]
pub struct Colors {
    border: Option<Color>,
    inside: Option<Color>,
    radius: f64,
}

impl Colors {
    /// With this border colour.
    pub fn border(self, color: Color) -> Self {
        Self {
            border: Some(color),
            ..self
        }
    }

    /// With this inside colour.
    pub fn inside(self, color: Color) -> Self {
        Self {
            inside: Some(color),
            ..self
        }
    }

    /// With round corners, to which all that the view draws is cut. They stay square unless its
    /// border is alike on all sides, and narrower than `radius`.
    pub fn rounded(self, radius: impl Into<f64>) -> Self {
        Self {
            radius: radius.into(),
            ..self
        }
    }
}

/// Appearance.
impl<V> ViewRef<'_, V> {
    /// Sets the colour of the border.
    pub fn set_border_color(self, color: Color) -> Self {
        self.node(|node| node.colors.border = Some(color));
        self.invalidate()
    }

    /// Sets the colour that fills the view before it draws.
    pub fn set_inside_color(self, color: Color) -> Self {
        self.node(|node| node.colors.inside = Some(color));
        self.invalidate()
    }

    /// Returns whether the view is in the active window. Selections look quieter where it is not.
    pub fn is_emphasized(self) -> bool {
        self.node_is(|node| node.is_emphasized)
    }

    /// Emphasises or de-emphasises this view and all under it.
    pub fn set_emphasis(self, emphasized: bool) -> Self {
        let mut has_changed = false;
        for view in self.with_all_sub_views() {
            view.node(|node| {
                has_changed |= node.is_emphasized != emphasized;
                node.is_emphasized = emphasized;
            });
        }
        if has_changed {
            ViewHooks::emphasis_changed(self.ui, self.as_any());
            self.invalidate();
        }
        self
    }

    /// Tints the view for a moment, to show that it refuses something.
    pub fn flash(self) -> Self {
        self.node(|node| node.flashes += 1);
        let key = self.key;
        let end = self.ui.now() + FLASH_TIME;
        self.fork(async move |ui| {
            ui.delay_until(end).await;
            let view = ViewRef::at(ui, key);
            view.node(|node| node.flashes -= 1);
            view.invalidate();
        });
        self.invalidate()
    }
}

impl ViewRef<'_> {
    /// Displays the view and all under it, as far as `canvas` reaches.
    pub(crate) fn display_on(self, canvas: &mut Canvas<'_>) {
        let geometry = self.geometry();
        let mut canvas = canvas.in_display_coordinates();
        let mut canvas = canvas.clipped(geometry.shown_box);
        if canvas.is_clipped_away() {
            return;
        }
        let Some(stored) = self.object() else {
            return;
        };
        let mut canvas = canvas.with_transformation(geometry.to_display);

        let _scope = self.ui.enter_scope(|| Scope::Displaying {
            view: self.key,
            area: canvas.repainted_area(),
        });
        let display = |canvas: &mut Canvas<'_>| {
            self.ui.contain("Displaying", stored.type_name, || {
                stored.object.borrow().display(self, canvas);
            });
        };
        if self.node_is(|node| node.is_disabled) {
            canvas.faded(DISABLED_OPACITY, display);
        } else {
            display(&mut canvas);
        }
        if self.node_is(|node| node.flashes > 0) {
            canvas.fill(FLASH_TINT);
        }
    }

    /// Draws the border and fills the inside, in the colours that were set or else in `defaults`.
    pub(crate) fn display_border_on(self, canvas: &mut Canvas<'_>, defaults: Colors) {
        let own = self.node(|node| node.colors).unwrap_or_default();
        let display_box = self.display_box();
        let widths = self.border();
        if widths != Insets::ZERO {
            let color = own.border.or(defaults.border).unwrap_or(Color::BLACK);
            canvas
                .in_display_coordinates()
                .border(display_box, widths, color);
        }
        if let Some(color) = own.inside.or(defaults.inside) {
            canvas.inside_border(display_box, widths).fill(color);
        }
    }

    /// Returns the view's outline, if `defaults` give it round corners.
    pub(crate) fn round_box(self, defaults: Colors) -> Option<RoundBox> {
        let radius = Some(defaults.radius).filter(|&radius| radius > 0.0)?;
        let widths = self.border();
        let width = widths.left;
        let is_round = width > 0.0 && width < radius && widths == Insets::from(width);
        let own = self.node(|node| node.colors).unwrap_or_default();
        is_round.then(|| RoundBox {
            area: self.display_box(),
            radius,
            border_width: width,
            border_color: own.border.or(defaults.border).unwrap_or(Color::BLACK),
        })
    }

    /// Displays the subviews that `canvas` reaches, first to last.
    pub(crate) fn display_sub_views_on(self, canvas: &mut Canvas<'_>) {
        for sub_view in self.sub_views_in(canvas.repainted_area()) {
            sub_view.display_on(canvas);
        }
    }
}
