//! The view of a picture from a file.

use std::fmt;

use mvc_core::{
    AnyModel, Canvas, Description, Model, Picture, Point, Rect, Role, Ui, Update, View, ViewRef,
};

/// It prefers the picture's own size, reduced to fit in this.
const MOST_PREFERRED_SIZE: Point = Point::new(320.0, 240.0);

type FetchPicture = dyn Fn(&Ui) -> Option<Picture>;

/// Shows a [`Picture`] in its middle, as large as fits and in proportion. Give it an accessible
/// name that says what the picture shows.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn portrait(photo: Model<Option<Picture>>) -> impl IntoView {
///     PictureView::on(photo).with_accessible_name("Your portrait")
/// }
/// ```
#[must_use]
pub struct PictureView {
    model: Option<AnyModel>,
    fetch: Box<FetchPicture>,
    picture: Option<Picture>,
    is_actual_size: bool,
}

impl PictureView {
    /// A view of a picture that never changes.
    pub fn new(picture: Picture) -> Self {
        Self {
            model: None,
            fetch: Box::new(move |_| Some(picture.clone())),
            picture: None,
            is_actual_size: false,
        }
    }

    /// A view of a model that is a `Picture`, or an `Option` of one.
    pub fn on<P: Clone + Into<Option<Picture>> + 'static>(picture: Model<P>) -> Self {
        Self::showing(picture, P::clone)
    }

    /// A view of what `picture` returns for `model`: a `Picture`, or an `Option` of one.
    pub fn showing<M: 'static, P: Into<Option<Picture>>>(
        model: Model<M>,
        picture: impl Fn(&M) -> P + 'static,
    ) -> Self {
        Self {
            model: Some(model.into()),
            fetch: Box::new(move |ui| model.try_read(ui, &picture).ok()?.into()),
            picture: None,
            is_actual_size: false,
        }
    }

    /// Has it show the picture at its own size, from the origin of the view's coordinates. That is
    /// how a `Scroller` or a `Zoomer` needs it.
    pub fn actual_size(self) -> Self {
        Self {
            is_actual_size: true,
            ..self
        }
    }
}

impl View for PictureView {
    fn model(&self) -> Option<AnyModel> {
        self.model
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        self.picture = (self.fetch)(view.ui());
    }

    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        let picture = (self.fetch)(view.ui());
        if picture != self.picture {
            self.picture = picture;
            view.remeasure();
        }
    }

    fn is_stale(&self, view: ViewRef<'_>) -> bool {
        let is_alive = self.model.is_some_and(|model| model.is_alive(view));
        is_alive && (self.fetch)(view.ui()) != self.picture
    }

    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        let Some(size) = self.picture.as_ref().map(Picture::size) else {
            return MOST_PREFERRED_SIZE;
        };
        if self.is_actual_size {
            return size;
        }
        let scale = (MOST_PREFERRED_SIZE.x / size.x).min(MOST_PREFERRED_SIZE.y / size.y);
        (size * scale.min(1.0)).rounded()
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::Image)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let Some(picture) = &self.picture else {
            return;
        };
        if self.is_actual_size {
            canvas.picture(picture, Rect::from_extent(Point::ZERO, picture.size()));
        } else {
            let area = picture.fitted_in(view.inset_display_box());
            canvas.in_display_coordinates().picture(picture, area);
        }
    }

    fn as_debug(&self) -> Option<&dyn fmt::Debug> {
        Some(self)
    }
}

impl fmt::Debug for PictureView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PictureView")
            .field("picture", &self.picture)
            .finish_non_exhaustive()
    }
}
