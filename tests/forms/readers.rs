use std::cell::Cell;
use std::rc::Rc;

use crate::support::*;

#[test]
fn a_reader_sets_values_and_selections_and_presses() {
    in_each_hosting(|app| {
        let (name, level, is_on) = (model(app, String::new()), model(app, 0.0), model(app, false));
        let list = SelectionInListView::on(is_on).rows(|_| 1000, |_, row| row);
        let form =
            Grid::new().labelled("Name", FieldView::on(name)).labelled("Level", SliderView::on(level, 0.0..=10.0));
        show(app, form.with(CheckBoxView::on(is_on, "On")).with(list));
        app.request(Role::Field, "Name", AccessAction::SetText("née".into()));
        app.request(Role::Field, "Name", AccessAction::SelectText(1, 3));
        assert_eq!(part(app, Role::Field, "Name").text_selection, Some((1, 3)));
        app.request(Role::Slider, "Level", AccessAction::SetNumber(99.0)).request(
            Role::CheckBox,
            "On",
            AccessAction::Press,
        );
        assert_eq!((name.get(&*app), level.get(&*app), is_on.get(&*app)), ("née".into(), 10.0, true));
        let row = part(app.request(Role::ListItem, "3", AccessAction::Press), Role::ListItem, "3");
        assert_eq!((row.is_selected, row.position), (Some(true), Some((3, 1000))));
    });
}

#[test]
fn a_view_of_ones_own_describes_itself_only_when_asked() {
    struct Gauge(Rc<Cell<u32>>);
    impl View for Gauge {
        fn describe(&self, _: ViewRef<'_>) -> Description {
            self.0.set(self.0.get() + 1);
            Description::new(Role::ProgressBar).name("Fuel").level(3.0, 0.0..=4.0)
        }
    }
    let (app, asked) = (&mut Harness::new(), Rc::new(Cell::new(0)));
    show(app, Gauge(asked.clone())).click((50, 50)).resize(340, 220);
    assert_eq!(asked.get(), 0);
    assert_eq!(area(app, Role::ProgressBar, "Fuel"), Rect::new(0, 0, 340, 220));
}
