//! Switches, `BooleanView` and `ListView`.

use crate::support::*;

fn open_row(
    app: &mut Harness,
    switches: impl IntoIterator<Item = SwitchView>,
) -> Vec<ViewId<SwitchView>> {
    let top = app
        .ui()
        .top_view(app.ui().model(()), "switches")
        .size(300, 200);
    top.add_sub_view(FormMenuView::new().row(switches), Frame::rows(0.0, 0.3));
    top.open();
    views(app.settle())
}

fn lit(app: &Harness, switches: &[ViewId<SwitchView>]) -> Vec<bool> {
    switches
        .iter()
        .map(|&switch| app.ui().view(switch).read(SwitchView::is_on))
        .collect()
}

fn logging<S: SwitchModel>(ui: &Ui, switch: S, name: &'static str, log: Model<Vec<String>>) -> S {
    let note = |what| move |ui: &Ui| log.change(ui, |log| log.push(format!("{name} {what}")));
    switch.on_action(ui, note("on")).off_action(ui, note("off"))
}

#[test]
fn a_switch_toggles_a_button_springs_back_and_leaving_cancels() {
    in_each_hosting(|app| {
        let ui = app.ui();
        let log = app.ui().model(Vec::new());
        let lamp = logging(ui, Switch::new(ui, false), "lamp", log);
        let bell = logging(ui, Button::new(ui), "bell", log);
        let views = open_row(
            app,
            [
                SwitchView::on(lamp, "lamp"),
                SwitchView::on(bell, "bell").key('b'),
            ],
        );
        let unlit = app.click("lamp").click("lamp").screenshot();
        app.click("lamp");
        assert_ne!(app.screenshot(), unlit);

        app.drag("lamp", "bell").key('b');
        assert_eq!(
            log.get(&*app),
            ["lamp on", "lamp off", "lamp on", "bell on", "bell off"]
        );
        assert_eq!(lit(app, &views), [true, false]);
        assert!(lamp.is_on(&*app));
        assert!(!bell.is_on(&*app));

        app.close_window();
        assert!(!lamp.model().is_alive(&*app));
    });
}

#[test]
fn one_on_switches_turn_each_other_off_first() {
    in_each_hosting(|app| {
        let ui = app.ui();
        let log = app.ui().model(Vec::new());
        let connector = Connector::new(&*app);
        let [a, b] = ["a", "b"].map(|name| logging(ui, OneOnSwitch::new(ui, connector), name, log));
        let views = open_row(app, [SwitchView::on(a, "a"), SwitchView::on(b, "b")]);
        app.click("a").click("b").click("b");
        assert_eq!(log.get(&*app), ["a on", "a off", "b on"]);
        assert_eq!(lit(app, &views), [false, true]);
        assert_eq!(connector.switch_that_is_on(&*app), Some(b));

        app.close_window();
        assert!(!AnyModel::from(connector).is_alive(&*app));
    });
}

#[test]
fn boolean_views_are_radio_buttons_that_unsaved_text_can_veto() {
    in_each_hosting(|app| {
        let meta = app.ui().model(false);
        let side = |label, value| {
            BooleanView::on(meta, label, value, bool::clone, |meta, value| *meta = value)
        };
        let views = open_row(app, [side("instance", false), side("class", true)]);
        let pane = app
            .top_view()
            .add_sub_view(
                TextView::on(meta).text(bool::to_string, |_, _| ()),
                Frame::rows(0.3, 1.0),
            )
            .id();
        app.click("class").click("class");
        assert_eq!(lit(app, &views), [false, true]);

        app.click(pane)
            .key('x')
            .click("instance")
            .click("Keep editing");
        assert!(meta.get(&*app));

        app.click("instance").click("Discard");
        assert!(!meta.get(&*app));
    });
}

#[derive(Debug)]
struct Menu(Option<usize>);

impl ListModel for Menu {
    fn list_len(&self) -> usize {
        2
    }

    fn list_item(&self, index: usize) -> String {
        ["soup", "fish"][index].into()
    }

    fn list_index(&self) -> Option<usize> {
        self.0
    }

    fn toggle_list_index(&mut self, index: usize) {
        if self.0 == Some(index) {
            self.0 = None;
        } else {
            self.0 = Some(index);
        }
    }
}

#[test]
fn a_list_view_has_its_model_toggle_the_index() {
    in_each_hosting(|app| {
        let menu = app.ui().model(Menu(None));
        let top = app.ui().top_view(menu, "menu");
        top.add_sub_view(ListView::on(menu), Frame::FULL);
        top.open();
        app.settle();
        assert_eq!(
            ["fish", "soup", "soup"].map(|row| menu.read(app.click(row), |menu| menu.0)),
            [Some(1), Some(0), None]
        );
    });
}
