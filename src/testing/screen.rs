//! What the present window shows.

use std::io;
use std::path::Path;

use mvc_core::host::{DrawnText, FontSearch};
use mvc_core::{AccessAction, AccessRequest, Cursor, Description, Form, Rect, Role};

use super::Harness;
use crate::tools::{FileError, write_atomically};

/// Finding by label. Any text that any view draws counts, even under a menu or a prompt, but not
/// under another window of a desktop.
impl Harness {
    /// Each line of text in the window, back to front.
    pub fn texts(&self) -> Vec<String> {
        self.paint_afresh()
            .1
            .into_iter()
            .map(|drawn| drawn.text)
            .collect()
    }

    /// Where the frontmost line that reads `label` is, ignoring blanks at its ends.
    pub fn find(&self, label: &str) -> Option<Rect> {
        self.paint_afresh()
            .1
            .into_iter()
            .rfind(|drawn| drawn.text.trim() == label.trim())
            .map(|drawn| drawn.area)
    }

    /// Whether some line reads `label`.
    pub fn shows(&self, label: &str) -> bool {
        self.find(label).is_some()
    }
}

/// As a screen reader.
impl Harness {
    /// All that one is told of the present native window.
    pub fn description(&self) -> Description {
        self.system
            .runtime
            .describe(self.window())
            .unwrap_or_default()
    }

    /// The last thing in that which has this role and name.
    pub fn described(&self, role: Role, name: &str) -> Option<Description> {
        self.description()
            .with_all_parts()
            .filter(|it| it.role == role && it.name == name)
            .last()
            .cloned()
    }

    /// Asks that thing for `action`.
    ///
    /// # Panics
    /// If there is no such thing.
    #[track_caller]
    pub fn request(&mut self, role: Role, name: &str, action: AccessAction) -> &mut Self {
        let Some(Description {
            view: Some(view),
            item,
            ..
        }) = self.described(role, name)
        else {
            panic!("no {role:?} is called {name:?}");
        };
        self.system
            .runtime
            .post_request(view, AccessRequest::new(item, action));
        self.settle()
    }
}

/// Pixels.
impl Harness {
    /// Takes from the system's fonts whatever glyphs have been missing so far, as a real window
    /// does by itself. Without this, pictures are the same on every machine.
    pub fn load_system_fonts(&mut self) -> &mut Self {
        if FontSearch::take_due().is_some_and(|search| search.run().install()) {
            self.ui().redisplay_all();
        }
        self.settle()
    }

    /// The shape of the pointer.
    pub fn cursor(&self) -> Cursor {
        self.system.runtime.cursor()
    }

    /// The window as a user would see it now, built up by repainting damage.
    pub fn screenshot(&self) -> Form {
        self.frames[&self.window()].clone()
    }

    /// The window painted afresh. If it differs from the [screenshot](Self::screenshot), some view
    /// changed without marking its damage.
    pub fn full_repaint(&self) -> Form {
        self.paint_afresh().0
    }

    /// The first device pixel at which the screenshot and a full repaint differ.
    pub fn stale_pixel(&self) -> Option<(u32, u32)> {
        let (shown, fresh) = (self.screenshot(), self.full_repaint());
        let index = shown
            .pixels()
            .iter()
            .zip(fresh.pixels())
            .position(|(a, b)| a != b)? as u32;
        Some((index % shown.width(), index / shown.width()))
    }

    /// Writes the screenshot as a PNG file.
    pub fn save_png(&self, path: impl AsRef<Path>) -> io::Result<()> {
        let png = self.screenshot().to_png().map_err(io::Error::other)?;
        match write_atomically(&path, &png) {
            // A pipe or a device, such as /dev/stdout, can only be written into.
            Err(FileError::NotAFile) => std::fs::write(path, png),
            Err(FileError::Io(error)) => Err(error),
            outcome => outcome.map_err(io::Error::other),
        }
    }

    /// The number of device pixels repainted, in all windows, since the last call.
    pub fn take_repainted_pixels(&mut self) -> u64 {
        std::mem::take(&mut self.repainted_pixels)
    }

    fn paint_afresh(&self) -> (Form, Vec<DrawnText>) {
        self.system
            .runtime
            .paint_afresh(self.window())
            .unwrap_or_default()
    }
}
