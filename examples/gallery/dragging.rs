//! The page of drag and drop: cards that move between columns, an outline, and two targets.

use smalltalk_mvc::collections::{Collection, Listing, ListingTable, ListingTree};
use smalltalk_mvc::dragging::{AcceptDrops, DroppedFiles};
use smalltalk_mvc::kit::{Edge, Radius};
use smalltalk_mvc::models::History;
use smalltalk_mvc::prelude::*;

#[derive(Clone, Debug, PartialEq)]
struct Card(&'static str);

#[derive(Clone, Debug, PartialEq)]
struct Topic {
    title: &'static str,
    parent: Option<&'static str>,
}

/// The page's model. A drag changes two of its fields, and is one step to undo.
#[derive(Clone, Debug, PartialEq)]
struct Board {
    waiting: Collection<Card>,
    finished: Collection<Card>,
    topics: Collection<Topic>,
}

impl Board {
    fn new() -> Self {
        let waiting = [
            "Write the manual",
            "Draw an icon",
            "Test on a laptop",
            "Tag a release",
        ];
        let topics = [
            ("Models", None),
            ("Aspects", Some("Models")),
            ("Dependents", Some("Models")),
            ("Views", None),
            ("Damage", Some("Views")),
            ("Controllers", None),
        ];
        Self {
            waiting: waiting.map(Card).into(),
            finished: ["Pick a name", "Sketch the window"].map(Card).into(),
            topics: topics.map(|(title, parent)| Topic { title, parent }).into(),
        }
    }
}

/// Returns a column whose cards can be reordered, given to another view, and taken from one.
fn column(ui: &Ui, title: &str, cards: Binding<Collection<Card>>) -> impl IntoView + use<> {
    ListingTable::on(Listing::all(ui, cards))
        .column(title, |card| card.0)
        .reorderable()
        .dragging_items(Card::clone)
        .removing_items()
        .accepting_items(|card| card)
}

fn outline(ui: &Ui, topics: Binding<Collection<Topic>>) -> impl IntoView + use<> {
    ListingTree::on(
        Listing::all(ui, topics),
        |topic| topic.title,
        |topic| topic.parent,
    )
    .column("Outline", |topic| topic.title)
    .reparenting(|topic, parent| topic.parent = parent.map(|parent| parent.title))
}

/// A box that says what to drop on it.
struct Well(&'static str);

impl View for Well {
    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        Point::new(140.0, 56.0)
    }

    fn stretch(&self) -> Stretch {
        Stretch::ACROSS
    }

    fn describe(&self, _: ViewRef<'_>) -> Description {
        Description::new(Role::Label).name(self.0)
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let theme = kit.theme();
        let area = view.inset_display_box();
        let edge = Edge::new(1, theme.border);
        kit.edged_box(
            canvas,
            area,
            kit.radius(Radius::CONTROL),
            edge,
            theme.background,
        );
        kit.label(canvas, self.0, area, Alignment::Center, theme.quiet_text);
    }
}

pub fn page(ui: &Ui, status: Model<String>) -> impl IntoView + use<> {
    let board = ui.model(Board::new());
    History::of(ui, board);

    let bin = Well("Drop cards here to discard them").accepting_drops(async |_: Vec<Card>, cx| {
        BinaryChoice::ask(cx, "Discard these cards?").await
    });
    let inbox = Well("Drop files here").accepting_drops(async move |files: DroppedFiles, cx| {
        let names: Vec<_> = files
            .paths
            .iter()
            .map(|path| path.to_string_lossy())
            .collect();
        status.set(cx, format!("You dropped {}", names.join(", ")));
    });
    let columns = Row::new()
        .with(column(ui, "To do", board.field(|board| &mut board.waiting)))
        .with(column(ui, "Done", board.field(|board| &mut board.finished)))
        .with(outline(ui, board.field(|board| &mut board.topics)));

    Column::new()
        .with(DisplayTextView::new("Drag rows, or move them with Alt and the arrows.").quiet())
        .with(columns)
        .with(Row::new().with(bin).with(inbox))
}
