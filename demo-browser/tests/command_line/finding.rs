//! The flags that find by name, by text, by reference and by class.

use std::fs;

use tempfile::TempDir;

use super::{lines, read_png, run};

const SHAPES: &str = "\
Object subclass: #Shape instanceVariableNames: 'size' classVariableNames: '' \
poolDictionaries: '' category: 'Shapes'!\r
Shape subclass: #SquareShape instanceVariableNames: '' classVariableNames: '' \
poolDictionaries: '' category: 'Shapes'!\r
!Shape methodsFor: 'a'!\r
size ^size!\r
size: size ^size!\r
shout\r\t\"Big size\"\r\t^'Hey!!' , #Shape size!\r
each [:size | size]. ^UI.Pen new! !\r
!Shape class methodsFor: 'a'!\r
square ^SquareShape new! !\r
!SquareShape methodsFor: 'a'!\r
area [:size | size]. ^size * size!\r
shout ^'hey' , Pen name! !\r
!Pen methodsFor: 'a'!\r
size ^size! !\r
";

const JAR: &str = "\
struct Jar { size: u8 }
trait Sized2 { fn big(&self) -> bool { true } }
impl Sized2 for Jar {}
impl Jar {
    fn new(size: u8) -> Self { Self { size } }
    fn size(&self) -> u8 { self.size }
    fn double(size: u8, jar: u8) -> Big { size }
    fn range(&self, size: u8) { /* self.size */ self.size(); 0..size; }
}
fn open(jar: crate::Jar) {}
";

fn code() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("shapes.st"), SHAPES).unwrap();
    fs::write(folder.path().join("jar.rs"), JAR).unwrap();
    folder
}

/// Returns the owner and the selector of each row that `--list` prints, with commas between rows.
#[track_caller]
fn listed(folder: &TempDir, file: &str, flags: &[&str]) -> String {
    let output = run(folder, &[&[file, "--list"], flags].concat());
    assert!(output.status.success(), "{flags:?}");
    let mut names = Vec::new();
    for row in lines(&output.stdout) {
        let columns: Vec<_> = row.split('\t').collect();
        assert_eq!(columns.len(), 4, "{row}");
        names.push(columns[..2].join(" ").trim().to_owned());
    }
    names.join(", ")
}

#[test]
fn find_lists_classes_and_methods_with_the_best_first() {
    let folder = code();
    let output = run(&folder, &["shapes.st", "--list", "--find", "square"]);
    let expected = [
        "Shape class\tsquare\tshapes.st\t11",
        "SquareShape\t\tshapes.st\t2",
        "SquareShape\tarea\tshapes.st\t13",
        "SquareShape\tshout\tshapes.st\t14",
    ];
    assert_eq!(lines(&output.stdout), expected);
}

#[test]
fn search_reads_the_text_as_a_pane_shows_it() {
    let folder = code();
    for (text, expected) in [
        ("hey", "Shape shout, SquareShape shout"),
        ("Hey", "Shape shout"),
        ("hey!'", "Shape shout"),
        ("!!", ""),
        ("size\"\n\t^", "Shape shout"),
        ("shout\r\n", "Shape shout"),
        ("*", "SquareShape area"),
        ("methodsFor", ""),
        ("-1", ""),
    ] {
        assert_eq!(
            listed(&folder, "shapes.st", &["--search", text]),
            expected,
            "{text:?}"
        );
    }
}

#[test]
fn references_are_names_and_no_comments_strings_symbols_or_selectors() {
    let folder = code();
    for (file, name, expected) in [
        (
            "shapes.st",
            "size",
            "Pen size, Shape each, Shape size, Shape size:, SquareShape area",
        ),
        ("shapes.st", "Shape", ""),
        ("shapes.st", "SquareShape", "Shape class square"),
        ("shapes.st", "Pen", "Shape each, SquareShape shout"),
        ("shapes.st", "UI.Pen", "Shape each, SquareShape shout"),
        ("shapes.st", "Ink.Pen", "SquareShape shout"),
        ("shapes.st", "", ""),
        ("jar.rs", "Jar", "open"),
        ("jar.rs", "crate::Jar", "open"),
    ] {
        assert_eq!(
            listed(&folder, file, &["--references", name]),
            expected,
            "{name}"
        );
    }
}

#[test]
fn references_in_a_class_are_to_its_own_variable() {
    let folder = code();
    for (file, class, expected) in [
        ("shapes.st", "Shape", "Shape size, SquareShape area"),
        ("shapes.st", "SquareShape", "SquareShape area"),
        ("shapes.st", "Shape class", ""),
        ("jar.rs", "Jar", "Jar new, Jar size"),
    ] {
        let flags = ["--references", "size", "--class", class];
        assert_eq!(listed(&folder, file, &flags), expected, "{class}");
    }
}

#[test]
fn a_class_lists_its_methods_and_those_that_it_inherits() {
    let folder = code();
    let list = |flags: &[&str]| listed(&folder, "shapes.st", flags);
    assert_eq!(
        list(&["--class", "SquareShape"]),
        "SquareShape area, SquareShape shout"
    );
    assert_eq!(list(&["--class", "Shape class"]), "Shape class square");
    assert_eq!(
        list(&["--class", "SquareShape", "--inherited"]),
        "Shape each, Shape size, Shape size:, Shape class square, SquareShape area, \
         SquareShape shout"
    );
}

#[test]
fn a_hierarchy_has_a_row_for_each_class() {
    let folder = code();
    let output = run(&folder, &["shapes.st", "--list", "--hierarchy", "Shape"]);
    let expected = [
        "Object\t\t\t0",
        "Shape\t\tshapes.st\t1",
        "SquareShape\t\tshapes.st\t2",
    ];
    assert_eq!(lines(&output.stdout), expected);
    assert_eq!(listed(&folder, "shapes.st", &["--hierarchy", "Nobody"]), "");
    assert_eq!(
        listed(&folder, "jar.rs", &["--hierarchy", "Sized2"]),
        "Sized2, Jar"
    );
}

#[test]
fn a_hierarchy_tells_a_trait_from_a_type_of_the_same_name() {
    let folder = code();
    let lid = "struct Lid;\nmod seal { pub trait Lid {} }\nimpl seal::Lid for Lid {}";
    fs::write(folder.path().join("lid.rs"), lid).unwrap();
    let output = run(&folder, &["lid.rs", "--list", "--hierarchy", "Lid"]);
    let rows = lines(&output.stdout);
    assert_eq!(
        rows[..2],
        ["Lid\t\tlid.rs\t2", "Lid\t\tlid.rs\t1"],
        "{rows:?}"
    );
}

#[test]
fn each_query_can_be_drawn() {
    let folder = code();
    for flag in [
        "--find",
        "--search",
        "--references",
        "--class",
        "--hierarchy",
    ] {
        let picture = format!("shot{flag}.png");
        let output = run(
            &folder,
            &[".", flag, "SquareShape", "--screenshot", &picture],
        );
        assert!(output.status.success(), "{flag}");
        assert!(read_png(folder.path().join(picture)).width() > 0);
    }
}

#[test]
fn queries_exclude_each_other_and_the_other_windows() {
    let folder = code();
    for flags in [
        "--senders a --implementors b",
        "--find a --search b",
        "--references a --senders b",
        "--hierarchy a --references b",
        "--class a --find b",
        "--class a --references b --inherited",
        "--inherited",
        "--system --search a",
        "--changes --class a",
    ] {
        let arguments: Vec<_> = flags
            .split(' ')
            .chain(["--screenshot", "shot.png"])
            .collect();
        assert_eq!(run(&folder, &arguments).status.code(), Some(2), "{flags}");
    }
}
