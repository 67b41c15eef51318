use crate::support::*;

fn editor(text: &str) -> (Harness, Model<String>) {
    let mut app = Harness::new();
    let text = model(&app, text.to_owned());
    show(
        &mut app,
        TextView::on(text)
            .text(String::clone, |old, new| *old = new.into())
            .accept_each_edit(),
    );
    (app, text)
}

fn selection(app: &Harness) -> std::ops::Range<usize> {
    first::<TextView>(app).read(|it| it.selection().range())
}

#[test]
fn an_input_method_shows_its_preedit_and_only_what_it_commits_reaches_the_model() {
    let (mut app, text) = editor("ab");
    assert!(
        app.key(Key::Right)
            .key(Keystroke::composing("ni"))
            .key(Keystroke::composing("nihao"))
            .shows("anihaob")
    );
    assert_eq!(text.get(&app), "ab");
    assert_eq!(
        text.get(app.key(Keystroke::composing("")).type_text("你好")),
        "a你好b"
    );
    assert!(
        app.key(Keystroke::composing("x"))
            .key(Keystroke::composing(""))
            .shows("a你好b")
    );
    assert_eq!(
        (
            text.get(app.key(Keystroke::command('z'))),
            app.stale_pixel()
        ),
        ("ab".into(), None)
    );
}

#[test]
fn a_grapheme_is_one_step_and_one_deletion() {
    let (mut app, text) = editor("e\u{301}👩‍👧🇳🇿\r\nx");
    assert_eq!(
        [(); 4].map(|()| selection(app.key(Key::Right)).end),
        [3, 14, 22, 24]
    );
    assert_eq!(text.get(keys(&mut app, [Key::Backspace; 3])), "e\u{301}x");
}

#[test]
fn in_right_to_left_text_left_goes_forwards_and_the_line_starts_at_the_right() {
    let (mut app, _) = editor("שלום abc");
    assert!(app.find("שלום abc").unwrap().left > 250.0);
    assert_eq!(selection(keys(&mut app, [Key::Left; 2])), 4..4);
    assert_eq!(selection(app.click((388, 12))), 0..0);
    assert_eq!(app.key(shift(Key::End)).stale_pixel(), None);
}

#[test]
fn find_goes_from_match_to_match_and_round_the_end() {
    let (mut app, _) = editor(&format!("needle{}Needle", "\n".repeat(500)));
    assert_eq!(
        selection(app.key(Keystroke::command('f')).type_text("need\n")),
        0..4
    );
    assert!(selection(app.key(Key::Function(3))) == (506..510) && app.shows("Needle"));
    assert_eq!(selection(app.key(Keystroke::command('g'))), 0..4);
}

#[test]
fn undo_has_no_limit() {
    let (mut app, text) = editor("");
    let repeat = |app: &mut Harness, all: &[Keystroke]| {
        text.get(app.burst(|app| (0..1100).for_each(|_| _ = keys(app, all.to_vec()))))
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
    keys(
        app.key('<').key(control(Key::End)).key('>'),
        [Key::PageUp, Key::Up, Key::PageDown],
    );
    assert_eq!(
        (text.get(&app), app.stale_pixel()),
        (format!("<{line}>"), None)
    );
}
