//! Translating words, and whose language is used.

use std::io;

use smalltalk_mvc::tools::{FileError, write_atomically};

use crate::support::*;

fn with_pairs<const N: usize>(pairs: [(&str, &str); N]) -> Harness {
    Harness::open(|ui| Language::from_pairs(pairs).apply(ui))
}

#[test]
fn values_are_filled_in_once_and_in_the_translations_order() {
    let _app = with_pairs([("{from} to {to}", "{to} von {from}, {to}")]);
    let filled = tr_with("{from} to {to}", &[("from", &"{to}"), ("to", &"{from} {")]);
    assert_eq!(filled, "{from} { von {to}, {from} {");
    assert_eq!(tr_with("{{a}} {} {b} {", &[("a", &1)]), "{1} {} {b} {");
}

#[test]
fn a_translation_that_is_empty_or_has_other_placeholders_is_not_used() {
    let _app = with_pairs([
        ("Yes", ""),
        ("Hi {name}", "Hallo {nmae}"),
        ("Bye {name}", "Tschüss"),
    ]);
    assert_eq!(tr("Yes"), "Yes");
    assert_eq!(tr_with("Hi {name}", &[("name", &"Ada")]), "Hi Ada");
    assert_eq!(tr_with("Bye {name}", &[("name", &"Ada")]), "Bye Ada");
}

#[test]
fn a_closure_is_told_the_context_and_the_count() {
    let language = Language::from_fn(|phrase| {
        Some(format!(
            "{} {:?} {:?} {}",
            phrase.text, phrase.context, phrase.plural, phrase.count
        ))
    });
    let _app = Harness::open(|ui| language.apply(ui));
    assert_eq!(tr_in("key", "End"), r#"End Some("key") None 1"#);
    assert_eq!(tr_plural("ox", "oxen", 7, &[]), r#"ox None Some("oxen") 7"#);
}

#[test]
fn a_language_falls_back_on_another_and_then_on_english() {
    let own = Language::from_pairs([("Yes", "Jawohl"), ("{count} cows", "{count} Kühe")]);
    let _app = Harness::open(|ui| own.or(Language::from_po(GERMAN).unwrap()).apply(ui));
    assert_eq!(
        [tr("Yes"), tr("No"), tr("Maybe")],
        ["Jawohl", "Nein", "Maybe"]
    );
    assert_eq!(tr_plural("a cow", "{count} cows", 2, &[]), "2 Kühe");
    assert_eq!(tr_plural("a cow", "{count} cows", 1, &[]), "a cow");
}

#[test]
fn each_harness_on_a_thread_has_its_own_language_and_locale() {
    let mut german = speaking(GERMAN);
    locale("de").apply(&german);
    let mut english = Harness::new();
    assert_eq!(tr("No"), "No");
    assert_eq!(Locale::current(), Locale::default());

    for app in [&mut german, &mut english] {
        let ui = app.ui();
        ui.top_view(ui.model(()), "1").size(400, 300).open();
        app.with_control(async |cx| BinaryChoice::ask(cx, "?").await);
    }
    assert!(english.shows("No") && german.shows("Nein"));

    drop(english);
    german.settle();
    assert_eq!(tr("No"), "Nein");
    drop(german);
    assert_eq!(tr("No"), "No");
    assert_eq!(Locale::current(), Locale::default());
}

#[test]
fn on_thread_passes_the_language_on_and_other_threads_keep_english() {
    let mut app = speaking(GERMAN);
    let word = app.ui().model(String::new());
    app.ui()
        .fork(async move |ui| word.set(ui, on_thread(|| tr("No")).await));
    app.wait_until(|app| !word.get(app).is_empty());
    assert_eq!(word.get(&app), "Nein");
    assert_eq!(std::thread::spawn(|| tr("No")).join().unwrap(), "No");
}

#[test]
fn a_file_error_from_any_thread_is_in_the_language_of_the_one_that_shows_it() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("missing/notes.txt");
    let error = std::thread::spawn(|| write_atomically(path, "text"))
        .join()
        .unwrap()
        .unwrap_err();
    assert_eq!(error.to_string(), "its folder does not exist");
    let _app = speaking(GERMAN);
    assert_eq!(error.to_string(), "ihr Ordner existiert nicht");
}

#[test]
fn the_systems_error_keeps_its_own_words_unless_there_is_a_translation() {
    let folder = tempfile::tempdir().unwrap();
    let system_error = std::fs::read(folder.path().join("missing")).unwrap_err();
    let own_words = system_error.to_string();
    let error = FileError::from(system_error);
    assert_eq!(error.to_string(), own_words);

    let _app = speaking(GERMAN);
    assert_eq!(
        error.to_string(),
        "die Datei oder der Ordner existiert nicht"
    );
    let detailed = FileError::from(io::Error::new(io::ErrorKind::NotFound, "no such tape"));
    assert_eq!(detailed.to_string(), "no such tape");
}

#[test]
fn keys_have_their_names_in_the_language() {
    let key = Keystroke::new(Key::Delete, Modifiers::CONTROL).shifted();
    assert_eq!(key.to_string(), "Ctrl+Shift+Delete");
    let _app = speaking(GERMAN);
    assert_eq!(key.to_string(), "Strg+Umschalt+Entf");
}

#[test]
fn alt_opens_a_menu_by_the_first_letter_of_its_translated_title() {
    let mut app = with_pairs([("Edit", "Ändern"), ("select all", "alles auswählen")]);
    let ui = app.ui();
    let model = ui.model(());
    let bar = MenuBarView::on(model).menu(tr("Edit"), |()| {
        ActionMenu::new().edit_items([EditCommand::SelectAll])
    });
    ui.top_view(model, "1")
        .size(400, 300)
        .content(Column::new().with(bar))
        .open();
    app.settle()
        .key(Keystroke::new(Key::Char('ä'), Modifiers::ALT));
    assert!(app.shows("alles auswählen"));
    assert_eq!(EditCommand::SelectAll.label(), "select all");
}
