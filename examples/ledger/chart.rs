//! A bar for each category, over the entries that show. A click on one filters by it.

use smalltalk_mvc::collections::Listing;
use smalltalk_mvc::prelude::*;

use super::entry::{Category, Entry, Money};

/// Its coordinates are one unit across, and one unit down for each category.
pub struct Chart(pub Model<Listing<Entry>>);

impl Chart {
    fn sums(&self, view: ViewRef<'_>) -> [(Category, Money); 4] {
        let mut sums = Category::ALL.map(|category| (category, Money(0)));
        self.0.read(view, |rows| {
            for entry in rows.matching() {
                let (_, sum) = &mut sums[entry.category as usize];
                *sum = *sum + entry.amount;
            }
        });
        sums
    }
}

impl View for Chart {
    fn model(&self) -> Option<AnyModel> {
        Some(self.0.into())
    }

    fn initialize(&mut self, view: ViewRef<'_>) {
        view.set_window(Rect::new(0, 0, 1, 4));
    }

    /// Ignores a change of the selection.
    fn update(&mut self, view: ViewRef<'_>, update: &Update) {
        if update.concerns(Listing::<Entry>::SHOWN) {
            view.invalidate();
        }
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let sums = self.sums(view);
        let lengths = sums.map(|(_, sum)| (sum.0 as f64).abs());
        let longest = lengths.into_iter().fold(1.0, f64::max);
        for (index, (category, sum)) in sums.into_iter().enumerate() {
            let band = Rect::from_extent((0, index as f64), (1, 0.6));
            let row = view.display_transformation().apply(band);
            let theme = kit.theme();
            let ink = if sum.0 < 0 { theme.error } else { theme.text };
            let label = format!("{category} {sum}");
            kit.label(canvas, &label, row, Alignment::Left, ink);

            let bar = Rect::new(row.left, row.bottom, row.right, row.bottom + 6.0);
            kit.track(canvas, bar, lengths[index] / longest);
        }
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        let sums = self
            .sums(view)
            .map(|(category, sum)| format!("{category} {sum}"));
        Description::new(Role::Image)
            .name("Chart")
            .value(sums.join(", "))
    }

    fn default_controller(&self, _: ViewId<Self>) -> impl Controller {
        ChartController(self.0)
    }
}

struct ChartController(Model<Listing<Entry>>);

impl Controller for ChartController {
    async fn red_button_activity(&self, cx: Control<'_>) {
        if let Some(category) = Category::ALL.get(cx.cursor_in_view().y as usize) {
            self.0
                .change(cx, |rows| rows.set_filter(category.to_string()));
        }
    }
}
