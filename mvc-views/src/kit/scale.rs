//! The one scale of distances, and that of corners.

/// The distances that the stock views keep, in logical pixels. A layout that takes its gaps and
/// margins from here is in step with them.
///
/// ```
/// # use mvc_views::*;
/// # use mvc_views::kit::Spacing;
/// let page = Column::new().gap(Spacing::LARGE).padding(Spacing::MARGIN);
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub struct Spacing;

impl Spacing {
    /// 2: between things that all but touch.
    pub const HAIR: f64 = 2.0;
    /// 4: between the parts of one control.
    pub const TINY: f64 = 4.0;
    /// 6: around text in a pane or a control, and between panes.
    pub const SMALL: f64 = 6.0;
    /// 8: between controls.
    pub const MEDIUM: f64 = 8.0;
    /// 12: between groups of controls.
    pub const LARGE: f64 = 12.0;
    /// 16: inside the edge of a window or a dialog.
    pub const MARGIN: f64 = 16.0;
    /// 24: between the sections of a page.
    pub const SECTION: f64 = 24.0;
}

/// The radii of corners, in logical pixels. Pass one through [`Kit::radius`](super::Kit::radius),
/// so that the corner is square in a look that has no round ones.
#[derive(Debug)]
#[non_exhaustive]
pub struct Radius;

impl Radius {
    /// 4: a check box, a tooltip, or the highlight of an item.
    pub const SMALL: f64 = 4.0;
    /// 6: a button, a field or a pane.
    pub const CONTROL: f64 = 6.0;
    /// 8: a menu, a dialog or a window.
    pub const PANEL: f64 = 8.0;
}
