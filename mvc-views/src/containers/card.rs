//! A sheet that sets a group of views apart.

use mvc_core::{Colors, Frame, IntoView, Point, Stretch, Ui, View, ViewId, ViewRef};

use super::{Child, child};
use crate::Kit;
use crate::kit::{Radius, Spacing};

const PADDING: f64 = Spacing::MARGIN;

/// Puts a view on a raised sheet with a border and a margin, to set it apart as a group.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn sender(name: Model<String>) -> impl IntoView {
///     Card::around(Grid::new().labelled("Name", FieldView::on(name)))
/// }
/// ```
#[must_use]
pub struct Card<'a>(Child<'a>);

impl<'a> Card<'a> {
    /// Returns a card that holds `content`, and stretches as that does.
    pub fn around(content: impl IntoView + 'a) -> Self {
        Self(child(content))
    }
}

impl IntoView for Card<'_> {
    type View = CardView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, CardView> {
        let content = ui.view((self.0)(ui));
        let card = ui.view(CardView {
            content: content.id(),
            stretch: content.stretch(),
        });
        card.add_sub_view(content, Frame::FULL.inset(PADDING));
        card.set_border(1)
    }
}

impl std::fmt::Debug for Card<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Card").finish_non_exhaustive()
    }
}

/// The view that a [`Card`] makes.
#[derive(Debug)]
pub struct CardView {
    content: ViewId,
    stretch: Stretch,
}

impl View for CardView {
    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        view.ui().view(self.content).preferred_size() + Point::new(PADDING, PADDING) * 2.0
    }

    fn stretch(&self) -> Stretch {
        self.stretch
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        self.stretch = view.ui().view(self.content).stretch();
        view.remeasure_quietly();
    }

    fn default_colors(&self, view: ViewRef<'_>) -> Colors {
        let kit = Kit::of(view);
        let theme = kit.theme();
        // In a dark theme it is less raised than the buttons on it, which have no shadow to show
        // by.
        let lift = if theme.is_dark() { 0.5 } else { 1.0 };
        Colors::default()
            .inside(theme.background.mixed_with(theme.raised, lift))
            .border(theme.border)
            .rounded(kit.radius(Radius::PANEL))
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(self)
    }
}
