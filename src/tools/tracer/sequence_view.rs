use std::ops::Range;

use mvc_controllers::ScrollController;
use mvc_core::{
    AnyModel, Canvas, Colors, Controller, Description, Model, Party, PartyKind, Path, Point, Rect,
    Role, View, ViewId, ViewRef,
};
use mvc_views::{ScrollBar, Scrollable};

use super::inks::{Inks, arrowhead};
use super::log::{Entry, Log};
use super::structure::Structure;
use crate::trace::parties_in;

const ROW: f64 = 22.0;
/// The names of the parties take turns among this many rows, so that each is as wide as that many
/// columns.
const TIERS: usize = 3;
const HEADS: f64 = TIERS as f64 * ROW + 6.0;
const MARGIN: f64 = 8.0;

/// The last messages as a sequence diagram, with a line down from each party. Scrolling it steps
/// through them.
pub(super) struct SequenceView {
    pub log: Model<Log>,
    pub structure: Model<Structure>,
}

impl SequenceView {
    /// So that the lines keep their order as the messages go by. The ControlManager is in no tree,
    /// and comes first.
    fn row_in_tree(&self, view: ViewRef<'_>, party: &Party) -> Option<usize> {
        let (PartyKind::View(id) | PartyKind::Controller(id)) = party.kind else {
            return None;
        };
        self.structure
            .read(view, |it| it.triads.iter().position(|triad| triad.id == id))
    }
}

fn rows_that_fit(view: ViewRef<'_>) -> usize {
    ((view.window().height() - HEADS - MARGIN) / ROW).max(1.0) as usize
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
        let line = |entry: &&Entry| entry.message.to_string();
        let lines = self.log.read(view, |log| {
            Vec::from_iter(log.last(rows_that_fit(view)).iter().map(line))
        });
        Description::new(Role::Image)
            .name("Messages")
            .value(lines.join("\n"))
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let area = view
            .window()
            .inset((MARGIN, 4, MARGIN + ScrollBar::WIDTH, 0));
        self.log.read(view, |log| {
            let entries = log.last(rows_that_fit(view));
            let parties = parties_in(entries.iter().map(|entry| &entry.message), |party| {
                self.row_in_tree(view, party)
            });
            Drawing {
                parties,
                area,
                inks: Inks::of(view),
            }
            .display(canvas, &entries, log);
        });
        self.scroll_bar(view)
            .into_iter()
            .for_each(|bar| bar.display(&Inks::of(view).theme, canvas));
    }
}

impl Scrollable for SequenceView {
    /// The first message can be on the last row, so there is a page of blank before it.
    fn visible_part(&self, view: ViewRef<'_>) -> Range<f64> {
        let (position, count) = self
            .log
            .read(view, |log| (log.position() as f64, log.len() as f64));
        let page = rows_that_fit(view) as f64;
        position / (count + page)..(position + page) / (count + page)
    }

    fn scroll_by(&mut self, view: ViewRef<'_>, pixels: f64) {
        self.log.change(view, |log| {
            log.step_by((pixels / ROW).abs().ceil().copysign(pixels) as isize)
        });
    }

    fn scroll_to(&mut self, view: ViewRef<'_>, fraction: f64) {
        let page = rows_that_fit(view);
        self.log.change(view, |log| {
            log.pause_at((fraction * (log.len() + page) as f64).round() as usize)
        });
    }
}

struct Drawing<'a> {
    parties: Vec<&'a Party>,
    area: Rect,
    inks: Inks<'a>,
}

impl Drawing<'_> {
    fn display(&self, canvas: &mut Canvas<'_>, entries: &[&Entry], log: &Log) {
        let top_of = |row: usize| self.area.top + HEADS + row as f64 * ROW;
        if entries.is_empty() {
            return self
                .inks
                .label(canvas, log.hint(), self.area, self.inks.theme.quiet_text);
        }
        if log.is_paused() {
            let last = Rect {
                top: top_of(entries.len() - 1),
                bottom: top_of(entries.len()) + 2.0,
                ..self.area
            };
            self.inks.plate(canvas, last, self.inks.theme.accent, false);
        }
        for column in 0..self.parties.len() {
            let (x, top) = (self.x_of(column), self.head(column).bottom);
            canvas.fill_rect(
                Rect::new(x, top, x + 1.0, self.area.bottom),
                self.inks.theme.border,
            );
        }
        for (column, party) in self.parties.iter().enumerate() {
            self.inks
                .plate(canvas, self.head(column), self.inks.color_of(party), false);
            self.inks.label(
                canvas,
                &party.name,
                self.head(column).inset((5, 0, 3, 0)),
                self.inks.theme.text,
            );
        }
        entries
            .iter()
            .enumerate()
            .for_each(|(row, entry)| self.display_message(canvas, entry, top_of(row)));
    }

    fn spacing(&self) -> f64 {
        self.area.width() / (self.parties.len() as f64 + 0.5)
    }

    fn x_of(&self, column: usize) -> f64 {
        (self.area.left + (column as f64 + 0.5) * self.spacing()).round()
    }

    fn head(&self, column: usize) -> Rect {
        let (x, top) = (
            self.x_of(column),
            self.area.top + (column % TIERS) as f64 * ROW,
        );
        let reach = TIERS as f64 * self.spacing() / 2.0 - 3.0;
        let room = Rect::new(x - reach, top, x + reach, top + ROW - 3.0).intersection(self.area);
        let width = (self.inks.width_of(&self.parties[column].name) + 10.0).min(room.width());
        Rect {
            left: x - width / 2.0,
            right: x + width / 2.0,
            ..room
        }
        .shifted_into(room)
        .rounded()
    }

    fn display_message(&self, canvas: &mut Canvas<'_>, Entry { message, times }: &Entry, top: f64) {
        let x_of = |party: &Party| {
            self.x_of(
                self.parties
                    .iter()
                    .position(|it| it.name == party.name)
                    .unwrap_or(0),
            )
        };
        let (from, to, y) = (
            x_of(&message.sender),
            x_of(&message.receiver),
            top + ROW - 3.5,
        );
        let color = if message.detail == "no" {
            self.inks.theme.quiet_text
        } else {
            self.inks.color_of(&message.receiver)
        };
        let (corners, indent) = match from == to {
            true => (
                vec![
                    (from, y - 10.0),
                    (from + 14.0, y - 10.0),
                    (from + 14.0, y),
                    (to, y),
                ],
                19.0,
            ),
            false => (vec![(from, y), (to, y)], 9.0),
        };
        canvas.stroke_path(&Path::through(corners), 1.0, color);
        arrowhead(
            canvas,
            Point::new(to, y),
            if to > from { 1.0 } else { -1.0 },
            color,
        );
        let label = if *times > 1 {
            format!("{}  ×{times}", message.label())
        } else {
            message.label()
        };
        let place = Rect::from_extent(
            (from.min(to) + indent, top + 1.0),
            (self.inks.width_of(&label), ROW - 6.0),
        );
        self.inks.label(
            canvas,
            &label,
            place.shifted_into(self.area),
            self.inks.theme.text,
        );
    }
}
