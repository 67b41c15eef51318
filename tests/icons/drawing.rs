//! Reading icons, and their pixels.

use std::collections::HashSet;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::support::*;

const RED: Color = Color::hex(0xff0000);

fn drawn(icon: Icon, side: u32, ink: Color) -> Form {
    let mut form = Form::new(side, side);
    let whole = form.bounds();
    form.canvas(1.0).icon(icon, whole, ink);
    form
}

/// Returns the icon's pixels as rows of `#` for full ink, `.` for none, and `+` for what is
/// between.
fn sketch(icon: Icon, side: u32) -> Vec<String> {
    let form = drawn(icon, side, RED);
    let sign = |x, y| match form.color_at(x, y).unwrap().alpha {
        0 => '.',
        255 => '#',
        _ => '+',
    };
    (0..side)
        .map(|y| (0..side).map(|x| sign(x, y)).collect())
        .collect()
}

fn svg(elements: &str) -> Icon {
    Icon::parse_svg(&format!(r#"<svg viewBox="0 0 4 4">{elements}</svg>"#)).unwrap()
}

#[test]
fn an_icon_is_a_small_value() {
    fn assert_is_plain<T: Copy + Send + Sync + Eq>() {}
    assert_is_plain::<Icon>();
    assert!(size_of::<Option<Icon>>() <= 40);
    assert_eq!(HashSet::from([icons::X, icons::X, icons::PLUS]).len(), 2);
}

#[test]
fn straight_strokes_lie_on_whole_pixels() {
    for (side, pen) in [(16, "#"), (20, "##"), (24, "##"), (32, "###")] {
        let square = sketch(icons::SQUARE, side);
        let across = &square[side as usize / 2];
        let strokes: Vec<_> = across.split('.').filter(|run| !run.is_empty()).collect();
        assert_eq!(strokes, [pen, pen], "{square:#?}");
    }
}

#[test]
fn what_is_symmetrical_stays_so() {
    for side in [16, 20, 24, 32] {
        let plus = sketch(icons::PLUS, side);
        let bar = plus[side as usize / 2].replace('+', "#");
        let arms_start = bar.find('#').unwrap();
        let arms_end = bar.rfind('#').unwrap();
        let stem = &plus[side as usize / 3];
        let stem_middle = stem.find('#').unwrap() + stem.rfind('#').unwrap();
        assert_eq!(arms_start + arms_end, stem_middle, "{plus:#?}");
    }
}

#[test]
fn the_dots_of_an_ellipsis_are_solid_and_alike() {
    for side in [16, 32] {
        let ellipsis = sketch(icons::ELLIPSIS, side);
        let across = ellipsis[side as usize / 2].replace('+', "#");
        let dots: Vec<_> = across.split('.').filter(|run| !run.is_empty()).collect();
        assert_eq!(dots, [dots[0]; 3], "{ellipsis:#?}");
    }
}

#[test]
fn an_icon_has_only_its_ink_and_is_no_darker_where_strokes_cross() {
    let form = drawn(icons::GRID_3X3, 24, RED.with_alpha(100));
    let alphas = form.pixels().iter().map(|pixel| pixel >> 24);
    assert_eq!(alphas.max(), Some(100));
    assert!(
        form.pixels()
            .iter()
            .all(|pixel| pixel.trailing_zeros() >= 16)
    );
}

#[test]
fn path_data_is_placed_by_any_view_box() {
    let top_left = Icon::filled("M0-960h480v480H0z", [0, -960, 960, 960]);
    assert_eq!(sketch(top_left, 4), ["##..", "##..", "....", "...."]);
    let wide = Icon::filled("M0 0h8v4H0z", [0, 0, 8, 4]);
    assert_eq!(sketch(wide, 4), ["....", "####", "####", "...."]);
    let own_minus = Icon::stroked("M10 24h28", [0, 0, 48, 48]);
    assert_eq!(sketch(own_minus, 16), sketch(icons::MINUS, 16));
}

#[test]
fn markup_can_have_shapes_groups_transforms_and_styles() {
    let corner = ["....", "....", "..##", "..##"];
    for elements in [
        r#"<rect x="2" y="2" width="2px" height="2" fill="blue"/>"#,
        r#"<title>Corner</title><polygon points="2,2 4,2 4,4 2,4"/>"#,
        r#"<g transform="translate(2 2)"><path transform="scale(2)" d="M0 0h1v1H0z"/></g>"#,
        r#"<g fill="none"><path d="M0 0h4v4H0z"/><path style="fill: #000" d="M2 2h2v2H2z"/></g>"#,
        r#"<path display="none" d="M0 0h4v4H0z"/><path d="M2 2h2v2H2z"/>"#,
    ] {
        assert_eq!(sketch(svg(elements), 4), corner, "{elements}");
    }
    let ring = svg(r#"<path fill-rule="evenodd" d="M0 0h4v4H0zM1 1h2v2H1z"/>"#);
    assert_eq!(sketch(ring, 4), ["####", "#..#", "#..#", "####"]);
    let faint = svg(r#"<rect width="4" height="4" opacity="50%"/>"#);
    assert_eq!(drawn(faint, 4, RED).color_at(1, 1).unwrap().alpha, 127);
}

#[test]
fn a_file_from_a_drawing_program_is_read() {
    const FILE: Icon = Icon::from_svg(
        r#"
        <?xml version="1.0"?>
        <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">
        <svg xmlns="http://www.w3.org/2000/svg" xmlns:own="urn:own" width="2" height="2">
            <!-- A comment -->
            <own:guides/><defs><clipPath id="all"><rect width="2" height="2"/></clipPath></defs>
            <rect width="1" height="2"/>
        </svg>"#,
    );
    assert_eq!(sketch(FILE, 2), ["#.", "#."]);
}

#[test]
fn bad_markup_is_refused_with_the_reason() {
    let within = |elements: &str| format!(r#"<svg viewBox="0 0 4 4">{elements}</svg>"#);
    for (markup, reason) in [
        ("<svg".into(), "not XML"),
        ("<html/>".into(), "must start with <svg>"),
        (r#"<svg><path d="M0 0h1v1z"/></svg>"#.into(), "view box"),
        (
            r#"<!DOCTYPE svg [<!ENTITY a "b">]><svg/>"#.into(),
            "entities",
        ),
        (within(""), "draws nothing"),
        (within("<text>A</text>"), "cannot have <text>"),
        (within(r#"<path d="M0 0 Lx"/>"#), "path data \"M0 0 Lx\""),
        (within(r#"<circle r="big"/>"#), "r cannot be \"big\""),
        (
            within(r#"<g transform="twist(1)"/>"#),
            "transform cannot be",
        ),
        (
            within(&("<g>".repeat(99) + &"</g>".repeat(99))),
            "too deeply",
        ),
        (
            within(r#"<path d="M0 0a1e300 1e300 0 1 1 1 0"/>"#),
            "over a million",
        ),
        (
            within(r#"<path d="M0 0h4v4" transform="scale(1e9)"/>"#),
            "far outside",
        ),
        (
            within(r#"<path d="M0 0h4" stroke="red" stroke-width="1e30"/>"#),
            "far outside",
        ),
        (within(&" ".repeat(300_000)), "256 KiB"),
    ] {
        let error = Icon::parse_svg(&markup).unwrap_err().to_string();
        assert!(error.contains(reason), "{error}");
    }
    assert!(Icon::filled("M0 0h1v1z", [0, 0, 0, 0]).check().is_err());
}

#[test]
fn a_bad_constant_is_a_fault_that_says_why() {
    const BAD: Icon = Icon::lucide("<path d='M0 0 oops'/>");
    assert!(BAD.check().is_err());
    let mut app = Harness::new();
    show(&mut app, IconView::new(BAD)).screenshot();
    let faults = app.take_faults();
    assert!(faults[0].message.contains("M0 0 oops"), "{faults:?}");
    app.switch_to("test").close_window().take_faults();
}

#[test]
fn a_drawn_icon_keeps_its_colours_and_is_drawn_once_for_a_whole_list() {
    static CALLS: AtomicUsize = AtomicUsize::new(0);
    const FLAG: Icon = Icon::drawn(|canvas, _| {
        CALLS.fetch_add(1, Ordering::Relaxed);
        canvas.fill_rect(Rect::new(0, 0, 24, 24), RED);
    });
    let mut app = Harness::new();
    let list = SelectionInListView::on(model(&app, 1000_usize))
        .rows(|count| *count, |_, row| row)
        .icon(|_, _| FLAG);
    show(&mut app, list)
        .move_to((100, 100))
        .wheel(5.0)
        .wheel(5.0);
    assert!(has_block(&app, Rect::new(0, 0, 40, 60), RED));
    assert_eq!(CALLS.load(Ordering::Relaxed), 1);
}

#[test]
fn an_image_keeps_its_colours_and_its_proportions() {
    let png = Form::filled(8, 4, RED).to_png().unwrap();
    let form = drawn(Icon::from_image(png.leak()), 8, Color::BLACK);
    assert_eq!(form.color_at(4, 4), Some(RED));
    assert_eq!(form.color_at(4, 0), Some(Color::TRANSPARENT));
    assert!(Icon::from_image(b"no picture").check().is_err());
}
