//! The gallery's page of drawings.

#[path = "../../examples/gallery/canvas.rs"]
mod page;

use smalltalk_mvc::accessibility::AccessAction;

use crate::support::*;

#[test]
fn the_sliders_turn_and_zoom_the_drawings_in_each_look() {
    let looks = [
        (Theme::light(), 1.0),
        (Theme::dark(), 1.5),
        (Theme::classic(), 1.0),
    ];
    for (theme, scale) in looks {
        let mut app = Harness::open(|ui| {
            theme.apply(ui);
            let top = ui.top_view(ui.model(()), "Canvas").size(480, 320);
            top.content(page::page(ui)).open();
        });
        app.set_scale_factor(scale);
        let card = app.described(Role::Image, "Transformations").unwrap();
        let area = Affine::scale(scale).bounds_of(card.area.unwrap());
        for slider in ["Angle", "Scale"] {
            let before = app.screenshot().part(area);
            app.request(Role::Slider, slider, AccessAction::Increment);
            assert_ne!(app.screenshot().part(area), before);
            assert_eq!(app.stale_pixel(), None);
        }
    }
}
