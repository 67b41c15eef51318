use mvc_core::{IntoView, Model, Point, Ui, ViewRef};

/// Settings for any view that has not been added yet, as one in a [`Row`](crate::Row) has not. Each
/// does what a setter of [`ViewRef`] does.
pub trait Adorn: IntoView + Sized {
    /// Runs `setup` on the view once it is made. This is also how to get its id.
    fn set_up(self, setup: impl FnOnce(ViewRef<'_, Self::View>)) -> impl IntoView<View = Self::View> {
        Adorned(self, setup)
    }

    /// With a tooltip.
    fn with_tooltip(self, text: impl Into<String>) -> impl IntoView<View = Self::View> {
        self.set_up(|view| _ = view.set_tooltip(text))
    }

    /// With a name for screen readers.
    fn with_name(self, name: impl Into<String>) -> impl IntoView<View = Self::View> {
        self.set_up(|view| _ = view.set_accessible_name(name))
    }

    /// With this preferred size.
    fn with_size(self, width: impl Into<f64>, height: impl Into<f64>) -> impl IntoView<View = Self::View> {
        self.set_up(|view| _ = view.set_preferred_size(Point::from((width, height))))
    }

    /// Enabled just while `test` holds of `model`.
    fn enabled_when<M: 'static>(
        self,
        model: Model<M>,
        test: impl Fn(&M) -> bool + 'static,
    ) -> impl IntoView<View = Self::View> {
        self.set_up(move |view| _ = view.enable_when(model, test))
    }
}

impl<I: IntoView> Adorn for I {}

struct Adorned<I, F>(I, F);

impl<I: IntoView, F: FnOnce(ViewRef<'_, I::View>)> IntoView for Adorned<I, F> {
    type View = I::View;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, I::View> {
        let view = ui.view(self.0);
        self.1(view);
        view
    }
}
