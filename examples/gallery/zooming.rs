//! The page with a map that pans and zooms, an animation, a picture and a chart.

use std::time::Duration;

use smalltalk_mvc::animation::Animation;
use smalltalk_mvc::commands::{CommandMenu, ToolBarView};
use smalltalk_mvc::graphics::{Picture, Stroke};
use smalltalk_mvc::layout::Sizable;
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::stock::PictureView;
use smalltalk_mvc::views::{Zoom, Zoomer};

const STATIONS: [(&str, Point); 5] = [
    ("Harbour", Point::new(50.0, 220.0)),
    ("Market", Point::new(150.0, 220.0)),
    ("Museum", Point::new(230.0, 140.0)),
    ("Gardens", Point::new(310.0, 60.0)),
    ("Summit", Point::new(410.0, 60.0)),
];
const RIVER: Color = Color::hex(0x38bdf8).with_alpha(60);
const PARK: Color = Color::hex(0x22c55e).with_alpha(45);
const TRAIN: Color = Color::hex(0xf59e0b);
const RIDE: Animation = Animation::over(Duration::from_millis(400));

/// It draws in its own coordinates, and knows nothing of the zoom.
struct Map {
    train: Model<Point>,
}

impl View for Map {
    fn model(&self) -> Option<AnyModel> {
        Some(self.train.into())
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        view.set_window(Rect::new(0, 0, 480, 290)).set_border(1);
    }

    fn default_colors(&self, view: ViewRef<'_>) -> Colors {
        let theme = Theme::of(view);
        Colors::default().border(theme.border).inside(theme.pane)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let theme = Theme::of(view);
        let mut map = canvas.magnified();
        let river = Path::new()
            .move_to((30, 50))
            .curve_to((220, 60), (200, 270), (450, 250));
        map.stroke_with(&river, &Stroke::new(22), RIVER);
        map.fill_path(&Path::rounded_rect(Rect::new(290, 20, 470, 150), 18), PARK);

        let line = Path::through(STATIONS.map(|(_, place)| place));
        map.stroke_path(&line, 6, theme.accent);
        for (name, place) in STATIONS {
            map.fill_path(&Path::circle(place, 9), theme.text);
            map.fill_path(&Path::circle(place, 6), theme.pane);
            map.text(name, place + Point::new(4.0, 12.0), theme.font, theme.text);
        }
        map.fill_path(&Path::circle(self.train.get(view), 6), TRAIN);
    }

    fn default_controller(&self, _: ViewId<Self>) -> impl Controller {
        MapController { train: self.train }
    }
}

struct MapController {
    train: Model<Point>,
}

impl Controller for MapController {
    /// Sends the train to the pointer. That is a task, so that another click can redirect it.
    async fn red_button_activity(&self, cx: Control<'_>) {
        let train = self.train;
        let target = cx.cursor_in_view();
        cx.view()
            .fork(async move |ui| RIDE.set(ui, train, target).await);
    }
}

/// Returns the picture in the best form that this program can read.
fn poster() -> Picture {
    let file: &[u8] = if cfg!(feature = "svg") {
        include_bytes!("summit.svg")
    } else {
        include_bytes!("summit.png")
    };
    Picture::from_bytes(file).expect("the gallery's own picture is sound")
}

/// Returns a chart of how far the train is from each station.
#[cfg(feature = "plotters")]
fn distances(train: Model<Point>) -> impl IntoView {
    use smalltalk_mvc::chart::plotters::prelude::{
        ChartBuilder, Color as _, Histogram, IntoSegmentedCoord,
    };
    use smalltalk_mvc::chart::{ChartView, chart_color};

    ChartView::themed(train, |train, area, theme| {
        let mut chart = ChartBuilder::on(area)
            .caption("Distance to each station", ("sans-serif", 16))
            .margin(10)
            .build_cartesian_2d((0..STATIONS.len() - 1).into_segmented(), 0.0..450.0)?;
        let distances = STATIONS.map(|(_, place)| place.distance_to(*train));
        let bars = Histogram::vertical(&chart)
            .style(chart_color(theme.accent).filled())
            .data(distances.into_iter().enumerate());
        chart.draw_series(bars)?;
        Ok(())
    })
    .with_preferred_size(200, 100)
    .set_up(|view| _ = view.set_border(1))
}

#[cfg(not(feature = "plotters"))]
fn distances(_: Model<Point>) -> impl IntoView {
    DisplayTextView::new("Charts need the feature plotters.").quiet()
}

/// Returns the page.
pub fn page(ui: &Ui) -> impl IntoView {
    let train = ui.model(STATIONS[0].1);
    let zoom = ui.model(Zoom::within(0.1..=16.0));

    let tools = ToolBarView::new()
        .commands(CommandMenu::zoom(zoom))
        .with(DisplayTextView::on(zoom))
        .space()
        .with(DisplayTextView::new("Click to send the train. Ctrl-wheel zooms.").quiet());
    let map = Zoomer::new(Map { train }).zoom(zoom).fitted();
    let poster = PictureView::new(poster()).with_accessible_name("The summit at dusk");
    let side = Column::new()
        .with(poster.with_height(152))
        .with(distances(train));
    let panes = Splitter::columns(map.with_accessible_name("Map"), side).at(0.68);
    Column::new().with(tools).with(panes)
}
