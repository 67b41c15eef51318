//! Opening and saving drawings, and pictures from files.

use std::fs;

use smalltalk_mvc::prelude::*;

use crate::drawing::model::{Shape, file};
use crate::support::{Run, connected_pair, red_png};

const VERSION_1: &str = include_str!("version-1.drawing");

#[test]
fn a_missing_file_is_started_and_made_by_save() {
    let mut run = connected_pair();
    let path = run.path("plan.drawing");
    assert_eq!(run.window_labels(), ["plan.drawing *"]);
    assert!(!path.exists());

    assert_eq!(run.command('s').window_labels(), ["plan.drawing"]);
    assert_eq!(
        Run::on(Some(&fs::read(path).unwrap())).drawing(),
        run.drawing()
    );
}

#[test]
fn a_file_of_version_1_opens_whole_and_is_written_as_it_was() {
    let run = Run::on(Some(VERSION_1.as_bytes()));
    assert_eq!(run.window_labels(), ["plan.drawing"]);
    let kinds: Vec<_> = run
        .drawing()
        .figures()
        .iter()
        .map(|figure| figure.shape.name())
        .collect();
    assert_eq!(
        kinds,
        [
            "Rectangle",
            "Ellipse",
            "Connector",
            "Diamond",
            "Text",
            "Picture"
        ]
    );
    assert_eq!(file::write(&run.drawing()).unwrap(), VERSION_1);
}

#[test]
fn a_blank_file_is_an_empty_drawing() {
    let run = Run::on(Some(b"\r\n"));
    assert_eq!(run.window_labels(), ["plan.drawing"]);
    assert_eq!(run.figures(), []);
}

#[test]
fn a_bad_file_is_refused_with_the_reason() {
    let faults = [
        (r#""version": 1"#, r#""version": 2"#, "it is of version 2"),
        (r#""version": 1,"#, "", "it is not a drawing"),
        (
            r#"{"id":2,"layer""#,
            r#"{"id":1,"layer""#,
            "figure 1 has an id that is taken",
        ),
        (
            r#""id":2,"layer":1"#,
            r#""id":2,"layer":7"#,
            "figure 2 is on a layer that is not there",
        ),
        ("[100.0,100.0,", "[-1e300,100.0,", "figure 1 is too far out"),
        (
            r#""text_size":18.0"#,
            r#""text_size":0.0"#,
            "figure 5 has a text size",
        ),
        (
            r#""line_width":0.0"#,
            r#""line_width":-1.0"#,
            "figure 5 has a line width",
        ),
        ("iVBOR", "AAAAA", "line 12"),
        ("ellipse", "star", "line 8"),
    ];
    for (good, bad, reason) in faults {
        let error = file::read(&VERSION_1.replacen(good, bad, 1))
            .unwrap_err()
            .to_string();
        assert!(error.contains(reason), "{bad}: {error}");
    }
}

#[test]
fn a_dropped_picture_lands_under_the_pointer_and_is_saved_in_the_drawing() {
    let mut run = Run::blank();
    let picture = run.path("red.png");
    fs::write(&picture, red_png()).unwrap();
    let place = run.on_display((200, 150));
    run.drop_files([&picture], place)
        .wait_until(|app| app.window_labels() == ["plan.drawing *"]);

    assert_eq!(run.frames(), [Rect::new(180, 140, 220, 160)]);
    assert_eq!(
        run.screenshot().color_at(place.x as u32, place.y as u32),
        Some(Color::hex(0xff0000))
    );

    fs::remove_file(picture).unwrap();
    let saved = fs::read(run.command('s').path("plan.drawing")).unwrap();
    assert!(matches!(
        Run::on(Some(&saved)).figures()[0].shape,
        Shape::Picture(_)
    ));
    assert_eq!(run.command('z').figures(), []);
}

#[test]
fn a_dropped_file_that_is_no_picture_is_refused_by_name() {
    let mut run = Run::blank();
    let broken = run.path("broken.png");
    fs::write(&broken, &red_png()[..30]).unwrap();
    let place = run.on_display((200, 150));
    run.drop_files([&broken], place)
        .wait_until(|app| app.shows("OK"));
    assert!(run.says("broken.png"));
    assert_eq!(run.figures(), []);
}

#[test]
fn a_dropped_drawing_is_opened() {
    let mut run = Run::blank();
    let other = run.path("other.drawing");
    fs::write(&other, VERSION_1).unwrap();
    let place = run.on_display((200, 150));
    run.drop_files([&other], place);
    assert!(run.window_labels().contains(&"other.drawing".into()));
}

#[test]
fn a_drawing_that_lies_far_out_opens_in_sight() {
    let far = VERSION_1.replace("[260.0,240.0,324.0,272.0]", "[-900.0,240.0,-836.0,272.0]");
    let run = Run::on(Some(far.as_bytes()));
    let in_sight = run.view().window();
    assert_eq!(
        in_sight.union(run.drawing().painted_area().unwrap()),
        in_sight
    );
}
