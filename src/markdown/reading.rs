//! Reads Markdown into a [`Document`]. The only code that names pulldown-cmark.

use std::mem::take;

use mvc_core::{Alignment, tr};
use pulldown_cmark::{Event, LinkType, Options, Parser, Tag, TagEnd};

use super::document::{
    Block, Container, Content, Document, Emphasis, Gap, Link, Marker, Prose, Table,
};

/// In bytes. All of a label is laid out at each change of its width, so more is left out.
const LONGEST_SOURCE: usize = 100_000;
/// The most lines, cells and spans together, for the same reason.
const MOST_PARTS: usize = 10_000;
/// In bytes. A longer paragraph goes on in a new line, since each repaint reads a line whole.
const LONGEST_LINE: usize = 4000;
/// Lists and quotes that are deeper than this are indented no further.
const DEEPEST: usize = 8;

/// Returns what `source` says. If that is too much, it ends in a note that says so.
pub(super) fn read(source: &str) -> Document {
    let start = &source[..source.floor_char_boundary(LONGEST_SOURCE)];
    let options = Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH;
    let mut reader = Reader::default();
    for event in Parser::new_ext(start, options) {
        if reader.is_full() {
            break;
        }
        reader.follow(event);
    }

    let is_cut = reader.is_full() || start.len() < source.len();
    reader.end_block();
    if is_cut {
        let mut note = Prose::default();
        let emphasis = Emphasis {
            is_italic: true,
            ..Emphasis::default()
        };
        note.push(&tr("The rest is too long to show."), emphasis);
        reader.containers.clear();
        reader.gap = Gap::Paragraph;
        reader.add_block(Content::Paragraph(note));
    }
    reader.document
}

/// The kind of block that is being read, with what it has so far besides its last line.
#[derive(Default)]
enum OpenBlock {
    #[default]
    Paragraph,
    Heading(usize),
    Code(Vec<Prose>),
    Table(Table),
}

#[derive(Default)]
struct Reader {
    document: Document,
    block: OpenBlock,
    line: Prose,
    /// The gap that the next block is to have above it.
    gap: Gap,
    containers: Vec<Container>,
    /// For each list that is open: its index, and the number of its next item.
    lists: Vec<(usize, Option<u64>)>,
    emphasis: Emphasis,
    /// What to go back to as each open emphasis or link ends.
    outer_emphases: Vec<Emphasis>,
    quote_count: usize,
    part_count: usize,
}

impl Reader {
    fn is_full(&self) -> bool {
        self.part_count >= MOST_PARTS
    }

    fn follow(&mut self, event: Event<'_>) {
        match event {
            Event::Start(tag) => self.start(tag),
            Event::End(tag) => self.end(tag),
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                self.add_lines(&text);
            }
            Event::Code(code) => {
                self.emphasize(|emphasis| emphasis.is_code = true);
                self.add_text(&code);
                self.end_emphasis();
            }
            Event::SoftBreak => self.add_text(" "),
            Event::HardBreak => self.break_line(),
            Event::Rule => {
                self.start_block(OpenBlock::Paragraph);
                self.add_block(Content::Rule);
                self.gap = Gap::Paragraph;
            }
            _ => {}
        }
    }

    fn start(&mut self, tag: Tag<'_>) {
        match tag {
            Tag::Paragraph | Tag::HtmlBlock => self.start_block(OpenBlock::Paragraph),
            Tag::Heading { level, .. } => self.start_block(OpenBlock::Heading(level as usize)),
            Tag::CodeBlock(_) => self.start_block(OpenBlock::Code(Vec::new())),
            Tag::Table(alignments) => self.start_block(OpenBlock::Table(Table {
                alignments: alignments.into_iter().map(alignment).collect(),
                rows: Vec::new(),
            })),
            Tag::TableHead | Tag::TableRow => {
                if let OpenBlock::Table(table) = &mut self.block {
                    table.rows.push(Vec::new());
                }
            }
            Tag::BlockQuote(_) => {
                self.start_block(OpenBlock::Paragraph);
                self.quote_count += 1;
                self.containers.push(Container::Quote(self.quote_count));
            }
            Tag::List(first_number) => {
                self.end_block();
                let index = self.document.last_numbers.len();
                self.document.last_numbers.push(first_number);
                self.lists.push((index, first_number));
            }
            Tag::Item => self.start_item(),
            Tag::Strong => self.emphasize(|emphasis| emphasis.is_bold = true),
            Tag::Strikethrough => self.emphasize(|emphasis| emphasis.is_struck = true),
            // An image is shown as its description.
            Tag::Emphasis | Tag::Image { .. } => {
                self.emphasize(|emphasis| emphasis.is_italic = true);
            }
            Tag::Link {
                link_type: LinkType::Email,
                dest_url,
                ..
            } => self.start_link(format!("mailto:{dest_url}")),
            Tag::Link { dest_url, .. } => self.start_link(dest_url.into_string()),
            _ => {}
        }
    }

    fn end(&mut self, tag: TagEnd) {
        match tag {
            TagEnd::Paragraph
            | TagEnd::HtmlBlock
            | TagEnd::Heading(_)
            | TagEnd::CodeBlock
            | TagEnd::Table => self.start_block(OpenBlock::Paragraph),
            TagEnd::TableCell => self.end_cell(),
            TagEnd::BlockQuote(_) => _ = self.containers.pop(),
            TagEnd::List(_) => {
                self.lists.pop();
                if self.lists.is_empty() {
                    self.gap = Gap::Paragraph;
                }
            }
            TagEnd::Item => self.end_item(),
            TagEnd::Strong | TagEnd::Strikethrough | TagEnd::Emphasis | TagEnd::Image => {
                self.end_emphasis();
            }
            TagEnd::Link => self.end_link(),
            _ => {}
        }
    }
}

// Blocks.
impl Reader {
    fn start_block(&mut self, block: OpenBlock) {
        self.end_block();
        self.block = block;
        self.gap = Gap::Paragraph;
    }

    /// Adds what has been read since the last block, if anything.
    fn end_block(&mut self) {
        let line = take(&mut self.line);
        let content = match take(&mut self.block) {
            OpenBlock::Code(mut lines) => {
                if !line.text.is_empty() {
                    lines.push(line);
                }
                Content::Code(lines)
            }
            OpenBlock::Table(table) => Content::Table(table),
            _ if line.text.is_empty() => return,
            OpenBlock::Paragraph => Content::Paragraph(line),
            OpenBlock::Heading(level) => Content::Heading(level, line),
        };
        self.add_block(content);
    }

    fn add_block(&mut self, content: Content) {
        // The innermost container is always kept, so that each item has its marker.
        let mut containers = Vec::new();
        if let Some((innermost, outer)) = self.containers.split_last_mut() {
            for container in outer.iter_mut().take(DEEPEST - 1).chain([innermost]) {
                containers.push(*container);
                if let Container::Item { marker, .. } = container {
                    *marker = None;
                }
            }
        }
        self.part_count += 1;
        self.document.blocks.push(Block {
            containers,
            gap_above: take(&mut self.gap),
            content,
        });
    }

    fn start_item(&mut self) {
        let Some((list, next_number)) = self.lists.last_mut() else {
            return;
        };
        let marker = Some(next_number.map_or(Marker::Bullet, Marker::Number));
        self.document.last_numbers[*list] = *next_number;
        *next_number = next_number.map(|number| number + 1);

        let list = *list;
        self.containers.push(Container::Item { list, marker });
        if self.gap == Gap::None {
            self.gap = Gap::Small;
        }
    }

    fn end_item(&mut self) {
        self.end_block();
        // An empty item still shows its marker.
        if let Some(Container::Item { marker, .. }) = self.containers.last()
            && marker.is_some()
            && self.containers.len() <= DEEPEST
        {
            self.add_block(Content::Paragraph(Prose::default()));
        }
        self.containers.pop();
    }

    fn end_cell(&mut self) {
        if let OpenBlock::Table(table) = &mut self.block
            && let Some(row) = table.rows.last_mut()
        {
            row.push(take(&mut self.line));
            self.part_count += 1;
        }
    }
}

// Text.
impl Reader {
    /// Adds text that can have line breaks, as code and HTML do.
    fn add_lines(&mut self, text: &str) {
        for line in text.split_inclusive('\n') {
            self.add_text(line.trim_end_matches(['\r', '\n']));
            if line.ends_with('\n') {
                self.break_line();
            }
        }
    }

    fn add_text(&mut self, text: &str) {
        for word in text.split_inclusive(' ') {
            let mut rest = word;
            while !rest.is_empty() && !self.is_full() {
                let (piece, after) = rest.split_at(rest.floor_char_boundary(LONGEST_LINE));
                if self.line.text.len() + piece.len() > LONGEST_LINE {
                    self.break_line();
                }
                self.part_count += usize::from(self.line.push(piece, self.emphasis));
                if let Some(link) = self.emphasis.link {
                    self.document.links[link].label.push_str(piece);
                }
                rest = after;
            }
        }
    }

    fn break_line(&mut self) {
        match &mut self.block {
            OpenBlock::Paragraph => self.end_block(),
            &mut OpenBlock::Heading(level) => {
                self.end_block();
                self.block = OpenBlock::Heading(level);
            }
            OpenBlock::Code(lines) if self.part_count < MOST_PARTS => {
                lines.push(take(&mut self.line));
                self.part_count += 1;
            }
            OpenBlock::Code(_) | OpenBlock::Table(_) => {}
        }
    }

    fn emphasize(&mut self, change: impl FnOnce(&mut Emphasis)) {
        self.outer_emphases.push(self.emphasis);
        change(&mut self.emphasis);
    }

    fn end_emphasis(&mut self) {
        self.emphasis = self.outer_emphases.pop().unwrap_or_default();
    }

    fn start_link(&mut self, address: String) {
        let index = self.document.links.len();
        self.emphasize(|emphasis| emphasis.link = Some(index));
        let label = String::new();
        self.document.links.push(Link { label, address });
    }

    /// Ends a link. One with no text shows its address, or it could be followed and not seen.
    fn end_link(&mut self) {
        if let Some(link) = self.emphasis.link.map(|link| &self.document.links[link])
            && link.label.trim().is_empty()
        {
            self.add_text(&link.address.clone());
        }
        self.end_emphasis();
    }
}

fn alignment(of_column: pulldown_cmark::Alignment) -> Alignment {
    match of_column {
        pulldown_cmark::Alignment::None | pulldown_cmark::Alignment::Left => Alignment::Left,
        pulldown_cmark::Alignment::Center => Alignment::Center,
        pulldown_cmark::Alignment::Right => Alignment::Right,
    }
}
