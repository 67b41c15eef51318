//! Charts as views.

#[path = "../../examples/chart.rs"]
#[expect(dead_code, reason = "the example's `main` needs a display")]
mod example;

use smalltalk_mvc::accessibility::Role;
use smalltalk_mvc::chart::ChartView;
use smalltalk_mvc::chart::plotters::prelude::{
    BLACK, Color as _, FontTransform, IntoFont, PathElement, Rectangle,
};
use smalltalk_mvc::chart::plotters::style;

use crate::support::*;

fn show<M: 'static>(app: &mut Harness, chart: ChartView<M>) {
    let top = app.ui().top_view(app.ui().model(()), "Chart");
    top.size(300, 200).content(chart).open();
    app.settle();
}

#[test]
fn the_example_follows_its_model_in_every_theme_and_size() {
    for theme in [Theme::light(), Theme::dark(), Theme::classic()] {
        let mut app = Harness::open(|ui| {
            theme.apply(ui);
            example::open(ui);
        });
        assert!(app.shows("159453 after 30 years") && app.shows("Years"));
        app.click("Interest").key(Key::Home);
        let chart = app.described(Role::Image, "Chart").unwrap();
        assert_eq!(chart.value, "72000 after 30 years");
        assert!(app.shows(&chart.value));

        app.set_scale_factor(1.5);
        for (width, height) in [(300, 260), (120, 160), (40, 40)] {
            assert_eq!(app.resize(width, height).stale_pixel(), None);
            assert_eq!(app.take_faults(), []);
        }
    }
}

#[test]
fn lines_are_sharp_at_scale_two_and_black_is_the_themes_text() {
    let mut app = Harness::open(|ui| Theme::dark().apply(ui));
    let chart = ChartView::on(app.ui().model(()), |(), area| {
        area.draw(&PathElement::new([(10, 5), (50, 5)], BLACK))?;
        area.draw(&Rectangle::new([(10, 20), (19, 29)], style::RED.filled()))?;
        Ok(())
    });
    show(&mut app, chart);
    let shot = app.set_scale_factor(2.0).screenshot();
    let Theme { pane, text, .. } = Theme::dark();
    let column = [9, 10, 11, 12, 39, 40, 59, 60].map(|y| shot.color_at(30, y).unwrap());
    assert_eq!(column, [pane, text, text, pane, pane, RED, RED, pane]);
}

#[test]
fn turned_text_runs_up_from_its_anchor() {
    let mut app = Harness::new();
    let chart = ChartView::on(app.ui().model(()), |(), area| {
        let upwards = ("sans-serif", 20)
            .into_font()
            .transform(FontTransform::Rotate270);
        Ok(area.draw_text("Balance", &upwards.into(), (50, 150))?)
    });
    show(&mut app, chart);
    let is_blank = |area: Rect| {
        let blank = Form::filled(
            area.width() as u32,
            area.height() as u32,
            Theme::light().pane,
        );
        app.screenshot().part(area) == blank
    };
    assert!(!is_blank(Rect::new(50, 100, 75, 125)));
    assert!(is_blank(Rect::new(75, 0, 300, 200)) && is_blank(Rect::new(0, 152, 300, 200)));
}

#[test]
fn an_error_is_shown_and_described_until_the_model_is_put_right() {
    let mut app = Harness::new();
    let text = app.ui().model("x");
    let chart = ChartView::on(text, |text, _| {
        text.parse::<u8>()?;
        Ok(())
    });
    show(&mut app, chart);
    let told = |app: &Harness| app.described(Role::Image, "Chart").unwrap().value;
    assert_eq!(
        told(&app),
        "The chart cannot be drawn: invalid digit found in string"
    );
    assert!(app.texts().concat().starts_with("The chart cannot"));

    text.set(&app, "1");
    assert_eq!(told(app.settle()), "");
    assert!(app.texts().is_empty());
}
