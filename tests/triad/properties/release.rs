//! Releasing any view, even in mid-gesture, leaves no dependent behind.

use proptest::prelude::*;
use proptest::sample::Index;
use smalltalk_mvc::models::DependentKind;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use super::{Branch, grow, points, seeded, trees};

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn release_leaves_no_dependent_behind(
        tree in trees(30),
        releases in prop::collection::vec((any::<Index>(), points()), 0..8),
    ) {
        check(&tree, &releases)?;
    }
}

/// Builds `tree` of buttons that each depend on two models, and releases some of them.
fn check(tree: &[Branch], releases: &[(Index, Point)]) -> Result<(), TestCaseError> {
    let mut app = Harness::new();
    let ui = app.ui();
    let before = ui.census();
    let models = [0; 3].map(|number| ui.model(number));
    let top = ui.top_view(models[0], "tree").size(400, 300);
    let views = grow(top.as_any(), tree, |number, kind| {
        let model = models[usize::from(kind) % 3];
        let view = ui.view(ButtonView::on(model, "+", |count| *count += 1));
        view.depend_on(models[number % 3]);
        view.as_any()
    });
    top.open();
    app.settle();

    for (which, pointer) in releases {
        // The button is down, so some controller is in mid-gesture.
        app.move_to(*pointer).press(MouseButton::Red);
        app.ui().view(*which.get(&views[1..])).release();
        app.release(MouseButton::Red);

        let alive: Vec<_> = app
            .top_view()
            .with_all_sub_views()
            .map(|view| DependentKind::View(view.id()))
            .collect();
        let registered: Vec<_> = models
            .iter()
            .flat_map(|model| model.dependents(&app))
            .collect();
        for dependency in &registered {
            prop_assert!(alive.contains(&dependency.dependent(&app).unwrap()));
        }
        prop_assert_eq!(registered.len(), 2 * alive.len() - 1);
        prop_assert_eq!(app.ui().census().views, before.views + alive.len());
    }

    app.close_window();
    // A model that no view ever had is not the window's to free.
    for (index, model) in models.iter().enumerate() {
        if !was_used(tree, index) {
            model.free(&app);
        }
    }
    prop_assert_eq!(app.ui().census(), before);
    Ok(())
}

/// Whether any view had the model at `index`. The top view has the first.
fn was_used(tree: &[Branch], index: usize) -> bool {
    let uses_it = |(branch, number): (&Branch, usize)| {
        usize::from(branch.kind) % 3 == index || number % 3 == index
    };
    index == 0 || tree.iter().zip(1..).any(uses_it)
}
