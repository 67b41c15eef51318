//! Running a test in each of the ways that windows can be hosted.

use smalltalk_mvc::testing::Harness;
use smalltalk_mvc::tools::Desktop;

/// Runs `test` with native windows and on a desktop.
pub fn in_each_hosting(test: impl Fn(&mut Harness)) {
    let desktop = Harness::open(|ui| Desktop::new().size(900, 700).open(ui));
    for mut app in [Harness::new(), desktop] {
        test(&mut app);
        if !app.window_labels().is_empty() {
            assert_eq!(app.settle().stale_pixel(), None);
        }
    }
}
