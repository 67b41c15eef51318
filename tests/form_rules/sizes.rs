//! Weights, fixed sizes, limits and alignment in rows, columns and grids.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use smalltalk_mvc::layout::{Align, Limits, Sizable};

use crate::support::*;

/// A view that would like 40 by 20.
struct Block(Stretch);

impl View for Block {
    fn preferred_size(&self, _: ViewRef<'_>) -> Point {
        Point::new(40.0, 20.0)
    }

    fn stretch(&self) -> Stretch {
        self.0
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        Kit::of(view).plate(canvas, view.display_box(), Color::WHITE);
    }
}

const RIGID: Block = Block(Stretch::NEITHER);
const ELASTIC: Block = Block(Stretch::BOTH);

fn window_of(content: impl IntoView) -> Harness {
    let mut app = Harness::new();
    let top = app.ui().top_view(app.ui().model(()), "test");
    top.size(400, 300)
        .minimum_size(1, 1)
        .content(content)
        .open();
    app.settle();
    app
}

fn blocks(app: &Harness) -> Vec<Rect> {
    let views = app.top_view().with_all_sub_views();
    let blocks = views.filter_map(ViewRef::of_type::<Block>);
    blocks.map(ViewRef::display_box).collect()
}

fn widths(app: &Harness) -> Vec<f64> {
    blocks(app).into_iter().map(Rect::width).collect()
}

#[test]
fn a_side_bar_stays_narrow_and_the_program_goes_idle() {
    let mut app = window_of(Row::new().with(ELASTIC.with_width(100)).with(ELASTIC));
    assert_eq!(widths(&app), [100.0, 292.0]);

    app.resize(700, 300);
    assert_eq!(widths(&app), [100.0, 592.0]);
    assert_eq!(app.stale_pixel(), None);
    assert_eq!(app.next_wake_up(), None);
}

#[test]
fn a_view_that_stretches_counts_as_one_among_weights() {
    let row = Row::new()
        .gap(0)
        .with(ELASTIC)
        .with(RIGID.with_weight(3))
        .with(RIGID)
        .with(ELASTIC.with_weight(0));
    assert_eq!(widths(&window_of(row)), [80.0, 240.0, 40.0, 40.0]);
}

#[test]
fn weights_divide_the_height_of_a_column() {
    let column = Column::new()
        .gap(0)
        .with(RIGID.with_weight(1))
        .with(ELASTIC.with_weight(2));
    assert_eq!(
        blocks(&window_of(column)),
        [Rect::new(0, 0, 400, 100), Rect::new(0, 100, 400, 300)]
    );
}

#[test]
fn a_row_would_like_enough_for_its_weights_to_cut_nothing_short() {
    let app = Harness::new();
    let row = Row::new()
        .gap(0)
        .with(RIGID.with_weight(1))
        .with(RIGID.with_weight(3));
    assert_eq!(app.ui().view(row).preferred_size().x, 160.0);
}

#[test]
fn what_a_limit_refuses_goes_to_the_others() {
    let row = Row::new()
        .gap(0)
        .with(ELASTIC.with_width(80..=150))
        .with(ELASTIC);
    let mut app = window_of(row);
    assert_eq!(widths(&app), [150.0, 250.0]);
    assert_eq!(widths(app.resize(240, 300)), [140.0, 100.0]);
    assert_eq!(widths(app.resize(100, 300)), [80.0, 20.0]);
}

#[test]
fn a_row_is_aligned_along_and_across() {
    let row = Row::new()
        .align_x(Align::End)
        .align_y(Align::End)
        .with(RIGID.with_height(60))
        .with(RIGID)
        .with(RIGID.with_align_y(Align::Start));
    let expected = [
        Rect::new(264, 240, 304, 300),
        Rect::new(312, 280, 352, 300),
        Rect::new(360, 240, 400, 260),
    ];
    assert_eq!(blocks(&window_of(row)), expected);
}

#[test]
fn a_column_is_aligned_along_and_across() {
    let column = Column::new()
        .gap(0)
        .align_x(Align::Center)
        .align_y(Align::Center)
        .with(RIGID)
        .with(Block(Stretch::ACROSS).with_width(..=200))
        .with(RIGID.with_align_x(Align::Fill));
    let expected = [
        Rect::new(180, 120, 220, 140),
        Rect::new(100, 140, 300, 160),
        Rect::new(0, 160, 400, 180),
    ];
    assert_eq!(blocks(&window_of(column)), expected);
}

#[test]
fn views_that_fill_a_row_share_its_spare_room() {
    let row = Row::new()
        .gap(0)
        .align_x(Align::Fill)
        .with(RIGID)
        .with(RIGID);
    assert_eq!(widths(&window_of(row)), [200.0, 200.0]);
}

#[test]
fn a_narrow_field_of_a_grid_leaves_its_column_wide() {
    let grid = Grid::new()
        .gap(0)
        .row(Row::new().with(RIGID).with(ELASTIC))
        .row(Row::new().with(RIGID).with(ELASTIC.with_width(60)));
    let app = window_of(grid);
    assert_eq!(widths(&app), [40.0, 360.0, 40.0, 60.0]);
    assert_eq!(blocks(&app)[3].left, 40.0);
}

#[test]
fn a_sizing_that_changes_or_a_view_that_hides_is_followed() {
    let mut app = window_of(Row::new().gap(0).with(ELASTIC).with(ELASTIC));
    first::<Block>(&app).change_sizing(|sizing| sizing.width = 50.into());
    assert_eq!(widths(app.settle()), [50.0, 350.0]);

    first::<Block>(&app).set_visible(false);
    assert_eq!(widths(app.settle())[1], 400.0);
    assert_eq!(app.stale_pixel(), None);
}

#[test]
fn numbers_that_make_no_sense_do_no_harm() {
    let row = Row::new()
        .gap(0)
        .with(ELASTIC.with_width(Limits::new(90.0, 10.0)))
        .with(ELASTIC.with_weight(-1))
        .with(ELASTIC.with_width(f64::NAN).with_weight(f64::NAN));
    assert_eq!(widths(&window_of(row)), [90.0, 40.0, 270.0]);
}

#[test]
fn a_limited_row_that_takes_its_own_size_goes_idle() {
    let mut app = window_of(PlainView);
    let row = Row::new().with(ELASTIC.with_width(100)).with(RIGID);
    app.top_view().add_sub_view(row, Place::AS_IT_IS);
    assert_eq!(widths(app.settle()), [100.0, 40.0]);

    app.take_repainted_pixels();
    assert_eq!(app.move_to((300, 200)).take_repainted_pixels(), 0);
}

#[derive(Clone, Copy, Debug)]
struct Wish {
    weight: f64,
    limits: Limits,
}

fn wishes() -> impl Strategy<Value = Vec<Wish>> {
    let wish =
        (1..6, 0..100, prop::option::of(0..200)).prop_map(|(weight, minimum, leeway)| Wish {
            weight: f64::from(weight),
            limits: match leeway {
                Some(leeway) => (minimum..=minimum + leeway).into(),
                None => (minimum..).into(),
            },
        });
    prop::collection::vec(wish, 1..6)
}

proptest! {
    #![proptest_config(Config { cases: 200, rng_seed: RngSeed::Fixed(1983), ..Config::default() })]

    #[test]
    fn sizes_keep_their_limits_fill_the_room_and_follow_the_weights(
        wishes in wishes(),
        spares in prop::collection::vec(1..700, 2),
    ) {
        let mut row = Row::new().gap(4).padding(3);
        for wish in &wishes {
            row = row.with(ELASTIC.with_weight(wish.weight).with_width(wish.limits));
        }
        let mut app = window_of(row);
        let least: f64 = wishes.iter().map(|wish| wish.limits.minimum()).sum();
        let most: f64 = wishes.iter().map(|wish| wish.limits.maximum()).sum();
        let margins = 6.0 + 4.0 * (wishes.len() - 1) as f64;

        for spare in spares {
            let room = least + f64::from(spare);
            let widths = widths(app.resize(room + margins, 30));
            prop_assert!((widths.iter().sum::<f64>() - room.min(most)).abs() <= 1.0);

            for (wish, &width) in wishes.iter().zip(&widths) {
                prop_assert_eq!(wish.limits.apply(width), width);
                // One has less for its weight than another only if a limit holds one of them.
                // Each is rounded to whole pixels.
                for (other, &other_width) in wishes.iter().zip(&widths) {
                    let has_less = (width + 1.0) / wish.weight < (other_width - 1.0) / other.weight;
                    let is_held =
                        width == wish.limits.maximum() || other_width == other.limits.minimum();
                    prop_assert!(!has_less || is_held, "{widths:?}");
                }
            }
        }
    }
}

/// A program that imports only the prelude may use these names for a trait of its own.
mod with_only_the_prelude {
    use smalltalk_mvc::prelude::*;
    use smalltalk_mvc::testing::Harness;

    trait Narrow: IntoView + Sized {
        fn with_width(self, width: u32) -> impl IntoView {
            self.with_preferred_size(width, 20)
        }
    }

    impl<I: IntoView> Narrow for I {}

    #[test]
    fn a_programs_own_with_width_is_not_ambiguous() {
        let app = Harness::new();
        let view = app.ui().view(PlainView.with_width(70));
        assert_eq!(view.preferred_size(), Point::new(70.0, 20.0));
    }
}
