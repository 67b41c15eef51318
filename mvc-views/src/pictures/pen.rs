//! Turtle graphics: a pen, and the view of what it draws.

use mvc_core::{
    AnyModel, Canvas, Color, Colors, Description, Model, Path, Point, Rect, Role, Stretch, View,
    ViewRef,
};

use crate::adaptor::model_of;
use crate::{Kit, Theme};

/// A turtle that remembers what it has drawn. As a model it shows in a [`PenView`]; or
/// [display](Self::display) it in a view of your own, or on a form.
///
/// It starts down, at the origin, facing north. Its units are those of whatever displays it.
///
/// ```
/// # use mvc_views::Pen;
/// let mut pen = Pen::new();
/// pen.place((10, 110));
/// for _ in 0..4 {
///     pen.go(100).turn(90);
/// }
/// assert_eq!(pen.location().rounded(), (10, 110).into());
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Pen {
    location: Point,
    /// Degrees clockwise from north.
    direction: f64,
    is_down: bool,
    nib: Nib,
    strokes: Vec<Stroke>,
}

/// An unbroken line that one nib drew.
#[derive(Clone, Debug, PartialEq)]
struct Stroke {
    nib: Nib,
    points: Vec<Point>,
}

/// The width and the colour that a pen draws with.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Nib {
    width: f64,
    color: Option<Color>,
}

/// Moving.
impl Pen {
    /// A pen that has drawn nothing.
    pub fn new() -> Self {
        Self {
            location: Point::ZERO,
            direction: 0.0,
            is_down: true,
            nib: Nib {
                width: 1.0,
                color: None,
            },
            strokes: Vec::new(),
        }
    }

    /// Moves straight ahead, drawing if it is down.
    pub fn go(&mut self, distance: impl Into<f64>) -> &mut Self {
        let (across, up) = self.direction.to_radians().sin_cos();
        self.go_to(self.location + Point::new(across, -up) * distance.into())
    }

    /// Moves to `point`, drawing if it is down. It faces as it did.
    pub fn go_to(&mut self, point: impl Into<Point>) -> &mut Self {
        let from = self.location;
        let to = point.into();
        if self.is_down {
            if let Some(stroke) = self.strokes.last_mut()
                && stroke.nib == self.nib
                && stroke.points.last() == Some(&from)
            {
                stroke.points.push(to);
            } else {
                self.strokes.push(Stroke {
                    nib: self.nib,
                    points: vec![from, to],
                });
            }
        }
        self.place(to)
    }

    /// Moves to `point` without drawing.
    pub fn place(&mut self, point: impl Into<Point>) -> &mut Self {
        self.location = point.into();
        self
    }

    /// Turns clockwise.
    pub fn turn(&mut self, degrees: impl Into<f64>) -> &mut Self {
        self.direction = (self.direction + degrees.into()).rem_euclid(360.0);
        self
    }

    /// Faces the top.
    pub fn north(&mut self) -> &mut Self {
        self.turn(-self.direction)
    }

    /// Returns where it is.
    pub fn location(&self) -> Point {
        self.location
    }

    /// Returns which way it faces, in degrees clockwise from north.
    pub fn direction(&self) -> f64 {
        self.direction
    }
}

/// Drawing.
impl Pen {
    /// Makes its moves draw.
    pub fn down(&mut self) -> &mut Self {
        self.is_down = true;
        self
    }

    /// Makes its moves draw nothing.
    pub fn up(&mut self) -> &mut Self {
        self.is_down = false;
        self
    }

    /// Sets the width of what it draws next, in logical pixels.
    pub fn width(&mut self, width: impl Into<f64>) -> &mut Self {
        self.nib.width = width.into();
        self
    }

    /// Sets the colour of what it draws next.
    pub fn color(&mut self, color: Color) -> &mut Self {
        self.nib.color = Some(color);
        self
    }

    /// Returns the smallest rectangle around the lines that it has drawn, leaving their width
    /// aside.
    pub fn bounds(&self) -> Option<Rect> {
        self.strokes
            .iter()
            .flat_map(|stroke| &stroke.points)
            .map(|&point| Rect::from_corners(point, point))
            .reduce(Rect::union)
    }

    /// Forgets what it has drawn.
    pub fn clear(&mut self) -> &mut Self {
        self.strokes.clear();
        self
    }

    /// Draws it all on `canvas`, in `ink` where it had no colour of its own.
    pub fn display(&self, canvas: &mut Canvas<'_>, ink: Color) {
        for Stroke { nib, points } in &self.strokes {
            let path = Path::through(points.iter().copied());
            canvas.stroke_path(&path, nib.width, nib.color.unwrap_or(ink));
        }
    }
}

impl Default for Pen {
    fn default() -> Self {
        Self::new()
    }
}

/// A pane that a [`Pen`] draws inside, in the coordinates of its [window](ViewRef::set_window).
#[derive(Debug)]
#[must_use]
pub struct PenView {
    pen: Model<Pen>,
}

impl PenView {
    /// A view of what `pen` draws.
    pub fn on(pen: Model<Pen>) -> Self {
        Self { pen }
    }
}

impl View for PenView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.pen.into())
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        view.set_border(1);
    }

    fn default_colors(&self, view: ViewRef<'_>) -> Colors {
        Kit::of(view).pane_colors()
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::Image)
    }

    fn stretch(&self) -> Stretch {
        Stretch::NEITHER
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        if let Some(pen) = model_of::<Pen>(view) {
            pen.read(view, |pen| pen.display(canvas, Theme::of(view).text));
        }
    }
}
