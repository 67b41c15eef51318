//! Fonts for tests, made by giving DejaVu Sans other tables. So no test depends on what is
//! installed.

use std::collections::BTreeMap;

use cosmic_text::skrifa::raw::TableProvider;
use cosmic_text::skrifa::{FontRef, MetadataProvider, Tag};

pub(super) type Tables = BTreeMap<Tag, Vec<u8>>;

fn dejavu() -> FontRef<'static> {
    FontRef::new(dejavu::sans::regular()).unwrap()
}

pub(super) fn glyph_of(letter: char) -> u16 {
    dejavu().charmap().map(letter).unwrap().to_u32() as u16
}

pub(super) fn words(numbers: &[u16]) -> Vec<u8> {
    numbers
        .iter()
        .flat_map(|number| number.to_be_bytes())
        .collect()
}

fn longs(numbers: &[u32]) -> Vec<u8> {
    numbers
        .iter()
        .flat_map(|number| number.to_be_bytes())
        .collect()
}

/// Returns a face that has only `characters`, and claims the code pages with these bits.
pub(super) fn face(family: &str, characters: &str, code_page_bits: &[u32]) -> Tables {
    let font = dejavu();
    let copy = |tag| (tag, font.data_for_tag(tag).unwrap().as_bytes().to_vec());
    let mut tables: Tables = font
        .table_directory
        .table_records()
        .iter()
        .map(|record| copy(record.tag()))
        .collect();

    let mut characters: Vec<_> = characters.chars().map(u32::from).collect();
    characters.sort();
    let count = characters.len() as u32;
    let mut cmap = [
        words(&[0, 1, 3, 10, 0, 12, 12, 0]),
        longs(&[16 + 12 * count, 0, count]),
    ]
    .concat();
    for character in characters {
        cmap.extend(longs(&[character, character, glyph_of('O').into()]));
    }
    tables.insert(Tag::new(b"cmap"), cmap);

    // The family's name serves as the PostScript name too.
    let name = words(&family.encode_utf16().collect::<Vec<_>>());
    let record = |name_id| words(&[3, 1, 0x409, name_id, name.len() as u16, 0]);
    tables.insert(
        Tag::new(b"name"),
        [words(&[0, 2, 30]), record(1), record(6), name.clone()].concat(),
    );

    let code_pages: u32 = code_page_bits.iter().map(|bit| 1 << bit).sum();
    tables.get_mut(&Tag::new(b"OS/2")).unwrap()[78..82].copy_from_slice(&code_pages.to_be_bytes());
    tables
}

/// Returns the bytes of a `.ttc` file.
pub(super) fn collection(faces: &[Tables]) -> Vec<u8> {
    let mut file = [
        b"ttcf".to_vec(),
        longs(&[0x1_0000, faces.len() as u32]),
        vec![0; 4 * faces.len()],
    ]
    .concat();
    for (index, tables) in faces.iter().enumerate() {
        let mut directory = words(&[1, 0, tables.len() as u16, 0, 0, 0]);
        for (tag, table) in tables {
            directory.extend(tag.to_be_bytes());
            directory.extend(longs(&[0, file.len() as u32, table.len() as u32]));
            file.extend(table);
            file.resize(file.len().next_multiple_of(4), 0);
        }
        let directory_offset = file.len() as u32;
        file[12 + 4 * index..][..4].copy_from_slice(&directory_offset.to_be_bytes());
        file.extend(directory);
    }
    file
}
