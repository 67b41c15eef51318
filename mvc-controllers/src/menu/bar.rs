use mvc_core::{
    AccessAction, AccessRequest, Control, Controller, Key, Keystroke, Modifiers, ViewId,
};
use mvc_views::{MenuBarView, MenuOutcome, MenuPlace};

/// The controller of a [`MenuBarView`].
#[derive(Debug)]
#[doc(hidden)]
pub struct MenuBarController {
    bar: ViewId<MenuBarView>,
}

impl MenuBarController {
    /// The controller for `bar`.
    pub fn new(bar: ViewId<MenuBarView>) -> Self {
        Self { bar }
    }

    /// Goes from menu to menu until one ends otherwise.
    async fn open(&self, cx: Control<'_>, mut title: usize, is_by_key: bool) {
        let bar = cx.ui().view(self.bar);
        while let Some(menu) = bar.read(|it| Some(it.menus().get(title)?.1.clone())) {
            let titles = bar.read(|it| it.title_areas(cx.view()));
            let mut place = MenuPlace::from(titles[title]);
            (place.bar_titles, place.highlight) = (titles, is_by_key.then_some(0));
            bar.change_quietly(|it| it.show_open(cx.view(), Some(title)));
            let MenuOutcome::Neighbour(next) = menu.open(cx, place).await else {
                break;
            };
            title = next;
        }
        bar.change_quietly(|it| it.show_open(cx.view(), None));
    }
}

impl Controller for MenuBarController {
    async fn red_button_activity(&self, cx: Control<'_>) {
        let titles = cx.ui().view(self.bar).read(|it| it.title_areas(cx.view()));
        if let Some(title) = titles
            .iter()
            .position(|area| area.contains(cx.sensor().cursor_point()))
        {
            self.open(cx, title, false).await;
        }
    }

    async fn shortcut_activity(&self, cx: Control<'_>, key: &Keystroke) -> bool {
        let menus = cx.ui().view(self.bar).read(|it| it.menus().to_vec());
        for (_, menu) in &menus {
            if menu.offer_key(cx, key).await {
                return true;
            }
        }
        let title = match (key.key, key.modifiers) {
            (Key::Function(10), Modifiers::NONE) => Some(0),
            (Key::Char(letter), Modifiers::ALT) => menus
                .iter()
                .position(|menu| menu.0.to_lowercase().starts_with(letter)),
            _ => None,
        };
        let Some(title) = title else { return false };
        self.open(cx, title, true).await;
        true
    }

    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        if let (Some(title), AccessAction::Press) = (request.item, request.action) {
            self.open(cx, title as usize, true).await;
        }
    }
}
