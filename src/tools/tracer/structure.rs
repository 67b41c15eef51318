//! The tracer's model of how the program is put together.

use std::collections::HashMap;

use mvc_core::host::Tap;
use mvc_core::{Party, PartyKind, Ui, ViewId, ViewRef};

/// The most rows in a column. It is more than anyone would scroll through, and it bounds the cost
/// of each look at the program.
const MOST_ROWS: usize = 1000;

/// The program as the tracer last saw it: its view trees, and its models with their dependents.
#[derive(Debug, Default)]
pub(super) struct Structure {
    /// A row for each view, depth first.
    pub triads: Vec<Triad>,
    pub models: Vec<ModelNode>,
    /// The views whose controllers have control, outermost first.
    pub control_path: Vec<ViewId>,
}

/// One row of the tree: a view and its controller.
#[derive(Debug)]
pub(super) struct Triad {
    pub id: ViewId,
    pub view: Party,
    pub controller: Option<Party>,
    /// The window's label, if this is its top view.
    pub label: Option<String>,
    /// How many views are above this one.
    pub depth: usize,
}

/// A box in the column of models: a model, or a closure that depends on one.
#[derive(Debug)]
pub(super) struct ModelNode {
    pub party: Party,
    pub row: usize,
    /// The rows of the views that depend on it.
    pub dependent_views: Vec<usize>,
    /// The other nodes that depend on it, by index.
    pub dependent_nodes: Vec<usize>,
}

impl Structure {
    /// Looks at the program as it is now.
    pub(super) fn of(ui: &Ui) -> Self {
        let control_path = Tap::control_path(ui);

        let mut top_views = ui.top_views();
        // Menus and prompts are in no window, and are reached by way of their controllers.
        let in_control = control_path.iter().map(|&id| ui.view(id));
        top_views.extend(in_control.filter(|&view| is_pop_up(view)));

        // Front to back, so that what is being used is at the top.
        let triads: Vec<_> = top_views
            .into_iter()
            .rev()
            .flat_map(ViewRef::with_all_sub_views)
            .filter(|view| view.with_ancestors().all(ViewRef::is_visible))
            .filter_map(Triad::of)
            .take(MOST_ROWS)
            .collect();

        let models = model_nodes(Tap::models(ui), &triads);
        Self {
            triads,
            models,
            control_path,
        }
    }

    /// How many rows the longest column has.
    pub(super) fn rows(&self) -> usize {
        let model_rows = self.models.iter().map(|node| node.row + 1).max();
        self.triads.len().max(model_rows.unwrap_or(0))
    }
}

/// Whether `view` is the root of something that shows, but is not a window.
fn is_pop_up(view: ViewRef<'_>) -> bool {
    view.super_view().is_none()
        && view.surface_size().is_some()
        && !view.is_open()
        && !view.is_released()
}

impl Triad {
    /// Returns the row for `view`, or `None` if the tracer leaves that view out.
    fn of(view: ViewRef<'_>) -> Option<Self> {
        let depth = view.with_ancestors().count() - 1;
        let label = if depth == 0 && view.is_open() {
            view.window_options().map(|options| options.label)
        } else {
            None
        };
        Some(Self {
            id: view.id(),
            view: Tap::view(view)?,
            controller: Tap::controller_of(view),
            label,
            depth,
        })
    }
}

impl ModelNode {
    fn new(party: Party, row: usize) -> Self {
        Self {
            party,
            row,
            dependent_views: Vec::new(),
            dependent_nodes: Vec::new(),
        }
    }
}

/// Lays out the models that have dependents. Each is level with the middle one of its views, or as
/// near as the others allow.
fn model_nodes(models: Vec<(Party, Vec<Party>)>, triads: &[Triad]) -> Vec<ModelNode> {
    let rows: HashMap<ViewId, usize> = triads
        .iter()
        .enumerate()
        .map(|(row, triad)| (triad.id, row))
        .collect();
    let row_of = |party: &Party| match party.kind {
        PartyKind::View(id) => rows.get(&id).copied(),
        _ => None,
    };

    let mut placed = Vec::new();
    let in_use = models
        .into_iter()
        .filter(|(_, dependents)| !dependents.is_empty());
    for (model, dependents) in in_use.take(MOST_ROWS) {
        let mut view_rows: Vec<usize> = dependents.iter().filter_map(row_of).collect();
        view_rows.sort_unstable();
        let middle = view_rows.get(view_rows.len() / 2).copied();

        // A model with no view in sight goes below the tree.
        let mut node = ModelNode::new(model, middle.unwrap_or(triads.len()));
        node.dependent_views = view_rows;
        placed.push((node, dependents));
    }
    placed.sort_by_key(|(node, _)| node.row);

    let (mut nodes, dependents): (Vec<_>, Vec<_>) = placed.into_iter().unzip();
    for (index, dependents) in dependents.into_iter().enumerate() {
        link_dependents(&mut nodes, index, dependents);
    }
    separate_rows(&mut nodes);
    nodes
}

/// Links the node at `index` to those of its `dependents` that are not views. A dependent with no
/// node gets one, in the same row.
fn link_dependents(nodes: &mut Vec<ModelNode>, index: usize, dependents: Vec<Party>) {
    let not_views = dependents
        .into_iter()
        .filter(|party| !matches!(party.kind, PartyKind::View(_)));
    for party in not_views.take(MOST_ROWS) {
        let existing = nodes.iter().position(|node| node.party == party);
        let dependent = existing.unwrap_or(nodes.len());
        if existing.is_none() {
            nodes.push(ModelNode::new(party, nodes[index].row));
        }
        nodes[index].dependent_nodes.push(dependent);
    }
}

/// Moves nodes down until each has a row of its own.
fn separate_rows(nodes: &mut [ModelNode]) {
    let mut top_down: Vec<&mut ModelNode> = nodes.iter_mut().collect();
    top_down.sort_by_key(|node| node.row);

    let mut first_free_row = 0;
    for node in top_down {
        node.row = node.row.max(first_free_row);
        first_free_row = node.row + 1;
    }
}
