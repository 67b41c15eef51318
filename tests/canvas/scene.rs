//! Makes up drawings from a seed.

use crate::support::*;

/// A source of random shapes.
pub struct Scene {
    pub random: TestRng,
    /// What takes the place of one number in ten.
    wild_numbers: &'static [f64],
}

impl Scene {
    pub fn new(seed: u32, wild_numbers: &'static [f64]) -> Self {
        Self {
            random: seeded(seed),
            wild_numbers,
        }
    }

    fn choose<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.random_range(0..choices.len())]
    }

    /// Returns a number between the two. Many are whole or half, since those fall on boundaries.
    pub fn number(&mut self, least: f64, greatest: f64) -> f64 {
        let number = self.random.random_range(least..greatest);
        match self.random.random_range(0..10) {
            0 if !self.wild_numbers.is_empty() => self.choose(self.wild_numbers),
            1..4 => (number * 2.0).ceil() / 2.0,
            _ => number,
        }
    }

    pub fn point(&mut self) -> Point {
        Point::new(self.number(-20.0, 120.0), self.number(-20.0, 120.0))
    }

    pub fn rect(&mut self) -> Rect {
        Rect::from_corners(self.point(), self.point()).normalized()
    }

    fn color(&mut self) -> Color {
        Color::hex(self.random.random()).with_alpha(self.choose(&[255, 255, 200, 90]))
    }

    pub fn path(&mut self) -> Path {
        let mut path = match self.random.random_range(0..7) {
            0 => Path::rect(self.rect()),
            1 => Path::ellipse(self.rect()),
            2 => Path::rounded_rect(self.rect(), self.number(0.0, 20.0)),
            3 => Path::circle(self.point(), self.number(0.1, 5.0)),
            _ => Path::new().move_to(self.point()),
        };
        for _ in 0..self.random.random_range(0..5) {
            path = match self.random.random_range(0..7) {
                0 => path.move_to(self.point()),
                1 => path.quadratic_to(self.point(), self.point()),
                2 => path.curve_to(self.point(), self.point(), self.point()),
                3 => {
                    let [start, sweep] = [0; 2].map(|_| self.number(-400.0, 400.0));
                    path.arc(self.point(), self.number(1.0, 50.0), start, sweep)
                }
                4 => path.line_to(self.point()).close(),
                _ => path.line_to(self.point()),
            };
        }
        if self.random.random() {
            path.even_odd()
        } else {
            path
        }
    }

    pub fn stroke(&mut self) -> Stroke {
        let dash_count = self.choose(&[0, 0, 1, 2, 4]);
        let dashes: Vec<_> = (0..dash_count).map(|_| self.number(0.5, 12.0)).collect();
        Stroke::new(self.number(0.2, 12.0))
            .cap(self.choose(&[LineCap::Butt, LineCap::Round, LineCap::Square]))
            .join(self.choose(&[LineJoin::Miter, LineJoin::Round, LineJoin::Bevel]))
            .miter_limit(self.number(1.0, 10.0))
            .dashed(dashes)
            .dash_offset(self.number(-20.0, 20.0))
    }

    fn brush(&mut self) -> Brush {
        let mut gradient = match self.random.random_range(0..3) {
            0 => Gradient::linear(self.point(), self.point()),
            1 => Gradient::radial(self.point(), self.number(1.0, 80.0)),
            _ => return self.color().into(),
        };
        for _ in 0..self.random.random_range(0..6) {
            gradient = gradient.stop(self.number(0.0, 1.0), self.color());
        }
        gradient.into()
    }

    fn affine(&mut self) -> Affine {
        let affine = match self.random.random_range(0..5) {
            0 => Affine::rotation(self.choose(&[90, 180, 270])),
            1 => Affine::stretch(self.number(-2.0, 2.0), self.number(0.3, 2.0)),
            2 => Affine::skew(self.number(-40.0, 40.0), self.number(-40.0, 40.0)),
            _ => Affine::rotation(self.number(0.0, 360.0)),
        };
        affine.about((self.number(30.0, 70.0), self.number(30.0, 70.0)))
    }

    fn window(&mut self) -> WindowingTransformation {
        let factor = self.choose(&[0.2, 0.5, 1.0, 1.3, 4.0, 64.0]) * self.number(0.9, 1.1);
        let scaled = zoom(factor).scale_by((1, self.choose(&[1, 1, -1])));
        scaled.align(scaled.apply(Point::new(50.0, 50.0)), (50, 50))
    }

    /// Draws `count` things, each on a canvas that is turned, zoomed and clipped in its own way.
    pub fn draw(&mut self, canvas: &mut Canvas<'_>, count: usize) {
        for _ in 0..count {
            self.draw_nested(canvas, 3);
        }
    }

    fn draw_nested(&mut self, canvas: &mut Canvas<'_>, depth: u32) {
        if depth == 0 {
            self.draw_one(canvas);
            return;
        }
        let depth = depth - 1;
        let affine = self.affine();
        let window = self.window();
        let path = self.path();
        let area = self.rect();
        match self.random.random_range(0..10) {
            0 | 1 => self.draw_nested(&mut canvas.with_affine(affine), depth),
            2 | 3 => self.draw_nested(&mut canvas.transformed(window).magnified(), depth),
            4 => self.draw_nested(&mut canvas.transformed(window), depth),
            5 | 6 => self.draw_nested(&mut canvas.clipped_to(&path), depth),
            7 => self.draw_nested(&mut canvas.clipped(area), depth),
            8 => canvas.faded(150, |canvas| self.draw_nested(canvas, depth)),
            _ => self.draw_one(canvas),
        }
    }

    fn draw_one(&mut self, canvas: &mut Canvas<'_>) {
        const TEXT: &str = "Déjà vu, said the quick fox";

        let color = self.color();
        let area = self.rect();
        let font = Font::sans(self.choose(&[9, 14, 40]));
        let mut image = Form::filled(9, 7, self.color());
        image.set_color_at(3, 2, RED);

        match self.random.random_range(0..18) {
            0 => canvas.fill_rect(area, color),
            1 => canvas.border(area, self.number(0.5, 6.0), color),
            2 => canvas.shadow(area, self.number(1.0, 12.0), color),
            3 => canvas.fill_path(&self.path(), color),
            4 => canvas.stroke_path(&self.path(), self.number(0.5, 8.0), color),
            5 => canvas.form(&image, area),
            6 => canvas.magnified_form(&image, area),
            7 => canvas.clipped(area).tile(&image),
            8 => canvas.text(TEXT, self.point(), font, color),
            9 => canvas.text_in(TEXT, area, Alignment::Center, font.italic(), color),
            10 => {
                let run = TextRun {
                    range: 10..18,
                    style: TextStyle::PLAIN.underlined().color(BLUE).size(20),
                };
                let line = ShapedLine::styled(TEXT, font, &[run], None, Alignment::Left);
                canvas.shaped_lines(&[line], area, color);
            }
            11..14 => canvas.fill_with(&self.path(), self.brush()),
            _ => canvas.stroke_with(&self.path(), &self.stroke(), self.brush()),
        }
    }
}
