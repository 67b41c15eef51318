//! What the present window shows.

use std::io;
use std::path::Path;

use mvc_core::host::{DrawnText, FontSearch};
use mvc_core::{AccessAction, AccessRequest, Cursor, Description, Form, Rect, Role};

use super::Harness;
use crate::links::OpenedAddresses;
use crate::tools::{FileError, write_atomically};

/// Finding by label. Any text that any view draws counts, even under a menu or a prompt, but not
/// under another window of a desktop. Text counts as the program wrote it: whole, even if it is cut
/// off, and without the capital that the look may give a menu's item.
impl Harness {
    /// Each line of text in the window, back to front. A table's cell or title that is cut off is
    /// followed by "…". What its tooltip [repeats](Self::repeated_texts) is left out.
    pub fn texts(&self) -> Vec<String> {
        self.texts_that_repeat(false)
    }

    /// The lines that are cut off, and that a tooltip now shows again.
    pub fn repeated_texts(&self) -> Vec<String> {
        self.texts_that_repeat(true)
    }

    /// Returns the lines that are repeats, or else the others. The rest of such a tooltip, as the
    /// application's own text, is no repeat.
    fn texts_that_repeat(&self, wants_repeats: bool) -> Vec<String> {
        let (_, lines) = self.paint_afresh();
        let is_repeat = |line: &DrawnText| {
            let is_original = |other: &DrawnText| !other.is_repeat && other.text == line.text;
            line.is_repeat && lines.iter().any(is_original)
        };
        let wanted = lines.iter().filter(|line| is_repeat(line) == wants_repeats);
        wanted.map(|line| line.text.clone()).collect()
    }

    /// Where the frontmost line that reads `label` is, ignoring blanks at its ends. If none was
    /// written so, it is one that shows so: "Copy" finds the item "copy" where that has a capital,
    /// and "…" a line that is cut off.
    pub fn find(&self, label: &str) -> Option<Rect> {
        self.find_written_as(label)
            .or_else(|| self.find_shown_as(label))
    }

    /// Returns where the frontmost line is that was written as `label`. A tooltip that repeats a
    /// line does not hide it.
    pub(super) fn find_written_as(&self, label: &str) -> Option<Rect> {
        let (_, mut lines) = self.paint_afresh();
        lines.sort_by_key(|line| !line.is_repeat);
        let is_written_so = |line: &&DrawnText| line.text.trim() == label.trim();
        Some(lines.iter().rfind(is_written_so)?.area)
    }

    /// Returns where the frontmost line is that was written otherwise, and shows as `label`.
    pub(super) fn find_shown_as(&self, label: &str) -> Option<Rect> {
        let (_, lines) = self.paint_afresh();
        let is_shown_so = |line: &&DrawnText| {
            // What is left of a line that is cut off does not count as a line.
            let is_whole = line.text.to_lowercase() == label.to_lowercase();
            (is_whole || label == "…") && line.shown_as.iter().any(|shown| shown == label)
        };
        Some(lines.iter().rfind(is_shown_so)?.area)
    }

    /// Whether some line reads `label`.
    pub fn shows(&self, label: &str) -> bool {
        self.find(label).is_some()
    }
}

/// Links.
impl Harness {
    /// Each address that the program has [opened](crate::stock::open_address), as the system would
    /// have been given it. In a test none is really opened.
    pub fn opened_addresses(&self) -> Vec<String> {
        let OpenedAddresses(addresses) = self.ui().global();
        addresses
    }
}

/// As a screen reader.
impl Harness {
    /// All that a screen reader is told of the present native window.
    pub fn description(&self) -> Description {
        self.system
            .runtime
            .describe(self.window())
            .unwrap_or_default()
    }

    /// The last part of the [description](Self::description) that has this role and name.
    pub fn described(&self, role: Role, name: &str) -> Option<Description> {
        self.description()
            .with_all_parts()
            .filter(|part| part.role == role && part.name == name)
            .last()
            .cloned()
    }

    /// Asks for `action` from the part that has this role and name.
    ///
    /// # Panics
    /// If there is no such part.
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
        let request = AccessRequest::new(item, action);
        self.system.runtime.post_request(view, request);
        self.settle()
    }
}

/// Pixels.
impl Harness {
    /// Takes from the system's fonts whatever glyphs have been missing so far, as a real window
    /// does by itself. Without this, pictures are the same on every machine.
    pub fn load_system_fonts(&mut self) -> &mut Self {
        if let Some(search) = FontSearch::take_due() {
            let has_new_fonts = search.run().install();
            if has_new_fonts {
                self.ui().redisplay_all();
            }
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
        let (form, _) = self.paint_afresh();
        form
    }

    /// The first device pixel at which the screenshot and a full repaint differ.
    pub fn stale_pixel(&self) -> Option<(u32, u32)> {
        let shown = self.screenshot();
        let fresh = self.full_repaint();
        let mut pairs = shown.pixels().iter().zip(fresh.pixels());
        let index = pairs.position(|(shown, fresh)| shown != fresh)? as u32;
        Some((index % shown.width(), index / shown.width()))
    }

    /// Writes the screenshot as a PNG file.
    pub fn save_png(&self, path: impl AsRef<Path>) -> io::Result<()> {
        let png = self.screenshot().to_png().map_err(io::Error::other)?;
        match write_atomically(&path, &png) {
            Ok(()) => Ok(()),
            // A pipe or a device, such as /dev/stdout, can only be written into.
            Err(FileError::NotAFile) => std::fs::write(path, png),
            Err(FileError::Io(error)) => Err(error),
            Err(error) => Err(io::Error::other(error)),
        }
    }

    /// The number of device pixels repainted, in all windows, since the last call.
    pub fn take_repainted_pixels(&mut self) -> u64 {
        std::mem::take(&mut self.repainted_pixels)
    }

    /// Paints the whole window on a new form, and returns that with the lines of text on it.
    fn paint_afresh(&self) -> (Form, Vec<DrawnText>) {
        self.system
            .runtime
            .paint_afresh(self.window())
            .unwrap_or_default()
    }
}
