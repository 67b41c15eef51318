use mvc_core::{AnyModel, Frame, IntoView, Point, Ui, Update, View, ViewId, ViewRef};

use super::{Child, child};
use crate::choices::Style;
use crate::{Binding, ChoiceView};

/// Between the labels and the page.
const GAP: f64 = 10.0;

/// Pages of which one shows, under a row of labels. Ctrl with Page Up or Page Down turns them.
///
/// ```
/// # use mvc_core::*;
/// # use mvc_views::*;
/// let tabs = Tabs::new().page("One", DisplayTextView::new("first")).page("Two", DisplayTextView::new("second"));
/// ```
#[derive(Default)]
#[must_use]
pub struct Tabs<'a> {
    pages: Vec<(String, Child<'a>)>,
    selection: Option<Binding<usize>>,
}

impl<'a> Tabs<'a> {
    /// No pages yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a page.
    pub fn page(mut self, label: impl Into<String>, view: impl IntoView + 'a) -> Self {
        self.pages.push((label.into(), child(view)));
        self
    }

    /// Keeps which page shows in a model.
    pub fn selection(self, index: impl Into<Binding<usize>>) -> Self {
        Self {
            selection: Some(index.into()),
            ..self
        }
    }
}

impl IntoView for Tabs<'_> {
    type View = TabsView;

    fn into_view(self, ui: &Ui) -> ViewRef<'_, TabsView> {
        let has_own_model = self.selection.is_none();
        let selection = self.selection.unwrap_or_else(|| ui.model(0).into());
        let (labels, pages): (Vec<_>, Vec<_>) = self.pages.into_iter().unzip();
        let model = selection.model();
        // Made first, so that it hears of a change first.
        let strip = ui.view(ChoiceView::among(
            Style::Tabs,
            selection,
            labels.into_iter().zip(0..),
        ));
        let tabs = ui.view(TabsView {
            model,
            strip: strip.id(),
        });
        tabs.add_sub_view(strip, Frame::FULL);
        pages
            .into_iter()
            .for_each(|page| _ = tabs.add_sub_view(page(ui), Frame::FULL));
        tabs.perform(|it, view| it.arrange(view));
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
    strip: ViewId<ChoiceView>,
}

impl TabsView {
    /// The row of labels.
    #[doc(hidden)]
    pub fn strip(&self) -> ViewId<ChoiceView> {
        self.strip
    }

    fn show_chosen_page(&self, view: ViewRef<'_>) {
        let strip = view.ui().view(self.strip);
        let chosen = strip.read(ChoiceView::chosen);
        for (index, page) in view.sub_views().skip(1).enumerate() {
            let has_keyboard = || {
                view.keyboard_holder()
                    .is_some_and(|it| it.with_ancestors().any(|above| above == page))
            };
            if !page.set_visible(chosen == Some(index)).is_visible() && has_keyboard() {
                strip.take_keyboard();
            }
        }
    }
}

impl View for TabsView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.model)
    }

    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        self.show_chosen_page(view);
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let strip = view.ui().view(self.strip).preferred_size();
        let pages = view.sub_views().skip(1).map(ViewRef::preferred_size);
        pages.fold(strip, |all, page| {
            Point::new(all.x.max(page.x), all.y.max(strip.y + GAP + page.y))
        })
    }

    fn arrange(&mut self, view: ViewRef<'_>) {
        let strip = view.ui().view(self.strip);
        let height = strip.preferred_size().y;
        strip.set_frame(Frame::FULL.top_strip(height));
        view.sub_views()
            .skip(1)
            .for_each(|page| _ = page.set_frame(Frame::FULL.inset((0, height + GAP, 0, 0))));
        self.show_chosen_page(view);
        view.remeasure_quietly();
    }

    fn reveal(&mut self, view: ViewRef<'_>, target: ViewRef<'_>) {
        let strip = view.ui().view(self.strip);
        if let Some(page) = view
            .sub_views()
            .skip(1)
            .position(|page| target.with_ancestors().any(|above| above == page))
        {
            // If the model refuses, the page stays hidden.
            _ = strip.read(|it| it.choose(strip.as_any(), page));
        }
    }
}
