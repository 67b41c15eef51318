//! A window on a ledger. Each has a filter, an order, a selection and a form of its own.

use std::error::Error;
use std::path::PathBuf;

use smalltalk_mvc::collections::{BindListing, Listing, ListingTable};
use smalltalk_mvc::commands::{Command, CommandMenu};
use smalltalk_mvc::documents::Document;
use smalltalk_mvc::forms::{CalendarDate, DateFieldView};
use smalltalk_mvc::language::Locale;
use smalltalk_mvc::layout::{Card, Sizable};
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::tasks::{Job, JobView};
use smalltalk_mvc::tools::TextFile;
use smalltalk_mvc::windows::Remembered;

use super::chart::Chart;
use super::entry::{Category, Entry, Ledger, Money, PAYEE_HINT, parse_payee};
use super::file;

type Rows = Model<Listing<Entry>>;

/// Fills the window of `top`.
pub fn fill(top: TopView<'_>, document: Document<Ledger>) {
    let ui = top.ui();
    let rows = Listing::of(ui, document.value(), |entry, query| {
        query.is_in(&entry.payee) || query.is_in_printed(entry.category)
    });
    let job = document.shared(ui);

    let filter = FieldView::on(rows.filter_binding()).placeholder("Payee or category");
    let sum = DisplayTextView::showing(rows, total);
    let left = Column::new()
        .with(Grid::new().labelled("Filter", filter))
        .with(table(rows))
        .with(JobView::on(job))
        .with(sum.font(Font::sans(15).bold()).aligned(Alignment::Right));
    let right = Column::new()
        .with(Card::around(entry_form(ui, rows)))
        .with(Card::around(Chart(rows).with_height(150)));
    let body = Column::new()
        .padding(12)
        .with(Splitter::columns(left, right).second_size(320));

    let extras = CommandMenu::new().with(&import_command(document, job));
    let bar = MenuBarView::new()
        .commands("File", document.file_menu_with(extras))
        .commands("Edit", CommandMenu::edit())
        .commands("View", view_menu(rows));
    top.size(1000, 560)
        .remembered("main")
        .content(Column::new().gap(0).with(bar).with(body));
}

fn total(rows: &Listing<Entry>) -> String {
    let sum = rows
        .matching()
        .fold(Money(0), |sum, entry| sum + entry.amount);
    format!("Total: {sum}")
}

fn table(rows: Rows) -> impl IntoView {
    let remove = Command::on(rows, "Remove", Listing::remove_selected)
        .shortcut(Key::Delete)
        .enabled_when(rows, Listing::has_selection);
    ListingTable::on(rows)
        .column("Date", |entry| entry.date)
        .width(126)
        .shown_as(|entry| Locale::current().format_date(entry.date))
        .sortable()
        .edited_in(DateFieldView::on, |entry, date| entry.date = date)
        .column("Payee", |entry| entry.payee.clone())
        .width(180)
        .sortable()
        .editable_with(parse_payee, |entry, payee| entry.payee = payee)
        .column("Category", |entry| entry.category)
        .width(110)
        .sortable()
        .choosing(Category::ALL, |entry, category| entry.category = category)
        .column("Amount", |entry| entry.amount)
        .width(100)
        .aligned(Alignment::Right)
        .shown_as(|entry| refund_in_italics(entry.amount))
        .sortable()
        .editable(|entry, amount| entry.amount = amount)
        .running_total("So far", |entry| entry.amount)
        .commands(CommandMenu::new().with(&remove))
        .with_accessible_name("Entries")
}

fn refund_in_italics(amount: Money) -> Text {
    let mut style = TextStyle::PLAIN;
    style.italic = amount.0 < 0;
    Text::new().with(&amount.to_string(), style)
}

fn entry_form(ui: &Ui, rows: Rows) -> impl IntoView {
    let draft = ui.model(Entry {
        date: CalendarDate::today(ui).convert().unwrap_or_default(),
        ..Entry::default()
    });
    let add = ButtonView::new("Add", async move |cx| {
        let mut entry = draft.get(cx);
        entry.payee = entry.payee.trim().into();
        rows.change(cx, |rows| rows.add(entry));
        draft.change(cx, |draft| {
            draft.payee.clear();
            draft.amount = Money(0);
        });
    });

    let date = DateFieldView::on(draft.field(|entry| &mut entry.date));
    let payee = FieldView::on(draft.field(|entry| &mut entry.payee)).required(PAYEE_HINT);
    let categories = Category::ALL.map(|category| (category.to_string(), category));
    let category = DropDownView::on(draft.field(|entry| &mut entry.category), categories);
    let amount = FieldView::on(draft.field(|entry| &mut entry.amount));
    Grid::new()
        .with(DisplayTextView::new("New entry").font(Font::sans(15).bold()))
        .labelled("When", date)
        .labelled("Paid to", payee)
        .labelled("For", category)
        .labelled("How much", amount.with_tooltip("A refund is negative"))
        .with(Row::new().space().with(add.by_default()))
        .as_form()
}

fn view_menu(rows: Rows) -> CommandMenu {
    let show =
        |label: &str, filter: &str| Command::choosing(label, rows.filter_binding(), filter.into());
    let names = Category::ALL.map(|category| category.to_string());
    CommandMenu::new()
        .with(&show("Show all", ""))
        .submenu(
            "Show only",
            names.iter().map(|name| show(name, name)).collect(),
        )
        .line()
        .with(&Command::new("Light", async |cx| Theme::light().apply(cx)))
        .with(&Command::new("Dark", async |cx| Theme::dark().apply(cx)))
        .line()
        .with(&Command::palette())
}

fn import_command(document: Document<Ledger>, job: Model<Job>) -> Command {
    let ask_and_start = async move |cx: Control<'_>| {
        if let Some(path) = document.file_dialog(cx).open(cx).await {
            job.start(cx, "Import", async move |ui| {
                import(ui, path, document.value(), job).await
            });
        }
    };
    Command::new("Import…", ask_and_start)
        .shortcut(Keystroke::command('m'))
        .enabled_when(job, Job::is_idle)
}

/// Adds the entries of a file. They are added at the end, so that a bad line or *Stop* adds none.
async fn import(
    ui: &Ui,
    path: PathBuf,
    ledger: Model<Ledger>,
    job: Model<Job>,
) -> Result<(), Box<dyn Error>> {
    let source = on_thread(|| TextFile::read(path)).await?;
    let lines = source.text().lines().count();
    let mut entries = Vec::new();
    for entry in file::entries(source.text()) {
        entries.push(entry?);
        job.report(ui, entries.len(), lines).await;
    }
    ledger.change(ui, |ledger| ledger.extend(entries));
    Ok(())
}
