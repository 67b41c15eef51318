//! A menu and the submenus that are open from it.

use mvc_core::{Point, Rect, ViewRef};
use mvc_views::{MenuItem, MenuView};

/// How far a submenu lies over its menu, and how far above its item it starts. Its first item is
/// then level with the one that it is from.
const OVERLAP: Point = Point::new(3.0, 5.0);

/// One menu or submenu.
pub(super) type Level<'a> = ViewRef<'a, MenuView>;

/// The levels that are open, outermost first.
#[derive(Clone, Copy)]
pub(super) struct Levels<'a> {
    /// The pop-up whose subviews they are.
    layer: ViewRef<'a>,
}

impl<'a> Levels<'a> {
    pub(super) fn of(layer: ViewRef<'a>) -> Self {
        Self { layer }
    }

    fn all(self) -> impl DoubleEndedIterator<Item = Level<'a>> {
        self.layer.sub_views().filter_map(ViewRef::of_type)
    }

    pub(super) fn innermost(self) -> Option<Level<'a>> {
        self.all().next_back()
    }

    /// Returns the topmost level at `point`.
    pub(super) fn at(self, point: Point) -> Option<Level<'a>> {
        self.all()
            .rfind(|&level| MenuView::panel(level).contains(point))
    }

    /// Returns the level that keys go to: the innermost with a highlighted item, or else the first.
    pub(super) fn with_keyboard(self) -> Option<Level<'a>> {
        self.all()
            .rfind(|level| level.read(MenuView::highlighted).is_some())
            .or_else(|| self.all().next())
    }

    /// Returns the level that `level` was opened from.
    pub(super) fn parent_of(self, level: Level<'a>) -> Option<Level<'a>> {
        self.all().take_while(|&other| other != level).last()
    }

    /// Returns the level that is open from `level`.
    pub(super) fn submenu_of(self, level: Level<'a>) -> Option<Level<'a>> {
        self.after(level).next()
    }

    fn after(self, level: Level<'a>) -> impl Iterator<Item = Level<'a>> {
        self.all().skip_while(move |&other| other != level).skip(1)
    }

    /// Closes all that is open from `level`.
    pub(super) fn close_after(self, level: Level<'a>) {
        let submenus: Vec<_> = self.after(level).collect();
        for submenu in submenus {
            submenu.release();
        }
    }

    /// Highlights `item` of `level`, and closes what was open from another item.
    pub(super) fn highlight(self, level: Level<'a>, item: Option<usize>) {
        if level.read(MenuView::highlighted) != item {
            self.close_after(level);
            level.perform(|menu, view| menu.highlight(view, item));
        }
        level.take_keyboard();
    }

    /// Returns the submenu of the highlighted item of `level`, if it has one. It is opened if need
    /// be: at the right, or if there is no room there, at the left.
    pub(super) fn open_from(self, level: Level<'a>) -> Option<Level<'a>> {
        if let Some(submenu) = self.submenu_of(level) {
            return Some(submenu);
        }
        let item = level.read(MenuView::highlighted)?;
        let items = level.read(|menu| menu.items()[item].submenu.clone())?;
        let item_area = level.read(|menu| menu.item_area(level.as_any(), item))?;

        let submenu = self.layer.ui().view(MenuView::new(items));
        let size = submenu.read(|menu| menu.panel_size(submenu.as_any()));
        let parent = MenuView::panel(level);
        let fits_right = parent.right + size.x <= self.layer.display_box().right;
        let left = if fits_right {
            parent.right - OVERLAP.x
        } else {
            parent.left + OVERLAP.x - size.x
        };
        let panel = Rect::from_extent((left, item_area.top - OVERLAP.y), size);
        MenuView::place(submenu, self.layer, panel);
        Some(submenu)
    }

    /// Returns the index of the highlighted item of `level` among the choices of all levels, unless
    /// it leads to a submenu.
    pub(super) fn choice_in(self, level: Level<'a>) -> Option<usize> {
        let item = level.read(MenuView::highlighted)?;
        if level.read(|menu| menu.items()[item].submenu.is_some()) {
            return None;
        }
        Some(
            self.all()
                .map(|level| level.read(choices_above_highlight))
                .sum(),
        )
    }
}

fn choices_above_highlight(menu: &MenuView) -> usize {
    let items_above = &menu.items()[..menu.highlighted().unwrap_or(0)];
    items_above.iter().map(choice_count).sum()
}

/// Returns how many choices `item` stands for: one, or all those of its submenu.
pub(super) fn choice_count(item: &MenuItem) -> usize {
    match &item.submenu {
        Some(items) => items.iter().map(choice_count).sum(),
        None => 1,
    }
}
