use smalltalk_mvc::prelude::*;
use smalltalk_mvc::stock::{Syntax, TextBuilder};
use smalltalk_mvc::testing::Harness;

use crate::support::*;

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
    let mut it = Editor::on("ab");
    it.app
        .key(Key::Right)
        .type_text("xé\ny")
        .key(Key::Backspace)
        .key(Key::Delete);
    assert_eq!(
        (it.text(), it.model.get(&it.app)),
        ("axé\n".into(), "ab".into())
    );
    assert_eq!(it.model.get(it.app.key(Keystroke::command('s'))), "axé\n");
    it.app
        .type_text("more")
        .click_with(MouseButton::Yellow, it.pane)
        .click("cancel");
    assert_eq!(it.text(), "axé\n");
    it.app.key(Keystroke::command('z'));
    assert_eq!(it.text(), "axé\nmore");
}

#[test]
fn the_mouse_selects_by_characters_words_and_lines() {
    let mut it = Editor::on("one two three\nfour");
    let (first, second) = (
        it.app.find("one two three").unwrap(),
        it.app.find("four").unwrap(),
    );
    it.app.multi_click(2, first.center());
    assert_eq!(it.selected(), "two");
    it.app.multi_click(3, first.center());
    assert_eq!(it.selected(), "one two three\n");
    it.app
        .drag((300, second.center().y), (300, first.center().y));
    assert_eq!(it.selected(), "\nfour");
    it.app.hold(Modifiers::SHIFT).click((1, 1)).type_text("x");
    assert_eq!(it.text(), "x");
}

#[test]
fn the_caret_keeps_its_column_across_a_short_line() {
    let mut it = Editor::built("abcdef\nx\nabcdef", |model| {
        CodeView::on(model).text(String::clone, store)
    });
    it.app
        .key(Key::End)
        .key(Key::Left)
        .key(Key::Down)
        .key(Key::Down)
        .key(with(Modifiers::SHIFT, Key::Home));
    assert_eq!(it.selected(), "abcde");
}

#[test]
fn a_long_line_wraps_and_the_caret_moves_by_rows() {
    let mut it = Editor::on(&"word ".repeat(30));
    assert!(it.app.find(&it.text()).unwrap().height() >= 3.0 * 18.0);
    it.app.key(with(Modifiers::SHIFT, Key::Down));
    let row = it.selected();
    assert!(
        row.len() > 20 && row.len() < 60 && row.ends_with("word "),
        "{row:?}"
    );
}

#[test]
fn cut_paste_undo_and_redo() {
    let mut it = Editor::on("ab");
    "axvv"
        .chars()
        .for_each(|letter| _ = it.app.key(Keystroke::command(letter)));
    it.app.type_text("run");
    for (letter, expected) in [
        ('z', "abab"),
        ('z', "ab"),
        ('z', ""),
        ('z', "ab"),
        ('z', "ab"),
        ('y', ""),
    ] {
        it.app.key(Keystroke::command(letter));
        assert_eq!(it.text(), expected);
    }
}

#[test]
fn code_keeps_its_indentation_and_its_kind_of_line_break() {
    let mut it = Editor::built("\t a\r\nb", |model| {
        CodeView::on(model).text(String::clone, store)
    });
    it.app.key(Key::End).type_text("\n\tc").key(Key::Delete);
    assert_eq!(it.text(), "\t a\r\n\t \tcb");
}

#[test]
fn a_dirty_pane_vetoes_a_change_until_the_user_discards() {
    let mut it = Editor::on("old");
    let (model, granted) = (it.model, it.app.ui().model(Vec::new()));
    let request = move |app: &mut Harness| {
        app.with_control(async move |cx| {
            let answer = model.change_request(cx).await;
            granted.change(cx, |all| all.push(answer));
        });
    };
    request(&mut it.app);
    request(it.app.type_text("new "));
    it.app.click("Keep editing");
    assert_eq!(it.text(), "new old");
    request(&mut it.app);
    it.app.click("Discard");
    assert_eq!(
        (it.text(), granted.get(&it.app)),
        ("old".into(), vec![true, false, true])
    );
}

#[test]
fn closing_asks_a_dirty_pane_even_on_another_model() {
    let mut it = Editor::on("");
    assert_eq!(
        it.app
            .key('x')
            .close_window()
            .close_window()
            .key(Key::Escape)
            .window_labels(),
        ["test"]
    );
    assert!(
        it.app
            .close_window()
            .click("Discard")
            .window_labels()
            .is_empty()
    );
}

#[test]
fn edits_survive_a_change_that_did_not_ask_and_accepting_them_warns() {
    let mut it = Editor::on("one");
    it.model.set(&it.app, "two".into());
    it.model.set(it.app.type_text("my "), "three".into());
    assert_eq!(it.text(), "my two");
    assert_eq!(
        it.model
            .get(it.app.key(Keystroke::command('s')).click("Keep editing")),
        "three"
    );
    assert_eq!(
        it.model
            .get(it.app.key(Keystroke::command('s')).click("Replace")),
        "my two"
    );
}

#[test]
fn a_refused_accept_shows_why_and_keeps_the_edits() {
    let mut it = Editor::built("", |model| {
        TextView::on(model).text(String::clone, |_, _| Err::<(), _>("Disk full."))
    });
    assert!(
        it.app
            .type_text("work")
            .key(Keystroke::command('s'))
            .shows("Disk full.")
    );
    assert!(
        it.app
            .key(Key::Enter)
            .ui()
            .view(it.pane)
            .read(TextView::is_dirty)
    );
    assert_eq!(it.text(), "work");
}

#[test]
fn the_pane_shows_what_the_model_made_of_the_text_even_by_way_of_a_dependent() {
    let mut it = Editor::built("", |model| {
        TextView::on(model)
            .text(String::clone, store)
            .accept_each_edit()
    });
    let model = it.model;
    model.on_change(&it.app, move |ui, _| {
        if model.read(ui, |text| text.contains(char::is_lowercase)) {
            model.change(ui, |text| text.make_ascii_uppercase());
        }
    });
    it.app.type_text("abc");
    assert_eq!(
        (it.text(), model.get(&it.app)),
        ("ABC".into(), "ABC".into())
    );
}

#[test]
fn a_read_only_text_can_be_selected_but_not_changed() {
    let mut it = Editor::built("fixed", |model| {
        TextView::on(model).read_only_text(String::clone)
    });
    it.app
        .key(Keystroke::command('a'))
        .key(Keystroke::command('x'))
        .key('y')
        .key(Key::Backspace);
    assert_eq!(it.selected(), "fixed");
    assert!(!it.app.key(Key::Menu).shows("paste") && it.app.shows("copy"));
}

#[test]
fn a_long_text_scrolls_and_typing_brings_the_caret_back() {
    let mut it = Editor::on(&numbered_lines(100_000));
    assert_eq!(it.app.move_to(it.pane).wheel(2).texts()[0], "line 6");
    assert_eq!(
        it.app.drag((394, 10), (394, 999)).texts().last().unwrap(),
        "line 99999"
    );
    assert_eq!(it.app.key('>').texts()[0], ">line 0");
    assert!(
        it.app
            .key(with(Modifiers::COMMAND, Key::End))
            .shows("line 99999")
    );
}

#[test]
fn dragging_below_the_pane_scrolls_and_selects_to_the_end() {
    let mut it = Editor::on(&numbered_lines(60));
    it.app
        .move_to((2, 8))
        .press(MouseButton::Red)
        .move_to((300, 330))
        .advance(SECOND * 3)
        .release(MouseButton::Red);
    assert_eq!(it.selected(), numbered_lines(60));
}

#[test]
fn a_key_repaints_one_line() {
    let mut it = Editor::on(&numbered_lines(60));
    it.app.key('a').take_repainted_pixels();
    assert!(it.app.key('b').take_repainted_pixels() <= 400 * 18);
}

#[test]
fn the_caret_blinks_for_a_few_seconds_and_then_the_program_is_idle() {
    let mut it = Editor::on("");
    let lit = it.app.key('a').screenshot();
    assert_ne!(it.app.advance(SECOND * 3 / 4).screenshot(), lit);
    assert_eq!(it.app.advance(SECOND * 3).next_wake_up(), None);
    assert_eq!(it.app.screenshot(), lit);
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
    let it = Editor::built("███ é", |model| {
        CodeView::on(model)
            .read_only_text(String::clone)
            .syntax(spans)
            .initial_selection(|_, _| Some(11..99))
    });
    assert_eq!(
        it.app.screenshot().color_at(11, 14),
        Some(Theme::light().syntax.keyword)
    );
    assert_eq!(it.selected(), "é");
}

#[test]
fn undo_does_not_carry_a_text_into_the_next_subject_that_reads_the_same() {
    let mut it = Editor::on("first");
    let model = it.model;
    "axs"
        .chars()
        .for_each(|letter| _ = it.app.key(Keystroke::command(letter)));
    assert_eq!(
        it.app
            .with_control(async move |cx| model.change_request(cx).await),
        Some(true)
    );
    model.changed(&it.app);
    it.app.key(Keystroke::command('z'));
    assert_eq!(it.text(), "");
}

#[test]
fn accepting_into_another_subject_warns_even_if_its_text_was_the_same() {
    type Notes = ([String; 2], usize);
    let mut app = window();
    let notes = app.ui().model(Notes::default());
    let pane = TextView::on(notes).text(
        |it: &Notes| it.0[it.1].clone(),
        |it, text| it.0[it.1] = text.into(),
    );
    let pane = add(&mut app, pane.subject(|it: &Notes| it.1), Frame::FULL);
    notes.change(app.click(pane).type_text("for the first"), |it| it.1 = 1);
    assert!(
        app.key(Keystroke::command('s'))
            .shows("Replace it with yours?")
    );
}

#[test]
fn the_caret_stays_in_sight_when_a_resize_wraps_the_text_anew() {
    let mut it = Editor::on(&format!("{}\n{}", "word ".repeat(20), numbered_lines(50)));
    it.app
        .resize(70, 60)
        .key(Key::PageDown)
        .key(Key::PageDown)
        .key(Key::PageDown)
        .key(Key::Left)
        .resize(400, 60);
    let pane = it.app.ui().view(it.pane);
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
    assert!(app.key('f').take_repainted_pixels() < 100 * 18);
    assert_eq!(
        app.key('i').stale_pixel(),
        None,
        "a ligature takes the place of the f"
    );
    note.set(&app, "short\n\nטקסט".into());
    assert_eq!(app.settle().stale_pixel(), None);
    note.set(&app, "other".into());
    assert!(app.settle().take_repainted_pixels() < 900 * 300);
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
        let row = pane
            .perform(|text, view| text.caret_area(view))
            .unwrap()
            .center()
            .y as u32;
        let picture = app.screenshot();
        assert!(
            (2..398).any(|x| picture.color_at(x, row) == Some(Theme::light().accent)),
            "after {start:?} and {blanks}"
        );
    }
}
