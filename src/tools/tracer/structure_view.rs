//! The tracer's upper diagram, which shows the program's controllers, views and models.

use mvc_core::{
    AnyModel, Canvas, Colors, Description, Model, Party, Path, Point, Rect, Role, TracedMessage,
    Update, View, ViewId, ViewRef, tr,
};

use super::inks::{ArrowDirection, Emphasis, Inks, arrowhead};
use super::log::Log;
use super::structure::{ModelNode, Structure, Triad};

const ROW_HEIGHT: f64 = 24.0;
const MARGIN: f64 = 8.0;
const PREFERRED_WIDTH: f64 = 560.0;
/// How much further right a subview starts than its superview.
const INDENT: f64 = 14.0;
/// How far right of the models an arrow between two of them bends.
const BEND_BESIDE_MODELS: f64 = 28.0;

/// Where a column starts and ends, as fractions of the width.
#[derive(Clone, Copy)]
struct ColumnSpan {
    left: f64,
    right: f64,
}

const CONTROLLERS: ColumnSpan = ColumnSpan {
    left: 0.0,
    right: 0.25,
};
const VIEWS: ColumnSpan = ColumnSpan {
    left: 0.27,
    right: 0.62,
};
const MODELS: ColumnSpan = ColumnSpan {
    left: 0.74,
    right: 0.96,
};
const WHOLE_ROW: ColumnSpan = ColumnSpan {
    left: 0.0,
    right: 1.0,
};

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
        let rows_with_titles = self.structure.read(view, Structure::rows) + 1;
        Point::new(
            PREFERRED_WIDTH,
            rows_with_titles as f64 * ROW_HEIGHT + MARGIN,
        )
    }

    fn default_colors(&self, view: ViewRef<'_>) -> Colors {
        Colors::default().inside(Inks::of(view).theme.pane)
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        let present = self.log.read(view, |log| log.present().cloned());
        let names: Vec<String> = self.structure.read(view, |structure| {
            let path = shown_control_path(structure, present.as_ref());
            structure
                .triads
                .iter()
                .filter(|triad| path.contains(&triad.id))
                .map(|triad| triad.view.name.clone())
                .collect()
        });
        Description::new(Role::Image)
            .name(tr("Control path"))
            .value(names.join(" > "))
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let present = self.log.read(view, |log| log.present().cloned());
        self.structure.read(view, |structure| {
            let diagram = StructureDiagram {
                structure,
                present: present.as_ref(),
                inks: Inks::of(view),
                width: view.window().width() - MARGIN,
            };
            diagram.display(canvas);
        });
    }
}

/// Returns the control path as it was at the message that has been stepped to, or else as it is
/// now.
fn shown_control_path<'a>(
    structure: &'a Structure,
    present: Option<&'a TracedMessage>,
) -> &'a [ViewId] {
    match present {
        Some(message) => &message.control_path,
        None => &structure.control_path,
    }
}

/// The layout of one display of the diagram.
struct StructureDiagram<'a> {
    structure: &'a Structure,
    /// The message that has been stepped to.
    present: Option<&'a TracedMessage>,
    inks: Inks<'a>,
    width: f64,
}

/// An arrow from a model to one of its dependents.
struct Arrow<'a> {
    model: &'a Party,
    dependent: &'a Party,
    from: Point,
    /// The arrow comes to this point from the right.
    to: Point,
    /// The x of the upright line that the arrow curves towards on its way.
    bend: f64,
}

impl StructureDiagram<'_> {
    fn display(&self, canvas: &mut Canvas<'_>) {
        self.display_title(
            canvas,
            CONTROLLERS,
            &tr("Controllers, lit while in control"),
        );
        self.display_title(canvas, VIEWS, &tr("Views"));
        self.display_title(canvas, MODELS, &tr("Models"));

        // All arrows are drawn, since one can cross the visible area with both its ends outside.
        for node in &self.structure.models {
            self.display_arrows(canvas, node);
        }

        let visible = canvas.visible_area();
        let is_visible = |row: usize| {
            let surroundings = self.cell(WHOLE_ROW, row).expanded(ROW_HEIGHT);
            !surroundings.intersection(visible).is_empty()
        };
        for (row, triad) in self.structure.triads.iter().enumerate() {
            if is_visible(row) {
                self.display_triad(canvas, row, triad);
            }
        }
        for ModelNode { party, row, .. } in &self.structure.models {
            if is_visible(*row) {
                let area = self.cell(MODELS, *row);
                self.display_party(canvas, party, &party.name, area, self.is_receiver(party));
            }
        }
    }

    /// Returns the box for `row` in `column`. Row 0 is the first below the titles.
    fn cell(&self, column: ColumnSpan, row: usize) -> Rect {
        let left = MARGIN + column.left * self.width;
        let right = MARGIN + column.right * self.width;
        let top = (row + 1) as f64 * ROW_HEIGHT + 2.0;
        Rect::new(left, top, right, top + ROW_HEIGHT - 4.0).rounded()
    }

    /// Whether `party` receives the message that has been stepped to.
    fn is_receiver(&self, party: &Party) -> bool {
        self.present
            .is_some_and(|message| message.receiver == *party)
    }

    fn display_title(&self, canvas: &mut Canvas<'_>, column: ColumnSpan, title: &str) {
        let area = self.cell(column, 0).translated((0.0, -ROW_HEIGHT));
        self.inks
            .label(canvas, title, area, self.inks.theme.quiet_text);
    }

    /// Draws a view, indented by its depth, and its controller with a line between the two.
    fn display_triad(&self, canvas: &mut Canvas<'_>, row: usize, triad: &Triad) {
        let cell = self.cell(VIEWS, row);
        let indent = (triad.depth as f64 * INDENT).min(cell.width() / 2.0);
        let view_box = cell.inset((indent, 0, 0, 0));

        if let Some(controller) = &triad.controller {
            let has_control = shown_control_path(self.structure, self.present).contains(&triad.id);
            let thickness = if has_control { 2.0 } else { 1.0 };
            let color = if has_control {
                self.inks.color_of(controller)
            } else {
                self.inks.theme.border
            };

            let area = self.cell(CONTROLLERS, row);
            let start = right_middle(area);
            let line = Rect::new(start.x, start.y, view_box.left, start.y + thickness);
            canvas.fill_rect(line, color);
            self.display_party(canvas, controller, &controller.name, area, has_control);
        }

        let view = &triad.view;
        let name = match &triad.label {
            Some(label) => format!("{}  “{label}”", view.name),
            None => view.name.clone(),
        };
        self.display_party(canvas, view, &name, view_box, self.is_receiver(view));
    }

    /// Draws a box in the colour of `party`, with `name` in it.
    fn display_party(
        &self,
        canvas: &mut Canvas<'_>,
        party: &Party,
        name: &str,
        area: Rect,
        is_lit: bool,
    ) {
        let inks = &self.inks;
        inks.plate(canvas, area, inks.color_of(party), Emphasis::lit_if(is_lit));
        inks.label(canvas, name, area.inset((6, 0, 4, 0)), inks.theme.text);
    }

    /// Draws an arrow from `node` to each of its dependents.
    fn display_arrows(&self, canvas: &mut Canvas<'_>, node: &ModelNode) {
        let model_box = self.cell(MODELS, node.row);

        for &row in &node.dependent_views {
            let from = Point::new(model_box.left, model_box.center().y);
            let to = right_middle(self.cell(VIEWS, row));
            let arrow = Arrow {
                model: &node.party,
                dependent: &self.structure.triads[row].view,
                from,
                to,
                bend: f64::midpoint(from.x, to.x),
            };
            self.display_arrow(canvas, &arrow);
        }

        for &index in &node.dependent_nodes {
            let dependent = &self.structure.models[index];
            let arrow = Arrow {
                model: &node.party,
                dependent: &dependent.party,
                from: right_middle(model_box),
                to: right_middle(self.cell(MODELS, dependent.row)),
                bend: model_box.right + BEND_BESIDE_MODELS,
            };
            self.display_arrow(canvas, &arrow);
        }
    }

    /// Draws `arrow`, thickly if the message that has been stepped to goes along it.
    fn display_arrow(&self, canvas: &mut Canvas<'_>, arrow: &Arrow<'_>) {
        let Arrow {
            model,
            dependent,
            from,
            to,
            bend,
        } = *arrow;
        let is_lit = self
            .present
            .is_some_and(|message| message.sender == *model && message.receiver == *dependent);
        let thickness = if is_lit { 3.0 } else { 1.0 };
        let color = self.inks.color_of(model);

        // The shaft stops inside the head, so that it does not blunt the tip.
        let end = Point::new(to.x + 5.0, to.y);
        let shaft = Path::new()
            .move_to(from)
            .curve_to((bend, from.y), (bend, to.y), end);
        canvas.stroke_path(&shaft, thickness, color);
        arrowhead(canvas, to, ArrowDirection::Left, color);
    }
}

/// Returns the middle of the right edge of `area`.
fn right_middle(area: Rect) -> Point {
    Point::new(area.right, area.center().y)
}
