//! Counts allocations. It is a test program of its own, since counting replaces the allocator.

use smalltalk_mvc::collections::Query;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

#[test]
fn announcing_a_change_allocates_nothing_however_many_dependents_there_are() {
    for count in [1, 10, 10_000] {
        let mut app = Harness::new();
        app.set_catching_mistakes(false);
        let model = app.ui().model(());
        let heard = app.ui().model(0);
        for _ in 0..count {
            model.on_change(&app, move |ui: &Ui, _| {
                heard.change_quietly(ui, |heard| *heard += 1);
            });
        }
        model.changed(&app);

        let allocations = allocation_counter::measure(|| model.changed(&app));
        assert_eq!(allocations.count_total, 0);
        assert_eq!(heard.get(&app), 2 * count);
    }
}

#[test]
fn a_query_allocates_nothing_for_each_item() {
    let query = Query::new("É1");
    query.is_in_printed(1000);
    let allocations = allocation_counter::measure(|| {
        assert!(query.is_in("Café1") && query.starts("é12") && !query.is_in_printed(21));
    });
    assert_eq!(allocations.count_total, 0);
}
