//! What one window knows besides its drawing: the selection, the tool and the zoom.

use std::collections::HashSet;

use smalltalk_mvc::collections::Listing;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::prompts::Toast;
use smalltalk_mvc::views::Zoom;

use super::model::{Drawing, Figure, FigureId, Layer, LayerId, bounds_of};
use super::tools::Tool;

/// The models of one window. Its views, controllers and commands each have a copy of these handles.
#[derive(Clone, Copy, Debug)]
pub struct Editor {
    /// All windows on the document share this one.
    pub drawing: Model<Drawing>,
    /// The figures, and which are selected. A change to them is made in the drawing.
    pub figures: Model<Listing<Figure>>,
    /// The layers. New figures go on the selected one.
    pub layers: Model<Listing<Layer>>,
    pub tool: Model<Tool>,
    pub snaps: Model<bool>,
    pub feedback: Model<Feedback>,
    pub zoom: Model<Zoom>,
}

/// What a tool shows over the drawing in the middle of a drag.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Feedback {
    /// A rubber band, or the frame of the figure that a connector would be tied to.
    pub highlight: Option<Rect>,
    /// Lines along the edges that have snapped together, as rectangles with no width or no height.
    pub guides: Vec<Rect>,
}

impl Editor {
    pub fn on(ui: &Ui, drawing: Model<Drawing>) -> Self {
        let figures = Listing::all(ui, drawing.adapt(Drawing::figures, Drawing::set_figures));
        let layers = Listing::all(ui, drawing.adapt(Drawing::layers, Drawing::set_layers));
        figures.depend_on(ui, drawing, |figures, drawing, _| {
            deselect_what_is_out_of_reach(figures, drawing)
        });
        Self {
            drawing,
            figures,
            layers,
            tool: ui.model(Tool::Selection),
            snaps: ui.model(true),
            feedback: ui.model(Feedback::default()),
            zoom: ui.model(Zoom::default()),
        }
    }
}

/// Finding figures.
impl Editor {
    /// Returns how much of the drawing `pixels` of the screen cover.
    pub fn units_in(self, cx: impl AsRef<Ui>, pixels: f64) -> f64 {
        pixels / self.zoom.read(cx, Zoom::scale)
    }

    /// Returns the front figure at `point`, of those that can be edited and that pass `test`.
    pub fn figure_at(
        self,
        cx: Control<'_>,
        point: Point,
        test: impl Fn(&Figure) -> bool,
    ) -> Option<Figure> {
        let slack = self.units_in(cx, 4.0);
        self.drawing.read(cx, |drawing| {
            let mut from_front = drawing.editable().rev();
            from_front
                .find(|figure| figure.is_at(point, slack) && test(figure))
                .cloned()
        })
    }

    pub fn selected(self, cx: impl AsRef<Ui>) -> Vec<Figure> {
        self.figures
            .read(cx, |figures| figures.selected().cloned().collect())
    }

    pub fn selected_ids(self, cx: impl AsRef<Ui>) -> HashSet<FigureId> {
        self.figures.read(cx, |figures| {
            figures.selected().map(|figure| figure.id).collect()
        })
    }

    pub fn selection_bounds(self, cx: impl AsRef<Ui>) -> Option<Rect> {
        self.figures
            .read(cx, |figures| bounds_of(figures.selected()))
    }

    /// Returns the figures that pass `test`, and all that are in a group with one of those.
    pub fn with_groups(self, cx: Control<'_>, test: impl Fn(&Figure) -> bool) -> HashSet<FigureId> {
        self.drawing.read(cx, |drawing| {
            let found = drawing.editable().filter(|figure| test(figure));
            let groups: HashSet<_> = found.filter_map(|figure| figure.groups.last()).collect();
            let is_grouped = |figure: &Figure| {
                figure
                    .groups
                    .last()
                    .is_some_and(|group| groups.contains(group))
            };
            let all = drawing
                .editable()
                .filter(|figure| test(figure) || is_grouped(figure));
            all.map(|figure| figure.id).collect()
        })
    }
}

/// Changing.
impl Editor {
    pub fn select(self, cx: Control<'_>, ids: &HashSet<FigureId>) {
        if *ids != self.selected_ids(cx) {
            self.figures.change(cx, |figures| {
                _ = figures.select_where(|figure| ids.contains(&figure.id));
            });
        }
    }

    /// Selects `figure` and the rest of its group.
    pub fn select_group_of(self, cx: Control<'_>, figure: &Figure) {
        self.select(cx, &self.with_groups(cx, |other| other.id == figure.id));
    }

    pub fn change_selected(self, cx: Control<'_>, change: impl FnMut(&mut Figure)) {
        self.figures
            .change(cx, |figures| figures.change_selected(change));
    }

    /// Adds `figure` and selects it. Returns false if there is no layer for it.
    pub fn add(self, cx: Control<'_>, figure: Figure) -> bool {
        let Some(layer) = self.layer_to_add_to(cx) else {
            return false;
        };
        let id = self
            .drawing
            .change(cx, |drawing| drawing.add(layer, figure));
        self.select(cx, &HashSet::from([id]));
        true
    }

    /// Adds copies of `originals`, and selects them.
    pub fn add_copies(self, cx: Control<'_>, originals: &[Figure]) {
        let ids = self
            .drawing
            .change(cx, |drawing| drawing.add_copies(originals));
        self.select(cx, &ids);
    }

    /// Returns the selected layer, or with none the front one that can be edited. If that will not
    /// take a figure, the user is told why.
    pub fn layer_to_add_to(self, cx: Control<'_>) -> Option<LayerId> {
        let layer = self.layers.read(cx, |layers| {
            let usual = layers.shown().find(|layer| layer.is_editable());
            layers.selected().next().or(usual).cloned()
        });
        let reason = match layer {
            Some(layer) if layer.is_editable() => return Some(layer.id),
            Some(layer) if layer.is_locked => format!("The layer “{}” is locked", layer.name),
            Some(layer) => format!("The layer “{}” is hidden", layer.name),
            None => "Every layer is locked or hidden".into(),
        };
        Toast::new(reason).show(cx);
        None
    }
}

/// Deselects the figures of a layer that has been hidden or locked, so that no command changes them.
fn deselect_what_is_out_of_reach(
    figures: &mut Listing<Figure>,
    drawing: &Drawing,
) -> Changed<Listing<Figure>> {
    let is_in_reach = |figure: &Figure| drawing.is_editable(figure.layer);
    if figures.selected().all(is_in_reach) {
        return Changed::nothing();
    }
    let selected: HashSet<_> = figures.selected().map(|figure| figure.id).collect();
    figures.select_where(|figure| selected.contains(&figure.id) && is_in_reach(figure))
}
