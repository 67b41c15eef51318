//! The top view of an ordinary window, and the settings of that window.

use std::ops::Deref;

use mvc_core::{
    AnyModel, Colors, Control, Dependency, Frame, Icon, IntoView, Model, Point, Ui, Update, View,
    ViewId, ViewRef, WindowOptions,
};

use crate::Theme;
use crate::sealed::Sealed;

/// The top view of an ordinary window. Make one with [`TopViews::top_view`].
#[derive(Debug)]
pub struct StandardSystemView {
    model: AnyModel,
    options: WindowOptions,
    /// The view whose preferred size the window takes when it opens.
    content: Option<ViewId>,
    /// That view once the window has taken its size, until it is given another.
    sizing_content: Option<ViewId>,
    /// The dependent that keeps the title up to date.
    title_updater: Option<Dependency>,
    /// The window's size once it is open, if anything follows that.
    followed_size: Option<Model<Option<Point>>>,
}

impl StandardSystemView {
    /// Returns the [content](TopView::content) whose size the window took as it opened, unless the
    /// program has [set a size](TopView::size).
    pub fn sizing_content(&self) -> Option<ViewId> {
        self.sizing_content
    }

    /// Tells those that follow the window's size, if that is new.
    fn announce_size(&self, view: ViewRef<'_>) {
        let Some(followed_size) = self.followed_size.filter(|_| view.is_open()) else {
            return;
        };
        // Working out its box has the view arranged again when that is next out of date.
        view.display_box();
        let size = match view.desktop_window() {
            Some(window) => Some(window.bounds().extent()),
            None => view.intended_surface_size(),
        };
        if size != followed_size.get(view) {
            followed_size.set(view, size);
        }
    }
}

impl View for StandardSystemView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.model)
    }

    /// Does nothing. It shows nothing of the model, and its panes look after themselves.
    fn update(&mut self, _: ViewRef<'_>, _: &Update) {}

    fn arrange(&mut self, view: ViewRef<'_>) {
        self.announce_size(view);
    }

    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        Point::new(640.0, 480.0)
    }

    fn default_colors(&self, view: ViewRef<'_>) -> Colors {
        let theme = Theme::of(view);
        Colors::default()
            .inside(theme.background)
            .border(theme.border)
    }

    fn as_debug(&self) -> Option<&dyn std::fmt::Debug> {
        Some(&self.options)
    }
}

/// Gives [`Ui`] its `top_view`.
pub trait TopViews: Sealed {
    /// Makes a [`StandardSystemView`] on `model`. Add its subviews, and then [open](TopView::open)
    /// it.
    fn top_view(&self, model: impl Into<AnyModel>, label: impl Into<String>) -> TopView<'_>;
}

impl Sealed for Ui {}

impl TopViews for Ui {
    fn top_view(&self, model: impl Into<AnyModel>, label: impl Into<String>) -> TopView<'_> {
        let view = self.view(StandardSystemView {
            model: model.into(),
            options: WindowOptions::default(),
            content: None,
            sizing_content: None,
            title_updater: None,
            followed_size: None,
        });
        TopView(view).label(label)
    }
}

/// A [`StandardSystemView`], with the settings of its window. It dereferences to a [`ViewRef`].
/// Sizes are in logical pixels.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn open(ui: &Ui, name: Model<String>) -> ViewId<StandardSystemView> {
///     ui.top_view(name, "Name").minimum_size(200, 40).content(FieldView::on(name)).open().id()
/// }
///
/// fn retitle(ui: &Ui, window: ViewId<StandardSystemView>) {
///     if let Some(top) = TopView::of(ui.view(window)) {
///         top.label("Renamed");
///     }
/// }
/// ```
#[derive(Clone, Copy, Debug)]
pub struct TopView<'ui>(ViewRef<'ui, StandardSystemView>);

impl<'ui> TopView<'ui> {
    /// Returns the top view of `view`, if that is a standard one.
    pub fn of<V>(view: ViewRef<'ui, V>) -> Option<Self> {
        view.top_view().of_type().map(Self)
    }

    /// Sets the title, before or after opening.
    pub fn label(self, label: impl Into<String>) -> Self {
        self.replace_title_updater(None)
            .configure(|options| options.label = label.into())
    }

    /// Keeps the title as `label` makes it from `model`, until another is set.
    pub fn label_showing<M: 'static>(
        self,
        model: Model<M>,
        label: impl Fn(&M) -> String + 'static,
    ) -> Self {
        let id = self.label(model.read(self.ui(), &label)).id();
        let title_updater = model.on_change(self.ui(), move |ui, _| {
            // The view may be gone: a release in the middle of a change removes this dependent only
            // afterwards.
            if !ui.view(id).is_released() {
                let label = model.read(ui, &label);
                TopView(ui.view(id)).configure(|options| options.label = label);
            }
        });
        self.keep_alive(model)
            .on_release(move |ui| title_updater.remove(ui));
        self.replace_title_updater(Some(title_updater))
    }

    /// Stops the title following any model that it did, and keeps `new` to be stopped in its turn.
    fn replace_title_updater(self, new: Option<Dependency>) -> Self {
        if self.is_released() {
            return self;
        }
        let old = self.change_quietly(|top| std::mem::replace(&mut top.title_updater, new));
        if let Some(old) = old {
            old.remove(self.ui());
        }
        self
    }

    /// Sets the icon, before or after opening. It shows in the title bar and the task bar, where
    /// the window system allows that.
    pub fn icon(self, icon: Icon) -> Self {
        self.configure(|options| options.icon = Some(icon))
    }

    /// Sets the size, before or after opening.
    pub fn size(self, width: impl Into<f64>, height: impl Into<f64>) -> Self {
        if !self.is_released() {
            self.change_quietly(|top| top.sizing_content = None);
        }
        self.configure(|options| options.size = Some((width, height).into()))
    }

    /// Sets the least size that the user can give the window.
    pub fn minimum_size(self, width: impl Into<f64>, height: impl Into<f64>) -> Self {
        self.configure(|options| options.minimum_size = Some((width, height).into()))
    }

    /// Sets the greatest size that the user can give the window.
    pub fn maximum_size(self, width: impl Into<f64>, height: impl Into<f64>) -> Self {
        self.configure(|options| options.maximum_size = Some((width, height).into()))
    }

    /// Puts the window somewhere on the screen or the desktop, where the window system allows that.
    pub fn position(self, x: impl Into<f64>, y: impl Into<f64>) -> Self {
        self.configure(|options| options.position = Some((x, y).into()))
    }

    /// Fills the window with `view`. Unless they are set, the window's size and its minimum size
    /// are then what that view would like.
    pub fn content(self, view: impl IntoView) -> Self {
        let content = self.add_sub_view(view, Frame::FULL).id().as_any();
        self.change_quietly(|top| top.content = Some(content));
        self
    }

    /// Has `may_close` asked before the window closes, by any way that the user can close it. See
    /// [`ViewRef::ask_before_closing`].
    pub fn ask_before_closing(
        self,
        may_close: impl AsyncFn(Control<'_>) -> bool + 'static,
    ) -> Self {
        Self(self.0.ask_before_closing(may_close))
    }

    /// Gives `call` the window's size as it opens, or now if it is open, and after each change.
    pub fn on_resize(self, call: impl Fn(TopView<'_>, Point) + 'static) -> Self {
        if self.is_released() {
            return self;
        }
        let ui = self.ui();
        let known = self.read(|top| top.followed_size);
        let followed_size = known.unwrap_or_else(|| ui.model(None));
        self.change_quietly(|top| top.followed_size = Some(followed_size));
        self.on_release(move |ui| followed_size.free(ui))
            .arrange_on_resize();
        self.read(|top| top.announce_size(self.as_any()));

        let id = self.id();
        let report = move |ui: &Ui| {
            if !ui.view(id).is_released()
                && let Some(size) = followed_size.get(ui)
            {
                call(TopView(ui.view(id)), size);
            }
        };
        report(ui);
        followed_size.on_change(ui, move |ui, _| report(ui));
        self
    }

    /// Opens the window and schedules its controller. Unlike Smalltalk's, this call returns.
    pub fn open(self) -> Self {
        if let Some(content) = self.change_quietly(|top| top.content.take()) {
            let wanted = self.ui().view(content).preferred_size();
            self.change_quietly(|top| {
                top.sizing_content = top.options.size.is_none().then_some(content);
                let size = *top.options.size.get_or_insert(wanted);
                let minimum_size = Point::new(wanted.x.min(size.x), wanted.y.min(size.y));
                top.options.minimum_size.get_or_insert(minimum_size);
            });
        }
        self.open_window(self.read(|top| top.options.clone()));
        self.read(|top| top.announce_size(self.as_any()));
        self
    }

    /// Changes the window's options, and applies them at once if it is open.
    fn configure(self, change: impl FnOnce(&mut WindowOptions)) -> Self {
        if !self.is_released() {
            self.change_quietly(|top| change(&mut top.options));
            if self.is_open() {
                self.open();
            }
        }
        self
    }
}

impl<'ui> Deref for TopView<'ui> {
    type Target = ViewRef<'ui, StandardSystemView>;
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}
