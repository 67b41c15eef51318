//! The page of form controls.

use smalltalk_mvc::prelude::*;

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

fn check_email(text: &str) -> Result<(), &'static str> {
    if text.is_empty() || text.contains('@') {
        Ok(())
    } else {
        Err("An address has an @ in it")
    }
}

fn heading(text: &str) -> DisplayTextView {
    DisplayTextView::new(text).font(Font::sans(15).bold())
}

fn fields(order: Model<Order>) -> impl IntoView {
    let papers = ["A4", "A5", "Letter", "Legal"].map(|name| (name, name));
    Grid::new()
        .with(heading("Fields"))
        .labelled(
            "Name",
            FieldView::on(order.field(|it| &mut it.name)).placeholder("Who it is for"),
        )
        .labelled(
            "Email",
            FieldView::on(order.field(|it| &mut it.email)).validate(check_email),
        )
        .labelled(
            "Password",
            FieldView::on(order.field(|it| &mut it.password)).password(),
        )
        .labelled(
            "Copies",
            FieldView::on(order.field(|it| &mut it.copies)).with_tooltip("A whole number"),
        )
        .labelled(
            "Paper",
            DropDownView::on(order.field(|it| &mut it.paper), papers),
        )
}

fn choices(order: Model<Order>) -> impl IntoView {
    let staples = CheckBoxView::on(
        order.field(|it| &mut it.is_stapled),
        "Stapled, if double-sided",
    );
    let inks = RadioGroupView::on(
        order.field(|it| &mut it.inks),
        [("Black", 1), ("Two colours", 2), ("Full colour", 4)],
    );
    Column::new()
        .with(heading("Choices"))
        .with(CheckBoxView::on(
            order.field(|it| &mut it.is_double_sided),
            "Double-sided",
        ))
        .with(staples.enabled_when(order, |it| it.is_double_sided))
        .with(inks.with_accessible_name("Inks"))
}

fn levels(order: Model<Order>) -> impl IntoView {
    Grid::new()
        .with(heading("Levels"))
        .labelled(
            "Darkness",
            SliderView::on(order.field(|it| &mut it.darkness), 0.0..=100.0).in_steps_of(1),
        )
        .labelled(
            "Ink used",
            ProgressBarView::on(order, |it: &Order| it.darkness / 100.0),
        )
}

fn buttons(order: Model<Order>, status: Model<String>) -> impl IntoView {
    let submit = ButtonView::new("Order", async move |cx| {
        status.set(
            cx,
            order.read(cx, |it| format!("{} copies on {}", it.copies, it.paper)),
        )
    });
    let ask = ButtonView::new("Yes or no…", async move |cx| {
        status.set(
            cx,
            format!(
                "The answer is {}",
                BinaryChoice::ask(cx, "Is this a question?").await
            ),
        )
    });
    let dialog = ButtonView::new("Dialog…", async move |cx| {
        let form = Grid::new().labelled("Name", FieldView::on(order.field(|it| &mut it.name)));
        status.set(
            cx,
            format!(
                "The answer is {:?}",
                Dialog::new("Who is it for?").start_up(cx, form).await
            ),
        )
    });
    let clear = ButtonView::on(order, "Clear name", |it| it.name.clear())
        .enabled_when(order, |it| !it.name.is_empty());
    Row::new()
        .with(submit.by_default().with_tooltip("Enter presses this too"))
        .with(ask)
        .with(dialog)
        .with(clear)
}

pub fn page(ui: &Ui, status: Model<String>) -> impl IntoView {
    let (email, password) = ("ada@example.org".into(), "secret".into());
    let order = Order {
        email,
        password,
        copies: 12,
        paper: "A4",
        inks: 2,
        darkness: 60.0,
        ..Order::default()
    };
    let order = ui.model(Order {
        is_double_sided: true,
        ..order
    });
    let page = Column::new()
        .gap(18)
        .with(Row::new().gap(32).with(fields(order)).with(choices(order)))
        .with(levels(order))
        .with(buttons(order, status));
    Scroller::around(page)
}
