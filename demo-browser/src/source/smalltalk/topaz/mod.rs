//! Reads `GemStone`'s Topaz scripts, in which a method is the lines between `method: Foo` and `%`.

mod commands;
mod recognition;

use std::borrow::Cow;
use std::ops::Range;

pub(in crate::source) use self::commands::{Block, Command, CommandKind, category_name, commands};
pub(in crate::source) use self::recognition::is_topaz;
use super::classes::do_its::ClassReader;
use super::lines::lines;
use super::{LONGEST_NAME, is_blank, is_class_name};
use crate::source::parsed_file::{ClassSide, MethodGroup, ParsedFile};
use crate::source::{Format, Language, SyntaxError};

const NEVER_ENDED: &str = "no line that starts with % ends this block";
const NO_CLASS: &str = "this method names no class, and no `set class` comes before it";
const LONG_CATEGORY: &str = "this category is longer than 1,000 bytes, so it is left out";

/// Finds the methods in `file`. Its do-its are never run.
pub(in crate::source) fn read(file: &str) -> ParsedFile<'_> {
    let mut reader = TopazReader {
        parsed: ParsedFile::new(file, Language::Smalltalk),
        class: None,
        protocol: "".into(),
    };
    let mut classes = ClassReader::new(&reader.parsed, Format::Topaz);
    for command in commands(file) {
        match command.kind {
            CommandKind::Method {
                class,
                is_class_side,
                block,
            } => reader.read_method(class, is_class_side, block),
            CommandKind::DoIt(block) => {
                reader.report_if_open(&block);
                classes.read_do_it(block.text);
            }
            CommandKind::Category(argument) => reader.read_category(argument),
            CommandKind::SetClass(class) => reader.class = Some(class),
            CommandKind::Remark | CommandKind::Other => {}
        }
    }
    classes.finish(&mut reader.parsed);
    reader.parsed
}

/// What has been found in a script so far, and what its commands have set.
struct TopazReader<'a> {
    parsed: ParsedFile<'a>,
    /// The class of the last `set class`.
    class: Option<&'a str>,
    /// The argument of the last `category:`.
    protocol: Cow<'a, str>,
}

impl TopazReader<'_> {
    fn read_category(&mut self, argument: Range<usize>) {
        self.protocol = category_name(&self.parsed.text[argument.clone()]);
        if self.protocol.len() > LONGEST_NAME {
            self.protocol = "".into();
            self.parsed.report(argument.start, LONG_CATEGORY);
        }
    }

    fn read_method(&mut self, class: Option<&str>, is_class_side: bool, block: Block) {
        self.report_if_open(&block);
        let span = block.text;
        let Some(class) = class.or(self.class).filter(|class| is_class_name(class)) else {
            self.parsed.report(span.start, NO_CLASS);
            return;
        };
        let side = ClassSide {
            class,
            is_class_side,
        };
        let group = MethodGroup::in_class(side, "", &self.protocol);
        let group = self.parsed.intern(group);
        let code = &self.parsed.text[span.clone()];
        self.parsed.add_method(group, span.start, span, code);
    }

    fn report_if_open(&mut self, block: &Block) {
        if !block.is_closed {
            self.parsed.report_unsound(block.text.start, NEVER_ENDED);
        }
    }
}

/// Fails if `text` would end its block early. It is to be stored without its leading blanks, after
/// `before`, which is the file up to there.
pub(in crate::source) fn check_block(text: &str, before: &str) -> Result<(), SyntaxError> {
    let start = text.len() - text.trim_start_matches(is_blank).len();
    let is_indented = !before.is_empty() && !before.ends_with(['\r', '\n']);
    let ending = lines(text, start)
        .skip(usize::from(is_indented))
        .find(|line| text[line.clone()].starts_with('%'));
    match ending {
        Some(line) => Err(SyntaxError {
            range: line.start..line.start + "%".len(),
            problem: "In a Topaz file a line that starts with % ends the text, so none can.".into(),
        }),
        None => Ok(()),
    }
}
