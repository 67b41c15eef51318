use std::cell::RefCell;
use std::pin::Pin;
use std::rc::Rc;

use crate::Ui;
use crate::runtime::Runtime;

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
        let clipboard: Self = cx.as_ref().global();
        cx.as_ref().set_global(clipboard.clone());
        clipboard
    }

    /// Replaces what it holds.
    pub fn set_text(&self, text: impl Into<String>) {
        let text = text.into();
        match &self.system {
            Some(system) => system.set_text(&text),
            None => _ = self.own.replace(Some(text)),
        }
    }

    /// What it holds, if that is text. Windows are still painted while another program is asked.
    pub async fn text(&self) -> Option<String> {
        match &self.system {
            Some(system) => system.text().await,
            None => self.own.borrow().clone(),
        }
    }
}

impl Runtime {
    /// Makes `system` the program's [`Clipboard`].
    pub fn set_clipboard(&self, system: impl SystemClipboard) {
        self.ui().set_global(Clipboard {
            system: Some(Rc::new(system)),
            ..Clipboard::default()
        });
    }
}
