//! The controller of a desktop's background, and its menu.

use mvc_core::{Action, Control, Controller, Screen, Ui, tr};

use crate::{BinaryChoice, PopUpMenu};

/// The controller of a desktop's background. Yellow or blue opens the *screen menu*, and red leaves
/// no window active.
#[derive(Clone, Copy, Debug, Default)]
pub struct ScreenController;

/// The items that the program has added to the screen menu.
#[derive(Clone, Default)]
struct ScreenMenuItems(Vec<ScreenMenuItem>);

#[derive(Clone)]
struct ScreenMenuItem {
    label: String,
    action: Action<()>,
}

impl ScreenController {
    /// Adds an item to the screen menu of every project, or replaces the one with this label.
    pub fn add_menu_item(
        ui: &Ui,
        label: impl Into<String>,
        action: impl AsyncFn(Control<'_>) + 'static,
    ) {
        let label = label.into();
        let action = Action::new(async move |(), cx: Control<'_>| action(cx).await);
        let ScreenMenuItems(mut items) = ui.global();
        match items.iter_mut().find(|item| item.label == label) {
            Some(item) => item.action = action,
            None => items.push(ScreenMenuItem { label, action }),
        }
        ui.set_global(ScreenMenuItems(items));
    }

    /// Takes the added item with this label out of the screen menu.
    pub fn remove_menu_item(ui: &Ui, label: &str) {
        let ScreenMenuItems(mut items) = ui.global();
        items.retain(|item| item.label != label);
        ui.set_global(ScreenMenuItems(items));
    }
}

/// What an item of the screen menu does.
enum ScreenCommand<'ui> {
    RestoreDisplay,
    /// Leaves the project for this screen, which is its parent's.
    ExitTo(Screen<'ui>),
    Run(Action<()>),
    Quit,
}

/// Returns the screen menu, and what each of its items does.
fn screen_menu(ui: &Ui) -> (PopUpMenu, Vec<ScreenCommand<'_>>) {
    let mut menu = PopUpMenu::new([tr("restore display")]);
    let mut commands = vec![ScreenCommand::RestoreDisplay];
    if let Some(parent) = ui.screen().and_then(Screen::parent) {
        menu = menu.item(tr("exit project"));
        commands.push(ScreenCommand::ExitTo(parent));
    }

    menu = menu.line();
    let ScreenMenuItems(added) = ui.global();
    for item in added {
        menu = menu.item(item.label);
        commands.push(ScreenCommand::Run(item.action));
    }

    menu = menu.line().item(tr("quit"));
    commands.push(ScreenCommand::Quit);
    (menu.capitalized(), commands)
}

impl Controller for ScreenController {
    async fn red_button_activity(&self, cx: Control<'_>) {
        if let Some(screen) = cx.ui().screen() {
            screen.deactivate();
        }
    }

    async fn yellow_button_activity(&self, cx: Control<'_>) {
        let (menu, commands) = screen_menu(cx.ui());
        let Some(index) = menu.start_up(cx).await else {
            return;
        };
        match &commands[index] {
            ScreenCommand::RestoreDisplay => cx.ui().redisplay_all(),
            ScreenCommand::ExitTo(parent) => parent.enter(),
            ScreenCommand::Run(action) => action.run((), cx).await,
            ScreenCommand::Quit => quit_if_confirmed(cx).await,
        }
    }

    async fn blue_button_activity(&self, cx: Control<'_>) {
        self.yellow_button_activity(cx).await;
    }
}

async fn quit_if_confirmed(cx: Control<'_>) {
    let question = BinaryChoice::new(tr("Close every window and quit?"))
        .answers(tr("Quit"), tr("Keep working"));
    if question.start_up(cx).await {
        cx.ui().quit();
    }
}
