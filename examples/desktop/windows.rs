//! The desktop, what it adds to the screen menu, and its first windows.

use smalltalk_mvc::controllers::{KeyBindings, ScreenController};
use smalltalk_mvc::graphics::{Look, Pen};
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::stock::{Evaluator, PenView};
use smalltalk_mvc::tools::{FileList, Folder, Transcript, Workspace};

use super::evaluator::evaluate;

const DRAGON_STEPS: u32 = 1024;

/// Opens the desktop and its windows. With no theme, the look follows the system's.
pub fn open(ui: &Ui, theme: impl Into<Option<Theme>>) {
    if let Some(theme) = theme.into() {
        theme.apply(ui);
    }

    let evaluator = Evaluator::new(evaluate);
    Desktop::new().evaluator(evaluator.clone()).open(ui);
    ScreenController::add_menu_item(ui, "dragon", async |cx| {
        open_dragon(cx.ui());
    });
    ScreenController::add_menu_item(ui, "look", choose_look);
    KeyBindings::new()
        .typing(Keystroke::command('t'), "ifTrue: ")
        .install(ui);

    Transcript::of(ui).show_line("Any thread can write here.");
    Transcript::open(ui, evaluator.clone())
        .position(48, 56)
        .size(420, 160);
    FileList::on(Folder::of(ui), "*")
        .open(ui)
        .position(650, 56)
        .size(510, 400);
    open_dragon(ui).position(800, 420);
    Workspace::new()
        .contents(welcome(ui))
        .evaluator(evaluator)
        .open(ui)
        .position(96, 200)
        .size(540, 430);
}

/// Returns the text of the first workspace, which explains the mouse's buttons.
fn welcome(ui: &Ui) -> Text {
    let (yellow, blue) = if Look::is_classic(ui) {
        ("middle", "right")
    } else {
        ("right", "middle")
    };
    let about_yellow = format!(
        ", the {yellow} button, opens the menu of a pane. \
         On the background it opens the screen menu.\n"
    );
    let about_blue = format!(", the {blue} button, opens the menu of a window. Choose ");

    let plain = TextStyle::PLAIN;
    let bold = plain.bold();
    Text::new()
        .with("Model, View, Controller\n\n", bold.size(20))
        .with("Red", bold)
        .with(", the left button, selects.\n", plain)
        .with("Yellow", bold)
        .with(&about_yellow, plain)
        .with("Blue", bold)
        .with(&about_blue, plain)
        .with("inspect", plain.italic())
        .with(" there to see its model, view and controller.\n\n", plain)
        .with("Click in a line below, and choose ", plain)
        .with("print it", plain.italic())
        .with(" or ", plain)
        .with("do it", plain.italic())
        .with(":\n\n\t3 + 4 * 6\n\tTranscript show: 'Hello'\n", plain)
}

/// Draws the dragon curve. After each step it turns one way or the other, by the bit above the
/// lowest set bit of the step's number.
fn dragon_curve() -> Pen {
    let mut pen = Pen::new();
    for step in 1..=DRAGON_STEPS {
        let odd_part = step >> step.trailing_zeros();
        let degrees = if odd_part % 4 == 1 { 90 } else { -90 };
        pen.go(1).turn(degrees);
    }
    pen
}

fn open_dragon(ui: &Ui) -> TopView<'_> {
    let pen = dragon_curve();
    let window = pen.bounds().unwrap_or_default().expanded(3);
    let pen = ui.model(pen);

    let top = ui.top_view(pen, "Dragon").size(380, 290);
    let frame = Frame::FULL.spaced(Theme::of(ui).pane_gap);
    top.add_sub_view(PenView::on(pen), frame).set_window(window);
    top.open()
}

async fn choose_look(cx: Control<'_>) {
    let themes = [
        Theme::classic(),
        Theme::light(),
        Theme::dark(),
        Theme::high_contrast(),
    ];
    let menu = PopUpMenu::new(["classic", "light", "dark", "high contrast"]).capitalized();
    if let Some(index) = menu.start_up(cx).await {
        themes[index].apply(cx);
    }
}
