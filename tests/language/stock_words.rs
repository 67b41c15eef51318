//! No stock part shows a word that has not been translated.
//!
//! The language here turns each Latin letter into a Cyrillic one, and the tests' own data is all
//! digits. So any Latin word that shows has gone round the translation.

use std::time::Duration;

use smalltalk_mvc::Fault;
use smalltalk_mvc::commands::{Command, CommandMenu};
use smalltalk_mvc::documents::DocumentKind;
use smalltalk_mvc::graphics::Form;
use smalltalk_mvc::input::MouseButton::{Blue, Yellow};
use smalltalk_mvc::tools::*;

use crate::support::*;

/// Returns `english` in Cyrillic letters, apart from its placeholders.
fn marked(english: &str) -> String {
    let mut is_in_placeholder = false;
    let mark = |letter: char| {
        is_in_placeholder = letter == '{' || is_in_placeholder && letter != '}';
        match letter {
            _ if is_in_placeholder => letter,
            'a'..='z' => char::from_u32(letter as u32 - 'a' as u32 + 'а' as u32).unwrap(),
            'A'..='Z' => char::from_u32(letter as u32 - 'A' as u32 + 'А' as u32).unwrap(),
            _ => letter,
        }
    };
    english.chars().map(mark).collect()
}

fn open_marked(open: impl FnOnce(&Ui)) -> Harness {
    Harness::open(|ui| {
        Language::from_fn(|phrase| Some(marked(phrase.english()))).apply(ui);
        open(ui);
    })
}

fn window<V: IntoView>(content: impl FnOnce(&Ui) -> V) -> Harness {
    open_marked(|ui| {
        let content = content(ui);
        ui.top_view(ui.model(0), "0")
            .size(800, 600)
            .content(content)
            .open();
    })
}

/// Returns all that is drawn, is told to a screen reader, or is a window's title.
fn all_texts(app: &Harness) -> Vec<String> {
    let mut texts = [app.texts(), app.window_labels()].concat();
    for part in app.description().with_all_parts() {
        texts.extend([&part.name, &part.value, &part.help].map(String::clone));
    }
    texts
}

/// Returns the words in Latin letters. A single letter is not one, but a key in a shortcut.
fn latin_words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_ascii_alphabetic())
        .filter(|word| word.len() > 1)
}

/// Checks that the translation of `english` shows, and that the only Latin words are in `data`.
#[track_caller]
fn assert_translated_but(app: &Harness, english: &str, data: &[&str]) {
    let texts = all_texts(app);
    let translation = marked(english);
    assert!(
        texts.iter().any(|text| text.contains(&translation)),
        "no {english:?} in {texts:?}"
    );

    let unmarked: Vec<&str> = texts
        .iter()
        .flat_map(|text| latin_words(text))
        .filter(|word| !data.contains(word))
        .collect();
    assert!(unmarked.is_empty(), "not translated: {unmarked:?}");
}

#[track_caller]
fn assert_translated(app: &Harness, english: &str) {
    assert_translated_but(app, english, &[]);
}

fn choose(app: &mut Harness, english: &str) {
    app.click(marked(english).as_str());
}

#[test]
fn prompts() {
    let mut app = window(|_| PlainView);
    app.with_control(async |cx| Notice::show(cx, "1").await);
    assert_translated(&app, "OK");
    app.key(Key::Escape)
        .with_control(async |cx| BinaryChoice::ask(cx, "1").await);
    assert_translated(&app, "Yes");
    app.key(Key::Escape)
        .with_control(async |cx| FillInTheBlank::request(cx, "1").await);
    assert_translated(&app, "Cancel");
    app.key(Key::Escape)
        .with_control(async |cx| Dialog::new("1").start_up(cx, PlainView).await);
    assert_translated(&app, "Cancel");
}

#[test]
fn a_workspace_with_its_menus_and_questions() {
    let mut app = open_marked(|ui| {
        Workspace::new().open(ui).size(600, 600);
    });
    app.click((50, 50))
        .type_text("12")
        .click_with(Yellow, (50, 50));
    assert_translated(&app, "align");
    choose(&mut app, "find");
    assert_translated(&app, "Find");
    app.key(Key::Escape).click_with(Blue, (50, 50));
    assert_translated(&app, "inspect");
    app.key(Key::Escape).close_window();
    assert_translated(&app, "Keep editing");
}

#[test]
fn a_form_with_a_refused_number() {
    let mut app = window(|ui| Splitter::rows(FieldView::on(ui.model(7_u8)), PlainView));
    assert_translated(&app, "Divider");
    app.click("7").type_text("777");
    assert_translated(&app, "This number is too large.");
}

#[test]
fn a_table_and_its_editor() {
    let mut app = window(|ui| {
        TableView::on(ui.model(vec![7_u8]), Vec::len)
            .column("1", |numbers, row| numbers[row])
            .parsing(|numbers, row, number| numbers[row] = number)
            .check_column("2", |_, _| true)
    });
    app.click("7").key(Key::Function(2));
    assert_translated(&app, "Yes");
    app.type_text("?\n");
    assert_translated(&app, "whole number");
}

#[test]
fn the_desktop_and_each_tool_in_its_menu() {
    let open_desktop = || {
        let mut app = open_marked(|ui| Desktop::new().label("0").open(ui));
        app.click_with(Yellow, (4, 4));
        app
    };
    assert_translated(&open_desktop(), "restore display");
    for (item, shown) in [
        ("project", "Project"),
        ("workspace", "Workspace"),
        ("system transcript", "System Transcript"),
        ("bit editor", "Bit Editor"),
        ("form editor", "x grid"),
        ("quit", "Keep working"),
    ] {
        let mut app = open_desktop();
        choose(&mut app, item);
        assert_translated(&app, shown);
    }

    let mut app = open_desktop();
    choose(&mut app, "workspace");
    app.click_with(Blue, marked("Workspace").as_str());
    assert_translated(&app, "collapse");
}

#[test]
fn a_form_editor_that_cannot_read_a_file() {
    let mut app = open_marked(|ui| {
        FormEditor::open(ui, ui.model(Form::filled(300, 300, Color::WHITE)));
    });
    app.click_with(Yellow, (50, 50));
    assert_translated(&app, "write PNG");
    choose(&mut app, "read PNG");
    assert_translated(&app, "Read which");
    app.type_text("404\n");
    assert_translated(&app, "no such file");
}

#[test]
fn the_file_list() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("1"), "5\n6\r\n").unwrap();
    std::fs::write(folder.path().join("2"), [0, 0, 0, 1, 0]).unwrap();
    let mut app = open_marked(|ui| {
        FileList::on(Folder::new(folder.path()), "*").open(ui);
    });
    assert_translated(&app, "2 names");
    app.click("1").click_with(Yellow, "5");
    assert_translated_but(&app, "mixed line ends", &["UTF"]);
    app.key(Key::Escape).click("2").click_with(Yellow, "2");
    assert_translated(&app, "binary file");
    choose(&mut app, "rename");
    assert_translated(&app, "Rename");
    app.type_text("1\n");
    assert_translated(&app, "already");
}

#[test]
fn the_file_dialog() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("1.7"), "").unwrap();
    std::fs::create_dir(folder.path().join("2")).unwrap();
    let path = folder.path().display().to_string();
    let path_words: Vec<&str> = latin_words(&path).collect();

    let mut app = window(|_| PlainView);
    Folder::new(folder.path()).install(&app);
    app.with_control(async |cx| FileDialog::new().filter("7", ["7"]).save(cx).await);
    app.wait_until(|app| app.shows("1.7"));
    assert_translated_but(&app, "Hidden files", &path_words);
    choose(&mut app, "New folder");
    assert_translated_but(&app, "A name for", &path_words);
    app.type_text("2\n");
    assert_translated_but(&app, "Cannot make", &path_words);
}

#[test]
fn the_stock_commands_in_a_menu_and_in_the_palette() {
    let mut app = window(|ui| {
        let menu = CommandMenu::edit()
            .with(&Command::close())
            .with(&Command::quit())
            .with(&Command::palette());
        Column::new()
            .with(MenuBarView::new().commands("1", menu))
            .with(FieldView::on(ui.model(7)))
    });
    app.click("7").type_text("7").click("1");
    assert_translated(&app, "Select All");
    choose(&mut app, "Find Command…");
    assert_translated(&app, "Search commands");
    app.type_text("404");
    assert_translated(&app, "No matching commands");
}

#[test]
fn a_document_with_its_menu_its_questions_and_its_recovery() {
    let home = tempfile::tempdir().unwrap();
    let read = |text: &str| text.parse::<u8>().or(Err("9"));
    let kind = DocumentKind::text("1", "7", read, u8::to_string).window(|top, document| {
        let bar = MenuBarView::new().commands("2", document.file_menu());
        let field = FieldView::on(document.value());
        top.size(800, 600)
            .content(Column::new().with(bar).with(field));
    });
    let start = |names: &[&str]| {
        open_marked(|ui| {
            UserFolders::within(home.path()).install(ui);
            kind.start_with(ui, names.iter().map(|name| home.path().join(name)));
        })
    };

    std::fs::write(home.path().join("3.7"), "?").unwrap();
    assert_translated(&start(&["3.7"]), "Cannot open");

    let mut app = start(&[]);
    app.click("0").type_text("5").click("2");
    assert_translated(&app, "Open Recent");
    app.key(Key::Escape).advance(Duration::from_secs(5));
    app.wait_until(|app| app.ui().census().tasks == 0)
        .close_window();
    assert_translated(&app, "Save the changes");

    // To drop a harness is to crash.
    drop(app);
    assert_translated(&start(&[]), "Recover the untitled");
}

#[test]
fn a_notifier() {
    let mut app = open_marked(|ui| {
        NotifierView::open(ui, Fault::new("1", "2"));
    });
    app.click_with(Yellow, "2");
    assert_translated(&app, "proceed");
}

#[test]
fn an_inspector() {
    let mut app = open_marked(|ui| {
        Inspector::open(ui, ui.model(7_u8));
    });
    app.click_with(Yellow, "self");
    assert_translated_but(&app, "inspect", &["self", "dependents"]);
}

#[cfg(feature = "tracer")]
#[test]
fn the_tracer() {
    let mut app = window(|_| PlainView);
    Tracer::open(app.ui());
    app.settle().switch_to(&marked("MVC Tracer"));
    choose(&mut app, "Pause");
    let types = [
        "PlainView",
        "BaseController",
        "StandardSystemView",
        "StandardSystemController",
    ];
    assert_translated_but(&app, "Paused at", &types);
}
