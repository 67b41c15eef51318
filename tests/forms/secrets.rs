//! No tool prints what a password field holds.

use smalltalk_mvc::Fault;

use crate::support::*;

#[derive(Debug, Default)]
struct Account {
    user: String,
    password: String,
}

fn shown_by_inspector(app: &mut Harness, model: impl Into<AnyModel>) -> String {
    Inspector::open(app.ui(), model);
    app.settle().texts().concat()
}

#[test]
fn an_inspector_shows_only_the_names_in_a_model_that_has_had_a_password_field() {
    let app = &mut Harness::new();
    let account = model(
        app,
        Account {
            user: "ada".into(),
            ..Account::default()
        },
    );
    let content = FieldView::on(account.field(|account| &mut account.password)).password();
    show_dialog(app, content);
    app.type_text("tangerine\n");
    let shown = shown_by_inspector(app, account);
    assert!(shown.contains("password"), "{shown}");
    assert!(!shown.contains("tangerine"), "{shown}");
    assert_eq!(
        account.read(&*app, |account| (
            account.user.clone(),
            account.password.clone()
        )),
        ("ada".into(), "tangerine".into())
    );
}

#[test]
fn it_shows_nothing_of_a_secret_that_is_no_struct() {
    let app = &mut Harness::new();
    let pin = model(app, 0_u32);
    show(app, FieldView::on(pin).password())
        .key(Keystroke::command('a'))
        .type_text("731");
    assert!(!shown_by_inspector(app, pin).contains("731"));

    let tokens = model(app, std::collections::BTreeMap::from([("tangerine", 1)]));
    tokens.mark_secret(&*app);
    assert!(!shown_by_inspector(app, tokens).contains("tangerine"));
}

#[test]
fn a_copy_in_another_model_or_in_a_fault_is_masked() {
    let app = &mut Harness::new();
    let password = model(app, String::new());
    let address = model(app, String::new());
    address.depend_on(&*app, password, |address, password, _| {
        *address = format!("ada:{password}@home");
    });
    show(app, FieldView::on(password).password()).type_text("tan\"gerine");
    let shown = shown_by_inspector(app, address);
    assert!(shown.contains("@home"), "{shown}");
    assert!(!shown.contains("gerine"), "{shown}");

    NotifierView::open(
        app.ui(),
        Fault::new("Logging in", format!("{} was refused", password.get(&*app))),
    );
    let shown = app.settle().texts().concat();
    assert!(shown.contains("was refused"), "{shown}");
    assert!(!shown.contains("gerine"), "{shown}");
}

#[test]
fn a_trace_holds_none_of_it() {
    let app = &mut Harness::new();
    show(app, FieldView::on(model(app, String::new())).password());
    let trace = app
        .trace(|app| {
            app.type_text("§§");
        })
        .to_string();
    assert!(trace.contains("key_activity"), "{trace}");
    assert!(!trace.contains('§'), "{trace}");
}
