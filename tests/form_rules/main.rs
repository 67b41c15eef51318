//! The rules of forms: how containers share their room, and when a form may be sent.

mod bounds;
mod fields;
mod labels;
mod order_form;
mod sizes;
mod splitters;
#[path = "../forms/support.rs"]
#[allow(
    dead_code,
    unused_imports,
    reason = "the tests in `forms` use the rest"
)]
mod support;
mod validity;
