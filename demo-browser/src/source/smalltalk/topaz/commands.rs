//! Splits a Topaz script into commands. Each is one line, and some own a block of lines up to a
//! `%`.

use std::borrow::Cow;
use std::ops::Range;

use crate::source::Language;
use crate::source::smalltalk::is_blank;
use crate::source::smalltalk::lexer::{Lexer, TokenKind, unquoted};
use crate::source::smalltalk::lines::{Lines, lines};

/// One command. Each range is in the file.
pub(in crate::source) struct Command<'a> {
    /// Its line, without the line end.
    pub line: Range<usize>,
    pub kind: CommandKind<'a>,
    /// Where the line after it and its block starts, or else the end of the file.
    pub end: usize,
}

/// What a command does.
pub(in crate::source) enum CommandKind<'a> {
    /// `method: Foo` or `classmethod: Foo`. With no class, it is for that of `set class`.
    Method {
        class: Option<&'a str>,
        is_class_side: bool,
        block: Block,
    },
    /// `doit` or `run`.
    DoIt(Block),
    /// `category: 'x'`, with the range of its argument, quotes and all. See [`category_name`].
    Category(Range<usize>),
    /// `set class Foo`.
    SetClass(&'a str),
    /// A line that starts with `!`.
    Remark,
    /// Any other line that is not blank. It is not obeyed.
    Other,
}

/// The lines that a command owns.
pub(in crate::source) struct Block {
    /// From the first character that is not blank to the end of the line before the `%`.
    pub text: Range<usize>,
    /// False if the file ends before any `%`.
    pub is_closed: bool,
}

/// An iterator over the commands of a script.
pub(in crate::source) struct Commands<'a> {
    file: &'a str,
    lines: Lines<'a>,
}

/// Returns the commands of `file`, in order.
pub(in crate::source) fn commands(file: &str) -> Commands<'_> {
    Commands {
        file,
        lines: lines(file, 0),
    }
}

/// Returns the protocol that the argument of a `category:` stands for.
pub(in crate::source) fn category_name(argument: &str) -> Cow<'_, str> {
    unquoted(argument)
}

impl<'a> Iterator for Commands<'a> {
    type Item = Command<'a>;

    fn next(&mut self) -> Option<Command<'a>> {
        let file = self.file;
        let line = self
            .lines
            .find(|line| !file[line.clone()].chars().all(is_blank))?;
        let kind = self.read_command(line.clone());
        Some(Command {
            line,
            kind,
            end: self.lines.offset(),
        })
    }
}

impl<'a> Commands<'a> {
    /// Reads the command on `line`, and takes its block if it has one.
    fn read_command(&mut self, line: Range<usize>) -> CommandKind<'a> {
        let text = self.file[line.clone()].trim_start_matches(is_blank);
        if text.starts_with('!') {
            return CommandKind::Remark;
        }

        let (word, rest) = split_word(text);
        let word_is = |name: &str| word.eq_ignore_ascii_case(name);
        if word_is("method") || word_is("classmethod") {
            let (class, _) = split_word(rest);
            CommandKind::Method {
                class: (!class.is_empty()).then_some(class),
                is_class_side: word_is("classmethod"),
                block: self.read_block(),
            }
        } else if word_is("doit") || word_is("run") || word_is("printit") {
            CommandKind::DoIt(self.read_block())
        } else if word_is("category") {
            self.category(line.end - rest.len()..line.end)
        } else if word_is("set") {
            self.setting(rest, line.end)
        } else {
            CommandKind::Other
        }
    }

    /// Reads what follows `set` on the line that ends at `end`.
    fn setting(&self, text: &'a str, end: usize) -> CommandKind<'a> {
        let (name, value) = split_word(text);
        if name.eq_ignore_ascii_case("class") {
            let (class, _) = split_word(value.trim_start_matches(['\'', '#']));
            CommandKind::SetClass(class)
        } else if name.eq_ignore_ascii_case("category") {
            self.category(end - value.len()..end)
        } else {
            CommandKind::Other
        }
    }

    /// Reads the `rest` of a `category:` line. Its argument is a string, or else bare text.
    fn category(&self, rest: Range<usize>) -> CommandKind<'a> {
        let line = &self.file[..rest.end];
        let string = Lexer::starting_at(line, rest.start, Language::Smalltalk)
            .next()
            .filter(|token| token.kind == TokenKind::Quoted);
        let bare = rest.start..rest.start + line[rest].trim_end_matches(is_blank).len();
        CommandKind::Category(string.map_or(bare, |token| token.range))
    }

    /// Takes lines through the next that starts with `%`.
    fn read_block(&mut self) -> Block {
        let start = self.lines.offset();
        let mut end = start;
        let mut is_closed = false;
        for line in &mut self.lines {
            if self.file[line.clone()].starts_with('%') {
                is_closed = true;
                break;
            }
            end = line.end;
        }
        let text = self.file[start..end].trim_start_matches(is_blank);
        Block {
            text: end - text.len()..end,
            is_closed,
        }
    }
}

/// Returns the word that `text` starts with, and what follows it and any colon and blanks.
fn split_word(text: &str) -> (&str, &str) {
    let is_in_word = |character: char| character.is_alphanumeric() || "_.".contains(character);
    let rest = text.trim_start_matches(is_in_word);
    let word = &text[..text.len() - rest.len()];
    let rest = rest.trim_start_matches(is_blank);
    let rest = rest.strip_prefix(':').unwrap_or(rest);
    (word, rest.trim_start_matches(is_blank))
}
