//! What an application's own controllers may ask of bindings and of the stock controls.

use smalltalk_mvc::layout::TabsView;
use smalltalk_mvc::prompts::{MenuItem, MenuView};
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
    for (steps, expected) in [(1.0, 4), (1e300, 5), (f64::NAN, 1)] {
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
