//! Reading PNG files, drawing any picture, and the view of one.

use smalltalk_mvc::accessibility::Role;
use smalltalk_mvc::graphics::Affine;
use smalltalk_mvc::stock::PictureView;

use crate::support::*;

fn picture_of(width: u32, height: u32, color_at: impl Fn(u32, u32) -> Color) -> Picture {
    let mut form = Form::new(width, height);
    for y in 0..height {
        for x in 0..width {
            form.set_color_at(x, y, color_at(x, y));
        }
    }
    Picture::from_bytes(form.to_png().unwrap()).unwrap()
}

fn speckled(width: u32, height: u32) -> Picture {
    picture_of(width, height, |x, y| {
        Color::hex((x * 7919 + y * 104_729) * 31).with_alpha((x * 37 + y * 11) as u8)
    })
}

/// Returns a picture whose left half is red, and whose right half is blue.
fn halves() -> Picture {
    picture_of(40, 20, |x, _| if x < 20 { RED } else { BLUE })
}

#[test]
fn a_picture_is_told_by_its_content_and_keeps_its_bytes() {
    fn is_shareable(_: &(impl Send + Sync + Eq)) {}

    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("misnamed.svg");
    let original = halves();
    std::fs::write(&path, original.bytes()).unwrap();

    let picture = Picture::read(&path).unwrap();
    is_shareable(&picture);
    assert_eq!(picture, original);
    assert_ne!(picture, speckled(40, 20));
    assert_eq!(picture.media_type(), "image/png");
    assert_eq!(picture.size(), Point::new(40.0, 20.0));
    assert_eq!(
        drawn(&picture, 40, 20),
        Form::from_png(picture.bytes()).unwrap()
    );
}

#[test]
fn a_file_that_is_unknown_broken_or_cut_short_is_refused() {
    for unknown in ["", "GIF89a", "about <svg>", "<html><svg/></html>"] {
        assert_eq!(
            refusal_of(unknown),
            "this is not a PNG, JPEG or SVG picture"
        );
    }
    let picture = speckled(9, 9);
    for length in 4..picture.bytes().len() - 20 {
        let refusal = refusal_of(&picture.bytes()[..length]);
        assert!(
            refusal.starts_with("the PNG picture is broken"),
            "{refusal}"
        );
    }

    let folder = tempfile::tempdir().unwrap();
    for path in [folder.path(), &folder.path().join("missing.png")] {
        assert!(matches!(Picture::read(path), Err(PictureError::Io(_))));
    }
}

#[test]
fn a_file_that_is_too_large_is_refused_before_it_is_decoded() {
    for (width, height) in [(9000_u32, 8000_u32), (20_000, 1), (u32::MAX, u32::MAX)] {
        let mut header = halves().bytes()[..16].to_vec();
        header.extend([width.to_be_bytes(), height.to_be_bytes()].as_flattened());
        let refusal = refusal_of(header);
        assert!(
            refusal.contains(&format!("{width} by {height}")),
            "{refusal}"
        );
        assert!(refusal.contains("64 million"), "{refusal}");
    }

    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(64_000_001).unwrap();
    let refusal = Picture::read(file.path()).unwrap_err().to_string();
    assert!(
        refusal.ends_with("its file has 65 MB, and the most is 64 MB"),
        "{refusal}"
    );
}

#[cfg(not(any(feature = "jpeg", feature = "svg")))]
#[test]
fn a_kind_whose_feature_is_off_is_refused_with_that_features_name() {
    assert!(refusal_of(*b"\xff\xd8\xff\xe0").ends_with("feature `jpeg`"));
    assert!(refusal_of("<svg/>").ends_with("feature `svg`"));
}

#[cfg(feature = "serde")]
#[test]
fn a_picture_goes_through_serde_and_a_broken_one_is_refused() {
    let json = serde_json::to_string(&halves()).unwrap();
    assert_eq!(serde_json::from_str::<Picture>(&json).unwrap(), halves());
    let refusal = serde_json::from_str::<Picture>("\"AAAA\"").unwrap_err();
    assert!(refusal.to_string().contains("not a PNG"));
}

#[test]
fn fine_lines_become_an_even_grey_however_much_they_are_reduced() {
    let stripes = picture_of(400, 400, |x, _| {
        [Color::BLACK, Color::WHITE][x as usize % 2]
    });
    for (width, height) in [(190, 190), (57, 57), (1, 1), (7, 400)] {
        for pixel in drawn(&stripes, width, height).pixels() {
            assert!((pixel & 0xff).abs_diff(128) <= 8, "{pixel:x} at {width}");
            assert_eq!(pixel >> 24, 0xff);
        }
    }
}

#[test]
fn it_turns_with_the_canvas_and_is_clipped_to_a_path() {
    let area = Rect::new(0, 0, 60, 60);
    for (degrees, red_at) in [
        (0, (10, 30)),
        (90, (30, 10)),
        (180, (50, 30)),
        (45, (16, 16)),
    ] {
        let mut form = Form::filled(60, 60, Color::WHITE);
        form.canvas(1.0)
            .clipped_to(&Path::ellipse(area))
            .with_affine(Affine::rotation(degrees).about(area.center()))
            .picture(&halves(), area);
        assert_eq!(form.color_at(red_at.0, red_at.1), Some(RED), "{degrees}");
        assert_eq!(form.color_at(60 - red_at.0, 60 - red_at.1), Some(BLUE));
        assert_eq!(form.color_at(2, 2), Some(Color::WHITE));
    }
}

struct Poster {
    picture: Picture,
    degrees: f64,
}

impl View for Poster {
    fn display_view(&self, _: ViewRef<'_>, canvas: &mut Canvas<'_>) {
        let mut turned = canvas.with_affine(Affine::rotation(self.degrees));
        turned.picture(&self.picture, Rect::new(10.3, 5.1, 190.7, 140.2));
    }
}

/// Checks that a repaint of any part of `picture` equals a full one, at several zooms.
pub fn assert_damage_is_exact(picture: &Picture) {
    for (scale_factor, degrees) in [(1.0, 0.0), (1.5, 0.0), (1.0, 20.0)] {
        let picture = picture.clone();
        let (mut app, (zoom, poster)) = Harness::open_returning(|ui| {
            let zoom = ui.model(Zoom::default());
            let poster = ui.view(Poster { picture, degrees }).id();
            let zoomer = Zoomer::new(poster).zoom(zoom);
            ui.top_view(zoom, "Poster")
                .size(160, 120)
                .content(zoomer)
                .open();
            (zoom, poster)
        });
        app.set_scale_factor(scale_factor);
        for scale in [0.21, 1.0, 40.0] {
            zoom.change(&app, |zoom| zoom.set_scale(scale));
            app.settle();
            for area in [Rect::new(71, 53, 85, 66), Rect::new(3, 58, 150, 61)] {
                app.ui().view(poster).invalidate_display_area(area);
            }
            assert_eq!(
                app.settle().stale_pixel(),
                None,
                "{scale} at {scale_factor}"
            );
        }
    }
}

#[test]
fn a_repaint_of_a_part_equals_a_full_one() {
    assert_damage_is_exact(&speckled(301, 203));
}

#[test]
fn the_view_fits_its_picture_follows_its_model_and_is_described() {
    let (mut app, photo) = Harness::open_returning(|ui| {
        let photo = ui.model(None);
        let view = PictureView::on(photo).with_accessible_name("Flag");
        ui.top_view(photo, "Photo")
            .size(200, 200)
            .content(view)
            .open();
        photo
    });
    let empty = app.screenshot();
    photo.set(&app, Some(halves()));
    let shown = app.settle().screenshot();
    assert_eq!(shown.color_at(0, 50), Some(RED));
    assert_eq!(shown.color_at(199, 149), Some(BLUE));
    assert_eq!(shown.color_at(0, 49), empty.color_at(0, 49));
    assert!(app.described(Role::Image, "Flag").is_some());

    photo.set(&app, None);
    assert_eq!(app.settle().screenshot(), empty);
}

#[test]
fn at_its_actual_size_the_view_can_be_zoomed() {
    let mut app = Harness::open(|ui| {
        let zoomer = Zoomer::new(PictureView::new(halves()).actual_size()).fitted();
        ui.top_view(ui.model(()), "Photo")
            .size(200, 200)
            .content(zoomer)
            .open();
    });
    assert_eq!(app.screenshot().color_at(20, 100), Some(RED));
    app.key(Keystroke::command('0'));
    assert_eq!(app.screenshot().color_at(80, 100), Some(RED));
    assert_ne!(app.screenshot().color_at(79, 100), Some(RED));
}
