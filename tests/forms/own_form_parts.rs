//! Default buttons and paged containers of one's own, which a form treats as the stock ones.

use smalltalk_mvc::controllers::{
    ButtonController, FormPart, Pressable, accept_pending_input_in_form, is_reachable,
};
use smalltalk_mvc::models::Refusal;

use crate::support::*;

/// A default button that counts how often it has sent its form.
struct SendButton(Model<u32>);

impl View for SendButton {
    fn initialize(&mut self, view: ViewRef<'_>) {
        FormPart::DefaultButton.declare(view);
    }

    fn default_controller(&self, button: ViewId<Self>) -> impl Controller {
        ButtonController::new(button)
    }
}

impl Pressable for SendButton {
    async fn act(button: ViewRef<'_, Self>, cx: Control<'_>) -> Result<(), Refusal> {
        if accept_pending_input_in_form(cx, button.as_any()).await? {
            let times_sent = button.read(|button| button.0);
            times_sent.change(cx, |times| *times += 1);
        }
        Ok(())
    }

    fn window_shortcut(&self) -> Option<Keystroke> {
        Some(Key::Enter.into())
    }

    fn show_state(&mut self, _: ViewRef<'_>, _: bool, _: bool) {}
}

#[test]
fn a_default_button_of_ones_own_has_a_form_to_itself() {
    let app = &mut Harness::new();
    let own_sent = model(app, 0);
    let stock_sent = model(app, 0);
    let number = |name| FieldView::on(model(app, 1_u8)).with_accessible_name(name);
    let stock_button = ButtonView::on(stock_sent, "Send", |times| *times += 1).by_default();
    let own_form = Row::new().with(number("Own")).with(SendButton(own_sent));
    let stock_form = Row::new().with(number("Stock")).with(stock_button);
    show(app, Column::new().with(own_form).with(stock_form));

    fill(app, "Own", "2").key(Key::Enter);
    assert_eq!((own_sent.get(&*app), stock_sent.get(&*app)), (1, 0));

    // An invalid field blocks its own form, and no other.
    fill(app, "Own", "many").click("Send");
    assert_eq!(stock_sent.get(&*app), 1);
    fill(app, "Own", "more").key(Key::Enter);
    assert_eq!((own_sent.get(&*app), stock_sent.get(&*app)), (1, 1));
}

#[test]
fn a_hidden_page_is_reachable_once_its_container_is_declared() {
    let app = &mut Harness::new();
    let container = show(app, Column::new()).top_view();
    let page = container.add_sub_view(Column::new(), Frame::FULL).as_any();
    page.set_visible(false);
    assert!(!is_reachable(page));

    FormPart::PageContainer.declare(container);
    assert!(is_reachable(page));
}
