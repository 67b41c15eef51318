//! A menu and the submenus that are open from it.

use mvc_core::{Point, Rect, ViewRef};
use mvc_views::{MenuItem, MenuView};

/// A submenu starts a little over its menu, and with its first item level with the one that it is
/// from.
const OVERLAP: Point = Point::new(3.0, 5.0);

/// The pop-up that holds the levels, outermost first.
#[derive(Clone, Copy)]
pub(super) struct Levels<'a>(pub ViewRef<'a>);

impl<'a> Levels<'a> {
    pub(super) fn all(self) -> Vec<ViewRef<'a, MenuView>> {
        self.0.sub_views().filter_map(ViewRef::of_type).collect()
    }

    pub(super) fn at(self, point: Point) -> Option<ViewRef<'a, MenuView>> {
        self.all()
            .into_iter()
            .rfind(|menu| MenuView::panel(menu.as_any()).contains(point))
    }

    /// The one that keys go to: the innermost with a highlighted item, or else the first.
    pub(super) fn keyed(self) -> Option<ViewRef<'a, MenuView>> {
        let all = self.all();
        all.iter()
            .rfind(|menu| menu.read(MenuView::highlighted).is_some())
            .or(all.first())
            .copied()
    }

    pub(super) fn after(
        self,
        menu: ViewRef<'a, MenuView>,
    ) -> impl Iterator<Item = ViewRef<'a, MenuView>> {
        self.all()
            .into_iter()
            .skip_while(move |it| *it != menu)
            .skip(1)
    }

    /// Highlights `item` of `menu`, and closes what was open from another.
    pub(super) fn highlight(self, menu: ViewRef<'a, MenuView>, item: Option<usize>) {
        if menu.read(MenuView::highlighted) != item {
            self.after(menu).for_each(ViewRef::release);
            menu.perform(|it, view| it.highlight(view, item));
        }
        menu.take_keyboard();
    }

    /// Opens the submenu of the highlighted item, if it has one, and answers that.
    pub(super) fn open_from(self, menu: ViewRef<'a, MenuView>) -> Option<ViewRef<'a, MenuView>> {
        self.after(menu).next().or_else(|| {
            let (items, row) = menu.read(|it| {
                Some((
                    it.items()[it.highlighted()?].submenu.clone()?,
                    it.item_area(menu.as_any(), it.highlighted()?),
                ))
            })?;
            let (submenu, parent) = (
                self.0.ui().view(MenuView::new(items)),
                MenuView::panel(menu.as_any()),
            );
            let size = MenuView::panel_size(submenu);
            let fits_right = parent.right + size.x <= self.0.display_box().right;
            let left = if fits_right {
                parent.right - OVERLAP.x
            } else {
                parent.left + OVERLAP.x - size.x
            };
            MenuView::place(
                submenu,
                self.0,
                Rect::from_extent((left, row.top - OVERLAP.y), size),
            );
            Some(submenu)
        })
    }

    /// The index of the highlighted item of `menu` among all the choices, unless it leads to a
    /// submenu.
    pub(super) fn choice_in(self, menu: ViewRef<'a, MenuView>) -> Option<usize> {
        menu.read(|it| {
            it.highlighted()
                .filter(|&item| it.items()[item].submenu.is_none())
        })?;
        let before = |it: &MenuView| {
            it.items()[..it.highlighted().unwrap_or(0)]
                .iter()
                .map(MenuItem::choices)
                .sum::<usize>()
        };
        Some(self.all().into_iter().map(|level| level.read(before)).sum())
    }
}
