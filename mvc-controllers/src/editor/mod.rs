//! The controller of text panes.

mod blink;
mod commands;
mod keys;
mod pointing;

use mvc_core::{Control, Controller, Keystroke, Point, ViewId, ViewRef, Wheel, defaults};
use mvc_views::TextView;

use self::blink::Blinker;
use self::commands::EditCommand;
use crate::menu::asks_for_menu;
use crate::{ActionMenu, BinaryChoice, ScrollController};

/// The controller of a [`TextView`]: it selects, types, deletes, scrolls, accepts and cancels, and
/// vetoes a change that would lose edits.
pub struct ParagraphEditor {
    pane: Pane,
    scroller: ScrollController<TextView>,
    blinker: Blinker,
}

/// The text view that is being edited.
#[derive(Clone, Copy)]
struct Pane(ViewId<TextView>);

impl Pane {
    fn with<R>(self, cx: Control<'_>, use_text: impl FnOnce(&mut TextView, ViewRef<'_>) -> R) -> R {
        let view = cx.ui().view(self.0);
        view.change_quietly(|text| use_text(text, view.as_any()))
    }
}

impl ParagraphEditor {
    /// The editor for `text`.
    pub fn new(text: ViewId<TextView>) -> Self {
        Self { pane: Pane(text), scroller: ScrollController::new(text), blinker: Blinker::default() }
    }

    /// The editor's own menu: undo, redo, copy, cut, paste, accept and cancel. Add items to it for
    /// a pane's [`menu`](mvc_views::TextBuilder::menu).
    pub fn menu<M: 'static>() -> ActionMenu<M> {
        let add = |menu: ActionMenu<M>, &command: &EditCommand| {
            menu.command(command.label(), async move |_, cx| {
                if let Some(text) = cx.view().of_type() {
                    command.run(cx, Pane(text.id())).await;
                }
            })
        };
        EditCommand::MENU.iter().fold(ActionMenu::new(), |menu, group| group.iter().fold(menu.line(), add))
    }

    async fn offer_menu(&self, cx: Control<'_>, at: Point) {
        match self.pane.with(cx, |text, _| text.menu()) {
            Some(menu) => menu.run(at, cx).await,
            None => EditCommand::offer_menu(cx, self.pane, at).await,
        }
    }
}

async fn may_discard(cx: Control<'_>) -> bool {
    let question = BinaryChoice::new("This text has edits that are not accepted.\nDiscard them?");
    question.answers("Discard", "Keep editing").start_up(cx).await
}

impl Controller for ParagraphEditor {
    fn wants_keyboard(&self) -> bool {
        true
    }

    async fn red_button_activity(&self, cx: Control<'_>) {
        if !self.scroller.track_scroll_bar(cx).await {
            pointing::select(cx, self.pane, &self.scroller).await;
            self.blinker.restart(cx.ui(), self.pane.0);
        }
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        self.offer_menu(cx, cx.sensor().cursor_point()).await;
    }

    async fn wheel_activity(&self, cx: Control<'_>, wheel: Wheel) {
        self.scroller.wheel_activity(cx, wheel).await;
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        if let Some(command) = EditCommand::for_key(&key) {
            command.run(cx, self.pane).await;
        } else if asks_for_menu(&key) {
            let caret = self.pane.with(cx, |text, view| text.caret_area(view));
            self.offer_menu(cx, caret.map_or(cx.view().display_box().origin(), |caret| caret.corner())).await;
        } else if !self.pane.with(cx, |text, view| keys::apply(text, view, &key)) {
            return defaults::key_activity(cx, key).await;
        }
        self.blinker.restart(cx.ui(), self.pane.0);
    }

    async fn update_request(&self, cx: Control<'_>) -> bool {
        let is_dirty = self.pane.with(cx, |text, _| text.is_dirty());
        let agrees = !is_dirty || may_discard(cx).await;
        if agrees {
            self.pane.with(cx, TextView::let_go);
        } else {
            cx.view().take_keyboard();
        }
        agrees
    }
}
