//! What any view may use to look like a stock one, in every look.

mod drop_marks;
mod ellipsis;
mod feedback;
mod icons;
mod labels;
mod marks;
mod menu_labels;
mod plates;
mod scale;
mod selections;

pub(crate) use ellipsis::{ELLIPSIS, number_around};
pub use labels::{Ink, first_line};
pub use marks::Direction;
pub(crate) use marks::square_at;
use mvc_core::{Color, Colors, Insets, ViewRef};
pub(crate) use plates::as_fraction;
pub use plates::{ButtonState, Edge, LabelStyle};
pub use scale::{Radius, Spacing};
pub use selections::{ItemColors, RowStyle, TextSelectionStyle};

use crate::Theme;
use crate::looks::{self, Metrics, Painter};

/// What a control has above and below its line of text, together.
const CONTROL_PADDING: f64 = 2.0 * Spacing::SMALL;

/// Paints and measures for one view, in the theme and the look that are in use. The stock views are
/// drawn with it, so a view of your own that uses it is at home among them.
///
/// Every point and area is in display coordinates, as [`ViewRef::inset_display_box`] is, whatever
/// the coordinates of the canvas. Sizes are in logical pixels. Make a kit afresh each time that one
/// is needed, since the theme can change.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// struct Badge(String);
///
/// impl View for Badge {
///     fn preferred_size(&self, view: ViewRef<'_>) -> Point {
///         let kit = Kit::of(view);
///         Point::new(kit.label_width(&self.0) + 24.0, kit.control_height())
///     }
///
///     fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
///         let kit = Kit::of(view);
///         let area = view.inset_display_box();
///         kit.plate(canvas, area, kit.theme().raised);
///         kit.label(canvas, &self.0, area, Alignment::Center, kit.theme().text);
///     }
/// }
/// ```
///
/// A control that is only pressed needs no controller of its own. Implement
/// [`Pressable`](crate::Pressable), paint it with [`button`](Self::button), and return a
/// `ButtonController` as its default controller. That serves the pointer, the keys and screen
/// readers.
#[derive(Clone, Copy, Debug)]
pub struct Kit<'ui> {
    view: ViewRef<'ui>,
    theme: Theme,
    is_for_text: bool,
}

/// Colours and state.
impl<'ui> Kit<'ui> {
    /// Returns the kit for `view`. It costs as little as [`Theme::of`].
    pub fn of<V>(view: ViewRef<'ui, V>) -> Self {
        let view = view.as_any();
        Self {
            view,
            theme: Theme::of(view),
            is_for_text: false,
        }
    }

    /// Returns the colours and fonts in use.
    #[inline]
    pub fn theme(&self) -> Theme {
        self.theme
    }

    /// Returns the [default colours](mvc_core::View::default_colors) of a pane, such as a list or a
    /// text. Its border [shows the focus](Self::shows_focus), and its corners are round unless it
    /// touches the edge of its window.
    pub fn pane_colors(&self) -> Colors {
        let area = self.view.display_box();
        let room = self.view.top_view().inset_display_box().inset(1);
        let is_clear_of_edges = area.intersection(room) == area;
        let radius = if is_clear_of_edges {
            Radius::CONTROL
        } else {
            0.0
        };
        Colors::default()
            .inside(self.theme.pane)
            .border(self.edge().color)
            .rounded(self.radius(radius))
    }

    /// Returns `color` made translucent, as a wash to go behind text. It is wholly transparent in a
    /// look where a wash would make the text hard to read.
    pub fn tint(&self, color: Color, alpha: u8) -> Color {
        self.painter().tint(color, alpha)
    }

    pub(crate) fn view(&self) -> ViewRef<'ui> {
        self.view
    }

    pub(crate) fn painter(&self) -> &'static dyn Painter {
        looks::painter(self.theme.look)
    }

    pub(crate) fn metrics(&self) -> &'static Metrics {
        self.painter().metrics()
    }
}

/// Metrics.
impl Kit<'_> {
    /// Returns the height of a button, a field or the like.
    pub fn control_height(&self) -> f64 {
        self.theme.font.line_height() + CONTROL_PADDING
    }

    /// Returns the radius for a corner that would like to be `wanted`. It is 0 in a look that has
    /// square corners.
    pub fn radius(&self, wanted: impl Into<f64>) -> f64 {
        self.painter().radius(wanted.into())
    }

    /// Returns the room between the border of a text pane and its text. That includes room for a
    /// scroll bar, if one can be inside the pane.
    pub fn text_padding(&self) -> Insets {
        self.metrics().text_padding
    }

    /// Returns the text of an extra row that a list shows before its first row and after its last,
    /// if the look marks the ends of a list.
    pub fn list_end_mark(&self) -> Option<&'static str> {
        self.metrics().list_end_mark
    }
}
