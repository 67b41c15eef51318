#[path = "../../examples/gallery/window.rs"]
mod window;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

#[test]
fn dump() {
    for look in ["light", "dark", "classic"] {
        for scale in [1.0, 1.25, 2.0] {
            let mut app = Harness::open(|ui| {
                look.parse::<Theme>().unwrap().apply(ui);
                window::open(ui)
            });
            app.set_scale_factor(scale);
            for (i, page) in ["Controls", "Table", "Tree and list", "Text", "Smalltalk"].iter().enumerate() {
                app.click(*page);
                if i == 2 {
                    app.click("Part 2").key(Key::Right).key(Key::Down).key(Key::Right);
                }
                app.load_system_fonts().save_png(format!("/tmp/s/{look}-{scale}-{i}.png")).unwrap();
            }
            app.click("Controls").click("View").click("Look").save_png(format!("/tmp/s/{look}-{scale}-5.png")).unwrap();
        }
    }
}
