//! The controller of a menu bar.

use mvc_core::{
    AccessAction, AccessRequest, Control, Controller, Key, Keystroke, Modifiers, Point, ViewId,
    ViewRef,
};
use mvc_views::{MenuBarView, MenuOutcome, MenuPlace, MenuSource};

/// The controller of a [`MenuBarView`]. A press on a title opens its menu, as do F10 and Alt with
/// its first letter. It also offers the window's shortcuts to each menu.
#[derive(Debug)]
pub struct MenuBarController {
    bar: ViewId<MenuBarView>,
}

/// How the user opened a menu.
#[derive(Clone, Copy, Debug, PartialEq)]
enum OpenedBy {
    Pointer,
    /// The menu's first item is then highlighted.
    Keyboard,
}

impl MenuBarController {
    /// The controller for `bar`.
    pub fn new(bar: ViewId<MenuBarView>) -> Self {
        Self { bar }
    }

    /// Opens the menu at `index`, and then each neighbour that the user goes on to.
    async fn open(&self, cx: Control<'_>, mut index: usize, opened_by: OpenedBy) {
        while let Some((menu, place)) = self.light_title(cx, index, opened_by) {
            match menu.open(cx, place).await {
                MenuOutcome::Neighbour(next) => index = next,
                _ => break,
            }
        }
        self.put_out_title(cx);
    }

    /// As [`open`](Self::open), while `editor` holds the text of a cell. Going on to a menu that
    /// has nothing for the editor has that text accepted. If the first menu has nothing for it,
    /// this does nothing and returns false.
    async fn open_over_editor(&self, cx: Control<'_>, opening: BarOpening, editor: ViewId) -> bool {
        let mut index = opening.index;
        let mut has_opened = false;
        while let Some((menu, place)) = self.light_title(cx, index, opening.opened_by) {
            let outcome = menu.open_over_editor(cx, place, editor).await;
            has_opened |= outcome != MenuOutcome::Nothing;
            if let MenuOutcome::Neighbour(next) = outcome {
                index = next;
                continue;
            }
            if outcome == MenuOutcome::Nothing
                && has_opened
                && cx.accept_pending_input_of(&[cx.ui().view(editor)]).await
            {
                self.open(cx, index, opening.opened_by).await;
            }
            break;
        }
        self.put_out_title(cx);
        has_opened
    }

    /// Shows the title at `index` as open, and returns its menu and the place for that.
    fn light_title(
        &self,
        cx: Control<'_>,
        index: usize,
        opened_by: OpenedBy,
    ) -> Option<(MenuSource, MenuPlace)> {
        let view = cx.ui().view(self.bar);
        let menu = view.read(|bar| bar.menu(index))?;
        let mut place = view
            .read(|bar| bar.menu_place(cx.view(), index))
            .unwrap_or_default();
        if opened_by == OpenedBy::Keyboard {
            place.highlight = Some(0);
        }
        view.change_quietly(|bar| bar.show_open(cx.view(), Some(index)));
        Some((menu, place))
    }

    fn put_out_title(&self, cx: Control<'_>) {
        let view = cx.ui().view(self.bar);
        view.change_quietly(|bar| bar.show_open(cx.view(), None));
    }
}

/// A menu of a menu bar that the user has asked for from a cell's editor, which has all input.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BarOpening {
    bar: ViewId<MenuBarView>,
    index: usize,
    opened_by: OpenedBy,
}

impl BarOpening {
    /// Returns the menu whose title is at `point`, in the window of `view`.
    pub(crate) fn at(view: ViewRef<'_>, point: Point) -> Option<Self> {
        Self::find(view, OpenedBy::Pointer, |bar| {
            let index = bar.read(|titles| titles.title_at(bar.as_any(), point));
            index.filter(|_| bar.shown_box().contains(point))
        })
    }

    /// Returns the menu that `key` opens, in the window of `view`.
    pub(crate) fn for_key(view: ViewRef<'_>, key: &Keystroke) -> Option<Self> {
        Self::find(view, OpenedBy::Keyboard, |bar| {
            bar.read(|bar| menu_opened_by(bar, key))
        })
    }

    fn find(
        view: ViewRef<'_>,
        opened_by: OpenedBy,
        index_in: impl Fn(ViewRef<'_, MenuBarView>) -> Option<usize>,
    ) -> Option<Self> {
        let is_usable =
            |bar: ViewRef<'_>| bar.is_enabled() && bar.with_ancestors().all(ViewRef::is_visible);
        let views = view.top_view().with_all_sub_views();
        let mut bars = views.filter_map(ViewRef::of_type::<MenuBarView>);
        bars.find_map(|bar| {
            let index = index_in(bar).filter(|_| is_usable(bar.as_any()))?;
            Some(Self {
                bar: bar.id(),
                index,
                opened_by,
            })
        })
    }

    /// Opens the menu if it has any items for `editor`, and returns whether it did.
    pub(crate) async fn open_over(self, cx: Control<'_>, editor: ViewId) -> bool {
        let open = async |bar: &MenuBarController, cx: Control<'_>| {
            bar.open_over_editor(cx, self, editor).await
        };
        let bar = cx.controller_of(cx.ui().view(self.bar));
        // A menu that panics, or whose item removes the bar, has opened too.
        bar.is::<MenuBarController>() && bar.perform(open).await != Some(false)
    }
}

/// Returns the index of the menu that `key` opens.
fn menu_opened_by(bar: &MenuBarView, key: &Keystroke) -> Option<usize> {
    match (key.key, key.modifiers) {
        (Key::Function(10), Modifiers::NONE) => Some(0),
        (Key::Char(letter), Modifiers::ALT) => bar
            .titles()
            .position(|title| title.to_lowercase().starts_with(letter)),
        _ => None,
    }
}

impl Controller for MenuBarController {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let pointer = cx.sensor().cursor_point();
        let view = cx.ui().view(self.bar);
        if let Some(index) = view.read(|bar| bar.title_at(cx.view(), pointer)) {
            self.open(cx, index, OpenedBy::Pointer).await;
        }
    }

    async fn shortcut_activity(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        let view = cx.ui().view(self.bar);
        for index in 0..view.read(|bar| bar.titles().len()) {
            if let Some(menu) = view.read(|bar| bar.menu(index))
                && menu.offer_key(cx, key).await
            {
                return true;
            }
        }

        let Some(index) = view.read(|bar| menu_opened_by(bar, key)) else {
            return false;
        };
        self.open(cx, index, OpenedBy::Keyboard).await;
        true
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        if let (Some(index), AccessAction::Press) = (request.item, request.action) {
            self.open(cx, index as usize, OpenedBy::Keyboard).await;
        }
    }
}
