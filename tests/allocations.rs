//! A program of its own, since counting takes over the allocator.

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

#[test]
fn announcing_a_change_allocates_nothing_however_many_dependents_there_are() {
    for count in [1, 10, 10_000] {
        let mut app = Harness::new();
        app.set_catching_mistakes(false);
        let (model, heard) = (app.ui().model(()), app.ui().model(0));
        (0..count).for_each(|_| {
            _ = model.on_change(&app, move |ui: &Ui, _| {
                heard.change_quietly(ui, |it| *it += 1)
            })
        });
        model.changed(&app);
        assert_eq!(
            (
                allocation_counter::measure(|| model.changed(&app)).count_total,
                heard.get(&app)
            ),
            (0, 2 * count)
        );
    }
}
