//! Projects: desktops within a desktop, each with its own windows.

use mvc_controllers::{
    BinaryChoice, ControlManager, ParagraphEditor, ScreenController, StandardDecorator,
    StandardSystemController,
};
use mvc_core::{
    Control, Controller, DesktopWindow, Frame, Model, PlainView, Point, Screen, Ui, ViewId,
    ViewRef, WindowOptions, defaults, tr, tr_in, tr_plural,
};
use mvc_views::{FormView, InfiniteForm, Text, TextBuilder, TextView, TopView, TopViews};

use super::pane;

/// A desktop of its own, with its own [`ControlManager`], and a description. *Enter* shows it in
/// place of the present one, and the screen menu's *exit project* comes back.
///
/// In a program of native windows, entering a project opens a desktop for it.
#[derive(Clone, Debug, Default)]
pub struct Project {
    description: Text,
    /// The root view of its desktop, which is made when the project is first entered.
    screen: Option<ViewId>,
}

impl Project {
    /// Opens the window of a new project. Closing that window closes the windows in the project,
    /// if they agree.
    pub fn open(ui: &Ui) -> TopView<'_> {
        let project = ui.model(Self::default());
        let top = ui
            .top_view(project, tr("Project"))
            .size(260, 120)
            .minimum_size(100, 50);
        top.add_sub_view(ProjectView::on(project), pane(ui, Frame::FULL));
        top.set_controller(ProjectController { project });
        top.open()
    }

    /// What the user has written about it.
    pub fn description(&self) -> &Text {
        &self.description
    }

    /// The top views of its windows, back to front.
    pub fn top_views<'ui>(&self, ui: &'ui Ui) -> Vec<ViewRef<'ui>> {
        match self.screen(ui) {
            Some(screen) => screen
                .windows()
                .into_iter()
                .map(DesktopWindow::top_view)
                .collect(),
            None => Vec::new(),
        }
    }

    /// Shows `project`. Its windows last as long as the window that `view` is in.
    pub fn enter(project: Model<Self>, view: ViewRef<'_>) {
        let ui = view.ui();
        let existing = project.read(ui, |project| project.screen(ui));
        let screen = existing.unwrap_or_else(|| Self::make_screen(project, view));
        screen.enter();
        screen.view().activate_window();
    }

    /// Gives `project` a screen, which the window of `view` owns. It is a child of the screen that
    /// `view` is on, or else of the one that shows. With no desktop, it opens one.
    fn make_screen(project: Model<Self>, view: ViewRef<'_>) -> Screen<'_> {
        let ui = view.ui();
        let parent = view
            .desktop_window()
            .map(DesktopWindow::screen)
            .or(ui.screen());
        let screen = match parent {
            Some(parent) => parent.add_child(screen_view(ui)),
            None => open_first_screen(ui, own_desktop_options()),
        };

        view.top_view().own(screen.view());
        project.change_quietly(ui, |project| project.screen = Some(screen.view().id()));
        screen
    }

    fn screen<'ui>(&self, ui: &'ui Ui) -> Option<Screen<'ui>> {
        ui.view(self.screen?).as_screen()
    }
}

/// The description of a [`Project`], with *enter* in its menu.
#[derive(Debug)]
#[non_exhaustive]
pub struct ProjectView;

impl ProjectView {
    /// A pane on `project`.
    pub fn on(project: Model<Project>) -> TextBuilder<Project> {
        TextView::on(project)
            .styled_text(
                |project: &Project| project.description.clone(),
                |project, text| project.description = text.clone(),
            )
            .menu(|_| {
                ParagraphEditor::menu()
                    .line()
                    .command(tr_in("project", "enter"), async |project, cx| {
                        Project::enter(project, cx.view());
                    })
                    .capitalized()
            })
            .named("ProjectView")
    }
}

/// The controller of a project's window. It asks before closing a project that has windows.
struct ProjectController {
    project: Model<Project>,
}

impl Controller for ProjectController {
    async fn blue_button_activity(&self, cx: Control<'_>) {
        StandardSystemController.blue_button_activity(cx).await;
    }

    async fn close(&self, cx: Control<'_>) {
        let mut windows = self.project.read(cx, |project| project.top_views(cx.ui()));
        if windows.is_empty() {
            return defaults::close(self, cx).await;
        }

        let question = tr_plural(
            "This project has a window open.\nClose it with the project?",
            "This project has {count} windows open.\nClose them with the project?",
            windows.len(),
            &[],
        );
        let choice = BinaryChoice::new(question).answers(tr("Close"), tr("Keep"));
        if choice.start_up(cx).await {
            windows.push(cx.view());
            cx.close_windows(&windows).await;
        }
    }
}

/// The native window of a project that is entered from a program with no desktop.
fn own_desktop_options() -> WindowOptions {
    let mut options = WindowOptions::default();
    options.label = tr("Project");
    options.size = Some(Point::new(1000.0, 700.0));
    options
}

/// Opens the program's desktop in a native window, and returns its outermost screen.
#[track_caller]
pub(super) fn open_first_screen(ui: &Ui, options: WindowOptions) -> Screen<'_> {
    Screen::open_desktop(screen_view(ui), options, StandardDecorator::default())
}

/// Makes the root view of a screen. Its controller is the project's [`ControlManager`], and its
/// subview is the background, which has the screen menu.
fn screen_view(ui: &Ui) -> ViewRef<'_> {
    let root = ui.view(PlainView).set_controller(ControlManager);
    let background = FormView::on_infinite(ui.model(InfiniteForm::default()));
    root.add_sub_view(background, Frame::FULL)
        .set_controller(ScreenController);
    root.as_any()
}
