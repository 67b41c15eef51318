//! Places a [`Document`] in a width. All areas are measured from its top left.

use mvc_core::{Alignment, Color, Description, Font, Point, Rect, Role, ShapedLine};
use mvc_views::Theme;
use mvc_views::kit::Spacing;

use super::document::{Block, Container, Content, Document, Gap, Marker, Prose};
use super::prose::Setting;

const PARAGRAPH_GAP: f64 = Spacing::LARGE;
const ITEM_GAP: f64 = Spacing::TINY;
/// What a heading has above it, besides the gap of a paragraph.
const HEADING_GAP: f64 = Spacing::SMALL;
/// The sizes of the first three levels of heading, as multiples of the font's.
const HEADING_SCALES: [f64; 3] = [1.6, 1.3, 1.1];
const ITEM_INDENT: f64 = 22.0;
/// From a number or a bullet to its item.
const MARKER_GAP: f64 = 7.0;
const BULLET_SIZE: f64 = 5.0;
const QUOTE_INDENT: f64 = 14.0;
const QUOTE_BAR_WIDTH: f64 = 3.0;
const CODE_PADDING: Point = Point::new(Spacing::LARGE, Spacing::MEDIUM);
const RULE_HEIGHT: f64 = 9.0;
/// Indenting stops where it would leave less than this for the text.
const LEAST_ROOM: f64 = 60.0;

/// All that is drawn, and all that a screen reader is told.
#[derive(Default)]
pub(super) struct Layout {
    pub lines: Vec<PlacedLine>,
    pub shapes: Vec<(Shape, Rect)>,
    /// The links that show, in order.
    pub links: Vec<PlacedLink>,
    /// They have no numbers yet, apart from the links'.
    pub parts: Vec<Description>,
    /// The width that is used, and the height.
    pub size: Point,
}

pub(super) struct PlacedLine {
    pub line: ShapedLine,
    pub area: Rect,
    pub color: Color,
}

pub(super) struct PlacedLink {
    /// Its index in the document.
    pub link: usize,
    /// At least one for each row that it is on.
    pub areas: Vec<Rect>,
}

/// What is drawn besides text.
#[derive(Clone, Copy)]
pub(super) enum Shape {
    /// A rule, a line of a table, or the bar beside a quote.
    Line,
    CodeBlock,
    CodeSpan,
    Bullet,
    Strike,
}

/// A layout in the making.
pub(super) struct Typesetter<'a> {
    pub document: &'a Document,
    pub theme: Theme,
    /// The colour of the present block's text.
    pub color: Color,
    pub layout: Layout,
}

impl Layout {
    pub(super) fn of(document: &Document, theme: &Theme, width: f64) -> Self {
        let mut typesetter = Typesetter {
            document,
            theme: *theme,
            color: theme.text,
            layout: Self::default(),
        };
        let mut previous = None;
        for block in &document.blocks {
            typesetter.add_block(block, previous, width);
            previous = Some(block);
        }
        typesetter.layout
    }
}

impl Typesetter<'_> {
    fn add_block(&mut self, block: &Block, previous: Option<&Block>, width: f64) {
        let above = self.layout.size.y;
        let top = previous.map_or(0.0, |_| above + gap_above(block));
        let is_quote = |container: &Container| matches!(container, Container::Quote(_));
        self.color = if block.containers.iter().any(is_quote) {
            self.theme.quiet_text
        } else {
            self.theme.text
        };

        let mut room = Rect::new(0, top, width, top);
        let mut bars = Vec::new();
        for &container in &block.containers {
            let left = room.left;
            room.left = (left + self.indent_of(container)).min((width - LEAST_ROOM).max(0.0));
            match container {
                Container::Quote(quote) if is_in_quote(previous, quote) => bars.push((left, above)),
                Container::Quote(_) => bars.push((left, top)),
                Container::Item { marker, .. } => {
                    if let Some(marker) = marker {
                        self.add_marker(marker, Point::new(room.left - MARKER_GAP, top));
                    }
                }
            }
        }

        let bottom = self.add_content(&block.content, room);
        for (left, top) in bars {
            let bar = Rect::new(left, top, left + QUOTE_BAR_WIDTH, bottom);
            self.layout.shapes.push((Shape::Line, bar));
        }
        self.layout.size.y = bottom;
    }

    fn indent_of(&self, container: Container) -> f64 {
        let Container::Item { list, .. } = container else {
            return QUOTE_INDENT;
        };
        match self.document.last_numbers[list] {
            Some(last) => {
                ITEM_INDENT.max(self.shape_number(last).width().ceil() + MARKER_GAP + 2.0)
            }
            None => ITEM_INDENT,
        }
    }

    fn shape_number(&self, number: u64) -> ShapedLine {
        ShapedLine::new(&format!("{number}."), self.theme.font)
    }

    /// Adds a bullet or a number that has its top right at `corner`.
    fn add_marker(&mut self, marker: Marker, corner: Point) {
        let height = self.theme.font.line_height();
        match marker {
            Marker::Bullet => {
                let down = ((height - BULLET_SIZE) / 2.0).ceil();
                let origin = corner + Point::new(-BULLET_SIZE - 2.0, down);
                let area = Rect::from_extent(origin, (BULLET_SIZE, BULLET_SIZE));
                self.layout.shapes.push((Shape::Bullet, area));
            }
            Marker::Number(number) => {
                let line = self.shape_number(number);
                let width = line.width().ceil();
                let area = Rect::from_extent((corner.x - width, corner.y), (width, height));
                let part = Description::part(Role::Label, 0, area).name(line.text());
                self.layout.parts.push(part);
                let color = self.theme.quiet_text;
                self.layout.lines.push(PlacedLine { line, area, color });
            }
        }
    }

    /// Adds `content` from the top of `room`, and returns its bottom.
    fn add_content(&mut self, content: &Content, room: Rect) -> f64 {
        let font = self.theme.font;
        match content {
            Content::Paragraph(prose) => self.add_paragraph(prose, font, Role::Label, room),
            Content::Heading(level, prose) => {
                let scale = HEADING_SCALES.get(level - 1).unwrap_or(&1.0);
                let font = font.with_size((font.size() * scale).round()).bold();
                let index = self.layout.parts.len();
                let bottom = self.add_paragraph(prose, font, Role::Heading, room);
                self.layout.parts[index].depth = Some(level - 1);
                bottom
            }
            Content::Code(lines) => self.add_code(lines, room),
            Content::Rule => {
                self.add_rule(room, room.top + (RULE_HEIGHT / 2.0).floor());
                room.top + RULE_HEIGHT
            }
            Content::Table(table) => self.add_table(table, room),
        }
    }

    fn add_paragraph(&mut self, prose: &Prose, font: Font, role: Role, room: Rect) -> f64 {
        let alignment = if ShapedLine::is_right_to_left(&prose.text) {
            Alignment::Right
        } else {
            Alignment::Left
        };
        let setting = Setting {
            font,
            alignment,
            role,
        };
        self.add_prose(prose, setting, room)
    }

    fn add_code(&mut self, lines: &[Prose], room: Rect) -> f64 {
        let setting = Setting {
            font: self.theme.code_font,
            alignment: Alignment::Left,
            role: Role::Label,
        };
        let width_before = std::mem::take(&mut self.layout.size.x);
        let mut inside = room.inset((CODE_PADDING.x, CODE_PADDING.y, CODE_PADDING.x, 0));
        for line in lines {
            inside.top = self.add_prose(line, setting, inside);
        }
        self.layout.size.x = width_before.max(self.layout.size.x + CODE_PADDING.x);

        let bottom = inside.top + CODE_PADDING.y;
        let area = Rect { bottom, ..room };
        self.layout.shapes.push((Shape::CodeBlock, area));
        bottom
    }

    /// Adds a thin line across `room`, at the height `top`.
    pub(super) fn add_rule(&mut self, room: Rect, top: f64) {
        let rule = Rect::new(room.left, top, room.right, top + 1.0);
        self.layout.shapes.push((Shape::Line, rule));
    }
}

fn gap_above(block: &Block) -> f64 {
    match (block.gap_above, &block.content) {
        (Gap::None, _) => 0.0,
        (Gap::Small, _) => ITEM_GAP,
        (Gap::Paragraph, Content::Heading(..)) => PARAGRAPH_GAP + HEADING_GAP,
        (Gap::Paragraph, _) => PARAGRAPH_GAP,
    }
}

fn is_in_quote(block: Option<&Block>, quote: usize) -> bool {
    let is_that_quote =
        |container: &Container| matches!(container, &Container::Quote(own) if own == quote);
    block.is_some_and(|block| block.containers.iter().any(is_that_quote))
}
