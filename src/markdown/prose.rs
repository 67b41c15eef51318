//! Places text with its emphases, code spans and links.

use mvc_core::{
    Alignment, Description, Font, Rect, Role, ShapedLine, TextRun, TextStyle, Typeface,
};

use super::document::{Emphasis, Prose};
use super::layout::{PlacedLine, PlacedLink, Shape, Typesetter};
use crate::links::link_style;

/// How one piece of prose is set.
#[derive(Clone, Copy)]
pub(super) struct Setting {
    pub font: Font,
    pub alignment: Alignment,
    pub role: Role,
}

impl Typesetter<'_> {
    /// Shapes `prose`, wrapped to `width` if there is one.
    pub(super) fn shape(&self, prose: &Prose, setting: Setting, width: Option<f64>) -> ShapedLine {
        let mut runs = Vec::new();
        for span in &prose.spans {
            runs.push(TextRun {
                range: span.bytes.clone(),
                style: self.style_of(span.emphasis, setting.font),
            });
        }
        // With less room, each letter would have a row to itself.
        let width = width.map(|width| width.max(2.0 * setting.font.size()));
        ShapedLine::styled(&prose.text, setting.font, &runs, width, setting.alignment)
    }

    fn style_of(&self, emphasis: Emphasis, font: Font) -> TextStyle {
        let mut style = TextStyle::PLAIN;
        style.bold = emphasis.is_bold;
        style.italic = emphasis.is_italic;
        if emphasis.is_code {
            style = style
                .typeface(Typeface::Mono)
                .size((font.size() - 1.0) as u16);
        }
        if emphasis.link.is_some() {
            style = link_style(style, &self.theme);
        }
        style
    }

    /// Adds `prose` from the top of `room`, with its description and those of its links. Returns
    /// its bottom.
    pub(super) fn add_prose(&mut self, prose: &Prose, setting: Setting, room: Rect) -> f64 {
        let line = self.shape(prose, setting, Some(room.width()));
        let area = Rect {
            bottom: room.top + line.height(),
            ..room
        };
        let part = Description::part(setting.role, 0, area).name(&prose.text);
        self.layout.parts.push(part);

        for span in &prose.spans {
            let emphasis = span.emphasis;
            if emphasis.is_code || emphasis.is_struck || emphasis.link.is_some() {
                for piece in line.areas_of(span.bytes.clone()) {
                    self.decorate(piece.translated(area.origin()).rounded(), emphasis);
                }
            }
        }

        self.layout.size.x = self.layout.size.x.max(room.left + line.width().ceil());
        let color = self.color;
        self.layout.lines.push(PlacedLine { line, area, color });
        area.bottom
    }

    /// Adds what a span has in `area` besides its letters.
    fn decorate(&mut self, area: Rect, emphasis: Emphasis) {
        if emphasis.is_code {
            let wash = area.expanded((2, 0, 2, 0));
            self.layout.shapes.push((Shape::CodeSpan, wash));
        }
        if emphasis.is_struck {
            let top = area.center().y.round();
            let strike = Rect::new(area.left, top, area.right, top + 1.0);
            self.layout.shapes.push((Shape::Strike, strike));
        }
        if let Some(link) = emphasis.link {
            self.add_to_link(link, area);
        }
    }

    fn add_to_link(&mut self, link: usize, area: Rect) {
        let links = &mut self.layout.links;
        if let Some(placed) = links.last_mut()
            && placed.link == link
        {
            match placed.areas.last_mut() {
                Some(last) if last.top == area.top && last.right == area.left => {
                    last.right = area.right;
                }
                _ => placed.areas.push(area),
            }
            return;
        }

        let written = &self.document.links[link];
        let mut part = Description::part(Role::Link, links.len() as u64, area).name(&written.label);
        part.help.clone_from(&written.address);
        self.layout.parts.push(part);
        let areas = vec![area];
        links.push(PlacedLink { link, areas });
    }
}
