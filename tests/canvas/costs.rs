//! What drawing allocates, and what it keeps.

use allocation_counter::measure;

use crate::support::*;

#[test]
fn filling_and_stroking_allocate_nothing() {
    let shape = Path::rounded_rect(PAGE.inset(20), 8);
    let display = |canvas: &mut Canvas<'_>| {
        let mut page = canvas.magnified();
        let mut turned = page.with_affine(Affine::rotation(10));
        let gradient = Gradient::linear((0, 0), (0, 99)).stop(0, RED).stop(1, BLUE);
        turned.fill_with(&shape, gradient);
        turned.stroke_with(&shape, &Stroke::new(2).dashed([6, 4]), BLACK);
        turned.stroke_with(&shape, &Stroke::new(2).join(LineJoin::Miter), BLACK);
        turned.border(PAGE, 2, BLACK);
        assert!(shape.contains((50, 50)) && shape.is_near((20, 50), 1));
    };
    let mut form = drawn(display);
    assert_eq!(measure(|| display(&mut form.canvas(1.0))).count_total, 0);
}

#[test]
fn text_too_small_to_see_is_not_even_shaped() {
    let form = drawn(|canvas| {
        let mut view = canvas.transformed(zoom(0.02));
        let mut page = view.magnified();
        let allocated = measure(|| {
            page.text("Far away", (50, 50), Font::sans(14), BLACK);
            page.text_in("Far away", PAGE, Alignment::Center, Font::sans(14), BLACK);
        });
        assert_eq!(allocated.count_total, 0);
    });
    assert_eq!(ink(&form), 0.0);
}

#[test]
fn zooming_through_new_factors_stops_adding_to_the_caches() {
    let mut form = Form::new(40, 40);
    let mut zoom_through = |first: f64, step: f64| {
        let mut factor = first;
        while factor < 64.0 {
            let mut canvas = form.canvas(1.0);
            let mut view = canvas.transformed(zoom(factor));
            view.magnified().text("H", (0, -4), Font::sans(14), BLACK);
            factor *= step;
        }
    };
    zoom_through(0.02, 1.003);
    let allocated = measure(|| zoom_through(0.020_01, 1.004));
    assert_eq!(allocated.bytes_current, 0);
}
