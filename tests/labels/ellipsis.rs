//! Where text is cut, and what is drawn in its place.

use crate::support::*;

/// A view of an application's own, which is one label.
struct Sign(String, Alignment);

impl View for Sign {
    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let area = view.inset_display_box();
        Kit::of(view).label(canvas, &self.0, area, self.1, Color::BLACK);
    }
}

fn sign(text: &str, width: f64, alignment: Alignment) -> Harness {
    Harness::open(|ui| {
        let top = ui.top_view(ui.model(()), "Sign").size(700, 60);
        let place = Frame::fixed(Rect::new(0, 0, width, 30));
        top.add_sub_view(Sign(text.into(), alignment), place);
        top.open();
    })
}

fn width_of(text: &str) -> f64 {
    Theme::light().font.measure(text, None).x.ceil()
}

/// Asserts that of `text`, in `width`, just `kept` shows. A second line brings the same ellipsis.
#[track_caller]
fn assert_keeps(text: &str, width: f64, kept: &str) {
    for alignment in [Alignment::Left, Alignment::Right] {
        let cut = sign(text, width, alignment);
        let expected = sign(&format!("{kept}\nmore"), width, alignment);
        assert!(cut.shows(text) && cut.shows("…"));
        assert!(
            cut.screenshot() == expected.screenshot(),
            "{text} in {width}"
        );
    }
}

#[test]
fn a_number_is_shown_whole_or_not_at_all() {
    for number in ["1234567890", "1,234,567.89", "1 234 567,89", "1.2345e-100"] {
        assert_keeps(number, width_of(number) - 4.0, "");
        let total = format!("Total {number}");
        assert_keeps(&total, width_of(&total) - 4.0, "Total");
    }
}

#[test]
fn a_letter_is_not_parted_from_its_accents() {
    let letter = "e\u{301}\u{323}";
    let width = width_of(&letter.repeat(3)) + width_of("…") + 2.0;
    assert_keeps(&letter.repeat(40), width, &letter.repeat(3));
}

#[test]
fn text_that_reads_from_the_right_keeps_its_start() {
    let width = width_of("שלום") + width_of("…") + 2.0;
    assert_keeps("שלום עולם ועוד הרבה מילים", width, "שלום");
}

#[test]
fn only_text_that_is_missing_brings_an_ellipsis() {
    assert!(!sign("fits", width_of("fits"), Alignment::Left).shows("…"));
    assert!(!sign("fits\n", 200.0, Alignment::Left).shows("…"));
    assert!(sign("fits\nmore", 200.0, Alignment::Left).shows("…"));
}

#[test]
fn any_text_can_be_cut_to_any_width() {
    for text in [
        "👩‍👧👩‍👧👩‍👧",
        "مرحبا بالعالم 123",
        "abc שלום def",
        "1e",
        "  ",
        "²³½ 5",
    ] {
        let mut app = showing(|_| Sign(text.into(), Alignment::Center));
        for width in (1..90).step_by(7) {
            assert_eq!(app.resize(width, 40).stale_pixel(), None);
        }
    }
}

#[test]
fn a_row_that_is_cut_keeps_its_styles_and_its_name() {
    let red = TextStyle::PLAIN.color(Color::rgb(255, 0, 0));
    let whole = format!("■{LONG}");
    let app = showing(|ui| {
        let row = Text::new().with("■", red).with(LONG, TextStyle::PLAIN);
        SelectionInListView::on(ui.model(row)).rows(|_| 1, |row, _| row.clone())
    });
    assert!(app.shows("…"));
    assert!(app.screenshot().pixels().contains(&0xffff_0000));
    assert_eq!(app.texts(), [whole.as_str()]);
    assert!(app.described(Role::ListItem, &whole).is_some());
}

#[test]
fn a_list_of_rows_that_are_cut_scrolls_with_no_stale_pixel() {
    for scale in [1.0, 1.5, 2.0] {
        let texts = ["a\nb", "שלום\nעולם", "\nb", "short"].repeat(12);
        let mut app = showing(|ui| list_of(strings(ui, &[&texts[..], &[LONG]].concat())));
        app.set_scale_factor(scale).move_to((50, 50));
        for _ in 0..6 {
            assert_eq!(app.wheel(-2.0).stale_pixel(), None);
            assert_eq!(app.wheel(4.0).stale_pixel(), None);
        }
    }
}

#[test]
fn a_label_wraps_as_far_as_it_has_room_and_then_ends_in_an_ellipsis() {
    let mut app = showing(|_| DisplayTextView::new(LONG));
    assert!(!app.shows("…"));

    let two_rows = 2.0 * Theme::light().font.line_height();
    app.resize(100, two_rows + 4.0);
    assert!(app.shows("…"));
    assert_eq!(app.find(LONG).unwrap().height(), two_rows);
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn a_field_is_cut_off_only_while_it_has_not_the_keyboard() {
    let mut app = showing(|ui| {
        let field = FieldView::on(ui.model(String::new()));
        Column::new()
            .with(field)
            .with(ButtonView::new("Next", async |_| {}))
    });
    for end in [Key::End, Key::Home] {
        app.key(Keystroke::command('a')).type_text(LONG).key(end);
        assert!(!app.shows("…"));
        app.key(Key::Tab);
        assert!(app.shows("…"));
        assert_eq!(app.stale_pixel(), None);

        app.move_to(LONG).advance(SECOND);
        assert_eq!(app.texts(), [LONG, "Next"]);
        assert_eq!(app.repeated_texts(), [LONG]);
        app.key(Key::Tab).leave();
    }
}

#[test]
fn the_ellipsis_of_a_cell_or_a_title_is_listed_after_it() {
    let table = |title: &'static str, cell: &'static str| {
        showing(|ui| TableView::on(ui.model(()), |()| 1).column(title, move |(), _| cell))
    };
    assert_eq!(table("", LONG).texts(), [LONG, "…"]);
    assert_eq!(table("", "short").texts(), ["short"]);
    assert_eq!(table(LONG, "short").texts(), ["short", LONG, "…"]);
}
