//! Collects what the parser finds in a text: its functions, its types and its faults.

use std::ops::Range;
use std::sync::Arc;

use ecow::EcoString;

use super::calls::{Calls, Occurrence, Usage};
use super::lexer::{LineEndByte, Token};
use super::preamble::Preamble;
use super::scopes::{Owner, Scopes, shown_name};
use crate::source::analysis::without_raw_prefix;
use crate::source::class::{ClassDefinition, TraitImpl};
use crate::source::lines::before_blank_start;
use crate::source::parsed_file::{Definition, MethodGroup, ParsedFile, ReferenceLists};
use crate::source::{ClassKind, Language};

/// How many bytes of headings and scopes a file's groups may hold, beyond the file's own length.
/// Each group has its own copies, so a file could otherwise take the square of its size.
const MOST_COPIED_BYTES: usize = 64 << 20;

/// What a text is parsed for. That decides what is kept.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Purpose {
    /// To list a file's functions and types.
    Index,
    /// To show or check one item. Each [`Occurrence`] is kept.
    Pane,
    /// To add a function to a file. Each [`Block`] is kept.
    Insertion,
}

/// Where an item starts.
#[derive(Clone, Copy)]
pub(super) struct ItemStart {
    /// At its first attribute or doc comment, or else at its heading.
    pub attributes: usize,
    /// At `pub`, `fn` or the like.
    pub heading: usize,
}

/// Something wrong with a text.
pub(super) struct Fault {
    pub range: Range<usize>,
    pub message: &'static str,
}

/// An item that bears on where a new function goes.
pub(super) struct Block {
    pub kind: BlockKind,
    /// The bytes of the whole item.
    pub span: Range<usize>,
}

pub(super) enum BlockKind {
    /// A module or a function. The types that are defined in it are its own.
    Namespace,
    /// A macro whose body is items.
    Macro,
    /// An `impl` with no trait, for the type with the name that is at these bytes.
    InherentImpl(Range<usize>),
}

/// How much had been found at one moment.
#[derive(Clone, Copy)]
pub(super) struct Checkpoint {
    definitions: usize,
    classes: usize,
    trait_impls: usize,
    blocks: usize,
}

/// What has been found in a text so far.
pub(super) struct Outline<'a> {
    pub file: ParsedFile<'a>,
    pub scopes: Scopes<'a>,
    pub occurrences: Vec<Occurrence>,
    /// These are in the order in which they end.
    pub blocks: Vec<Block>,
    /// The offset of the first token that the grammar does not allow.
    pub mismatch: Option<usize>,
    /// The first fault that leaves in doubt where things end.
    pub damage: Option<Fault>,
    /// Whether the text goes past a limit, which `damage` then names.
    pub is_abandoned: bool,
    purpose: Purpose,
    calls: Calls,
    /// The indices of the functions that the parser is in, innermost last.
    open_functions: Vec<usize>,
    /// The group of a function until its end is reached.
    no_group: Arc<MethodGroup>,
    line_end: LineEndByte,
}

impl<'a> Outline<'a> {
    pub(super) fn new(text: &'a str, line_end: LineEndByte, purpose: Purpose) -> Self {
        Self {
            file: ParsedFile::new(text, Language::Rust),
            scopes: Scopes::default(),
            occurrences: Vec::new(),
            blocks: Vec::new(),
            mismatch: None,
            damage: None,
            is_abandoned: false,
            purpose,
            calls: Calls::default(),
            open_functions: Vec::new(),
            no_group: Arc::default(),
            line_end,
        }
    }

    /// Records a use of the name at `range`.
    #[inline]
    pub(super) fn note(&mut self, range: Range<usize>, usage: Usage) {
        let function = self.open_functions.last().copied();
        if self.purpose == Purpose::Pane {
            self.occurrences.push(Occurrence {
                range,
                usage,
                function,
            });
        } else if function.is_some() {
            self.calls.add(self.file.text, range, usage);
        }
    }

    pub(super) fn add_block(&mut self, kind: BlockKind, span: Range<usize>) {
        if self.purpose == Purpose::Insertion {
            self.blocks.push(Block { kind, span });
        }
    }

    pub(super) fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            definitions: self.file.definitions.len(),
            classes: self.file.classes.len(),
            trait_impls: self.file.trait_impls.len(),
            blocks: self.blocks.len(),
        }
    }

    /// Forgets the items that have been found since `checkpoint`.
    pub(super) fn roll_back(&mut self, checkpoint: Checkpoint) {
        self.file.definitions.truncate(checkpoint.definitions);
        self.file.classes.truncate(checkpoint.classes);
        self.file.trait_impls.truncate(checkpoint.trait_impls);
        self.blocks.truncate(checkpoint.blocks);
    }
}

/// Functions.
impl Outline<'_> {
    pub(super) fn enter_function(&mut self, start: ItemStart, name: Range<usize>) {
        let text = self.file.text;
        self.open_functions.push(self.file.definitions.len());
        self.calls.enter_function();
        self.scopes.enter_named(&text[name.clone()]);
        self.note(name.clone(), Usage::Heading);

        // Takes in the first line's indentation, so that the other lines align with it in a pane.
        let first = before_blank_start(text, start.attributes).unwrap_or(start.attributes) as u32;
        let line = self.file.line_at(start.attributes);
        self.file.definitions.push(Definition {
            group: self.no_group.clone(),
            selector: without_raw_prefix(&text[name]).into(),
            line: line as u32,
            bytes: first..first,
            references: ReferenceLists::EMPTY,
        });
    }

    pub(super) fn leave_function(&mut self, start: ItemStart, end: usize, takes_self: bool) {
        let index = self.open_functions.pop().expect("a function was entered");
        self.scopes.leave();
        self.add_block(BlockKind::Namespace, start.attributes..end);

        let attributes = &self.file.text[start.attributes..start.heading];
        let group = self.scopes.group(&mut self.file, attributes, takes_self);
        let definition = &mut self.file.definitions[index];
        definition.group = group;
        definition.bytes.end = end as u32;
        definition.references = self.calls.leave_function(&mut self.file.references);
    }

    /// Returns whether the groups have grown out of all proportion to the text.
    pub(super) fn has_copied_too_much(&self) -> bool {
        self.scopes.copied_bytes > self.file.text.len() + MOST_COPIED_BYTES
    }
}

/// Types and traits. A class is known by the index that `begin_class` returns.
impl Outline<'_> {
    pub(super) fn begin_class(
        &mut self,
        start: ItemStart,
        name: Range<usize>,
        kind: ClassKind,
    ) -> usize {
        let text = self.file.text;
        let preamble = Preamble::read(text, start.attributes..start.heading, self.line_end);
        let line = self.file.line_at(start.attributes);
        self.file.classes.push(ClassDefinition {
            name: without_raw_prefix(&text[name]).into(),
            kind,
            traits: preamble.derives.into(),
            line: line as u32,
            span: start.attributes..start.attributes,
            comment: preamble.comment,
            ..ClassDefinition::default()
        });
        self.file.classes.len() - 1
    }

    pub(super) fn set_fields(&mut self, class: usize, names: &[Token]) {
        self.file.classes[class].variables = self.bare_names(names);
    }

    pub(super) fn set_supertraits(&mut self, class: usize, names: &[Token]) {
        self.file.classes[class].traits = self.bare_names(names);
    }

    fn bare_names(&self, names: &[Token]) -> Box<[EcoString]> {
        let bare_name = |name: &Token| without_raw_prefix(&self.file.text[name.range()]).into();
        names.iter().map(bare_name).collect()
    }

    pub(super) fn end_class(&mut self, class: usize, end: usize) {
        self.file.classes[class].span.end = end;
    }

    /// Records an `impl`, if it is of a trait.
    pub(super) fn add_trait_impl(&mut self, owner: &Owner) {
        if let Some(implemented) = owner.implemented.clone() {
            self.scopes.copied_bytes += owner.heading.len();
            self.file.trait_impls.push(TraitImpl {
                type_name: shown_name(&self.file.text[owner.name.clone()]),
                trait_name: shown_name(&self.file.text[implemented]),
            });
        }
    }
}
