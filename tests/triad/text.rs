//! The text pane: editing, accepting, the veto, scrolling and repainting.

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::stock::{Syntax, TextBuilder};
use smalltalk_mvc::testing::Harness;

use crate::support::*;

/// A window with one text pane, which has the keyboard.
struct Editor {
    app: Harness,
    model: Model<String>,
    pane: ViewId<TextView>,
}

impl Editor {
    fn on(text: &str) -> Self {
        Self::built(text, |model| TextView::on(model).text(String::clone, store))
    }

    fn built(text: &str, build: impl FnOnce(Model<String>) -> TextBuilder<String>) -> Self {
        let mut app = window();
        let model = app.ui().model(text.to_owned());
        let pane = add(&mut app, build(model), Frame::FULL);
        app.ui().view(pane).take_keyboard();
        app.settle();
        Self { app, model, pane }
    }

    fn text(&self) -> String {
        self.app
            .ui()
            .view(self.pane)
            .read(|pane| pane.paragraph().to_string())
    }

    fn selected(&self) -> String {
        self.app.ui().view(self.pane).read(TextView::selected_text)
    }
}

fn store(model: &mut String, text: &str) {
    *model = text.into();
}

fn with(modifiers: Modifiers, key: Key) -> Keystroke {
    Keystroke::new(key, modifiers)
}

fn numbered_lines(count: usize) -> String {
    (0..count)
        .map(|n| format!("line {n}"))
        .collect::<Vec<_>>()
        .join("\n")
}

#[test]
fn edits_reach_the_model_on_accept_and_go_on_cancel() {
    let mut editor = Editor::on("ab");
    editor
        .app
        .key(Key::Right)
        .type_text("xé\ny")
        .key(Key::Backspace)
        .key(Key::Delete);
    assert_eq!(editor.text(), "axé\n");
    assert_eq!(editor.model.get(&editor.app), "ab");

    editor.app.key(Keystroke::command('s'));
    assert_eq!(editor.model.get(&editor.app), "axé\n");

    editor
        .app
        .type_text("more")
        .click_with(MouseButton::Yellow, editor.pane)
        .click("cancel");
    assert_eq!(editor.text(), "axé\n");

    editor.app.key(Keystroke::command('z'));
    assert_eq!(editor.text(), "axé\nmore");
}

#[test]
fn the_mouse_selects_by_characters_words_and_lines() {
    let mut editor = Editor::on("one two three\nfour");
    let first = editor.app.find("one two three").unwrap();
    let second = editor.app.find("four").unwrap();
    editor.app.multi_click(2, first.center());
    assert_eq!(editor.selected(), "two");

    editor.app.multi_click(3, first.center());
    assert_eq!(editor.selected(), "one two three\n");

    editor
        .app
        .drag((300, second.center().y), (300, first.center().y));
    assert_eq!(editor.selected(), "\nfour");

    editor
        .app
        .hold(Modifiers::SHIFT)
        .click((1, 1))
        .type_text("x");
    assert_eq!(editor.text(), "x");
}

#[test]
fn the_caret_keeps_its_column_across_a_short_line() {
    let mut editor = Editor::built("abcdef\nx\nabcdef", |model| {
        CodeView::on(model).text(String::clone, store)
    });
    editor
        .app
        .key(Key::End)
        .key(Key::Left)
        .key(Key::Down)
        .key(Key::Down)
        .key(with(Modifiers::SHIFT, Key::Home));
    assert_eq!(editor.selected(), "abcde");
}

#[test]
fn a_long_line_wraps_and_the_caret_moves_by_rows() {
    let mut editor = Editor::on(&"word ".repeat(30));
    assert!(editor.app.find(&editor.text()).unwrap().height() >= 3.0 * 18.0);

    editor.app.key(with(Modifiers::SHIFT, Key::Down));
    let row = editor.selected();
    assert!(row.len() > 20, "{row:?}");
    assert!(row.len() < 60, "{row:?}");
    assert!(row.ends_with("word "), "{row:?}");
}

#[test]
fn cut_paste_undo_and_redo() {
    let mut editor = Editor::on("ab");
    for letter in "axvv".chars() {
        editor.app.key(Keystroke::command(letter));
    }
    editor.app.type_text("run");
    for (letter, expected) in [
        ('z', "abab"),
        ('z', "ab"),
        ('z', ""),
        ('z', "ab"),
        ('z', "ab"),
        ('y', ""),
    ] {
        editor.app.key(Keystroke::command(letter));
        assert_eq!(editor.text(), expected);
    }
}

#[test]
fn code_keeps_its_indentation_and_its_kind_of_line_break() {
    let mut editor = Editor::built("\t a\r\nb", |model| {
        CodeView::on(model).text(String::clone, store)
    });
    editor.app.key(Key::End).type_text("\n\tc").key(Key::Delete);
    assert_eq!(editor.text(), "\t a\r\n\t \tcb");
}

#[test]
fn a_dirty_pane_vetoes_a_change_until_the_user_discards() {
    let mut editor = Editor::on("old");
    let model = editor.model;
    let granted = editor.app.ui().model(Vec::new());
    let request = move |app: &mut Harness| {
        app.with_control(async move |cx| {
            let answer = model.change_request(cx).await;
            granted.change(cx, |all| all.push(answer));
        });
    };
    request(&mut editor.app);
    editor.app.type_text("new ");
    request(&mut editor.app);
    editor.app.click("Keep editing");
    assert_eq!(editor.text(), "new old");

    request(&mut editor.app);
    editor.app.click("Discard");
    assert_eq!(editor.text(), "old");
    assert_eq!(granted.get(&editor.app), [true, false, true]);
}

#[test]
fn closing_asks_a_dirty_pane_even_on_another_model() {
    let mut editor = Editor::on("");
    editor
        .app
        .key('x')
        .close_window()
        .close_window()
        .key(Key::Escape);
    assert_eq!(editor.app.window_labels(), ["test"]);

    editor.app.close_window().click("Discard");
    assert!(editor.app.window_labels().is_empty());
}

#[test]
fn edits_survive_a_change_that_did_not_ask_and_accepting_them_warns() {
    let mut editor = Editor::on("one");
    editor.model.set(&editor.app, "two".into());
    editor.app.type_text("my ");
    editor.model.set(&editor.app, "three".into());
    assert_eq!(editor.text(), "my two");

    editor
        .app
        .key(Keystroke::command('s'))
        .click("Keep editing");
    assert_eq!(editor.model.get(&editor.app), "three");

    editor.app.key(Keystroke::command('s')).click("Replace");
    assert_eq!(editor.model.get(&editor.app), "my two");
}

#[test]
fn a_refused_accept_shows_why_and_keeps_the_edits() {
    let mut editor = Editor::built("", |model| {
        TextView::on(model).text(String::clone, |_, _| Err::<(), _>("Disk full."))
    });
    editor.app.type_text("work").key(Keystroke::command('s'));
    assert!(editor.app.shows("Disk full."));

    editor.app.key(Key::Enter);
    assert!(editor.app.ui().view(editor.pane).read(TextView::is_dirty));
    assert_eq!(editor.text(), "work");
}

#[test]
fn the_pane_shows_what_the_model_made_of_the_text_even_by_way_of_a_dependent() {
    let mut editor = Editor::built("", |model| {
        TextView::on(model)
            .text(String::clone, store)
            .accept_each_edit()
    });
    let model = editor.model;
    model.on_change(&editor.app, move |ui, _| {
        if model.read(ui, |text| text.contains(char::is_lowercase)) {
            model.change(ui, |text| text.make_ascii_uppercase());
        }
    });
    editor.app.type_text("abc");
    assert_eq!(editor.text(), "ABC");
    assert_eq!(model.get(&editor.app), "ABC");
}

#[test]
fn a_read_only_text_can_be_selected_but_not_changed() {
    let mut editor = Editor::built("fixed", |model| {
        TextView::on(model).read_only_text(String::clone)
    });
    editor
        .app
        .key(Keystroke::command('a'))
        .key(Keystroke::command('x'))
        .key('y')
        .key(Key::Backspace);
    assert_eq!(editor.selected(), "fixed");

    editor.app.key(Key::Menu);
    assert!(!editor.app.shows("paste"));
    assert!(editor.app.shows("copy"));
}

#[test]
fn a_long_text_scrolls_and_typing_brings_the_caret_back() {
    let mut editor = Editor::on(&numbered_lines(100_000));
    editor.app.move_to(editor.pane).wheel(2);
    assert_eq!(editor.app.texts()[0], "line 6");

    editor.app.drag((394, 10), (394, 999));
    assert_eq!(editor.app.texts().last().unwrap(), "line 99999");

    editor.app.key('>');
    assert_eq!(editor.app.texts()[0], ">line 0");

    editor.app.key(with(Modifiers::COMMAND, Key::End));
    assert!(editor.app.shows("line 99999"));
}

#[test]
fn dragging_below_the_pane_scrolls_and_selects_to_the_end() {
    let mut editor = Editor::on(&numbered_lines(60));
    editor
        .app
        .move_to((2, 8))
        .press(MouseButton::Red)
        .move_to((300, 330))
        .advance(SECOND * 3)
        .release(MouseButton::Red);
    assert_eq!(editor.selected(), numbered_lines(60));
}

#[test]
fn a_key_repaints_one_line() {
    let mut editor = Editor::on(&numbered_lines(60));
    editor.app.key('a').take_repainted_pixels();
    editor.app.key('b');
    assert!(editor.app.take_repainted_pixels() <= 400 * 18);
}

#[test]
fn the_caret_blinks_for_a_few_seconds_and_then_the_program_is_idle() {
    let mut editor = Editor::on("");
    let lit = editor.app.key('a').screenshot();
    editor.app.advance(SECOND * 3 / 4);
    assert_ne!(editor.app.screenshot(), lit);

    editor.app.advance(SECOND * 3);
    assert_eq!(editor.app.next_wake_up(), None);
    assert_eq!(editor.app.screenshot(), lit);
}

#[test]
fn syntax_is_coloured_and_ranges_that_make_no_sense_are_harmless() {
    let spans = |_: &String, _: &str| {
        vec![
            (900..999, Syntax::Call),
            (0..3, Syntax::Keyword),
            (4..5, Syntax::Heading),
        ]
    };
    let editor = Editor::built("███ é", |model| {
        CodeView::on(model)
            .read_only_text(String::clone)
            .syntax(spans)
            .initial_selection(|_, _| Some(11..99))
    });
    assert_eq!(
        editor.app.screenshot().color_at(11, 14),
        Some(Theme::light().syntax.keyword)
    );
    assert_eq!(editor.selected(), "é");
}

#[test]
fn undo_does_not_carry_a_text_into_the_next_subject_that_reads_the_same() {
    let mut editor = Editor::on("first");
    let model = editor.model;
    for letter in "axs".chars() {
        editor.app.key(Keystroke::command(letter));
    }
    assert_eq!(
        editor
            .app
            .with_control(async move |cx| model.change_request(cx).await),
        Some(true)
    );

    model.changed(&editor.app);
    editor.app.key(Keystroke::command('z'));
    assert_eq!(editor.text(), "");
}

#[test]
fn accepting_into_another_subject_warns_even_if_its_text_was_the_same() {
    #[derive(Debug, Default)]
    struct Notes {
        texts: [String; 2],
        current: usize,
    }

    let mut app = window();
    let notes = app.ui().model(Notes::default());
    let pane = TextView::on(notes)
        .text(
            |notes: &Notes| notes.texts[notes.current].clone(),
            |notes, text| notes.texts[notes.current] = text.into(),
        )
        .subject(|notes: &Notes| notes.current);
    let pane = add(&mut app, pane, Frame::FULL);
    app.click(pane).type_text("for the first");
    notes.change(&app, |notes| notes.current = 1);
    app.key(Keystroke::command('s'));
    assert!(app.shows("Replace it with yours?"));
}

#[test]
fn the_caret_stays_in_sight_when_a_resize_wraps_the_text_anew() {
    let mut editor = Editor::on(&format!("{}\n{}", "word ".repeat(20), numbered_lines(50)));
    editor
        .app
        .resize(70, 60)
        .key(Key::PageDown)
        .key(Key::PageDown)
        .key(Key::PageDown)
        .key(Key::Left)
        .resize(400, 60);
    let pane = editor.app.ui().view(editor.pane);
    assert!(
        pane.read(|text| text.caret_area(pane.as_any()))
            .is_some_and(|caret| pane.contains_point(caret.center()))
    );
}

#[test]
fn typing_and_new_texts_repaint_only_what_differs() {
    let mut app = Harness::new();
    let note = app
        .ui()
        .model("first line, and long enough to notice\nf\n".repeat(3));
    let pane = TextView::on(note)
        .text(String::clone, |note, text| *note = text.into())
        .accept_each_edit();
    app.ui()
        .top_view(note, "Note")
        .size(900, 300)
        .content(pane)
        .open();
    app.settle().key(Key::End).take_repainted_pixels();
    app.key('f');
    assert!(app.take_repainted_pixels() < 100 * 18);

    app.key('i');
    assert_eq!(
        app.stale_pixel(),
        None,
        "a ligature takes the place of the f"
    );

    note.set(&app, "short\n\nטקסט".into());
    app.settle();
    assert_eq!(app.stale_pixel(), None);

    note.set(&app, "other".into());
    app.settle();
    assert!(app.take_repainted_pixels() < 900 * 300);
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn the_caret_shows_after_any_number_of_blanks() {
    for (start, blanks) in [("e", 30), ("é", 30), ("é", 300), ("ש", 30), ("é\t\t\t", 0)] {
        let (mut app, pane) = Harness::open_returning(|ui| {
            let note = ui.model(format!("{start}{}", " ".repeat(blanks)));
            let pane = ui.view(TextView::on(note).text(String::clone, |_, _| ()));
            ui.top_view(note, "Note")
                .size(400, 200)
                .content(pane)
                .open();
            pane.id()
        });
        let pane = app
            .key(Keystroke::new(Key::End, Modifiers::COMMAND))
            .ui()
            .view(pane);
        let caret = pane.perform(|text, view| text.caret_area(view)).unwrap();
        let row = caret.center().y as u32;
        let picture = app.screenshot();
        assert!(
            (2..398).any(|x| picture.color_at(x, row) == Some(Theme::light().accent)),
            "after {start:?} and {blanks}"
        );
    }
}
