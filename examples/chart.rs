//! A chart, drawn with plotters, that follows its model: what a monthly saving grows to.
//!
//! Run it with `cargo run --example chart --features plotters`.

use smalltalk_mvc::chart::plotters::prelude::{
    AreaSeries, ChartBuilder, Color as _, FontStyle, IntoFont, LineSeries, TRANSPARENT,
};
use smalltalk_mvc::chart::{ChartArea, ChartResult, ChartView, chart_color};
use smalltalk_mvc::prelude::*;

const YEARS: u32 = 30;

#[derive(Debug)]
struct Plan {
    each_month: f64,
    interest_percent: f64,
}

impl Plan {
    fn paid_in(&self, years: u32) -> f64 {
        self.each_month * 12.0 * f64::from(years)
    }

    fn balance(&self, years: u32) -> f64 {
        let growth = 1.0 + self.interest_percent / 100.0;
        (0..years).fold(0.0, |balance, _| balance * growth + self.paid_in(1))
    }

    fn summary(&self) -> String {
        format!("{:.0} after {YEARS} years", self.balance(YEARS))
    }
}

fn draw_plan(plan: &Plan, area: &ChartArea<'_>, theme: &Theme) -> ChartResult {
    let accent = chart_color(theme.accent);
    let quiet = chart_color(theme.quiet_text);
    let border = chart_color(theme.border);

    let mut chart = ChartBuilder::on(area)
        .caption(plan.summary(), ("sans-serif", 20, FontStyle::Bold))
        .margin(16)
        .x_label_area_size(44)
        .y_label_area_size(84)
        .build_cartesian_2d(0..YEARS, 0.0..plan.balance(YEARS) * 1.05)?;
    chart
        .configure_mesh()
        .x_desc("Years")
        .y_desc("Balance")
        .y_labels(6)
        .y_label_formatter(&|balance| format!("{balance:.0}"))
        .label_style(("sans-serif", 15).into_font().color(&quiet))
        .axis_style(border)
        .bold_line_style(border.mix(0.5))
        .light_line_style(TRANSPARENT)
        .draw()?;

    let balances = (0..=YEARS).map(|year| (year, plan.balance(year)));
    let balances = AreaSeries::new(balances, 0.0, accent.mix(0.15));
    chart.draw_series(balances.border_style(accent.stroke_width(2)))?;

    let paid_in = [0, YEARS].map(|year| (year, plan.paid_in(year)));
    chart.draw_series(LineSeries::new(paid_in, quiet))?;
    Ok(())
}

/// Opens the window.
pub fn open(ui: &Ui) {
    let plan = ui.model(Plan {
        each_month: 200.0,
        interest_percent: 5.0,
    });
    let each_month = SliderView::on(plan.field(|plan| &mut plan.each_month), 50.0..=1000.0);
    let interest = SliderView::on(plan.field(|plan| &mut plan.interest_percent), 0.0..=10.0);
    let settings = Grid::new()
        .labelled("Saved each month", each_month)
        .labelled("Interest", interest);
    let chart = ChartView::themed(plan, draw_plan).summary(Plan::summary);

    ui.top_view(plan, "Savings")
        .size(640, 480)
        .content(Column::new().padding(16).with(chart).with(settings))
        .open();
}

fn main() -> Result<(), AppError> {
    App::new().run(open)
}
