//! Putting a view in a zoomer.

use std::fmt;

use mvc_core::{IntoView, Model, Rect, Ui, ViewId, ViewRef};

use super::view::ExtentSource;
use super::{Zoom, ZoomerView};

/// Lets the user pan and zoom a view of your own.
///
/// It sets that view's window. So the view goes on drawing, marking damage and reading
/// `cx.cursor_in_view()` in its own coordinates, and should not set a window itself after its
/// `initialize`.
///
/// ```
/// # use mvc_controllers::*;
/// # use mvc_core::*;
/// fn zoomable(map: impl View, shore: Model<Path>, zoom: Model<Zoom>) -> impl IntoView {
///     Zoomer::new(map).zoom(zoom).extent(shore, Path::bounds).fitted()
/// }
/// ```
#[must_use]
pub struct Zoomer<'a> {
    make_content: Box<dyn FnOnce(&Ui) -> ViewId + 'a>,
    zoom: Option<Model<Zoom>>,
    extent: Option<ExtentSource>,
    is_fitted: bool,
    is_endless: bool,
}

impl<'a> Zoomer<'a> {
    /// A zoomer around `content`. It starts at the top left of the window that `content` has.
    pub fn new(content: impl IntoView + 'a) -> Self {
        Self {
            make_content: Box::new(|ui| ui.view(content).id().as_any()),
            zoom: None,
            extent: None,
            is_fitted: false,
            is_endless: false,
        }
    }

    /// Gives it the model of its scale, for commands and other views to share. Otherwise it makes
    /// its own.
    pub fn zoom(self, zoom: Model<Zoom>) -> Self {
        Self {
            zoom: Some(zoom),
            ..self
        }
    }

    /// Says what the content covers, for fitting and for the scroll bars. Otherwise that is the
    /// window that the content starts with, or else its preferred size.
    ///
    /// `extent` returns a `Rect`, or an `Option` of one. It is called once after each input that
    /// changes `model`, and a new extent repaints only the bars.
    pub fn extent<M: 'static, R: Into<Option<Rect>>>(
        self,
        model: Model<M>,
        extent: impl Fn(&M) -> R + 'static,
    ) -> Self {
        let source = ExtentSource {
            model: model.into(),
            read: Box::new(move |ui| model.try_read(ui, &extent).ok()?.into()),
        };
        Self {
            extent: Some(source),
            ..self
        }
    }

    /// Has it start with the whole extent in sight.
    pub fn fitted(self) -> Self {
        Self {
            is_fitted: true,
            ..self
        }
    }

    /// Lets the wheel and the keys pan beyond the extent, as a drag always can. An editor needs
    /// that, to reach empty room.
    pub fn endless(self) -> Self {
        Self {
            is_endless: true,
            ..self
        }
    }
}

impl IntoView for Zoomer<'_> {
    type View = ZoomerView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, ZoomerView> {
        let zoom = self.zoom.unwrap_or_else(|| ui.model(Zoom::default()));
        if self.is_fitted {
            zoom.change(ui, Zoom::fit);
        }
        let content = ui.view((self.make_content)(ui));
        ui.view(ZoomerView::new(content, zoom, self.extent, self.is_endless))
    }
}

impl fmt::Debug for Zoomer<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Zoomer")
            .field("zoom", &self.zoom)
            .finish_non_exhaustive()
    }
}
