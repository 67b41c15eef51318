//! A scroll bar that lies over the content, so that its coming and going resizes nothing.

use mvc_core::{Canvas, Cursor, Frame, PlainView, Ui, ViewId, ViewRef};
use mvc_views::{Kit, ScrollBar};

/// One of a zoomer's two bars.
pub(super) struct OverlayBar {
    /// An empty view in its place, which keeps presses from the content.
    cover: ViewId<PlainView>,
    /// The bar as it was when it was last damaged.
    shape: Option<ScrollBar>,
}

impl OverlayBar {
    pub fn new(ui: &Ui) -> Self {
        let cover = ui.view(PlainView).set_cursor(Cursor::Normal);
        cover.track_hover(|_: &PlainView, cover, _| Some(cover.display_box()));
        Self {
            cover: cover.id(),
            shape: None,
        }
    }

    pub fn add_to(&self, zoomer: ViewRef<'_>) {
        zoomer
            .add_sub_view(self.cover, Frame::FULL)
            .set_visible(false);
    }

    pub fn place(&self, zoomer: ViewRef<'_>, track: Frame) {
        zoomer.ui().view(self.cover).set_frame(track);
    }

    /// Gives it a new shape, and damages its marker if that has moved.
    ///
    /// Unless `is_inside`, a bar that flops out stands in for it. That is repainted along with any
    /// part of its pane, so the same damage serves.
    pub fn reshape(&mut self, zoomer: ViewRef<'_>, shape: Option<ScrollBar>, is_inside: bool) {
        let cover = zoomer.ui().view(self.cover);
        cover.set_visible(is_inside && shape.is_some());

        let old_marker = self.shape.map(ScrollBar::marker);
        let new_marker = shape.map(ScrollBar::marker);
        if old_marker != new_marker {
            for marker in [old_marker, new_marker].into_iter().flatten() {
                zoomer.invalidate_display_area(marker);
            }
        }
        self.shape = shape;
    }

    pub fn display(&self, zoomer: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        if let Some(shape) = self.shape {
            Kit::of(zoomer.ui().view(self.cover)).scroll_bar(canvas, shape);
        }
    }
}
