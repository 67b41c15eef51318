//! `shared_sketch PORT` shares a drawing with VNC viewers, who can draw on it too. The password is
//! `MVC_SHARE_PASSWORD`, or else a random one that is printed. Run it with `--features share`.

use std::env;
use std::error::Error;
use std::process::ExitCode;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::share::{Share, ShareError};

const GUEST_INK: Color = Color::hex(0xd9480f);
const HOST_INK: Color = Color::hex(0x2f6fde);

/// What one drag has drawn.
#[derive(Debug)]
struct Stroke {
    ink: Color,
    path: Path,
}

struct SketchView {
    strokes: Model<Vec<Stroke>>,
}

impl View for SketchView {
    fn model(&self) -> Option<AnyModel> {
        Some(self.strokes.into())
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        canvas.fill(Color::WHITE);
        let hint = "Drag to draw. The right button has a menu.";
        canvas.text(hint, (12, 10), Font::default(), Theme::light().quiet_text);
        self.strokes.read(view, |strokes| {
            for stroke in strokes {
                canvas.stroke_path(&stroke.path, 3.0, stroke.ink);
            }
        });
    }
}

/// Draws with the red button, in one ink for the host and another for guests.
struct SketchHandler {
    strokes: Model<Vec<Stroke>>,
}

impl SketchHandler {
    fn begin_stroke(&self, cx: Control<'_>, start: Point) {
        let ink = if cx.sensor().is_guest() {
            GUEST_INK
        } else {
            HOST_INK
        };
        let stroke = Stroke {
            ink,
            path: Path::through([start, start]),
        };
        self.strokes.change(cx, |strokes| strokes.push(stroke));
    }

    fn extend_stroke(&self, cx: Control<'_>, point: Point) {
        self.strokes.change(cx, |strokes| {
            if let Some(mut stroke) = strokes.pop() {
                stroke.path = stroke.path.line_to(point);
                strokes.push(stroke);
            }
        });
    }
}

impl EventHandler for SketchHandler {
    fn interests(&self) -> &[EventKind] {
        &[EventKind::Press, EventKind::Move]
    }

    async fn handle(&self, cx: Control<'_>, event: ModeEvent) -> bool {
        match event {
            ModeEvent::Press(MouseButton::Red, point) => self.begin_stroke(cx, point),
            ModeEvent::Move(point) if cx.sensor().red_button_pressed() => {
                self.extend_stroke(cx, point);
            }
            ModeEvent::Press(MouseButton::Yellow, _) => {
                if PopUpMenu::new(["clear"]).start_up(cx).await.is_some() {
                    self.strokes.change(cx, Vec::clear);
                }
            }
            _ => return false,
        }
        true
    }
}

/// Opens the window and shares it. If it cannot be shared it is closed, which ends the program.
fn open(ui: &Ui, share: Share) -> Result<(), ShareError> {
    let strokes = ui.model(Vec::new());
    let sketch = RootMode::new(SketchView { strokes }, SketchHandler { strokes });
    let top = ui.top_view(strokes, "Shared sketch").size(640, 480);
    top.add_sub_view(sketch, Frame::FULL);
    top.open();

    match share.start(*top) {
        Ok(sharing) => {
            println!("sharing on {}", sharing.address());
            Ok(())
        }
        Err(error) => {
            top.release();
            Err(error)
        }
    }
}

/// Returns the password from the environment, or else makes one up and prints it.
fn password() -> Result<String, ShareError> {
    let Some(given) = env::var_os("MVC_SHARE_PASSWORD") else {
        let password = Share::random_password()?;
        println!("password: {password}");
        return Ok(password);
    };
    if given.len() > Share::PASSWORD_LENGTH {
        eprintln!(
            "note: only the first {} characters of a VNC password count",
            Share::PASSWORD_LENGTH
        );
    }
    given.into_string().map_err(|_| ShareError::BadPassword)
}

fn run() -> Result<(), Box<dyn Error>> {
    let port = env::args()
        .nth(1)
        .and_then(|port| port.parse().ok())
        .ok_or("usage: shared_sketch PORT")?;
    let share = Share::new(password()?).port(port).with_control();

    let mut opened = Ok(());
    App::new().run(|ui| opened = open(ui, share))?;
    Ok(opened?)
}

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("shared_sketch: {error}");
            ExitCode::FAILURE
        }
    }
}
