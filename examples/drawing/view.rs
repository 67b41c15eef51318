//! The view of a drawing. It keeps a snapshot of what it shows, and on each update damages only
//! what differs from that.

use smalltalk_mvc::graphics::Stroke;
use smalltalk_mvc::prelude::*;

use super::controller::DrawingController;
use super::editor::{Editor, Feedback};
use super::handles::{self, Handle, HandleKind};
use super::model::{Drawing, bounds_of};
use super::painting::{Paper, paint_drawing};
use super::snapping::GRID;

const GUIDE_COLOR: Color = Color::hex(0xf43f5e);

/// The grid's dots are thinned out until they are this many pixels apart.
const LEAST_DOT_SPACING: f64 = 16.0;

pub struct DrawingView {
    pub editor: Editor,
    scene: Scene,
}

/// All that the view shows.
#[derive(Default)]
struct Scene {
    drawing: Drawing,
    has_grid: bool,
    /// The box of each selected shape, and then the box around the whole selection.
    selection: Vec<Rect>,
    handles: Vec<Handle>,
    feedback: Feedback,
}

impl DrawingView {
    pub fn on(editor: Editor) -> Self {
        Self {
            editor,
            scene: Scene::default(),
        }
    }
}

impl View for DrawingView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.editor.figures.into())
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        view.depend_on(self.editor.drawing);
        view.depend_on(self.editor.feedback);
        view.depend_on(self.editor.snaps);
        view.keep_alive(self.editor.layers)
            .keep_alive(self.editor.tool);
        self.scene = Scene::of(view.ui(), self.editor);
    }

    fn default_controller(&self, _: ViewId<Self>) -> impl Controller {
        DrawingController(self.editor)
    }

    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        let scene = Scene::of(view.ui(), self.editor);
        scene.damage_differences(view, &self.scene);
        self.scene = scene;
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let theme = Theme::of(view);
        let paper = Paper {
            color: theme.pane,
            scale: view.display_transformation().scale().x,
        };
        canvas.fill(paper.color);
        if self.scene.has_grid {
            display_grid(canvas, paper.scale, theme.text.with_alpha(48));
        }
        paint_drawing(canvas, &self.scene.drawing, paper);

        let canvas = &mut canvas.in_display_coordinates();
        self.scene.display_marks(view, canvas);
        canvas.border(view.display_box(), (0, 0, 1, 0), theme.border);
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        let value = self
            .editor
            .figures
            .read(view, |figures| match figures.selected_item() {
                Some(figure) => format!("{} {}", figure.shape.name(), figure.label),
                None => format!(
                    "{} of {} figures selected",
                    figures.selected().count(),
                    figures.len()
                ),
            });
        Description::new(Role::Image).name("Drawing").value(value)
    }
}

impl Scene {
    fn of(ui: &Ui, editor: Editor) -> Self {
        let selection = editor.figures.read(ui, |figures| {
            let shapes = figures
                .selected()
                .filter(|figure| figure.connector().is_none());
            let mut boxes: Vec<_> = shapes.map(|figure| figure.frame).collect();
            if figures.selected_item().is_none() {
                boxes.extend(bounds_of(figures.selected()));
            }
            boxes
        });
        Self {
            drawing: editor.drawing.get(ui),
            has_grid: editor.snaps.get(ui),
            selection,
            handles: editor.figures.read(ui, handles::of_selection),
            feedback: editor.feedback.get(ui),
        }
    }

    fn damage_differences(&self, view: ViewRef<'_>, old: &Self) {
        if self.has_grid != old.has_grid || self.drawing.layers() != old.drawing.layers() {
            view.invalidate();
            return;
        }
        let damage = |area: Rect, pixels_beyond: f64| {
            view.invalidate_display_area(view.display_transform(area).expanded(pixels_beyond));
        };

        for figure in self.drawing.differences(&old.drawing) {
            for area in figure.painted_parts() {
                damage(area, 1.0);
            }
        }

        let marks = self.marked_areas();
        let old_marks = old.marked_areas();
        if marks != old_marks || self.handles != old.handles {
            for area in marks.into_iter().chain(old_marks) {
                damage(area, handles::SIZE);
            }
        }
    }

    /// Returns an area for each of the marks that are shown over the drawing.
    fn marked_areas(&self) -> Vec<Rect> {
        let mut areas = self.selection.clone();
        areas.extend(
            self.handles
                .iter()
                .map(|handle| Rect::from_corners(handle.point, handle.point)),
        );
        areas.extend(self.feedback.highlight);
        areas.extend(&self.feedback.guides);
        areas
    }

    /// Displays the marks. They keep their size at any zoom, so `canvas` is in pixels.
    fn display_marks(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let theme = Theme::of(view);
        let on_display = |area: Rect| view.display_transform(area).rounded();

        for &area in &self.selection {
            canvas.border(on_display(area).expanded(1), 1, theme.accent);
        }
        if let Some(area) = self.feedback.highlight {
            canvas.fill_rect(on_display(area), theme.accent.with_alpha(28));
            canvas.border(on_display(area), 1, theme.accent);
        }
        for &guide in &self.feedback.guides {
            canvas.fill_rect(on_display(guide).expanded((0, 0, 1, 1)), GUIDE_COLOR);
        }
        for handle in &self.handles {
            let center = view.display_transform(handle.point).rounded();
            let square = Rect::from_corners(center, center).expanded(handles::SIZE / 2.0 - 0.5);
            let outline = match handle.kind {
                HandleKind::Resize(_) => Path::rounded_rect(square, 1.5),
                HandleKind::End(_) => Path::ellipse(square.expanded(1)),
            };
            let fill = if handle.is_tied {
                theme.accent
            } else {
                theme.pane
            };
            canvas.fill_path(&outline, fill);
            canvas.stroke_with(&outline, &Stroke::new(1), theme.accent);
        }
    }
}

fn display_grid(canvas: &mut Canvas<'_>, scale: f64, color: Color) {
    let mut step = GRID;
    while step * scale < LEAST_DOT_SPACING {
        step *= 2.0;
    }
    let dot = Point::new(1.0, 1.0) / scale;
    let area = canvas.visible_area();
    let steps = |from: f64, to: f64| (from / step).floor() as i64..=(to / step).ceil() as i64;
    for row in steps(area.top, area.bottom) {
        for column in steps(area.left, area.right) {
            let origin = Point::new(column as f64, row as f64) * step;
            canvas.fill_rect(Rect::from_extent(origin, dot), color);
        }
    }
}
