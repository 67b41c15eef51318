//! The status line along the bottom of a browser.

use smalltalk_mvc::prelude::*;

/// What stands between the parts of the line's text.
pub(super) const SEPARATOR: &str = "  ·  ";

const HEIGHT: f64 = 30.0;
/// The space above and below the line.
const MARGIN: f64 = 3.0;
/// How far the line starts to the right of the panes.
const INDENT: f64 = 7.0;

/// Returns a label that shows the `status` of `model`.
pub(super) fn label<M: 'static>(
    ui: &Ui,
    model: Model<M>,
    status: impl Fn(&M) -> String + 'static,
) -> DisplayTextView {
    DisplayTextView::showing(model, status)
        .font(Theme::of(ui).font.with_size(12))
        .quiet()
}

/// Returns the frame of the line.
pub(super) fn frame(ui: &Ui) -> Frame {
    let gap = Theme::of(ui).pane_gap;
    Frame::FULL
        .bottom_strip(HEIGHT)
        .inset((gap + INDENT, MARGIN, gap.max(MARGIN), MARGIN))
}

/// Returns the frame of a pane that runs from the fraction `top` of the window down to the line.
pub(super) fn frame_above(ui: &Ui, top: f64) -> Frame {
    let gap = Theme::of(ui).pane_gap;
    Frame::rows(top, 1.0)
        .spaced(gap)
        .inset((0, 0, 0, HEIGHT - gap))
}
