//! How Markdown looks, to the eye and to a screen reader.

use mvc_core::{Canvas, Description, Path, Point, Rect, Role, ViewRef};
use mvc_views::Kit;
use mvc_views::kit::{ButtonState, Edge, Radius};

use super::MarkdownView;
use super::layout::Shape;

const SPAN_ALPHA: u8 = 36;
/// How far the wash and the focus ring of a link reach beyond its text.
const LINK_MARGIN: (f64, f64, f64, f64) = (3.0, 1.0, 3.0, 1.0);
/// How far ink can be from the area of its line or its shape.
const REACH: f64 = 24.0;

impl MarkdownView {
    /// Draws what `canvas` shows, which is in display coordinates.
    pub(super) fn display_markdown(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let origin = view.inset_display_box().origin();
        let visible = canvas.visible_area().translated(-origin).expanded(REACH);

        for &(shape, area) in &self.layout.shapes {
            if area.intersects(visible) {
                display_shape(&kit, canvas, shape, area.translated(origin));
            }
        }
        for (index, placed) in self.layout.links.iter().enumerate() {
            for area in placed.areas.iter().filter(|area| area.intersects(visible)) {
                self.display_link(view, canvas, index, area.translated(origin));
            }
        }
        for placed in &self.layout.lines {
            if placed.area.intersects(visible) {
                canvas.shaped_line(&placed.line, placed.area.origin() + origin, placed.color);
            }
        }
    }

    /// Draws what the link at `index` has behind the part of its text that is in `area`.
    fn display_link(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>, index: usize, area: Rect) {
        let kit = Kit::of(view);
        let around = area
            .expanded(LINK_MARGIN)
            .intersection(view.inset_display_box());
        if self.hovered == Some(index) {
            let state = ButtonState::default().hovered(true);
            kit.wash(canvas, around, state.pressed(self.is_pressed));
        }
        if self.focused == Some(index) {
            kit.focus_ring(canvas, around);
        }
        // The address is the part of a link that does not show, and so is its tooltip.
        if let Some(address) = self.address_of(index) {
            view.note_cut_off(canvas, address, area);
        }
    }

    pub(super) fn describe_markdown(&self, view: ViewRef<'_>) -> Description {
        let origin = view.inset_display_box().origin();
        let mut parts = self.layout.parts.clone();
        let mut next_item = self.layout.links.len() as u64;
        self.complete(&mut parts, origin, &mut next_item);
        Description::new(Role::Group).parts(parts)
    }

    /// Moves `parts` to the display, marks the link that has the focus, and numbers all else.
    fn complete(&self, parts: &mut [Description], origin: Point, next_item: &mut u64) {
        for part in parts {
            part.area = part.area.map(|area| area.translated(origin));
            if part.role == Role::Link {
                part.has_focus = part.item == self.focused.map(|index| index as u64);
            } else {
                part.item = Some(*next_item);
                *next_item += 1;
            }
            self.complete(&mut part.parts, origin, next_item);
        }
    }
}

fn display_shape(kit: &Kit<'_>, canvas: &mut Canvas<'_>, shape: Shape, area: Rect) {
    let theme = kit.theme();
    match shape {
        Shape::Line => canvas.fill_rect(area, theme.border),
        Shape::CodeBlock => {
            let edge = Edge::new(1, theme.border);
            kit.edged_box(canvas, area, kit.radius(Radius::CONTROL), edge, theme.pane);
        }
        Shape::CodeSpan => {
            let wash = Path::rounded_rect(area, kit.radius(Radius::SMALL));
            canvas.fill_path(&wash, kit.tint(theme.quiet_text, SPAN_ALPHA));
        }
        Shape::Bullet => canvas.fill_path(&Path::ellipse(area), theme.quiet_text),
        Shape::Strike => canvas.fill_rect(area, theme.text),
    }
}
