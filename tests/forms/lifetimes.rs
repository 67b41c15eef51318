//! What keeps a model alive, and the order of its dependents.

use crate::support::*;

#[test]
fn whatever_reads_a_model_for_a_view_keeps_it_alive_and_no_longer() {
    let readers: [fn(TopView<'_>, Model<bool>); 4] = [
        |top, flag| {
            top.add_sub_view(PlainView.visible_when(flag, |flag| *flag), Frame::FULL);
        },
        |top, flag| {
            top.label_showing(flag, bool::to_string);
        },
        |top, flag| {
            top.add_sub_view(PlainView, Frame::FULL)
                .set_controller(MouseMenuController::new(flag));
        },
        |top, flag| {
            top.add_sub_view(
                FieldView::on(top.ui().model(0)).subject(flag, |flag| *flag),
                Frame::FULL,
            );
        },
    ];
    for read in readers {
        let app = &mut Harness::new();
        let flag = app.ui().model(true);
        let reader = app
            .ui()
            .top_view(app.ui().model(()), "reader")
            .size(100, 100)
            .open();
        read(reader, flag);
        app.ui().top_view(flag, "owner").size(100, 100).open();
        app.settle().switch_to("owner").close_window();
        assert!(flag.is_alive(&*app));

        app.close_window();
        assert!(!flag.is_alive(&*app));
    }
}

#[test]
fn a_scratch_model_goes_with_its_dialog() {
    let app = &mut Harness::new();
    let name = model(app, String::new());
    let rename = async move |cx: Control<'_>| {
        let draft = cx.ui().scratch_model(String::new());
        Dialog::new("Name?")
            .start_up(cx, FieldView::on(*draft))
            .await;
        name.set(cx, draft.get(cx));
    };
    let before = show(app, ButtonView::new("Rename", rename))
        .ui()
        .census()
        .models;
    app.click("Rename").type_text("Wren\n");
    assert_eq!(name.get(&*app), "Wren");
    assert_eq!(app.ui().census().models, before);
}

#[test]
fn setting_the_same_model_again_leaves_a_views_place_among_the_dependents() {
    let app = Harness::new();
    let count = model(&app, 0);
    let views = [(); 3].map(|()| app.ui().view(PlainView).set_model(count));
    let before = count.dependents(&app);
    views[0].set_model(count);
    assert_eq!(count.dependents(&app), before);
}

#[test]
fn subviews_keep_their_order_as_many_come_and_go() {
    let app = Harness::new();
    let parent = app.ui().view(PlainView);
    let mut expected: Vec<_> = (0..50)
        .map(|_| parent.add_sub_view(PlainView, Frame::FULL).as_any())
        .collect();
    for round in 0..60 {
        expected.remove(round * 7 % expected.len()).release();
        if round % 3 == 0 {
            let at = round % expected.len();
            let new = parent
                .insert_sub_view(PlainView, expected[at], Frame::FULL)
                .unwrap();
            expected.insert(at, new.as_any());
        }
        assert_eq!(parent.sub_views().collect::<Vec<_>>(), expected);
    }
}

#[test]
fn a_container_in_a_column_follows_the_size_of_what_it_holds() {
    let wrappers: [fn(&Ui, ViewId) -> ViewId; 2] = [
        |ui, label| ui.view(Ham::around_modes(label)).id(),
        |ui, label| ui.view(Tabs::new().page("Page", label)).as_any().id(),
    ];
    for wrap in wrappers {
        let app = &mut Harness::new();
        let text = model(app, "one".to_owned());
        let label = app.ui().view(DisplayTextView::on(text)).as_any().id();
        let wrapper = wrap(app.ui(), label);
        let column = app.ui().view(Column::new().with(wrapper)).id();
        let before = show(app, column).ui().view(column).preferred_size().y;
        text.set(&*app, "one\ntwo\nthree".into());
        app.settle();
        assert!(app.ui().view(column).preferred_size().y > before);
    }
}

#[test]
fn a_view_that_a_dependent_releases_runs_its_last_call_before_the_next_dependent_hears() {
    let app = &mut Harness::new();
    let count = model(app, 0);
    let order = model(app, Vec::new());
    let view = app
        .ui()
        .view(PlainView)
        .on_release(move |ui| order.change(ui, |order| order.push("released")))
        .id();
    count.on_change(&*app, move |ui, _| ui.view(view).release());
    count.on_change(&*app, move |ui, _| {
        order.change(ui, |order| order.push("heard"));
    });
    count.set(&*app, 1);
    assert_eq!(order.get(&*app), ["released", "heard"]);
}

#[test]
fn tabs_in_a_dialog_leave_no_model_behind() {
    let app = &mut Harness::new();
    let ask = async |cx: Control<'_>| {
        Dialog::new("Which?")
            .start_up(cx, Tabs::new().page("One", PlainView))
            .await;
    };
    let before = show(app, ButtonView::new("Ask", ask)).ui().census().models;
    app.click("Ask").click("OK");
    assert_eq!(app.ui().census().models, before);
}
