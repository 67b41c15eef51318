//! `shared_sketch PORT` shares a drawing with VNC viewers, who can draw on it too. The password is
//! `MVC_SHARE_PASSWORD`, or else a random one that is printed. Run it with `--features share`.

use std::env;
use std::error::Error;

use smalltalk_mvc::prelude::*;
use smalltalk_mvc::share::{Share, ShareError, Sharing};

const GUEST_INK: Color = Color::hex(0xd9480f);
const HOST_INK: Color = Color::hex(0x2f6fde);

type Strokes = Vec<(Color, Path)>;

struct Paper(Model<Strokes>);

impl View for Paper {
    fn model(&self) -> Option<AnyModel> {
        Some(self.0.into())
    }

    fn display_view(&self, view: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        canvas.fill(Color::WHITE);
        let hint = "Drag to draw. The right button has a menu.";
        canvas.text(hint, (12, 10), Font::default(), Theme::light().quiet_text);
        self.0.read(view, |strokes| {
            strokes
                .iter()
                .for_each(|(ink, path)| canvas.stroke_path(path, 3.0, *ink))
        });
    }
}

struct Pencil(Model<Strokes>);

impl EventHandler for Pencil {
    fn interests(&self) -> &[EventKind] {
        &[EventKind::Press, EventKind::Move]
    }

    async fn handle(&self, cx: Control<'_>, event: ModeEvent) -> bool {
        match event {
            ModeEvent::Press(MouseButton::Red, at) => {
                let ink = if cx.sensor().is_guest() {
                    GUEST_INK
                } else {
                    HOST_INK
                };
                self.0
                    .change(cx, |strokes| strokes.push((ink, Path::through([at, at]))));
            }
            ModeEvent::Move(to) if cx.sensor().red_button_pressed() => {
                self.0.change(cx, |strokes| {
                    let longer = strokes.pop().map(|(ink, path)| (ink, path.line_to(to)));
                    strokes.extend(longer);
                })
            }
            ModeEvent::Press(MouseButton::Yellow, _) => {
                if PopUpMenu::new(["clear"]).start_up(cx).await.is_some() {
                    self.0.change(cx, Vec::clear);
                }
            }
            _ => return false,
        }
        true
    }
}

fn open(ui: &Ui, share: Share) -> Result<Sharing, ShareError> {
    let strokes = ui.model(Strokes::new());
    let top = ui.top_view(strokes, "Shared sketch").size(640, 480);
    top.add_sub_view(RootMode::new(Paper(strokes), Pencil(strokes)), Frame::FULL);
    top.open();
    share.start(*top).inspect_err(|_| top.release())
}

fn password() -> Result<String, ShareError> {
    let Some(given) = env::var_os("MVC_SHARE_PASSWORD") else {
        return Share::random_password().inspect(|password| println!("password: {password}"));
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
    let (share, mut outcome) = (Share::new(password()?).port(port).with_control(), Ok(()));
    App::new().run(|ui| {
        outcome = open(ui, share).map(|sharing| println!("sharing on {}", sharing.address()))
    })?;
    Ok(outcome?)
}

fn main() {
    if let Err(error) = run() {
        eprintln!("shared_sketch: {error}");
        std::process::exit(1);
    }
}
