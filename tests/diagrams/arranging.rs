//! Groups, order, layers, properties and the clipboard.

use smalltalk_mvc::controllers::PasteBuffer;
use smalltalk_mvc::prelude::*;

use crate::support::{Run, connected_pair};

fn ids(run: &Run) -> Vec<u64> {
    run.figures().iter().map(|figure| figure.id).collect()
}

#[test]
fn a_group_is_selected_moved_and_resized_as_one_and_groups_nest() {
    let mut run = Run::blank();
    run.draw('r', (100, 100), (200, 200))
        .draw('r', (200, 200), (300, 300));
    run.command('a')
        .command('g')
        .draw('e', (400, 400), (500, 500));
    run.sweep((150, 150), (100, 100))
        .sweep((250, 250), (150, 150));
    assert_eq!(
        run.frames()[..2],
        [Rect::new(50, 50, 100, 100), Rect::new(100, 100, 150, 150)]
    );

    run.command('a').command('g').key(Key::Escape);
    assert_eq!(run.click_at((450, 450)).selected(), [1, 2, 3]);
    run.key(Keystroke::command('g').shifted()).key(Key::Escape);
    assert_eq!(run.click_at((75, 75)).selected(), [1, 2]);
    assert_eq!(run.stale_pixel(), None);
}

#[test]
fn figures_go_to_the_front_and_the_back_in_their_own_order() {
    let mut run = connected_pair();
    run.sweep((50, 50), (450, 200));
    assert_eq!(ids(run.command(']')), [2, 1, 3]);
    assert_eq!(ids(run.command('[')), [1, 3, 2]);
}

#[test]
fn copies_are_connected_to_each_other_and_not_to_the_originals() {
    let mut run = connected_pair();
    run.command('a')
        .command('g')
        .command('c')
        .command('v')
        .command('v');
    assert_eq!(run.selected(), [7, 8, 9]);
    assert_eq!(run.frames()[6], Rect::new(140, 140, 240, 200));
    let ties: Vec<_> = run
        .connectors()
        .iter()
        .map(|line| line.start.figure)
        .collect();
    assert_eq!(ties, [Some(1), Some(4), Some(7)]);
    assert_eq!(run.click_at((110, 110)).selected(), [1, 2, 3]);
}

#[test]
fn other_text_is_pasted_as_a_figure() {
    let mut run = Run::blank();
    run.with_control(async |cx| PasteBuffer::set(cx, "{ not a drawing }\n"));
    assert_eq!(run.command('v').figures()[0].label, "{ not a drawing }");
}

#[test]
fn a_property_is_set_for_the_whole_selection_as_one_step() {
    let mut run = connected_pair();
    let before = run.drawing();
    run.command('a')
        .click("Text size")
        .key(Keystroke::command('a'))
        .type_text("30");
    assert!(
        run.figures()
            .iter()
            .all(|figure| figure.style.text_size == 30.0)
    );
    assert_eq!(run.stale_pixel(), None);
    assert_eq!(run.command('z').drawing(), before);
}

#[test]
fn delete_in_a_field_deletes_no_figure() {
    let mut run = connected_pair();
    run.click_at((150, 115))
        .click("Text size")
        .key(Key::End)
        .key(Key::Delete);
    assert_eq!(run.figures().len(), 3);
}

#[test]
fn dragging_a_layer_changes_what_is_in_front() {
    let mut run = Run::blank();
    run.draw('r', (100, 100), (200, 200)).click("New Layer");
    run.draw('r', (150, 150), (250, 250)).key(Key::Escape);
    assert_eq!(run.click_at((175, 175)).selected(), [2]);

    let below = run.find("Layer 1").unwrap().center() + Point::new(0.0, 10.0);
    run.drag("Layer 2", below);
    assert_eq!(ids(&run), [2, 1]);
    assert_eq!(
        run.click_at((500, 400)).click_at((175, 175)).selected(),
        [1]
    );
    assert_eq!(run.stale_pixel(), None);
    assert_eq!(ids(run.command('z')), [1, 2]);
}

#[test]
fn a_locked_layer_loses_its_selection_and_takes_no_figure() {
    let mut run = connected_pair();
    let layers = run.command('a').editor().layers;
    layers.change(run.ui(), |layers| {
        _ = layers.select_where(|_| true);
        layers.change_selected(|layer| layer.is_locked = true);
    });
    run.settle();
    assert_eq!(run.selected(), [0; 0]);
    assert_eq!(run.click_at((150, 115)).command('a').selected(), [0; 0]);
    assert_eq!(run.draw('r', (300, 300), (400, 400)).figures().len(), 3);
    assert!(run.says("The layer “Layer 1” is locked"));
}

#[test]
fn a_deleted_layer_takes_its_figures_and_undo_brings_them_back() {
    let mut run = Run::sample(|_| ());
    let before = run.drawing();
    run.click("Triad").click("Delete Layer");
    assert_eq!(run.drawing().figures().len(), 3);
    assert_eq!(run.command('z').drawing(), before);
}

#[test]
fn a_task_that_removes_a_figure_in_mid_drag_ends_nothing_badly() {
    let mut run = connected_pair();
    run.begin_sweep((150, 115), (150, 300));
    run.document.value().change(run.ui(), |drawing| {
        let mut figures = drawing.figures();
        figures.retain(|figure| figure.id != 1);
        drawing.set_figures(figures);
    });
    run.move_to((200, 400)).release(MouseButton::Red);
    assert_eq!(ids(&run), [2, 3]);
    assert_eq!(run.frames()[0], Rect::new(400, 100, 500, 160));
    assert_eq!(run.stale_pixel(), None);
}

#[test]
fn a_second_window_shows_the_same_drawing_and_is_freed_whole() {
    let mut run = connected_pair();
    let before = run.ui().census();
    run.key(Keystroke::command('n').shifted());
    assert_eq!(run.selected(), [0; 0]);
    run.sweep((150, 115), (150, 315)).command('w');
    assert_eq!(run.frames()[0].top, 300.0);
    assert_eq!(run.stale_pixel(), None);

    let after = run.ui().census();
    assert_eq!((after.models, after.views), (before.models, before.views));
}

#[test]
fn place_and_size_move_and_stretch_the_selection_as_a_whole() {
    let mut run = connected_pair();
    run.command('a')
        .click("Left")
        .key(Keystroke::command('a'))
        .type_text("30");
    run.click("Width of figure")
        .key(Keystroke::command('a'))
        .type_text("800");
    let frames: Vec<_> = run.frames().into_iter().map(Rect::rounded).collect();
    assert_eq!(
        frames[..2],
        [Rect::new(30, 100, 230, 160), Rect::new(630, 100, 830, 160)]
    );
}

#[test]
fn the_keys_of_tools_work_straight_after_the_side_bar_is_used() {
    let uses: [fn(&mut Run); 7] = [
        |run| _ = run.click("Layer 1"),
        |run| _ = run.click("New Layer"),
        |run| _ = run.click("Dashed"),
        |run| _ = run.click("At the end").click("None"),
        |run| _ = run.multi_click(2, "Layer 1").type_text("Top\n"),
        |run| _ = run.click("Text size").type_text("0").key(Key::Enter),
        |run| {
            let field = run
                .described(Role::Field, "Text size")
                .unwrap()
                .area
                .unwrap();
            run.click((field.right - 10.0, field.top + 8.0));
        },
    ];
    for (index, use_side_bar) in uses.into_iter().enumerate() {
        let mut run = connected_pair();
        use_side_bar(&mut run);
        assert_eq!(
            run.draw('r', (300, 300), (400, 400)).figures().len(),
            4,
            "{index}"
        );
    }
}

#[test]
fn a_duplicate_stays_on_its_layer_and_a_locked_layer_is_not_deleted() {
    let mut run = Run::sample(|_| ());
    run.click("Background").click("Delete Layer");
    assert_eq!(run.drawing().layers().len(), 3);

    run.click("Model").key(Keystroke::command('d'));
    assert_eq!(run.editor().selected(run.ui())[0].layer, 2);
    assert_eq!(run.figures().len(), 13);
}
