//! Opens the Smalltalk desktop, and puts the stock tools in its screen menu.

use mvc_controllers::{Notice, ScreenController};
use mvc_core::{Color, Control, Form, Model, Point, Screen, Ui, ViewRef, WindowOptions, tr};
use mvc_views::{Evaluator, InfiniteForm};

use super::project::open_first_screen;
use super::{
    BitEditor, FileList, Folder, FormEditor, Inspector, Project, Transcript, Workspace, scratch,
};

/// The Smalltalk desktop: overlapping windows inside one native window. Once it is open, every top
/// view opens on it, with no change to the code that builds them.
///
/// ```no_run
/// use smalltalk_mvc::prelude::*;
/// use smalltalk_mvc::controllers::ScreenController;
/// use smalltalk_mvc::tools::{Desktop, Workspace};
///
/// fn main() -> Result<(), AppError> {
///     App::new().run(|ui| {
///         Theme::classic().apply(ui);
///         Desktop::new().open(ui);
///         ScreenController::add_menu_item(ui, "greet", async |cx| {
///             Notice::show(cx, "Hello").await;
///         });
///         Workspace::new().open(ui);
///     })
/// }
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Desktop {
    options: WindowOptions,
    evaluator: Option<Evaluator>,
    has_tools: bool,
}

impl Desktop {
    /// A desktop that is not yet open.
    pub fn new() -> Self {
        let mut options = WindowOptions::default();
        options.label = "Smalltalk".into();
        options.size = Some(Point::new(1200.0, 800.0));
        options.minimum_size = Some(Point::new(400.0, 300.0));
        Self {
            options,
            evaluator: None,
            has_tools: true,
        }
    }

    /// Sets the title of its native window.
    pub fn label(mut self, label: impl Into<String>) -> Self {
        self.options.label = label.into();
        self
    }

    /// Sets its size at opening, in logical pixels.
    pub fn size(mut self, width: impl Into<f64>, height: impl Into<f64>) -> Self {
        self.options.size = Some((width, height).into());
        self
    }

    /// Sets the evaluator of the workspaces and transcripts that its screen menu opens.
    pub fn evaluator(self, evaluator: Evaluator) -> Self {
        Self {
            evaluator: Some(evaluator),
            ..self
        }
    }

    /// Leaves the stock tools out of the screen menu.
    pub fn without_tools(self) -> Self {
        Self {
            has_tools: false,
            ..self
        }
    }

    /// Opens it. It closes when the user quits, and not with its last window.
    ///
    /// # Panics
    /// If the program has a desktop open already.
    #[track_caller]
    pub fn open(self, ui: &Ui) {
        open_first_screen(ui, self.options);
        Inspector::add_to_window_menu(ui);
        if self.has_tools {
            add_tools_to_screen_menu(ui, self.evaluator);
        }
    }

    /// The `FormView` behind the windows of the project that shows, if there is a desktop.
    pub fn background(ui: &Ui) -> Option<ViewRef<'_>> {
        ui.screen().map(Screen::view)?.sub_views().next()
    }

    /// The model of the [background](Self::background). Set it to change the pattern.
    pub fn pattern(ui: &Ui) -> Option<Model<InfiniteForm>> {
        Self::background(ui)?.model()?.of_type(ui)
    }
}

impl Default for Desktop {
    fn default() -> Self {
        Self::new()
    }
}

fn add_tools_to_screen_menu(ui: &Ui, evaluator: Option<Evaluator>) {
    let workspace = Workspace::new().evaluator(evaluator.clone());

    ScreenController::add_menu_item(ui, tr("project"), async |cx| {
        Project::open(cx.ui());
    });
    ScreenController::add_menu_item(ui, tr("file list"), async |cx| {
        FileList::on(Folder::of(cx), "*").open(cx.ui());
    });
    ScreenController::add_menu_item(ui, tr("workspace"), async move |cx| {
        workspace.clone().open(cx.ui());
    });
    ScreenController::add_menu_item(ui, tr("system transcript"), async move |cx| {
        Transcript::open(cx.ui(), evaluator.clone());
    });
    ScreenController::add_menu_item(ui, tr("bit editor"), open_blank_bit_editor);
    ScreenController::add_menu_item(ui, tr("form editor"), async |cx| {
        open_blank_form_editor(cx.ui());
    });
}

async fn open_blank_bit_editor(cx: Control<'_>) {
    let form = cx.ui().model(Form::filled(32, 32, Color::WHITE));
    match BitEditor::open(cx.ui(), form) {
        Ok(top) => scratch::ask_before_closing(top, form),
        Err(refusal) => Notice::show(cx, refusal).await,
    }
}

fn open_blank_form_editor(ui: &Ui) {
    let form = ui.model(Form::filled(620, 320, Color::WHITE));
    let top = FormEditor::open(ui, form);
    scratch::ask_before_closing(top, form);
}
