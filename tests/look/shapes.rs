//! Round corners, and cards.

use smalltalk_mvc::kit::Spacing;
use smalltalk_mvc::layout::Card;

use crate::support::*;

const GROUND: Color = Color::hex(0x00aa55);

/// Opens a list on a coloured ground, with its first row selected.
fn list_inset_by(margin: i32) -> Harness {
    let mut app = Harness::open(|ui| {
        let top = ui.top_view(ui.model(()), "List").size(120, 80);
        let ground = top
            .add_sub_view(PlainView, Frame::FULL)
            .set_inside_color(GROUND);
        let list =
            SelectionInListView::on(ui.model(())).rows(|()| 9, |(), row| format!("Row {row}"));
        ground.add_sub_view(list, Frame::FULL.inset(margin));
        top.open();
    });
    app.click("Row 0");
    app
}

#[test]
fn what_is_behind_a_pane_shows_at_its_corners() {
    for scale in [1.0, 1.5, 2.0] {
        let mut app = list_inset_by(10);
        app.set_scale_factor(scale).key(Key::Down).key(Key::Up);
        for (x, y) in [(10.0, 10.0), (109.5, 10.0), (10.0, 69.5), (109.5, 69.5)] {
            assert_eq!(color_at(&app, Point::new(x, y) * scale), GROUND);
        }
        assert_eq!(app.stale_pixel(), None);
    }
}

#[test]
fn a_pane_at_the_edge_of_its_window_is_square() {
    assert_eq!(
        color_at(&list_inset_by(0), Point::ZERO),
        Theme::light().border
    );
}

#[test]
fn a_card_keeps_its_margin_as_its_content_grows() {
    let (mut app, (text, card)) = Harness::open_returning(|ui| {
        let text = ui.model(String::from("One"));
        let card = ui.view(Card::around(DisplayTextView::on(text))).id();
        let column = Column::new().padding(8).with(card).space();
        ui.top_view(text, "Card")
            .size(200, 200)
            .content(column)
            .open();
        (text, card)
    });
    for (new_text, lines) in [("One", 1.0), ("One\nTwo\nThree", 3.0)] {
        text.set(&app, new_text.into());
        let area = app.settle().ui().view(card).display_box();
        let text_height = lines * Theme::light().font.line_height();
        assert_eq!(area.height(), text_height + 2.0 * Spacing::MARGIN);
        assert_eq!(app.find("One").unwrap().left, area.left + Spacing::MARGIN);
        assert_eq!(app.stale_pixel(), None);
    }
}
