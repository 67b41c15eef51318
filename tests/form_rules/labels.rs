//! A click on a label reaches its control.

use crate::order_form::*;
use crate::support::*;

#[test]
fn a_click_on_a_label_gives_its_field_the_keyboard_in_each_look() {
    for theme in [Theme::light(), Theme::classic()] {
        in_each_hosting(|app| {
            theme.apply(&*app);
            let shop = Shop::new(app);
            show(app, shop.fields());
            app.click("Copies").type_text("3");
            app.click("Name").type_text("Ada");
            assert_eq!([field(app, "Name"), field(app, "Copies")], ["Ada", "3"]);
        });
    }
}

#[test]
fn a_label_reaches_the_first_control_that_is_enabled_and_else_none() {
    let mut app = Harness::new();
    let never = model(&app, false);
    let input = |name| FieldView::on(model(&app, String::new())).with_accessible_name(name);
    let disabled = |name| input(name).enabled_when(never, |&never| never);
    let grid = Grid::new()
        .labelled("Title", input(""))
        .labelled(
            "Size",
            Row::new().with(disabled("Width")).with(input("Height")),
        )
        .labelled("Weight", disabled(""));
    show(&mut app, grid);
    assert_eq!(focus(app.click("Size")).name, "Height");
    assert_eq!(focus(app.click("Weight")).name, "Height");
}
