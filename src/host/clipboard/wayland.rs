//! Wayland's clipboard, which must use the same connection as the windows.

use std::time::{Duration, Instant};

use super::Backend;

/// How long the compositor may take to offer what has just been copied.
const OFFER_TIMEOUT: Duration = Duration::from_millis(500);
const RETRY_INTERVAL: Duration = Duration::from_millis(10);

pub(super) struct WaylandClipboard {
    clipboard: smithay_clipboard::Clipboard,
    /// What was last copied and when, until the next paste.
    last_copy: Option<(String, Instant)>,
}

impl WaylandClipboard {
    pub(super) fn boxed(clipboard: smithay_clipboard::Clipboard) -> Box<dyn Backend> {
        Box::new(Self {
            clipboard,
            last_copy: None,
        })
    }
}

impl Backend for WaylandClipboard {
    fn set(&mut self, text: String) {
        self.clipboard.store(text.clone());
        self.last_copy = Some((text, Instant::now()));
    }

    /// Reads the clipboard. Straight after a copy it asks until it gets that text, because the
    /// library reads from the previous owner until the compositor has replied.
    fn get(&mut self) -> Option<String> {
        let mut text = self.clipboard.load().ok();
        if let Some((copied, time)) = self.last_copy.take() {
            while text.as_ref() != Some(&copied) && time.elapsed() < OFFER_TIMEOUT {
                std::thread::sleep(RETRY_INTERVAL);
                text = self.clipboard.load().ok();
            }
        }
        text
    }
}
