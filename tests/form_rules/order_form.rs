//! The form that most of these tests fill in.

use crate::support::*;

pub const NO_NAME: &str = "Say who it is for";
pub const NO_COPIES: &str = "Say how many";
pub const NOT_WHOLE: &str = "This must be a whole number, in digits alone.";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Order {
    pub name: String,
    pub copies: Option<u32>,
}

/// An order that is being filled in, and those that have been sent.
#[derive(Clone, Copy)]
pub struct Shop {
    pub draft: Model<Order>,
    pub sent: Model<Vec<Order>>,
}

impl Shop {
    pub fn new(app: &Harness) -> Self {
        Self {
            draft: model(app, Order::default()),
            sent: model(app, Vec::new()),
        }
    }

    pub fn name(self) -> FieldView {
        FieldView::on(self.draft.field(|order| &mut order.name)).required(NO_NAME)
    }

    pub fn copies(self) -> FieldView {
        FieldView::on_option(self.draft.field(|order| &mut order.copies)).required(NO_COPIES)
    }

    pub fn fields(self) -> Grid<'static> {
        Grid::new()
            .labelled("Name", self.name())
            .labelled("Copies", self.copies())
    }

    /// A default button that sends the draft and empties it.
    pub fn send(self) -> ButtonView {
        let send = ButtonView::new("Send", async move |cx| {
            let order = self.draft.change(cx, std::mem::take);
            self.sent.change(cx, |sent| sent.push(order));
        });
        send.by_default()
    }

    pub fn form(self) -> impl IntoView {
        self.fields().with(self.send()).as_form()
    }

    pub fn sent_count(self, app: &Harness) -> usize {
        self.sent.read(app, Vec::len)
    }
}

pub fn fill_in_order(app: &mut Harness) -> &mut Harness {
    fill(app, "Name", "Ada");
    fill(app, "Copies", "3")
}

pub fn is_enabled(app: &Harness, button: &str) -> bool {
    !part(app, Role::Button, button).is_disabled
}

pub fn is_red(app: &Harness, field: &str) -> bool {
    part(app, Role::Field, field).is_invalid
}
