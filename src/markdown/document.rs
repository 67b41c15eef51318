//! What Markdown says, as a flat list of blocks. With no tree, no depth of nesting can overflow the
//! stack.

use std::ops::Range;

use mvc_core::Alignment;

#[derive(Default)]
pub(super) struct Document {
    pub blocks: Vec<Block>,
    pub links: Vec<Link>,
    /// For each list: the number of its last item, or `None` if it has bullets.
    pub last_numbers: Vec<Option<u64>>,
}

pub(super) struct Link {
    pub label: String,
    pub address: String,
}

pub(super) struct Block {
    /// What it is inside, from the outermost.
    pub containers: Vec<Container>,
    pub gap_above: Gap,
    pub content: Content,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Gap {
    /// After a line break.
    #[default]
    None,
    /// Between the items of a tight list.
    Small,
    Paragraph,
}

#[derive(Clone, Copy)]
pub(super) enum Container {
    /// Quotes are numbered, so that one can be told from the next.
    Quote(usize),
    /// An item of the list at this index. Only its first block has the marker.
    Item { list: usize, marker: Option<Marker> },
}

#[derive(Clone, Copy)]
pub(super) enum Marker {
    Bullet,
    Number(u64),
}

pub(super) enum Content {
    Paragraph(Prose),
    /// Its level is from 1 to 6.
    Heading(usize, Prose),
    Code(Vec<Prose>),
    Rule,
    Table(Table),
}

#[derive(Default)]
pub(super) struct Table {
    pub alignments: Vec<Alignment>,
    /// The first has the titles.
    pub rows: Vec<Vec<Prose>>,
}

/// Text with no line break in it.
#[derive(Default)]
pub(super) struct Prose {
    pub text: String,
    /// The stretches that are not plain, in order.
    pub spans: Vec<Span>,
}

pub(super) struct Span {
    pub bytes: Range<usize>,
    pub emphasis: Emphasis,
}

#[derive(Clone, Copy, Default, PartialEq)]
#[expect(clippy::struct_excessive_bools, reason = "any of them can go together")]
pub(super) struct Emphasis {
    pub is_bold: bool,
    pub is_italic: bool,
    pub is_struck: bool,
    pub is_code: bool,
    /// The index of the link that it is part of.
    pub link: Option<usize>,
}

impl Prose {
    /// Adds `text`, and returns whether that has begun a new span.
    pub(super) fn push(&mut self, text: &str, emphasis: Emphasis) -> bool {
        let bytes = self.text.len()..self.text.len() + text.len();
        self.text.push_str(text);
        if emphasis == Emphasis::default() {
            return false;
        }
        if let Some(last) = self.spans.last_mut()
            && last.bytes.end == bytes.start
            && last.emphasis == emphasis
        {
            last.bytes.end = bytes.end;
            return false;
        }
        self.spans.push(Span { bytes, emphasis });
        true
    }
}
