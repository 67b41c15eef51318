//! The link control, and which addresses are opened.

use smalltalk_mvc::stock::LinkView;

use crate::hosting::in_each_hosting;
use crate::support::*;

const ADDRESS: &str = "https://example.org/";

#[test]
fn a_link_opens_its_address_by_pointer_by_key_and_for_a_reader() {
    in_each_hosting(|app| {
        open_in(app, |_| Column::new().with(LinkView::to("Manual", ADDRESS)));
        app.click("Manual").key(Key::Enter).key(' ');
        app.request(Role::Link, "Manual", AccessAction::Press);
        assert_eq!(app.opened_addresses(), [ADDRESS; 4]);
        assert_eq!(app.described(Role::Link, "Manual").unwrap().help, ADDRESS);
    });
}

#[test]
fn a_link_answers_the_pointer_and_tells_where_it_goes() {
    let mut app = showing(|_| Column::new().with(LinkView::to("Manual", ADDRESS)));
    let at_rest = app.screenshot();
    assert_eq!(app.move_to("Manual").cursor(), Cursor::Hand);
    assert!(app.screenshot() != at_rest);
    assert!(app.advance(SECOND).shows(ADDRESS));

    app.drag("Manual", (100, 200));
    assert!(app.opened_addresses().is_empty());
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn a_link_can_run_an_action_that_prompts() {
    let mut app = showing(|_| LinkView::new("Why?", async |cx| Notice::show(cx, "Because").await));
    assert!(app.click("Why?").shows("Because"));
    assert!(app.opened_addresses().is_empty());
}

#[test]
fn only_web_and_mail_addresses_are_opened() {
    let too_long = format!("{ADDRESS}{}", "a".repeat(1 << 20));
    for address in [
        "file:///tmp/a",
        "javascript:a()",
        "--help",
        "a.org",
        "",
        "é",
        &too_long,
    ] {
        let mut app = showing(|_| LinkView::to("Go", address));
        assert!(app.click("Go").shows("OK"));
        assert!(app.opened_addresses().is_empty());
    }
}

#[test]
fn an_address_reaches_the_system_as_one_plain_word() {
    for (written, opened) in [
        (
            " HTTP://example.org/A?b=1&c=%20#d\n",
            "http://example.org/A?b=1&c=%20#d",
        ),
        (
            "https://example.org/é \"x\"\n\0`",
            "https://example.org/%C3%A9%20%22x%22%0A%00%60",
        ),
        ("mailto:ann@example.org", "mailto:ann@example.org"),
    ] {
        let mut app = showing(|_| LinkView::to("Go", written));
        assert_eq!(app.click("Go").opened_addresses(), [opened]);
    }
}
