//! A source and a target, in one window or in two.

use smalltalk_mvc::dragging::{AcceptDrops, DragOutcome};
use smalltalk_mvc::prelude::*;
use smalltalk_mvc::testing::Harness;

use crate::support::{Coin, Payer};

#[derive(Clone, Debug, PartialEq)]
pub struct Money {
    pub purse: u32,
    pub bank: u32,
}

/// A purse to drag coins from, and a bank that takes them.
#[derive(Clone, Copy)]
pub struct Scene {
    pub money: Model<Money>,
    pub outcome: Model<Option<DragOutcome>>,
    pub dropped_at: Model<Point>,
    pub purse: ViewId,
    pub bank: ViewId,
}

impl Scene {
    fn new(ui: &Ui) -> Self {
        let money = ui.model(Money { purse: 5, bank: 0 });
        let outcome = ui.model(None);
        let dropped_at = ui.model(Point::ZERO);
        let purse = ui
            .view(DisplayTextView::new("Purse"))
            .set_controller(Payer {
                purse: money.field(|money| &mut money.purse),
                outcome,
            });
        let bank = PlainView.accepting_drops(async move |coin: Coin, cx| {
            dropped_at.set(cx, cx.cursor_in_view());
            money.change(cx, |money| money.bank += coin.0);
        });
        Self {
            money,
            outcome,
            dropped_at,
            purse: purse.id().as_any(),
            bank: ui
                .view(bank)
                .set_window(Rect::new(0, 0, 10, 10))
                .id()
                .as_any(),
        }
    }

    /// Opens both in one window, whose lower half takes nothing.
    pub fn open(ui: &Ui) -> Self {
        let scene = Self::new(ui);
        let top = ui.top_view(scene.money, "Money").size(400, 200);
        top.add_sub_view(scene.purse, Frame::fixed(Rect::new(0, 0, 200, 100)));
        top.add_sub_view(scene.bank, Frame::fixed(Rect::new(200, 0, 400, 100)));
        top.open();
        scene
    }

    pub fn open_two_windows(ui: &Ui) -> Self {
        let scene = Self::new(ui);
        let bank = ui
            .top_view(scene.money, "Bank")
            .size(200, 100)
            .position(400, 50);
        bank.add_sub_view(scene.bank, Frame::FULL);
        bank.open();
        let purse = ui
            .top_view(scene.money, "Home")
            .size(200, 100)
            .position(50, 50);
        purse.add_sub_view(scene.purse, Frame::FULL);
        purse.open();
        scene
    }

    pub fn bank_balance(self, app: &Harness) -> u32 {
        self.money.get(app).bank
    }
}
