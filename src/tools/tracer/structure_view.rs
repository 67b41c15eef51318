use mvc_core::{
    AnyModel, Canvas, Colors, Description, Model, Party, Path, Point, Rect, Role, TracedMessage,
    Update, View, ViewRef,
};

use super::inks::{Inks, arrowhead};
use super::log::Log;
use super::structure::{Structure, Subject, Triad};

const ROW: f64 = 24.0;
const MARGIN: f64 = 8.0;
const INDENT: f64 = 14.0;
/// Where each column starts and ends, as fractions of the width.
const CONTROLLERS: (f64, f64) = (0.0, 0.25);
const VIEWS: (f64, f64) = (0.27, 0.62);
const MODELS: (f64, f64) = (0.74, 0.96);

/// Three columns: each view's controller, the view trees, and the models with arrows to their
/// dependents.
pub(super) struct StructureView {
    pub structure: Model<Structure>,
    pub log: Model<Log>,
}

impl View for StructureView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.structure.into())
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        view.depend_on(self.log);
    }

    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        view.remeasure();
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        Point::new(
            560.0,
            (self.structure.read(view, Structure::rows) + 1) as f64 * ROW + MARGIN,
        )
    }

    fn default_colors(&self, view: ViewRef<'_>) -> Colors {
        Colors::default().inside(Inks::of(view).theme.pane)
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        let present = self.log.read(view, |log| log.present().cloned());
        let path = self.structure.read(view, |it| {
            let path = present
                .as_ref()
                .map_or(&it.control_path, |message| &message.control_path);
            Vec::from_iter(
                it.triads
                    .iter()
                    .filter(|triad| path.contains(&triad.id))
                    .map(|triad| triad.view.name.clone()),
            )
        });
        Description::new(Role::Image)
            .name("Control path")
            .value(path.join(" > "))
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let (present, inks) = (
            self.log.read(view, |log| log.present().cloned()),
            Inks::of(view),
        );
        self.structure.read(view, |structure| {
            Drawing {
                structure,
                present: present.as_ref(),
                inks,
                width: view.window().width() - MARGIN,
            }
            .display(canvas);
        });
    }
}

struct Drawing<'a> {
    structure: &'a Structure,
    /// The message that has been stepped to.
    present: Option<&'a TracedMessage>,
    inks: Inks<'a>,
    width: f64,
}

impl Drawing<'_> {
    fn display(&self, canvas: &mut Canvas<'_>) {
        for (column, title) in [
            (CONTROLLERS, "Controllers, lit while in control"),
            (VIEWS, "Views"),
            (MODELS, "Models"),
        ] {
            self.inks.label(
                canvas,
                title,
                self.cell(column, 0).translated((0.0, -ROW)),
                self.inks.theme.quiet_text,
            );
        }
        let shown = canvas.visible_area();
        let is_shown = |row: usize| {
            !self
                .cell((0.0, 1.0), row)
                .expanded(ROW)
                .intersection(shown)
                .is_empty()
        };
        self.structure
            .subjects
            .iter()
            .for_each(|subject| self.display_arrows(canvas, subject));
        for (row, triad) in self
            .structure
            .triads
            .iter()
            .enumerate()
            .filter(|(row, _)| is_shown(*row))
        {
            self.display_triad(canvas, row, triad);
        }
        for Subject { party, row, .. } in
            self.structure.subjects.iter().filter(|it| is_shown(it.row))
        {
            self.display_party(
                canvas,
                party,
                &party.name,
                self.cell(MODELS, *row),
                self.is_spoken_to(party),
            );
        }
    }

    fn cell(&self, (left, right): (f64, f64), row: usize) -> Rect {
        let top = (row + 1) as f64 * ROW + 2.0;
        Rect::new(
            MARGIN + left * self.width,
            top,
            MARGIN + right * self.width,
            top + ROW - 4.0,
        )
        .rounded()
    }

    fn is_spoken_to(&self, party: &Party) -> bool {
        self.present
            .is_some_and(|message| message.receiver == *party)
    }

    fn display_triad(&self, canvas: &mut Canvas<'_>, row: usize, triad: &Triad) {
        let column = self.cell(VIEWS, row);
        let area = column.inset((
            (triad.depth as f64 * INDENT).min(column.width() / 2.0),
            0,
            0,
            0,
        ));
        if let Some(controller) = &triad.controller {
            let path = self
                .present
                .map_or(&self.structure.control_path, |message| {
                    &message.control_path
                });
            let (own, is_lit) = (self.cell(CONTROLLERS, row), path.contains(&triad.id));
            let link = Rect::new(
                own.right,
                own.center().y,
                area.left,
                own.center().y + if is_lit { 2.0 } else { 1.0 },
            );
            canvas.fill_rect(
                link,
                if is_lit {
                    self.inks.color_of(controller)
                } else {
                    self.inks.theme.border
                },
            );
            self.display_party(canvas, controller, &controller.name, own, is_lit);
        }
        let name = triad
            .label
            .as_ref()
            .map_or(triad.view.name.clone(), |label| {
                format!("{}  “{label}”", triad.view.name)
            });
        self.display_party(
            canvas,
            &triad.view,
            &name,
            area,
            self.is_spoken_to(&triad.view),
        );
    }

    fn display_party(
        &self,
        canvas: &mut Canvas<'_>,
        party: &Party,
        name: &str,
        area: Rect,
        is_lit: bool,
    ) {
        self.inks
            .plate(canvas, area, self.inks.color_of(party), is_lit);
        self.inks
            .label(canvas, name, area.inset((6, 0, 4, 0)), self.inks.theme.text);
    }

    fn display_arrows(&self, canvas: &mut Canvas<'_>, subject: &Subject) {
        let own = self.cell(MODELS, subject.row);
        let right_end = |area: Rect| Point::new(area.right, area.center().y);
        for &row in &subject.views {
            let (from, to) = (
                Point::new(own.left, own.center().y),
                right_end(self.cell(VIEWS, row)),
            );
            self.display_arrow(
                canvas,
                (&subject.party, &self.structure.triads[row].view),
                [from, to],
                (from.x + to.x) / 2.0,
            );
        }
        for other in subject
            .others
            .iter()
            .map(|&index| &self.structure.subjects[index])
        {
            let ends = [own, self.cell(MODELS, other.row)].map(right_end);
            self.display_arrow(
                canvas,
                (&subject.party, &other.party),
                ends,
                own.right + 28.0,
            );
        }
    }

    /// It comes to its end from the right, by way of the upright line at `bend`.
    fn display_arrow(
        &self,
        canvas: &mut Canvas<'_>,
        (model, dependent): (&Party, &Party),
        [from, to]: [Point; 2],
        bend: f64,
    ) {
        let is_lit = self
            .present
            .is_some_and(|it| (&it.sender, &it.receiver) == (model, dependent));
        let curve =
            Path::new()
                .move_to(from)
                .curve_to((bend, from.y), (bend, to.y), (to.x + 5.0, to.y));
        canvas.stroke_path(
            &curve,
            if is_lit { 3.0 } else { 1.0 },
            self.inks.color_of(model),
        );
        arrowhead(canvas, to, -1.0, self.inks.color_of(model));
    }
}
