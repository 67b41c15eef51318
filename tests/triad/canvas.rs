//! Drawing on a canvas: shapes, clipping, images and text.

use smalltalk_mvc::prelude::*;

/// Returns how many pixels are covered, counting a translucent one in part.
fn ink(form: &Form) -> f64 {
    form.pixels()
        .iter()
        .map(|pixel| f64::from(pixel >> 24) / 255.0)
        .sum()
}

/// Returns a transparent form of 100 by 100 logical pixels, after `draw` has drawn on it.
fn drawn(scale: f64, draw: impl Fn(&mut Canvas<'_>)) -> Form {
    let mut form = Form::new((100.0 * scale) as u32, (100.0 * scale) as u32);
    draw(&mut form.canvas(scale));
    form
}

#[test]
fn a_circle_covers_its_area_at_any_scale_factor() {
    for scale in [1.0, 1.25, 2.0] {
        let circle = drawn(scale, |canvas| {
            canvas.fill_path(&Path::ellipse(Rect::new(10, 10, 90, 90)), Color::BLACK);
        });
        let area = std::f64::consts::PI * (40.0 * scale).powi(2);
        assert!((ink(&circle) / area - 1.0).abs() < 0.01);
    }
}

#[test]
fn a_line_keeps_its_width_under_a_transformation() {
    let unit = WindowingTransformation::new(Rect::new(0, 0, 1, 1), Rect::new(0, 0, 100, 100));
    let line = drawn(1.0, |canvas| {
        canvas
            .transformed(unit)
            .line((-1, 0.5), (2, 0.5), 2.0, Color::BLACK);
    });
    assert_eq!(ink(&line), 200.0);
}

#[test]
fn nothing_is_drawn_outside_the_clip() {
    let clip = Rect::new(20, 20, 40, 40);
    let image = drawn(1.0, |canvas| canvas.fill(Color::BLACK));
    let everything = Rect::new(0, 0, 100, 100);
    let drawings: [&dyn Fn(&mut Canvas<'_>); 4] = [
        &|canvas| canvas.text("MMMM", (0, 0), Font::sans(50).bold(), Color::BLACK),
        &|canvas| canvas.fill_path(&Path::rounded_rect(everything, 5.0), Color::BLACK),
        &|canvas| canvas.form(&image, everything),
        &|canvas| canvas.form(&image, everything.inset(7)),
    ];
    for draw in drawings {
        let form = drawn(1.0, |canvas| draw(&mut canvas.clipped(clip)));
        let mut inked = (0..10_000).filter(|&index| form.pixels()[index as usize] != 0);
        assert!(ink(&form) > 50.0);
        assert!(inked.all(|index| clip.contains((index % 100, index / 100))));
    }
}

#[test]
fn a_stretched_image_keeps_its_colours_in_place() {
    let mut flag = Form::new(2, 1);
    flag.canvas(1.0).fill(Color::hex(0x0000ff));
    flag.canvas(1.0)
        .fill_rect(Rect::new(0, 0, 1, 1), Color::hex(0xff0000));
    let form = drawn(1.0, |canvas| canvas.form(&flag, Rect::new(0, 0, 100, 100)));
    assert_eq!(
        [5, 95].map(|x| form.color_at(x, 50).unwrap()),
        [Color::hex(0xff0000), Color::hex(0x0000ff)]
    );
}

#[test]
fn text_is_shaped_and_not_just_looked_up() {
    let width = |text| smalltalk_mvc::graphics::ShapedLine::new(text, Font::sans(40)).width();
    assert!(width("AV") < width("A") + width("V") - 1.0, "kerning");
    assert!(width("ببب") < 2.5 * width("ب"), "Arabic letters join");

    let [composed, decomposed] = ["é", "e\u{301}"].map(|text| {
        drawn(2.0, |canvas| {
            canvas.text(text, (0, 0), Font::sans(40), Color::BLACK);
        })
    });
    assert!(composed == decomposed);
    assert!(ink(&composed) > 100.0);
}

#[test]
fn wild_coordinates_draw_nothing_and_do_not_panic() {
    for wild in [f64::NAN, f64::INFINITY, -1e300, 1e12] {
        let form = drawn(1.0, |canvas| {
            let area = Rect::from_extent((wild, wild), (10, 10));
            canvas.fill_rect(area, Color::BLACK);
            canvas.border(area, 1, Color::BLACK);
            canvas.stroke_path(&Path::ellipse(area), 1.0, Color::BLACK);
            canvas.text_in("x", area, Alignment::Center, Font::sans(wild), Color::BLACK);
            canvas.form(&Form::new(0, 0), area);
        });
        assert_eq!(ink(&form), 0.0, "at {wild}");
    }
}

#[test]
fn a_form_survives_png_and_a_bad_png_is_an_error() {
    let form = drawn(1.0, |canvas| {
        canvas.fill_path(
            &Path::ellipse(Rect::new(0, 0, 90, 50)),
            Color::hex(0x3366cc),
        );
    });
    let mut png = form.to_png().unwrap();
    assert_eq!(Form::from_png(&png).unwrap(), form);
    assert!(Form::from_png(&png[..60]).is_err());
    assert!(Form::new(0, 5).to_png().is_err());

    png[16] = 0x10;
    assert!(
        Form::from_png(&png)
            .unwrap_err()
            .to_string()
            .contains("too large")
    );
}
