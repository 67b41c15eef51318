//! The desktop, what it adds to the screen menu, and its first windows.

use smalltalk_mvc::controllers::{KeyBindings, ScreenController};
use smalltalk_mvc::graphics::{Look, Pen};
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::stock::{Evaluator, PenView};
use smalltalk_mvc::tools::Transcript;
use smalltalk_mvc::tools::{FileList, Folder, Workspace};

use super::evaluator::evaluate;

/// Opens it all. With no theme it follows the system.
pub fn open(ui: &Ui, theme: impl Into<Option<Theme>>) {
    theme.into().inspect(|theme| theme.apply(ui));
    let evaluator = Evaluator::new(evaluate);
    Desktop::new().evaluator(evaluator.clone()).open(ui);
    ScreenController::add_menu_item(ui, "dragon", async |cx| _ = open_dragon(cx.ui()));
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

fn welcome(ui: &Ui) -> Text {
    let (yellow, blue) = if Look::is_classic(ui) {
        ("middle", "right")
    } else {
        ("right", "middle")
    };
    let (plain, bold) = (TextStyle::PLAIN, TextStyle::PLAIN.bold());
    Text::new()
        .with("Model, View, Controller\n\n", bold.size(20))
        .with("Red", bold)
        .with(", the left button, selects.\n", plain)
        .with("Yellow", bold)
        .with(
            &format!(", the {yellow} button, opens the menu of a pane. On the background it opens the screen menu.\n"),
            plain,
        )
        .with("Blue", bold)
        .with(&format!(", the {blue} button, opens the menu of a window. Choose "), plain)
        .with("inspect", plain.italic())
        .with(" there to see its model, view and controller.\n\nClick in a line below, and choose ", plain)
        .with("print it", plain.italic())
        .with(" or ", plain)
        .with("do it", plain.italic())
        .with(":\n\n\t3 + 4 * 6\n\tTranscript show: 'Hello'\n", plain)
}

fn open_dragon(ui: &Ui) -> TopView<'_> {
    let mut pen = Pen::new();
    for step in 1..=1024_u32 {
        pen.go(1).turn(if step >> step.trailing_zeros() & 2 == 0 {
            90
        } else {
            -90
        });
    }
    let (window, pen) = (pen.bounds().unwrap_or_default().expanded(3), ui.model(pen));
    let top = ui.top_view(pen, "Dragon").size(380, 290);
    top.add_sub_view(PenView::on(pen), Frame::FULL.spaced(Theme::of(ui).pane_gap))
        .set_window(window);
    top.open()
}

async fn choose_look(cx: Control<'_>) {
    let looks = [Theme::classic(), Theme::light(), Theme::dark()];
    if let Some(index) = PopUpMenu::new(["classic", "light", "dark"])
        .start_up(cx)
        .await
    {
        looks[index].apply(cx);
    }
}
