//! Reading and drawing SVG files, and refusing those that ask for too much.

use crate::pictures::assert_damage_is_exact;
use crate::support::*;

const GREEN: Color = Color::hex(0x00ff00);
const LEFT_HALF: &str = r#"<rect width="5" height="10" fill="red"/>"#;
const WHOLE: &str = r#"width="10" height="10""#;

/// Returns a file of 10 by 10 that holds `body`.
fn svg(body: &str) -> String {
    format!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10">{body}</svg>"#)
}

fn picture(body: &str) -> Picture {
    Picture::from_bytes(svg(body)).unwrap()
}

/// Returns twelve levels of definitions, each made by `level` from its number and the one before.
fn levels(level: impl Fn(u32, u32) -> String) -> String {
    (1..=12).map(|number| level(number, number - 1)).collect()
}

/// Returns a `data:` address that holds `bytes`.
fn address_holding(bytes: &[u8]) -> String {
    let escaped: Vec<_> = bytes.iter().map(|byte| format!("%{byte:02x}")).collect();
    format!("data:,{}", escaped.concat())
}

#[test]
fn it_is_sharp_at_any_size() {
    let picture = picture(LEFT_HALF);
    assert_eq!(picture.media_type(), "image/svg+xml");
    assert_eq!(picture.size(), Point::new(10.0, 10.0));
    for reach in [10.0, 500.0, 100_000.0] {
        let mut form = Form::filled(40, 40, Color::WHITE);
        form.canvas(2.0)
            .picture(&picture, Rect::new(10, 10, 10, 10).expanded(reach));
        assert_eq!(form.color_at(19, 20), Some(RED), "{reach}");
        assert_eq!(form.color_at(20, 20), Some(Color::WHITE), "{reach}");
    }
}

#[test]
fn a_repaint_of_a_part_equals_a_full_one() {
    assert_damage_is_exact(&picture(r#"<circle cx="4" cy="2" r="2.1" fill="teal"/>"#));
}

#[test]
fn text_is_drawn_in_the_embedded_fonts_whatever_it_asks_for() {
    let text = |style: &str, letters: &str| {
        let body = format!(r#"<text y="8" font-size="8" {style}>{letters}</text>"#);
        drawn(&picture(&body), 30, 30)
    };
    let plain = text("", "Ri");
    assert_ne!(plain, text("", ""));
    assert_eq!(plain, text(r#"font-family="No Such Font""#, "Ri"));
    for style in [
        r#"font-family="Courier New""#,
        r#"font-family="serif""#,
        r#"font-weight="bold""#,
    ] {
        assert_ne!(plain, text(style, "Ri"), "{style}");
    }
    assert_ne!(text("", "א"), text("", "ש"));
}

#[test]
fn it_is_read_in_the_forms_that_editors_save() {
    let text = svg(&format!("\r\n<title>Größe</title>\r\n{LEFT_HALF}"));
    let declared = |encoding| format!("<?xml version=\"1.0\" encoding=\"{encoding}\"?>\r\n{text}");
    let utf_16 =
        |text: String, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
    let files: [Vec<u8>; 7] = [
        format!("\u{feff}{text}").into(),
        format!("\n  {}", declared("UTF-16")).into(),
        utf_16(format!("\u{feff}{}", declared("UTF-16")), u16::to_le_bytes),
        utf_16(declared("UTF-8"), u16::to_be_bytes),
        declared("ISO-8859-1")
            .chars()
            .map(|letter| letter as u8)
            .collect(),
        format!(
            "<!-- Ours --><!DOCTYPE svg [<!ENTITY ink 'red'>]>{}",
            text.replace("red", "&ink;")
        )
        .into(),
        text.replace(r#"xmlns="http://www.w3.org/2000/svg""#, "")
            .into(),
    ];
    for (index, file) in files.into_iter().enumerate() {
        let read = Picture::from_bytes(file).unwrap_or_else(|error| panic!("{index}: {error}"));
        assert_eq!(drawn(&read, 2, 1).color_at(0, 0), Some(RED), "{index}");
    }
}

#[test]
fn it_shows_a_picture_that_it_holds_and_never_one_that_it_names() {
    let folder = tempfile::tempdir().unwrap();
    let png = Form::filled(4, 4, GREEN).to_png().unwrap();
    let inner = svg(&format!(r#"<rect {WHOLE} fill="lime"/>"#));
    let middle_with = |address: &str| {
        drawn(
            &picture(&format!(r#"<image {WHOLE} href="{address}"/>"#)),
            9,
            9,
        )
        .color_at(4, 4)
    };
    for (name, bytes) in [("a.png", png), ("a.svg", inner.into())] {
        let path = folder.path().join(name);
        std::fs::write(&path, &bytes).unwrap();
        assert_eq!(middle_with(&address_holding(&bytes)), Some(GREEN), "{name}");
        assert_eq!(
            middle_with(path.to_str().unwrap()),
            Some(Color::WHITE),
            "{name}"
        );
    }

    let part = folder.path().join("part.xml");
    std::fs::write(&part, LEFT_HALF).unwrap();
    let file = format!(
        "<!DOCTYPE svg [<!ENTITY part SYSTEM '{}'>]>{}",
        part.display(),
        svg("&part;")
    );
    assert!(refusal_of(file).starts_with("the SVG picture is broken"));
}

#[test]
fn a_marker_may_be_defined_inside_the_group_that_uses_it() {
    let marker = r#"<marker id="m" markerWidth="9" markerHeight="9">
        <path d="M0 0h9v9z" fill="red"/></marker>"#;
    let picture = picture(&format!(
        r#"<g marker-start="url(#m)">{marker}<path d="M0 0h1" stroke="blue"/></g>"#
    ));
    assert_eq!(drawn(&picture, 10, 10).color_at(6, 2), Some(RED));
}

#[test]
fn a_broken_file_is_refused() {
    let whole = svg(LEFT_HALF);
    let files = [
        &whole[..whole.len() - 3],
        &svg("<g>"),
        &svg(r##"<g id="a"><use href="#a"/></g>"##),
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="0" height="0"/>"#,
    ];
    for file in files {
        assert!(
            refusal_of(file).starts_with("the SVG picture is broken"),
            "{file}"
        );
    }
}

#[test]
fn a_small_file_that_asks_for_endless_work_is_refused() {
    let uses = levels(|own, last| {
        format!(
            r#"<g id="a{own}">{}</g>"#,
            format!(r##"<use href="#a{last}"/>"##).repeat(10)
        )
    });
    let markers = levels(|own, last| {
        let zigzag = "h1v1".repeat(10);
        format!(
            r#"<style>.a{own} {{ marker-mid: url(#a{last}) }}</style>
            <marker id="a{own}"><path class="a{own}" d="M0 0{zigzag}"/></marker>"#
        )
    });
    let masks = levels(|own, last| {
        let shapes = format!(r#"<rect {WHOLE} style="mask: url('#a{last}')"/>"#).repeat(10);
        format!(r#"<mask id="a{own}">{shapes}</mask>"#)
    });
    let entities =
        levels(|own, last| format!("<!ENTITY a{own} '{}'>", format!("&a{last};").repeat(10)));
    let inherited_markers = levels(|own, last| {
        let marker = format!(
            r#"<marker id="a{own}"><path d="M0 0{}"/></marker>"#,
            "h1v1".repeat(10)
        );
        format!(r#"<g marker-mid="url(#a{last})">{marker}</g>"#)
    });
    let numbered = |name: &str, count: u32| {
        let attributes: Vec<_> = (0..count)
            .map(|number| format!("{name}{number}='u'"))
            .collect();
        attributes.join(" ")
    };
    let long_entity = format!("<!ENTITY a '{}'>", "a".repeat(10_000));
    let filter = r#"<feTurbulence numOctaves="9999" baseFrequency="1"/>"#.repeat(100);

    let files = [
        svg(&uses),
        svg(&markers),
        svg(&masks),
        format!(
            "<!DOCTYPE svg [<!ENTITY a0 'a'>{entities}]>{}",
            svg("&a12;")
        ),
        format!(
            "<!DOCTYPE svg [{long_entity}]>{}",
            svg(&"&a;".repeat(10_000))
        ),
        svg(&format!("{}{}", "<g>".repeat(5000), "</g>".repeat(5000))),
        svg(&format!(
            r#"<filter id="f">{filter}</filter><rect {WHOLE} filter="url(#f)"/>"#
        )),
        svg(&format!(
            r#"<pattern id="p" width="9999" height="9999">{LEFT_HALF}</pattern>
            <rect {WHOLE} fill="url(#p)"/>"#
        )),
        svg(r#"<path d="M0 0L9 9" stroke="red" stroke-dasharray="0.000001"/>"#),
        svg(&format!(
            r#"<image href="{}"/>"#,
            address_holding(svg(&uses).as_bytes())
        )),
        svg(&inherited_markers),
        svg(&format!("<text>{}</text>", "ab ".repeat(10_000))),
        svg(&format!("<g {}/>", numbered("a", 20_000))),
        svg(&format!("<g {}/>", numbered("xmlns:a", 1000))),
        svg(&" ".repeat(16_000_000)),
    ];
    for (index, file) in files.into_iter().enumerate() {
        let refusal = refusal_of(file);
        assert!(
            refusal.starts_with("the picture is too large"),
            "{index}: {refusal}"
        );
    }
}

#[test]
fn a_pattern_that_is_zoomed_far_into_is_drawn_coarsely_and_not_at_a_vast_size() {
    let pattern = format!(r#"<pattern id="p" width="1" height="1">{LEFT_HALF}</pattern>"#);
    let picture = picture(&format!(r#"{pattern}<rect {WHOLE} fill="url(#p)"/>"#));
    let mut form = Form::filled(50, 50, Color::WHITE);
    form.canvas(1.0)
        .picture(&picture, Rect::new(-9e5, -9e5, 9e6, 9e6));
    assert_eq!(form.color_at(25, 25), Some(RED));
}
