//! Copying and pasting.

use std::cell::RefCell;
use std::pin::Pin;
use std::rc::Rc;

use crate::Ui;

/// The window system's clipboard, as a host provides it.
pub trait SystemClipboard: 'static {
    /// Offers `text` to other programs.
    fn set_text(&self, text: &str);

    /// Asks for the text, which another program may be slow to give.
    fn text(&self) -> Pin<Box<dyn Future<Output = Option<String>>>>;
}

/// The text that was last copied, in this program or another. With no window system, as in the test
/// harness, it is the program's own.
#[derive(Clone, Default)]
pub struct Clipboard {
    own: Rc<RefCell<Option<String>>>,
    system: Option<Rc<dyn SystemClipboard>>,
}

impl Clipboard {
    /// The program's clipboard.
    pub fn of(cx: impl AsRef<Ui>) -> Self {
        let ui = cx.as_ref();
        let clipboard: Self = ui.global();
        // The first call makes it, and all later ones must share that one.
        ui.set_global(clipboard.clone());
        clipboard
    }

    /// Replaces what it holds.
    pub fn set_text(&self, text: impl Into<String>) {
        let text = text.into();
        match &self.system {
            Some(system) => system.set_text(&text),
            None => *self.own.borrow_mut() = Some(text),
        }
    }

    /// What it holds, if that is text. Windows are still painted while another program is asked.
    pub async fn text(&self) -> Option<String> {
        match &self.system {
            Some(system) => system.text().await,
            None => self.own.borrow().clone(),
        }
    }

    /// Makes `system` the program's clipboard.
    pub(crate) fn install(ui: &Ui, system: impl SystemClipboard) {
        ui.set_global(Self {
            own: Rc::default(),
            system: Some(Rc::new(system)),
        });
    }
}
