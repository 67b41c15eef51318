//! Changing the typeface under a program that is open, to replay what was recorded in another.

use mvc_core::host::SansFamily;
use mvc_core::{Point, Rect, Screen, ViewId, ViewRef};
use mvc_views::{StandardSystemView, TopView};

use super::Harness;

impl Harness {
    /// Shows all text in `family`. Windows keep their sizes.
    pub(super) fn set_sans_family(&mut self, family: SansFamily) {
        if family.install() {
            self.ui().redisplay_all();
            self.settle();
        }
    }

    /// Shows all text in `family`, and gives windows the sizes and places that they would have had
    /// if they had opened in it.
    pub(super) fn reopen_in(&mut self, family: SansFamily) {
        if family == SansFamily::current() {
            return;
        }
        let tops = self.ui().top_views();
        let fitted: Vec<_> = tops.into_iter().filter_map(FittedWindow::of).collect();
        let old_bounds = self.ui().screen().map(bounds_of_windows);

        self.set_sans_family(family);
        for window in fitted {
            window.refit(self);
        }
        if let Some(screen) = self.ui().screen()
            && let Some(old_bounds) = old_bounds
        {
            place_again(screen, &old_bounds);
        }
        self.settle();
    }
}

/// A window that took its size from its content, and still has it.
struct FittedWindow {
    top: ViewId,
    content: ViewId,
    /// The width that it asked for as it opened, and the height that it has.
    size: Point,
    /// The width that the content would like in the old typeface.
    content_width: f64,
}

impl FittedWindow {
    fn of(top: ViewRef<'_>) -> Option<Self> {
        let options = top.window_options()?;
        let content = if options.size.is_some() {
            let standard = top.of_type::<StandardSystemView>()?;
            top.ui()
                .view(standard.read(StandardSystemView::sizing_content)?)
        } else {
            top
        };
        let wanted = content.preferred_size();
        let size = options.size.unwrap_or(wanted);
        let present_size = match top.desktop_window() {
            Some(window) => window.bounds().extent(),
            None => top.intended_surface_size()?,
        };

        let is_resized = (present_size.x - options.limit(size).x).abs() > 1.0;
        (!is_resized).then_some(Self {
            top: top.id(),
            content: content.id(),
            size: Point::new(size.x, present_size.y),
            content_width: wanted.x,
        })
    }

    /// Widens it by as much as its content has grown. Lines are as high in either typeface.
    fn refit(&self, harness: &Harness) {
        let top = harness.ui().view(self.top);
        let content_width = harness.ui().view(self.content).preferred_size().x;
        let growth = content_width - self.content_width;
        // One that opened during an earlier replay fits already.
        let fits = (content_width - self.size.x).abs() < 0.5;
        if growth == 0.0 || fits {
            return;
        }

        let size = self.size + Point::new(growth, 0.0);
        let Some(standard) = TopView::of(top) else {
            top.resize_window(size);
            return;
        };
        if let Some(least) = top
            .window_options()
            .and_then(|options| options.minimum_size)
            && (least.x - self.size.x).abs() < 0.5
        {
            standard.minimum_size(size.x, least.y);
        }
        standard.size(size.x, size.y);
    }
}

fn bounds_of_windows(screen: Screen<'_>) -> Vec<Rect> {
    let windows = screen.windows();
    windows.iter().map(|window| window.bounds()).collect()
}

/// Moves the windows that the desktop placed. The first is in the middle, and each later one
/// follows the one before it.
fn place_again(screen: Screen<'_>, old_bounds: &[Rect]) {
    let middle = screen.bounds().center().x;
    let mut shift = 0.0;
    for (index, (window, old)) in screen.windows().into_iter().zip(old_bounds).enumerate() {
        let bounds = window.bounds();
        let options = window.top_view().window_options().unwrap_or_default();
        if options.position.is_some() {
            shift = 0.0;
            continue;
        }
        if index == 0 && (old.center().x - middle).abs() <= 1.0 {
            shift = (middle - bounds.width() / 2.0).round() - old.left;
        }
        if shift != 0.0 {
            let origin = Point::new(old.left + shift, old.top);
            window.set_bounds(Rect::from_extent(origin, bounds.extent()));
        }
    }
}
