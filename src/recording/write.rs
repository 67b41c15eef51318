use std::fmt::{self, Display, Formatter};
use std::fs::File;
use std::io::{self, Write};
use std::path::PathBuf;

use mvc_core::host::{Event, Source};
use mvc_core::{Key, Keystroke, Modifiers, Wheel};

use super::names::{BUTTONS, KEYS, MODIFIERS, name_of};
use super::{Entry, Happening, Recording, RecordingError};

/// A recording that is being made. Each line goes out at once, so a crash loses none.
pub(crate) struct RecordingFile {
    path: PathBuf,
    /// Writing stops at the first error.
    file: io::Result<File>,
}

impl RecordingFile {
    pub(crate) fn create(path: PathBuf) -> Result<Self, RecordingError> {
        let mut options = File::options();
        // It holds all that is typed.
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
        let mut new = Self {
            file: options.write(true).create_new(true).open(&path),
            path,
        };
        new.write(&Recording::default().to_string());
        new.check().map(|()| new)
    }

    pub(crate) fn add(&mut self, entry: &Entry) {
        self.write(&format!("{entry}\n"));
    }

    pub(crate) fn check(&self) -> Result<(), RecordingError> {
        let Err(error) = &self.file else {
            return Ok(());
        };
        Err(RecordingError::File(
            self.path.clone(),
            io::Error::new(error.kind(), format!("cannot record here: {error}")),
        ))
    }

    fn write(&mut self, text: &str) {
        if let Ok(Err(error)) = self
            .file
            .as_mut()
            .map(|file| file.write_all(text.as_bytes()))
        {
            self.file = Err(error);
        }
    }
}

impl Display for Entry {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}.{:03} {} ",
            self.time.as_secs(),
            self.time.subsec_millis(),
            self.window
        )?;
        match &self.happening {
            Happening::Size { size, scale } => write!(f, "size {} {} {scale}", size.x, size.y),
            Happening::Room(it) => {
                write!(f, "room {} {} {} {}", it.left, it.top, it.right, it.bottom)
            }
            Happening::Input(Source::Local, event) => write_event(f, event),
            Happening::Input(Source::Guest(guest), event) => {
                write!(f, "guest {guest} ").and_then(|()| write_event(f, event))
            }
        }
    }
}

fn write_event(f: &mut Formatter<'_>, event: &Event) -> fmt::Result {
    match event {
        Event::Move(to) => write!(f, "move {} {}", to.x, to.y),
        Event::Leave => f.write_str("leave"),
        Event::Press(button, count) => write!(f, "press {} {count}", name_of(&BUTTONS, button)),
        Event::Release(button) => write!(f, "release {}", name_of(&BUTTONS, button)),
        Event::Wheel(Wheel::Notches(by)) => write!(f, "wheel {} {}", by.x, by.y),
        Event::Wheel(Wheel::Pixels(by)) => write!(f, "swipe {} {}", by.x, by.y),
        Event::Key(key) if key.key == Key::Compose => {
            write!(f, "compose {}", quoted(&key.composition))
        }
        Event::Key(key) => write_key(f, key),
        Event::Modifiers(held) => write!(f, "modifiers {}", modifier_names(*held)),
        Event::Focus(true) => f.write_str("focus"),
        Event::Focus(false) => f.write_str("blur"),
        Event::Close => f.write_str("close"),
    }
}

fn write_key(f: &mut Formatter<'_>, stroke: &Keystroke) -> fmt::Result {
    write!(f, "key {} ", modifier_names(stroke.modifiers))?;
    match stroke.key {
        Key::Char(character) => f.write_str(&quoted(&character.to_string()))?,
        Key::Function(number) => write!(f, "f{number}")?,
        key => f.write_str(name_of(&KEYS, &key))?,
    }
    if stroke.text.is_empty() {
        Ok(())
    } else {
        write!(f, " {}", quoted(&stroke.text))
    }
}

fn modifier_names(held: Modifiers) -> String {
    let names: Vec<_> = MODIFIERS
        .iter()
        .filter(|(_, modifier)| held.contains(*modifier))
        .map(|(name, _)| *name)
        .collect();
    if names.is_empty() {
        "none".into()
    } else {
        names.join("+")
    }
}

/// Whatever was typed, it cannot end the string or the line.
fn quoted(text: &str) -> String {
    let escape = |character: char| match character {
        '"' | '\\' => format!("\\{character}"),
        ' ' => " ".into(),
        _ if character.is_control() || character.is_whitespace() => {
            character.escape_unicode().to_string()
        }
        _ => character.into(),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}
