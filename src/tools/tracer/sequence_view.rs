//! The tracer's lower diagram, which shows messages in the order that they were sent.

use std::ops::Range;

use mvc_controllers::ScrollController;
use mvc_core::{
    AnyModel, Canvas, Colors, Controller, Description, Model, Party, PartyKind, Path, Point, Rect,
    Role, View, ViewId, ViewRef, tr,
};
use mvc_views::{ScrollBar, Scrollable};

use super::inks::{ArrowDirection, Emphasis, Inks, arrowhead};
use super::log::{Entry, Log};
use super::structure::Structure;
use crate::trace::parties_in;

const ROW_HEIGHT: f64 = 22.0;
/// The parties' names take turns among this many rows, so that each can be as wide as that many
/// columns.
const HEADING_ROWS: usize = 3;
const HEADINGS_HEIGHT: f64 = HEADING_ROWS as f64 * ROW_HEIGHT + 6.0;
const MARGIN: f64 = 8.0;
/// The size of the loop that shows a message from a party to itself.
const LOOP_SIZE: Point = Point::new(14.0, 10.0);

/// The last messages as a sequence diagram, with a line down from each party. Scrolling it steps
/// through them.
pub(super) struct SequenceView {
    pub log: Model<Log>,
    pub structure: Model<Structure>,
}

impl SequenceView {
    /// Returns the row of `party` in the view tree. The columns are sorted by it, so that they keep
    /// their order as the messages go by. The `ControlManager` is in no tree, and comes first.
    fn row_in_tree(&self, view: ViewRef<'_>, party: &Party) -> Option<usize> {
        let (PartyKind::View(id) | PartyKind::Controller(id)) = party.kind else {
            return None;
        };
        self.structure.read(view, |structure| {
            structure.triads.iter().position(|triad| triad.id == id)
        })
    }
}

/// Returns how many messages `view` has room for, which is at least one.
fn rows_that_fit(view: ViewRef<'_>) -> usize {
    let room = view.window().height() - HEADINGS_HEIGHT - MARGIN;
    (room / ROW_HEIGHT).max(1.0) as usize
}

impl View for SequenceView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.log.into())
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        view.depend_on(self.structure);
    }

    fn default_controller(&self, view: ViewId<Self>) -> impl Controller {
        ScrollController::new(view)
    }

    fn default_colors(&self, view: ViewRef<'_>) -> Colors {
        Colors::default().inside(Inks::of(view).theme.pane)
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        let lines: Vec<String> = self.log.read(view, |log| {
            let entries = log.last(rows_that_fit(view));
            entries
                .iter()
                .map(|entry| entry.message.to_string())
                .collect()
        });
        Description::new(Role::Image)
            .name(tr("Messages"))
            .value(lines.join("\n"))
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let inks = Inks::of(view);
        let area = view
            .window()
            .inset((MARGIN, 4, MARGIN + ScrollBar::WIDTH, 0));

        self.log.read(view, |log| {
            let entries = log.last(rows_that_fit(view));
            if entries.is_empty() {
                inks.label(canvas, &log.hint(), area, inks.theme.quiet_text);
                return;
            }

            let messages = entries.iter().map(|entry| &entry.message);
            let parties = parties_in(messages, |party| self.row_in_tree(view, party));
            let diagram = SequenceDiagram {
                parties,
                area,
                inks: &inks,
            };
            if log.is_paused() {
                diagram.highlight_row(canvas, entries.len() - 1);
            }
            diagram.display_parties(canvas);
            for (row, entry) in entries.iter().enumerate() {
                diagram.display_message(canvas, entry, row);
            }
        });

        if let Some(bar) = self.scroll_bar(view) {
            bar.display(&inks.theme, canvas);
        }
    }
}

impl Scrollable for SequenceView {
    /// Counts a blank page before the first message, since that message can be on the last row.
    fn visible_part(&self, view: ViewRef<'_>) -> Range<f64> {
        let position = self.log.read(view, Log::position) as f64;
        let page = rows_that_fit(view) as f64;
        let total = self.log.read(view, Log::len) as f64 + page;
        position / total..(position + page) / total
    }

    fn scroll_by(&mut self, view: ViewRef<'_>, pixels: f64) {
        // Round away from zero, so that the least turn of the wheel is a step.
        let steps = (pixels / ROW_HEIGHT).abs().ceil().copysign(pixels) as isize;
        self.log.change(view, |log| log.step_by(steps));
    }

    fn scroll_to(&mut self, view: ViewRef<'_>, fraction: f64) {
        let total = self.log.read(view, Log::len) + rows_that_fit(view);
        let position = (fraction * total as f64).round() as usize;
        self.log.change(view, |log| log.pause_at(position));
    }
}

/// The layout of one display of the diagram: a column for each party, and a row for each message.
struct SequenceDiagram<'a> {
    parties: Vec<&'a Party>,
    area: Rect,
    inks: &'a Inks<'a>,
}

impl SequenceDiagram<'_> {
    fn column_width(&self) -> f64 {
        self.area.width() / (self.parties.len() as f64 + 0.5)
    }

    /// Returns the x of a column's line.
    fn x_of(&self, column: usize) -> f64 {
        (self.area.left + (column as f64 + 0.5) * self.column_width()).round()
    }

    fn column_of(&self, party: &Party) -> usize {
        let column = self
            .parties
            .iter()
            .position(|other| other.name == party.name);
        column.unwrap_or(0)
    }

    fn top_of(&self, row: usize) -> f64 {
        self.area.top + HEADINGS_HEIGHT + row as f64 * ROW_HEIGHT
    }

    /// Returns the box for the name at the head of a column. It is centred on the column's line as
    /// nearly as the diagram's edges allow, and clear of its neighbours in the same row.
    fn heading_box(&self, column: usize) -> Rect {
        let x = self.x_of(column);
        let top = self.area.top + (column % HEADING_ROWS) as f64 * ROW_HEIGHT;
        let reach = HEADING_ROWS as f64 * self.column_width() / 2.0 - 3.0;
        let room =
            Rect::new(x - reach, top, x + reach, top + ROW_HEIGHT - 3.0).intersection(self.area);

        let wanted_width = self.inks.width_of(&self.parties[column].name) + 10.0;
        let width = wanted_width.min(room.width());
        let centered = Rect {
            left: x - width / 2.0,
            right: x + width / 2.0,
            ..room
        };
        centered.shifted_into(room).rounded()
    }

    fn highlight_row(&self, canvas: &mut Canvas<'_>, row: usize) {
        let band = Rect {
            top: self.top_of(row),
            bottom: self.top_of(row + 1) + 2.0,
            ..self.area
        };
        self.inks
            .plate(canvas, band, self.inks.theme.accent, Emphasis::Plain);
    }

    /// Draws the parties' lines, and then their names, which cover the lines that pass behind them.
    fn display_parties(&self, canvas: &mut Canvas<'_>) {
        let inks = self.inks;
        for column in 0..self.parties.len() {
            let x = self.x_of(column);
            let top = self.heading_box(column).bottom;
            let line = Rect::new(x, top, x + 1.0, self.area.bottom);
            canvas.fill_rect(line, inks.theme.border);
        }
        for (column, party) in self.parties.iter().enumerate() {
            let heading = self.heading_box(column);
            let inside = heading.inset((5, 0, 3, 0));
            inks.plate(canvas, heading, inks.color_of(party), Emphasis::Plain);
            inks.label(canvas, &party.name, inside, inks.theme.text);
        }
    }

    /// Draws a labelled arrow from the sender's line to the receiver's.
    fn display_message(&self, canvas: &mut Canvas<'_>, entry: &Entry, row: usize) {
        let inks = self.inks;
        let message = &entry.message;
        let from = self.x_of(self.column_of(&message.sender));
        let to = self.x_of(self.column_of(&message.receiver));
        let top = self.top_of(row);
        let y = top + ROW_HEIGHT - 3.5;
        let is_loop = from == to;

        let color = if message.detail == "no" {
            inks.theme.quiet_text
        } else {
            inks.color_of(&message.receiver)
        };
        let shaft = if is_loop {
            let right = from + LOOP_SIZE.x;
            let above = y - LOOP_SIZE.y;
            Path::through([(from, above), (right, above), (right, y), (to, y)])
        } else {
            Path::through([(from, y), (to, y)])
        };
        let direction = if to > from {
            ArrowDirection::Right
        } else {
            ArrowDirection::Left
        };
        canvas.stroke_path(&shaft, 1.0, color);
        arrowhead(canvas, Point::new(to, y), direction, color);

        let label = if entry.times > 1 {
            format!("{}  ×{}", message.label(), entry.times)
        } else {
            message.label()
        };
        let indent = if is_loop { LOOP_SIZE.x + 5.0 } else { 9.0 };
        let origin = Point::new(from.min(to) + indent, top + 1.0);
        let extent = Point::new(inks.width_of(&label), ROW_HEIGHT - 6.0);
        let place = Rect::from_extent(origin, extent).shifted_into(self.area);
        inks.label(canvas, &label, place, inks.theme.text);
    }
}
