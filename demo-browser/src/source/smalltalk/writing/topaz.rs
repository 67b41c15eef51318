//! Adds and removes the methods of a Topaz script, and sets their protocols.
//!
//! A `category:` line governs every method after it, up to the next such line. So a line that is
//! added for one method must be undone for the next, and one that others rely on must stay.

use std::ops::Range;

use super::{NewMethod, UNCLASSIFIED, quoted};
use crate::source::destination::Anchor;
use crate::source::file_change::Replacement;
use crate::source::lines::after_blank_rest;
use crate::source::smalltalk::topaz::{Command, CommandKind, category_name, commands};
use crate::source::{Destination, Method, SourceFile};

/// A script, cut into its commands.
struct Script<'a> {
    file: &'a SourceFile,
    commands: Vec<Command<'a>>,
}

/// Returns what puts `new` after a method of its class, or else after all that sets the class up.
pub(super) fn addition(new: &NewMethod<'_>) -> Replacement {
    let destination = new.destination;
    let file = &destination.file;
    let script = Script::of(file);
    let neighbour = script.neighbour_in(destination);
    // It copies its neighbour's line, which may leave the class to a `set class`.
    let opening = match neighbour {
        Some(index) => file.text[script.commands[index].line.clone()].into(),
        None if destination.is_class_side => format!("classmethod: {}", destination.class),
        None => format!("method: {}", destination.class),
    };
    let place = neighbour.or_else(|| script.end_of_setting_up(&destination.class));
    let next = place.map_or(script.commands.len(), |index| index + 1);
    let offset = place.map_or(file.text.len(), |index| script.commands[index].end);

    let line_end = file.line_end();
    let protocol = new.protocol_or(UNCLASSIFIED);
    let method = file.stored_form(new.text);
    let block = format!("{opening}{line_end}{method}{line_end}%{line_end}");
    let mut stored = script.missing_line_end(offset);
    stored += &line_end;
    stored += &script.category_line(protocol);
    stored += &block;
    stored += &script.resumption(next, protocol);
    Replacement::insertion(offset, stored)
}

/// Returns what to take out with the methods at `spans`.
pub(super) fn extents(file: &SourceFile, spans: &[Range<usize>]) -> Vec<Range<usize>> {
    let script = Script::of(file);
    let mut extents = Vec::new();
    for index in spans.iter().filter_map(|span| script.index_at(span.start)) {
        let command = &script.commands[index];
        let end = after_blank_rest(&file.text, command.end).unwrap_or(command.end);
        let first = match script.own_category(index) {
            Some(category) if !script.relies_on_category(index + 1) => category,
            _ => command,
        };
        extents.push(first.line.start..end);
    }
    extents
}

/// Returns what gives `method` another protocol, and leaves those after it with theirs.
pub(super) fn reclassifying(method: &Method, protocol: &str) -> Vec<Replacement> {
    let script = Script::of(method.file());
    let Some(index) = script.index_at(method.span().start) else {
        return Vec::new();
    };
    let command = &script.commands[index];
    let setting = match script.own_category(index).map(|category| &category.kind) {
        Some(CommandKind::Category(argument)) => {
            Replacement::new(argument.clone(), quoted(protocol))
        }
        _ => Replacement::insertion(command.line.start, script.category_line(protocol)),
    };
    let resumption = script.resumption(index + 1, protocol);
    vec![setting, Replacement::insertion(command.end, resumption)]
}

impl<'a> Script<'a> {
    fn of(file: &'a SourceFile) -> Self {
        Self {
            file,
            commands: commands(&file.text).collect(),
        }
    }

    /// Returns which command has `offset` in its line or its block.
    fn index_at(&self, offset: usize) -> Option<usize> {
        let index = self
            .commands
            .partition_point(|command| command.end <= offset);
        (index < self.commands.len()).then_some(index)
    }

    /// Returns the command of the method that a new one is to follow.
    fn neighbour_in(&self, destination: &Destination) -> Option<usize> {
        if let Anchor::Beside(method) = &destination.anchor {
            return self.index_at(method.span().start);
        }
        let owner = destination.owner();
        let mut methods = self.file.definitions.iter();
        let last = methods.rfind(|method| method.group.owner == owner)?;
        self.index_at(last.span().start)
    }

    /// Returns the last command that a method of `class` must follow. `GemStone` compiles a method
    /// only once the classes that it names are defined, and `removeallmethods` would remove it.
    fn end_of_setting_up(&self, class: &str) -> Option<usize> {
        let names_class = |command: &Command<'_>| {
            let mut words = self.file.text[command.line.clone()].split([' ', '\t', ':']);
            !matches!(command.kind, CommandKind::Remark) && words.any(|word| word == class)
        };
        let last_definition = self.file.classes.iter().map(|class| class.span.start).max();
        let last_definition = last_definition.and_then(|start| self.index_at(start));
        let last_mention = self.commands.iter().rposition(names_class);
        let mut index = last_mention.max(last_definition)?;

        let is_removal = |command: &Command<'_>| {
            let line = self.file.text[command.line.clone()].trim_start();
            line.to_lowercase().starts_with("removeall")
        };
        while self.commands.get(index + 1).is_some_and(is_removal) {
            index += 1;
        }
        Some(index)
    }

    /// Returns the `category:` line right before the command at `index`.
    fn own_category(&self, index: usize) -> Option<&Command<'a>> {
        let before = self.commands[..index].last()?;
        matches!(before.kind, CommandKind::Category(_)).then_some(before)
    }

    /// Returns whether a method comes before any `category:` line, from the command `start` on.
    fn relies_on_category(&self, start: usize) -> bool {
        for command in &self.commands[start..] {
            match command.kind {
                CommandKind::Method { .. } => return true,
                CommandKind::Category(_) => return false,
                _ => {}
            }
        }
        false
    }

    /// Returns the lines that set the category back to what it was before the command `next`, if
    /// that is not `protocol` and a method relies on it.
    fn resumption(&self, next: usize, protocol: &str) -> String {
        let mut earlier = self.commands[..next].iter().rev();
        let former = earlier.find_map(|command| match &command.kind {
            CommandKind::Category(argument) => {
                Some(category_name(&self.file.text[argument.clone()]))
            }
            _ => None,
        });
        let former = former.unwrap_or_default();
        if former == protocol || !self.relies_on_category(next) {
            return String::new();
        }
        self.category_line(&former)
    }

    fn category_line(&self, protocol: &str) -> String {
        format!("category: {}{}", quoted(protocol), self.file.line_end())
    }

    /// Returns a line end if the text up to `offset` lacks its last one.
    fn missing_line_end(&self, offset: usize) -> String {
        let before = &self.file.text[..offset];
        if before.is_empty() || before.ends_with(['\r', '\n']) {
            String::new()
        } else {
            self.file.line_end()
        }
    }
}
