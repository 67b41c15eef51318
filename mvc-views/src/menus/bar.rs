use mvc_core::{
    Alignment, Canvas, Description, IntoView, Model, Path, Point, Rect, Role, Stretch, Ui, Update,
    View, ViewRef,
};

use super::{Menu, MenuAction};
use crate::Theme;
use crate::drawing::{label, label_width};

const TITLE_PADDING: f64 = 10.0;
const MARGIN: f64 = 3.0;

/// A row of menus across a window. Their shortcuts work anywhere in it. F10 opens the first menu,
/// and Alt with a title's first letter opens that one.
///
/// ```
/// # use mvc_controllers::*;
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn bar(note: Model<String>) -> impl IntoView {
///     MenuBarView::on(note).menu("Edit", |note| {
///         ActionMenu::of(note).item("Clear", String::clear).enabled(!note.is_empty()).shortcut(Keystroke::command('k'))
///     })
/// }
/// ```
#[derive(Debug, Default)]
pub struct MenuBarView {
    menus: Vec<(String, MenuAction)>,
    open: Option<usize>,
}

/// Plugs a [`MenuBarView`] into a model of type `M`.
#[must_use]
pub struct MenuBarBuilder<M> {
    model: Model<M>,
    view: MenuBarView,
}

impl<M: 'static> MenuBarBuilder<M> {
    /// Adds a menu, which is made afresh each time that it is needed.
    pub fn menu<U: Menu<M>>(
        mut self,
        title: impl Into<String>,
        menu: impl Fn(&M) -> U + 'static,
    ) -> Self {
        self.view.menus.push((title.into(), MenuAction::new(menu)));
        self
    }
}

impl<M: 'static> IntoView for MenuBarBuilder<M> {
    type View = MenuBarView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, MenuBarView> {
        ui.view(self.view).set_model(self.model)
    }
}

impl MenuBarView {
    /// Starts building a bar whose menus act on `model`.
    pub fn on<M>(model: Model<M>) -> MenuBarBuilder<M> {
        MenuBarBuilder {
            model,
            view: Self::default(),
        }
    }

    /// Each title and its menu.
    #[doc(hidden)]
    pub fn menus(&self) -> &[(String, MenuAction)] {
        &self.menus
    }

    /// Where each title is, in display coordinates.
    #[doc(hidden)]
    pub fn title_areas(&self, view: ViewRef<'_>) -> Vec<Rect> {
        let (font, row) = (Theme::of(view).font, view.inset_display_box().inset(MARGIN));
        let area = |next: &mut f64, (title, _): &(String, _)| {
            let left = *next;
            *next += label_width(title, font) + 2.0 * TITLE_PADDING;
            Some(Rect {
                left,
                right: *next,
                ..row
            })
        };
        self.menus.iter().scan(row.left, area).collect()
    }

    /// Lights the title whose menu is up.
    #[doc(hidden)]
    pub fn show_open(&mut self, view: ViewRef<'_>, title: Option<usize>) {
        self.open = title;
        view.invalidate();
    }
}

impl View for MenuBarView {
    /// Its titles do not change.
    fn update(&mut self, _: ViewRef<'_>, _: &Update) {}

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let font = Theme::of(view).font;
        let width: f64 = self
            .menus
            .iter()
            .map(|(title, _)| label_width(title, font) + 2.0 * TITLE_PADDING)
            .sum();
        Point::new(width + 2.0 * MARGIN, Theme::of(view).control_height())
    }

    fn stretch(&self) -> Stretch {
        Stretch::ACROSS
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        let titles = self.menus.iter().zip(self.title_areas(view)).zip(0..);
        Description::new(Role::MenuBar).parts(titles.map(|((menu, area), item)| {
            Description::part(Role::MenuItem, item, area).name(&menu.0)
        }))
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let (theme, mut canvas) = (Theme::of(view), canvas.in_display_coordinates());
        canvas.fill(theme.raised);
        canvas.border(view.inset_display_box(), (0, 0, 0, 1), theme.border);
        for (index, area) in self.title_areas(view).into_iter().enumerate() {
            let is_open = self.open == Some(index);
            if is_open {
                canvas.fill_path(&Path::rounded_rect(area, theme.radius(4.0)), theme.accent);
            }
            label(
                &mut canvas,
                &self.menus[index].0,
                area,
                Alignment::Center,
                theme.font,
                if is_open { theme.on_accent } else { theme.text },
            );
        }
    }
}
