//! Documents of text, of bytes and of JSON.

use std::fs;

use smalltalk_mvc::documents::DocumentKind;

use crate::support::{Home, User, edit};

#[test]
fn text_keeps_its_encoding_its_mark_and_its_line_ends() {
    let cases: [(&[u8], &[u8]); 3] = [
        (
            b"\xef\xbb\xbf\xc3\xa9\r\n",
            b"\xef\xbb\xbf\xc3\xa9\r\na\r\n",
        ),
        (b"\xe9\r", b"\xe9\ra\r"),
        (b"\xff\xfe\xe9\0\n\0", b"\xff\xfe\xe9\0\n\0a\0\n\0"),
    ];
    for (before, after) in cases {
        let home = Home::new();
        let (mut app, note) = home.start_on(before);
        assert_eq!(note.value().get(&app), "é\n");
        edit(&mut app, note, "é\na\n");
        app.command('s').file_menu("Save As…").name_file("b");
        assert_eq!(fs::read(home.path("a.txt")).unwrap(), after);
        assert_eq!(fs::read(home.path("b.txt")).unwrap(), after);
    }
}

#[test]
fn a_character_that_the_encoding_lacks_is_recovered_and_can_be_saved_as_utf_8() {
    let home = Home::new();
    let (mut app, note) = home.start_on(b"\xe9\r\n");
    edit(&mut app, note, "Ω\n");
    app.rest();
    drop(app);

    let (mut app, _) = home.start();
    app.click("Recover").command('s');
    assert!(app.prompt().contains("Windows-1252, has no 'Ω'"));
    app.click("Save as UTF-8");
    assert_eq!(home.read("a.txt"), "Ω\r\n");
}

#[test]
fn bytes_stay_as_they_are() {
    let home = Home::new();
    home.write("a.bin", b"\0\r\n\xff");
    let read = |bytes: &[u8]| Ok::<_, String>(bytes.to_vec());
    let kind = DocumentKind::bytes("Data", "bin", read, Vec::clone);
    let (mut app, data) = home.run(&kind, &["a.bin"]);
    data.value().change(&app, |bytes| bytes.push(0));
    assert_eq!(
        app.with_control(async move |cx| data.save(cx).await),
        Some(true)
    );
    assert_eq!(fs::read(home.path("a.bin")).unwrap(), b"\0\r\n\xff\0");
}

#[test]
#[cfg(feature = "serde")]
fn json_needs_no_reader_or_writer_and_is_saved_only_if_it_can_be_read() {
    let home = Home::new();
    home.write("a.json", "[1.5]");
    let kind = DocumentKind::<Vec<f64>>::json("Numbers", "json");
    let (mut app, numbers) = home.run(&kind, &["a.json"]);
    numbers.value().change(&app, |numbers| numbers.push(2.0));
    app.with_control(async move |cx| numbers.save(cx).await);
    let saved = "[\n  1.5,\n  2.0\n]\n";
    assert_eq!(home.read("a.json"), saved);

    numbers.value().set(&app, vec![f64::INFINITY]);
    app.with_control(async move |cx| numbers.save(cx).await);
    assert!(app.prompt().starts_with("Cannot save a.json: "));
    assert_eq!(home.read("a.json"), saved);
}

#[test]
#[cfg(feature = "serde")]
fn points_rectangles_and_colours_are_stored_by_the_names_of_their_fields() {
    use smalltalk_mvc::graphics::{Color, Point, Rect};

    let shape = (
        Point::new(1.0, 2.5),
        Rect::new(1, 2, 3, 4),
        Color::hex(0x01_02_03),
    );
    let stored = serde_json::json!([
        { "x": 1.0, "y": 2.5 },
        { "left": 1.0, "top": 2.0, "right": 3.0, "bottom": 4.0 },
        { "red": 1, "green": 2, "blue": 3, "alpha": 255 },
    ]);
    assert_eq!(serde_json::to_value(shape).unwrap(), stored);
    assert_eq!(shape, serde_json::from_value(stored).unwrap());
}
