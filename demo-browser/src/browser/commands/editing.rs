//! The commands that add a method, remove one, and move one to another protocol.

use std::collections::BTreeSet;

use smalltalk_mvc::commands::Command;
use smalltalk_mvc::forms::ComboBoxView;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::prompts::Toast;
use smalltalk_mvc::stock::TextKind;

use crate::browser::code::{Browser, base_of, confirm_writing, selected_method};
use crate::browser::{ChangeListView, CodeBase};
use crate::source::{Library, Method, Query};

/// Puts a template in the code pane. Accepting that adds the method.
pub(super) async fn add<B: Browser>(browser: Model<B>, cx: Control<'_>) {
    if !browser.change_request(cx).await {
        return;
    }
    if let Some((place, addition)) = browser.read(cx, B::place_to_add) {
        browser.change(cx, |browser| {
            browser.code_mut().start_adding(place, addition);
        });
        give_keyboard_to_code(cx.view().top_view());
    }
}

fn give_keyboard_to_code(top: ViewRef<'_>) {
    let mut panes = top
        .with_all_sub_views()
        .filter_map(ViewRef::of_type::<TextView>);
    if let Some(code) = panes.find(|pane| pane.read(|pane| pane.options().kind == TextKind::Code)) {
        code.take_keyboard();
    }
}

/// Asks, and removes the selected method.
pub(super) async fn remove<B: Browser>(browser: Model<B>, cx: Control<'_>) {
    let base = base_of(browser, cx);
    let Some(method) = selected_method(browser, cx) else {
        return;
    };
    let question = base
        .library
        .read(cx, |library| question_to_remove(&method, library));
    let choice = BinaryChoice::new(question).answers("Remove", "Keep it");
    // Edits are asked about last, since that answer discards them.
    let is_agreed = choice.start_up(cx).await
        && confirm_writing(browser, cx).await
        && browser.change_request(cx).await;
    if !is_agreed {
        return;
    }

    let latest = selected_method(browser, cx).filter(|latest| latest.text() == method.text());
    let Some(method) = latest else {
        let message = format!("{method} was changed elsewhere meanwhile, so it stays.");
        return Notice::show(cx, message).await;
    };
    match base.writer.remove(&method) {
        Ok(saved) => {
            browser.change(cx, |browser| browser.select(None));
            base.library
                .change(cx, |library| library.apply(saved.update));
            toast_for_removal(&method, base).show(cx);
        }
        Err(refusal) => Notice::show(cx, refusal).await,
    }
}

fn question_to_remove(method: &Method, library: &Library) -> String {
    let selector = method.selector();
    let senders = match library.find(&Query::Senders(selector.into())).count() {
        0 => format!("Nothing that was read uses the name “{selector}”."),
        1 => format!("One method uses the name “{selector}”."),
        count => format!("{count} methods use the name “{selector}”."),
    };
    let earlier = match method.earlier_definitions() {
        0 => "",
        _ => "\nIts earlier versions in the same file go too.",
    };
    format!("Remove “{method}”?\n{senders}{earlier}")
}

/// Returns a toast that leads to where the method can be restored.
fn toast_for_removal(method: &Method, base: CodeBase) -> Toast {
    let change_list = Command::new("Change List", async move |cx| {
        ChangeListView::open(cx.ui(), &base);
    });
    Toast::new(format!("Removed {method}")).action(&change_list)
}

/// Asks for a protocol, and moves the selected method there. Its edits stay in the pane.
pub(super) async fn change_protocol<B: Browser>(browser: Model<B>, cx: Control<'_>) {
    let base = base_of(browser, cx);
    let Some(method) = selected_method(browser, cx) else {
        return;
    };
    let known = base
        .library
        .read(cx, |library| protocols_beside(&method, library));
    let answer = cx.ui().scratch_model(method.protocol().to_owned());
    let field = ComboBoxView::on(*answer, known)
        .required("Give a protocol.")
        .with_accessible_name("Protocol")
        .set_up(|field| {
            field.perform(|field, view| field.select(view, 0..field.paragraph().len()));
        });
    let dialog = Dialog::new(format!("The protocol of {method}"));
    if dialog.start_up(cx, field).await != Some(0) {
        return;
    }

    let protocol = answer.get(cx).trim().to_owned();
    if protocol == method.protocol() || !confirm_writing(browser, cx).await {
        return;
    }
    let Some(method) = selected_method(browser, cx) else {
        return;
    };
    match base.writer.set_protocol(&method, &protocol) {
        Ok(saved) => browser.change(cx, |browser| browser.code_mut().note_saved(saved)),
        Err(refusal) => Notice::show(cx, refusal).await,
    }
}

/// Returns the protocols on the side of the class that `method` is on.
fn protocols_beside(method: &Method, library: &Library) -> BTreeSet<String> {
    library
        .methods_of(method.class())
        .filter(|other| other.owner() == method.owner() && !other.protocol().is_empty())
        .map(|other| other.protocol().to_owned())
        .collect()
}
