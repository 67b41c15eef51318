use std::collections::HashMap;

use mvc_core::host::Tap;
use mvc_core::{Party, PartyKind, Ui, ViewId, ViewRef};

/// More than anyone would scroll through. Each look at the program walks this many.
const MOST_ROWS: usize = 1000;

/// The program as the tracer last saw it: its view trees, and its models with their dependents.
#[derive(Debug, Default)]
pub(super) struct Structure {
    pub triads: Vec<Triad>,
    pub subjects: Vec<Subject>,
    pub control_path: Vec<ViewId>,
}

/// One row of the tree.
#[derive(Debug)]
pub(super) struct Triad {
    pub id: ViewId,
    pub view: Party,
    pub controller: Option<Party>,
    /// For the top view of a window.
    pub label: Option<String>,
    pub depth: usize,
}

/// A model, or a closure that depends on one.
#[derive(Debug)]
pub(super) struct Subject {
    pub party: Party,
    pub row: usize,
    /// The rows of the views that depend on it.
    pub views: Vec<usize>,
    /// The other subjects that depend on it, by index.
    pub others: Vec<usize>,
}

impl Structure {
    pub(super) fn of(ui: &Ui) -> Self {
        let control_path = Tap::control_path(ui);
        // Menus and prompts are in no window, and are reached by way of their controllers.
        let pop_ups = control_path
            .iter()
            .map(|&id| ui.view(id))
            .filter(|it| it.super_view().is_none() && it.surface_size().is_some());
        let mut tops = ui.top_views();
        tops.extend(pop_ups.filter(|top| !top.is_open() && !top.is_released()));
        // Front to back, so that what is being used is at the top.
        let shown = tops
            .into_iter()
            .rev()
            .flat_map(ViewRef::with_all_sub_views)
            .filter(|it| it.with_ancestors().all(ViewRef::is_visible));
        let triads: Vec<_> = shown.filter_map(Triad::of).take(MOST_ROWS).collect();
        Self {
            subjects: subjects_of(Tap::models(ui), &triads),
            triads,
            control_path,
        }
    }

    pub(super) fn rows(&self) -> usize {
        self.subjects
            .iter()
            .map(|it| it.row + 1)
            .fold(self.triads.len(), usize::max)
    }
}

impl Triad {
    fn of(view: ViewRef<'_>) -> Option<Self> {
        let depth = view.with_ancestors().count() - 1;
        let label = view
            .window_options()
            .filter(|_| depth == 0 && view.is_open())
            .map(|options| options.label);
        Some(Self {
            id: view.id(),
            view: Tap::view(view)?,
            controller: Tap::controller_of(view),
            label,
            depth,
        })
    }
}

/// Each model is level with the middle one of its views, or as near as the others allow.
fn subjects_of(models: Vec<(Party, Vec<Party>)>, triads: &[Triad]) -> Vec<Subject> {
    let rows: HashMap<_, _> = triads.iter().map(|triad| triad.id).zip(0..).collect();
    let row_of = |party: &Party| {
        if let PartyKind::View(id) = party.kind {
            rows.get(&id).copied()
        } else {
            None
        }
    };
    let mut all: Vec<(Subject, Vec<Party>)> = Vec::new();
    for (party, dependents) in models
        .into_iter()
        .filter(|(_, dependents)| !dependents.is_empty())
        .take(MOST_ROWS)
    {
        let mut views: Vec<usize> = dependents.iter().filter_map(row_of).collect();
        views.sort_unstable();
        let row = views.get(views.len() / 2).copied().unwrap_or(triads.len());
        all.push((
            Subject {
                party,
                row,
                views,
                others: Vec::new(),
            },
            dependents,
        ));
    }
    all.sort_by_key(|(subject, _)| subject.row);
    link(all)
}

/// Adds the dependents that are no views, and gives each subject a row of its own.
fn link(all: Vec<(Subject, Vec<Party>)>) -> Vec<Subject> {
    let (mut subjects, dependents): (Vec<_>, Vec<_>) = all.into_iter().unzip();
    for (index, dependents) in dependents.into_iter().enumerate() {
        for party in dependents
            .into_iter()
            .filter(|it| !matches!(it.kind, PartyKind::View(_)))
            .take(MOST_ROWS)
        {
            let other = subjects
                .iter()
                .position(|it| it.party == party)
                .unwrap_or_else(|| {
                    subjects.push(Subject {
                        party,
                        row: subjects[index].row,
                        views: Vec::new(),
                        others: Vec::new(),
                    });
                    subjects.len() - 1
                });
            subjects[index].others.push(other);
        }
    }
    let mut order = Vec::from_iter(0..subjects.len());
    order.sort_by_key(|&index| subjects[index].row);
    order.into_iter().fold(0, |free, index| {
        subjects[index].row = subjects[index].row.max(free);
        subjects[index].row + 1
    });
    subjects
}
