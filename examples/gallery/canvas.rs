//! The page of what a canvas can draw. Each card is one short function.

use smalltalk_mvc::graphics::{Affine, Gradient, LineCap, LineJoin, Stroke};
use smalltalk_mvc::layout::Sizable;
use smalltalk_mvc::prelude::*;

const INDIGO: Color = Color::hex(0x6366f1);
const PINK: Color = Color::hex(0xec4899);
const AMBER: Color = Color::hex(0xf59e0b);
const TEAL: Color = Color::hex(0x14b8a6);
const NIGHT: Color = Color::hex(0x1e1b4b);

const HEART: &str = "M0 46C-24 28-50 10-50-16A26 26 0 0 1 0-26A26 26 0 0 1 50-16C50 10 24 28 0 46Z";

/// What the sliders set.
#[derive(Clone, Copy, Debug)]
struct Knobs {
    degrees: i32,
    percent: i32,
}

/// Draws a card, which is 200 by 120 units with the origin in its middle, for an angle in degrees.
type Draw = fn(&mut Canvas<'_>, &Theme, f64);

fn gradients(canvas: &mut Canvas<'_>, _: &Theme, degrees: f64) {
    let tile = Rect::new(-86, -40, -6, 40);
    let turn = Affine::rotation(degrees).about(tile.center());
    let sunset = Gradient::linear(turn.apply((-46, -46)), turn.apply((-46, 46)))
        .stop(0.0, INDIGO)
        .stop(0.55, PINK)
        .stop(1.0, AMBER);
    canvas.fill_with(&Path::rounded_rect(tile, 18), sunset);

    let center = Point::new(46.0, 0.0);
    let light = center + Affine::rotation(degrees).apply((-20, -10));
    let shine = Gradient::radial(light, 66)
        .stop(0.0, Color::hex(0xccfbf1))
        .stop(0.4, TEAL)
        .stop(1.0, NIGHT);
    canvas.fill_with(&Path::circle(center, 40), shine);
}

fn strokes(canvas: &mut Canvas<'_>, theme: &Theme, degrees: f64) {
    let styles = [
        (-62, LineCap::Butt, LineJoin::Miter, INDIGO),
        (0, LineCap::Round, LineJoin::Round, PINK),
        (62, LineCap::Square, LineJoin::Bevel, AMBER),
    ];
    for (x, cap, join, color) in styles {
        let peak = Path::through([(x - 17, -6), (x, -34), (x + 17, -6)]);
        canvas.stroke_with(&peak, &Stroke::new(12).cap(cap).join(join), color);
    }

    let wave = Path::new()
        .move_to((-84, 26))
        .curve_to((-30, 0), (30, 52), (84, 22));
    let dashed = Stroke::new(3).dashed([9, 8]).dash_offset(-degrees);
    canvas.stroke_with(&wave, &dashed, TEAL);

    let lower_wave = wave.transformed(Affine::translation((0, 14)));
    let dotted = Stroke::new(3).dashed([0, 7]).dash_offset(degrees);
    canvas.stroke_with(&lower_wave, &dotted, theme.quiet_text);
}

fn arcs(canvas: &mut Canvas<'_>, theme: &Theme, degrees: f64) {
    let mut start = degrees - 90.0;
    for (sweep, color) in [(140.0, INDIGO), (100.0, PINK), (70.0, AMBER), (50.0, TEAL)] {
        let slice = Path::pie((-46, 0), 41, start, sweep);
        canvas.fill_with(&slice, color);
        canvas.stroke_with(&slice, &Stroke::new(2), theme.pane);
        start += sweep;
    }

    let fraction = (degrees + 180.0) / 360.0;
    let dial = |fraction: f64| Path::new().arc((46, 3), 36, 135, 270.0 * fraction);
    let warming = Gradient::linear((10, 0), (82, 0))
        .stop(0.0, TEAL)
        .stop(1.0, INDIGO);
    canvas.stroke_with(&dial(1.0), &Stroke::new(9), theme.text.with_alpha(28));
    canvas.stroke_with(&dial(fraction), &Stroke::new(9), warming);

    let reading = format!("{degrees}°");
    let middle = Rect::new(16, -12, 78, 18);
    let font = Font::sans(17).bold();
    canvas.text_in(&reading, middle, Alignment::Center, font, theme.text);
}

fn transformations(canvas: &mut Canvas<'_>, theme: &Theme, degrees: f64) {
    let ticket = Rect::new(-56, -30, 56, 30);
    let outline = Stroke::new(1).cap(LineCap::Butt).dashed([4, 3]);
    canvas.stroke_with(&Path::rect(ticket), &outline, theme.quiet_text);

    let mut turned = canvas.with_affine(Affine::rotation(-degrees / 2.0));
    turned.shadow(ticket, 9, Color::BLACK.with_alpha(70));
    turned.fill_rect(ticket, theme.raised);
    turned.border(ticket, (5, 0, 0, 0), INDIGO);
    turned.text("Admit one", (-42, -21), Font::sans(16).bold(), theme.text);
    turned.text("Row F, seat 12", (-42, 3), Font::sans(11), theme.quiet_text);
}

fn clipping(canvas: &mut Canvas<'_>, _: &Theme, degrees: f64) {
    let Ok(heart) = Path::from_svg(HEART) else {
        return;
    };
    let mut inside = canvas.clipped_to(&heart);
    let blush = Gradient::linear((-40, -40), (40, 40))
        .stop(0.0, PINK)
        .stop(1.0, AMBER);
    inside.fill_with(&Path::rect(heart.bounds()), blush);

    let mut turned = inside.with_affine(Affine::rotation(-degrees));
    for row in -4..4 {
        let at = (row % 2 * 14 - 76, row * 16);
        let font = Font::sans(13).bold();
        turned.text("clip clip clip clip clip clip", at, font, Color::WHITE);
    }
}

fn hit_tests(canvas: &mut Canvas<'_>, theme: &Theme, degrees: f64) {
    let ring = Path::ellipse(Rect::new(-70, -38, 70, 38))
        .and(&Path::circle((0, 0), 17))
        .even_odd()
        .transformed(Affine::rotation(degrees / 2.0));
    canvas.fill_with(&ring, INDIGO.with_alpha(26));
    canvas.stroke_with(&ring, &Stroke::new(1), INDIGO);

    for row in -5..=5 {
        for column in -9..=9 {
            let dot = Point::from((column, row)) * 9.5;
            let (radius, color) = if ring.is_near(dot, 3.5) {
                (2.6, PINK)
            } else if ring.contains(dot) {
                (2.0, INDIGO)
            } else {
                (0.9, theme.quiet_text)
            };
            canvas.fill_with(&Path::circle(dot, radius), color);
        }
    }
}

/// A drawing on a plate. It grows with the window, and with the slider.
struct Card {
    title: &'static str,
    knobs: Model<Knobs>,
    draw: Draw,
}

impl View for Card {
    fn model(&self) -> Option<AnyModel> {
        Some(self.knobs.into())
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        view.set_window(Rect::new(-100, -60, 100, 60))
            .keep_proportions();
    }

    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        Point::new(100.0, 40.0)
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::Image).name(self.title)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let theme = kit.theme();
        let plate = view.inset_display_box();
        kit.edged_box(canvas, plate, kit.radius(8), kit.edge(), theme.pane);

        let knobs = self.knobs.get(view);
        let mut inside = canvas.clipped(view.inverse_display_transform(plate.inset(3)));
        let mut page = inside.magnified();
        let mut zoomed = page.with_affine(Affine::scale(f64::from(knobs.percent) / 100.0));
        (self.draw)(&mut zoomed, &theme, knobs.degrees.into());
    }
}

/// Returns a page of six drawings, with sliders that turn and zoom them.
pub fn page(ui: &Ui) -> impl IntoView {
    let knobs = ui.model(Knobs {
        degrees: 24,
        percent: 100,
    });
    let card = |title, draw: Draw| {
        Column::new()
            .gap(4)
            .with(DisplayTextView::new(title).quiet())
            .with_stretched(Card { title, knobs, draw })
            .with_weight(1)
    };
    let upper = Row::new()
        .with(card("Gradients", gradients))
        .with(card("Strokes", strokes))
        .with(card("Arcs", arcs));
    let lower = Row::new()
        .with(card("Transformations", transformations))
        .with(card("Clipping", clipping))
        .with(card("Hit-tests", hit_tests));

    let angle = SliderView::on(knobs.field(|knobs| &mut knobs.degrees), -180..=180);
    let zoom = SliderView::on(knobs.field(|knobs| &mut knobs.percent), 25..=400);
    let sliders = Row::new()
        .gap(24)
        .with_stretched(Grid::new().labelled("Angle", angle))
        .with_stretched(Grid::new().labelled("Scale", zoom));

    Column::new()
        .with_stretched(upper)
        .with_stretched(lower)
        .with(sliders)
}
