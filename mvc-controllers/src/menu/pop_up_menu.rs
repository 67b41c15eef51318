use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::rc::Rc;

use mvc_core::{Control, Look, Point, Ui};
use mvc_views::{MenuItem, MenuView};

use super::tracker::MenuTracker;

/// A menu of labels, as a call that returns the index of the one chosen.
///
/// ```
/// # use mvc_controllers::PopUpMenu;
/// # use mvc_core::Control;
/// async fn ask_width(cx: Control<'_>) -> Option<f64> {
///     let index = PopUpMenu::new(["thin", "thick"]).line().item("none").start_up(cx).await?;
///     Some([1.0, 4.0, 0.0][index])
/// }
/// ```
///
/// The user can drag to an item and release, click and click again, or use the arrows, an item's
/// first letter and Enter. Escape or a click outside chooses nothing.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct PopUpMenu {
    items: Vec<MenuItem>,
}

impl PopUpMenu {
    /// A menu of `labels`.
    pub fn new(labels: impl IntoIterator<Item = impl Into<String>>) -> Self {
        labels.into_iter().fold(Self::default(), Self::item)
    }

    /// Adds an item.
    pub fn item(mut self, label: impl Into<String>) -> Self {
        self.items.push(MenuItem::new(label));
        self
    }

    /// Adds a dividing line after the items so far.
    pub fn line(mut self) -> Self {
        if let Some(last) = self.items.last_mut() {
            last.line_after = true;
        }
        self
    }

    /// Shows the menu at the pointer, and waits for the choice. An empty menu flashes the view.
    pub async fn start_up(&self, cx: Control<'_>) -> Option<usize> {
        self.start_up_at(cx, cx.sensor().cursor_point()).await
    }

    /// As [`start_up`](Self::start_up), at a point in display coordinates.
    pub async fn start_up_at(&self, cx: Control<'_>, at: Point) -> Option<usize> {
        if self.items.is_empty() {
            cx.view().flash();
            return None;
        }
        let room = cx.view().surface_size()?;
        let (menu, choice) = (cx.ui().view(MenuView::new(self.items.clone())), Rc::default());
        let last = Look::is_classic(cx).then(|| LastChoices::recall(cx.ui(), &self.items));
        MenuView::place(
            menu,
            last.map_or(at + Point::new(1.0, 1.0), |item| at - MenuView::offset_of(menu, item)),
            room,
        );
        cx.pop_up(menu.set_controller(MenuTracker::new(menu.id(), Rc::clone(&choice)))).await;
        choice.get().inspect(|&item| LastChoices::note(cx.ui(), &self.items, item))
    }
}

/// What was last chosen from each recent menu. A classic menu opens with that under the pointer.
#[derive(Clone, Default)]
struct LastChoices(Vec<(u64, usize)>);

impl LastChoices {
    const MOST: usize = 32;

    fn recall(ui: &Ui, items: &[MenuItem]) -> usize {
        let menu = Self::fingerprint(items);
        ui.global::<Self>().0.into_iter().find(|it| it.0 == menu).map_or(0, |it| it.1)
    }

    fn note(ui: &Ui, items: &[MenuItem], chosen: usize) {
        let menu = Self::fingerprint(items);
        let others = ui.global::<Self>().0.into_iter().filter(|it| it.0 != menu);
        ui.set_global(Self([(menu, chosen)].into_iter().chain(others).take(Self::MOST).collect()));
    }

    /// Menus are made afresh for each press, so one is known by its items.
    fn fingerprint(items: &[MenuItem]) -> u64 {
        BuildHasherDefault::<DefaultHasher>::new().hash_one(items)
    }
}
