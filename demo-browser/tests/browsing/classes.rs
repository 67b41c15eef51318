//! Classes in the System Browser: their definitions, comments and hierarchy.

use crate::*;

const VESSELS: &str = "\
Object subclass: #Vessel instanceVariableNames: 'level' classVariableNames: '' category: 'Kitchen'!
!Vessel commentStamp: 'x' prior: 0!
I hold water.!
!Vessel methodsFor: 'pouring'!
fill level := 10!
pour ^level! !
Vessel subclass: #Jug instanceVariableNames: '' classVariableNames: '' category: 'Table'!
!Jug methodsFor: 'pouring'!
pour ^super pour - 1! !
Jug subclass: #Ewer instanceVariableNames: '' classVariableNames: '' category: 'Table'!
";

const SHAPES: &str = "\
/// Has an area.
trait Shape { fn area(&self) -> u32; fn is_flat(&self) -> bool { self.area() == 0 } }
/// Has four sides.
#[derive(Clone)]
struct Square { side: u32 }
impl Shape for Square { fn area(&self) -> u32 { self.side * self.side } }
";

fn open_system(scratch: &Scratch, name: &str, text: &str) -> Harness {
    scratch.write(name, text);
    let mut app = Harness::new();
    let base = base_on(app.ui(), scratch, name);
    BrowserView::open(app.ui(), &base, None);
    app.settle();
    app
}

fn trimmed_rows(app: &Harness, list: &str) -> Vec<String> {
    let rows = rows(app, list);
    rows.iter().map(|row| row.trim().to_owned()).collect()
}

#[test]
fn a_class_shows_its_definition_and_its_comment_and_both_can_be_edited_at_once() {
    let scratch = Scratch::new();
    let mut app = open_system(&scratch, "Vessels.st", VESSELS);
    app.click("Kitchen").click("Vessel");
    assert!(code(&app).starts_with("Object subclass: #Vessel"));

    app.click("I hold water.")
        .key(Key::End)
        .type_text(" Don't spill!");
    let definition = code(&app).replace("'level'", "'level lid'");
    accept(&mut app, &definition);
    let expected = VESSELS
        .replace("'level'", "'level lid'")
        .replace("water.", "water. Don't spill!!");
    assert_eq!(scratch.text("Vessels.st"), expected);
    assert!(says(&app, "Saved to"));

    app.click("fill");
    assert!(!app.shows("Comment"));
    assert!(app.stale_pixel().is_none());
}

#[test]
fn an_edited_comment_is_asked_about_before_it_is_left() {
    let scratch = Scratch::new();
    let mut app = open_system(&scratch, "Vessels.st", VESSELS);
    app.click("Kitchen").click("Vessel");
    app.click("I hold water.").key(Key::End).type_text("..");
    app.click("fill").click("Keep editing");
    assert!(app.shows("I hold water..."));
    app.click("fill").click("Discard");
    assert_eq!(code(&app), "fill level := 10");
    assert_eq!(scratch.text("Vessels.st"), VESSELS);
}

#[test]
fn the_hierarchy_crosses_categories_and_shows_what_is_inherited_and_overridden() {
    let scratch = Scratch::new();
    let mut app = open_system(&scratch, "Vessels.st", VESSELS);
    app.click("Table");
    assert_eq!(rows(&app, "Classes"), ["Ewer", "Jug"]);
    app.click("Jug").click("Show hierarchy");
    assert_eq!(
        trimmed_rows(&app, "Classes"),
        ["Object", "Vessel", "Jug", "Ewer"]
    );

    app.click("pour");
    assert!(says(&app, "Overrides"));
    app.click("Show inherited");
    assert_eq!(rows(&app, "Methods"), ["fill (from Vessel)", "pour"]);

    let vessel = rows(&app, "Classes")[1].clone();
    app.click(vessel.as_str()).click("pour");
    assert!(says(&app, "Is overridden"));
    app.click("Show hierarchy");
    assert_eq!(rows(&app, "Classes"), ["Vessel"]);
}

#[test]
fn a_method_is_added_to_the_chosen_class_even_while_an_inherited_one_shows() {
    let scratch = Scratch::new();
    let mut app = open_system(&scratch, "Vessels.st", VESSELS);
    app.click("Table").click("Ewer").click("Show inherited");
    app.click("fill (from Vessel)")
        .key(Keystroke::command('n').shifted());
    app.type_text("fill ^0").key(Keystroke::command('s'));
    assert!(rows(&app, "Methods").contains(&"fill".to_owned()));

    app.click("class").key(Keystroke::command('n').shifted());
    app.type_text("tall ^self new").key(Keystroke::command('s'));
    let library = scratch.read("Vessels.st");
    let added: Vec<_> = library
        .methods_of("Ewer")
        .map(ToString::to_string)
        .collect();
    assert_eq!(added, ["Ewer fill", "Ewer class tall"]);
}

#[test]
fn a_rust_trait_lists_its_implementors_and_a_type_its_traits() {
    let scratch = Scratch::new();
    scratch.write("shapes.rs", SHAPES);
    let (mut app, base) = open(&scratch, "shapes.rs");
    BrowserView::open_hierarchy(app.ui(), &base, "Shape", None);
    app.settle();
    assert_eq!(trimmed_rows(&app, "Classes"), ["Shape", "Square"]);
    assert!(app.shows("Has an area."));
    app.close_window();

    app.click("Square::area")
        .key(Keystroke::command('h').shifted());
    assert_eq!(trimmed_rows(&app, "Classes"), ["Square", "Clone", "Shape"]);
    assert!(says(&app, "Overrides"));
}

#[test]
fn a_hierarchy_that_opens_before_its_files_are_read_goes_to_its_class_afterwards() {
    let scratch = Scratch::new();
    scratch.write("Vessels.st", VESSELS);
    let mut app = Harness::new();
    let base = CodeBase::watching(app.ui(), scratch.sources("Vessels.st"), scratch.writer());
    BrowserView::open_hierarchy(app.ui(), &base, "Vessel", None);
    app.wait_until(|app| app.shows("I hold water."));
    assert_eq!(rows(&app, "Methods"), ["fill", "pour"]);
}
