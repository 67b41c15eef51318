//! The label that shows Markdown.

use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};
use smalltalk_mvc::stock::MarkdownView;

use crate::hosting::in_each_hosting;
use crate::support::*;

const LINKS: &str = "See [one](https://example.org/1) and [**two** too](https://example.org/2).";

fn markdown(source: &str) -> Harness {
    showing(|_| Scroller::around(MarkdownView::new(source)))
}

fn focus(app: &Harness) -> Description {
    let window = app.description();
    let focused = window.with_all_parts().find(|part| part.has_focus);
    focused.unwrap().clone()
}

#[test]
fn the_marks_go_and_html_and_code_stay_as_they_are_written() {
    let mut app = markdown(
        "# Title\n*a* **b**\n~~c~~ `*d*` ![a cat](cat.png)  \nnext <b>e</b>\n\n\
         <div>\nf\n</div>\n\n```\n  **g**\n\nh\n```\n\n---\n\n9. i\n1. j\n\n> k",
    );
    let expected = [
        "Title",
        "a b c *d* a cat",
        "next <b>e</b>",
        "<div>",
        "f",
        "</div>",
        "  **g**",
        "h",
        "9.",
        "i",
        "10.",
        "j",
        "k",
    ];
    assert_eq!(app.resize(300, 600).texts(), expected);
    assert_eq!(
        app.described(Role::Heading, "Title").unwrap().depth,
        Some(0)
    );
}

#[test]
fn lists_and_quotes_are_indented_by_their_depth() {
    let app = markdown("top\n- a\n  - b\n    > c\n- d");
    let left = |text| app.find(text).unwrap().left;
    assert!(left("top") < left("a") && left("a") < left("b") && left("b") < left("c"));
    assert_eq!(left("d"), left("a"));
}

#[test]
fn a_table_lines_up_and_wraps_to_fit() {
    let app = markdown(&format!(
        "| A | B |\n|---|--:|\n| {LONG} | 5 |\n| x | 1000 |"
    ));
    let area = |text| app.find(text).unwrap();
    assert!((area("5").right - area("1000").right).abs() < 1.0);
    assert!(area(LONG).right < area("1000").left && area("1000").right <= 200.0);
    assert!(area("x").top > area(LONG).bottom);
    assert!(app.described(Role::ColumnHeader, "B").is_some());
    assert!(app.described(Role::Cell, "1000").is_some());
}

#[test]
fn it_follows_its_model_and_pushes_down_what_is_below_it() {
    in_each_hosting(|app| {
        let source = app.ui().model(String::from("short"));
        open_in(app, |_| {
            Column::new()
                .with(MarkdownView::on(source))
                .with(DisplayTextView::new("below"))
        });
        let top_before = app.find("below").unwrap().top;
        source.set(&*app, format!("*{LONG}*"));
        let top_after = app.settle().find("below").unwrap().top;
        assert!(top_after > top_before && top_after >= app.find(LONG).unwrap().bottom);
        assert_eq!(app.resize(700, 300).find("below").unwrap().top, top_before);
        assert_eq!(app.next_wake_up(), None);
    });
}

#[test]
fn in_a_scroller_it_wraps_as_the_window_narrows() {
    let mut app = showing(|_| Scroller::around(Column::new().with(MarkdownView::new(LONG))));
    let mut last_height = 0.0;
    for width in [700, 250, 120] {
        let height = app.resize(width, 300).find(LONG).unwrap().height();
        assert!(height > last_height, "at {width}");
        last_height = height;
    }
}

#[test]
fn in_a_dialog_it_shows_whole_and_leaves_enter_to_the_default_button() {
    for repeats in [2, 40] {
        let mut app = showing(|_| DisplayTextView::new(""));
        let source = format!(
            "{LINKS}\n\n{}last",
            format!("{LONG} {OTHER}\n\n").repeat(repeats)
        );
        app.with_control(async move |cx| {
            let notes = MarkdownView::new(source);
            Dialog::new("Notes").start_up(cx, notes).await
        });
        app.move_to("one").wheel(1000.0);
        assert!(app.find("last").unwrap().bottom <= app.find("OK").unwrap().top);
        assert!(!app.key(Key::Enter).shows("OK"));
        assert!(app.opened_addresses().is_empty());
    }
}

#[test]
fn a_link_is_clicked_on_each_row_that_it_is_on_and_nowhere_else() {
    let mut app = markdown(&format!("plain\n\n[{LONG}](https://example.org/)"));
    assert_ne!(app.click("plain").cursor(), Cursor::Hand);
    assert!(app.opened_addresses().is_empty());

    let link = app.find(LONG).unwrap();
    assert!(link.height() > 2.0 * Theme::light().font.line_height() - 1.0);
    for y in [link.top + 4.0, link.bottom - 4.0] {
        assert_eq!(app.click((link.left + 3.0, y)).cursor(), Cursor::Hand);
    }
    assert_eq!(app.opened_addresses().len(), 2);
    app.move_to(LONG).advance(SECOND);
    assert!(app.shows("https://example.org/"));
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn tab_goes_through_the_links_both_ways_and_passes_text_that_has_none() {
    let mut app = showing(|_| {
        Column::new()
            .with(ButtonView::new("First", async |_| {}))
            .with(MarkdownView::new(LINKS))
            .with(MarkdownView::new("No link"))
    });
    let back = Keystroke::from(Key::Tab).shifted();
    for name in ["one", "two too", "First", "one"] {
        assert_eq!(focus(app.key(Key::Tab)).name, name);
        assert_eq!(app.stale_pixel(), None);
    }
    for name in ["First", "two too", "one"] {
        assert_eq!(focus(app.key(back.clone())).name, name);
    }
    assert!(app.key(F1).shows("https://example.org/1"));

    app.key(Key::Enter);
    app.request(Role::Link, "two too", AccessAction::Press);
    let opened = ["https://example.org/1", "https://example.org/2"];
    assert_eq!(app.opened_addresses(), opened);
}

#[test]
fn tab_scrolls_to_a_link() {
    let mut app = markdown(&format!("[a](x)\n\n{}[b](x)", "text\n\n".repeat(60)));
    assert!(!app.shows("b"));
    assert!(app.key(Key::Tab).key(Key::Tab).shows("b"));
}

#[test]
fn other_addresses_are_refused_unless_the_application_takes_them() {
    let source = "[go](app:settings) <ann@example.org>";
    let mut app = markdown(source);
    app.click("ann@example.org").click("go").click("OK");
    assert_eq!(app.opened_addresses(), ["mailto:ann@example.org"]);

    let mut app = showing(|_| {
        MarkdownView::new(source).on_link(async |address, cx| Notice::show(cx, address).await)
    });
    assert!(app.click("go").shows("app:settings"));
    assert!(app.opened_addresses().is_empty());
}

#[test]
fn a_link_that_is_replaced_under_the_button_or_the_keyboard_is_not_followed() {
    let mut app = Harness::new();
    let source = app.ui().model(String::from("[go](https://example.org/1)"));
    open_in(&mut app, |_| MarkdownView::on(source));
    app.move_to("go").press(MouseButton::Red);
    source.set(&app, "[go](https://example.org/2)".into());
    app.settle().release(MouseButton::Red).key(Key::Enter);
    assert!(app.opened_addresses().is_empty());
}

#[test]
fn deep_nesting_is_safe() {
    for (open, close) in [("> ", ""), ("- ", ""), ("**", "**"), ("![", "](a)")] {
        let app = markdown(&format!(
            "{}deep{}",
            open.repeat(10_000),
            close.repeat(10_000)
        ));
        assert!(app.shows("deep"), "{open}");
    }
}

#[test]
fn very_long_input_ends_in_a_note() {
    for piece in ["x", "a\n\n"] {
        let app = markdown(&piece.repeat(1 << 20));
        let note = app.described(Role::Label, "The rest is too long to show.");
        assert!(note.is_some(), "{piece}");
    }
}

#[test]
fn random_markdown_brings_no_fault_and_no_stale_pixel() {
    const PIECES: [&str; 22] = [
        "\n",
        "\n\n",
        "  ",
        "# ",
        "- ",
        "1. ",
        "> ",
        "```",
        "`",
        "*",
        "**",
        "~~",
        "[",
        "](a)",
        "![",
        "|",
        "\n|-|-|\n",
        "---",
        "<p>",
        "word ",
        "שלום",
        "\\\n",
    ];
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[16; 32]);
    for (theme, scale) in [(Theme::dark(), 1.5), (Theme::classic(), 2.0)] {
        let mut app = Harness::new();
        theme.apply(&app);
        let source = app.ui().model(String::new());
        open_in(&mut app, |_| Scroller::around(MarkdownView::on(source)));
        app.set_scale_factor(scale);
        for _ in 0..25 {
            let pieces = (0..40).map(|_| PIECES[random.random_range(0..PIECES.len())]);
            source.set(&app, pieces.collect());
            app.settle()
                .key(Key::Tab)
                .move_to((30, random.random_range(0..100)));
            assert_eq!(app.stale_pixel(), None, "{:?}", source.get(&app));
        }
    }
}
