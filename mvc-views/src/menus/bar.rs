//! Menu bars.

use mvc_core::{
    Alignment, Canvas, Description, IntoView, Model, Point, Rect, Role, Stretch, Ui, Update, View,
    ViewRef,
};

use super::{Menu, MenuPlace, MenuSource};
use crate::Kit;
use crate::kit::Spacing;

/// On each side of a title.
const TITLE_PADDING: f64 = Spacing::MEDIUM + Spacing::HAIR;
/// Around the row of titles.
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
///         ActionMenu::of(note)
///             .item("Clear", String::clear)
///             .enabled(!note.is_empty())
///             .shortcut(Keystroke::command('k'))
///     })
/// }
/// ```
#[derive(Debug, Default)]
pub struct MenuBarView {
    menus: Vec<TitledMenu>,
    /// The index of the menu that is up.
    open: Option<usize>,
}

#[derive(Debug)]
struct TitledMenu {
    title: String,
    menu: MenuSource,
}

/// Plugs a [`MenuBarView`] into a model of type `M`.
#[must_use]
pub struct MenuBarBuilder<M> {
    model: Model<M>,
    view: MenuBarView,
}

impl<M: 'static> MenuBarBuilder<M> {
    /// Adds a `CommandMenu`.
    pub fn commands(mut self, title: impl Into<String>, menu: impl Into<MenuSource>) -> Self {
        self.view = self.view.commands(title, menu);
        self
    }

    /// Adds a menu, which is made afresh each time that it is needed.
    pub fn menu<U: Menu<M>>(
        mut self,
        title: impl Into<String>,
        menu: impl Fn(&M) -> U + 'static,
    ) -> Self {
        self.view.menus.push(TitledMenu {
            title: title.into(),
            menu: MenuSource::new(menu),
        });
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
    /// Returns a bar with no model and no menus, to which to add [`commands`](Self::commands).
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a `CommandMenu`.
    #[must_use]
    pub fn commands(mut self, title: impl Into<String>, menu: impl Into<MenuSource>) -> Self {
        self.menus.push(TitledMenu {
            title: title.into(),
            menu: menu.into(),
        });
        self
    }

    /// Starts building a bar whose menus act on `model`.
    pub fn on<M>(model: Model<M>) -> MenuBarBuilder<M> {
        MenuBarBuilder {
            model,
            view: Self::default(),
        }
    }

    /// Returns where each title is, in display coordinates.
    fn title_areas(&self, view: ViewRef<'_>) -> Vec<Rect> {
        let kit = Kit::of(view);
        let row = view.inset_display_box().inset(MARGIN);
        let mut areas = Vec::with_capacity(self.menus.len());
        let mut left = row.left;
        for title in self.titles() {
            let right = left + title_width(&kit, title);
            areas.push(Rect { left, right, ..row });
            left = right;
        }
        areas
    }
}

/// What a controller asks.
///
/// A menu is known by the index of its title. The controller finds that from the pointer or a key,
/// lights the title, opens the menu at its place, and then puts the light out. If the outcome is a
/// [`Neighbour`](crate::MenuOutcome::Neighbour), it goes on to that menu.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// async fn open(cx: Control<'_>, view: ViewRef<'_, MenuBarView>, index: usize) -> Option<()> {
///     let menu = view.read(|bar| bar.menu(index))?;
///     let place = view.read(|bar| bar.menu_place(cx.view(), index))?;
///     view.perform(|bar, view| bar.show_open(view, Some(index)));
///     menu.open(cx, place).await;
///     view.perform(|bar, view| bar.show_open(view, None));
///     Some(())
/// }
/// ```
impl MenuBarView {
    /// Returns the titles, from left to right.
    pub fn titles(&self) -> impl ExactSizeIterator<Item = &str> {
        self.menus.iter().map(|menu| menu.title.as_str())
    }

    /// Returns the index of the title at `point`, in display coordinates.
    pub fn title_at(&self, view: ViewRef<'_>, point: Point) -> Option<usize> {
        self.title_areas(view)
            .iter()
            .position(|area| area.contains(point))
    }

    /// Returns the menu at `index`, if there is one.
    pub fn menu(&self, index: usize) -> Option<MenuSource> {
        Some(self.menus.get(index)?.menu.clone())
    }

    /// Returns the menu whose title [shows as open](Self::show_open), if any.
    pub fn open_menu(&self) -> Option<MenuSource> {
        self.menu(self.open?)
    }

    /// Returns where the menu at `index` opens, if there is one.
    pub fn menu_place(&self, view: ViewRef<'_>, index: usize) -> Option<MenuPlace> {
        let bar_titles = self.title_areas(view);
        Some(MenuPlace {
            anchor: *bar_titles.get(index)?,
            highlight: None,
            bar_titles,
        })
    }

    /// Lights the title of the menu that is up, or none.
    pub fn show_open(&mut self, view: ViewRef<'_>, index: Option<usize>) {
        self.open = index;
        view.invalidate();
    }
}

fn title_width(kit: &Kit<'_>, title: &str) -> f64 {
    kit.label_width(title) + 2.0 * TITLE_PADDING
}

impl View for MenuBarView {
    fn initialize(&mut self, view: ViewRef<'_>) {
        view.track_hover(|bar: &Self, view, point| {
            let mut areas = bar.title_areas(view).into_iter();
            areas.find(|area| area.contains(point))
        });

        let mut models = Vec::new();
        for &model in self.menus.iter().flat_map(|titled| titled.menu.models()) {
            if !models.contains(&model) {
                models.push(model);
                view.depend_on(model);
            }
        }
    }

    /// Does nothing, since the titles do not change with the model.
    fn update(&mut self, _: ViewRef<'_>, _: &Update) {}

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let kit = Kit::of(view);
        let width: f64 = self.titles().map(|title| title_width(&kit, title)).sum();
        Point::new(width + 2.0 * MARGIN, kit.control_height())
    }

    fn stretch(&self) -> Stretch {
        Stretch::ACROSS
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        let areas = self.title_areas(view);
        let parts = self.titles().enumerate().map(|(index, title)| {
            Description::part(Role::MenuItem, index as u64, areas[index]).name(title)
        });
        Description::new(Role::MenuBar).parts(parts)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let theme = kit.theme();
        let canvas = &mut canvas.in_display_coordinates();
        canvas.fill(theme.background);
        canvas.border(view.inset_display_box(), (0, 0, 0, 1), theme.border);

        for (index, area) in self.title_areas(view).into_iter().enumerate() {
            let is_open = self.open == Some(index);
            if !is_open {
                kit.wash(canvas, area, kit.state_of(area));
            }
            let color = kit.item(canvas, area, is_open).text;
            kit.label(
                canvas,
                &self.menus[index].title,
                kit.within_view(area),
                Alignment::Center,
                color,
            );
        }
    }
}
