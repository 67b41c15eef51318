//! Where a tooltip shows.

use mvc_core::{Frame, Point, Rect, ViewId, ViewRef};
use mvc_views::TooltipView;

use crate::room::{Room, RoomLayer};

/// Shows `text` for `owner` under `anchor`, or else above it. One that is larger than its
/// window gets room as a menu does. Returns the view to release when it is to go.
pub(crate) fn show(owner: ViewRef<'_>, text: &str, anchor: Rect) -> Option<ViewId> {
    let ui = owner.ui();
    let window = owner.intended_surface_size()?;
    let tip = ui.view(TooltipView::new(text, window.x)).keep_uncut();
    let size = tip.preferred_size();
    let below = Rect::from_extent((anchor.left, anchor.bottom), size);
    let Some(room) = Room::for_menu(owner, size, Point::new(size.x, below.bottom)) else {
        tip.release();
        return None;
    };
    let above = Rect::from_extent((anchor.left, anchor.top - size.y), size);
    let fits_below = below.bottom <= room.area.bottom;
    let wanted = if fits_below { below } else { above };
    let area = wanted.shifted_into(room.area).rounded();

    // There is a layer under the tooltip only if the window has grown. One covers the whole window,
    // and so has all of it repainted.
    let shown = if room.has_grown() {
        let layer = ui.view(RoomLayer::of(&room));
        layer.add_sub_view(tip, Frame::fixed(area));
        owner.show_passive_overlay(layer.as_any(), room.area);
        layer.as_any()
    } else {
        owner.show_passive_overlay(tip.as_any(), area);
        tip.show_beyond_window(0).as_any()
    };
    room.keep_for(shown);
    Some(shown.id())
}
