//! Status bars.

use smalltalk_mvc::stock::StatusBar;

use crate::support::*;

fn open(app: &mut Harness, hint: Model<String>) {
    let bar = StatusBar::new()
        .with(DisplayTextView::on(hint))
        .space()
        .with(DisplayTextView::new("100%"));
    show(app, Column::new().space().with(bar));
}

#[test]
fn its_labels_are_in_a_region_that_a_reader_announces() {
    in_each_hosting(|app| {
        let hint = model(app, "Ready".to_string());
        open(app, hint);
        hint.set(&*app, "Saved".into());
        let bar = part(app.settle(), Role::Status, "");
        assert!(bar.with_all_parts().any(|part| part.name == "Saved"));
        assert!(app.find("100%").unwrap().left > bar.area.unwrap().center().x);
    });
}

#[test]
fn a_long_label_neither_makes_it_higher_nor_pushes_the_rest_out() {
    let mut app = Harness::new();
    let hint = model(&app, "Ready".to_string());
    open(&mut app, hint);
    let bar = area_of(&app, Role::Status, "");
    let zoom = area_of(&app, Role::Label, "100%");
    hint.set(&app, "Far too many words. ".repeat(40));
    app.settle();
    assert_eq!(area_of(&app, Role::Status, ""), bar);
    assert_eq!(area_of(&app, Role::Label, "100%"), zoom);
    assert_eq!(app.stale_pixel(), None);
}
