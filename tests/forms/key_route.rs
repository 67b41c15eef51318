//! A view takes a key only if it has a use for it now.

use smalltalk_mvc::layout::ScrollerView;

use crate::support::*;

/// Returns those of `pressed` that get past `view` to the menu bar.
fn passed_on<V: IntoView>(view: impl FnOnce(&Harness) -> V, pressed: &[Keystroke]) -> Vec<Keystroke> {
    let app = &mut Harness::new();
    let heard = model(app, Vec::new());
    show(app, Column::new().with(listening_bar(heard, pressed.to_vec())).with(view(app)));
    heard.get(keys(app, pressed.to_vec()))
}

fn commands(letters: &str) -> Vec<Keystroke> {
    letters.chars().map(Keystroke::command).collect()
}

#[test]
fn text_passes_on_the_keys_that_it_has_nothing_to_do_with() {
    let mut idle = commands("zycxslg");
    idle.extend([alt(Key::Left), alt(Key::Up), control(Key::Enter), Key::Escape.into(), Key::Insert.into()]);
    assert_eq!(passed_on(|app| FieldView::on(model(app, "text".to_owned())), &idle), idle);
    assert_eq!(passed_on(|app| pane(model(app, "text".to_owned())), &idle), idle);
    assert_eq!(passed_on(|app| pane(model(app, "text".to_owned())), &commands("acxzy")), []);
}

#[test]
fn so_does_a_pane_whose_own_menu_has_those_keys() {
    let with_menu = |app: &Harness| {
        let text = model(app, String::new());
        TextView::on(text).text(String::clone, |it, edited| *it = edited.into()).menu(|_| ParagraphEditor::menu())
    };
    assert_eq!(passed_on(with_menu, &commands("zcs")), commands("zcs"));
}

#[test]
fn other_views_pass_on_the_keys_that_they_have_no_use_for() {
    let mut idle = commands("ac");
    idle.extend([alt(Key::Up), alt(Key::Home), control(Key::Enter), Key::Left.into(), 'p'.into()]);
    let table = |app: &Harness| TableView::on(model(app, ()), |_| 3).column("", |_, row| row);
    let list = |app: &Harness| SelectionInListView::on(model(app, ())).rows(|_| 3, |_, row| row);
    assert_eq!(passed_on(table, &idle), idle);
    assert_eq!(passed_on(list, &idle), idle);
    assert_eq!(passed_on(|_| ButtonView::new("Idle", async |_| {}), &idle), idle);
    assert_eq!(passed_on(|_| Scroller::around(DisplayTextView::new("Short")), &idle), idle);
}

#[test]
fn a_plain_key_is_typed_where_it_can_be() {
    assert_eq!(passed_on(|app| FieldView::on(model(app, String::new())), &['p'.into(), Key::Left.into()]), []);
}

#[test]
fn a_panes_menu_has_plain_keys_and_signs_that_need_shift() {
    let app = &mut Harness::new();
    let count = model(app, 0);
    let menu = |it: &i32| {
        let menu = ActionMenu::of(it).item("one", |it| *it += 1).shortcut('p');
        menu.item("ten", |it| *it += 10).shortcut(Keystroke::command('+'))
    };
    show(app, SelectionInListView::on(count).rows(|_| 1, |_, row| row).menu(menu));
    assert_eq!(count.get(keys(app, ['p'.into(), 'P'.into(), Keystroke::command('+').shifted()])), 11);
}

#[test]
fn a_shortcut_that_names_shift_comes_before_one_that_does_not() {
    let app = &mut Harness::new();
    let heard = model(app, Vec::new());
    let shifted = Keystroke::command('1').shifted();
    show(app, listening_bar(heard, vec![Keystroke::command('1'), shifted.clone(), Keystroke::command('n')]));
    assert_eq!(heard.get(keys(app, [shifted.clone(), Keystroke::command('n').shifted()])), [shifted]);
}

#[test]
fn a_button_in_a_dialog_can_have_escape() {
    let app = &mut Harness::new();
    let stops = model(app, 0);
    let answer = show_dialog(app, ButtonView::on(stops, "Stop", |it| *it += 1).shortcut(Key::Escape));
    app.key(Key::Escape);
    assert_eq!((stops.get(&*app), answer.get(&*app)), (1, None));
}

#[test]
fn insert_copies_and_pastes() {
    let app = &mut Harness::new();
    let text = model(app, "ab".to_owned());
    show(app, FieldView::on(text)).key(Keystroke::command('a'));
    assert_eq!(text.get(keys(app, [control(Key::Insert), Key::End.into(), shift(Key::Insert)])), "abab");
    assert_eq!(text.get(keys(app, [Key::Home.into(), shift(Key::Delete)])), "bab");
}

#[test]
fn a_shortcut_does_not_act_on_a_cell_that_is_refused() {
    let app = &mut Harness::new();
    let heard = model(app, Vec::new());
    let kilos = model(app, 1.0);
    let table =
        TableView::on(kilos, |_| 1).column("", |it, _| *it).editable(|it, _, text| text.parse().map(|n| *it = n));
    show(app, Column::new().with(listening_bar(heard, commands("s"))).with(table));
    assert!(app.type_text("1,234").key(Keystroke::command('s')).texts().concat().contains("comma"));
    assert_eq!(field(app.key(Key::Enter), "Cell"), "1,234");
    assert_eq!((heard.get(&*app), kilos.get(&*app)), (vec![], 1.0));
}

#[test]
fn letters_spell_a_name_in_an_open_menu_and_start_afresh_after_a_pause() {
    let app = &mut Harness::new();
    let towns = ["New Delhi", "New York", "Nice", "York"];
    let town = model(app, "York");
    show(app, Column::new().with(DropDownView::on(town, towns.map(|it| (it, it)))));
    assert_eq!(town.get(app.type_text(" new y\n")), "New York");
    assert_eq!(town.get(app.type_text("nn")), "New Delhi");
    assert_eq!(town.get(app.advance(SECOND).type_text("ni")), "Nice");
    assert_eq!(town.get(app.advance(SECOND).type_text("y")), "York");
}

fn page_with(inner: impl IntoView + 'static, height: u32) -> impl IntoView {
    let mut column = Column::new().with(inner.with_preferred_size(200, height));
    for line in 0..30 {
        column = column.with(DisplayTextView::new(format!("line {line}")));
    }
    Scroller::around(column)
}

#[test]
fn a_run_of_the_wheel_does_not_spill_out_of_the_view_that_it_has_scrolled_to_the_end() {
    let app = &mut Harness::new();
    let list = SelectionInListView::on(model(app, ())).rows(|_| 12, |_, row| format!("row {row}"));
    show(app, page_with(list, 100)).move_to("row 2");
    let offset = |app: &Harness| first::<ScrollerView>(app).read(ScrollerView::offset).y;
    for _ in 0..8 {
        app.wheel(1).advance(Duration::from_millis(30));
    }
    assert!(app.shows("row 11") && offset(app) == 0.0);
    assert!(offset(app.advance(SECOND).wheel(1)) > 0.0);
}

#[test]
fn a_scroller_follows_the_caret_or_the_row_of_a_view_that_is_higher_than_it() {
    let app = &mut Harness::new();
    show(app, page_with(pane(model(app, String::new())), 900));
    assert!(app.type_text(&"\n".repeat(35)).type_text("deep").shows("deep"));
    let list = SelectionInListView::on(model(app, ())).rows(|_| 40, |_, row| format!("row {row}"));
    assert!(show(app, page_with(list, 900)).key(Key::End).shows("row 39"));
}

#[test]
fn a_key_that_scrolls_away_from_a_field_is_not_undone() {
    let app = &mut Harness::new();
    show(app, page_with(FieldView::on(model(app, "top".to_owned())), 28));
    assert!(!app.key(Key::PageDown).shows("top"));
}

#[test]
fn a_tall_dialog_scrolls_and_keeps_its_buttons() {
    in_each_hosting(|app| {
        let mut grid = Grid::new();
        for day in 0..40 {
            grid = grid.labelled(format!("Day {day}"), FieldView::on(model(app, String::new())));
        }
        let answer = show_dialog(app, grid);
        assert!(app.shows("Day 0") && app.shows("Which?"));
        assert!(keys(app, vec![Key::Tab; 39]).type_text("last").shows("last"));
        assert_eq!(answer.get(app.click("OK")), Some(Some(0)));
    });
}

#[test]
fn a_window_that_grew_for_a_tooltip_shrinks_again_even_by_way_of_a_menu() {
    let app = &mut Harness::new();
    let drop_down = DropDownView::on(model(app, 0), (0..8).map(|n| (format!("choice {n}"), n)));
    let row = Row::new().with(drop_down.with_tooltip("Words. ".repeat(20)));
    app.ui().top_view(model(app, ()), "low").size(200, 40).content(row).open();
    let size = |app: &Harness| app.top_view().surface_size().unwrap();
    let before = size(app.settle());
    assert!(size(app.move_to("choice 0").advance(SECOND)).y > before.y);
    assert_eq!(app.stale_pixel(), None);
    assert!(app.press(Red).release(Red).shows("choice 7"));
    assert_eq!(size(app.key(Key::Escape)), before);
}
