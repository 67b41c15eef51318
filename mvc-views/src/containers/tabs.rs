//! Pages of which one shows at a time.

use mvc_core::{
    AnyModel, Binding, Frame, Icon, IntoView, Point, Ui, Update, View, ViewId, ViewRef,
};

use super::{Child, child};
use crate::choices::Style;
use crate::kit::Spacing;
use crate::{ChoiceView, FormPart};

/// Between the labels and the page.
const GAP: f64 = Spacing::MEDIUM + Spacing::HAIR;

/// Pages of which one shows, under a row of labels. Ctrl with Page Up or Page Down turns them.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// let tabs = Tabs::new()
///     .page("One", DisplayTextView::new("first"))
///     .page("Two", DisplayTextView::new("second"));
/// ```
#[derive(Default)]
#[must_use]
pub struct Tabs<'a> {
    pages: Vec<(String, Child<'a>)>,
    /// One for each page.
    icons: Vec<Option<Icon>>,
    selection: Option<Binding<usize>>,
    make_reorderable: Option<BarSetup>,
}

type BarSetup = Box<dyn FnOnce(ViewRef<'_, ChoiceView>)>;

impl<'a> Tabs<'a> {
    /// Returns tabs with no pages yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a page.
    pub fn page(mut self, label: impl Into<String>, view: impl IntoView + 'a) -> Self {
        self.pages.push((label.into(), child(view)));
        self.icons.push(None);
        self
    }

    /// Shows `icon` before the label of the page that was added last.
    ///
    /// # Panics
    /// If there is no page yet.
    #[track_caller]
    pub fn icon(mut self, icon: Icon) -> Self {
        *self.icons.last_mut().expect("add a page before its icon") = Some(icon);
        self
    }

    /// Keeps which page shows in a model.
    pub fn selection(self, index: impl Into<Binding<usize>>) -> Self {
        Self {
            selection: Some(index.into()),
            ..self
        }
    }

    /// Lets the user move the tabs, by dragging or with Alt and an arrow. A page keeps its index
    /// for the [`selection`](Self::selection), wherever its tab is.
    pub fn reorderable(mut self) -> Self {
        self.make_reorderable.get_or_insert(Box::new(|bar| {
            let order = bar.ui().model(Vec::new());
            ChoiceView::make_reorderable(bar, order.into());
            bar.on_release(move |ui| order.free(ui));
        }));
        self
    }

    /// As [`reorderable`](Self::reorderable), and keeps the order in a model: the indices of the
    /// pages, from the left. Those that it lacks come last, so it can start empty.
    pub fn order(mut self, indices: impl Into<Binding<Vec<usize>>>) -> Self {
        let indices = indices.into();
        self.make_reorderable = Some(Box::new(|bar| ChoiceView::make_reorderable(bar, indices)));
        self
    }
}

impl IntoView for Tabs<'_> {
    type View = TabsView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, TabsView> {
        let has_own_model = self.selection.is_none();
        let selection = self.selection.unwrap_or_else(|| ui.model(0).into());
        let (labels, pages): (Vec<_>, Vec<_>) = self.pages.into_iter().unzip();
        let model = selection.model();

        // The bar is made first so that it is updated first: the pages follow what it has chosen.
        let choices = labels.into_iter().zip(0..);
        let tab_bar = ChoiceView::among(Style::Tabs, selection, choices).with_icons(self.icons);
        let tab_bar = ui.view(tab_bar);
        let tabs = ui.view(TabsView {
            model,
            tab_bar: tab_bar.id(),
        });
        tabs.add_sub_view(tab_bar, Frame::FULL);
        for make_page in pages {
            tabs.add_sub_view(make_page(ui), Frame::FULL);
        }
        if let Some(make_reorderable) = self.make_reorderable {
            make_reorderable(tab_bar);
        }
        tabs.perform(TabsView::arrange);

        if has_own_model {
            tabs.on_release(move |ui| model.free(ui));
        }
        tabs
    }
}

/// The view that [`Tabs`] makes. Its first subview is the row of labels, and the rest are the
/// pages.
#[derive(Debug)]
pub struct TabsView {
    model: AnyModel,
    tab_bar: ViewId<ChoiceView>,
}

/// What a controller asks.
///
/// It turns the pages by choosing in the row of labels, which is a [`ChoiceView`].
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// fn turn_to_first_page(tabs: ViewRef<'_, TabsView>) -> Result<(), Refusal> {
///     let tab_bar = tabs.ui().view(tabs.read(TabsView::tab_bar));
///     tab_bar.read(|choices| choices.choose(tab_bar.as_any(), 0))
/// }
/// ```
impl TabsView {
    /// Returns the row of labels.
    pub fn tab_bar(&self) -> ViewId<ChoiceView> {
        self.tab_bar
    }
}

impl TabsView {
    /// Hides every page but the chosen one. If a hidden page has the keyboard, the bar takes it.
    fn show_chosen_page(&self, view: ViewRef<'_>) {
        let tab_bar = view.ui().view(self.tab_bar);
        let chosen = tab_bar.read(ChoiceView::chosen);
        for (index, page) in pages(view).enumerate() {
            page.set_visible(chosen == Some(index));
            if !page.is_visible()
                && let Some(holder) = view.keyboard_holder()
                && is_on_page(holder, page)
            {
                tab_bar.take_keyboard();
            }
        }
    }
}

fn pages(tabs: ViewRef<'_>) -> impl Iterator<Item = ViewRef<'_>> {
    tabs.sub_views().skip(1)
}

fn is_on_page(view: ViewRef<'_>, page: ViewRef<'_>) -> bool {
    view.with_ancestors().any(|above| above == page)
}

impl View for TabsView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.model)
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        FormPart::PageContainer.declare(view);
    }

    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        self.show_chosen_page(view);
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let bar_size = view.ui().view(self.tab_bar).preferred_size();
        let mut size = bar_size;
        for page in pages(view) {
            let page_size = page.preferred_size();
            size.x = size.x.max(page_size.x);
            size.y = size.y.max(bar_size.y + GAP + page_size.y);
        }
        size
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        let tab_bar = view.ui().view(self.tab_bar);
        let height = tab_bar.preferred_size().y;
        tab_bar.set_frame(Frame::FULL.top_strip(height));
        for page in pages(view) {
            page.set_frame(Frame::FULL.inset((0, height + GAP, 0, 0)));
        }
        self.show_chosen_page(view);
        view.remeasure_quietly();
    }

    /// Turns to the page that `target` is on. If the model refuses, the page stays hidden.
    fn reveal(&mut self, view: ViewRef<'_>, target: ViewRef<'_>) {
        let tab_bar = view.ui().view(self.tab_bar);
        if let Some(index) = pages(view).position(|page| is_on_page(target, page))
            && tab_bar.read(ChoiceView::chosen) != Some(index)
        {
            let _ = tab_bar.read(|choices| choices.choose(tab_bar.as_any(), index));
        }
    }
}
