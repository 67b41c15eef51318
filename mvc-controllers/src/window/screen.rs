use mvc_core::{Action, Control, Controller, Ui};

use crate::{BinaryChoice, PopUpMenu};

/// The controller of a desktop's background. Yellow or blue opens the *screen menu*, and red leaves
/// no window active.
#[derive(Clone, Copy, Debug, Default)]
pub struct ScreenController;

#[derive(Clone, Default)]
struct AddedItems(Vec<(String, Action<()>)>);

impl ScreenController {
    /// Adds an item to the screen menu of every project, or replaces the one with this label.
    pub fn add_menu_item(
        ui: &Ui,
        label: impl Into<String>,
        action: impl AsyncFn(Control<'_>) + 'static,
    ) {
        let (mut added, label) = (ui.global::<AddedItems>(), label.into());
        let action = Action::new(async move |(), cx: Control<'_>| action(cx).await);
        match added.0.iter_mut().find(|item| item.0 == label) {
            Some(item) => item.1 = action,
            None => added.0.push((label, action)),
        }
        ui.set_global(added);
    }

    /// Takes the added item with this label out of the screen menu.
    pub fn remove_menu_item(ui: &Ui, label: &str) {
        let mut added: AddedItems = ui.global();
        added.0.retain(|item| item.0 != label);
        ui.set_global(added);
    }
}

impl Controller for ScreenController {
    async fn red_button_activity(&self, cx: Control<'_>) {
        cx.ui()
            .screen()
            .into_iter()
            .for_each(|screen| screen.deactivate());
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        let (AddedItems(added), parent) = (
            cx.ui().global(),
            cx.ui().screen().and_then(|screen| screen.parent()),
        );
        let own = PopUpMenu::new(
            ["restore display"]
                .into_iter()
                .chain(parent.map(|_| "exit project")),
        )
        .line();
        let menu = added
            .iter()
            .fold(own, |menu, (label, _)| menu.item(label))
            .line()
            .item("quit");
        let first_added = 1 + usize::from(parent.is_some());
        match menu.start_up(cx).await {
            None => {}
            Some(0) => cx.ui().redisplay_all(),
            Some(index) if index < first_added => {
                parent.into_iter().for_each(|parent| parent.enter())
            }
            Some(index) => match added.get(index - first_added) {
                Some((_, action)) => action.run((), cx).await,
                None => quit_if_meant(cx).await,
            },
        }
    }

    async fn blue_button_activity(&self, cx: Control<'_>) {
        self.yellow_button_activity(cx).await;
    }
}

async fn quit_if_meant(cx: Control<'_>) {
    if BinaryChoice::new("Close every window and quit?")
        .answers("Quit", "Keep working")
        .start_up(cx)
        .await
    {
        cx.ui().quit();
    }
}
