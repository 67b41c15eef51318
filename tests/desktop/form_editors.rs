//! The bit editor, the form editor and the pen.

use crate::support::*;

const GREY: Color = Color::hex(0x808080);

/// An open editor, and the form that it edits.
struct Editor<'a> {
    app: &'a mut Harness,
    form: Model<Form>,
    holder: ViewId<FormHolderView>,
}

impl<'a> Editor<'a> {
    fn open(app: &'a mut Harness, side: u32, open: impl FnOnce(&Ui, Model<Form>)) -> Self {
        let form = app.ui().model(Form::filled(side, side, Color::WHITE));
        open(app.ui(), form);
        Self {
            holder: views(app.settle())[0],
            app,
            form,
        }
    }

    fn for_forms(app: &'a mut Harness) -> Self {
        Self::open(app, 200, |ui, form| {
            FormEditor::open(ui, form);
        })
    }

    /// Returns the middle of a pixel of the form, in display coordinates.
    fn at(&self, x: u32, y: u32) -> Point {
        self.app
            .ui()
            .view(self.holder)
            .display_transformation()
            .apply(Point::from((x, y)) + Point::new(0.5, 0.5))
    }

    /// Types `keys` to choose a tool, and then drags from one pixel to another.
    fn drag(&mut self, keys: &str, [x1, y1, x2, y2]: [u32; 4]) -> &mut Self {
        self.app.move_to(self.at(1, 1)).type_text(keys);
        let from = self.at(x1, y1);
        let astray = self.at(x2, y1);
        let to = self.at(x2, y2);
        self.app.move_to(from).press(Red);
        // Go by way of a corner, which a preview must not leave behind. Repeated copying (`d`, and
        // the default) would paint there.
        if !keys.contains('d') && !keys.is_empty() {
            self.app.move_to(astray);
        }
        self.app.move_to(to).release(Red);
        self
    }

    fn choose(&mut self, item: &str) -> &mut Harness {
        let at = self.at(1, 1);
        choose(self.app, Yellow, at, item);
        self.app
    }

    fn accepted(&mut self) -> Form {
        self.form.get(self.app.key(Keystroke::command('s')))
    }

    /// Accepts the form, and returns which of `pixels` are black.
    fn black<const N: usize>(&mut self, pixels: [(u32, u32); N]) -> [bool; N] {
        let form = self.accepted();
        pixels.map(|(x, y)| form.color_at(x, y) == Some(Color::BLACK))
    }
}

fn count(form: &Form, color: Color) -> usize {
    let pixel = Form::filled(1, 1, color).pixels()[0];
    form.pixels()
        .iter()
        .filter(|&&other| other == pixel)
        .count()
}

#[test]
fn the_bit_editor_paints_a_copy_that_shows_life_size_until_accepted_or_cancelled() {
    in_each_hosting(|app| {
        let mut editor = Editor::open(app, 16, |ui, form| {
            BitEditor::open(ui, form).unwrap();
        });
        let life_size = editor
            .app
            .ui()
            .view(views::<FormView>(editor.app)[0])
            .display_box();
        editor.drag("", [2, 3, 9, 3]);
        assert_eq!(
            count(&editor.app.screenshot().part(life_size), Color::BLACK),
            8
        );
        assert_eq!(count(&editor.form.get(&*editor.app), Color::BLACK), 0);

        editor.app.close_window().click("Keep editing");
        assert!(editor.app.top_view().is_open());

        editor.choose("accept");
        editor.drag("", [0, 9, 9, 9]).choose("cancel");
        assert_eq!(
            editor
                .drag("x", [4, 3, 4, 3])
                .black([(2, 3), (4, 3), (9, 3), (10, 3), (0, 9)]),
            [true, false, true, false, false]
        );
    });
}

#[test]
fn the_bit_editor_refuses_a_large_form() {
    let app = Harness::new();
    let refusal = BitEditor::open(app.ui(), app.ui().model(Form::new(81, 1))).unwrap_err();
    assert!(refusal.to_string().contains("at most 80"));
    assert!(app.ui().top_views().is_empty());
}

#[test]
fn each_tool_of_the_form_editor_draws_its_shape() {
    in_each_hosting(|app| {
        let mut editor = Editor::for_forms(app);
        assert_eq!(
            count(&editor.drag("s", [50, 50, 20, 20]).accepted(), Color::BLACK),
            64
        );
        assert_eq!(
            count(&editor.drag("h", [60, 10, 69, 14]).accepted(), Color::BLACK),
            64 + 50
        );
        assert_eq!(
            editor
                .drag("d", [10, 190, 90, 190])
                .black([(50, 190), (50, 180)]),
            [true, false]
        );
        assert_eq!(
            editor
                .drag("f", [100, 20, 180, 100])
                .black([(140, 60), (170, 20)]),
            [true, false]
        );

        let bend = editor.drag("g", [20, 120, 180, 120]).at(100, 160);
        editor.app.click(bend);
        assert_eq!(
            editor.black([(20, 120), (100, 160), (60, 150), (100, 120)]),
            [true, true, true, false]
        );
    });
}

#[test]
fn the_rules_and_shades_combine_paint_with_what_is_there() {
    let white = Color::WHITE;
    let black = Color::BLACK;
    let cases = [
        ("jv", [GREY, GREY]),
        ("kv", [black, GREY]),
        ("ln", [white, black]),
        (";n", [white, white]),
    ];
    for (keys, expected) in cases {
        let mut app = Harness::new();
        let form = Editor::for_forms(&mut app)
            .drag("h", [0, 0, 9, 9])
            .drag(keys, [0, 0, 19, 9])
            .accepted();
        assert_eq!(
            [5, 15].map(|x| form.color_at(x, 5).unwrap()),
            expected,
            "for {keys}"
        );
    }
}

#[test]
fn a_picked_source_is_stamped_on_the_grid_also_when_magnified() {
    let mut app = Harness::new();
    let mut editor = Editor::for_forms(&mut app);
    editor
        .drag("h", [10, 10, 12, 12])
        .drag("a", [10, 10, 12, 12]);
    assert_eq!(
        count(&editor.accepted(), Color::BLACK),
        9,
        "picking leaves no mark"
    );

    editor
        .app
        .key('.')
        .type_text("0\n")
        .click("OK")
        .key('.')
        .type_text("20\n")
        .type_text("m,z");
    assert_eq!(editor.at(10, 0).x - editor.at(0, 0).x, 40.0);
    assert_eq!(
        editor
            .drag("s", [37, 23, 37, 23])
            .black([(39, 19), (41, 21), (37, 23)]),
        [true, true, false]
    );

    let before = editor.at(0, 0);
    editor.app.wheel(1);
    assert!(editor.at(0, 0).y < before.y);
    assert!(editor.app.stale_pixel().is_none());
}

#[test]
fn pictures_go_to_and_from_png_files_and_a_failure_changes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let mut app = Harness::new();
    Folder::new(folder.path()).confined().install(&app);
    let read = |name| std::fs::read(folder.path().join(name)).unwrap();
    std::fs::write(folder.path().join("words"), "not a picture").unwrap();
    std::fs::write(
        folder.path().join("wide.png"),
        Form::filled(40, 20, GREY).to_png().unwrap(),
    )
    .unwrap();
    let mut editor = Editor::open(&mut app, 16, |ui, form| {
        BitEditor::open(ui, form).unwrap();
    });
    editor
        .drag("", [0, 0, 15, 15])
        .choose("write PNG")
        .type_text("a.png\n");
    let drawn = editor.accepted();
    assert_eq!(Form::from_png(&read("a.png")).unwrap(), drawn);
    assert_eq!(count(&drawn, Color::BLACK), 16);

    editor
        .choose("write PNG")
        .type_text("words\n")
        .click("Keep it");
    assert_eq!(read("words"), b"not a picture");

    for (name, reason) in [
        ("words", "not a readable PNG"),
        ("none", "no such file"),
        ("../a.png", "outside the folder"),
    ] {
        assert!(shows_part(
            editor.choose("read PNG").type_text(name).key(Key::Enter),
            reason
        ));

        editor.app.click("OK");
    }
    assert_eq!(editor.accepted(), drawn);

    editor.choose("read PNG").type_text("wide.png\n");
    assert_eq!(editor.accepted(), Form::filled(40, 20, GREY));
    assert_eq!(
        editor.app.ui().view(editor.holder).display_box().extent(),
        (320, 160).into(),
        "the window has grown"
    );
}

#[test]
fn a_holder_follows_its_model_unless_it_has_edits() {
    let mut app = Harness::new();
    let mut editor = Editor::for_forms(&mut app);
    editor.form.set(&*editor.app, Form::filled(100, 100, GREY));
    editor.drag("h", [0, 0, 9, 9]);
    editor
        .form
        .set(&*editor.app, Form::filled(5, 5, Color::WHITE));
    assert_eq!(
        [GREY, Color::BLACK].map(|color| count(&editor.accepted(), color)),
        [9900, 100]
    );
}

#[test]
fn a_pen_draws_in_the_coordinates_of_its_view_and_only_inside_it() {
    let mut app = Harness::new();
    let red = Color::hex(0xff0000);
    let pen = app.ui().model(Pen::new());
    let top = app.ui().top_view(pen, "pen").size(200, 100);
    top.add_sub_view(PenView::on(pen), Frame::columns(0.0, 0.5))
        .set_window(Rect::new(0, 0, 10, 10));
    top.open();
    app.settle();
    pen.change(&app, |pen| {
        pen.color(red)
            .width(4)
            .place((2, 8))
            .go(6)
            .turn(90)
            .up()
            .go(3)
            .down()
            .go(99);
    });
    let screen = app.settle().screenshot();
    let is_red =
        [(20, 50), (35, 20), (80, 20), (120, 20)].map(|(x, y)| screen.color_at(x, y) == Some(red));
    assert_eq!(is_red, [true, false, true, false]);
}
