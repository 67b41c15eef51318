use std::ops::RangeInclusive;
use std::str::FromStr;
use std::time::Duration;

use mvc_core::host::{Event, Source};
use mvc_core::{Form, Key, Keystroke, Modifiers, Point, Rect, Wheel};

use super::names::{BUTTONS, KEYS, MODIFIERS, named};
use super::{Entry, HEADER, Happening, Recording, RecordingError, VERSION};

const SECONDS: RangeInclusive<f64> = 0.0..=1e9;
const COORDINATES: RangeInclusive<f64> = -1e9..=1e9;
const SIDES: RangeInclusive<f64> = 1.0..=Form::MAX_SIDE as f64;
const SCALES: RangeInclusive<f64> = 0.1..=16.0;

/// What is wrong with a line.
type Problem = String;

pub(super) fn decode(bytes: Vec<u8>) -> Result<String, RecordingError> {
    String::from_utf8(bytes).map_err(|error| {
        let sound = &error.as_bytes()[..error.utf8_error().valid_up_to()];
        RecordingError::at(
            sound.split(|&byte| byte == b'\n').count(),
            "it is not UTF-8 text",
        )
    })
}

impl FromStr for Recording {
    type Err = RecordingError;

    fn from_str(text: &str) -> Result<Self, RecordingError> {
        let lines = text
            .trim_start_matches('\u{feff}')
            .lines()
            .map(str::trim)
            .zip(1..);
        let mut lines = lines.filter(|(line, _)| !line.is_empty() && !line.starts_with('#'));
        let (first, number) = lines.next().unwrap_or(("", 1));
        check_header(first).map_err(|problem| RecordingError::at(number, problem))?;

        let mut entries: Vec<(usize, Entry)> = Vec::new();
        for (line, number) in lines {
            let entry = Words(line)
                .entry()
                .map_err(|problem| RecordingError::at(number, problem))?;
            if entries
                .last()
                .is_some_and(|(_, last)| last.time > entry.time)
            {
                return Err(RecordingError::at(
                    number,
                    "its time is before that of the line above",
                ));
            }
            entries.push((number, entry));
        }
        Ok(Self { entries })
    }
}

fn check_header(line: &str) -> Result<(), Problem> {
    match line
        .strip_prefix(HEADER)
        .and_then(|version| version.trim().parse::<u32>().ok())
    {
        Some(VERSION) => Ok(()),
        Some(other) => Err(format!(
            "it is version {other}, and this program reads version {VERSION}"
        )),
        None => Err(format!("expected \"{HEADER} {VERSION}\"")),
    }
}

/// The rest of a line.
struct Words<'a>(&'a str);

impl<'a> Words<'a> {
    fn entry(mut self) -> Result<Entry, Problem> {
        let time = Duration::from_millis(
            (self.number("a time in seconds", SECONDS)? * 1000.0).round() as u64,
        );
        let window = self.number("a window's number", 1..=u32::MAX)?;
        let happening = match self.word() {
            "size" => Happening::Size {
                size: self.point(SIDES)?,
                scale: self.number("a scale factor", SCALES)?,
            },
            "room" => Happening::Room(Rect::from_corners(
                self.point(COORDINATES)?,
                self.point(COORDINATES)?,
            )),
            "guest" => {
                let (guest, verb) = (self.number("a guest's number", 0..=u32::MAX)?, self.word());
                Happening::Input(Source::Guest(guest), self.event(verb)?)
            }
            verb => Happening::Input(Source::Local, self.event(verb)?),
        };
        self.parsed("the end of the line", |word| word.is_empty().then_some(()))?;
        Ok(Entry {
            time,
            window,
            happening,
        })
    }

    fn event(&mut self, verb: &str) -> Result<Event, Problem> {
        let button =
            |words: &mut Self| words.parsed("red, yellow or blue", |name| named(&BUTTONS, name));
        Ok(match verb {
            "move" => Event::Move(self.point(COORDINATES)?),
            "leave" => Event::Leave,
            "press" => Event::Press(
                button(self)?,
                self.number("a count of clicks", 1..=u8::MAX)?,
            ),
            "release" => Event::Release(button(self)?),
            "wheel" => Event::Wheel(Wheel::Notches(self.point(COORDINATES)?)),
            "swipe" => Event::Wheel(Wheel::Pixels(self.point(COORDINATES)?)),
            "key" => Event::Key(self.keystroke()?),
            "compose" => Event::Key(Keystroke::composing(
                self.string()?.ok_or("expected a quoted text")?,
            )),
            "modifiers" => Event::Modifiers(self.modifiers()?),
            "focus" | "blur" => Event::Focus(verb == "focus"),
            "close" => Event::Close,
            _ => return Err(expected("an event such as move, press or key", verb)),
        })
    }

    fn keystroke(&mut self) -> Result<Keystroke, Problem> {
        let modifiers = self.modifiers()?;
        let key = match self.string()? {
            Some(text) => Key::Char(text.parse().map_err(|_| expected("one character", &text))?),
            None => self.parsed("a key", |name| {
                named(&KEYS, name)
                    .or_else(|| name.strip_prefix('f')?.parse().ok().map(Key::Function))
            })?,
        };
        Ok(Keystroke::new(key, modifiers).typing(self.string()?.unwrap_or_default()))
    }

    fn modifiers(&mut self) -> Result<Modifiers, Problem> {
        self.parsed("none, or modifiers such as shift+control", |names| {
            let mut each = names.split('+').filter(|_| names != "none");
            each.try_fold(Modifiers::NONE, |held, name| {
                Some(held | named(&MODIFIERS, name)?)
            })
        })
    }

    fn point(&mut self, range: RangeInclusive<f64>) -> Result<Point, Problem> {
        Ok(Point::new(
            self.number("a number", range.clone())?,
            self.number("a number", range)?,
        ))
    }

    fn number<T: FromStr + PartialOrd + std::fmt::Display>(
        &mut self,
        what: &str,
        range: RangeInclusive<T>,
    ) -> Result<T, Problem> {
        let word = self.word();
        let problem = || {
            expected(
                &format!("{what} from {} to {}", range.start(), range.end()),
                word,
            )
        };
        word.parse()
            .ok()
            .filter(|number| range.contains(number))
            .ok_or_else(problem)
    }

    fn parsed<T>(
        &mut self,
        what: &str,
        parse: impl FnOnce(&str) -> Option<T>,
    ) -> Result<T, Problem> {
        let word = self.word();
        parse(word).ok_or_else(|| expected(what, word))
    }

    fn word(&mut self) -> &'a str {
        let (word, rest) = self
            .0
            .split_once(char::is_whitespace)
            .unwrap_or((self.0, ""));
        self.0 = rest.trim_start();
        word
    }

    /// A quoted string, if one comes next.
    fn string(&mut self) -> Result<Option<String>, Problem> {
        let Some(mut rest) = self.0.strip_prefix('"') else {
            return Ok(None);
        };
        let mut text = String::new();
        loop {
            let (plain, mark) = rest.split_at(
                rest.find(['"', '\\'])
                    .ok_or("a string has no closing quote")?,
            );
            text += plain;
            if let Some(after) = mark.strip_prefix('"') {
                self.0 = after.trim_start();
                return Ok(Some(text));
            }
            let (character, after) =
                unescape(&mark[1..]).ok_or(r#"expected \", \\ or \u{hex} after a backslash"#)?;
            text.push(character);
            rest = after;
        }
    }
}

fn unescape(text: &str) -> Option<(char, &str)> {
    if let Some(after) = text.strip_prefix(['"', '\\']) {
        return Some((text.chars().next()?, after));
    }
    let (digits, after) = text.strip_prefix("u{")?.split_once('}')?;
    Some((
        char::from_u32(u32::from_str_radix(digits, 16).ok()?)?,
        after,
    ))
}

fn expected(what: &str, found: &str) -> Problem {
    let found = if found.is_empty() {
        "nothing".into()
    } else {
        format!("{:?}", &found[..found.floor_char_boundary(40)])
    };
    format!("expected {what}, found {found}")
}
