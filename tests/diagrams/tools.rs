//! What each tool does with the pointer, and with the keys.

use smalltalk_mvc::prelude::*;

use crate::drawing::model::Shape;
use crate::drawing::tools::Tool;
use crate::snapshot;
use crate::support::{Run, connected_pair};

#[test]
fn the_editor_is_as_the_docs_show_it() {
    for (name, theme) in [
        ("drawing.png", Theme::light()),
        ("drawing-dark.png", Theme::dark()),
    ] {
        let mut run = Run::sample(|ui| theme.apply(ui));
        run.set_scale_factor(2.0);
        snapshot::assert_is_in_docs(name, &run.click("Model").leave().screenshot());
    }
}

#[test]
fn a_drag_in_any_direction_makes_a_shape_on_the_grid_as_one_step() {
    let mut run = Run::blank();
    run.draw('r', (203, 158), (98, 101));
    assert_eq!(run.frames(), [Rect::new(100, 100, 200, 160)]);
    assert_eq!(run.editor().tool.get(run.ui()), Tool::Selection);
    assert_eq!(run.undo_name().unwrap(), "Add Rectangle");

    assert_eq!(run.command('z').frames(), []);
    assert_eq!(run.command('y').selected(), [1]);
    assert_eq!(run.stale_pixel(), None);
}

#[test]
fn a_click_makes_a_shape_of_the_usual_size_and_shift_makes_a_circle() {
    let mut run = Run::blank();
    run.key('d');
    run.click_at((100, 100)).key('e').hold(Modifiers::SHIFT);
    run.sweep((300, 300), (400, 330));
    assert_eq!(
        run.frames(),
        [Rect::new(40, 60, 160, 140), Rect::new(300, 300, 400, 400)]
    );
}

#[test]
fn escape_takes_back_each_kind_of_drag() {
    let mut run = connected_pair();
    let before = run.drawing();
    for (tool, from) in [('r', (50, 300)), ('c', (150, 130)), ('v', (150, 110))] {
        run.key(tool);
        assert_ne!(
            run.begin_sweep(from, (300, 400)).drawing(),
            before,
            "{tool}"
        );
        run.key(Key::Escape).release(MouseButton::Red);
        assert_eq!(run.drawing(), before, "{tool}");
        assert_eq!(run.editor().feedback.get(run.ui()).guides, []);
        assert_eq!(run.stale_pixel(), None);
    }
}

#[test]
fn a_connector_follows_its_figures_and_comes_loose_when_one_goes() {
    let mut run = connected_pair();
    let ends = |run: &Run| {
        run.connectors()
            .first()
            .map(|line| [line.start.point, line.finish.point])
    };
    assert_eq!(ends(&run), Some([(200, 130).into(), (400, 130).into()]));

    run.sweep((450, 120), (150, 420));
    assert_eq!(ends(&run), Some([(150, 160).into(), (150, 400).into()]));

    run.key(Key::Delete);
    assert_eq!(run.connectors()[0].finish.figure, None);
    assert_eq!(ends(&run), Some([(150, 160).into(), (150, 400).into()]));
    assert_eq!(run.command('z').connectors()[0].finish.figure, Some(2));
    assert_eq!(run.stale_pixel(), None);
}

#[test]
fn an_end_is_dragged_loose_and_onto_another_figure_but_not_onto_its_own_start() {
    let mut run = connected_pair();
    run.sweep((400, 130), (300, 300));
    assert_eq!(run.connectors()[0].finish.point, Point::new(300.0, 300.0));
    assert_eq!(
        run.sweep((300, 300), (150, 150)).connectors()[0]
            .finish
            .figure,
        None
    );
    assert_eq!(
        run.command('z').sweep((300, 300), (450, 130)).connectors()[0]
            .finish
            .figure,
        Some(2)
    );
}

#[test]
fn handles_resize_and_cannot_turn_a_figure_inside_out() {
    let mut run = Run::blank();
    run.draw('r', (100, 100), (200, 160))
        .sweep((200, 160), (300, 200));
    assert_eq!(run.frames(), [Rect::new(100, 100, 300, 200)]);
    assert_eq!(
        run.sweep((100, 150), (500, 400)).frames(),
        [Rect::new(290, 100, 300, 200)]
    );

    run.command('z').hold(Modifiers::SHIFT);
    assert_eq!(
        run.sweep((300, 200), (500, 210)).frames(),
        [Rect::new(100, 100, 500, 300)]
    );
}

#[test]
fn a_figure_snaps_to_a_neighbour_before_the_grid_and_to_nothing_with_control() {
    let mut run = Run::blank();
    run.key('r').hold(Modifiers::COMMAND);
    run.sweep((103, 100), (203, 160)).hold(Modifiers::NONE);
    run.draw('r', (300, 300), (340, 340))
        .begin_sweep((320, 320), (119, 252));
    assert_eq!(run.frames()[1].origin(), Point::new(103.0, 230.0));
    assert_eq!(
        run.editor().feedback.get(run.ui()).guides,
        [Rect::new(103, 100, 103, 270)]
    );
    assert_eq!(run.stale_pixel(), None);

    run.hold(Modifiers::COMMAND);
    let further = run.on_display((118, 252));
    run.move_to(further);
    assert_eq!(run.frames()[1].origin(), Point::new(98.0, 232.0));
}

#[test]
fn a_rubber_band_selects_what_it_encloses_and_shift_adds_or_removes() {
    let mut run = connected_pair();
    assert_eq!(run.sweep((50, 50), (450, 200)).selected(), [1, 3]);
    run.hold(Modifiers::SHIFT);
    assert_eq!(run.click_at((450, 130)).selected(), [1, 2, 3]);
    assert_eq!(run.click_at((150, 120)).selected(), [2, 3]);
    run.hold(Modifiers::NONE);
    assert_eq!(run.click_at((300, 400)).selected(), [0; 0]);
    assert_eq!(run.undo_name().unwrap(), "Add Connector");
}

#[test]
fn the_corner_of_an_ellipses_box_is_not_on_the_ellipse() {
    let mut run = Run::blank();
    run.draw('e', (100, 100), (300, 300)).key(Key::Escape);
    assert_eq!(run.click_at((112, 112)).selected(), [0; 0]);
    assert_eq!(run.click_at((140, 140)).selected(), [1]);
}

#[test]
fn text_is_typed_in_place_and_the_keys_of_tools_are_then_only_letters() {
    let mut run = Run::blank();
    run.key('t');
    run.click_at((100, 100)).type_text("red");
    run.key(Keystroke::new(Key::Enter, Modifiers::SHIFT))
        .type_text("tree")
        .key(Key::Enter);
    let [text] = run.figures().try_into().unwrap();
    assert_eq!(
        (text.shape, text.label.as_str()),
        (Shape::Text, "red\ntree")
    );
    assert!(run.shows("tree"));
    assert_eq!(run.command('z').figures(), []);
}

#[test]
fn text_that_is_left_empty_leaves_nothing() {
    let mut run = Run::blank();
    run.key('t');
    run.click_at((100, 100)).key(Key::Escape);
    assert_eq!(run.figures(), []);
    assert_eq!(run.undo_name(), None);
}

#[test]
fn a_label_is_kept_however_its_editing_ends() {
    let endings: [fn(&mut Run); 5] = [
        |run| _ = run.key(Key::Enter),
        |run| _ = run.key(Key::Escape),
        |run| _ = run.click_at((500, 400)),
        |run| _ = run.key(Keystroke::command('n')).switch_to("plan.drawing *"),
        |run| _ = run.command('s'),
    ];
    for (index, end) in endings.into_iter().enumerate() {
        let mut run = connected_pair();
        let on_shape = run.on_display((150, 115));
        run.multi_click(2, on_shape).type_text("Start");
        end(&mut run);
        assert_eq!(run.figures()[0].label, "Start");
        assert_eq!(run.described(Role::Text, "Label"), None, "{index}");
        assert_eq!(run.path("plan.drawing").exists(), index == 4);
        assert_eq!(run.command('z').figures()[0].label, "");
    }
}

#[test]
fn a_label_wraps_and_shows_whole_however_small_its_figure_is_made() {
    let mut run = Run::blank();
    run.draw('r', (100, 200), (500, 260)).key(Key::Enter);
    run.type_text("first of many words, and last")
        .key(Key::Enter);
    assert_eq!(run.figures()[0].label_rows().len(), 1);

    let [figure] = run
        .sweep((500, 260), (160, 220))
        .figures()
        .try_into()
        .unwrap();
    let rows = figure.label_rows();
    assert!(rows.len() > 3);
    assert!(rows.iter().all(|row| run.shows(row.text)));
    assert_eq!(figure.frame, Rect::new(100, 200, 160, 220));
    assert_eq!(run.stale_pixel(), None);
}

#[test]
fn connectors_that_run_both_ways_lie_apart() {
    let mut run = connected_pair();
    let [there, back] = run
        .draw('c', (450, 115), (150, 115))
        .connectors()
        .try_into()
        .unwrap();
    assert!(there.start.point.y - back.finish.point.y > 20.0);
    assert_eq!(run.key(Key::Delete).settle().stale_pixel(), None);
    assert_eq!(run.connectors()[0].start.point.y, 130.0);
}

#[test]
fn a_click_narrows_the_selection_and_a_double_click_on_the_paper_writes() {
    let mut run = connected_pair();
    assert_eq!(run.command('a').click_at((150, 115)).selected(), [1]);
    let empty = run.on_display((300, 300));
    run.multi_click(2, empty).type_text("Note").key(Key::Enter);
    assert_eq!(run.figures()[3].label, "Note");
}

#[test]
fn a_diagram_can_be_made_with_the_keyboard_alone() {
    let mut run = Run::blank();
    run.key('r').key(Key::Enter);
    for _ in 0..20 {
        run.key(Keystroke::new(Key::Left, Modifiers::SHIFT));
    }
    run.key('e')
        .key(Key::Enter)
        .key(Key::Enter)
        .type_text("End")
        .key(Key::Enter);
    assert_eq!(
        run.described(Role::Image, "Drawing").unwrap().value,
        "Ellipse End"
    );

    run.key('a').key('c').key(Key::Enter);
    let [line] = run.connectors().try_into().unwrap();
    assert_eq!(line.finish.point - line.start.point, Point::new(80.0, 0.0));
}

#[test]
fn tools_work_alike_at_any_zoom() {
    let mut run = Run::blank();
    run.command('+').command('+');
    let corner = run.view().window().center().rounded();
    let corner = (corner / 10.0).rounded() * 10.0;
    run.draw('r', corner, corner + Point::new(51.0, 29.0));
    assert_eq!(run.frames(), [Rect::from_extent(corner, (50, 30))]);
    assert!(run.shows("200%"));
    assert_eq!(run.stale_pixel(), None);
}

#[test]
fn moving_a_figure_repaints_little_more_than_the_figure() {
    let mut run = Run::blank();
    run.draw('r', (100, 100), (140, 140))
        .draw('e', (400, 300), (600, 500));
    run.click_at((120, 120))
        .begin_sweep((120, 120), (150, 120))
        .take_repainted_pixels();
    let further = run.on_display((160, 120));
    // Most of it is the field that shows the figure's place.
    let pixels = run.move_to(further).take_repainted_pixels();
    assert!(pixels < 15_000, "{pixels}");
}
