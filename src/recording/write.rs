//! Prints a recording as text.

use std::fmt::{self, Display, Formatter};

use mvc_core::host::{Event, FileDrag, Source};
use mvc_core::{Key, Keystroke, Modifiers, Rect, Wheel};

use super::names::{BUTTONS, KEYS, MODIFIERS, name_of};
use super::{Entry, EntryKind, HEADER, INTER, Recording, VERSION};
use crate::documents::path_text;

impl Display for Recording {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if self.names_inter {
            writeln!(f, "{HEADER} {VERSION} {INTER}")?;
        } else {
            writeln!(f, "{HEADER} {VERSION}")?;
        }
        for line in &self.lines {
            writeln!(f, "{}", line.entry)?;
        }
        Ok(())
    }
}

impl Display for Entry {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let seconds = self.time.as_secs();
        let millis = self.time.subsec_millis();
        write!(f, "{seconds}.{millis:03} {} ", self.window)?;

        match &self.kind {
            EntryKind::Size { size, scale } => write!(f, "size {} {} {scale}", size.x, size.y),
            EntryKind::Listing => f.write_str("listing"),
            EntryKind::Today(date) => write!(f, "today {date}"),
            EntryKind::Room(room) => write_room(f, *room),
            EntryKind::Input(Source::Local, event) => write_event(f, event),
            EntryKind::Input(Source::Guest(guest), event) => {
                write!(f, "guest {guest} ")?;
                write_event(f, event)
            }
        }
    }
}

fn write_room(f: &mut Formatter<'_>, room: Rect) -> fmt::Result {
    write!(f, "room {} {} ", room.left, room.top)?;
    write!(f, "{} {}", room.right, room.bottom)
}

fn write_event(f: &mut Formatter<'_>, event: &Event) -> fmt::Result {
    match event {
        Event::Move(to) => write!(f, "move {} {}", to.x, to.y),
        Event::Over(at) => write!(f, "over {} {}", at.x, at.y),
        Event::Files(drag) => write_files(f, drag),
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

fn write_files(f: &mut Formatter<'_>, drag: &FileDrag) -> fmt::Result {
    let (stage, at, paths) = match drag {
        FileDrag::Enter(at, paths) => ("enter", at, paths.as_slice()),
        FileDrag::Move(at) => ("move", at, [].as_slice()),
        FileDrag::Drop(at, paths) => ("drop", at, paths.as_slice()),
        FileDrag::Leave => return f.write_str("files leave"),
    };
    write!(f, "files {stage} {} {}", at.x, at.y)?;
    for path in paths {
        write!(f, " {}", quoted(&path_text::encode(path)))?;
    }
    Ok(())
}

fn write_key(f: &mut Formatter<'_>, stroke: &Keystroke) -> fmt::Result {
    write!(f, "key {} ", modifier_names(stroke.modifiers))?;
    match stroke.key {
        Key::Char(character) => f.write_str(&quoted(&character.to_string()))?,
        Key::Function(number) => write!(f, "f{number}")?,
        key => f.write_str(name_of(&KEYS, &key))?,
    }
    if !stroke.text.is_empty() {
        write!(f, " {}", quoted(&stroke.text))?;
    }
    Ok(())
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

/// Returns `text` in quotes, with an escape for anything that could end the string or the line.
fn quoted(text: &str) -> String {
    let mut quoted = String::from('"');
    for character in text.chars() {
        match character {
            '"' | '\\' => quoted.extend(['\\', character]),
            ' ' => quoted.push(' '),
            _ if character.is_control() || character.is_whitespace() => {
                quoted.extend(character.escape_unicode());
            }
            _ => quoted.push(character),
        }
    }
    quoted.push('"');
    quoted
}
