//! Parses the text of a recording.

use std::fmt::Display;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::str::FromStr;
use std::time::Duration;

use mvc_core::host::{Event, FileDrag, Source};
use mvc_core::{Form, Key, Keystroke, Modifiers, MouseButton, Point, Rect, Wheel};

use super::names::{BUTTONS, KEYS, MODIFIERS, named};
use super::{Entry, EntryKind, HEADER, INTER, Line, Recording, RecordingError, VERSION};
use crate::documents::path_text;

// The numbers that a line may hold.
const SECONDS: RangeInclusive<f64> = 0.0..=1e9;
const COORDINATES: RangeInclusive<f64> = -1e9..=1e9;
const SIDES: RangeInclusive<f64> = 1.0..=Form::MAX_SIDE as f64;
const SCALES: RangeInclusive<f64> = 0.1..=16.0;

const BYTE_ORDER_MARK: char = '\u{feff}';
/// The most bytes of a wrong word that an error quotes.
const LONGEST_QUOTE: usize = 40;

/// What is wrong with a line.
type Problem = String;

/// Returns a file's bytes as text, or an error with the first line that is not UTF-8.
pub(super) fn decode(bytes: Vec<u8>) -> Result<String, RecordingError> {
    String::from_utf8(bytes).map_err(|error| {
        let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
        let line_number = valid.split(|&byte| byte == b'\n').count();
        RecordingError::at(line_number, "it is not UTF-8 text")
    })
}

impl FromStr for Recording {
    type Err = RecordingError;

    fn from_str(text: &str) -> Result<Self, RecordingError> {
        let mut numbered_lines = text
            .trim_start_matches(BYTE_ORDER_MARK)
            .lines()
            .map(str::trim)
            .zip(1..)
            .filter(|(line, _)| !line.is_empty() && !line.starts_with('#'));

        let (header, number) = numbered_lines.next().unwrap_or(("", 1));
        let without_typeface = header.strip_suffix(INTER);
        check_header(without_typeface.unwrap_or(header))
            .map_err(|problem| RecordingError::at(number, problem))?;

        let mut lines: Vec<Line> = Vec::new();
        for (line, number) in numbered_lines {
            let parser = LineParser { rest: line };
            let entry = parser
                .entry()
                .map_err(|problem| RecordingError::at(number, problem))?;
            if let Some(previous) = lines.last()
                && previous.entry.time > entry.time
            {
                let problem = "its time is before that of the line above";
                return Err(RecordingError::at(number, problem));
            }
            lines.push(Line { number, entry });
        }
        Ok(Self {
            lines,
            names_inter: without_typeface.is_some(),
        })
    }
}

fn check_header(line: &str) -> Result<(), Problem> {
    let version = line
        .strip_prefix(HEADER)
        .and_then(|rest| rest.trim().parse::<u32>().ok());
    match version {
        Some(VERSION) => Ok(()),
        Some(other) => Err(format!(
            "it is version {other}, and this program reads version {VERSION}"
        )),
        None => Err(format!("expected \"{HEADER} {VERSION}\"")),
    }
}

/// Parses one line. Each method takes what it is named for from the start of the rest.
struct LineParser<'a> {
    rest: &'a str,
}

/// The parts of an entry.
impl LineParser<'_> {
    fn entry(mut self) -> Result<Entry, Problem> {
        let seconds = self.number("a time in seconds", SECONDS)?;
        let time = Duration::from_millis((seconds * 1000.0).round() as u64);
        let window = self.number("a window's number", 1..=u32::MAX)?;
        let kind = self.entry_kind()?;

        match self.word() {
            "" => Ok(Entry { time, window, kind }),
            extra => Err(expected("the end of the line", extra)),
        }
    }

    fn entry_kind(&mut self) -> Result<EntryKind, Problem> {
        match self.word() {
            "size" => {
                let size = self.point(SIDES)?;
                let scale = self.number("a scale factor", SCALES)?;
                Ok(EntryKind::Size { size, scale })
            }
            "room" => {
                let origin = self.point(COORDINATES)?;
                let corner = self.point(COORDINATES)?;
                Ok(EntryKind::Room(Rect::from_corners(origin, corner)))
            }
            "listing" => Ok(EntryKind::Listing),
            "over" => {
                let event = Event::Over(self.point(COORDINATES)?);
                Ok(EntryKind::Input(Source::Local, event))
            }
            "files" => {
                let event = Event::Files(self.file_drag()?);
                Ok(EntryKind::Input(Source::Local, event))
            }
            "today" => {
                let word = self.word();
                let date = word
                    .parse()
                    .map_err(|_| expected("a date such as 2030-03-27", word))?;
                Ok(EntryKind::Today(date))
            }
            "guest" => {
                let guest = self.number("a guest's number", 0..=u32::MAX)?;
                let verb = self.word();
                Ok(EntryKind::Input(Source::Guest(guest), self.event(verb)?))
            }
            verb => Ok(EntryKind::Input(Source::Local, self.event(verb)?)),
        }
    }

    /// Takes the rest of an event whose first word was `verb`.
    fn event(&mut self, verb: &str) -> Result<Event, Problem> {
        let event = match verb {
            "move" => Event::Move(self.point(COORDINATES)?),
            "leave" => Event::Leave,
            "press" => {
                let button = self.button()?;
                let count = self.number("a count of clicks", 1..=u8::MAX)?;
                Event::Press(button, count)
            }
            "release" => Event::Release(self.button()?),
            "wheel" => Event::Wheel(Wheel::Notches(self.point(COORDINATES)?)),
            "swipe" => Event::Wheel(Wheel::Pixels(self.point(COORDINATES)?)),
            "key" => Event::Key(self.keystroke()?),
            "compose" => {
                let text = self.string()?.ok_or("expected a quoted text")?;
                Event::Key(Keystroke::composing(text))
            }
            "modifiers" => Event::Modifiers(self.modifiers()?),
            "focus" => Event::Focus(true),
            "blur" => Event::Focus(false),
            "close" => Event::Close,
            _ => return Err(expected("an event such as move, press or key", verb)),
        };
        Ok(event)
    }

    fn file_drag(&mut self) -> Result<FileDrag, Problem> {
        match self.word() {
            "enter" => Ok(FileDrag::Enter(self.point(COORDINATES)?, self.paths()?)),
            "move" => Ok(FileDrag::Move(self.point(COORDINATES)?)),
            "leave" => Ok(FileDrag::Leave),
            "drop" => Ok(FileDrag::Drop(self.point(COORDINATES)?, self.paths()?)),
            stage => Err(expected("enter, move, leave or drop", stage)),
        }
    }

    /// Takes one quoted path or more.
    fn paths(&mut self) -> Result<Vec<PathBuf>, Problem> {
        let mut paths = Vec::new();
        while let Some(text) = self.string()? {
            let Some(path) = path_text::decode(&text) else {
                return Err(expected("a path, with %25 for a percent sign", &text));
            };
            paths.push(path);
        }
        if paths.is_empty() {
            return Err(expected("a quoted path", self.word()));
        }
        Ok(paths)
    }

    fn button(&mut self) -> Result<MouseButton, Problem> {
        let word = self.word();
        named(&BUTTONS, word).ok_or_else(|| expected("red, yellow or blue", word))
    }

    fn keystroke(&mut self) -> Result<Keystroke, Problem> {
        let modifiers = self.modifiers()?;
        let key = self.key()?;
        let text = self.string()?.unwrap_or_default();
        Ok(Keystroke::new(key, modifiers).typing(text))
    }

    fn key(&mut self) -> Result<Key, Problem> {
        if let Some(text) = self.string()? {
            let character = text.parse().map_err(|_| expected("one character", &text))?;
            return Ok(Key::Char(character));
        }
        let word = self.word();
        named(&KEYS, word)
            .or_else(|| function_key(word))
            .ok_or_else(|| expected("a key", word))
    }

    fn modifiers(&mut self) -> Result<Modifiers, Problem> {
        let word = self.word();
        if word == "none" {
            return Ok(Modifiers::NONE);
        }

        let mut held = Modifiers::NONE;
        for name in word.split('+') {
            let Some(modifier) = named(&MODIFIERS, name) else {
                return Err(expected("none, or modifiers such as shift+control", word));
            };
            held = held | modifier;
        }
        Ok(held)
    }

    fn point(&mut self, range: RangeInclusive<f64>) -> Result<Point, Problem> {
        let x = self.number("a number", range.clone())?;
        let y = self.number("a number", range)?;
        Ok(Point::new(x, y))
    }
}

/// Numbers, words and strings.
impl<'a> LineParser<'a> {
    /// Takes a number within `range`. `what` names it in the error.
    fn number<T: FromStr + PartialOrd + Display>(
        &mut self,
        what: &str,
        range: RangeInclusive<T>,
    ) -> Result<T, Problem> {
        let word = self.word();
        match word.parse() {
            Ok(number) if range.contains(&number) => Ok(number),
            _ => {
                let wanted = format!("{what} from {} to {}", range.start(), range.end());
                Err(expected(&wanted, word))
            }
        }
    }

    /// Takes the next word, which is empty at the end of the line.
    fn word(&mut self) -> &'a str {
        let (word, rest) = self
            .rest
            .split_once(char::is_whitespace)
            .unwrap_or((self.rest, ""));
        self.rest = rest.trim_start();
        word
    }

    /// Takes a quoted string, if one comes next.
    fn string(&mut self) -> Result<Option<String>, Problem> {
        let Some(mut rest) = self.rest.strip_prefix('"') else {
            return Ok(None);
        };

        let mut text = String::new();
        loop {
            let Some(mark) = rest.find(['"', '\\']) else {
                return Err("a string has no closing quote".into());
            };
            text += &rest[..mark];
            let after_mark = &rest[mark + 1..];

            if rest[mark..].starts_with('"') {
                self.rest = after_mark.trim_start();
                return Ok(Some(text));
            }
            let Some((character, after_escape)) = unescape(after_mark) else {
                return Err(r#"expected \", \\ or \u{hex} after a backslash"#.into());
            };
            text.push(character);
            rest = after_escape;
        }
    }
}

/// Returns the key that a word such as `f10` names.
fn function_key(word: &str) -> Option<Key> {
    let number = word.strip_prefix('f')?.parse().ok()?;
    Some(Key::Function(number))
}

/// Decodes the escape that follows a backslash. Returns its character, and the text after it.
fn unescape(text: &str) -> Option<(char, &str)> {
    if let Some(after) = text.strip_prefix(['"', '\\']) {
        let character = text.chars().next()?;
        return Some((character, after));
    }
    let (digits, after) = text.strip_prefix("u{")?.split_once('}')?;
    let code = u32::from_str_radix(digits, 16).ok()?;
    Some((char::from_u32(code)?, after))
}

fn expected(what: &str, found: &str) -> Problem {
    if found.is_empty() {
        return format!("expected {what}, found nothing");
    }
    let quote = &found[..found.floor_char_boundary(LONGEST_QUOTE)];
    format!("expected {what}, found {quote:?}")
}
