//! Reads the chunk format, in each of its dialects.
//!
//! A file is [`split`] into chunks, those are grouped into [`parts`], and a `ChunkReader` takes
//! from each part what the index needs.

mod dialect;
mod header;
mod odd_quotes;
mod parts;
mod split;

use std::borrow::Cow;
use std::collections::HashMap;
use std::mem;

pub(in crate::source) use self::dialect::{dialect, has_file_header};
pub(super) use self::header::{HeaderProtocol, read_class_name};
pub(in crate::source) use self::parts::{CategoryTable, Part, Section, parts};
use self::split::Terminator;
pub(in crate::source) use self::split::{
    end_of_style_runs, is_style_run, split, with_single_bangs,
};
use super::classes::do_its::ClassReader;
use super::syntax::is_do_it;
use crate::source::parsed_file::{MethodGroup, ParsedFile};
use crate::source::{Format, Language};

const SINGLE_BANGS: &str = "its strings hold single bangs, so it is read but will not be written";

/// Finds the methods in `file`. Its do-its are never run.
pub(in crate::source) fn read(file: &str) -> ParsedFile<'_> {
    let language = dialect(file);
    let mut usual = read_split_by(file, language, Terminator::SingleBang);
    if !odd_quotes::has_quoted_bang(file, &usual.unclosed_method_ends, language) {
        return usual;
    }

    let mut old_gnu = read_split_by(file, language, Terminator::UnquotedBang);
    if old_gnu.problems.is_empty() && !old_gnu.definitions.is_empty() {
        old_gnu.report_unsound(0, SINGLE_BANGS);
        old_gnu
    } else {
        usual.is_sound = false;
        usual
    }
}

fn read_split_by(file: &str, language: Language, terminator: Terminator) -> ParsedFile<'_> {
    let mut reader = ChunkReader {
        file,
        parsed: ParsedFile::new(file, language),
        table_protocols: HashMap::new(),
    };
    let mut classes = ClassReader::new(&reader.parsed, Format::Chunks);
    for part in parts(file, language).ended_by(terminator) {
        match part {
            Part::DoIt(chunk) => classes.read_do_it(chunk),
            Part::Section(section) => reader.read_section(section),
            Part::CategoryTable(table) => reader.read_category_table(&table),
            Part::Comment { side, text } => classes.read_comment_chunk(side, text),
            Part::ClassCategories { side, categories } => {
                classes.read_categories(side, &categories);
            }
            Part::Skipped => {}
        }
    }
    reader.apply_category_tables();
    classes.finish(&mut reader.parsed);
    reader.parsed
}

/// Returns whether `file` has a header, or else nothing but do-its. Any text can be split into
/// chunks, so this is what tells a file of them from a stranger.
pub(in crate::source) fn is_chunk_file(file: &str) -> bool {
    let language = dialect(file);
    let mut has_only_do_its = true;
    for part in parts(file, language) {
        let Part::DoIt(chunk) = part else {
            return true;
        };
        has_only_do_its = has_only_do_its && is_do_it(&with_single_bangs(&file[chunk]), language);
    }
    // A script that is not split into chunks can have single bangs in its quotes.
    has_only_do_its || has_file_header(file) || is_do_it(file, language)
}

/// What has been found in a file so far.
struct ChunkReader<'a> {
    file: &'a str,
    parsed: ParsedFile<'a>,
    /// The protocols that Dolphin's tables give.
    table_protocols: HashMap<MethodName<'a>, Cow<'a, str>>,
}

/// What a category table knows a method by.
#[derive(PartialEq, Eq, Hash)]
struct MethodName<'a> {
    class: &'a str,
    is_class_side: bool,
    selector: Cow<'a, str>,
}

impl<'a> ChunkReader<'a> {
    fn read_section(&mut self, section: Section<'_>) {
        let protocol = section.protocol.name(self.file);
        let group = MethodGroup::in_class(section.side, "", &protocol);
        let group = self.parsed.intern(group);
        for method in section.methods {
            let code = with_single_bangs(&self.file[method.clone()]);
            self.parsed
                .add_method(group.clone(), method.start, method, &code);
        }
    }

    fn read_category_table(&mut self, table: &CategoryTable<'a>) {
        for entry in &table.entries {
            let name = MethodName {
                class: table.side.class,
                is_class_side: table.side.is_class_side,
                selector: entry.selector_name(self.file),
            };
            let protocol = entry.protocol(self.file).unwrap_or_default();
            let protocol = with_single_bangs(self.file[protocol].trim_end());
            self.table_protocols.insert(name, protocol);
        }
    }

    /// Gives each method that a table names its protocol. This waits for the end of the file, since
    /// a table comes after its methods.
    fn apply_category_tables(&mut self) {
        if self.table_protocols.is_empty() {
            return;
        }
        let mut definitions = mem::take(&mut self.parsed.definitions);
        for definition in &mut definitions {
            let group = &*definition.group;
            let name = MethodName {
                class: group.class(),
                is_class_side: group.is_class_side,
                selector: Cow::Borrowed(&definition.selector),
            };
            if let Some(protocol) = self.table_protocols.get(&name) {
                definition.group = self.parsed.intern(MethodGroup {
                    protocol: protocol.as_ref().into(),
                    ..group.clone()
                });
            }
        }
        self.parsed.definitions = definitions;
    }
}
