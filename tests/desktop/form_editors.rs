use crate::support::*;

const GREY: Color = Color::hex(0x808080);

/// An open editor, and the form that it edits.
struct Easel<'a> {
    app: &'a mut Harness,
    form: Model<Form>,
    holder: ViewId<FormHolderView>,
}

impl<'a> Easel<'a> {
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
        Self::open(app, 200, |ui, form| _ = FormEditor::open(ui, form))
    }

    fn at(&self, x: u32, y: u32) -> Point {
        self.app
            .ui()
            .view(self.holder)
            .display_transformation()
            .apply(Point::from((x, y)) + Point::new(0.5, 0.5))
    }

    fn drag(&mut self, keys: &str, [x1, y1, x2, y2]: [u32; 4]) -> &mut Self {
        self.app.move_to(self.at(1, 1)).type_text(keys);
        let (from, astray, to) = (self.at(x1, y1), self.at(x2, y1), self.at(x2, y2));
        self.app.move_to(from).press(Red);
        // By a corner, which a preview must not leave behind.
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

    fn black<const N: usize>(&mut self, pixels: [(u32, u32); N]) -> [bool; N] {
        let form = self.accepted();
        pixels.map(|(x, y)| form.color_at(x, y) == Some(Color::BLACK))
    }
}

fn count(form: &Form, color: Color) -> usize {
    let pixel = Form::filled(1, 1, color).pixels()[0];
    form.pixels().iter().filter(|&&it| it == pixel).count()
}

#[test]
fn the_bit_editor_paints_a_copy_that_shows_life_size_until_accepted_or_cancelled() {
    in_each_hosting(|app| {
        let mut easel = Easel::open(app, 16, |ui, form| _ = BitEditor::open(ui, form).unwrap());
        let life_size = easel
            .app
            .ui()
            .view(views::<FormView>(easel.app)[0])
            .display_box();
        easel.drag("", [2, 3, 9, 3]);
        assert_eq!(
            count(&easel.app.screenshot().part(life_size), Color::BLACK),
            8
        );
        assert_eq!(count(&easel.form.get(&*easel.app), Color::BLACK), 0);
        assert!(
            easel
                .app
                .close_window()
                .click("Keep editing")
                .top_view()
                .is_open()
        );
        easel.choose("accept");
        easel.drag("", [0, 9, 9, 9]).choose("cancel");
        assert_eq!(
            easel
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
    assert!(refusal.to_string().contains("at most 80") && app.ui().top_views().is_empty());
}

#[test]
fn each_tool_of_the_form_editor_draws_its_shape() {
    in_each_hosting(|app| {
        let mut easel = Easel::for_forms(app);
        assert_eq!(
            count(&easel.drag("s", [50, 50, 20, 20]).accepted(), Color::BLACK),
            64
        );
        assert_eq!(
            count(&easel.drag("h", [60, 10, 69, 14]).accepted(), Color::BLACK),
            64 + 50
        );
        assert_eq!(
            easel
                .drag("d", [10, 190, 90, 190])
                .black([(50, 190), (50, 180)]),
            [true, false]
        );
        assert_eq!(
            easel
                .drag("f", [100, 20, 180, 100])
                .black([(140, 60), (170, 20)]),
            [true, false]
        );
        let bend = easel.drag("g", [20, 120, 180, 120]).at(100, 160);
        easel.app.click(bend);
        assert_eq!(
            easel.black([(20, 120), (100, 160), (60, 150), (100, 120)]),
            [true, true, true, false]
        );
    });
}

#[test]
fn the_rules_and_shades_combine_paint_with_what_is_there() {
    let (white, black) = (Color::WHITE, Color::BLACK);
    let cases = [
        ("jv", [GREY, GREY]),
        ("kv", [black, GREY]),
        ("ln", [white, black]),
        (";n", [white, white]),
    ];
    for (keys, expected) in cases {
        let mut app = Harness::new();
        let form = Easel::for_forms(&mut app)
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
    let mut easel = Easel::for_forms(&mut app);
    easel
        .drag("h", [10, 10, 12, 12])
        .drag("a", [10, 10, 12, 12]);
    assert_eq!(
        count(&easel.accepted(), Color::BLACK),
        9,
        "picking leaves no mark"
    );
    easel
        .app
        .key('.')
        .type_text("0\n")
        .click("OK")
        .key('.')
        .type_text("20\n")
        .type_text("m,z");
    assert_eq!(easel.at(10, 0).x - easel.at(0, 0).x, 40.0);
    assert_eq!(
        easel
            .drag("s", [37, 23, 37, 23])
            .black([(39, 19), (41, 21), (37, 23)]),
        [true, true, false]
    );
    let before = easel.at(0, 0);
    easel.app.wheel(1);
    assert!(easel.at(0, 0).y < before.y && easel.app.stale_pixel().is_none());
}

#[test]
fn pictures_go_to_and_from_png_files_and_a_failure_changes_nothing() {
    let (folder, mut app) = (tempfile::tempdir().unwrap(), Harness::new());
    Folder::new(folder.path()).confined().install(&app);
    let read = |name| std::fs::read(folder.path().join(name)).unwrap();
    std::fs::write(folder.path().join("words"), "not a picture").unwrap();
    std::fs::write(
        folder.path().join("wide.png"),
        Form::filled(40, 20, GREY).to_png().unwrap(),
    )
    .unwrap();
    let mut easel = Easel::open(&mut app, 16, |ui, form| {
        _ = BitEditor::open(ui, form).unwrap()
    });
    easel
        .drag("", [0, 0, 15, 15])
        .choose("write PNG")
        .type_text("a.png\n");
    let drawn = easel.accepted();
    assert_eq!(
        (
            Form::from_png(&read("a.png")).unwrap(),
            count(&drawn, Color::BLACK)
        ),
        (drawn.clone(), 16)
    );
    easel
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
            easel.choose("read PNG").type_text(name).key(Key::Enter),
            reason
        ));
        easel.app.click("OK");
    }
    assert_eq!(easel.accepted(), drawn);
    easel.choose("read PNG").type_text("wide.png\n");
    assert_eq!(easel.accepted(), Form::filled(40, 20, GREY));
    assert_eq!(
        easel.app.ui().view(easel.holder).display_box().extent(),
        (320, 160).into(),
        "the window has grown"
    );
}

#[test]
fn a_holder_follows_its_model_unless_it_has_edits() {
    let mut app = Harness::new();
    let mut easel = Easel::for_forms(&mut app);
    easel.form.set(&*easel.app, Form::filled(100, 100, GREY));
    easel.drag("h", [0, 0, 9, 9]);
    easel
        .form
        .set(&*easel.app, Form::filled(5, 5, Color::WHITE));
    assert_eq!(
        [GREY, Color::BLACK].map(|color| count(&easel.accepted(), color)),
        [9900, 100]
    );
}

#[test]
fn a_pen_draws_in_the_coordinates_of_its_view_and_only_inside_it() {
    let (mut app, red) = (Harness::new(), Color::hex(0xff0000));
    let pen = app.ui().model(Pen::new());
    let top = app.ui().top_view(pen, "pen").size(200, 100);
    top.add_sub_view(PenView::on(pen), Frame::columns(0.0, 0.5))
        .set_window(Rect::new(0, 0, 10, 10));
    top.open();
    pen.change(app.settle(), |pen| {
        _ = pen
            .color(red)
            .width(4)
            .place((2, 8))
            .go(6)
            .turn(90)
            .up()
            .go(3)
            .down()
            .go(99)
    });
    let screen = app.settle().screenshot();
    let is_red =
        [(20, 50), (35, 20), (80, 20), (120, 20)].map(|(x, y)| screen.color_at(x, y) == Some(red));
    assert_eq!(is_red, [true, false, true, false]);
}
