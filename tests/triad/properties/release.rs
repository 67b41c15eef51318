use proptest::prelude::*;
use proptest::sample::Index;
use smalltalk_mvc::models::DependentKind;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use super::{grow, points, seeded, trees};

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn release_leaves_no_dependent_behind(
        tree in trees(30),
        releases in prop::collection::vec((any::<Index>(), points()), 0..8),
    ) {
        let mut app = Harness::new();
        let (ui, before) = (app.ui(), app.ui().census());
        let models = [0; 3].map(|n| ui.model(n));
        let top = ui.top_view(models[0], "tree").size(400, 300);
        let views = grow(top.as_any(), &tree, |number, kind| {
            let view = ui.view(ButtonView::on(models[usize::from(kind) % 3], "+", |n| *n += 1));
            view.depend_on(models[number % 3]);
            view.as_any()
        });
        top.open();
        app.settle();

        for (which, pointer) in releases {
            // The button is down, so some controller is in mid-gesture.
            app.move_to(pointer).press(MouseButton::Red).ui().view(*which.get(&views[1..])).release();
            app.release(MouseButton::Red);
            let alive: Vec<_> = app.top_view().with_all_sub_views().map(|view| DependentKind::View(view.id())).collect();
            let registered: Vec<_> = models.iter().flat_map(|model| model.dependents(&app)).collect();
            prop_assert!(registered.iter().all(|dependency| alive.contains(&dependency.dependent(&app).unwrap())));
            prop_assert_eq!(registered.len(), 2 * alive.len() - 1);
            prop_assert_eq!(app.ui().census().views, before.views + alive.len());
        }
        app.close_window();
        // A model that no view ever had is not the window's to free.
        models.iter().filter(|model| !was_used(&tree, &models, **model)).for_each(|model| model.free(&app));
        prop_assert_eq!(app.ui().census(), before);
    }
}

fn was_used(tree: &[super::Branch], models: &[Model<i32>; 3], model: Model<i32>) -> bool {
    let mut used = tree
        .iter()
        .zip(1..)
        .flat_map(|(branch, number)| [usize::from(branch.kind), number])
        .chain([0]);
    used.any(|index| models[index % 3] == model)
}
