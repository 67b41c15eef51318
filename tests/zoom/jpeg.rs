//! Reading JPEG files. Each photo is 32 by 16, with red and green above blue and white.

use crate::support::*;

const PLAIN: &[u8] = include_bytes!("photos/plain.jpg");
const PROGRESSIVE: &[u8] = include_bytes!("photos/progressive.jpg");
const CMYK: &[u8] = include_bytes!("photos/cmyk.jpg");
const GREY: &[u8] = include_bytes!("photos/grey.jpg");

/// Returns the colour of each quarter as a letter, in reading order.
fn quarters_of(picture: &Picture) -> String {
    let letter = |pixel: &u32| match pixel.to_be_bytes().map(|channel| channel > 128) {
        [true, true, false, false] => 'R',
        [true, false, true, false] => 'G',
        [true, false, false, true] => 'B',
        [true, true, true, true] => 'W',
        _ => '?',
    };
    drawn(picture, 2, 2).pixels().iter().map(letter).collect()
}

/// Returns the plain photo with `exif` in it.
fn with_exif(exif: &[u8]) -> Picture {
    let length = (exif.len() as u16 + 8).to_be_bytes();
    let parts = [
        &PLAIN[..2],
        b"\xff\xe1",
        &length,
        b"Exif\0\0",
        exif,
        &PLAIN[2..],
    ];
    Picture::from_bytes(parts.concat()).unwrap()
}

#[test]
fn colour_cmyk_and_grey_photos_are_read() {
    for bytes in [PLAIN, PROGRESSIVE, CMYK] {
        let picture = Picture::from_bytes(bytes).unwrap();
        assert_eq!(picture.media_type(), "image/jpeg");
        assert_eq!(quarters_of(&picture), "RGBW");
    }
    let grey = drawn(&Picture::from_bytes(GREY).unwrap(), 2, 2);
    let darkest = grey.color_at(0, 1).unwrap();
    assert!(darkest.red == darkest.blue && darkest.red < 100);
    assert_eq!(grey.color_at(1, 1), Some(Color::WHITE));
}

#[test]
fn a_photo_is_turned_as_its_camera_says() {
    let expected = [
        "RGBW", "GRWB", "WBGR", "BWRG", "RBGW", "BRWG", "WGBR", "GWRB",
    ];
    for (code, quarters) in (1..).zip(expected) {
        let big = [
            b"MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0",
            &[code, 0, 0][..],
        ];
        let little = [
            b"II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0",
            &[code, 0, 0, 0][..],
        ];
        for exif in [big, little] {
            let picture = with_exif(&exif.concat());
            assert_eq!(quarters_of(&picture), quarters, "orientation {code}");
            assert_eq!(picture.size().x, if code < 5 { 32.0 } else { 16.0 });
        }
    }
    assert_eq!(quarters_of(&with_exif(b"MM\0*\xff\xff\xff\xff")), "RGBW");
}

#[test]
fn a_photo_that_is_cut_short_is_refused_and_one_with_more_after_its_end_is_not() {
    for bytes in [PLAIN, PROGRESSIVE] {
        for length in 3..bytes.len() - 4 {
            let refusal = Picture::from_bytes(&bytes[..length]).map_err(|error| error.to_string());
            let is_broken =
                refusal.is_err_and(|text| text.starts_with("the JPEG picture is broken"));
            assert!(is_broken, "{length} bytes of {}", bytes.len());
        }
        assert!(Picture::from_bytes([bytes, b"a phone's video"].concat()).is_ok());
    }
}

#[test]
fn a_photo_that_is_too_large_is_refused_from_its_header() {
    let frame = PLAIN
        .windows(2)
        .position(|marker| marker == b"\xff\xc0")
        .unwrap();
    let mut bytes = PLAIN.to_vec();
    bytes[frame + 5..frame + 9].fill(0xea);
    assert!(refusal_of(bytes).contains("60138 by 60138 pixels"));
}
