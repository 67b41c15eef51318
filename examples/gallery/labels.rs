//! The page of links, of text that is cut off, and with the feature `markdown`, of Markdown.

use smalltalk_mvc::layout::Sizable;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::stock::LinkView;

const BOOKS: [&str; 5] = [
    "Smalltalk-80: The Language and its Implementation",
    "Smalltalk-80: The Interactive Programming Environment",
    "Smalltalk-80: Bits of History, Words of Advice",
    "Inside Smalltalk",
    "Smalltalk Best Practice Patterns",
];

/// Returns a narrow column of things that do not fit, beside a wide one of prose.
pub fn page(ui: &Ui, status: Model<String>) -> impl IntoView {
    let books =
        SelectionInListView::on(ui.model(BOOKS)).rows(|books| books.len(), |books, row| books[row]);
    let folder = FieldView::on(ui.model(String::from("~/Documents/Reading/Smalltalk/Notes")));
    let remind = CheckBoxView::on(ui.model(true), "Remind me when a book is due back");
    let manual = LinkView::to("CommonMark", "https://commonmark.org");
    let greet = LinkView::new("Say hello", async move |cx| {
        status.set(cx, "Hello from a link".into());
    });

    let narrow = Column::new()
        .with(DisplayTextView::new("Point at what is cut off, or press F1.").quiet())
        .with(books.with_accessible_name("Books"))
        .with(folder.with_accessible_name("Folder"))
        .with(remind)
        .with(Row::new().with(manual).with(greet));
    Row::new()
        .padding((0, 12, 0, 0))
        .gap(20)
        .with(narrow.with_width(200))
        .with_stretched(prose(status))
}

#[cfg(feature = "markdown")]
fn prose(status: Model<String>) -> impl IntoView {
    use smalltalk_mvc::stock::{MarkdownView, open_address};

    const NOTES: &str = "\
# Release notes

A label can be **bold**, *slanted*, ~~wrong~~ or `code`. A link opens \
[the specification](https://spec.commonmark.org), or [tells the program](app:hello).

1. It wraps to its width.
2. It follows a model, and has lists:
   - with bullets,
   - at any depth.

> Simple things should be simple, and complex things possible.

```
let notes = MarkdownView::on(model);
```

| Look | Colours | Since |
|---|---|--:|
| Classic | Black and white | 1983 |
| Modern | Light or dark | 2026 |
";

    let notes = MarkdownView::new(NOTES).on_link(async move |address, cx| match address {
        "app:hello" => status.set(cx, "Hello from Markdown".into()),
        _ => open_address(cx, address).await,
    });
    Scroller::around(notes)
}

#[cfg(not(feature = "markdown"))]
fn prose(_status: Model<String>) -> impl IntoView {
    DisplayTextView::new("Run the gallery with --features markdown to see Markdown here.")
        .centered()
        .quiet()
}
