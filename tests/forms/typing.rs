//! Typing: input methods, graphemes, right-to-left text, finding and undo.

use crate::support::*;

fn editor(text: &str) -> (Harness, Model<String>) {
    let mut app = Harness::new();
    let text = model(&app, text.to_owned());
    let content = TextView::on(text)
        .text(String::clone, |old, new| *old = new.into())
        .accept_each_edit();
    show(&mut app, content);
    (app, text)
}

fn selection(app: &Harness) -> std::ops::Range<usize> {
    first::<TextView>(app).read(|text| text.selection().range())
}

#[test]
fn an_input_method_shows_its_preedit_and_only_what_it_commits_reaches_the_model() {
    let (mut app, text) = editor("ab");
    app.key(Key::Right)
        .key(Keystroke::composing("ni"))
        .key(Keystroke::composing("nihao"));
    assert!(app.shows("anihaob"));
    assert_eq!(text.get(&app), "ab");

    app.key(Keystroke::composing("")).type_text("你好");
    assert_eq!(text.get(&app), "a你好b");

    app.key(Keystroke::composing("x"))
        .key(Keystroke::composing(""));
    assert!(app.shows("a你好b"));

    app.key(Keystroke::command('z'));
    assert_eq!(text.get(&app), "ab");
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn a_grapheme_is_one_step_and_one_deletion() {
    let (mut app, text) = editor("e\u{301}👩‍👧🇳🇿\r\nx");
    assert_eq!(
        [(); 4].map(|()| selection(app.key(Key::Right)).end),
        [3, 14, 22, 24]
    );

    keys(&mut app, [Key::Backspace; 3]);
    assert_eq!(text.get(&app), "e\u{301}x");
}

#[test]
fn in_right_to_left_text_left_goes_forwards_and_the_line_starts_at_the_right() {
    let (mut app, _) = editor("שלום abc");
    assert!(app.find("שלום abc").unwrap().left > 250.0);

    keys(&mut app, [Key::Left; 2]);
    assert_eq!(selection(&app), 4..4);

    app.click((388, 12));
    assert_eq!(selection(&app), 0..0);

    app.key(shift(Key::End));
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn find_goes_from_match_to_match_and_round_the_end() {
    let (mut app, _) = editor(&format!("needle{}Needle", "\n".repeat(500)));
    app.key(Keystroke::command('f')).type_text("need\n");
    assert_eq!(selection(&app), 0..4);

    app.key(Key::Function(3));
    assert_eq!(selection(&app), (506..510));
    assert!(app.shows("Needle"));

    app.key(Keystroke::command('g'));
    assert_eq!(selection(&app), 0..4);
}

#[test]
fn undo_has_no_limit() {
    let (mut app, text) = editor("");
    let repeat = |app: &mut Harness, all: &[Keystroke]| {
        app.burst(|app| {
            for _ in 0..1100 {
                keys(app, all.to_vec());
            }
        });
        text.get(app)
    };
    assert_eq!(
        repeat(&mut app, &['x'.into(), Key::Left.into()]).len(),
        1100
    );
    assert_eq!(repeat(&mut app, &[Keystroke::command('z')]), "");
    assert_eq!(repeat(&mut app, &[Keystroke::command('y')]).len(), 1100);
}

#[test]
fn a_very_long_line_is_edited_at_both_ends_and_comes_back_whole() {
    let line = "wörd,".repeat(20_000);
    let (mut app, text) = editor(&line);
    app.key('<').key(control(Key::End)).key('>');
    keys(&mut app, [Key::PageUp, Key::Up, Key::PageDown]);
    assert_eq!(text.get(&app), format!("<{line}>"));
    assert_eq!(app.stale_pixel(), None);
}
