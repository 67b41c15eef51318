//! The question before a window closes, the veto's reason, and a dialog's typed answers.

use smalltalk_mvc::models::Dependent;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::User;

type Log = Model<Vec<String>>;

fn note(ui: &Ui, log: Log, who: &str) {
    let entry = format!(
        "{who} {:?} {}",
        ui.veto_reason(),
        ui.closing_windows().len()
    );
    log.change(ui, |log| log.push(entry));
}

struct Witness(Log);

impl Controller for Witness {
    async fn update_request(&self, cx: Control<'_>) -> bool {
        assert_eq!(cx.veto_reason(), cx.ui().veto_reason());
        note(cx.ui(), self.0, "pane");
        true
    }
}

impl Dependent for Witness {
    fn update(&mut self, _: &Ui, _: &Update) {}

    fn update_request(&mut self, ui: &Ui) -> bool {
        note(ui, self.0, "dependent");
        true
    }
}

/// Opens a window that logs each question, and closes while its model is true.
fn open(ui: &Ui, log: Log) -> Model<bool> {
    let may_close = ui.model(true);
    may_close.add_dependent(ui, Witness(log));
    let pane = ui
        .view(PlainView)
        .set_model_and_controller(may_close, Witness(log));
    ui.top_view(may_close, "Window")
        .size(200, 100)
        .content(pane)
        .ask_before_closing(async move |cx| {
            note(cx.ui(), log, "hook");
            may_close.get(cx)
        })
        .open();
    may_close
}

fn start() -> (Harness, Log) {
    Harness::open_returning(|ui| ui.model(Vec::new()))
}

fn round(reason: &str, windows: usize) -> Vec<String> {
    let one = ["pane", "dependent", "hook"].map(|who| format!("{who} {reason} {windows}"));
    one.iter().cycle().take(3 * windows).cloned().collect()
}

#[test]
fn the_hook_is_asked_once_and_last_and_only_for_closing() {
    let (mut app, log) = start();
    let before = app.ui().census();
    let model = open(app.ui(), log);
    app.with_control(async move |cx| model.change_request(cx).await);
    assert_eq!(
        log.change(&app, std::mem::take),
        ["dependent Change 0", "pane Change 0"]
    );

    app.close_window();
    assert_eq!(log.get(&app), round("Closing", 1));
    assert_eq!(app.ui().census(), before);
}

#[test]
fn a_quit_names_all_its_windows_and_one_refusal_keeps_them_all() {
    let (mut app, log) = start();
    open(app.ui(), log);
    let second = open(app.ui(), log);
    second.set(&app, false);
    app.settle().ui().quit();
    assert_eq!(app.settle().window_labels().len(), 2);
    assert_eq!(log.change(&app, std::mem::take), round("Quit", 2));

    second.set(&app, true);
    app.ui().quit();
    assert!(app.settle().window_labels().is_empty());
    assert_eq!(log.get(&app), round("Quit", 2));
}

#[test]
fn a_desktop_closes_its_windows_together() {
    let (mut app, log) = start();
    Desktop::new().open(app.ui());
    open(app.ui(), log);
    open(app.ui(), log);
    app.settle().close_desktop();
    assert_eq!(log.get(&app), round("Closing", 2));
}

#[test]
fn a_change_that_is_asked_for_during_a_closing_is_a_change() {
    let (mut app, log) = start();
    let other = app.ui().model(0);
    other.add_dependent(&app, Witness(log));
    open(app.ui(), log);
    app.settle().top_view().ask_before_closing(async move |cx| {
        other.change_request(cx).await;
        note(cx.ui(), log, "after");
        true
    });
    app.close_window();
    assert_eq!(
        log.get(&app)[3..],
        ["dependent Change 0", "after Closing 1"]
    );
}

#[test]
fn a_hook_that_panics_keeps_the_window() {
    let (mut app, log) = start();
    open(app.ui(), log);
    app.settle()
        .top_view()
        .ask_before_closing(async |_| panic!("no answer"));
    app.close_window();
    assert_eq!(app.take_faults().len(), 1);
    assert!(app.window_labels().contains(&"Window".into()));
}

#[test]
fn a_window_hears_when_the_user_comes_back_to_it() {
    let (mut app, log) = start();
    open(app.ui(), log);
    app.settle()
        .top_view()
        .on_activation(move |ui| log.change(ui, |log| log.push("back".into())));
    assert!(log.get(app.set_focus(false)).is_empty());
    assert_eq!(log.get(app.set_focus(true)), ["back"]);
}

#[test]
fn a_dialog_returns_the_value_of_its_button() {
    #[derive(Debug, PartialEq)]
    enum Size {
        Small,
        Large,
    }

    let (mut app, log) = start();
    open(app.ui(), log);
    let mut answer_after = |input: fn(&mut Harness)| {
        let answer = app.settle().top_view().take_turn(async |cx| {
            let answers = [("Small", Size::Small), ("Large", Size::Large)];
            Dialog::new("Which?").ask(cx, answers).await
        });
        assert_eq!(app.settle().prompt(), "Which?");
        input(&mut app);
        answer.try_take().unwrap()
    };
    assert_eq!(
        answer_after(|app| _ = app.click("Large")),
        Some(Size::Large)
    );
    assert_eq!(
        answer_after(|app| _ = app.key(Key::Enter)),
        Some(Size::Small)
    );
    assert_eq!(
        answer_after(|app| _ = app.key(Key::Tab).key(Key::Char(' '))),
        Some(Size::Large)
    );
    assert_eq!(answer_after(|app| _ = app.key(Key::Escape)), None);
}
