use mvc_controllers::{
    BinaryChoice, ControlManager, ParagraphEditor, ScreenController, StandardDresser,
    StandardSystemController,
};
use mvc_core::{
    Control, Controller, DesktopWindow, Frame, Model, PlainView, Point, Screen, Ui, ViewId,
    ViewRef, WindowOptions, defaults,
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
    /// Made when it is first entered.
    screen: Option<ViewId>,
}

impl Project {
    /// Opens the window of a new project. Closing that window closes the project's own, if they
    /// agree.
    pub fn open(ui: &Ui) -> TopView<'_> {
        let project = ui.model(Self::default());
        let top = ui
            .top_view(project, "Project")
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
        self.screen(ui)
            .into_iter()
            .flat_map(Screen::windows)
            .map(DesktopWindow::top_view)
            .collect()
    }

    /// Shows `project`. Its windows last as long as the window that `view` is in.
    pub fn enter(project: Model<Self>, view: ViewRef<'_>) {
        let ui = view.ui();
        let screen = project.read(ui, |it| it.screen(ui)).unwrap_or_else(|| {
            let parent = view
                .desktop_window()
                .map(DesktopWindow::screen)
                .or(ui.screen());
            let screen = parent.map_or_else(
                || open_first_screen(ui, own_desktop()),
                |it| it.add_child(screen_view(ui)),
            );
            view.top_view().own(screen.view());
            project.change_quietly(ui, |it| it.screen = Some(screen.view().id()));
            screen
        });
        screen.enter();
        screen.view().activate_window();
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
                |it: &Project| it.description.clone(),
                |it, text| it.description = text.clone(),
            )
            .menu(|_| {
                ParagraphEditor::menu()
                    .line()
                    .command("enter", async |it, cx| Project::enter(it, cx.view()))
            })
            .named("ProjectView")
    }
}

struct ProjectController {
    project: Model<Project>,
}

impl Controller for ProjectController {
    async fn blue_button_activity(&self, cx: Control<'_>) {
        StandardSystemController.blue_button_activity(cx).await;
    }

    async fn close(&self, cx: Control<'_>) {
        let mut windows = self.project.read(cx, |project| project.top_views(cx.ui()));
        let question = match windows.len() {
            0 => return defaults::close(self, cx).await,
            1 => "This project has a window open.\nClose it with the project?".into(),
            count => {
                format!("This project has {count} windows open.\nClose them with the project?")
            }
        };
        if BinaryChoice::new(question)
            .answers("Close", "Keep")
            .start_up(cx)
            .await
        {
            windows.push(cx.view());
            cx.close_windows(windows).await;
        }
    }
}

fn own_desktop() -> WindowOptions {
    let mut options = WindowOptions::default();
    (options.label, options.size) = ("Project".into(), Some(Point::new(1000.0, 700.0)));
    options
}

#[track_caller]
pub(super) fn open_first_screen(ui: &Ui, options: WindowOptions) -> Screen<'_> {
    Screen::open_desktop(screen_view(ui), options, StandardDresser)
}

/// A project's control manager, over the triad of its background.
fn screen_view(ui: &Ui) -> ViewRef<'_> {
    let root = ui.view(PlainView).set_controller(ControlManager);
    root.add_sub_view(
        FormView::on_infinite(ui.model(InfiniteForm::default())),
        Frame::FULL,
    )
    .set_controller(ScreenController);
    root.as_any()
}
