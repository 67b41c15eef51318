//! The page of form controls.

use smalltalk_mvc::kit::Spacing;
use smalltalk_mvc::layout::{Align, Card, Sizable};
use smalltalk_mvc::prelude::*;

/// The page's model: an order for a print shop.
#[derive(Debug, Default)]
struct Order {
    name: String,
    email: String,
    password: String,
    copies: u32,
    paper: &'static str,
    is_double_sided: bool,
    is_stapled: bool,
    inks: u8,
    darkness: f64,
}

impl Order {
    fn summary(&self) -> String {
        format!("{} copies on {}", self.copies, self.paper)
    }
}

fn check_email(text: &str) -> Result<(), &'static str> {
    if text.is_empty() || text.contains('@') {
        Ok(())
    } else {
        Err("An address has an @ in it")
    }
}

/// Returns a card with a heading above `content`.
fn section(title: &str, content: impl IntoView + 'static) -> impl IntoView {
    let heading = DisplayTextView::new(title).font(Font::sans(14).bold());
    let column = Column::new()
        .gap(Spacing::LARGE)
        .with(heading)
        .with(content);
    Card::around(column).with_align_y(Align::Fill)
}

fn fields(order: Model<Order>) -> impl IntoView {
    let name = FieldView::on(order.field(|order| &mut order.name));
    let email = FieldView::on(order.field(|order| &mut order.email));
    let password = FieldView::on(order.field(|order| &mut order.password));
    let copies = FieldView::on(order.field(|order| &mut order.copies));
    let papers = ["A4", "A5", "Letter", "Legal"].map(|name| (name, name));
    let paper = DropDownView::on(order.field(|order| &mut order.paper), papers);

    Grid::new()
        .labelled("Name", name.placeholder("Who it is for"))
        .labelled("Email", email.validate(check_email))
        .labelled("Password", password.password())
        .labelled("Copies", copies.with_tooltip("A whole number"))
        .labelled("Paper", paper)
}

fn choices(order: Model<Order>) -> impl IntoView {
    let is_double_sided = order.field(|order| &mut order.is_double_sided);
    let is_stapled = order.field(|order| &mut order.is_stapled);
    let stapled = CheckBoxView::on(is_stapled, "Stapled, if double-sided")
        .enabled_when(order, |order| order.is_double_sided);
    let inks = RadioGroupView::on(
        order.field(|order| &mut order.inks),
        [("Black", 1), ("Two colours", 2), ("Full colour", 4)],
    );

    Column::new()
        .gap(Spacing::TINY)
        .with(CheckBoxView::on(is_double_sided, "Double-sided"))
        .with(stapled)
        .with(inks.with_accessible_name("Inks"))
}

fn levels(order: Model<Order>) -> impl IntoView {
    let darkness = SliderView::on(order.field(|order| &mut order.darkness), 0.0..=100.0);
    let ink_used = ProgressBarView::on(order, |order: &Order| order.darkness / 100.0);

    Grid::new()
        .labelled("Darkness", darkness.in_steps_of(1))
        .labelled("Ink used", ink_used)
}

fn buttons(order: Model<Order>, status: Model<String>) -> impl IntoView {
    let submit = ButtonView::new("Order", async move |cx| {
        status.set(cx, order.read(cx, Order::summary));
    });
    let ask = ButtonView::new("Yes or no…", async move |cx| {
        let answer = BinaryChoice::ask(cx, "Is this a question?").await;
        status.set(cx, format!("The answer is {answer}"));
    });
    let dialog = ButtonView::new("Dialog…", async move |cx| {
        let name = FieldView::on(order.field(|order| &mut order.name));
        let form = Grid::new().labelled("Name", name);
        let answer = Dialog::new("Who is it for?").start_up(cx, form).await;
        status.set(cx, format!("The answer is {answer:?}"));
    });
    let clear = ButtonView::on(order, "Clear name", |order| order.name.clear())
        .enabled_when(order, |order| !order.name.is_empty());

    Row::new()
        .with(submit.by_default().with_tooltip("Enter presses this too"))
        .with(ask)
        .with(dialog)
        .with(clear)
}

/// Returns the page. Its buttons report what they did in `status`.
pub fn page(ui: &Ui, status: Model<String>) -> impl IntoView {
    let order = ui.model(Order {
        email: "ada@example.org".into(),
        password: "secret".into(),
        copies: 12,
        paper: "A4",
        is_double_sided: true,
        inks: 2,
        darkness: 60.0,
        ..Order::default()
    });
    let top_row = Row::new()
        .gap(Spacing::LARGE)
        .with(section("Fields", fields(order)))
        .with(section("Choices", choices(order)));
    let page = Column::new()
        .gap(Spacing::LARGE)
        .with(top_row)
        .with(section("Levels", levels(order)))
        .with(buttons(order, status));
    Scroller::around(page)
}
