//! Encodings and line ends.

use std::fs;

use smalltalk_mvc::tools::{FileList, Folder, TextFile};

use crate::folder_with;

#[test]
fn a_file_list_keeps_an_encoding_and_line_ends_that_the_file_no_longer_shows() {
    let (folder, path) = folder_with(b"caf\xe9\r\n");
    let mut list = FileList::on(Folder::new(folder.path()), "*");
    list.select(Some(0));
    list.put("cafe").unwrap();
    list.get();
    list.select(None);
    // Another editor's save, which keeps no attribute.
    fs::remove_file(&path).unwrap();
    fs::write(&path, "the").unwrap();
    list.select(Some(0));
    list.rename("renamed").unwrap();
    list.put("thé\n").unwrap();
    assert_eq!(
        fs::read(folder.path().join("renamed")).unwrap(),
        b"th\xe9\r\n"
    );
}

#[cfg(unix)]
#[test]
fn a_later_run_knows_an_encoding_that_the_bytes_do_not_show() {
    // The last text is valid UTF-8 by chance.
    for texts in [["cafe", "the"], ["cafe", "Ã©"]] {
        let (_folder, path) = folder_with(b"caf\xe9");
        for text in texts {
            TextFile::read(&path).unwrap().write(text).unwrap();
            assert_eq!(TextFile::read(&path).unwrap().text(), text);
        }
        TextFile::read(&path).unwrap().write("thé").unwrap();
        assert_eq!(fs::read(&path).unwrap(), b"th\xe9");
    }
}

#[test]
fn a_file_that_another_program_has_converted_is_read_as_it_now_is() {
    let (folder, path) = folder_with(b"caf\xe9\r\n");
    let mut list = FileList::on(Folder::new(folder.path()), "*");
    list.select(Some(0));
    list.put("cafe\n").unwrap();
    fs::write(&path, "thé\n").unwrap();
    list.get();
    assert_eq!(list.contents(), "thé\n");
    assert_eq!(list.file().unwrap().description(), "UTF-8, LF");
}

#[test]
fn any_text_file_is_written_back_byte_for_byte() {
    let every_high_byte: Vec<u8> = (0x80..=0xff).collect();
    let samples: [&[u8]; 6] = [
        b"a\r\nb 'c\nd'\r\ne\r",
        b"a\r\r\nb\n\r",
        b"\x87\x90\xfa\x54\xed\x40\xf0\x40\x95\x5c\r\n",
        b"\xef\xbb\xbf\xef\xbb\xbfa\n",
        b"\xef\xbb\xbfa\xe9\n",
        &every_high_byte,
    ];
    for bytes in samples {
        let (_folder, path) = folder_with(bytes);
        let mut file = TextFile::read(&path).unwrap();
        file.write(&format!("{}x", file.text())).unwrap();
        assert_eq!(fs::read(&path).unwrap(), [bytes, b"x"].concat());
    }
}
