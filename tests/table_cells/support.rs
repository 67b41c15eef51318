//! The table of jobs that these tests share, and helpers to work it.

#[path = "../common/hosting.rs"]
mod hosting;

pub use std::time::Duration;

pub use hosting::in_each_hosting;
pub use smalltalk_mvc::accessibility::*;
pub use smalltalk_mvc::commands::{Command, CommandMenu};
pub use smalltalk_mvc::controllers::{EditAction, EditCommand, EditState, PasteBuffer};
pub use smalltalk_mvc::input::MouseButton::Red;
pub use smalltalk_mvc::prelude::*;
pub use smalltalk_mvc::stock::{RowSet, Sort, TableBuilder, TreeView};
pub use smalltalk_mvc::testing::Harness;

/// Longer than type-ahead waits for the next letter.
pub const PAUSE: Duration = Duration::from_secs(2);

/// The columns of the [`table`].
pub const NAME: usize = 0;
pub const HOURS: usize = 1;
pub const ROOM: usize = 2;
pub const DONE: usize = 3;
pub const OWNER: usize = 4;

const ROOMS: [(&str, u8); 4] = [("Garage", 1), ("Garden", 2), ("Kitchen", 3), ("Roof", 4)];
pub const ROOF_REFUSAL: &str = "Nobody goes on the roof.";
pub const DONE_REFUSAL: &str = "A job that took no time cannot be done.";

#[derive(Clone, Debug, PartialEq)]
pub struct Job {
    pub id: u32,
    pub name: String,
    pub hours: f64,
    pub room: u8,
    pub is_done: bool,
    pub owner: &'static str,
}

#[derive(Debug)]
pub struct Plan {
    pub jobs: Vec<Job>,
    pub selection: RowSet,
    pub order: Option<Sort>,
}

impl Plan {
    pub fn job(&self, id: u32) -> &Job {
        self.jobs.iter().find(|job| job.id == id).unwrap()
    }
}

/// Makes a plan whose jobs have their first rows for ids.
pub fn plan(app: &Harness) -> Model<Plan> {
    let jobs = [
        ("Paint door", 1.5, "Mary Ann"),
        ("Mow", 0.0, "Dora"),
        ("Sweep", 4.0, "Mary Jo"),
    ];
    let jobs = (0..).zip(jobs).map(|(id, (name, hours, owner))| Job {
        id,
        name: name.into(),
        hours,
        room: 3,
        is_done: false,
        owner,
    });
    let plan = Plan {
        jobs: jobs.collect(),
        selection: RowSet::default(),
        order: None,
    };
    model(app, plan)
}

/// Returns a table with a column of each kind. It has no keys.
pub fn unkeyed_table(plan: Model<Plan>) -> TableBuilder<Plan> {
    let move_to = |plan: &mut Plan, row: usize, room| {
        if room == 4 {
            return Err(ROOF_REFUSAL);
        }
        plan.jobs[row].room = room;
        Ok(())
    };
    let finish = |plan: &mut Plan, row: usize, is_done| {
        if plan.jobs[row].hours == 0.0 {
            return Err(DONE_REFUSAL);
        }
        plan.jobs[row].is_done = is_done;
        Ok(())
    };
    TableView::on(plan, |plan| plan.jobs.len())
        .multiple_selection(
            |plan| plan.selection.clone(),
            |plan, rows| plan.selection = rows,
        )
        .sorting(|plan| plan.order, |plan, order| plan.order = Some(order))
        .column("Name", |plan, row| plan.jobs[row].name.clone())
        .parsing(|plan, row, name| plan.jobs[row].name = name)
        .column("Hours", |plan, row| plan.jobs[row].hours)
        .width(80)
        .parsing(|plan, row, hours| plan.jobs[row].hours = hours)
        .column("Room", |plan, row| plan.jobs[row].room)
        .choosing(ROOMS, |plan, row| plan.jobs[row].room, move_to)
        .unsortable()
        .check_column("Done", |plan, row| plan.jobs[row].is_done)
        .toggling(finish)
        .column("Owner", |plan, row| plan.jobs[row].owner)
}

pub fn table(plan: Model<Plan>) -> TableBuilder<Plan> {
    unkeyed_table(plan).keys(|plan, row| plan.jobs[row].id)
}

/// Returns the table under a bar with a Jobs menu and an Edit menu. Each has an item that notes the
/// name of the first job in `seen`.
pub fn table_with_bar(plan: Model<Plan>, seen: Model<Vec<String>>) -> impl IntoView {
    let note = |label| {
        Command::new(label, async move |cx| {
            let name = plan.read(cx, |plan| plan.jobs[0].name.clone());
            seen.change(cx, |seen| seen.push(name));
        })
    };
    let bar = MenuBarView::new()
        .commands("Jobs", CommandMenu::new().with(&note("Print")))
        .commands("Edit", CommandMenu::edit().line().with(&note("Inspect")));
    Column::new().with(bar).with_stretched(table(plan))
}

/// Opens a window that `content` fills.
pub fn show(app: &mut Harness, content: impl IntoView) -> &mut Harness {
    app.ui()
        .top_view(app.ui().model(()), "test")
        .size(560, 320)
        .position(60, 60)
        .content(content)
        .open();
    app.settle()
}

/// Opens a window, and then a dialog of `content` over it.
pub fn show_dialog(app: &mut Harness, content: impl IntoView) -> &mut Harness {
    let content = app.ui().view(content).as_any().id();
    let ask = async move |cx: Control<'_>| {
        Dialog::new("Which?").start_up(cx, content).await;
    };
    show(app, ButtonView::new("Ask", ask)).click("Ask")
}

/// Makes a model that outlives the windows that show it.
pub fn model<M: std::fmt::Debug + 'static>(app: &Harness, value: M) -> Model<M> {
    let model = app.ui().model(value);
    model.keep(app);
    model
}

/// Returns what a screen reader is told about a cell.
pub fn cell(app: &Harness, row: usize, column: usize) -> Description {
    let window = app.description();
    let is_row = |part: &&Description| {
        part.role == Role::Row && part.position.is_some_and(|(index, _)| index == row)
    };
    window.with_all_parts().find(is_row).unwrap().parts[column].clone()
}

/// Returns a point in a cell that is clear of any check box or arrow.
pub fn in_cell(app: &Harness, row: usize, column: usize) -> Point {
    let area = cell(app, row, column).area.unwrap();
    Point::new(area.left + 10.0, area.center().y)
}

pub fn click_cell(app: &mut Harness, row: usize, column: usize) -> &mut Harness {
    app.advance(PAUSE);
    app.click(in_cell(app, row, column))
}

/// Returns the middle of a cell's check box or arrow.
pub fn control_in(app: &Harness, row: usize, column: usize) -> Point {
    cell(app, row, column).parts[0].area.unwrap().center()
}

/// Returns the text in the cell's editor, if one is up.
pub fn editor_text(app: &Harness) -> Option<String> {
    Some(app.described(Role::Field, "Cell")?.value)
}

pub fn job(app: &Harness, plan: Model<Plan>, id: u32) -> Job {
    plan.read(app, |plan| plan.job(id).clone())
}

pub fn selected_rows(app: &Harness, plan: Model<Plan>) -> Vec<usize> {
    plan.read(app, |plan| plan.selection.iter().collect())
}

pub fn clipboard(app: &mut Harness) -> String {
    app.with_control(async |cx| PasteBuffer::get(cx).await.to_string())
        .unwrap()
}

pub fn set_clipboard(app: &mut Harness, text: &'static str) {
    app.with_control(async move |cx| PasteBuffer::set(cx, text));
}

/// Chooses `item` from the Edit menu, with the mouse.
pub fn edit<'a>(app: &'a mut Harness, item: &str) -> &'a mut Harness {
    app.advance(PAUSE).click("Edit").click(item)
}

pub fn control(letter: char) -> Keystroke {
    Keystroke::command(letter)
}

pub fn alt(key: Key) -> Keystroke {
    Keystroke::new(key, Modifiers::ALT)
}

/// Returns the first view of type `V` in the present window.
pub fn first<V: View>(app: &Harness) -> ViewRef<'_, V> {
    let mut views = app.top_view().with_all_sub_views();
    views.find_map(ViewRef::of_type::<V>).unwrap()
}
