//! The commands of `ParagraphEditor`: again, brackets, styles, alignment and evaluation.

use crate::evaluator::evaluate;
use crate::support::*;

/// A workspace, with an evaluator.
struct Editor {
    app: Harness,
    pane: ViewId<TextView>,
}

impl Editor {
    fn on(text: impl Into<Text>) -> Self {
        let app = Harness::open(|ui| {
            Workspace::new()
                .contents(text)
                .evaluator(Evaluator::new(evaluate))
                .open(ui);
        });
        Self {
            pane: views(&app)[0],
            app,
        }
    }

    fn select(&mut self, part: &str) -> &mut Harness {
        let view = self.app.ui().view(self.pane);
        let start = self.text().find(part).unwrap();
        view.change(|text| text.select(view.as_any(), start..start + part.len()));
        self.app.settle()
    }

    fn choose(&mut self, item: &str) -> &mut Self {
        choose(&mut self.app, Yellow, (20, 20), item);
        self
    }

    /// Presses Command and `letter`.
    fn press(&mut self, letter: char) -> &mut Self {
        self.app.key(Keystroke::command(letter));
        self
    }

    fn text(&self) -> String {
        text_of(&self.app, self.pane)
    }

    /// Returns the text, with bars around the selection.
    fn marked(&self) -> String {
        let mut text = self.text();
        let range = self
            .app
            .ui()
            .view(self.pane)
            .read(TextView::selection)
            .range();
        text.insert(range.end, '|');
        text.insert(range.start, '|');
        text
    }

    /// Accepts the text, and returns what the model then holds.
    fn accepted(&mut self) -> Text {
        self.press('s');
        model::<StringHolder>(&self.app).read(&self.app, |holder| holder.contents().clone())
    }

    fn caret(&self) -> Rect {
        let view = self.app.ui().view(self.pane);
        view.read(|text| text.caret_area(view.as_any())).unwrap()
    }
}

#[test]
fn again_repeats_a_replacement_with_its_corrections_and_with_shift_goes_to_the_end() {
    let mut editor = Editor::on("cat, cat, cat, cat");
    editor
        .select("cat")
        .type_text("dox")
        .key(Key::Backspace)
        .key('g');
    assert_eq!(editor.choose("again").marked(), "dog, |dog|, cat, cat");

    editor.app.key(command_shift('j'));
    assert_eq!(editor.marked(), "dog, dog, dog, |dog|");
    assert_eq!(editor.press('j').marked(), "dog, dog, dog, |dog|");
    assert_eq!(editor.choose("undo").text(), "dog, dog, cat, cat");
}

#[test]
fn after_a_copy_again_only_finds_and_after_a_paste_it_replaces() {
    let mut editor = Editor::on("ab x ab x");
    editor.select("ab");
    assert_eq!(
        editor.choose("copy").choose("again").marked(),
        "ab x |ab| x"
    );

    editor.select("x");
    assert_eq!(editor.choose("paste").choose("again").text(), "ab ab ab ab");
}

#[test]
fn cut_accept_and_cancel_work_from_the_menu() {
    let mut editor = Editor::on("one two three");
    editor.select("one ");
    editor.choose("cut").choose("accept").select("two ");
    assert_eq!(editor.choose("cut").choose("cancel").text(), "two three");
    assert_eq!(editor.accepted().as_str(), "two three");
}

#[test]
fn a_double_click_inside_a_bracket_selects_what_it_encloses() {
    let mut editor = Editor::on("x := [a (b) [c]] value");
    editor.select("[");
    let at = editor.caret().center();
    editor.app.multi_click(2, at);
    assert_eq!(editor.marked(), "x := [|a (b) [c]|] value");
}

#[test]
fn a_bracket_key_encloses_the_selection_and_then_takes_the_pair_away() {
    for (open, close) in [
        ('(', ')'),
        ('[', ']'),
        ('{', '}'),
        ('<', '>'),
        ('\'', '\''),
        ('"', '"'),
    ] {
        let mut editor = Editor::on("é ü ö");
        editor.select("ü").key(command_shift(open));
        assert_eq!(editor.marked(), format!("é {open}|ü|{close} ö"));
        assert_eq!(editor.press(open).marked(), "é |ü| ö");
    }
}

#[test]
fn a_programs_keys_come_before_the_editors_and_a_panes_before_those() {
    let mut editor = Editor::on("");
    let binding = |key, text| KeyBindings::new().typing(Keystroke::command(key), text);
    binding('t', "ifTrue: ")
        .typing(Keystroke::command('z'), "z")
        .install(editor.app.ui());
    assert_eq!(editor.press('t').press('z').text(), "ifTrue: z");

    editor
        .app
        .ui()
        .view(editor.pane)
        .set_controller(ParagraphEditor::new(editor.pane).key_bindings(binding('t', "!")));
    assert_eq!(editor.press('t').press('z').text(), "ifTrue: z!z");
}

#[test]
fn styles_are_edited_in_runs_follow_the_text_and_reach_the_model() {
    let mut editor = Editor::on("one two three");
    let plain = TextStyle::PLAIN;
    editor.select("two");
    editor.press('b').press('3').press('8').select("wo th");
    editor
        .press('i')
        .press('u')
        .press('u')
        .select("one")
        .type_text("1");
    let big = plain.bold().typeface(Typeface::Mono).size(24);
    let expected = Text::from("1 ")
        .with("t", big)
        .with("wo", big.italic())
        .with(" th", plain.italic())
        .with("ree", plain);
    assert_eq!(editor.accepted(), expected);
    assert_eq!(editor.caret().height(), Font::sans(24).line_height());
    assert_eq!(editor.app.stale_pixel(), None);

    for _ in 0..7 {
        editor.press('z');
    }
    assert_eq!(editor.accepted(), "one two three".into());
}

#[test]
fn an_emphasis_chosen_at_the_caret_is_typed_and_copies_keep_theirs() {
    let mut editor = Editor::on("");
    editor
        .app
        .key('a')
        .key(Keystroke::command('b'))
        .type_text("bc")
        .key(Keystroke::command('b'))
        .key('d');
    editor
        .select("cd")
        .key(Keystroke::command('c'))
        .key(Key::Home)
        .key(Keystroke::command('v'));
    let accepted = editor.accepted();
    let is_bold: Vec<_> = (0..6).map(|at| accepted.style_at(at).bold).collect();
    assert_eq!(is_bold, [true, false, false, true, true, false]);
}

#[test]
fn a_pane_whose_model_keeps_only_a_string_takes_no_styles() {
    let mut app = Harness::new();
    let text = app.ui().model(String::from("plain"));
    let top = app.ui().top_view(text, "w");
    let pane = top
        .add_sub_view(
            TextView::on(text).text(String::clone, |_, _| ()),
            Frame::FULL,
        )
        .id();
    top.open();
    app.settle()
        .key(Keystroke::command('a'))
        .key(Keystroke::command('b'));
    assert!(!app.ui().view(pane).read(TextView::is_dirty));

    app.click_with(Yellow, pane);
    assert!(!app.shows("align"));
}

#[test]
fn the_caret_moves_through_rows_of_different_heights_one_at_a_time() {
    let [small, large] = [8, 40].map(|size| TextStyle::PLAIN.size(size));
    let mut editor = Editor::on(
        Text::new()
            .with("a\n", large)
            .with("b\n", small)
            .with("c\n", large)
            .with("d", small),
    );
    let mut step = |key| {
        editor.app.key(key);
        editor.marked().find('|').unwrap()
    };
    assert_eq!(
        [Key::Down, Key::Down, Key::Down, Key::Up, Key::Up, Key::Up].map(&mut step),
        [2, 4, 6, 4, 2, 0]
    );
}

#[test]
fn align_goes_through_the_four_alignments_of_wrapped_text() {
    let mut editor = Editor::on(format!(
        "short\n{}",
        "considerable wrapping ".repeat(7) + "end"
    ));
    let pane = editor.app.ui().view(editor.pane).display_box();
    let left = editor.app.find("short").unwrap();
    let wrapped = |editor: &Editor| {
        editor
            .app
            .find(editor.text().lines().nth(1).unwrap())
            .unwrap()
    };
    let ragged = wrapped(&editor);
    assert!(ragged.height() > 2.0 * left.height());
    assert!(ragged.right < pane.right);

    let centered = editor.choose("align").app.find("short").unwrap();
    assert!((centered.center().x - pane.center().x).abs() < 6.0);
    assert!(editor.choose("align").app.find("short").unwrap().right > pane.right - 16.0);
    assert!(wrapped(editor.choose("align")).right > (pane.right - 16.0).max(ragged.right));
    assert_eq!(editor.accepted().alignment(), Alignment::Justified);
    assert_eq!(editor.app.stale_pixel(), None);
    assert_eq!(editor.choose("align").app.find("short"), Some(left));
}

#[test]
fn print_it_inserts_the_value_or_the_error_and_do_it_only_runs() {
    let mut editor = Editor::on("3 + 4 * 6\n1 / 0\nTranscript show: 2 * 2");
    assert_eq!(
        editor.choose("print it").marked().lines().next(),
        Some("3 + 4 * 6| 42|")
    );

    editor.select("1 / 0");
    assert!(
        editor
            .choose("do it")
            .marked()
            .contains("1 / 0| Division by zero|")
    );

    let before = editor.text();
    editor.select("Transcript show: 2 * 2");
    assert_eq!(editor.press('d').text(), before);
    assert_eq!(
        Transcript::of(&editor.app)
            .collector()
            .get(&editor.app)
            .contents(),
        "4\n"
    );
}

#[test]
fn a_code_view_refuses_control_until_there_is_a_selection() {
    in_each_hosting(|app| {
        let is_selected = app.ui().model(false);
        let top = app.ui().top_view(is_selected, "w");
        let code = OnlyWhenSelectedCodeView::on(is_selected, bool::clone)
            .text(|_: &bool| String::new(), |_, _| ());
        let pane = top.add_sub_view(code, Frame::FULL).id();
        top.open();
        app.settle().click(pane).key('a');
        assert!(!app.ui().view(pane).has_control());

        is_selected.set(&*app, true);
        app.click(pane).key('b');
        assert_eq!(text_of(app, pane), "b");
    });
}
