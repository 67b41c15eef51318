//! The workspace: a window on one text, with its model and its view.

use mvc_core::{Frame, Model, Ui, tr};
use mvc_views::{Evaluator, Text, TextBuilder, TextView, TopView, TopViews};

use super::{pane, scratch};

/// A model that holds one text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct StringHolder {
    contents: Text,
}

impl StringHolder {
    /// A holder of a string or a [`Text`].
    pub fn new(contents: impl Into<Text>) -> Self {
        Self {
            contents: contents.into(),
        }
    }

    /// What was last accepted.
    pub fn contents(&self) -> &Text {
        &self.contents
    }

    /// Replaces the text.
    pub fn set_contents(&mut self, contents: impl Into<Text>) {
        self.contents = contents.into();
    }
}

/// The editor of a [`StringHolder`], with fonts, sizes, emphasis and alignment.
#[derive(Debug)]
#[non_exhaustive]
pub struct StringHolderView;

impl StringHolderView {
    /// A pane on `holder`. It can still be given an [evaluator](TextBuilder::evaluator) or a menu.
    pub fn on(holder: Model<StringHolder>) -> TextBuilder<StringHolder> {
        TextView::on(holder)
            .styled_text(
                |holder: &StringHolder| holder.contents.clone(),
                |holder, text| holder.set_contents(text.clone()),
            )
            .named("StringHolderView")
    }
}

/// A window to write in, and with an [`Evaluator`] to run what is written. Its model is a
/// [`StringHolder`].
///
/// ```
/// # use smalltalk_mvc::{Ui, stock::Evaluator, tools::Workspace};
/// fn open(ui: &Ui) {
///     let shout = Evaluator::new(|_, source| Ok::<_, String>(source.to_uppercase()));
///     Workspace::new().contents("print me").evaluator(shout).open(ui).label("Scratch");
/// }
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Workspace {
    contents: Text,
    evaluator: Option<Evaluator>,
}

impl Workspace {
    /// An empty workspace that is not yet open.
    pub fn new() -> Self {
        Self::default()
    }

    /// The text to start with.
    pub fn contents(self, contents: impl Into<Text>) -> Self {
        Self {
            contents: contents.into(),
            ..self
        }
    }

    /// Gives it *do it* and *print it*.
    pub fn evaluator(self, evaluator: impl Into<Option<Evaluator>>) -> Self {
        Self {
            evaluator: evaluator.into(),
            ..self
        }
    }

    /// Opens the window.
    pub fn open(self, ui: &Ui) -> TopView<'_> {
        let holder = ui.model(StringHolder::new(self.contents));
        let top = ui
            .top_view(holder, tr("Workspace"))
            .size(420, 280)
            .minimum_size(120, 60);
        top.add_sub_view(
            StringHolderView::on(holder).evaluator(self.evaluator),
            pane(ui, Frame::FULL),
        );
        scratch::ask_before_closing(top, holder);
        top.open()
    }
}
