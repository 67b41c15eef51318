//! Text that is magnified or turned.

use crate::support::*;

/// Returns `text` in `area`, on a form that shows the first 100 by 60 units at `factor`.
fn label_at(factor: f64, text: &str, area: Rect) -> Form {
    let mut form = Form::new((100.0 * factor) as u32 + 1, (60.0 * factor) as u32 + 1);
    let mut canvas = form.canvas(1.0);
    let mut view = canvas.transformed(zoom(factor));
    view.magnified()
        .text_in(text, area, Alignment::Center, Font::sans(12), BLACK);
    form
}

#[test]
fn text_fills_the_same_part_of_its_box_at_each_zoom() {
    let area = Rect::new(10, 5, 90, 55);
    for text in ["Limiting", "It wraps at the same words"] {
        let reference = Affine::scale(1.0 / 6.0).bounds_of(inked_area(&label_at(6.0, text, area)));
        for factor in [0.25, 0.4, 0.77, 1.0, 1.3, 2.0, 3.9, 4.1] {
            let inked = inked_area(&label_at(factor, text, area));
            assert_same_area(inked, Affine::scale(factor).bounds_of(reference), 2.5);
        }
    }
}

#[test]
fn small_text_stays_in_the_pixels_that_its_own_box_touches() {
    let font = Font::sans(12);
    let area = Rect::from_extent((10.3, 10.6), font.measure("Hjelp", None));
    for step in 17..100 {
        let factor = f64::from(step) / 100.0;
        let inked = inked_area(&label_at(factor, "Hjelp", area));
        let touched = Affine::scale(factor).bounds_of(area).expanded(0.999_999);
        assert!(!inked.is_empty(), "at {factor}");
        assert_eq!(inked.intersection(touched), inked, "at {factor}");
    }
}

#[test]
fn with_no_zoom_magnified_text_is_plain_text() {
    let display = |canvas: &mut Canvas<'_>| {
        canvas.text("Plain text\nin two rows", (3, 9), Font::sans(14), BLUE);
    };
    assert_eq!(
        drawn(|canvas| display(&mut canvas.magnified())),
        drawn(display)
    );
}

#[test]
fn a_letter_64_times_its_size_has_a_sharp_edge() {
    let font = Font::sans(14);
    let small = drawn(|canvas| canvas.text("H", (0, 0), font, BLACK));
    let letter = inked_area(&small);
    // The window is on the left side of the left stem.
    let window = Rect::from_extent((letter.left - 0.2, letter.top + 2.0), (1.5625, 1.5625));
    let form = drawn(|canvas| {
        let mut view = canvas.transformed(WindowingTransformation::new(window, PAGE));
        view.magnified().text("H", (0, 0), font, BLACK);
    });
    let row: Vec<_> = (0..100).map(|x| alpha(&form, x, 50)).collect();
    let soft_count = row
        .iter()
        .filter(|opacity| (1..255).contains(*opacity))
        .count();
    assert!(
        row.contains(&0) && row.contains(&255) && soft_count <= 2,
        "{row:?}"
    );
}

#[test]
fn turned_text_has_its_ink_in_the_turned_place() {
    let underlined = TextRun {
        range: 0..5,
        style: TextStyle::PLAIN.underlined(),
    };
    let line = ShapedLine::styled(
        "Sideways",
        Font::sans(18),
        &[underlined],
        None,
        Alignment::Left,
    );
    let display = |canvas: &mut Canvas<'_>| canvas.shaped_line(&line, (5, 10), BLACK);
    let turn = Affine::rotation(90).about((50, 50));
    let plain = drawn(display);
    let turned = drawn(|canvas| display(&mut canvas.with_affine(turn)));
    assert_same_area(inked_area(&turned), turn.bounds_of(inked_area(&plain)), 1.5);
    assert_close(ink(&turned) / ink(&plain), 1.0, 0.1);
}

#[test]
fn the_harness_finds_turned_text_where_it_shows() {
    let app = showing(Theme::light(), |canvas| {
        let mut turned = canvas.with_affine(Affine::rotation(90).about((50, 50)));
        turned.text_in(
            "Spine",
            Rect::new(0, 0, 100, 30),
            Alignment::Center,
            Font::sans(14),
            BLACK,
        );
    });
    let found = app.find("Spine").unwrap();
    assert!(found.center().distance_to(Point::new(85.0, 50.0)) < 1.0);
    assert!(found.height() > found.width());
}

#[test]
fn in_the_classic_look_turned_text_is_solid_black() {
    let app = showing(Theme::classic(), |canvas| {
        let mut turned = canvas.with_affine(Affine::rotation(30).about((50, 50)));
        turned.text("H", (20, 10), Font::sans(60).bold(), Color::hex(0x808080));
    });
    let shot = app.screenshot();
    let blocks =
        (0..400).map(|index| Rect::from_extent((index % 20 * 4 + 10, index / 20 * 4 + 10), (4, 4)));
    assert!(
        blocks
            .filter(|&block| black_pixels(&shot, block) == 16)
            .count()
            > 10
    );
}
