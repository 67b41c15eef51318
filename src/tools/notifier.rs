use mvc_core::{Fault, Frame, Insets, Ui, ViewId};
use mvc_views::{ButtonView, DisplayTextView, StandardSystemView, TextView, Theme, TopViews};

/// A fault whose message differs each time must not fill the screen.
const MOST_OPEN: usize = 4;

/// The windows that report faults. A fault that is already showing opens no second one.
#[derive(Default)]
pub(crate) struct Notifiers {
    showing: Vec<(Fault, ViewId<StandardSystemView>)>,
}

impl Notifiers {
    pub(crate) fn open(&mut self, ui: &Ui, fault: &Fault) {
        self.showing.retain(|&(_, window)| !ui.view(window).is_released());
        if self.showing.len() < MOST_OPEN && self.showing.iter().all(|(shown, _)| shown != fault) {
            self.showing.push((fault.clone(), open_notifier(ui, fault.clone())));
        }
    }
}

fn open_notifier(ui: &Ui, fault: Fault) -> ViewId<StandardSystemView> {
    let heading = DisplayTextView::new(format!("{} failed. The program goes on.", fault.during));
    let fault = ui.model(fault);
    let top = ui.top_view(fault, "Notifier").size(520, 220).minimum_size(300, 160);
    let inside = Frame::FULL.inset(12);
    top.add_sub_view(heading.font(Theme::of(ui).font.bold()), inside.top_strip(40));
    let message = TextView::on(fault).read_only_text(|fault: &Fault| fault.message.clone());
    top.add_sub_view(message, inside.inset(Insets::new(0, 44, 0, 44)));
    let close = ButtonView::new("Close", async |cx| cx.view().top_view().release());
    top.add_sub_view(close, inside.bottom_strip(32).right_strip(88));
    top.open()
}
