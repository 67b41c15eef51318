//! A view takes a key only if it has a use for it now.

use smalltalk_mvc::layout::ScrollerView;

use crate::support::*;

/// Returns those of `pressed` that get past `view` to the menu bar.
fn passed_on<V: IntoView>(
    view: impl FnOnce(&Harness) -> V,
    pressed: &[Keystroke],
) -> Vec<Keystroke> {
    let app = &mut Harness::new();
    let heard = model(app, Vec::new());
    let content = Column::new()
        .with(listening_bar(heard, pressed.to_vec()))
        .with(view(app));
    show(app, content);
    heard.get(keys(app, pressed.to_vec()))
}

fn commands(letters: &str) -> Vec<Keystroke> {
    letters.chars().map(Keystroke::command).collect()
}

#[test]
fn text_passes_on_the_keys_that_it_has_nothing_to_do_with() {
    let mut idle = commands("zycxslg");
    idle.extend([
        alt(Key::Left),
        alt(Key::Up),
        control(Key::Enter),
        Key::Escape.into(),
        Key::Insert.into(),
    ]);
    assert_eq!(
        passed_on(|app| FieldView::on(model(app, "text".to_owned())), &idle),
        idle
    );
    assert_eq!(
        passed_on(|app| pane(model(app, "text".to_owned())), &idle),
        idle
    );
    assert_eq!(
        passed_on(
            |app| pane(model(app, "text".to_owned())),
            &commands("acxzy")
        ),
        []
    );
}

#[test]
fn so_does_a_pane_whose_own_menu_has_those_keys() {
    let with_menu = |app: &Harness| {
        let text = model(app, String::new());
        TextView::on(text)
            .text(String::clone, |text, edited| *text = edited.into())
            .menu(|_| ParagraphEditor::menu())
    };
    assert_eq!(passed_on(with_menu, &commands("zcs")), commands("zcs"));
}

#[test]
fn other_views_pass_on_the_keys_that_they_have_no_use_for() {
    let mut idle = commands("ac");
    idle.extend([
        alt(Key::Up),
        alt(Key::Home),
        control(Key::Enter),
        Key::Left.into(),
        'p'.into(),
    ]);
    let table = |app: &Harness| TableView::on(model(app, ()), |()| 3).column("", |(), row| row);
    let list = |app: &Harness| SelectionInListView::on(model(app, ())).rows(|()| 3, |(), row| row);
    assert_eq!(passed_on(table, &idle), idle);
    assert_eq!(passed_on(list, &idle), idle);
    assert_eq!(
        passed_on(|_| ButtonView::new("Idle", async |_| {}), &idle),
        idle
    );
    assert_eq!(
        passed_on(|_| Scroller::around(DisplayTextView::new("Short")), &idle),
        idle
    );
}

#[test]
fn a_plain_key_is_typed_where_it_can_be() {
    assert_eq!(
        passed_on(
            |app| FieldView::on(model(app, String::new())),
            &['p'.into(), Key::Left.into()]
        ),
        []
    );
}

#[test]
fn a_panes_menu_has_plain_keys_and_signs_that_need_shift() {
    let app = &mut Harness::new();
    let count = model(app, 0);
    let menu = |count: &i32| {
        let menu = ActionMenu::of(count)
            .item("one", |count| *count += 1)
            .shortcut('p');
        menu.item("ten", |count| *count += 10)
            .shortcut(Keystroke::command('+'))
    };
    let content = SelectionInListView::on(count)
        .rows(|_| 1, |_, row| row)
        .menu(menu);
    show(app, content);
    keys(
        app,
        ['p'.into(), 'P'.into(), Keystroke::command('+').shifted()],
    );
    assert_eq!(count.get(&*app), 11);
}

#[test]
fn a_shortcut_that_names_shift_comes_before_one_that_does_not() {
    let app = &mut Harness::new();
    let heard = model(app, Vec::new());
    let shifted = Keystroke::command('1').shifted();
    let content = listening_bar(
        heard,
        vec![
            Keystroke::command('1'),
            shifted.clone(),
            Keystroke::command('n'),
        ],
    );
    show(app, content);
    keys(app, [shifted.clone(), Keystroke::command('n').shifted()]);
    assert_eq!(heard.get(&*app), [shifted]);
}

#[test]
fn a_button_in_a_dialog_can_have_escape() {
    let app = &mut Harness::new();
    let stops = model(app, 0);
    let content = ButtonView::on(stops, "Stop", |stops| *stops += 1).shortcut(Key::Escape);
    let answer = show_dialog(app, content);
    app.key(Key::Escape);
    assert_eq!(stops.get(&*app), 1);
    assert_eq!(answer.get(&*app), None);
}

#[test]
fn insert_copies_and_pastes() {
    let app = &mut Harness::new();
    let text = model(app, "ab".to_owned());
    show(app, FieldView::on(text)).key(Keystroke::command('a'));
    keys(
        app,
        [control(Key::Insert), Key::End.into(), shift(Key::Insert)],
    );
    assert_eq!(text.get(&*app), "abab");

    keys(app, [Key::Home.into(), shift(Key::Delete)]);
    assert_eq!(text.get(&*app), "bab");
}

#[test]
fn a_shortcut_does_not_act_on_a_cell_that_is_refused() {
    let app = &mut Harness::new();
    let heard = model(app, Vec::new());
    let kilos = model(app, 1.0);
    let table = TableView::on(kilos, |_| 1)
        .column("", |kilos, _| *kilos)
        .editable(|kilos, _, text| text.parse().map(|n| *kilos = n));
    let content = Column::new()
        .with(listening_bar(heard, commands("s")))
        .with(table);
    show(app, content);
    app.type_text("1,234").key(Keystroke::command('s'));
    assert!(app.texts().concat().contains("comma"));

    app.key(Key::Enter);
    assert_eq!(field(app, "Cell"), "1,234");
    assert_eq!(heard.get(&*app), []);
    assert_eq!(kilos.get(&*app), 1.0);
}

#[test]
fn letters_spell_a_name_in_an_open_menu_and_start_afresh_after_a_pause() {
    let app = &mut Harness::new();
    let towns = ["New Delhi", "New York", "Nice", "York"];
    let town = model(app, "York");
    let content = Column::new().with(DropDownView::on(town, towns.map(|name| (name, name))));
    show(app, content);
    app.type_text(" new y\n");
    assert_eq!(town.get(&*app), "New York");

    app.type_text("nn");
    assert_eq!(town.get(&*app), "New Delhi");

    app.advance(SECOND).type_text("ni");
    assert_eq!(town.get(&*app), "Nice");

    app.advance(SECOND).type_text("y");
    assert_eq!(town.get(&*app), "York");
}

/// Returns a scroller around `inner` and thirty lines below it.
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
    let list =
        SelectionInListView::on(model(app, ())).rows(|()| 12, |(), row| format!("row {row}"));
    show(app, page_with(list, 100)).move_to("row 2");
    let offset = |app: &Harness| first::<ScrollerView>(app).read(ScrollerView::offset).y;
    for _ in 0..8 {
        app.wheel(1).advance(Duration::from_millis(30));
    }
    assert!(app.shows("row 11"));
    assert_eq!(offset(app), 0.0);

    app.advance(SECOND).wheel(1);
    assert!(offset(app) > 0.0);
}

#[test]
fn a_scroller_follows_the_caret_or_the_row_of_a_view_that_is_higher_than_it() {
    let app = &mut Harness::new();
    show(app, page_with(pane(model(app, String::new())), 900));
    app.type_text(&"\n".repeat(35)).type_text("deep");
    assert!(app.shows("deep"));

    let list =
        SelectionInListView::on(model(app, ())).rows(|()| 40, |(), row| format!("row {row}"));
    show(app, page_with(list, 900)).key(Key::End);
    assert!(app.shows("row 39"));
}

#[test]
fn a_key_that_scrolls_away_from_a_field_is_not_undone() {
    let app = &mut Harness::new();
    let content = page_with(FieldView::on(model(app, "top".to_owned())), 28);
    show(app, content);
    app.key(Key::PageDown);
    assert!(!app.shows("top"));
}

#[test]
fn a_window_that_grew_for_a_tooltip_shrinks_again_even_by_way_of_a_menu() {
    let app = &mut Harness::new();
    let drop_down = DropDownView::on(model(app, 0), (0..8).map(|n| (format!("choice {n}"), n)));
    let row = Row::new().with(drop_down.with_tooltip("Words. ".repeat(20)));
    app.ui()
        .top_view(model(app, ()), "low")
        .size(200, 40)
        .content(row)
        .open();
    let size = |app: &Harness| app.top_view().surface_size().unwrap();
    app.settle();
    let before = size(app);
    app.move_to("choice 0").advance(SECOND);
    assert!(size(app).y > before.y);
    assert_eq!(app.stale_pixel(), None);

    app.press(Red).release(Red);
    assert!(app.shows("choice 7"));

    app.key(Key::Escape);
    assert_eq!(size(app), before);
}

#[test]
fn a_windows_shortcut_that_names_shift_comes_before_a_panes_that_does_not() {
    let app = &mut Harness::new();
    let heard = model(app, Vec::new());
    let count = model(app, 0);
    let shifted = Keystroke::command('1').shifted();
    let menu = |count: &i32| {
        ActionMenu::of(count)
            .item("one", |count| *count += 1)
            .shortcut(Keystroke::command('1'))
    };
    let list = SelectionInListView::on(count)
        .rows(|_| 1, |_, row| row)
        .menu(menu);
    let content = Column::new()
        .with(listening_bar(heard, vec![shifted.clone()]))
        .with(list);
    show(app, content).key(shifted.clone());
    assert_eq!(heard.get(&*app), [shifted]);
    assert_eq!(count.get(&*app), 0);
}

#[test]
fn control_s_climbs_from_a_pane_that_has_accepted() {
    struct Saver {
        text: Model<String>,
        saved: Model<Vec<String>>,
    }
    impl Controller for Saver {
        async fn key_activity(&self, cx: Control<'_>, _: Keystroke) {
            self.saved.change(cx, |saved| saved.push(self.text.get(cx)));
        }
    }
    let app = &mut Harness::new();
    let text = model(app, String::new());
    let saved = model(app, Vec::new());
    show(app, pane(text))
        .top_view()
        .set_controller(Saver { text, saved });
    app.type_text("ode").key(Keystroke::command('s'));
    assert_eq!(saved.get(&*app), ["ode"]);
}

#[test]
fn a_menu_takes_a_letter_while_the_alt_that_opened_it_is_down() {
    let app = &mut Harness::new();
    let heard = model(app, Vec::new());
    let content = listening_bar(heard, vec![Key::End.into(), Key::Home.into()]);
    show(app, content);
    keys(
        app,
        [alt(Key::Char('k')), alt(Key::Char('h')), Key::Enter.into()],
    );
    assert_eq!(heard.get(&*app), [Key::Home.into()]);
}

#[test]
fn digits_spell_a_number_even_if_they_repeat() {
    let app = &mut Harness::new();
    let day = model(app, 1);
    let content = Column::new().with(DropDownView::on(
        day,
        (1..=31).map(|day| (day.to_string(), day)),
    ));
    show(app, content);
    app.type_text("22");
    assert_eq!(day.get(&*app), 22);
}

#[test]
fn a_run_of_the_wheel_outlasts_a_shake_of_the_pointer() {
    let app = &mut Harness::new();
    let list =
        SelectionInListView::on(model(app, ())).rows(|()| 80, |(), row| format!("row {row}"));
    let page = Column::new()
        .with(DisplayTextView::new("top"))
        .with(list.with_preferred_size(200, 900));
    let at = show(app, Scroller::around(page))
        .find("top")
        .unwrap()
        .center();
    for shake in [0, 1, 0] {
        app.move_to(at + Point::new(shake.into(), 0.0))
            .wheel(1)
            .advance(Duration::from_millis(30));
    }
    let list = first::<SelectionInListView>(app);
    assert_eq!(
        list.read(|view| view.visible_part(list.as_any())).start,
        0.0
    );
}

#[test]
fn a_cell_that_is_typed_into_comes_into_sight() {
    let app = &mut Harness::new();
    let word = model(app, "old".to_owned());
    let table = TableView::on(word, |_| 1)
        .column("", |word, _| word.clone())
        .editable(|word, _, text| *word = text.into());
    show(app, page_with(table, 60)).move_to("line 2").wheel(10);
    assert!(!app.shows("old"));

    app.type_text("new");
    assert!(app.shows("new"));
}

#[test]
fn a_key_that_a_view_uses_to_scroll_its_page_is_not_undone() {
    struct Pager;
    impl Controller for Pager {
        fn wants_keyboard(&self) -> bool {
            true
        }

        async fn key_activity(&self, cx: Control<'_>, _: Keystroke) {
            let scroller = cx
                .view()
                .with_ancestors()
                .find_map(ViewRef::of_type::<ScrollerView>)
                .unwrap();
            scroller.perform(|scroller, view| scroller.set_offset(view, Point::new(0.0, 200.0)));
        }
    }
    let app = &mut Harness::new();
    let pager = app.ui().view(PlainView).set_controller(Pager).id();
    show(app, page_with(pager, 40)).key('j');
    assert_eq!(
        first::<ScrollerView>(app).read(ScrollerView::offset).y,
        200.0
    );
}
