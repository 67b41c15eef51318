//! A control of one's own: a star rating that binds to a model, takes the keyboard, speaks to a
//! screen reader and suits every theme.
//!
//! `cargo run --example star_rating -- dark` chooses the theme: light, dark, high-contrast or classic.

use std::error::Error;
use std::f64::consts::PI;

use smalltalk_mvc::accessibility::{AccessAction, AccessRequest};
use smalltalk_mvc::prelude::*;

const MOST_STARS: u8 = 5;
/// At each end of the row of stars, inside the focus ring.
const MARGIN: f64 = 4.0;
/// From the centre of a star to its tips, as a share of the width that it has.
const STAR_RADIUS: f64 = 0.44;

/// A row of five stars, of which as many are filled as its binding says.
pub struct StarRating {
    stars: Binding<u8>,
}

impl StarRating {
    /// A rating from 0 to 5, of a whole model or of a part of one.
    pub fn on(stars: impl Into<Binding<u8>>) -> Self {
        let stars = stars.into();
        Self { stars }
    }

    /// Returns how many stars are filled. The model may hold more than there are.
    fn filled(&self, view: ViewRef<'_>) -> u8 {
        self.stars.get_for(view).unwrap_or(0).min(MOST_STARS)
    }
}

/// Returns the width that each star has, which goes with the size of the theme's font.
fn star_width(view: ViewRef<'_>) -> f64 {
    Kit::of(view).control_height() - 2.0 * MARGIN
}

/// Returns the area of the star with this number, from 1, in display coordinates.
fn star_area(view: ViewRef<'_>, number: u8) -> Rect {
    let row = view.inset_display_box();
    let left = row.left + MARGIN + f64::from(number - 1) * star_width(view);
    Rect::new(left, row.top, left + star_width(view), row.bottom)
}

/// Returns a five-pointed star that is as wide as fits in `area`.
fn star_shape(area: Rect) -> Path {
    let radius = area.width() * STAR_RADIUS;
    // The centre is a little low, since a star reaches further up than down. It is also in the
    // middle of a pixel, which keeps the top tip sharp.
    let center = area.center() + Point::new(0.5, radius / 10.0);
    let corners = (0..10).map(|corner| {
        let is_tip = corner % 2 == 0;
        let reach = if is_tip { radius } else { radius / 2.0 };
        let angle = f64::from(corner) * PI / 5.0;
        center + Point::new(angle.sin(), -angle.cos()) * reach
    });
    Path::through(corners).close()
}

// There is no code to fade it while it is disabled, since the framework does that for every view.
impl View for StarRating {
    fn model(&self) -> Option<AnyModel> {
        Some(self.stars.model())
    }

    fn update(&mut self, view: ViewRef<'_>, update: &Update) {
        if self.stars.is_affected_by(update) {
            view.invalidate();
        }
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let width = f64::from(MOST_STARS) * star_width(view) + 2.0 * MARGIN;
        Point::new(width, Kit::of(view).control_height())
    }

    fn stretch(&self) -> Stretch {
        Stretch::NEITHER
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        Description::new(Role::Slider).level(self.filled(view).into(), 0.0..=MOST_STARS.into())
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let theme = kit.theme();
        let canvas = &mut canvas.in_display_coordinates();
        for number in 1..=MOST_STARS {
            let (face, edge) = if number <= self.filled(view) {
                (theme.accent, theme.accent)
            } else {
                (theme.pane, theme.quiet_text)
            };
            let shape = star_shape(star_area(view, number));
            canvas.fill_path(&shape, face);
            canvas.stroke_path(&shape, 1.0, edge);
        }

        // The ring fits the stars, however wide the view has been made.
        let stars = star_area(view, 1).union(star_area(view, MOST_STARS));
        kit.focus_ring(canvas, stars.expanded((MARGIN, 0, MARGIN, 0)));
    }

    fn default_controller(&self, rating: ViewId<Self>) -> impl Controller {
        StarRatingController { rating }
    }
}

/// A click on a star, a digit or an arrow sets the rating.
struct StarRatingController {
    rating: ViewId<StarRating>,
}

impl StarRatingController {
    /// Gives the model the rating, and tells the user if the model refuses it.
    async fn rate(&self, cx: Control<'_>, stars: u8) {
        let view = cx.ui().view(self.rating);
        let outcome = view.read(|rating| rating.stars.set_for(view, stars.min(MOST_STARS)));
        Notice::show_refusal(cx, outcome).await;
    }
}

impl Controller for StarRatingController {
    fn wants_keyboard(&self) -> bool {
        true
    }

    /// Takes the star that the button is released on. A release elsewhere changes nothing.
    async fn red_button_activity(&self, cx: Control<'_>) {
        let is_finished = cx.track_drag(|_| {}).await;
        let pointer = cx.sensor().cursor_point();
        let star = (1..=MOST_STARS).find(|&number| star_area(cx.view(), number).contains(pointer));
        if is_finished && let Some(number) = star {
            self.rate(cx, number).await;
        }
    }

    async fn key_activity(&self, cx: Control<'_>, key: Keystroke) {
        let view = cx.ui().view(self.rating);
        let filled = view.read(|rating| rating.filled(cx.view()));
        match (key.key, key.modifiers, key.text.parse()) {
            (Key::Right | Key::Up, Modifiers::NONE, _) => self.rate(cx, filled + 1).await,
            (Key::Left | Key::Down, Modifiers::NONE, _) => {
                self.rate(cx, filled.saturating_sub(1)).await;
            }
            (_, _, Ok(digit @ 0..=MOST_STARS)) => self.rate(cx, digit).await,
            // Any other key goes on to the form, so that Tab, Enter and Escape work there.
            _ => defaults::key_activity(self, cx, key).await,
        }
    }

    /// Takes a number from a screen reader. Its requests to step come as arrows, by default.
    async fn access_activity(&self, cx: Control<'_>, request: AccessRequest) {
        match request.action {
            AccessAction::SetNumber(stars) => self.rate(cx, stars.round() as u8).await,
            _ => defaults::access_activity(self, cx, request).await,
        }
    }
}

#[derive(Debug, Default)]
struct Review {
    title: String,
    story: u8,
    acting: u8,
    has_music: bool,
    music: u8,
}

/// Opens the window.
pub fn open(ui: &Ui) {
    let review = ui.model(Review {
        title: "Metropolis".into(),
        story: 4,
        acting: 3,
        has_music: false,
        music: 2,
    });
    let title = FieldView::on(review.field(|review| &mut review.title));
    let story = StarRating::on(review.field(|review| &mut review.story));
    let acting = StarRating::on(review.field(|review| &mut review.acting));
    let has_music = CheckBoxView::on(review.field(|review| &mut review.has_music), "It has music");
    let music = StarRating::on(review.field(|review| &mut review.music))
        .enabled_when(review, |review| review.has_music);
    let clear = ButtonView::on(review, "Clear", |review| *review = Review::default());

    let form = Grid::new()
        .padding(16)
        .labelled("Film", title)
        .labelled("Story", story)
        .labelled("Acting", acting)
        .row(Row::new().with(DisplayTextView::new("")).with(has_music))
        .labelled("Music", music)
        .with(Row::new().space().with(clear));
    ui.top_view(review, "Review").content(form).open();
}

fn main() -> Result<(), Box<dyn Error>> {
    let theme: Theme = match std::env::args().nth(1) {
        Some(name) => name.parse()?,
        None => Theme::light(),
    };
    App::new().run(move |ui| {
        theme.apply(ui);
        open(ui);
    })?;
    Ok(())
}
