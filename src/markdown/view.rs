//! The view: its source, its size, and which of its links the pointer and the keyboard are on.

use std::cell::Cell;
use std::fmt::{self, Display};
use std::rc::Rc;

use mvc_core::{
    Action, AnyModel, Canvas, Control, Controller, Cursor, Description, Model, Point, Rect,
    Stretch, Update, View, ViewId, ViewRef,
};
use mvc_views::{ScrollerView, Theme};

use super::controller::MarkdownController;
use super::document::Document;
use super::layout::Layout;
use super::reading::read;
use crate::links::open_address;

/// The most width that it asks for. Longer rows are hard to read.
const WIDEST_PREFERRED: f64 = 480.0;
/// In bytes. A longer text asks for that width without being measured.
const LONGEST_MEASURED: usize = 2000;

/// Gets the Markdown from the view's model, unless that has been freed.
type FetchSource = dyn Fn(ViewRef<'_>) -> Option<String>;

/// A label that shows Markdown. It needs the feature `markdown`.
///
/// It wraps to its width, and asks for the height that it then needs. A `Scroller` that it is in
/// scrolls only up and down. Its links [open their addresses](open_address), and Tab reaches each.
/// An image shows as its description, and HTML as it is written.
///
/// ```
/// # use smalltalk_mvc::prelude::*;
/// use smalltalk_mvc::stock::MarkdownView;
///
/// fn preview(notes: Model<String>) -> impl IntoView {
///     let hint = MarkdownView::new("Write in **Markdown**, and see it here.");
///     Scroller::around(Column::new().with(hint).with(MarkdownView::on(notes)))
/// }
/// ```
#[must_use]
pub struct MarkdownView {
    source: String,
    /// Where the source comes from, unless it never changes.
    model: Option<(AnyModel, Box<FetchSource>)>,
    pub(super) link_action: Action<String>,

    document: Document,
    pub(super) layout: Layout,
    preferred_width: f64,

    /// Indices of the layout's links.
    pub(super) hovered: Option<usize>,
    pub(super) focused: Option<usize>,
    pub(super) is_pressed: bool,
    /// It is shared with the controller, which wants the keyboard only while there are links.
    has_links: Rc<Cell<bool>>,
}

impl MarkdownView {
    /// Shows Markdown that never changes.
    pub fn new(markdown: impl Into<String>) -> Self {
        let open = async |address: String, cx: Control<'_>| open_address(cx, &address).await;
        Self {
            source: markdown.into(),
            model: None,
            link_action: Action::new(open),
            document: Document::default(),
            layout: Layout::default(),
            preferred_width: 0.0,
            hovered: None,
            focused: None,
            is_pressed: false,
            has_links: Rc::default(),
        }
    }

    /// Shows the Markdown that `model` prints as.
    pub fn on<M: Display + 'static>(model: Model<M>) -> Self {
        Self::showing(model, M::to_string)
    }

    /// Shows the Markdown that `markdown` makes of `model`.
    pub fn showing<M: 'static, T: Into<String>>(
        model: Model<M>,
        markdown: impl Fn(&M) -> T + 'static,
    ) -> Self {
        let fetch = move |view: ViewRef<'_>| {
            let model = view.model_as::<M>().ok()?;
            Some(model.read(view, |value| markdown(value).into()))
        };
        Self {
            model: Some((model.into(), Box::new(fetch))),
            ..Self::new("")
        }
    }

    /// Gives the address of each link that the user follows to `action`, as it is written, in place
    /// of opening it. Pass those that are not your own on to [`open_address`].
    pub fn on_link(self, action: impl AsyncFn(&str, Control<'_>) + 'static) -> Self {
        let follow = async move |address: String, cx: Control<'_>| action(&address, cx).await;
        Self {
            link_action: Action::new(follow),
            ..self
        }
    }

    /// Returns the Markdown that it shows.
    pub fn source(&self) -> &str {
        &self.source
    }
}

// The source and its layout.
impl MarkdownView {
    /// Returns the model's Markdown, if that differs from what is shown.
    fn changed_source(&self, view: ViewRef<'_>) -> Option<String> {
        let (_, fetch) = self.model.as_ref()?;
        fetch(view).filter(|source| *source != self.source)
    }

    /// Lays the document out in `width`, or with `None` in the width that it would like.
    fn lay_out(&mut self, view: ViewRef<'_>, width: Option<f64>) {
        let theme = Theme::of(view);
        self.preferred_width = WIDEST_PREFERRED;
        if self.source.len() <= LONGEST_MEASURED {
            let widest = Layout::of(&self.document, &theme, WIDEST_PREFERRED);
            self.preferred_width = widest.size.x.min(WIDEST_PREFERRED);
        }
        self.layout = Layout::of(
            &self.document,
            &theme,
            width.unwrap_or(self.preferred_width),
        );
        self.has_links.set(!self.layout.links.is_empty());
    }

    fn wanted_size(&self) -> Point {
        Point::new(self.preferred_width, self.layout.size.y)
    }
}

// Links.
impl MarkdownView {
    pub(super) fn link_count(&self) -> usize {
        self.layout.links.len()
    }

    /// Returns the index of the link at `point`, which is in display coordinates.
    pub(super) fn link_at(&self, view: ViewRef<'_>, point: Point) -> Option<usize> {
        let point = point - view.inset_display_box().origin();
        let mut links = self.layout.links.iter();
        links.position(|link| link.areas.iter().any(|area| area.contains(point)))
    }

    pub(super) fn address_of(&self, index: usize) -> Option<&str> {
        let placed = self.layout.links.get(index)?;
        Some(&self.document.links.get(placed.link)?.address)
    }

    /// Shows which link the pointer is over, and whether it is held down.
    pub(super) fn show_pointer(&mut self, view: ViewRef<'_>, link: Option<usize>, pressed: bool) {
        let is_pressed = pressed && link.is_some();
        if self.hovered != link || self.is_pressed != is_pressed {
            self.hovered = link;
            self.is_pressed = is_pressed;
            view.set_cursor(link.map(|_| Cursor::Hand)).invalidate();
        }
    }

    pub(super) fn focus(&mut self, view: ViewRef<'_>, link: Option<usize>) {
        self.focused = link;
        if view.has_keyboard() {
            view.invalidate();
        }
    }
}

/// Has the nearest scroller around `view` give its content its own width, so that the text wraps.
fn keep_scroller_to_width(view: ViewRef<'_>) {
    let scroller = view
        .with_ancestors()
        .find_map(ViewRef::of_type::<ScrollerView>);
    if let Some(scroller) = scroller {
        scroller.change_quietly(|scroller_view| scroller_view.keep_to_width(scroller.as_any()));
    }
}

impl View for MarkdownView {
    fn model(&self) -> Option<AnyModel> {
        self.model.as_ref().map(|(model, _)| *model)
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        if let Some(source) = self.changed_source(view) {
            self.source = source;
        }
        self.document = read(&self.source);
        self.lay_out(view, None);
        view.arrange_on_resize();
    }

    fn default_controller(&self, view: ViewId<Self>) -> impl Controller {
        MarkdownController {
            view,
            has_links: Rc::clone(&self.has_links),
        }
    }

    /// Reads the new text. Its links may be others, so none is left under the pointer or the keys.
    fn update(&mut self, view: ViewRef<'_>, _: &Update) {
        if let Some(source) = self.changed_source(view) {
            self.source = source;
            self.document = read(&self.source);
            self.layout.links.clear();
            self.focused = None;
            self.show_pointer(view, None, false);
            view.arrange_on_resize();
        }
    }

    /// Wraps the text to the view's width, and asks for a new size if that needs one.
    fn arrange(&mut self, view: ViewRef<'_>) {
        keep_scroller_to_width(view);
        let size_before = self.wanted_size();
        let width = view.inset_display_box().width();
        self.lay_out(view, (width > 0.0).then_some(width));
        if self.wanted_size() != size_before {
            view.remeasure();
        }
        view.invalidate();
    }

    fn is_stale(&self, view: ViewRef<'_>) -> bool {
        self.changed_source(view).is_some()
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let area = Rect::from_extent(Point::ZERO, self.wanted_size());
        area.expanded(view.border()).extent()
    }

    fn stretch(&self) -> Stretch {
        Stretch::ACROSS
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        self.describe_markdown(view)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        self.display_markdown(view, &mut canvas.in_display_coordinates());
    }

    fn as_debug(&self) -> Option<&dyn fmt::Debug> {
        Some(self)
    }
}

impl fmt::Debug for MarkdownView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MarkdownView")
            .field("source", &self.source)
            .finish()
    }
}
