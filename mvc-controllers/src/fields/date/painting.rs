//! The view of a calendar: where its parts are, and how they are painted and described.

use mvc_core::{
    Alignment, AnyModel, CalendarDate, Canvas, Color, Controller, Description, Model, Path, Point,
    Rect, Role, ShapedLine, View, ViewId, ViewRef,
};
use mvc_views::Kit;
use mvc_views::kit::{Direction, Edge, Ink, Radius, Spacing};

use super::calendar::{Calendar, DAYS_PER_WEEK, Part, WEEKS, heading_of};
use super::controller::CalendarController;

/// The rows above the weeks: the title's, and that of the weekdays.
const HEADING_ROWS: u8 = 2;
/// On each side of the line above the last row.
const FOOTER_GAP: f64 = Spacing::TINY;
/// The width of a button that turns the month, as a share of a day's.
const ARROW_SHARE: f64 = 0.75;
/// From the middle of a double chevron to that of each half.
const CHEVRON_OFFSET: f64 = 2.5;
/// The opacity of what is disabled.
const DISABLED_OPACITY: u8 = 110;

#[derive(Clone, Copy)]
pub(super) struct CalendarView(pub Model<Calendar>);

/// The grid of equal cells that a calendar is laid out on.
#[derive(Clone, Copy)]
pub(super) struct Cells {
    area: Rect,
    size: Point,
}

impl Cells {
    pub(super) fn of(view: ViewRef<'_>) -> Self {
        Self {
            area: view.display_box(),
            size: Self::size(view),
        }
    }

    fn size(view: ViewRef<'_>) -> Point {
        let height = Kit::of(view).control_height();
        Point::new(height + 4.0, height)
    }

    fn cell(self, row: u8, column: u8) -> Rect {
        let offset = Point::new(
            f64::from(column) * self.size.x,
            f64::from(row) * self.size.y,
        );
        Rect::from_extent(self.area.origin() + offset, self.size)
    }

    /// Returns the button that is `index` places in from the left of the top row, or with a
    /// negative one from its right.
    fn arrow(self, index: f64) -> Rect {
        let width = (self.size.x * ARROW_SHARE).round();
        let edge = if index < 0.0 {
            self.area.right
        } else {
            self.area.left
        };
        Rect::from_extent((edge + index * width, self.area.top), (width, self.size.y))
    }

    fn title(self) -> Rect {
        Rect::from_corners(self.arrow(2.0).origin(), self.arrow(-3.0).corner())
    }

    fn footer(self) -> Rect {
        Rect {
            top: self.area.bottom - self.size.y,
            ..self.area
        }
    }

    /// Returns each part of `calendar`, and where it is.
    pub(super) fn parts(self, calendar: &Calendar) -> Vec<(Part, Rect)> {
        let mut parts = vec![
            (Part::PreviousYear, self.arrow(0.0)),
            (Part::PreviousMonth, self.arrow(1.0)),
            (Part::NextMonth, self.arrow(-2.0)),
            (Part::NextYear, self.arrow(-1.0)),
        ];
        for index in 0..WEEKS * DAYS_PER_WEEK {
            if let Some(date) = calendar.date_in(index) {
                let row = HEADING_ROWS + index / DAYS_PER_WEEK;
                parts.push((Part::Day(date), self.cell(row, index % DAYS_PER_WEEK)));
            }
        }

        let footer = self.footer();
        if calendar.rules.may_be_empty {
            let half = (footer.width() / 2.0).round();
            parts.push((Part::Today, footer.inset((0.0, 0.0, half, 0.0))));
            parts.push((Part::Clear, footer.inset((half, 0.0, 0.0, 0.0))));
        } else {
            parts.push((Part::Today, footer));
        }
        parts
    }
}

impl CalendarView {
    /// Returns the area of the part at `point`, if that can be pressed.
    fn hover_area(self, view: ViewRef<'_>, point: Point) -> Option<Rect> {
        self.0.read(view, |calendar| {
            let mut parts = Cells::of(view).parts(calendar).into_iter();
            let (part, area) = parts.find(|(_, area)| area.contains(point))?;
            calendar.is_enabled(part).then_some(area)
        })
    }
}

impl View for CalendarView {
    fn initialize(&mut self, view: ViewRef<'_>) {
        view.track_hover(|calendar: &Self, view, point| calendar.hover_area(view, point));
    }

    fn model(&self) -> Option<AnyModel> {
        Some(self.0.into())
    }

    fn default_controller(&self, _: ViewId<Self>) -> impl Controller {
        CalendarController(self.0)
    }

    fn preferred_size(&self, view: ViewRef<'_>) -> Point {
        let cell = Cells::size(view);
        let rows = f64::from(HEADING_ROWS + WEEKS + 1);
        Point::new(
            cell.x * f64::from(DAYS_PER_WEEK),
            cell.y * rows + 2.0 * FOOTER_GAP,
        )
    }

    fn describe(&self, view: ViewRef<'_>) -> Description {
        self.0.read(view, |calendar| {
            let parts = Cells::of(view).parts(calendar).into_iter();
            let parts = parts.map(|(part, area)| describe_part(calendar, part, area));
            Description::new(Role::Group)
                .name(calendar.title())
                .parts(parts)
        })
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let kit = Kit::of(view);
        let cells = Cells::of(view);
        let mut canvas = canvas.in_display_coordinates();
        self.0.read(view, |calendar| {
            display_headings(&kit, &mut canvas, cells, calendar);
            for (part, area) in cells.parts(calendar) {
                let display = |canvas: &mut Canvas<'_>| {
                    display_part(&kit, canvas, calendar, part, area);
                };
                if calendar.is_enabled(part) {
                    display(&mut canvas);
                } else {
                    canvas.faded(DISABLED_OPACITY, display);
                }
            }
        });
    }
}

fn describe_part(calendar: &Calendar, part: Part, area: Rect) -> Description {
    let mut description = Description::part(Role::Button, part.number(), area).name(part.name());
    description.is_disabled = !calendar.is_enabled(part);
    match part {
        Part::Day(date) => description
            .selected(calendar.chosen == Some(date))
            .focused(calendar.cursor == date),
        _ => description,
    }
}

fn display_headings(kit: &Kit<'_>, canvas: &mut Canvas<'_>, cells: Cells, calendar: &Calendar) {
    let theme = kit.theme();
    let title = ShapedLine::new(&calendar.title(), theme.font.bold());
    let ink = Ink::Plain(theme.text);
    kit.shaped_label(canvas, &title, cells.title(), Alignment::Center, ink);
    for column in 0..DAYS_PER_WEEK {
        let area = cells.cell(1, column);
        kit.label(
            canvas,
            &heading_of(column),
            area,
            Alignment::Center,
            theme.quiet_text,
        );
    }
    let footer = cells.footer().expanded((0.0, FOOTER_GAP, 0.0, 0.0));
    canvas.border(footer, (0, 1, 0, 0), theme.border);
}

fn display_part(
    kit: &Kit<'_>,
    canvas: &mut Canvas<'_>,
    calendar: &Calendar,
    part: Part,
    area: Rect,
) {
    if calendar.is_enabled(part) {
        kit.wash(canvas, area.inset(1), kit.state_of(area));
    }
    let area = area.inset(1);
    let color = kit.theme().text;
    match part {
        Part::Day(date) => display_day(kit, canvas, calendar, date, area),
        Part::Today | Part::Clear => {
            kit.label(canvas, &part.name(), area, Alignment::Center, color);
        }
        _ => display_arrow(kit, canvas, part.months(), area.center(), color),
    }
}

/// Draws a chevron for a month, or two for a year.
fn display_arrow(kit: &Kit<'_>, canvas: &mut Canvas<'_>, months: i32, middle: Point, color: Color) {
    let direction = if months < 0 {
        Direction::Left
    } else {
        Direction::Right
    };
    let offsets: &[f64] = match months.abs() {
        1 => &[0.0],
        _ => &[-CHEVRON_OFFSET, CHEVRON_OFFSET],
    };
    for &offset in offsets {
        kit.chevron(canvas, middle + Point::new(offset, 0.0), direction, color);
    }
}

/// Draws a day's number. The chosen day is filled, today has a dot, and the cursor a ring.
fn display_day(
    kit: &Kit<'_>,
    canvas: &mut Canvas<'_>,
    calendar: &Calendar,
    date: CalendarDate,
    area: Rect,
) {
    let theme = kit.theme();
    let is_today = date == calendar.rules.today;
    let color = if calendar.chosen == Some(date) {
        let edge = Edge::new(1, theme.accent);
        kit.edged_box(
            canvas,
            area,
            kit.radius(Radius::CONTROL),
            edge,
            theme.accent,
        );
        theme.on_accent
    } else if is_today {
        theme.accent_text()
    } else if calendar.is_in_month(date) {
        theme.text
    } else {
        theme.quiet_text
    };

    kit.label(
        canvas,
        &date.day().to_string(),
        area,
        Alignment::Center,
        color,
    );
    if is_today {
        let dot = Point::new(area.center().x, area.bottom - 3.5);
        canvas.fill_path(&Path::circle(dot, 1.5), color);
    }
    if date == calendar.cursor {
        kit.focus_ring(canvas, area.expanded(1));
    }
}
