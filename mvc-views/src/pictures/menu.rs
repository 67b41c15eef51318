//! Palettes of switches.

use mvc_core::{Frame, Point, View, ViewRef};

use crate::{SwitchView, Theme};

const ROW_HEIGHT: f64 = 30.0;

/// A palette: rows of switches that share its width, each with a [key](SwitchView::key) that
/// presses it.
#[derive(Debug, Default)]
#[must_use]
pub struct FormMenuView {
    /// The switches, until they become subviews.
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
}

/// What a controller asks.
///
/// It looks a typed key up, and then presses the switch with
/// [`Pressable::act`](crate::Pressable::act).
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// async fn press(cx: Control<'_>, menu: ViewRef<'_, FormMenuView>) -> Result<(), Refusal> {
///     match FormMenuView::switch_for(menu, 'x') {
///         Some(switch) => SwitchView::act(switch, cx).await,
///         None => Ok(()),
///     }
/// }
/// ```
impl FormMenuView {
    /// Returns the switch in `menu` that has `key`.
    pub fn switch_for(menu: ViewRef<'_, Self>, key: char) -> Option<ViewRef<'_, SwitchView>> {
        menu.sub_views()
            .filter_map(ViewRef::of_type::<SwitchView>)
            .find(|view| view.read(|switch| switch.has_key(key)))
    }
}

impl View for FormMenuView {
    /// Adds the switches as subviews, and works out the size at which each has the width it needs.
    fn initialize(&mut self, view: ViewRef<'_>) {
        let margin = Theme::of(view).pane_gap / 3.0;
        let row_count = self.rows.len() as f64;
        for (row, switches) in self.rows.drain(..).enumerate() {
            let top = row as f64 / row_count;
            let bottom = (row + 1) as f64 / row_count;
            let column_count = switches.len() as f64;
            for (column, switch) in switches.into_iter().enumerate() {
                let left = column as f64 / column_count;
                let right = (column + 1) as f64 / column_count;
                let frame = Frame::new(left, top, right, bottom).inset(margin);
                let switch = view.add_sub_view(switch, frame);

                let cell_width = switch.preferred_size().x + 2.0 * margin;
                self.size.x = self.size.x.max(cell_width * column_count);
                self.size.y = row_count * ROW_HEIGHT;
            }
        }
    }

    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        self.size
    }
}
