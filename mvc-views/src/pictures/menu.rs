use mvc_core::{Frame, Point, View, ViewRef};

use crate::{SwitchView, Theme};

const ROW_HEIGHT: f64 = 30.0;

/// A palette: rows of switches that share its width, each with a [key](SwitchView::key) that
/// presses it.
#[derive(Debug, Default)]
#[must_use]
pub struct FormMenuView {
    /// Until they become subviews.
    rows: Vec<Vec<SwitchView>>,
    size: Point,
}

impl FormMenuView {
    /// A palette with no switches.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a row.
    pub fn row(mut self, switches: impl IntoIterator<Item = SwitchView>) -> Self {
        self.rows.push(switches.into_iter().collect());
        self
    }

    /// The switch in `menu` that has `key`.
    #[doc(hidden)]
    pub fn switch_for(menu: ViewRef<'_, Self>, key: char) -> Option<ViewRef<'_, SwitchView>> {
        menu.sub_views()
            .filter_map(ViewRef::of_type::<SwitchView>)
            .find(|switch| switch.read(|it| it.has_key(key)))
    }
}

impl View for FormMenuView {
    fn initialize(&mut self, view: ViewRef<'_>) {
        let (rows, margin) = (self.rows.len() as f64, Theme::of(view).pane_gap / 3.0);
        for (row, switches) in (0_u32..).map(f64::from).zip(self.rows.drain(..)) {
            let columns = switches.len() as f64;
            for (column, switch) in (0_u32..).map(f64::from).zip(switches) {
                let cell = Frame::new(
                    column / columns,
                    row / rows,
                    (column + 1.0) / columns,
                    (row + 1.0) / rows,
                );
                let width = view
                    .add_sub_view(switch, cell.inset(margin))
                    .preferred_size()
                    .x
                    + 2.0 * margin;
                self.size = Point::new(self.size.x.max(width * columns), rows * ROW_HEIGHT);
            }
        }
    }

    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        self.size
    }
}
