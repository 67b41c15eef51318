//! What an application's own controllers may ask of bindings and of the stock controls.

use std::cell::Cell;
use std::rc::Rc;

use smalltalk_mvc::controllers::{MenuController, PromptController};
use smalltalk_mvc::kit::{Edge, Kit};
use smalltalk_mvc::layout::{GridView, TabsView};
use smalltalk_mvc::prompts::{MenuItem, MenuSource, MenuView, PromptView};
use smalltalk_mvc::stock::ChoiceView;

use crate::support::*;

#[derive(Debug, Default)]
struct Size {
    width: u8,
    height: u8,
}

const WIDTH: Aspect<Size, u8> = Aspect::new("width", |size| size.width);
const HEIGHT: Aspect<Size, u8> = Aspect::new("height", |size| size.height);

#[test]
fn a_binding_and_its_clone_read_and_write_their_model() {
    let app = Harness::new();
    let size = model(&app, Size::default());
    let width = size.field(|size| &mut size.width);
    assert_eq!(width.model(), size.into());
    assert_eq!(width.clone().set(&app, 7), Ok(()));
    assert_eq!(width.get(&app), 7);
    assert_eq!(size.read(&app, |size| size.width), 7);

    let fixed = size.aspect(HEIGHT, |_, _| Err::<(), _>("It is fixed."));
    assert_eq!(fixed.set(&app, 1).unwrap_err().to_string(), "It is fixed.");
}

#[test]
fn a_binding_to_an_aspect_is_affected_by_no_other_aspect() {
    let app = Harness::new();
    let size = model(&app, Size::default());
    let verdicts = model(&app, Vec::new());
    let width = size.aspect(WIDTH, |size, width| size.width = width);
    size.on_change(&app, move |ui, update| {
        verdicts.change(ui, |verdicts| verdicts.push(width.is_affected_by(update)));
    });

    size.changed_aspect(&app, WIDTH);
    size.changed_aspect(&app, HEIGHT);
    size.changed(&app);
    assert_eq!(verdicts.get(&app), [true, false, true]);
}

#[test]
fn a_slider_keeps_to_its_range_whatever_it_is_asked() {
    let app = &mut Harness::new();
    let level = model(app, 3_u8);
    show(app, SliderView::on(level, 1..=5));
    let view = first::<SliderView>(app);
    for (steps, expected) in [(1.0, 4), (1e300, 5), (f64::NAN, 5), (-1e300, 1)] {
        assert_eq!(
            view.read(|slider| slider.slide_by(view.as_any(), steps)),
            Ok(())
        );
        assert_eq!(level.get(&app), expected);
    }
}

#[test]
fn tabs_turn_through_their_bar_and_ignore_a_page_that_is_not_there() {
    let app = &mut Harness::new();
    let tabs = Tabs::new()
        .page("One", DisplayTextView::new("first"))
        .page("Two", DisplayTextView::new("second"));
    show(app, tabs);
    let bar = app
        .ui()
        .view(first::<TabsView>(app).read(TabsView::tab_bar));
    for index in [1, 2, usize::MAX] {
        assert_eq!(
            bar.read(|choices| choices.choose(bar.as_any(), index)),
            Ok(())
        );
    }
    assert_eq!(bar.read(ChoiceView::chosen), Some(1));
    assert!(app.settle().shows("second"));
}

#[test]
fn menus_ignore_an_index_that_is_not_there() {
    let app = &mut Harness::new();
    let heard = model(app, Vec::new());
    show(app, listening_bar(heard, Vec::new()));
    first::<MenuBarView>(app).perform(|bar, view| {
        assert!(bar.menu(0).is_some() && bar.menu_place(view, 0).is_some());
        assert!(bar.menu(1).is_none() && bar.menu_place(view, 1).is_none());
        bar.show_open(view, Some(1));
    });

    let menu = app.ui().view(MenuView::new(vec![MenuItem::new("only")]));
    MenuView::place(menu, app.top_view(), Rect::new(0, 0, 200, 100));
    menu.perform(|menu, view| {
        menu.highlight(view, Some(1));
        menu.scroll_to_item(view, usize::MAX);
        assert_eq!(menu.highlighted(), None);
        assert_eq!(menu.item_area(view, 1), None);
    });
    assert!(app.settle().shows("only"));
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn a_slider_that_is_lent_goes_by_the_present_value_of_its_model() {
    let app = &mut Harness::new();
    let level = model(app, 5_u8);
    first::<SliderView>(show(app, SliderView::on(level, 0..=10))).perform(|slider, view| {
        for (value, expected) in [(9.0, 9), (5.0, 5), (f64::NAN, 5)] {
            assert_eq!(slider.slide_to(view, value), Ok(()));
            assert_eq!(level.get(view), expected);
        }
        for expected in [6, 7] {
            assert_eq!(slider.slide_by(view, 1.0), Ok(()));
            assert_eq!(level.get(view), expected);
        }
    });
}

#[test]
fn a_choice_that_is_lent_goes_by_the_present_value_of_its_model() {
    let app = &mut Harness::new();
    let size = model(app, 0);
    show(app, DropDownView::on(size, [("Small", 0), ("Large", 1)]));
    first::<ChoiceView>(app).perform(|choices, view| {
        for index in [1, 0] {
            assert_eq!(choices.choose(view, index), Ok(()));
            assert_eq!(size.get(view), index);
        }
    });
}

/// Puts the subviews of the window's first row, column or grid in the opposite order.
fn reverse_sub_views(app: &mut Harness) {
    let grid = first::<GridView>(app);
    let order: Vec<_> = grid.sub_views().rev().map(ViewRef::id).collect();
    grid.reorder_sub_views(&order);
    app.settle();
}

#[test]
fn a_row_follows_the_order_of_its_sub_views_and_keeps_its_space() {
    let app = &mut Harness::new();
    let button = |label| ButtonView::new(label, async |_| {});
    show(app, Row::new().with(button("A")).space().with(button("B")));
    let areas = |app: &Harness| ["A", "B"].map(|name| area(app, Role::Button, name));
    let [left, right] = areas(app);

    reverse_sub_views(app);
    assert_eq!(areas(app), [right, left]);
}

#[test]
fn a_grid_of_two_columns_keeps_its_cells_in_any_order() {
    let app = &mut Harness::new();
    let grid = Grid::new()
        .labelled("A", FieldView::on(model(app, 1)))
        .labelled("B", FieldView::on(model(app, 2)));
    show(app, grid);
    let areas = |app: &Harness| ["A", "B"].map(|name| area(app, Role::Field, name));
    let before = areas(app);

    reverse_sub_views(app);
    assert_eq!(areas(app), before);
}

#[test]
fn running_a_released_prompt_or_menu_only_returns() {
    let app = &mut Harness::new();
    let choice = show(app, Column::new()).with_control(async |cx| {
        let prompt = PromptView::build(cx.view(), "Hello", None, []);
        prompt.release();
        PromptController::run(cx, prompt).await;

        let menu = cx.ui().view(MenuView::new(vec![MenuItem::new("only")]));
        menu.release();
        MenuController::run(cx, menu, Point::ZERO).await
    });
    assert_eq!(choice, Some(None));
}

#[test]
fn a_prompt_holds_any_closure_until_it_is_released() {
    let app = &mut Harness::new();
    let prompt = PromptView::build(show(app, Column::new()).top_view(), "Hello", None, []);
    let needed = Rc::new(Cell::new(Point::ZERO));
    let shared = Rc::clone(&needed);
    let room = Point::new(400.0, 300.0);
    PromptView::place(prompt, room, Point::ZERO, move |_, size| shared.set(size));
    assert_eq!(Rc::strong_count(&needed), 2);

    prompt.release();
    app.settle();
    assert_eq!(Rc::strong_count(&needed), 1);
}

#[test]
fn a_menu_controller_runs_a_menu_of_items() {
    let app = &mut Harness::new();
    let choice = model(app, None);
    show(app, Column::new()).with_control(async move |cx| {
        let items = vec![
            MenuItem::new("Cut").enabled(false).line_after(),
            MenuItem::new("Style").submenu(vec![MenuItem::new("Bold"), MenuItem::new("Italic")]),
            MenuItem::new("Wrap").checked(true),
        ];
        let menu = cx.ui().view(MenuView::new(items));
        choice.set(cx, MenuController::run(cx, menu, Point::ZERO).await);
    });
    app.key(Key::End).key(Key::Enter);
    assert_eq!(choice.get(&*app), Some(3));
    assert!(!app.shows("Wrap"));
}

#[test]
fn a_menu_on_a_model_of_another_type_says_so() {
    let app = &mut Harness::new();
    show(app, Column::new()).with_control(async |cx| {
        let menu = MenuSource::new(|_: &u8| ActionMenu::<u8>::new());
        menu.open(cx, Point::ZERO).await;
    });
    let faults = format!("{:?}", app.take_faults());
    let expected = "this menu is made from a model of type u8";
    assert!(faults.contains(expected), "{faults}");
}

#[test]
fn the_kit_limits_a_radius_an_edge_and_a_fraction() {
    struct Extremes;

    impl View for Extremes {
        fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
            let kit = Kit::of(view);
            let area = Rect::new(0, 0, 50, 50);
            for size in [1e12, 1e300, f64::INFINITY, -5.0, f64::NAN] {
                let edge = Edge::new(size, Color::BLACK);
                kit.edged_box(canvas, area, size, edge, Color::WHITE);
                kit.track(canvas, area, size);
            }
        }
    }

    let app = &mut Harness::new();
    assert_eq!(show(app, Extremes).stale_pixel(), None);
    assert_eq!(app.take_faults(), []);
}
